//! Finds the triangle under a pixel, and traces its fragment and its three corners.

use std::ops::Range;

use super::programs::{Cache, Harnessed, Programs};
use super::surface::{SurfacePoint, pixel_of};
use super::{Probe, Trace, trace};
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::probe::trace::{FragmentHit, OUTPUTS, Page, VERTEX_PAGES};
use crate::gpu::{Gl, Primitives, Rect, Size, WordTarget};
use crate::render::device::Device;
use crate::render::passes::{Batch, Job, Record};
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

/// An object, with the draw call that it was in.
#[derive(Clone, Copy)]
struct Shown<'a> {
    batch: &'a Batch,
    object: &'a Object,
}

/// Two points whose distances from the eye differ by less than this share are on one surface.
const SAME_SURFACE: f64 = 0.03;

/// Each round of the search for a triangle draws an object's candidates in this many groups.
const GROUPS: usize = 64;
/// The first round draws every object, so it spends no draw call on fewer triangles than this.
const FIRST_GROUP: usize = GROUPS * GROUPS;

impl Pixel<'_> {
    pub fn probe(&mut self, record: &Record) -> Result<Probe> {
        let batches = record.batches.iter().enumerate();
        let places: Vec<(usize, usize)> = batches
            .flat_map(|(index, batch)| (0..batch.objects.len()).map(move |object| (index, object)))
            .collect();
        let all: Vec<Shown> =
            places.iter().filter_map(|&(batch, object)| shown_in(record, batch, object)).collect();
        let visible = self.look(&all, true)?;
        let Some(hit) = visible.map_or_else(|| self.look(&all, false), |seen| Ok(Some(seen)))?
        else {
            return Ok(Probe { pixel: Some(self.pixel), ..Probe::default() });
        };
        let ((batch, object), shown) = (places[hit.object - 1], all[hit.object - 1]);
        let triangle = self.job.world.triangles(shown.object).start + hit.triangle;
        let mut probe =
            self.corners((shown.batch, shown.object), triangle)?.ok_or_else(unknown_triangle)?;
        self.add_fragment(&mut probe, shown, triangle, hit.color)?;
        let weights =
            probe.clip_triangle().and_then(|corners| corners.weights_at(self.pixel, self.size));
        let mesh_size = self.job.world.model(shown.object).mesh.triangles.len();
        let point =
            weights.map(|weights| SurfacePoint { batch, object, triangle, mesh_size, weights });
        Ok(Probe { point, ..probe })
    }

    /// Probes the pixel at which `point` is now. Gives `None` if the scene no longer has the point.
    pub fn follow(&mut self, record: &Record, point: SurfacePoint) -> Result<Option<Probe>> {
        let has_mesh = |shown: &Shown| {
            self.job.world.model(shown.object).mesh.triangles.len() == point.mesh_size
        };
        let Some(shown) = shown_in(record, point.batch, point.object).filter(has_mesh) else {
            return Ok(None);
        };
        let Some(corners) = self.corners((shown.batch, shown.object), point.triangle)? else {
            return Ok(None);
        };
        let Some(clip) = corners.clip_triangle().map(|corners| corners.point(point.weights)) else {
            return Ok(None);
        };
        let mut hidden = Probe { point: Some(point), is_hidden: true, ..corners };
        let Some(pixel) = pixel_of(clip, self.size) else { return Ok(Some(hidden)) };
        self.pixel = pixel;
        let seen = self.probe(record)?;
        let is_same = seen.point.zip(seen.clip_triangle()).is_some_and(|(other, triangle)| {
            (other.batch, other.object) == (point.batch, point.object)
                && (triangle.point(other.weights).w / clip.w - 1.0).abs() < SAME_SURFACE
        });
        if is_same {
            return Ok(Some(seen));
        }
        // Something is in front of the point, so its triangle is drawn alone.
        let programs = self.programs.of(&self.device.gl, &shown.batch.shader)?;
        let tracer = self.aimed(&programs, 1, self.primitive_id(shown, point.triangle))?;
        self.start_quad();
        self.draw(tracer, shown, Primitives::Triangles(point.triangle..point.triangle + 1))?;
        if let Some(hit) = self.read_quad().hit() {
            self.add_fragment(&mut hidden, shown, point.triangle, hit.color)?;
        }
        Ok(Some(hidden))
    }

    /// A probe with only the traces of a triangle's corners, if the object has that triangle.
    pub fn corners(
        &mut self,
        (batch, object): (&Batch, &Object),
        triangle: usize,
    ) -> Result<Option<Probe>> {
        let shown = Shown { batch, object };
        if !self.job.world.triangles(shown.object).contains(&triangle) {
            return Ok(None);
        }
        let programs = self.programs.of(&self.device.gl, &shown.batch.shader)?;
        let vertices = (0..3).map(|corner| self.vertex(&programs, shown, triangle, corner));
        Ok(Some(Probe { vertices: vertices.collect::<Result<_>>()?, ..Probe::default() }))
    }

    fn add_fragment(
        &mut self,
        probe: &mut Probe,
        shown: Shown,
        triangle: usize,
        color: Option<[f32; 4]>,
    ) -> Result {
        let programs = self.programs.of(&self.device.gl, &shown.batch.shader)?;
        let trace =
            Trace { discarded: color.is_none(), ..self.fragment(&programs, shown, triangle)? };
        (probe.pixel, probe.color, probe.fragment) = (Some(self.pixel), color, Some(trace));
        Ok(())
    }

    /// The fragment that wins the depth test, with or without those that are discarded.
    ///
    /// `gl_PrimitiveID` would name its triangle, but on some drivers a shader that reads it draws
    /// nothing, or gets a wrong number. So the triangles are drawn in groups, and each group's number
    /// comes from a uniform. The group that wins is split again, until it is one triangle.
    fn look(&mut self, all: &[Shown], discards: bool) -> Result<Option<FragmentHit>> {
        let first_group = |count: usize| count.div_ceil(GROUPS).max(FIRST_GROUP);
        self.start_quad();
        for (number, &shown) in (1..).zip(all) {
            let count = self.triangle_count(shown);
            self.draw_groups(number, shown, 0..count, first_group(count), discards)?;
        }
        let Some(mut hit) = self.read_quad().hit() else { return Ok(None) };
        let number = hit.object;
        let &shown = all.get(number - 1).ok_or_else(unknown_triangle)?;
        let mut end = self.triangle_count(shown);
        let mut group = first_group(end);
        while group > 1 {
            end = end.min(hit.triangle + group);
            let candidates = hit.triangle..end;
            group = candidates.len().div_ceil(GROUPS).max(1);
            self.start_quad();
            self.draw_groups(number as u32, shown, candidates, group, discards)?;
            let again = self.read_quad().hit().filter(|again| again.object == number);
            hit = again.ok_or_else(unknown_triangle)?;
        }
        Ok(Some(hit))
    }

    /// Draws `triangles` of the object with that `number`, in groups of `group` triangles. They count
    /// from the object's first, as `gl_PrimitiveID` does.
    fn draw_groups(
        &mut self,
        number: u32,
        shown: Shown,
        triangles: Range<usize>,
        group: usize,
        discards: bool,
    ) -> Result {
        let programs = self.programs.of(&self.device.gl, &shown.batch.shader)?;
        let tracer = self.aimed(&programs, number, triangles.start)?;
        tracer.set("discards", &[discards.into()]);
        let first = self.job.world.triangles(shown.object).start;
        for start in triangles.clone().step_by(group) {
            let primitives =
                Primitives::Triangles(first + start..first + triangles.end.min(start + group));
            if start == triangles.start {
                self.draw(tracer, shown, primitives)?;
            } else {
                tracer.set("triangle", &[start as f64]);
                self.draw_again(shown, primitives)?;
            }
        }
        Ok(())
    }

    fn triangle_count(&self, Shown { object, .. }: Shown) -> usize {
        self.job.world.triangles(object).len()
    }

    /// Every page is drawn at the same place, so that every run takes the same path.
    fn fragment(&mut self, programs: &Programs, shown: Shown, triangle: usize) -> Result<Trace> {
        let tracer = self.aimed(programs, 0, self.primitive_id(shown, triangle))?;
        tracer.set("discards", &[0.0]);
        trace::read(programs.marked(Stage::Fragment)?, |first| {
            self.start_quad();
            self.draw_page(tracer, shown, Primitives::Triangles(triangle..triangle + 1), first)?;
            Ok(vec![self.read_quad()])
        })
        .map(|trace| trace.with_spaces(&shown.batch.shader, Stage::Fragment, &self.job.world.scene))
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
        .map(|trace| trace.with_spaces(&shown.batch.shader, Stage::Vertex, &self.job.world.scene))
    }

    /// Each part of a model is a draw call, so `gl_PrimitiveID` counts from the part's first triangle.
    fn primitive_id(&self, shown: Shown, triangle: usize) -> usize {
        triangle - self.job.world.triangles(shown.object).start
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
        Shown { batch, object }: Shown,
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
        self.draw_again(shown, primitives)
    }

    /// With all as [`Self::draw`] has left it.
    fn draw_again(&mut self, Shown { object, .. }: Shown, primitives: Primitives) -> Result {
        let model = self.job.world.model(object);
        self.device.resources.mesh(model)?.draw_again(&model.mesh, primitives);
        Ok(())
    }

    /// The pixel, as OpenGL counts.
    fn place(&self) -> [u32; 2] {
        let (x, y) = self.pixel;
        [x, self.size.height - 1 - y]
    }

    fn quad_corner(&self) -> [u32; 2] {
        self.place().map(|coordinate| coordinate - coordinate % 2)
    }

    /// Lays the whole picture over the tiny target so that the pixel's own quad falls on it.
    fn start_quad(&self) {
        self.targets.quad.start();
        let [left, bottom] = self.quad_corner().map(|coordinate| -(coordinate as i32));
        self.device.gl.viewport(Rect { left, bottom, size: self.size });
    }

    fn read_quad(&self) -> Page {
        let [x, y] = self.place().map(|coordinate| coordinate as usize % 2);
        Page(self.targets.quad.read()[2 * y + x])
    }
}

fn unknown_triangle() -> Error {
    Error::new(message::ProbeUnknownTriangle)
}

fn shown_in(record: &Record, batch: usize, object: usize) -> Option<Shown<'_>> {
    let batch = record.batches.get(batch)?;
    Some(Shown { batch, object: batch.objects.get(object)? })
}
