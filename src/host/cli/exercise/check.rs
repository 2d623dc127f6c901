//! `lentera exercise check`, for a person and for a script.

use std::path::Path;

use serde_json::{Value, json};

use super::{command, none_started, not_started};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::message::{self, text};
use crate::base::output::{for_reader, print, tell};
use crate::course::exercise::{Exercise, ExerciseDir, Judge, Mismatch, SIZE, Verdict, report};

/// `total` is the number of exercises in the course.
pub(super) fn run(chosen: &[&Exercise], total: usize, dir: &ExerciseDir, as_json: bool) -> Result {
    let (mut judge, mut results, mut solved) = (Judge::default().explaining(), Vec::new(), 0);
    for &exercise in chosen {
        if !as_json && !dir.is_started(exercise) {
            return Err(not_started(exercise));
        }
        let verdict = judge.judge(exercise, &dir.shaders(exercise))?;
        solved += usize::from(matches!(verdict, Verdict::Solved));
        let folder = dir.folder(exercise);
        let report = match &verdict {
            Verdict::Differs(mismatch) => {
                report::write(&folder, mismatch).inspect_err(|error| tell(error)).ok()
            }
            _ => {
                report::remove(&folder);
                None
            }
        };
        if as_json {
            results.push(to_json(exercise, &verdict, report.as_deref()));
        } else {
            describe(exercise, &verdict, report.as_deref());
        }
    }
    let checked = chosen.len();
    if as_json {
        let all =
            json!({"total": total, "checked": checked, "solved": solved, "exercises": results});
        print(format!("{all:#}"));
    }
    match checked - solved {
        _ if chosen.is_empty() => Err(none_started()),
        0 => {
            if !as_json && solved < total {
                tell(text(message::NextExercise {
                    start: crate::base::command::tool("exercise start"),
                }));
            }
            Ok(())
        }
        _ if checked == 1 => {
            let hint = command("hint", chosen[0]);
            Err(Error::new(message::NotSolved { name: &chosen[0].name, hint }))
        }
        left => Err(Error::new(message::SeveralNotSolved { left, checked })),
    }
}

/// The command that opens the scene that failed.
fn open_command(exercise: &Exercise, mismatch: &Mismatch) -> String {
    format!("{} --check-scene {}", command("open", exercise), mismatch.scene)
}

fn describe(exercise: &Exercise, verdict: &Verdict, report: Option<&Path>) {
    let name = &exercise.name;
    match verdict {
        Verdict::Solved => print(for_reader(exercise.solved_message())),
        Verdict::Refused(error) => {
            print(text(message::Refused { name }));
            tell(error);
        }
        Verdict::Differs(mismatch) => {
            print(text(message::Failed { name, summary: mismatch.summary() }));
            mismatch.observations().iter().for_each(|line| print(format!("  {line}")));
            print(format!("  {}", mismatch.worst_pixel()));
            if let Some(file) = report {
                print(format!("  {}", text(message::SeeReport { file })));
            }
            let open = open_command(exercise, mismatch);
            print(format!("  {}", text(message::SeeScene { open })));
            mismatch.warnings.iter().chain(&mismatch.findings).for_each(tell);
        }
    }
    if exercise.is_handout() {
        tell(Diagnostic::note(message::CheckIsProvisional));
    }
}

fn to_json(exercise: &Exercise, verdict: &Verdict, report: Option<&Path>) -> Value {
    let Exercise { name, lesson, kind, .. } = exercise;
    let solved = matches!(verdict, Verdict::Solved);
    let mut result = json!({"name": name, "lesson": lesson, "kind": kind, "solved": solved});
    if exercise.is_handout() {
        result["provisional"] = json!(true);
    }
    match verdict {
        Verdict::Solved => {}
        Verdict::Refused(error) => {
            result["error"] = json!(error.to_string());
            result["findings"] = error.0.iter().map(Diagnostic::to_json).collect();
        }
        Verdict::Differs(mismatch) => {
            let (open, worst) = (open_command(exercise, mismatch), mismatch.difference.worst);
            result["scene"] = json!(mismatch.scene);
            result["difference"] = json!(mismatch.difference);
            result["findings"] = mismatch.findings.iter().map(Diagnostic::to_json).collect();
            result["report"] = json!(report.map(Path::to_string_lossy));
            result["probe"] =
                json!(format!("{open} --size {SIZE} --probe {},{}", worst.x, worst.y));
        }
    }
    result
}
