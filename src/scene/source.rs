//! Where a step's scene comes from.

use std::path::{Path, PathBuf};

use super::{Light, Material, Object, Scene, Shape, file};
use crate::error::Result;
use crate::files::Files;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum SceneSource {
    File(PathBuf),
    Given(Box<Scene>),
}

impl From<Scene> for SceneSource {
    fn from(scene: Scene) -> Self {
        Self::Given(Box::new(scene))
    }
}

impl SceneSource {
    pub fn load(&self, files: &Files) -> Result<Scene> {
        match self {
            Self::File(path) => file::load(files, path),
            Self::Given(scene) => Ok(Scene::clone(scene)),
        }
    }

    pub fn file(&self) -> Option<&Path> {
        if let Self::File(path) = self { Some(path) } else { None }
    }

    /// For shaders that come with no scene: a lit teapot, with a floor to catch its shadow if asked.
    pub fn teapot(has_floor: bool) -> Self {
        let glaze = Material::new().ambient_and_diffuse([0.75, 0.3, 0.12]);
        let teapot = Object::new(Shape::Teapot).material(glaze.specular([0.8; 3]).shininess(40.0));
        let scene = Scene::new().background([0.07, 0.08, 0.11]).object(teapot);
        // The lamp is far enough for a shader that takes its position for a direction, and about
        // 10 away for one that divides a power of 100 by the distance squared.
        let lamp = |x, y, z| Light::new().position([x, y, z, 1.0]).ambient([0.1; 3]);
        let scene = if has_floor {
            let floor = Object::new(Shape::Plane).translate([0.0, -0.75, 0.0]).scale([4.0; 3]);
            let scene = scene.look_at([0.3, 2.8, 4.8], [0.3, -0.2, 0.0]).object(floor);
            scene.light(lamp(-6.5, 7.5, 3.5))
        } else {
            scene.look_at([0.1, 1.4, 4.2], [0.1, 0.0, 0.0]).light(lamp(-4.5, 5.0, 8.5))
        };
        scene.into()
    }
}
