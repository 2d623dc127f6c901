//! Splits a host program into words, literals and punctuation, and drops its comments.

use std::ops::Range;

use super::language::Language;
use super::literal::{self, Piece};
use super::text::{self, Char};

#[derive(Clone, Debug)]
pub(super) enum HostTokenKind {
    Word(String),
    Number(String),
    Literal(Vec<Piece>),
    Punctuation(char),
    /// `#define`. The macro's name and body follow as tokens, and then a `;`.
    Define,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: HostTokenKind,
    /// Its characters in the code.
    pub range: Range<usize>,
    /// For an opening bracket, the index of the token that closes it.
    pub closed_at: Option<usize>,
}

/// Of the suffixes that a C++ string literal can have.
const LONGEST_SUFFIX: usize = 2;

struct Lexer<'a> {
    code: &'a [Char],
    language: Language,
    at: usize,
    tokens: Vec<Token>,
    /// The indices of the brackets that are open.
    open: Vec<usize>,
    in_define: bool,
}

pub(super) fn lex(code: &[Char], language: Language) -> Vec<Token> {
    let mut lexer =
        Lexer { code, language, at: 0, tokens: Vec::new(), open: Vec::new(), in_define: false };
    while lexer.at < code.len() {
        lexer.step();
    }
    lexer.tokens
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '$'
}

impl Lexer<'_> {
    fn step(&mut self) {
        let rest = &self.code[self.at..];
        let is_python = self.language == Language::Python;
        match (rest[0].value, rest.get(1).map_or(' ', |next| next.value)) {
            ('\\', '\n') => self.at += 2,
            ('\n', _) if self.in_define || (is_python && self.open.is_empty()) => {
                self.in_define = false;
                self.push(HostTokenKind::Punctuation(';'), 1);
            }
            (space, _) if space.is_whitespace() => self.at += 1,
            ('#', _) if is_python => self.at = self.line_end(),
            ('/', '/') if !is_python => self.at = self.line_end(),
            ('/', '*') if !is_python => {
                self.at = text::find(self.code, self.at + 2, "*/").map_or(usize::MAX, |at| at + 2);
            }
            ('#', _) if self.language == Language::C && !self.in_define => self.directive(),
            ('/', _) if self.language == Language::JavaScript && self.expects_value() => {
                self.skip_regular_expression();
            }
            (first, _) => self.token(first),
        }
    }

    fn token(&mut self, first: char) {
        let rest = &self.code[self.at..];
        let run = |belongs: fn(char) -> bool| {
            let length = rest.iter().take_while(|c| belongs(c.value)).count();
            (text::string(&rest[..length]), length)
        };
        if let Some((pieces, length)) = literal::read(rest, self.language) {
            self.push(HostTokenKind::Literal(pieces), length);
            // C++ gives a literal its type by a suffix.
            let after = rest[length..].iter().take_while(|c| is_in_word(c.value));
            let suffix: String = after.take(LONGEST_SUFFIX + 1).map(|c| c.value).collect();
            if ["s", "sv", "_s"].contains(&suffix.as_str()) {
                self.at += suffix.len();
            }
        } else if first.is_ascii_digit() {
            let (number, length) = run(|c| is_in_word(c) || c == '.');
            self.push(HostTokenKind::Number(number), length);
        } else if is_in_word(first) {
            let (word, length) = run(is_in_word);
            self.push(HostTokenKind::Word(word), length);
        } else {
            if "([{".contains(first) {
                self.open.push(self.tokens.len());
            } else if ")]}".contains(first)
                && let Some(opening) = self.open.pop()
            {
                self.tokens[opening].closed_at = Some(self.tokens.len());
            }
            self.push(HostTokenKind::Punctuation(first), 1);
        }
    }

    fn push(&mut self, kind: HostTokenKind, length: usize) {
        self.tokens.push(Token { kind, range: self.at..self.at + length, closed_at: None });
        self.at += length;
    }

    fn line_end(&self) -> usize {
        text::find(self.code, self.at, "\n").unwrap_or(self.code.len())
    }

    /// The words of the directive on the rest of this line; none if it is no directive.
    fn directive_words(&self) -> Vec<String> {
        let line = text::string(&self.code[self.at..self.line_end()]);
        let words = line.trim_start().strip_prefix('#').unwrap_or("").split_whitespace();
        words.take(2).map(str::to_owned).collect()
    }

    fn directive(&mut self) {
        let words = self.directive_words();
        let follows_literal =
            matches!(self.tokens.last(), Some(Token { kind: HostTokenKind::Literal(_), .. }));
        match words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["define", ..] => {
                let name = text::find(self.code, self.at, "define").unwrap_or(self.at);
                self.push(HostTokenKind::Define, name + "define".len() - self.at);
                self.in_define = true;
            }
            ["if", "0"] => self.skip_branches(&["else", "elif", "endif"]),
            // The branches are other versions of one part of a string, so only the first is taken.
            ["else" | "elif", ..] if follows_literal => self.skip_branches(&["endif"]),
            _ => self.at = self.line_end(),
        }
    }

    /// Goes past the next of the directives `ends` that belongs to the present `#if`.
    fn skip_branches(&mut self, ends: &[&str]) {
        let mut depth = 0;
        while self.line_end() < self.code.len() {
            self.at = self.line_end() + 1;
            match self.directive_words().first().map_or("", String::as_str) {
                word if depth == 0 && ends.contains(&word) => break,
                "if" | "ifdef" | "ifndef" => depth += 1,
                "endif" => depth -= 1,
                _ => {}
            }
        }
        self.at = self.line_end();
    }

    /// Whether a `/` here opens a regular expression, and is no division.
    fn expects_value(&self) -> bool {
        match self.tokens.last().map(|token| &token.kind) {
            Some(HostTokenKind::Punctuation(last)) => "(,=:[!&|?{;".contains(*last),
            Some(HostTokenKind::Word(word)) => word == "return",
            _ => false,
        }
    }

    fn skip_regular_expression(&mut self) {
        let mut in_class = false;
        self.at += 1;
        while let Some(here) = self.code.get(self.at).filter(|c| c.value != '\n') {
            self.at += if here.value == '\\' { 2 } else { 1 };
            match here.value {
                '[' | ']' => in_class = here.value == '[',
                '/' if !in_class => break,
                _ => {}
            }
        }
    }
}

