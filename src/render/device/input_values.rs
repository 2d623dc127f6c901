//! The value that a uniform, an attribute or a sampler gets in one draw call.

use std::collections::BTreeMap;

use glam::Vec4;

use super::inputs::{Attribute, OwnUniform, Sampler};
use super::{Pass, Values, roles};
use crate::gpu::{Feed, Scalar, Uniform, UniformType};
use crate::scene::mesh::CpuMesh;
use crate::scene::role::{InputKind, Role};
use crate::scene::{MAX_TEXTURES, Numbers, Object, Scene};

impl OwnUniform {
    /// The first value that there is, from: the panel, the scene, the lesson, the role or guess,
    /// the initializer.
    pub fn value(&self, pass: &Pass, object: &Object) -> Vec<f64> {
        let given_in = |values: &BTreeMap<String, Numbers>| {
            values.get(&self.name).and_then(|Numbers(numbers)| self.accept(numbers))
        };
        let scene = &pass.world.scene;
        let value = given_in(&scene.tuned)
            .or_else(|| given_in(&scene.uniforms))
            .or_else(|| pass.values.get(&self.name).cloned())
            .or_else(|| self.by_role(pass, object))
            .or_else(|| self.guessed.clone());
        completed(value.unwrap_or_default(), self.initial.iter().copied())
    }

    /// In `view`, an array takes one light for each element, or the same value in all.
    fn by_role(&self, pass: &Pass, object: &Object) -> Option<Vec<f64>> {
        let (binding, mut numbers) = (self.binding?, Vec::new());
        let elements = if pass.world.scene.guesses_inputs { self.uniform.elements } else { 1 };
        for index in 0..elements {
            let binding = binding.of_element(index);
            numbers.extend(roles::uniform(binding, self.uniform.ty, pass, object)?);
        }
        if let Some(most) = self.most_lights {
            numbers[0] = numbers[0].min(most as f64);
        }
        Some(numbers)
    }

    /// Whether the author has chosen its value. An initializer of zero cannot be told from none.
    pub(super) fn has_initializer(&self) -> bool {
        self.initial.iter().any(|&number| number != 0.0)
    }

    pub fn kind(&self) -> InputKind {
        match self.uniform.ty {
            UniformType::Matrix { .. } => InputKind::Matrix,
            UniformType::Vector(_, 1) => InputKind::Scalar,
            _ => InputKind::Vector,
        }
    }

    /// `numbers` as this uniform's value, if there are the right number of them.
    /// Three numbers will do for a `vec4`, whose w is then 1.
    pub fn accept(&self, numbers: &[f64]) -> Option<Vec<f64>> {
        let Uniform { ty, is_array, .. } = self.uniform;
        let count = numbers.len();
        if count == 3 && ty == UniformType::Vector(Scalar::Float, 4) {
            return Some([numbers, &[1.0]].concat());
        }
        // A driver may drop the unused end of an array, so any whole number of elements will do.
        let fills_elements = is_array && count > 0 && count.is_multiple_of(ty.components());
        (count == ty.components() || fills_elements).then(|| numbers.to_vec())
    }
}

impl Attribute {
    /// What feeds each of its locations. A matrix has one for each column.
    pub fn feeds(&self, object: &Object, mesh: &CpuMesh) -> Vec<(u32, Feed)> {
        let (columns, unset) = match self.ty {
            Some(UniformType::Matrix { columns, .. }) => (columns, Vec4::W),
            // An integer would read the bits of 1.0 as a huge number.
            Some(ty) if ty.scalar() != Scalar::Float => (1, Vec4::ZERO),
            _ => (1, Vec4::W),
        };
        let feed = |column| roles::attribute(self.binding?.role, column, object, mesh);
        let feeds = (0..columns).map(|column| feed(column).unwrap_or(Feed::Constant(unset)));
        (self.location..).zip(feeds).collect()
    }
}

impl Sampler {
    /// The unit of each element.
    pub fn units(&self, scene: &Scene, values: &Values) -> Vec<f64> {
        let given = scene
            .uniforms
            .get(&self.name)
            .map(|Numbers(units)| units)
            .filter(|units| are_units(units));
        let declared = (self.first_unit..).take(self.uniform.elements).map(|unit| unit as f64);
        let shadow_map =
            values.get(roles::SHADOW_UNIT).filter(|_| self.role == Some(Role::ShadowMap));
        let units = given.or(values.get(&self.name)).or(shadow_map);
        completed(units.cloned().unwrap_or_default(), declared)
    }
}

/// `given`, then the rest of `defaults`. An element that is not set would keep an earlier frame's value.
fn completed(mut given: Vec<f64>, defaults: impl Iterator<Item = f64>) -> Vec<f64> {
    given.extend(defaults.skip(given.len()));
    given
}

pub(super) fn are_units(numbers: &[f64]) -> bool {
    let is_unit = |unit: &f64| unit.fract() == 0.0 && (0.0..MAX_TEXTURES as f64).contains(unit);
    !numbers.is_empty() && numbers.iter().all(is_unit)
}
