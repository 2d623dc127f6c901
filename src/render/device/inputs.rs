//! Sorts a program's attributes and uniforms by who feeds them.

use std::collections::{BTreeMap, HashSet};

use glam::Vec4;

use super::{Pass, Values, roles};
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::glsl::translate::CorePair;
use crate::gpu::{Feed, LinkedProgram, SamplerKind, Scalar, Uniform, UniformType};
use crate::meaning::flow;
use crate::render::fixed;
use crate::scene::mesh::CpuMesh;
use crate::scene::role::{self, InputKind, Role};
use crate::scene::{Binding, MAX_TEXTURES, Object, Scene};

/// The fixed fragment stage's sampler, which is on unit 0 whatever else is declared.
const FIXED_SAMPLER: &str = "ff_Texture0";

#[derive(Default)]
pub(crate) struct Inputs {
    pub emulated: Vec<(Uniform, fixed::Name)>,
    /// The emulated state that the shaders' text reads; `None` if that is not known.
    pub state_read: Option<HashSet<fixed::Variable>>,
    pub uniforms: Vec<OwnUniform>,
    pub samplers: Vec<Sampler>,
    pub attributes: Vec<Attribute>,
    /// Whether the roles come from the inputs' use, and not from their names alone.
    pub(super) is_guessed: bool,
}

/// A uniform that the shader declares for itself. Here and below, `name` is as the user wrote it.
pub(crate) struct OwnUniform {
    pub name: String,
    pub uniform: Uniform,
    pub binding: Option<Binding>,
    /// A value that suits its use, if it has no role.
    pub(super) guessed: Option<Vec<f64>>,
    /// For a count of lights, the length of the array that it counts.
    pub(super) most_lights: Option<usize>,
    /// False for a field of a struct or block that no code reads, which a driver may still list.
    pub(super) is_read: bool,
    /// Its initializer, or zeros.
    initial: Vec<f64>,
}

pub(crate) struct Sampler {
    pub name: String,
    pub uniform: Uniform,
    pub kind: SamplerKind,
    pub role: Option<Role>,
    first_unit: usize,
}

pub(crate) struct Attribute {
    pub name: String,
    pub(super) name_on_core: String,
    pub location: u32,
    ty: Option<UniformType>,
    pub binding: Option<Binding>,
}

impl OwnUniform {
    /// The first value that there is, from: the panel, the scene, the lesson, the role or guess,
    /// the initializer.
    pub fn value(&self, pass: &Pass, object: &Object) -> Vec<f64> {
        let fallback = || {
            let guessed = || self.by_role(pass, object).or_else(|| self.guessed.clone());
            pass.values.get(&self.name).cloned().or_else(guessed)
        };
        let scene = &pass.world.scene;
        let given = [&scene.tuned, &scene.uniforms]
            .into_iter()
            .find_map(|given| self.accept(&given.get(&self.name)?.0));
        completed(given.or_else(fallback).unwrap_or_default(), self.initial.iter().copied())
    }

