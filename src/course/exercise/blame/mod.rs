//! Points at the line of an answer that makes its picture wrong.
//!
//! The probe traces the answer and the solution at a few wrong pixels. [`run`] puts those numbers
//! on the flow graphs, [`forms`] finds what the two programs share, and [`departure`] finds where
//! they part. Nothing of the solution is shown but the numbers that a variable should have.

mod departure;
mod forms;
mod run;

use super::{Exercise, Mismatch, SIZE, Target};
use crate::base::error::{Diagnostic, FindingDetails, Place, Result, Severity};
use crate::base::files::{Files, MIB};
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::glsl::source::{Origin, SourceFile};
use crate::render::device::ShaderFiles;
use crate::render::passes::{Job, OffscreenRenderer, Record, Step};
use crate::render::probe::{Probe, Prober, SurfacePoint, Value};
use crate::scene::assets::World;
use departure::{Departure, WrongValue};
use run::{Run, Sample};

/// The code of the finding about a value that differs from the solution's.
const WRONG_VALUE: &str = "wrong-value";
/// How many wrong pixels are traced.
const PIXELS: usize = 4;
/// The search takes quadratic time, so it leaves out an answer whose graph has more nodes.
const NODE_LIMIT: usize = 3000;

/// One failed check that is being explained.
pub(super) struct Inquiry<'a> {
    pub offscreen: &'a mut OffscreenRenderer,
    pub prober: &'a mut Prober,
    pub exercise: &'a Exercise,
    pub attempt: &'a ShaderFiles,
    /// The scene that failed.
    pub world: &'a World,
    pub mismatch: &'a Mismatch,
}

/// A program that has been drawn, and probed at some pixels.
struct Traced {
    step: Step,
    record: Record,
    /// One for each pixel. It is empty where the probe cannot follow the shader.
    probes: Vec<Probe>,
}

impl Inquiry<'_> {
    /// The findings about the answer, the most useful first.
    pub fn findings(&mut self) -> Result<Vec<Diagnostic>> {
        let Target::Solution(solution) = &self.exercise.target else {
            return Ok(self.trace(self.attempt, &[])?.record.findings().to_vec());
        };
        let pixels = self.mismatch.wrong_pixels(PIXELS);
        let mut solution = self.trace(solution, &pixels)?;
        let mut yours = self.trace(self.attempt, &pixels)?;
        self.align(&mut yours, &mut solution);
        let runs = yours.run(&pixels).zip(solution.run(&pixels));
        let departure = runs.and_then(|(yours, solution)| departure::find(&yours, &solution));

        let is_new = |finding: &&Diagnostic| {
            solution.record.findings().iter().all(|known| known.code() != finding.code())
        };
        let (mut findings, mut elsewhere) = (Vec::new(), Vec::new());
        for finding in yours.record.findings().iter().filter(is_new) {
            match departure.as_ref().map(|departure| at_departure(finding, departure)) {
                Some(None) => elsewhere.push(finding.clone()),
                Some(Some(moved)) => findings.push(moved),
                None => findings.push(finding.clone()),
            }
        }
        // A warning has named the mistake already. A note may be about something else.
        if findings.iter().all(|finding| finding.severity != Severity::Warning) {
            findings.extend(self.describe(departure));
        }
        findings.extend(elsewhere);
        Ok(findings)
    }

    fn trace(&mut self, shaders: &ShaderFiles, pixels: &[(u32, u32)]) -> Result<Traced> {
        let step = self.exercise.attempt_step(shaders.clone(), self.world.scene.clone().into());
        let record = self.offscreen.draw(&step, self.world)?;
        let job = Job { step: &step, world: self.world, time: 0.0 };
        let device = &mut self.offscreen.renderer.device;
        let probe =
            |&pixel| self.prober.probe(device, job, &record, SIZE, pixel).unwrap_or_default();
        Ok(Traced { probes: pixels.iter().map(probe).collect(), step, record })
    }

    /// Where an object is missing or misplaced, the two programs show different triangles at a
    /// pixel. One of them is then traced at the corners of the other's triangle instead.
    fn align(&mut self, yours: &mut Traced, solution: &mut Traced) {
        let triangle = |point: SurfacePoint| (point.batch, point.object, point.triangle);
        for index in 0..yours.probes.len() {
            let (traced, point) = match (yours.probes[index].point, solution.probes[index].point) {
                (own, Some(right)) if own.map(triangle) != Some(triangle(right)) => {
                    (&mut *yours, right)
                }
                (Some(own), None) => (&mut *solution, own),
                _ => continue,
            };
            let job = Job { step: &traced.step, world: self.world, time: 0.0 };
            let device = &mut self.offscreen.renderer.device;
            let corners = self.prober.corners(device, job, &traced.record, SIZE, point);
            traced.probes[index] = corners.ok().flatten().unwrap_or_default();
        }
    }

    fn describe(&self, departure: Option<Departure>) -> Option<Diagnostic> {
        let line = departure.as_ref().map(|departure| departure.line);
        match departure.and_then(|departure| departure.value).zip(line) {
            Some((value, line)) if !value.is_final_color => {
                Some(finding(self.wrong_value(value), line, Some(&value.yours.origin)))
            }
            _ => {
                let gap = self.gap(line).or(line.cloned())?;
                Some(finding(self.mismatch.wrong_color(), &gap, None))
            }
        }
    }

    fn wrong_value(&self, value: WrongValue) -> Message {
        let WrongValue { pixel: (x, y), stage, .. } = value;
        let (name, line, scene) = (&value.yours.name, value.yours.origin.line, self.mismatch.scene);
        let decimals = if spelled(value.yours, 3) == spelled(value.right, 3) { 6 } else { 3 };
        let (yours, right) = (spelled(value.yours, decimals), spelled(value.right, decimals));
        match stage {
            Stage::Vertex => {
                message::WrongValueAtVertex { name, line, yours, right, x, y, scene }.into()
            }
            Stage::Fragment => message::WrongValue { name, line, yours, right, x, y, scene }.into(),
        }
    }

    /// The last line, up to `end`, that the student has written or has still to write.
    fn gap(&self, end: Option<&Origin>) -> Option<Origin> {
        let read = |path| Files::default().read_text(path, MIB).unwrap_or_default();
        let given: String = self.exercise.start.paths().map(read).collect();
        let path = self.exercise.to_edit(self.attempt).last()?;
        let end = end.filter(|end| *end.file.path == *path).map(|end| end.line);
        let file = SourceFile::new(path, &read(path));
        let is_gap = |line: &String| {
            let code = line.split("//").next().unwrap_or_default();
            line.contains("TODO") || !given.contains(code.trim())
        };
        let line = file.lines.iter().take(end.unwrap_or(usize::MAX)).rposition(is_gap)? + 1;
        Some(Origin { file, line })
    }
}

