//! The Compare tab: what is drawn right of the divider, and how far it is from the left.

use egui::Ui;

use super::{Lab, messages, quiet, section};
use crate::base::message::{self, text};
use crate::base::tolerance::TOLERANCE;
use crate::course::session::SessionKind;
use crate::lab::Side;

const DEFAULT_GAIN: u8 = 16;

pub(super) fn label(lab: &Lab, side: Side) -> String {
    match side {
        Side::Core(index) if matches!(lab.session.kind, SessionKind::Exercise(_)) => {
            let is_target = lab.session.steps[index].hides_source;
            if is_target { text(message::SideTarget) } else { text(message::SideYours) }
        }
        Side::Core(index) => lab.session.steps[index].name.clone(),
        Side::Twin if lab.step().has_legacy_shaders() => text(message::SideLegacy),
        Side::Twin | Side::Fixed => text(message::SideFixed),
    }
}

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let mut chosen = lab.choices.compare;
    ui.radio_value(&mut chosen, None, text(message::CompareNothing));

    section(ui, &text(message::CompareLegacyHeading));
    match lab.pictures.legacy() {
        Ok(_) => {
            if !lab.choices.reference && lab.step().has_legacy_shaders() {
                ui.radio_value(&mut chosen, Some(Side::Twin), text(message::CompareTwin));
            } else if chosen == Some(Side::Twin) {
                chosen = Some(Side::Fixed);
            }
            ui.radio_value(&mut chosen, Some(Side::Fixed), text(message::CompareFixed));
        }
        Err(error) => messages::show_error(ui, &error),
    }

    let others: Vec<usize> = (0..lab.session.steps.len())
        .filter(|&index| lab.choices.reference || index != lab.choices.step)
        .collect();
    if !others.is_empty() {
        section(ui, &text(message::CompareStepHeading));
    }
    for index in others {
        ui.radio_value(&mut chosen, Some(Side::Core(index)), label(lab, Side::Core(index)));
    }
    lab.choices.compare = chosen;

    let Some(difference) = &lab.pictures.difference else { return };
    section(ui, &text(message::CompareDifferenceHeading));
    let (largest, mean) = (difference.largest, format!("{:.3}", difference.mean));
    ui.label(text(message::CompareFigures { largest, mean }));
    // Rounded down, so that 100 % means every pixel.
    let percent = format!("{:.2}", (difference.close * 1e4).floor() / 100.0);
    ui.label(quiet(text(message::CompareAgreement { percent, tolerance: TOLERANCE })));
    let (mut shown, mut gain) =
        (lab.choices.difference.is_some(), lab.choices.difference.unwrap_or(DEFAULT_GAIN));
    ui.checkbox(&mut shown, text(message::CompareShowDifference));
    if shown {
        let slider = egui::Slider::new(&mut gain, 1..=u8::MAX).logarithmic(true);
        ui.add(slider.text(text(message::CompareGain)));
    }
    lab.choices.difference = shown.then_some(gain);
}
