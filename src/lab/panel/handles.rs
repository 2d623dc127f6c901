//! Dragging lights in the picture.

use egui::{Align2, Color32, FontId, Pos2, Rect, Sense, Stroke, Ui, vec2};
use glam::{Quat, Vec3};

use super::drag::{DRAG_SPEED, dragged_by};
use super::{ACCENT, Lab, Tab};
use crate::scene::{Camera, Light};

/// A ring's radius, in points.
const HANDLE: f32 = 11.0;
/// How far a directional light's ring is from the camera's target, as a share of the camera's distance.
const SUN_DISTANCE: f32 = 0.35;

/// A ring for each light, to drag it by. Outside the State tab, it is shown only under the mouse.
pub(super) fn show(lab: &mut Lab, ui: &mut Ui, picture: Rect) {
    // Where the scene is drawn four times, the rings are in the first quarter.
    let quarter = Rect::from_min_size(picture.min, 0.5 * picture.size());
    let picture = if lab.step().quarters().is_some() { quarter } else { picture };
    let Some(scene) = lab.scene_loader.scene_mut() else { return };
    let camera = scene.camera;
    let reach = picture.shrink(HANDLE.min(0.5 * picture.size().min_elem()));
    for (index, light) in scene.lights.iter_mut().enumerate() {
        let (at, points_per_unit) = on_screen(&camera, marker(&camera, light), picture);
        let in_view = points_per_unit.filter(|_| light.place().is_some() && reach.contains(at));
        let id = ui.scope_id().with(("light", index));
        if in_view.is_none() && lab.panel.tab != Tab::State && !ui.ctx().is_being_dragged(id) {
            continue;
        }
        // `clamp` would panic in a tiny picture, where rounding can put `min` beyond `max`.
        let at = at.max(reach.min).min(reach.max);
        let grip = Rect::from_center_size(at, egui::Vec2::splat(2.0 * HANDLE));
        let response = ui.interact(grip, id, Sense::DRAG).on_hover_cursor(egui::CursorIcon::Grab);
        if let Some(by) = dragged_by(&response) {
            lab.panel.state.light = index;
            let to_world = camera.view().inverse().as_mat4();
            let by = to_world.transform_vector3(by.extend(0.0));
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
    light.place().unwrap_or(camera.target + towards * SUN_DISTANCE * camera.distance())
}

/// Where `point` is seen, and how many points a world unit is there, unless it is behind the eye.
fn on_screen(camera: &Camera, point: Vec3, picture: Rect) -> (Pos2, Option<f32>) {
    let seen = camera.view().transform_point3(point.into()).as_vec3();
    let scale = 0.5 * picture.height()
        / (0.5 * camera.fov_y.to_radians()).tan()
        / (-seen.z).max(camera.near);
    (picture.center() + vec2(seen.x, -seen.y) * scale, (-seen.z > camera.near).then_some(scale))
}
