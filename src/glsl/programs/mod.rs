//! From the files that the user names to the shaders in them, and the programs that these make.

mod pairing;
mod parts;

use std::path::{Path, PathBuf};

use super::Stage;
use super::host_file::{self, Contents, Host};
use super::outline::Outline;
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, beside};
use crate::base::message;
use crate::base::platform;
pub(crate) use pairing::{FoundProgram, Programs};
use parts::EmbeddedKey;
pub(crate) use parts::Parts;

/// A script that a page loads is taken for a library, such as three.js, if it is larger than this.
const OWN_SCRIPT_LIMIT: u64 = 200_000;

/// A message lists at most this many missing files.
const MOST_LISTED: usize = 8;

/// A file of GLSL, or one shader of a host file.
#[derive(Clone, Debug)]
pub(crate) struct Found {
    pub path: PathBuf,
    /// `None` if neither its name nor its text tells.
    pub stage: Option<Stage>,
    pub parts: Parts,
    /// The line of the file where it starts.
    pub line: usize,
    /// The user named this very file, and it holds nothing else.
    #[cfg(any(feature = "tool", target_family = "wasm"))]
    pub is_given: bool,
    text: String,
}

impl Found {
    /// Its variable's name in a host file, or else its file's.
    pub fn name(&self) -> String {
        match &self.parts.embedded {
            Some(key) => key.name.clone(),
            None => self.path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        }
    }

    fn outline(&self) -> Outline<'_> {
        Outline::of(&self.text)
    }
}

#[derive(Default)]
pub(crate) struct Search {
    pub shaders: Vec<Found>,
    pub messages: Vec<Diagnostic>,
}

impl Search {
    /// Finds the shaders in each file. A file that comes with a stage gives only that stage.
    pub fn of<'a>(
        files: &Files,
        given: impl IntoIterator<Item = (&'a Path, Option<Stage>)>,
    ) -> Result<Self> {
        let (mut search, mut empty_hosts) = (Self::default(), Vec::new());
        for (path, stage) in given {
            let before = search.shaders.len();
            let names = search.add(files, path, stage, true)?;
            match (search.shaders.len() > before, stage) {
                (true, _) => {}
                (false, None) => empty_hosts.push((path, names)),
                (false, Some(stage)) => {
                    let stage = stage.to_string();
                    return Err(Error::in_file(path, message::NoShaderOfStage { stage }));
                }
            }
        }
        if search.shaders.is_empty() {
            for (path, names) in &empty_hosts {
                search.follow(files, path, names);
            }
        } else {
            let unused = |path| Diagnostic::note(message::HostUnused).in_file(path);
            search.messages.extend(empty_hosts.iter().map(|(path, _)| unused(path)));
        }
        match empty_hosts.first().filter(|_| search.shaders.is_empty()) {
            Some((path, names)) => Err(no_shader(path, names)),
            None => Ok(search),
        }
    }

    /// Adds the shaders in `path`, and gives the files that it names.
    fn add(
        &mut self,
        files: &Files,
        path: &Path,
        wanted: Option<Stage>,
        is_given: bool,
    ) -> Result<Vec<String>> {
        let named = wanted.or(Stage::of_path(path));
        let text = match host_file::read(files, path) {
            Ok(Contents::Host(host)) => return Ok(self.add_host(path, host, wanted)),
            Ok(Contents::Shader(text)) => text,
            // Loading reports it, and a window then waits for the file to be fixed.
            Err(_)
                if is_given
                    && named.is_some()
                    && platform::exists(path)
                    && !host_file::is_host_name(path) =>
            {
                String::new()
            }
            Err(error) => return Err(error),
        };
        let stage = named.or_else(|| Outline::of(&text).stage(None));
        let parts = Parts::default();
        self.shaders.push(Found {
            path: path.into(),
            stage,
            parts,
            line: 1,
            #[cfg(any(feature = "tool", target_family = "wasm"))]
            is_given,
            text,
        });
        Ok(Vec::new())
    }

    fn add_host(&mut self, path: &Path, host: Host, wanted: Option<Stage>) -> Vec<String> {
        for (at, shader) in host.shaders.iter().enumerate() {
            let of_stage = |all: &[host_file::Embedded]| {
                all.iter().filter(|other| other.stage == shader.stage).count()
            };
            let (index, count) = (of_stage(&host.shaders[..at]), of_stage(&host.shaders));
            let embedded = Some(EmbeddedKey { name: shader.name.clone(), index, count });
            let text = shader.source.text();
            let first = (1..=text.lines().count()).find_map(|line| shader.source.origin(line));
            self.shaders.extend(wanted.is_none_or(|stage| stage == shader.stage).then(|| Found {
                path: path.into(),
                stage: Some(shader.stage),
                parts: Parts { embedded, libraries: Vec::new() },
                line: first.map_or(1, |origin| origin.line),
                #[cfg(any(feature = "tool", target_family = "wasm"))]
                is_given: false,
                text: text.to_owned(),
            }));
        }
        let warning = Diagnostic::warning(message::OtherStagesLeftOut).in_file(path);
        if host.has_other_stages && !self.messages.contains(&warning) {
            self.messages.push(warning);
        }
        host.file_names
    }

    /// Takes the shaders of the files that a program without any of its own loads.
    fn follow(&mut self, files: &Files, host: &Path, names: &[String]) {
        let mut taken: Vec<String> = Vec::new();
        for name in names {
            let path = beside(host, name);
            let is_own = platform::file_size(&path).is_some_and(|size| size <= OWN_SCRIPT_LIMIT);
            let before = self.shaders.len();
            if is_own && self.shaders.iter().all(|found| found.path != path) {
                if let Err(error) = self.add(files, &path, None, false) {
                    self.messages.extend(error.into_warnings());
                }
                self.shaders.retain(|found| found.stage.is_some());
            }
            taken.extend((self.shaders.len() > before).then(|| name.clone()));
        }
        if !taken.is_empty() {
            let note = message::ShadersFromNamedFiles { names: taken.join(", ") };
            self.messages.push(Diagnostic::note(note).in_file(host));
        }
    }
}

fn no_shader(path: &Path, names: &[String]) -> Error {
    let is_missing = |name: &&str| !name.ends_with(".js") && !platform::exists(&beside(path, name));
    let missing: Vec<&str> =
        names.iter().map(String::as_str).filter(is_missing).take(MOST_LISTED).collect();
    if missing.is_empty() {
        Error::in_file(path, message::NoShaderInHost)
    } else {
        Error::in_file(path, message::NamedShadersMissing { names: missing.join(", ") })
    }
}
