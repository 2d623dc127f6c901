//! `not-unit` and `unit-distance`: a vector is normalized too late, or too early.

use std::collections::BTreeMap;

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::meaning::flow::{NodeId, Op};
use crate::meaning::types::{Flaw, Length, VectorKind};

pub(super) fn check(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    let divisors = divisors(review);
    for (dot, cosine) in review.cosines() {
        let doubt = review.doubt_about(cosine);
        for side in [cosine.base, cosine.ray] {
            let mut of_dot = divisors.get(&dot).into_iter().flatten();
            if !of_dot.any(|&divisor| may_be_length_of(review, divisor, side)) {
                require_unit(review, side, dot, doubt.clone());
            }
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
    check_points(review);
}

/// For each dot product, the factors that it is later divided by.
fn divisors(review: &Review) -> BTreeMap<NodeId, Vec<NodeId>> {
    let (graph, mut divisors) = (review.graph, BTreeMap::<NodeId, Vec<NodeId>>::new());
    for (id, node) in graph.each().filter(|(id, _)| review.shading[*id].is_any()) {
        let (above, below) = match (node.op, &node.operands[..]) {
            (Op::Divide, &[above, below]) => (above, graph.operands_of(Op::Multiply, below)),
            (Op::Multiply, _) => {
                let inverted = |factor: NodeId| match graph[factor].op {
                    Op::Divide => Some(graph[factor].operands[1]),
                    Op::Call("inversesqrt") => Some(factor),
                    _ => None,
                };
                (id, node.operands.iter().copied().filter_map(inverted).collect())
            }
            _ => continue,
        };
        if below.is_empty() {
            continue;
        }
        for factor in graph.operands_of(Op::Multiply, above) {
            let (dot, _) = graph.under_clamp(factor);
            if review.types.cosines.contains_key(&dot) {
                divisors.entry(dot).or_default().extend(&below);
            }
        }
    }
    divisors
}

/// A division by a vector's length does the same as normalizing it.
fn may_be_length_of(review: &Review, divisor: NodeId, vector: NodeId) -> bool {
    let (graph, is_long) = (review.graph, review.types.vectors[vector].is_long());
    match graph[divisor].op {
        Op::Call("length") => is_long || graph.is_same(graph[divisor].operands[0], vector),
        Op::Call("sqrt" | "inversesqrt") => true,
        Op::Call("distance" | "pow" | "max") => is_long,
        _ => false,
    }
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
        Flaw::Mapped => message::FlawMapped.into(),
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
        Flaw::Mapped => Some(message::AssumesFiltered.into()),
        Flaw::Scaled => Some(message::AssumesScale.into()),
        Flaw::NamedPosition => Some(message::AssumesName { name: review.label(cause) }.into()),
        _ => None,
    };
    review.report(draft.assuming(doubt).assuming(assumption));
}

fn check_distances(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    let is_in_colour = |id: NodeId| review.shading[id].is_any();
    // Dividing a cosine by the length of a unit vector does no harm.
    let mut is_only_normalizing = vec![false; graph.nodes.len()];
    for (_, node) in graph.each().filter(|(_, node)| node.op == Op::Divide) {
        if graph[node.operands[0]].op == Op::Call("dot") {
            let factors = graph.operands_of(Op::Multiply, node.operands[1]);
            // A square is a fall with distance.
            let is_square = factors.windows(2).any(|pair| pair[0] == pair[1]);
            factors.into_iter().for_each(|factor| is_only_normalizing[factor] = !is_square);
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

/// `normalize(lamp) - position` measures from a point that is 1 away from the origin.
fn check_points(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    let is_given_point = |id: NodeId| types.vectors[id].kind == VectorKind::Uniform;
    for (id, node) in
        graph.each().filter(|(id, node)| node.op == Op::Subtract && types.is_used[*id])
    {
        let is_ray = types.vectors[id].is_long() && types.vectors[id].is_sure();
        for &point in node.mentions.iter().filter(|&&point| is_ray && is_given_point(point)) {
            let normalized = types.history(point).find(|&id| graph[id].op == Op::Call("normalize"));
            if let Some(normalized) =
                normalized.filter(|_| types.vectors[point].length == Length::One)
            {
                let message =
                    message::UnitPoint { vector: review.label(graph[normalized].mentions[0]) };
                review.report(
                    Draft::new(Code::UnitDistance, normalized, message).at([normalized, id]),
                );
            }
        }
    }
}
