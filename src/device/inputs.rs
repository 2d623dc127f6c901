//! Sorts a program's attributes and uniforms by who feeds them, and tells the user the outcome.

use std::collections::{BTreeMap, HashSet};

use super::{Pass, Values, roles};
use crate::error::{Diagnostic, Error, Result};
use crate::fixed;
use crate::glsl::translate::CorePair;
use crate::gpu::{Program, SamplerKind, Scalar, Uniform, UniformType};
use crate::scene::role::{self, Kind, Role};
use crate::scene::{MAX_TEXTURES, Object, Scene};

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
}

/// A uniform that the shader declares for itself. Here and below, `name` is as the user wrote it.
pub(crate) struct OwnUniform {
    pub name: String,
    pub uniform: Uniform,
    pub role: Option<Role>,
    /// Its initializer, or zeros.
    initial: Vec<f64>,
}

pub(crate) struct Sampler {
    pub name: String,
    pub uniform: Uniform,
    pub kind: SamplerKind,
    first_unit: usize,
}

pub(crate) struct Attribute {
    pub name: String,
    pub location: u32,
    pub role: Option<Role>,
}

impl OwnUniform {
    /// The first value that there is, from: the panel, the scene, the lesson, the role, the initializer.
    pub fn value(&self, pass: &Pass, object: &Object) -> Vec<f64> {
        let by_role = || roles::uniform(self.role?, self.uniform.ty, pass, object);
        let fallback = || pass.values.get(&self.name).cloned().or_else(by_role);
        let scene = &pass.world.scene;
        let given = [&scene.tuned, &scene.uniforms]
            .into_iter()
            .find_map(|given| self.accept(&given.get(&self.name)?.0));
        completed(given.or_else(fallback).unwrap_or_default(), self.initial.iter().copied())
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

impl Sampler {
    /// The unit of each element.
    pub fn units(&self, scene: &Scene, values: &Values) -> Vec<f64> {
        let given =
            scene.uniforms.get(&self.name).map(|given| &given.0).filter(|units| are_units(units));
        let declared = (self.first_unit..).take(self.uniform.elements).map(|unit| unit as f64);
        completed(given.or(values.get(&self.name)).cloned().unwrap_or_default(), declared)
    }
}

/// `given`, then the rest of `defaults`. An element that is not set would keep an earlier frame's value.
fn completed(mut given: Vec<f64>, defaults: impl Iterator<Item = f64>) -> Vec<f64> {
    given.extend(defaults.skip(given.len()));
    given
}

fn are_units(numbers: &[f64]) -> bool {
    let is_unit = |unit: &f64| unit.fract() == 0.0 && (0.0..MAX_TEXTURES as f64).contains(unit);
    !numbers.is_empty() && numbers.iter().all(is_unit)
}

impl Inputs {
    /// `pair` is the program's text on core, which tells the order of declaration and the names as written.
    pub fn of(
        program: &Program,
        pair: Option<&CorePair>,
        bind: &BTreeMap<String, Role>,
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
                inputs.samplers.push(Sampler { name, uniform, kind, first_unit: 0 });
            } else if let Some(emulated) = fixed::Name::parse(&uniform.name) {
                inputs.emulated.push((uniform, emulated));
            } else {
                inputs.uniforms.push(OwnUniform {
                    name,
                    initial: program.get(&uniform),
                    uniform,
                    role: None,
                });
            }
        }
        for (name, location) in &program.attributes {
            let role = fixed::Attribute::parse(name).map(fixed::Attribute::role);
            inputs.attributes.push(Attribute { name: as_written(name), location: *location, role });
        }
        inputs.number_samplers(
            pair.iter().flat_map(|pair| &pair.samplers).map(|name| as_written(name)),
        );
        inputs.state_read = pair.and_then(|pair| pair.reads.as_ref()).map(fixed::Variable::all_in);
        let active = inputs.emulated.iter().map(|(_, name)| &name.variable);
        let projects = inputs.state_read.iter().flatten().chain(active).any(|v| v.has_projection());
        inputs.assign_roles(bind, projects)?;
        Ok(inputs)
    }

    /// Gives out units in order of declaration. A sampler that the driver removed as unused counts too.
    fn number_samplers(&mut self, declared: impl Iterator<Item = String>) {
        let mut order: Vec<String> = Vec::new();
        for name in declared.chain(self.samplers.iter().map(|sampler| sampler.name.clone())) {
            if name != FIXED_SAMPLER && !order.contains(&name) {
                order.push(name);
            }
        }
        let mut next = 0;
        for name in order {
            match self.samplers.iter_mut().find(|sampler| sampler.name == name) {
                Some(sampler) => {
                    (sampler.first_unit, next) = (next, next + sampler.uniform.elements)
                }
                None => next += 1,
            }
        }
    }

