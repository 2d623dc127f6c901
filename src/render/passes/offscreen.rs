//! Drawing with no window.

use image::RgbImage;

use super::{Job, Record, Renderer, Step};
use crate::base::error::{Diagnostic, Result};
use crate::base::files::Files;
use crate::base::message;
use crate::base::output;
use crate::gpu::{Gl, Profile, Size, Target};
use crate::scene::assets::World;

/// A renderer with a target of its own.
pub(crate) struct OffscreenRenderer {
    pub renderer: Renderer,
    pub target: Target,
}

impl OffscreenRenderer {
    pub fn new(profile: Profile, files: Files, size: Size, samples: u32) -> Result<Self> {
        Self::on_context(&Gl::offscreen(profile)?, files, size, samples)
    }

    /// With a context that is there already.
    pub fn on_context(gl: &Gl, files: Files, size: Size, samples: u32) -> Result<Self> {
        let target = Target::new(gl, size, supported_samples(gl, samples))?;
        Ok(Self { renderer: Renderer::new(gl, files)?, target })
    }

    /// Draws the moment at which time is 0. Fails if a shader is broken, even if an older one drew.
    pub fn draw(&mut self, step: &Step, world: &World) -> Result<Record> {
        let record = self.renderer.draw(Job { step, world, time: 0.0 }, &self.target);
        self.target.resolve();
        // A reset while the GPU draws would otherwise leave an empty picture and no message.
        self.renderer.device.gl.finish();
        self.renderer.device.gl.check_reset()?;
        record.verdict()?;
        Ok(record)
    }

    pub fn picture(&self) -> RgbImage {
        self.target.read()
    }
}

/// As many of the `wanted` samples as the driver has.
pub(crate) fn supported_samples(gl: &Gl, wanted: u32) -> u32 {
    let most = gl.max_samples().max(1);
    if wanted > most {
        output::tell(Diagnostic::warning(message::TooManySamples { most, wanted }));
    }
    wanted.clamp(1, most)
}
