//! Tells the user what feeds a shader's own inputs, and where the scene does not fit them.

use super::Values;
use super::input_values::are_units;
use super::inputs::{Inputs, Sampler, without_indices};
use crate::base::error::Diagnostic;
use crate::base::message;
use crate::scene::role::Role;
use crate::scene::{MAX_TEXTURES, Numbers, Scene};

/// The most inputs that one note names.
const LIST_LIMIT: usize = 40;
const LINE_WIDTH: usize = 96;

/// Items for a note. Of an array's elements, only the first is listed.
#[derive(Default)]
struct List {
    names: Vec<String>,
    items: Vec<String>,
}

impl List {
    fn push(&mut self, name: &str, item: String) {
        let name = without_indices(name);
        if !self.names.contains(&name) {
            self.names.push(name);
            self.items.push(item);
        }
    }

    /// Indented lines, or `None` if there is no item.
    fn text(&self) -> Option<String> {
        let more = (self.items.len() > LIST_LIMIT).then_some("…");
        let mut lines: Vec<String> = Vec::new();
        for item in self.items.iter().take(LIST_LIMIT).map(String::as_str).chain(more) {
            match lines.last_mut() {
                Some(line) if line.len() + item.len() < LINE_WIDTH => *line += &format!(", {item}"),
                _ => lines.push(format!("  {item}")),
            }
        }
        (!lines.is_empty()).then(|| lines.join(",\n"))
    }
}

impl Inputs {
    /// Errors and warnings about the scene's values, then notes on what feeds the other inputs.
    pub fn review(&self, scene: &Scene, values: &Values) -> Vec<Diagnostic> {
        let (mut bound, mut chosen, mut unset) =
            (List::default(), List::default(), List::default());
        let is_set = |name: &String| {
            scene.uniforms.contains_key(name)
                || scene.tuned.contains_key(name)
                || values.contains_key(name)
        };
        let attributes = self.own_attributes().map(|own| (&own.name, own.binding, None));
        let uniforms = self.uniforms.iter().filter(|own| own.is_read && !is_set(&own.name));
        let uniforms = uniforms.filter(|own| own.binding.is_some() || !own.has_initializer());
        let uniforms = uniforms.map(|own| {
            let first_element = own.guessed.as_ref().map(|all| &all[..own.uniform.ty.components()]);
            (&own.name, own.binding, first_element)
        });
        for (name, binding, guessed) in attributes.chain(uniforms) {
            match (binding, guessed) {
                (Some(binding), _) => bound.push(name, format!("{name} <- {binding}")),
                (_, Some([number])) => chosen.push(name, format!("{name} = {number}")),
                (_, Some(numbers)) => chosen.push(name, format!("{name} = {numbers:?}")),
                _ => unset.push(name, format!("`{name}`")),
            }
        }
        // A tangent has no `ff_` name, so a lesson's shader can get one only by role. That needs no note.
        if bound.items.len() == 1 && self.uses(Role::Tangent) {
            bound = List::default();
        }
        let has_notes = [&bound, &chosen, &unset].iter().any(|list| !list.items.is_empty());
        for sampler in self.own_samplers() {
            let (name, unit) = (&sampler.name, sampler.units(scene, values)[0]);
            let lacks_texture =
                scene.objects.iter().all(|object| object.textures.len() <= unit as usize);
            let feed = match sampler.role {
                _ if values.contains_key(name) => continue,
                Some(Role::NormalMap) if self.is_guessed && lacks_texture => {
                    Role::NormalMap.name().to_owned()
                }
                Some(role) if role != Role::NormalMap && !is_set(name) => role.name().to_owned(),
                _ if has_notes => message::text(message::TextureUnit { unit }),
                _ => continue,
            };
            bound.push(name, format!("{name} <- {feed}"));
        }
        let notes = [
            bound.text().map(|list| Diagnostic::note(message::BoundByRole { list })),
            chosen.text().map(|list| Diagnostic::note(message::ValuesChosen { list })),
            unset
                .text()
                .map(|list| Diagnostic::note(message::LeftUnset { list: list.trim_start() })),
        ];
        self.mismatches(scene, values).into_iter().chain(notes.into_iter().flatten()).collect()
    }

    fn mismatches(&self, scene: &Scene, values: &Values) -> Vec<Diagnostic> {
        let mut messages = Vec::new();
        let uniforms = self.uniforms.iter().map(|own| own.name.as_str());
        let names = uniforms.chain(self.samplers.iter().map(|sampler| sampler.name.as_str()));
        for (name, Numbers(given)) in &scene.uniforms {
            if let Some(own) = self.uniforms.iter().find(|own| own.name == *name) {
                let (wanted, count) = (own.uniform.components(), given.len());
                if own.accept(given).is_none() {
                    messages.push(Diagnostic::error(message::UniformSize { name, wanted, count }));
                }
            } else if !names.clone().any(|known| known == name) {
                let unused = Diagnostic::warning(message::UniformUnused { name });
                messages.push(unused.suggest(name, names.clone()));
            } else if !are_units(given) {
                let last = MAX_TEXTURES - 1;
                messages.push(Diagnostic::error(message::SamplerUnit { name, last }));
            }
        }
        let names = names.chain(self.attributes.iter().map(|attribute| attribute.name.as_str()));
        for name in scene.bind.keys().filter(|name| !names.clone().any(|known| known == *name)) {
            let unused = Diagnostic::warning(message::BindUnused { name });
            messages.push(unused.suggest(name, names.clone()));
        }
        // OpenGL refuses to draw if samplers of two kinds have the same unit.
        for (index, second) in self.samplers.iter().enumerate() {
            let units = second.units(scene, values);
            let clashes = |first: &&Sampler| {
                first.kind != second.kind
                    && first.units(scene, values).iter().any(|unit| units.contains(unit))
            };
            if let Some(first) = self.samplers[..index].iter().find(clashes) {
                let clash = message::SamplersShareUnit { first: &first.name, second: &second.name };
                messages.push(Diagnostic::error(clash));
            }
        }
        messages
    }
}
