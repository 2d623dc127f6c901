//! Plain data: camera, lights, materials, meshes and their files. No OpenGL.

pub mod arrays;
pub(crate) mod assets;
mod binding;
mod camera;
mod casters;
mod check;
pub(crate) mod export;
pub(crate) mod ff_name;
pub(crate) mod file;
pub(crate) mod frustum;
mod grid;
pub(crate) mod import;
mod light;
mod material;
pub(crate) mod mesh;
mod numbers;
mod object;
mod overrides;
pub(crate) mod part;
pub(crate) mod pattern;
pub(crate) mod role;
mod shapes;
mod source;
pub(crate) mod tangents;
mod teapot;
pub(crate) mod texture;

use std::collections::BTreeMap;

use glam::{Vec3, Vec4};
use serde::{Deserialize, Serialize};

pub(crate) use binding::Binding;
pub(crate) use camera::Camera;
pub use light::Light;
pub(crate) use light::{LightModel, MAX_LIGHTS};
pub use material::Material;
pub(crate) use numbers::Numbers;
pub use object::Object;
pub(crate) use object::{MAX_TEXTURES, Model, TextureName};
pub(crate) use overrides::SceneOverrides;
pub use pattern::Pattern;
pub use shapes::Shape;
pub(crate) use source::{Needs, SceneSource, Subject};

// Each field that is not skipped is a key of a scene file. `check.rs` has the rules for its value.
/// Everything that is drawn, and the legacy OpenGL state that it is drawn with.
///
/// It starts from OpenGL's initial values, with no lights and no objects.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub struct Scene {
    pub(crate) version: i64,
    #[serde(deserialize_with = "numbers::color")]
    pub(crate) background: Vec4,
    pub(crate) lighting: bool,
    pub(crate) show_lamps: bool,
    pub(crate) camera: Camera,
    pub(crate) light_model: LightModel,
    pub(crate) fog: Option<Fog>,
    pub(crate) shadow: Shadow,
    #[serde(rename = "light", skip_serializing_if = "Vec::is_empty")]
    pub(crate) lights: Vec<Light>,
    #[serde(rename = "object", skip_serializing_if = "Vec::is_empty")]
    pub(crate) objects: Vec<Object>,
    /// Values for a shader's own uniforms.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) uniforms: BTreeMap<String, Numbers>,
    /// Values from the panel. They are kept when the scene reloads.
    /// One that no longer suits its uniform's type is not used.
    #[serde(skip)]
    pub(crate) tuned: BTreeMap<String, Numbers>,
    /// The role that feeds a shader's own attribute or uniform.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) bind: BTreeMap<String, Binding>,
    /// Whether a shader's own inputs are guessed from their use, as they are in `lentera view`.
    #[serde(skip)]
    pub(crate) guesses_inputs: bool,
}

impl Default for Scene {
    fn default() -> Self {
        Self {
            version: file::VERSION,
            background: Vec4::W,
            lighting: true,
            show_lamps: false,
            camera: Camera::default(),
            light_model: LightModel::default(),
            fog: None,
            shadow: Shadow::default(),
            lights: Vec::new(),
            objects: Vec::new(),
            uniforms: BTreeMap::new(),
            tuned: BTreeMap::new(),
            bind: BTreeMap::new(),
            guesses_inputs: false,
        }
    }
}

impl Scene {
    /// The background colour, in the bytes that a screenshot has for it.
    pub(crate) fn background_pixel(&self) -> [u8; 3] {
        let color = self.background.truncate().to_array();
        color.map(|channel| (255.0 * channel.clamp(0.0, 1.0)).round() as u8)
    }

    /// An empty scene, seen from (0, 0, 5).
    pub fn new() -> Self {
        Self::default()
    }

    /// `glClearColor`.
    pub fn background(self, rgb: [f32; 3]) -> Self {
        Self { background: opaque(rgb), ..self }
    }

    /// `gluLookAt`, with y up.
    pub fn look_at(self, eye: [f32; 3], target: [f32; 3]) -> Self {
        Self { camera: Camera { eye: eye.into(), target: target.into(), ..self.camera }, ..self }
    }

    /// `glLightModelfv(GL_LIGHT_MODEL_AMBIENT, …)`: light that comes from no lamp.
    pub fn light_model_ambient(mut self, rgb: [f32; 3]) -> Self {
        self.light_model.ambient = opaque(rgb);
        self
    }

    /// `glEnable(GL_LIGHTi)` for the next free light, of eight.
    pub fn light(mut self, light: Light) -> Self {
        self.lights.push(light);
        self
    }

    /// Marks each positional light with a small cube.
    pub fn show_lamps(self) -> Self {
        Self { show_lamps: true, ..self }
    }

    /// Texels along a side of the shadow map.
    pub fn shadow_map_size(self, map_size: u32) -> Self {
        Self { shadow: Shadow { map_size }, ..self }
    }

    /// Adds an object. `--model` replaces the first one.
    pub fn object(mut self, object: Object) -> Self {
        self.objects.push(object);
        self
    }

    /// The markers of the positional lights, if they are shown.
    pub(crate) fn lamps(&self) -> impl Iterator<Item = Object> {
        // The size follows the camera's distance, so a marker is a few pixels wide in any scene.
        let size = self.camera.distance() * 0.012;
        let places = self.lights.iter().filter(|_| self.show_lamps).filter_map(Light::place);
        places.map(move |at| Object::new(Shape::Cube).translate(at.into()).scale([size; 3]))
    }
}

fn opaque(rgb: [f32; 3]) -> Vec4 {
    Vec3::from(rgb).extend(1.0)
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Fog {
    pub mode: FogMode,
    #[serde(deserialize_with = "numbers::color")]
    pub color: Vec4,
    pub density: f32,
    pub start: f32,
    pub end: f32,
}

impl Default for Fog {
    fn default() -> Self {
        Self { mode: FogMode::Exp, color: Vec4::ZERO, density: 1.0, start: 0.0, end: 1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum FogMode {
    Exp,
    Exp2,
    Linear,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Shadow {
    /// Texels along a side of the shadow map.
    pub map_size: u32,
}

impl Default for Shadow {
    fn default() -> Self {
        Self { map_size: 2048 }
    }
}
