//! `lentera port`: legacy shaders rewritten as `#version 330 core`.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use crate::app::bench::median_ms;
use crate::error::{Error, Result};
use crate::files::Files;
use crate::glsl::Stage;
use crate::glsl::include::SOURCE_LIMIT;
use crate::glsl::programs::{Found, Parts, Programs, Search};
use crate::glsl::source::Source;
use crate::glsl::translate::port;
use crate::message::{self, text};
use crate::text::ForeignLines;
use crate::{app, output};

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[arg(value_name = "FILE", required = true, help = text(message::HelpPortFiles))]
    files: Vec<PathBuf>,
    #[arg(long, value_name = "DIR", help = text(message::HelpPortOut))]
    out: Option<PathBuf>,
    #[arg(long, value_name = "NAME|NUMBER", help = text(message::HelpPortProgram))]
    program: Option<String>,
    #[arg(long, value_name = "ROUNDS", hide = true, help = text(message::HelpPortBench))]
    bench: Option<u32>,
}

/// One shader to port.
struct Input {
    path: PathBuf,
    source: Source,
    stage: Stage,
    /// The name of the file to write.
    target: PathBuf,
    foreign: ForeignLines,
}

pub(super) fn run(arguments: &Arguments) -> Result {
    if arguments.out.is_none() && arguments.bench.is_none() && arguments.files.len() > 1 {
        app::wrong_usage(message::PortNeedsFolder);
    }
    let (inputs, pairs) = load(arguments)?;
    let port =
        || port::port(inputs.iter().map(|it| (it.source.clone(), it.stage)).collect(), &pairs);
    if let Some(rounds) = arguments.bench {
        let median = median_ms(rounds, || port().map(drop))?;
        output::print(serde_json::json!({ "translate_ms": median }));
        return Ok(());
    }
    let ported = port()?;
    let texts: Vec<Vec<u8>> =
        inputs.iter().zip(&ported).map(|(input, it)| input.foreign.encode(&it.text)).collect();
    match (&arguments.out, &texts[..]) {
        (Some(folder), _) => save(&inputs, &texts, folder)?,
        (None, [text]) => output::print_bytes(text)?,
        // `lentera view` takes a file with these headings apart again.
        (None, _) => inputs.iter().zip(&texts).try_for_each(|(input, text)| {
            let heading = format!("// {} shader\n", input.stage);
            output::print_bytes(&[heading.as_bytes(), text, b"\n"].concat())
        })?,
    }
    ported.iter().flat_map(|file| &file.messages).for_each(output::tell);
    Ok(())
}

/// The shaders, and the indices of each vertex and fragment shader that a host file uses together.
fn load(arguments: &Arguments) -> Result<(Vec<Input>, Vec<[usize; 2]>)> {
    let given = arguments.files.iter().map(|path| (path.as_path(), None));
    let Search { shaders, messages } = Search::of(&Files::default(), given)?;
    messages.iter().for_each(output::tell);
    let programs = Programs::of(shaders);
    let all = &programs.shaders;
    let mut wanted: Vec<usize> = (0..all.len()).collect();
    if let Some(word) = &arguments.program {
        let program = &programs.list[programs.choose(Some(word))?];
        let is_library = |it: &Found| {
            programs.stages(program).any(|main| main.parts.libraries.contains(&it.path))
        };
        wanted.retain(|&it| program.stages.contains(&Some(it)) || is_library(&all[it]));
    }
    let position = |index: Option<usize>| {
        wanted.iter().position(|&it| Some(it) == index && all[it].parts.embedded.is_some())
    };
    let pair =
        |[vertex, fragment]: [Option<usize>; 2]| Some([position(vertex)?, position(fragment)?]);
    let pairs = programs.list.iter().filter_map(|program| pair(program.stages)).collect();
    Ok((port::all(wanted.iter().map(|&index| input(&all[index], all)))?, pairs))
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
    let (source, mut read) = Files::default().record(|files| alone.load(files, path, stage));
    read.sort();
    read.dedup();
    let bytes = read.iter().filter_map(|file| Files::default().read(file, SOURCE_LIMIT).ok());
    let foreign = ForeignLines::of(bytes);
    Ok(Input { path: path.clone(), source: source?, stage, target: target(shader, stage), foreign })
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

/// Writes all the files or none, and over nothing that differs.
fn save(inputs: &[Input], texts: &[Vec<u8>], folder: &Path) -> Result {
    let targets: Vec<PathBuf> = inputs.iter().map(|input| folder.join(&input.target)).collect();
    let must_write = port::all((0..inputs.len()).map(|index| {
        let (input, target) = (&inputs[index].path, &targets[index]);
        if let Some(other) = (0..index).find(|&other| targets[other] == *target) {
            let clash = message::PortSameTarget { first: &inputs[other].path, second: input };
            return Err(Error::in_file(target, clash));
        }
        is_to_be_written(input, target, &texts[index])
    }))?;
    fs::create_dir_all(folder)
        .map_err(|cause| Error::in_file(folder, message::PortCannotMakeFolder { cause }))?;
    let mut created = Vec::new();
    for index in (0..inputs.len()).filter(|&index| must_write[index]) {
        let target = &targets[index];
        let written = fs::File::create_new(target).and_then(|mut file| {
            created.push(target);
            file.write_all(&texts[index])
        });
        if let Err(cause) = written {
            created.iter().for_each(|path| drop(fs::remove_file(path)));
            return Err(Error::in_file(target, message::PortCannotWrite { cause }));
        }
    }
    targets.iter().for_each(|target| output::print(target.display()));
    Ok(())
}

/// False if `target` has `text` already; an error if anything else has its name.
fn is_to_be_written(input: &Path, target: &Path, text: &[u8]) -> Result<bool> {
    if output::is_unused(target) {
        return Ok(true);
    }
    if fs::canonicalize(target).ok() == fs::canonicalize(input).ok() {
        return Err(Error::in_file(target, message::PortTargetIsInput));
    }
    let is_same_size =
        fs::metadata(target).is_ok_and(|found| found.is_file() && found.len() == text.len() as u64);
    if is_same_size && fs::read(target).is_ok_and(|bytes| bytes == text) {
        return Ok(false);
    }
    Err(Error::in_file(target, message::PortTargetDiffers))
}
