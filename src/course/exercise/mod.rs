//! The exercises. Each is a folder of data, `shaders/LESSON/exercises/NAME/`.

mod blame;
mod catalog;
mod core_only;
mod dir;
mod file;
#[cfg(feature = "tool")]
pub(crate) mod grade;
#[cfg(feature = "tool")]
pub(crate) mod handout;
mod judge;
mod mismatch;
#[cfg(feature = "tool")]
pub(crate) mod report;
#[cfg(feature = "tool")]
pub(crate) mod verify;

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub(crate) use catalog::Exercises;
pub(crate) use dir::ExerciseDir;
pub(crate) use judge::{Judge, SIZE, Verdict};
pub(crate) use mismatch::Mismatch;

use crate::base::error::Result;
use crate::base::files::{Files, MIB};
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::render::device::ShaderFiles;
use crate::render::passes::{Draw, Passes, Shadows, Step, StoredPictures};
use crate::scene::{SceneSource, import};

/// The name of the folder that holds exercises, in a lesson's shaders and among a student's files.
pub(crate) const FOLDER: &str = "exercises";
/// The folder, inside a student's exercise, of what a lecturer handed out.
const HANDOUT_FOLDER: &str = "handout";
const HANDOUT_FILE: &str = "handout.toml";

/// Each stage with the extension of its files.
const STAGES: [(Stage, &str); 2] = [(Stage::Vertex, "vert"), (Stage::Fragment, "frag")];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum ExerciseKind {
    /// Write a missing term.
    #[default]
    Complete,
    /// Find a planted mistake.
    Mistake,
    /// Rewrite legacy GLSL as core.
    Port,
    /// Go beyond the lesson's model.
    Extend,
}

impl fmt::Display for ExerciseKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Exercise {
    pub name: String,
    pub lesson: String,
    /// The file that describes it.
    pub file: PathBuf,
    pub title: String,
    pub kind: ExerciseKind,
    /// Its place in its lesson. Exercises with none come last.
    order: Option<u32>,
    /// The weakest first.
    pub hints: Vec<String>,
    shadows: Shadows,
    /// The scene files that it is judged in; never empty. The student gets a copy of the first.
    pub scenes: Vec<PathBuf>,
    pub start: ShaderFiles,
    /// The stage that the student does not have to change, if there is one.
    unchanged: Option<Stage>,
    pub target: Target,
}

/// Where the right pictures come from.
#[derive(Clone, Debug)]
pub(crate) enum Target {
    Solution(ShaderFiles),
    /// A handout has no solution, only the pictures that the lecturer's driver drew with it.
    Pictures {
        driver: String,
    },
}

impl Exercise {
    pub fn is_handout(&self) -> bool {
        matches!(self.target, Target::Pictures { .. })
    }

    /// The files that its author may change.
    pub fn source_files(&self) -> Vec<PathBuf> {
        let mut files = Vec::new();
        if let Target::Solution(solution) = &self.target {
            files.extend(solution.paths().map(Path::to_owned));
        }
        files.extend(self.start.paths().map(Path::to_owned));
        files.push(self.file.clone());
        files.extend_from_slice(&self.scenes);
        files
    }

    pub fn solved_message(&self) -> Message {
        match self.is_handout() {
            true => message::SolvedProvisionally { name: &self.name }.into(),
            false => message::Solved { name: &self.name }.into(),
        }
    }

    /// Those of `shaders` that the student has to change.
    pub fn to_edit<'a>(
        &self,
        shaders: &'a ShaderFiles,
    ) -> impl Iterator<Item = &'a Path> + use<'a> {
        let unchanged = self.unchanged;
        let stages = STAGES.into_iter().filter(move |(stage, _)| Some(*stage) != unchanged);
        stages.filter_map(|(stage, _)| shaders.stage(stage))
    }

    /// The comment at the top of the starting shader. Where two are to be changed, it is the longer one.
    pub fn task(&self) -> String {
        let top_comment = |file: &Path| {
            let text = Files::default().read_text(file, MIB).ok()?;
            let lines = text.lines().map(str::trim_start);
            let lines = lines.skip_while(|line| line.is_empty() || line.starts_with("#version"));
            let comment = lines.map_while(|line| line.strip_prefix("//"));
            let comment: Vec<&str> =
                comment.map(|line| line.strip_prefix(' ').unwrap_or(line)).collect();
            (!comment.is_empty()).then(|| comment.join("\n"))
        };
        self.to_edit(&self.start)
            .filter_map(top_comment)
            .max_by_key(String::len)
            .unwrap_or_default()
    }

    /// The step that draws a student's `shaders`.
    pub fn attempt_step(&self, shaders: ShaderFiles, scene: SceneSource) -> Step {
        // A port's starting shaders are its legacy twin. The other kinds have none.
        let legacy =
            if self.kind == ExerciseKind::Port { self.start.clone() } else { Default::default() };
        let draw = Draw::Passes(Passes { shadows: self.shadows, ..Passes::default() });
        Step {
            legacy,
            draw,
            ..Step::plain("yours", Message::Authored(self.title.clone()), shaders, scene)
        }
    }

    /// The step that draws the right picture of the scene with this index.
    pub fn target_step(&self, scene: usize) -> Result<Step> {
        let source = SceneSource::File(self.scenes[scene].clone());
        let step = Step {
            name: "target".to_owned(),
            look_for: message::TargetLookFor.into(),
            hides_source: true,
            ..self.attempt_step(ShaderFiles::default(), source)
        };
        Ok(match &self.target {
            Target::Solution(shaders) => Step { shaders: shaders.clone(), ..step },
            Target::Pictures { .. } => {
                let files = Files::default();
                let names = stored_picture_names(scene).map(|name| self.file.with_file_name(name));
                let pictures = names.iter().map(|file| import::texture(&files, file));
                let stored = StoredPictures {
                    scene: step.scene.load(&files)?,
                    pictures: pictures.collect::<Result<_>>()?,
                };
                Step { draw: Draw::Stored(Arc::new(stored)), ..step }
            }
        })
    }
}

/// A handout's two pictures of a scene: one that answers are compared with, and one for the window.
fn stored_picture_names(scene: usize) -> [String; 2] {
    ["check", "target"].map(|purpose| format!("{purpose}-{}.png", scene + 1))
}
