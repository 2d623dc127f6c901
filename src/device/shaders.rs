//! Programs by their files: built on first use, rebuilt when the text changes, and kept if it breaks.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::ShaderFiles;
use super::inputs::Inputs;
use crate::error::{Diagnostic, Error, Result, Severity};
use crate::files::Files;
use crate::fixed::pipeline::{self, Settings};
use crate::glsl::source::Source;
use crate::glsl::translate::{self, CorePair};
use crate::glsl::{Stage, front};
use crate::gpu::{Gl, Profile, Program};
use crate::scene::assets::World;
use crate::scene::role::Role;

/// A program, and how to feed it.
pub(crate) struct Shader {
    pub program: Program,
    pub inputs: Inputs,
    /// Its text on core. Legacy text that only the driver understands has none.
    pub pair: Option<CorePair>,
}

impl Shader {
    pub fn link(gl: &Gl, pair: CorePair, bind: &BTreeMap<String, Role>) -> Result<Self> {
        let program =
            Program::link(gl, &[(Stage::Vertex, &pair.vertex), (Stage::Fragment, &pair.fragment)])?;
        Ok(Self { inputs: Inputs::of(&program, Some(&pair), bind)?, program, pair: Some(pair) })
    }
}

/// All that a program is made from.
#[derive(Clone, PartialEq)]
struct ProgramSources {
    vertex: Option<Source>,
    fragment: Option<Source>,
    settings: Settings,
    bind: BTreeMap<String, Role>,
}

#[derive(Default)]
struct CacheEntry {
    /// The sources of the latest build, or `None` if they could not be read.
    sources: Option<ProgramSources>,
    /// False if a file may have been saved since it was read.
    fresh: bool,
    last_good: Option<Rc<Shader>>,
    /// The errors and warnings of the latest build.
    messages: Vec<Diagnostic>,
}

pub(crate) struct Shaders {
    gl: Gl,
    files: Files,
    entries: HashMap<ShaderFiles, CacheEntry>,
}

impl Shaders {
    pub fn new(gl: &Gl, files: Files) -> Self {
        Self { gl: gl.clone(), files, entries: HashMap::new() }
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

    /// The last good program from `files`, and the messages about their present text.
    /// Fails only if there has never been a good one.
    pub fn get(
        &mut self,
        files: &ShaderFiles,
        world: &World,
    ) -> Result<(Rc<Shader>, Vec<Diagnostic>)> {
        let settings =
            if files.paths().count() < 2 { Settings::of(world) } else { Settings::default() };
        let bind = &world.scene.bind;
        let entry = self.entries.entry(files.clone()).or_default();
        let outdated = entry
            .sources
            .as_ref()
            .is_some_and(|last| last.settings != settings || last.bind != *bind);
        if !entry.fresh || outdated {
            entry.fresh = true;
            // Both are read whatever happens, so that both are watched.
            let [vertex, fragment] =
                [Stage::Vertex, Stage::Fragment].map(|stage| files.load(&self.files, stage));
            let read = vertex.and_then(|vertex| {
                Ok(ProgramSources { vertex, fragment: fragment?, settings, bind: bind.clone() })
            });
            match read {
                Ok(sources) if entry.sources.as_ref() == Some(&sources) => {}
                Ok(sources) => entry.rebuild(&self.gl, sources),
                Err(error) => (entry.sources, entry.messages) = (None, error.0),
            }
        }
        match &entry.last_good {
            Some(shader) => Ok((shader.clone(), entry.messages.clone())),
            None => Err(Error(entry.messages.clone())),
        }
    }
}

impl CacheEntry {
    fn rebuild(&mut self, gl: &Gl, sources: ProgramSources) {
        match build(gl, &sources) {
            Ok(shader) => {
                let repairs = shader
                    .pair
                    .iter()
                    .filter(|_| gl.profile() == Profile::Core)
                    .flat_map(|pair| &pair.warnings);
                self.messages = repairs.chain(&shader.program.warnings).cloned().collect();
                self.last_good = Some(Rc::new(shader));
            }
            Err(error) => self.messages = error.0,
        }
        self.sources = Some(sources);
    }
}

fn build(gl: &Gl, sources: &ProgramSources) -> Result<Shader> {
    let ProgramSources { vertex, fragment, settings, bind } = sources;
    let completed = pipeline::complete(vertex.clone(), fragment.clone(), settings);
    let pair = completed.and_then(|(vertex, fragment)| translate::to_core(vertex, fragment));
    if gl.profile() == Profile::Core {
        let pair = pair?;
        let stages =
            [(Stage::Vertex, pair.vertex.clone()), (Stage::Fragment, pair.fragment.clone())];
        return Shader::link(gl, pair, bind).map_err(|error| with_suggestions(error, &stages));
    }
    // The driver gets the user's text untouched. The translation only tells the samplers' order.
    let stages = [(Stage::Vertex, vertex), (Stage::Fragment, fragment)];
    let stages: Vec<_> =
        stages.into_iter().filter_map(|(stage, source)| Some((stage, source.as_ref()?))).collect();
    let (program, pair) = (Program::link(gl, &stages)?, pair.ok());
    Ok(Shader { inputs: Inputs::of(&program, pair.as_ref(), bind)?, program, pair })
}

/// A driver says what is wrong; our own checker may know the mend for the same line.
fn with_suggestions(mut error: Error, stages: &[(Stage, Source)]) -> Error {
    let line = |message: &Diagnostic| {
        (message.file.clone(), message.place.as_ref().map(|place| place.line))
    };
    for (stage, source) in stages {
        let faults = front::analyze(source, *stage)
            .map_or_else(|fault| vec![fault], |shader| shader.symbols.errors);
        for ours in faults.iter().map(|fault| fault.locate(source, Severity::Error)) {
            if let Some(theirs) = error
                .0
                .iter_mut()
                .find(|theirs| theirs.help.is_none() && line(theirs) == line(&ours))
            {
                theirs.help = ours.help;
            }
        }
    }
    error
}
