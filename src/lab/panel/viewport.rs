//! The picture's part of the window: orbiting, probing and the divider.

use egui::{Align2, Color32, FontId, Pos2, Rect, Sense, Stroke, Ui, pos2, vec2};
use glam::Vec2;

use super::drag::{DRAG_SPEED, dragged_by};
use super::{ACCENT, Lab, Tab, compare, exercise, figure, handles, messages};
use crate::base::error::Diagnostic;
use crate::base::message::{self, text};
use crate::base::platform::IS_BROWSER;
use crate::gpu::Size;
use crate::lab::Probed;
use crate::render::passes::Quarters;

/// Scrolling by one point changes the camera's distance by about this share.
const ZOOM_SPEED: f32 = 0.003;

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let area = ui.max_rect();
    let picture = place_picture(lab, area, ui.pixels_per_point());
    let response = ui.interact(picture, ui.scope_id().with("picture"), Sense::CLICK | Sense::DRAG);
    if let Some(scene) = lab.scene_loader.scene_mut() {
        if let Some(by) = dragged_by(&response) {
            scene.camera.orbit(-by * DRAG_SPEED);
        }
        let factor = ui
            .input(|input| (-ZOOM_SPEED * input.smooth_scroll_delta.y).exp() / input.zoom_delta());
        if response.contains_pointer() && factor != 1.0 {
            scene.camera.zoom(factor);
        }
    }
    if response.clicked()
        && !lab.panel.is_locked()
        && let Some(at) = response.interact_pointer_pos()
    {
        probe_at(lab, at, picture, ui.pixels_per_point());
        ui.ctx().request_repaint();
    }
    // A page that holds the picture alone shows what `--screenshot` writes, or why there is none.
    if lab.panel.is_locked() {
        if lab.messages().any(Diagnostic::is_error) {
            messages::banner(lab, ui, area);
        }
        return;
    }
    if lab.panel.is_shown() {
        handles::show(lab, ui, picture);
    }
    quarter_labels(lab, ui, picture);
    if lab.panel.is_probing() {
        figure::show(lab, ui, picture);
    }
    if let Some((verdict, color)) = exercise::short_verdict(lab) {
        let at = picture.shrink(10.0).left_top() + vec2(0.0, 28.0);
        colored_caption(ui, at, Align2::LEFT_TOP, &verdict, picture.width(), color);
    }
    comparison(lab, ui, picture);
    legend(lab, ui, picture);
    if lab.scene_loader.is_loading() {
        let loading = text(message::Loading);
        caption(ui, picture.center(), Align2::CENTER_CENTER, &loading, picture.width());
    }
    // A page lists the messages under its editor.
    if !IS_BROWSER {
        messages::banner(lab, ui, area);
    }
}

/// Opens the Probe tab on the pixel at `at`. `scale` is the number of pixels in a point.
fn probe_at(lab: &mut Lab, at: Pos2, picture: Rect, scale: f32) {
    lab.choices.probes_right = at.x > picture.left() + lab.divider * picture.width();
    // Through the middle of the pixel, so that rounding cannot pick its neighbour.
    let at = (at + egui::Vec2::splat(0.5 / scale) - picture.center()) / picture.height();
    lab.probed = Some(Probed::after(lab.probed, Vec2::new(at.x, at.y)));
    lab.panel.probe.held = None;
    lab.panel.tab = Tab::Probe;
    lab.panel.set_shown(true);
}

/// Gives the picture whole pixels of `area`. The field of view is vertical, so in a narrow window
/// the picture is kept square instead of losing its sides.
pub(super) fn place_picture(lab: &mut Lab, area: Rect, scale: f32) -> Rect {
    let (left, width) = ((area.left() * scale).round(), (area.width() * scale).round().max(1.0));
    let full_height = (area.height() * scale).round().max(1.0);
    let fills_window = if IS_BROWSER { lab.panel.is_locked() } else { !lab.panel.is_shown() };
    let height = if fills_window { full_height } else { full_height.min(width) };
    let top = (area.top() * scale + (full_height - height) / 2.0).floor();
    lab.corner = (left as i32, top as i32);
    lab.size = Some(Size { width: width as u32, height: height as u32 });
    Rect::from_min_size(pos2(left, top) / scale, vec2(width, height) / scale)
}

fn caption(ui: &Ui, at: Pos2, anchor: Align2, text: &str, width: f32) -> Rect {
    colored_caption(ui, at, anchor, text, width, Color32::WHITE)
}

fn colored_caption(
    ui: &Ui,
    at: Pos2,
    anchor: Align2,
    text: &str,
    width: f32,
    color: Color32,
) -> Rect {
    let galley =
        ui.painter().layout(text.to_owned(), FontId::proportional(14.0), color, width - 24.0);
    let place = anchor.anchor_size(at, galley.size());
    ui.painter().rect_filled(place.expand(4.0), 3.0, Color32::from_black_alpha(190));
    ui.painter().galley(place.min, galley, color);
    place
}

fn quarter_labels(lab: &Lab, ui: &Ui, picture: Rect) {
    let quarters = lab.step().quarters().filter(|_| !lab.choices.reference);
    for (label, center) in
        quarters.iter().flat_map(|quarters| quarters.labels.iter().zip(Quarters::CENTERS))
    {
        let bottom = vec2(center.x as f32, 0.5 - center.y as f32) * 0.5 * picture.size();
        let at = picture.center() + bottom - vec2(0.0, 8.0);
        caption(ui, at, Align2::CENTER_BOTTOM, &message::authored(label), 0.5 * picture.width());
    }
}

fn comparison(lab: &mut Lab, ui: &mut Ui, picture: Rect) {
    let Some(right) = lab.choices.compare else { return };
    let (left, right, inner) =
        (compare::label(lab, lab.choices.left()), compare::label(lab, right), picture.shrink(10.0));
    if let Some(gain) = lab.choices.difference {
        let formula = format!("|{left} − {right}| × {gain}");
        caption(ui, inner.left_top(), Align2::LEFT_TOP, &formula, picture.width());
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
    let knob = pos2(x(lab.divider), inner.bottom() - 14.0);
    ui.painter().circle(knob, 7.0, ACCENT, Stroke::new(1.0, Color32::BLACK));
    caption(ui, inner.left_top(), Align2::LEFT_TOP, &left, picture.width());
    caption(ui, inner.right_top(), Align2::RIGHT_TOP, &right, picture.width());
}

fn legend(lab: &mut Lab, ui: &mut Ui, picture: Rect) {
    let legend = match &lab.pictures.legend {
        Some(Ok(legend)) => legend.clone(),
        Some(Err(error)) => error.0.iter().map(|fault| fault.message.to_string()).collect(),
        None => return,
    };
    let text = text(message::PaintLegend { legend });
    let corner = picture.shrink(10.0).left_bottom();
    let place = caption(ui, corner, Align2::LEFT_BOTTOM, &text, picture.width());
    if ui.interact(place, ui.scope_id().with("legend"), Sense::CLICK).clicked() {
        lab.choices.painted = None;
    }
}
