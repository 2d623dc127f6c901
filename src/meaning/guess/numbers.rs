//! Values for the uniforms that are no part of the lighting, wherever zero would spoil the picture.

use super::lights::{Lighting, Lights};
use super::{Guess, Guesser};
use crate::meaning::flow::{NodeId, Op, Shape};
use crate::meaning::names;
use crate::meaning::types::VectorKind;
use crate::scene::Binding;
use crate::scene::Subject;
use crate::scene::role::Role;

/// The time and the picture's size.
pub(super) fn guess_from_outside(program: &mut Guesser) {
    let graph = program.graph;
    for input in program.open() {
        let is_time = program.hints(input, names::TIME) && program.shape(input).size() == 1;
        match program.named_role(input) {
            Some(role @ (Role::Time | Role::Resolution)) => program.decide(input, role),
            _ if is_time && !program.name(input).contains("Delta") => {
                program.decide(input, Role::Time)
            }
            _ => {}
        }
    }
    for (_, op, operands) in program.operations() {
        if let (Op::Divide, &[pixel, size]) = (op, operands)
            && graph.input_at(pixel).is_some_and(|input| program.name(input) == "gl_FragCoord")
            && let Some(input) = program.open_at(size)
        {
            let is_vector = program.shape(input).size() > 1;
            program.decide(
                input,
                if is_vector { Role::Resolution.into() } else { Guess::from(600.0) },
            );
        }
    }
}

