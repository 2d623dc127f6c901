//! Splits text into words, numbers and punctuation, before any preprocessing.

use std::ops::Range;

use super::Fault;
use crate::base::message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LexemeKind {
    /// A name or a keyword: which it is depends on the version and the place.
    Word,
    Number,
    Punctuation,
    /// A character that GLSL has no use for. It is a fault only if it reaches the parser.
    Stray,
}

/// A range of bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexeme {
    pub kind: LexemeKind,
    pub span: Span,
    /// Counted from 1.
    pub line: usize,
    /// No other lexeme is before it on its line, where a backslash or a comment joins lines.
    pub starts_line: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Lexed {
    pub lexemes: Vec<Lexeme>,
    pub comments: Vec<Span>,
    /// Each backslash that joins two lines, with its line ending.
    pub continuations: Vec<Span>,
    /// Spaces that are not ASCII, as text copied from a web page or a slide has them.
    pub odd_spaces: Vec<Span>,
}

pub(crate) fn lex(text: &str) -> Result<Lexed, Fault> {
    let mut lexed = Lexed { lexemes: Vec::with_capacity(text.len() / 2), ..Lexed::default() };
    let (mut start, mut line, mut starts_line) = (0, 1, true);
    while start < text.len() {
        let rest = &text.as_bytes()[start..];
        let span = |length: usize| Span { start, end: start + length };
        start += match rest {
            [b'\n', ..] => {
                (line, starts_line) = (line + 1, true);
                1
            }
            [b' ' | b'\t' | b'\r' | 0x0b | 0x0c, ..] => 1,
            [b'\\', b'\n', ..] => {
                lexed.continuations.push(span(2));
                line += 1;
                2
            }
            // A backslash does not continue this comment: before GLSL 4.20 it is just a character.
            [b'/', b'/', ..] => {
                let length = text[start..].find('\n').unwrap_or(rest.len());
                lexed.comments.push(span(length));
                length
            }
            [b'/', b'*', ..] => {
                let unclosed = || Fault::new(start, message::UnclosedComment);
                let length = text[start + 2..].find("*/").ok_or_else(unclosed)? + "/**/".len();
                lexed.comments.push(span(length));
                line += text[start..start + length].matches('\n').count();
                length
            }
            _ => {
                let (kind, length) = first_lexeme(rest).unwrap_or_else(|| {
                    (LexemeKind::Stray, text.ceil_char_boundary(start + 1) - start)
                });
                if kind == LexemeKind::Stray && text[start..].starts_with(is_odd_space) {
                    lexed.odd_spaces.push(span(length));
                } else {
                    lexed.lexemes.push(Lexeme { kind, span: span(length), line, starts_line });
                    starts_line = false;
                }
                length
            }
        };
    }
    Ok(lexed)
}

/// The kind and length of the lexeme that `bytes` start with.
pub(super) fn first_lexeme(bytes: &[u8]) -> Option<(LexemeKind, usize)> {
    Some(match bytes {
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => (
            LexemeKind::Word,
            bytes.iter().take_while(|&&byte| is_word_character(byte.into())).count(),
        ),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (LexemeKind::Number, number_length(bytes)),
        [b'<', b'<', b'=', ..] | [b'>', b'>', b'=', ..] => (LexemeKind::Punctuation, 3),
        [a @ (b'<' | b'>' | b'+' | b'-' | b'&' | b'|' | b'^' | b'#'), b, ..] if a == b => {
            (LexemeKind::Punctuation, 2)
        }
        [
            b'<' | b'>' | b'=' | b'!' | b'+' | b'-' | b'*' | b'/' | b'%' | b'&' | b'|' | b'^',
            b'=',
            ..,
        ] => (LexemeKind::Punctuation, 2),
        [b'"' | b'$' | b'\'' | b'@' | b'\\' | b'`', ..] => return None,
        [other, ..] if other.is_ascii_punctuation() => (LexemeKind::Punctuation, 1),
        _ => return None,
    })
}

fn is_odd_space(c: char) -> bool {
    c.is_whitespace() || is_zero_width(c) || matches!(c, '\0' | '\x1a')
}

/// The soft hyphen, and the spaces and marks of text direction that take no room.
pub(super) fn is_zero_width(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
}

pub(crate) fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// A number runs on through letters and points, so that `1.0.0` and `2x` are one fault each.
fn number_length(bytes: &[u8]) -> usize {
    let is_hex = matches!(bytes, [b'0', b'x' | b'X', ..]);
    let continues = |pair: &&[u8]| match pair {
        [b'e' | b'E', b'+' | b'-'] => !is_hex,
        _ => is_word_character(pair[1].into()) || pair[1] == b'.',
    };
    1 + bytes.windows(2).take_while(continues).count()
}

/// The value of a decimal, octal or hexadecimal integer, with or without the suffix `u`.
pub(crate) fn integer(text: &str) -> Option<u32> {
    let digits = text.strip_suffix(['u', 'U']).unwrap_or(text);
    match digits.as_bytes() {
        [b'0', b'x' | b'X', ..] => u32::from_str_radix(&digits[2..], 16).ok(),
        [b'0', ..] => u32::from_str_radix(digits, 8).ok(),
        _ => digits.parse().ok(),
    }
}
