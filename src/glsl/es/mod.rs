//! Prints desktop GLSL as GLSL ES 3.00, which WebGL 2 needs.
//!
//! [`validity`] refuses what a desktop driver would refuse, since the rewriting could hide such a
//! mistake. The other modules edit the tokens of a [`Draft`], which then prints each token on a
//! line that remembers the user's own.
//!
//! The user's `main` gets another name, and their varyings and outputs become plain variables.
//! A new `main` copies those to and from variables that follow the stricter rules of ES:
//!
//! ```glsl
//! vec3 normal;                      // was `in vec3 normal;`
//! vec3 color;                       // was `out vec3 color;`
//! void ff_es_main() { … }
//! in vec3 ff_es_varying0;
//! layout(location = 0) out vec4 ff_es_output0;
//! void main() { normal = ff_es_varying0; ff_es_main(); ff_es_output0 = vec4(color, 1.0); }
//! ```

mod compounds;
mod constant;

mod declarations;
mod draft;
mod expressions;
mod names;
mod outputs;
mod samplers;
#[cfg(test)]
mod tests;
mod validity;
mod varyings;
mod words;

use std::collections::BTreeMap;

use super::source::Source;
use super::{Stage, results};
use crate::base::error::Result;
use draft::Draft;
use names::Names;

/// A program as WebGL 2 takes it, and what its text can no longer say.
#[derive(Debug, Default)]
pub(crate) struct EsProgram {
    pub stages: Vec<(Stage, Source)>,
    /// The first value of each uniform that has one, by its name in the text that was given: `a`,
    /// `s.field` or `list[1].x`. An array of numbers, vectors or matrices is one entry, under its
    /// bare name. A matrix goes column by column.
    pub initializers: Vec<(String, Vec<f64>)>,
    /// The fragment output at location 0, by its name in the text that was given.
    pub shown_output: Option<String>,
    /// The uniforms that have become 2D samplers, named as in `initializers`. Each has the shape
    /// that it had: `1D`, `1DShadow`, `2DRect` or `2DRectShadow`.
    pub former_shapes: BTreeMap<String, &'static str>,
    names: Names,
}

impl EsProgram {
    /// What the given text calls the uniform or attribute that the driver calls `name`.
    pub fn given_name(&self, name: &str) -> String {
        self.names.restore(name)
    }
}

pub(crate) fn print(stages: &[(Stage, &Source)]) -> Result<EsProgram> {
    let shaders =
        results::all(stages.iter().map(|&(stage, source)| validity::analyze(source, stage)))?;

    let mut program = EsProgram { names: Names::choose(&shaders), ..EsProgram::default() };
    let mut drafts = Vec::new();
    for (shader, (_, source)) in shaders.iter().zip(stages) {
        let mut draft = Draft::new(shader, source, &program.names);
        words::rewrite(&mut draft);
        expressions::rewrite(&mut draft)?;
        program.initializers.extend(declarations::rewrite(&mut draft)?);
        program.former_shapes.extend(samplers::rewrite_types(&mut draft));
        if shader.stage == Stage::Fragment {
            program.shown_output = outputs::connect(&mut draft);
        }
        drafts.push(draft);
    }
    drafts.sort_by_key(|draft| draft.shader.stage as usize);
    if let [vertex, fragment] = &mut drafts[..] {
        varyings::connect(vertex, fragment)?;
    }
    program.stages = drafts.iter().map(|draft| (draft.shader.stage, draft.print())).collect();
    Ok(program)
}
