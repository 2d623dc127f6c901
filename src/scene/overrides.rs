//! Puts a scene together from a step's default, a scene file and the flags.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use glam::Vec4;

use super::assets::{Assets, LoadedModel, World};
use super::{Model, Numbers, Object, Pattern, Scene, SceneSource, Shape, TextureName, file};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::Files;
use crate::base::message;
use crate::base::platform;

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
            None if self.textures.is_empty() => default.load(files)?,
            None => default.load_for_textures(files)?,
        };
        scene.guesses_inputs = default.guesses_inputs();
        if let Some(model) = &self.model {
            let is_default = self.file.is_none();
            replace_first_model(&mut scene, model, is_default, |object| {
                assets.model(files, object)
            })?;
        }
        for object in &mut scene.objects {
            let covered = object.textures.len().min(self.textures.len());
            object.textures.splice(..covered, self.textures.iter().cloned());
        }
        scene.uniforms.extend(self.uniforms.clone());
        scene.check().map_err(|fault| Error::new(fault.message))?;
        let given_files = match self.file {
            Some(_) => {
                file::named_files(&mut scene).into_iter().map(|(_, path)| path.clone()).collect()
            }
            None => self.files().cloned().collect(),
        };
        let mut world = assets.world(files, scene, warnings)?;
        world.given_files = given_files;
        Ok(world)
    }

    /// The files that the user named directly.
    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        let model = self.model.iter().filter_map(Model::file);
        self.file.iter().chain(model).chain(self.textures.iter().filter_map(TextureName::file))
    }

    /// Fails if one of [`Self::files`] is not there.
    pub fn check_files(&self, files: &Files) -> Result {
        let Some(missing) =
            self.files().find(|file| !files.exists(file) && !platform::exists(file))
        else {
            return Ok(());
        };
        let built_in = if self.file.as_ref() == Some(missing) {
            Vec::new()
        } else if self.model.as_ref().and_then(Model::file) == Some(missing) {
            Model::built_in_names()
        } else {
            TextureName::built_in_names()
        };
        let fault = Diagnostic::error(message::NoSuchFile).in_file(missing);
        Err(fault.suggest(&missing.to_string_lossy(), built_in).into())
    }
}

/// Puts `model` in the place of the first object and of each copy of it, at about its size.
/// In a default scene, the model's own materials and textures win over the object's.
fn replace_first_model(
    scene: &mut Scene,
    model: &Model,
    is_default_scene: bool,
    mut load: impl FnMut(&Object) -> Result<Arc<LoadedModel>>,
) -> Result {
    if scene.objects.is_empty() {
        scene.objects.push(Object { model_materials: Some(true), ..Object::new(Shape::Teapot) });
    }
    let replaced = scene.objects[0].model.clone();
    let has_floor =
        scene.objects[1..].iter().any(|object| object.model == Model::Shape(Shape::Plane));
    for object in
        scene.objects.iter_mut().filter(|object| object.model == replaced && replaced != *model)
    {
        let old = load(object)?.bounds;
        *object = Object { model: model.clone(), detail: None, fit: true, ..object.clone() };
        let new = load(object)?;
        object.parts.clear();
        if is_default_scene && !new.parts.is_empty() {
            prefer_model_materials(object, &new);
        }
        // The old model's radius is taken as 0.35 of its box's diagonal. Half the diagonal would be
        // too large, since a model seldom reaches the corners of its box.
        let radius = 0.35 * old.size().length();
        if has_floor {
            // It stands where the old one stood, instead of floating or sinking.
            object.translate.y += object.scale.y * (old.min.y - radius * new.bounds.min.y);
        }
        object.scale *= radius;
    }
    Ok(())
}

fn prefer_model_materials(object: &mut Object, model: &LoadedModel) {
    (object.model_materials, object.color) = (Some(true), Vec4::ONE);
    // A normal map or a specular map stays on its unit, since the model brings only colours.
    let holds_colors = |name: &&mut TextureName| {
        !matches!(name, TextureName::Pattern(Pattern::KawungNormal | Pattern::KawungSpecular))
    };
    if let Some(name) =
        object.textures.iter_mut().find(holds_colors).filter(|_| model.has_textures())
    {
        *name = TextureName::FromModel;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::Material;

    #[test]
    fn a_saved_scene_gives_each_part_the_material_and_the_texture_that_it_had() {
        let load = |overrides: SceneOverrides| {
            let glaze = Material::new().ambient([0.1, 0.2, 0.0]).specular([0.5; 3]).shininess(9.0);
            let teapot = Object::new(Shape::Teapot).material(glaze).texture(Pattern::Kawung);
            let default = Scene::new().object(teapot.texture(Pattern::KawungNormal)).into();
            overrides
                .load(&default, &Files::default(), &mut Assets::default(), &mut Vec::new())
                .unwrap()
        };
        let parts = |world: &World| -> Vec<(Material, [u8; 4])> {
            let texel = |part: &Object| world.texture(part, 0).unwrap().picture[(0, 0)].0;
            world.drawn_objects().iter().map(|part| (part.material, texel(part))).collect()
        };
        let model = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/import/models/two.obj");
        let mut world =
            load(SceneOverrides { model: Some(model.to_owned().into()), ..Default::default() });
        assert_eq!(world.scene.objects[0].textures[1], TextureName::Pattern(Pattern::KawungNormal));
        let edited = Material::new().emission([0.0, 1.0, 0.0]);
        world.scene.objects[0].parts.insert("b".into(), edited);
        // The teapot's ambient colour was a quarter as bright as its diffuse colour.
        let white = Material::new().diffuse([1.0; 3]).ambient([0.25; 3]).specular([0.5; 3]);
        let expected = [(white.shininess(9.0), [255, 0, 0, 255]), (edited, [0, 0, 255, 255])];
        assert_eq!(parts(&world), expected);

        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("saved.toml");
        std::fs::write(&path, file::to_text(&world.scene, &path).unwrap()).unwrap();
        assert_eq!(
            parts(&load(SceneOverrides { file: Some(path), ..Default::default() })),
            expected
        );
    }
}
