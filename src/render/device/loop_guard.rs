//! Finds a loop that does not end, before it can freeze the driver.
//!
//! A uniform or the camera can change a loop's length, so each object is tested each time that it
//! is drawn. Stopping a loop at the limit is not enough, since that many turns for every pixel
//! take minutes. So the test starts with a few pixels, takes four times as many in each round,
//! and stops at the first failure.

use std::cell::Cell;
use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::base::error::{Error, Result};
use crate::base::message::{self, Message};
use crate::base::platform::{IS_BROWSER, Instant};
use crate::glsl::Stage;
use crate::glsl::front::Fault;
use crate::glsl::loops::guard::{self, PREFIX};
use crate::glsl::source::Source;
use crate::gpu::{Gl, LinkedProgram, Primitives, Size, Uniform};

/// The most turns for one vertex or pixel, unless `--loop-limit` gives another number.
pub(crate) const DEFAULT_LOOP_LIMIT: u32 = 30_000;
/// A stage that provably takes no more turns than this needs no guard.
const SHORT: u32 = 1024;
/// This many turns are quick even for every pixel, so one round with this limit can test them all.
const QUICK: u32 = 64;
/// The time that one object may take, at the default limit and in a picture of up to `USUAL_AREA`.
const SECONDS_ALLOWED: f64 = 30.0;
const USUAL_AREA: f64 = 960.0 * 600.0;
/// A round that takes less time than this says too little about the rest.
const SLOW_ROUND_SECONDS: f64 = 0.5;
/// How many pixels the first round tests, and how many vertices each round tests.
const FIRST_PIXELS: f64 = 128.0;
const VERTICES: usize = 256;

static LIMIT: AtomicU32 = AtomicU32::new(DEFAULT_LOOP_LIMIT);

/// Sets the limit for the whole process. Call it before any shader is built.
#[cfg(not(target_family = "wasm"))]
pub(crate) fn set_loop_limit(turns: u32) {
    LIMIT.store(turns, Ordering::Relaxed);
}

pub(crate) fn loop_limit() -> u32 {
    LIMIT.load(Ordering::Relaxed)
}

/// The result of a program's latest test.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Outcome {
    Untested,
    Passed,
    Failed,
}

pub(crate) struct LoopGuard {
    /// The guard's own uniforms.
    controls: Vec<Uniform>,
    /// The stages whose loops are tested.
    stages: Vec<GuardedStage>,
    pub(super) outcome: Cell<Outcome>,
    /// The limit for a test in one round. It grows, up to [`SHORT`], if the loops need more.
    quick_limit: Cell<u32>,
}

struct GuardedStage {
    stage: Stage,
    /// The text without the guard, and where its loops are.
    source: Source,
    loops: Vec<usize>,
    /// The loops provably end within the limit, so only their time is in doubt.
    is_bounded: bool,
}

/// What one round tests.
#[derive(Clone)]
enum Sample {
    Vertices(Range<usize>),
    /// A part of the range from 0 to 1, over which the pixels are spread.
    Pixels(Range<f64>),
}

