//! A compiler front end for GLSL 1.10 to 3.30 and ES 1.00, tolerant of later versions.
//!
//! [`analyze`] takes a [`Source`] through the preprocessor, the parser and the type checker, and
//! gives a [`Shader`]. The `Source` keeps the result, so every pass that asks gets the same one.
//! Everything in a `Shader` is tied together by *token indices*:
//!
//! - [`Shader::tokens`] is the text after preprocessing. `tokens.text(i)` spells token `i`, and
//!   `tokens[i].line` is its line in the `Source` (for a macro's tokens, the line that uses the
//!   macro). Lines never decrease. The tokens with spaces between them, after the lines of
//!   [`Tokens::directives`], are the same shader again.
//! - [`Shader::tree`] holds the [`syntax`]. Each node has its range of tokens. Expressions live
//!   in one list, operands before operators, and `tree[id]` looks one up.
//! - [`Shader::symbols`] holds what the checker found. `symbols.type_of(id)` is an expression's
//!   [`Type`]. `symbols.bindings[i]` says what token `i` names, where it is declared as well as
//!   where it is used: a [`Variable`](symbols::Variable) with its storage, one overload of a
//!   [`Function`](symbols::Function), a struct, a field or a built-in function. `symbols.uses`
//!   lists each read and write of a variable.
//!
//! Only a text that cannot be parsed is an `Err`. Type errors are collected in
//! [`Symbols::errors`], and what they touch has [`Type::Unknown`], so that a shader with features
//! from after GLSL 3.30 can still be worked on. Code that only lenient drivers took is typed as
//! they typed it, and listed in [`Symbols::repairs`].
//!
//! [`follow_on`] keeps one error for each mistake, [`pasted`] knows the mistakes that copying makes,
//! and [`unwritten`] warns of values that are never written.
//!
//! Statements and brackets nest at most [`NESTING_LIMIT`] deep, and an expression's tree is at
//! most [`HEIGHT_LIMIT`] high, so a walk may recurse.

pub(crate) mod built_in;
mod cache;
pub(crate) mod call_graph;
mod check;
pub(crate) mod constant;
pub(crate) mod extensions;
pub(crate) mod follow_on;
mod foreign;
pub(crate) mod lexer;
mod parse;
pub(crate) mod pasted;
pub(crate) mod preprocess;
pub(crate) mod reserved;
mod storage;
pub(crate) mod symbols;
pub(crate) mod syntax;
pub(crate) mod tokens;
pub(crate) mod types;
pub(crate) mod unwritten;

use std::sync::Arc;
use std::{panic, thread};

use super::Stage;
use super::source::Source;
use crate::base::error::{self, Diagnostic, Error, Severity};
use crate::base::message::{self, Message};
#[cfg(test)]
pub(crate) use cache::PARSED;
pub(crate) use cache::{analyze, preprocessed, remove_invisible};
use symbols::Symbols;
use syntax::Tree;
use tokens::Tokens;
#[cfg(doc)]
use types::Type;

pub(crate) const NESTING_LIMIT: usize = 128;
pub(crate) const HEIGHT_LIMIT: usize = 1000;

/// Brackets that nest no deeper than this fit the stack of any thread.
const SHALLOW_NESTING: usize = 32;

/// One stage, parsed and checked.
#[derive(Clone, Debug)]
pub(crate) struct Shader {
    pub stage: Stage,
    pub tokens: Arc<Tokens>,
    pub tree: Arc<Tree>,
    pub symbols: Symbols,
}

impl Shader {
    fn new(tokens: Arc<Tokens>, stage: Stage) -> Result<Self, Fault> {
        let parse_and_check = || {
            let tree = parse::run(&tokens)?;
            let symbols = check::run(&tokens, &tree, stage);
            Ok(Self { stage, tokens: tokens.clone(), tree: Arc::new(tree), symbols })
        };
        if parse::bracket_depth(&tokens)? > SHALLOW_NESTING {
            on_large_stack(parse_and_check)
        } else {
            parse_and_check()
        }
    }
}

/// Near the nesting limit, a debug build needs more than the 1 MiB of stack that Windows gives.
fn on_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| {
        match thread::Builder::new().stack_size(8 << 20).spawn_scoped(scope, &work) {
            Ok(worker) => worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
            Err(_) => work(),
        }
    })
}

/// A message about a place in the text.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    /// In bytes from the start of the [`Source`]'s text.
    pub offset: usize,
    pub message: Message,
    /// In a box, because the parser returns a `Fault` through every level of its recursion.
    pub help: Option<Box<Message>>,
    /// The text is past one of our limits, and must not reach a driver either.
    pub is_over_limit: bool,
    /// It is about a name that nothing declares.
    pub is_unknown_name: bool,
}

impl Fault {
    pub fn new(offset: usize, message: impl Into<Message>) -> Self {
        let message = message.into();
        Self {
            offset,
            help: message.help().map(Box::new),
            message,
            is_over_limit: false,
            is_unknown_name: false,
        }
    }

    fn over_limit(offset: usize, message: impl Into<Message>) -> Self {
        Self { is_over_limit: true, ..Self::new(offset, message) }
    }

    pub fn help(self, help: impl Into<Message>) -> Self {
        Self { help: Some(Box::new(help.into())), ..self }
    }

    /// Suggests the candidate that `word` is probably a misspelling of, if there is one.
    pub fn suggest<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match similar_name(word, candidates) {
            Some(name) => self.help(message::DidYouMean { name }),
            None => self,
        }
    }

    /// The message at the user's own file and line.
    pub fn locate(&self, source: &Source, severity: Severity) -> Diagnostic {
        let text = source.text();
        let before = &text[..text.floor_char_boundary(self.offset)];
        let column = before.len() - before.rfind('\n').map_or(0, |newline| newline + 1);
        let line = before.matches('\n').count() + 1;
        let message = Diagnostic {
            help: self.help.as_deref().cloned(),
            ..Diagnostic::new(severity, self.message.clone())
        };
        source.locate(message, line, Some(column))
    }

    pub fn to_error(&self, source: &Source) -> Error {
        self.locate(source, Severity::Error).into()
    }
}

/// The candidate that `word` is probably a misspelling of.
pub(crate) fn similar_name<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    // Every name of one letter is a single edit away from every other.
    let is_comparable =
        |name: &&str| word.len().max(name.len()) > 1 || name.eq_ignore_ascii_case(word);
    error::misspelled(word, candidates.into_iter().filter(is_comparable))
}

#[cfg(test)]
mod tests;
