//! Cuts source text into spans to colour, for the book and for the window's listing.
//!
//! It looks at words and punctuation only, so it also takes a fragment, or text with mistakes.

#[cfg(not(target_family = "wasm"))]
mod toml_and_shell;

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Syntax {
    Glsl,
    #[cfg(not(target_family = "wasm"))]
    C,
    Rust,
    #[cfg(not(target_family = "wasm"))]
    Toml,
    Diff,
    #[cfg(not(target_family = "wasm"))]
    Shell,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SpanKind {
    Plain,
    Comment,
    Keyword,
    Type,
    Number,
    String,
    /// A name that is called, a command, or a key in TOML.
    Function,
    /// A name of OpenGL's or of the emulated state, or a command's flag.
    BuiltIn,
    /// Such as `#version`, or a table's heading in TOML.
    Directive,
    /// A whole line of a diff, with its line break.
    Added,
    Removed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    /// In bytes.
    pub range: Range<usize>,
    pub kind: SpanKind,
}

const GLSL_KEYWORDS: &str = "attribute break case centroid const continue default discard do else \
    false flat for highp if in inout invariant layout lowp mediump noperspective out precision \
    return smooth struct switch true uniform varying while";
const C_KEYWORDS: &str = "break case const continue default do else enum extern false for if NULL \
    return sizeof static struct switch true typedef union while";
const RUST_KEYWORDS: &str = "as break const continue crate dyn else enum false fn for if impl in \
    let loop match mod move mut pub ref return self static struct super trait true type unsafe use \
    where while";
const C_TYPES: &str = "bool char double float int long short signed size_t unsigned void";
const RUST_TYPES: &str = "bool char f32 f64 i8 i16 i32 i64 isize str u8 u16 u32 u64 usize";

impl Syntax {
    /// By the word after a code block's fence, or by a file's extension.
    #[cfg(not(target_family = "wasm"))]
    pub fn named(name: &str) -> Option<Self> {
        Some(match name.to_ascii_lowercase().as_str() {
            "glsl" | "vert" | "frag" | "vs" | "fs" | "vsh" | "fsh" => Self::Glsl,
            "c" | "h" | "cpp" | "c++" | "json" => Self::C,
            "rust" | "rs" => Self::Rust,
            "toml" => Self::Toml,
            "diff" | "patch" => Self::Diff,
            "sh" | "bash" | "shell" => Self::Shell,
            _ => return None,
        })
    }
}

/// The spans follow each other and cover all of `text`. A comment's span may hold line breaks.
pub(crate) fn spans(text: &str, syntax: Syntax) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    // Whether only spaces stand between the start of the line and `start`.
    let (mut start, mut starts_line) = (0, true);
    while start < text.len() {
        let rest = &text[start..];
        let (length, kind) = next_token(rest, starts_line, syntax);
        let token = &rest[..length];
        starts_line = match syntax {
            // A new command begins after these, as it does on a new line.
            #[cfg(not(target_family = "wasm"))]
            Syntax::Shell if ["&&", "|", "||", ";"].contains(&token) => true,
            _ if !token.trim_start().is_empty() => false,
            _ => starts_line || (token.contains('\n') && !text[..start].ends_with('\\')),
        };
        match spans.last_mut() {
            Some(last) if last.kind == kind => last.range.end += length,
            _ => spans.push(Span { range: start..start + length, kind }),
        }
        start += length;
    }
    spans
}

// Each function below gives the length, never 0, and the kind of the token at the start of `text`.

fn next_token(text: &str, starts_line: bool, syntax: Syntax) -> (usize, SpanKind) {
    // A diff is coloured by whole lines, with their spaces.
    if syntax == Syntax::Diff {
        return diff_line(text);
    }
    match syntax {
        _ if text.starts_with(char::is_whitespace) => {
            (prefix_length(text, char::is_whitespace), SpanKind::Plain)
        }
        #[cfg(not(target_family = "wasm"))]
        Syntax::Toml => toml_and_shell::toml_token(text, starts_line),
        #[cfg(not(target_family = "wasm"))]
        Syntax::Shell => toml_and_shell::shell_token(text, starts_line),
        _ => code_token(text, starts_line, syntax),
    }
}

fn diff_line(text: &str) -> (usize, SpanKind) {
    let kind = match text.as_bytes()[0] {
        b'+' => SpanKind::Added,
        b'-' => SpanKind::Removed,
        b'@' => SpanKind::Comment,
        _ => SpanKind::Plain,
    };
    (text.find('\n').map_or(text.len(), |end| end + 1), kind)
}

fn code_token(text: &str, starts_line: bool, syntax: Syntax) -> (usize, SpanKind) {
    match text.as_bytes() {
        [b'/', b'/', ..] => (line_length(text), SpanKind::Comment),
        [b'/', b'*', ..] => (enclosed_length(text, "/*", "*/"), SpanKind::Comment),
        [b'#', b'[' | b'!', ..] if starts_line => (line_length(text), SpanKind::Directive),
        [b'#', ..] if starts_line => {
            (1 + prefix_length(&text[1..], is_in_name), SpanKind::Directive)
        }
        // An apostrophe that is not closed at once begins one of Rust's lifetimes.
        [b'"', ..] | [b'\'', _, b'\'', ..] | [b'\'', b'\\', ..] => {
            (string_length(text), SpanKind::String)
        }
        [b'.', b'.', ..] => (2, SpanKind::Plain),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (number_length(text), SpanKind::Number),
        _ => match text.split_at(prefix_length(text, is_in_name)) {
            ("", _) => one_character(text),
            (name, after) => (name.len(), kind_of_name(name, after, syntax)),
        },
    }
}

