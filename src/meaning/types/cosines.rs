//! The dot products that lighting is made of, and the light's fall with distance.

use std::collections::BTreeMap;

use super::VectorKind::{Half, Normal, Other, Position, Ray, Reflection, Tangent, Texel, Uniform};
use super::{Aim, Target, Types};
use crate::meaning::flow::{NodeId, Op};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CosineKind {
    /// N·L
    Diffuse,
    /// N·V
    Facing,
    /// N·H or R·V
    Specular,
    /// Of the angle from a spot's axis.
    Cone,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cosine {
    pub kind: CosineKind,
    /// The normal, the V of R·V, or a spot's axis.
    pub base: NodeId,
    /// The vector that depends on the light: L, H or R.
    pub ray: NodeId,
    /// Whether the kinds of both vectors follow from the code.
    pub is_sure: bool,
}

impl Types {
    /// Whether an aim is towards the eye.
    pub fn is_to_eye(&self, aim: &Aim) -> bool {
        aim.target == Target::Origin || aim.uniform().is_some_and(|input| self.inputs.is_eye[input])
    }

    /// Whether it is a division by a sum or a product that has the distance to a lamp in it.
    pub fn is_attenuation(&self, id: NodeId) -> bool {
        let (graph, node) = (&self.graph, &self.graph[self.graph.value(id)]);
        let (Op::Divide, &[above, below]) = (node.op, &node.operands[..]) else { return false };
        let is_distance = |factor: NodeId| {
            let factor = if graph[factor].op == Op::Call("pow") {
                graph[factor].operands[0]
            } else {
                factor
            };
            let mut vectors = graph[factor].operands.iter().map(|&operand| &self.vectors[operand]);
            match graph[factor].op {
                Op::Call("length") => vectors.any(|vector| vector.kind == Ray),
                Op::Call("distance") => vectors.any(|vector| vector.kind == Position),
                _ => false,
            }
        };
        let terms = graph.operands_of(Op::Add, below).into_iter();
        // A ray or a cosine that is divided by the distance is only being normalized.
        !self.vectors[above].kind.is_geometry()
            && graph[above].op != Op::Call("dot")
            && terms.flat_map(|term| graph.operands_of(Op::Multiply, term)).any(is_distance)
    }

    /// The cosine under `max(…, 0.0)` and the like, with its node.
    pub fn cosine_under(&self, id: NodeId) -> Option<(NodeId, Cosine)> {
        let (dot, _) = self.graph.under_clamp(id);
        Some((dot, *self.cosines.get(&dot)?))
    }
}

pub(super) fn of(types: &Types) -> BTreeMap<NodeId, Cosine> {
    let cosines = types.graph.each().filter_map(|(id, node)| {
        let (Op::Call("dot"), &[a, b]) = (node.op, &node.mentions[..]) else { return None };
        Some((id, classify(types, a, b).or_else(|| classify(types, b, a))?))
    });
    cosines.collect()
}

fn classify(types: &Types, base: NodeId, ray: NodeId) -> Option<Cosine> {
    let (of_base, of_ray) = (&types.vectors[base], &types.vectors[ray]);
    let is_to_eye = !of_ray.aims.is_empty() && of_ray.aims.iter().all(|aim| types.is_to_eye(aim));
    let (kind, is_usual) = match (of_base.kind, of_ray.kind) {
        (Normal | Texel, Half) | (Other | Uniform | Position | Ray, Reflection) => {
            (CosineKind::Specular, true)
        }
        (_, Reflection | Half) => (CosineKind::Specular, false),
        // The brightness of a texture's colour.
        (Texel, Other) if !of_base.is_sure() => return None,
        (Tangent, Other | Uniform | Ray) => (CosineKind::Diffuse, false),
        (Normal | Texel, Other | Uniform | Ray) if is_to_eye => (CosineKind::Facing, true),
        (Normal | Texel, Other | Uniform | Ray) => (CosineKind::Diffuse, !of_ray.aims.is_empty()),
        (Other | Uniform, Ray) if of_ray.aims.iter().any(|aim| aim.surface.is_some()) => {
            (CosineKind::Cone, !of_base.aims.is_empty() && !is_to_eye)
        }
        _ => return None,
    };
    Some(Cosine { kind, base, ray, is_sure: is_usual && of_base.is_sure() && of_ray.is_sure() })
}
