//! Programs by their files: built on first use, rebuilt when the text changes, and kept if it breaks.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::inputs::Inputs;
use crate::error::{Diagnostic, Error, Result, Severity};
use crate::files::Files;
use crate::fixed::pipeline::{self, Settings};
use crate::glsl::role::Role;
use crate::glsl::source::Source;
use crate::glsl::translate::{self, CorePair};
use crate::glsl::{Stage, front, include};
use crate::gpu::{Gl, Profile, Program};
use crate::scene::assets::World;

/// A stage with no file is the fixed pipeline's.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ShaderFiles {
    pub vertex: Option<PathBuf>,
    pub fragment: Option<PathBuf>,
}

impl ShaderFiles {
    /// `stem.vert` and `stem.frag`.
    pub fn pair(stem: &Path) -> Self {
        let file = |extension| Some(stem.with_added_extension(extension));
        Self { vertex: file("vert"), fragment: file("frag") }
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.vertex.iter().chain(&self.fragment).map(PathBuf::as_path)
    }

    pub fn stage_mut(&mut self, stage: Stage) -> &mut Option<PathBuf> {
        match stage {
            Stage::Vertex => &mut self.vertex,
            Stage::Fragment => &mut self.fragment,
        }
    }
}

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
struct Ingredients {
    vertex: Option<Source>,
    fragment: Option<Source>,
    settings: Settings,
    bind: BTreeMap<String, Role>,
}

#[derive(Default)]
struct Slot {
    /// What was last tried, if it could be read.
    ingredients: Option<Ingredients>,
    /// Whether the files are known to be as they were last read.
    fresh: bool,
    last_good: Option<Rc<Shader>>,
    /// About the last try.
    messages: Vec<Diagnostic>,
}

pub(crate) struct Shaders {
    gl: Gl,
    files: Files,
    slots: HashMap<ShaderFiles, Slot>,
}

impl Shaders {
    pub fn new(gl: &Gl, files: Files) -> Self {
        Self { gl: gl.clone(), files, slots: HashMap::new() }
    }

    /// Has every program's files read again before it is next used.
    pub fn files_changed(&mut self) {
        self.slots.values_mut().for_each(|slot| slot.fresh = false);
    }

    /// Makes the last good program from `old` that of `new` too.
    pub fn inherit(&mut self, old: &ShaderFiles, new: &ShaderFiles) {
        let last_good = self.slots.get(old).and_then(|slot| slot.last_good.clone());
        self.slots.insert(new.clone(), Slot { last_good, ..Slot::default() });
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
        let slot = self.slots.entry(files.clone()).or_default();
        let outdated = slot
            .ingredients
            .as_ref()
            .is_some_and(|last| last.settings != settings || last.bind != *bind);
        if !slot.fresh || outdated {
            slot.fresh = true;
            // Both are read whatever happens, so that both are watched.
            let [vertex, fragment] = [&files.vertex, &files.fragment]
                .map(|file| file.as_ref().map(|file| include::load(&self.files, file)).transpose());
            let read = vertex.and_then(|vertex| {
                Ok(Ingredients { vertex, fragment: fragment?, settings, bind: bind.clone() })
            });
            match read {
                Ok(ingredients) if slot.ingredients.as_ref() == Some(&ingredients) => {}
                Ok(ingredients) => slot.rebuild(&self.gl, ingredients),
                Err(error) => (slot.ingredients, slot.messages) = (None, error.0),
            }
        }
        match &slot.last_good {
            Some(shader) => Ok((shader.clone(), slot.messages.clone())),
            None => Err(Error(slot.messages.clone())),
        }
    }
}

impl Slot {
    fn rebuild(&mut self, gl: &Gl, ingredients: Ingredients) {
        match build(gl, &ingredients) {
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
        self.ingredients = Some(ingredients);
    }
}

fn build(gl: &Gl, ingredients: &Ingredients) -> Result<Shader> {
    let Ingredients { vertex, fragment, settings, bind } = ingredients;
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
