//! GLSL text that remembers which file and line each of its lines came from.
//!
//! Mesa ignores the file number of `#line`, so messages go through this map instead.

use std::any::Any;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use crate::base::error::{Diagnostic, Place};

/// A file as the user wrote it.
#[derive(Debug, PartialEq)]
pub(crate) struct SourceFile {
    pub path: Box<Path>,
    pub lines: Vec<String>,
}

impl SourceFile {
    pub fn new(path: &Path, text: &str) -> Arc<Self> {
        Arc::new(Self { path: path.into(), lines: text.lines().map(str::to_owned).collect() })
    }
}

/// A line of a user's file.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    pub file: Arc<SourceFile>,
    /// Counted from 1.
    pub line: usize,
}

/// Compares one line, not two whole files: comparing sources must take linear time.
impl PartialEq for Origin {
    fn eq(&self, other: &Self) -> bool {
        (self.line, &self.file.path, self.text()) == (other.line, &other.file.path, other.text())
    }
}

impl Origin {
    /// The line as the user wrote it.
    pub fn text(&self) -> &str {
        self.file.lines.get(self.line - 1).map_or("", String::as_str)
    }

    pub fn locate(&self, diagnostic: Diagnostic, column: Option<usize>) -> Diagnostic {
        let place = Place { line: self.line, text: self.text().to_owned(), column };
        diagnostic.at(&self.file.path, place)
    }
}

/// One stage's text, with includes pasted in and perhaps rewritten.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    /// The file that the user named.
    pub root: Arc<SourceFile>,
    text: String,
    /// For each line of `text`; `None` where the line is ours.
    origins: Vec<Option<Origin>>,
    /// The tokens and the syntax tree of `text`. Clones share it, and an edit starts a new one.
    cache: Arc<OnceLock<Box<dyn Any + Send + Sync>>>,
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        self.root == other.root && self.text == other.text && self.origins == other.origins
    }
}

impl Source {
    /// No lines yet.
    pub fn empty(root: Arc<SourceFile>) -> Self {
        Self { root, text: String::new(), origins: Vec::new(), cache: Arc::default() }
    }

    /// One file's text, with any `#include` left as it is.
    pub fn from_text(path: &Path, text: &str) -> Self {
        let file = SourceFile::new(path, text);
        let mut source = Self::empty(file.clone());
        for (index, line) in file.lines.iter().enumerate() {
            source.push_line(line, Some(Origin { file: file.clone(), line: index + 1 }));
        }
        source
    }

    /// Appends `text` and a line ending. Each line in it is attributed to `origin`.
    pub fn push_line(&mut self, text: &str, origin: Option<Origin>) {
        self.cache = Arc::default();
        self.text.push_str(text);
        self.text.push('\n');
        self.origins.extend(std::iter::repeat_n(origin, text.matches('\n').count() + 1));
    }

    /// The same lines with other text in them.
    pub fn with_text(&self, text: String) -> Self {
        Self { root: self.root.clone(), text, origins: self.origins.clone(), cache: Arc::default() }
    }

    /// Where the front end keeps its results. It chooses their type, since it builds on this module.
    pub(super) fn cache<T: Any + Default + Send + Sync>(&self) -> &T {
        let kept = self.cache.get_or_init(|| Box::new(T::default()));
        kept.downcast_ref().expect("only the front end has a cache here")
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn path(&self) -> &Path {
        &self.root.path
    }

    /// Where `line` of [`Self::text`], counted from 1, came from.
    pub fn origin(&self, line: usize) -> Option<&Origin> {
        self.origins.get(line.checked_sub(1)?)?.as_ref()
    }

    /// Points `diagnostic` at the user's own file and line for `line` of [`Self::text`].
    /// `column` is a byte offset into that line, and is kept if the line is still the user's.
    pub fn locate(&self, diagnostic: Diagnostic, line: usize, column: Option<usize>) -> Diagnostic {
        let Some(origin) = self.origin(line) else {
            return diagnostic.in_file(self.path());
        };
        let ours = self.text.lines().nth(line - 1).unwrap_or("");
        origin
            .locate(diagnostic, column.and_then(|column| same_column(ours, origin.text(), column)))
    }
}

/// The place in `theirs` that is `column` in `ours`, if `theirs` contains `ours`, or if the two
/// differ only in their spaces up to there.
fn same_column(ours: &str, theirs: &str, column: usize) -> Option<usize> {
    if ours == theirs {
        return Some(column);
    }
    // In a host file, the line stands between quotation marks.
    if let Some(start) = theirs.find(ours.trim()) {
        return Some(start + column.saturating_sub(ours.len() - ours.trim_start().len()));
    }
    let mut visible = theirs.char_indices().filter(|(_, c)| c.is_ascii_graphic());
    let mut end = 0;
    for (at, character) in ours.char_indices().filter(|(_, c)| c.is_ascii_graphic()) {
        if at > column {
            break;
        }
        let (their_at, _) = visible.next().filter(|&(_, other)| other == character)?;
        end = their_at + usize::from(at < column);
    }
    Some(end)
}
