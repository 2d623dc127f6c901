//! Gathers the shaders that are to be ported together.

use std::path::PathBuf;

use crate::base::error::{Error, Result};
use crate::base::files::Files;
use crate::base::message;
#[cfg(feature = "tool")]
use crate::base::text::ForeignLines;
use crate::glsl::programs::{Found, Parts, Programs};
use crate::glsl::source::Source;
use crate::glsl::translate::port::{self, Ported};
use crate::glsl::{Stage, shadertoy};

/// One shader to port.
pub(crate) struct Input {
    #[cfg(feature = "tool")]
    pub path: PathBuf,
    source: Source,
    pub stage: Stage,
    /// The name of the file to write.
    pub target: PathBuf,
    #[cfg(feature = "tool")]
    pub foreign: ForeignLines,
}

pub(crate) struct Porting {
    pub inputs: Vec<Input>,
    /// The indices of each vertex and fragment shader that a host file uses together.
    pairs: Vec<[usize; 2]>,
}

impl Porting {
    /// All of `shaders`, or only those of the named `program`.
    pub fn of(shaders: Vec<Found>, program: Option<&str>) -> Result<Self> {
        let programs = Programs::of(shaders);
        let all = &programs.shaders;
        let mut wanted: Vec<usize> = (0..all.len()).collect();
        if let Some(word) = program {
            let program = &programs.list[programs.choose(Some(word))?];
            let is_library = |shader: &Found| {
                programs.stages(program).any(|main| main.parts.libraries.contains(&shader.path))
            };
            wanted
                .retain(|&index| program.stages.contains(&Some(index)) || is_library(&all[index]));
        }
        // Where a shader from a host file stands among the wanted ones.
        let position = |index: Option<usize>| {
            let index = index.filter(|&index| all[index].parts.embedded.is_some())?;
            wanted.iter().position(|&other| other == index)
        };
        let pair =
            |[vertex, fragment]: [Option<usize>; 2]| Some([position(vertex)?, position(fragment)?]);
        let pairs = programs.list.iter().filter_map(|program| pair(program.stages)).collect();
        let inputs = port::all(wanted.iter().map(|&index| input(&all[index], all)))?;
        Ok(Self { inputs, pairs })
    }

    /// The port of each input.
    pub fn run(&self) -> Result<Vec<Ported>> {
        port::port(
            self.inputs.iter().map(|input| (input.source.clone(), input.stage)).collect(),
            &self.pairs,
        )
    }
}

fn input(shader: &Found, all: &[Found]) -> Result<Input> {
    let path = &shader.path;
    // A library of no known stage has the stage of the shader that calls it.
    let user = || all.iter().find(|main| main.parts.libraries.contains(path))?.stage;
    let stage = shader
        .stage
        .or_else(user)
        .ok_or_else(|| Error::in_file(path, message::PortUnknownStage))?;
    let alone = Parts { libraries: Vec::new(), ..shader.parts.clone() };
    // Only the tool needs to know which files were read.
    let (source, _read) = Files::default().record(|files| alone.load(files, path, stage));
    let source = source?;
    Ok(Input {
        #[cfg(feature = "tool")]
        path: path.clone(),
        source: if stage == Stage::Fragment { shadertoy::complete(source) } else { source },
        stage,
        target: target(shader, stage),
        #[cfg(feature = "tool")]
        foreign: foreign_lines(_read),
    })
}

/// `read` has the shader's own file, and those that it includes.
#[cfg(feature = "tool")]
fn foreign_lines(mut read: Vec<PathBuf>) -> ForeignLines {
    use crate::glsl::include::SOURCE_LIMIT;
    read.sort();
    read.dedup();
    ForeignLines::of(read.iter().filter_map(|file| Files::default().read(file, SOURCE_LIMIT).ok()))
}

/// A file keeps its name. The shaders of `main.cpp` become `main.vert` and `main.frag`, with their
/// variables' names added where it has several of one stage.
fn target(shader: &Found, stage: Stage) -> PathBuf {
    let Some(key) = &shader.parts.embedded else {
        return shader.path.file_name().unwrap_or_default().into();
    };
    let mut name = shader.path.file_stem().unwrap_or_default().to_owned();
    if key.count > 1 {
        name.push("-");
        name.push(key.name.replace(|c: char| !c.is_alphanumeric() && c != '_', "-"));
    }
    name.push(if stage == Stage::Vertex { ".vert" } else { ".frag" });
    name.into()
}
