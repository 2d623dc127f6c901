//! A recursive-descent parser that stops at the first fault.
//!
//! It tells words apart by their place, not from a list of keywords, because each version of GLSL
//! reserves more: `smooth` is a qualifier in `smooth in vec3 n` and a name in `float smooth`.

mod declaration;
mod expression;
mod statement;

use super::lexer::Kind;
use super::syntax::Tree;
use super::tokens::Tokens;
use super::{Fault, NESTING_LIMIT};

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
                let message = format!("this word is longer than {WORD_LIMIT} characters");
                return Err(Fault { is_over_limit: true, ..tokens.fault(index, message) });
            }
            _ => {}
        }
    }
    Ok(deepest)
}

fn too_deep(tokens: &Tokens, index: usize) -> Fault {
    let message = format!("the code nests more than {NESTING_LIMIT} deep");
    Fault { is_over_limit: true, ..tokens.fault(index, message) }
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
        self.at += usize::from(found);
        found
    }

    fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) {
            return Ok(());
        }
        // What is missing at the end of a line belongs to that line, not to the next one.
        let (previous, next) = (&self.tokens[self.at - 1], self.tokens.list.get(self.at));
        if next.is_none_or(|next| next.line > previous.line && next.kind != Kind::Stray) {
            let message = format!("expected `{text}` after `{}`", self.tokens.text(self.at - 1));
            let fault = Fault::new(previous.site.end, message);
            return Err(if text == ";" {
                fault.help("a semicolon is missing here")
            } else {
                fault
            });
        }
        Err(self.unexpected(&format!("`{text}`")))
    }

    fn name(&mut self, what: &str) -> Parsed<usize> {
        if self.is_name(0) { Ok(self.advance()) } else { Err(self.unexpected(what)) }
    }

    fn unexpected(&self, wanted: &str) -> Fault {
        let (found, fault) = (self.peek(0), |message: String| self.tokens.fault(self.at, message));
        match self.tokens.list.get(self.at).map(|token| token.kind) {
            None => fault(format!("expected {wanted}, but the file ends here")),
            Some(Kind::Stray) => {
                let stray =
                    fault(format!("`{}` cannot stand outside a comment", found.escape_debug()));
                match found {
                    "–" | "—" | "−" => stray.help("this is a typographic dash: type `-`"),
                    _ => stray,
                }
            }
            Some(_) if found == "." && self.peek(1) == "." => {
                fault("`...` is not GLSL".into()).help("a part of the listing was left out here")
            }
            Some(_) => fault(format!("expected {wanted}, found `{found}`")),
        }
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
