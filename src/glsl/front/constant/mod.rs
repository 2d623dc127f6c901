//! Works out constant expressions, for the type checker, for `#if` and for the ES printer.
//!
//! A value is a flat list of numbers, and its type says what they mean.

mod functions;

use super::symbols::{Binding, Symbols};
use super::syntax::{ExprId, ExprKind, Tree};
use super::tokens::Tokens;
use super::types::{Scalar, Type};

/// More numbers than any driver has room for in its uniforms.
pub(crate) const NUMBER_LIMIT: usize = 1 << 16;

/// An `f64` holds every integer up to this size exactly.
const LARGEST_EXACT: u64 = 1 << f64::MANTISSA_DIGITS;

/// How many numbers a value of this type has; `None` if they are too many.
pub(crate) fn number_count(symbols: &Symbols, ty: &Type) -> Option<usize> {
    let (mut count, mut pending) = (0, vec![(ty, 1_usize)]);
    while let Some((ty, times)) = pending.pop() {
        match ty {
            Type::Array(element, length) => pending.push((element, times.checked_mul((*length)?)?)),
            Type::Struct(id) => {
                pending.extend(symbols[id].fields.iter().map(|field| (&field.ty, times)))
            }
            _ => count = times.checked_mul(ty.component_count()?)?.checked_add(count)?,
        }
        if count > NUMBER_LIMIT {
            return None;
        }
    }
    Some(count)
}

pub(crate) struct Evaluator<'a> {
    pub tokens: &'a Tokens,
    pub tree: &'a Tree,
    pub symbols: &'a Symbols,
    /// Gives the value of an earlier expression, if it is known.
    pub earlier: &'a dyn Fn(ExprId) -> Option<&'a [f64]>,
}

