//! Infers what each value of a program means: its space, what kind of vector it is, its length and
//! the way that it points.
//!
//! Built-in names, `gl_Position` and the roles that the user bound are certain. The rest comes from
//! the way that a value is used, and from names. Each module is one pass over the graph.

mod cosines;
mod inputs;
mod labels;
mod matrices;
mod shadows;
mod spaces;
#[cfg(test)]
mod tests;
mod trails;
mod transforms;
mod vectors;

use std::collections::BTreeMap;

use super::flow::{Graph, NodeId};
use crate::glsl::translate::CorePair;
use crate::scene::Binding;
pub(crate) use cosines::{Cosine, CosineKind};
pub(crate) use inputs::Inputs;
pub(crate) use labels::SpaceLabels;
pub(crate) use matrices::{STEPS, Space, Step, step_of};
pub(crate) use shadows::ShadowLookUp;
pub(crate) use spaces::{Clash, ClashKind, Located, Spaces};
pub(crate) use trails::{Factor, Trail};
pub(crate) use transforms::Transform;
pub(crate) use vectors::{Aim, Certainty, Flaw, Length, Target, Vector, VectorKind, decoded_texel};

/// A value is followed back through at most this many operations.
const HISTORY_LIMIT: usize = 48;

/// A program's graph, and the meaning of its values. Each list has an entry for each node.
pub(crate) struct Types {
    pub graph: Graph,
    pub inputs: Inputs,
    /// Whether it has any effect on the picture.
    pub is_used: Vec<bool>,
    /// Whether `gl_Position` is worked out from it.
    pub moves_vertex: Vec<bool>,
    pub trails: Vec<Trail>,
    pub vectors: Vec<Vector>,
    pub transforms: Vec<Transform>,
    pub spaces: Spaces,
    /// The dot products that lighting is made of, by their nodes. Some may have no effect.
    pub cosines: BTreeMap<NodeId, Cosine>,
    pub shadow_look_ups: Vec<ShadowLookUp>,
}

impl Types {
    /// `bound` has the user's roles, by the names of the graph's inputs. `None` if the pair cannot
    /// be parsed, or is too large to follow.
    pub fn of(pair: &CorePair, bound: &BTreeMap<String, Binding>) -> Option<Self> {
        let graph = Graph::of(&pair.vertex, &pair.fragment)?;
        let results = graph.position_write.iter().chain(&graph.color_writes);
        let loop_conditions = graph.loops.iter().flat_map(|each| &each.condition);
        let results = results.chain(&graph.discards).chain(loop_conditions).copied();
        let mut types = Self {
            is_used: graph.upstream(results, |node| &node.mentions),
            moves_vertex: graph.upstream(graph.position, |node| node.values()),
            trails: trails::of(&graph),
            graph,
            inputs: Inputs::default(),
            vectors: Vec::new(),
            transforms: Vec::new(),
            spaces: Spaces::default(),
            cosines: BTreeMap::new(),
            shadow_look_ups: Vec::new(),
        };
        // Each pass reads the results of those above it.
        types.inputs = inputs::of(&types, bound);
        types.vectors = vectors::of(&types);
        types.transforms = transforms::of(&types);
        types.cosines = cosines::of(&types);
        types.spaces = spaces::of(&types);
        types.shadow_look_ups = shadows::of(&types);
        Some(types)
    }

    /// The node, and then the earlier forms of the same vector, back to where it was made.
    pub fn history(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(id), |&later| self.vectors[later].earlier).take(HISTORY_LIMIT)
    }
}
