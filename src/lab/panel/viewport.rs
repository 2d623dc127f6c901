//! The picture's part of the window: orbiting, probing, dragging lights and the divider.

use egui::{Align2, Color32, FontId, Pos2, Rect, Sense, Stroke, Ui, pos2, vec2};
use glam::{Quat, Vec2, Vec3};

use super::{ACCENT, Lab, Tab, compare, messages};
use crate::gpu::Size;
use crate::lab::Side;
use crate::scene::{Camera, Light};

/// Radians for each point that the mouse moves.
const DRAG_SPEED: f32 = 0.008;
/// In points.
const HANDLE: f32 = 11.0;

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let area = ui.max_rect();
    let picture = place_picture(lab, area, ui.pixels_per_point());
    let response = ui.interact(picture, ui.scope_id().with("picture"), Sense::CLICK | Sense::DRAG);
    if let Some(scene) = lab.scenery.scene_mut() {
        if response.drag_delta() != egui::Vec2::ZERO {
            scene
                .camera
                .orbit(Vec2::new(-response.drag_delta().x, response.drag_delta().y) * DRAG_SPEED);
        }
        let factor =
            ui.input(|input| (-0.003 * input.smooth_scroll_delta.y).exp() / input.zoom_delta());
        if response.contains_pointer() && factor != 1.0 {
            scene.camera.zoom(factor);
        }
    }
    if !lab.panel.hidden {
        if let Some(at) = response.interact_pointer_pos().filter(|_| response.clicked()) {
            // Through the middle of the pixel, so that rounding cannot pick its neighbour.
            let at = (at + egui::Vec2::splat(0.5 / ui.pixels_per_point()) - picture.center())
                / picture.height();
            (lab.probed, lab.panel.tab) = (Some(Vec2::new(at.x, at.y)), Tab::Probe);
            ui.ctx().request_repaint();
        }
        light_handles(lab, ui, picture);
    }
    if let Some(at) = lab.probed.filter(|_| !lab.panel.hidden && lab.panel.tab == Tab::Probe) {
        let at = picture.center() + vec2(at.x, at.y) * picture.height();
        ui.painter().circle_stroke(at, 6.0, Stroke::new(3.5, Color32::BLACK));
        ui.painter().circle_stroke(at, 6.0, Stroke::new(1.5, Color32::WHITE));
    }
    comparison(lab, ui, picture);
    legend(lab, ui, picture);
    if lab.scenery.is_loading() {
        caption(ui, picture.center(), Align2::CENTER_CENTER, "Loading…", picture.width());
    }
    messages::banner(lab, ui, area);
}

/// Gives the picture whole pixels of `area`. The field of view is vertical, so in a narrow window
/// the picture is kept square instead of losing its sides.
fn place_picture(lab: &mut Lab, area: Rect, scale: f32) -> Rect {
    let (left, width) = ((area.left() * scale).round(), (area.width() * scale).round().max(1.0));
    let full_height = (area.height() * scale).round().max(1.0);
    let height = if lab.panel.hidden { full_height } else { full_height.min(width) };
    let top = (area.top() * scale + (full_height - height) / 2.0).floor();
    lab.corner = (left as i32, top as i32);
    lab.size = Some(Size { width: width as u32, height: height as u32 });
    Rect::from_min_size(pos2(left, top) / scale, vec2(width, height) / scale)
}

fn caption(ui: &Ui, at: Pos2, anchor: Align2, text: &str, width: f32) -> Rect {
    let galley = ui.painter().layout(
        text.to_owned(),
        FontId::proportional(14.0),
        Color32::WHITE,
        width - 24.0,
    );
    let place = anchor.anchor_size(at, galley.size());
    ui.painter().rect_filled(place.expand(4.0), 3.0, Color32::from_black_alpha(190));
    ui.painter().galley(place.min, galley, Color32::WHITE);
    place
}

