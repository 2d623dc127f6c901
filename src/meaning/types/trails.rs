//! For each vector, the input that it began as and the matrices that it has been through.

use crate::meaning::flow::{Graph, Input, InputId, NodeId, Op, Shape};
use crate::meaning::names;
use crate::scene::role::{self, InputKind, Role};

/// No real program has a longer product of matrices.
const LENGTH_LIMIT: usize = 12;

#[derive(Clone, Debug, Default)]
pub(crate) struct Trail {
    /// `None` for a matrix or a constant.
    pub start: Option<InputId>,
    /// In the order in which they act.
    pub matrices: Vec<Factor>,
}

/// Where two inputs meet, as in `position + offset`, the trail goes on with the later of these.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Uniform,
    OtherAttribute,
    Normal,
    UnknownAttribute,
    LikelyPosition,
    Position,
}

/// A matrix input, as it acts on a column vector.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Factor {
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

/// `None` for a scalar, which starts no trail.
fn rank(graph: &Graph, input: &Input) -> Option<Rank> {
    if graph[input.node].shape.size() < 2 {
        return None;
    }
    if !input.is_attribute {
        return Some(Rank::Uniform);
    }
    Some(match role::by_name(input.name.trim_start_matches("ff_"), InputKind::Attribute) {
        Some(Role::Position) => Rank::Position,
        Some(Role::Normal) => Rank::Normal,
        Some(_) => Rank::OtherAttribute,
        None if names::POSITION.is_in(&input.name) => Rank::LikelyPosition,
        None => Rank::UnknownAttribute,
    })
}

pub(super) fn of(graph: &Graph) -> Vec<Trail> {
    let ranks: Vec<Option<Rank>> = graph.inputs.iter().map(|input| rank(graph, input)).collect();
    let mut trails: Vec<Trail> = Vec::with_capacity(graph.nodes.len());
    for (_, node) in graph.each() {
        let is_matrix = |id: NodeId| graph[id].shape == Shape::Matrix;
        let of = |id: NodeId| trails[id].clone();
        let trail = match (node.op, node.values()) {
            (Op::Input(input), _) if node.shape == Shape::Matrix => {
                let factor = Factor { input, transposed: false, inverted: false };
                Trail { start: None, matrices: vec![factor] }
            }
            (Op::Input(input), _) => {
                Trail { start: ranks[input].map(|_| input), matrices: Vec::new() }
            }
            (Op::Multiply, &[a, b]) if is_matrix(a) && graph[b].shape.size() != 1 => {
                of(b).then(of(a))
            }
            (Op::Multiply, &[a, b]) if is_matrix(b) && graph[a].shape.size() > 1 => {
                of(a).then(of(b).transposed())
            }
            (Op::Call("transpose"), &[a]) => of(a).transposed(),
            (Op::Call("inverse"), &[a]) => of(a).reversed(|factor| factor.inverted ^= true),
            (Op::Sample { .. } | Op::Compare(_) | Op::Call("dot" | "length" | "distance"), _) => {
                Trail::default()
            }
            (_, operands) => {
                // A matrix that is built from vectors, such as a tangent frame, is no input's.
                let fits = |trail: &&Trail| node.shape != Shape::Matrix || trail.start.is_none();
                let weight = |trail: &&Trail| {
                    (trail.start.and_then(|start| ranks[start]), trail.matrices.len())
                };
                // Of equals, the first operand goes on.
                let operands = operands.iter().rev().map(|&operand| &trails[operand]);
                operands.filter(fits).max_by_key(weight).cloned().unwrap_or_default()
            }
        };
        trails.push(trail);
    }
    trails
}
