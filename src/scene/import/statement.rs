//! The lines, words and numbers of the text formats.
//!
//! The scanning is plain loops over bytes because students run debug builds, where iterator
//! adapters cost several times as much.

use std::borrow::Cow;
use std::path::Path;

use super::parsed::check_float;
use crate::base::error::{Diagnostic, Error, Place, Result};
use crate::base::files::Files;
use crate::base::message::{self, Message};
use crate::base::text::Blocks;

/// A line, joined with those that continue it, and read a word at a time.
pub(super) struct Statement<'a> {
    path: &'a Path,
    line: usize,
    text: &'a str,
    /// Where the latest word starts and ends.
    start: usize,
    end: usize,
}

/// Calls `visit` with each statement of an OBJ or MTL file, where `\` continues a line.
pub(super) fn for_each(
    files: &Files,
    path: &Path,
    limit: u64,
    mut visit: impl FnMut(&mut Statement) -> Result,
) -> Result {
    let mut visit = |line, text: &str| visit(&mut Statement { path, line, text, start: 0, end: 0 });
    let (mut first_line, mut joined) = (0, String::new());
    read_lines(files, path, limit, |line, text| {
        if joined.is_empty() {
            first_line = line;
        }
        // A comment that ends in a Windows folder's name does not continue.
        match text.trim_ascii_end().as_bytes() {
            [start @ .., b'\\'] if !start.contains(&b'#') => {
                joined.extend([&text[..start.len()], " "]);
                Ok(())
            }
            _ if joined.is_empty() => visit(line, text),
            _ => visit(first_line, &(std::mem::take(&mut joined) + text)),
        }
    })?;
    visit(first_line, &joined)
}

/// Calls `visit` with each line of a file that is not blank or a `#` comment.
pub(super) fn for_each_line(
    files: &Files,
    path: &Path,
    limit: u64,
    mut visit: impl FnMut(&mut Statement) -> Result,
) -> Result {
    read_lines(files, path, limit, |line, text| visit_unless_blank(path, line, text, &mut visit))
}

/// As [`for_each_line`], for the `text` that the file at `path` begins with.
pub(super) fn for_each_line_of(
    text: &str,
    path: &Path,
    mut visit: impl FnMut(&mut Statement) -> Result,
) -> Result {
    let text = with_plain_spaces(text);
    let mut lines = (1..).zip(text.split_terminator('\n'));
    lines.try_for_each(|(line, text)| visit_unless_blank(path, line, text, &mut visit))
}

fn visit_unless_blank(
    path: &Path,
    line: usize,
    text: &str,
    visit: &mut impl FnMut(&mut Statement) -> Result,
) -> Result {
    let mut statement = Statement { path, line, text, start: 0, end: 0 };
    if statement.peek().is_some() { visit(&mut statement) } else { Ok(()) }
}

fn read_lines(
    files: &Files,
    path: &Path,
    limit: u64,
    mut visit: impl FnMut(usize, &str) -> Result,
) -> Result {
    let (mut blocks, mut line) = (Blocks::new(files.open(path, limit)?), 0);
    while let Some(block) = blocks.next_block().map_err(|cause| Error::in_file(path, cause))? {
        for text in with_plain_spaces(&block).split_terminator('\n') {
            line += 1;
            visit(line, text)?;
        }
    }
    Ok(())
}

/// Copying from a web page leaves no-break spaces, and joining files leaves byte-order marks.
fn with_plain_spaces(text: &str) -> Cow<'_, str> {
    if text.is_ascii() { text.into() } else { text.replace(['\u{a0}', '\u{feff}'], " ").into() }
}