    /// In `view`, an array takes one light for each element, or the same value in all.
    fn by_role(&self, pass: &Pass, object: &Object) -> Option<Vec<f64>> {
        let (binding, mut numbers) = (self.binding?, Vec::new());
        let elements = if pass.world.scene.guesses_inputs { self.uniform.elements } else { 1 };
        for index in 0..elements {
            numbers.extend(roles::uniform(
                binding.of_element(index),
                self.uniform.ty,
                pass,
                object,
            )?);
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
    pub fn accept(&self, numbers: &[f64]) -> Option<Vec<f64>> {
        let Uniform { ty, is_array, .. } = self.uniform;
        // A driver may drop the unused end of an array, so any whole number of elements will do.
        match numbers.len() {
            3 if ty == UniformType::Vector(Scalar::Float, 4) => Some([numbers, &[1.0]].concat()),
            count
                if count == ty.components()
                    || (is_array && count > 0 && count % ty.components() == 0) =>
            {
                Some(numbers.to_vec())
            }
            _ => None,
        }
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
        let given =
            scene.uniforms.get(&self.name).map(|given| &given.0).filter(|units| are_units(units));
        let declared = (self.first_unit..).take(self.uniform.elements).map(|unit| unit as f64);
        let shadow_map =
            values.get(roles::SHADOW_UNIT).filter(|_| self.role == Some(Role::ShadowMap));
        completed(
            given.or(values.get(&self.name)).or(shadow_map).cloned().unwrap_or_default(),
            declared,
        )
    }
}

/// `lights.color` for `lights[2].color`.
pub(super) fn without_indices(name: &str) -> String {
    name.split(['[', ']']).step_by(2).collect()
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

impl Inputs {
    /// `pair` is the program's text on core, which tells the order of declaration and the names as written.
    pub fn of(
        program: &LinkedProgram,
        pair: Option<&CorePair>,
        bind: &BTreeMap<String, Binding>,
    ) -> Result<Self> {
        let as_written = |name: &str| {
            let (variable, rest) = name.split_at(name.find(['.', '[']).unwrap_or(name.len()));
            let original = pair.and_then(|pair| pair.renamed.get(variable));
            original.map_or(variable, String::as_str).to_owned() + rest
        };
        let mut inputs = Self::default();
        for uniform in program.uniforms.iter().cloned() {
            let name = as_written(&uniform.name);
            if let UniformType::Sampler(kind) = uniform.ty {
                let role = name.to_ascii_lowercase().contains("normal").then_some(Role::NormalMap);
                // This is zero, unless `layout(binding = …)` gives another unit.
                let first_unit = program.initial(&uniform)[0] as usize;
                inputs.samplers.push(Sampler { name, uniform, kind, role, first_unit });
            } else if let Some(emulated) = fixed::Name::parse(&uniform.name) {
                inputs.emulated.push((uniform, emulated));
            } else {
                inputs.uniforms.push(OwnUniform {
                    name,
                    initial: program.initial(&uniform),
                    uniform,
                    binding: None,
                    guessed: None,
                    most_lights: None,
                    is_read: true,
                });
            }
        }
        for (name, location) in &program.attributes {
            inputs.attributes.push(Attribute {
                name: as_written(name),
                name_on_core: name.clone(),
                location: *location,
                ty: program.attribute_type(name),
                binding: fixed::Attribute::parse(name).map(|built_in| built_in.role().into()),
            });
        }
        let stages = pair.iter().flat_map(|pair| [&pair.vertex, &pair.fragment]);
        let placed: Vec<String> = stages.flat_map(flow::declared_with_binding).collect();
        let declared = pair.iter().flat_map(|pair| &pair.samplers).map(|name| as_written(name));
        inputs.number_samplers(declared, &placed);
        inputs.state_read = pair.and_then(|pair| pair.reads.as_ref()).map(fixed::Variable::all_in);
        let active = inputs.emulated.iter().map(|(_, name)| &name.variable);
        let projects = inputs.state_read.iter().flatten().chain(active).any(|v| v.has_projection());
        inputs.assign_roles(bind, projects)?;
        Ok(inputs)
    }

    /// Gives out the free units in order of declaration, to the samplers that are not `placed`.
    /// A sampler that the driver removed as unused counts too.
    fn number_samplers(&mut self, declared: impl Iterator<Item = String>, placed: &[String]) {
        let mut order: Vec<String> = Vec::new();
        for name in declared.chain(self.samplers.iter().map(|sampler| sampler.name.clone())) {
            if name != FIXED_SAMPLER && !order.contains(&name) && !placed.contains(&name) {
                order.push(name);
            }
        }
        let taken = self.samplers.iter().filter(|sampler| placed.contains(&sampler.name));
        let taken: Vec<usize> =
            taken.flat_map(|it| it.first_unit..it.first_unit + it.uniform.elements).collect();
        let mut next = 0;
        for name in order {
            let sampler = self.samplers.iter_mut().find(|sampler| sampler.name == name);
            let count = sampler.as_ref().map_or(1, |sampler| sampler.uniform.elements);
            while (next..next + count).any(|unit| taken.contains(&unit)) {
                next += 1;
            }
            sampler.into_iter().for_each(|sampler| sampler.first_unit = next);
            next += count;
        }
    }

    /// Takes the roles that `bind` gives, and for the other inputs those that their names suggest.
    fn assign_roles(
        &mut self,
        bind: &BTreeMap<String, Binding>,
        built_in_matrices: bool,
    ) -> Result {
        let checked = |name: &str, kind: InputKind, role: Role| {
            if !role.suits(kind) {
                let kind = format!("{kind:?}").to_lowercase();
                return Err(Error::new(message::BindWrongKind { kind, name, role: role.name() }));
            }
            Ok(Some(role).filter(|&role| role != Role::None))
        };
        for sampler in &mut self.samplers {
            let bound = bind.get(&sampler.name).filter(|it| it.role.suits(InputKind::Sampler));
            if let Some(bound) = bound {
                sampler.role = Some(bound.role).filter(|&role| role != Role::None);
            }
        }
        let attributes = self.attributes.iter_mut().filter(|attribute| attribute.binding.is_none());
        let mut slots: Vec<_> = attributes
            .map(|each| (each.name.as_str(), InputKind::Attribute, &mut each.binding))
            .collect();
        for own in &mut self.uniforms {
            if !own.has_initializer() || bind.contains_key(&own.name) {
                let kind = own.kind();
                slots.push((&own.name, kind, &mut own.binding));
            }
        }
        let bound = |name: &str| bind.get(name).map(|binding| binding.role);
        let inputs: Vec<_> = slots
            .iter()
            .map(|&(name, kind, _)| role::Input { name, kind, bound: bound(name) })
            .collect();
        let roles = role::assign(&inputs, built_in_matrices);
        for ((name, kind, slot), role) in slots.into_iter().zip(roles) {
            let role = checked(name, kind, role.unwrap_or(Role::None))?;
            *slot = role.map(|role| bind.get(name).copied().unwrap_or(role.into()));
        }
        Ok(())
    }

    pub fn own_attributes(&self) -> impl Iterator<Item = &Attribute> {
        self.attributes.iter().filter(|each| fixed::Attribute::parse(&each.name).is_none())
    }

    pub fn own_samplers(&self) -> impl Iterator<Item = &Sampler> {
        self.samplers.iter().filter(|each| each.name != FIXED_SAMPLER)
    }

    /// The type of one of the shader's own uniforms or samplers.
    pub fn type_of(&self, name: &str) -> Option<UniformType> {
        let uniforms = self.uniforms.iter().map(|own| (&own.name, &own.uniform));
        let mut all = uniforms.chain(self.samplers.iter().map(|it| (&it.name, &it.uniform)));
        all.find(|(known, _)| *known == name).map(|(_, uniform)| uniform.ty)
    }

    pub fn uses(&self, role: Role) -> bool {
        let attributes = self.attributes.iter().map(|each| each.binding);
        let bindings = self.uniforms.iter().map(|own| own.binding).chain(attributes).flatten();
        let mut roles =
            bindings.map(|it| it.role).chain(self.samplers.iter().flat_map(|it| it.role));
        roles.any(|used| used == role)
    }
}
