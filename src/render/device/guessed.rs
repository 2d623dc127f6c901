//! Puts the guesses to work: on a program's inputs and in a saved scene.

use std::collections::BTreeMap;

use super::Meaning;
use super::inputs::{Inputs, without_indices};
use crate::glsl::translate::CorePair;
use crate::meaning::guess::{self, Guess};
use crate::scene::assets::World;
use crate::scene::role::Role;
use crate::scene::{Binding, Numbers, Scene};

/// What the guesses take from the scene.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Guessing {
    is_textured: bool,
}

impl Guessing {
    /// `None` outside `lentera view`.
    pub fn of(world: &World) -> Option<Self> {
        let mut objects = world.scene.objects.iter();
        let guessing =
            || Self { is_textured: objects.any(|object| world.texture(object, 0).is_some()) };
        world.scene.guesses_inputs.then(guessing)
    }
}

/// 2 for `lights[2].color`.
fn element(name: &str) -> usize {
    let index = name.split(['[', ']']).nth(1);
    index.and_then(|index| index.parse().ok()).unwrap_or(0)
}

impl Inputs {
    /// Replaces what was guessed from names alone. `bind` and initializers are kept.
    pub(super) fn guess(
        &mut self,
        pair: &CorePair,
        meaning: &Meaning,
        bind: &BTreeMap<String, Binding>,
        guessing: Guessing,
    ) {
        if self.uniforms.is_empty()
            && self.samplers.is_empty()
            && self.own_attributes().next().is_none()
        {
            return;
        }
        let Some(types) = meaning.types(pair) else { return };
        let guesses = guess::all(types, guessing.is_textured);
        self.is_guessed = true;
        let guess_for = |name: &String, on_core: &str| {
            guesses.inputs.get(&without_indices(on_core)).filter(|_| !bind.contains_key(name))
        };
        let binding_of = |guess: &Option<Guess>| match guess {
            Some(Guess::Role(binding)) if binding.role != Role::None => Some(*binding),
            _ => None,
        };
        for own in self.uniforms.iter_mut().filter(|own| !own.has_initializer()) {
            if let Some(guess) = guess_for(&own.name, &own.uniform.name) {
                let binding = binding_of(guess).filter(|binding| binding.role.suits(own.kind()));
                own.binding = binding.map(|binding| binding.of_element(element(&own.name)));
                if let Some(Guess::Value(numbers)) = guess {
                    let components = 0..own.uniform.ty.components();
                    let one: Vec<f64> =
                        components.map(|index| numbers[index.min(numbers.len() - 1)]).collect();
                    own.guessed = Some(one.repeat(own.uniform.elements));
                }
            }
            own.is_read = guesses.inputs.contains_key(&without_indices(&own.uniform.name));
            let count = own.binding.filter(|binding| binding.role == Role::LightCount);
            own.most_lights =
                count.and_then(|count| guesses.array_lengths.get(&count.light).copied());
        }
        for sampler in &mut self.samplers {
            let guess = guess_for(&sampler.name, &sampler.uniform.name).and_then(binding_of);
            sampler.role = guess.map(|binding| binding.role).or(sampler.role);
        }
        for attribute in &mut self.attributes {
            if let Some(guess) = guess_for(&attribute.name, &attribute.name_on_core) {
                attribute.binding = binding_of(guess);
            }
        }
    }

    /// Feeds a rewritten copy of a program as the `original` is fed.
    pub fn copy_guesses(&mut self, original: &Self) {
        for own in &mut self.uniforms {
            if let Some(same) = original.uniforms.iter().find(|same| same.name == own.name) {
                (own.guessed, own.most_lights) = (same.guessed.clone(), same.most_lights);
            }
        }
    }

    /// The role of each of the shader's own inputs, as `[bind]` would give it.
    pub fn bindings(&self) -> BTreeMap<String, Binding> {
        let uniforms = self.uniforms.iter().map(|each| (&each.name, each.binding));
        let attributes = self.own_attributes().map(|each| (&each.name, each.binding));
        let samplers =
            self.samplers.iter().filter_map(|each| Some((&each.name, Some(each.role?.into()))));
        let all = uniforms.chain(attributes).chain(samplers);
        all.map(|(name, binding)| (name.clone(), binding.unwrap_or(Role::None.into()))).collect()
    }

    /// Makes `scene` say all that the panel has set and all that was guessed.
    pub fn write_into(&self, scene: &mut Scene) {
        let mut bindings = if self.is_guessed { self.bindings() } else { BTreeMap::new() };
        for own in &self.uniforms {
            let tuned =
                scene.tuned.remove(&own.name).filter(|tuned| own.accept(&tuned.0).is_some());
            let guessed = own.guessed.clone().filter(|_| !scene.uniforms.contains_key(&own.name));
            if let Some(numbers) = tuned.or(guessed.map(Numbers)) {
                scene.uniforms.insert(own.name.clone(), numbers);
            }
            if own.binding.is_none()
                && (own.has_initializer() || scene.uniforms.contains_key(&own.name))
            {
                bindings.remove(&own.name);
            }
        }
        bindings.append(&mut scene.bind);
        scene.bind = bindings;
    }
}
