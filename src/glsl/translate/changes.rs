//! Edits to ranges of tokens, sorted into what happens at each token.

use std::collections::BTreeMap;

use super::spelling;
use crate::glsl::front::symbols::Edit;
use crate::glsl::front::tokens::{TokenRange, Tokens};

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Change {
    /// Whole statements that go before the token.
    pub statements: Vec<String>,
    /// Text around the token's site: around the whole use of a macro, if it came out of one.
    pub outer: Around,
    /// Text around the token itself, where that is inside a macro's expansion.
    pub inner: Around,
    /// The new spelling, which may be empty.
    pub text: Option<String>,
    /// One replacement covers this token, the token before it and the space between them.
    pub joins_previous: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Around {
    pub before: String,
    pub after: String,
}

impl Change {
    /// All that stands in place of a token spelled `old`, on one line.
    pub fn apply(&self, old: &str) -> String {
        let statements: String =
            self.statements.iter().map(|statement| statement.replace('\n', " ") + " ").collect();
        [&statements, &self.outer.before, &self.apply_inner(old), &self.outer.after]
            .map(String::as_str)
            .concat()
    }

    pub fn apply_inner(&self, old: &str) -> String {
        [&self.inner.before, self.text.as_deref().unwrap_or(old), &self.inner.after].concat()
    }
}

#[derive(Default)]
pub(super) struct Changes {
    pub by_token: BTreeMap<usize, Change>,
}

impl Changes {
    /// A later replacement overrides an earlier one. A later wrap goes outside an earlier one.
    pub fn new(tokens: &Tokens, edits: Vec<Edit>) -> Self {
        let mut changes = Self::default();
        let mut wraps = Vec::new();
        for edit in edits {
            match edit {
                Edit::Wrap(range, before, after) => wraps.push((range, before, after)),
                Edit::Replace(range, text) => changes.replace(range, text),
                Edit::Move(range, target) => {
                    let mut words: Vec<_> =
                        range.clone().map(|token| changes.spell(tokens, token)).collect();
                    words.extend((tokens.text(range.end - 1) != ";").then(|| ";".into()));
                    changes.insert(target, spelling::join(words.iter().map(String::as_str)));
                    changes.replace(range, String::new());
                }
            }
        }
        wraps.sort_by_key(|(range, ..)| range.len());
        for (range, before, after) in wraps {
            changes.wrap(tokens, range, &before, &after);
        }
        changes
    }

    fn at(&mut self, token: usize) -> &mut Change {
        self.by_token.entry(token).or_default()
    }

    /// Puts a statement before a token.
    pub fn insert(&mut self, token: usize, statement: String) {
        self.at(token).statements.push(statement);
    }

    pub fn spell(&self, tokens: &Tokens, token: usize) -> String {
        self.by_token.get(&token).map_or_else(
            || tokens.text(token).to_owned(),
            |change| change.apply(tokens.text(token)),
        )
    }

    fn replace(&mut self, range: TokenRange, mut text: String) {
        for token in range.clone() {
            let change = self.at(token);
            change.text = Some(std::mem::take(&mut text));
            change.joins_previous = token != range.start;
        }
    }

    fn wrap(&mut self, tokens: &Tokens, range: TokenRange, before: &str, after: &str) {
        let (first, last) = (range.start, range.end - 1);
        let is_outer = tokens.is_whole(&range);
        let Change { outer, inner, .. } = self.at(first);
        let around = if is_outer || !outer.before.is_empty() { outer } else { inner };
        around.before.insert_str(0, before);
        let Change { outer, inner, .. } = self.at(last);
        let around = if is_outer || !outer.after.is_empty() { outer } else { inner };
        around.after.push_str(after);
    }
}
