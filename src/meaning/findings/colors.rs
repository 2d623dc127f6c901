//! `applied-twice` and `added-colors`: colours are combined in the wrong way.

use super::Code;
use super::review::{Draft, Review};
use crate::base::message;
use crate::meaning::flow::{Graph, NodeId, Op};
use crate::meaning::names;
use crate::scene::role::Role;

/// The powers that take light to the screen's values: 1 / 2.2, 1 / 2.4 and their neighbours.
const ENCODING: std::ops::Range<f64> = 0.41..0.47;
const DECODING: std::ops::Range<f64> = 2.1..2.45;

pub(super) fn check(review: &mut Review) {
    check_colors(review);
    check_gamma(review);
    check_sums(review);
}

/// A material's colour is the share of a light's colour that it reflects, so the two multiply.
fn check_sums(review: &mut Review) {
    let graph = review.graph;
    // The struct and the field of an emulated colour.
    let built_in = |id: NodeId| {
        let input = &graph[graph.input_at(id)?];
        input.name.split_once('.').filter(|_| input.is_built_in())
    };
    for (id, node) in graph.each().filter(|(_, node)| node.op == Op::Add) {
        let &[a, b] = &node.mentions[..] else { continue };
        for (light, material) in [(a, b), (b, a)] {
            if let (Some(("ff_LightModel" | "ff_LightSource", field)), Some((owner, same))) =
                (built_in(light), built_in(material))
                && owner.ends_with("Material")
                && field == same
                && review.shading[id].is_any()
            {
                let message = message::ColorsAdded {
                    light: review.label(light),
                    material: review.label(material),
                };
                review.report(Draft::new(Code::AddedColors, id, message).at([id]));
            }
        }
    }
}

/// A colour that is a factor of some term, and the product in which it became one.
#[derive(Clone, Copy, PartialEq)]
struct Factor {
    color: NodeId,
    product: Option<NodeId>,
}

fn check_colors(review: &mut Review) {
    let graph = review.graph;
    let mut twice: Vec<(NodeId, Factor, NodeId)> = Vec::new();
    graph.spread(|id, node, earlier: &[Vec<Factor>]| {
        let all = || node.mentioned_values().iter().flat_map(|&operand| &earlier[operand]).copied();
        match (node.op, node.mentioned_values()) {
            _ if node.shape.size() < 3 || !review.shading[id].is_any() => Vec::new(),
            (Op::Input(_) | Op::Sample { .. }, _) if is_color(review, id) => {
                vec![Factor { color: id, product: None }]
            }
            // `color * color` is a quick form of gamma.
            (Op::Multiply, &[a, b]) if graph.is_same(graph.bare(a), graph.bare(b)) => Vec::new(),
            (Op::Multiply, &[a, b]) => {
                for (&first, &second) in earlier[a]
                    .iter()
                    .flat_map(|first| earlier[b].iter().map(move |second| (first, second)))
                {
                    if graph.is_same(first.color, second.color) {
                        let is_a_plain = first.product.is_none();
                        twice.push(if is_a_plain { (id, second, a) } else { (id, first, b) });
                    }
                }
                all()
                    .map(|factor| Factor { product: factor.product.or(Some(id)), ..factor })
                    .collect()
            }
            // The factors of a choice may come from branches that never run together.
            (Op::Choose, &[a, b])
                if earlier[a].is_empty() != earlier[b].is_empty() && is_switch(graph, id) =>
            {
                Vec::new()
            }
            (Op::Write | Op::Varying { .. } | Op::Add | Op::Choose | Op::Construct, _)
            | (Op::Call("clamp" | "min" | "max"), _) => all().collect(),
            (Op::Select(part), _) if part.keeps_order() => all().collect(),
            (Op::Divide, &[a, _]) => earlier[a].clone(),
            _ => Vec::new(),
        }
    });
    for (product, factor, again) in twice {
        let is_plain = graph.is_same(graph.bare(again), factor.color);
        let color = review.label(if is_plain { again } else { factor.color });
        let draft = Draft::new(Code::AppliedTwice, factor.color, message::ColorTwice { color });
        // White times white is white, and most lights are white.
        let is_lights = graph
            .input_at(factor.color)
            .is_some_and(|input| names::LIGHT.is_in(&graph[input].name));
        let assumption = is_lights.then_some(message::AssumesNotWhite);
        review.report(draft.at(factor.product).at([product]).assuming(assumption));
    }
}

/// Whether a choice is made by a uniform, and so is the same for the whole object.
fn is_switch(graph: &Graph, choice: NodeId) -> bool {
    let condition = &graph[graph[choice].operands[0]];
    let is_given = |&id: &NodeId| graph.input_at(id).is_some() || graph.number_at(id).is_some();
    matches!(condition.op, Op::Input(_)) || condition.operands.iter().all(is_given)
}

fn is_color(review: &Review, id: NodeId) -> bool {
    let (types, graph) = (review.types, review.graph);
    let is_look_up = matches!(graph[id].op, Op::Sample { .. });
    let Some(input) = graph.input_at(if is_look_up { graph[id].operands[0] } else { id }) else {
        return false;
    };
    let name = &graph[input].name;
    // The graph cannot tell an array's elements apart, nor those of `gl_TexCoord`.
    match types.inputs.role(input) {
        _ if graph[input].length.is_some() => false,
        _ if is_look_up => true,
        Some(role) => matches!(role, Role::Color | Role::MaterialDiffuse | Role::MaterialAmbient),
        None => names::MATERIAL.is_in(name) || names::COLOR.is_in(name),
    }
}

fn check_gamma(review: &mut Review) {
    let graph = review.graph;
    // Whether a power encodes or decodes. `None` for any other.
    let encodes = |id: NodeId| {
        let (Op::Call("pow"), &[_, power]) = (graph[id].op, &graph[id].operands[..]) else {
            return None;
        };
        let is_gamma =
            |id| graph.input_at(id).is_some_and(|input| names::GAMMA.is_in(&graph[input].name));
        let inner = &graph[graph.bare(power)];
        match graph.constant(power) {
            Some(power) if ENCODING.contains(&power) => Some(true),
            Some(power) if DECODING.contains(&power) => Some(false),
            None if inner.op == Op::Divide && is_gamma(inner.operands[1]) => Some(true),
            _ => None,
        }
    };
    let mut twice: Vec<(NodeId, NodeId)> = Vec::new();
    // For each node, the latest powers that it has been through.
    graph.spread(|id, node, earlier: &[Vec<NodeId>]| {
        let powers = node.mentioned_values().iter().flat_map(|&operand| &earlier[operand]).copied();
        match node.op {
            _ if !review.shading[id].is_any() => Vec::new(),
            Op::Call("pow") if encodes(id).is_some() => {
                twice.extend(
                    powers.filter(|&first| encodes(first) == encodes(id)).map(|first| (first, id)),
                );
                // A cosine's power is no gamma.
                review
                    .types
                    .cosine_under(node.operands[0])
                    .is_none()
                    .then_some(id)
                    .into_iter()
                    .collect()
            }
            Op::Call("pow") => Vec::new(),
            _ => powers.collect(),
        }
    });
    for (first, second) in twice {
        let message = message::GammaTwice { value: review.label(graph[second].mentions[0]) };
        review.report(Draft::new(Code::AppliedTwice, second, message).at([second, first]));
    }
}
