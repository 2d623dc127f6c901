//! `lesson.toml`: a lesson's title and steps.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::Course;
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, MIB, beside, is_built_in};
use crate::base::message::{self, Message};
use crate::base::toml_file::TomlFile;
use crate::render::device::ShaderFiles;
use crate::render::passes::{Draw, Geometry, Passes, Quarters, Shadows, Step};
use crate::scene::SceneSource;

pub(crate) const LESSON_FILE: &str = "lesson.toml";
const VERSION: i64 = 1;
/// A lesson that has this pair of shaders draws its shadow maps with it.
const DEPTH_PASS: &str = "depth-pass";

/// A lesson file that has been read.
pub(crate) struct LessonFile {
    pub title: String,
    /// Never empty.
    pub steps: Vec<Step>,
    /// The index of the step that is drawn when there is no window.
    pub result: usize,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LessonTable {
    #[serde(rename = "version")]
    _version: i64,
    title: String,
    result: Option<String>,
    #[serde(default)]
    step: Vec<StepTable>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StepTable {
    name: String,
    #[serde(default)]
    look_for: String,
    scene: Option<String>,
    #[serde(default)]
    shadows: Shadows,
    #[serde(default)]
    draw: Geometry,
    quarters: Option<Quarters>,
    #[serde(default)]
    white: bool,
}

impl LessonFile {
    pub fn load(course: &Course, files: &Files, lesson: &str) -> Result<Self> {
        let path = course.locate(files, &course.tree().join(lesson).join(LESSON_FILE));
        let text = files.read_text(&path, MIB)?;
        let file = TomlFile::parse(&path, &text)?;
        file.require_version(VERSION)?;
        let table: LessonTable = file.deserialize()?;
        let result = table.check(&file)?;

        let reader = StepReader { course, files, lesson, path: &path, file: &file };
        let steps = table.step.into_iter().enumerate();
        let steps = steps.map(|(index, step)| reader.read(index, step)).collect();
        Ok(Self { title: table.title, steps, result })
    }
}

impl LessonTable {
    /// Gives the index of the result.
    fn check(&self, file: &TomlFile) -> Result<usize> {
        if self.step.is_empty() {
            return Err(file.error_at("step|title", Diagnostic::error(message::LessonHasNoStep)));
        }
        let names: Vec<&str> = self.step.iter().map(|step| step.name.as_str()).collect();
        for (index, &name) in names.iter().enumerate() {
            let is_word = name.starts_with(char::is_alphanumeric)
                && name.chars().all(|letter| letter.is_alphanumeric() || "-_.".contains(letter));
            let fault = if !is_word {
                Diagnostic::error(message::BadStepName { name })
            } else if names[..index].contains(&name) {
                Diagnostic::error(message::RepeatedStepName { name })
            } else {
                continue;
            };
            return Err(file.error_at(&format!("step.{index}.name"), fault));
        }
        let Some(result) = &self.result else { return Ok(0) };
        names.iter().position(|name| name == result).ok_or_else(|| {
            let fault = message::NoSuchStep { name: result, known: names.join(", ") };
            file.error_at("result", Diagnostic::error(fault))
        })
    }
}

/// Finds the files that a lesson file's steps name.
struct StepReader<'a> {
    course: &'a Course,
    files: &'a Files,
    lesson: &'a str,
    path: &'a Path,
    file: &'a TomlFile<'a>,
}

impl StepReader<'_> {
    fn read(&self, index: usize, table: StepTable) -> Step {
        let mut faults = Vec::new();
        let mut require = |key: &str, name: &str| {
            let file = self.find(name);
            if !self.files.exists(&file) {
                let fault = Diagnostic::error(message::NamedFileMissing { file: &file });
                let Error(located) = self.file.error_at(&format!("step.{index}.{key}"), fault);
                faults.extend(located);
            }
            file
        };
        let name = &table.name;
        let shaders = ShaderFiles::new(
            require("name", &format!("{name}.vert")),
            require("name", &format!("{name}.frag")),
        );
        let has_shadows = table.shadows != Shadows::None;
        let scene = match &table.scene {
            Some(scene) => SceneSource::File(require("scene", scene)),
            None => SceneSource::teapot(has_shadows),
        };
        let has_own_pass =
            has_shadows && self.files.exists(&self.find(&format!("{DEPTH_PASS}.vert")));
        let passes = Passes {
            shadows: table.shadows,
            depth_pass: has_own_pass.then(|| format!("{}/{DEPTH_PASS}", self.lesson)),
            geometry: table.draw,
            quarters: table.quarters,
        };
        Step {
            legacy: twin_of(self.files, name, |file| self.find(file)),
            tree: self.course.tree().to_owned(),
            draw: Draw::Passes(passes),
            is_white: table.white,
            fault: (!faults.is_empty()).then_some(Error(faults)),
            ..Step::plain(name, Message::Authored(table.look_for), shaders, scene)
        }
    }

    /// A lesson file on disk names files on disk. The built-in one takes a student's copy of each
    /// file where there is one, so that a folder from an earlier release keeps its edits.
    fn find(&self, name: &str) -> PathBuf {
        let file = beside(self.path, name);
        match is_built_in(self.path) {
            true => self.course.locate(self.files, &file),
            false => file,
        }
    }
}

/// The step's legacy shaders, or none. `find` gives the path of a file of the lesson's folder.
pub(crate) fn twin_of(files: &Files, step: &str, find: impl Fn(&str) -> PathBuf) -> ShaderFiles {
    let [vertex, fragment] = ["vert", "frag"].map(|stage| find(&format!("legacy/{step}.{stage}")));
    match files.exists(&vertex) || files.exists(&fragment) {
        true => ShaderFiles::new(vertex, fragment),
        false => ShaderFiles::default(),
    }
}
