//! An exercise's part of the first tab: the verdict, the task and the hints.

use egui::{Color32, RichText, Ui};

use super::{ACCENT, Lab, messages, quiet, section};
use crate::base::message::{self, authored, text};
use crate::course::exercise::Verdict;
use crate::course::session::SessionKind;

const SOLVED: Color32 = Color32::from_rgb(120, 225, 140);

/// The verdict in a few words and its colour, if the window shows an exercise that is being solved.
pub(super) fn short_verdict(lab: &Lab) -> Option<(String, Color32)> {
    let is_handout = lab.session.attempt()?.exercise.is_handout();
    Some(match &lab.checker.verdict {
        None => (text(message::VerdictChecking), Color32::GRAY),
        Some(Ok(Verdict::Solved)) if is_handout => (text(message::VerdictProvisional), SOLVED),
        Some(Ok(Verdict::Solved)) => (text(message::VerdictSolved), SOLVED),
        Some(_) => (text(message::VerdictNotYet), ACCENT),
    })
}

/// Joins a comment's lines, so that the panel can wrap them. An indented line stays on its own.
fn unwrapped(comment: &str) -> String {
    let (mut text, mut last_stands_alone) = (String::new(), true);
    for line in comment.lines() {
        let stands_alone = line.is_empty() || line.starts_with(' ');
        text.push(if stands_alone || last_stands_alone { '\n' } else { ' ' });
        text += line.trim();
        last_stands_alone = stands_alone;
    }
    text.trim_start().to_owned()
}

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let SessionKind::Exercise(open) = &lab.session.kind else { return };
    let exercise = &open.exercise;
    ui.label(RichText::new(authored(&exercise.title)).strong());
    ui.label(unwrapped(&authored(&lab.session.task)));

    let mut scene_to_show = open.scene;
    if let Some((verdict, color)) = short_verdict(lab) {
        ui.add_space(8.0);
        ui.label(RichText::new(verdict).strong().color(color));
    }
    match &lab.checker.verdict {
        Some(Ok(Verdict::Differs(mismatch))) => {
            ui.label(text(mismatch.summary()));
            for observation in mismatch.observations() {
                ui.label(quiet(text(observation)));
            }
            // Those about the lighting are under the picture already.
            let others = mismatch.findings.iter().filter(|finding| !lab.shows(finding));
            others.for_each(|finding| messages::show(ui, finding));
            let (scene, index) = (mismatch.scene, mismatch.scene - 1);
            if open.scene.unwrap_or(0) != index
                && ui.button(text(message::ShowScene { scene })).clicked()
            {
                scene_to_show = Some(index);
            }
        }
        Some(Ok(Verdict::Refused(error)) | Err(error)) => {
            // A compile error is under the picture already.
            let others = error.0.iter().filter(|fault| !lab.shows(fault));
            others.for_each(|fault| messages::show(ui, fault));
        }
        Some(Ok(Verdict::Solved)) | None => {}
    }
    if open.scene.is_some() && ui.button(text(message::ShowOwnScene)).clicked() {
        scene_to_show = None;
    }

    if !exercise.hints.is_empty() {
        section(ui, &text(message::HintsHeading));
    }
    for (number, hint) in (1..=lab.panel.hints_shown).zip(&exercise.hints) {
        ui.label(format!("{number}. {}", authored(hint)));
    }
    let (number, count) = (lab.panel.hints_shown + 1, exercise.hints.len());
    if number <= count && ui.button(text(message::ShowHint { number, count })).clicked() {
        lab.panel.hints_shown = number;
    }
    if scene_to_show != open.scene {
        lab.show_exercise_scene(scene_to_show);
    }
}
