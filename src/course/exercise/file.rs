//! `exercise.toml`, and the `handout.toml` that a student gets in its place.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{Exercise, ExerciseKind, STAGES, Target};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, MIB, beside, is_built_in};
use crate::base::message;
use crate::base::toml_file::TomlFile;
use crate::course::lessons::Course;
use crate::render::device::ShaderFiles;
use crate::render::passes::Shadows;

pub(super) const VERSION: i64 = 1;

/// The paths in it are relative to its file.
#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ExerciseTable {
    pub version: Option<i64>,
    pub title: String,
    #[serde(default)]
    pub kind: ExerciseKind,
    pub order: Option<u32>,
    /// The shader of the stage that has no `start` and `solution` file.
    pub unchanged: Option<String>,
    #[serde(default)]
    pub shadows: Shadows,
    pub scenes: Vec<String>,
    #[serde(default)]
    pub hints: Vec<String>,
    /// Only in a handout.
    pub handout: Option<HandoutTable>,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(super) struct HandoutTable {
    pub lesson: String,
    /// The name of the driver that drew the targets.
    pub driver: String,
    /// The spare copies of the vertex and the fragment shader that the student starts from.
    pub start: [String; 2],
}

/// `lesson` is the folder that the exercise was found in. A handout names its own.
pub(super) fn load(course: &Course, path: &Path, name: &str, lesson: &str) -> Result<Exercise> {
    if !name.starts_with(char::is_alphanumeric)
        || !name.chars().all(|letter| letter.is_alphanumeric() || "-_".contains(letter))
    {
        return Err(Error::in_file(path, message::BadExerciseName { name }));
    }
    let text = Files::default().read_text(path, MIB)?;
    let file = TomlFile::parse(path, &text)?;
    let table: ExerciseTable = file.deserialize()?;
    if table.version.is_some() {
        file.require_version(VERSION)?;
    }
    if table.scenes.is_empty() {
        return Err(file.error_at("scenes", Diagnostic::error(message::ExerciseHasNoScene)));
    }
    let reader = Reader { course, path, file: &file };
    let scenes = table.scenes.iter().enumerate();
    let scenes = scenes.map(|(index, scene)| reader.require(&format!("scenes.{index}"), scene));
    let mut exercise = Exercise {
        name: name.to_owned(),
        lesson: table.handout.as_ref().map_or(lesson, |handout| &handout.lesson).to_owned(),
        file: path.to_owned(),
        title: table.title.clone(),
        kind: table.kind,
        order: table.order,
        hints: table.hints.clone(),
        shadows: table.shadows,
        scenes: scenes.collect::<Result<_>>()?,
        start: ShaderFiles::default(),
        unchanged: None,
        target: Target::Solution(ShaderFiles::default()),
    };
    reader.find_shaders(&table, &mut exercise)?;
    Ok(exercise)
}

/// Finds the files that an exercise file names.
struct Reader<'a> {
    course: &'a Course,
    path: &'a Path,
    file: &'a TomlFile<'a>,
}

impl Reader<'_> {
    /// An exercise on disk may name a file that only the built-in course has. A built-in exercise
    /// never looks on disk, where a student could change it.
    fn require(&self, key: &str, name: &str) -> Result<PathBuf> {
        let (files, named) = (Files::default(), beside(self.path, name));
        let found = if is_built_in(self.path) { named } else { self.course.locate(&files, &named) };
        match files.exists(&found) {
            true => Ok(found),
            false => Err(self.error(key, message::NamedFileMissing { file: found })),
        }
    }

    fn error(&self, key: &str, fault: impl Into<message::Message>) -> Error {
        self.file.error_at(key, Diagnostic::error(fault))
    }

    fn find_shaders(&self, table: &ExerciseTable, exercise: &mut Exercise) -> Result {
        let own = |stem: &str, extension: &str| {
            let file = beside(self.path, &format!("{stem}.{extension}"));
            Files::default().exists(&file).then_some(file)
        };
        if let Some(name) = &table.unchanged {
            let found =
                STAGES.iter().find(|(_, extension)| name.ends_with(&format!(".{extension}")));
            let (stage, _) =
                found.ok_or_else(|| self.error("unchanged", message::UnchangedStage))?;
            exercise.unchanged = Some(*stage);
        }
        if let Some(HandoutTable { driver, start: [vertex, fragment], .. }) = &table.handout {
            let require = |name| self.require("handout.start", name);
            exercise.start = ShaderFiles::new(require(vertex)?, require(fragment)?);
            exercise.target = Target::Pictures { driver: driver.clone() };
            return Ok(());
        }
        let mut solution = ShaderFiles::default();
        for (stage, extension) in STAGES {
            let shared = table.unchanged.as_ref().filter(|_| exercise.unchanged == Some(stage));
            let (start, solved) =
                match (shared, own("start", extension), own("solution", extension)) {
                    (Some(name), ..) => {
                        self.require("unchanged", name).map(|file| (file.clone(), file))?
                    }
                    (None, Some(start), Some(solved)) => (start, solved),
                    (None, Some(start), None) if exercise.unchanged.is_none() => {
                        exercise.unchanged = Some(stage);
                        (start.clone(), start)
                    }
                    (None, Some(_), None) => {
                        return Err(
                            self.error("title", message::ExerciseHasNoSolution { extension })
                        );
                    }
                    (None, None, _) => {
                        return Err(self.error("title", message::ExerciseHasNoStart { extension }));
                    }
                };
            *exercise.start.stage_mut(stage) = Some(start);
            *solution.stage_mut(stage) = Some(solved);
        }
        exercise.target = Target::Solution(solution);
        Ok(())
    }
}
