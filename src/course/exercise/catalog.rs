//! Finds every exercise: those handed out to the student, those on disk, and the built-in ones.

use std::path::{Path, PathBuf};

use super::{Exercise, ExerciseDir, FOLDER, HANDOUT_FILE, HANDOUT_FOLDER, file};
use crate::base::command;
use crate::base::error::{Error, Result, nearest};
use crate::base::files::{BUILT_IN, EXERCISE_FILE, names_in};
use crate::base::message;
use crate::base::platform;
use crate::course::lessons::{Course, lesson_order};

#[derive(Default)]
pub(crate) struct Exercises {
    /// In the order of the course.
    pub all: Vec<Exercise>,
    /// The name of each exercise that cannot be read, and why.
    pub broken: Vec<(String, Error)>,
}

impl Exercises {
    /// Where two have one name, a handout in `dir` comes first, then the course on disk.
    pub fn load(course: &Course, dir: Option<&ExerciseDir>) -> Self {
        let mut found = Self::default();
        if let Some(root) = dir.map(ExerciseDir::root) {
            for name in names_in(root) {
                let file = root.join(&name).join(HANDOUT_FOLDER).join(HANDOUT_FILE);
                if platform::exists(&file) {
                    found.add(course, &file, name, "");
                }
            }
        }
        for tree in course.tree_on_disk().into_iter().chain([Path::new(BUILT_IN)]) {
            let mut in_tree: Vec<(String, PathBuf)> = Vec::new();
            for (lesson, name, file) in exercise_files(tree) {
                if let Some((_, first)) = in_tree.iter().find(|(known, _)| *known == name) {
                    let repeated = message::RepeatedExerciseName { name: &name, first };
                    found.broken.push((name.clone(), Error::in_file(&file, repeated)));
                    continue;
                }
                in_tree.push((name.clone(), file.clone()));
                if !found.names().any(|known| known == name) {
                    found.add(course, &file, name, &lesson);
                }
            }
        }
        found.all.sort_by_key(|Exercise { lesson, order, name, .. }| {
            (lesson_order(lesson), order.unwrap_or(u32::MAX), name.clone())
        });
        found
    }

    fn add(&mut self, course: &Course, file: &Path, name: String, lesson: &str) {
        match file::load(course, file, &name, lesson) {
            Ok(exercise) => self.all.push(exercise),
            Err(error) => self.broken.push((name, error)),
        }
    }

    fn names(&self) -> impl Iterator<Item = &str> + Clone {
        let broken = self.broken.iter().map(|(name, _)| name.as_str());
        self.all.iter().map(|exercise| exercise.name.as_str()).chain(broken)
    }

    pub fn find(&self, name: &str) -> Result<&Exercise> {
        // A shell completes the name to `exercises/NAME/`.
        let name = Path::new(name).file_name().and_then(|last| last.to_str()).unwrap_or(name);
        if let Some(exercise) = self.all.iter().find(|exercise| exercise.name == name) {
            return Ok(exercise);
        }
        if let Some((_, error)) = self.broken.iter().find(|(known, _)| known == name) {
            return Err(error.clone());
        }
        let longer = self.names().find(|known| known.contains(&name.to_lowercase()));
        let guess = longer.or(nearest(name, self.names())).unwrap_or_default();
        let list = command::tool("exercise list");
        Err(Error::new(message::NoSuchExercise { name, guess, list }))
    }
}

/// The lesson, the name and the exercise file of each exercise's folder in `tree`.
fn exercise_files(tree: &Path) -> Vec<(String, String, PathBuf)> {
    let mut lessons = names_in(tree);
    lessons.sort_by_key(|name| lesson_order(name));
    let mut found = Vec::new();
    for lesson in lessons {
        let parent = tree.join(&lesson).join(FOLDER);
        for name in names_in(&parent) {
            // A folder that lacks only its exercise file must get a message, so it counts.
            let is_of_exercise = |file: &String| {
                [EXERCISE_FILE, "start.", "solution."].iter().any(|start| file.starts_with(start))
            };
            if names_in(&parent.join(&name)).iter().any(is_of_exercise) {
                found.push((lesson.clone(), name.clone(), parent.join(name).join(EXERCISE_FILE)));
            }
        }
    }
    found
}
