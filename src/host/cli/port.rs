//! `lentera port`: legacy shaders rewritten as `#version 330 core`.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use crate::base::error::{Error, Result};
use crate::base::files::Files;
use crate::base::message::{self, text};
use crate::base::output;
use crate::course::own_shaders::port::{Input, Porting};
use crate::glsl::programs::Search;
use crate::glsl::translate::port::all;
use crate::host::desktop;
use crate::host::desktop::bench::median_ms;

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

pub(super) fn run(arguments: &Arguments) -> Result {
    if arguments.out.is_none() && arguments.bench.is_none() && arguments.files.len() > 1 {
        desktop::wrong_usage(message::PortNeedsFolder);
    }
    let given = arguments.files.iter().map(|path| (path.as_path(), None));
    let Search { shaders, messages } = Search::of(&Files::default(), given)?;
    messages.iter().for_each(output::tell);
    let porting = Porting::of(shaders, arguments.program.as_deref())?;
    let inputs = &porting.inputs;
    if let Some(rounds) = arguments.bench {
        let median = median_ms(rounds, || porting.run().map(drop))?;
        output::print(serde_json::json!({ "translate_ms": median }));
        return Ok(());
    }
    let ported = porting.run()?;
    let texts: Vec<Vec<u8>> = inputs
        .iter()
        .zip(&ported)
        .map(|(input, ported)| input.foreign.encode(&ported.text))
        .collect();
    match (&arguments.out, &texts[..]) {
        (Some(folder), _) => save(inputs, &texts, folder)?,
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

/// Writes all the files or none, and over nothing that differs.
fn save(inputs: &[Input], texts: &[Vec<u8>], folder: &Path) -> Result {
    let targets: Vec<PathBuf> = inputs.iter().map(|input| folder.join(&input.target)).collect();
    let must_write = all((0..inputs.len()).map(|index| {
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
