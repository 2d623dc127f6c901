//! Judges an exercise in the window, after each save.

use crate::base::error::Result;
use crate::base::message::{self, text};
use crate::base::output;
use crate::course::exercise::{Judge, Verdict};
use crate::course::session::OpenExercise;
use crate::gpu::Gl;

#[derive(Default)]
pub(super) struct Checker {
    /// `None` from a save until its files have been judged.
    pub verdict: Option<Result<Verdict>>,
    judge: Option<Judge>,
}

impl Checker {
    /// With `exercise_changed`, the targets are drawn again too.
    pub fn files_changed(&mut self, exercise_changed: bool) {
        self.verdict = None;
        self.judge.take_if(|_| exercise_changed);
    }

    /// Draws on the window's own context, and leaves other framebuffers and textures bound.
    pub fn check(&mut self, gl: &Gl, open: &OpenExercise) {
        let judge = self.judge.take().map_or_else(|| Judge::on_context(gl), Ok);
        let verdict = judge.and_then(|judge| {
            self.judge.insert(judge).judge(&open.exercise, &open.dir.shaders(&open.exercise))
        });
        let name = &open.exercise.name;
        output::print(match &verdict {
            Ok(Verdict::Solved) => output::for_reader(open.exercise.solved_message()),
            Ok(Verdict::Differs(mismatch)) => {
                text(message::Failed { name, summary: mismatch.summary() })
            }
            Ok(Verdict::Refused(_)) | Err(_) => text(message::Refused { name }),
        });
        self.verdict = Some(verdict);
    }
}
