//! The operators' rules: chapter 5 of the specifications.

use super::Checker;
use crate::base::message;
use crate::glsl::front::built_in::Overload;
use crate::glsl::front::constant::Evaluator;
use crate::glsl::front::symbols::{Access, Binding, Edit};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::{Scalar, Type};

impl Checker<'_> {
    pub(super) fn unary(&mut self, id: ExprId, operator: usize, operand: ExprId) -> Type {
        let (ty, text) = (self.type_of(operand), self.text(operator));
        match (text, ty.components()) {
            ("!", Some((_, 1))) => {
                self.convert(operand, &Type::BOOL);
                return Type::BOOL;
            }
            ("++" | "--", Some((scalar, _))) if scalar != Scalar::Bool => {
                self.write(operand, Access::ReadWrite, id)
            }
            ("+" | "-", Some((scalar, _))) if scalar != Scalar::Bool => {}
            ("~", Some((scalar, _))) if scalar.is_integer() => {
                self.needs_version(130, operator, "~")
            }
            _ if ty == Type::Unknown => {}
            _ => {
                return self.error(
                    operator,
                    message::BadOperand { operator: text, ty: self.name_of(&ty) },
                );
            }
        }
        ty
    }

    pub(super) fn binary(&mut self, left: ExprId, operator: usize, right: ExprId) -> Type {
        let (a, b) = (self.type_of(left), self.type_of(right));
        match self.text(operator) {
            "," => {
                let (before, after) =
                    (self.tree[left].tokens.start.wrapping_sub(1), self.tree[right].tokens.end);
                let warning = match (self.text(before), self.text(after)) {
                    ("[", "]") => Some(self.tokens.fault(
                        operator,
                        message::CommaInIndex {
                            first: self.quote(left),
                            second: self.quote(right),
                        },
                    )),
                    _ => self.tokens.decimal_comma(operator),
                };
                self.symbols.warnings.extend(warning);
                b
            }
            "&&" | "||" | "^^" => {
                self.convert(left, &Type::BOOL);
                self.convert(right, &Type::BOOL);
                Type::BOOL
            }
            "==" | "!="
                if [&a, &b].iter().any(|ty| matches!(ty, Type::Void | Type::Sampler(..))) =>
            {
                self.mismatch(left, operator, right);
                Type::BOOL
            }
            "==" | "!=" => {
                self.unify(left, right);
                Type::BOOL
            }
            "<" | ">" | "<=" | ">=" => {
                let is_scalar = |ty: &Type| matches!(ty, Type::Vector(_, 1) | Type::Unknown);
                if is_scalar(&a) && is_scalar(&b) {
                    self.arithmetic(left, operator, right)
                } else {
                    self.mismatch(left, operator, right)
                };
                Type::BOOL
            }
            "/" if self.version == 120 && self.is_float_in_120(left, right) => {
                let [left_size, right_size] =
                    [a, b].map(|ty| ty.component_count().unwrap_or(1) as u8);
                let name = self.name_of(&Type::Vector(Scalar::Float, left_size));
                let fixed = format!("{name}({}) / …", self.quote(left));
                let edit =
                    Edit::Wrap(self.tree[left].tokens.clone(), format!("{name}("), ")".into());
                let error = message::FloatDivisionInOldVersion;
                self.repair(operator, error, message::ReadAs { fixed }, vec![edit]);
                Type::Vector(Scalar::Float, left_size.max(right_size))
            }
            _ => self.arithmetic(left, operator, right),
        }
    }

    /// Whether two ints come from a function such as `abs` or `max`, which gave floats in 1.20.
    fn is_float_in_120(&self, left: ExprId, right: ExprId) -> bool {
        let is_int = |id| matches!(self.symbols.type_of(id), Type::Vector(Scalar::Int, _));
        if !is_int(left) || !is_int(right) {
            return false;
        }
        let mut pending = vec![left, right];
        while let Some(id) = pending.pop() {
            match self.tree[id].kind {
                ExprKind::Call { name, .. } => {
                    let is_newer =
                        |known: &Overload| known.since == 130 && !known.name.starts_with("tex");
                    if let Some(Binding::BuiltInFunction(known)) = self.symbols.bindings[name]
                        && is_newer(known)
                    {
                        return true;
                    }
                }
                ExprKind::Group(inner) | ExprKind::Prefix(_, inner) => pending.push(inner),
                ExprKind::Binary(a, operator, b)
                    if matches!(self.text(operator), "+" | "-" | "*") =>
                {
                    pending.extend([a, b])
                }
                _ => {}
            }
        }
        false
    }

    pub(super) fn assignment(
        &mut self,
        id: ExprId,
        left: ExprId,
        operator: usize,
        right: ExprId,
    ) -> Type {
        let target = self.type_of(left);
        if self.text(operator) == "=" {
            self.suggest_declaration(left, right);
            self.write(left, Access::Write, id);
            self.convert(right, &target);
            return target;
        }
        self.write(left, Access::ReadWrite, id);
        match (&target, self.type_of(right)) {
            (&Type::Vector(scalar, size), Type::Vector(other, other_size))
                if other_size > size && common_scalar(scalar, other) == scalar =>
            {
                self.convert(right, &target);
            }
            (&Type::Vector(Scalar::Float, size), Type::Vector(Scalar::Float, other_size))
                if (2..size).contains(&other_size) =>
            {
                self.pad_operand(left, operator, right, size - other_size);
            }
            // The target must stay as it is, so only a result of its own type will do.
            (_, other)
                if result_type(&target, self.text(operator), &other)
                    .is_some_and(|ty| ty.matches(&target)) =>
            {
                self.arithmetic(left, operator, right);
            }
            _ => {
                self.mismatch(left, operator, right);
            }
        }
        target
    }

    /// Repairs `aVec4 += aVec3`, so that the `missing` components of the target stay as they are.
    fn pad_operand(&mut self, left: ExprId, operator: usize, right: ExprId, missing: u8) {
        let text = self.text(operator);
        if is_for_integers(text) {
            self.mismatch(left, operator, right);
            return;
        }
        let [target, operand] = [left, right].map(|id| self.name_of(&self.type_of(id)));
        let neutral = if matches!(text, "+=" | "-=") { ", 0.0" } else { ", 1.0" };
        let (before, after) = (format!("{target}("), neutral.repeat(missing.into()) + ")");
        let (first, second) = (self.quote(left), self.quote(right));
        let fixed = format!("{before}{second}{after}");
        let error =
            message::BadOperands { operator: text, left: target, right: operand, first, second };
        let edit = Edit::Wrap(self.tree[right].tokens.clone(), before, after);
        self.repair(operator, error, message::ReadAs { fixed }, vec![edit]);
    }

    /// Brings two values to one type, as `==` and `?:` need.
    pub(super) fn unify(&mut self, left: ExprId, right: ExprId) -> Type {
        let ty = match (self.type_of(left), self.type_of(right)) {
            (Type::Vector(a, m), Type::Vector(b, n)) => {
                Type::Vector(if a == b { a } else { common_scalar(a, b) }, common_size(m, n))
            }
            (first, _) => first,
        };
        self.convert(left, &ty);
        self.convert(right, &ty);
        ty
    }

    fn arithmetic(&mut self, left: ExprId, operator: usize, right: ExprId) -> Type {
        let text = self.text(operator);
        let Some(result) = result_type(&self.type_of(left), text, &self.type_of(right)) else {
            return self.mismatch(left, operator, right);
        };
        // Lenient drivers took a bool as 0 or 1, but that is seldom what was meant.
        match (text, self.type_of(left), self.type_of(right)) {
            ("&" | "|" | "^", Type::BOOL, Type::BOOL) => {
                self.core_error(operator, message::BitOperatorOnBools { operator: text })
            }
            ("<" | ">" | "<=" | ">=", Type::BOOL, _) => {
                self.core_error(operator, message::ChainedComparison { operator: text })
            }
            _ => {}
        }
        if is_for_integers(text) {
            self.needs_version(130, operator, text);
        }
        let is_linear_algebra =
            [left, right].iter().any(|&id| matches!(self.symbols.type_of(id), Type::Matrix { .. }));
        for id in [left, right] {
            if let (Type::Vector(_, size), Some((scalar, count))) =
                (self.type_of(id), result.components())
                && !is_shift(text)
            {
                let size = if size == 1 || is_linear_algebra { size } else { count as u8 };
                self.convert(id, &Type::Vector(scalar, size));
            }
        }
        result
    }

    fn mismatch(&mut self, left: ExprId, operator: usize, right: ExprId) -> Type {
        self.report(|checker| {
            let (a, b, text) =
                (checker.type_of(left), checker.type_of(right), checker.text(operator));
            let (first, value) = (checker.quote(left), checker.quote(right));
            let error = message::BadOperands {
                operator: text,
                left: checker.name_of(&a),
                right: checker.name_of(&b),
                first,
                second: value,
            };
            let fault = checker.tokens.fault(operator, error);
            let value = checker.quote_in_advice(right);
            match (text, a, b) {
                ("%" | "%=", ..) => fault.help(message::UseMod),
                ("^" | "^=", ..) => fault.help(message::UsePow),
                ("<" | ">" | "<=" | ">=", Type::Vector(..), Type::Vector(..)) => {
                    let dot = checker.advise_dot(left).or_else(|| checker.advise_dot(right));
                    fault.help(dot.unwrap_or(message::CompareComponents.into()))
                }
                ("*", Type::Matrix { columns: 4, .. }, Type::Vector(_, 3)) => {
                    fault.help(message::PointOrDirection { value })
                }
                ("*", Type::Matrix { columns: 3, .. }, Type::Vector(_, 4)) => {
                    fault.help(message::WriteInstead { fixed: format!("vec3({value})") })
                }
                _ => fault,
            }
        })
    }

    /// The value of a constant scalar, for the operations that array lengths and indices use.
    /// Arithmetic on floats is left out, so that later passes still see its operands.
    pub(super) fn fold(&self, id: ExprId, ty: &Type) -> Option<f64> {
        let &Type::Vector(scalar, 1) = ty else { return None };
        let Self { tokens, tree, symbols, .. } = self;
        let is_folded = match tree[id].kind {
            ExprKind::Prefix(operator, _) => matches!(self.text(operator), "+" | "-"),
            ExprKind::Conditional(..) => true,
            ExprKind::Binary(a, _, b) => {
                ![a, b].iter().any(|&side| symbols[side].ty == Type::FLOAT)
            }
            ExprKind::Call { name, .. } => {
                matches!(self.text(name), "int" | "uint" | "float" | "min" | "max")
            }
            _ => false,
        };
        if !is_folded {
            return None;
        }
        let earlier = &|part: ExprId| symbols[part].number.as_ref().map(std::slice::from_ref);
        let value = *Evaluator { tokens, tree, symbols, earlier }.evaluate(id, ty)?.first()?;
        // What would wrap round is left unknown.
        let lowest = if scalar == Scalar::Uint { 0 } else { i32::MIN };
        let is_in_range = (f64::from(lowest)..=f64::from(i32::MAX)).contains(&value);
        is_in_range.then_some(if scalar == Scalar::Float { value } else { value.trunc() })
    }
}

