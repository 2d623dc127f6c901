//! The Save tab: the scene as a file, and the picture as a PNG.

use std::path::Path;

use egui::{RichText, Ui};

use super::{ACCENT, Lab, messages, quiet, section};
use crate::base::error::{Error, Result};
use crate::base::message::{self, text};
use crate::base::output;
use crate::base::platform::IS_BROWSER;
use crate::lab::Request;
use crate::scene;

#[derive(Default)]
pub(super) struct Forms {
    scene: Form,
    screenshot: Form,
}

#[derive(Default)]
struct Form {
    /// Empty until the student types one.
    name: String,
    status: Status,
}

#[derive(Default)]
enum Status {
    #[default]
    Idle,
    /// A file of this name exists, and the student has yet to say whether to replace it.
    Asking(String),
    Done(Result<String>),
}

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let stem = format!("{}-{}", lab.session.name, lab.step().name);
    let mut forms = std::mem::take(&mut lab.panel.save);
    section(ui, &text(message::SaveSceneHeading));
    let about = if IS_BROWSER {
        text(message::SaveSceneAboutInBrowser)
    } else {
        text(message::SaveSceneAbout)
    };
    ui.label(quiet(about));
    forms.scene.show(ui, &stem, "toml", |path| {
        output::replace(path, scene_text(lab, path)?.as_bytes())?;
        lab.requests.push(Request::Deliver(path.to_owned()));
        Ok(())
    });
    section(ui, &text(message::SaveScreenshotHeading));
    ui.label(quiet(text(message::SaveScreenshotAbout)));
    forms.screenshot.show(ui, &stem, "png", |path| {
        let picture = lab.plain_picture().unwrap_or_else(|| Err(nothing_yet()))?;
        output::write_png(path, &picture)?;
        lab.requests.push(Request::Deliver(path.to_owned()));
        Ok(())
    });
    lab.panel.save = forms;
}

fn nothing_yet() -> Error {
    Error::new(message::SaveNothingYet)
}

fn scene_text(lab: &Lab, path: &Path) -> Result<String> {
    let mut scene = lab.scene_loader.world().ok_or_else(nothing_yet)?.scene.clone();
    if let Some(shader) = &lab.pictures.record.shader {
        shader.inputs.write_into(&mut scene);
    }
    scene::file::to_text(&scene, path)
}

impl Form {
    fn show(
        &mut self,
        ui: &mut Ui,
        stem: &str,
        extension: &str,
        write: impl FnOnce(&Path) -> Result,
    ) {
        let suggestion =
            output::free_name(stem, extension, output::is_unused).display().to_string();
        let field = egui::TextEdit::singleline(&mut self.name).hint_text(&suggestion);
        if ui.add(field.desired_width(f32::INFINITY)).changed() {
            self.status = Status::Idle;
        }
        let mut file_to_write = None;
        if let Status::Asking(name) = &self.status {
            ui.label(RichText::new(text(message::SaveExists { name })).color(ACCENT));
            // Keep stands where Save stood, so that a double click replaces nothing.
            let mut keep = false;
            ui.horizontal(|ui| {
                keep = ui.button(text(message::SaveKeep)).clicked();
                if ui.button(text(message::SaveReplace)).clicked() {
                    file_to_write = Some(name.clone());
                }
            });
            if keep {
                self.status = Status::Idle;
            }
        } else if ui.button(text(message::SaveButton)).clicked() {
            let mut name =
                if self.name.trim().is_empty() { suggestion } else { self.name.trim().to_owned() };
            if Path::new(&name).extension().is_none() {
                name = format!("{name}.{extension}");
            }
            if output::is_unused(Path::new(&name)) {
                file_to_write = Some(name);
            } else {
                self.status = Status::Asking(name);
            }
        }
        if let Some(name) = file_to_write {
            self.status = Status::Done(write(Path::new(&name)).map(|()| name));
        }
        match &self.status {
            Status::Done(Ok(file)) => drop(ui.label(text(message::Wrote { file }))),
            Status::Done(Err(error)) => messages::show_error(ui, error),
            Status::Idle | Status::Asking(_) => {}
        }
    }
}
