//! Reads shader files and compiles them. A program is built again when its text changes, and the
//! old one is kept if the new text has an error.

use std::collections::{BTreeMap, HashMap};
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
use crate::scene::Binding;
use crate::scene::assets::World;

/// A program that is ready to draw.
#[derive(Clone)]
pub(crate) struct LoadedShader {
    pub shader: Rc<Shader>,
    /// About the files' present text. If it has errors, `shader` is from an older text.
    pub messages: Vec<Diagnostic>,
}

/// Which program to take, of those that were built from the same files.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Version {
    /// The last one that compiled.
    Latest,
    /// The same, or the one before it if a test has found an endless loop in it.
    WithoutEndlessLoop,
}

#[derive(Default)]
struct CacheEntry {
    /// The sources of the latest build, or `None` if they could not be read.
    sources: Option<ProgramSources>,
    /// What [`Shaders::saves`] was when the files were last read.
    read_at_save: Option<u64>,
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
    /// How many times the user has saved a file.
    saves: u64,
}

impl Shaders {
    pub fn new(gl: &Gl, files: Files) -> Self {
        Self { gl: gl.clone(), files, entries: HashMap::new(), saves: 0 }
    }

    /// After this, [`Self::load`] reads each program's files again.
    pub fn files_changed(&mut self) {
        self.saves += 1;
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
            let outcome = entry.last_good.as_ref().and_then(|shader| shader.loop_outcome());
            if outcome == Some(Outcome::Passed) {
                entry.earlier = None;
            }
        }
    }

    /// Whether the latest test of some program found a loop that does not end.
    pub fn has_endless_loop(&self) -> bool {
        self.entries.values().any(CacheEntry::has_endless_loop)
    }

    /// Reads `files` if they may have changed, and compiles them if their text or `world` needs
    /// another program. Fails only if they have never given a good one.
    pub fn load(
        &mut self,
        files: &ShaderFiles,
        world: &World,
        version: Version,
    ) -> Result<LoadedShader> {
        self.load_fed(files, world, version, BTreeMap::new())
    }

    /// As [`Self::load`]. `fed` has the roles of the uniforms that the lesson sets.
    pub fn load_fed(
        &mut self,
        files: &ShaderFiles,
        world: &World,
        version: Version,
        fed: BTreeMap<String, Binding>,
    ) -> Result<LoadedShader> {
        let has_fixed_stage = files.vertex.is_none() || files.fragment.is_none();
        let settings = if has_fixed_stage { Settings::of(world) } else { Settings::default() };
        let (bind, guessing) = (&world.scene.bind, Guessing::of(world));
        let entry = self.entries.entry(files.clone()).or_default();
        let is_for_other_scene = entry.sources.as_ref().is_some_and(|last| {
            (&last.settings, &last.bind, &last.fed, last.guessing)
                != (&settings, bind, &fed, guessing)
        });
        if entry.read_at_save != Some(self.saves) || is_for_other_scene {
            entry.read_at_save = Some(self.saves);
            // The second is read even if the first fails, so that both are watched.
            let vertex = files.load(&self.files, Stage::Vertex);
            let fragment = files.load(&self.files, Stage::Fragment);
            match (vertex, fragment) {
                (Ok(vertex), Ok(fragment)) => {
                    let bind = bind.clone();
                    let sources =
                        ProgramSources { vertex, fragment, settings, bind, fed, guessing };
                    entry.build(&self.gl, sources);
                }
                (Err(error), _) | (_, Err(error)) => {
                    entry.sources = None;
                    entry.messages = error.0;
                }
            }
        }
        entry.program(version)
    }
}

impl CacheEntry {
    fn has_endless_loop(&self) -> bool {
        self.last_good.as_ref().is_some_and(|shader| shader.has_endless_loop())
    }

    fn program(&self, version: Version) -> Result<LoadedShader> {
        let goes_back = version == Version::WithoutEndlessLoop && self.has_endless_loop();
        let shader = if goes_back { &self.earlier } else { &self.last_good };
        let messages = self.messages.clone();
        match shader {
            Some(shader) => Ok(LoadedShader { shader: shader.clone(), messages }),
            None => Err(Error(messages)),
        }
    }

    /// Does nothing if the latest build was from the same sources.
    fn build(&mut self, gl: &Gl, sources: ProgramSources) {
        if self.sources.as_ref() == Some(&sources) {
            return;
        }
        if self.has_endless_loop() {
            self.last_good = self.earlier.take();
        }
        match Shader::build(gl, &sources) {
            Ok((shader, warnings)) => {
                self.earlier = self.last_good.take().filter(|_| shader.loop_guard.is_some());
                self.last_good = Some(Rc::new(shader));
                self.messages = warnings;
            }
            Err(error) => self.messages = error.0,
        }
        self.sources = Some(sources);
    }
}
