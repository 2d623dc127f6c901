//! The State tab: the lights, materials and settings that the current shader reads.

use std::sync::Arc;

use egui::Ui;

use super::controls::{Group, row, slider};
use super::reads::Reads;
use super::{Lab, quiet, section, uniforms};
use crate::base::message::{self, text};
use crate::lab::overlay::Overlays;
use crate::render::passes::Record;
use crate::scene::assets::LoadedModel;
use crate::scene::part::Part;
use crate::scene::{Light, MAX_LIGHTS, Material, Object, Scene};

/// In degrees, for a light that the student turns into a spot.
const NEW_SPOT_CUTOFF: f32 = 20.0;

#[derive(Default)]
pub(super) struct Selection {
    pub light: usize,
    object: usize,
    part: usize,
    /// Shows the controls that the shader does not read too.
    everything: bool,
}

pub(super) fn show(lab: &mut Lab, ui: &mut Ui) {
    let fixed_vertex_stage = lab.step().shaders.vertex.is_none();
    let (record, selection) = (&lab.pictures.record, &mut lab.panel.state);
    let Some(world) = lab.scene_loader.world() else { return };
    let models: Vec<_> =
        world.scene.objects.iter().map(|object| world.model(object).clone()).collect();
    ui.add_enabled_ui(!lab.choices.reference, |ui| overlays(ui, &mut lab.choices.overlays, record));
    uniforms::show(ui, &mut lab.scene_loader, record);
    let Some(scene) = lab.scene_loader.scene_mut() else { return };
    if !record.frustums.is_empty() {
        shadow_map_size(ui, &mut scene.shadow.map_size, record.frustums.len() > 1);
    }

    selection.light = selection.light.min(scene.lights.len().saturating_sub(1));
    let reads = Reads {
        shader: record.shader.as_deref(),
        everything: selection.everything,
        light: selection.light,
    };
    let reads_any = |state: &str| {
        ["ambient", "diffuse", "specular", "position", "emission"]
            .iter()
            .any(|field| reads.name(&format!("{state}.{field}")).is_some())
    };
    if reads_any("LightSource") {
        light_choice(ui, scene, &mut selection.light, &mut lab.orbiting);
        if let Some(chosen) = scene.lights.get_mut(selection.light) {
            light(ui, &reads, chosen);
        }
    }
    if reads_any("FrontMaterial") {
        materials(ui, &reads, scene, &models, selection);
    }
    if reads.name("LightModel.ambient").is_some() {
        section(ui, &text(message::StateLightModel));
        let mut group = Group {
            ui,
            reads: &reads,
            state: "LightModel",
            function: "glLightModel",
            target: String::new(),
        };
        group.color("ambient", "GL_LIGHT_MODEL_AMBIENT", &mut scene.light_model.ambient);
    }
    if fixed_vertex_stage || selection.everything {
        fixed_pipeline_switches(ui, scene);
    }
    if let Some(fog) = &mut scene.fog {
        section(ui, "Fog");
        let mut group =
            Group { ui, reads: &reads, state: "Fog", function: "glFog", target: String::new() };
        group.color("color", "GL_FOG_COLOR", &mut fog.color);
        group.slider("density", "GL_FOG_DENSITY", &mut fog.density, 0.0..=1.0);
        group.vector("start", "GL_FOG_START", std::slice::from_mut(&mut fog.start));
        group.vector("end", "GL_FOG_END", std::slice::from_mut(&mut fog.end));
    }
    ui.add_space(10.0);
    ui.checkbox(&mut selection.everything, quiet(text(message::StateEverything)));
}

fn overlays(ui: &mut Ui, overlays: &mut Overlays, record: &Record) {
    ui.horizontal_wrapped(|ui| {
        ui.checkbox(&mut overlays.normals, text(message::OverlayNormals));
        ui.checkbox(&mut overlays.wireframe, text(message::OverlayWireframe));
        ui.checkbox(&mut overlays.cones, text(message::OverlayCones));
        if !record.frustums.is_empty() {
            ui.checkbox(&mut overlays.frustum, text(message::OverlayFrustum));
            ui.checkbox(&mut overlays.shadow_map, text(message::OverlayShadowMap));
        }
    });
}

