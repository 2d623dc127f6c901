//! Resolves names and works out types, noting what is wrong and what only lenient drivers took.

mod advice;
mod calls;
mod conversion;
mod declarations;
mod expressions;
mod functions;
mod operators;
mod rules;
mod scope;
mod statements;
mod unknown;

use std::collections::{HashMap, HashSet};

use super::Fault;
use super::symbols::{Access, Edit, FunctionId, Repair, Symbols, Value};
use super::syntax::{ExprId, Tree};
use super::tokens::Tokens;
use super::types::{StructId, Type};
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use scope::Scopes;

/// Later errors mostly follow from earlier ones, and each suggestion takes time.
const ERROR_LIMIT: usize = 20;

pub(super) fn run(tokens: &Tokens, tree: &Tree, stage: Stage) -> Symbols {
    let symbols = Symbols {
        bindings: vec![None; tokens.list.len()],
        values: vec![Value::of(Type::Unknown); tree.expressions.len()],
        ..Symbols::default()
    };
    let mut checker = Checker {
        tokens,
        tree,
        stage,
        version: tokens.version.desktop(),
        symbols,
        scopes: Scopes::default(),
        overloads: HashMap::new(),
        fields: HashMap::new(),
        function: None,
        has_returned: false,
        loops: 0,
        item_start: 0,
        statement_start: 0,
        faults_seen: 0,
        unknown_names: HashSet::new(),
        later_features: HashSet::new(),
        switches: 0,
    };
    for item in &tree.items {
        checker.item_start = item.tokens.start;
        checker.statement(item);
    }
    checker.check_definitions();
    checker.check_calls();
    let mut symbols = checker.symbols;
    for used in &symbols.uses {
        symbols.variables[used.variable.0].is_read |= used.access != Access::Write;
    }
    symbols
}

struct Checker<'a> {
    tokens: &'a Tokens,
    tree: &'a Tree,
    stage: Stage,
    /// The desktop version whose rules apply.
    version: u32,
    symbols: Symbols,
    scopes: Scopes<'a>,
    overloads: HashMap<&'a str, Vec<FunctionId>>,
    fields: HashMap<(StructId, &'a str), Type>,
    /// The function being checked, and whether a `return` has been met in it.
    function: Option<FunctionId>,
    has_returned: bool,
    /// How many loops, and how many switches, are open.
    loops: usize,
    switches: usize,
    /// The first tokens of the item and of the statement being checked.
    item_start: usize,
    statement_start: usize,
    faults_seen: usize,
    /// The undeclared names and the missing includes that have had their error.
    unknown_names: HashSet<&'a str>,
    /// The features of later versions that have had their message.
    later_features: HashSet<String>,
}

impl Value {
    fn of(ty: Type) -> Self {
        Self { ty, is_constant: false, number: None }
    }
}

impl<'a> Checker<'a> {
    fn text(&self, token: usize) -> &'a str {
        self.tokens.text(token)
    }

    fn quote(&self, id: ExprId) -> &'a str {
        self.tokens.quote(&self.tree[id].tokens)
    }

    fn type_of(&self, id: ExprId) -> Type {
        self.symbols.type_of(id).clone()
    }

    fn name_of(&self, ty: &Type) -> String {
        self.symbols.type_name(ty)
    }

    fn fault_in(&self, id: ExprId, message: impl Into<Message>) -> Fault {
        self.tokens.fault(self.tree[id].tokens.start, message)
    }

    /// Records the fault that `make` describes, and gives the type of what is in error.
    fn report(&mut self, make: impl FnOnce(&Self) -> Fault) -> Type {
        self.faults_seen += 1;
        if self.faults_seen <= ERROR_LIMIT {
            let fault = make(self);
            if !self.symbols.errors.iter().any(|earlier| earlier.message == fault.message) {
                self.symbols.errors.push(fault);
            }
        }
        Type::Unknown
    }

    fn error(&mut self, token: usize, message: impl Into<Message>) -> Type {
        self.report(|checker| checker.tokens.fault(token, message))
    }

    fn repair(
        &mut self,
        token: usize,
        error: impl Into<Message>,
        outcome: impl Into<Message>,
        edits: Vec<Edit>,
    ) -> &mut Repair {
        let (error, outcome) = (self.tokens.fault(token, error), outcome.into());
        self.symbols.repairs.push_mut(Repair { error, outcome, edits, valid_since: None })
    }

    /// Notes a feature from a later version than the shader asks for. GLSL 3.30 has it as it is.
    fn needs_version(&mut self, since: u32, token: usize, feature: &str) {
        if self.version < since && self.later_features.insert(feature.to_owned()) {
            let version = format!("{}.{:02}", since / 100, since % 100);
            let error = message::NeedsVersion { feature, version, number: since };
            self.repair(token, error, message::ReadAsVersion { version: since }, Vec::new())
                .valid_since = Some(since);
        }
    }

    /// As [`Self::needs_version`], for a construct of GLSL 1.20. The catalogue lists them.
    fn needs_120(&mut self, token: usize, construct: &str) {
        if self.version < 120 {
            let error = message::ConstructNeedsVersion { construct };
            self.repair(token, error, message::ReadAsVersion { version: 120 }, Vec::new());
        }
    }

    fn core_error(&mut self, token: usize, message: impl Into<Message>) {
        self.symbols.core_errors.push(self.tokens.fault(token, message));
    }
}

fn replace(token: usize, text: impl Into<String>) -> Edit {
    Edit::Replace(token..token + 1, text.into())
}
