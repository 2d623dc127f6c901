//! The exercises. Each is a folder of data, `shaders/LESSON/exercises/NAME/`, in the built-in copy.

mod core_only;
mod desk;
mod judge;
pub(crate) mod report;

use std::fmt;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

pub(crate) use desk::Desk;
pub(crate) use judge::{Judge, Mismatch, SIZE, Verdict};

use crate::error::{Diagnostic, Error, Result, nearest};
use crate::files::{BUILT_IN, Files, MIB, SHADERS, beside};
use crate::render::{Frame, ShaderFiles, Step};
use crate::scene::{self, Scene};

/// The name of the folder that holds exercises, in a lesson's shaders and among a student's files.
pub(crate) const FOLDER: &str = "exercises";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    /// Write a missing term.
    Complete,
    /// Find a planted mistake.
    Mistake,
    /// Rewrite legacy GLSL as core.
    Port,
    /// Go beyond the lesson's model.
    Extend,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// An `exercise.toml`, and where it was found. The paths in it are relative to it.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Exercise {
    #[serde(skip)]
    pub name: String,
    #[serde(skip)]
    pub lesson: String,
    #[serde(skip)]
    file: PathBuf,
    pub title: String,
    pub kind: Kind,
    /// Its place in its lesson.
    order: u32,
    /// The shader for the stage that has no `start` and `solution` file.
    unchanged: Option<String>,
    /// Whether a shadow map is drawn first.
    #[serde(default)]
    shadows: bool,
    /// What it is judged in. The student gets a copy of the first.
    scenes: Vec<String>,
    /// The weakest first.
    pub hints: Vec<String>,
}

/// Every exercise, in the order of the course.
pub(crate) fn all() -> Result<Vec<Exercise>> {
    let shelves = SHADERS.dirs().filter_map(|lesson| lesson.get_dir(lesson.path().join(FOLDER)));
    let folders = shelves.flat_map(|shelf| shelf.dirs());
    let mut all =
        folders.map(|folder| Exercise::load(folder.path())).collect::<Result<Vec<_>>>()?;
    all.sort_by_key(|exercise| (exercise.lesson.clone(), exercise.order));
    Ok(all)
}

pub(crate) fn find<'a>(all: &'a [Exercise], name: &str) -> Result<&'a Exercise> {
    // A shell completes the name to `exercises/NAME/`.
    let name = Path::new(name).file_name().and_then(|last| last.to_str()).unwrap_or(name);
    all.iter().find(|exercise| exercise.name == name).ok_or_else(|| {
        let names = || all.iter().map(|exercise| exercise.name.as_str());
        let longer = names().find(|known| known.contains(&name.to_lowercase()));
        let guess = longer.or(nearest(name, names())).unwrap_or_default();
        let list = crate::course::tool("exercise list");
        Diagnostic::error(format!("there is no exercise `{name}`"))
            .help(format!("did you mean `{guess}`? `{list}` shows them all"))
            .into()
    })
}

impl Exercise {
    /// `folder` is `LESSON/exercises/NAME`.
    fn load(folder: &Path) -> Result<Self> {
        let file = Path::new(BUILT_IN).join(folder).join("exercise.toml");
        let text = Files::default().read_text(&file, MIB)?;
        let read: Self =
            toml::from_str(&text).map_err(|cause| Error::in_file(&file, cause.to_string()))?;
        if read.scenes.is_empty() || read.hints.is_empty() {
            return Err(Error::in_file(&file, "an exercise needs a scene and a hint"));
        }
        let mut parts = folder.iter().map(|part| part.to_string_lossy().into_owned());
        let (lesson, name) = (parts.next(), parts.next_back());
        Ok(Self {
            lesson: lesson.unwrap_or_default(),
            name: name.unwrap_or_default(),
            file,
            ..read
        })
    }

    pub fn start(&self) -> ShaderFiles {
        self.pair("start")
    }

    pub fn solution(&self) -> ShaderFiles {
        self.pair("solution")
    }

    fn pair(&self, stem: &str) -> ShaderFiles {
        let stage = |extension| {
            let own = beside(&self.file, &format!("{stem}.{extension}"));
            match self.unchanged.as_ref().filter(|shared| shared.ends_with(extension)) {
                Some(shared) => Some(beside(&self.file, shared)),
                None => Some(own),
            }
        };
        ShaderFiles { vertex: stage("vert"), fragment: stage("frag") }
    }

    /// Those of `shaders` that the student has to change.
    pub fn to_edit<'a>(&self, shaders: &'a ShaderFiles) -> impl Iterator<Item = &'a Path> {
        let unchanged = self.unchanged.as_ref().and_then(|shared| Path::new(shared).extension());
        shaders.paths().filter(move |path| path.extension() != unchanged)
    }

    /// Never empty.
    pub fn scene_files(&self) -> Vec<PathBuf> {
        self.scenes.iter().map(|name| beside(&self.file, name)).collect()
    }

    pub fn scenes(&self) -> Result<Vec<Scene>> {
        self.scene_files().iter().map(|file| scene::file::load(&Files::default(), file)).collect()
    }

    /// The student's attempt and the target, in that order.
    pub fn steps(&self, attempt: ShaderFiles, scene: &Scene) -> [Step; 2] {
        // A port's starting point is its legacy twin. The others have none.
        let legacy = if self.kind == Kind::Port { self.start() } else { ShaderFiles::default() };
        let step = |name, look_for, shaders| {
            let plain = Step::plain(name, look_for, shaders, scene.clone());
            let draw = if self.shadows { draw_with_shadows } else { plain.draw };
            Step { legacy: legacy.clone(), draw, ..plain }
        };
        [
            step("yours", &format!("{}.", self.title), attempt),
            step("target", "What yours should look like.", self.solution()),
        ]
    }
}

/// Lesson 7's two passes, for a flat shadow map.
fn draw_with_shadows(frame: &mut Frame) -> Result {
    let map = frame.draw_shadow_map(frame.light_frustum(), "07-shadow-mapping/depth-pass")?;
    frame.set_uniform("shadowMap", &map.texture_unit);
    frame.set_uniform("shadowMatrix", &map.matrix);
    frame.set_uniform("lightProjection", &map.projection);
    frame.set_uniform("texelSize", &map.texel_size);
    frame.clear();
    frame.draw_objects()?;
    frame.draw_lamps()
}
