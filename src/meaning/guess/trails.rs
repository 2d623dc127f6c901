//! For each vector, the input that it began as and the matrices that it has been through.

use super::names;
use crate::meaning::flow::{Graph, InputId, NodeId, Op, Shape};
use crate::scene::role::{self, InputKind, Role};

/// No real program has a longer product of matrices.
const LENGTH_LIMIT: usize = 12;

#[derive(Clone, Debug, Default)]
pub(super) struct Trail {
    /// `None` for a matrix or a constant.
    pub start: Option<InputId>,
    /// In the order in which they act.
    pub matrices: Vec<Factor>,
}

/// A matrix input, as it acts on a column vector.
#[derive(Clone, Copy, Debug)]
pub(super) struct Factor {
    pub input: InputId,
    pub transposed: bool,
    pub inverted: bool,
}

impl Trail {
    fn then(mut self, matrix: Self) -> Self {
        self.matrices.extend(matrix.matrices);
        self.matrices.truncate(LENGTH_LIMIT);
        self
    }

    fn reversed(mut self, change: fn(&mut Factor)) -> Self {
        self.matrices.reverse();
        self.matrices.iter_mut().for_each(change);
        self
    }

    fn transposed(self) -> Self {
        self.reversed(|factor| factor.transposed ^= true)
    }
}

pub(super) fn of(graph: &Graph) -> Vec<Trail> {
    // Of `position + offset`, it is the position that goes on.
    let ranks: Vec<u8> = (graph.inputs.iter())
        .map(|input| {
            let size = graph[input.node].shape.size();
            match role::by_name(input.name.trim_start_matches("ff_"), InputKind::Attribute) {
                _ if size < 2 => 0,
                _ if !input.is_attribute => 1,
                Some(Role::Position) => 6,
                None if names::POSITION.is_in(&input.name) => 5,
                None => 4,
                Some(Role::Normal) => 3,
                Some(_) => 2,
            }
        })
        .collect();
    let mut trails: Vec<Trail> = Vec::new();
    for (_, node) in graph.each() {
        let is_matrix = |id: NodeId| graph[id].shape == Shape::Matrix;
        let of = |id: NodeId| trails[id].clone();
        let trail = match (node.op, node.values()) {
            (Op::Input(input), _) if node.shape == Shape::Matrix => {
                let factor = Factor { input, transposed: false, inverted: false };
                Trail { start: None, matrices: vec![factor] }
            }
            (Op::Input(input), _) if ranks[input] > 0 => {
                Trail { start: Some(input), matrices: Vec::new() }
            }
            (Op::Multiply, &[a, b]) if is_matrix(a) && graph[b].shape.size() != 1 => {
                of(b).then(of(a))
            }
            (Op::Multiply, &[a, b]) if is_matrix(b) && graph[a].shape.size() > 1 => {
                of(a).then(of(b).transposed())
            }
            (Op::Call("transpose"), &[a]) => of(a).transposed(),
            (Op::Call("inverse"), &[a]) => of(a).reversed(|factor| factor.inverted ^= true),
            (Op::Sample | Op::Compare(_) | Op::Call("dot" | "length" | "distance"), _) => {
                Trail::default()
            }
            (_, operands) => {
                // A matrix that is built from vectors, such as a tangent frame, is no input's.
                let fits = |it: &&Trail| node.shape != Shape::Matrix || it.start.is_none();
                let rank = |it: &&Trail| (it.start.map(|start| ranks[start]), it.matrices.len());
                let operands = operands.iter().rev().map(|&operand| &trails[operand]);
                operands.filter(fits).max_by_key(rank).cloned().unwrap_or_default()
            }
        };
        trails.push(trail);
    }
    trails
}