impl Traced {
    /// There are three samples for each pixel, so that those of two programs go together.
    fn run(&self, pixels: &[(u32, u32)]) -> Option<Run<'_>> {
        let shader = self.record.shader.as_ref()?;
        let graph = Some(&shader.types()?.graph).filter(|graph| graph.nodes.len() <= NODE_LIMIT)?;
        let samples = self.probes.iter().zip(pixels).flat_map(|(probe, &pixel)| {
            let fragment = probe.fragment.as_ref();
            (0..3).map(move |corner| Sample { pixel, vertex: probe.vertices.get(corner), fragment })
        });
        Some(Run::new(shader.pair.as_ref()?, graph, samples.collect()))
    }
}

/// `finding` with the departure's line first, or `None` if it is about other lines.
fn at_departure(finding: &Diagnostic, departure: &Departure) -> Option<Diagnostic> {
    let mut places: Vec<_> =
        finding.places().map(|(file, at)| (file.to_owned(), at.clone())).collect();
    let position_of = |origin: &Origin| {
        places.iter().position(|(file, at)| **file == *origin.file.path && at.line == origin.line)
    };
    let is_on_suspect = departure.suspects.iter().any(|suspect| position_of(suspect) == Some(0));
    let first = if is_on_suspect { 0 } else { position_of(departure.line)? };
    let (file, place) = places.remove(first);
    let details = FindingDetails { code: finding.code()?, further_places: places };
    Some(Diagnostic { finding: Some(Box::new(details)), ..finding.clone().at(&file, place) })
}

/// `shown` is the line of the variable that `message` names.
fn finding(message: Message, line: &Origin, shown: Option<&Origin>) -> Diagnostic {
    let mut finding = line.locate(Diagnostic::warning(message), None);
    let mut details = FindingDetails { code: WRONG_VALUE, further_places: Vec::new() };
    if let Some(shown) = shown.filter(|shown| *shown != line) {
        let place = Place { line: shown.line, text: shown.text().to_owned(), column: None };
        details.further_places.push((shown.file.path.to_path_buf(), place));
        finding = finding.help(message::DifferenceBegins { line: line.line });
    }
    Diagnostic { finding: Some(Box::new(details)), ..finding }
}

/// As GLSL would have it: `true`, `0.6` or `(1.0, 0.25, 0.0)`.
fn spelled(value: &Value, decimals: usize) -> String {
    let one = |number: &f64| {
        if value.type_name.starts_with('b') {
            return (*number != 0.0).to_string();
        }
        // Adding 0 turns -0 into 0.
        let text = format!("{:.decimals$}", number + 0.0);
        let text = text.trim_end_matches('0');
        if text.ends_with('.') { format!("{text}0") } else { text.to_owned() }
    };
    let numbers: Vec<String> = value.numbers.iter().map(one).collect();
    if numbers.len() == 1 { numbers.concat() } else { format!("({})", numbers.join(", ")) }
}
