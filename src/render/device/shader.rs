//! From the text of two stages to a program that can draw.

use std::collections::BTreeMap;

use super::Meaning;
use super::guessed::Guessing;
use super::inputs::{Inputs, without_indices};
use super::loop_guard::{LoopGuard, Outcome, link_guarded};
use crate::base::error::{Diagnostic, Result};
use crate::glsl::front;
use crate::glsl::source::{Origin, Source};
use crate::glsl::translate::{self, CorePair};
use crate::glsl::{Stage, driver_version};
use crate::gpu::{Gl, LinkedProgram, Profile};
use crate::meaning::types::{Space, Types};
use crate::render::fixed::pipeline::{self, Settings};
use crate::scene::Binding;

/// A program, and how to feed it.
pub(crate) struct Shader {
    pub program: LinkedProgram,
    pub inputs: Inputs,
    /// Its text on core. Legacy text that only the driver understands has none.
    pub pair: Option<CorePair>,
    pub meaning: Meaning,
    /// `None` if its loops are provably short.
    pub loop_guard: Option<LoopGuard>,
    /// A faster form of the fixed pipeline, for the objects of shininess 0.
    pub for_matte: Option<Box<Shader>>,
}

/// All that a program is made from.
#[derive(Clone, PartialEq)]
pub(super) struct ProgramSources {
    pub vertex: Option<Source>,
    pub fragment: Option<Source>,
    pub settings: Settings,
    pub bind: BTreeMap<String, Binding>,
    /// The roles of the uniforms that the lesson sets.
    pub fed: BTreeMap<String, Binding>,
    pub guessing: Option<Guessing>,
}

impl Shader {
    /// The program, and the warnings about its text.
    pub(super) fn build(gl: &Gl, sources: &ProgramSources) -> Result<(Self, Vec<Diagnostic>)> {
        let (mut shader, warnings) = Self::compile(gl, sources)?;
        shader.meaning = Meaning::new(&sources.bind, &sources.fed);
        if let Some((pair, guessing)) = shader.pair.as_ref().zip(sources.guessing) {
            shader.inputs.guess(pair, &shader.meaning, &sources.bind, guessing);
        }
        let is_fixed = sources.vertex.is_none() && sources.fragment.is_none();
        if let Some(settings) = sources.settings.for_matte_objects().filter(|_| is_fixed) {
            let (matte, _) = Self::compile(gl, &ProgramSources { settings, ..sources.clone() })?;
            shader.for_matte = Some(Box::new(matte));
        }
        Ok((shader, warnings))
    }

    fn compile(gl: &Gl, sources: &ProgramSources) -> Result<(Self, Vec<Diagnostic>)> {
        let ProgramSources { vertex, fragment, settings, bind, .. } = sources;
        let completed = pipeline::complete(vertex.clone(), fragment.clone(), settings);
        let pair = completed.and_then(|(vertex, fragment)| translate::to_core(vertex, fragment));
        if gl.profile() != Profile::Core {
            return Self::link_untranslated(gl, sources, pair);
        }
        let mut pair = pair?;
        let lowered: Vec<Diagnostic> = [&mut pair.vertex, &mut pair.fragment]
            .into_iter()
            .filter_map(|source| driver_version::lower(source, gl.glsl_version()?))
            .collect();
        let ours = [&lowered[..], &pair.warnings].concat();
        let shader = Self::link(gl, pair, bind)?;
        // Where both warn of one line, the front end's words are the clearer.
        let line = |message: &Diagnostic| {
            (message.file.clone(), message.place.as_ref().map(|place| place.line))
        };
        let theirs = shader
            .program
            .warnings
            .iter()
            .filter(|theirs| ours.iter().all(|own| line(own) != line(theirs)));
        let warnings = ours.iter().chain(theirs).cloned().collect();
        Ok((shader, warnings))
    }

    pub fn link(gl: &Gl, pair: CorePair, bind: &BTreeMap<String, Binding>) -> Result<Self> {
        let stages = [(Stage::Vertex, &pair.vertex), (Stage::Fragment, &pair.fragment)];
        let (program, loop_guard) = link_guarded(gl, &stages, pair.most_turns)
            .map_err(|log| pair.objections.explain(log))?;
        Ok(Self {
            inputs: Inputs::of(&program, Some(&pair), bind)?,
            program,
            pair: Some(pair),
            meaning: Meaning::default(),
            loop_guard,
            for_matte: None,
        })
    }

    /// For legacy OpenGL, which gets the user's own text. `pair` only says what is in that text.
    fn link_untranslated(
        gl: &Gl,
        sources: &ProgramSources,
        pair: Result<CorePair>,
    ) -> Result<(Self, Vec<Diagnostic>)> {
        let (mut stages, mut warnings) = (Vec::new(), Vec::new());
        for (stage, source) in
            [(Stage::Vertex, &sources.vertex), (Stage::Fragment, &sources.fragment)]
        {
            let Some((source, warning)) = source.clone().map(front::remove_invisible) else {
                continue;
            };
            stages.push((stage, source));
            warnings.extend(warning);
        }
        let stages: Vec<_> = stages.iter().map(|(stage, source)| (*stage, source)).collect();
        let most_turns = pair.as_ref().map_or([None; 2], |pair| pair.most_turns);
        let (program, loop_guard) =
            link_guarded(gl, &stages, most_turns).map_err(|log| match &pair {
                Ok(pair) => pair.objections.explain(log),
                Err(ours) => ours.clone(),
            })?;
        warnings.extend(program.warnings.iter().cloned());
        let pair = pair.ok();
        let inputs = Inputs::of(&program, pair.as_ref(), &sources.bind)?;
        Ok((
            Self {
                program,
                inputs,
                pair,
                meaning: Meaning::default(),
                loop_guard,
                for_matte: None,
            },
            warnings,
        ))
    }

    /// What each of its values means. The first call works that out.
    pub fn types(&self) -> Option<&Types> {
        self.meaning.types(self.pair.as_ref()?)
    }

    /// The space of the variable `name` at a line, if that is certain.
    pub fn space_of(&self, name: &str, stage: Stage, line: &Origin) -> Option<Space> {
        self.meaning.labels(self.pair.as_ref()?).at(&without_indices(name), stage, line)
    }

    /// The mistakes in its lighting. The first call works them out.
    pub fn findings(&self) -> &[Diagnostic] {
        self.pair.as_ref().map_or(&[], |pair| self.meaning.findings(pair))
    }

    /// The result of the latest test of its loops; `None` if they need no test.
    pub(super) fn loop_outcome(&self) -> Option<Outcome> {
        self.loop_guard.as_ref().map(|guard| guard.outcome.get())
    }

    pub fn has_endless_loop(&self) -> bool {
        self.loop_outcome() == Some(Outcome::Failed)
    }
}
