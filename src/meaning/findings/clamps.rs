//! `negative-cosine`, `highlight-behind` and `wrong-limit`: a value is not kept in its range.
//!
//! A cosine may be clamped late, or be guarded by a branch. So each one carries a [`Risk`] forwards,
//! which a clamp or a test of that cosine removes. A risk that reaches the colour is a finding.

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::meaning::flow::{Graph, Node, NodeId, Op};
use crate::meaning::types::{CosineKind, Types, VectorKind};

#[derive(Clone, Copy, PartialEq)]
struct Risk {
    dot: NodeId,
    harm: Harm,
}

#[derive(Clone, Copy, PartialEq)]
enum Harm {
    /// It may be negative, down to minus this number if that is known. Alone, it ends as black.
    Negative(Option<f64>),
    /// It was added to other light at this node, and so takes that light away.
    Added(NodeId),
    /// It was raised to a power at this node, and GLSL leaves the result undefined.
    Raised(NodeId),
    /// It is the highlight of this node, which may shine where N·L is negative.
    Behind(NodeId),
}

pub(super) fn check(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    let pass = Pass { types, graph, tested: tested_cosines(types) };
    let risks = graph.spread(|id, node, earlier| pass.risks(id, node, earlier));
    for &risk in graph.color_writes.iter().flat_map(|&write| &risks[write]) {
        if graph.discards.iter().any(|&condition| pass.is_guarded_by(condition, risk)) {
            continue;
        }
        let (dot, cosine) = (risk.dot, review.label(risk.dot));
        let draft = match risk.harm {
            Harm::Negative(_) => continue,
            Harm::Added(at) => {
                let is_at_risk = |term: &NodeId| risks[*term].iter().any(|other| other.dot == dot);
                let term = graph[at].mentions.iter().copied().find(is_at_risk);
                Draft::new(Code::NegativeCosine, dot, message::NegativeAdded { cosine })
                    .at([dot, at])
                    .at(term)
            }
            Harm::Raised(at) => {
                Draft::new(Code::NegativeCosine, dot, message::NegativeRaised { cosine })
                    .at([at, dot])
            }
            Harm::Behind(at) => {
                Draft::new(Code::HighlightBehind, dot, message::HighlightBehind { cosine })
                    .at([at, dot])
                    .at(review.final_sum())
            }
        };
        review.report(draft.assuming(review.doubt_about(types.cosines[&dot])));
    }
    check_limits(review);
}

/// For each node, the dot products whose sign decides its value. A test of the node tests them.
fn tested_cosines(types: &Types) -> Vec<Vec<NodeId>> {
    let graph = &types.graph;
    let is_fixed = |&id: &NodeId| graph.number_at(id).is_some() || graph.input_at(id).is_some();
    graph.spread(|id, node, earlier| match node.op {
        Op::Call("dot") => vec![id],
        Op::Sample { .. } => Vec::new(),
        // A depth with a bias taken off does not follow the cosine in that bias.
        Op::Add | Op::Subtract
            if !node.operands.iter().any(is_fixed)
                && node.operands.iter().any(|&operand| earlier[operand].is_empty()) =>
        {
            Vec::new()
        }
        _ => node.operands.iter().flat_map(|&operand| &earlier[operand]).copied().collect(),
    })
}

struct Pass<'a> {
    types: &'a Types,
    graph: &'a Graph,
    tested: Vec<Vec<NodeId>>,
}

