//! The sites of functions and their statements: parameters, declarations and results.

use super::PREFIX;
use super::expressions::ValueUse;
use super::marker::Marker;
use crate::glsl::front::symbols::{Access, Binding, Storage};
use crate::glsl::front::syntax::{Condition, Declaration, Statement, StatementKind};

impl Marker<'_> {
    /// Marks `item`, if it defines a function.
    pub(super) fn function(&mut self, item: &Statement) {
        let symbols = &self.shader.symbols;
        let StatementKind::Function(syntax) = &item.kind else { return };
        let (Some(body), Some(Binding::Function(id))) =
            (&syntax.body, symbols.bindings[syntax.name])
        else {
            return;
        };
        self.function = Some((&symbols[id].name, &symbols[id].returns));
        for declarator in syntax.parameters.iter().flat_map(|parameter| &parameter.declarators) {
            let name = declarator.name;
            let Some(id) = symbols.variable_at(name) else { continue };
            let entry = match symbols[id].storage {
                Storage::Parameter(Access::Write) => self.zeroed(id),
                _ => as_statement(self.variable_site(id, name)),
            };
            self.pieces[body.tokens.start].after += &entry;
        }
        self.statement(body);
        self.function = None;
    }

    fn statement(&mut self, statement: &Statement) {
        let outer = std::mem::take(&mut self.temporaries);
        let start = statement.tokens.start;
        match &statement.kind {
            StatementKind::Expression(id) => self.expression(*id, ValueUse::Dropped),
            StatementKind::Declaration(declaration) => self.declaration(declaration, start),
            StatementKind::Block(inner) => inner.iter().for_each(|each| self.statement(each)),
            StatementKind::If { condition, then, otherwise } => {
                self.expression(*condition, ValueUse::Used);
                for branch in std::iter::once(then).chain(otherwise) {
                    self.branch(branch, "");
                }
            }
            StatementKind::For { start: first, condition, step, body } => {
                // `for (a; b; c) d` becomes `{ a; for (; b; c) d }`, where statements can follow `a`.
                self.statement(first);
                self.pieces[start].text.clear();
                self.pieces[start + 1].text.clear();
                self.pieces[first.tokens.end - 1].after += " for (;";
                condition.iter().for_each(|condition| self.condition(condition));
                step.iter().for_each(|&step| self.expression(step, ValueUse::Dropped));
                self.loop_body(body);
                self.wrap(&statement.tokens, "{ ", " }");
            }
            StatementKind::While { condition, body } => {
                self.condition(condition);
                self.loop_body(body);
            }
            StatementKind::DoWhile { body, condition } => {
                self.loop_body(body);
                self.expression(*condition, ValueUse::Used);
            }
            StatementKind::Switch { selector, body } => {
                self.expression(*selector, ValueUse::Used);
                self.statement(body);
            }
            &StatementKind::Return(Some(value)) => {
                self.expression(value, ValueUse::Used);
                if let Some((_, returns)) = self.function {
                    self.report(value, "return".into(), start, returns, false);
                }
            }
            StatementKind::Discard => self.pieces[start].text = format!("{PREFIX}discarded = true"),
            _ => {}
        }
        let temporaries = std::mem::replace(&mut self.temporaries, outer);
        self.wrap(&statement.tokens, &temporaries, "");
    }

    /// One statement may have become several, so it gets braces.
    fn branch(&mut self, statement: &Statement, opening: &str) {
        self.statement(statement);
        self.wrap(&statement.tokens, &format!("{{ {opening}"), " }");
    }

    /// The shader runs on after a `discard`, which may have been a loop's only way out.
    fn loop_body(&mut self, body: &Statement) {
        let way_out = self.can_discard.then(|| format!("if ({PREFIX}discarded) break; "));
        self.branch(body, &way_out.unwrap_or_default());
    }

    fn condition(&mut self, condition: &Condition) {
        let declarators = match condition {
            Condition::Expression(id) => return self.expression(*id, ValueUse::Used),
            Condition::Declaration(declaration) => &declaration.declarators,
        };
        let symbols = &self.shader.symbols;
        for declarator in declarators {
            if let (Some(value), Some(id)) =
                (declarator.value, symbols.variable_at(declarator.name))
            {
                self.expression(value, ValueUse::Used);
                let name = self.as_written(&symbols[id].name).to_owned();
                self.report(value, name, declarator.name, &symbols[id].ty, false);
            }
        }
    }

    /// `float a = 1.0, b = f(a);` becomes two declarations, so that `a` is reported before `f` runs.
    fn declaration(&mut self, declaration: &Declaration, start: usize) {
        let (tokens, ty) = (&self.shader.tokens, &declaration.ty);
        let array = ty.array.iter().flat_map(|array| array.tokens.clone());
        let words = (start..ty.tokens.start).chain(ty.name).chain(array);
        let again: String = words.flat_map(|token| [tokens.text(token), " "]).collect();
        let mut reports = String::new();
        for declarator in &declaration.declarators {
            let Some(id) = self.shader.symbols.variable_at(declarator.name) else { continue };
            reports += &match declarator.value {
                Some(value) => {
                    self.expression(value, ValueUse::Used);
                    as_statement(self.variable_site(id, declarator.name))
                }
                None => self.zeroed(id),
            };
            let separator = &mut self.pieces[declarator.tokens.end];
            if separator.text == ";" {
                separator.after += &reports;
            } else if ty.name.is_some() {
                separator.text = format!(";{} {again}", std::mem::take(&mut reports));
            }
        }
    }
}

pub(super) fn as_statement(report: Option<String>) -> String {
    report.map_or_else(String::new, |report| format!(" {report};"))
}
