//! The Compare tab: what is drawn right of the divider, and how far it is from the left.

use egui::Ui;

use super::{Lab, messages, quiet, section};
use crate::lab::Side;
use crate::tolerance::TOLERANCE;

const DEFAULT_GAIN: u8 = 16;

pub(super) fn label(lab: &Lab, side: Side) -> String {
    match side {
        Side::Core(index) => lab.session.steps[index].name.clone(),
        Side::Twin if lab.step().legacy.paths().next().is_some() => "legacy shaders".to_owned(),
        Side::Twin | Side::Fixed => "fixed pipeline".to_owned(),
    }
}

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let mut chosen = lab.choices.compare;
    ui.radio_value(&mut chosen, None, "Nothing");

    section(ui, "The driver's own legacy OpenGL");
    match lab.pictures.legacy() {
        Ok(_) => {
            if !lab.choices.reference && lab.step().legacy.paths().next().is_some() {
                ui.radio_value(&mut chosen, Some(Side::Twin), "with this step's legacy shaders");
            } else if chosen == Some(Side::Twin) {
                chosen = Some(Side::Fixed);
            }
            ui.radio_value(&mut chosen, Some(Side::Fixed), "with no shader: the fixed pipeline");
        }
        Err(error) => error.0.iter().for_each(|message| messages::show(ui, message)),
    }

    let others: Vec<usize> = (0..lab.session.steps.len())
        .filter(|&index| lab.choices.reference || index != lab.choices.step)
        .collect();
    if !others.is_empty() {
        section(ui, "A step, in this scene");
    }
    for index in others {
        ui.radio_value(&mut chosen, Some(Side::Core(index)), &lab.session.steps[index].name);
    }
    lab.choices.compare = chosen;

    let Some(difference) = &lab.pictures.difference else { return };
    section(ui, "Difference");
    ui.label(format!("Largest {}/255, mean {:.3}/255", difference.largest, difference.mean));
    // Rounded down, so that 100 % means every pixel.
    ui.label(quiet(format!(
        "{:.2} % of the objects' pixels are within {TOLERANCE}/255",
        (difference.close * 1e4).floor() / 100.0
    )));
    let (mut shown, mut gain) =
        (lab.choices.difference.is_some(), lab.choices.difference.unwrap_or(DEFAULT_GAIN));
    ui.checkbox(&mut shown, "Show the difference");
    if shown {
        ui.add(egui::Slider::new(&mut gain, 1..=u8::MAX).logarithmic(true).text("times"));
    }
    lab.choices.difference = shown.then_some(gain);
}
