//! Answers "why is my screen black?".
//!
//! [`symptom`] tells whether the picture is empty, all black or all white, or holds NaN. The probe
//! then traces a pixel or some vertices, and [`origin`] follows the bad value back to its line.
//! [`reads`] tells it which values each line has read.

mod origin;
mod reads;
mod symptom;

use glam::DVec4;
use image::RgbImage;

use super::surface::pixel_of;
use super::{ClipTriangle, Probe, Prober, Trace, Value};
use crate::base::error::{Diagnostic, Result};
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::glsl::source::Origin;
use crate::gpu::Size;
use crate::render::device::Device;
use crate::render::passes::{Job, Record};
use origin::{Bad, Cause};
use reads::Reads;
use symptom::Symptom;

/// How many triangles of an empty picture are traced, over all its objects.
const TRIANGLE_SAMPLES: usize = 24;
/// How many of those in view are searched for a `discard`.
const DISCARD_SAMPLES: usize = 4;

/// One picture that is being explained.
struct Case<'a> {
    prober: &'a mut Prober,
    device: &'a mut Device,
    job: Job<'a>,
    record: &'a Record,
    size: Size,
}

impl Prober {
    /// A warning if `picture` is blank. `record` is what drawing it gave. Leaves another framebuffer bound.
    pub fn explain_blank(
        &mut self,
        device: &mut Device,
        job: Job,
        record: &Record,
        picture: &RgbImage,
    ) -> Option<Diagnostic> {
        if job.step.hides_source || record.verdict().is_err() {
            return None;
        }
        let symptom = symptom::find(device, job, record, picture)?;
        let size = Size { width: picture.width(), height: picture.height() };
        let mut case = Case { prober: self, device, job, record, size };
        // A shader that the probe cannot trace still gets the warning, without its cause.
        let cause = match symptom {
            _ if job.world.scene.objects.is_empty() => {
                Some(Diagnostic::warning(message::BlankNoObjects))
            }
            Symptom::Empty => case.why_empty().ok().flatten(),
            Symptom::Black(pixel) => case.why_colored(pixel, Bad::Zero).ok().flatten(),
            Symptom::White(pixel) => case.why_colored(pixel, Bad::Bright).ok().flatten(),
            Symptom::Nan { pixel, .. } => case.why_colored(pixel, Bad::Nan).ok().flatten(),
            Symptom::Background => None,
        };
        let symptom: Message = match symptom {
            Symptom::Empty => message::PictureEmpty.into(),
            Symptom::Background => message::PictureOnlyBackground.into(),
            Symptom::Black(_) => message::PictureBlack.into(),
            Symptom::White(_) => message::PictureWhite.into(),
            Symptom::Nan { percent, .. } => message::PictureNan { percent }.into(),
        };
        Some(match cause {
            Some(cause) => {
                let both = message::SymptomAndCause { symptom, cause: cause.message };
                Diagnostic { message: both.into(), ..cause }
            }
            None => Diagnostic::warning(symptom),
        })
    }
}

