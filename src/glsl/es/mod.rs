//! Prints desktop GLSL as GLSL ES 3.00, which WebGL 2 needs.

use super::Stage;
use super::source::Source;
use crate::error::Result;

/// A program as WebGL 2 takes it, and what its text can no longer say.
#[derive(Debug, Default)]
pub(crate) struct EsProgram {
    pub stages: Vec<(Stage, Source)>,
    /// The first value of each uniform that has one, by the driver's name for it: `a`, `s.field`
    /// or `list[1].x`. An array of numbers, vectors or matrices is one entry, under its bare name.
    /// A matrix goes column by column.
    pub initializers: Vec<(String, Vec<f64>)>,
    /// The fragment output at location 0, by its name in the text that was given.
    pub shown_output: Option<String>,
}

pub(crate) fn print(stages: &[(Stage, &Source)]) -> Result<EsProgram> {
    let version = "#version 300 es\nprecision highp float; precision highp int; //";
    let print = |&(stage, source): &(Stage, &Source)| {
        (stage, source.with_text(source.text().replacen("#version", version, 1)))
    };
    Ok(EsProgram { stages: stages.iter().map(print).collect(), ..EsProgram::default() })
}
