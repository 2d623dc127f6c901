//! Follows statements. Where two ways through the code meet, each variable becomes a choice.

use std::mem::{replace, take};

use super::node::Comparison;
use super::walk::{RESULT, Value, Walk};
use super::{NodeId, Op, Shape};
use crate::glsl::front::symbols::Storage;
use crate::glsl::front::syntax::{
    Condition, Declaration, ExprId, ExprKind, Statement, StatementKind,
};

impl Walk<'_> {
    pub(super) fn statement(&mut self, statement: &Statement) {
        if self.variables.is_some() {
            self.nested(|walk| walk.reachable(statement));
        }
    }

    fn reachable(&mut self, statement: &Statement) {
        self.move_to(statement.tokens.start);
        match &statement.kind {
            StatementKind::Expression(expression) => {
                let is_call = matches!(self.shader.tree[*expression].kind, ExprKind::Call { .. });
                if let (Value::Node(result), true) = (self.value(*expression), is_call) {
                    self.graph.thrown_away.push(result);
                }
            }
            StatementKind::Declaration(declaration) => self.declare(declaration),
            StatementKind::Block(block) => block.iter().for_each(|each| self.statement(each)),
            StatementKind::If { condition, then, otherwise } => {
                let (holds, before) = (self.node(*condition), self.variables.clone());
                self.branch(holds, then);
                let taken = self.leave(holds);
                self.variables = before;
                if let Some(otherwise) = otherwise {
                    let fails = self.add(Op::Not, [holds], Shape::BOOL);
                    self.branch(fails, otherwise);
                }
                taken.into_iter().for_each(|taken| self.join(taken));
            }
            StatementKind::For { start, condition, step, body } => {
                self.statement(start);
                if let Some(counter) = step.and_then(|step| self.variable_changed_by(step)) {
                    let shape = Shape::of(&self.shader.symbols[counter].ty);
                    let node = self.add(Op::Counter, [], shape);
                    self.set(counter, Value::Node(node));
                }
                self.repeat(condition.as_ref().and_then(tested), body);
            }
            StatementKind::While { condition, body } => self.repeat(tested(condition), body),
            StatementKind::DoWhile { body, condition } => self.repeat(Some(*condition), body),
            StatementKind::Switch { selector, body } => self.switch(*selector, body),
            StatementKind::Return(result) => {
                let result = result.map(|result| self.value(result)).unwrap_or_default();
                self.move_to(statement.tokens.start);
                self.write(RESULT, result);
                let exit = self.leave(self.condition);
                self.returns.extend(exit);
            }
            StatementKind::Break | StatementKind::Continue => {
                let exit = self.leave(self.condition);
                self.breaks.extend(exit);
            }
            StatementKind::Discard => {
                self.graph.discards.push(self.condition);
                self.variables = None;
            }
            _ => {}
        }
    }

    fn declare(&mut self, declaration: &Declaration) {
        for declarator in &declaration.declarators {
            let Some(variable) = self.shader.symbols.variable_at(declarator.name) else { continue };
            match (self.shader.symbols[variable].storage, self.get(variable)) {
                (Storage::Uniform, Value::Node(node)) if declarator.value.is_some() => {
                    if let Some(input) = self.graph.input_at(node) {
                        self.graph.inputs[input].has_initializer = true;
                    }
                }
                (Storage::Uniform | Storage::Input, _) => {}
                _ => {
                    let value = declarator.value.map(|value| self.value(value));
                    self.move_to(declarator.name);
                    self.write(variable, value.unwrap_or_default());
                }
            }
        }
    }

    fn branch(&mut self, condition: NodeId, body: &Statement) {
        let both = self.add(Op::And, [self.condition, condition], Shape::BOOL);
        let outer = replace(&mut self.condition, both);
        self.statement(body);
        self.condition = outer;
    }

    fn repeat(&mut self, condition: Option<ExprId>, body: &Statement) {
        let outer_loop = take(&mut self.inner_loop);
        self.inner_loop.condition = condition.map(|condition| self.node(condition));
        let outer = take(&mut self.breaks);
        self.statement(body);
        let finished = replace(&mut self.inner_loop, outer_loop);
        self.graph.loops.push(finished);
        replace(&mut self.breaks, outer).into_iter().rev().for_each(|exit| self.join(exit));
    }

    fn switch(&mut self, selector: ExprId, body: &Statement) {
        let StatementKind::Block(statements) = &body.kind else { return };
        let (selector, outer) = (self.node(selector), take(&mut self.breaks));
        let (before, mut case, mut has_default) = (self.variables.take(), self.condition, false);
        for statement in statements {
            let StatementKind::Label(label) = statement.kind else {
                self.branch(case, statement);
                continue;
            };
            let falls_through = self.variables.is_some();
            if !falls_through {
                self.variables = before.clone();
            }
            has_default |= label.is_none();
            let matches = label.map_or(self.condition, |label| {
                let label = self.node(label);
                self.add(Op::Compare(Comparison::of("==")), [selector, label], Shape::BOOL)
            });
            case = if falls_through {
                self.add(Op::Or, [case, matches], Shape::BOOL)
            } else {
                matches
            };
        }
        let last = self.leave(case);
        self.variables = before.filter(|_| !has_default);
        let exits = replace(&mut self.breaks, outer).into_iter().chain(last);
        exits.rev().for_each(|exit| self.join(exit));
    }
}

fn tested(condition: &Condition) -> Option<ExprId> {
    if let Condition::Expression(expression) = condition { Some(*expression) } else { None }
}
