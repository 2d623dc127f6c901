//! Answers "why is this pixel this colour?" with the shader's own values, from the GPU.
//!
//! [`crate::glsl::probe`] rewrites the shaders to report their values. [`pixel`] finds the
//! triangle under a pixel and reads its traces, and [`paint`] shows one value over the picture.

mod json;
mod paint;
mod pick;
mod pixel;
mod programs;
mod range;
#[cfg(test)]
mod tests;
mod trace;

use std::sync::Arc;

use crate::device::Device;
use crate::error::{Error, Result};
use crate::glsl::source::{Origin, SourceFile};
use crate::gpu::{Size, Target};
use crate::message;
use crate::render::{Job, Record};
pub(crate) use pick::Pick;

/// A trace ends after this many values, uniforms included.
pub(crate) const VALUE_LIMIT: usize = 4096;

/// Keeps the rewritten programs for as long as the shaders that they were made from.
#[derive(Default)]
pub(crate) struct Prober {
    programs: programs::Cache,
    targets: Option<pixel::Targets>,
    painter: Option<paint::Painter>,
}

/// What happened at one pixel.
#[derive(Clone, Debug, Default)]
pub(crate) struct Probe {
    /// The output before clamping; `None` where the picture shows the background.
    pub color: Option<[f32; 4]>,
    /// Of the visible fragment, or else of the nearest one that was discarded.
    pub fragment: Option<Trace>,
    /// Of the three corners of that fragment's triangle.
    pub vertices: Vec<Trace>,
}

/// One run of a shader.
#[derive(Clone, Debug)]
pub(crate) struct Trace {
    /// The stage's own file.
    pub file: Arc<SourceFile>,
    /// In the order of execution.
    pub values: Vec<Value>,
    /// The shader went on past [`VALUE_LIMIT`].
    pub cut_short: bool,
    pub discarded: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Value {
    /// As the user wrote it; `return` for a function's result.
    pub name: String,
    pub origin: Origin,
    pub type_name: String,
    /// A matrix goes column by column, and a struct field by field.
    pub numbers: Vec<f64>,
    /// The line only reads it.
    pub is_uniform: bool,
    pub pick: Pick,
}

impl Prober {
    /// `record` is what `Renderer::draw` has just returned for `job` at `size`; `pixel` is from
    /// the top left. Leaves a framebuffer of its own bound.
    pub fn probe(
        &mut self,
        device: &mut Device,
        job: Job,
        record: &Record,
        size: Size,
        pixel: (u32, u32),
    ) -> Result<Probe> {
        if pixel.0 >= size.width || pixel.1 >= size.height {
            return Ok(Probe::default());
        }
        let targets = self.targets.take().map_or_else(|| pixel::Targets::new(&device.gl), Ok)?;
        let (targets, programs) = (self.targets.insert(targets), &mut self.programs);
        let probe = pixel::Pixel { device, programs, targets, job, size, pixel }.probe(record)?;
        device.gl.check("probing a pixel")?;
        if job.step.hides_source {
            return Ok(Probe { color: probe.color, ..Probe::default() });
        }
        Ok(probe)
    }

    /// Redraws `target` with the variable in place of the colour, and returns a one-line legend.
    /// The caller resolves `target`, which is left as it was if this fails.
    pub fn paint(
        &mut self,
        device: &mut Device,
        job: Job,
        record: &Record,
        target: &Target,
        variable: &Pick,
    ) -> Result<String> {
        if job.step.hides_source {
            return Err(Error::new(message::TargetIsSecret));
        }
        let painter =
            self.painter.take().map_or_else(|| paint::Painter::new(&device.gl, target.size), Ok)?;
        let painter = self.painter.insert(painter);
        let legend = painter.paint(device, &mut self.programs, job, record, target, variable)?;
        device.gl.check("painting a variable")?;
        Ok(legend)
    }
}
