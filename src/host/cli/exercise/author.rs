//! A lecturer's commands for one exercise: `verify` and `handout`.

use std::path::Path;

use crate::base::command;
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::base::output::{print, tell};
use crate::course::exercise::{Exercise, Exercises, Judge, handout, verify};

pub(super) fn verify(exercises: &Exercises, name: Option<&str>) -> Result {
    let (chosen, broken) = match name {
        Some(name) => (vec![exercises.find(name)?], &[][..]),
        None => (exercises.all.iter().collect(), &exercises.broken[..]),
    };
    let mut judge = Judge::default();
    let judged =
        chosen.iter().map(|exercise| (&exercise.name, verify::verify(&mut judge, exercise)));
    let mut count = 0;
    for (name, outcome) in
        judged.chain(broken.iter().map(|(name, error)| (name, Err(error.clone()))))
    {
        match outcome {
            Ok(advice) => {
                print(message::text(message::ExerciseIsSound { name }));
                advice.iter().for_each(tell);
            }
            Err(error) => {
                print(message::text(message::ExerciseIsUnsound { name }));
                tell(error);
                count += 1;
            }
        }
    }
    if count == 0 { Ok(()) } else { Err(Error::new(message::UnsoundExercises { count })) }
}

pub(super) fn handout(exercise: &Exercise, out: &Path) -> Result {
    let mut judge = Judge::default();
    // A start that passes is a solution, and must not be handed out.
    verify::verify(&mut judge, exercise)?.iter().for_each(tell);
    let folder = handout::write(&mut judge, exercise, out)?;
    let (name, out) = (&exercise.name, command::quoted(out));
    print(message::text(message::HandoutWritten { folder, out, name }));
    Ok(())
}
