//! What a user's own shaders need of the default scene.

use std::collections::BTreeMap;

use crate::base::files::Files;
use crate::glsl::{Stage, translate};
use crate::meaning::guess;
use crate::meaning::types::Types;
use crate::render::device::ShaderFiles;
use crate::render::fixed::pipeline::{self, Settings};
use crate::scene::Needs;

/// `None` if the shaders have a fault, which drawing will report.
pub(super) fn of(files: &ShaderFiles) -> Option<Needs> {
    let [vertex, fragment] =
        [Stage::Vertex, Stage::Fragment].map(|stage| files.load(&Files::default(), stage));
    let (vertex, fragment) = (vertex.ok()?, fragment.ok()?);
    vertex.as_ref().or(fragment.as_ref())?;
    // The fixed stages always read a spot's direction, so only the user's own text counts.
    let names_cone = vertex.iter().chain(&fragment).any(|own| own.text().contains("spotDirection"));
    let (vertex, fragment) = pipeline::complete(vertex, fragment, &Settings::default()).ok()?;
    let pair = translate::to_core(vertex, fragment).ok()?;
    let mut needs = guess::all(&Types::of(&pair, &BTreeMap::new())?, false).needs;
    if names_cone && pair.reads.iter().flatten().any(|read| read.ends_with(".spotDirection")) {
        needs.spots.insert(0);
    }
    Some(needs)
}
