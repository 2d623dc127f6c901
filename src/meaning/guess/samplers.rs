//! Finds the samplers that hold normals or depths, for which a picture of colours will not do.

use super::trails::Trail;
use super::vectors::{Vector, VectorKind};
use super::{Guesser, names};
use crate::meaning::flow::{NodeId, Op, Shape};
use crate::scene::role::Role;

/// A look-up in a shadow map.
pub(super) struct ShadowLookUp {
    pub node: NodeId,
    pub coordinates: NodeId,
    /// Whether the shader itself takes the coordinates from −1…1 to 0…1.
    pub is_mapped: bool,
}

pub(super) fn guess(
    program: &mut Guesser,
    trails: &[Trail],
    vectors: &[Vector],
) -> Vec<ShadowLookUp> {
    let (graph, operations) = (program.graph, program.operations());
    let is_number =
        |id, wanted: f64| graph.number_at(id).is_some_and(|it| (it - wanted).abs() < 0.01);
    let sampler_of = |id| {
        let node = &graph[graph.bare(id)];
        node.operands.first().copied().filter(|_| node.op == Op::Sample)
    };
    for &(id, op, operands) in &operations {
        let texel = match (op, operands) {
            _ if graph[id].shape.size() < 2 => None,
            (Op::Subtract, &[a, b]) if is_number(b, 0.5) => Some(a),
            (Op::Subtract | Op::Add, &[a, b]) if is_number(b, 1.0) || is_number(a, -1.0) => {
                let factors =
                    graph.operands_of(Op::Multiply, if is_number(b, 1.0) { a } else { b });
                let is_doubled = factors.iter().any(|&factor| is_number(factor, 2.0));
                factors.into_iter().find(|&factor| is_doubled && sampler_of(factor).is_some())
            }
            _ => None,
        };
        if let Some(sampler) = texel.and_then(sampler_of) {
            program.decide_at(sampler, Role::NormalMap);
        }
    }

    let from_position = program.downstream_of(Role::Position);
    let tests = operations.iter().filter(|&&(_, op, operands)| {
        matches!(op, Op::Compare(_) | Op::Call("step"))
            && operands.iter().all(|&operand| from_position[operand])
    });
    let is_compared = graph.upstream(tests.map(|test| test.0), |node| node.values());
    let halves = |id: NodeId| match (graph[id].op, &graph[id].operands[..]) {
        (Op::Multiply, &[a, b]) => is_number(a, 0.5) || is_number(b, 0.5),
        (Op::Divide, &[_, b]) => is_number(b, 2.0),
        (Op::Construct, all) if all.len() == 16 => is_number(all[0], 0.5),
        _ => false,
    };
    let is_halved = graph
        .downstream(|id| halves(id) && (from_position[id] || graph[id].shape == Shape::Matrix));
    let mut look_ups = Vec::new();
    for &(node, op, operands) in &operations {
        let (Op::Sample, &[sampler, coordinates, ..]) = (op, operands) else { continue };
        let Some(input) = graph.input_at(sampler) else { continue };
        let Shape::Sampler(shape) = program.shape(input) else { continue };
        let holds_depths =
            is_compared[node] || shape.ends_with("Shadow") || program.hints(input, names::SHADOW);
        let has_own_matrix = trails[coordinates].matrices.iter().any(|factor| {
            let matrix = &graph.inputs[factor.input];
            !matrix.is_built_in() && !program.moves_vertex[matrix.node]
        });
        if holds_depths && shape.starts_with("Cube") && vectors[coordinates].kind == VectorKind::Ray
        {
            program.decide(input, Role::White);
        } else if holds_depths && has_own_matrix && from_position[coordinates] {
            let is_flat = matches!(shape, "2D" | "2DShadow");
            program.decide(input, if is_flat { Role::ShadowMap } else { Role::White });
            program.needs.floor |= is_flat;
            look_ups.push(ShadowLookUp { node, coordinates, is_mapped: is_halved[coordinates] });
        }
    }
    look_ups
}
