//! Answers "why is my screen black?".
//!
//! [`symptom`] tells whether the picture is empty, all black or all white, or holds NaN. The probe
//! then traces a pixel or some vertices, and [`origin`] follows the bad value back to its line.

mod origin;
mod symptom;

use glam::DVec4;
use image::RgbImage;

use super::surface::pixel_of;
use super::{Probe, Prober, Trace, Value};
use crate::base::error::{Diagnostic, Result};
use crate::base::message::{self, Message};
use crate::glsl::source::Origin;
use crate::gpu::Size;
use crate::render::device::Device;
use crate::render::passes::{Job, Record};
use origin::Bad;
use symptom::Symptom;

/// How many triangles of an empty picture are traced, over all its objects.
const TRIANGLE_SAMPLES: usize = 24;

/// One picture that is being explained.
struct Case<'a> {
    prober: &'a mut Prober,
    device: &'a mut Device,
    job: Job<'a>,
    record: &'a Record,
    size: Size,
}

impl Prober {
    /// A warning if `picture`, which `record` tells of, is blank. Leaves another framebuffer bound.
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
            _ if job.world.scene.objects.is_empty() => Some(cause(message::BlankNoObjects)),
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
            return Ok(Some(cause(message::BlankNoLights)));
        }
        let probe = self.probe(pixel)?;
        let (Some(fragment), Some(color)) = (&probe.fragment, probe.color) else { return Ok(None) };
        let Some(output) = self.color_output(fragment, color) else {
            return Ok(Some(cause(message::BlankColorNeverWritten).in_file(&fragment.file.path)));
        };
        Ok(Some(self.describe(origin::find(fragment, output, probe.vertices.first(), bad))))
    }

    fn is_unlit(&self) -> bool {
        self.job.world.scene.lighting && self.job.world.scene.lights.is_empty()
    }

    /// The index of the last value that the shader gave to its colour, or to a part of it.
    fn color_output(&self, trace: &Trace, color: [f32; 4]) -> Option<usize> {
        let is_color = |value: &Value| {
            let same = |(a, b): (&f64, f32)| *a as f32 == b || a.is_nan() && b.is_nan();
            !value.is_uniform
                && value.numbers.len() >= 3
                && value.numbers.iter().zip(color).all(same)
        };
        trace.values.iter().rposition(is_color).filter(|&it| !origin::is_input(&trace.values[it]))
    }

    fn why_empty(&mut self) -> Result<Option<Diagnostic>> {
        let triangles = self.sample_triangles()?;
        let Some(first) = triangles.first().and_then(|probe| probe.vertices.first()) else {
            return Ok(None);
        };
        let Some(written) = first.values.iter().rposition(|value| value.name == "gl_Position")
        else {
            return Ok(Some(cause(message::BlankPositionNeverWritten).in_file(&first.file.path)));
        };
        let clip: Vec<[DVec4; 3]> =
            triangles.iter().filter_map(|it| Some(it.clip_triangle()?.0)).collect();
        let corners = || clip.iter().flatten();
        if corners().all(|it| it.is_nan()) {
            return Ok(Some(self.describe(origin::find(first, written, None, Bad::Nan))));
        }
        let is_one_point = corners().all(|it| *it == clip[0][0]);
        if let Some(unset) = first.values.iter().find(|value| self.is_unset(value)) {
            return Ok(Some(self.describe((unset, Bad::Zero))));
        }
        let position = &first.values[written];
        if is_one_point {
            let is_zero = position.numbers[..3].iter().all(|&number| number == 0.0);
            let (source, bad) = origin::find(first, written, None, Bad::Zero);
            return Ok(Some(match is_zero && !std::ptr::eq(source, position) {
                true => self.describe((source, bad)),
                false => at(position, message::BlankOnePoint { value: spelled(position) }),
            }));
        }

        let middles = clip.iter().filter_map(|[a, b, c]| pixel_of((a + b + c) / 3.0, self.size));
        let middles: Vec<_> = middles.collect();
        for &pixel in middles.iter().take(4) {
            if let Some(trace) = self.probe(pixel)?.fragment.filter(|trace| trace.discarded) {
                return Ok(Some(at_discard(&trace)));
            }
        }
        let value = spelled(position);
        Ok(Some(match () {
            _ if !middles.is_empty() => at(position, message::BlankNoArea { value }),
            _ if corners().all(|it| it.w <= 0.0) => at(position, message::BlankBehindEye { value }),
            _ => at(position, message::BlankOutsideView { value }),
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

    fn describe(&self, (value, bad): (&Value, Bad)) -> Diagnostic {
        let name = &value.name;
        match bad {
            Bad::Zero if self.is_unset(value) => at(value, message::BlankUniformZero { name }),
            Bad::Zero if value.is_uniform => at(value, message::BlankStateZero { name }),
            Bad::Zero if origin::is_input(value) => at(value, message::BlankInputZero { name }),
            Bad::Zero => at(value, message::BlankZeroHere { name, value: spelled(value) }),
            Bad::Nan => at(value, message::BlankNanHere { name }),
            Bad::Bright => at(value, message::BlankBrightHere { name, value: spelled(value) }),
        }
    }
}

fn cause(cause: impl Into<Message>) -> Diagnostic {
    Diagnostic::warning(cause)
}

/// Points at `value`'s name, on its line.
fn at(value: &Value, what: impl Into<Message>) -> Diagnostic {
    value.origin.locate(cause(what), origin::find_word(value.origin.text(), &value.name))
}

/// Points at the first `discard` from the last line that ran.
fn at_discard(trace: &Trace) -> Diagnostic {
    let own = trace.values.iter().rfind(|value| value.origin.file.path == trace.file.path);
    let lines = (1..).zip(&trace.file.lines);
    let mut discards =
        lines.filter_map(|(line, text)| Some((line, origin::find_word(text, "discard")?)));
    let warning = cause(message::BlankDiscarded);
    match discards.find(|&(line, _)| own.is_none_or(|value| line >= value.origin.line)) {
        Some((line, column)) => {
            Origin { file: trace.file.clone(), line }.locate(warning, Some(column))
        }
        None => warning.in_file(&trace.file.path),
    }
}

fn spelled(value: &Value) -> String {
    let short = |number: &f64| {
        format!("{number:.3}").trim_end_matches('0').trim_end_matches('.').to_owned()
    };
    let numbers: Vec<String> = value.numbers.iter().take(4).map(short).collect();
    if numbers.len() == 1 { numbers.concat() } else { format!("({})", numbers.join(", ")) }
}
