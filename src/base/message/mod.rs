//! Words for the user, as typed values.
//!
//! The wording is in Fluent catalogues: a folder for each language beside this file, with a file
//! for each area. The build script makes a struct of each English entry. From
//!
//! ```text
//! file-too-large = the file has { $size } bytes, and the limit is { $limit } MiB
//!     .help = make the file smaller
//! ```
//!
//! it makes `message::FileTooLarge { size, limit }`, which converts into a [`Message`]. So a
//! misspelt name, a missing placeholder and an unused entry are all found by the compiler. A
//! `Diagnostic` takes its remedy from `.help`. In a catalogue, write a brace as `{"{"}`.
//! Errors, warnings and notes begin in lower case and end without a full stop, as a compiler's do.

mod argument;
mod language;

use std::fmt;

use argument::Argument;
pub(crate) use generated::*;
pub(crate) use language::Language;

#[cfg_attr(
    not(all(feature = "tool", target_os = "linux")),
    allow(
        dead_code,
        reason = "other builds show only some messages; the tool's on Linux checks all"
    )
)]
mod generated {
    use super::{Argument, CatalogueEntry, Message};

    include!(concat!(env!("OUT_DIR"), "/messages.rs"));

    pub(super) const ALL_CATALOGUES: &[(&str, &[(&str, &str)])] = CATALOGUES;
}

/// Each generated type implements this. If it had its own `From` for [`Message`] instead, the
/// compiler would count that as a use, and would never report an unused message.
pub(crate) trait CatalogueEntry {
    fn into_message(self) -> Message;
}

impl<T: CatalogueEntry> From<T> for Message {
    fn from(entry: T) -> Self {
        entry.into_message()
    }
}

/// Something to tell the user. It is put into words only when it is shown.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Message {
    Entry(Box<Entry>),
    /// A text from a lesson file or an exercise. It is translated if a catalogue has that very text,
    /// so a lecturer's own stays as it was written.
    Authored(String),
    /// Words that are not ours, such as a driver's log.
    Verbatim(String),
}

/// An entry of the catalogues, with the values of its placeholders.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    /// The same in every language.
    file: &'static str,
    id: &'static str,
    part: Part,
    arguments: Vec<(&'static str, Argument)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Part {
    Value { has_help: bool },
    Help,
}

impl Message {
    fn entry(
        file: &'static str,
        id: &'static str,
        has_help: bool,
        arguments: Vec<(&'static str, Argument)>,
    ) -> Self {
        Self::Entry(Box::new(Entry { file, id, part: Part::Value { has_help }, arguments }))
    }

    /// The remedy that the catalogue gives with this message.
    pub fn help(&self) -> Option<Self> {
        match self {
            Self::Entry(entry) if entry.part == (Part::Value { has_help: true }) => {
                Some(Self::Entry(Box::new(Entry { part: Part::Help, ..Entry::clone(entry) })))
            }
            _ => None,
        }
    }

    /// Whether it is an entry of the catalogue with this name.
    pub fn is_from(&self, catalogue: &str) -> bool {
        matches!(self, Self::Entry(entry) if entry.file == catalogue)
    }

    /// In English where `language` lacks the entry.
    pub fn in_language(&self, language: Language) -> String {
        let entry = match self {
            Self::Entry(entry) => entry,
            Self::Authored(text) => {
                let id = format!("text-{:08x}", crc32fast::hash(text.as_bytes()));
                let translated = language.format("lessons", &id, None, &Default::default());
                return translated.unwrap_or_else(|| text.clone());
            }
            Self::Verbatim(text) => return text.clone(),
        };
        let arguments =
            entry.arguments.iter().map(|(name, value)| (*name, value.to_fluent(language)));
        let arguments = arguments.collect();
        let attribute = (entry.part == Part::Help).then_some("help");
        [language, Language::english()]
            .into_iter()
            .find_map(|language| language.format(entry.file, entry.id, attribute, &arguments))
            .unwrap_or_else(|| entry.id.to_owned())
    }
}

/// A lesson's or an exercise's `text` in the current language.
pub(crate) fn authored(text: &str) -> String {
    Message::Authored(text.to_owned()).to_string()
}

/// The words of `message` in the current language.
pub(crate) fn text(message: impl Into<Message>) -> String {
    message.into().to_string()
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.in_language(Language::current()))
    }
}
