//! The Probe tab: why one pixel has its colour.

use egui::{Color32, RichText, Ui};

use super::{Lab, code, compare, listing, messages, numbers, quiet};
use crate::base::message::{self, text};
use crate::lab::Side;
use crate::lab::figure::{Figure, ShadowLookUp};
use crate::render::probe::Probe;

#[derive(Default)]
pub(super) struct Settings {
    /// The triangle's corner whose variables are shown, or `None` for the fragment's.
    pub corner: Option<usize>,
    /// A figure that stays as it is while the camera moves.
    pub held: Option<Figure>,
    hides_uniforms: bool,
}

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let side = lab.choices.probed_side();
    let Side::Core(index) = side else {
        ui.label(text(message::ProbeNeedsCore));
        return;
    };
    let probe = match lab.pictures.probe() {
        Some(Ok(probe)) => probe,
        Some(Err(error)) => return messages::show_error(ui, error),
        None => {
            ui.label(text(message::ProbeHowTo));
            return;
        }
    };
    let side_name = lab.choices.compare.map(|_| compare::label(lab, side));
    let (step, settings) = (&lab.session.steps[index], &mut lab.panel.probe);
    heading(ui, probe, side_name);
    if step.hides_source {
        ui.label(quiet(text(message::ProbeTarget)));
    }
    if probe.vertices.is_empty() {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        ui.selectable_value(&mut settings.corner, None, text(message::ProbeFragment));
        for corner in 0..probe.vertices.len() {
            let name = text(message::ProbeVertex { number: corner + 1 });
            ui.selectable_value(&mut settings.corner, Some(corner), name);
        }
    });
    ui.horizontal_wrapped(|ui| {
        let mut shown = !settings.hides_uniforms;
        ui.checkbox(
            &mut shown,
            RichText::new(text(message::ProbeUniforms)).color(listing::UNIFORM),
        );
        settings.hides_uniforms = !shown;
        let mut held = settings.held.is_some();
        let hold = ui.checkbox(&mut held, text(message::ProbeHold));
        if hold.on_hover_text(text(message::ProbeHoldTip)).changed() {
            settings.held = if held { lab.pictures.figure().cloned() } else { None };
        }
        ui.label(quiet(text(message::ProbePaintTip)));
    });
    let corner = settings.corner.and_then(|corner| probe.vertices.get(corner));
    let Some(trace) = corner.or(probe.fragment.as_ref()) else { return };
    if let Some(shadow) = lab.pictures.figure().and_then(|figure| figure.shadow.as_ref()) {
        ui.label(describe(shadow));
    }
    if trace.discarded {
        ui.label(text(message::ProbeDiscarded));
    }
    if trace.cut_short {
        ui.label(text(message::ProbeCutShort));
    }
    let shown = trace.values.iter().filter(|value| !(value.is_uniform && settings.hides_uniforms));
    listing::show(ui, &trace.file, shown, &mut lab.choices.painted);
}

/// `step` is named where the picture shows two.
fn heading(ui: &mut Ui, probe: &Probe, step: Option<String>) {
    ui.horizontal_wrapped(|ui| {
        if let Some(step) = step {
            ui.strong(format!("{step}:"));
        }
        if let Some((x, y)) = probe.pixel {
            ui.strong(text(message::ProbePixel { x, y }));
        }
        if let Some(color) = probe.color {
            let [r, g, b, _] = color.map(|channel| (channel * 255.0).round() as u8);
            egui::color_picker::show_color(ui, Color32::from_rgb(r, g, b), egui::vec2(22.0, 14.0));
            ui.label(code(numbers(color), Color32::WHITE));
        }
        if probe.is_hidden {
            ui.label(quiet(text(message::ProbeHidden)));
        } else if probe.color.is_none() {
            ui.label(quiet(text(message::ProbeBackground)));
        }
    });
}

fn describe(shadow: &ShadowLookUp) -> String {
    let [column, row] = shadow.texel;
    let [stored, own] = [shadow.stored_depth, shadow.own_depth].map(|depth| format!("{depth:.5}"));
    if shadow.own_depth > shadow.stored_depth {
        text(message::ProbeInShadow { column, row, stored, own })
    } else {
        text(message::ProbeNotInShadow { column, row, stored, own })
    }
}
