//! Messages for the user: what is wrong, where, and how to fix it.

use std::fmt;
use std::path::{Path, PathBuf};

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::base::command;
use crate::base::message::{self, Language, Message, text};
use crate::base::platform::{self, IS_BROWSER};

/// The result of anything that a user's file, flag or driver can make fail.
pub type Result<T = (), E = Error> = std::result::Result<T, E>;

/// One or more faults, each with its file and cause. Printing it gives compiler-style messages.
#[derive(Clone, Debug, PartialEq)]
pub struct Error(pub(crate) Vec<Diagnostic>);

impl Error {
    /// A fault that belongs to no file.
    pub(crate) fn new(message: impl Into<Message>) -> Self {
        Diagnostic::error(message).into()
    }

    /// A fault of a file as a whole.
    pub(crate) fn in_file(file: &Path, message: impl Into<Message>) -> Self {
        Diagnostic::error(message).in_file(file).into()
    }

    /// What the first fault says, without its place or its remedy.
    #[cfg(not(target_family = "wasm"))]
    pub(crate) fn first_message(&self) -> Message {
        self.0.first().map_or(Message::Verbatim(String::new()), |fault| fault.message.clone())
    }

    /// The same messages, for faults that the program can go on after.
    pub(crate) fn into_warnings(self) -> impl Iterator<Item = Diagnostic> {
        self.0.into_iter().map(|fault| Diagnostic { severity: Severity::Warning, ..fault })
    }

    /// Adds the remedy to the last message.
    pub(crate) fn help(mut self, help: impl Into<Message>) -> Self {
        if let Some(last) = self.0.last_mut() {
            last.help = Some(help.into());
        }
        self
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(vec![diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let messages: Vec<String> = self.0.iter().map(ToString::to_string).collect();
        f.write_str(&messages.join("\n"))
    }
}

impl std::error::Error for Error {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Severity {
    Error,
    Warning,
    Note,
}

impl Severity {
    /// For programs to read, so it is the same in every language.
    #[cfg(any(feature = "tool", target_family = "wasm"))]
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Note => "note",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Diagnostic {
    pub severity: Severity,
    pub message: Message,
    pub file: Option<PathBuf>,
    pub place: Option<Place>,
    pub help: Option<Message>,
    /// Set if it is about a mistake in the lighting of a shader that compiles.
    pub finding: Option<Box<FindingDetails>>,
}

/// What a finding has that other messages lack.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FindingDetails {
    /// Such as `not-unit`. It is also the heading of its section in [`FINDINGS_PAGE`].
    pub code: &'static str,
    /// The lines that take part, besides the diagnostic's own.
    pub further_places: Vec<(PathBuf, Place)>,
}

/// The page of the book that explains each finding.
pub(crate) const FINDINGS_PAGE: &str = "findings";

/// Stands for the code of a message that is not a finding, where a program expects one.
#[cfg(feature = "tool")]
pub(crate) const GENERAL_CODE: &str = "general";

/// A line of a file, with its text for the excerpt.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Place {
    /// Counted from 1.
    pub line: usize,
    /// The whole line, without its ending.
    pub text: String,
    /// Byte offset into `text`, where the fault is known that closely.
    pub column: Option<usize>,
}

impl Place {
    /// The line of `text` that holds the byte `offset`.
    pub fn at_offset(text: &str, offset: usize) -> Self {
        let offset = text.floor_char_boundary(offset);
        let start = text[..offset].rfind('\n').map_or(0, |newline| newline + 1);
        Self {
            line: text[..start].matches('\n').count() + 1,
            text: text[start..].lines().next().unwrap_or("").to_owned(),
            column: Some(offset - start),
        }
    }

    /// The column where the underline starts, in letters and counted from 1.
    #[cfg(feature = "tool")]
    pub fn first_letter(&self) -> usize {
        self.text[..self.span().start].chars().count() + 1
    }

    /// The bytes to underline: the word at `column`, or else the line without its indentation.
    fn span(&self) -> std::ops::Range<usize> {
        let text = self.text.trim_end();
        let Some(column) = self.column else {
            return text.len() - text.trim_start().len()..text.len();
        };
        let start = text.floor_char_boundary(column);
        let rest = text[start..].trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        start..text.len() - rest.len()
    }
}

impl Diagnostic {
    pub fn new(severity: Severity, message: impl Into<Message>) -> Self {
        let message = message.into();
        Self { severity, help: message.help(), message, file: None, place: None, finding: None }
    }

    pub fn error(message: impl Into<Message>) -> Self {
        Self::new(Severity::Error, message)
    }

    pub fn warning(message: impl Into<Message>) -> Self {
        Self::new(Severity::Warning, message)
    }

    pub fn note(message: impl Into<Message>) -> Self {
        Self::new(Severity::Note, message)
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The code of a finding. Other messages have none.
    pub fn code(&self) -> Option<&'static str> {
        self.finding.as_ref().map(|finding| finding.code)
    }

    /// Each line that takes part, the likeliest cause first.
    pub fn places(&self) -> impl Iterator<Item = (&Path, &Place)> {
        let further = self.finding.iter().flat_map(|finding| &finding.further_places);
        let first = self.file.as_deref().zip(self.place.as_ref());
        first.into_iter().chain(further.map(|(file, place)| (file.as_path(), place)))
    }

    /// An entry of the list `findings` that `check --json` prints.
    #[cfg(feature = "tool")]
    pub fn to_json(&self) -> serde_json::Value {
        let place = |file: &Path, line: usize| serde_json::json!({ "file": file.display().to_string(), "line": line });
        let places: Vec<_> = match (&self.file, &self.place) {
            // A fault of a whole file is put at its first line.
            (Some(file), None) => vec![place(file, 1)],
            _ => self.places().map(|(file, at)| place(file, at.line)).collect(),
        };
        serde_json::json!({
            "code": self.code().unwrap_or(GENERAL_CODE),
            "level": self.severity.name(),
            "message": self.message.to_string(),
            "places": places,
        })
    }

    pub fn in_file(self, file: &Path) -> Self {
        Self { file: Some(file.to_owned()), ..self }
    }

    pub fn at(self, file: &Path, place: Place) -> Self {
        Self { place: Some(place), ..self.in_file(file) }
    }

    pub fn help(self, help: impl Into<Message>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Suggests the candidate that `word` is probably a misspelling of, if there is one.
    pub fn suggest<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match misspelled(word, candidates) {
            Some(name) => self.help(message::DidYouMean { name }),
            None => self,
        }
    }

    /// The short form, `file:line: message`, with the remedy on a second line.
    fn write_without_excerpt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, &self.place) {
            (Some(file), Some(place)) => write!(f, "{}:{}: ", file.display(), place.line)?,
            (Some(file), None) => write!(f, "{}: ", file.display())?,
            (None, _) => {}
        }
        write!(f, "{}", self.message)?;
        self.help.iter().try_for_each(|help| write!(f, "\n{}: {help}", text(message::LevelHelp)))
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A page marks the line in its editor. Without the code for excerpts, the download is smaller.
        if IS_BROWSER {
            return self.write_without_excerpt(f);
        }
        let level = match self.severity {
            Severity::Error => Level::ERROR.with_name(text(message::LevelError)),
            Severity::Warning => Level::WARNING.with_name(text(message::LevelWarning)),
            Severity::Note => Level::NOTE.with_name(text(message::LevelNote)),
        };
        let mut title = level.secondary_title(self.message.to_string());
        if let Some(code) = self.code() {
            title = title.id(code);
        }
        let mut group = Group::with_title(title);
        for (index, (file, place)) in self.places().enumerate() {
            let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
            let excerpt = Snippet::source(&place.text).line_start(place.line);
            let excerpt = excerpt.path(file.display().to_string());
            group = group.element(excerpt.annotation(kind.span(place.span())));
        }
        if let (Some(file), None) = (&self.file, &self.place) {
            group = group.element(Origin::path(file.display().to_string()));
        }
        if let Some(help) = &self.help {
            group = group
                .element(Level::HELP.with_name(text(message::LevelHelp)).message(help.to_string()));
        }
        if let Some(code) = self.code() {
            let level = Level::HELP.with_name(text(message::LevelRead));
            group = group.element(level.message(where_to_read(code)));
        }
        f.write_str(&Renderer::plain().render(&[group]))
    }
}