fn comparison(lab: &mut Lab, ui: &mut Ui, picture: Rect) {
    let left = if lab.choices.reference { Side::Twin } else { Side::Core(lab.choices.step) };
    let Some(right) = lab.choices.compare else { return };
    let (left, right, inner) =
        (compare::label(lab, left), compare::label(lab, right), picture.shrink(10.0));
    if let Some(gain) = lab.choices.difference {
        caption(
            ui,
            inner.left_top(),
            Align2::LEFT_TOP,
            &format!("|{left} − {right}| × {gain}"),
            picture.width(),
        );
        return;
    }
    let x = |divider: f32| picture.left() + divider * picture.width();
    let grip =
        Rect::from_x_y_ranges(x(lab.divider) - 6.0..=x(lab.divider) + 6.0, picture.y_range());
    let response = ui
        .interact(grip, ui.scope_id().with("divider"), Sense::DRAG)
        .on_hover_cursor(egui::CursorIcon::ResizeHorizontal);
    if let Some(pointer) = response.interact_pointer_pos() {
        lab.divider = ((pointer.x - picture.left()) / picture.width()).clamp(0.02, 0.98);
    }
    ui.painter().vline(x(lab.divider), picture.y_range(), Stroke::new(1.0, Color32::WHITE));
    ui.painter().circle(
        pos2(x(lab.divider), inner.bottom() - 14.0),
        7.0,
        ACCENT,
        Stroke::new(1.0, Color32::BLACK),
    );
    caption(ui, inner.left_top(), Align2::LEFT_TOP, &left, picture.width());
    caption(ui, inner.right_top(), Align2::RIGHT_TOP, &right, picture.width());
}

fn legend(lab: &mut Lab, ui: &mut Ui, picture: Rect) {
    let text = match &lab.pictures.legend {
        Some(Ok(legend)) => legend.clone(),
        Some(Err(error)) => error.0.iter().map(|fault| fault.message.as_str()).collect(),
        None => return,
    };
    let text = format!("{text}\nClick here for the colours again.");
    let place = caption(
        ui,
        picture.shrink(10.0).left_bottom(),
        Align2::LEFT_BOTTOM,
        &text,
        picture.width(),
    );
    if ui.interact(place, ui.scope_id().with("legend"), Sense::CLICK).clicked() {
        lab.choices.painted = None;
    }
}

/// A ring for each light, to drag it by. Outside the State tab, it shows only under the mouse.
fn light_handles(lab: &mut Lab, ui: &mut Ui, picture: Rect) {
    let Some(scene) = lab.scenery.scene_mut() else { return };
    let camera = scene.camera;
    let reach = picture.shrink(HANDLE.min(0.5 * picture.size().min_elem()));
    for (index, light) in scene.lights.iter_mut().enumerate() {
        let (at, points_per_unit) = on_screen(&camera, marker(&camera, light), picture);
        let in_view = points_per_unit.filter(|_| light.place().is_some() && reach.contains(at));
        if in_view.is_none() && lab.panel.tab != Tab::State {
            continue;
        }
        let at = reach.clamp(at);
        let grip = Rect::from_center_size(at, egui::Vec2::splat(2.0 * HANDLE));
        let response = ui
            .interact(grip, ui.scope_id().with(("light", index)), Sense::DRAG)
            .on_hover_cursor(egui::CursorIcon::Grab);
        if response.drag_delta() != egui::Vec2::ZERO {
            lab.panel.state.light = index;
            let to_world = camera.view().inverse().as_mat4();
            let by = to_world.transform_vector3(Vec3::new(
                response.drag_delta().x,
                -response.drag_delta().y,
                0.0,
            ));
            match in_view {
                Some(points_per_unit) => light.slide(by / points_per_unit, camera.target),
                // One that is far away or out of sight rolls around the scene, as on a trackball.
                None => light.turn_about(
                    camera.target,
                    Quat::from_scaled_axis(to_world.z_axis.truncate().cross(by) * 0.5 * DRAG_SPEED),
                ),
            }
        }
        if lab.panel.tab == Tab::State || response.hovered() || response.dragged() {
            ui.painter().circle(
                at,
                HANDLE,
                Color32::from_black_alpha(150),
                Stroke::new(2.0, ACCENT),
            );
            ui.painter().text(at, Align2::CENTER_CENTER, index, FontId::proportional(14.0), ACCENT);
        }
    }
}

/// A directional light has no place, so it is marked on its side of the scene.
fn marker(camera: &Camera, light: &Light) -> Vec3 {
    let towards = light.position.truncate().normalize_or_zero();
    light.place().unwrap_or(camera.target + towards * 0.35 * camera.distance())
}

/// Where `point` is seen, and how many points a world unit is there, unless it is behind the eye.
fn on_screen(camera: &Camera, point: Vec3, picture: Rect) -> (Pos2, Option<f32>) {
    let seen = camera.view().transform_point3(point.into()).as_vec3();
    let scale = 0.5 * picture.height()
        / (0.5 * camera.fov_y.to_radians()).tan()
        / (-seen.z).max(camera.near);
    (picture.center() + vec2(seen.x, -seen.y) * scale, (-seen.z > camera.near).then_some(scale))
}
