//! Judges an exercise in the window, after each save.

use super::Lab;
use crate::base::error::{Diagnostic, Result};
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

impl Lab {
    /// Whether a message of the check is among the lab's own already. A finding may have its
    /// places in another order there.
    pub(super) fn shows(&self, of_check: &Diagnostic) -> bool {
        self.messages().any(|shown| {
            shown == of_check || (shown.finding.is_some() && shown.message == of_check.message)
        })
    }
}

impl Checker {
    /// With `exercise_changed`, the targets are drawn again too.
    pub fn files_changed(&mut self, exercise_changed: bool) {
        self.verdict = None;
        self.judge.take_if(|_| exercise_changed);
    }

    /// Draws on the window's own context, and leaves other framebuffers and textures bound.
    pub fn check(&mut self, gl: &Gl, open: &OpenExercise) {
        let new_judge = || Judge::on_context(gl).map(Judge::explaining);
        let judge = self.judge.take().map_or_else(new_judge, Ok);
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
