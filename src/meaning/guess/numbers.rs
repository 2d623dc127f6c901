//! Values for the uniforms that are no part of the lighting, wherever zero would spoil the picture.
//!
//! Each is a usual value of its kind, or one that shows its effect on the default teapot.

use super::lights::Lights;
use super::{Guess, Guesser, Operation};
use crate::meaning::flow::{NodeId, Op, Shape};
use crate::meaning::names;
use crate::meaning::types::VectorKind;
use crate::scene::role::Role;
use crate::scene::{Binding, Subject};

/// In pixels, for a scalar that `gl_FragCoord` is divided by.
const PICTURE_SIDE: f64 = 600.0;
/// The values of N·L at which toon shading's bands end, the brightest first.
const BAND_EDGES: [f64; 3] = [0.6, 0.3, 0.1];
/// How many bands, steps or stripes a pattern has in one unit.
const REPEATS: f64 = 4.0;
/// A factor of an exponent that is this large or more is the greatest shininess.
const HIGH_SHININESS: f64 = 16.0;
/// Of the speeds of light in glass and in air.
const GLASS_RATIO: f64 = 0.67;
/// A direction of length 1, upwards and towards the viewer.
const SLANTED: [f64; 4] = [0.0, 0.6, 0.8, 0.0];
/// For a loop that is not over lights.
const LOOP_TURNS: f64 = 2.0;

/// The functions that make a value go up in steps.
fn rounds(op: Op) -> bool {
    matches!(op, Op::Call("floor" | "ceil" | "round"))
}

pub(super) fn guess_time_and_size(guesser: &mut Guesser) {
    let graph = guesser.graph;
    for input in guesser.open() {
        let is_time = guesser.hints(input, names::TIME) && guesser.shape(input).size() == 1;
        match guesser.named_role(input) {
            Some(role @ (Role::Time | Role::Resolution)) => guesser.decide(input, role),
            _ if is_time && !guesser.name(input).contains("Delta") => {
                guesser.decide(input, Role::Time)
            }
            _ => {}
        }
    }
    for division in guesser.with_op(Op::Divide) {
        if let &[pixel, size] = division.operands
            && graph.input_at(pixel).is_some_and(|input| guesser.name(input) == "gl_FragCoord")
            && let Some(input) = guesser.open_at(size)
        {
            let is_vector = guesser.shape(input).size() > 1;
            let guess = if is_vector { Role::Resolution.into() } else { Guess::from(PICTURE_SIDE) };
            guesser.decide(input, guess);
        }
    }
}

/// Quantities whose usual size only their name can tell.
pub(super) fn guess_named(guesser: &mut Guesser) {
    for input in guesser.open() {
        let hints = |hint| guesser.hints(input, hint);
        let guess = match guesser.shape(input).size() {
            3 | 4 if hints(names::FOG) => Guess::Value(vec![0.5, 0.55, 0.6, 1.0]),
            3 | 4 if hints(names::EMISSION) => Role::MaterialEmission.into(),
            1 if !guesser.shape(input).is_float() => continue,
            1 if hints(names::EMISSION) || hints(names::METAL) => 0.0.into(),
            1 if hints(names::ROUGHNESS) => 0.4.into(),
            1 if hints(names::GAMMA) => 2.2.into(),
            1 if hints(names::BIAS) => 0.005.into(),
            1 if hints(names::FIELD_OF_VIEW) => 45.0.into(),
            1 if hints(names::FOG) && hints(names::NEAR) => 3.0.into(),
            1 if hints(names::FOG) && hints(names::FAR) => 15.0.into(),
            1 if hints(names::FOG) || hints(names::DENSITY) => 0.05.into(),
            _ => continue,
        };
        guesser.decide(input, guess);
    }
}

/// The numbers of toon shading: how many bands there are, and where one ends.
pub(super) fn guess_bands(guesser: &mut Guesser) {
    let graph = guesser.graph;
    let mut edge_count = 0;
    for &Operation { op, operands, .. } in guesser.operations {
        let parts = if rounds(op) {
            // As in `floor(cosine * count + 0.5)`.
            let first_term = graph.operands_of(Op::Add, operands[0])[0];
            graph.operands_of(Op::Multiply, first_term)
        } else if matches!(op, Op::Compare(_) | Op::Call("step")) {
            operands.to_vec()
        } else {
            continue;
        };
        let is_cosine = |&part: &NodeId| guesser.diffuse(graph.under_clamp(part).0).is_some();
        let open = parts.iter().find_map(|&part| guesser.open_at(part));
        let Some(input) = open.filter(|_| parts.iter().any(is_cosine)) else { continue };
        if guesser.shape(input).size() != 1 {
            continue;
        }
        if rounds(op) {
            guesser.decide(input, REPEATS);
        } else {
            guesser.decide(input, BAND_EDGES[edge_count % BAND_EDGES.len()]);
            edge_count += 1;
        }
    }
}

