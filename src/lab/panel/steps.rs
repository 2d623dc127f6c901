//! The Steps tab: what to look for, and which files to open.

use std::path::Path;

use egui::{RichText, Ui};

use super::{ACCENT, Lab, code, exercise, messages, quiet, section};
use crate::base::error::{Diagnostic, Severity};
use crate::base::files::is_built_in;
use crate::base::message::{self, Language, Message, text};
use crate::base::platform::IS_BROWSER;
use crate::course::session::{Direction, SessionKind};
use crate::lab::Request;

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    languages(ui);
    ui.label(RichText::new(lab.session.title.to_string()).heading().strong());
    ui.add_space(4.0);
    if matches!(lab.session.kind, SessionKind::Exercise(_)) {
        exercise::show(lab, ui);
    } else {
        steps(lab, ui);
        section(ui, &text(message::LookFor));
        ui.label(lab.step().look_for.to_string());
    }
    if lab.session.lesson.is_some() && ui.button(text(message::ReadChapter)).clicked() {
        lab.open_chapter();
    }
    notes(lab, ui, |note| note.finding.is_some());
    // A page has its own editor, with a tab for each file.
    if !IS_BROWSER {
        files(lab, ui);
    }
    notes(lab, ui, |note| note.finding.is_none());
    if matches!(lab.session.kind, SessionKind::Lesson) {
        other_lessons(lab, ui);
    }
    section(ui, &text(message::KeysHeading));
    let keys =
        if IS_BROWSER { text(message::KeysSummaryInBrowser) } else { text(message::KeysSummary) };
    ui.label(quiet(keys));
}

fn notes(lab: &Lab, ui: &mut Ui, is_wanted: fn(&Diagnostic) -> bool) {
    for note in lab.messages().filter(|note| note.severity == Severity::Note && is_wanted(note)) {
        ui.add_space(8.0);
        messages::show(ui, note);
    }
}

/// Each language is named in its own words, so that a student who reads no other finds it.
fn languages(ui: &mut Ui) {
    ui.horizontal_wrapped(|ui| {
        for language in Language::all() {
            let name = Message::from(message::BookLanguageName).in_language(language);
            let name = RichText::new(name).size(11.0);
            if ui.selectable_label(language == Language::current(), name).clicked() {
                language.make_current();
            }
        }
    });
}

fn steps(lab: &mut Lab, ui: &mut Ui) {
    let mut chosen = None;
    ui.with_layout(egui::Layout::top_down_justified(egui::Align::LEFT), |ui| {
        for (index, step) in lab.session.steps.iter().enumerate() {
            let name = format!("{}   {}", index + 1, step.name);
            let row = ui.selectable_label(index == lab.choices.step, name);
            if row.on_hover_text(step.look_for.to_string()).clicked() {
                chosen = Some(index);
            }
        }
    });
    if let Some(index) = chosen {
        lab.go_to_step(index);
    }
}

fn files(lab: &mut Lab, ui: &mut Ui) {
    section(ui, &text(message::EditAndSave));
    let step = lab.own_step().clone();
    let shaders = if lab.choices.reference { &step.legacy } else { &step.shaders };
    let stages: [(_, Message); 2] = [
        (&shaders.vertex, message::VertexStageIsFixed.into()),
        (&shaders.fragment, message::FragmentStageIsFixed.into()),
    ];
    for (file, if_absent) in stages.into_iter().filter(|_| !step.hides_source) {
        match file {
            Some(file) => file_row(lab, ui, file),
            None => drop(ui.label(quiet(text(if_absent)))),
        }
    }
    let overrides = lab.scene_loader.overrides().clone();
    if let Some(scene) = step.scene.file().filter(|_| overrides.file.is_none()) {
        file_row(lab, ui, scene);
    }
    for file in overrides.files() {
        ui.label(code(file.display().to_string(), ACCENT));
    }
}

fn file_row(lab: &mut Lab, ui: &mut Ui, file: &Path) {
    ui.label(code(file.display().to_string(), ACCENT));
    if is_built_in(file) {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        if ui.small_button(text(message::EditFile)).clicked() {
            lab.requests.push(Request::Edit(file.to_owned()));
        }
        let restore = ui.small_button(text(message::RestoreFile));
        if restore.on_hover_text(text(message::RestoreTip)).clicked() {
            lab.restore(file);
        }
    });
}

fn other_lessons(lab: &mut Lab, ui: &mut Ui) {
    ui.add_space(8.0);
    ui.horizontal_wrapped(|ui| {
        let buttons = [
            (Direction::Previous, text(message::PreviousLesson)),
            (Direction::Next, text(message::NextLesson)),
        ];
        for (direction, label) in buttons {
            let has_lesson = lab.other_lessons.contains(&direction);
            if ui.add_enabled(has_lesson, egui::Button::new(label)).clicked() {
                lab.go_to_lesson(direction);
            }
        }
    });
}
