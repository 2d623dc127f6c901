//! `course.zip`: the built-in course with the lecturer's changes, and what their own lessons and
//! exercises need. No other file goes in, since a spare file may be a copy of a solution.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use super::needs;
use super::privacy::{self, Privacy};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{BUILT_IN, Files, MIB, SHADERS, files_in, is_built_in};
use crate::base::message::{self, Message};
use crate::course::exercise::{
    self, Exercise, ExerciseDir, Exercises, Judge, Target, handout, verify,
};
use crate::course::lessons::{Course, LESSON_FILE, LessonFile};
use crate::glsl::include;
use crate::render::passes::Step;
use crate::scene::assets::Assets;

/// Each reader downloads the whole zip.
const FILE_LIMIT: u64 = 64 * MIB;

/// A lesson, with those of its steps and exercises that work in the site.
pub(super) struct Lesson {
    pub name: String,
    pub title: String,
    pub steps: Vec<Step>,
    pub exercises: Vec<Exercise>,
}

pub(super) struct Bundle {
    pub lessons: Vec<Lesson>,
    pub privacy: Privacy,
    /// About what is left out, and about solutions that a reader can see all the same.
    pub warnings: Vec<Diagnostic>,
    /// By their path in the zip.
    files: BTreeMap<String, Vec<u8>>,
    /// The name of each of the lecturer's exercises, by the code of its solution with all includes.
    solutions: BTreeMap<String, String>,
    assets: Assets,
}

impl Bundle {
    pub fn gather(course: &Course) -> Self {
        let mut bundle = Self {
            lessons: Vec::new(),
            privacy: Privacy::new(course.tree_on_disk().unwrap_or(Path::new("shaders"))),
            warnings: Vec::new(),
            files: BTreeMap::new(),
            solutions: BTreeMap::new(),
            assets: Assets::default(),
        };
        let Exercises { all, broken } = Exercises::load(course, None);
        for (name, cause) in broken {
            bundle.leave_out(cause, message::SiteExerciseLeftOut { name });
        }
        all.iter().for_each(|exercise| bundle.note_solution(exercise));
        bundle.add_built_in(course);
        for name in course.lessons() {
            if let Err(cause) = bundle.add_lesson(course, &name) {
                bundle.leave_out(cause, message::SiteLessonLeftOut { name });
            }
        }
        let mut judge = Judge::default();
        for exercise in all {
            if let Err(cause) = bundle.add_exercise(&mut judge, &exercise) {
                bundle.leave_out(cause, message::SiteExerciseLeftOut { name: exercise.name });
            } else if let Some(lesson) =
                bundle.lessons.iter_mut().find(|lesson| lesson.name == exercise.lesson)
            {
                lesson.exercises.push(exercise);
            }
        }
        bundle
    }

    /// The same files give the same bytes.
    pub fn zip(&self) -> Result<Vec<u8>> {
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .last_modified_time(DateTime::default());
        let write = || -> std::io::Result<Vec<u8>> {
            let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
            for (place, bytes) in &self.files {
                zip.start_file(place, options)?;
                zip.write_all(bytes)?;
            }
            Ok(zip.finish()?.into_inner())
        };
        write().map_err(|cause| Error::new(message::CannotWriteFile { cause }))
    }

    fn leave_out(&mut self, cause: Error, conclusion: impl Into<Message>) {
        cause.into_warnings().for_each(|warning| self.warn(warning));
        self.warn(Diagnostic::warning(conclusion));
    }

