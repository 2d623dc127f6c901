//! A quick frame that comes before a full one: the step alone, straight into the window.
//!
//! A software renderer compiles a program for each way of drawing. Those for multisampling and for
//! copying a picture are slow to make and to run, and the student need not wait for them.

use super::{Lab, panel};
use crate::gpu::{Rect, Size};
use crate::render::passes::Job;

impl Lab {
    /// Makes ready for a preview before the panel has ever been laid out.
    pub fn place_first_picture(&mut self, window: Size, scale: f32) {
        self.scene_loader.receive();
        panel::place_first_picture(self, window, scale);
    }

    /// Whether a shader has been saved, and a preview would show the same picture sooner.
    pub fn wants_preview(&mut self) -> bool {
        let choices = &self.choices;
        let is_plain = !choices.reference
            && choices.compare.is_none()
            && !choices.draws_over()
            && !self.shader_reads_time();
        let Some(world) = self.scene_loader.world().filter(|_| is_plain) else { return false };
        self.pictures.wants_preview(&self.session.steps[choices.step], world)
    }

    pub fn preview(&mut self, window: Size) {
        self.pictures.gl().clear_window(window, panel::BACKGROUND);
        let (left, bottom) = self.bottom_left(window);
        let world = self.scene_loader.world().filter(|_| !self.choices.reference);
        if let Some((world, size)) = world.zip(self.size) {
            let job = Job { step: &self.session.steps[self.choices.step], world, time: 0.0 };
            self.pictures.preview(job, Rect { left, bottom, size });
        }
    }
}
