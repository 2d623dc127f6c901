//! The tokens of shell commands and of TOML files. Only the book shows these.

use super::{
    SpanKind, enclosed_length, is_in_name, line_length, one_character, prefix_length, string_length,
};

pub(super) fn toml_token(text: &str, starts_line: bool) -> (usize, SpanKind) {
    let (word, after) =
        text.split_at(prefix_length(text, |letter| is_in_name(letter) || "-+.".contains(letter)));
    let long_quote = ["\"\"\"", "'''"].into_iter().find(|quote| text.starts_with(quote));
    if let Some(quote) = long_quote {
        return (enclosed_length(text, quote, quote), SpanKind::String);
    }
    match text.as_bytes() {
        [b'#', ..] => (line_length(text), SpanKind::Comment),
        [b'"' | b'\'', ..] => (string_length(text), SpanKind::String),
        [b'[', b'[' | b'a'..=b'z', ..] if starts_line => {
            (prefix_length(text, |letter| !letter.is_whitespace()), SpanKind::Directive)
        }
        _ if word.is_empty() => one_character(text),
        _ if after.trim_start_matches(' ').starts_with('=') => (word.len(), SpanKind::Function),
        _ if word == "true" || word == "false" => (word.len(), SpanKind::Keyword),
        [b'0'..=b'9' | b'-' | b'+', ..] => (word.len(), SpanKind::Number),
        _ => (word.len(), SpanKind::Plain),
    }
}

pub(super) fn shell_token(text: &str, starts_line: bool) -> (usize, SpanKind) {
    let word = prefix_length(text, |letter| !letter.is_whitespace());
    match text.as_bytes()[0] {
        b'#' => (line_length(text), SpanKind::Comment),
        b'"' | b'\'' => (string_length(text), SpanKind::String),
        b'-' => (word, SpanKind::BuiltIn),
        _ => (word, if starts_line { SpanKind::Function } else { SpanKind::Plain }),
    }
}
