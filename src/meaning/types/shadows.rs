//! The look-ups in shadow maps, and what the shader has done to their coordinates.

use super::Types;
use crate::meaning::flow::{InputId, NodeId, Op, Shape};
use crate::meaning::names;
use crate::scene::role::Role;

pub(crate) struct ShadowLookUp {
    pub node: NodeId,
    pub sampler: InputId,
    pub coordinates: NodeId,
    /// The last matrix that the coordinates go through, if it is one that only the light has.
    pub matrix: Option<InputId>,
    /// Whether the shader itself takes the coordinates from −1…1 to 0…1.
    pub is_mapped: bool,
    /// The division of the coordinates by w.
    pub division: Option<NodeId>,
}

pub(super) fn of(types: &Types) -> Vec<ShadowLookUp> {
    let graph = &types.graph;
    if !graph.nodes.iter().any(|node| matches!(node.op, Op::Sample { .. })) {
        return Vec::new();
    }
    let from_position = graph.downstream(|id| {
        matches!(graph[id].op, Op::Input(input) if types.inputs.role(input) == Some(Role::Position))
    });
    let depth_tests = graph.each().filter(|(_, node)| {
        matches!(node.op, Op::Compare(_) | Op::Call("step"))
            && node.operands.iter().all(|&operand| from_position[operand])
    });
    let is_compared = graph.upstream(depth_tests.map(|(id, _)| id), |node| node.values());
    let is_w =
        |id: NodeId| matches!(graph[graph.value(id)].op, Op::Select(part) if part.is_fourth());
    let is_near =
        |id, wanted: f64| graph.number_at(id).is_some_and(|number| (number - wanted).abs() < 0.01);
    let is_mapped = graph.downstream(|id| {
        let halves = match (graph[id].op, &graph[id].operands[..]) {
            (Op::Multiply, &[a, b]) => is_near(a, 0.5) || is_near(b, 0.5),
            (Op::Divide, &[_, b]) => is_near(b, 2.0),
            (Op::Add, &[_, b]) => is_w(b),
            (Op::Construct, [first, ..]) if graph[id].shape == Shape::Matrix => {
                is_near(*first, 0.5) || graph.constant_vector(*first) == Some([0.5, 0.0, 0.0])
            }
            _ => false,
        };
        halves && (from_position[id] || graph[id].shape == Shape::Matrix)
    });
    let divisions = graph.spread(|id, node, earlier| match (node.op, node.values()) {
        (Op::Divide, &[_, divisor])
            if from_position[divisor]
                && graph.operands_of(Op::Multiply, divisor).into_iter().any(is_w) =>
        {
            vec![id]
        }
        (_, operands) => operands
            .iter()
            .flat_map(|&operand| earlier[operand].last())
            .max()
            .copied()
            .into_iter()
            .collect(),
    });

    let look_ups = graph.each().filter_map(|(id, node)| {
        let (Op::Sample { is_projective }, &[sampler, coordinates, ..]) =
            (node.op, &node.mentions[..])
        else {
            return None;
        };
        let sampler = graph.input_at(sampler)?;
        let Shape::Sampler(shape) = graph.shape(sampler) else { return None };
        let holds_depths = is_compared[id]
            || shape.ends_with("Shadow")
            || names::SHADOW.is_in(&graph[sampler].name);
        let mut matrices = types.trails[coordinates].matrices.iter().map(|factor| factor.input);
        let is_lights = |&matrix: &InputId| {
            !graph[matrix].is_built_in() && !types.moves_vertex[graph[matrix].node]
        };
        (holds_depths && from_position[coordinates]).then(|| ShadowLookUp {
            node: id,
            sampler,
            coordinates,
            matrix: matrices.rfind(is_lights),
            is_mapped: is_mapped[coordinates],
            division: if is_projective {
                Some(id)
            } else {
                divisions[coordinates].first().copied()
            },
        })
    });
    look_ups.collect()
}
