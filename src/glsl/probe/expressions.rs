//! The sites inside an expression: each write to a variable, and each uniform that is read.
//!
//! They are joined to it by the comma operator, so they run just when it does.

use super::marker::{Marker, Subject};
use crate::glsl::front::symbols::{Storage, Use};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::Type;

/// Whether anything takes an expression's value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum ValueUse {
    Used,
    Dropped,
}

impl Marker<'_> {
    pub(super) fn expression(&mut self, id: ExprId, value_use: ValueUse) {
        let shader = self.shader;
        if self.is_uniform(id) {
            return self.uniform(id);
        }
        match shader.tree[id].kind {
            // It does not evaluate its operand, and must stay constant.
            ExprKind::Length(_) => {}
            ExprKind::Group(inner) => self.expression(inner, value_use),
            ExprKind::Binary(left, operator, right) if shader.tokens.text(operator) == "," => {
                self.expression(left, ValueUse::Dropped);
                self.expression(right, value_use);
            }
            ref kind => {
                kind.operands().into_iter().for_each(|part| self.expression(part, ValueUse::Used));
            }
        }
        if let Some(writes) = self.writes.get(&id).cloned() {
            self.writes(id, &writes, value_use);
        }
    }

    /// Reports the variables that an assignment, an increment or a call has just written.
    fn writes(&mut self, id: ExprId, writes: &[Use], value_use: ValueUse) {
        let (tree, symbols) = (&self.shader.tree, &self.shader.symbols);
        let (ty, kind) = (symbols.type_of(id), &tree[id].kind);
        let gives_part = matches!(kind, ExprKind::Assign(..) | ExprKind::Prefix(..))
            && self.whole(writes[0].variable).is_none();
        let is_needed = gives_part || (value_use == ValueUse::Used && *ty != Type::Void);
        let kept = if is_needed { self.temporary(ty) } else { None };
        if is_needed && kept.is_none() && value_use == ValueUse::Used {
            return;
        }
        let mut reports = Vec::new();
        for write in writes {
            let at = tree[write.name].tokens.start;
            let is_target = |&part: &ExprId| tree.root_of(part) == write.name;
            let target = kind.operands().into_iter().find(is_target).unwrap_or(write.name);
            if target == write.name || self.whole(write.variable).is_some() {
                reports.extend(self.variable_site(write.variable, at));
            } else if let Some(text) = kept.clone().filter(|_| gives_part).or(self.copy_of(target))
            {
                let (name, ty) = (self.name_of(target), symbols.type_of(target));
                reports.extend(self.site(Subject { name, at, text: &text, ty, is_uniform: false }));
            }
        }
        if !reports.is_empty() {
            self.follow(id, kept.as_deref(), &reports.join(", "));
        }
    }

    /// Has `reports` run after the expression, whose value passes through the variable `kept`.
    fn follow(&mut self, id: ExprId, kept: Option<&str>, reports: &str) {
        let tokens = &self.shader.tree[id].tokens;
        match kept {
            Some(kept) => {
                self.wrap(tokens, &format!("({kept} = ("), &format!("), {reports}, {kept})"))
            }
            None => self.wrap(tokens, "(", &format!(", {reports})")),
        }
    }

    /// Reports the value of an expression itself, converted to `ty`.
    pub(super) fn report(
        &mut self,
        id: ExprId,
        name: String,
        at: usize,
        ty: &Type,
        is_uniform: bool,
    ) {
        if self.origin(at).is_some()
            && let Some(kept) = self.temporary(ty)
            && let Some(report) = self.site(Subject { name, at, text: &kept, ty, is_uniform })
        {
            self.follow(id, Some(&kept), &report);
        }
    }

    /// Whether this is a uniform, or a field or element of one, as `lights[i].color` is.
    /// A swizzle or a matrix's column is not: the whole vector or matrix is reported.
    fn is_uniform(&self, id: ExprId) -> bool {
        let symbols = &self.shader.symbols;
        match self.shader.tree[id].kind {
            ExprKind::Name(token) => {
                symbols.variable_at(token).is_some_and(|id| symbols[id].storage == Storage::Uniform)
            }
            ExprKind::Field(base, _) | ExprKind::Index(base, _) => {
                matches!(symbols.type_of(base), Type::Struct(_) | Type::Array(..))
                    && self.is_uniform(base)
            }
            _ => false,
        }
    }

    fn uniform(&mut self, id: ExprId) {
        let (tree, ty) = (&self.shader.tree, self.shader.symbols.type_of(id));
        let (mut part, sites_before) = (id, self.sites.len());
        while let ExprKind::Field(base, _) | ExprKind::Index(base, _) = tree[part].kind {
            if let ExprKind::Index(_, index) = tree[part].kind {
                self.expression(index, ValueUse::Used);
            }
            part = base;
        }
        if self.has_sampler(ty) {
            return;
        }
        let (name, at) = (self.name_of(id), tree[id].tokens.start);
        // The value is reported after those that its indices report.
        let copy = self.copy_of(id).filter(|_| self.sites.len() == sites_before);
        let Some(text) = copy else { return self.report(id, name, at, ty, true) };
        if let Some(report) = self.site(Subject { name, at, text: &text, ty, is_uniform: true }) {
            self.wrap(&tree[id].tokens, &format!("({report}, "), ")");
        }
    }

    /// Such a value may be no operand, not even of a comma.
    fn has_sampler(&self, ty: &Type) -> bool {
        match ty.element() {
            Type::Struct(id) => {
                self.shader.symbols[id].fields.iter().any(|field| self.has_sampler(&field.ty))
            }
            element => matches!(element, Type::Sampler(..)),
        }
    }
}
