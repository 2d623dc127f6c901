//! The files that a program is built from.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::base::files::{BUILT_IN, Files};
use crate::glsl::Stage;
use crate::glsl::programs::{Found, Parts};
use crate::glsl::source::Source;

/// A stage with no file is the fixed pipeline's.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Deserialize, Serialize)]
pub(crate) struct ShaderFiles {
    pub vertex: Option<PathBuf>,
    pub fragment: Option<PathBuf>,
    /// For each stage, which part of its file it is, and its other files.
    #[serde(default)]
    pub parts: [Parts; 2],
    /// Set if the files are a student's answer to an exercise.
    pub submission: Option<Submission>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Deserialize, Serialize)]
pub(crate) struct Submission {
    /// The answer may read nothing outside this folder.
    pub folder: PathBuf,
    /// The file of a stage that the course supplies, which lies outside it.
    pub supplied: Option<PathBuf>,
}

impl ShaderFiles {
    pub fn new(vertex: PathBuf, fragment: PathBuf) -> Self {
        Self { vertex: Some(vertex), fragment: Some(fragment), ..Self::default() }
    }

    /// These files, with `shaders` in place of the stages that they are for.
    pub fn with<'a>(mut self, shaders: impl Iterator<Item = &'a Found>) -> Self {
        for shader in shaders {
            let Some(stage) = shader.stage else { continue };
            *self.stage_mut(stage) = Some(shader.path.clone());
            self.parts[stage as usize] = shader.parts.clone();
        }
        self
    }

    /// `stem.vert` and `stem.frag`.
    pub fn pair(stem: &Path) -> Self {
        Self::new(stem.with_added_extension("vert"), stem.with_added_extension("frag"))
    }

    /// One of the built-in pairs in `shaders/lab/`.
    pub fn of_lab(name: &str) -> Self {
        Self::pair(&Path::new(BUILT_IN).join("lab").join(name))
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.vertex.iter().chain(&self.fragment).map(PathBuf::as_path)
    }

    pub fn stage(&self, stage: Stage) -> Option<&Path> {
        match stage {
            Stage::Vertex => self.vertex.as_deref(),
            Stage::Fragment => self.fragment.as_deref(),
        }
    }

    pub fn stage_mut(&mut self, stage: Stage) -> &mut Option<PathBuf> {
        match stage {
            Stage::Vertex => &mut self.vertex,
            Stage::Fragment => &mut self.fragment,
        }
    }

    /// Reads one stage with its includes, if the stage has a file.
    pub fn load(&self, files: &Files, stage: Stage) -> Result<Option<Source>> {
        let Some(path) = self.stage(stage) else { return Ok(None) };
        let parts = &self.parts[stage as usize];
        let source = match &self.submission {
            Some(Submission { folder, supplied }) if supplied.as_deref() != Some(path) => {
                parts.load(&files.confined_to(folder), path, stage)?
            }
            _ => parts.load(files, path, stage)?,
        };
        Ok(Some(source))
    }
}
