//! Turns shaders of any supported dialect into `#version 330 core`.
//!
//! Each stage is analysed ([`mod@unit`]), the two are compared ([`link`]), and [`rewrite`] lists the
//! edits to each one's tokens. [`to_core`] prints the edited tokens for the driver, each on the
//! line that it came from. [`port`] makes the same edits in the user's own text.

mod changes;
mod link;
mod look_up;
pub(crate) mod port;
mod print;
mod program_inputs;
mod prologue;
mod provenance;
mod rename;
mod rewrite;
mod spelling;
#[cfg(test)]
mod tests;
mod unit;
mod used_builtins;
mod varying;

use std::collections::{BTreeMap, BTreeSet};

use super::Stage;
use super::source::Source;
use crate::error::{Diagnostic, Result};
use link::Linkage;
pub(crate) use provenance::Provenance;
use rename::Names;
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
    /// Repairs that were made, each with its line.
    pub warnings: Vec<Diagnostic>,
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
/// The one change ever made to a core shader is to fit its `ff_` varyings to its partner's,
/// where the pair could not link otherwise.
pub(crate) fn to_core(vertex: Source, fragment: Source) -> Result<CorePair> {
    let units = unit::both(Unit::new(vertex, Stage::Vertex), Unit::new(fragment, Stage::Fragment))?;
    let builtins = units.each_ref().map(UsedBuiltins::of);
    let (linkage, mut warnings) = Linkage::of_pair(units.each_ref(), builtins.each_ref())?;
    let names = Names::choose(units.iter());
    let [(vertex, of_vertex), (fragment, of_fragment)] = [0, 1].map(|index| {
        let unit = &units[index];
        let unchanged = || (unit.source.clone(), Provenance::default());
        let Some(shader) = unit.shader() else { return unchanged() };
        let rewrite = rewrite::plan(unit, shader, &builtins[index], &linkage, &names);
        warnings.extend(unit.locate_warnings(&rewrite.warnings));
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
        renamed: program_inputs::renamed(&units, &names),
        samplers: program_inputs::samplers(&units, &names),
        reads: program_inputs::reads(&units, &linkage),
    })
}

/// What a vertex stage hands on, or what a fragment stage takes in, in either dialect.
/// A shader that cannot be understood has none; [`to_core`] or the driver then names its fault.
pub(crate) fn varyings(source: &Source, stage: Stage) -> Varyings {
    Unit::new(source.clone(), stage)
        .map(|unit| UsedBuiltins::of(&unit).varyings)
        .unwrap_or_default()
}
