//! Fitting a value to the type that its place needs.

use super::{Checker, replace};
use crate::base::message;
use crate::glsl::front::Fault;
use crate::glsl::front::symbols::{Edit, Repair};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::{Scalar, Type};

// The costs of conversions. They only put overloads in order, from the least change to the most.
/// From int to float, which GLSL 1.20 does itself. Only lenient drivers do what costs more.
pub(super) const IMPLICIT: u32 = 1;
const EACH_DROPPED_COMPONENT: u32 = 20;
const SCALAR_TO_VECTOR: u32 = 100;
const SMALLER_MATRIX: u32 = 100;
const VECTOR_TO_SCALAR: u32 = 400;
const OTHER_SCALAR_TYPE: u32 = 1000;

/// How far `from` is from `to`, for choosing among overloads; `None` if nothing converts it.
pub(super) fn cost(from: &Type, to: &Type) -> Option<u32> {
    match (from, to) {
        (&Type::Vector(a, m), &Type::Vector(b, n)) => {
            let scalar = match (a, b) {
                _ if a == b => 0,
                (Scalar::Int | Scalar::Uint, Scalar::Float) => IMPLICIT,
                _ => OTHER_SCALAR_TYPE,
            };
            let size = match (m, n) {
                _ if m == n => 0,
                (1, _) => SCALAR_TO_VECTOR,
                (_, 1) => VECTOR_TO_SCALAR,
                _ => EACH_DROPPED_COMPONENT * u32::from(m.checked_sub(n)?),
            };
            Some(scalar + size)
        }
        (Type::Matrix { columns: a, rows: b }, Type::Matrix { columns: c, rows: d })
            if from != to =>
        {
            (a >= c && b >= d).then_some(SMALLER_MATRIX)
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
        if cost(&from, to) == Some(IMPLICIT) {
            self.warn_of_integer_division(id, false);
        }
        match cost(&from, to) {
            Some(0) => {}
            Some(IMPLICIT) if self.version >= 120 => {
                self.symbols.conversions.push((id, to.clone()))
            }
            // GLSL 3.30 converts it too, so a macro need not be touched.
            Some(IMPLICIT) if !self.tokens.is_whole(&self.tree[id].tokens) => {
                let start = self.tree[id].tokens.start;
                self.needs_120(start, "macro");
            }
            Some(_) => self.repair_conversion(id, &from, to),
            None => {
                self.report(|checker| {
                    if let Some(fault) = checker.sizes_differ(id) {
                        return fault;
                    }
                    let fault = checker.wrong_type(id, to);
                    let rest = match (&from, to) {
                        (Type::Vector(_, 2), Type::Vector(_, 3)) => "0.0",
                        (Type::Vector(_, 2), Type::Vector(_, 4)) => "0.0, 1.0",
                        (Type::Vector(_, 3), Type::Vector(_, 4)) => "1.0",
                        _ => return fault,
                    };
                    let fixed =
                        format!("{}({}, {rest})", checker.name_of(to), checker.quote_in_advice(id));
                    fault.help(message::AddComponents { fixed })
                });
            }
        }
    }

    /// Says that `id` is not a `to`. It names the variable that the value is for, if there is one.
    fn wrong_type(&self, id: ExprId, to: &Type) -> Fault {
        let (found, wanted) = (self.name_of(&self.type_of(id)), self.name_of(to));
        let tokens = &self.tree[id].tokens;
        let target = tokens.start.checked_sub(2).filter(|&name| {
            self.tokens.is_word(name)
                && self.text(name + 1) == "="
                && self.text(name.wrapping_sub(1)) != "."
                && matches!(self.text(tokens.end), ";" | ",")
        });
        match (target, self.quote(id)) {
            (Some(name), _) => {
                self.fault_in(id, message::WrongTypeFor { name: self.text(name), wanted, found })
            }
            (None, "…") => self.fault_in(id, message::WrongTypeHere { wanted, found }),
            (None, value) => self.fault_in(id, message::WrongType { value, wanted, found }),
        }
    }

    /// A constructor such as `float(i / 2)` may be meant, so only `vec3(1 / 2)` gets the warning.
    pub(super) fn warn_of_constant_division(&mut self, argument: ExprId, constructed: &Type) {
        if constructed.scalar() == Some(Scalar::Float) {
            self.warn_of_integer_division(argument, true);
        }
    }

    /// Warns of a division of ints in `id`, which is about to become a float.
    fn warn_of_integer_division(&mut self, id: ExprId, only_constants: bool) {
        let mut pending = vec![id];
        while let Some(id) = pending.pop() {
            if !self.type_of(id).has_integers() {
                continue;
            }
            match self.tree[id].kind {
                ExprKind::Group(inner) | ExprKind::Prefix(_, inner) => pending.push(inner),
                ExprKind::Binary(left, operator, right) if self.text(operator) == "/" => {
                    let [a, b] = [left, right].map(|side| self.symbols[side].number);
                    if a.zip(b).map_or(!only_constants, |(a, b)| a % b != 0.0) {
                        let fixed = format!("{} / {}", self.as_float(left), self.as_float(right));
                        let warning =
                            self.tokens.fault(operator, message::IntegerDivision { fixed });
                        return self.symbols.warnings.push(warning);
                    }
                }
                ExprKind::Binary(left, operator, right)
                    if matches!(self.text(operator), "+" | "-" | "*") =>
                {
                    pending.extend([left, right])
                }
                _ => {}
            }
        }
    }

    fn as_float(&self, id: ExprId) -> String {
        match self.type_of(id) {
            _ if self.is_plain_integer(id) => format!("{}.0", self.quote(id)),
            Type::Vector(_, size @ 2..) => format!("vec{size}({})", self.quote(id)),
            _ => format!("float({})", self.quote(id)),
        }
    }

    /// As [`Self::convert`], for a returned value: before GLSL 4.20 not even an int converts there.
    pub(super) fn convert_returned(&mut self, id: ExprId, to: &Type) {
        let from = self.type_of(id);
        if cost(&from, to) == Some(IMPLICIT) {
            self.warn_of_integer_division(id, false);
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
                if self.binds_tightly(id) {
                    (String::new(), format!(".{swizzle}"))
                } else {
                    ("(".into(), format!(").{swizzle}"))
                }
            }
            _ => (format!("{wanted}("), ")".into()),
        };
        let error = match cost(from, to) {
            Some(IMPLICIT) => self.fault_in(id, message::IntNotConverted { found, wanted }),
            _ => self.wrong_type(id, to),
        };
        let fixed = format!("{before}{text}{after}");
        let mut error = match &self.tree[id].kind {
            ExprKind::Assign(_, operator, _)
                if *to == Type::BOOL && self.text(*operator) == "=" =>
            {
                error.help(message::CompareWithTwoEquals)
            }
            // `normalize(v).xyz` would compile, but its length would not be 1.
            ExprKind::Call { name, arguments, .. }
                if self.text(*name) == "normalize"
                    && after.starts_with(".xy")
                    && arguments.len() == 1 =>
            {
                let (open, close) =
                    if self.binds_tightly(arguments[0]) { ("", "") } else { ("(", ")") };
                let fixed = format!("normalize({open}{}{close}{after})", self.quote(arguments[0]));
                error.help(message::WriteInstead { fixed })
            }
            _ => error.help(message::WriteInstead { fixed: &fixed }),
        };
        if let Some(advice) = self.advise_dot(id).filter(|_| *to == Type::FLOAT) {
            // In `pow(R * V, 8.0)` the product has made the `8.0` look wrong too.
            let inside = self.repairs_inside(id);
            for repair in &mut self.symbols.repairs[inside] {
                repair.error.help = Some(Box::new(advice.clone()));
            }
            error = error.help(advice);
        }
        let edit = match after.as_str() {
            ".0" => replace(tokens.end - 1, format!("{}.0", self.text(tokens.end - 1))),
            _ => Edit::Wrap(tokens.clone(), before, after),
        };
        let outcome = message::ReadAs { fixed }.into();
        let valid_since = match (from, to) {
            _ if cost(from, to) == Some(IMPLICIT) => Some(420),
            (Type::Vector(Scalar::Int, m), Type::Vector(Scalar::Uint, n)) if m == n => Some(400),
            _ => None,
        };
        self.symbols.repairs.push(Repair { error, outcome, edits: vec![edit], valid_since });
        self.symbols.conversions.push((id, to.clone()));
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
            Type::Struct(id) => self.symbols[id]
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
            self.error(tokens.start, message::ListLength { count: items.len(), ty: name });
            return;
        }
        items.iter().zip(&parts).for_each(|(&item, part)| self.convert(item, part));
        let after_items = items.last().map_or(tokens.start, |&last| self.tree[last].tokens.end);
        let edits = vec![
            replace(tokens.start, format!("{name}(")),
            Edit::Replace(after_items..tokens.end, ")".into()),
        ];
        let fixed = &format!("{name}(…)");
        self.repair(tokens.start, message::BraceList { fixed }, message::ReadAs { fixed }, edits)
            .valid_since = Some(420);
        self.symbols[id].ty = match to {
            Type::Array(element, _) => Type::Array(element.clone(), Some(items.len())),
            other => other.clone(),
        };
    }
}
