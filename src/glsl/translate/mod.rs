//! Turns shaders of any supported dialect into `#version 330 core`.
//!
//! Each stage is analysed ([`mod@unit`]), [`review`] looks for mistakes in the two, and [`rewrite`]
//! lists the edits to each one's tokens. [`to_core`] prints the edited tokens for the driver, each on the
//! line that it came from. `port` makes the same edits in the user's own text.

#[cfg(feature = "tool")]
mod alone;
mod changes;
mod interface;
mod link;
mod look_up;
#[cfg(any(feature = "tool", target_family = "wasm", fuzzing, test))]
pub(crate) mod port;
mod print;
mod program_inputs;
mod prologue;
mod provenance;
mod rename;
mod review;
mod rewrite;
mod spelling;
#[cfg(test)]
mod tests;
mod unit;
mod used_builtins;
mod varying;

use std::collections::{BTreeMap, BTreeSet};

use super::Stage;
use super::loops::bound;
use super::source::Source;
use crate::base::error::{Diagnostic, Result};
#[cfg(feature = "tool")]
pub(crate) use alone::{needs_other_stage, review_alone};
use link::Linkage;
pub(crate) use provenance::Provenance;
use rename::Names;
use review::{Judge, Objections};
use unit::Unit;
use used_builtins::UsedBuiltins;
pub(crate) use varying::{Varying, Varyings};

/// A pair of shaders that a core context accepts.
#[derive(Clone, Debug)]
pub(crate) struct CorePair {
    pub vertex: Source,
    pub fragment: Source,
    /// Of the vertex stage and of the fragment stage.
    pub provenance: [Provenance; 2],
    /// The repairs that were made, and the code that is probably a mistake.
    pub warnings: Vec<Diagnostic>,
    /// What the front end holds against a core stage. The driver decides.
    pub objections: Objections,
    /// Whether translation changed the code of either stage.
    pub is_rewritten: bool,
    /// For each stage, the most turns that its loops can take; `None` if that is not known.
    pub most_turns: [Option<u64>; 2],
    /// The user's own name for each uniform or attribute that had to be renamed, by its new name.
    pub renamed: BTreeMap<String, String>,
    /// The sampler uniforms by their names here, in order of declaration, vertex stage first.
    /// An array of samplers has no index; one in a struct is `material.map` or `lamps[0].map`.
    pub samplers: Vec<String>,
    /// The emulated state that the code reads, without indices: `ff_LightSource.diffuse`,
    /// `ff_NormalMatrix`, or `ff_FrontMaterial` where a struct is used whole. `None` if unknown.
    pub reads: Option<BTreeSet<String>>,
}

/// Translates what is legacy in the pair; core shaders pass through.
///
/// A core shader is changed in two ways only: invisible characters are removed, and its `ff_`
/// varyings are fitted to the other stage's where the pair could not link otherwise.
pub(crate) fn to_core(vertex: Source, fragment: Source) -> Result<CorePair> {
    let units = [Unit::new(vertex, Stage::Vertex), Unit::new(fragment, Stage::Fragment)];
    let objections = review::errors(&units.each_ref(), Judge::Driver)?;
    let builtins = units.each_ref().map(UsedBuiltins::of);
    let linkage = Linkage::of_pair(units.each_ref(), builtins.each_ref());
    let (mut warnings, mut is_rewritten) = (objections.warnings.clone(), false);
    let names = Names::choose(units.iter());
    let [(vertex, of_vertex), (fragment, of_fragment)] = [0, 1].map(|index| {
        let unit = &units[index];
        let unchanged = || (unit.source.clone(), Provenance::default());
        let Some(shader) = unit.shader() else {
            warnings.extend(unit.invisible.clone());
            return unchanged();
        };
        let rewrite = rewrite::plan(unit, shader, &builtins[index], &linkage, &names);
        let suspicious = review::warnings(unit, Some(&units[1 - index]), &linkage);
        warnings.extend(unit.locate_warnings(&[&rewrite.warnings[..], &suspicious].concat()));
        is_rewritten |= !rewrite.is_empty();
        if rewrite.is_empty() {
            unchanged()
        } else {
            print::expanded(&unit.source, shader, &rewrite)
        }
    });
    Ok(CorePair {
        vertex,
        fragment,
        provenance: [of_vertex, of_fragment],
        warnings,
        objections,
        is_rewritten,
        most_turns: units.each_ref().map(|unit| unit.shader().and_then(bound::most_turns)),
        renamed: program_inputs::renamed(&units, &names),
        samplers: program_inputs::samplers(&units, &names),
        reads: program_inputs::reads(&units, &linkage),
    })
}

/// What a vertex stage hands on, or what a fragment stage takes in, in either dialect.
/// A shader that cannot be understood has none; [`to_core`] or the driver then names its fault.
pub(crate) fn varyings(source: &Source, stage: Stage) -> Varyings {
    let unit = Unit::new(source.clone(), stage);
    let has_errors = unit.is_legacy && review::errors(&[&unit], Judge::Driver).is_err();
    if has_errors { Varyings::default() } else { UsedBuiltins::of(&unit).varyings }
}