/// Marks the colours that the shader takes from 0…255 to 0…1.
pub(super) fn mark_bytes(guesser: &mut Guesser) {
    for division in guesser.with_op(Op::Divide) {
        let &[above, below] = division.operands else { continue };
        if guesser.graph.number_at(below).is_some_and(|number| number == 255.0 || number == 256.0) {
            // In `a / 255.0 * b / 255.0` the second division is for `b`.
            let last = guesser.graph.operands_of(Op::Multiply, above).pop();
            let input = last.and_then(|last| guesser.graph.input_at(last));
            if let Some(Guess::Role(binding)) = input.and_then(|id| guesser.guesses[id].as_mut()) {
                binding.bytes = binding.role.takes("bytes");
            }
        }
    }
}

pub(super) fn guess_rest(guesser: &mut Guesser, lights: &Lights) {
    guess_loop_bounds(guesser, lights);
    guess_shares(guesser);
    guess_by_whole_name(guesser);
    guess_by_operation(guesser);
}

/// The uniforms that run from 0 to 1.
fn guess_shares(guesser: &mut Guesser) {
    let graph = guesser.graph;
    for &Operation { op, operands, .. } in guesser.operations {
        // A tint that is blended in evenly, as in `mix(color, yellow, selected * 0.25)`.
        if let (Op::Call("mix"), &[_, _, share]) = (op, operands) {
            let mut factors = graph.operands_of(Op::Multiply, share);
            factors.retain(|&factor| graph.number_at(factor).is_none());
            if let [amount] = factors[..] {
                guesser.decide_at(amount, 0.0);
            }
        }
        // A shininess from 0 to 1, as in `pow(cosine, gloss * 128.0)`.
        if let (Op::Call("pow"), &[_, exponent]) = (op, operands) {
            let factors = graph.operands_of(Op::Multiply, exponent);
            let mut numbers = factors.iter().filter_map(|&factor| graph.number_at(factor));
            if numbers.any(|number| number >= HIGH_SHININESS) {
                factors.into_iter().for_each(|factor| guesser.decide_at(factor, 0.3));
            }
        }
    }
}

fn guess_by_whole_name(guesser: &mut Guesser) {
    for input in guesser.open() {
        let hints = |hint| guesser.hints(input, hint) && guesser.shape(input).size() == 1;
        match guesser.named_role(input) {
            Some(role) if role != Role::LightPosition => guesser.decide(input, role),
            _ if hints(names::SHININESS) => guesser.decide(input, Role::Shininess),
            _ if hints(names::FAR) => guesser.decide(input, 100.0),
            _ if hints(names::NEAR) => guesser.decide(input, 0.1),
            _ => {}
        }
    }
}

/// For each node, whether it is part of the argument of a function that repeats or rounds.
fn pattern_parts(guesser: &Guesser) -> Vec<bool> {
    let repeats = |op| matches!(op, Op::Call("fract" | "mod" | "sin" | "cos"));
    let calls = guesser.operations.iter().filter(|call| repeats(call.op) || rounds(call.op));
    guesser.graph.upstream(calls.map(|call| call.operands[0]), |node| match node.op {
        Op::Multiply | Op::Divide | Op::Add | Op::Select(_) => &node.operands,
        _ => &[],
    })
}

/// For each node, whether it is a factor of what is added to a vertex's position, or to a scale of 1.
fn offset_factors(guesser: &Guesser) -> Vec<bool> {
    let (graph, types) = (guesser.graph, guesser.types);
    let is_number = |side| graph.number_at(side).is_some();
    let is_base = |side: NodeId| {
        types.vectors[side].kind == VectorKind::Position || graph.number_at(side) == Some(1.0)
    };
    let sums = guesser.with_op(Op::Add).chain(guesser.with_op(Op::Subtract));
    let offsets = sums.filter(|sum| types.moves_vertex[sum.id]).filter_map(|sum| {
        let &[a, b] = sum.operands else { return None };
        let is_first_base = is_number(a) || !is_number(b) && is_base(a);
        let (base, offset) = if is_first_base { (a, b) } else { (b, a) };
        is_base(base).then_some(offset)
    });
    graph.upstream(offsets, |node| if node.op == Op::Multiply { &node.operands } else { &[] })
}

