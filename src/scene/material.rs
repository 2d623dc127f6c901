//! Materials, as `glMaterial` describes them.

use glam::Vec4;
use serde::{Deserialize, Serialize};

use super::{numbers, opaque};

/// How a surface reflects light. Each method is a `glMaterial` parameter of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub struct Material {
    #[serde(deserialize_with = "numbers::color")]
    pub(crate) ambient: Vec4,
    #[serde(deserialize_with = "numbers::color")]
    pub(crate) diffuse: Vec4,
    #[serde(deserialize_with = "numbers::color")]
    pub(crate) specular: Vec4,
    #[serde(deserialize_with = "numbers::color")]
    pub(crate) emission: Vec4,
    pub(crate) shininess: f32,
}

impl Default for Material {
    fn default() -> Self {
        let (ambient, diffuse) = (opaque([0.2; 3]), opaque([0.8; 3]));
        Self { ambient, diffuse, specular: Vec4::W, emission: Vec4::W, shininess: 0.0 }
    }
}

impl Material {
    /// The material that OpenGL starts with: matt light grey.
    pub fn new() -> Self {
        Self::default()
    }

    /// `GL_AMBIENT`.
    pub fn ambient(self, rgb: [f32; 3]) -> Self {
        Self { ambient: opaque(rgb), ..self }
    }

    /// `GL_DIFFUSE`.
    pub fn diffuse(self, rgb: [f32; 3]) -> Self {
        Self { diffuse: opaque(rgb), ..self }
    }

    /// `GL_AMBIENT_AND_DIFFUSE`: both at once.
    pub fn ambient_and_diffuse(self, rgb: [f32; 3]) -> Self {
        self.ambient(rgb).diffuse(rgb)
    }

    /// `GL_SPECULAR`.
    pub fn specular(self, rgb: [f32; 3]) -> Self {
        Self { specular: opaque(rgb), ..self }
    }

    /// `GL_EMISSION`.
    pub fn emission(self, rgb: [f32; 3]) -> Self {
        Self { emission: opaque(rgb), ..self }
    }

    /// `GL_SHININESS`, 0 to 128: the higher, the smaller the highlight.
    pub fn shininess(self, shininess: f32) -> Self {
        Self { shininess, ..self }
    }
}
