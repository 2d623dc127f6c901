//! The panel, one file a tab. It has its own strip of the window, so it never hides the picture.
//!
//! A control for a light, a material or the fog goes in [`state`], built from those of [`controls`].
//! [`reads`] decides whether it is shown, from what the current shader reads.

mod compare;
mod controls;
mod drag;
mod exercise;
mod figure;
mod handles;
mod listing;
pub(super) mod messages;
mod probe;
mod reads;
mod save;
mod state;
mod steps;
mod uniforms;
mod viewport;

use egui::scroll_area::{DragScroll, ScrollSource};
use egui::{Color32, FontId, RichText, TextStyle, Ui};

use super::Lab;
use crate::base::message::{self, Message, text};
use crate::base::platform::IS_BROWSER;
use crate::course::session::SessionKind;

/// In points.
const WIDTH: f32 = 330.0;
/// The most of a small window that the panel takes.
const SHARE: f32 = 0.5;
/// The Probe tab is wider, so that a line of 80 characters fits in its listing.
const PROBE_WIDTH: f32 = 570.0;
const PROBE_SHARE: f32 = 0.6;
/// The most of the window that the student can drag the panel to.
const DRAGGED_SHARE: f32 = 0.75;

/// In a browser, the panel is below the picture if the width is less than this many heights.
const LEAST_SHAPE_FOR_BOTH: f32 = 1.4;
/// The height of a picture that has the panel below it, over its width.
const PICTURE_SHAPE: f32 = 0.625;
/// The least of the page's height that a panel below the picture takes.
const SHARE_BELOW: f32 = 0.45;

/// How many letters the tabs' names may have together, at the usual spacing.
const ROOMY_TAB_LETTERS: usize = 27;

pub(crate) const BACKGROUND: glam::Vec4 = glam::Vec4::new(0.12, 0.125, 0.153, 1.0);
const ACCENT: Color32 = Color32::from_rgb(255, 196, 100);
const QUIET: Color32 = Color32::from_gray(150);
const ALARM: Color32 = Color32::from_rgb(255, 125, 115);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Tab {
    #[default]
    Steps,
    State,
    Compare,
    Probe,
    Save,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Visibility {
    #[default]
    Shown,
    Hidden,
    /// Hidden, and no key or click opens it. This is for a page that holds the picture alone.
    Locked,
}

#[derive(Default)]
pub(crate) struct Panel {
    pub visibility: Visibility,
    /// The width that the student has dragged the panel to. egui would forget it in a small window.
    dragged_width: Option<f32>,
    /// The same, for when the panel shows the probe's listing.
    dragged_listing_width: Option<f32>,
    tab: Tab,
    state: state::Selection,
    probe: probe::Settings,
    hints_shown: usize,
    save: save::Forms,
    /// The window as it was when last laid out.
    screen: Option<egui::Rect>,
}

impl Panel {
    pub fn is_shown(&self) -> bool {
        self.visibility == Visibility::Shown
    }

    fn is_locked(&self) -> bool {
        self.visibility == Visibility::Locked
    }

    pub fn set_shown(&mut self, is_shown: bool) {
        if !self.is_locked() {
            self.visibility = if is_shown { Visibility::Shown } else { Visibility::Hidden };
        }
    }

    pub fn toggle(&mut self) {
        self.set_shown(!self.is_shown());
    }

    /// Another lesson may do its work in the other stage.
    pub(super) fn reset_probe(&mut self) {
        (self.probe.held, self.probe.corner) = (None, None);
    }

    pub(super) fn is_probing(&self) -> bool {
        self.is_shown() && self.tab == Tab::Probe
    }

    /// Takes note of the window's size, and says whether it is that of the last call.
    pub(super) fn keeps_layout(&mut self, screen: Option<egui::Rect>) -> bool {
        std::mem::replace(&mut self.screen, screen) == screen
    }
}

/// An egui context in the panel's style.
pub(crate) fn context() -> egui::Context {
    let context = egui::Context::default();
    context.set_theme(egui::Theme::Dark);
    context.all_styles_mut(|style| {
        // Nothing moves by itself, so that an idle window has nothing to draw.
        style.animation_time = 0.0;
        style.visuals.text_cursor.blink = false;
        style.spacing.scroll = egui::style::ScrollStyle::solid();
        style.spacing.item_spacing = egui::vec2(6.0, 4.0);
        style.interaction.selectable_labels = false;
        // The window is cleared to the panel's colour, which is quicker than blending it on.
        style.visuals.panel_fill = Color32::TRANSPARENT;
        // Each glyph is then rasterized once, not at four offsets: sharper, and quicker to start.
        style.visuals.text_options.subpixel_binning = false;
        style.visuals.widgets.noninteractive.fg_stroke.color = Color32::from_gray(215);
        style.visuals.widgets.inactive.fg_stroke.color = Color32::from_gray(215);
        style.visuals.selection.bg_fill = Color32::from_rgb(105, 75, 30);
        style.visuals.selection.stroke.color = Color32::WHITE;
        style.text_styles.extend([
            (TextStyle::Heading, FontId::proportional(17.0)),
            (TextStyle::Body, FontId::proportional(14.0)),
            (TextStyle::Button, FontId::proportional(14.0)),
            (TextStyle::Monospace, FontId::monospace(11.0)),
        ]);
    });
    context
}

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let before =
        lab.scene_loader.world().map(|world| (lab.scene_loader.loads, world.scene.clone()));
    let room = ui.available_size();
    if lab.panel.is_shown() {
        if IS_BROWSER && room.x < LEAST_SHAPE_FOR_BOTH * room.y {
            below_picture(lab, ui);
        } else {
            beside_picture(lab, ui);
        }
    }
    egui::CentralPanel::no_frame().show(ui, |ui| viewport::show(lab, ui));
    // An edit that OpenGL would refuse, such as a direction dragged to zero, is undone.
    if let Some((loads, before)) = before
        && loads == lab.scene_loader.loads
        && let Some(scene) = lab.scene_loader.scene_mut()
        && *scene != before
        && scene.check().is_err()
    {
        *scene = before;
    }
}

