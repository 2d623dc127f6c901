//! Sets the uniforms that choose between ways through the code, so that the most lighting runs.

use std::collections::BTreeMap;

use super::{Guesser, Operation};
use crate::meaning::flow::{Graph, InputId, NodeId, Op, Shape};
use crate::meaning::names;
use crate::meaning::types::ShadowLookUp;

/// Each value that is tried costs a pass over the graph, so a large graph gets fewer tries.
const WORK_LIMIT: usize = 2_000_000;

/// How good a setting of the switches is. An earlier field counts for more than all later ones.
#[derive(PartialEq, PartialOrd)]
struct Score {
    draws: bool,
    diffuse_terms: usize,
    has_highlight: bool,
    has_shadow: bool,
    shows_texture: bool,
}

/// What a setting of the switches does.
struct Effect {
    /// For each node, whether it reaches the colour.
    is_live: Vec<bool>,
    discards_all: bool,
}

/// Gives, for each node, whether it still has an effect with the switches set.
pub(super) fn guess(
    guesser: &mut Guesser,
    look_ups: &[&ShadowLookUp],
    is_textured: bool,
) -> Vec<bool> {
    let graph = guesser.graph;
    let pictures = guesser.collect(|guesser, id| {
        let (Op::Sample { .. }, &[sampler, ..]) =
            (guesser.graph[id].op, &guesser.graph[id].operands[..])
        else {
            return None;
        };
        guesser.open_at(sampler).filter(|&input| guesser.shape(input) == Shape::Sampler("2D"))
    });
    let (diffuse, highlights) =
        (guesser.collect(Guesser::diffuse), guesser.collect(Guesser::highlight));
    let score = |settings: &BTreeMap<InputId, f64>| {
        let Effect { is_live, discards_all } = run(graph, settings);
        Score {
            draws: !discards_all,
            diffuse_terms: diffuse.keys().filter(|&&dot| is_live[dot]).count(),
            has_highlight: highlights.keys().any(|&id| is_live[id]),
            has_shadow: look_ups.iter().any(|look_up| is_live[look_up.node]),
            shows_texture: is_textured && pictures.keys().any(|&sample| is_live[sample]),
        }
    };
    let (mut settings, mut tries) = (BTreeMap::new(), WORK_LIMIT / graph.nodes.len());
    for (input, values) in switches(guesser) {
        let mut best: Option<(Score, f64)> = None;
        for value in values.into_iter().take(tries) {
            tries -= 1;
            settings.insert(input, value);
            let score = score(&settings);
            if best.as_ref().is_none_or(|(highest, _)| score > *highest) {
                best = Some((score, value));
            }
        }
        let value = best.map_or(0.0, |(_, value)| value);
        settings.insert(input, value);
        guesser.decide(input, value);
    }
    run(graph, &settings).is_live
}

/// The scalars that are only tested, or only blend two values, with the values worth trying.
fn switches(guesser: &Guesser) -> Vec<(InputId, Vec<f64>)> {
    let graph = guesser.graph;
    // `None` marks a scalar that has some other use too.
    let mut found: BTreeMap<InputId, Option<Vec<f64>>> = BTreeMap::new();
    for &Operation { op, operands, .. } in guesser.operations {
        for (place, &operand) in operands.iter().enumerate() {
            let Some(input) = guesser.open_scalar_at(operand) else { continue };
            if graph[input].has_initializer {
                continue;
            }
            let values = found.entry(input).or_insert_with(|| {
                let is_best_on = guesser.hints(input, names::AMBIENT);
                Some(if is_best_on { vec![1.0, 0.0] } else { vec![0.0, 1.0] })
            });
            let against = operands.iter().find_map(|&other| graph.number_at(other));
            match (op, place, against) {
                (Op::Compare(_), _, Some(number)) => {
                    values.iter_mut().for_each(|values| values.push(number))
                }
                (Op::Choose, 0, _) | (Op::Call("mix"), 2, _) | (Op::Not | Op::And | Op::Or, ..) => {
                }
                (Op::Construct, ..) if operands.len() == 1 => {}
                _ => *values = None,
            }
        }
    }
    found.into_iter().filter_map(|(input, values)| Some((input, values?))).collect()
}

/// Works out each condition that these settings decide.
fn run(graph: &Graph, settings: &BTreeMap<InputId, f64>) -> Effect {
    let mut known: Vec<Option<f64>> = Vec::with_capacity(graph.nodes.len());
    for (_, node) in graph.each() {
        let operand = |place: usize| node.operands.get(place).and_then(|&id| known[id]);
        let holds = |place| operand(place).map(|value| value != 0.0);
        known.push(match node.op {
            Op::Number(number) => Some(number),
            Op::Input(input) => settings.get(&input).copied(),
            Op::Construct if node.operands.len() == 1 => operand(0),
            Op::Not => holds(0).map(|holds| f64::from(!holds)),
            Op::And | Op::Or => {
                // One true operand decides an `||`, and one false operand an `&&`.
                let decisive = Some(node.op == Op::Or);
                let both = if holds(0) == decisive || holds(1) == decisive {
                    decisive
                } else {
                    holds(0).and(holds(1))
                };
                both.map(f64::from)
            }
            Op::Compare(comparison) => {
                (operand(0).zip(operand(1))).map(|(a, b)| f64::from(comparison.holds(a, b)))
            }
            Op::Choose => holds(0).and_then(|holds| operand(if holds { 1 } else { 2 })),
            _ => None,
        });
    }
    let is_live = graph.upstream(graph.color, |node| match (node.op, &node.operands[..]) {
        (Op::Choose, &[test, ..]) if known[test] == Some(0.0) => &node.operands[2..],
        (Op::Choose, &[test, ..]) if known[test].is_some() => &node.operands[1..2],
        (Op::Call("mix"), &[.., share]) if known[share] == Some(0.0) => &node.operands[..1],
        (Op::Call("mix"), &[_, _, share]) if known[share] == Some(1.0) => &node.operands[1..2],
        _ => &node.operands,
    });
    let always_holds = |&condition: &NodeId| known[graph.value(condition)] == Some(1.0);
    Effect { is_live, discards_all: graph.discards.iter().any(always_holds) }
}