/// As [`LinkedProgram::link`], with a guard in each stage whose `most_turns` are many or unknown.
pub(crate) fn link_guarded(
    gl: &Gl,
    stages: &[(Stage, &Source)],
    most_turns: [Option<u64>; 2],
) -> Result<(LinkedProgram, Option<LoopGuard>)> {
    let is_within = |stage: Stage, limit: u32| {
        most_turns[stage as usize].is_some_and(|turns| turns <= limit.into())
    };
    let (mut texts, mut tested) = (Vec::new(), Vec::new());
    for &(stage, source) in stages {
        let is_short = is_within(stage, SHORT.min(loop_limit()));
        // A test of the vertices needs a fragment stage that lets every sample through.
        let is_wanted = !is_short || !tested.is_empty();
        let guarded = is_wanted.then(|| guard::insert(source, stage)).flatten();
        let guarded = guarded.filter(|guarded| !guarded.loops.is_empty() || !tested.is_empty());
        if let Some(guarded) =
            guarded.as_ref().filter(|guarded| !is_short && !guarded.loops.is_empty())
        {
            let (source, loops) = (source.clone(), guarded.loops.clone());
            tested.push(GuardedStage {
                stage,
                source,
                loops,
                is_bounded: is_within(stage, loop_limit()),
            });
        }
        texts.push(guarded.map(|guarded| guarded.source));
    }
    if tested.is_empty() {
        return Ok((LinkedProgram::link(gl, stages)?, None));
    }
    let guarded = stages.iter().zip(&texts);
    let guarded: Vec<_> =
        guarded.map(|(&(stage, source), text)| (stage, text.as_ref().unwrap_or(source))).collect();
    // The driver's errors should be about the user's own text.
    let mut program = LinkedProgram::link(gl, &guarded)
        .map_err(|error| LinkedProgram::link(gl, stages).err().unwrap_or(error))?;
    let controls =
        program.uniforms.extract_if(.., |uniform| uniform.name.starts_with(PREFIX)).collect();
    let guard = LoopGuard {
        controls,
        stages: tested,
        outcome: Cell::new(Outcome::Untested),
        quick_limit: Cell::new(QUICK),
    };
    program.bind();
    guard.prepare_to_draw(&program);
    Ok((program, Some(guard)))
}

/// One object, ready to be drawn with a guarded program that is in use and has its uniforms set.
pub(super) struct TestDraw<'a> {
    pub gl: &'a Gl,
    pub program: &'a LinkedProgram,
    pub size: Size,
    pub vertices: usize,
    pub draw: &'a dyn Fn(Primitives) -> Result,
}

impl LoopGuard {
    /// Fails, at the loop's line, if drawing the object would run a loop that does not end.
    pub(super) fn test(&self, object: &TestDraw) -> Result {
        let result = self.stages.iter().try_for_each(|stage| self.test_stage(stage, object));
        self.outcome.set(if result.is_ok() { Outcome::Passed } else { Outcome::Failed });
        self.prepare_to_draw(object.program);
        result
    }

    fn test_stage(&self, stage: &GuardedStage, object: &TestDraw) -> Result {
        let has_passed = self.outcome.get() == Outcome::Passed;
        if has_passed && stage.is_bounded {
            return Ok(());
        }
        let quick_limit = self.quick_limit.get();
        if has_passed && quick_limit <= SHORT {
            let all = match stage.stage {
                Stage::Vertex => Sample::Vertices(0..object.vertices),
                Stage::Fragment => Sample::Pixels(0.0..1.0),
            };
            if !self.fails(object, &all, quick_limit.min(loop_limit()), 0)? {
                return Ok(());
            }
            self.quick_limit.set(4 * quick_limit);
        }
        let mut seconds = Vec::new();
        for sample in rounds(stage.stage, object) {
            let start = Instant::now();
            if self.fails(object, &sample, loop_limit(), 0)? {
                let (number, is_cut) = self.suspect(stage, object, &sample, loop_limit())?;
                let endless =
                    message::EndlessLoop { stage: stage.stage.to_string(), limit: loop_limit() };
                return Err(stage.error(
                    number,
                    if is_cut { message::LoopCutByDriver.into() } else { endless.into() },
                ));
            }
            seconds.push(start.elapsed().as_secs_f64());
            if let Some(seconds) = too_slow(&seconds, &sample, object.size) {
                let number = self.longest_loop(stage, object)?;
                return Err(
                    stage.error(number, message::LoopTooSlow { seconds: seconds as u32 }.into())
                );
            }
        }
        Ok(())
    }

    /// Whether a loop in `sample` goes past `limit`, with a failure's code of at least `lowest`.
    fn fails(&self, object: &TestDraw, sample: &Sample, limit: u32, lowest: usize) -> Result<bool> {
        let set = |name, numbers: &[f64]| self.set(object.program, name, numbers);
        let (test, primitives) = match sample {
            Sample::Vertices(range) => (1.0, Primitives::Points(range.clone())),
            Sample::Pixels(range) => {
                set("share", &[range.start, range.end]);
                (2.0, Primitives::ALL)
            }
        };
        set("test", &[test]);
        set("limit", &[limit.into()]);
        set("lowest", &[lowest as f64]);
        set("two", &[2.0]);
        object.gl.gives_samples(|| (object.draw)(primitives))
    }

