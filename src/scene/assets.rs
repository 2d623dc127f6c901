//! The meshes and pictures that a scene names, loaded once and kept until their files change.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use image::RgbaImage;

use super::mesh::{Bounds, CpuMesh};
use super::{Model, Object, Scene, Shape, TextureName, import};
use crate::error::{Diagnostic, Result};
use crate::files::{Changes, Files};

#[derive(Debug)]
pub(crate) struct LoadedModel {
    pub mesh: CpuMesh,
    pub bounds: Bounds,
    /// The model file's own texture.
    pub texture: Option<Arc<RgbaImage>>,
    /// The model file and those that it names.
    files: Vec<PathBuf>,
    warnings: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct ModelKey {
    model: Model,
    detail: Option<u32>,
    fit: bool,
}

impl From<&Object> for ModelKey {
    fn from(object: &Object) -> Self {
        Self { model: object.model.clone(), detail: object.detail, fit: object.fit }
    }
}

/// Cheap to clone: the data is shared.
#[derive(Clone, Debug, Default)]
pub(crate) struct Assets {
    models: HashMap<ModelKey, Arc<LoadedModel>>,
    textures: HashMap<TextureName, Arc<RgbaImage>>,
}

/// A scene with all that it names, ready to draw.
#[derive(Clone, Debug)]
pub(crate) struct World {
    pub scene: Scene,
    assets: Assets,
}

impl Assets {
    /// Loads what `scene` needs and is not here yet, and lets go of the rest.
    pub fn world(
        &mut self,
        files: &Files,
        scene: Scene,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<World> {
        let mut needed = Self::default();
        // Lamps and the shadow map's picture are drawn with these.
        let always = [Shape::Cube, Shape::Square].map(Object::new);
        for object in scene.objects.iter().chain(&always) {
            let model = self.model(files, object)?;
            if needed.models.insert(object.into(), model.clone()).is_none() {
                warnings.extend(model.warnings.iter().cloned());
            }
            for name in &object.textures {
                needed.textures.insert(name.clone(), self.texture(files, name)?);
            }
        }
        *self = needed.clone();
        Ok(World { scene, assets: needed })
    }

    pub fn model(&mut self, files: &Files, object: &Object) -> Result<Arc<LoadedModel>> {
        let key = ModelKey::from(object);
        if let Some(model) = self.models.get(&key) {
            return Ok(model.clone());
        }
        let model = Arc::new(load_model(files, &key)?);
        self.models.insert(key, model.clone());
        Ok(model)
    }

    fn texture(&mut self, files: &Files, name: &TextureName) -> Result<Arc<RgbaImage>> {
        if let Some(texture) = self.textures.get(name) {
            return Ok(texture.clone());
        }
        let texture = Arc::new(match name {
            TextureName::Pattern(pattern) => pattern.image(),
            TextureName::File(path) => import::texture(files, path)?,
        });
        self.textures.insert(name.clone(), texture.clone());
        Ok(texture)
    }

    /// Drops whatever was read from one of the `changed` files.
    pub fn forget(&mut self, changed: &Changes) {
        self.models.retain(|_, model| !model.files.iter().any(|file| changed.contains(file)));
        self.textures.retain(|name, _| !name.file().is_some_and(|file| changed.contains(file)));
    }

    /// Every file that was read for these assets.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        let textures = self.textures.keys().filter_map(TextureName::file);
        self.models.values().flat_map(|model| &model.files).chain(textures).map(PathBuf::as_path)
    }
}

fn load_model(files: &Files, key: &ModelKey) -> Result<LoadedModel> {
    let mut read = Vec::new();
    let mut warnings = Vec::new();
    let (mesh, texture) = match &key.model {
        Model::Shape(shape) if key.fit => (fitted(shape.mesh(key.detail)), None),
        Model::Shape(shape) => (shape.mesh(key.detail), None),
        Model::File(path) => {
            let imported;
            (imported, read) = files.record(|files| import::model(files, path, key.fit));
            let imported = imported?;
            warnings = imported.warnings;
            (imported.mesh, imported.texture.map(Arc::new))
        }
    };
    let bounds = Bounds::of(mesh.positions.iter().copied());
    Ok(LoadedModel { mesh, bounds, texture, files: read, warnings })
}

fn fitted(mut mesh: CpuMesh) -> CpuMesh {
    let center = Bounds::of(mesh.positions.iter().copied()).center();
    let radius = mesh.positions.iter().map(|point| point.distance(center)).fold(0.0, f32::max);
    mesh.positions.iter_mut().for_each(|point| *point = (*point - center) / radius);
    mesh
}

impl World {
    /// The mesh of one of this scene's objects or lamps.
    pub fn model(&self, object: &Object) -> &Arc<LoadedModel> {
        &self.assets.models[&object.into()]
    }

    /// What `object` has on a texture unit.
    pub fn texture(&self, object: &Object, unit: usize) -> Option<&Arc<RgbaImage>> {
        match object.textures.get(unit) {
            Some(name) => self.assets.textures.get(name),
            None => self.model(object).texture.as_ref().filter(|_| unit == 0),
        }
    }
}