/// Quantities whose usual size only their name can tell.
pub(super) fn guess_named(program: &mut Guesser) {
    for input in program.open() {
        let hints = |hint| program.hints(input, hint);
        let guess = match program.shape(input).size() {
            3 | 4 if hints(names::FOG) => Guess::Value(vec![0.5, 0.55, 0.6, 1.0]),
            3 | 4 if hints(names::EMISSION) => Role::MaterialEmission.into(),
            1 if !program.shape(input).is_float() => continue,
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
        program.decide(input, guess);
    }
}

/// The numbers of toon shading: how many bands there are, and where one ends.
pub(super) fn guess_bands(program: &mut Guesser, lighting: &Lighting) {
    let graph = program.graph;
    let is_cosine = |id| lighting.diffuse.contains_key(&graph.under_clamp(id).0);
    let mut edges = [0.6, 0.3, 0.1].into_iter().cycle();
    for (_, op, operands) in program.operations() {
        let is_edge = matches!(op, Op::Compare(_) | Op::Call("step"));
        let is_count = matches!(op, Op::Call("floor" | "ceil" | "round"));
        let parts = match is_count {
            true => graph.operands_of(Op::Multiply, graph.operands_of(Op::Add, operands[0])[0]),
            false => operands.to_vec(),
        };
        if (is_edge || is_count) && parts.iter().any(|&part| is_cosine(part)) {
            let open = parts.into_iter().find_map(|part| program.open_at(part));
            if let Some(input) = open.filter(|&input| program.shape(input).size() == 1) {
                program.decide(input, if is_count { 4.0 } else { edges.next().unwrap_or(0.5) });
            }
        }
    }
}

/// Marks the colours that the shader takes from 0…255 to 0…1.
pub(super) fn mark_bytes(program: &mut Guesser) {
    for (_, op, operands) in program.operations() {
        let (Op::Divide, &[above, below]) = (op, operands) else { continue };
        if program.graph.number_at(below).is_some_and(|number| number == 255.0 || number == 256.0) {
            // In `a / 255.0 * b / 255.0` the second division is for `b`.
            let last = program.graph.operands_of(Op::Multiply, above).pop();
            let input = last.and_then(|last| program.graph.input_at(last));
            if let Some(Guess::Role(binding)) = input.and_then(|it| program.guesses[it].as_mut()) {
                binding.bytes = binding.role.takes("bytes");
            }
        }
    }
}

pub(super) fn guess_rest(program: &mut Guesser, lights: &Lights) {
    guess_loop_bounds(program, lights);
    let vectors = &program.types.vectors;
    let (graph, operations) = (program.graph, program.operations());
    let operands_of = |functions: &[&str]| -> Vec<NodeId> {
        let calls = operations
            .iter()
            .filter(|it| matches!(it.1, Op::Call(name) if functions.contains(&name)));
        calls.map(|call| call.2[0]).collect()
    };
    let before_call = |functions: &[&str]| {
        graph.upstream(operands_of(functions), |node| match node.op {
            Op::Multiply | Op::Divide | Op::Add | Op::Select(_) => &node.operands,
            _ => &[],
        })
    };
    let (repeats, rounded) =
        (before_call(&["fract", "mod", "sin", "cos"]), before_call(&["floor", "ceil", "round"]));
    let divisors: Vec<NodeId> =
        operations.iter().filter(|it| it.1 == Op::Divide).map(|it| it.2[1]).collect();
    // What is added to a position only moves it, so its factors may stay zero.
    let offsets = operations.iter().filter(|it| matches!(it.1, Op::Add | Op::Subtract));
    let offsets =
        offsets.filter(|it| program.types.moves_vertex[it.0]).filter_map(|&(_, _, sides)| {
            let is_base = |side: NodeId| {
                vectors[side].kind == VectorKind::Position || graph.number_at(side) == Some(1.0)
            };
            let base = sides
                .iter()
                .position(|&side| graph.number_at(side).is_some())
                .or_else(|| sides.iter().position(|&side| is_base(side)))?;
            is_base(sides[base]).then(|| sides[1 - base])
        });
    let is_offset =
        graph.upstream(offsets, |node| if node.op == Op::Multiply { &node.operands } else { &[] });
    let from_position = program.downstream_of(Role::Position);

    for &(_, op, operands) in &operations {
        // A tint that is blended in evenly, as in `mix(color, yellow, selected * 0.25)`.
        if let (Op::Call("mix"), &[_, _, share]) = (op, operands) {
            let mut factors = graph.operands_of(Op::Multiply, share);
            factors.retain(|&factor| graph.number_at(factor).is_none());
            if let [amount] = factors[..] {
                program.decide_at(amount, 0.0);
            }
        }
        // A shininess from 0 to 1, as in `pow(cosine, gloss * 128.0)`.
        if let (Op::Call("pow"), &[_, exponent]) = (op, operands) {
            let factors = graph.operands_of(Op::Multiply, exponent);
            if factors.iter().any(|&it| graph.number_at(it).is_some_and(|number| number >= 16.0)) {
                factors.into_iter().for_each(|factor| program.decide_at(factor, 0.3));
            }
        }
    }
    for input in program.open() {
        let hints = |hint| program.hints(input, hint) && program.shape(input).size() == 1;
        match program.named_role(input) {
            Some(role) if role != Role::LightPosition => program.decide(input, role),
            _ if hints(names::SHININESS) => program.decide(input, Role::Shininess),
            _ if hints(names::FAR) => program.decide(input, 100.0),
            _ if hints(names::NEAR) => program.decide(input, 0.1),
            _ => {}
        }
    }
    for &(id, op, operands) in &operations {
        let is_stepped = |id: NodeId| matches!(graph[id].op, Op::Call("floor" | "ceil" | "round"));
        match (op, operands) {
            (Op::Divide, &[_, period]) if repeats[id] || rounded[id] => {
                program.decide_at(period, 0.25)
            }
            (Op::Divide, &[steps, count]) if is_stepped(steps) => program.decide_at(count, 4.0),
            (Op::Divide, &[_, divisor]) => program.decide_at(divisor, 1.0),
            (Op::Call("mod"), &[_, period]) => program.decide_at(period, 0.5),
            (Op::Multiply, _) if is_offset[id] => {}
            (Op::Multiply, _) => {
                let fills_picture = program.needs.subject == Subject::WholePicture;
                let factor = match () {
                    _ if repeats[id] || rounded[id] => 4.0,
                    // Less than all of the picture, so that there is an edge to see.
                    _ if fills_picture && program.types.moves_vertex[id] => 0.8,
                    _ => 1.0,
                };
                operands.iter().for_each(|&operand| program.decide_at(operand, factor));
            }
            (Op::Subtract, &[end, _]) if divisors.contains(&id) => {
                program.decide_at(end, if from_position[id] { 1.0 } else { 20.0 })
            }
            (Op::Call("pow"), &[_, exponent]) => {
                let factors = graph.operands_of(Op::Multiply, exponent);
                factors.into_iter().for_each(|factor| program.decide_at(factor, 2.0));
            }
            (Op::Call("smoothstep"), &[low, high, _]) => {
                program.decide_at(low, 0.3);
                program.decide_at(high, 0.7);
            }
            (Op::Call("step"), &[edge, _]) => program.decide_at(edge, 0.5),
            (Op::Call("refract"), &[.., ratio]) => program.decide_at(ratio, 0.67),
            (Op::Call("min" | "clamp"), &[.., most]) => program.decide_at(most, 1.0),
            (Op::Call("normalize"), &[direction]) => {
                program.decide_at(direction, Guess::Value(vec![0.0, 0.6, 0.8, 0.0]))
            }
            // The diagonal of a matrix scales, and the fourth component of a colour is its alpha.
            (Op::Construct, _) if graph[id].shape == Shape::Matrix => {
                let side = operands.len().isqrt();
                let diagonal = operands.iter().step_by(side + 1).filter(|_| side > 2);
                diagonal.for_each(|&scale| program.decide_at(scale, 1.0));
            }
            (Op::Construct, &[_, .., last])
                if graph[id].shape.size() == 4 && graph[last].shape.size() == 1 =>
            {
                if let Some(input) =
                    program.open_at(last).filter(|&it| program.shape(it).size() == 1)
                {
                    program.decide(input, 1.0);
                }
            }
            _ => {}
        }
    }
}

/// A counter's bound is the number of lights in the array that the loop goes on to read.
fn guess_loop_bounds(program: &mut Guesser, lights: &Lights) {
    let graph = program.graph;
    let is_counter = |id: &NodeId| graph[graph.bare(*id)].op == Op::Counter;
    for each_loop in &graph.loops {
        let light = each_loop.array_reads.iter().find_map(|input| lights.indices.get(input));
        let count = light.map(|&light| Binding::of_light(Role::LightCount, light).into());
        let guess = count.unwrap_or(Guess::from(2.0));
        for &test in each_loop.tests.iter().filter(|&&test| program.types.is_used[test]) {
            let sides = &graph[test].operands;
            if sides.iter().any(is_counter) || each_loop.condition == Some(test) {
                for bound in sides.iter().flat_map(|&side| graph.operands_of(Op::Call("min"), side))
                {
                    program.decide_at(bound, guess.clone());
                }
            }
        }
    }
}
