//! Reads one string literal, in any of the forms that the host languages have.

use super::language::Language;
use super::text::{self, Char, Text};

#[derive(Clone, Debug)]
pub(super) enum Piece {
    Text(Text),
    /// The code inside `${…}` or `{…}`.
    Placeholder(Text),
}

/// As in C++'s `u8R"…"`.
const LONGEST_PREFIX: usize = 3;
/// C++ allows this many characters in the delimiter of a raw string.
const LONGEST_DELIMITER: usize = 16;

/// How a literal is written.
struct Form {
    /// The length of its prefix and opening quotes.
    opening: usize,
    closing: String,
    has_escapes: bool,
    is_multiline: bool,
    /// What opens a placeholder, if it can have any.
    placeholder: Option<String>,
}

/// The literal that `code` starts with, and its length. An unclosed one ends with its line.
pub(super) fn read(code: &[Char], language: Language) -> Option<(Vec<Piece>, usize)> {
    let form = form(code, language)?;
    let (mut pieces, mut run, mut at) = (Vec::new(), Text::new(), form.opening);
    while let Some(&here) = code.get(at) {
        let rest = &code[at..];
        let is_doubled = rest.get(1).is_some_and(|next| next.value == here.value);
        let stands_for_one = match here.value {
            '"' => language == Language::CSharp && !form.has_escapes && form.closing == "\"",
            '{' | '}' => form.placeholder.as_deref() == Some("{"),
            _ => false,
        };
        if is_doubled && stands_for_one {
            run.push(here);
            at += 2;
        } else if text::starts_with(rest, &form.closing) {
            at += form.closing.chars().count();
            break;
        } else if here.value == '\n' && !form.is_multiline {
            break;
        } else if here.value == '\\' && form.has_escapes {
            at += escape(rest, &mut run);
        } else if let Some(open) =
            form.placeholder.as_ref().filter(|open| text::starts_with(rest, open))
        {
            let inner = &rest[open.len()..];
            let length = placeholder_length(inner);
            pieces.push(Piece::Text(std::mem::take(&mut run)));
            pieces.push(Piece::Placeholder(inner[..length].to_vec()));
            at += open.len() + length + open.matches('{').count();
        } else {
            run.push(here);
            at += 1;
        }
    }
    pieces.push(Piece::Text(run));
    Some((pieces, at.min(code.len())))
}

fn form(code: &[Char], language: Language) -> Option<Form> {
    let letters = match language {
        Language::C => "LRUu8@",
        Language::CSharp => "@$",
        Language::Python => "rRbBuUfF",
        Language::Java | Language::JavaScript => "",
    };
    let length = code.iter().take(LONGEST_PREFIX).take_while(|c| letters.contains(c.value)).count();
    let quote = code.get(length)?.value;
    if !matches!((quote, language), ('"' | '\'', _) | ('`', Language::JavaScript)) {
        return None;
    }
    let (prefix, rest) = (text::string(&code[..length]), &code[length..]);
    let quotes = match (
        rest.iter().take(LONGEST_DELIMITER).take_while(|c| c.value == quote).count(),
        language,
    ) {
        (3.., Language::Python | Language::Java) => 3,
        (count @ 3.., Language::CSharp) if !prefix.contains('@') => count,
        _ => 1,
    };
    let mut form = Form {
        opening: length + quotes,
        closing: quote.to_string().repeat(quotes),
        has_escapes: true,
        is_multiline: quotes > 1,
        placeholder: None,
    };
    match language {
        Language::C if prefix.ends_with('R') => {
            let bracket =
                rest.iter().take(LONGEST_DELIMITER + "\"(".len()).position(|c| c.value == '(')?;
            form.opening = length + bracket + 1;
            form.closing = format!("){}\"", text::string(&rest[1..bracket]));
            (form.has_escapes, form.is_multiline) = (false, true);
        }
        Language::CSharp => {
            form.is_multiline |= prefix.contains('@');
            form.has_escapes = !form.is_multiline;
            let braces = prefix.matches('$').count();
            form.placeholder = (braces > 0).then(|| "{".repeat(braces));
        }
        Language::JavaScript if quote == '`' => {
            (form.is_multiline, form.placeholder) = (true, Some("${".into()));
        }
        Language::Python => {
            form.has_escapes = !prefix.contains(['r', 'R']);
            form.placeholder = prefix.contains(['f', 'F']).then(|| "{".into());
        }
        _ => {}
    }
    Some(form)
}

/// The distance to the brace that closes a placeholder.
pub(super) fn placeholder_length(inner: &[Char]) -> usize {
    let mut depth = 0;
    let closes = |c: &Char| {
        depth += i32::from(c.value == '{') - i32::from(c.value == '}');
        depth < 0
    };
    inner.iter().position(closes).unwrap_or(inner.len())
}

/// Adds what the escape at the start of `code` stands for, and gives the escape's length.
pub(super) fn escape(code: &[Char], output: &mut Text) -> usize {
    // Compilers join two lines even if there are spaces after the backslash.
    let spaces = code[1..].iter().take_while(|c| matches!(c.value, ' ' | '\t')).count();
    if text::starts_with(&code[1 + spaces..], "\n") {
        return spaces + 2;
    }
    let number = |from: usize, most: usize, radix: u32| {
        let digits = code[from..].iter().take(most).map_while(|c| c.value.to_digit(radix));
        let (value, count) =
            digits.fold((0, 0), |(sum, count), digit| (sum * radix + digit, count + 1));
        (char::from_u32(value).unwrap_or(char::REPLACEMENT_CHARACTER), from + count)
    };
    let (value, length) = match code.get(1).map(|c| c.value) {
        None => return 1,
        Some('n') => ('\n', 2),
        Some('r') if text::starts_with(&code[2..], "\\n") => return 2,
        Some('r') => ('\n', 2),
        Some('t') => ('\t', 2),
        Some('s' | 'f' | 'v') => (' ', 2),
        Some('x') => number(2, 2, 16),
        Some('u') => number(2, 4, 16),
        Some('0'..='7') => number(1, 3, 8),
        Some(other) => (other, 2),
    };
    // C programmers often end a shader with a `\0` of their own.
    output.extend((value != '\0').then_some(Char { value, ..code[0] }));
    length
}
