//! Where a stage's text is, when it is not simply one whole file.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::base::error::{Error, Result};
use crate::base::files::Files;
use crate::base::message;
use crate::glsl::combine::combine;
use crate::glsl::host_file::{self, Contents};
use crate::glsl::source::Source;
use crate::glsl::{Stage, include};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Deserialize, Serialize)]
pub(crate) struct Parts {
    /// Set if the stage's file is a host file.
    pub embedded: Option<EmbeddedKey>,
    /// More files of the stage, which have no `main`.
    pub libraries: Vec<PathBuf>,
}

/// Finds a shader again after its host file was edited.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Deserialize, Serialize)]
pub(crate) struct EmbeddedKey {
    pub name: String,
    /// Its place among the file's shaders of its stage, and their number. If the name is gone and
    /// the number is the same, the shader was renamed.
    pub index: usize,
    pub count: usize,
}

impl Parts {
    /// Reads the stage whose `main` is in `path`, with its includes.
    pub fn load(&self, files: &Files, path: &Path, stage: Stage) -> Result<Source> {
        // All are read whatever happens, so that all are watched.
        let libraries: Vec<_> =
            self.libraries.iter().map(|library| include::load(files, library)).collect();
        let main = match &self.embedded {
            Some(key) => key.load(files, path, stage)?,
            None => include::load(files, path)?,
        };
        if libraries.is_empty() {
            Ok(main)
        } else {
            combine(libraries.into_iter().collect::<Result<_>>()?, main, stage)
        }
    }
}

impl EmbeddedKey {
    fn load(&self, files: &Files, path: &Path, stage: Stage) -> Result<Source> {
        let mut shaders = match host_file::read(files, path)? {
            Contents::Host(host) => host.shaders,
            Contents::Shader(_) => Vec::new(),
        };
        shaders.retain(|shader| shader.stage == stage);
        let renamed = shaders.get(self.index).filter(|_| shaders.len() == self.count);
        let shader =
            shaders.iter().find(|shader| shader.name == self.name).or(renamed).ok_or_else(
                || Error::in_file(path, message::EmbeddedShaderGone { name: &self.name }),
            )?;
        shader.check()?;
        include::paste_into(files, &shader.source)
    }
}
