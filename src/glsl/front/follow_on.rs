//! Keeps one error for each mistake.
//!
//! A variable of the wrong type is an error in every statement that uses it. Only the first of
//! those is shown; if another was a mistake of its own, it shows when the first is fixed.

use std::collections::HashSet;

use super::symbols::Binding;
use super::{Fault, Shader};

/// The most errors that are shown for one shader.
const ERROR_LIMIT: usize = 20;
/// The most errors that are looked at, which bounds the time.
const SEARCH_LIMIT: usize = 10 * ERROR_LIMIT;

/// The errors in the order of the text, without those that may follow from an earlier one.
/// Within a statement, the one that comes first in `errors` is kept.
pub(crate) fn remove(shader: &Shader, errors: Vec<Fault>) -> Vec<Fault> {
    let tokens = &shader.tokens;
    let with_statement =
        |fault: Fault| (tokens.statement_around(tokens.at_offset(fault.offset)), fault);
    let mut errors: Vec<_> = errors.into_iter().take(SEARCH_LIMIT).map(with_statement).collect();
    errors.sort_by_key(|(statement, _)| statement.start);
    let (mut suspects, mut statements, mut kept) = (HashSet::new(), HashSet::new(), Vec::new());
    for (statement, fault) in errors {
        let is_first_here = statements.insert(statement.start);
        // What is not declared has no type, so it causes no type errors and follows from none.
        if fault.is_unknown_name {
            kept.push(fault);
            continue;
        }
        let is_declared_name = |&token: &usize| {
            matches!(
                shader.symbols.bindings[token],
                Some(Binding::Variable(_) | Binding::Function(_) | Binding::Field(_))
            )
        };
        let names: Vec<&str> =
            statement.filter(is_declared_name).map(|token| tokens.text(token)).collect();
        if is_first_here && !names.iter().any(|name| suspects.contains(name)) {
            kept.push(fault);
        }
        suspects.extend(names);
    }
    kept.truncate(ERROR_LIMIT);
    kept
}
