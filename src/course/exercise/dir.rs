//! The student's `exercises/` folder. It holds plain files only, and no record of progress.

use std::path::{Path, PathBuf};

use super::Exercise;
use crate::base::error::Result;
use crate::base::files::{BUILT_IN, Files, INCLUDES, MIB, names_in};
#[cfg(any(feature = "tool", target_family = "wasm"))]
use crate::base::output;
use crate::glsl::include;
use crate::render::device::{ShaderFiles, Submission};
use crate::scene::export::export;

#[derive(Clone, Debug)]
pub(crate) struct ExerciseDir {
    /// Relative to the current folder, so that messages are short.
    root: PathBuf,
    /// The exercise whose folder is the current one.
    inside: Option<String>,
}

impl ExerciseDir {
    /// `exercises/` in the current folder, unless the current folder is that one or is inside it.
    #[cfg(feature = "tool")]
    pub fn find() -> Self {
        use super::FOLDER;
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

    #[cfg(any(feature = "tool", target_family = "wasm"))]
    pub fn at(root: PathBuf) -> Self {
        Self { root, inside: None }
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    fn is_inside(&self, exercise: &Exercise) -> bool {
        self.inside.as_ref() == Some(&exercise.name)
    }

    pub fn folder(&self, exercise: &Exercise) -> PathBuf {
        if self.is_inside(exercise) { PathBuf::new() } else { self.root.join(&exercise.name) }
    }

    pub fn shaders(&self, exercise: &Exercise) -> ShaderFiles {
        let submission = Some(Submission { folder: self.root.clone(), supplied: None });
        ShaderFiles { submission, ..ShaderFiles::pair(&self.folder(exercise).join(&exercise.name)) }
    }

    /// A scene that the student may change. The check does not read it.
    pub fn scene(&self, exercise: &Exercise) -> PathBuf {
        self.folder(exercise).join("scene.toml")
    }

    /// Where `#include "../include/…"` leads from an exercise's folder.
    pub fn includes(&self) -> PathBuf {
        self.root.join(INCLUDES)
    }

    #[cfg(feature = "tool")]
    pub fn is_started(&self, exercise: &Exercise) -> bool {
        self.shaders(exercise).paths().any(|file| !output::is_unused(file))
    }

    /// The exercise whose folder is the current one, or else the one whose shaders were saved last.
    #[cfg(feature = "tool")]
    pub fn current<'a>(&self, all: &'a [Exercise]) -> Option<&'a Exercise> {
        let saved = |exercise: &&Exercise| {
            let shaders = self.shaders(exercise);
            shaders.paths().filter_map(|file| file.metadata().ok()?.modified().ok()).max()
        };
        let started = all.iter().filter(|exercise| self.is_started(exercise));
        all.iter().find(|exercise| self.is_inside(exercise)).or_else(|| started.max_by_key(saved))
    }

    /// Writes those of the exercise's files that are not there, and returns them.
    #[cfg(any(feature = "tool", target_family = "wasm"))]
    pub fn start(&self, exercise: &Exercise) -> Result<Vec<PathBuf>> {
        let mut written = Vec::new();
        for (path, bytes) in self.starting_files(exercise)? {
            if output::create(&path, &bytes)? {
                written.push(path);
            }
        }
        Ok(written)
    }

    /// Each file that a student starts with, and its contents.
    pub fn starting_files(&self, exercise: &Exercise) -> Result<Vec<(PathBuf, Vec<u8>)>> {
        let (files, mut copies) = (Files::default(), Vec::new());
        for (from, to) in exercise.start.paths().zip(self.shaders(exercise).paths()) {
            copies.push((to.to_owned(), include::portable_text(&files, from)?.into_bytes()));
        }
        let scene = export(&exercise.scenes[0], &assets_folder(0))?;
        copies.push((self.scene(exercise), scene.text.into_bytes()));
        let assets = self.folder(exercise).join(assets_folder(0));
        copies.extend(scene.assets.into_iter().map(|(path, bytes)| (assets.join(path), bytes)));
        // The shaders would find the built-in includes, but the student could not read those.
        let includes = Path::new(BUILT_IN).join(INCLUDES);
        for name in names_in(&includes) {
            copies.push((self.includes().join(&name), files.read(&includes.join(name), MIB)?));
        }
        Ok(copies)
    }
}

/// Where the models and textures of the scene with this index go, inside an exercise's folder.
pub(super) fn assets_folder(scene: usize) -> String {
    format!("assets/scene-{}", scene + 1)
}
