//! Errors and warnings, as the window shows them.

use egui::{Color32, Rect, RichText, Ui};

use super::{ACCENT, ALARM, Lab, QUIET, code, quiet};
use crate::base::error::{Diagnostic, Error, FINDINGS_PAGE, Severity};
use crate::base::message::{self, text};
use crate::lab::Request;

pub(super) fn show(ui: &mut Ui, message: &Diagnostic) {
    let color = match message.severity {
        Severity::Error => ALARM,
        Severity::Warning => ACCENT,
        Severity::Note => QUIET,
    };
    ui.label(RichText::new(message.message.to_string()).color(color));
    let mut last_file = None;
    for (file, place) in message.places() {
        if last_file != Some(file) {
            ui.horizontal_wrapped(|ui| {
                ui.label(code(format!("{}:{}", file.display(), place.line), QUIET));
                // The link stands near the top, since the banner may have no room for the rest.
                if let Some(finding) = message.code().filter(|_| last_file.is_none()) {
                    link(ui, finding);
                }
            });
            last_file = Some(file);
        }
        ui.label(code(format!("{:>4} | {:.200}", place.line, place.text.trim()), Color32::WHITE));
    }
    if let (Some(file), None) = (&message.file, &message.place) {
        ui.label(code(file.display().to_string(), QUIET));
    }
    if let Some(help) = &message.help {
        ui.label(quiet(help.to_string()));
    }
}

fn link(ui: &mut Ui, code: &'static str) {
    if ui.link(text(message::ReadFinding { code })).clicked() {
        ui.data_mut(|data| data.insert_temp(clicked_finding(), code));
    }
}

/// Where [`link`] leaves the code of a finding whose link was clicked.
fn clicked_finding() -> egui::Id {
    egui::Id::unique("clicked finding")
}

/// The section of the book that a click on a finding has asked for.
pub(in crate::lab) fn take_request(egui: &egui::Context) -> Option<Request> {
    let code: &str = egui.data_mut(|data| data.remove_temp(clicked_finding()))?;
    Some(Request::Read { lesson: FINDINGS_PAGE.to_owned(), step: code.to_owned() })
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
