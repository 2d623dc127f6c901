//! Fitting a value to the type that its place needs.

use super::{Checker, replace};
use crate::glsl::front::symbols::Edit;
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::{Scalar, Type};

/// The cost of int to float, which GLSL 1.20 does itself. Only lenient drivers do what costs more.
pub(super) const IMPLICIT: u32 = 1;

/// How far `from` is from `to`, for choosing among overloads; `None` if nothing converts it.
pub(super) fn cost(from: &Type, to: &Type) -> Option<u32> {
    match (from, to) {
        (&Type::Vector(a, m), &Type::Vector(b, n)) => {
            let scalar = match (a, b) {
                _ if a == b => 0,
                (Scalar::Int | Scalar::Uint, Scalar::Float) => IMPLICIT,
                _ => 1000,
            };
            let size = match (m, n) {
                _ if m == n => 0,
                (1, _) => 100,
                (_, 1) => 400,
                _ => 20 * u32::from(m.checked_sub(n)?),
            };
            Some(scalar + size)
        }
        (Type::Matrix { columns: a, rows: b }, Type::Matrix { columns: c, rows: d })
            if from != to =>
        {
            (a >= c && b >= d).then_some(100)
        }
        _ => from.matches(to).then_some(0),
    }
}

impl Checker<'_> {
    /// Makes `id` a `to`, or reports that it cannot be.
    pub(super) fn convert(&mut self, id: ExprId, to: &Type) {
        if let ExprKind::List(items) = &self.tree[id].kind {
            return self.convert_list(id, items, to);
        }
        let from = self.type_of(id);
        match cost(&from, to) {
            Some(0) => {}
            Some(IMPLICIT) if self.version >= 120 => {}
            // GLSL 3.30 converts it too, so a macro need not be touched.
            Some(IMPLICIT) if !self.tokens.is_whole(&self.tree[id].tokens) => {
                let start = self.tree[id].tokens.start;
                self.needs_version(120, start, "an int in a float's place in this macro");
            }
            Some(_) => self.repair_conversion(id, &from, to),
            None => drop(self.report(|checker| {
                let (found, wanted) = (checker.name_of(&from), checker.name_of(to));
                let fault = checker.fault_in(id, format!("expected `{wanted}`, found `{found}`"));
                match (&from, to) {
                    (Type::Vector(_, 3), Type::Vector(_, 4)) => fault.help(format!(
                        "give the fourth component: `{wanted}({}, 1.0)`",
                        checker.quote(id)
                    )),
                    _ => fault,
                }
            })),
        }
    }

    /// As [`Self::convert`], for a returned value: before GLSL 4.20 not even an int converts there.
    pub(super) fn convert_returned(&mut self, id: ExprId, to: &Type) {
        let from = self.type_of(id);
        if cost(&from, to) == Some(IMPLICIT) {
            self.repair_conversion(id, &from, to)
        } else {
            self.convert(id, to)
        }
    }

    fn repair_conversion(&mut self, id: ExprId, from: &Type, to: &Type) {
        let (found, wanted) = (self.name_of(from), self.name_of(to));
        let (tokens, text) = (self.tree[id].tokens.clone(), self.quote(id));
        let (before, after) = match (from, to) {
            (Type::Vector(Scalar::Int, 1), &Type::FLOAT) if self.is_plain_integer(id) => {
                (String::new(), ".0".into())
            }
            (&Type::Vector(a, m), &Type::Vector(b, n)) if a == b && m > n => {
                let swizzle = &"xyz"[..n.into()];
                match self.binds_tightly(id) {
                    true => (String::new(), format!(".{swizzle}")),
                    false => ("(".into(), format!(").{swizzle}")),
                }
            }
            _ => (format!("{wanted}("), ")".into()),
        };
        let message = match cost(from, to) {
            Some(IMPLICIT) => {
                format!("this version of GLSL does not convert `{found}` to `{wanted}` here")
            }
            _ => format!("this is `{found}` where `{wanted}` is needed"),
        };
        let mend = format!("read as `{before}{text}{after}`");
        let edit = match after.as_str() {
            ".0" => replace(tokens.end - 1, format!("{}.0", self.text(tokens.end - 1))),
            _ => Edit::Wrap(tokens.clone(), before, after),
        };
        self.repair(tokens.start, message, mend, vec![edit]);
    }

    /// Whether `id` is a decimal integer, perhaps negated, that is written on the spot.
    fn is_plain_integer(&self, id: ExprId) -> bool {
        match self.tree[id].kind {
            ExprKind::Prefix(sign, inner) => self.text(sign) == "-" && self.is_plain_integer(inner),
            ExprKind::Literal(token) => {
                let text = self.text(token);
                !self.tokens[token].is_from_macro() && (text == "0" || !text.starts_with('0'))
            }
            _ => false,
        }
    }

    /// Whether a swizzle can follow `id` without brackets.
    fn binds_tightly(&self, id: ExprId) -> bool {
        use ExprKind::{Call, Field, Group, Index, Name};
        matches!(self.tree[id].kind, Name(_) | Group(_) | Index(..) | Field(..) | Call { .. })
    }

    /// Turns `{a, b}` into a constructor.
    fn convert_list(&mut self, id: ExprId, items: &[ExprId], to: &Type) {
        let parts = match to {
            Type::Array(element, length) => {
                vec![(**element).clone(); length.unwrap_or(items.len()).min(items.len() + 1)]
            }
            Type::Struct(id) => self.symbols.structs[id.0]
                .fields
                .iter()
                .take(items.len() + 1)
                .map(|field| field.ty.clone())
                .collect(),
            &Type::Matrix { columns, rows } if items.len() == usize::from(columns) => {
                vec![Type::Vector(Scalar::Float, rows); items.len()]
            }
            other => other
                .components()
                .map_or(Vec::new(), |(scalar, count)| vec![Type::Vector(scalar, 1); count]),
        };
        let (tokens, name) = (self.tree[id].tokens.clone(), self.name_of(to));
        if parts.len() != items.len() {
            self.error(tokens.start, format!("{} values do not make one `{name}`", items.len()));
            return;
        }
        items.iter().zip(&parts).for_each(|(&item, part)| self.convert(item, part));
        let after_items = items.last().map_or(tokens.start, |&last| self.tree[last].tokens.end);
        let edits = vec![
            replace(tokens.start, format!("{name}(")),
            Edit::Replace(after_items..tokens.end, ")".into()),
        ];
        self.repair(
            tokens.start,
            "a list in braces needs GLSL 4.20",
            format!("read as `{name}(…)`"),
            edits,
        );
        self.symbols.values[id.0].ty = match to {
            Type::Array(element, _) => Type::Array(element.clone(), Some(items.len())),
            other => other.clone(),
        };
    }
}
