//! `not-unit` and `unit-distance`: a vector is normalized too late, or too early.

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::meaning::flow::{NodeId, Op};
use crate::meaning::types::{Flaw, Length, VectorKind};

pub(super) fn check(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    let is_divided = divided_by_lengths(review);
    for (dot, cosine) in review.cosines().into_iter().filter(|(dot, _)| !is_divided[*dot]) {
        let doubt = review.doubt_about(cosine);
        for side in [cosine.base, cosine.ray] {
            require_unit(review, side, dot, doubt.clone());
            // A reflection needs a unit normal, and a half vector two vectors of one length.
            for made in types.history(side) {
                let parts = match (graph[made].op, types.vectors[made].kind) {
                    (Op::Call("reflect"), _) => &graph[made].mentions[1..],
                    (Op::Add | Op::Subtract, VectorKind::Half) => &graph[made].mentions,
                    _ => continue,
                };
                parts.iter().for_each(|&part| require_unit(review, part, made, None));
            }
        }
    }
    check_distances(review);
}

/// For each node, whether it is a dot product that is later divided, as by its vectors' lengths.
fn divided_by_lengths(review: &Review) -> Vec<bool> {
    let graph = review.graph;
    let is_length = graph.downstream(|id| {
        matches!(graph[id].op, Op::Call("length" | "distance" | "sqrt" | "inversesqrt"))
    });
    let mut is_divided = vec![false; graph.nodes.len()];
    for (_, node) in graph.each() {
        let (Op::Divide | Op::Multiply, &[a, b]) = (node.op, &node.operands[..]) else { continue };
        let is_inverse = |id: NodeId| graph[id].op == Op::Call("inversesqrt");
        let is_division = node.op == Op::Divide && is_length[b] || is_inverse(b) || is_inverse(a);
        if is_division {
            for factor in graph.operands_of(Op::Multiply, if is_inverse(a) { b } else { a }) {
                is_divided[graph.under_clamp(factor).0] = true;
            }
        }
    }
    is_divided
}

fn require_unit(review: &mut Review, value: NodeId, used_at: NodeId, doubt: Option<Message>) {
    let (types, graph) = (review.types, review.graph);
    let Length::Spoiled(flaw, cause) = types.vectors[value].length else { return };
    if !types.vectors[value].is_sure() {
        return;
    }
    let mut since: Vec<NodeId> = types.history(value).collect();
    let end = since.iter().position(|&id| id == cause).map_or(since.len(), |index| index + 1);
    since.truncate(end);
    // The name that it has where it is spoiled says more than that of a reflection made from it.
    let is_same_kind =
        |id: &&NodeId| types.vectors[**id].kind == types.vectors[since[end - 1]].kind;
    let named = since.iter().filter(is_same_kind).find(|&&id| graph[id].name.is_some());
    let vector = review.label(named.copied().unwrap_or(value));
    let thrown_away = graph.thrown_away.iter().copied().find(|&id| {
        graph[id].op == Op::Call("normalize") && since.contains(&graph[id].mentions[0])
    });
    let reason: Message = match flaw {
        Flaw::Distance => message::FlawDistance.into(),
        Flaw::Interpolated => message::FlawInterpolated.into(),
        Flaw::Scaled => message::FlawScaled.into(),
        Flaw::Sum => message::FlawSum.into(),
        Flaw::Constant => message::FlawConstant.into(),
        Flaw::BuiltIn => message::FlawBuiltIn.into(),
        Flaw::WithW => message::FlawWithW.into(),
        Flaw::NamedPosition => message::FlawPosition.into(),
    };
    let message: Message = match flaw {
        _ if thrown_away.is_some() => message::NormalizeThrownAway { vector }.into(),
        Flaw::Interpolated => message::NotUnitInterpolated { vector, reason }.into(),
        Flaw::WithW => message::NotUnitWithW { vector, reason }.into(),
        _ => message::NotUnit { vector, reason }.into(),
    };
    // It must be normalized after the last interpolation, so the lines after that one come first.
    let arrival = since.iter().position(|&id| matches!(graph[id].op, Op::Varying { .. }));
    let (after, before) = since.split_at(arrival.unwrap_or(since.len()));
    let draft = Draft::new(Code::NotUnit, cause, message)
        .at(thrown_away)
        .at(after.iter().rev().copied())
        .at([used_at])
        .at(before.iter().copied().take(2));
    let assumption: Option<Message> = match flaw {
        Flaw::Scaled => Some(message::AssumesScale.into()),
        Flaw::NamedPosition => Some(message::AssumesName { name: review.label(cause) }.into()),
        _ => None,
    };
    review.report(draft.assuming(doubt).assuming(assumption));
}

fn check_distances(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    let is_in_colour = |id: NodeId| review.shading[id].is_any();
    // Dividing a unit vector by its length does no harm.
    let mut is_only_normalizing = vec![false; graph.nodes.len()];
    for (_, node) in graph.each().filter(|(_, node)| node.op == Op::Divide) {
        if let Op::Call("dot") = graph[graph.under_clamp(node.operands[0]).0].op {
            for factor in graph.operands_of(Op::Multiply, node.operands[1]) {
                is_only_normalizing[factor] = true;
            }
        }
    }
    let measures = graph.each().filter(|(id, _)| is_in_colour(*id) && !is_only_normalizing[*id]);
    let measures: Vec<(NodeId, NodeId)> = measures
        .filter_map(|(id, node)| match (node.op, &node.mentions[..]) {
            (Op::Call("length"), &[value]) => Some((id, value)),
            (Op::Call("dot"), &[a, b]) if graph.is_same(a, b) => Some((id, a)),
            _ => None,
        })
        .collect();
    for (measure, value) in measures {
        let vector = &types.vectors[value];
        let is_unit = matches!(vector.length, Length::One | Length::Spoiled(Flaw::Interpolated, _));
        let normalized = types
            .history(value)
            .find(|&id| matches!(graph[id].op, Op::Call("normalize") | Op::Divide));
        if let Some(normalized) =
            normalized.filter(|_| is_unit && vector.kind == VectorKind::Ray && vector.is_sure())
        {
            let message = message::UnitDistance { vector: review.label(value) };
            review
                .report(Draft::new(Code::UnitDistance, measure, message).at([measure, normalized]));
        }
    }
}
