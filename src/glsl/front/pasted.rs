//! Mistakes that come from copying code out of a web page, a slide or a PDF.

use super::Fault;
use super::lexer::{self, is_zero_width};
use super::types::Type;
use crate::base::error::{Diagnostic, Severity};
use crate::base::message;
use crate::glsl::source::Source;

const KEYWORDS: [&str; 12] = [
    "in",
    "out",
    "inout",
    "uniform",
    "varying",
    "attribute",
    "const",
    "struct",
    "return",
    "else",
    "do",
    "discard",
];

fn is_glsl_word(word: &str) -> bool {
    KEYWORDS.contains(&word) || Type::named(word).is_some()
}

/// `source` without the invisible characters in its code, and a warning that names the first one.
/// `None` if it has none.
pub(super) fn without_invisible(source: &Source) -> Option<(Source, Diagnostic)> {
    let text = source.text();
    if text.is_ascii() && !text.contains(['\0', '\x1a']) {
        return None;
    }
    let spans = lexer::lex(text).ok()?.odd_spaces;
    let first = spans.first()?;

    let character = text[first.range()].chars().next().unwrap_or_default();
    let kind = match character {
        '\u{a0}' | '\u{202f}' => "nobreak",
        '\u{200b}' | '\u{feff}' => "zerowidth",
        _ => "other",
    };
    let code = format!("{:04X}", u32::from(character));
    let warning =
        Fault::new(first.start, message::InvisibleCharacter { kind, code, count: spans.len() });

    let (mut clean, mut at) = (String::with_capacity(text.len()), 0);
    for span in &spans {
        clean.push_str(&text[at..span.start]);
        // The user sees no gap at a zero-width character, so it becomes a space only after a keyword.
        let word = clean.rsplit(|c| !lexer::is_word_character(c)).next();
        if !text[span.range()].starts_with(is_zero_width) || word.is_some_and(is_glsl_word) {
            clean.push(' ');
        }
        at = span.end;
    }
    clean.push_str(&text[at..]);
    Some((source.with_text(clean), warning.locate(source, Severity::Warning)))
}

/// The pasting mistake behind the first error of `text`, if there is one.
pub(crate) fn cause(text: &str, error: &Fault) -> Option<Fault> {
    let lines: Vec<&str> = text.lines().collect();
    let index = text[..text.floor_char_boundary(error.offset)].matches('\n').count();
    let index = index.min(lines.len().checked_sub(1)?);
    let start_of = |index: usize| {
        let before: usize = lines[..index].iter().map(|line| line.len() + 1).sum();
        before + lines[index].len() - lines[index].trim_start().len()
    };
    if has_line_number(&lines, index) {
        return Some(Fault::new(start_of(index), message::PastedLineNumbers));
    }
    wrapped_comment(&lines, index).map(|index| Fault::new(start_of(index), message::WrappedComment))
}

/// Whether the line begins with a number that a line near it counts on from, or up to.
fn has_line_number(lines: &[&str], index: usize) -> bool {
    let number = |line: &&str| {
        let line = line.trim_start();
        let rest = line.trim_start_matches(|c: char| c.is_ascii_digit());
        let is_value = rest.starts_with(',')
            || rest
                .strip_prefix('.')
                .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        line[..line.len() - rest.len()].parse::<u32>().ok().filter(|_| !is_value)
    };
    let near = &lines[index.saturating_sub(3)..lines.len().min(index + 4)];
    number(&lines[index])
        .is_some_and(|own| near.iter().filter_map(number).any(|other| other.abs_diff(own) == 1))
}

/// The line that is the rest of a comment: the one at `index`, or the line of code before it.
fn wrapped_comment(lines: &[&str], index: usize) -> Option<usize> {
    let code = |index: usize| lines[index].split("//").next().unwrap_or("").trim();
    let open_parentheses = |text: &str| text.matches('(').count().cmp(&text.matches(')').count());
    let is_wrapped = |&index: &usize| {
        // A comment of a few words on the line above is what runs on.
        let Some((before, comment)) = lines[index - 1].split_once("//") else { return false };
        let text = code(index);
        let ends_call = open_parentheses(comment).is_gt() && open_parentheses(text).is_lt();
        let is_unfinished =
            !before.trim().is_empty() && !before.trim_end().ends_with([';', '{', '}', ')']);
        ends_call || (!is_unfinished && comment.split_whitespace().count() >= 3 && is_prose(text))
    };
    (1..=index).rev().filter(|&index| !code(index).is_empty()).take(2).find(is_wrapped)
}

/// Whether `text` reads as a sentence: it has no signs of code, or it has four plain words in a row.
fn is_prose(text: &str) -> bool {
    let words: Vec<&str> = text.split_whitespace().collect();
    let is_plain =
        |word: &&str| word.chars().all(char::is_alphabetic) && Type::named(word).is_none();
    let is_declaration = words.len() <= 4 && words.iter().take(2).any(|word| is_glsl_word(word));
    let has_no_code = text.starts_with(char::is_alphabetic)
        && !text.contains([';', '{', '}', '=', '(', '*', '+']);
    (has_no_code && !is_declaration) || words.windows(4).any(|run| run.iter().all(is_plain))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rest_of_a_comment_is_named_and_code_is_not() {
        let text = "float a; // how much of the\nlight gets through,\n// at most 1\nfloat b = a;\n\
                    // and now the sum\nfloat c = a + b\nfloat d;\n// from the vertex shader\nin vec3 n";
        let lines: Vec<&str> = text.lines().collect();
        let found = [1, 3, 6, 8].map(|index| wrapped_comment(&lines, index));
        assert_eq!(found, [Some(1), Some(1), None, None]);
    }
}
