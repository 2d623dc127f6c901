//! Works out the strings that a host program's expressions make, without running the program.

use std::cell::Cell;
use std::collections::HashMap;
use std::ops::Range;

use super::language::Language;
use super::lexer::{Code, HostTokenKind};
use super::literal::Piece;
use super::text::{self, Char, Text};
use super::value::{self, Argument, Type, Value};

const DEPTH_LIMIT: usize = 24;
/// The most characters that one file's expressions may make. `a = a + a` doubles them each time.
const WORK_LIMIT: usize = 30_000_000;

/// A C macro with parameters.
#[derive(Clone)]
pub(super) struct Macro {
    pub parameters: Vec<String>,
    pub body: Range<usize>,
}

pub(super) struct Evaluator {
    pub language: Language,
    /// By the last word of the name: `this.count` is `count`.
    pub variables: HashMap<String, Value>,
    pub macros: HashMap<String, Macro>,
    depth: Cell<usize>,
    work: Cell<usize>,
}

/// A value, and the index of the token after its expression.
type Parsed = Option<(Value, usize)>;

impl Evaluator {
    pub fn new(language: Language) -> Self {
        let (variables, macros) = Default::default();
        Self { language, variables, macros, depth: Cell::new(0), work: Cell::new(0) }
    }

    pub fn is_exhausted(&self) -> bool {
        self.work.get() > WORK_LIMIT
    }

    /// Terms that are joined by `+` or `<<`, or that stand side by side.
    pub fn sum(&self, code: &Code, start: usize) -> Parsed {
        let (mut sum, mut at) = self.term(code, start)?;
        loop {
            let is_adjacent = match code.kind(at) {
                Some(HostTokenKind::Literal(_)) => {
                    matches!(self.language, Language::C | Language::Python)
                }
                Some(HostTokenKind::Word(_)) => self.language == Language::C,
                _ => false,
            };
            let next = if code.has(at, "+") || (code.has(at, "-") && sum.ty == Type::Number) {
                at + 1
            } else if code.has(at, "<<") {
                at + 2
            } else if is_adjacent && sum.ty == Type::String {
                at
            } else {
                break;
            };
            let Some((term, end)) = self.term(code, next) else { break };
            let result = match (code.has(at, "+"), code.has(at, "-")) {
                (true, _) => sum.calculate(i64::checked_add, &term),
                (_, true) => sum.calculate(i64::checked_sub, &term),
                _ => None,
            };
            sum = match (sum.ty, term.ty) {
                (Type::String, _) | (_, Type::String) => {
                    sum.text.extend(term.text);
                    Value::string(sum.text)
                }
                _ => result.unwrap_or_else(|| Value::unknown(code.spelling(start..end))),
            };
            at = end;
        }
        Some((sum, at))
    }

    /// The value of exactly these tokens.
    pub fn value_of(&self, code: &Code, tokens: Range<usize>) -> Value {
        match self.sum(code, tokens.start) {
            Some((value, end)) if end == tokens.end => value,
            _ => Value::unknown(code.spelling(tokens)),
        }
    }

    /// An operand with the methods that are called on it.
    fn term(&self, code: &Code, at: usize) -> Parsed {
        if self.depth.get() >= DEPTH_LIMIT || self.is_exhausted() {
            return None;
        }
        self.depth.update(|depth| depth + 1);
        let mut term = self.operand(code, at);
        while let Some((value, end)) = &term {
            self.work.update(|work| work + value.text.len() + 1);
            match self.suffix(code, value, at..*end).filter(|_| !self.is_exhausted()) {
                Some(longer) => term = Some(longer),
                None => break,
            }
        }
        self.depth.update(|depth| depth - 1);
        term
    }

    fn operand(&self, code: &Code, at: usize) -> Parsed {
        let number = |digits: &str, end| {
            let text = text::placed(digits.trim_end_matches(['f', 'F']), code.offset(at));
            Some((Value { ty: Type::Number, text }, end))
        };
        match (code.kind(at)?, code.kind(at + 1)) {
            (HostTokenKind::Literal(pieces), _) => {
                Some((Value::string(self.literal(pieces)), at + 1))
            }
            (HostTokenKind::Number(digits), _) => number(digits, at + 1),
            (HostTokenKind::Punctuation('-'), Some(HostTokenKind::Number(digits))) => {
                number(&format!("-{digits}"), at + 2)
            }
            (HostTokenKind::Punctuation('(' | '[' | '{'), _) => {
                let end = code.closing(at)? + 1;
                let list = self.list(code, &code.items(at));
                Some((list.unwrap_or_else(|| Value::unknown(code.spelling(at..end))), end))
            }
            // A template literal with a tag, such as glsl`…`.
            (HostTokenKind::Word(tag), Some(HostTokenKind::Literal(_)))
                if self.language == Language::JavaScript && tag != "return" =>
            {
                self.operand(code, at + 1)
            }
            (HostTokenKind::Word(_), _) => Some(self.named(code, at)),
            _ => None,
        }
    }

