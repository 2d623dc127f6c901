//! Puts a scene together from a step's default, a scene file and the flags.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use super::assets::{Assets, LoadedModel, World};
use super::{Model, Numbers, Object, Scene, SceneSource, Shape, TextureName, file};
use crate::error::{Diagnostic, Error, Result};
use crate::files::Files;

/// What the user has asked for, on top of a default scene.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct SceneOverrides {
    pub file: Option<PathBuf>,
    pub model: Option<Model>,
    pub textures: Vec<TextureName>,
    pub uniforms: BTreeMap<String, Numbers>,
}

impl SceneOverrides {
    /// Reads the files that are not among `assets` yet.
    pub fn load(
        &self,
        default: &SceneSource,
        files: &Files,
        assets: &mut Assets,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<World> {
        self.check_files(files)?;
        let mut scene = match &self.file {
            Some(path) => file::load(files, path)?,
            None => default.load(files)?,
        };
        if let Some(model) = &self.model {
            replace_subject(&mut scene, model, |object| assets.model(files, object))?;
        }
        for object in &mut scene.objects {
            let covered = object.textures.len().min(self.textures.len());
            object.textures.splice(..covered, self.textures.iter().cloned());
        }
        scene.uniforms.extend(self.uniforms.clone());
        scene.check().map_err(|fault| Error::new(fault.message))?;
        assets.world(files, scene, warnings)
    }

    /// The files that the user named directly.
    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        let model = self.model.iter().filter_map(Model::file);
        self.file.iter().chain(model).chain(self.textures.iter().filter_map(TextureName::file))
    }

    /// Fails if one of [`Self::files`] is not there.
    pub fn check_files(&self, files: &Files) -> Result {
        let Some(missing) = self.files().find(|file| !files.exists(file) && !file.exists()) else {
            return Ok(());
        };
        let built_in = if self.file.as_ref() == Some(missing) {
            Vec::new()
        } else if self.model.as_ref().and_then(Model::file) == Some(missing) {
            Model::built_in_names()
        } else {
            TextureName::built_in_names()
        };
        let fault = Diagnostic::error("no such file").in_file(missing);
        Err(fault.suggest(&missing.to_string_lossy(), built_in).into())
    }
}

/// Puts `model` in the place of the first object and of each copy of it, at about its size.
fn replace_subject(
    scene: &mut Scene,
    model: &Model,
    mut load: impl FnMut(&Object) -> Result<Arc<LoadedModel>>,
) -> Result {
    if scene.objects.is_empty() {
        scene.objects.push(Object::new(Shape::Teapot));
    }
    let subject = scene.objects[0].model.clone();
    let has_floor =
        scene.objects[1..].iter().any(|object| object.model == Model::Shape(Shape::Plane));
    for object in
        scene.objects.iter_mut().filter(|object| object.model == subject && subject != *model)
    {
        let old = load(object)?.bounds;
        *object = Object { model: model.clone(), detail: None, fit: true, ..object.clone() };
        let new = load(object)?;
        // The old one's pattern would hide the model's own texture.
        if new.texture.is_some() && object.textures.iter().all(|name| name.file().is_none()) {
            object.textures.clear();
        }
        // A model seldom fills the corners of its box, so this is about where its surface was.
        let radius = 0.35 * old.size().length();
        if has_floor {
            // It stands where the old one stood, instead of floating or sinking.
            object.translate.y += object.scale.y * (old.min.y - radius * new.bounds.min.y);
        }
        object.scale *= radius;
    }
    Ok(())
}
