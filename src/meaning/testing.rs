//! What the unit tests of this layer share.

use std::collections::BTreeMap;
use std::path::Path;

use super::types::Types;
use crate::glsl::source::Source;
use crate::glsl::translate::{self, CorePair};
use crate::scene::Binding;

/// A pair of shaders and its types. `bound` has names, each with a role as `[bind]` writes it.
pub(super) fn infer(vertex: &str, fragment: &str, bound: &[(&str, &str)]) -> (CorePair, Types) {
    let vertex = Source::from_text(Path::new("a.vert"), vertex);
    let fragment = Source::from_text(Path::new("a.frag"), fragment);
    let pair = translate::to_core(vertex, fragment).unwrap_or_else(|error| panic!("{error}"));
    let binding = |&(name, role): &(&str, &str)| {
        (name.to_owned(), Binding::try_from(role.to_owned()).unwrap())
    };
    let bound: BTreeMap<String, Binding> = bound.iter().map(binding).collect();
    let types = Types::of(&pair, &bound).expect("the pair can be followed");
    (pair, types)
}
