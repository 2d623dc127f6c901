//! Picks the shaders of one exercise among the files that a student handed in.

use std::path::Path;

use super::class::{HandedIn, Student};
use crate::base::error::Diagnostic;
use crate::base::files::{Files, MIB};
use crate::base::message::{self, Message};
use crate::course::exercise::{Exercise, FOLDER, STAGES};
use crate::render::device::{ShaderFiles, Submission};

pub(super) enum Answer {
    Found(ShaderFiles),
    /// A part of it is missing or could not be read.
    Unusable(Message),
    Absent,
}

pub(super) fn find(
    student: &Student,
    exercise: &Exercise,
    warnings: &mut Vec<Diagnostic>,
) -> Answer {
    let named = |extension: &str| -> Vec<&HandedIn> {
        let wanted = format!("{}.{extension}", exercise.name);
        let mut found: Vec<_> =
            student.files.iter().filter(|file| has_name(&file.path, &wanted)).collect();
        // The sort keeps the shallowest first among equals.
        found.sort_by_key(|file| distance_from_usual_place(&file.path, &exercise.name));
        found
    };
    let candidates = STAGES.map(|(stage, extension)| (stage, extension, named(extension)));
    let mut to_edit = candidates.iter().filter(|(stage, ..)| Some(*stage) != exercise.unchanged);
    let Some((chosen, others)) = to_edit.find_map(|(.., found)| found.split_first()) else {
        return student.fault.clone().map_or(Answer::Absent, Answer::Unusable);
    };
    let text = |file: &HandedIn| Files::default().read(&file.path, MIB).ok();
    if let Some(other) = others.iter().find(|other| text(other) != text(chosen)) {
        let several = message::SeveralAnswers { chosen: &chosen.shown, other: &other.shown };
        warnings.push(Diagnostic::warning(several));
    }

    let mut shaders = ShaderFiles::default();
    let mut submission = Submission { folder: chosen.top.clone(), supplied: None };
    for (stage, extension, found) in &candidates {
        let is_beside = |file: &&&HandedIn| file.path.parent() == chosen.path.parent();
        *shaders.stage_mut(*stage) = match found.iter().find(is_beside) {
            Some(file) => Some(file.path.clone()),
            // Students often hand in only the file that they changed.
            None if Some(*stage) == exercise.unchanged => {
                submission.supplied = exercise.start.stage(*stage).map(Path::to_owned);
                submission.supplied.clone()
            }
            None => {
                let missing = format!("{}.{extension}", exercise.name);
                return Answer::Unusable(
                    message::HalfAnswer { missing, found: &chosen.shown }.into(),
                );
            }
        };
    }
    Answer::Found(ShaderFiles { submission: Some(submission), ..shaders })
}

/// Windows ignores the case of letters, and its Notepad adds `.txt`.
fn has_name(path: &Path, wanted: &str) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.strip_suffix(".txt").unwrap_or(&name) == wanted.to_lowercase()
}

/// 0 in `exercises/NAME/`, 1 in another folder called `NAME`, and 2 anywhere else.
fn distance_from_usual_place(path: &Path, name: &str) -> u8 {
    let folder = path.parent().unwrap_or(path);
    if folder.ends_with(Path::new(FOLDER).join(name)) {
        0
    } else if folder.ends_with(name) {
        1
    } else {
        2
    }
}
