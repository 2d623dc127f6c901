//! Works out constant expressions. A value is a flat list of numbers, and its type says the rest.

use std::cell::OnceCell;

use super::constant_functions;
use crate::glsl::front::Shader;
use crate::glsl::front::symbols::{Binding, Symbols};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::{Scalar, Type};

/// More numbers than any driver has room for in its uniforms.
const NUMBER_LIMIT: usize = 1 << 16;

pub(super) struct Constants<'a> {
    shader: &'a Shader,
    /// For each expression. Most shaders never ask.
    values: OnceCell<Vec<Option<Vec<f64>>>>,
}

impl<'a> Constants<'a> {
    pub fn of(shader: &'a Shader) -> Self {
        Self { shader, values: OnceCell::new() }
    }

    /// The value, in the type that its place needs; `None` if it is not a constant that we know.
    pub fn value(&self, id: ExprId) -> Option<&[f64]> {
        self.values.get_or_init(|| evaluate_all(self.shader))[id.0].as_deref()
    }
}

/// How many numbers a value of this type has; `None` if they are too many.
pub(super) fn number_count(symbols: &Symbols, ty: &Type) -> Option<usize> {
    let (mut count, mut pending) = (0, vec![(ty, 1_usize)]);
    while let Some((ty, times)) = pending.pop() {
        match ty {
            Type::Array(element, length) => pending.push((element, times.checked_mul((*length)?)?)),
            Type::Struct(id) => {
                pending.extend(symbols.structs[id.0].fields.iter().map(|it| (&it.ty, times)))
            }
            _ => count = times.checked_mul(ty.components()?.1)?.checked_add(count)?,
        }
        (count <= NUMBER_LIMIT).then_some(())?;
    }
    Some(count)
}

fn evaluate_all(shader: &Shader) -> Vec<Option<Vec<f64>>> {
    let symbols = &shader.symbols;
    let mut converted_to = vec![None; symbols.values.len()];
    symbols.conversions.iter().for_each(|(id, ty)| converted_to[id.0] = Some(ty));
    let mut evaluator = Evaluator { shader, values: Vec::new() };
    for id in shader.tree.ids() {
        let is_constant = symbols.values[id.0].is_constant;
        let value = is_constant.then(|| evaluator.evaluate(id)).flatten();
        let mut value = value.filter(|numbers| numbers.len() <= NUMBER_LIMIT);
        for ty in [Some(symbols.type_of(id)), converted_to[id.0]].into_iter().flatten() {
            if let (Some((scalar, _)), Some(numbers)) = (ty.components(), &mut value) {
                numbers.iter_mut().for_each(|number| *number = convert(*number, scalar));
            }
        }
        evaluator.values.push(value);
    }
    evaluator.values
}

fn convert(number: f64, to: Scalar) -> f64 {
    match to {
        Scalar::Bool => (number != 0.0).into(),
        Scalar::Int => (number as i64 as i32).into(),
        Scalar::Uint => (number as i64 as u32).into(),
        Scalar::Float => (number as f32).into(),
    }
}

struct Evaluator<'a> {
    shader: &'a Shader,
    values: Vec<Option<Vec<f64>>>,
}