/// Gives the picture the place that it will have beside the panel.
#[cfg(not(target_family = "wasm"))]
pub(super) fn place_first_picture(lab: &mut Lab, window: crate::gpu::Size, scale: f32) {
    let corner = egui::pos2(window.width as f32, window.height as f32) / scale;
    let left = width_beside_picture(lab, corner.x);
    viewport::place_picture(lab, egui::Rect::from_min_max(egui::pos2(left, 0.0), corner), scale);
}

fn has_listing(lab: &Lab) -> bool {
    lab.panel.is_probing() && lab.probed.is_some()
}

fn width_beside_picture(lab: &Lab, window_width: f32) -> f32 {
    let (dragged, usual, share) = if has_listing(lab) {
        (lab.panel.dragged_listing_width, PROBE_WIDTH, PROBE_SHARE)
    } else {
        (lab.panel.dragged_width, WIDTH, SHARE)
    };
    let width = match dragged {
        Some(dragged) => dragged.min(DRAGGED_SHARE * window_width),
        None => usual.min(share * window_width),
    };
    width.round()
}

fn beside_picture(lab: &mut Lab, ui: &mut Ui) {
    let width = width_beside_picture(lab, ui.available_width());
    let strip = egui::Panel::left("panel").resizable(false).exact_size(width);
    let edge = strip.show(ui, |ui| tabs(lab, ui)).response.rect;
    let grip = egui::Rect::from_x_y_ranges(edge.right() - 6.0..=edge.right(), edge.y_range());
    let grip = ui.interact(grip, ui.scope_id().with("edge"), egui::Sense::DRAG);
    if let Some(pointer) =
        grip.on_hover_cursor(egui::CursorIcon::ResizeHorizontal).interact_pointer_pos()
    {
        let width = Some(pointer.x.max(0.5 * WIDTH));
        if has_listing(lab) {
            lab.panel.dragged_listing_width = width;
        } else {
            lab.panel.dragged_width = width;
        }
    }
}

fn below_picture(lab: &mut Lab, ui: &mut Ui) {
    let room = ui.available_size();
    let height = (room.y - PICTURE_SHAPE * room.x).max(SHARE_BELOW * room.y).round();
    egui::Panel::bottom("panel below")
        .resizable(false)
        .exact_size(height)
        .show(ui, |ui| tabs(lab, ui));
}

fn tabs(lab: &mut Lab, ui: &mut Ui) {
    ui.add_space(6.0);
    ui.horizontal_wrapped(|ui| {
        let is_exercise = matches!(lab.session.kind, SessionKind::Exercise(_));
        let tabs: [(Tab, Message); 5] = [
            (
                Tab::Steps,
                if is_exercise { message::TabTask.into() } else { message::TabSteps.into() },
            ),
            (Tab::State, message::TabState.into()),
            (Tab::Compare, message::TabCompare.into()),
            (Tab::Probe, message::TabProbe.into()),
            (Tab::Save, message::TabSave.into()),
        ];
        let tabs = tabs.map(|(tab, name)| (tab, text(name)));
        // Longer names stand closer together, so that they still share one row.
        if tabs.iter().map(|(_, name)| name.chars().count()).sum::<usize>() > ROOMY_TAB_LETTERS {
            ui.spacing_mut().item_spacing.x = 2.0;
            ui.spacing_mut().button_padding.x = 5.0;
        }
        for (tab, name) in tabs {
            ui.selectable_value(&mut lab.panel.tab, tab, name);
        }
    });
    ui.separator();
    let tab = lab.panel.tab;
    // A page hands a finger over as a mouse, so egui never learns that there is a touch screen.
    let drag = if IS_BROWSER { DragScroll::Always } else { DragScroll::OnTouch };
    let area = egui::ScrollArea::vertical()
        .scroll_source(ScrollSource { drag, ..ScrollSource::default() });
    area.id_salt(tab as u8).auto_shrink(false).show(ui, |ui| match tab {
        Tab::Steps => steps::show(lab, ui),
        Tab::State => state::show(lab, ui),
        Tab::Compare => compare::show(lab, ui),
        Tab::Probe => probe::show(lab, ui),
        Tab::Save => save::show(lab, ui),
    });
}

fn code(text: impl Into<String>, color: Color32) -> RichText {
    RichText::new(text).monospace().color(color)
}

fn quiet(text: impl Into<String>) -> RichText {
    RichText::new(text).color(QUIET)
}

fn section(ui: &mut Ui, title: &str) {
    ui.add_space(8.0);
    ui.label(RichText::new(title).strong());
}

/// Up to three decimals, with no zeros at the end. A very small or large number gets an exponent.
fn number(value: f64) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        size if size.is_finite() && !(1e-3..1e7).contains(&size) => format!("{value:.1e}"),
        _ => format!("{value:.3}").trim_end_matches('0').trim_end_matches('.').to_owned(),
    }
}

fn numbers(values: impl IntoIterator<Item = impl Into<f64>>) -> String {
    values.into_iter().map(|value| number(value.into())).collect::<Vec<_>>().join(", ")
}
