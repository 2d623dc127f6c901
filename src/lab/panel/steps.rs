//! The Steps tab: what to look for, and which files to open.

use std::path::Path;

use egui::{RichText, Ui};

use super::{ACCENT, Lab, code, messages, quiet, section};

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    ui.label(RichText::new(&lab.session.title).heading().strong());
    ui.add_space(4.0);
    let mut chosen = None;
    ui.with_layout(egui::Layout::top_down_justified(egui::Align::LEFT), |ui| {
        for (index, step) in lab.session.steps.iter().enumerate() {
            let button = ui.selectable_label(
                index == lab.choices.step,
                format!("{}   {}", index + 1, step.name),
            );
            if button.on_hover_text(&step.look_for).clicked() {
                chosen = Some(index);
            }
        }
    });
    chosen.inspect(|&index| lab.go_to_step(index));

    let step = lab.step();
    section(ui, "Look for");
    ui.label(&step.look_for);
    section(ui, "Edit and save");
    let shaders = if lab.choices.reference { &step.legacy } else { &step.shaders };
    for (file, stage) in [(&shaders.vertex, "vertex"), (&shaders.fragment, "fragment")] {
        match file {
            Some(file) => path(ui, file),
            None => drop(ui.label(quiet(format!("The {stage} stage is the fixed pipeline's.")))),
        }
    }
    lab.scene_loader.overrides().files().for_each(|file| path(ui, file));
    let chapter = lab.session.lesson.as_ref().map(|lesson| lab.session.course.chapter(lesson));
    if let Some(chapter) = &chapter.filter(|file| file.is_file()) {
        section(ui, "Read");
        path(ui, chapter);
    }
    for message in lab.messages().filter(|message| !message.is_error()) {
        ui.add_space(8.0);
        messages::show(ui, message);
    }
    section(ui, "Keys");
    ui.label(quiet(
        "Click a pixel to probe it. Drag to orbit, scroll to zoom.\n\
         W/S, A/D, E/C move; arrows and Q/Z turn.\nH hides this panel, R resets, Esc quits.",
    ));
}

fn path(ui: &mut Ui, file: &Path) {
    ui.label(code(file.display().to_string(), ACCENT));
}
