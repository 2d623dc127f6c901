//! The one drawing path: a step and a scene in, a picture out.

mod device;
mod frame;
pub(crate) mod inputs;
#[cfg(test)]
mod leaks;
mod resources;
mod roles;
mod shaders;
mod stand_ins;

use std::path::{Path, PathBuf};

pub(crate) use device::{Device, Pass, Values};
pub(crate) use frame::{Batch, Record};
pub use frame::{Frame, ShadowMap};
pub(crate) use shaders::{Shader, ShaderFiles};

use crate::error::{Diagnostic, Error, Result};
use crate::files::{BUILT_IN, Files};
use crate::gpu::{DepthTarget, Gl, Profile, Target};
use crate::reference::Reference;
use crate::scene::Scene;
use crate::scene::assets::World;

/// A lesson's draw calls.
pub(crate) type Draw = fn(&mut Frame) -> Result;

/// One shader program, with a scene that shows its point.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub name: String,
    pub look_for: String,
    pub scene: Scene,
    pub shaders: ShaderFiles,
    /// What the driver's legacy OpenGL draws with instead.
    pub legacy: ShaderFiles,
    /// The `shaders/` tree, where the lamp's shaders and those of other passes are found.
    pub tree: PathBuf,
    pub draw: Draw,
}

impl Step {
    /// A step that draws the objects with `shaders`, on core and legacy OpenGL alike.
    pub fn plain(name: &str, look_for: &str, shaders: ShaderFiles, scene: Scene) -> Self {
        Self {
            name: name.to_owned(),
            look_for: look_for.to_owned(),
            scene,
            legacy: shaders.clone(),
            shaders,
            tree: Path::new(BUILT_IN).to_owned(),
            draw: |frame| {
                frame.clear();
                frame.draw_objects()?;
                frame.draw_lamps()
            },
        }
    }
}

/// What to draw.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub step: &'a Step,
    pub world: &'a World,
    /// Seconds, for a shader that asks.
    pub time: f64,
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
        let drawn = match &self.reference {
            Some(reference) => reference.draw(&mut frame),
            None => (job.step.draw)(&mut frame),
        };
        if drawn.is_err() {
            frame.clear();
        }
        let mut record = frame.record;
        if let Err(error) = drawn.and(self.device.gl.check("drawing")) {
            record.report(error.0);
        }
        record
    }
}

impl Record {
    /// The warnings and notes, or the errors if there are any.
    pub fn verdict(&self) -> Result<&[Diagnostic]> {
        let errors = self.messages.iter().filter(|message| message.is_error());
        match errors.cloned().collect::<Vec<_>>() {
            errors if errors.is_empty() => Ok(&self.messages),
            errors => Err(Error(errors)),
        }
    }
}
