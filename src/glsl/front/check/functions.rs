//! Prototypes and definitions of the user's functions.

use super::Checker;
use crate::base::message;
use crate::glsl::front::symbols::{Access, Binding, Edit, Function, FunctionId, Storage, Variable};
use crate::glsl::front::syntax::{Declaration, ExprKind, FunctionSyntax, StatementKind};
use crate::glsl::front::tokens::TokenRange;
use crate::glsl::front::types::Type;
use crate::glsl::front::{call_graph, similar_name};

/// Every call is tried against every overload, so their number must not grow with the text.
const OVERLOAD_LIMIT: usize = 256;

/// A driver replaces each call with the function's body. Past this many tokens that takes minutes.
const INLINED_LIMIT: usize = 1_000_000;

impl Checker<'_> {
    pub(super) fn function_item(&mut self, syntax: &FunctionSyntax, tokens: &TokenRange) {
        let name = self.text(syntax.name);
        let returns = self.type_from(&syntax.returns, &[]);
        let parameters: Vec<_> =
            syntax.parameters.iter().map(|parameter| self.parameter(parameter)).collect();
        if name == "main" && (returns != Type::Void || !parameters.is_empty()) {
            self.error(syntax.name, message::MainSignature);
        }
        self.check_signature(syntax, &returns, &parameters);
        if let Some(Binding::Variable(same_name)) = self.scopes.get(name) {
            self.symbols[same_name].must_be_renamed = true;
        }
        let function =
            Function { name: name.to_owned(), returns, parameters: parameters.clone(), body: None };
        let id = self.find_or_add(syntax.name, function);
        self.symbols.bindings[syntax.name] = Some(Binding::Function(id));
        let Some(body) = &syntax.body else {
            if self.function.is_some() {
                let edit = Edit::Move(tokens.clone(), self.item_start);
                self.repair(
                    syntax.name,
                    message::LocalPrototype,
                    message::MovedAboveFunction,
                    vec![edit],
                );
            }
            return;
        };
        if self.symbols[id].body.replace(body.tokens.clone()).is_some() {
            self.error(syntax.name, message::DefinedTwice { name });
        }
        (self.function, self.has_returned) = (Some(id), false);
        // The parameters and the body share one scope.
        self.scopes.enter();
        for (parameter, (ty, access)) in syntax.parameters.iter().zip(parameters) {
            if let Some(declarator) = parameter.declarators.first() {
                let variable =
                    Variable::new(self.text(declarator.name), ty, Storage::Parameter(access));
                self.declare(
                    declarator.name,
                    Variable { qualifiers: parameter.qualifiers.clone(), ..variable },
                );
            }
        }
        if let StatementKind::Block(statements) = &body.kind {
            statements.iter().for_each(|statement| self.statement(statement));
        }
        self.scopes.leave();
        self.function = None;
        if !self.has_returned && !self.symbols[id].returns.matches(&Type::Void) {
            let returns = self.name_of(&self.symbols[id].returns);
            self.error(syntax.name, message::NoReturn { name, ty: returns });
        }
    }

    fn parameter(&mut self, parameter: &Declaration) -> (Type, Access) {
        let base = self.type_from(&parameter.ty, &parameter.qualifiers);
        let declarator = parameter.declarators.first();
        if let Some(value) = declarator.and_then(|declarator| declarator.value) {
            self.report(|checker| checker.fault_in(value, message::DefaultParameter));
        }
        let has = |word| self.tokens.has(&parameter.qualifiers, word);
        let access = match (has("inout") || has("in"), has("inout") || has("out")) {
            (true, true) => Access::ReadWrite,
            (false, true) => Access::Write,
            (_, false) => Access::Read,
        };
        let array = declarator.and_then(|declarator| declarator.array.as_ref());
        (self.with_array(&base, array), access)
    }

    fn find_or_add(&mut self, token: usize, function: Function) -> FunctionId {
        let name = self.text(token);
        let overloads = self.overloads.entry(name).or_default();
        let is_same = |id: &&FunctionId| {
            let earlier = self.symbols[**id].parameters.iter().map(|(ty, _)| ty);
            earlier.eq(function.parameters.iter().map(|(ty, _)| ty))
        };
        if let Some(&id) = overloads.iter().find(is_same) {
            if self.symbols[id].returns != function.returns {
                self.error(token, message::OtherReturnType { name });
            }
            return id;
        }
        let id = FunctionId(self.symbols.functions.len());
        self.symbols.functions.push(function);
        if overloads.len() < OVERLOAD_LIMIT {
            overloads.push(id);
        } else {
            self.error(token, message::TooManyOverloads { name, limit: OVERLOAD_LIMIT });
        }
        id
    }

    /// Reports recursion, and calls that multiply past what a driver can compile.
    pub(super) fn check_calls(&mut self) {
        let order = match call_graph::callees_first(&self.symbols) {
            Ok(order) => order,
            Err(call) => {
                self.error(call, message::Recursion { name: self.text(call) });
                return;
            }
        };
        let mut sizes = vec![0; self.symbols.functions.len()];
        for id in order {
            let Some(body) = self.symbols[id].body.clone() else { continue };
            let called: usize =
                call_graph::calls(&self.symbols, id).map(|(_, callee)| sizes[callee.0]).sum();
            sizes[id.0] = body.len() + called;
            if sizes[id.0] > INLINED_LIMIT {
                let error =
                    message::TooManyCalls { name: &self.symbols[id].name, limit: INLINED_LIMIT };
                let fault = self.tokens.over_limit(body.start, error);
                return self.symbols.errors.insert(0, fault);
            }
        }
    }

    /// Reports a missing `main`, and calls of functions that have only a prototype.
    pub(super) fn check_definitions(&mut self) {
        for id in self.tree.ids() {
            if let ExprKind::Call { name, .. } = self.tree[id].kind
                && let Some(Binding::Function(function)) = self.symbols.bindings[name]
                && self.symbols[function].body.is_none()
            {
                self.error(name, message::NeverDefined { name: self.text(name) });
            }
        }
        if self.symbols.main().is_none() {
            let names = self.tree.items.iter().filter_map(|item| match &item.kind {
                StatementKind::Function(function) => Some(function.name),
                _ => None,
            });
            let misspelt =
                names.rev().find(|&name| similar_name(self.text(name), ["main"]).is_some());
            self.error(misspelt.unwrap_or(self.item_start), message::NoMain);
        }
    }
}
