//! Statements, and the scopes that they open.

use super::{Checker, replace};
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::symbols::Binding;
use crate::glsl::front::syntax::{Condition, ExprId, ExprKind, Statement, StatementKind};
use crate::glsl::front::types::{Scalar, Type};

impl Checker<'_> {
    pub(super) fn statement(&mut self, statement: &Statement) {
        let start = statement.tokens.start;
        self.statement_start = start;
        match &statement.kind {
            StatementKind::Empty if self.function.is_none() => {
                self.repair(
                    start,
                    message::StraySemicolon,
                    message::LeftOut,
                    vec![replace(start, "")],
                )
                .valid_since = Some(460);
            }
            StatementKind::Empty | StatementKind::Precision => {}
            StatementKind::Expression(id) => {
                self.expression(*id);
                if let ExprKind::Binary(_, operator, _) = self.tree[*id].kind
                    && self.text(operator) == "=="
                {
                    let warning = self.tokens.fault(operator, message::UnusedComparison);
                    self.symbols.warnings.push(warning.help(message::AssignWithOneEquals));
                }
            }
            StatementKind::Label(value) => self.label(start, *value),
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
                self.check_bool(*condition);
                let is_written_out = !self.tokens[then.tokens.start - 1].is_from_macro()
                    && self.tokens.is_attached(then.tokens.start);
                if matches!(then.kind, StatementKind::Empty)
                    && otherwise.is_none()
                    && is_written_out
                {
                    self.symbols
                        .warnings
                        .push(self.tokens.fault(then.tokens.start, message::EmptyIf));
                }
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
                self.check_bool(*condition);
            }
            StatementKind::Switch { selector, body } => {
                self.expression(*selector);
                let ty = self.type_of(*selector);
                if !matches!(ty, Type::Vector(Scalar::Int | Scalar::Uint, 1) | Type::Unknown) {
                    self.report(|checker| {
                        checker.fault_in(
                            *selector,
                            message::SwitchNotInteger { ty: checker.name_of(&ty) },
                        )
                    });
                }
                self.switches += 1;
                self.statement(body);
                self.switches -= 1;
                self.check_labels(body);
            }
            StatementKind::Return(value) => self.return_statement(start, *value),
            StatementKind::Break if self.switches > 0 => {}
            StatementKind::Break | StatementKind::Continue if self.loops == 0 => {
                self.error(start, message::JumpOutsideLoop { word: self.text(start) });
            }
            StatementKind::Discard if self.stage == Stage::Vertex => {
                self.error(start, message::DiscardInVertex);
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

    fn check_bool(&mut self, condition: ExprId) {
        self.expression(condition);
        self.convert(condition, &Type::BOOL);
    }

    fn condition(&mut self, condition: &Condition) {
        match condition {
            Condition::Expression(id) => self.check_bool(*id),
            Condition::Declaration(declaration) => {
                self.declaration(declaration, &declaration.ty.tokens)
            }
        }
    }

    fn label(&mut self, token: usize, value: Option<ExprId>) {
        let is_valid = value.is_none_or(|id| {
            self.expression(id);
            let value = &self.symbols[id];
            value.ty == Type::Unknown
                || (value.is_constant
                    && matches!(value.ty, Type::Vector(Scalar::Int | Scalar::Uint, 1)))
        });
        if !is_valid || self.switches == 0 {
            self.error(token, message::BadCase);
        }
    }

    fn requalify(&mut self, name: usize) {
        match self.resolve(self.text(name)) {
            binding @ Some(Binding::Variable(_)) => self.symbols.bindings[name] = binding,
            _ => {
                self.report_unknown(name, Self::unknown_variable);
            }
        }
    }

    fn return_statement(&mut self, token: usize, value: Option<ExprId>) {
        self.has_returned = true;
        let returns = self.function.map_or(Type::Unknown, |id| self.symbols[id].returns.clone());
        let Some(value) = value else {
            if !returns.matches(&Type::Void) {
                self.error(token, message::ReturnWithoutValue { ty: self.name_of(&returns) });
            }
            return;
        };
        self.expression(value);
        match self.function {
            Some(id) if returns == Type::Void && !self.type_of(value).matches(&returns) => {
                self.error(token, message::ReturnWithValue { name: self.symbols[id].name.clone() });
            }
            _ => self.convert_returned(value, &returns),
        }
    }
}
