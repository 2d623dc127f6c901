//! Which list of the mesh each attribute wants, and so whether the program draws a model at all.

use super::trails::Trail;
use super::{Guesser, names};
use crate::meaning::flow::{InputId, Op, Shape};
use crate::scene::Subject;
use crate::scene::ff_name;
use crate::scene::role::Role;

pub(super) fn guess(program: &mut Guesser, trails: &[Trail]) {
    let graph = program.graph;
    let attributes = (0..graph.inputs.len()).filter(|&input| graph.inputs[input].is_attribute);
    let vertex = graph.position.map(|position| &trails[position]);
    let placed = vertex.and_then(|trail| trail.start);
    for input in attributes.clone() {
        let role = match ff_name::Attribute::parse(program.name(input)) {
            Some(built_in) => Some(built_in.role()),
            None if graph.inputs[input].is_built_in() => Some(Role::None),
            None if program.shape(input) == Shape::Matrix => Some(Role::Identity),
            None => by_name(program, input, placed),
        };
        program.guesses[input] = program.guesses[input].take().or(role.map(Into::into));
    }
    for input in attributes {
        if program.guesses[input].is_none() {
            program.guesses[input] = by_use(program, trails, input).map(Into::into);
        }
    }

    let colored_by = |found: Vec<bool>| graph.color.is_some_and(|color| found[color]);
    let is_read = |role| colored_by(program.downstream_of(role));
    let is_pixel = |id| matches!(graph[id].op, Op::Input(it) if program.name(it) == "gl_FragCoord");
    let reads_pixel = colored_by(graph.downstream(is_pixel));
    let reads_mesh = [Role::Position, Role::Normal, Role::Uv, Role::Color].into_iter().any(is_read);
    let is_flat = placed.is_some_and(|input| program.shape(input).size() == 2);
    let has_camera = vertex.is_none_or(|trail| !trail.matrices.is_empty());
    let fills_picture = !is_read(Role::Normal) && (is_flat || reads_pixel || is_read(Role::Uv));
    program.needs.subject = match has_camera {
        true if reads_pixel
            && !reads_mesh
            && placed.is_some_and(|it| graph.inputs[it].is_built_in()) =>
        {
            Subject::WholePicture
        }
        true => Subject::Teapot,
        false if fills_picture => Subject::WholePicture,
        false => Subject::TeapotInClipSpace,
    };
}

/// `placed` is the input that `gl_Position` began as.
fn by_name(program: &Guesser, input: InputId, placed: Option<InputId>) -> Option<Role> {
    let hints = [
        (names::BITANGENT, Role::Bitangent),
        (names::TANGENT, Role::Tangent),
        (names::NORMAL, Role::Normal),
        (names::UV, Role::Uv),
        (names::COLOR, Role::Color),
    ];
    let hinted = hints.into_iter().find(|&(hint, _)| program.hints(input, hint)).map(|it| it.1);
    match program.named_role(input) {
        Some(role) if role != Role::Position => Some(role),
        _ if placed == Some(input) => Some(Role::Position),
        Some(_) if program.shape(input).size() == 2 => Some(Role::Uv),
        named => named.or(hinted.filter(|_| program.shape(input).size() > 1)),
    }
}

fn by_use(program: &Guesser, trails: &[Trail], input: InputId) -> Option<Role> {
    let (graph, shape) = (program.graph, program.shape(input));
    let node = graph.inputs[input].node;
    let operations = program.operations();
    let is_direction = operations.iter().any(|&(_, op, operands)| {
        matches!(op, Op::Call("normalize" | "dot" | "reflect" | "cross"))
            && operands.iter().any(|&operand| trails[operand].start == Some(input))
    });
    let scales = operations.iter().any(|&(_, op, operands)| {
        matches!(op, Op::Multiply | Op::Divide) && operands.contains(&node)
    });
    let is_free = |role: &Role| (0..graph.inputs.len()).all(|it| program.role(it) != Some(*role));
    match shape.size() {
        _ if !shape.is_float() || !program.is_used[node] => None,
        1 => (scales || !program.moves_vertex[node]).then_some(Role::One),
        3 | 4 if is_direction => {
            [Role::Normal, Role::Tangent, Role::Bitangent].into_iter().find(is_free)
        }
        2 | 3 if program.moves_vertex[node] => scales.then_some(Role::One),
        _ if program.moves_vertex[node] => None,
        2 => Some(Role::Uv),
        _ => Some(Role::Color),
    }
}