/// A value that does no harm in the first operation that uses the uniform.
fn guess_by_operation(guesser: &mut Guesser) {
    let graph = guesser.graph;
    let (is_in_pattern, is_offset) = (pattern_parts(guesser), offset_factors(guesser));
    let from_position = guesser.downstream_of(Role::Position);
    let divisors: Vec<NodeId> =
        guesser.with_op(Op::Divide).map(|division| division.operands[1]).collect();
    for &Operation { id, op, operands } in guesser.operations {
        match (op, operands) {
            (Op::Divide, &[_, period]) if is_in_pattern[id] => {
                guesser.decide_at(period, 1.0 / REPEATS)
            }
            (Op::Divide, &[steps, count]) if rounds(graph[steps].op) => {
                guesser.decide_at(count, REPEATS)
            }
            (Op::Divide, &[_, divisor]) => guesser.decide_at(divisor, 1.0),
            (Op::Call("mod"), &[_, period]) => guesser.decide_at(period, 0.5),
            // An offset only moves the vertex, so its factors may stay zero.
            (Op::Multiply, _) if is_offset[id] => {}
            (Op::Multiply, _) => {
                let fills_picture = guesser.needs.subject == Subject::WholePicture;
                let factor = if is_in_pattern[id] {
                    REPEATS
                } else if fills_picture && guesser.types.moves_vertex[id] {
                    // Less than all of the picture, so that there is an edge to see.
                    0.8
                } else {
                    1.0
                };
                operands.iter().for_each(|&operand| guesser.decide_at(operand, factor));
            }
            // The end of a range, as in `/ (end - start)`: the teapot's size, or past the scene.
            (Op::Subtract, &[end, _]) if divisors.contains(&id) => {
                guesser.decide_at(end, if from_position[id] { 1.0 } else { 20.0 })
            }
            (Op::Call("pow"), &[_, exponent]) => {
                let factors = graph.operands_of(Op::Multiply, exponent);
                factors.into_iter().for_each(|factor| guesser.decide_at(factor, 2.0));
            }
            (Op::Call("smoothstep"), &[low, high, _]) => {
                guesser.decide_at(low, 0.3);
                guesser.decide_at(high, 0.7);
            }
            (Op::Call("step"), &[edge, _]) => guesser.decide_at(edge, 0.5),
            (Op::Call("refract"), &[.., ratio]) => guesser.decide_at(ratio, GLASS_RATIO),
            (Op::Call("min" | "clamp"), &[.., most]) => guesser.decide_at(most, 1.0),
            (Op::Call("normalize"), &[direction]) => {
                guesser.decide_at(direction, Guess::Value(SLANTED.to_vec()))
            }
            // The diagonal of a matrix scales, and the fourth component of a colour is its alpha.
            (Op::Construct, _) if graph[id].shape == Shape::Matrix => {
                let side = operands.len().isqrt();
                let diagonal = operands.iter().step_by(side + 1).filter(|_| side > 2);
                diagonal.for_each(|&scale| guesser.decide_at(scale, 1.0));
            }
            (Op::Construct, &[_, .., last])
                if graph[id].shape.size() == 4 && graph[last].shape.size() == 1 =>
            {
                if let Some(input) = guesser.open_scalar_at(last) {
                    guesser.decide(input, 1.0);
                }
            }
            _ => {}
        }
    }
}

/// A counter's bound is the number of lights in the array that the loop goes on to read.
fn guess_loop_bounds(guesser: &mut Guesser, lights: &Lights) {
    let graph = guesser.graph;
    let is_counter = |id: &NodeId| graph[graph.bare(*id)].op == Op::Counter;
    for each_loop in &graph.loops {
        let light = each_loop.array_reads.iter().find_map(|input| lights.indices.get(input));
        let count = light.map(|&light| Binding::of_light(Role::LightCount, light).into());
        let guess = count.unwrap_or(Guess::from(LOOP_TURNS));
        for &test in each_loop.tests.iter().filter(|&&test| guesser.types.is_used[test]) {
            let sides = &graph[test].operands;
            if sides.iter().any(is_counter) || each_loop.condition == Some(test) {
                for bound in sides.iter().flat_map(|&side| graph.operands_of(Op::Call("min"), side))
                {
                    guesser.decide_at(bound, guess.clone());
                }
            }
        }
    }
}
