//! Errors and warnings, as the window shows them.

use egui::{Color32, Rect, RichText, Ui};

use super::{ACCENT, ALARM, Lab, QUIET, code, quiet};
use crate::base::error::{Diagnostic, Error, Severity};

pub(super) fn show(ui: &mut Ui, message: &Diagnostic) {
    let color = match message.severity {
        Severity::Error => ALARM,
        Severity::Warning => ACCENT,
        Severity::Note => QUIET,
    };
    ui.label(RichText::new(message.message.to_string()).color(color));
    match (&message.file, &message.place) {
        (Some(file), Some(place)) => {
            ui.label(code(format!("{}:{}", file.display(), place.line), QUIET));
            ui.label(code(
                format!("{:>4} | {:.200}", place.line, place.text.trim()),
                Color32::WHITE,
            ));
        }
        (Some(file), None) => drop(ui.label(code(file.display().to_string(), QUIET))),
        (None, _) => {}
    }
    if let Some(help) = &message.help {
        ui.label(quiet(help.to_string()));
    }
}

pub(super) fn show_error(ui: &mut Ui, error: &Error) {
    error.0.iter().for_each(|message| show(ui, message));
}

/// The errors, or else the warnings, along the bottom of the picture. So they show on every tab.
pub(super) fn banner(lab: &Lab, ui: &mut Ui, area: Rect) {
    let of = |severity| {
        lab.messages().filter(|message| message.severity == severity).collect::<Vec<_>>()
    };
    let errors = of(Severity::Error);
    // `share` is the most of the picture's height that the banner may cover.
    let (shown, [red, green, blue], share) = if errors.is_empty() {
        (of(Severity::Warning), [44, 34, 14], 0.22)
    } else {
        (errors, [48, 18, 20], 0.35)
    };
    if shown.is_empty() {
        return;
    }
    const MARGIN: f32 = 8.0;
    let frame = egui::Frame::new()
        .fill(Color32::from_rgba_unmultiplied(red, green, blue, 240))
        .inner_margin(MARGIN);
    let banner = egui::Area::new(egui::Id::unique("errors"))
        .pivot(egui::Align2::LEFT_BOTTOM)
        .fixed_pos(area.left_bottom());
    banner.fade_in(false).show(ui.ctx(), |ui| {
        frame.show(ui, |ui| {
            ui.set_width((area.width() - 2.0 * MARGIN).max(1.0));
            let height = share * area.height();
            let list = egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height);
            list.show(ui, |ui| shown.iter().for_each(|message| show(ui, message)));
        });
    });
}