/// The section about `code`, in the course's folder that the user is in. Outside such a folder
/// there is no file to name, so the words say how to get the book.
fn where_to_read(code: &str) -> String {
    let language = Language::current();
    let edition = if language == Language::english() { "" } else { language.code() };
    let page = |folder: PathBuf, extension: &str| {
        folder.join(edition).join(FINDINGS_PAGE).with_extension(extension)
    };
    let depth = std::env::current_dir().map_or(0, |folder| folder.ancestors().count());
    let tops = (0..depth).map(|levels| PathBuf::from_iter(vec![".."; levels]));
    let mut pages = tops
        .filter(|top| platform::is_folder(&top.join("shaders")))
        .map(|top| page(top.join("docs"), "md"));
    match pages.find(|page| platform::is_file(page)) {
        Some(page) => format!("{}#{code}", page.display()),
        None => text(message::ReadInNewBook {
            command: command::tool("book book"),
            section: format!("{}#{code}", page("book".into(), "html").display()),
        }),
    }
}

/// The candidate that is the fewest edits away from `word`, however far that is.
pub(crate) fn nearest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    candidates.into_iter().min_by_key(|name| edit_distance(word, name))
}

/// The nearest candidate, if it is so near that `word` is probably a misspelling of it.
pub(crate) fn misspelled<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    // One letter in three may be wrong, and one in a shorter word.
    let allowed_edits = (word.len() / 3).max(1);
    nearest(word, candidates).filter(|name| edit_distance(word, name) <= allowed_edits)
}

fn edit_distance(a: &str, b: &str) -> usize {
    // The distance takes quadratic time, and no real name is this long.
    const MAX_LETTERS: usize = 64;
    let head = |name: &str| name.chars().take(MAX_LETTERS).collect::<String>().to_lowercase();
    strsim::osa_distance(&head(a), &head(b))
}
