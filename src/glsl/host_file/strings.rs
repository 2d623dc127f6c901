//! Goes through a host program's statements, and collects the strings that they make.

use std::collections::{HashMap, HashSet};

use super::expression::{Evaluator, Macro};
use super::language::Language;
use super::lexer::{Code, HostTokenKind};
use super::text::{self, Char, Text};
use super::value::{Type, Value};
use crate::glsl::Stage;

/// How many tokens around a string without a name may tell its stage.
const NEARBY: usize = 10;
/// A token of this length or more is not a name.
const NAME_LIMIT: usize = 40;

#[derive(Clone, Debug)]
pub(super) struct NamedText {
    /// Of its variable or element. It may be empty.
    pub name: String,
    pub text: Text,
}

/// In the order of the program. `None` if there is too much to work out.
pub(super) fn collect(code: &[Char], language: Language) -> Option<Vec<NamedText>> {
    let code = Code::new(code, language);
    let mut collector = Collector {
        code: &code,
        evaluator: Evaluator::new(language),
        strings: Vec::new(),
        latest: HashMap::new(),
        assigned: HashSet::new(),
    };
    // A function may use a constant that is defined below it, which the first round finds.
    for _ in 0..2 {
        (collector.strings, collector.latest) = Default::default();
        let mut at = 0;
        while at < code.tokens.len() && !collector.evaluator.is_exhausted() {
            at = collector.statement(at).unwrap_or(at + 1);
        }
    }
    (!collector.evaluator.is_exhausted()).then_some(collector.strings)
}

struct Collector<'a> {
    code: &'a Code<'a>,
    evaluator: Evaluator,
    strings: Vec<NamedText>,
    /// For each variable, the index in `strings` of its present value.
    latest: HashMap<String, usize>,
    /// The names that have stood before a `=`.
    assigned: HashSet<String>,
}

