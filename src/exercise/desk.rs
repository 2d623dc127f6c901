//! The student's `exercises/` folder. It holds plain files only, and no record of progress.

use std::path::{Path, PathBuf};

use super::{Exercise, FOLDER};
use crate::app::output;
use crate::error::Result;
use crate::files::{BUILT_IN, Files, MIB, SHADERS};
use crate::render::ShaderFiles;

const INCLUDES: &str = "include";

pub(crate) struct Desk {
    /// Relative to the current folder, so that messages are short.
    root: PathBuf,
    /// The exercise whose folder is the current one.
    inside: Option<String>,
}

impl Desk {
    /// `exercises/` in the current folder, unless we are already in it or in one of its folders.
    pub fn find() -> Self {
        let current = std::env::current_dir().unwrap_or_default();
        let (root, inside) = if Path::new(FOLDER).is_dir() {
            (FOLDER, None)
        } else if current.ends_with(FOLDER) {
            ("", None)
        } else if current.parent().is_some_and(|parent| parent.ends_with(FOLDER)) {
            ("..", current.file_name().map(|name| name.to_string_lossy().into_owned()))
        } else {
            (FOLDER, None)
        };
        Self { root: root.into(), inside }
    }

    fn is_inside(&self, exercise: &Exercise) -> bool {
        self.inside.as_ref() == Some(&exercise.name)
    }

    pub fn folder(&self, exercise: &Exercise) -> PathBuf {
        if self.is_inside(exercise) { PathBuf::new() } else { self.root.join(&exercise.name) }
    }

    pub fn shaders(&self, exercise: &Exercise) -> ShaderFiles {
        ShaderFiles::pair(&self.folder(exercise).join(&exercise.name))
    }

    /// A scene to play with. It has no say in the check.
    pub fn scene(&self, exercise: &Exercise) -> PathBuf {
        self.folder(exercise).join("scene.toml")
    }

    /// Where `#include "../include/…"` leads from an exercise's folder.
    pub fn includes(&self) -> PathBuf {
        self.root.join(INCLUDES)
    }

    pub fn is_started(&self, exercise: &Exercise) -> bool {
        self.shaders(exercise).paths().any(|file| !output::is_unused(file))
    }

    /// The exercise whose folder we are in, or else the one whose shaders were saved last.
    pub fn current<'a>(&self, all: &'a [Exercise]) -> Option<&'a Exercise> {
        let saved = |exercise: &&Exercise| {
            let shaders = self.shaders(exercise);
            shaders.paths().filter_map(|file| file.metadata().ok()?.modified().ok()).max()
        };
        let started = all.iter().filter(|exercise| self.is_started(exercise));
        all.iter().find(|exercise| self.is_inside(exercise)).or_else(|| started.max_by_key(saved))
    }

    /// Writes those of the exercise's files that are not there, and returns them.
    pub fn start(&self, exercise: &Exercise) -> Result<Vec<PathBuf>> {
        let (start, own) = (exercise.start(), self.shaders(exercise));
        let shaders = start.paths().zip(own.paths());
        let mut copies: Vec<_> = shaders.map(|(from, to)| (from.into(), to.into())).collect();
        copies.push((exercise.scene_files().swap_remove(0), self.scene(exercise)));
        // The shaders would find the built-in includes, but the student could not read those.
        for include in SHADERS.get_dir(INCLUDES).into_iter().flat_map(|folder| folder.files()) {
            copies.push((Path::new(BUILT_IN).join(include.path()), self.root.join(include.path())));
        }
        let mut written = Vec::new();
        for (from, to) in copies {
            if output::create(&to, &Files::default().read(&from, MIB)?)? {
                written.push(to);
            }
        }
        Ok(written)
    }
}