    fn assign_roles(&mut self, bind: &BTreeMap<String, Role>, built_in_matrices: bool) -> Result {
        let attributes = self.attributes.iter_mut().filter(|attribute| attribute.role.is_none());
        let mut slots: Vec<_> =
            attributes.map(|each| (each.name.as_str(), Kind::Attribute, &mut each.role)).collect();
        for own in &mut self.uniforms {
            // An initializer says that the author has already chosen the value.
            let is_chosen = own.initial.iter().any(|&number| number != 0.0);
            let kind = match own.uniform.ty {
                UniformType::Matrix { .. } => Kind::Matrix,
                UniformType::Vector(_, 1) => Kind::Scalar,
                _ => Kind::Vector,
            };
            if !is_chosen || bind.contains_key(&own.name) {
                slots.push((&own.name, kind, &mut own.role));
            }
        }
        let inputs: Vec<_> = slots
            .iter()
            .map(|&(name, kind, _)| role::Input { name, kind, bound: bind.get(name).copied() })
            .collect();
        for (slot, role) in slots.iter_mut().zip(role::assign(&inputs, built_in_matrices)) {
            let (name, kind, _) = *slot;
            if let Some(role) = role.filter(|role| !role.suits(kind)) {
                let kind = format!("{kind:?}").to_lowercase();
                return Err(Error::new(format!(
                    "`[bind]` gives the {kind} `{name}` the role `{}`, which cannot feed one",
                    role.name()
                )));
            }
            *slot.2 = role.filter(|&role| role != Role::None);
        }
        Ok(())
    }

    /// The type of one of the shader's own uniforms or samplers.
    pub fn type_of(&self, name: &str) -> Option<UniformType> {
        let uniforms = self.uniforms.iter().map(|own| (&own.name, &own.uniform));
        let mut all = uniforms.chain(self.samplers.iter().map(|it| (&it.name, &it.uniform)));
        all.find(|(known, _)| *known == name).map(|(_, uniform)| uniform.ty)
    }

    pub fn uses(&self, role: Role) -> bool {
        self.uniforms.iter().any(|own| own.role == Some(role))
    }

    /// Says what feeds each of the shader's own inputs, and where the scene does not fit them.
    pub fn review(&self, scene: &Scene, values: &Values) -> Vec<Diagnostic> {
        let mut messages = self.mismatches(scene, values);
        let (mut bound, mut unset) = (Vec::new(), Vec::new());
        let attributes =
            self.attributes.iter().filter(|each| fixed::Attribute::parse(&each.name).is_none());
        let is_free = |own: &&OwnUniform| {
            !scene.uniforms.contains_key(&own.name)
                && !scene.tuned.contains_key(&own.name)
                && !values.contains_key(&own.name)
                && (own.role.is_some() || own.initial.iter().all(|&number| number == 0.0))
        };
        let uniforms = self.uniforms.iter().filter(is_free).map(|own| (&own.name, own.role));
        for (name, role) in attributes.map(|each| (&each.name, each.role)).chain(uniforms) {
            match role {
                Some(role) => bound.push(format!("  {name} <- {}", role.name())),
                None => unset.push(format!("`{name}`")),
            }
        }
        // A tangent has no `ff_` name, so a lesson's shader can get one only by role. That is no news.
        if bound.len() == 1 && self.attributes.iter().any(|each| each.role == Some(Role::Tangent)) {
            bound.clear();
        }
        if !bound.is_empty() || !unset.is_empty() {
            for sampler in self
                .samplers
                .iter()
                .filter(|each| each.name != FIXED_SAMPLER && !values.contains_key(&each.name))
            {
                bound.push(format!(
                    "  {} <- texture unit {}",
                    sampler.name,
                    sampler.units(scene, values)[0]
                ));
            }
        }
        if !bound.is_empty() {
            messages.push(Diagnostic::note(format!("bound by role:\n{}", bound.join("\n"))));
        }
        if !unset.is_empty() {
            let help = "set a uniform in the panel, with `--uniform NAME=VALUE` or under `[uniforms]`; give any input a role under `[bind]`";
            messages.push(
                Diagnostic::note(format!("left unset, so zero: {}", unset.join(", "))).help(help),
            );
        }
        messages
    }

    fn mismatches(&self, scene: &Scene, values: &Values) -> Vec<Diagnostic> {
        let mut messages = Vec::new();
        let uniforms = self.uniforms.iter().map(|own| own.name.as_str());
        let names = uniforms.chain(self.samplers.iter().map(|sampler| sampler.name.as_str()));
        for (name, given) in &scene.uniforms {
            if let Some(own) = self.uniforms.iter().find(|own| own.name == *name) {
                let (wanted, count) = (own.uniform.components(), given.0.len());
                if own.accept(&given.0).is_none() {
                    messages.push(Diagnostic::error(format!(
                        "the uniform `{name}` takes {wanted} number(s), and was given {count}"
                    )));
                }
            } else if !names.clone().any(|known| known == name) {
                let unused = Diagnostic::warning(format!(
                    "the shaders use no uniform `{name}` of their own"
                ));
                messages.push(unused.suggest(name, names.clone()));
            } else if !are_units(&given.0) {
                messages.push(Diagnostic::error(format!(
                    "the sampler `{name}` takes a texture unit, 0 to {}",
                    MAX_TEXTURES - 1
                )));
            }
        }
        let names = names.chain(self.attributes.iter().map(|attribute| attribute.name.as_str()));
        for name in scene.bind.keys().filter(|name| !names.clone().any(|known| known == *name)) {
            let unused = Diagnostic::warning(format!(
                "`[bind]` names `{name}`, which the shaders do not use"
            ));
            messages.push(unused.suggest(name, names.clone()));
        }
        for (index, a) in self.samplers.iter().enumerate() {
            let shares_unit = |b: &&Sampler| {
                b.units(scene, values).iter().any(|unit| a.units(scene, values).contains(unit))
            };
            if let Some(b) =
                self.samplers[..index].iter().filter(|b| b.kind != a.kind).find(shares_unit)
            {
                messages.push(Diagnostic::error(format!(
                    "`{}` and `{}` are samplers of different types on one texture unit",
                    b.name, a.name
                )));
            }
        }
        messages
    }
}
