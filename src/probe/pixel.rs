//! Finds the triangle under a pixel, and traces its fragment and its three corners.

use super::programs::{Cache, Harnessed, Programs};
use super::{Probe, Trace, trace};
use crate::device::Device;
use crate::error::{Error, Result};
use crate::glsl::Stage;
use crate::glsl::probe::trace::{OUTPUTS, Page, Sighting, VERTEX_PAGES};
use crate::gpu::{Gl, Primitives, Rect, Size, WordTarget};
use crate::render::{Batch, Job, Record};
use crate::scene::Object;

pub(super) struct Targets {
    /// The 2 × 2 pixels within which a GPU takes derivatives.
    quad: WordTarget<OUTPUTS>,
    /// A pixel for each page of a vertex's trace.
    row: WordTarget<OUTPUTS>,
}

impl Targets {
    pub fn new(gl: &Gl) -> Result<Self> {
        Ok(Self {
            quad: WordTarget::new(gl, Size::square(2))?,
            row: WordTarget::new(gl, Size { width: VERTEX_PAGES, height: 1 })?,
        })
    }
}

/// One pixel being probed.
pub(super) struct Pixel<'a> {
    pub device: &'a mut Device,
    pub programs: &'a mut Cache,
    pub targets: &'a Targets,
    pub job: Job<'a>,
    pub size: Size,
    /// From the top left.
    pub pixel: (u32, u32),
}

/// An object as the camera was shown it.
type Shown<'a> = (&'a Batch, &'a Object);

impl Pixel<'_> {
    pub fn probe(&mut self, record: &Record) -> Result<Probe> {
        let batches = record.batches.iter();
        let all: Vec<Shown> = batches
            .flat_map(|batch| batch.objects.iter().map(move |object| (batch, object)))
            .collect();
        let visible = self.look(&all, true)?;
        let Some(sighting) =
            visible.map_or_else(|| self.look(&all, false), |seen| Ok(Some(seen)))?
        else {
            return Ok(Probe::default());
        };
        let found = all
            .get(sighting.object - 1)
            .filter(|shown| sighting.triangle < self.job.world.model(shown.1).mesh.triangles.len());
        let &shown = found.ok_or(Error::new("the driver names a triangle that was not drawn"))?;
        let programs = self.programs.of(&self.device.gl, &shown.0.shader)?;
        let fragment = self.fragment(&programs, shown, sighting.triangle)?;
        let vertices =
            (0..3).map(|corner| self.vertex(&programs, shown, sighting.triangle, corner));
        Ok(Probe {
            color: sighting.color,
            fragment: Some(Trace { discarded: sighting.color.is_none(), ..fragment }),
            vertices: vertices.collect::<Result<_>>()?,
        })
    }

    /// The fragment that wins the depth test, with or without those that are discarded.
    fn look(&mut self, all: &[Shown], discards: bool) -> Result<Option<Sighting>> {
        self.start_quad();
        for (number, &shown) in (1..).zip(all) {
            let programs = self.programs.of(&self.device.gl, &shown.0.shader)?;
            let tracer = self.aimed(&programs, number, 0)?;
            tracer.set("discards", &[discards.into()]);
            self.draw(tracer, shown, Primitives::ALL)?;
        }
        Ok(self.read_quad().sighting())
    }

    /// Every page is drawn at the same place, so that every run takes the same path.
    fn fragment(&mut self, programs: &Programs, shown: Shown, triangle: usize) -> Result<Trace> {
        let tracer = self.aimed(programs, 0, triangle)?;
        tracer.set("discards", &[0.0]);
        trace::read(programs.marked(Stage::Fragment)?, |first| {
            self.start_quad();
            self.draw_page(tracer, shown, Primitives::Triangles(triangle..triangle + 1), first)?;
            Ok(vec![self.read_quad()])
        })
    }

    fn vertex(
        &mut self,
        programs: &Programs,
        shown: Shown,
        triangle: usize,
        corner: usize,
    ) -> Result<Trace> {
        let tracer = programs.tracer(Stage::Vertex)?;
        trace::read(programs.marked(Stage::Vertex)?, |first| {
            self.targets.row.start();
            self.draw_page(
                tracer,
                shown,
                Primitives::Corner { triangle, corner, instances: VERTEX_PAGES },
                first,
            )?;
            Ok(self.targets.row.read().into_iter().map(Page).collect())
        })
    }

    /// The fragment stage's tracer, set for this pixel and for drawing from `triangle` on.
    fn aimed<'p>(
        &self,
        programs: &'p Programs,
        object: u32,
        triangle: usize,
    ) -> Result<&'p Harnessed> {
        let tracer = programs.tracer(Stage::Fragment)?;
        let [left, bottom] = self.quad_corner().map(f64::from);
        let top = f64::from(self.size.height) - 2.0 - bottom;
        let y = if programs.marked(Stage::Fragment)?.counts_from_top { top } else { bottom };
        tracer.set("shift", &[left, y, 0.0, 0.0]);
        tracer.set("object", &[object.into()]);
        tracer.set("triangle", &[triangle as f64]);
        Ok(tracer)
    }

    fn draw(
        &mut self,
        tracer: &Harnessed,
        (batch, object): Shown,
        primitives: Primitives,
    ) -> Result {
        let pass = self.job.camera_pass(self.size, &batch.values);
        self.device.draw(&tracer.shader, &pass, std::slice::from_ref(object), primitives)
    }

    /// Only the first page needs the uniforms, textures and attributes set.
    fn draw_page(
        &mut self,
        tracer: &Harnessed,
        shown: Shown,
        primitives: Primitives,
        first: usize,
    ) -> Result {
        tracer.set("first", &[first as f64]);
        if first == 0 {
            return self.draw(tracer, shown, primitives);
        }
        let model = self.job.world.model(shown.1);
        self.device.resources.mesh(model)?.draw_again(&model.mesh, primitives);
        Ok(())
    }

    /// The pixel, as OpenGL counts.
    fn place(&self) -> [u32; 2] {
        [self.pixel.0, self.size.height - 1 - self.pixel.1]
    }

    fn quad_corner(&self) -> [u32; 2] {
        self.place().map(|coordinate| coordinate & !1)
    }

    /// Lays the whole picture over the tiny target so that the pixel's own quad falls on it.
    fn start_quad(&self) {
        self.targets.quad.start();
        let [left, bottom] = self.quad_corner().map(|coordinate| -(coordinate as i32));
        self.device.gl.viewport(Rect { left, bottom, size: self.size });
    }

    fn read_quad(&self) -> Page {
        let [x, y] = self.place().map(|coordinate| coordinate as usize & 1);
        Page(self.targets.quad.read()[2 * y + x])
    }
}
