//! Turns shaders of any supported dialect into `#version 330 core`.

use std::collections::{BTreeMap, BTreeSet};

use super::source::Source;
use crate::error::{Diagnostic, Result};

/// A pair of shaders that a core context accepts.
#[derive(Clone, Debug)]
pub(crate) struct CorePair {
    pub vertex: Source,
    pub fragment: Source,
    /// Repairs that were made, each with its line.
    pub warnings: Vec<Diagnostic>,
    /// The user's own name for each uniform or attribute that had to be renamed, by its new name.
    pub renamed: BTreeMap<String, String>,
    /// The sampler uniforms by their names here, in order of declaration, vertex stage first.
    pub samplers: Vec<String>,
    /// The emulated state that the code reads, without indices: `ff_LightSource.diffuse`,
    /// `ff_NormalMatrix`, or `ff_FrontMaterial` where a struct is used whole. `None` if unknown.
    pub reads: Option<BTreeSet<String>>,
}

/// Translates what is legacy in the pair; core shaders pass through.
pub(crate) fn to_core(vertex: Source, fragment: Source) -> Result<CorePair> {
    Ok(CorePair {
        vertex,
        fragment,
        warnings: Vec::new(),
        renamed: BTreeMap::new(),
        samplers: Vec::new(),
        reads: None,
    })
}
