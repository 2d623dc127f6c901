//! The step before a draw: loads the programs that the picture needs.

use super::{Draw, Job, Shadows, Step};
use crate::base::error::Result;
use crate::gpu::Profile;
use crate::render::device::{LoadedShader, ShaderFiles, Shaders, Version};
use crate::scene::role::Role;

/// A program, as a draw asks for it.
#[derive(Clone, PartialEq)]
pub(super) enum ProgramName {
    /// The step's own shaders.
    Step,
    /// The step's shaders for the driver's legacy OpenGL.
    Legacy,
    /// The shaders that show a stored picture.
    StoredPicture,
    /// The pair `LESSON/NAME.vert` and `.frag` in the course's `shaders/` folder.
    InCourse(String),
}

impl ProgramName {
    /// The shaders that mark a positional light.
    pub fn lamp() -> Self {
        Self::InCourse("01-minimal/lamp".to_owned())
    }

    fn files(&self, step: &Step) -> ShaderFiles {
        match self {
            Self::Step => step.shaders.clone(),
            Self::Legacy => step.legacy.clone(),
            Self::StoredPicture => ShaderFiles::of_lab("picture"),
            Self::InCourse(stem) => step.tree_shaders(stem),
        }
    }
}

/// The programs of one picture. One that failed to load has its error, which the draw reports.
pub(super) struct LoadedPrograms {
    version: Version,
    programs: Vec<(ProgramName, Result<LoadedShader>)>,
}

impl LoadedPrograms {
    /// Loads what `job` draws with, on a context of this profile.
    pub fn of(job: Job, profile: Profile, shaders: &mut Shaders, version: Version) -> Self {
        let mut loaded = Self { version, programs: Vec::new() };
        let mut load = |name: ProgramName| {
            let program = loaded.load(&name, job, shaders);
            program.ok().map(|program| program.shader)
        };
        match (profile, &job.step.draw) {
            (Profile::Compatibility, _) => {
                if job.step.has_legacy_shaders() {
                    load(ProgramName::Legacy);
                }
            }
            (_, Draw::Passes(passes)) => {
                // The step's own program says whether it needs a shadow map, so it comes first.
                let shader = load(ProgramName::Step);
                let reads_shadow_map =
                    shader.is_some_and(|shader| shader.inputs.uses(Role::ShadowMap));
                if passes.shadows != Shadows::None || reads_shadow_map {
                    load(ProgramName::InCourse(passes.depth_shaders().to_owned()));
                }
                if passes.shows_lamps() && job.world.scene.lamps().next().is_some() {
                    load(ProgramName::lamp());
                }
            }
            #[cfg(not(target_family = "wasm"))]
            (_, Draw::Custom(_)) => {
                load(ProgramName::Step);
            }
            (_, Draw::Stored(_)) => {
                load(ProgramName::StoredPicture);
            }
        }
        loaded
    }

    pub fn load(
        &mut self,
        name: &ProgramName,
        job: Job,
        shaders: &mut Shaders,
    ) -> Result<LoadedShader> {
        let fed =
            if *name == ProgramName::Step { job.step.fed_roles() } else { Default::default() };
        let program = shaders.load_fed(&name.files(job.step), job.world, self.version, fed);
        self.programs.push((name.clone(), program.clone()));
        program
    }

    /// `None` if it has not been loaded.
    pub fn get(&self, name: &ProgramName) -> Option<&Result<LoadedShader>> {
        self.programs.iter().find(|(known, _)| known == name).map(|(_, program)| program)
    }

    /// Whether a sampler of the step's shaders has the role of a shadow map.
    pub fn step_reads_shadow_map(&self) -> bool {
        match self.get(&ProgramName::Step) {
            Some(Ok(step)) => step.shader.inputs.uses(Role::ShadowMap),
            _ => false,
        }
    }
}
