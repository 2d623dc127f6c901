//! The few settings and questions that belong to the context, and to no object.

use glow::HasContext;

use super::{Gl, POINT_SIZE_RANGE};
use crate::base::error::{Error, Result};
use crate::base::message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Profile {
    /// OpenGL 3.3 without the legacy pipeline.
    Core,
    /// With the legacy pipeline, for the reference.
    Compatibility,
}

impl Gl {
    pub(super) fn integer(&self, name: u32) -> u32 {
        // SAFETY: our context; each caller names a parameter of one integer.
        unsafe { self.api().get_parameter_i32(name) as u32 }
    }

    pub fn max_samples(&self) -> u32 {
        self.integer(glow::MAX_SAMPLES)
    }

    pub fn max_point_size(&self) -> f32 {
        let mut range = [1.0; 2];
        // SAFETY: our context; the parameter is two floats.
        unsafe { self.api().get_parameter_f32_slice(POINT_SIZE_RANGE, &mut range) };
        range[1]
    }

    pub fn renderer_name(&self) -> String {
        // SAFETY: our context.
        unsafe { self.api().get_parameter_string(glow::RENDERER) }
    }

    /// Makes the driver begin on the calls so far, and does not wait for it.
    pub fn flush(&self) {
        // SAFETY: our context.
        unsafe { self.api().flush() }
    }

    /// Waits until all drawing is done.
    pub fn finish(&self) {
        // SAFETY: our context.
        unsafe { self.api().finish() }
    }

    /// Clears the colour and depth of the current target.
    pub fn clear(&self, color: glam::Vec4) {
        let gl = self.api();
        // SAFETY: our context.
        unsafe {
            gl.clear_color(color.x, color.y, color.z, color.w);
            gl.clear(glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT);
        }
    }

    /// Fails if the driver has refused a call since the last check.
    pub fn check(&self) -> Result {
        self.check_reset()?;
        // SAFETY: our context.
        match unsafe { self.api().get_error() } {
            glow::NO_ERROR => Ok(()),
            glow::OUT_OF_MEMORY => Err(Error::new(message::DriverOutOfMemory)),
            glow::CONTEXT_LOST => Err(Error::new(message::ContextLost)),
            code => Err(Error::new(message::DriverRefusedCall { code: format!("{code:#06x}") })),
        }
    }
}

/// For the one way that making an object can fail.
pub(super) fn created<T>(object: Result<T, String>) -> Result<T> {
    object.map_err(|cause| Error::new(message::CannotMakeObject { cause }))
}
