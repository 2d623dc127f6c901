//! The parts of a model. A part is all the triangles that have one material.

use std::ops::Range;
use std::sync::Arc;

use glam::Vec4;

use super::Material;
use super::texture::CpuTexture;

/// For a part that has a specular colour, where neither it nor the scene gives a shininess.
const DEFAULT_SHININESS: f32 = 32.0;

#[derive(Clone, Debug)]
pub(crate) struct Part {
    /// The material's name. No other part of the model has it.
    pub name: String,
    /// Among the triangles of the model's mesh.
    pub triangles: Range<usize>,
    pub material: PartMaterial,
    /// If one part of a model has a texture, all have: a white one where the file names none.
    pub texture: Option<Arc<CpuTexture>>,
}

/// The values of a material that a model's file gives.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PartMaterial {
    pub ambient: Option<Vec4>,
    pub diffuse: Option<Vec4>,
    pub specular: Option<Vec4>,
    pub emission: Option<Vec4>,
    pub shininess: Option<f32>,
}

impl PartMaterial {
    /// These values, with the missing ones taken from the object's material.
    pub fn completed_from(&self, object: &Material) -> Material {
        // The object's own ambient colour would tint the part. Only its strength is kept,
        // which the scene's author has chosen to suit the lights.
        let brightness = |color: Vec4| color.truncate().max_element();
        let strength = (brightness(object.ambient) / brightness(object.diffuse)).min(1.0);
        let from_diffuse = self.diffuse.map(|color| (color * strength.max(0.0)).with_w(1.0));
        // With a shininess of 0, the highlight would cover all that is lit.
        let needs_shininess = self.specular.is_some() && object.shininess == 0.0;
        let shininess = if needs_shininess { DEFAULT_SHININESS } else { object.shininess };
        Material {
            ambient: self.ambient.or(from_diffuse).unwrap_or(object.ambient),
            diffuse: self.diffuse.unwrap_or(object.diffuse),
            specular: self.specular.unwrap_or(object.specular),
            emission: self.emission.unwrap_or(object.emission),
            shininess: self.shininess.unwrap_or(shininess),
        }
    }
}
