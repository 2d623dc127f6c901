//! The value of each constant expression of a shader, as a driver would store it.

use std::cell::OnceCell;

use crate::glsl::front::Shader;
use crate::glsl::front::constant::{Evaluator, NUMBER_LIMIT};
use crate::glsl::front::syntax::ExprId;
use crate::glsl::front::types::Scalar;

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

fn evaluate_all(shader: &Shader) -> Vec<Option<Vec<f64>>> {
    let Shader { tokens, tree, symbols, .. } = shader;
    let mut converted_to = vec![None; symbols.values.len()];
    symbols.conversions.iter().for_each(|(id, ty)| converted_to[id.0] = Some(ty));
    let mut values: Vec<Option<Vec<f64>>> = Vec::new();
    for id in shader.tree.ids() {
        let earlier = &|part: ExprId| values.get(part.0)?.as_deref();
        let evaluator = Evaluator { tokens, tree, symbols, earlier };
        let is_constant = symbols[id].is_constant;
        let value = is_constant.then(|| evaluator.evaluate(id, symbols.type_of(id))).flatten();
        let mut value = value.filter(|numbers| numbers.len() <= NUMBER_LIMIT);
        for ty in [Some(symbols.type_of(id)), converted_to[id.0]].into_iter().flatten() {
            if let (Some(scalar), Some(numbers)) = (ty.scalar(), &mut value) {
                numbers.iter_mut().for_each(|number| *number = convert(*number, scalar));
            }
        }
        values.push(value);
    }
    values
}

fn convert(number: f64, to: Scalar) -> f64 {
    match to {
        Scalar::Bool => (number != 0.0).into(),
        Scalar::Int => (number as i64 as i32).into(),
        Scalar::Uint => (number as i64 as u32).into(),
        Scalar::Float => (number as f32).into(),
    }
}
