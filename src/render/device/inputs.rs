//! Sorts a program's attributes and uniforms by who feeds them.

use std::collections::{BTreeMap, HashSet};

use crate::base::error::{Error, Result};
use crate::base::message;
use crate::glsl::translate::CorePair;
use crate::gpu::{LinkedProgram, SamplerKind, Uniform, UniformType};
use crate::meaning::flow;
use crate::render::fixed;
use crate::scene::Binding;
use crate::scene::role::{self, InputKind, Role};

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
    pub(super) initial: Vec<f64>,
}

pub(crate) struct Sampler {
    pub name: String,
    pub uniform: Uniform,
    pub kind: SamplerKind,
    pub role: Option<Role>,
    pub(super) first_unit: usize,
}

pub(crate) struct Attribute {
    pub name: String,
    pub(super) name_on_core: String,
    pub location: u32,
    pub(super) ty: Option<UniformType>,
    pub binding: Option<Binding>,
}

/// `lights.color` for `lights[2].color`.
pub(crate) fn without_indices(name: &str) -> String {
    name.split(['[', ']']).step_by(2).collect()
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
        let projects =
            inputs.state_read.iter().flatten().chain(active).any(|state| state.has_projection());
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
        let taken: Vec<usize> = taken
            .flat_map(|sampler| sampler.first_unit..sampler.first_unit + sampler.uniform.elements)
            .collect();
        let mut next = 0;
        for name in order {
            let sampler = self.samplers.iter_mut().find(|sampler| sampler.name == name);
            let count = sampler.as_ref().map_or(1, |sampler| sampler.uniform.elements);
            while (next..next + count).any(|unit| taken.contains(&unit)) {
                next += 1;
            }
            if let Some(sampler) = sampler {
                sampler.first_unit = next;
            }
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
            let bound =
                bind.get(&sampler.name).filter(|binding| binding.role.suits(InputKind::Sampler));
            if let Some(bound) = bound {
                sampler.role = Some(bound.role).filter(|&role| role != Role::None);
            }
        }
        let attributes = self.attributes.iter_mut().filter(|attribute| attribute.binding.is_none());
        let mut slots: Vec<_> = attributes
            .map(|attribute| {
                (attribute.name.as_str(), InputKind::Attribute, &mut attribute.binding)
            })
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
        self.attributes
            .iter()
            .filter(|attribute| fixed::Attribute::parse(&attribute.name).is_none())
    }

    pub fn own_samplers(&self) -> impl Iterator<Item = &Sampler> {
        self.samplers.iter().filter(|sampler| sampler.name != FIXED_SAMPLER)
    }

    /// The type of one of the shader's own uniforms or samplers.
    pub fn type_of(&self, name: &str) -> Option<UniformType> {
        let uniforms = self.uniforms.iter().map(|own| (&own.name, &own.uniform));
        let mut all =
            uniforms.chain(self.samplers.iter().map(|sampler| (&sampler.name, &sampler.uniform)));
        all.find(|(known, _)| *known == name).map(|(_, uniform)| uniform.ty)
    }

    pub fn attribute_roles(&self) -> impl Iterator<Item = Role> {
        self.attributes.iter().filter_map(|attribute| Some(attribute.binding?.role))
    }

    pub fn uses(&self, role: Role) -> bool {
        let of_uniforms = self.uniforms.iter().filter_map(|own| Some(own.binding?.role));
        let of_samplers = self.samplers.iter().filter_map(|sampler| sampler.role);
        of_uniforms.chain(of_samplers).chain(self.attribute_roles()).any(|used| used == role)
    }
}
