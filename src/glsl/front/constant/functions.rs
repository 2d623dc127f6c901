//! The built-in functions on constants, by the equations of the specification's chapter 8.

use crate::glsl::front::built_in::Overload;
use crate::glsl::front::types::{Scalar, Type};

/// The result's numbers; `None` for a function that is not constant.
pub(super) fn call(overload: &Overload, arguments: &[&[f64]]) -> Option<Vec<f64>> {
    let count = overload.returns.component_count()?;
    let (first_type, _) = overload.parameters.first()?;
    let rows = match *first_type {
        Type::Matrix { rows, .. } => rows.into(),
        _ => 1,
    };
    let each = |number: &dyn Fn(usize) -> f64| (0..count).map(number).collect();
    Some(match (overload.name.as_str(), arguments) {
        ("length", [a]) => vec![dot(a, a).sqrt()],
        ("distance", [a, b]) => {
            vec![a.iter().zip(*b).map(|(a, b)| (a - b) * (a - b)).sum::<f64>().sqrt()]
        }
        ("dot", [a, b]) => vec![dot(a, b)],
        ("cross", [a, b]) => {
            each(&|i| a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])
        }
        ("normalize", [a]) => each(&|i| a[i] / dot(a, a).sqrt()),
        ("faceforward", [normal, incident, reference]) => {
            each(&|i| if dot(reference, incident) < 0.0 { normal[i] } else { -normal[i] })
        }
        ("reflect", [incident, normal]) => {
            each(&|i| incident[i] - 2.0 * dot(normal, incident) * normal[i])
        }
        ("refract", [incident, normal, [eta]]) => {
            let cosine = dot(normal, incident);
            match 1.0 - eta * eta * (1.0 - cosine * cosine) {
                ..0.0 => vec![0.0; count],
                k => each(&|i| eta * incident[i] - (eta * cosine + k.sqrt()) * normal[i]),
            }
        }
        ("outerProduct", [column, row]) => product(column, row, 1),
        ("transpose", [matrix]) => {
            let columns = count / rows;
            each(&|i| matrix[i % columns * rows + i / columns])
        }
        ("determinant", [matrix]) => vec![determinant(matrix, rows)],
        ("inverse", [matrix]) => {
            each(&|i| cofactor(matrix, rows, i % rows, i / rows) / determinant(matrix, rows))
        }
        ("any", [a]) => vec![a.contains(&1.0).into()],
        ("all", [a]) => vec![(!a.contains(&0.0)).into()],
        // With a bool, the value that is not chosen has no effect, even if it is infinite.
        ("mix", [a, b, choice])
            if matches!(overload.parameters[2], (Type::Vector(Scalar::Bool, _), _)) =>
        {
            each(&|i| if choice[i] == 0.0 { a[i] } else { b[i] })
        }
        (name, _) => {
            let component = |i: usize| {
                let numbers: Vec<f64> =
                    arguments.iter().map(|argument| argument[i % argument.len()]).collect();
                of_components(name, &numbers)
            };
            (0..count).map(component).collect::<Option<_>>()?
        }
    })
}

fn of_components(name: &str, numbers: &[f64]) -> Option<f64> {
    Some(match (name, numbers) {
        (_, &[x]) => of_one(name, x)?,
        ("atan", &[y, x]) => y.atan2(x),
        ("pow", &[x, y]) => x.powf(y),
        ("mod", &[x, y]) => x - y * (x / y).floor(),
        ("min", &[x, y]) => x.min(y),
        ("max", &[x, y]) => x.max(y),
        ("matrixCompMult", &[x, y]) => x * y,
        ("lessThan", &[x, y]) => (x < y).into(),
        ("lessThanEqual" | "step", &[x, y]) => (x <= y).into(),
        ("greaterThan", &[x, y]) => (x > y).into(),
        ("greaterThanEqual", &[x, y]) => (x >= y).into(),
        ("equal", &[x, y]) => (x == y).into(),
        ("notEqual", &[x, y]) => (x != y).into(),
        ("clamp", &[x, low, high]) => x.max(low).min(high),
        ("mix", &[x, y, a]) => x * (1.0 - a) + y * a,
        ("smoothstep", &[low, high, x]) => {
            let t = ((x - low) / (high - low)).clamp(0.0, 1.0);
            t * t * (3.0 - 2.0 * t)
        }
        _ => return None,
    })
}

fn of_one(name: &str, x: f64) -> Option<f64> {
    Some(match name {
        "radians" => x.to_radians(),
        "degrees" => x.to_degrees(),
        "sin" => x.sin(),
        "cos" => x.cos(),
        "tan" => x.tan(),
        "asin" => x.asin(),
        "acos" => x.acos(),
        "atan" => x.atan(),
        "sinh" => x.sinh(),
        "cosh" => x.cosh(),
        "tanh" => x.tanh(),
        "asinh" => x.asinh(),
        "acosh" => x.acosh(),
        "atanh" => x.atanh(),
        "exp" => x.exp(),
        "log" => x.ln(),
        "exp2" => x.exp2(),
        "log2" => x.log2(),
        "sqrt" => x.sqrt(),
        "inversesqrt" => x.sqrt().recip(),
        "abs" => x.abs(),
        "sign" => f64::from(x > 0.0) - f64::from(x < 0.0),
        "floor" => x.floor(),
        "ceil" => x.ceil(),
        "trunc" => x.trunc(),
        "round" | "roundEven" => x.round_ties_even(),
        "fract" => x - x.floor(),
        "isnan" => x.is_nan().into(),
        "isinf" => x.is_infinite().into(),
        "not" => 1.0 - x,
        "floatBitsToInt" | "floatBitsToUint" => (x as f32).to_bits().into(),
        "intBitsToFloat" | "uintBitsToFloat" => f32::from_bits(x as i64 as u32).into(),
        "dFdx" | "dFdy" | "fwidth" => 0.0,
        _ => return None,
    })
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The product of two matrices, where `a` has `inner` columns and `b` has that many rows.
pub(super) fn product(a: &[f64], b: &[f64], inner: usize) -> Vec<f64> {
    let rows = a.len() / inner;
    let entry =
        |column: &[f64], row| (0..inner).map(|k| a[k * rows + row] * column[k]).sum::<f64>();
    b.chunks(inner).flat_map(|column| (0..rows).map(move |row| entry(column, row))).collect()
}

fn determinant(matrix: &[f64], size: usize) -> f64 {
    match size {
        0 => 1.0,
        _ => (0..size).map(|row| matrix[row] * cofactor(matrix, size, 0, row)).sum(),
    }
}

fn cofactor(matrix: &[f64], size: usize, column: usize, row: usize) -> f64 {
    let kept = (0..size * size).filter(|index| index / size != column && index % size != row);
    let minor = determinant(&kept.map(|index| matrix[index]).collect::<Vec<_>>(), size - 1);
    if (column + row).is_multiple_of(2) { minor } else { -minor }
}
