//! The meshes and pictures that a scene names, loaded once and kept until their files change.

use std::collections::HashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use glam::Vec4;

use super::import::Imported;
use super::mesh::{Bounds, CpuMesh};
use super::part::Part;
use super::texture::CpuTexture;
use super::{Model, Object, Scene, Shape, TextureName, import};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Changes, Files};
use crate::base::message;

/// For all the objects of a scene together. Each part costs a draw call.
const MAX_PARTS: usize = 100_000;

#[derive(Debug)]
pub(crate) struct LoadedModel {
    pub mesh: CpuMesh,
    pub bounds: Bounds,
    /// Empty if the model has no material and no texture of its own.
    pub parts: Vec<Part>,
    /// The model file and those that it names.
    files: Vec<PathBuf>,
    warnings: Vec<Diagnostic>,
}

impl LoadedModel {
    pub fn has_textures(&self) -> bool {
        self.parts.first().is_some_and(|part| part.texture.is_some())
    }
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
    textures: HashMap<TextureName, Arc<CpuTexture>>,
}

/// A scene with all that it names, ready to draw.
#[derive(Clone, Debug)]
pub(crate) struct World {
    pub scene: Scene,
    /// The models and textures that the user named, by a flag or in a scene file of their own.
    pub given_files: Vec<PathBuf>,
    assets: Assets,
}

impl Assets {
    /// Loads what `scene` needs and is not here yet, and drops what it does not need.
    pub fn world(
        &mut self,
        files: &Files,
        scene: Scene,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<World> {
        let (mut needed, mut part_count) = (Self::default(), 0);
        // Lamps and the shadow map's picture are drawn with these.
        let always = [Shape::Cube, Shape::Square].map(Object::new);
        for object in scene.objects.iter().chain(&always) {
            let model = self.model(files, object)?;
            if needed.models.insert(object.into(), model.clone()).is_none() {
                warnings.extend(model.warnings.iter().cloned());
            }
            warnings.extend(unknown_parts(object, &model));
            part_count += model.parts.len();
            for name in &object.textures {
                if let Some(texture) = self.texture(files, name)? {
                    needed.textures.insert(name.clone(), texture);
                }
            }
        }
        if part_count > MAX_PARTS {
            return Err(Error::new(message::SceneTooManyParts { limit: MAX_PARTS }));
        }
        *self = needed.clone();
        Ok(World { scene, given_files: Vec::new(), assets: needed })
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

    /// Gives `None` for a texture that is loaded with its model.
    fn texture(&mut self, files: &Files, name: &TextureName) -> Result<Option<Arc<CpuTexture>>> {
        if let Some(texture) = self.textures.get(name) {
            return Ok(Some(texture.clone()));
        }
        let texture = Arc::new(CpuTexture::from(match name {
            TextureName::Pattern(pattern) => pattern.image(),
            TextureName::File(path) => import::texture(files, path)?,
            TextureName::FromModel => return Ok(None),
        }));
        self.textures.insert(name.clone(), texture.clone());
        Ok(Some(texture))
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

/// A warning for the first name in the object's `parts` that its model does not have.
fn unknown_parts(object: &Object, model: &LoadedModel) -> Option<Diagnostic> {
    let known = model.parts.iter().map(|part| part.name.as_str());
    let name = object.parts.keys().find(|name| !known.clone().any(|known| known == *name))?;
    let unknown = message::SceneUnknownPart { model: object.model.to_string(), name };
    Some(Diagnostic::warning(unknown).suggest(name, known))
}

fn load_model(files: &Files, key: &ModelKey) -> Result<LoadedModel> {
    let (Imported { mesh, parts, warnings }, read) = match &key.model {
        Model::Shape(shape) => {
            let mesh = shape.mesh(key.detail);
            let mesh = if key.fit { fitted(mesh) } else { mesh };
            (Imported { mesh, parts: Vec::new(), warnings: Vec::new() }, Vec::new())
        }
        Model::File(path) => {
            let (imported, read) = files.record(|files| import::model(files, path, key.fit));
            (imported?, read)
        }
    };
    let bounds = Bounds::of(mesh.positions.iter().copied());
    Ok(LoadedModel { mesh, bounds, parts, files: read, warnings })
}

/// The mesh with the centre of its box at the origin, and its farthest vertex at distance 1.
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

    /// The scene's objects as they are drawn. An object whose model has parts becomes one object
    /// for each part, with that part's material.
    pub fn drawn_objects(&self) -> Vec<Object> {
        let mut drawn = Vec::new();
        for object in &self.scene.objects {
            let (parts, whole) = (&self.model(object).parts, object.clone());
            if parts.is_empty() {
                drawn.push(whole);
                continue;
            }
            let whole = Object { parts: Default::default(), ..whole };
            for (index, part) in parts.iter().enumerate() {
                let (material, mut color) = (object.material_of(part), object.color);
                let has_own_color = object.parts.contains_key(&part.name)
                    || (object.uses_model_materials() && part.material.diffuse.is_some());
                // For shaders that take the object's colour from one uniform. Where the mesh has no
                // vertex colours, it is `gl_Color` too.
                if has_own_color && color == Vec4::ONE {
                    color = material.diffuse;
                }
                drawn.push(Object { part: Some(index), material, color, ..whole.clone() });
            }
        }
        drawn
    }

    /// Which triangles of its model's mesh `object` stands for.
    pub fn triangles(&self, object: &Object) -> Range<usize> {
        let model = self.model(object);
        let part = object.part.and_then(|index| model.parts.get(index));
        part.map_or(0..model.mesh.triangles.len(), |part| part.triangles.clone())
    }

    /// What `object` has on a texture unit. For a whole model, it is that of the first part.
    pub fn texture(&self, object: &Object, unit: usize) -> Option<&Arc<CpuTexture>> {
        match object.texture_name(unit)? {
            TextureName::FromModel => {
                self.model(object).parts.get(object.part.unwrap_or(0))?.texture.as_ref()
            }
            name => self.assets.textures.get(name),
        }
    }
}
