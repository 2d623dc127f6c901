//! The values of a host program's expressions, and the string functions that fill in a template.

use super::literal;
use super::text::{self, Char, Text};

/// Stands in a string before the code of a part that only the running program knows.
pub(super) const UNKNOWN: &str = "${";

/// The most characters of an unknown part's code that a message quotes.
const QUOTE_LIMIT: usize = 60;
/// The most characters that are read of a `%.2f`, and of a `{name:.2f}`.
const FORMAT_LIMIT: usize = 8;
const FIELD_LIMIT: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Type {
    String,
    Number,
    /// The text is the code, in `${…}`.
    Unknown,
}

#[derive(Clone, Debug)]
pub(super) struct Value {
    pub ty: Type,
    pub text: Text,
}

/// A function's argument, with its name if it is given as `name=value`.
pub(super) type Argument = (Option<String>, Value);

impl Value {
    pub fn string(text: Text) -> Self {
        Self { ty: Type::String, text }
    }

    pub fn unknown(code: &[Char]) -> Self {
        let spelled =
            text::string(&code[..code.len().min(QUOTE_LIMIT)]).replace(['\n', '{', '}'], " ");
        // Plain quotation marks would make the whole string look like host code.
        let spelled = spelled.replace(['"', '\'', '`'], "’");
        let offset = code.first().and_then(|c| c.offset);
        Self { ty: Type::Unknown, text: text::placed(&format!("{UNKNOWN}{spelled}}}"), offset) }
    }

    /// The text to put in at `offset`. A number or a word then counts as written there, but whole
    /// statements keep their own lines.
    pub fn used_at(&self, offset: Option<u32>) -> Text {
        let has_statements = self.text.iter().any(|c| matches!(c.value, '\n' | ';' | '{'));
        if has_statements && self.ty == Type::String {
            return self.text.clone();
        }
        self.text.iter().map(|c| Char { offset, ..*c }).collect()
    }

    /// The result of `operator` on two whole numbers.
    pub fn calculate(&self, operator: fn(i64, i64) -> Option<i64>, other: &Self) -> Option<Self> {
        let whole = |value: &Self| {
            (value.ty == Type::Number).then(|| text::string(&value.text).parse().ok())?
        };
        let result = operator(whole(self)?, whole(other)?)?;
        Some(Self {
            ty: Type::Number,
            text: text::placed(&result.to_string(), self.text[0].offset),
        })
    }

    /// A whole number gains `.0`, as a format such as `%f` gives it.
    pub fn with_point(mut self) -> Self {
        if self.ty == Type::Number && self.text.iter().all(|c| !".e".contains(c.value)) {
            self.text.extend(text::placed(".0", self.text[0].offset));
        }
        self
    }

    pub fn formatted(&self, format: &str, offset: Option<u32>) -> Text {
        let is_float = format.contains(['f', 'F']);
        if is_float { self.clone().with_point().used_at(offset) } else { self.used_at(offset) }
    }
}

/// Copies `template`. Where `replacement` gives a length and a text, that text takes their place.
fn fill(template: &[Char], mut replacement: impl FnMut(&[Char]) -> Option<(usize, Text)>) -> Text {
    let (mut output, mut at) = (Text::new(), 0);
    while at < template.len() && output.len() <= crate::glsl::include::SOURCE_LIMIT as usize {
        match replacement(&template[at..]) {
            Some((length, text)) => {
                output.extend(text);
                at += length;
            }
            None => {
                output.push(template[at]);
                at += 1;
            }
        }
    }
    output
}

pub(super) fn replace(template: &[Char], old: &str, new: &Value) -> Text {
    fill(template, |rest| {
        (!old.is_empty() && text::starts_with(rest, old))
            .then(|| (old.chars().count(), new.used_at(rest[0].offset)))
    })
}

/// Fills in `%d`, `%.2f` and `%s`.
pub(super) fn format_percent(template: &[Char], arguments: &[Argument]) -> Text {
    let mut arguments = arguments.iter();
    fill(template, |rest| {
        let after = rest[1..].iter().take(FORMAT_LIMIT).map(|c| c.value);
        let after: String = (rest[0].value == '%').then(|| after.collect())?;
        let format = after.split_inclusive(|c: char| !c.is_ascii_digit() && c != '.').next()?;
        let text = match format.chars().last()? {
            '%' => vec![rest[0]],
            'n' => text::placed("\n", rest[0].offset),
            'd' | 'i' | 'u' | 'f' | 'g' | 's' => match arguments.next() {
                Some((_, value)) => value.formatted(format, rest[0].offset),
                None => Value::unknown(&rest[..=format.len()]).text,
            },
            _ => return None,
        };
        Some((1 + format.len(), text))
    })
}

/// Fills in `{}`, `{0}` and `{name:.2f}`.
pub(super) fn format_braces(template: &[Char], arguments: &[Argument]) -> Text {
    let mut in_order = arguments.iter();
    fill(template, |rest| {
        if text::starts_with(rest, "{{") || text::starts_with(rest, "}}") {
            return Some((2, vec![rest[0]]));
        }
        let inner = (rest[0].value == '{').then(|| &rest[1..rest.len().min(FIELD_LIMIT)])?;
        let inner = &inner[..literal::placeholder_length(inner)];
        let field = text::string(inner);
        let (name, format) = field.split_once(':').unwrap_or((&field, ""));
        let argument = match name.parse::<usize>() {
            Ok(index) => arguments.get(index),
            Err(_) if name.is_empty() => in_order.next(),
            Err(_) => arguments.iter().find(|(given, _)| given.as_deref() == Some(name)),
        };
        let text = match argument {
            Some((_, value)) => value.formatted(format, rest[0].offset),
            None => Value::unknown(inner).text,
        };
        Some((inner.len() + 2, text))
    })
}
