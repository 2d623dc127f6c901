//! Which of the user's functions call which.

use super::Shader;
use super::symbols::{Binding, FunctionId, Symbols};
use super::syntax::{FunctionSyntax, Statement, StatementKind};

/// The calls in a function's body: the token of each, and the function that it calls.
pub(crate) fn calls(
    symbols: &Symbols,
    caller: FunctionId,
) -> impl Iterator<Item = (usize, FunctionId)> {
    symbols[caller].body.clone().into_iter().flatten().filter_map(|token| {
        match symbols.bindings[token] {
            Some(Binding::Function(callee)) => Some((token, callee)),
            _ => None,
        }
    })
}

/// Every function, each after those that it calls. The `Err` is the token of a recursive call.
pub(crate) fn callees_first(symbols: &Symbols) -> Result<Vec<FunctionId>, usize> {
    #[derive(Clone, Copy, PartialEq)]
    enum State {
        New,
        Open,
        Done,
    }
    let mut states = vec![State::New; symbols.functions.len()];
    let mut order = Vec::new();
    for root in (0..states.len()).map(FunctionId) {
        if states[root.0] == State::Done {
            continue;
        }
        // A chain of calls can be thousands long, so this keeps a stack of its own.
        let mut stack = vec![(root, calls(symbols, root))];
        while let Some((caller, remaining)) = stack.last_mut() {
            states[caller.0] = State::Open;
            match remaining.find(|(_, callee)| states[callee.0] != State::Done) {
                Some((token, callee)) if states[callee.0] == State::Open => return Err(token),
                Some((_, callee)) => stack.push((callee, calls(symbols, callee))),
                None => {
                    states[caller.0] = State::Done;
                    order.push(*caller);
                    stack.pop();
                }
            }
        }
    }
    Ok(order)
}

/// The functions that have a body, in the order of [`callees_first`]. `None` if one is recursive.
pub(crate) fn definitions(
    shader: &Shader,
) -> Option<Vec<(FunctionId, &FunctionSyntax, &Statement)>> {
    let mut by_id = vec![None; shader.symbols.functions.len()];
    for item in &shader.tree.items {
        if let StatementKind::Function(syntax) = &item.kind
            && let (Some(body), Some(Binding::Function(id))) =
                (&syntax.body, shader.symbols.bindings[syntax.name])
        {
            by_id[id.0] = Some((id, &**syntax, body));
        }
    }
    Some(callees_first(&shader.symbols).ok()?.into_iter().filter_map(|id| by_id[id.0]).collect())
}
