//! Sets the uniforms that choose between ways through the code, so that the most lighting runs.

use std::collections::BTreeMap;

use super::Guesser;
use super::lights::Lighting;
use crate::meaning::flow::{Graph, InputId, NodeId, Op, Shape};
use crate::meaning::names;
use crate::meaning::types::ShadowLookUp;

/// Each value that is tried costs a pass over the graph, so a large graph gets fewer tries.
const WORK_LIMIT: usize = 2_000_000;

/// Gives, for each node, whether it still has an effect with the switches set.
pub(super) fn guess(
    program: &mut Guesser,
    lighting: &Lighting,
    look_ups: &[&ShadowLookUp],
    is_textured: bool,
) -> Vec<bool> {
    let graph = program.graph;
    let is_picture = |sampler: NodeId| {
        graph[sampler].shape == Shape::Sampler("2D") && program.open_at(sampler).is_some()
    };
    let samples = program
        .operations()
        .into_iter()
        .filter(|it| matches!(it.1, Op::Sample { .. }) && is_picture(it.2[0]));
    let pictures: Vec<NodeId> = samples.map(|sample| sample.0).collect();
    let score = |settings: &BTreeMap<InputId, f64>| {
        let (is_live, discards) = run(graph, settings);
        let count =
            |nodes: &mut dyn Iterator<Item = &NodeId>| nodes.filter(|it| is_live[**it]).count();
        let diffuse = count(&mut lighting.diffuse.keys());
        let shadows = count(&mut look_ups.iter().map(|look_up| &look_up.node));
        let shows_texture = is_textured && pictures.iter().any(|&node| is_live[node]);
        (
            !discards,
            diffuse,
            count(&mut lighting.specular.keys()).min(1),
            shadows.min(1),
            shows_texture,
        )
    };
    let (mut settings, mut tries) = (BTreeMap::new(), WORK_LIMIT / graph.nodes.len());
    for (input, values) in switches(program) {
        let tried = values.into_iter().take(tries).map(|value| {
            tries = tries.saturating_sub(1);
            settings.insert(input, value);
            (score(&settings), value)
        });
        // Of equals the first wins.
        let best = tried.reduce(|best, next| if next.0 > best.0 { next } else { best });
        let value = best.map_or(0.0, |(_, value)| value);
        settings.insert(input, value);
        program.decide(input, value);
    }
    run(graph, &settings).0
}

/// The scalars that are only tested, or only blend two values, with the values worth trying.
fn switches(program: &Guesser) -> Vec<(InputId, Vec<f64>)> {
    let graph = program.graph;
    let mut found: BTreeMap<InputId, Option<Vec<f64>>> = BTreeMap::new();
    for (_, op, operands) in program.operations() {
        for (place, &operand) in operands.iter().enumerate() {
            let Some(input) = program.open_at(operand) else { continue };
            if program.shape(input).size() != 1 || graph.inputs[input].has_initializer {
                continue;
            }
            let values = found.entry(input).or_insert_with(|| {
                let is_best_on = program.hints(input, names::AMBIENT);
                Some(if is_best_on { vec![1.0, 0.0] } else { vec![0.0, 1.0] })
            });
            let against = operands.iter().find_map(|&other| graph.number_at(other));
            match (op, place, against) {
                (Op::Compare(_), _, Some(number)) => {
                    values.iter_mut().for_each(|it| it.push(number))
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

/// Which nodes reach the colour with these settings, and whether every fragment is discarded.
fn run(graph: &Graph, settings: &BTreeMap<InputId, f64>) -> (Vec<bool>, bool) {
    let mut known: Vec<Option<f64>> = Vec::with_capacity(graph.nodes.len());
    for (_, node) in graph.each() {
        let operand = |place: usize| node.operands.get(place).and_then(|&it| known[it]);
        let holds = |place| operand(place).map(|value| value != 0.0);
        known.push(match node.op {
            Op::Number(number) => Some(number),
            Op::Input(input) => settings.get(&input).copied(),
            Op::Construct if node.operands.len() == 1 => operand(0),
            Op::Not => holds(0).map(|holds| f64::from(!holds)),
            Op::And | Op::Or => {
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
    (is_live, graph.discards.iter().any(|&condition| known[graph.value(condition)] == Some(1.0)))
}
