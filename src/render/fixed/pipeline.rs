//! The fixed pipeline's two stages as GLSL, specialized to the enabled state as a driver would.

use std::path::Path;

use crate::base::error::{Error, Result};
use crate::base::files::{BUILT_IN, Files};
use crate::glsl::source::Source;
use crate::glsl::translate::{Varying, Varyings, varyings};
use crate::glsl::{Stage, include, shadertoy};
use crate::scene::assets::World;
use crate::scene::{FogMode, Light, Object};

/// The settings that the fixed stages are compiled for, as `#define` names and values.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Settings {
    defines: Vec<(&'static str, u32)>,
    /// Some objects are matte, and some are not.
    is_mixed: bool,
}

impl Settings {
    pub fn of(world: &World) -> Self {
        let scene = &world.scene;
        let bits = |wanted: fn(&Light) -> bool| {
            let lights = scene.lights.iter().enumerate();
            lights.map(|(index, light)| u32::from(wanted(light)) << index).sum()
        };
        let fades = |light: &Light| {
            let factors =
                [light.constant_attenuation, light.linear_attenuation, light.quadratic_attenuation];
            light.place().is_some() && factors != [1.0, 0.0, 0.0]
        };
        // The numbers that the fixed shaders compare `FOG` with.
        let fog = scene.fog.map_or(0, |fog| match fog.mode {
            FogMode::Linear => 1,
            FogMode::Exp => 2,
            FogMode::Exp2 => 3,
        });
        let texturing = scene.objects.iter().any(|object| world.texture(object, 0).is_some());
        let objects = world.drawn_objects();
        let is_glossy = !objects.iter().all(is_matte);
        let defines = vec![
            ("LIGHTING", scene.lighting.into()),
            ("ENABLED_LIGHTS", bits(|_| true)),
            ("POSITIONAL_LIGHTS", bits(|light| light.place().is_some())),
            ("FADING_LIGHTS", bits(fades)),
            ("SPOT_LIGHTS", bits(Light::is_spot)),
            ("GLOSSY", is_glossy.into()),
            ("LOCAL_VIEWER", scene.light_model.local_viewer.into()),
            ("TWO_SIDE", scene.light_model.two_side.into()),
            ("SEPARATE_SPECULAR", scene.light_model.separate_specular.into()),
            ("TEXTURING", texturing.into()),
            ("FOG", fog),
        ];
        Self { defines, is_mixed: is_glossy && objects.iter().any(is_matte) }
    }

    /// The settings for the matte objects alone, if the scene has other objects too.
    pub fn for_matte_objects(&self) -> Option<Self> {
        let matte = |&(name, value)| (name, if name == "GLOSSY" { 0 } else { value });
        self.is_mixed
            .then(|| Self { defines: self.defines.iter().map(matte).collect(), is_mixed: false })
    }
}

/// At shininess 0 a highlight needs no power, which is the slowest part of the lighting.
pub(crate) fn is_matte(object: &Object) -> bool {
    object.material.shininess == 0.0 && object.back_material().shininess == 0.0
}

/// Fills in the stages that the user left to the fixed pipeline.
pub(crate) fn complete(
    vertex: Option<Source>,
    fragment: Option<Source>,
    settings: &Settings,
) -> Result<(Source, Source)> {
    let fragment = fragment.map(shadertoy::complete);
    let mut defines = settings.defines.clone();
    let partner = match (&vertex, &fragment) {
        (Some(vertex), None) => varyings(vertex, Stage::Vertex),
        (None, Some(fragment)) => varyings(fragment, Stage::Fragment),
        _ => Varyings::default(),
    };
    // The fixed vertex stage cannot write a varying that the user declared.
    if !partner.own.is_empty() {
        return Err(Error(partner.own));
    }
    defines.push(("TEX_COORDS", partner.tex_coords.max(1) as u32));
    let has_color = vertex.is_none() || partner.has(Varying::FrontColor);
    defines.push(("COLOR_WRITTEN", has_color.into()));
    let vertex = vertex.map_or_else(|| stage("pipeline.vert", &defines), Ok)?;
    let fragment = fragment.map_or_else(|| stage("pipeline.frag", &defines), Ok)?;
    Ok((vertex, fragment))
}

/// Loads one of the fixed stages, and puts `defines` in place of its own `#define` values.
fn stage(file: &str, defines: &[(&str, u32)]) -> Result<Source> {
    let source = include::load(&Files::default(), &Path::new(BUILT_IN).join("fixed").join(file))?;
    let mut specialized = Source::empty(source.root.clone());
    for (number, line) in (1..).zip(source.text().lines()) {
        let defined = line.strip_prefix("#define ").and_then(|rest| rest.split(' ').next());
        let setting = defines.iter().find(|(name, _)| Some(*name) == defined);
        let line =
            setting.map_or(line.to_owned(), |(name, value)| format!("#define {name} {value}"));
        specialized.push_line(&line, source.origin(number).cloned());
    }
    Ok(specialized)
}
