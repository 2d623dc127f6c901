//! A model with its place, materials and textures.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;

use glam::{DMat4, DQuat, EulerRot, Vec3, Vec4};
use serde::{Deserialize, Serialize};

use super::part::Part;
use super::{Material, Pattern, Shape, numbers};

/// OpenGL 3.3 promises a stage 16 texture units, and the shadow maps take the last two.
pub(crate) const MAX_TEXTURES: usize = 14;

/// One thing to draw. Its model matrix is translate · Rz · Ry · Rx · scale.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Object {
    pub(crate) model: Model,
    /// How finely a built-in shape is divided.
    pub(crate) detail: Option<u32>,
    /// Centres the model and scales it to radius 1, before the model matrix.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) fit: bool,
    #[serde(default, deserialize_with = "numbers::vector")]
    pub(crate) translate: Vec3,
    #[serde(default, deserialize_with = "numbers::vector")]
    pub(crate) rotate: Vec3,
    #[serde(default = "unscaled", deserialize_with = "numbers::vector")]
    pub(crate) scale: Vec3,
    #[serde(default = "white", deserialize_with = "numbers::color")]
    pub(crate) color: Vec4,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) textures: Vec<TextureName>,
    /// Whether the values that the model's file gives are used before those of `material`.
    /// `None` counts as `false`, and loading a scene file makes it `true` where no material is set.
    pub(crate) model_materials: Option<bool>,
    #[serde(default)]
    pub(crate) material: Material,
    pub(crate) back_material: Option<Material>,
    /// Materials for single parts of the model, by the part's name. They win over all others.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) parts: BTreeMap<String, Material>,
    /// The index of the one part of the model that is drawn. With `None`, all of it is.
    #[serde(skip)]
    pub(crate) part: Option<usize>,
}

fn unscaled() -> Vec3 {
    Vec3::ONE
}

fn white() -> Vec4 {
    Vec4::ONE
}

impl Object {
    /// A built-in shape at the origin, in OpenGL's initial material.
    pub fn new(shape: Shape) -> Self {
        Self {
            model: Model::Shape(shape),
            detail: None,
            fit: false,
            translate: Vec3::ZERO,
            rotate: Vec3::ZERO,
            scale: unscaled(),
            color: white(),
            textures: Vec::new(),
            material: Material::default(),
            back_material: None,
            model_materials: None,
            parts: BTreeMap::new(),
            part: None,
        }
    }

    /// How finely the shape is divided, as the slices and stacks of `glutSolidSphere`.
    pub fn detail(self, divisions: u32) -> Self {
        Self { detail: Some(divisions), ..self }
    }

    /// `glTranslatef`.
    pub fn translate(self, xyz: [f32; 3]) -> Self {
        Self { translate: xyz.into(), ..self }
    }

    /// `glRotatef`: degrees about x, then y, then z.
    pub fn rotate(self, degrees: [f32; 3]) -> Self {
        Self { rotate: degrees.into(), ..self }
    }

    /// `glScalef`.
    pub fn scale(self, xyz: [f32; 3]) -> Self {
        Self { scale: xyz.into(), ..self }
    }

    /// `glMaterial` for `GL_FRONT_AND_BACK`.
    pub fn material(self, material: Material) -> Self {
        Self { material, ..self }
    }

    /// `glBindTexture` on the next texture unit.
    pub fn texture(mut self, pattern: Pattern) -> Self {
        self.textures.push(TextureName::Pattern(pattern));
        self
    }

    /// Model space to world space.
    pub(crate) fn matrix(&self) -> DMat4 {
        let angles = self.rotate.as_dvec3().map(f64::to_radians);
        let rotation = DQuat::from_euler(EulerRot::ZYX, angles.z, angles.y, angles.x);
        DMat4::from_scale_rotation_translation(self.scale.into(), rotation, self.translate.into())
    }

    /// What is on a texture unit. An object with no textures has its model's on unit 0.
    pub(crate) fn texture_name(&self, unit: usize) -> Option<&TextureName> {
        static FROM_MODEL: TextureName = TextureName::FromModel;
        self.textures.get(unit).or((unit == 0).then_some(&FROM_MODEL))
    }

    pub(crate) fn uses_model_materials(&self) -> bool {
        self.model_materials == Some(true)
    }

    /// The material that a part of this object's model is drawn with.
    pub(crate) fn material_of(&self, part: &Part) -> Material {
        match self.parts.get(&part.name) {
            Some(material) => *material,
            None if self.uses_model_materials() => part.material.completed_from(&self.material),
            None => self.material,
        }
    }

    pub(crate) fn back_material(&self) -> &Material {
        self.back_material.as_ref().unwrap_or(&self.material)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Deserialize, Serialize)]
#[serde(from = "String", into = "String")]
pub(crate) enum Model {
    Shape(Shape),
    File(PathBuf),
}

impl Model {
    /// The names that stand for a built-in model instead of a file.
    pub fn built_in_names() -> Vec<&'static str> {
        Shape::ALL.map(Shape::name).to_vec()
    }

    pub fn file(&self) -> Option<&PathBuf> {
        if let Self::File(path) = self { Some(path) } else { None }
    }
}

impl From<PathBuf> for Model {
    fn from(name: PathBuf) -> Self {
        let shape = Shape::ALL.into_iter().find(|shape| name.as_os_str() == shape.name());
        shape.map_or(Self::File(name), Self::Shape)
    }
}

impl From<String> for Model {
    fn from(name: String) -> Self {
        PathBuf::from(name).into()
    }
}

impl From<Model> for String {
    fn from(model: Model) -> Self {
        model.to_string()
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Shape(shape) => f.write_str(shape.name()),
            Self::File(path) => path.display().fmt(f),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Deserialize, Serialize)]
#[serde(from = "String", into = "String")]
pub(crate) enum TextureName {
    Pattern(Pattern),
    File(PathBuf),
    /// The texture that each part of the model has in the model's file.
    FromModel,
}

impl TextureName {
    const FROM_MODEL: &str = "from-model";

    /// The names that stand for a built-in texture instead of a file.
    pub fn built_in_names() -> Vec<&'static str> {
        Pattern::ALL.map(Pattern::name).into_iter().chain([Self::FROM_MODEL]).collect()
    }

    pub fn file(&self) -> Option<&PathBuf> {
        if let Self::File(path) = self { Some(path) } else { None }
    }
}

impl From<PathBuf> for TextureName {
    fn from(name: PathBuf) -> Self {
        if name.as_os_str() == Self::FROM_MODEL {
            return Self::FromModel;
        }
        let pattern = Pattern::ALL.into_iter().find(|pattern| name.as_os_str() == pattern.name());
        pattern.map_or(Self::File(name), Self::Pattern)
    }
}

impl From<String> for TextureName {
    fn from(name: String) -> Self {
        PathBuf::from(name).into()
    }
}

impl From<TextureName> for String {
    fn from(texture: TextureName) -> Self {
        match texture {
            TextureName::Pattern(pattern) => pattern.name().to_owned(),
            TextureName::File(path) => path.display().to_string(),
            TextureName::FromModel => TextureName::FROM_MODEL.to_owned(),
        }
    }
}
