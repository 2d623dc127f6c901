//! A recursive-descent parser that stops at the first fault.
//!
//! It tells words apart by their place, not from a list of keywords, because each version of GLSL
//! reserves more: `smooth` is a qualifier in `smooth in vec3 n` and a name in `float smooth`.

mod braces;
mod declaration;
mod expression;
mod statement;
mod syntax_error;

use crate::base::message;

use super::syntax::Tree;
use super::tokens::Tokens;
use super::{Fault, NESTING_LIMIT};

use syntax_error::Expected;

/// As in GLSL ES and in Khronos's reference compiler.
const WORD_LIMIT: usize = 1024;

type Parsed<T> = Result<T, Fault>;

pub(super) fn run(tokens: &Tokens) -> Parsed<Tree> {
    let tree = Tree { items: Vec::new(), expressions: Vec::with_capacity(tokens.list.len()) };
    let mut parser = Parser { tokens, at: 0, depth: 0, tree, heights: Vec::new() };
    while parser.at < tokens.list.len() {
        let item = parser.item()?;
        parser.tree.items.push(item);
    }
    Ok(parser.tree)
}

/// How deep the brackets nest. This looks at the whole text for what is past a limit, since a
/// core shader that we cannot parse still goes to the driver.
pub(super) fn bracket_depth(tokens: &Tokens) -> Parsed<usize> {
    let (mut depth, mut deepest) = (0_usize, 0);
    for (index, text) in tokens.texts().enumerate() {
        match text {
            "(" | "[" | "{" if depth == NESTING_LIMIT => return Err(too_deep(tokens, index)),
            "(" | "[" | "{" => (depth, deepest) = (depth + 1, deepest.max(depth + 1)),
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ if text.len() > WORD_LIMIT => {
                let message = message::WordTooLong { limit: WORD_LIMIT };
                return Err(tokens.over_limit(index, message));
            }
            _ => {}
        }
    }
    Ok(deepest)
}

fn too_deep(tokens: &Tokens, index: usize) -> Fault {
    let message = message::CodeTooDeep { limit: NESTING_LIMIT };
    tokens.over_limit(index, message)
}

/// Words that are no name in any version.
fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "attribute"
            | "const"
            | "uniform"
            | "varying"
            | "in"
            | "out"
            | "inout"
            | "struct"
            | "if"
            | "else"
            | "for"
            | "while"
            | "do"
            | "break"
            | "continue"
            | "return"
            | "discard"
            | "true"
            | "false"
    )
}

struct Parser<'a> {
    tokens: &'a Tokens,
    at: usize,
    depth: usize,
    tree: Tree,
    /// The height of each expression's tree.
    heights: Vec<usize>,
}

impl<'a> Parser<'a> {
    fn peek(&self, ahead: usize) -> &'a str {
        self.tokens.text(self.at + ahead)
    }

    fn is_name(&self, ahead: usize) -> bool {
        self.tokens.is_word(self.at + ahead) && !is_keyword(self.peek(ahead))
    }

    fn advance(&mut self) -> usize {
        self.at += 1;
        self.at - 1
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.peek(0) == text;
        if found {
            self.advance();
        }
        found
    }

    fn expect(&mut self, text: &'static str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { Err(self.unexpected(Expected::Token(text))) }
    }

    fn name(&mut self, expected: Expected) -> Parsed<usize> {
        if self.is_name(0) { Ok(self.advance()) } else { Err(self.unexpected(expected)) }
    }

    /// Runs `parse` one level deeper.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth >= NESTING_LIMIT {
            return Err(too_deep(self.tokens, self.at));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }
}
