//! The Probe tab: a shader's source, with each variable's value beside its line.

use std::collections::BTreeMap;
use std::path::Path;

use egui::{Color32, RichText, Sense, Ui};

use super::{ACCENT, Lab, QUIET, code, messages, numbers, quiet};
use crate::glsl::source::SourceFile;
use crate::message;
use crate::probe::{Pick, Value};

/// How many values a line shows before the rest are folded away.
const FOLD_AFTER: usize = 6;
const UNIFORM: Color32 = Color32::from_rgb(135, 170, 205);

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let (probe, (x, y)) = match (&lab.pictures.probe, lab.probed_pixel()) {
        (Some(Ok(probe)), Some(pixel)) => (probe, pixel),
        (Some(Err(error)), _) => {
            return error.0.iter().for_each(|message| messages::show(ui, message));
        }
        _ if lab.choices.reference => {
            return drop(ui.label("The probe needs the core pipeline: leave out --reference."));
        }
        _ => return drop(ui.label("Click a pixel of the picture to see why it has its colour.")),
    };
    ui.horizontal_wrapped(|ui| {
        ui.strong(format!("Pixel {x}, {y}"));
        match probe.color {
            Some(color) => {
                let [r, g, b, _] = color.map(|channel| (channel * 255.0).round() as u8);
                egui::color_picker::show_color(
                    ui,
                    Color32::from_rgb(r, g, b),
                    egui::vec2(22.0, 14.0),
                );
                ui.label(code(numbers(color), Color32::WHITE));
            }
            None => drop(ui.label(quiet("is background"))),
        }
    });
    if lab.step().hides_source {
        ui.label(quiet(message::text(message::TargetIsSecret)));
    }
    let Some(fragment) = &probe.fragment else { return };
    ui.horizontal_wrapped(|ui| {
        ui.selectable_value(&mut lab.panel.corner, None, "Fragment");
        for corner in 0..probe.vertices.len() {
            ui.selectable_value(
                &mut lab.panel.corner,
                Some(corner),
                format!("Vertex {}", corner + 1),
            );
        }
    });
    let trace = lab.panel.corner.and_then(|corner| probe.vertices.get(corner)).unwrap_or(fragment);
    ui.horizontal_wrapped(|ui| {
        ui.label(quiet("Click a value to paint it."));
        let mut shown = !lab.panel.uniforms_hidden;
        ui.checkbox(&mut shown, RichText::new("Uniforms").color(UNIFORM));
        lab.panel.uniforms_hidden = !shown;
    });
    if trace.discarded {
        ui.label("This fragment was discarded.");
    }
    if trace.cut_short {
        ui.label("The shader ran on; only its first values are here.");
    }
    let shown =
        trace.values.iter().filter(|value| !(value.is_uniform && lab.panel.uniforms_hidden));
    listing(ui, &trace.file, shown, &mut lab.choices.painted);
}

/// The stage's own file whole, then those lines of included files that ran.
fn listing<'a>(
    ui: &mut Ui,
    own: &'a SourceFile,
    values: impl Iterator<Item = &'a Value>,
    painted: &mut Option<Pick>,
) {
    let mut by_line: BTreeMap<(&Path, usize), Vec<&Value>> = BTreeMap::new();
    for value in values {
        by_line.entry((&value.origin.file.path, value.origin.line)).or_default().push(value);
    }
    ui.spacing_mut().item_spacing = egui::vec2(8.0, 1.0);
    ui.spacing_mut().interact_size.y = 13.0;
    let mut file: &Path = &own.path;
    heading(ui, file);
    for (number, text) in (1..).zip(&own.lines) {
        line(ui, number, text, &by_line.remove(&(file, number)).unwrap_or_default(), painted);
    }
    for ((path, number), values) in by_line {
        if std::mem::replace(&mut file, path) != path {
            heading(ui, path);
        }
        line(ui, number, values[0].origin.text(), &values, painted);
    }
}

fn heading(ui: &mut Ui, file: &Path) {
    ui.add_space(6.0);
    ui.strong(file.file_name().unwrap_or_default().to_string_lossy());
}

fn line(ui: &mut Ui, number: usize, text: &str, values: &[&Value], painted: &mut Option<Pick>) {
    if text.trim().is_empty() && values.is_empty() {
        return ui.add_space(5.0);
    }
    ui.horizontal_top(|ui| {
        // A quarter of the indentation still shows the nesting, and leaves room for the values.
        let indent = " ".repeat(((text.len() - text.trim_start().len()) / 4).min(4));
        ui.label(code(format!("{number:>3}{indent}"), Color32::from_gray(105)));
        ui.horizontal_wrapped(|ui| {
            ui.label(code(
                text.trim(),
                if values.is_empty() { QUIET } else { Color32::from_gray(235) },
            ));
            let fold = ui.scope_id().with((number, text));
            let unfolded = ui.data(|data| data.get_temp(fold)).unwrap_or(false);
            let shown = if unfolded { values.len() } else { values.len().min(FOLD_AFTER) };
            for (index, value) in values[..shown].iter().enumerate() {
                let turns = |values: &[&Value]| {
                    values.iter().filter(|other| other.name == value.name).count()
                };
                let turn = (turns(values) > 1).then(|| turns(&values[..=index]));
                chip(ui, value, turn, painted);
            }
            if values.len() > FOLD_AFTER {
                let label = if unfolded {
                    "fewer".to_owned()
                } else {
                    format!("{} more", values.len() - shown)
                };
                if ui.small_button(label).clicked() {
                    ui.data_mut(|data| data.insert_temp(fold, !unfolded));
                }
            }
        });
    });
}

/// `turn` counts the values of one name on a line that ran more than once.
fn chip(ui: &mut Ui, value: &Value, turn: Option<usize>, painted: &mut Option<Pick>) {
    let is_painted = painted.as_ref() == Some(&value.pick);
    let list = numbers(value.numbers.iter().copied());
    let text = match value.numbers[..] {
        [flag] if value.type_name == "bool" => format!("{} = {}", value.name, flag != 0.0),
        [_] => format!("{} = {list}", value.name),
        _ => format!("{} = ({list})", value.name),
    };
    let text = turn.map_or(text.clone(), |turn| format!("#{turn} {text}"));
    let fill = if is_painted { ui.visuals().selection.bg_fill } else { Color32::from_gray(18) };
    let text = code(text, if value.is_uniform { UNIFORM } else { ACCENT }).background_color(fill);
    // A value that would break in two starts a row of its own.
    let font = egui::TextStyle::Monospace.resolve(ui.style());
    let width =
        ui.fonts_mut(|fonts| fonts.glyph_width(&font, '0')).ceil() * text.text().len() as f32;
    if width > ui.available_size_before_wrap().x && ui.cursor().left() > ui.max_rect().left() {
        ui.end_row();
    }
    let label = ui
        .add(egui::Label::new(text).sense(Sense::click()))
        .on_hover_cursor(egui::CursorIcon::PointingHand);
    if label
        .on_hover_ui(|ui| {
            drop(ui.label(format!(
                "{} {:?}",
                value.type_name,
                value.numbers.iter().map(|&n| n as f32).collect::<Vec<_>>()
            )))
        })
        .clicked()
    {
        *painted = (!is_painted).then(|| value.pick.clone());
    }
}
