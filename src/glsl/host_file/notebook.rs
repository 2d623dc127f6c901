//! The code cells of a Jupyter notebook. A JSON parser would lose the places of their characters.

use super::language::Language;
use super::lexer::{Code, HostTokenKind};
use super::literal::Piece;
use super::text::{self, Char, Text};

/// The text of each code cell.
pub(super) fn cells(notebook: &[Char]) -> Vec<Text> {
    let json = Code::new(notebook, Language::JavaScript);
    let string = |at: usize| match json.kind(at) {
        Some(HostTokenKind::Literal(pieces)) => match &pieces[..] {
            [Piece::Text(text)] => &text[..],
            _ => &[],
        },
        _ => &[],
    };
    // The tokens of the value that the object at `at` has under `key`.
    let member = |at: usize, key: &str| {
        let item =
            json.items(at).into_iter().find(|item| text::string(string(item.start)) == key)?;
        Some(item.start + 2..item.end)
    };
    let cells = member(0, "cells").map_or(Vec::new(), |list| json.items(list.start));
    let code = cells.iter().filter_map(|cell| {
        let is_code = text::string(string(member(cell.start, "cell_type")?.start)) == "code";
        let mut text: Text = member(cell.start, "source")?.flat_map(string).copied().collect();
        text::end_line(&mut text);
        is_code.then_some(text)
    });
    code.collect()
}
