//! Tells a lecturer whether an exercise is ready for students.

use super::{Exercise, ExerciseKind, Judge, STAGES, Target, Verdict};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::Files;
use crate::base::message::{self, Message};
use crate::base::tolerance::Difference;
use crate::scene::assets::Assets;

/// Gives advice if the exercise is ready, and its faults if it is not.
pub(crate) fn verify(judge: &mut Judge, exercise: &Exercise) -> Result<Vec<Diagnostic>> {
    let fault = |fault: Message| Diagnostic::error(fault).in_file(&exercise.file);
    let with_cause = |Error(mut faults), conclusion: Message| {
        faults.push(fault(conclusion));
        Err(Error(faults))
    };
    let Target::Solution(solution) = &exercise.target else {
        return Err(fault(message::HandoutHasNoSolution.into()).into());
    };

    // As a target, the solution's errors would not show their lines. So it is first drawn as an answer.
    let first_step = exercise.attempt_step(solution.clone(), exercise.target_step(0)?.scene);
    let (files, mut assets) = (Files::default(), Assets::default());
    let world = assets.world(&files, first_step.scene.load(&files)?, &mut Vec::new())?;
    let mut advice = match judge.offscreen()?.draw(&first_step, &world) {
        Ok(record) => record.messages,
        Err(cause) => return with_cause(cause, message::SolutionFails.into()),
    };
    match judge.judge(exercise, solution)? {
        Verdict::Solved => {}
        Verdict::Refused(cause) => return with_cause(cause, message::SolutionFails.into()),
        Verdict::Differs(_) => return Err(fault(message::SolutionNotRepeatable.into()).into()),
    }
    for (index, scene) in exercise.scenes.iter().enumerate() {
        let expected = judge.expected(exercise, index)?;
        let picture = &expected.picture;
        if Difference::between(picture, picture, expected.background).covered_pixels == 0 {
            return Err(Error::in_file(scene, message::SolutionDrawsNothing));
        }
    }

    let (read, used) =
        files.record(|files| STAGES.map(|(stage, _)| exercise.start.load(files, stage)));
    read.into_iter().try_for_each(|source| source.map(drop))?;
    if exercise.to_edit(solution).any(|secret| used.iter().any(|file| file == secret)) {
        return Err(fault(message::StartIncludesSolution.into()).into());
    }
    match judge.judge(exercise, &exercise.start)? {
        Verdict::Solved => return Err(fault(message::StartPasses.into()).into()),
        Verdict::Differs(mismatch) if mismatch.scene > 1 => {
            return Err(fault(message::GapHidden { scene: mismatch.scene }.into()).into());
        }
        // A port's start is refused for being legacy, and a planted mistake may be a compile error.
        Verdict::Refused(cause)
            if ![ExerciseKind::Port, ExerciseKind::Mistake].contains(&exercise.kind) =>
        {
            return with_cause(cause, message::StartDoesNotDraw.into());
        }
        Verdict::Differs(_) | Verdict::Refused(_) => {}
    }

    if exercise.task().is_empty() {
        advice.push(Diagnostic::warning(message::NoTask).in_file(&exercise.file));
    }
    if exercise.scenes.len() == 1 {
        advice.push(Diagnostic::warning(message::OnlyOneScene).in_file(&exercise.file));
    }
    Ok(advice)
}
