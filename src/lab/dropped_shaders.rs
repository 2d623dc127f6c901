//! A shader, or a file with shaders in it, that was dropped on the window.

use std::path::Path;

use super::Lab;
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::course::session::SessionKind;
use crate::glsl::programs::{FoundProgram, Programs, Search};
use crate::glsl::{Stage, host_file};
use crate::render::device::ShaderFiles;
use crate::render::passes::Step;

impl Lab {
    /// The file's shaders take the place of this step's. In `lentera view`, its other programs
    /// become more steps.
    pub(super) fn open_shaders(&mut self, path: &Path) -> Result {
        let unknown = || Error::in_file(path, message::UnknownDroppedFile);
        let is_known = Stage::of_path(path).is_some() || host_file::is_host_name(path);
        let search = Search::of(&self.files, [(path, None)]);
        let search = search.map_err(|error| if is_known { error } else { unknown() })?;
        let programs = Programs::of(search.shaders);
        if programs.without_stage().is_some() {
            return Err(unknown());
        }
        let (chosen, before) = (programs.choose(None)?, self.step().clone());
        let step_of = |program: &FoundProgram| {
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
        if matches!(self.session.kind, SessionKind::Given) && programs.list.len() > 1 {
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
