//! A step: one shader program, the scene that shows its point, and how to draw it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Passes, Quarters, Shadows, StoredPictures};
use crate::base::error::{Diagnostic, Error};
use crate::base::files::BUILT_IN;
use crate::base::message::Message;
use crate::base::platform;
use crate::render::device::ShaderFiles;
use crate::scene::{Binding, SceneSource};

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub name: String,
    pub look_for: Message,
    pub scene: SceneSource,
    pub shaders: ShaderFiles,
    /// What the driver's legacy OpenGL draws with.
    pub legacy: ShaderFiles,
    /// The `shaders/` tree that has the shaders of the lamps and of the other passes.
    pub tree: PathBuf,
    pub draw: Draw,
    /// The shaders are an exercise's solution, so nothing may show their text or variables.
    pub hides_source: bool,
    /// The objects are meant to be all white, so that gets no warning.
    pub is_white: bool,
    /// What the user is told when the step is shown.
    pub notes: Vec<Diagnostic>,
    /// Set if the lesson file names a shader or a scene that is not there.
    pub fault: Option<Error>,
}

#[derive(Clone, Debug)]
pub(crate) enum Draw {
    Passes(Passes),
    /// The draw calls of a lesson that is written in Rust.
    #[cfg(not(target_family = "wasm"))]
    Custom(fn(&mut super::Frame) -> Result<(), Error>),
    /// The target of an exercise that was handed out without its solution.
    Stored(Arc<StoredPictures>),
}

impl Step {
    /// A step that draws the objects with `shaders`, on core and legacy OpenGL alike.
    pub fn plain(
        name: &str,
        look_for: impl Into<Message>,
        shaders: ShaderFiles,
        scene: impl Into<SceneSource>,
    ) -> Self {
        Self {
            name: name.to_owned(),
            look_for: look_for.into(),
            scene: scene.into(),
            legacy: shaders.clone(),
            shaders,
            tree: Path::new(BUILT_IN).to_owned(),
            draw: Draw::Passes(Passes::default()),
            hides_source: false,
            is_white: false,
            notes: Vec::new(),
            fault: None,
        }
    }

    /// Fails if the step has a [`Self::fault`].
    #[cfg(not(target_family = "wasm"))]
    pub fn check(&self) -> Result<(), Error> {
        self.fault.clone().map_or(Ok(()), Err)
    }

    /// If it has none, legacy OpenGL draws it with the driver's fixed pipeline.
    pub fn has_legacy_shaders(&self) -> bool {
        self.legacy.paths().next().is_some()
    }

    /// The roles of the uniforms that the step's own draw calls set.
    pub fn fed_roles(&self) -> BTreeMap<String, Binding> {
        match &self.draw {
            Draw::Passes(passes) => passes.shadows.fed_roles(),
            // Draw calls that are written in Rust may draw either kind of map, as with a cube.
            _ => Shadows::Cube.fed_roles(),
        }
    }

    pub fn quarters(&self) -> Option<&Quarters> {
        if let Draw::Passes(passes) = &self.draw { passes.quarters.as_ref() } else { None }
    }

    /// The pair `LESSON/NAME.vert` and `.frag`. It is the built-in one if the tree lacks the lesson.
    pub fn tree_shaders(&self, stem: &str) -> ShaderFiles {
        let (lesson, _) = stem.rsplit_once('/').unwrap_or_default();
        let has_lesson = platform::is_folder(&self.tree.join(lesson));
        let tree = if has_lesson { &self.tree } else { Path::new(BUILT_IN) };
        ShaderFiles::pair(&stem.split('/').fold(tree.to_owned(), |path, part| path.join(part)))
    }
}