fn shadow_map_size(ui: &mut Ui, size: &mut u32, is_cube: bool) {
    section(ui, &text(message::OverlayShadowMap));
    // A cube's faces are half the scene's map size.
    let (sampler, share) = if is_cube { ("shadowCube", 2) } else { ("shadowMap", 1) };
    row(ui, &format!("textureSize({sampler}, 0)"), |ui| {
        let mut side = *size / share;
        let slider = egui::Slider::new(&mut side, 32..=4096 / share).logarithmic(true);
        if ui.add(slider.clamping(egui::SliderClamping::Edits)).changed() {
            *size = side * share;
        }
        format!("glTexImage2D(…, GL_DEPTH_COMPONENT24, {side}, {side}, …)")
    });
}

fn light_choice(ui: &mut Ui, scene: &mut Scene, chosen: &mut usize, orbiting: &mut bool) {
    let Scene { lights, camera, .. } = scene;
    ui.add_space(8.0);
    ui.horizontal_wrapped(|ui| {
        ui.strong(text(message::StateLight));
        for index in 0..lights.len() {
            ui.selectable_value(chosen, index, index.to_string());
        }
        if lights.len() < MAX_LIGHTS
            && ui.button("+").on_hover_text(format!("glEnable(GL_LIGHT{})", lights.len())).clicked()
        {
            *chosen = lights.len();
            let place = camera.place_in_view().extend(1.0);
            lights.push(Light::new().position(place.into()).diffuse([0.4; 3]));
        }
        if lights.len() > 1 {
            let call = format!("glDisable(GL_LIGHT{})", lights.len() - 1);
            if ui.button("−").on_hover_text(call).clicked() {
                lights.pop();
            }
        }
        ui.checkbox(orbiting, text(message::StateOrbit));
    });
}

fn light(ui: &mut Ui, reads: &Reads, light: &mut Light) {
    let target = format!("GL_LIGHT{}, ", reads.light);
    let mut group = Group { ui, reads, state: "LightSource", function: "glLight", target };
    group.control("position", "GL_POSITION", |ui| {
        light.position.as_mut()[..3].iter_mut().for_each(|value| super::controls::drag(ui, value));
        let mut positional = light.position.w != 0.0;
        if ui.checkbox(&mut positional, "w = 1").on_hover_text("A place, not a direction").changed()
        {
            light.position.w = f32::from(positional);
        }
        light.position.to_array().to_vec()
    });
    group.space("position");
    group.color("ambient", "GL_AMBIENT", &mut light.ambient);
    group.color("diffuse", "GL_DIFFUSE", &mut light.diffuse);
    group.color("specular", "GL_SPECULAR", &mut light.specular);
    group.control("spotCutoff", "GL_SPOT_CUTOFF", |ui| {
        let mut is_spot = light.is_spot();
        if ui.checkbox(&mut is_spot, text(message::StateCone)).changed() {
            light.spot_cutoff = if is_spot { NEW_SPOT_CUTOFF } else { Light::NO_SPOT };
        }
        if is_spot {
            ui.add(slider(&mut light.spot_cutoff, 0.0..=90.0));
        }
        vec![light.spot_cutoff]
    });
    group.vector("spotDirection", "GL_SPOT_DIRECTION", light.spot_direction.as_mut());
    group.space("spotDirection");
    group.slider("spotExponent", "GL_SPOT_EXPONENT", &mut light.spot_exponent, 0.0..=128.0);
    for (field, parameter, factor, most) in [
        ("constantAttenuation", "GL_CONSTANT_ATTENUATION", &mut light.constant_attenuation, 2.0),
        ("linearAttenuation", "GL_LINEAR_ATTENUATION", &mut light.linear_attenuation, 1.0),
        ("quadraticAttenuation", "GL_QUADRATIC_ATTENUATION", &mut light.quadratic_attenuation, 0.3),
    ] {
        group.slider(field, parameter, factor, 0.0..=most);
    }
}