impl Evaluator<'_> {
    fn value(&self, id: ExprId) -> Option<&[f64]> {
        (self.earlier)(id)
    }

    /// The value of `id`, whose type is `ty`. It is not yet rounded or wrapped to fit that type.
    pub fn evaluate(&self, id: ExprId, ty: &Type) -> Option<Vec<f64>> {
        let Self { tokens, tree, symbols, .. } = *self;
        let known = || symbols[id].number.map(|number| vec![number]);
        Some(match tree[id].kind {
            ExprKind::Literal(_) | ExprKind::Length(_) => known()?,
            ExprKind::Name(token) => match symbols[symbols.variable_at(token)?].initial_value {
                Some(value) => self.value(value)?.to_vec(),
                None => known()?,
            },
            ExprKind::Group(inner) => self.value(inner)?.to_vec(),
            ExprKind::Prefix(operator, operand) => {
                let apply = |&number: &f64| match tokens.text(operator) {
                    "-" => -number,
                    "!" => 1.0 - number,
                    "~" => -1.0 - number,
                    _ => number,
                };
                self.value(operand)?.iter().map(apply).collect()
            }
            ExprKind::Binary(left, operator, right) => {
                self.binary(ty, left, tokens.text(operator), right)?
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                self.value(if self.value(condition)? == [0.0] { otherwise } else { then })?.to_vec()
            }
            ExprKind::Index(base, index) => {
                let size = number_count(symbols, ty).filter(|&size| size > 0)?;
                self.value(base)?.chunks(size).nth(*self.value(index)?.first()? as usize)?.to_vec()
            }
            ExprKind::Field(base, field) => self.field(base, tokens.text(field))?,
            ExprKind::List(ref items) => self.construct(ty, items)?,
            ExprKind::Call { name, ref arguments, .. } => match symbols.bindings[name] {
                Some(Binding::BuiltInFunction(overload)) => {
                    let arguments: Option<Vec<_>> =
                        arguments.iter().map(|&argument| self.value(argument)).collect();
                    functions::call(overload, &arguments?)?
                }
                _ => self.construct(ty, arguments)?,
            },
            ExprKind::Postfix(..) | ExprKind::Assign(..) | ExprKind::Cast(..) => return None,
        })
    }

    fn field(&self, base: ExprId, name: &str) -> Option<Vec<f64>> {
        let (symbols, numbers) = (self.symbols, self.value(base)?);
        let Type::Struct(id) = symbols.type_of(base) else {
            // Each of the three sets of swizzle letters names the same four components.
            let component = |letter| numbers.get("xyzwrgbastpq".find(letter)? % 4).copied();
            return name.chars().map(component).collect();
        };
        let mut rest = numbers;
        for field in &symbols[id].fields {
            let own = rest.split_off(..number_count(symbols, &field.ty)?)?;
            if field.name == name {
                return Some(own.to_vec());
            }
        }
        None
    }

    fn construct(&self, ty: &Type, arguments: &[ExprId]) -> Option<Vec<f64>> {
        let symbols = self.symbols;
        let count = number_count(symbols, ty)?;
        let parts: Option<Vec<_>> =
            arguments.iter().map(|&argument| self.value(argument)).collect();
        let given = parts?.concat();
        let from = symbols.type_of(*arguments.first()?);
        let element = |index: usize| match (ty, from, &given[..]) {
            (&Type::Matrix { rows, .. }, _, &[diagonal]) => {
                let rows = usize::from(rows);
                Some(if index / rows == index % rows { diagonal } else { 0.0 })
            }
            (&Type::Matrix { rows, .. }, &Type::Matrix { rows: given_rows, .. }, _)
                if arguments.len() == 1 =>
            {
                let (column, row) = (index / usize::from(rows), index % usize::from(rows));
                let number =
                    given.chunks(given_rows.into()).nth(column).and_then(|column| column.get(row));
                Some(number.copied().unwrap_or((column == row).into()))
            }
            (_, _, &[only]) => Some(only),
            _ => given.get(index).copied(),
        };
        (0..count).map(element).collect()
    }

    fn binary(&self, ty: &Type, left: ExprId, operator: &str, right: ExprId) -> Option<Vec<f64>> {
        let symbols = self.symbols;
        let (a, b) = (self.value(left)?, self.value(right)?);
        match (operator, symbols.type_of(left), symbols.type_of(right)) {
            ("==" | "!=", ..) => return Some(vec![((a == b) == (operator == "==")).into()]),
            ("*", &Type::Matrix { columns: inner, .. }, _)
            | ("*", _, &Type::Matrix { rows: inner, .. })
                if a.len() > 1 && b.len() > 1 =>
            {
                return Some(functions::product(a, b, inner.into()));
            }
            _ => {}
        }
        let has_floats =
            [left, right].iter().any(|&side| symbols.type_of(side).scalar() == Some(Scalar::Float));
        let component = |index: usize| {
            // A scalar operand goes with every component of a vector.
            let (x, y) = (a[index % a.len()], b[index % b.len()]);
            if has_floats {
                return on_floats(operator, x, y);
            }
            // A GPU takes only the lowest five bits of a shift's count.
            let y = if matches!(operator, "<<" | ">>") { y as i64 & 31 } else { y as i64 };
            let result = on_integers(operator, x as i64, y)?;
            // GLSL keeps the lowest 32 bits of a result, so rounding must not lose those.
            Some(if result.unsigned_abs() <= LARGEST_EXACT {
                result as f64
            } else {
                (result as u32).into()
            })
        };
        (0..ty.component_count()?).map(component).collect()
    }
}

/// A binary operator on integers and bools, with 1 for true. `None` after a division by zero.
pub(super) fn on_integers(operator: &str, a: i64, b: i64) -> Option<i64> {
    Some(match operator {
        "*" => a.wrapping_mul(b),
        "/" => a.checked_div(b)?,
        "%" => a.checked_rem(b)?,
        "+" => a.wrapping_add(b),
        "-" => a.wrapping_sub(b),
        "<<" => a.wrapping_shl(b as u32),
        ">>" => a.wrapping_shr(b as u32),
        "&" => a & b,
        "^" => a ^ b,
        "|" => a | b,
        "<" => (a < b).into(),
        ">" => (a > b).into(),
        "<=" => (a <= b).into(),
        ">=" => (a >= b).into(),
        "==" => (a == b).into(),
        "!=" => (a != b).into(),
        "&&" => (a != 0 && b != 0).into(),
        "||" => (a != 0 || b != 0).into(),
        "^^" => ((a != 0) != (b != 0)).into(),
        _ => return None,
    })
}

/// A binary operator on floats, with 1 for true.
fn on_floats(operator: &str, x: f64, y: f64) -> Option<f64> {
    Some(match operator {
        "+" => x + y,
        "-" => x - y,
        "*" => x * y,
        "/" => x / y,

        "<" => (x < y).into(),
        ">" => (x > y).into(),
        "<=" => (x <= y).into(),
        ">=" => (x >= y).into(),
        _ => return None,
    })
}