impl<'a> Statement<'a> {
    /// The next word, or `None` at the line's end or its comment.
    pub fn word(&mut self) -> Option<&'a str> {
        let bytes = self.text.as_bytes();
        let (length, mut at) = (bytes.len(), self.end);
        while at < length && bytes[at] <= b' ' {
            at += 1;
        }
        if at == length || bytes[at] == b'#' {
            return None;
        }
        self.start = at;
        // A `#` after a point starts no comment: it is part of a number such as `1.#INF`.
        while at < length && bytes[at] > b' ' && (bytes[at] != b'#' || bytes[at - 1] == b'.') {
            at += 1;
        }
        self.end = at;
        Some(&self.text[self.start..at])
    }

    /// The next word, left unread.
    pub fn peek(&self) -> Option<&'a str> {
        Self { ..*self }.word()
    }

    pub fn words_left(&self) -> usize {
        let mut rest = Self { ..*self };
        std::iter::from_fn(|| rest.word()).count()
    }

    /// The latest word, cut to a length that suits a message.
    pub fn latest_word(&self) -> String {
        format!("{:.40}", &self.text[self.start..self.end])
    }

    /// Leaves all but the first `length` bytes of the latest word to be read as the next word.
    pub fn shorten_latest_word(&mut self, length: usize) {
        self.end = self.start + length;
    }

    /// The next word as a number, or `None` at the line's end.
    pub fn next_number(&mut self) -> Result<Option<f64>> {
        let Some(word) = self.word() else { return Ok(None) };
        match number(word) {
            None => Err(self.error(message::ModelExpectedNumber { found: self.latest_word() })),
            number => Ok(number),
        }
    }

    /// The error for when the file that the rest of the line names cannot be found.
    pub fn named_file_missing(&self) -> Diagnostic {
        let name = format!("{:.200}", self.name());
        self.locate(Diagnostic::error(message::ModelCompanionMissing { name }))
    }

    /// The rest of the line as one name, which may hold spaces and `#`, as in `Material #25`.
    pub fn name(&self) -> &'a str {
        let rest = &self.text[self.end..];
        rest.split(" # ").next().unwrap_or(rest).trim().trim_matches('"')
    }

    /// The rest of the line as numbers, padded with zeros, and their count, which must be one of
    /// `counts`. The first of `counts` is the usual one, which an error names.
    pub fn numbers<const N: usize>(
        &mut self,
        counts: &[usize],
        must_be_finite: bool,
    ) -> Result<([f64; N], usize)> {
        let (mut numbers, mut count) = ([0.0; N], 0);
        while let Some(number) = self.next_number()? {
            if must_be_finite && let Err(cause) = check_float(number) {
                return Err(self.error(cause));
            }
            if count < N {
                numbers[count] = number;
            }
            count += 1;
        }
        if !counts.contains(&count) {
            return Err(
                self.error(message::ModelWrongNumberCount { expected: counts[0], found: count })
            );
        }
        Ok((numbers, count))
    }

    /// Points `diagnostic` at the latest word.
    pub fn locate(&self, diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.at(self.path, self.place())
    }

    /// The place of the latest word.
    pub fn place(&self) -> Place {
        excerpt(self.line, self.text, self.start)
    }

    pub fn error(&self, message: impl Into<Message>) -> Error {
        self.locate(Diagnostic::error(message)).into()
    }
}

/// The place of a fault. Its text ends soon after `column`, since a line may be megabytes long.
pub(super) fn excerpt(line: usize, text: &str, column: usize) -> Place {
    const BYTES_AFTER: usize = 100;
    let text = text[..text.floor_char_boundary(column + BYTES_AFTER)].to_owned();
    Place { line, text, column: Some(column) }
}

pub(super) fn number(word: &str) -> Option<f64> {
    if let Ok(number) = word.parse() {
        return Some(number);
    }
    // Microsoft's C library prints `1.#INF`, `-1.#IND`, `1.#QNAN` and `-nan(ind)`.
    if word.contains(".#INF") {
        Some(f64::INFINITY)
    } else if word.contains("1.#") || word.contains("nan(") {
        Some(f64::NAN)
    } else {
        // Exporters that follow the computer's language write a decimal comma.
        word.replacen(',', ".", 1).parse().ok()
    }
}
