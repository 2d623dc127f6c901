//! Programs by their files: built on first use, rebuilt when the text changes, and kept if it breaks.

use std::collections::HashMap;
use std::rc::Rc;

use super::ShaderFiles;
use super::guessed::Guessing;
use super::loop_guard::Outcome;
use super::shader::{ProgramSources, Shader};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::Files;
use crate::glsl::Stage;
use crate::gpu::Gl;
use crate::render::fixed::pipeline::Settings;
use crate::scene::assets::World;

#[derive(Default)]
struct CacheEntry {
    /// The sources of the latest build, or `None` if they could not be read.
    sources: Option<ProgramSources>,
    /// False if a file may have been saved since it was read.
    fresh: bool,
    last_good: Option<Rc<Shader>>,
    /// The program before that one, kept until a whole picture shows that the new loops end.
    earlier: Option<Rc<Shader>>,
    /// The errors and warnings of the latest build.
    messages: Vec<Diagnostic>,
}

pub(crate) struct Shaders {
    gl: Gl,
    files: Files,
    entries: HashMap<ShaderFiles, CacheEntry>,
    /// Has [`Self::get`] give the earlier program in place of one with an endless loop.
    pub avoids_endless_loops: bool,
}

impl Shaders {
    pub fn new(gl: &Gl, files: Files) -> Self {
        Self { gl: gl.clone(), files, entries: HashMap::new(), avoids_endless_loops: false }
    }

    /// After this, each program's files are read again before the program is used.
    pub fn files_changed(&mut self) {
        self.entries.values_mut().for_each(|entry| entry.fresh = false);
    }

    /// Deletes the program that was built from `files`.
    pub fn forget(&mut self, files: &ShaderFiles) {
        self.entries.remove(files);
    }

    /// Lets the program that was built from `old` draw for as long as `new` does not compile.
    pub fn use_as_fallback(&mut self, old: &ShaderFiles, new: &ShaderFiles) {
        let last_good = self.entries.get(old).and_then(|entry| entry.last_good.clone());
        self.entries.insert(new.clone(), CacheEntry { last_good, ..CacheEntry::default() });
    }

    /// Call it after a whole picture was drawn. Deletes the programs that were kept in case of
    /// an endless loop.
    pub fn forget_earlier(&mut self) {
        for entry in self.entries.values_mut() {
            if entry.last_good.as_ref().is_some_and(|it| it.loop_outcome() == Some(Outcome::Passed))
            {
                entry.earlier = None;
            }
        }
    }

    /// Whether the latest test of some program found a loop that does not end.
    pub fn has_endless_loop(&self) -> bool {
        self.entries.values().flat_map(|entry| &entry.last_good).any(|it| it.has_endless_loop())
    }

    /// The last good program from `files`, and the messages about their present text.
    /// Fails only if there has never been a good one.
    pub fn get(
        &mut self,
        files: &ShaderFiles,
        world: &World,
    ) -> Result<(Rc<Shader>, Vec<Diagnostic>)> {
        let settings =
            if files.paths().count() < 2 { Settings::of(world) } else { Settings::default() };
        let (bind, guessing) = (&world.scene.bind, Guessing::of(world));
        let entry = self.entries.entry(files.clone()).or_default();
        let outdated = entry.sources.as_ref().is_some_and(|last| {
            last.settings != settings || last.bind != *bind || last.guessing != guessing
        });
        if !entry.fresh || outdated {
            entry.fresh = true;
            // Both are read whatever happens, so that both are watched.
            let [vertex, fragment] =
                [Stage::Vertex, Stage::Fragment].map(|stage| files.load(&self.files, stage));
            let read = vertex.and_then(|vertex| {
                Ok(ProgramSources {
                    vertex,
                    fragment: fragment?,
                    settings,
                    bind: bind.clone(),
                    guessing,
                })
            });
            match read {
                Ok(sources) if entry.sources.as_ref() == Some(&sources) => {}
                Ok(sources) => entry.rebuild(&self.gl, sources),
                Err(error) => (entry.sources, entry.messages) = (None, error.0),
            }
        }
        let is_avoided =
            |shader: &Rc<Shader>| self.avoids_endless_loops && shader.has_endless_loop();
        match &entry.last_good {
            Some(shader) if is_avoided(shader) => entry
                .earlier
                .clone()
                .map(|earlier| (earlier, entry.messages.clone()))
                .ok_or_else(|| Error(entry.messages.clone())),
            Some(shader) => Ok((shader.clone(), entry.messages.clone())),
            None => Err(Error(entry.messages.clone())),
        }
    }
}

impl CacheEntry {
    fn rebuild(&mut self, gl: &Gl, sources: ProgramSources) {
        if self.last_good.as_ref().is_some_and(|shader| shader.has_endless_loop()) {
            self.last_good = self.earlier.take();
        }
        match Shader::build(gl, &sources) {
            Ok((shader, warnings)) => {
                self.earlier = self.last_good.take().filter(|_| shader.loop_guard.is_some());
                (self.last_good, self.messages) = (Some(Rc::new(shader)), warnings);
            }
            Err(error) => self.messages = error.0,
        }
        self.sources = Some(sources);
    }
}
