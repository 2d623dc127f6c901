//! Follows a bad value back through a trace, to the line where it began.

use std::collections::BTreeSet;

use crate::render::probe::{Trace, Value};

/// A statement that is longer than this many lines is read only in part.
const STATEMENT_LINES: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Bad {
    Nan,
    /// Zero or less, which is black.
    Zero,
    /// One or more, which is white.
    Bright,
}

impl Bad {
    fn is(self, value: &Value) -> bool {
        // A colour's fourth number is its alpha.
        let numbers =
            &value.numbers[..if value.numbers.len() == 4 { 3 } else { value.numbers.len() }];
        match self {
            _ if ["bool", "int", "uint"].contains(&value.type_name.as_str())
                && !value.is_uniform =>
            {
                false
            }
            Self::Nan => value.numbers.iter().any(|it| it.is_nan()),
            // A direction may well point down all three axes, so a vector must be zero or a colour.
            Self::Zero => numbers.iter().all(|&it| it == 0.0 || it < 0.0 && numbers.len() == 1),
            Self::Bright => numbers.iter().all(|&it| it > 1.0) && !is_input(value),
        }
    }
}

/// The value that made the one at `start` bad, and what is bad about it. If that came into the
/// fragment shader as an input, the search goes on in `vertex`.
pub(super) fn find<'a>(
    trace: &'a Trace,
    start: usize,
    vertex: Option<&'a Trace>,
    bad: Bad,
) -> (&'a Value, Bad) {
    let (mut seen, mut waiting, mut ends) = (BTreeSet::new(), vec![(start, bad)], Vec::new());
    while let Some((index, bad)) = waiting.pop() {
        let value = &trace.values[index];
        // `max` and `clamp` turn NaN into zero, and a division by zero gives NaN or infinity.
        let can_cause = |source: &Value| match bad {
            _ if Bad::Nan.is(source) => Some(Bad::Nan),
            Bad::Nan | Bad::Bright if is_own_uniform(source) && Bad::Zero.is(source) => {
                Some(Bad::Zero)
            }
            _ => bad.is(source).then_some(bad),
        };
        let causes: Vec<(usize, Bad)> = sources(trace, index)
            .filter_map(|source| Some((source, can_cause(&trace.values[source])?)))
            .collect();
        if causes.is_empty() {
            let written =
                vertex.zip(is_input(value).then_some(value)).and_then(|(vertex, input)| {
                    let index = vertex.values.iter().rposition(|it| is_output_for(it, input))?;
                    bad.is(&vertex.values[index]).then(|| find(vertex, index, None, bad))
                });
            ends.push((index, written.unwrap_or((value, bad))));
        }
        waiting.extend(causes.into_iter().filter(|cause| seen.insert(*cause)));
    }
    let best =
        ends.into_iter().min_by_key(|&(index, (value, bad))| (unlikeliness(value, bad), index));
    best.map_or((&trace.values[start], bad), |(_, end)| end)
}

/// A sum is zero when each of its terms is, and most of those terms are zero for a good reason.
fn unlikeliness(value: &Value, bad: Bad) -> u8 {
    let right_side = value.origin.text().split_once('=').map_or("", |(_, right)| right);
    let right_side = right_side.split(';').next().unwrap_or_default();
    let is_constant =
        words(right_side).all(|it| it.starts_with("vec") || it.starts_with(char::is_numeric));
    match () {
        _ if is_own_uniform(value) => 0,
        _ if bad == Bad::Nan => 1,
        _ if value.is_uniform && value.name.contains("emission") => 5,
        _ if value.is_uniform => 3,
        _ if is_constant && !is_input(value) => 4,
        _ => 2,
    }
}

/// The indices of the earlier values that the statement of the one at `index` reads.
fn sources(trace: &Trace, index: usize) -> impl Iterator<Item = usize> {
    let (value, earlier) = (&trace.values[index], &trace.values[..index]);
    let lines = value.origin.file.lines.iter().skip(value.origin.line - 1).take(STATEMENT_LINES);
    let mut statement: Vec<&str> = Vec::new();
    for code in lines.map(|line| line.split("//").next().unwrap_or_default()) {
        statement.push(code);
        if code.contains([';', '{']) {
            break;
        }
    }
    let statement =
        if value.is_uniform || is_input(value) { String::new() } else { statement.join(" ") };
    let is_parameter = statement.contains('(') && !statement.contains(';');
    // `x += y` reads x as well, and so does a line that writes only a part of x.
    let updates = ["+=", "-=", "*=", "/="].iter().any(|it| statement.contains(it))
        || statement.contains(&format!("{}.", value.name));
    let mentions = |name: &str| {
        let variable = words(name).next().unwrap_or(name);
        variables(&statement).filter(|word| *word == variable).count()
    };
    let has_word = |word: &str| words(&statement).any(|it| it == word);
    let mut names = BTreeSet::new();
    let mut is_just_before = true;
    let found: Vec<usize> = (0..index)
        .rev()
        .filter(|&at| {
            let other = &earlier[at];
            let is_read = match other.name.as_str() {
                // A call's result is recorded just before the statement that made the call.
                "return" => is_just_before && other.origin != value.origin,
                // An argument has another name in the caller, but the same numbers.
                _ if is_parameter => other.origin != value.origin && same_bits(other, value),
                _ if other.is_uniform => {
                    other.origin.file.path == value.origin.file.path
                        && (value.origin.line..value.origin.line + STATEMENT_LINES)
                            .contains(&other.origin.line)
                        && words(&other.name)
                            .all(|word| has_word(word) || word.starts_with(char::is_numeric))
                }
                name => mentions(name) > usize::from(name == value.name && !updates),
            };
            is_just_before &= other.is_uniform;
            is_read && names.insert(other.name.as_str())
        })
        .collect();
    found.into_iter()
}

fn same_bits(a: &Value, b: &Value) -> bool {
    a.numbers.iter().map(|it| it.to_bits()).eq(b.numbers.iter().map(|it| it.to_bits()))
}

/// Whether the value came from the stage before, or from the mesh.
pub(super) fn is_input(value: &Value) -> bool {
    let line = value.origin.text();
    let declares = words(line).any(|word| ["in", "varying", "attribute"].contains(&word))
        && !line.contains(&format!("{}(", words(line).nth(1).unwrap_or_default()));
    !value.is_uniform && (declares && !line.contains('{') || value.name == "gl_Color")
}

fn is_output_for(output: &Value, input: &Value) -> bool {
    output.name == input.name
        || input.name.ends_with("_Color") && output.name.ends_with("_FrontColor")
}

/// A uniform that the shader declares for itself, as opposed to emulated state.
pub(super) fn is_own_uniform(value: &Value) -> bool {
    value.is_uniform && !value.name.starts_with("ff_") && !value.name.starts_with("gl_")
}

/// The byte offset of the variable that `name` begins with.
pub(super) fn find_word(line: &str, name: &str) -> Option<usize> {
    let variable = words(name).next()?;
    let found = variables(line.split("//").next()?).find(|word| *word == variable)?;
    Some(offset(line, found))
}

/// The words that are not fields. In `light.diffuse`, there is no variable `diffuse`.
fn variables(text: &str) -> impl Iterator<Item = &str> {
    words(text).filter(|word| !text[..offset(text, word)].trim_end().ends_with('.'))
}

/// `part` is a slice of `text`.
fn offset(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_alphanumeric() && it != '_').filter(|word| !word.is_empty())
}
