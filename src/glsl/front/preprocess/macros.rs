//! Macro definitions and their expansion, within a budget.

use std::collections::HashMap;
use std::rc::Rc;

use crate::base::message;
use crate::glsl::front::lexer::{self, Lexeme, LexemeKind, Span};
use crate::glsl::front::tokens::Token;
use crate::glsl::front::{Fault, NESTING_LIMIT};

/// How many bytes of tokens a shader's macros may copy, in total.
const EXPANSION_LIMIT: usize = 2 << 20;

/// A token on its way through expansion.
#[derive(Clone, Copy)]
struct Piece {
    kind: LexemeKind,
    span: Span,
    /// It names the macro that it came out of, so it is never expanded.
    is_blocked: bool,
}

impl From<&Lexeme> for Piece {
    fn from(lexeme: &Lexeme) -> Self {
        Self { kind: lexeme.kind, span: lexeme.span, is_blocked: false }
    }
}

/// An index into [`Macros::definitions`]. A name that is defined again gets a new one.
#[derive(Clone, Copy)]
struct MacroId(usize);

struct Macro {
    /// `None` for a macro without brackets.
    parameter_count: Option<usize>,
    body: Vec<Part>,
}

#[derive(Clone, Copy)]
enum Part {
    Text(Piece),
    Parameter(usize),
    Paste,
}

/// What remains to be scanned: expansions first, last piece on top, and then the input.
struct Queue<'p> {
    pending: Vec<Pending>,
    input: &'p [Lexeme],
}

enum Pending {
    Piece(Piece),
    /// The expansion of this macro ends here.
    End(MacroId),
}

pub(super) struct Macros<'a> {
    source: &'a str,
    spellings: String,
    by_name: HashMap<&'a str, MacroId>,
    /// The bytes that macros' names start with, so that most tokens need no look-up.
    initials: [bool; 256],
    definitions: Vec<Rc<Macro>>,
    is_expanding: Vec<bool>,
    copied: usize,
    /// The outermost use that is being expanded, for messages and `__LINE__`.
    offset: usize,
    line: usize,
}

impl<'a> Macros<'a> {
    pub fn new(source: &'a str) -> Self {
        Self {
            source,
            spellings: source.to_owned(),
            by_name: HashMap::new(),
            initials: [false; 256],
            definitions: Vec::new(),
            is_expanding: Vec::new(),
            copied: 0,
            offset: 0,
            line: 1,
        }
    }

    pub fn into_spellings(self) -> String {
        self.spellings
    }

    pub fn is_defined(&self, name: &str) -> bool {
        name == "__LINE__" || self.by_name.contains_key(name)
    }

    pub fn undefine(&mut self, name: &str) {
        self.by_name.remove(name);
    }

