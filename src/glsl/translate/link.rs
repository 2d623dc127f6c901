//! What the translations of the two stages must agree on.

use std::collections::{BTreeMap, BTreeSet};

use super::interface;
use super::unit::Unit;
use super::used_builtins::{self, UsedBuiltins};
use super::varying::Varying;
use crate::glsl::front::symbols::Storage;

#[derive(Clone, Debug, Default)]
pub(super) struct Linkage {
    /// The built-in varyings that the vertex stage gives.
    pub given: BTreeSet<Varying>,
    /// Each varying's qualifiers, such as `flat `, by its name.
    pub interpolation: BTreeMap<String, String>,
    pub tex_coords: usize,
    /// The vertex stage copies its front colours to the back colours that it does not write.
    pub mirrors_colors: bool,
    /// Another file of the stage defines the functions that stand for built-ins.
    pub has_functions_elsewhere: bool,
}

impl Linkage {
    /// For a vertex and a fragment stage, in that order.
    pub fn of_pair(units: [&Unit; 2], builtins: [&UsedBuiltins; 2]) -> Self {
        let [given, taken] = builtins.map(|builtins| &builtins.varyings);
        let mut linkage = Self {
            given: given.built_in.keys().copied().collect(),
            tex_coords: given.tex_coords.max(taken.tex_coords),
            ..Self::default()
        };
        builtins.into_iter().for_each(|builtins| linkage.take_interpolation(builtins));
        let [Some(vertex), Some(fragment)] = units.map(Unit::shader) else {
            // The driver will report the stage that does not parse. Assume that the varyings match.
            linkage.given.extend(taken.built_in.keys());
            return linkage;
        };
        if units.iter().any(|unit| unit.is_legacy) {
            for (input, output) in interface::shared(vertex, fragment) {
                if let Some(output) = output.filter(|output| output.storage == Storage::Output) {
                    let qualifiers = used_builtins::interpolation(fragment, input)
                        .max(used_builtins::interpolation(vertex, output));
                    linkage.interpolation.insert(input.name.clone(), qualifiers);
                }
            }
        }
        linkage
    }

    pub fn take_interpolation(&mut self, builtins: &UsedBuiltins) {
        for (varying, qualifiers) in
            builtins.varyings.built_in.iter().filter(|(_, qualifiers)| !qualifiers.is_empty())
        {
            for side in [Some(*varying), varying.back(), varying.front()].into_iter().flatten() {
                self.interpolation.insert(side.name().to_owned(), qualifiers.clone());
            }
        }
    }

    pub fn interpolation_of(&self, name: &str) -> &str {
        self.interpolation.get(name).map_or("", String::as_str)
    }

    /// Whether the fragment stage must choose between this colour and its back side.
    pub fn is_two_sided(&self, front: Varying) -> bool {
        front.back().is_some_and(|back| self.given.contains(&back))
    }
}