    fn literal(&self, pieces: &[Piece]) -> Text {
        let fill = |piece: &Piece| match piece {
            Piece::Text(text) => text.clone(),
            Piece::Placeholder(inner) => self.placeholder(inner),
        };
        pieces.iter().flat_map(fill).collect()
    }

    fn placeholder(&self, inner: &[Char]) -> Text {
        let code = Code::new(inner, self.language);
        match self.sum(&code, 0) {
            Some((value, end)) if end == code.tokens.len() => value.text,
            // A format follows, as in `{power:.1f}`.
            Some((value, end)) if code.has(end, ":") => value
                .formatted(&text::string(code.spelling(end..code.tokens.len())), code.offset(0)),
            _ => Value::unknown(inner).text,
        }
    }

    /// A lone item, or the lines of one text. `None` for a list of anything else.
    fn list(&self, code: &Code, items: &[Range<usize>]) -> Option<Value> {
        if let [item] = items {
            return Some(self.value_of(code, item.clone()))
                .filter(|value| value.ty != Type::Unknown);
        }
        let (mut text, mut strings) = (Text::new(), 0);
        for (index, item) in items.iter().enumerate() {
            let value = self.value_of(code, item.clone());
            let is_last_null = index + 1 == items.len()
                && ["NULL", "nullptr", "0"].contains(&&*text::string(code.spelling(item.clone())));
            strings += usize::from(value.ty == Type::String);
            // A list that is mostly not strings is data, and may be very long.
            if index > strings + 2 {
                return None;
            } else if !is_last_null {
                text.extend(value.text);
                text::end_line(&mut text);
            }
        }
        (2 * strings > items.len() || items.is_empty()).then_some(Value::string(text))
    }

    /// A variable, or a call, whose name may have several parts: `a.b`, `a::b` or `a->b`.
    fn named(&self, code: &Code, start: usize) -> (Value, usize) {
        let mut at = start;
        loop {
            let word = code.word(at).unwrap_or_default();
            let mark = [".", "::", "->"].into_iter().find(|mark| code.has(at + 1, mark));
            let next =
                mark.map(|mark| at + 1 + mark.len()).filter(|&next| code.word(next).is_some());
            let end = code.closing(at + 1).filter(|_| code.has(at + 1, "(")).map(|close| close + 1);
            let value = match (self.variables.get(word), end) {
                (_, Some(_)) => self.call(code, at),
                (Some(known), None) => {
                    Some(Value { text: known.used_at(code.offset(at)), ..*known })
                }
                (None, None) if word == "endl" || word == "NewLine" => {
                    Some(Value::string(text::placed("\n", code.offset(at))))
                }
                (None, None) => None,
            };
            let end = end.unwrap_or(at + 1);
            match (value, next) {
                (Some(value), _) => return (value, end),
                (None, Some(next)) => at = next,
                (None, None) => return (Value::unknown(code.spelling(start..end)), end),
            }
        }
    }

    fn call(&self, code: &Code, at: usize) -> Option<Value> {
        let name = code.word(at)?;
        if self.language == Language::C
            && let Some(text) = self.stringized(code, at)
        {
            return Some(Value::string(text));
        }
        let items = code.items(at + 1);
        match (name.to_ascii_lowercase().as_str(), &items[..]) {
            (
                "str" | "string" | "to_string" | "tostring" | "dedent" | "int" | "bytes",
                [first, ..],
            ) => Some(self.value_of(code, first.clone())),
            ("lineseparator", []) => Some(Value::string(text::placed("\n", code.offset(at)))),
            ("sprintf" | "snprintf" | "sprintf_s", [_buffer, rest @ ..]) => {
                let arguments = self.arguments(code, rest);
                let template =
                    arguments.iter().position(|(_, argument)| argument.ty == Type::String)?;
                let (_, Value { text, .. }) = &arguments[template];
                Some(Value::string(value::format_percent(text, &arguments[template + 1..])))
            }
            ("float", [number]) => Some(self.value_of(code, number.clone()).with_point()),
            ("stringbuilder" | "stringbuffer", _) => self.list(code, &items),
            ("join", [_separator, lines @ ..]) => self.list(code, lines),
            ("format", [template, rest @ ..]) => {
                let template = self.value_of(code, template.clone());
                let fill = match self.language {
                    Language::Java => value::format_percent,
                    _ => value::format_braces,
                };
                Some(Value { text: fill(&template.text, &self.arguments(code, rest)), ..template })
            }
            _ => None,
        }
    }

