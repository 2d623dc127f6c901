//! Finds the samplers that hold normals or depths, for which a picture of colours will not do.

use super::Guesser;
use crate::meaning::flow::Shape;
use crate::meaning::types::{self, ShadowLookUp, VectorKind};
use crate::scene::role::Role;

/// Gives the look-ups that a light's matrix leads to.
pub(super) fn guess<'a>(guesser: &mut Guesser<'a>) -> Vec<&'a ShadowLookUp> {
    let (types, graph) = (guesser.types, guesser.graph);
    for operation in guesser.operations {
        if let Some(look_up) = types::decoded_texel(graph, operation.id) {
            guesser.decide_at(graph[look_up].operands[0], Role::NormalMap);
        }
    }
    let mut look_ups = Vec::new();
    for look_up in types.shadow_look_ups.iter().filter(|look_up| types.is_used[look_up.node]) {
        let Shape::Sampler(shape) = graph.shape(look_up.sampler) else { continue };
        if shape.starts_with("Cube") && types.vectors[look_up.coordinates].kind == VectorKind::Ray {
            guesser.decide(look_up.sampler, Role::White);
        } else if look_up.matrix.is_some() {
            let is_flat = matches!(shape, "2D" | "2DShadow");
            guesser.decide(look_up.sampler, if is_flat { Role::ShadowMap } else { Role::White });
            guesser.needs.floor |= is_flat;
            look_ups.push(look_up);
        }
    }
    look_ups
}
