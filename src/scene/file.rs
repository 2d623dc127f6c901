//! Scene files: reading them, with each error at its line, and writing them.

use std::path::{Path, PathBuf};

use super::{Model, Scene, TextureName};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, MIB, beside};
use crate::base::message::{self, Message};
use crate::base::toml_file::TomlFile;

/// The format that this release writes. Files of every earlier version must keep opening.
pub(crate) const VERSION: i64 = 1;
const SIZE_LIMIT: u64 = 8 * MIB;

/// Reads and checks a scene file. The files that it names come back relative to the current folder.
pub(crate) fn load(files: &Files, path: &Path) -> Result<Scene> {
    let text = files.read_text(path, SIZE_LIMIT)?;
    let file = TomlFile::parse(path, &text)?;
    file.require_version(VERSION)?;
    let mut scene: Scene = file.deserialize()?;
    let at_key = |fault, key: &str| file.error_at(key, fault);
    scene.check().map_err(|fault| at_key(Diagnostic::error(fault.message), &fault.key))?;

    for (index, object) in scene.objects.iter_mut().enumerate() {
        let sets = |key| file.has_key(&format!("object.{index}.{key}"));
        if !sets("material") && !sets("back_material") {
            object.model_materials.get_or_insert(true);
        }
    }

    for (key, named) in named_files(&mut scene) {
        let name = named.to_string_lossy().into_owned();
        if name.is_empty() {
            return Err(at_key(Diagnostic::error(message::SceneEmptyName), &key));
        }
        *named = beside(path, &name);
        if !files.exists(named) {
            let fault = Diagnostic::error(message::NamedFileMissing { file: &*named });
            let built_in = match key.ends_with("model") {
                true => Model::built_in_names(),
                false => TextureName::built_in_names(),
            };
            return Err(at_key(fault.suggest(&name, built_in), &key));
        }
    }
    Ok(scene)
}

/// The text of a file at `path` that loads back as `scene`.
pub(crate) fn to_text(scene: &Scene, path: &Path) -> Result<String> {
    let refuse = |cause: Message| Error::in_file(path, message::SceneCannotSave { cause });
    scene.check().map_err(|fault| refuse(fault.message))?;
    let absolute = |path: &Path| std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let folder = absolute(path).with_file_name("");
    let mut scene = scene.clone();
    // A built-in shape has no materials of its own, so the key would say nothing.
    for object in scene.objects.iter_mut().filter(|object| object.model.file().is_none()) {
        object.model_materials = None;
    }
    for (_, named) in named_files(&mut scene) {
        let whole = absolute(named);
        // The leading `./` keeps a file called `cube` apart from the built-in cube.
        *named =
            whole.strip_prefix(&folder).map_or(whole.clone(), |rest| Path::new(".").join(rest));
    }
    toml::to_string(&scene).map_err(|cause| refuse(Message::Verbatim(cause.to_string())))
}

/// Each file that the scene names, with its key.
pub(super) fn named_files(scene: &mut Scene) -> Vec<(String, &mut PathBuf)> {
    let mut named = Vec::new();
    for (index, object) in scene.objects.iter_mut().enumerate() {
        if let Model::File(path) = &mut object.model {
            named.push((format!("object.{index}.model"), path));
        }
        for (unit, texture) in object.textures.iter_mut().enumerate() {
            if let TextureName::File(path) = texture {
                named.push((format!("object.{index}.textures.{unit}"), path));
            }
        }
    }
    named
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::{Object, Shape};

    #[test]
    fn a_saved_scene_names_the_files_under_its_folder_relatively() {
        let statue = Model::File("art/statue.obj".into());
        let scene = Scene::new().object(Object { model: statue, ..Object::new(Shape::Cube) });
        for (saved_as, name) in [
            ("scene.toml", "./art/statue.obj"),
            ("./scene.toml", "./art/statue.obj"),
            ("art/scene.toml", "./statue.obj"),
        ] {
            let saved: Scene =
                toml::from_str(&to_text(&scene, saved_as.as_ref()).unwrap()).unwrap();
            assert_eq!(saved.objects[0].model, Model::File(name.into()), "{saved_as}");
        }
    }
}