fn kind_of_name(name: &str, after: &str, syntax: Syntax) -> SpanKind {
    let is_among = |words: &str| words.split(' ').any(|word| word == name);
    let is_constant = name.len() > 1 && !name.contains(char::is_lowercase);
    let (keywords, is_type) = match syntax {
        Syntax::Glsl => (GLSL_KEYWORDS, is_glsl_type(name)),
        Syntax::Rust => {
            let is_capitalized = name.starts_with(char::is_uppercase) && !is_constant;
            (RUST_KEYWORDS, is_capitalized || is_among(RUST_TYPES))
        }
        _ => (C_KEYWORDS, is_among(C_TYPES) || (name.starts_with("GL") && !is_constant)),
    };
    if is_among(keywords) {
        SpanKind::Keyword
    } else if is_type {
        SpanKind::Type
    } else if ["gl_", "ff_", "GL_"].iter().any(|prefix| name.starts_with(prefix)) {
        SpanKind::BuiltIn
    } else if after.starts_with('(') || after.starts_with("!(") || after.starts_with("![") {
        SpanKind::Function
    } else if is_constant && syntax == Syntax::Rust {
        SpanKind::BuiltIn
    } else {
        SpanKind::Plain
    }
}

fn is_glsl_type(name: &str) -> bool {
    let without_size = name.trim_end_matches(['2', '3', '4', 'x']);
    let is_sampler = |shape: &str| shape.starts_with(['1', '2', '3']) || shape.starts_with("Cube");
    ["void", "bool", "int", "uint", "float"].contains(&name)
        || (without_size != name && ["vec", "ivec", "uvec", "bvec", "mat"].contains(&without_size))
        || name.trim_start_matches(['i', 'u']).strip_prefix("sampler").is_some_and(is_sampler)
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

fn one_character(text: &str) -> (usize, SpanKind) {
    (text.ceil_char_boundary(1), SpanKind::Plain)
}

/// The length of the start of `text` in which every character `belongs`.
fn prefix_length(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|letter| !belongs(letter)).unwrap_or(text.len())
}

fn line_length(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

/// `text` begins with `open`. The length reaches past `close`, or else to the end.
fn enclosed_length(text: &str, open: &str, close: &str) -> usize {
    text[open.len()..].find(close).map_or(text.len(), |inner| open.len() + inner + close.len())
}

/// Up to the closing quote, or else to the end of the line.
fn string_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut is_escaped = false;
    for (at, &byte) in bytes.iter().enumerate().skip(1) {
        match byte {
            b'\n' => return at,
            _ if byte == bytes[0] && !is_escaped => return at + 1,
            _ => is_escaped = byte == b'\\' && !is_escaped,
        }
    }
    text.len()
}

fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let continues = |&at: &usize| match bytes[at..] {
        // A range, as in `0..3`, or a method, as in `1.0.max(x)`.
        [b'.', b'.', ..] | [b'.', b'a'..=b'z', b'a'..=b'z', ..] => false,
        [b'+' | b'-', ..] => bytes[at - 1].eq_ignore_ascii_case(&b'e'),
        _ => bytes[at].is_ascii_alphanumeric() || b"._".contains(&bytes[at]),
    };
    1 + (1..bytes.len()).take_while(continues).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each span that is not plain, as `SpanKind(text)`.
    fn colored(text: &str, name: &str) -> String {
        let spans = spans(text, Syntax::named(name).unwrap());
        let shown = spans.into_iter().filter(|span| span.kind != SpanKind::Plain);
        shown.map(|span| format!("{:?}({}) ", span.kind, &text[span.range])).collect()
    }

    #[test]
    fn each_language_has_its_kinds() {
        let cases = [
            (
                "frag",
                "#include \"a.glsl\"\nin vec3 mat; /* a\nb */ x = max(ff_Color.r, 1e-3); // c",
                "Directive(#include) String(\"a.glsl\") Keyword(in) Type(vec3) Comment(/* a\nb */) \
                 Function(max) BuiltIn(ff_Color) Number(1e-3) Comment(// c) ",
            ),
            (
                "c",
                "GLfloat p[] = {.5f}; glEnable(GL_LIGHT0);",
                "Type(GLfloat) Number(.5f) Function(glEnable) BuiltIn(GL_LIGHT0) ",
            ),
            (
                "rust",
                r#"fn f<'a>(v: &'a Vec3) { g(0..3, glow::FLOAT, "\"//") }"#,
                r#"Keyword(fn) Type(Vec3) Function(g) Number(0) Number(3) BuiltIn(FLOAT) String("\"//") "#,
            ),
            (
                "toml",
                "[[light]] # one\na.b = [-1, true, '#']",
                "Directive([[light]]) Comment(# one) Function(a.b) Number(-1) Keyword(true) String('#') ",
            ),
            ("diff", "-a\n+b\n c-\n", "Removed(-a\n) Added(+b\n) "),
            (
                "sh",
                "cd a#b && cargo run \\\n x --lib # go\nls",
                "Function(cd) Function(cargo) BuiltIn(--lib) Comment(# go) Function(ls) ",
            ),
        ];
        for (name, text, expected) in cases {
            assert_eq!(colored(text, name), expected);
        }
    }

    proptest::proptest! {
        #[test]
        fn the_spans_cover_any_text(text in "[-+a-e0-2 \n\t\"'/*#.\\\\\\[=é光\u{a0}]{0,40}") {
            for name in ["glsl", "c", "rust", "toml", "diff", "sh"] {
                let spans = spans(&text, Syntax::named(name).unwrap());
                let joined: String = spans.into_iter().map(|span| &text[span.range]).collect();
                assert_eq!(joined, text);
            }
        }
    }
}