fn is_shift(operator: &str) -> bool {
    operator.starts_with("<<") || operator.starts_with(">>")
}

fn is_for_integers(operator: &str) -> bool {
    operator.starts_with(['%', '&', '|', '^']) || is_shift(operator)
}

fn common_scalar(a: Scalar, b: Scalar) -> Scalar {
    [Scalar::Float, Scalar::Uint]
        .into_iter()
        .find(|wider| [a, b].contains(wider))
        .unwrap_or(Scalar::Int)
}

/// A scalar spreads over a vector. Lenient drivers cut the longer of two vectors short.
fn common_size(m: u8, n: u8) -> u8 {
    if m == 1 || n == 1 { m.max(n) } else { m.min(n) }
}

/// The type that an arithmetic operator gives, if some driver took these operands.
fn result_type(left: &Type, operator: &str, right: &Type) -> Option<Type> {
    use Type::{Matrix, Unknown, Vector};
    let is_product = operator.starts_with('*');
    let result = match (left, right) {
        (Unknown, _) | (_, Unknown) => return Some(Unknown),
        (&Vector(a, m), &Vector(_, _)) if is_shift(operator) => Vector(a, m),
        (&Vector(a, m), &Vector(b, n)) => Vector(common_scalar(a, b), common_size(m, n)),
        (matrix @ Matrix { .. }, Vector(_, 1)) | (Vector(_, 1), matrix @ Matrix { .. }) => {
            matrix.clone()
        }
        (&Matrix { columns, rows }, &Vector(_, size)) if is_product && size == columns => {
            Vector(Scalar::Float, rows)
        }
        (&Vector(_, size), &Matrix { columns, rows }) if is_product && size == rows => {
            Vector(Scalar::Float, columns)
        }
        (&Matrix { columns: inner, rows }, &Matrix { columns, rows: other }) if is_product => {
            (inner == other).then_some(Matrix { columns, rows })?
        }
        (Matrix { .. }, Matrix { .. }) if left == right => left.clone(),
        _ => return None,
    };
    (!is_for_integers(operator) || result.has_integers()).then_some(result)
}
