//! A quick frame that comes before a full one: the step alone, straight into the window.
//!
//! A software renderer compiles a program for each way of drawing. Those for multisampling and for
//! copying a picture are slow to make and to run, and the student need not wait for them.

use std::rc::Rc;

use super::{Lab, panel};
use crate::gpu::{DrawArea, Rect, Size};
use crate::render::device::Version;
use crate::render::passes::Job;

impl Lab {
    /// Gives the picture its place for the first preview, when the panel has not been laid out yet.
    pub fn place_first_picture(&mut self, window: Size, scale: f32) {
        self.scene_loader.receive();
        panel::place_first_picture(self, window, scale);
    }

    /// Whether a save has given the step a new program that a software renderer must multisample.
    /// To find out, this loads the program, and the draw that follows uses it.
    pub fn wants_preview(&mut self) -> bool {
        let choices = &self.choices;
        let is_plain = !choices.reference
            && choices.compare.is_none()
            && !choices.draws_over()
            && !self.shader_reads_time();
        let pictures = &mut self.pictures;
        if !is_plain || !pictures.has_unshown_save() {
            return false;
        }
        let is_slow = pictures.samples > 1 && pictures.gl().renderer_name().contains("llvmpipe");
        if is_slow
            && let Some(old) = &pictures.record.shader
            && let Some(world) = self.scene_loader.world()
        {
            let (step, shaders) =
                (&self.session.steps[choices.step], &mut pictures.core.device.shaders);
            let new = shaders.load_fed(&step.shaders, world, Version::Latest, step.fed_roles());
            // With a preview, loops that need a test would be tested twice.
            return new
                .is_ok_and(|new| !Rc::ptr_eq(old, &new.shader) && new.shader.loop_guard.is_none());
        }
        false
    }

    /// Draws straight into the window, and keeps nothing.
    pub fn preview(&mut self, window: Size) {
        let gl = self.pictures.gl().clone();
        gl.clear_window(window, panel::BACKGROUND);
        let (left, bottom) = self.bottom_left(window);
        if !self.choices.reference
            && let (Some(world), Some(size)) = (self.scene_loader.world(), self.size)
        {
            let job = Job { step: &self.session.steps[self.choices.step], world, time: 0.0 };
            self.pictures.core.preview(job, DrawArea::in_window(&gl, Rect { left, bottom, size }));
        }
    }
}