impl Evaluator<'_> {
    fn value(&self, id: ExprId) -> Option<&[f64]> {
        self.values.get(id.0)?.as_deref()
    }

    fn evaluate(&self, id: ExprId) -> Option<Vec<f64>> {
        let Shader { tokens, tree, symbols, .. } = self.shader;
        let known = || symbols.values[id.0].number.map(|number| vec![number]);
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
                self.binary(id, left, tokens.text(operator), right)?
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                self.value(if self.value(condition)? == [0.0] { otherwise } else { then })?.to_vec()
            }
            ExprKind::Index(base, index) => {
                let size = number_count(symbols, symbols.type_of(id)).filter(|&size| size > 0)?;
                self.value(base)?.chunks(size).nth(*self.value(index)?.first()? as usize)?.to_vec()
            }
            ExprKind::Field(base, field) => self.field(base, tokens.text(field))?,
            ExprKind::List(ref items) => self.construct(symbols.type_of(id), items)?,
            ExprKind::Call { name, ref arguments, .. } => match symbols.bindings[name] {
                Some(Binding::BuiltInFunction(overload)) => {
                    let arguments: Option<Vec<_>> =
                        arguments.iter().map(|&argument| self.value(argument)).collect();
                    constant_functions::call(overload, &arguments?)?
                }
                _ => self.construct(symbols.type_of(id), arguments)?,
            },
            ExprKind::Postfix(..) | ExprKind::Assign(..) | ExprKind::Cast(..) => return None,
        })
    }

    fn field(&self, base: ExprId, name: &str) -> Option<Vec<f64>> {
        let (symbols, numbers) = (&self.shader.symbols, self.value(base)?);
        let Type::Struct(id) = symbols.type_of(base) else {
            let component = |letter| numbers.get("xyzwrgbastpq".find(letter)? % 4).copied();
            return name.chars().map(component).collect();
        };
        let mut rest = numbers;
        for field in &symbols.structs[id.0].fields {
            let own = rest.split_off(..number_count(symbols, &field.ty)?)?;
            if field.name == name {
                return Some(own.to_vec());
            }
        }
        None
    }

    fn construct(&self, ty: &Type, arguments: &[ExprId]) -> Option<Vec<f64>> {
        let symbols = &self.shader.symbols;
        let count = number_count(symbols, ty)?;
        let parts: Option<Vec<_>> = arguments.iter().map(|&it| self.value(it)).collect();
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
                let number = given.chunks(given_rows.into()).nth(column).and_then(|it| it.get(row));
                Some(number.copied().unwrap_or((column == row).into()))
            }
            (_, _, &[only]) => Some(only),
            _ => given.get(index).copied(),
        };
        (0..count).map(element).collect()
    }

    fn binary(&self, id: ExprId, left: ExprId, operator: &str, right: ExprId) -> Option<Vec<f64>> {
        let symbols = &self.shader.symbols;
        let (a, b) = (self.value(left)?, self.value(right)?);
        match (operator, symbols.type_of(left), symbols.type_of(right)) {
            ("==" | "!=", ..) => return Some(vec![((a == b) == (operator == "==")).into()]),
            ("*", &Type::Matrix { columns: inner, .. }, _)
            | ("*", _, &Type::Matrix { rows: inner, .. })
                if a.len() > 1 && b.len() > 1 =>
            {
                return Some(constant_functions::product(a, b, inner.into()));
            }
            _ => {}
        }
        let (scalar, count) = symbols.type_of(id).components()?;
        let component = |index: usize| {
            let (x, y) = (a[index % a.len()], b[index % b.len()]);
            if scalar.is_integer() {
                of_integers(x as i64, operator, y as i64)
            } else {
                of_floats(x, operator, y)
            }
        };
        (0..count).map(component).collect()
    }
}

fn of_integers(x: i64, operator: &str, y: i64) -> Option<f64> {
    let result = match operator {
        "+" => x + y,
        "-" => x - y,
        "*" => x.wrapping_mul(y),
        "/" => x.checked_div(y)?,
        "%" => x.checked_rem(y)?,
        "&" => x & y,
        "|" => x | y,
        "^" => x ^ y,
        "<<" => x << (y & 31),
        ">>" => x >> (y & 31),
        _ => return None,
    };
    Some((result as u32).into())
}

/// Also for the operators that give a bool.
fn of_floats(x: f64, operator: &str, y: f64) -> Option<f64> {
    Some(match operator {
        "+" => x + y,
        "-" => x - y,
        "*" | "&&" => x * y,
        "/" => x / y,
        "||" => x.max(y),
        "^^" => (x != y).into(),
        "<" => (x < y).into(),
        ">" => (x > y).into(),
        "<=" => (x <= y).into(),
        ">=" => (x >= y).into(),
        _ => return None,
    })
}
