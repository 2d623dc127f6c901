//! A control for each uniform that the shader declares for itself.

use egui::Ui;

use super::controls::{drag, row, swatch};
use super::{numbers, section};
use crate::gpu::{Scalar, Uniform, UniformType};
use crate::lab::SceneLoader;
use crate::render::Record;
use crate::scene::Numbers;

/// An array with more numbers than this shows only its first ones.
const SHOWN_LIMIT: usize = 64;

pub(super) fn show(ui: &mut Ui, scene_loader: &mut SceneLoader, record: &Record) {
    let (Some(shader), Some(scene)) = (&record.shader, scene_loader.scene_mut()) else { return };
    // A lesson's own uniforms and the matrices of a role are the program's business.
    let open = shader.inputs.uniforms.iter().filter(|own| {
        let is_matrix = matches!(own.uniform.ty, UniformType::Matrix { .. });
        !(record.values.contains_key(&own.name) || is_matrix && own.role.is_some())
    });
    for (index, own) in open.enumerate() {
        if index == 0 {
            section(ui, "The shader's own uniforms");
        }
        let tuned = scene.tuned.get(&own.name).and_then(|tuned| own.accept(&tuned.0));
        let before = tuned.clone().unwrap_or_else(|| shader.program.get(&own.uniform));
        let mut values = before.clone();
        let title = own
            .role
            .map_or(own.name.clone(), |role| format!("{} (fed with {})", own.name, role.name()));
        row(ui, &title, |ui| {
            widgets(ui, own.uniform.ty, &mut values);
            if tuned.is_some() && ui.button("reset").clicked() {
                scene.tuned.remove(&own.name);
            }
            call(&own.name, &own.uniform, &values)
        });
        // Compared by bits, since a NaN is not equal to itself.
        if values.iter().zip(&before).any(|(new, old)| new.to_bits() != old.to_bits()) {
            scene.tuned.insert(own.name.clone(), Numbers(values));
        }
    }
}

fn widgets(ui: &mut Ui, ty: UniformType, values: &mut [f64]) {
    if matches!(ty, UniformType::Vector(Scalar::Float, 3 | 4)) && values.len() <= 4 {
        let before = [0, 1, 2].map(|channel| values[channel] as f32);
        let mut rgb = before;
        swatch(ui, &mut rgb);
        if rgb != before {
            values[..3].copy_from_slice(&rgb.map(f64::from));
        }
    }
    for value in values.iter_mut().take(SHOWN_LIMIT) {
        match ty.scalar() {
            Scalar::Float => drag(ui, value),
            Scalar::Bool => {
                let mut on = *value != 0.0;
                ui.checkbox(&mut on, "");
                *value = f64::from(on);
            }
            whole => {
                let mut integer = *value as i64;
                drag(ui, &mut integer);
                *value = if whole == Scalar::Uint { integer.max(0) } else { integer } as f64;
            }
        }
    }
}

fn call(name: &str, uniform: &Uniform, values: &[f64]) -> String {
    let list = numbers(values.iter().copied().take(SHOWN_LIMIT));
    let letter = match uniform.ty.scalar() {
        Scalar::Float => "f",
        Scalar::Uint => "ui",
        Scalar::Int | Scalar::Bool => "i",
    };
    let count = uniform.elements;
    match uniform.ty {
        UniformType::Matrix { columns, rows } if columns == rows => {
            format!("glUniformMatrix{rows}fv({name}, {count}, GL_FALSE, {{{list}}})")
        }
        UniformType::Matrix { columns, rows } => {
            format!("glUniformMatrix{columns}x{rows}fv({name}, {count}, GL_FALSE, {{{list}}})")
        }
        ty if uniform.is_array => {
            format!("glUniform{}{letter}v({name}, {count}, {{{list}}})", ty.components())
        }
        ty => format!("glUniform{}{letter}({name}, {list})", ty.components()),
    }
}
