//! A control for each input that the shader declares for itself: its role, and a uniform's value.

use egui::Ui;

use super::controls::{drag, row, swatch};
use super::{ACCENT, code, numbers, quiet, section};
use crate::base::message;
use crate::gpu::{LinkedProgram, Scalar, Uniform, UniformType};
use crate::lab::SceneLoader;
use crate::meaning::types::Space;
use crate::render::device::inputs::OwnUniform;
use crate::render::passes::Record;
use crate::scene::role::{InputKind, Role};
use crate::scene::{Binding, MAX_LIGHTS, Numbers, Scene};

/// An array with more numbers than this shows only its first ones.
const SHOWN_LIMIT: usize = 64;

pub(super) fn show(ui: &mut Ui, scene_loader: &mut SceneLoader, record: &Record) {
    let (Some(shader), Some(scene)) = (&record.shader, scene_loader.scene_mut()) else { return };
    let (inputs, offers_roles) = (&shader.inputs, scene.guesses_inputs);
    // A uniform that the lesson sets gets no control. Outside `view`, nor does a matrix with a role.
    let is_fed_matrix = |own: &OwnUniform| own.kind() == InputKind::Matrix && own.binding.is_some();
    let open = inputs.uniforms.iter().filter(|own| !record.values.contains_key(&own.name));
    let mut open: Vec<_> = open.filter(|own| offers_roles || !is_fed_matrix(own)).collect();
    open.sort_by_key(|own| is_fed_matrix(own));
    if !open.is_empty() {
        section(ui, &message::text(message::OwnUniformsTitle));
    }
    for own in open {
        if is_fed_matrix(own) {
            ui.label(code(&own.name, ACCENT));
        } else {
            value(ui, scene, &shader.program, own);
        }
        if offers_roles || own.binding.is_some() {
            role(ui, scene, &own.name, own.kind(), own.binding);
        }
    }
    let attributes =
        inputs.own_attributes().map(|own| (&own.name, InputKind::Attribute, own.binding));
    let samplers = inputs.own_samplers().filter(|own| !record.values.contains_key(&own.name));
    let samplers = samplers.map(|own| (&own.name, InputKind::Sampler, own.role.map(Binding::from)));
    let others: Vec<_> = attributes.chain(samplers).collect();
    if !offers_roles || others.is_empty() {
        return;
    }
    section(ui, &message::text(message::OwnAttributesTitle));
    for (name, kind, binding) in others {
        ui.label(code(name, ACCENT));
        role(ui, scene, name, kind, binding);
    }
}

fn value(ui: &mut Ui, scene: &mut Scene, program: &LinkedProgram, own: &OwnUniform) {
    let tuned = scene.tuned.get(&own.name).and_then(|Numbers(tuned)| own.accept(tuned));
    let before = tuned.clone().unwrap_or_else(|| program.get(&own.uniform));
    let mut values = before.clone();
    row(ui, &own.name, |ui| {
        widgets(ui, own.uniform.ty, &mut values);
        if tuned.is_some() && ui.button(message::text(message::ResetValue)).clicked() {
            scene.tuned.remove(&own.name);
        }
        call(&own.name, &own.uniform, &values)
    });
    // Compared by bits, since a NaN is not equal to itself.
    if values.iter().zip(&before).any(|(new, old)| new.to_bits() != old.to_bits()) {
        scene.tuned.insert(own.name.clone(), Numbers(values));
    }
}

/// A menu of roles for one input. The choice goes into the scene's `[bind]` table.
fn role(ui: &mut Ui, scene: &mut Scene, name: &str, kind: InputKind, present: Option<Binding>) {
    let before = present.unwrap_or(Role::None.into());
    let mut binding = before;
    let label = |role: Role| match role {
        Role::None => message::text(message::NoRole),
        _ => role.name().to_owned(),
    };
    ui.horizontal_wrapped(|ui| {
        egui::ComboBox::from_id_salt(("role", name)).selected_text(label(before.role)).show_ui(
            ui,
            |ui| {
                for role in Role::all().filter(|role| role.suits(kind)) {
                    if ui.selectable_label(role == before.role, label(role)).clicked() {
                        binding = role.into();
                    }
                }
            },
        );
        if binding.role.is_of_light() && (scene.lights.len() > 1 || binding.light > 0) {
            ui.label(message::text(message::RoleLight));
            let number = egui::DragValue::new(&mut binding.light).range(0..=MAX_LIGHTS - 1);
            ui.add(number.clamp_existing_to_range(false));
        }
        let role = binding.role;
        for (word, is_on) in binding.words().into_iter().filter(|(word, _)| role.takes(word)) {
            ui.checkbox(is_on, word);
        }
        if let Some(space) = Space::of_role(role) {
            ui.add(egui::Label::new(quiet(message::text(space.name()))).extend());
        }
    });
    if binding != before {
        // A value comes before a role, so the role would have no effect while there is one.
        scene.tuned.remove(name);
        scene.uniforms.remove(name);
        scene.bind.insert(name.to_owned(), binding);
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
