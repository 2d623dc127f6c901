//! A shader, or a file with shaders in it, that was dropped on the window.

use std::path::Path;

use super::Lab;
use crate::device::ShaderFiles;
use crate::error::{Error, Result};
use crate::glsl::programs::{Program, Programs, Search};
use crate::glsl::{Stage, host};
use crate::message;
use crate::render::Step;
use crate::session::Kind;

impl Lab {
    /// The file's shaders take the place of this step's. In `lentera view`, its other programs
    /// become more steps.
    pub(super) fn open_shaders(&mut self, path: &Path) -> Result {
        let unknown = || Error::in_file(path, message::UnknownDroppedFile);
        let is_known = Stage::of_path(path).is_some() || host::is_host_name(path);
        let search = Search::of(&self.files, [(path, None)]);
        let search = search.map_err(|error| if is_known { error } else { unknown() })?;
        let programs = Programs::of(search.shaders);
        if programs.without_stage().is_some() {
            return Err(unknown());
        }
        let (chosen, before) = (programs.choose(None)?, self.step().clone());
        let step_of = |program: &Program| {
            let own = ShaderFiles { submission: None, ..before.shaders.clone() };
            let shaders = own.with(programs.stages(program));
            let is_own_twin = before.legacy == before.shaders;
            let legacy = if is_own_twin { shaders.clone() } else { ShaderFiles::default() };
            Step { shaders, legacy, fault: None, ..before.clone() }
        };
        let step = step_of(&programs.list[chosen]);
        self.pictures.replace_shaders(&before.shaders, &step.shaders);
        let steps = &mut self.session.steps;
        steps[self.choices.step] = step;
        if matches!(self.session.kind, Kind::Given) && programs.list.len() > 1 {
            steps[self.choices.step].name.clone_from(&programs.list[chosen].name);
            for program in &programs.list {
                let step = Step { name: program.name.clone(), ..step_of(program) };
                if steps.iter().all(|other| other.shaders != step.shaders) {
                    steps.push(step);
                }
            }
        }
        self.remember_originals();
        self.action_messages.extend(search.messages);
        Ok(())
    }
}