fn materials(
    ui: &mut Ui,
    reads: &Reads,
    scene: &mut Scene,
    models: &[Arc<LoadedModel>],
    selection: &mut Selection,
) {
    let chosen = &mut selection.object;
    let Some(last) = scene.objects.len().checked_sub(1) else { return };
    *chosen = last.min(*chosen);
    ui.add_space(8.0);
    ui.horizontal_wrapped(|ui| {
        ui.strong(text(message::StateMaterial));
        if last > 0 {
            let label = |index: usize| {
                let model = scene.objects[index].model.to_string();
                let file_name = model.rsplit(['/', '\\']).next().unwrap_or("");
                format!("{index}: {file_name}")
            };
            egui::ComboBox::from_id_salt("object").show_index(ui, chosen, last + 1, label);
        }
    });
    let object = &mut scene.objects[*chosen];
    let face = if object.back_material.is_some() { "GL_FRONT" } else { "GL_FRONT_AND_BACK" };
    let parts = &models[*chosen].parts;
    match part_choice(ui, object, parts, &mut selection.part) {
        Some(part) => {
            let before = object.material_of(part);
            let mut edited = before;
            material(ui, reads, "FrontMaterial", face, &mut edited);
            if edited != before {
                object.parts.insert(part.name.clone(), edited);
            }
        }
        None => material(ui, reads, "FrontMaterial", face, &mut object.material),
    }
    if let Some(back) = &mut object.back_material {
        material(ui, reads, "BackMaterial", "GL_BACK", back);
    }
}

/// Gives the chosen part, or `None` if the whole object has one material.
fn part_choice<'a>(
    ui: &mut Ui,
    object: &mut Object,
    parts: &'a [Part],
    chosen: &mut usize,
) -> Option<&'a Part> {
    *chosen = parts.len().checked_sub(1)?.min(*chosen);
    let mut by_part = object.uses_model_materials() || !object.parts.is_empty();
    ui.horizontal_wrapped(|ui| {
        if ui.checkbox(&mut by_part, text(message::PanelModelMaterials)).changed() {
            object.model_materials = Some(by_part);
            object.parts.clear();
        }
        if by_part && parts.len() > 1 {
            let name = |index: usize| format!("{:.32}", parts[index].name);
            egui::ComboBox::from_id_salt("part").show_index(ui, chosen, parts.len(), name);
        }
    });
    by_part.then(|| &parts[*chosen])
}

fn material(ui: &mut Ui, reads: &Reads, state: &str, face: &str, material: &mut Material) {
    let mut group = Group { ui, reads, state, function: "glMaterial", target: format!("{face}, ") };
    group.color("emission", "GL_EMISSION", &mut material.emission);
    group.color("ambient", "GL_AMBIENT", &mut material.ambient);
    group.color("diffuse", "GL_DIFFUSE", &mut material.diffuse);
    group.color("specular", "GL_SPECULAR", &mut material.specular);
    group.slider("shininess", "GL_SHININESS", &mut material.shininess, 0.0..=128.0);
}

fn fixed_pipeline_switches(ui: &mut Ui, scene: &mut Scene) {
    section(ui, &text(message::StateFixedPipeline));
    let mut switch = |name: &str, label: &str, on: &mut bool, call: fn(bool) -> String| {
        row(ui, name, |ui| {
            ui.checkbox(on, label);
            call(*on)
        });
    };
    let model = &mut scene.light_model;
    switch("LIGHTING", &text(message::StateLighting), &mut scene.lighting, |on| {
        format!("{}(GL_LIGHTING)", if on { "glEnable" } else { "glDisable" })
    });
    switch("LOCAL_VIEWER", &text(message::StateLocalViewer), &mut model.local_viewer, |on| {
        format!("glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, {})", u8::from(on))
    });
    switch("TWO_SIDE", &text(message::StateTwoSides), &mut model.two_side, |on| {
        format!("glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, {})", u8::from(on))
    });
    let label = text(message::StateSeparateSpecular);
    switch("SEPARATE_SPECULAR", &label, &mut model.separate_specular, |on| {
        let mode = if on { "GL_SEPARATE_SPECULAR_COLOR" } else { "GL_SINGLE_COLOR" };
        format!("glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, {mode})")
    });
}