    /// The string that a macro makes of code, as `#define GLSL(code) "#version 120\n" #code` does.
    fn stringized(&self, code: &Code, at: usize) -> Option<Text> {
        let (items, end) = (code.items(at + 1), code.closing(at + 1)?);
        // From an item to the last one, since GLSL has commas of its own.
        let as_text = |index: usize, is_last: bool| {
            let item = items.get(index)?;
            let stop = if is_last { end } else { item.end };
            let raw =
                &code.text[code.tokens[item.start - 1].range.end..code.tokens[stop].range.start];
            let line_break = Value::string(text::placed("\n", None));
            Some(value::replace(&value::replace(raw, "\\\n", &line_break), "\\n", &line_break))
        };
        let Some(Macro { parameters, body }) = self.macros.get(code.word(at)?) else {
            // The macro is in a header, but only such a macro can take a function as its argument.
            self.work.update(|work| work + end - at);
            (at..end).find(|&token| {
                code.word(token) == Some("void") && code.word(token + 1) == Some("main")
            })?;
            let has_version =
                matches!(code.kind(at + 2), Some(HostTokenKind::Number(_))) && items.len() > 1;
            let mut text = Text::new();
            if has_version {
                text = [text::placed("#version ", code.offset(at)), as_text(0, false)?].concat();
                text::end_line(&mut text);
            }
            text.extend(as_text(has_version.into(), true)?);
            return Some(text);
        };
        let mut text = Text::new();
        for token in body.clone() {
            let parameter =
                parameters.iter().position(|name| Some(name.as_str()) == code.word(token));
            match (code.kind(token)?, parameter) {
                (_, Some(index)) => {
                    let is_last = index + 1 == parameters.len();
                    text.extend(match self.sum(code, items.get(index)?.start) {
                        Some((value, _))
                            if value.ty != Type::Unknown && items[index].len() == 1 =>
                        {
                            value.text
                        }
                        _ => as_text(index, is_last)?,
                    })
                }
                (HostTokenKind::Literal(pieces), _) => text.extend(self.literal(pieces)),
                (HostTokenKind::Word(word), _) => {
                    text.extend(self.variables.get(word).iter().flat_map(|variable| &variable.text))
                }
                _ => {}
            }
            self.work.update(|work| work + text.len());
            if self.is_exhausted() {
                return None;
            }
        }
        Some(text)
    }

    fn arguments(&self, code: &Code, items: &[Range<usize>]) -> Vec<Argument> {
        let argument = |item: &Range<usize>| {
            let name =
                code.word(item.start).filter(|_| item.len() > 2 && code.has(item.start + 1, "="));
            let start = item.start + if name.is_some() { 2 } else { 0 };
            (name.map(str::to_owned), self.value_of(code, start..item.end))
        };
        items.iter().map(argument).collect()
    }

    /// `value`, which is written in `tokens`, with the method call, index or `%` that follows it.
    fn suffix(&self, code: &Code, value: &Value, tokens: Range<usize>) -> Parsed {
        let at = tokens.end;
        let unknown = |end| Some((Value::unknown(code.spelling(tokens.start..end)), end));
        if code.has(at, "%") && value.ty == Type::String {
            let (operand, end) = self.operand(code, at + 1)?;
            let arguments = if code.has(at + 1, "(") {
                self.arguments(code, &code.items(at + 1))
            } else {
                vec![(None, operand)]
            };
            return Some((Value::string(value::format_percent(&value.text, &arguments)), end));
        }
        if code.has(at, "*") && value.ty == Type::Number {
            let (factor, end) = self.operand(code, at + 1)?;
            return value
                .calculate(i64::checked_mul, &factor)
                .map(|product| (product, end))
                .or(unknown(end));
        }
        // A literal is never lost to an index, or to a method that is not known here.
        let is_literal = value.ty == Type::String && code.word(at - 1).is_none();
        if code.has(at, "[") && !is_literal {
            return unknown(code.closing(at)? + 1);
        }
        let method = code.word(at + 1).filter(|_| code.has(at, "."))?.to_ascii_lowercase();
        let Some(end) =
            code.closing(at + 2).map(|close| close + 1).filter(|_| code.has(at + 2, "("))
        else {
            return if is_literal { None } else { unknown(at + 2) };
        };
        if value.ty == Type::Unknown {
            return unknown(end);
        }
        let arguments = self.arguments(code, &code.items(at + 2));
        let text = match (method.as_str(), &arguments[..]) {
            // Each item of a list has been given a line of its own already.
            ("join", [(_, lines)]) if self.language == Language::Python => {
                return Some((lines.clone(), end));
            }
            (
                "join" | "trim" | "trimstart" | "trimindent" | "stripindent" | "strip" | "lstrip",
                _,
            )
            | ("tostring" | "c_str" | "str" | "data" | "encode", _) => value.text.clone(),
            ("tofixed", _) => value.clone().with_point().text,
            ("concat", [(_, more)]) => [&value.text[..], &more.text].concat(),
            ("format", _) => value::format_braces(&value.text, &arguments),
            ("formatted", _) => value::format_percent(&value.text, &arguments),
            ("replace" | "replaceall", [(_, old), (_, new)]) if old.ty == Type::String => {
                value::replace(&value.text, &text::string(&old.text), new)
            }
            _ if is_literal => return None,
            _ => return unknown(end),
        };
        Some((Value { text, ..*value }, end))
    }
}
