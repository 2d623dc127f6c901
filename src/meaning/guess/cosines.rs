//! Asks the inferred cosines which uniforms take part in each of them.

use super::Guesser;
use crate::meaning::flow::{InputId, NodeId, Op};
use crate::meaning::types::{Aim, Cosine, CosineKind};

/// The two uniforms in the cosine of the angle from a spot's axis.
pub(super) struct Cone {
    pub axis: InputId,
    pub lamp: InputId,
    pub axis_aim: Aim,
    pub lamp_aim: Aim,
}

impl<'a> Guesser<'a> {
    /// Each uniform that the vector at `id` points along or at, with the way that it does so.
    pub(super) fn aims(&self, id: NodeId) -> impl Iterator<Item = (InputId, Aim)> + use<'a> {
        self.types.vectors[id].aims.iter().filter_map(|aim| Some((aim.uniform()?, *aim)))
    }

    /// The uniforms that these vectors point along or at.
    pub(super) fn targets(&self, vectors: &[NodeId]) -> Vec<InputId> {
        vectors.iter().flat_map(|&id| self.aims(id)).map(|(input, _)| input).collect()
    }

    fn cosine(&self, id: NodeId) -> Option<Cosine> {
        self.types.cosines.get(&id).copied().filter(|_| self.types.is_used[id])
    }

    /// The N·L at `id`. An N·V counts too, since it also shades the surface.
    pub(super) fn diffuse(&self, id: NodeId) -> Option<Cosine> {
        self.cosine(id)
            .filter(|cosine| matches!(cosine.kind, CosineKind::Diffuse | CosineKind::Facing))
    }

    /// If `id` is an R·V, an N·H or a power that makes a highlight, the uniforms of its vectors.
    pub(super) fn highlight(&self, id: NodeId) -> Option<Vec<InputId>> {
        let is_power = self.graph[id].op == Op::Call("pow");
        let dot = if is_power { self.graph.under_clamp(self.graph[id].operands[0]).0 } else { id };
        let cosine = self.cosine(dot)?;
        match cosine.kind {
            CosineKind::Specular => Some(self.targets(&[cosine.ray, cosine.base])),
            // A half vector that comes whole from a uniform looks like an L, until the power.
            CosineKind::Diffuse | CosineKind::Facing if is_power => {
                Some(self.targets(&[cosine.ray]))
            }
            _ => None,
        }
    }

    pub(super) fn cone(&self, id: NodeId) -> Option<Cone> {
        let cosine = self.cosine(id).filter(|cosine| cosine.kind == CosineKind::Cone)?;
        let (axis, axis_aim) = self.aims(cosine.base).next()?;
        let (lamp, lamp_aim) = self.aims(cosine.ray).find(|(_, aim)| aim.surface.is_some())?;
        Some(Cone { axis, lamp, axis_aim, lamp_aim })
    }

    /// The cone under `max(…, 0.0)` and the like.
    pub(super) fn cone_under(&self, id: NodeId) -> Option<Cone> {
        let (dot, _) = self.graph.under_clamp(id);
        self.cone(dot)
    }
}
