//! `lentera check`: the errors and the lighting findings of shaders, with no OpenGL.

use std::collections::BTreeMap;
use std::path::PathBuf;

use crate::base::error::Result;
use crate::base::files::Files;
use crate::base::output;
use crate::glsl::programs::{Programs, Search};
use crate::glsl::{Stage, translate};
use crate::meaning::findings;
use crate::meaning::types::Types;
use crate::render::device::ShaderFiles;
use crate::render::fixed::pipeline::{self, Settings};

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub(super) fn run(arguments: &Arguments) -> Result {
    let (files, given) = (Files::default(), arguments.files.iter().map(|path| (&**path, None)));
    let programs = Programs::of(Search::of(&files, given)?.shaders);
    for program in &programs.list {
        let shaders = ShaderFiles::default().with(programs.stages(program));
        let vertex = shaders.load(&files, Stage::Vertex)?;
        let fragment = shaders.load(&files, Stage::Fragment)?;
        let (vertex, fragment) = pipeline::complete(vertex, fragment, &Settings::default())?;
        let pair = translate::to_core(vertex, fragment)?;
        let Some(types) = Types::of(&pair, &BTreeMap::new()) else { continue };
        for finding in findings::of(&pair, &types) {
            let places = finding.places.iter();
            let places: Vec<String> = places
                .map(|place| format!("{}:{}", place.file.path.display(), place.line))
                .collect();
            let (level, code) = (finding.severity, finding.code.name());
            output::print(format!("{level:?}[{code}] {}: {}", places.join(" "), finding.message));
        }
    }
    output::printed()
}
