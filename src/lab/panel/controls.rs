//! A control for one piece of state: the name that the shader reads, the widgets, the legacy call.

use std::ops::RangeInclusive;

use egui::{DragValue, Slider, SliderClamping, Ui};
use glam::Vec4;

use super::reads::Reads;
use super::{ACCENT, QUIET, code, numbers, quiet};
use crate::base::message::{self, text};

/// Lays a control out. `widgets` gives the call, with the values as they are after the edit.
pub(super) fn row(ui: &mut Ui, name: &str, widgets: impl FnOnce(&mut Ui) -> String) {
    ui.add_space(4.0);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.label(code(name, ACCENT));
        let call = ui.horizontal_wrapped(widgets).inner;
        ui.label(code(call, QUIET));
    });
}

pub(super) fn drag<N: egui::emath::Numeric>(ui: &mut Ui, value: &mut N) {
    let speed = if N::INTEGRAL { 0.05 } else { 0.01 * value.to_f64().abs().max(1.0) };
    let limit = f64::from(i32::MAX);
    ui.add(
        DragValue::new(value)
            .speed(speed)
            .custom_parser(typed_number)
            .max_decimals(if N::INTEGRAL { 0 } else { 3 })
            .range(-limit..=limit)
            .clamp_existing_to_range(false),
    );
}

/// A colour picker's button. It shows the numbers as the picture does, with no sRGB conversion.
pub(super) fn swatch(ui: &mut Ui, rgb: &mut [f32]) {
    let mut bytes = [0, 1, 2].map(|channel| (rgb[channel] * 255.0).round() as u8);
    if ui.color_edit_button_srgb(&mut bytes).changed() {
        rgb.copy_from_slice(&bytes.map(|byte| f32::from(byte) / 255.0));
    }
}

/// The controls of one light, material or other struct.
pub(super) struct Group<'a> {
    pub ui: &'a mut Ui,
    pub reads: &'a Reads<'a>,
    /// The struct, such as `LightSource`.
    pub state: &'a str,
    /// The legacy function without its type letters, such as `glLight`.
    pub function: &'a str,
    /// Its arguments before the parameter's name, each with its comma.
    pub target: String,
}

impl Group<'_> {
    /// Shows a control if the shader reads `field`. `widgets` gives the values after the edit.
    pub fn control(
        &mut self,
        field: &str,
        parameter: &str,
        widgets: impl FnOnce(&mut Ui) -> Vec<f32>,
    ) {
        let Some(name) = self.reads.name(&format!("{}.{field}", self.state)) else { return };
        let (function, target) = (self.function, &self.target);
        row(self.ui, &name, |ui| match widgets(ui)[..] {
            [value] => format!("{function}f({target}{parameter}, {})", numbers([value])),
            ref values => format!(
                "{function}fv({target}{parameter},\n    {{{}}})",
                numbers(values.iter().copied())
            ),
        });
    }

    /// Says which space the control above is in, if the shader reads that position or direction.
    pub fn space(&mut self, field: &str) {
        let Some(name) = self.reads.name(&format!("{}.{field}", self.state)) else { return };
        // One of the shader's own uniforms has its space beside its role.
        let is_built_in = name.starts_with("ff_") || name.starts_with("gl_");
        let words =
            if is_built_in { text(message::StateWorldAndEye) } else { text(message::SpaceWorld) };
        self.ui.label(quiet(words));
    }

    pub fn color(&mut self, field: &str, parameter: &str, color: &mut Vec4) {
        self.control(field, parameter, |ui| {
            let rgb = &mut color.as_mut()[..3];
            swatch(ui, rgb);
            rgb.iter_mut().for_each(|channel| drag(ui, channel));
            color.to_array().to_vec()
        });
    }

    pub fn vector(&mut self, field: &str, parameter: &str, values: &mut [f32]) {
        self.control(field, parameter, |ui| {
            values.iter_mut().for_each(|value| drag(ui, value));
            values.to_vec()
        });
    }

    pub fn slider(
        &mut self,
        field: &str,
        parameter: &str,
        value: &mut f32,
        range: RangeInclusive<f32>,
    ) {
        self.control(field, parameter, |ui| {
            ui.add(slider(value, range));
            vec![*value]
        });
    }
}

/// A slider that leaves a value outside its range alone, and takes one that is typed.
pub(super) fn slider(value: &mut f32, range: RangeInclusive<f32>) -> Slider<'_> {
    Slider::new(value, range).clamping(SliderClamping::Never).custom_parser(typed_number)
}

/// A field holds one number, so a decimal comma can only mean a decimal point.
fn typed_number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").replace('−', "-").parse().ok()
}
