//! Statements, and the scopes that they open.

use super::{Checker, replace};
use crate::glsl::Stage;
use crate::glsl::front::symbols::Binding;
use crate::glsl::front::syntax::{Condition, ExprId, Statement, StatementKind};
use crate::glsl::front::types::Type;

impl Checker<'_> {
    pub(super) fn statement(&mut self, statement: &Statement) {
        let start = statement.tokens.start;
        self.statement_start = start;
        match &statement.kind {
            StatementKind::Empty if self.function.is_none() => {
                self.repair(
                    start,
                    "a stray `;` outside all functions",
                    "left out",
                    vec![replace(start, "")],
                );
            }
            StatementKind::Empty | StatementKind::Precision | StatementKind::Label(None) => {}
            StatementKind::Expression(id) | StatementKind::Label(Some(id)) => self.expression(*id),
            StatementKind::Declaration(declaration) => {
                self.declaration(declaration, &statement.tokens)
            }
            StatementKind::Function(function) => self.function_item(function, &statement.tokens),
            StatementKind::InterfaceBlock(block) => self.interface_block(block),
            StatementKind::Requalify(names) => names.iter().for_each(|&name| self.requalify(name)),
            StatementKind::Block(statements) => {
                self.scoped(|checker| statements.iter().for_each(|inner| checker.statement(inner)));
            }
            StatementKind::If { condition, then, otherwise } => {
                self.test(*condition);
                for branch in [Some(then), otherwise.as_ref()].into_iter().flatten() {
                    self.scoped(|checker| checker.statement(branch));
                }
            }
            StatementKind::For { start, condition, step, body } => self.scoped(|checker| {
                checker.statement(start);
                condition.iter().for_each(|condition| checker.condition(condition));
                step.iter().for_each(|&step| checker.expression(step));
                checker.loop_body(body);
            }),
            StatementKind::While { condition, body } => self.scoped(|checker| {
                checker.condition(condition);
                checker.loop_body(body);
            }),
            StatementKind::DoWhile { body, condition } => {
                self.scoped(|checker| checker.loop_body(body));
                self.test(*condition);
            }
            StatementKind::Switch { selector, body } => {
                self.expression(*selector);
                self.loop_body(body);
            }
            StatementKind::Return(value) => self.return_statement(start, *value),
            StatementKind::Break | StatementKind::Continue if self.loops == 0 => {
                self.error(start, format!("`{}` stands outside any loop", self.text(start)));
            }
            StatementKind::Discard if self.stage == Stage::Vertex => {
                self.error(start, "only a fragment shader can `discard`");
            }
            StatementKind::Break | StatementKind::Continue | StatementKind::Discard => {}
        }
    }

    fn scoped(&mut self, check: impl FnOnce(&mut Self)) {
        self.scopes.enter();
        check(self);
        self.scopes.leave();
    }

    fn loop_body(&mut self, body: &Statement) {
        self.loops += 1;
        self.statement(body);
        self.loops -= 1;
    }

    fn test(&mut self, condition: ExprId) {
        self.expression(condition);
        self.convert(condition, &Type::BOOL);
    }

    fn condition(&mut self, condition: &Condition) {
        match condition {
            Condition::Expression(id) => self.test(*id),
            Condition::Declaration(declaration) => {
                self.declaration(declaration, &declaration.ty.tokens)
            }
        }
    }

    fn requalify(&mut self, name: usize) {
        match self.resolve(self.text(name)) {
            binding @ Some(Binding::Variable(_)) => self.symbols.bindings[name] = binding,
            _ => drop(self.report(|checker| checker.unknown_variable(name))),
        }
    }

    fn return_statement(&mut self, token: usize, value: Option<ExprId>) {
        self.has_returned = true;
        let returns = self.function.map_or(Type::Unknown, |id| self.symbols[id].returns.clone());
        let Some(value) = value else {
            if !returns.matches(&Type::Void) {
                self.error(
                    token,
                    format!("this function must return `{}`", self.name_of(&returns)),
                );
            }
            return;
        };
        self.expression(value);
        self.convert_returned(value, &returns);
    }
}