impl Collector<'_> {
    /// Takes in what starts at the token `at`, and gives the token to go on from.
    fn statement(&mut self, at: usize) -> Option<usize> {
        let code = self.code;
        match code.kind(at)? {
            HostTokenKind::Define => self.define(at + 1),
            HostTokenKind::Word(name) => self
                .addition(name, at + 1)
                .or_else(|| self.assignment(name, at + 1))
                .or_else(|| self.unnamed(at)),
            _ => self.unnamed(at),
        }
    }

    fn define(&mut self, at: usize) -> Option<usize> {
        let code = self.code;
        let name = code.word(at)?;
        if !code.has(at + 1, "(") || code.tokens[at].range.end != code.tokens[at + 1].range.start {
            return self.assign(name, at + 1);
        }
        let items = code.items(at + 1);
        let parameters =
            items.iter().map(|item| code.word(item.start).unwrap_or("__VA_ARGS__").into());
        let start = code.closing(at + 1)? + 1;
        let end = (start..code.tokens.len()).find(|&token| code.has(token, ";"))?;
        let definition = Macro { parameters: parameters.collect(), body: start..end };
        self.evaluator.macros.insert(name.to_owned(), definition);
        Some(end)
    }

    /// `name = …`, `name[] = …`, `name: string = …` or `name: …`, from after the name.
    fn assignment(&mut self, name: &str, mut at: usize) -> Option<usize> {
        let code = self.code;
        if code.has(at, "[") && self.evaluator.language != Language::JavaScript {
            at = code.closing(at)? + 1;
        } else if code.has(at, ":") && code.word(at + 1).is_some() && code.has(at + 2, "=") {
            at += 2;
        }
        // A C++ declaration, as in `std::string name("…")`.
        if code.has(at, "(") && code.word(at.wrapping_sub(2)) == Some("string") {
            return self.assign(name, at);
        }
        let is_assigned = code.has(at, "=") && !code.has(at, "==") && !code.has(at, "=>");
        let is_key = code.has(at, ":") && self.evaluator.language == Language::JavaScript;
        // An object's key must not change a variable of the same name.
        let is_key = is_key && !self.assigned.contains(name);
        self.assigned.extend(is_assigned.then(|| name.to_owned()));
        let is_new = code.word(at + 1) == Some("new");
        (is_assigned || is_key).then(|| self.assign(name, at + 1 + usize::from(is_new)))?
    }

    fn assign(&mut self, name: &str, at: usize) -> Option<usize> {
        let code = self.code;
        let is_whole =
            |end: usize| !["*", "/", "-", "?", "<", ">"].iter().any(|mark| code.has(end, mark));
        let found = self.evaluator.sum(code, at).filter(|(value, end)| match value.ty {
            Type::String => true,
            Type::Number => is_whole(*end),
            Type::Unknown => false,
        });
        let Some((value, end)) = found else {
            self.evaluator.variables.remove(name);
            return Some(at);
        };
        if value.ty == Type::String {
            self.latest.insert(name.to_owned(), self.strings.len());
            self.strings.push(NamedText { name: name.to_owned(), text: value.text.clone() });
        }
        self.evaluator.variables.insert(name.to_owned(), value);
        Some(self.after(at, end))
    }

    /// `name += …`, `name << …` or `name.append(…)`, from after the name.
    fn addition(&mut self, name: &str, mut at: usize) -> Option<usize> {
        let code = self.code;
        let is_number =
            self.evaluator.variables.get(name).is_some_and(|known| known.ty == Type::Number);
        if is_number && ["++", "--", "+=", "-=", "*="].iter().any(|mark| code.has(at, mark)) {
            // A counter has no one value.
            self.evaluator.variables.remove(name);
            return Some(at);
        }
        let mut added = Text::new();
        if code.has(at, "+=") || code.has(at, "<<") {
            let value;
            (value, at) = self.evaluator.sum(code, at + 2)?;
            added = value.text;
        }
        while code.has(at, ".") && code.has(at + 2, "(") {
            let is_line = match code.word(at + 1)? {
                "append" | "Append" => self.evaluator.language == Language::Python,
                "push" | "push_back" | "add" | "Add" | "AppendLine" => true,
                _ => break,
            };
            for item in code.items(at + 2) {
                added.extend(self.evaluator.value_of(code, item).text);
                if is_line {
                    text::end_line(&mut added);
                }
            }
            at = code.closing(at + 2)? + 1;
        }
        if added.is_empty() {
            return None;
        }
        let index = *self.latest.entry(name.to_owned()).or_insert(self.strings.len());
        if index == self.strings.len() {
            self.strings.push(NamedText { name: name.to_owned(), text: Text::new() });
        }
        self.strings[index].text.extend(&added);
        let variable = self.evaluator.variables.entry(name.to_owned());
        let variable = variable.or_insert_with(|| Value::string(Text::new()));
        variable.text.truncate(self.strings[index].text.len() - added.len());
        variable.text.extend(added);
        // The argument may be a whole shader that is added to a list of them.
        Some(at).filter(|_| !code.has(at - 1, ")"))
    }

    fn unnamed(&mut self, at: usize) -> Option<usize> {
        let code = self.code;
        let (value, end) =
            self.evaluator.sum(code, at).filter(|(value, _)| value.ty == Type::String)?;
        // A key such as `"vertex":`, a function's name or `GL_VERTEX_SHADER` may stand near it.
        let nearby =
            (at.saturating_sub(NEARBY)..at).rev().chain(end..code.tokens.len().min(end + 3));
        let name = nearby
            .map(|token| code.spelling(token..token + 1))
            .filter(|word| word.len() < NAME_LIMIT)
            .map(|word| text::string(word).replace(['"', '\''], ""))
            .find(|word| word.len() > 1 && Stage::of_name(word).is_some());
        self.strings.push(NamedText { name: name.unwrap_or_default(), text: value.text });
        Some(self.after(at, end))
    }

    /// Where to go on after the expression from `start` to `end`. A list may hold several whole
    /// shaders, so its items are looked at one by one too.
    fn after(&self, start: usize, end: usize) -> usize {
        if self.code.items(start).len() > 1 { start + 1 } else { end }
    }
}
