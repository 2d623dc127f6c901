//! Whether the program draws a model at all, and with a camera or without one.

use super::Guesser;
use crate::meaning::flow::{NodeId, Op};
use crate::scene::Subject;
use crate::scene::role::Role;

pub(super) fn guess(guesser: &mut Guesser) {
    let graph = guesser.graph;
    let vertex = graph.position.map(|position| &guesser.types.trails[position]);
    let placed = vertex.and_then(|trail| trail.start);
    let colored_by = |found: Vec<bool>| graph.color.is_some_and(|color| found[color]);
    let is_read = |role| colored_by(guesser.downstream_of(role));
    let is_pixel = |id: NodeId| matches!(graph[id].op, Op::Input(input) if guesser.name(input) == "gl_FragCoord");
    let reads_pixel = colored_by(graph.downstream(is_pixel));
    let reads_mesh = [Role::Position, Role::Normal, Role::Uv, Role::Color].into_iter().any(is_read);
    let is_flat = placed.is_some_and(|input| guesser.shape(input).size() == 2);
    let has_camera = vertex.is_none_or(|trail| !trail.matrices.is_empty());
    let fills_picture = !is_read(Role::Normal) && (is_flat || reads_pixel || is_read(Role::Uv));
    // The fixed vertex stage always has a camera, even for a fragment shader that paints by pixel.
    let is_built_in = placed.is_some_and(|input| graph[input].is_built_in());
    let paints_by_pixel = reads_pixel && !reads_mesh && is_built_in;
    guesser.needs.subject = match has_camera {
        true if paints_by_pixel => Subject::WholePicture,
        true => Subject::Teapot,
        false if fills_picture => Subject::WholePicture,
        false => Subject::TeapotInClipSpace,
    };
}
