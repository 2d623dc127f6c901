//! Which values are used as amounts of light, and with which sign.
//!
//! A dot product may also serve for a reflection, a bias or a plane. The rules for cosines do not
//! hold for those, so this pass goes back from the colour, and stops where geometry begins.

use crate::meaning::flow::{Graph, NodeId, Op};
use crate::meaning::types::Types;

/// Which values of a node the shader takes for light. Both are set where the code does not tell.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Shading {
    positive: bool,
    negative: bool,
}

impl Shading {
    const POSITIVE: Self = Self { positive: true, negative: false };
    const EITHER: Self = Self { positive: true, negative: true };

    pub fn is_any(self) -> bool {
        self.positive || self.negative
    }

    /// Whether it is the negative values that give light; `None` if that is not clear.
    pub fn is_negated(self) -> Option<bool> {
        (self.positive != self.negative).then_some(self.negative)
    }

    fn negated(self) -> Self {
        Self { positive: self.negative, negative: self.positive }
    }

    fn add(&mut self, other: Self) {
        self.positive |= other.positive;
        self.negative |= other.negative;
    }
}

pub(super) fn of(types: &Types) -> Vec<Shading> {
    let graph = &types.graph;
    let mut all = vec![Shading::default(); graph.nodes.len()];
    graph.color_writes.iter().for_each(|&write| all[write] = Shading::POSITIVE);
    for (id, node) in graph.each().rev() {
        if matches!(node.op, Op::Compare(_) | Op::Call("step")) && types.is_used[id] {
            if let [a, b] = node.mentions[..] {
                all[a].add(at_threshold(types, a, b));
                all[b].add(at_threshold(types, b, a));
            }
        } else if all[id].is_any() {
            let whole = all[id];
            for (place, &operand) in node.mentioned_values().iter().enumerate() {
                all[operand].add(of_operand(graph, id, whole, place));
            }
        }
    }
    all
}

/// A cosine that is compared with an edge shapes the light, as in a cone or in toon shading.
/// A comparison with 0 only asks for its sign.
fn at_threshold(types: &Types, mut value: NodeId, edge: NodeId) -> Shading {
    let graph = &types.graph;
    while let Op::Call("degrees" | "acos") = graph[graph.value(value)].op {
        value = graph[graph.value(value)].operands[0];
    }
    // `strength * cosine` is measured like the cosine.
    let mut factors = graph.operands_of(Op::Multiply, value);
    factors.retain(|&factor| graph.input_at(factor).is_none() && graph.number_at(factor).is_none());
    match graph.constant(edge) {
        _ if !matches!(factors[..], [only] if types.cosine_under(only).is_some()) => {
            Shading::default()
        }
        Some(0.0) => Shading::default(),
        Some(..0.0) => Shading::EITHER,
        _ if graph[graph.value(edge)].op == Op::Negate => Shading::EITHER,
        _ => Shading::POSITIVE,
    }
}

/// The use of the operand at `place` of the node `id`, whose own use is `whole`.
fn of_operand(graph: &Graph, id: NodeId, whole: Shading, place: usize) -> Shading {
    let operands = graph[id].values();
    let other = || operands[1 - place];
    match (graph[id].op, operands.len()) {
        (Op::Sample { .. } | Op::Call("dot" | "length" | "distance"), _) => Shading::default(),
        (Op::Call("normalize" | "cross" | "reflect" | "refract"), _) => Shading::default(),
        (Op::Negate, _) => whole.negated(),
        (Op::Call("max"), _) if graph.constant(other()).is_some_and(|least| least >= 0.0) => {
            Shading::POSITIVE
        }
        (Op::Call("min"), _) if graph.constant(other()) == Some(0.0) => Shading::POSITIVE.negated(),
        (Op::Call("clamp"), _) if graph.constant(operands[1]).is_some_and(|least| least >= 0.0) => {
            Shading::POSITIVE
        }
        (Op::Call("pow" | "sqrt" | "acos"), _) if place == 0 => {
            let is_square = operands.get(1).and_then(|&power| graph.constant(power)) == Some(2.0);
            if is_square { Shading::EITHER } else { Shading::POSITIVE }
        }
        (Op::Multiply | Op::Divide, 2) => match graph.constant(other()) {
            Some(..0.0) => whole.negated(),
            _ if operands[0] == operands[1] || graph[id].op == Op::Divide && place == 1 => {
                Shading::EITHER
            }
            _ => whole,
        },
        // `1.0 + dot(I, N)` and `1.0 - dot(V, N)` are the same thing.
        (Op::Add | Op::Subtract, _)
            if graph.constant(other()).is_some_and(|number| number.abs() >= 0.5) =>
        {
            Shading::EITHER
        }
        (Op::Subtract, _) if place == 1 => Shading::EITHER,
        (
            Op::Write
            | Op::Varying { .. }
            | Op::Add
            | Op::Subtract
            | Op::Choose
            | Op::Construct
            | Op::Select(_),
            _,
        )
        | (Op::Call("min" | "clamp" | "degrees" | "floor" | "ceil"), _) => whole,
        (Op::Call("smoothstep"), _) if place == 2 => Shading::POSITIVE,
        _ => Shading::EITHER,
    }
}