    pub fn predefine(&mut self, numbers: &[(&'static str, u32)]) {
        for (name, value) in numbers {
            let body = vec![Part::Text(self.make(LexemeKind::Number, &value.to_string()))];
            self.insert(name, Macro { parameter_count: None, body });
        }
    }

    /// `line` is what follows `#define`, from the name on.
    pub fn define(&mut self, name: &'a str, line: &[Lexeme]) -> Result<(), Fault> {
        let source = self.source;
        let spell = |lexeme: &Lexeme| &source[lexeme.span.range()];
        let mut body = &line[1..];
        let mut parameters = HashMap::new();
        let mut parameter_count = None;
        if body
            .first()
            .is_some_and(|open| spell(open) == "(" && open.span.start == line[0].span.end)
        {
            let malformed =
                || Fault::new(line[0].span.start, message::MalformedMacroParameters { name });
            let close =
                body.iter().position(|lexeme| spell(lexeme) == ")").ok_or_else(malformed)?;
            for group in body[1..close].split(|lexeme| spell(lexeme) == ",").filter(|_| close > 1) {
                let [word @ Lexeme { kind: LexemeKind::Word, .. }] = group else {
                    return Err(malformed());
                };
                if parameters.insert(spell(word), parameters.len()).is_some() {
                    return Err(malformed());
                }
            }
            (parameter_count, body) = (Some(parameters.len()), &body[close + 1..]);
        }
        let part = |lexeme: &Lexeme| match parameters.get(spell(lexeme)) {
            Some(&index) => Part::Parameter(index),
            None if spell(lexeme) == "##" => Part::Paste,
            None => Part::Text(lexeme.into()),
        };
        self.insert(name, Macro { parameter_count, body: body.iter().map(part).collect() });
        Ok(())
    }

    fn insert(&mut self, name: &'a str, definition: Macro) {
        self.initials[usize::from(name.as_bytes()[0])] = true;
        self.by_name.insert(name, MacroId(self.definitions.len()));
        self.definitions.push(Rc::new(definition));
        self.is_expanding.push(false);
    }

    /// Expands the text between two directives.
    pub fn expand(&mut self, run: &[Lexeme], output: &mut Vec<Token>) -> Result<(), Fault> {
        let mut pieces = Vec::new();
        let mut queue = Queue { pending: Vec::new(), input: run };
        while let Some((first, rest)) = queue.input.split_first() {
            let (span, line) = (first.span, first.line);
            if !self.initials[usize::from(self.source.as_bytes()[span.start])] {
                output.push(Token { kind: first.kind, span, site: span, line });
                queue.input = rest;
                continue;
            }
            (self.offset, self.line) = (span.start, line);
            self.expand_one(&mut queue, &mut pieces, 0)?;
            let site =
                Span { start: span.start, end: run[run.len() - queue.input.len() - 1].span.end };
            let place = |piece: Piece| Token { kind: piece.kind, span: piece.span, site, line };
            output.extend(pieces.drain(..).map(place));
        }
        Ok(())
    }

    /// The spellings of an `#if`'s condition, with `defined` worked out and macros expanded.
    pub fn expand_condition(&mut self, line: &[Lexeme]) -> Result<Vec<&str>, Fault> {
        let source = self.source;
        let words: Vec<&str> = line.iter().map(|lexeme| &source[lexeme.span.range()]).collect();
        let (mut input, mut at) = (Vec::new(), 0);
        while at < line.len() {
            (self.offset, self.line) = (line[at].span.start, line[at].line);
            let (tested, length) = match words[at..] {
                ["defined", "(", name, ")", ..] => (Some(name), 4),
                ["defined", name, ..] => (Some(name), 2),
                _ => (None, 1),
            };
            input.push(match tested {
                Some(name) => {
                    self.make(LexemeKind::Number, if self.is_defined(name) { "1" } else { "0" })
                }
                None => Piece::from(&line[at]),
            });
            at += length;
        }
        let pieces = self.expand_all(&input, 0)?;
        Ok(pieces.iter().map(|piece| self.spell(piece)).collect())
    }

    fn expand_all(&mut self, input: &[Piece], depth: usize) -> Result<Vec<Piece>, Fault> {
        if depth > NESTING_LIMIT {
            let message = message::MacroArgumentsTooDeep { limit: NESTING_LIMIT };
            return Err(Fault::over_limit(self.offset, message));
        }
        let pending = input.iter().rev().copied().map(Pending::Piece).collect();
        let mut queue = Queue { pending, input: &[] };
        let mut output = Vec::new();
        self.expand_one(&mut queue, &mut output, depth)?;
        Ok(output)
    }

    /// Expands all that is pending, or else the input's first piece with any arguments that it has.
    fn expand_one(
        &mut self,
        queue: &mut Queue,
        output: &mut Vec<Piece>,
        depth: usize,
    ) -> Result<(), Fault> {
        while let Some(mut piece) = self.next(queue) {
            let name = if piece.kind == LexemeKind::Word && !piece.is_blocked {
                self.spell(&piece)
            } else {
                ""
            };
            let found = if name.is_empty() { None } else { self.by_name.get(name).copied() };
            match found {
                None if name == "__LINE__" => {
                    output.push(self.make(LexemeKind::Number, &self.line.to_string()))
                }
                None => output.push(piece),
                Some(id) if self.is_expanding[id.0] => {
                    piece.is_blocked = true;
                    output.push(piece);
                }
                Some(id) => match self.replace(id, &piece, queue, depth)? {
                    Some(replacement) => {
                        self.is_expanding[id.0] = true;
                        queue.pending.push(Pending::End(id));
                        queue.pending.extend(replacement.into_iter().rev().map(Pending::Piece));
                    }
                    None => output.push(piece),
                },
            }
            self.close_expansions(queue);
            if queue.pending.is_empty() {
                break;
            }
        }
        Ok(())
    }

    fn close_expansions(&mut self, queue: &mut Queue) {
        while let Some(&Pending::End(id)) = queue.pending.last() {
            self.is_expanding[id.0] = false;
            queue.pending.pop();
        }
    }

    fn peek(&mut self, queue: &mut Queue) -> Option<Piece> {
        self.close_expansions(queue);
        match queue.pending.last() {
            Some(Pending::Piece(piece)) => Some(*piece),
            _ => queue.input.first().map(Piece::from),
        }
    }

    fn next(&mut self, queue: &mut Queue) -> Option<Piece> {
        let piece = self.peek(queue)?;
        if queue.pending.pop().is_none() {
            queue.input = &queue.input[1..];
        }
        Some(piece)
    }

    /// The macro's body with its arguments put in; `None` if it needs brackets and none follow.
    fn replace(
        &mut self,
        id: MacroId,
        name: &Piece,
        queue: &mut Queue,
        depth: usize,
    ) -> Result<Option<Vec<Piece>>, Fault> {
        let definition = self.definitions[id.0].clone();
        let arguments = match definition.parameter_count {
            None => Vec::new(),
            Some(_) if self.peek(queue).is_none_or(|next| self.spell(&next) != "(") => {
                return Ok(None);
            }
            Some(count) => self.arguments(name, count, queue)?,
        };
        let mut replacement: Vec<Piece> = Vec::new();
        let mut has_left_side = false;
        for (index, part) in definition.body.iter().enumerate() {
            let is_paste = |at: usize| matches!(definition.body.get(at), Some(Part::Paste));
            let follows_paste = is_paste(index.wrapping_sub(1));
            let start = replacement.len();
            match *part {
                Part::Paste => {
                    self.count_copied(&[])?;
                    continue;
                }
                Part::Text(piece) => replacement.push(piece),
                Part::Parameter(n) if follows_paste || is_paste(index + 1) => {
                    replacement.extend(&arguments[n])
                }
                Part::Parameter(n) => {
                    self.count_copied(&arguments[n])?;
                    replacement.extend(self.expand_all(&arguments[n], depth + 1)?);
                }
            }
            let is_empty = replacement.len() == start;
            self.count_copied(&replacement[start..])?;
            if follows_paste && has_left_side && !is_empty {
                let right = replacement.remove(start);
                replacement[start - 1] = self.paste(&replacement[start - 1], &right)?;
            }
            has_left_side = !is_empty || (follows_paste && has_left_side);
        }
        Ok(Some(replacement))
    }

    fn arguments(
        &mut self,
        name: &Piece,
        count: usize,
        queue: &mut Queue,
    ) -> Result<Vec<Vec<Piece>>, Fault> {
        self.next(queue);
        let (mut arguments, mut argument, mut depth) = (Vec::new(), Vec::new(), 0);
        loop {
            let Some(piece) = self.next(queue) else {
                let message = message::UnclosedMacroArguments { name: self.spell(name) };
                return Err(Fault::new(self.offset, message));
            };
            self.count_copied(&[piece])?;
            match (self.spell(&piece), depth) {
                (")", 0) => break,
                (",", 0) => arguments.push(std::mem::take(&mut argument)),
                (text, _) => {
                    depth += i32::from(text == "(") - i32::from(text == ")");
                    argument.push(piece);
                }
            }
        }
        if count > 0 || !arguments.is_empty() || !argument.is_empty() {
            arguments.push(argument);
        }
        if arguments.len() != count {
            let (name, given) = (self.spell(name), arguments.len());
            let message = message::MacroArgumentCount { name, count, given };
            return Err(Fault::new(self.offset, message));
        }
        Ok(arguments)
    }

    fn paste(&mut self, left: &Piece, right: &Piece) -> Result<Piece, Fault> {
        self.count_copied(&[*left, *right])?;
        let text = format!("{}{}", self.spell(left), self.spell(right));
        match lexer::first_lexeme(text.as_bytes()) {
            Some((kind, length)) if length == text.len() => Ok(self.make(kind, &text)),
            _ => Err(Fault::new(self.offset, message::BadTokenPaste { text })),
        }
    }

    fn count_copied(&mut self, pieces: &[Piece]) -> Result<(), Fault> {
        self.copied += 1 + pieces.iter().map(|piece| piece.span.range().len()).sum::<usize>();
        if self.copied > EXPANSION_LIMIT {
            let message = message::MacroExpansionTooLong { limit: EXPANSION_LIMIT >> 20 };
            return Err(Fault::over_limit(self.offset, message));
        }
        Ok(())
    }

    fn make(&mut self, kind: LexemeKind, text: &str) -> Piece {
        let start = self.spellings.len();
        self.spellings.push_str(text);
        Piece { kind, span: Span { start, end: self.spellings.len() }, is_blocked: false }
    }

    fn spell(&self, piece: &Piece) -> &str {
        &self.spellings[piece.span.range()]
    }
}
