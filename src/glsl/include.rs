//! `#include "file"`, which GLSL lacks: the file is pasted in before the driver sees the text.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::course_includes;
use super::source::{Origin, Source};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{BUILT_IN, Files, INCLUDES, MIB, beside};
use crate::base::message::{self, Message};

/// The most text that one stage may have, includes and all.
pub(crate) const SOURCE_LIMIT: u64 = MIB;
const DEPTH_LIMIT: usize = 32;

/// Reads the shader at `path` with all that it includes.
pub(crate) fn load(files: &Files, path: &Path) -> Result<Source> {
    paste_into(files, &Source::from_text(path, &files.read_text(path, SOURCE_LIMIT)?))
}

/// `source` with all that it includes.
pub(crate) fn paste_into(files: &Files, source: &Source) -> Result<Source> {
    let mut paster = Paster {
        files,
        source: Source::empty(source.root.clone()),
        read: HashMap::new(),
        open: Vec::new(),
        bytes: 0,
    };
    paster.paste(source)?;
    Ok(paster.source)
}

struct Paster<'a> {
    files: &'a Files,
    source: Source,
    read: HashMap<PathBuf, Arc<Source>>,
    /// The chain of files being pasted, outermost first.
    open: Vec<PathBuf>,
    /// Counts `#include` lines too, or files of nothing else could multiply without bound.
    bytes: usize,
}

impl Paster<'_> {
    fn paste(&mut self, file: &Source) -> Result {
        self.open.push(file.path().to_owned());
        let mut in_comment = false;
        for (number, line) in (1..).zip(file.text().lines()) {
            let Some(origin) = file.origin(number).cloned() else {
                self.source.push_line(line, None);
                continue;
            };
            self.bytes += line.len() + 1;
            if self.bytes as u64 > SOURCE_LIMIT + 1 {
                return Err(Error::in_file(self.source.path(), message::ShaderTooLong));
            }
            match include_argument(line).filter(|_| !in_comment) {
                Some(argument) => {
                    let (name, rest) = file_name(argument)
                        .ok_or_else(|| fault(&origin, message::IncludeWithoutName))?;
                    let included = self.find(name, &origin)?;
                    self.paste(&included)?;
                    // What follows the name may open a comment that runs on.
                    if !rest.trim().is_empty() {
                        self.source.push_line(rest, Some(origin));
                    }
                }
                None => self.source.push_line(line, Some(origin)),
            }
            in_comment = ends_in_comment(line, in_comment);
        }
        self.open.pop();
        Ok(())
    }

    fn find(&mut self, name: &str, origin: &Origin) -> Result<Arc<Source>> {
        let wanted = beside(&origin.file.path, name);
        let Some(path) = [Some(wanted.clone()), built_in(name)]
            .into_iter()
            .flatten()
            .filter(|path| !self.files.is_forbidden(path))
            .find(|path| self.read.contains_key(path) || self.files.exists(path))
        else {
            if self.files.is_forbidden(&wanted) {
                let outside = Diagnostic::error(message::FileOutsideSubmission { file: name });
                return Err(origin.locate(outside, None).into());
            }
            let error = Diagnostic::error(message::IncludeNotFound { file: &wanted });
            let known: Vec<String> =
                course_includes::files().map(|file| format!("../{INCLUDES}/{file}")).collect();
            return Err(origin
                .locate(error.suggest(name, known.iter().map(String::as_str)), None)
                .into());
        };
        if let Some(start) = self.open.iter().position(|open| *open == path) {
            let chain = self.open[start..].iter().chain([&path]);
            let names: Vec<String> = chain.map(|file| file.display().to_string()).collect();
            return Err(fault(origin, message::IncludeCycle { files: names.join(" -> ") }));
        }
        if self.open.len() >= DEPTH_LIMIT {
            return Err(fault(origin, message::IncludesTooDeep { limit: DEPTH_LIMIT }));
        }
        if let Some(file) = self.read.get(&path) {
            return Ok(file.clone());
        }
        let file = Arc::new(Source::from_text(&path, &self.files.read_text(&path, SOURCE_LIMIT)?));
        self.read.insert(path, file.clone());
        Ok(file)
    }
}

/// A shader copied out of the course's tree still finds `../include/…`, in the built-in copy.
fn built_in(name: &str) -> Option<PathBuf> {
    let mut parts = name.rsplit(['/', '\\']);
    let (file, folder) = (parts.next()?, parts.next()?);
    (folder == INCLUDES).then(|| Path::new(BUILT_IN).join(INCLUDES).join(file))
}

/// The text of the shader at `path` for another folder, where only the course's includes are found.
/// Any other include is pasted in.
pub(crate) fn portable_text(files: &Files, path: &Path) -> Result<String> {
    // This finds any cycle, so the recursion below ends.
    load(files, path)?;
    let (mut text, mut in_comment) = (String::new(), false);
    for line in files.read_text(path, SOURCE_LIMIT)?.lines() {
        text += &match include_argument(line).filter(|_| !in_comment).and_then(file_name) {
            Some((name, rest)) => {
                let own = Some(beside(path, name)).filter(|file| files.exists(file));
                let read = |file: &PathBuf| files.read_text(file, SOURCE_LIMIT).ok();
                let stock = built_in(name).as_ref().and_then(read);
                match own.filter(|own| read(own) != stock) {
                    Some(own) => portable_text(files, &own)? + rest,
                    None => {
                        let file = name.rsplit(['/', '\\']).next().unwrap_or(name);
                        format!("#include \"../{INCLUDES}/{file}\"{rest}")
                    }
                }
            }
            None => line.to_owned(),
        };
        text.push('\n');
        in_comment = ends_in_comment(line, in_comment);
    }
    Ok(text)
}

fn fault(origin: &Origin, message: impl Into<Message>) -> Error {
    origin.locate(Diagnostic::error(message), None).into()
}

fn include_argument(line: &str) -> Option<&str> {
    line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include")
}

/// Splits `"name" rest` or `<name> rest`.
fn file_name(argument: &str) -> Option<(&str, &str)> {
    argument.trim_start().strip_prefix(['"', '<'])?.split_once(['"', '>'])
}

/// Whether a `/* */` comment is open after `line`, given whether one was before it.
fn ends_in_comment(mut line: &str, mut in_comment: bool) -> bool {
    loop {
        let marker = line.find(if in_comment { "*/" } else { "/*" });
        match marker {
            Some(at) if in_comment || !line[..at + 1].contains("//") => line = &line[at + 2..],
            _ => return in_comment,
        }
        in_comment = !in_comment;
    }
}
