//! `shadow-coordinates`: a point of the light's clip space is not yet a place in the shadow map.

use std::collections::BTreeSet;

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::meaning::flow::{InputId, NodeId, Op, Shape};
use crate::meaning::names;
use crate::meaning::types::{ShadowLookUp, Space};

pub(super) fn check(review: &mut Review) {
    let types = review.types;
    // A filter reads the map many times, and one look-up speaks for all.
    let mut seen = BTreeSet::new();
    for look_up in types.shadow_look_ups.iter().filter(|look_up| types.is_used[look_up.node]) {
        let is_flat =
            matches!(types.graph.shape(look_up.sampler), Shape::Sampler("2D" | "2DShadow"));
        if let Some(matrix) = look_up.matrix.filter(|&matrix| is_flat && seen.insert(matrix)) {
            check_look_up(review, look_up, matrix);
        }
    }
}

fn check_look_up(review: &mut Review, look_up: &ShadowLookUp, matrix: InputId) {
    let (types, graph) = (review.types, review.graph);
    let (vector, name) = (review.label(look_up.coordinates), review.input_label(matrix));
    let is_given =
        types.inputs.steps[matrix].is_some_and(|step| step.is_given && step.to == Space::LightClip);
    // A host program often folds the step to 0…1 into the matrix.
    let is_folded = match types.inputs.roles[matrix] {
        Some(binding) => binding.biased,
        None => names::FOLDED.is_in(&graph[matrix].name),
    };
    let early_division = look_up
        .division
        .filter(|&division| graph[division].site.stage != graph[look_up.node].site.stage);

    let lacks_range = !look_up.is_mapped && !is_folded && (is_given || look_up.division.is_some());
    let (message, assumption): (Message, Message) = if lacks_range {
        (
            message::ShadowNotMapped { vector }.into(),
            message::AssumesClipSpace { matrix: name }.into(),
        )
    } else if look_up.division.is_none() {
        (
            message::ShadowNotDivided { vector }.into(),
            message::AssumesPerspective { matrix: name }.into(),
        )
    } else if early_division.is_some() {
        (
            message::ShadowDividedEarly { vector }.into(),
            message::AssumesPerspective { matrix: name }.into(),
        )
    } else {
        return;
    };

    // The variables that hold the coordinates, from the look-up back to the matrix.
    let is_on_way = graph.upstream([look_up.coordinates], |node| node.mentioned_values());
    let has_matrix =
        |id: NodeId| types.trails[id].matrices.iter().any(|factor| factor.input == matrix);
    let writes = graph
        .each()
        .rev()
        .filter(|(id, node)| is_on_way[*id] && node.op == Op::Write && has_matrix(*id));
    let mut writes = writes.map(|(id, _)| id);
    let draft = Draft::new(Code::ShadowCoordinates, graph[matrix].node, message)
        .at(early_division.filter(|_| !lacks_range))
        .at(writes.next())
        .at([look_up.node])
        .at(writes);
    review.report(draft.assuming((!is_given).then_some(assumption)));
}
