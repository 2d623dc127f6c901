//! The preprocessor's output: tokens that remember where they were written and where used.

use std::ops::{Index, Range};

use super::Fault;
use super::extensions::is_in_core;
use super::lexer::{Lexed, LexemeKind, Span};
use crate::base::message::{self, Message};

/// The most bytes of code that a message quotes.
const QUOTE_LIMIT: usize = 48;

/// Indices into [`Tokens`].
pub(crate) type TokenRange = Range<usize>;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub kind: LexemeKind,
    /// Where it is spelled, perhaps in a `#define`. Past the source's end if `##` made it.
    pub span: Span,
    /// Where it stands: `span`, or the whole use of the macro that it came out of.
    pub site: Span,
    /// The line of `site`, counted from 1.
    pub line: usize,
}

impl Token {
    pub fn is_from_macro(&self) -> bool {
        self.span != self.site
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Profile {
    /// Also any version from before there were profiles.
    Core,
    Compatibility,
    Es,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Version {
    /// 110 where there is no `#version`.
    pub number: u32,
    pub profile: Profile,
}

impl Version {
    /// The desktop version that has about the same features.
    pub fn desktop(self) -> u32 {
        match (self.profile, self.number) {
            (Profile::Es, 100) => 110,
            (Profile::Es, 300) => 330,
            (Profile::Es, _) => 430,
            (_, number) => number,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum DirectiveKind {
    Version,
    Extension(String),
    Pragma,
}

/// A line that the preprocessor passes on to the compiler.
#[derive(Clone, Debug)]
pub(crate) struct Directive {
    pub kind: DirectiveKind,
    /// The directive on one line, without comments.
    pub text: String,
    pub span: Span,
    pub line: usize,
}

impl Directive {
    /// Whether it names an extension whose features are not part of GLSL 3.30.
    pub fn is_non_core_extension(&self) -> bool {
        matches!(&self.kind, DirectiveKind::Extension(name) if name != "all" && !is_in_core(name))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Tokens {
    /// The source's text, and after it the spellings that the preprocessor made.
    pub(super) spellings: String,
    pub list: Vec<Token>,
    /// The text as it was written, before preprocessing.
    pub lexed: Lexed,
    pub version: Version,
    pub directives: Vec<Directive>,
    /// A `#version` that is not the first thing in the text.
    pub late_version: Option<Fault>,
}

impl Tokens {
    /// The spelling of a token; empty past the last one.
    pub fn text(&self, index: usize) -> &str {
        self.list.get(index).map_or("", |token| &self.spellings[token.span.range()])
    }

    pub fn is_word(&self, index: usize) -> bool {
        self.list.get(index).is_some_and(|token| token.kind == LexemeKind::Word)
    }

    /// Every token's spelling, in order.
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        (0..self.list.len()).map(|index| self.text(index))
    }

    /// A message at a token, or at the last one if `index` is past it.
    pub fn fault(&self, index: usize, message: impl Into<Message>) -> Fault {
        let token = self.list.get(index).or(self.list.last());
        Fault::new(token.map_or(0, |token| token.site.start), message)
    }

    /// As [`Self::fault`], for a text that is past one of our limits.
    pub(super) fn over_limit(&self, index: usize, message: impl Into<Message>) -> Fault {
        Fault { is_over_limit: true, ..self.fault(index, message) }
    }

    /// The first of `among` that is spelled `word`.
    pub fn find(&self, among: &[usize], word: &str) -> Option<usize> {
        among.iter().copied().find(|&token| self.text(token) == word)
    }

    /// Whether one of `among`, such as a variable's qualifiers, is spelled `word`.
    pub fn has(&self, among: &[usize], word: &str) -> bool {
        self.find(among, word).is_some()
    }

    /// Each line that has tokens: its number, and those tokens.
    pub fn lines(&self) -> impl Iterator<Item = (usize, TokenRange)> {
        let mut end = 0;
        self.list.chunk_by(|a, b| a.line == b.line).map(move |line| {
            end += line.len();
            (line[0].line, end - line.len()..end)
        })
    }

    pub fn version_directive(&self) -> Option<&Directive> {
        self.directives.iter().find(|directive| directive.kind == DirectiveKind::Version)
    }

    /// The token that a fault at `offset` is about.
    pub fn at_offset(&self, offset: usize) -> usize {
        self.list.partition_point(|token| token.site.start < offset)
    }

    /// The tokens around `index`, between the nearest semicolons or braces.
    pub fn statement_around(&self, index: usize) -> TokenRange {
        let is_boundary = |&token: &usize| matches!(self.text(token), ";" | "{" | "}");
        let start = (0..index).rfind(is_boundary).map_or(0, |boundary| boundary + 1);
        start..(index..self.list.len()).find(is_boundary).unwrap_or(self.list.len())
    }

    /// Whether a token follows the one before it with no space between them.
    pub fn is_attached(&self, index: usize) -> bool {
        (1..self.list.len()).contains(&index) && self[index - 1].span.end == self[index].span.start
    }

    /// How many times `word` is written.
    pub fn count(&self, word: &str) -> usize {
        self.texts().filter(|&text| text == word).count()
    }

    /// The error for `0,5`, if the token `comma` stands between digits in that way.
    pub fn decimal_comma(&self, comma: usize) -> Option<Fault> {
        let is_digits = |token| self.text(token).bytes().all(|byte| byte.is_ascii_digit());
        let is_tight =
            self.text(comma) == "," && self.is_attached(comma) && self.is_attached(comma + 1);
        (is_tight && is_digits(comma - 1) && is_digits(comma + 1)).then(|| {
            let [whole, fraction] = [comma - 1, comma + 1].map(|token| self.text(token));
            let (written, fixed) = (format!("{whole},{fraction}"), format!("{whole}.{fraction}"));
            self.fault(comma - 1, message::DecimalComma { written, fixed })
        })
    }

    /// Whether neither end of `range` lies in the middle of a macro's expansion.
    pub fn is_whole(&self, range: &TokenRange) -> bool {
        let is_boundary = |token: usize| {
            token == 0 || self.list.get(token).is_none_or(|here| here.site != self[token - 1].site)
        };
        is_boundary(range.start) && is_boundary(range.end)
    }

    /// The tokens as the user wrote them, if that is short enough for a message.
    pub fn quote(&self, range: &TokenRange) -> &str {
        let (first, last) = (self[range.start].site, self[range.end - 1].site);
        let text = &self.spellings[first.start..last.end];
        if !self.is_whole(range) || text.len() > QUOTE_LIMIT || text.contains('\n') {
            "…"
        } else {
            text
        }
    }
}

impl Index<usize> for Tokens {
    type Output = Token;

    fn index(&self, index: usize) -> &Token {
        &self.list[index]
    }
}