/// A piece of code with its tokens.
pub(super) struct Code<'a> {
    pub text: &'a [Char],
    pub tokens: Vec<Token>,
}

impl<'a> Code<'a> {
    pub fn new(text: &'a [Char], language: Language) -> Self {
        Self { text, tokens: lex(text, language) }
    }

    pub fn kind(&self, at: usize) -> Option<&HostTokenKind> {
        self.tokens.get(at).map(|token| &token.kind)
    }

    pub fn word(&self, at: usize) -> Option<&str> {
        match self.kind(at)? {
            HostTokenKind::Word(word) => Some(word),
            _ => None,
        }
    }

    /// Whether the tokens from `at` on are these punctuation marks.
    pub fn has(&self, at: usize, marks: &str) -> bool {
        let is_mark = |(at, mark)| match self.kind(at) {
            Some(HostTokenKind::Punctuation(found)) => *found == mark,
            _ => false,
        };
        (at..).zip(marks.chars()).all(is_mark)
    }

    pub fn closing(&self, at: usize) -> Option<usize> {
        self.tokens.get(at)?.closed_at
    }

    pub fn offset(&self, at: usize) -> Option<u32> {
        self.text[self.tokens.get(at)?.range.start].offset
    }

    /// The tokens as they are written.
    pub fn spelling(&self, tokens: Range<usize>) -> &'a [Char] {
        &self.text[self.tokens[tokens.start].range.start..self.tokens[tokens.end - 1].range.end]
    }

    /// The tokens of each item between the bracket at `at` and its partner.
    pub fn items(&self, at: usize) -> Vec<Range<usize>> {
        let end = self.closing(at).unwrap_or(at);
        let (mut items, mut start, mut at) = (Vec::new(), at + 1, at + 1);
        while at <= end {
            if at == end || self.has(at, ",") {
                items.extend((at > start).then_some(start..at));
                start = at + 1;
            }
            at = self.closing(at).unwrap_or(at) + 1;
        }
        items
    }
}
