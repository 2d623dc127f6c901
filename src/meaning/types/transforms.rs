//! What each matrix of the graph is made of.

use super::{Space, Types, matrices};
use crate::meaning::flow::{Node, NodeId, Op, Shape};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Transform {
    /// Also anything that is not a matrix.
    Unknown,
    /// A product of the matrix inputs in its trail. A cut one has lost its translation.
    Product { is_cut: bool },
    /// Its columns are a tangent frame, in the space of the vector at this node.
    Frame { normal: NodeId, is_transposed: bool },
    /// The shader builds it, at least in part, and only the space that it leads to is known.
    Leads { to: Space, assumed_from: Option<NodeId> },
}

impl Transform {
    pub fn is_product(self) -> bool {
        matches!(self, Self::Product { .. })
    }

    /// Whether it is a product that still has its fourth column, which moves a point.
    pub fn is_whole_product(self) -> bool {
        self == Self::Product { is_cut: false }
    }
}

pub(super) fn of(types: &Types) -> Vec<Transform> {
    let mut transforms = Vec::with_capacity(types.graph.nodes.len());
    for (id, node) in types.graph.each() {
        let is_matrix = node.shape == Shape::Matrix;
        transforms.push(if is_matrix {
            transform(types, id, node, &transforms)
        } else {
            Transform::Unknown
        });
    }
    transforms
}

fn transform(types: &Types, id: NodeId, node: &Node, earlier: &[Transform]) -> Transform {
    let is_axis = |&id: &NodeId| types.vectors[id].kind.is_of_tangent_frame();
    match (node.op, &node.mentions[..]) {
        (Op::Input(_), _) => Transform::Product { is_cut: false },
        (Op::Write, &[a]) if earlier[a] == Transform::Unknown => {
            match node.name.as_deref().and_then(matrices::of_variable) {
                Some(step) => Transform::Leads { to: step.to, assumed_from: Some(id) },
                None => Transform::Unknown,
            }
        }
        (Op::Write | Op::Varying { .. }, &[a]) => earlier[a],
        (Op::Construct, &[a]) if earlier[a].is_product() => Transform::Product { is_cut: true },
        (Op::Construct, &[a]) => earlier[a],
        (Op::Construct, axes @ &[_, _, normal])
            if axes.iter().all(is_axis) && types.vectors[normal].is_sure() =>
        {
            Transform::Frame { normal, is_transposed: false }
        }
        (Op::Call("transpose" | "inverse"), &[a]) => match earlier[a] {
            Transform::Frame { normal, is_transposed } => {
                Transform::Frame { normal, is_transposed: !is_transposed }
            }
            Transform::Leads { .. } => Transform::Unknown,
            other => other,
        },
        (Op::Multiply, &[a, b]) => match (earlier[a], earlier[b]) {
            (Transform::Product { is_cut: a }, Transform::Product { is_cut: b }) => {
                Transform::Product { is_cut: a || b }
            }
            // The matrix on the left acts last.
            (last @ Transform::Leads { .. }, _) => last,
            _ => Transform::Unknown,
        },
        _ => Transform::Unknown,
    }
}
