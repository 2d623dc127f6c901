//! `angle-for-cosine`: an angle stands where a cosine must, or degrees where radians must.

use std::f64::consts::TAU;

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::meaning::flow::{InputId, NodeId, Op};
use crate::meaning::names;
use crate::meaning::types::{CosineKind, Length};
use crate::scene::role::Role;

/// How many operations are looked through to find a number's unit.
const DEPTH_LIMIT: usize = 8;
/// A unit of which a full turn has more than this many is taken for degrees. So 0.6 times an angle
/// in degrees is still in degrees, and an angle in degrees times π / 180 is not.
const MOST_RADIANS: f64 = 60.0;

#[derive(Clone, Copy, PartialEq)]
enum Quantity {
    Cosine,
    /// With its value for a full turn, and the uniform whose name is the only evidence.
    Angle {
        turn: f64,
        assumed_from: Option<InputId>,
    },
    Number(f64),
    Unknown,
}

use Quantity::{Angle, Cosine, Number, Unknown};

const RADIANS: Quantity = Angle { turn: TAU, assumed_from: None };
const DEGREES: Quantity = Angle { turn: 360.0, assumed_from: None };

pub(super) fn check(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    for (id, node) in graph.each().filter(|(id, _)| types.is_used[*id]) {
        match (node.op, &node.mentions[..]) {
            (Op::Call("cos"), &[angle]) => check_argument(review, id, angle),
            (Op::Compare(_) | Op::Call("step") | Op::Subtract, &[a, b]) => {
                check_edge(review, id, a, b);
                check_edge(review, id, b, a);
            }
            (Op::Call("smoothstep"), &[low, high, value]) => {
                check_edge(review, id, value, low);
                check_edge(review, id, value, high);
            }
            _ => {}
        }
    }
}

fn check_argument(review: &mut Review, call: NodeId, angle: NodeId) {
    let value = review.label(angle);
    let message: Message = match quantity(review, angle, DEPTH_LIMIT) {
        Angle { turn, assumed_from: None } if turn > MOST_RADIANS => {
            message::DegreesInCos { value }.into()
        }
        Cosine if review.shading[call].is_any() && review.types.cosine_under(angle).is_some() => {
            message::CosineInCos { value }.into()
        }
        _ => return,
    };
    review.report(Draft::new(Code::AngleForCosine, call, message).at([call]));
}

/// `value` is measured against `edge` at the node `at`.
fn check_edge(review: &mut Review, at: NodeId, value: NodeId, edge: NodeId) {
    let (types, graph) = (review.types, review.graph);
    let mut measured = graph.value(value);
    while let Op::Call("degrees" | "acos") = graph[measured].op {
        measured = graph[measured].operands[0];
    }
    let Some((_, cosine)) = types.cosine_under(measured).filter(|(_, cosine)| cosine.is_sure)
    else {
        return;
    };
    // `cos(12.5)` is the cosine of two turns, which nobody means.
    if let (Op::Call("cos"), &[angle]) =
        (graph[graph.value(edge)].op, &graph[graph.value(edge)].mentions[..])
        && graph.constant(angle).is_some_and(|angle| angle > TAU)
    {
        let message = message::DegreesInCos { value: review.label(angle) };
        return review
            .report(Draft::new(Code::AngleForCosine, edge, message).at([graph.value(edge), at]));
    }
    let is_cone = cosine.kind == CosineKind::Cone;
    let are_unit = [cosine.base, cosine.ray]
        .iter()
        .all(|&side| matches!(types.vectors[side].length, Length::One | Length::Given));
    let is_comparison = graph[at].op != Op::Subtract;
    let (name, other) = (review.label(value), review.label(edge));
    let of_edge = quantity(review, edge, DEPTH_LIMIT);
    let message: Message = match (quantity(review, value, DEPTH_LIMIT), of_edge) {
        // In a smaller unit, such as `cutoff / 90.0`, it is a share and no angle.
        (Cosine, Angle { turn: 6.0.., .. }) => {
            message::CosineAgainstAngle { cosine: name, angle: other }.into()
        }
        (Cosine, Number(2.0..)) if is_cone && are_unit && is_comparison => {
            message::CosineAgainstAngle { cosine: name, angle: other }.into()
        }
        (Angle { .. }, Cosine) => message::CosineAgainstAngle { cosine: other, angle: name }.into(),
        (Angle { turn: a, .. }, Angle { turn: b, assumed_from: None })
            if (a > MOST_RADIANS) != (b > MOST_RADIANS) =>
        {
            let (degrees, radians) = if a > b { (name, other) } else { (other, name) };
            message::RadiansAgainstDegrees { radians, degrees }.into()
        }
        // `acos` gives at most half a turn.
        (RADIANS, Number(4.0..)) if is_comparison => {
            message::RadiansAgainstDegrees { radians: name, degrees: other }.into()
        }
        _ => return,
    };
    let assumed = if let Angle { assumed_from, .. } = of_edge { assumed_from } else { None };
    let assumption = assumed.map(|input| message::AssumesName { name: review.input_label(input) });
    let draft = Draft::new(Code::AngleForCosine, graph.value(edge), message).at([at, edge]);
    review.report(draft.assuming(assumption));
}

fn quantity(review: &Review, id: NodeId, depth: usize) -> Quantity {
    let (types, graph) = (review.types, review.graph);
    let node = &graph[graph.value(id)];
    if let Some(number) = graph.constant(id) {
        return Number(number);
    }
    if depth == 0 || node.shape.size() != 1 {
        return Unknown;
    }
    let of = |operand| quantity(review, operand, depth - 1);
    match (node.op, &node.operands[..]) {
        (Op::Input(input), _) => match types.inputs.role(input) {
            Some(Role::SpotCutoff) => DEGREES,
            Some(Role::SpotCutoffRadians) => RADIANS,
            Some(Role::SpotCosCutoff) => Cosine,
            None if names::ANGLE.is_in(&graph[input].name)
                && !names::COSINE.is_in(&graph[input].name) =>
            {
                Angle { turn: 360.0, assumed_from: Some(input) }
            }
            _ => Unknown,
        },
        (Op::Call("radians" | "acos"), _) => RADIANS,
        (Op::Call("degrees"), _) => DEGREES,
        (Op::Call("cos"), _) => Cosine,
        (Op::Multiply | Op::Divide, &[a, b]) => match (of(a), of(b), node.op) {
            // `cos(80.0 * angle)` draws rings, and is no change of unit.
            (RADIANS, Number(factor), Op::Multiply) | (Number(factor), RADIANS, Op::Multiply)
                if factor > 2.0 && factor != 180.0 && (TAU * factor - 360.0).abs() > 1.0 =>
            {
                Unknown
            }
            (Angle { turn, assumed_from }, Number(factor), Op::Multiply)
            | (Number(factor), Angle { turn, assumed_from }, Op::Multiply) => {
                Angle { turn: turn * factor.abs(), assumed_from }
            }
            (Angle { turn, assumed_from }, Number(divisor), _) => {
                Angle { turn: turn / divisor.abs(), assumed_from }
            }
            _ => Unknown,
        },
        _ if types.cosine_under(id).is_some_and(|(_, cosine)| cosine.is_sure) => Cosine,
        _ => Unknown,
    }
}
