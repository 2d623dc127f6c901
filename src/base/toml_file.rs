//! The TOML files that users write: scenes, lessons and exercises. Each error names its line.

use std::ops::Range;
use std::path::Path;

use serde::de::DeserializeOwned;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::base::error::{Diagnostic, Error, Place, Result, nearest};
use crate::base::message::{self, Message};

/// A file whose syntax is right.
pub(crate) struct TomlFile<'a> {
    path: &'a Path,
    text: &'a str,
    table: Spanned<DeTable<'a>>,
    root: Spanned<DeValue<'a>>,
}

impl<'a> TomlFile<'a> {
    pub fn parse(path: &'a Path, text: &'a str) -> Result<Self> {
        let table = DeTable::parse(text).map_err(|error| {
            let cause = error.span().and_then(|span| likely_cause(text, span.start));
            let other = || Diagnostic::error(message::TomlSyntax { detail: error.message() });
            locate(cause.unwrap_or_else(other), path, text, error.span())
        })?;
        let root = Spanned::new(table.span(), DeValue::Table(table.get_ref().clone()));
        Ok(Self { path, text, table, root })
    }

    /// Fails unless the file has `version = {version}`.
    pub fn require_version(&self, version: i64) -> Result {
        let Some(found) = self.root.get_ref().get("version") else {
            return Err(self.error(Diagnostic::error(message::NoVersion { version }), Some(0..0)));
        };
        let fault = match found.get_ref().as_integer() {
            Some(number) if number.as_str().parse() == Ok(version) => return Ok(()),
            Some(_) => Diagnostic::error(message::OtherVersion { version }),
            None => Diagnostic::error(message::VersionNotInteger { version }),
        };
        Err(self.error(fault, Some(found.span())))
    }

    pub fn deserialize<T: DeserializeOwned>(&self) -> Result<T> {
        if let Some((key, span)) = first_non_finite("", &self.root) {
            let fault = message::NumberNotFinite { key, number: &self.text[span.clone()] };
            return Err(self.error(Diagnostic::error(fault), Some(span)));
        }
        T::deserialize(toml::Deserializer::from(self.table.clone()))
            .map_err(|error| self.error(reworded(error.message()), error.span()))
    }

    /// Whether the file sets a dotted key such as `object.0.material`.
    pub fn has_key(&self, key: &str) -> bool {
        key.split('.').try_fold(&self.root, child).is_some()
    }

    /// Points `fault` at a dotted key such as `light.0.position`. A part may name several keys, as
    /// `near|far` does. If the key is not in the file, its table is pointed at.
    pub fn error_at(&self, key: &str, fault: Diagnostic) -> Error {
        let mut value = &self.root;
        for part in key.split('.') {
            match child(value, part) {
                Some(inner) => value = inner,
                None => break,
            }
        }
        self.error(fault, Some(value.span()))
    }

    fn error(&self, fault: Diagnostic, span: Option<Range<usize>>) -> Error {
        locate(fault, self.path, self.text, span)
    }
}

/// What one part of a dotted key names: an item of a list by its index, or the value of a key.
fn child<'v, 'a>(value: &'v Spanned<DeValue<'a>>, part: &str) -> Option<&'v Spanned<DeValue<'a>>> {
    match part.parse::<usize>() {
        Ok(index) => value.get_ref().get(index),
        Err(_) => part.split('|').find_map(|key| value.get_ref().get(key)),
    }
}

fn locate(fault: Diagnostic, path: &Path, text: &str, span: Option<Range<usize>>) -> Error {
    match span {
        Some(span) => fault.at(path, Place::at_offset(text, span.start)).into(),
        None => fault.in_file(path).into(),
    }
}

/// Recognizes the common causes of a syntax error at `offset`.
fn likely_cause(text: &str, offset: usize) -> Option<Diagnostic> {
    let line = Place::at_offset(text, offset).text;
    let is_decimal_comma = |bytes: &[u8]| matches!(bytes, [b'0'..=b'9', b',', b'0'..=b'9']);
    // In a list, a comma between two digits separates two numbers.
    let has_decimal_comma = !line.contains('[') && line.as_bytes().windows(3).any(is_decimal_comma);
    let comma = has_decimal_comma.then(|| Diagnostic::error(message::TomlDecimalComma));
    pasted_character(text, offset).or(comma)
}

/// Web pages and PDF files have characters that only look like a space, a quote or a minus.
fn pasted_character(text: &str, offset: usize) -> Option<Diagnostic> {
    let found = text.get(offset..)?.chars().next()?;
    let code = format!("{:04X}", u32::from(found));
    Some(match found {
        '‘' | '’' | '“' | '”' => Diagnostic::error(message::TomlCurlyQuote { code }),
        '−' | '–' => Diagnostic::error(message::TomlDash { code }),
        _ if found.is_whitespace() && !found.is_ascii() => {
            Diagnostic::error(message::TomlSpecialSpace { code })
        }
        _ => return None,
    })
}

/// TOML allows `nan`, `inf` and numbers that overflow an `f32`.
fn first_non_finite<'a>(
    key: &'a str,
    value: &'a Spanned<DeValue>,
) -> Option<(&'a str, Range<usize>)> {
    match value.get_ref() {
        DeValue::Float(number) => {
            let finite = number.as_str().parse().is_ok_and(f32::is_finite);
            (!finite).then(|| (key, value.span()))
        }
        DeValue::Array(items) => items.iter().find_map(|item| first_non_finite(key, item)),
        DeValue::Table(table) => {
            table.iter().find_map(|(key, item)| first_non_finite(key.get_ref(), item))
        }
        _ => None,
    }
}

/// Says serde's messages in the words of someone who writes TOML and knows no Rust.
fn reworded(text: &str) -> Diagnostic {
    // The parts between backticks: first the wrong name, and then the right ones.
    let mut quoted = text.split('`').skip(1).step_by(2);
    match quoted.next() {
        Some(key) if text.starts_with("missing field") => {
            return Diagnostic::error(message::MissingKey { key });
        }
        Some(key) if text.starts_with("unknown field") => {
            let known = nearest(key, quoted).unwrap_or_default();
            return Diagnostic::error(message::UnknownKey { key, known });
        }
        Some(value) if text.starts_with("unknown variant") => {
            let known: Vec<String> = quoted.map(|name| format!("`{name}`")).collect();
            return Diagnostic::error(message::UnknownValue { value, known: known.join(", ") });
        }
        _ => {}
    }
    let expected = text.rsplit_once(", expected ").map_or("", |(_, expected)| expected);
    let fault: Message = match expected {
        "f32" | "f64" => message::TomlNeedsNumber.into(),
        "u32" => message::TomlNeedsWholeNumber.into(),
        "a string" => message::TomlNeedsText.into(),
        "a boolean" => message::TomlNeedsBoolean.into(),
        "a sequence" if text.contains("type: map") => message::TomlNeedsTables.into(),
        "a sequence" => message::TomlNeedsList.into(),
        _ if expected == "a map" || expected.starts_with("struct") => {
            message::TomlNeedsTable.into()
        }
        // Our own types word their errors from the catalogue.
        _ => Message::Verbatim(text.to_owned()),
    };
    Diagnostic::error(fault)
}
