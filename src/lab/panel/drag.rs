//! Dragging in the picture, with a mouse, a finger or a pen.

use glam::Vec2;

/// Radians for each point that the mouse moves.
pub(super) const DRAG_SPEED: f32 = 0.008;

/// How far a drag has gone in this frame, with y up. A finger or pen arrives and presses in one
/// frame, and that jump is no part of the drag.
pub(super) fn dragged_by(response: &egui::Response) -> Option<Vec2> {
    let by = response.drag_delta();
    let just_pressed = response.ctx.input(|input| input.pointer.any_pressed());
    (by != egui::Vec2::ZERO && !just_pressed).then_some(Vec2::new(by.x, -by.y))
}
