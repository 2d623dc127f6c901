//! Answers "why is this pixel this colour?" with the shader's own values, from the GPU.
//!
//! [`crate::glsl::probe`] rewrites the shaders to report their values. [`pixel`] finds the
//! triangle under a pixel and reads its traces, and [`paint`] shows one value over the picture.

mod blank;
mod json;
mod paint;
mod pick;
mod pixel;
mod programs;
mod range;
mod surface;
#[cfg(test)]
mod tests;
mod trace;

use std::sync::Arc;

use glam::DVec4;

use crate::base::error::{Error, Result};
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::source::{Origin, SourceFile};
use crate::gpu::{Size, Target};
use crate::meaning::types::Space;
use crate::render::device::{Device, Shader};
use crate::render::passes::{Job, Record};
use crate::scene::Scene;
pub(crate) use pick::Pick;
pub(crate) use surface::{ClipTriangle, SurfacePoint};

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
    /// From the top left; `None` for a point that has left the picture.
    pub pixel: Option<(u32, u32)>,
    /// The output before clamping; `None` where the picture shows the background.
    pub color: Option<[f32; 4]>,
    /// Of the visible fragment, or else of the nearest one that was discarded.
    pub fragment: Option<Trace>,
    /// Of the three corners of that fragment's triangle.
    pub vertices: Vec<Trace>,
    pub point: Option<SurfacePoint>,
    /// The point was followed to where the camera does not see it.
    pub is_hidden: bool,
}

impl Probe {
    pub fn clip_triangle(&self) -> Option<ClipTriangle> {
        let [a, b, c] = [0, 1, 2].map(|corner| self.vertices.get(corner)?.position());
        Some(ClipTriangle([a?, b?, c?]))
    }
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

impl Trace {
    /// The value that the variable `name` had at the end.
    pub fn last(&self, name: &str) -> Option<&Value> {
        self.values.iter().rfind(|value| value.name == name)
    }

    /// Gives each vector its space. The trace is of this `stage` of `shader`.
    fn with_spaces(mut self, shader: &Shader, stage: Stage, scene: &Scene) -> Self {
        let is_vector = |value: &&mut Value| matches!(&*value.type_name, "vec3" | "vec4");
        for value in self.values.iter_mut().filter(is_vector) {
            // The role that feeds a uniform says more than the shader's text does.
            let is_set = scene.uniforms.contains_key(&value.name);
            let mut uniforms =
                shader.inputs.uniforms.iter().filter(|_| value.is_uniform && !is_set);
            let role = uniforms.find(|own| own.name == value.name).and_then(|own| own.binding);
            let of_role = role.and_then(|binding| Space::of_role(binding.role));
            value.space = of_role.or_else(|| shader.space_of(&value.name, stage, &value.origin));
        }
        self
    }

    /// What a vertex shader wrote to `gl_Position`.
    fn position(&self) -> Option<DVec4> {
        Some(DVec4::from_array(self.last("gl_Position")?.numbers[..].try_into().ok()?))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Value {
    /// As the user wrote it; `return` for a function's result.
    pub name: String,
    pub origin: Origin,
    pub type_name: String,
    /// A matrix goes column by column, and a struct field by field.
    pub numbers: Vec<f64>,
    /// Only a vector has one, and only where it is certain.
    pub space: Option<Space>,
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
        let (x, y) = pixel;
        if x >= size.width || y >= size.height {
            return Ok(Probe::default());
        }
        let probe = self.at_pixel(device, job, size, pixel, |at| at.probe(record))?;
        if job.step.hides_source {
            return Ok(Probe { pixel: probe.pixel, color: probe.color, ..Probe::default() });
        }
        Ok(probe)
    }

    /// As [`Self::probe`], at the pixel where `point` is now. Gives `None` if the point is gone.
    pub fn follow(
        &mut self,
        device: &mut Device,
        job: Job,
        record: &Record,
        size: Size,
        point: SurfacePoint,
    ) -> Result<Option<Probe>> {
        if job.step.hides_source {
            return Ok(None);
        }
        self.at_pixel(device, job, size, (0, 0), |at| at.follow(record, point))
    }

    /// A probe with only the corners of the triangle that has `point`, wherever they are now.
    pub fn corners(
        &mut self,
        device: &mut Device,
        job: Job,
        record: &Record,
        size: Size,
        point: SurfacePoint,
    ) -> Result<Option<Probe>> {
        let batch = record.batches.get(point.batch);
        let Some(shown) = batch.and_then(|batch| Some((batch, batch.objects.get(point.object)?)))
        else {
            return Ok(None);
        };
        self.at_pixel(device, job, size, (0, 0), |at| at.corners(shown, point.triangle))
    }

    fn at_pixel<T>(
        &mut self,
        device: &mut Device,
        job: Job,
        size: Size,
        pixel: (u32, u32),
        work: impl FnOnce(&mut pixel::Pixel) -> Result<T>,
    ) -> Result<T> {
        let targets = self.targets.take().map_or_else(|| pixel::Targets::new(&device.gl), Ok)?;
        let (targets, programs) = (self.targets.insert(targets), &mut self.programs);
        let result = work(&mut pixel::Pixel { device, programs, targets, job, size, pixel })?;
        device.gl.check()?;
        Ok(result)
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
        device.gl.check()?;
        Ok(legend)
    }
}
