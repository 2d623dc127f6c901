//! The lines, words and numbers that OBJ and MTL files are made of.
//!
//! The scanning is plain loops over bytes because students run debug builds, where iterator
//! adapters cost several times as much.

use std::path::Path;

use super::super::draft::number_fault;
use crate::error::{Diagnostic, Error, Place, Result};
use crate::files::Files;
use crate::text::Blocks;

/// A line, joined with those that continue it, and read a word at a time.
pub(super) struct Statement<'a> {
    path: &'a Path,
    line: usize,
    text: &'a str,
    /// Where the latest word starts and ends.
    start: usize,
    end: usize,
}

/// Calls `visit` with each statement of a file.
pub(super) fn for_each(
    files: &Files,
    path: &Path,
    limit: u64,
    mut visit: impl FnMut(&mut Statement) -> Result,
) -> Result {
    let mut blocks = Blocks::new(files.open(path, limit)?);
    let mut visit = |line, text: &str| visit(&mut Statement { path, line, text, start: 0, end: 0 });
    let (mut line, mut first_line, mut joined) = (0, 0, String::new());
    while let Some(mut block) = blocks.next_block().map_err(|cause| Error::in_file(path, cause))? {
        if !block.is_ascii() {
            // Left by copying from a web page, and by joining files.
            block = block.replace(['\u{a0}', '\u{feff}'], " ");
        }
        for text in block.split_terminator('\n') {
            line += 1;
            if joined.is_empty() {
                first_line = line;
            }
            // A comment that ends in a Windows folder's name does not continue.
            match text.trim_ascii_end().as_bytes() {
                [start @ .., b'\\'] if !start.contains(&b'#') => {
                    joined.extend([&text[..start.len()], " "]);
                }
                _ if joined.is_empty() => visit(line, text)?,
                _ => visit(first_line, &(std::mem::take(&mut joined) + text))?,
            }
        }
    }
    visit(first_line, &joined)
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
        // A `#` after a point is no comment: see `number`.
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

    /// The rest of the line as one name, which may hold spaces and `#`, as in `Material #25`.
    pub fn name(&self) -> &'a str {
        let rest = &self.text[self.end..];
        rest.split(" # ").next().unwrap_or(rest).trim().trim_matches('"')
    }

    /// The rest of the line as numbers, padded with zeros, and their count: one of `counts`.
    pub fn numbers<const N: usize>(
        &mut self,
        counts: &[usize],
        expected: &str,
        must_be_finite: bool,
    ) -> Result<([f64; N], usize)> {
        let (mut numbers, mut count) = ([0.0; N], 0);
        while let Some(word) = self.word() {
            let Some(number) = number(word) else {
                return Err(self.error(format!("expected a number, found `{word:.40}`")));
            };
            if must_be_finite && let Some(fault) = number_fault(number) {
                return Err(self.error(format!("`{word:.40}` is {fault}")));
            }
            if count < N {
                numbers[count] = number;
            }
            count += 1;
        }
        if !counts.contains(&count) {
            return Err(self.error(format!("expected {expected} numbers, found {count}")));
        }
        Ok((numbers, count))
    }

    /// Points `diagnostic` at the latest word.
    pub fn locate(&self, diagnostic: Diagnostic) -> Diagnostic {
        // The excerpt ends soon after the word, since a line may be megabytes long.
        let text = self.text[..self.text.floor_char_boundary(self.start + 100)].to_owned();
        diagnostic.at(self.path, Place { line: self.line, text, column: Some(self.start) })
    }

    pub fn error(&self, message: impl Into<crate::message::Message>) -> Error {
        self.locate(Diagnostic::error(message)).into()
    }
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

/// The indices in `v`, `v/vt`, `v//vn` or `v/vt/vn`. The first is always there.
pub(super) fn corner(word: &str) -> Option<[Option<i64>; 3]> {
    let bytes = word.as_bytes();
    let (length, mut at, mut field, mut indices) = (bytes.len(), 0, 0, [None; 3]);
    while at < length && field < 3 {
        let (start, sign) = (at, if bytes[at] == b'-' { -1 } else { 1 });
        if matches!(bytes[at], b'-' | b'+') {
            at += 1;
        }
        let (first_digit, mut value) = (at, 0);
        while at < length && at - first_digit < 18 && bytes[at].is_ascii_digit() {
            value = value * 10 + (bytes[at] - b'0') as i64;
            at += 1;
        }
        if at > first_digit {
            indices[field] = Some(sign * value);
        } else if at > start || field == 0 {
            return None;
        }
        if at < length && bytes[at] != b'/' {
            return None;
        }
        (at, field) = (at + 1, field + 1);
    }
    (at >= length).then_some(indices)
}