    /// Several steps may share the file that is at fault.
    fn warn(&mut self, warning: Diagnostic) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// The shaders that solve `exercise`, unless they are the built-in course's own.
    fn secret_shaders<'a>(&self, exercise: &'a Exercise) -> Vec<&'a Path> {
        let Target::Solution(solution) = &exercise.target else { return Vec::new() };
        exercise.to_edit(solution).filter(|shader| !self.privacy.is_as_built_in(shader)).collect()
    }

    fn note_solution(&mut self, exercise: &Exercise) {
        for shader in self.secret_shaders(exercise) {
            let (code, parts) = Files::default().record(|files| whole_code(files, shader));
            self.privacy.add_solution(shader, &parts);
            self.solutions.extend(code.map(|code| (code, exercise.name.clone())));
        }
    }

    /// The lab cannot run a shader without showing it, so all we can do is tell the lecturer.
    fn warn_of_solutions<'a>(&mut self, shaders: impl Iterator<Item = &'a Path>) {
        for shader in shaders.filter(|shader| !is_built_in(shader)) {
            let code = whole_code(&Files::default(), shader);
            if let Some(name) = code.and_then(|code| self.solutions.get(&code)) {
                self.warn(Diagnostic::warning(message::SiteShowsSolution { name }).in_file(shader));
            }
        }
    }

    fn add_built_in(&mut self, course: &Course) {
        for file in files_in(&SHADERS) {
            let inner = file.path().to_string_lossy().replace('\\', "/");
            if !privacy::is_restore_copy(file.path()) && !format!("/{inner}").contains("/.") {
                self.files.insert(format!("shaders/{inner}"), file.contents().to_vec());
            }
            // A lesson file comes in when it has been read, and an exercise's files when it is public.
            if inner.split('/').any(|part| [exercise::FOLDER, LESSON_FILE].contains(&part)) {
                continue;
            }
            let own = course.locate(&Files::default(), &Path::new(BUILT_IN).join(file.path()));
            let (_, mut parts) = Files::default().record(|files| whole_code(files, &own));
            parts.retain(|part| part.is_file());
            if let Err(cause) = self.add(&parts) {
                cause.into_warnings().for_each(|warning| self.warn(warning));
            }
        }
    }

    fn add_lesson(&mut self, course: &Course, name: &str) -> Result {
        let (file, read) = Files::default().record(|files| LessonFile::load(course, files, name));
        let LessonFile { title, steps, .. } = file?;
        let is_lesson_file = |path: &PathBuf| path.ends_with(LESSON_FILE) && path.is_file();
        self.add(&read.into_iter().filter(is_lesson_file).collect::<Vec<_>>())?;
        let mut lesson =
            Lesson { name: name.into(), title, steps: Vec::new(), exercises: Vec::new() };
        for step in steps {
            match needs::of_step(&step, &mut self.assets).and_then(|files| self.add(&files)) {
                Ok(()) => {
                    self.warn_of_solutions(step.shaders.paths());
                    lesson.steps.push(step);
                }
                Err(cause) => {
                    self.leave_out(
                        cause,
                        message::SiteStepLeftOut { lesson: name, step: step.name },
                    );
                }
            }
        }
        self.lessons.push(lesson);
        Ok(())
    }

    fn add_exercise(&mut self, judge: &mut Judge, exercise: &Exercise) -> Result {
        if is_built_in(&exercise.file) {
            return Ok(());
        }
        let scenes = exercise.scenes.iter().map(PathBuf::as_path);
        let mut needed = needs::of(exercise.start.paths(), scenes, &mut self.assets)?;
        if self.secret_shaders(exercise).is_empty() && !exercise.is_handout() {
            needed.extend(exercise.source_files().into_iter().filter(|file| !is_built_in(file)));
            return self.add(&needed);
        }
        // A handout has copies of all these, wherever they come from.
        self.read(&needed)?;
        // A start that passes is a solution.
        verify::verify(judge, exercise)?;
        let dir = ExerciseDir::at(exercise::FOLDER.into());
        for (path, bytes) in handout::files(judge, exercise, &dir)? {
            if path.starts_with(dir.folder(exercise)) {
                self.files.insert(path.to_string_lossy().replace('\\', "/"), bytes);
            }
        }
        self.privacy.add_published(&needed);
        self.warn_of_solutions(exercise.start.paths());
        Ok(())
    }

    /// Adds all of `files`, or none.
    fn add(&mut self, files: &[PathBuf]) -> Result {
        self.files.extend(self.read(files)?);
        self.privacy.add_published(files);
        Ok(())
    }

    /// Each file with its path in the zip. The error names every one that may not go there.
    fn read(&self, files: &[PathBuf]) -> Result<Vec<(String, Vec<u8>)>> {
        let (mut read, mut faults) = (Vec::new(), Vec::new());
        for file in files {
            let place = self.privacy.place(file).map_err(|cause| Error::in_file(file, cause));
            match place.and_then(|place| Ok((place, Files::default().read(file, FILE_LIMIT)?))) {
                Ok(entry) => read.push(entry),
                Err(error) => faults.extend(error.0),
            }
        }
        if faults.is_empty() { Ok(read) } else { Err(Error(faults)) }
    }
}

fn whole_code(files: &Files, shader: &Path) -> Option<String> {
    include::load(files, shader).ok().map(|source| privacy::code(source.text()))
}
