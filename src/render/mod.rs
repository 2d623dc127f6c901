//! The one drawing path: a step and a scene in, a picture out.

mod frame;
#[cfg(test)]
mod leaks;
mod offscreen;
mod passes;
mod step;
mod stored;
mod uniform_value;

pub(crate) use frame::{Batch, Record};
pub use frame::{Frame, ShadowMap};
pub(crate) use offscreen::{OffscreenRenderer, supported_samples};
pub(crate) use passes::{Geometry, Passes, Quarters, Shadows};
pub(crate) use step::{Draw, Step};
pub(crate) use stored::StoredPictures;
pub use uniform_value::UniformValue;

use crate::device::{Device, Pass, Values};
use crate::error::{Diagnostic, Error, Result};
use crate::files::Files;
use crate::gpu::{DepthTarget, Gl, Profile, Size, Target};
use crate::reference::Reference;
use crate::scene::assets::World;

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
    pub shadow_map: Option<DepthTarget>,
    reference: Option<Reference>,
}

impl Renderer {
    pub fn new(gl: &Gl, files: Files) -> Result<Self> {
        let reference = (gl.profile() == Profile::Compatibility).then(|| Reference::new(gl));
        Ok(Self {
            device: Device::new(gl, files),
            shadow_map: None,
            reference: reference.transpose()?,
        })
    }

    /// Draws as much as can be drawn: a broken shader is replaced by its last good version.
    /// The record says what was wrong. `target` is left to be resolved.
    pub fn draw(&mut self, job: Job, target: &Target) -> Record {
        self.device.resources.sweep();
        let mut frame = Frame::new(&mut self.device, &mut self.shadow_map, job, target);
        let drawn = match (&self.reference, &job.step.draw) {
            (Some(reference), _) => frame.draw_reference(reference),
            (None, Draw::Passes(passes)) => passes.draw(&mut frame),
            (None, Draw::Custom(draw)) => draw(&mut frame),
            (None, Draw::Stored(pictures)) => pictures.draw(&mut frame),
        };
        if drawn.is_err() {
            frame.clear();
        }
        let mut record = frame.record;
        if let Err(error) = drawn.and(self.device.gl.check("drawing")) {
            record.report(error.0);
        }
        if job.step.hides_source {
            record.hide_source();
        }
        record
    }
}

impl Record {
    /// A warning or an error would quote a line of the shader.
    fn hide_source(&mut self) {
        self.messages.retain(Diagnostic::is_error);
        for place in self.messages.iter_mut().flat_map(|message| &mut message.place) {
            (place.text, place.column) = (String::new(), None);
        }
    }

    /// The warnings and notes, or the errors if there are any.
    pub fn verdict(&self) -> Result<&[Diagnostic]> {
        let errors = self.messages.iter().filter(|message| message.is_error());
        match errors.cloned().collect::<Vec<_>>() {
            errors if errors.is_empty() => Ok(&self.messages),
            errors => Err(Error(errors)),
        }
    }
}
