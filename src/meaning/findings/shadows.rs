//! `shadow-coordinates`: a point of the light's clip space is not yet a place in the shadow map.

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::meaning::flow::Shape;
use crate::meaning::names;
use crate::meaning::types::Space;

pub(super) fn check(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    for look_up in types.shadow_look_ups.iter().filter(|look_up| types.is_used[look_up.node]) {
        let is_flat = matches!(graph.shape(look_up.sampler), Shape::Sampler("2D" | "2DShadow"));
        let Some(matrix) = look_up.matrix.filter(|_| is_flat) else { continue };
        let (vector, matrix_name) = (review.label(look_up.coordinates), review.input_label(matrix));
        let binding = types.inputs.roles[matrix];
        let is_given = types.inputs.steps[matrix]
            .is_some_and(|step| step.is_given && step.to == Space::LightClip);
        // The lines on which the coordinates are worked out, from the look-up back to the matrix.
        let is_on_way = graph.upstream([look_up.coordinates], |node| node.mentioned_values());
        let on_way = graph.each().rev().filter(|(id, node)| {
            is_on_way[*id]
                && node.name.is_some()
                && types.trails[*id].matrices.iter().any(|factor| factor.input == matrix)
        });
        let mut places: Vec<_> = on_way.map(|(id, _)| id).collect();
        places.insert(places.len().min(1), look_up.node);
        let draft =
            |message: Message| Draft::new(Code::ShadowCoordinates, graph[matrix].node, message);

        // A host program often folds the step to 0…1 into the matrix.
        let is_folded =
            binding.map_or(names::FOLDED.is_in(&graph[matrix].name), |binding| binding.biased);
        let (draft, assumption): (Draft, Message) = match look_up.division {
            _ if !look_up.is_mapped && !is_folded && (is_given || look_up.division.is_some()) => (
                draft(message::ShadowNotMapped { vector }.into()),
                message::AssumesClipSpace { matrix: matrix_name }.into(),
            ),
            None => (
                draft(message::ShadowNotDivided { vector }.into()),
                message::AssumesPerspective { matrix: matrix_name }.into(),
            ),
            Some(division)
                if graph[division].site.stage == Stage::Vertex
                    && graph[look_up.node].site.stage == Stage::Fragment =>
            {
                (
                    draft(message::ShadowDividedEarly { vector }.into()).at([division]),
                    message::AssumesPerspective { matrix: matrix_name }.into(),
                )
            }
            Some(_) => continue,
        };
        review.report(draft.at(places).assuming(Some(assumption).filter(|_| !is_given)));
    }
}