    /// The number of the loop that fails in `sample`, and whether it is the driver that stops it.
    /// A test can only answer yes or no, so this is a binary search for the failure's code.
    fn suspect(
        &self,
        stage: &GuardedStage,
        object: &TestDraw,
        sample: &Sample,
        limit: u32,
    ) -> Result<(usize, bool)> {
        // Each loop has two codes: an even one for our limit, and an odd one for the driver's.
        let mut codes = 0..2 * stage.loops.len();
        while codes.len() > 1 {
            let middle = codes.start.midpoint(codes.end);
            codes = if self.fails(object, sample, limit, middle)? {
                middle..codes.end
            } else {
                codes.start..middle
            };
        }
        Ok((codes.start / 2, codes.start % 2 == 1))
    }

    /// Lowers the limit until a loop goes past it in the first rounds.
    fn longest_loop(&self, stage: &GuardedStage, object: &TestDraw) -> Result<usize> {
        for limit in (1..16).map(|halvings| loop_limit() >> halvings) {
            for sample in rounds(stage.stage, object).iter().take(2) {
                if self.fails(object, sample, limit, 0)? {
                    let (number, _) = self.suspect(stage, object, sample, limit)?;
                    return Ok(number);
                }
            }
        }
        Ok(0)
    }

    fn prepare_to_draw(&self, program: &LinkedProgram) {
        self.set(program, "test", &[0.0]);
        self.set(program, "two", &[0.0]);
        self.set(program, "limit", &[loop_limit().into()]);
    }

    fn set(&self, program: &LinkedProgram, name: &str, numbers: &[f64]) {
        if let Some(uniform) =
            self.controls.iter().find(|uniform| uniform.name[PREFIX.len()..] == *name)
        {
            program.set(uniform, numbers);
        }
    }
}

impl GuardedStage {
    fn error(&self, number: usize, message: Message) -> Error {
        let error = Fault::new(self.loops[number], message).to_error(&self.source);
        // The usual remedies name flags, and a page has none.
        if IS_BROWSER { error.help(message::LoopRemedyInBrowser) } else { error }
    }
}

/// Samples that together cover every vertex, or every pixel, once.
fn rounds(stage: Stage, object: &TestDraw) -> Vec<Sample> {
    if stage == Stage::Vertex {
        let starts = (0..object.vertices).step_by(VERTICES);
        return starts.map(|start| Sample::Vertices(start..start + VERTICES)).collect();
    }
    let (mut rounds, mut end) = (Vec::new(), 1.0);
    while end * object.size.area() as f64 > 2.0 * FIRST_PIXELS {
        rounds.push(Sample::Pixels(end / 4.0..end));
        end /= 4.0;
    }
    rounds.push(Sample::Pixels(0.0..end));
    rounds.reverse();
    rounds
}

/// The seconds that all pixels would take, if that is too long. `seconds` has each round's so far.
fn too_slow(seconds: &[f64], latest: &Sample, size: Size) -> Option<f64> {
    let (Sample::Pixels(range), &[.., first, second, third]) = (latest, seconds) else {
        return None;
    };
    // A busy computer or a large model makes a round slow too, but not each slower than the last.
    let grows = third > SLOW_ROUND_SECONDS && third > 2.0 * second && second > 2.0 * first;
    let estimate = third / (range.end - range.start);
    let more_turns = f64::from(loop_limit()) / f64::from(DEFAULT_LOOP_LIMIT);
    let allowed =
        SECONDS_ALLOWED * more_turns.max(1.0) * (size.area() as f64 / USUAL_AREA).max(1.0);
    (grows && estimate > allowed).then_some(estimate)
}