impl Case<'_> {
    fn probe(&mut self, pixel: (u32, u32)) -> Result<Probe> {
        self.prober.probe(self.device, self.job, self.record, self.size, pixel)
    }

    fn why_colored(&mut self, pixel: (u32, u32), bad: Bad) -> Result<Option<Diagnostic>> {
        if self.job.step.shaders.paths().count() < 2 && self.is_unlit() && bad == Bad::Zero {
            return Ok(Some(Diagnostic::warning(message::BlankNoLights)));
        }
        let probe = self.probe(pixel)?;
        let (Some(fragment), Some(color)) = (&probe.fragment, probe.color) else { return Ok(None) };
        let Some(reads) = self.reads(Stage::Fragment, fragment) else { return Ok(None) };
        let Some(output) = color_output(&reads, color) else {
            // A colour that comes from an undefined value may differ from one run to the next.
            let is_written = (0..fragment.values.len()).any(|index| reads.is_output(index));
            let warning = Diagnostic::warning(message::BlankColorNeverWritten);
            return Ok(
                (!is_written && !fragment.cut_short).then(|| warning.in_file(&fragment.file.path))
            );
        };
        let vertex = probe.vertices.first().and_then(|trace| self.reads(Stage::Vertex, trace));
        Ok(origin::find(&reads, output, vertex.as_ref(), bad).map(|cause| self.describe(&cause)))
    }

    fn reads<'t>(&'t self, stage: Stage, trace: &'t Trace) -> Option<Reads<'t>> {
        self.record.batches.iter().find_map(|batch| Reads::of(&batch.shader, stage, trace))
    }

    fn is_unlit(&self) -> bool {
        self.job.world.scene.lighting && self.job.world.scene.lights.is_empty()
    }

    fn why_empty(&mut self) -> Result<Option<Diagnostic>> {
        let triangles = self.sample_triangles()?;
        let Some(first) = triangles.first().and_then(|probe| probe.vertices.first()) else {
            return Ok(None);
        };
        let Some(written) = first.values.iter().rposition(|value| value.name == "gl_Position")
        else {
            return Ok(Some(
                Diagnostic::warning(message::BlankPositionNeverWritten).in_file(&first.file.path),
            ));
        };
        let clip: Vec<[DVec4; 3]> = triangles
            .iter()
            .filter_map(Probe::clip_triangle)
            .map(|ClipTriangle(corners)| corners)
            .collect();
        let corners = || clip.iter().flatten();
        let cause_of = |bad| origin::find(&self.reads(Stage::Vertex, first)?, written, None, bad);
        if corners().all(|corner| corner.is_nan()) {
            return Ok(cause_of(Bad::Nan).map(|cause| self.describe(&cause)));
        }
        if let Some(unset) = first.values.iter().find(|value| self.is_unset(value)) {
            return Ok(Some(at(unset, message::BlankUniformZero { name: &unset.name })));
        }
        let position = &first.values[written];
        let value = spelled(position);
        if corners().all(|corner| *corner == clip[0][0]) {
            let is_zero = position.numbers[..3].iter().all(|&number| number == 0.0);
            return Ok(Some(match cause_of(Bad::Zero) {
                Some(cause) if is_zero && !std::ptr::eq(cause.value, position) => {
                    self.describe(&cause)
                }
                _ => at(position, message::BlankOnePoint { value }),
            }));
        }

        let middles = clip.iter().filter_map(|[a, b, c]| pixel_of((a + b + c) / 3.0, self.size));
        let middles: Vec<_> = middles.collect();
        for &pixel in middles.iter().take(DISCARD_SAMPLES) {
            if let Some(trace) = self.probe(pixel)?.fragment.filter(|trace| trace.discarded) {
                return Ok(Some(at_discard(&trace)));
            }
        }
        Ok(Some(if !middles.is_empty() {
            at(position, message::BlankNoArea { value })
        } else if corners().all(|corner| corner.w <= 0.0) {
            at(position, message::BlankBehindEye { value })
        } else {
            at(position, message::BlankOutsideView { value })
        }))
    }

    /// The corners of some triangles, spread over the objects that the step's shaders draw.
    fn sample_triangles(&mut self) -> Result<Vec<Probe>> {
        let Some(batch) = self.record.batches.first() else { return Ok(Vec::new()) };
        let (world, mut probes) = (self.job.world, Vec::new());
        self.prober.at_pixel(self.device, self.job, self.size, (0, 0), |tracer| {
            for (index, object) in batch.objects.iter().cycle().take(TRIANGLE_SAMPLES).enumerate() {
                let triangles = world.triangles(object);
                let triangle = triangles.start + triangles.len() * index / TRIANGLE_SAMPLES;
                probes.extend(tracer.corners((batch, object), triangle)?);
            }
            Ok(())
        })?;
        Ok(probes)
    }

    /// Whether `value` is one of the shader's own uniforms, and is still zero.
    fn is_unset(&self, value: &Value) -> bool {
        origin::is_own_uniform(value)
            && value.numbers.iter().all(|&number| number == 0.0)
            && !self.record.values.contains_key(&value.name)
    }

    fn describe(&self, &Cause { value, bad, is_input, .. }: &Cause) -> Diagnostic {
        let name = &value.name;
        match bad {
            Bad::Zero if self.is_unset(value) => at(value, message::BlankUniformZero { name }),
            Bad::Zero if value.is_uniform => at(value, message::BlankStateZero { name }),
            Bad::Zero if is_input => at(value, message::BlankInputZero { name }),
            Bad::Zero => at(value, message::BlankZeroHere { name, value: spelled(value) }),
            Bad::Nan => at(value, message::BlankNanHere { name }),
            Bad::Bright => at(value, message::BlankBrightHere { name, value: spelled(value) }),
        }
    }
}

/// The index of the last value that the shader worked out and that equals `color`.
fn color_output(reads: &Reads, color: [f32; 4]) -> Option<usize> {
    let is_same = |(a, b): (&f64, f32)| *a as f32 == b || a.is_nan() && b.is_nan();
    let is_color = |value: &Value| {
        !value.is_uniform
            && value.numbers.len() >= 3
            && value.numbers.iter().zip(color).all(is_same)
    };
    reads.values.iter().rposition(is_color).filter(|&index| !reads.is_input(index))
}

/// The byte offset in `line` of the variable that `name` begins with.
fn column_of(line: &str, name: &str) -> Option<usize> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let (code, variable) = (line.split("//").next()?, name.split(['.', '[']).next()?);
    code.match_indices(variable).map(|(start, _)| start).find(|&start| {
        let (before, after) = (&code[..start], &code[start + variable.len()..]);
        // In `light.diffuse`, there is no variable `diffuse`.
        let is_field = before.trim_end().ends_with('.');
        !is_field && !before.ends_with(is_in_word) && !after.starts_with(is_in_word)
    })
}

/// Points at `value`'s name, on its line.
fn at(value: &Value, what: impl Into<Message>) -> Diagnostic {
    value.origin.locate(Diagnostic::warning(what), column_of(value.origin.text(), &value.name))
}

/// Points at the first `discard` from the last line that ran.
fn at_discard(trace: &Trace) -> Diagnostic {
    let own = trace.values.iter().rfind(|value| value.origin.file.path == trace.file.path);
    let lines = (1..).zip(&trace.file.lines);
    let mut discards = lines.filter_map(|(line, text)| Some((line, column_of(text, "discard")?)));
    let warning = Diagnostic::warning(message::BlankDiscarded);
    match discards.find(|&(line, _)| own.is_none_or(|value| line >= value.origin.line)) {
        Some((line, column)) => {
            Origin { file: trace.file.clone(), line }.locate(warning, Some(column))
        }
        None => warning.in_file(&trace.file.path),
    }
}

/// The first four numbers, each with at most three decimals.
fn spelled(value: &Value) -> String {
    let short = |number: &f64| {
        format!("{number:.3}").trim_end_matches('0').trim_end_matches('.').to_owned()
    };
    let numbers: Vec<String> = value.numbers.iter().take(4).map(short).collect();
    if numbers.len() == 1 { numbers.concat() } else { format!("({})", numbers.join(", ")) }
}