impl Pass<'_> {
    /// Whether `guard`, as a condition or as a factor, takes the risk away.
    fn is_guarded_by(&self, guard: NodeId, risk: Risk) -> bool {
        // Where the light and the eye are both in front of a surface, so is the half vector.
        let is_of_half =
            self.types.vectors[self.types.cosines[&risk.dot].ray].kind == VectorKind::Half;
        self.tested[guard].iter().any(|tested| {
            // A dot product that is not understood may be an N·L too.
            let kind = self
                .types
                .cosines
                .get(tested)
                .filter(|cosine| cosine.is_sure)
                .map(|cosine| cosine.kind);
            let is_diffuse = !matches!(kind, Some(CosineKind::Specular | CosineKind::Cone));
            match risk.harm {
                Harm::Behind(_) => is_diffuse,
                _ => is_diffuse && is_of_half || self.graph.is_same(*tested, risk.dot),
            }
        })
    }

    fn risks(&self, id: NodeId, node: &Node, earlier: &[Vec<Risk>]) -> Vec<Risk> {
        let mut risks = Vec::new();
        let operands = node.mentioned_values();
        for (place, &operand) in operands.iter().enumerate() {
            let other = if operands.len() == 2 { operands[1 - place] } else { operand };
            for &risk in &earlier[operand] {
                let is_guarded = match node.op {
                    Op::Choose => self.is_guarded_by(node.operands[0], risk),
                    Op::Multiply => self.is_guarded_by(other, risk),
                    Op::Call("mix") if place < 2 => self.is_guarded_by(operands[2], risk),
                    _ => false,
                };
                let harm = self.harm_after(id, place, other, risk.harm).filter(|_| !is_guarded);
                risks.extend(harm.map(|harm| Risk { harm, ..risk }));
            }
        }
        match node.op {
            // The eye sees only surfaces whose N·V is positive.
            Op::Call("dot")
                if self
                    .types
                    .cosines
                    .get(&id)
                    .is_some_and(|cosine| cosine.is_sure && cosine.kind != CosineKind::Facing) =>
            {
                risks.push(Risk { dot: id, harm: Harm::Negative(Some(1.0)) });
            }
            Op::Call("pow") => {
                let base = self.types.cosine_under(operands[0]);
                let highlight = base
                    .filter(|(_, cosine)| cosine.is_sure && cosine.kind == CosineKind::Specular);
                risks.extend(highlight.map(|(dot, _)| Risk { dot, harm: Harm::Behind(id) }));
            }
            _ => {}
        }
        risks.retain(|&risk| !self.is_guarded_by(node.guard, risk));
        risks
    }

    /// What becomes of a harm in the operand at `place` of the node `id`.
    fn harm_after(&self, id: NodeId, place: usize, other: NodeId, harm: Harm) -> Option<Harm> {
        let (graph, node) = (self.graph, &self.graph[id]);
        let keeps_negative = match node.op {
            Op::Call("max") => graph.constant(other).is_some_and(|least| least < 0.0),
            Op::Call("clamp") => {
                place == 0 && graph.constant(node.operands[1]).is_some_and(|least| least < 0.0)
            }
            Op::Call("min") => graph.constant(other).is_some_and(|most| most > 0.0),
            Op::Call("round" | "floor") => true,
            Op::Select(part) => !part.is_fourth(),
            Op::Write | Op::Varying { .. } | Op::Construct | Op::Choose | Op::Negate => true,
            _ => false,
        };
        match (harm, node.op) {
            (
                _,
                Op::Sample { .. }
                | Op::Compare(_)
                | Op::Call("step" | "dot" | "length" | "normalize"),
            ) => None,
            _ if keeps_negative => Some(harm),
            (Harm::Negative(depth), Op::Multiply) => Some(Harm::Negative(
                depth.zip(graph.constant(other)).map(|(depth, factor)| depth * factor.abs()),
            )),
            (Harm::Negative(depth), Op::Divide) if place == 0 => Some(Harm::Negative(
                depth.zip(graph.constant(other)).map(|(depth, divisor)| depth / divisor.abs()),
            )),
            (Harm::Negative(depth), Op::Add) => match graph.constant(other) {
                Some(0.0) => Some(harm),
                // `0.5 * cosine + 0.5` wraps the light round the object on purpose.
                Some(lift) if depth.is_some_and(|depth| lift.abs() >= 0.5 * depth) => None,
                _ => Some(Harm::Added(id)),
            },
            (Harm::Negative(_), Op::Call("pow")) if place == 0 => Some(Harm::Raised(id)),
            (Harm::Negative(_), _) => None,
            // `max(cosine + wrap, 0.0)` wraps the light on purpose too.
            (Harm::Added(_), Op::Call(_) | Op::Subtract) if node.shape.size() == 1 => None,
            (Harm::Added(_), Op::Call("mix")) if place == 2 => None,
            _ => Some(harm),
        }
    }
}

/// `max(1.0, attenuation)` and `clamp(cosine, 1.0, 1.0)` leave nothing of their value.
fn check_limits(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    for (id, node) in graph.each() {
        let (value, least) = match (node.op, &node.mentions[..]) {
            _ if !review.shading[id].is_any() => continue,
            (Op::Call("max"), &[a, b]) if graph.constant(a).is_some() => (b, a),
            (Op::Call("max" | "clamp"), &[value, least, ..]) => (value, least),
            _ => continue,
        };
        if !graph.constant(least).is_some_and(|least| least >= 1.0) {
            continue;
        }
        let (name, (inner, _)) = (review.label(value), graph.under_clamp(value));
        let message: Message =
            if types.cosine_under(value).is_some_and(|(_, cosine)| cosine.is_sure) {
                message::LimitOfCosine { value: name }.into()
            } else if types.is_attenuation(inner)
                && graph.constant(graph[inner].operands[0]) == Some(1.0)
            {
                message::LimitOfAttenuation.into()
            } else {
                continue;
            };
        review.report(Draft::new(Code::WrongLimit, id, message).at([id]));
    }
}
