//! Whether the program draws a model at all, and with a camera or without one.

use super::Guesser;
use crate::meaning::flow::{NodeId, Op};
use crate::scene::Subject;
use crate::scene::role::Role;

pub(super) fn guess(program: &mut Guesser) {
    let graph = program.graph;
    let vertex = graph.position.map(|position| &program.types.trails[position]);
    let placed = vertex.and_then(|trail| trail.start);
    let colored_by = |found: Vec<bool>| graph.color.is_some_and(|color| found[color]);
    let is_read = |role| colored_by(program.downstream_of(role));
    let is_pixel =
        |id: NodeId| matches!(graph[id].op, Op::Input(it) if program.name(it) == "gl_FragCoord");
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
