//! Text whose characters remember their places in the host file.

use std::sync::Arc;

use crate::glsl::source::{Origin, Source, SourceFile};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Char {
    pub value: char,
    /// In bytes from the start of the host file. `None` for text that Lentera adds.
    pub offset: Option<u32>,
}

pub(super) type Text = Vec<Char>;

pub(super) fn of_file(text: &str) -> Text {
    text.char_indices().map(|(at, value)| Char { value, offset: Some(at as u32) }).collect()
}

/// `text`, as if all of it were written at `offset`.
pub(super) fn placed(text: &str, offset: Option<u32>) -> Text {
    text.chars().map(|value| Char { value, offset }).collect()
}

pub(super) fn string(text: &[Char]) -> String {
    text.iter().map(|c| c.value).collect()
}

pub(super) fn starts_with(text: &[Char], prefix: &str) -> bool {
    let mut text = text.iter();
    prefix.chars().all(|wanted| text.next().is_some_and(|c| c.value == wanted))
}

/// The index of the first `needle` at or after `from`.
pub(super) fn find(text: &[Char], from: usize, needle: &str) -> Option<usize> {
    (from..text.len()).find(|&at| starts_with(&text[at..], needle))
}

/// Each line with its ending.
pub(super) fn lines(text: &[Char]) -> impl Iterator<Item = &[Char]> {
    text.split_inclusive(|c| c.value == '\n')
}

/// Ends the last line, if it is open.
pub(super) fn end_line(text: &mut Text) {
    if let Some(&last) = text.last().filter(|last| last.value != '\n') {
        text.push(Char { value: '\n', ..last });
    }
}

/// `text` as lines of `file`, without the indentation and the empty lines that the host gave it.
pub(super) fn to_source(text: &[Char], file: &Arc<SourceFile>) -> Source {
    let ends = file.lines.iter().scan(0, |end, line| {
        *end += line.len() as u32 + 1;
        Some(*end)
    });
    let ends: Vec<u32> = ends.collect();
    let line_of = |c: &Char| c.offset.map(|offset| ends.partition_point(|&end| end <= offset));
    let mut rows: Vec<(String, Option<usize>)> = Vec::new();
    for part in lines(text).flat_map(|line| split_at_host_lines(line, line_of)) {
        let first = part.iter().find(|c| !c.value.is_whitespace()).unwrap_or(&part[0]);
        rows.push((string(part).trim_end().to_owned(), line_of(first)));
    }
    let indentation = |row: &str| row.len() - row.trim_start_matches([' ', '\t']).len();
    // A `#version` often stands right after the opening quote, so it does not count.
    let code = rows.iter().filter(|(row, line)| {
        line.is_some() && !row.is_empty() && !row.trim_start().starts_with('#')
    });
    let common = code.map(|(row, _)| indentation(row)).min().unwrap_or(0);
    let end = rows.iter().rposition(|(row, _)| !row.is_empty()).map_or(0, |last| last + 1);
    let mut source = Source::empty(file.clone());
    for (row, line) in rows[..end].iter().skip_while(|(row, _)| row.is_empty()) {
        let origin = line.map(|index| Origin { file: file.clone(), line: index + 1 });
        source.push_line(&row[common.min(indentation(row))..], origin);
    }
    source
}

/// Literals that are joined without `\n` make one long line. This breaks it where the host's lines
/// end, so that each part has a line number, but only where a break cannot change the meaning.
fn split_at_host_lines(line: &[Char], line_of: impl Fn(&Char) -> Option<usize>) -> Vec<&[Char]> {
    let is_directive = line.iter().map(|c| c.value).find(|c| !c.is_whitespace()) == Some('#');
    let end = if is_directive { 0 } else { find(line, 0, "//").map_or(line.len(), |at| at + 1) };
    let separates = |c: Char| c.value.is_whitespace() || ";,(){}".contains(c.value);
    let (mut parts, mut start) = (Vec::new(), 0);
    for at in 1..end {
        let (before, here) = (line[at - 1], line[at]);
        if here.value != '\n'
            && (separates(before) || separates(here))
            && line_of(&before) != line_of(&here)
        {
            parts.push(&line[start..at]);
            start = at;
        }
    }
    parts.push(&line[start..]);
    parts
}
