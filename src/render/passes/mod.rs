//! The one drawing path: a step and a scene in, a picture out.
//!
//! It has two steps. [`programs`] reads and compiles the shaders, and then a [`Frame`] draws with them.

mod frame;
#[cfg(test)]
mod leaks;
mod offscreen;
mod programs;
mod record;
mod sequence;
mod step;
mod stored;
mod uniform_value;
mod unread;

pub use frame::{Frame, ShadowMap};
pub(crate) use frame::{SHADOW_CUBE_UNIT, SHADOW_MAP_UNIT};
pub(crate) use offscreen::{OffscreenRenderer, supported_samples};
pub(crate) use record::{Batch, Record};
pub(crate) use sequence::{Geometry, Passes, Quarters, Shadows};
pub(crate) use step::{Draw, Step};
pub(crate) use stored::StoredPictures;
pub use uniform_value::UniformValue;

use crate::base::error::{Diagnostic, Result};
use crate::base::files::Files;
use crate::gpu::{DepthTarget, DrawArea, Gl, Profile, Size, Target};
use crate::render::device::{Device, Pass, Values, Version};
use crate::render::reference::Reference;
use crate::scene::assets::World;
use programs::LoadedPrograms;

/// What to draw.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub step: &'a Step,
    pub world: &'a World,
    /// Seconds, for a shader that asks.
    pub time: f64,
}

impl<'a> Job<'a> {
    /// The scene as the camera sees it.
    pub fn camera_pass(self, size: Size, values: &'a Values) -> Pass<'a> {
        let camera = &self.world.scene.camera;
        let (view, projection) = (camera.view(), camera.projection(size.aspect()));
        Pass { world: self.world, view, projection, size, time: self.time, values }
    }
}

/// Draws on one context: through the emulation on a core one, else through the driver's own calls.
pub(crate) struct Renderer {
    pub device: Device,
    shadow_map: Option<DepthTarget>,
    reference: Option<Reference>,
    last_picture: Option<LastPicture>,
}

/// A copy of a step's latest picture. It is kept if a new uniform or camera could make the step's
/// loops endless, and it is shown when that happens.
struct LastPicture {
    step: String,
    picture: Target,
}

impl Renderer {
    pub fn new(gl: &Gl, files: Files) -> Result<Self> {
        let reference = (gl.profile() == Profile::Compatibility).then(|| Reference::new(gl));
        Ok(Self {
            device: Device::new(gl, files),
            shadow_map: None,
            reference: reference.transpose()?,
            last_picture: None,
        })
    }

    /// Draws as much as can be drawn: a broken shader is replaced by its last good version.
    /// The record says what was wrong. `target` is left to be resolved.
    pub fn draw(&mut self, job: Job, target: &Target) -> Record {
        self.device.resources.sweep();
        let programs = self.load(job, Version::Latest);
        let (mut record, drawn) = self.draw_with(programs, job, target.area());
        if drawn.is_ok() {
            self.device.shaders.forget_earlier();
            self.keep_picture(job, target, &record);
        } else if self.device.shaders.has_endless_loop() {
            self.draw_last_good(job, target, &mut record);
        }
        if let Err(error) = drawn.and(self.device.gl.check()) {
            record.report(error.0);
        }
        if !record.messages.iter().any(Diagnostic::is_error) {
            let is_fixed = self.reference.is_some() && job.step.legacy.fragment.is_none();
            record.report(unread::notes(job.world, &record, is_fixed));
        }
        if job.step.hides_source {
            record.hide_source();
        }
        record
    }

    /// Draws what it can, and reports nothing: a full [`Self::draw`] must follow.
    #[cfg(not(target_family = "wasm"))]
    pub fn preview(&mut self, job: Job, area: DrawArea) {
        let programs = self.load(job, Version::Latest);
        drop(self.draw_with(programs, job, area));
    }

    /// Puts the last shadow map back on its texture unit, after another renderer has used the context.
    pub fn bind_shadow_map(&self) {
        if let Some(map) = &self.shadow_map {
            map.texture.bind(frame::shadow_unit(map.kind));
        }
    }

    fn load(&mut self, job: Job, version: Version) -> LoadedPrograms {
        LoadedPrograms::of(job, self.device.gl.profile(), &mut self.device.shaders, version)
    }

    fn draw_with(
        &mut self,
        programs: LoadedPrograms,
        job: Job,
        area: DrawArea,
    ) -> (Record, Result) {
        let mut frame = Frame::new(&mut self.device, &mut self.shadow_map, programs, job, area);
        let drawn = match (&self.reference, &job.step.draw) {
            (Some(reference), _) => frame.draw_reference(reference),
            (None, Draw::Passes(passes)) => passes.draw(&mut frame),
            #[cfg(not(target_family = "wasm"))]
            (None, Draw::Custom(draw)) => draw(&mut frame),
            (None, Draw::Stored(pictures)) => pictures.draw(&mut frame),
        };
        if drawn.is_err() {
            frame.clear();
        }
        (frame.record, drawn)
    }

    fn keep_picture(&mut self, job: Job, target: &Target, record: &Record) {
        let mut slot = self.last_picture.take().map(|last| last.picture);
        // If there is no memory for the copy, drawing goes on without one.
        if record.shader.as_ref().is_some_and(|shader| shader.loop_guard.is_some())
            && target.can_be_copied()
            && let Ok(copy) = Target::reuse(&mut slot, &self.device.gl, target.size, target.samples)
        {
            copy.copy_from(target);
            target.bind();
            self.last_picture =
                slot.map(|picture| LastPicture { step: job.step.name.clone(), picture });
        }
    }

    /// After an endless loop: draws with the program from before the save, or else shows the last picture.
    fn draw_last_good(&mut self, job: Job, target: &Target, record: &mut Record) {
        let programs = self.load(job, Version::WithoutEndlessLoop);
        let (earlier, drawn) = self.draw_with(programs, job, target.area());
        if drawn.is_ok() {
            *record = earlier;
        } else if let Some(LastPicture { step, picture }) = &self.last_picture
            && *step == job.step.name
            && (picture.size, picture.samples) == (target.size, target.samples)
        {
            target.copy_from(picture);
            target.bind();
        }
    }
}
