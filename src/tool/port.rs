//! `lentera port`: legacy shaders rewritten as `#version 330 core`.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use crate::app::bench::median_ms;
use crate::error::{Error, Result};
use crate::files::Files;
use crate::glsl::source::Source;
use crate::glsl::translate::port::{self, Ported};
use crate::glsl::{Stage, include};
use crate::{app, output};

/// Ports `files` into the folder `out`, or a single one to standard output.
pub(super) fn run(files: &[PathBuf], out: Option<&Path>) -> Result {
    if out.is_none() && files.len() > 1 {
        app::wrong_usage("several files need a folder to go to: add --out DIR");
    }
    let ported = port::port(load(files)?)?;
    match out {
        Some(folder) => save(files, &ported, folder)?,
        None => ported.iter().try_for_each(|file| output::print_bytes(file.text.as_bytes()))?,
    }
    ported.iter().flat_map(|file| &file.messages).for_each(output::tell);
    Ok(())
}

/// Prints the median time that porting `files` takes, without reading or writing them.
pub(super) fn bench(files: &[PathBuf], rounds: u32) -> Result {
    let shaders = load(files)?;
    let median = median_ms(rounds, || port::port(shaders.clone()).map(drop))?;
    output::print(serde_json::json!({ "translate_ms": median }));
    Ok(())
}

fn load(files: &[PathBuf]) -> Result<Vec<(Source, Stage)>> {
    let load_one = |path: &PathBuf| {
        let source = include::load(&Files::default(), path)?;
        let stage =
            Stage::of_path(path).or_else(|| Stage::of_text(source.text())).ok_or_else(|| {
                let unknown = Error::in_file(
                    path,
                    "cannot tell whether this is a vertex or a fragment shader",
                );
                unknown.help("end its name in .vert or .frag")
            })?;
        Ok((source, stage))
    };
    port::all(files.iter().map(load_one))
}

/// Writes all the files or none, and over nothing that differs.
fn save(inputs: &[PathBuf], ported: &[Ported], folder: &Path) -> Result {
    let targets: Vec<PathBuf> =
        inputs.iter().map(|input| folder.join(input.file_name().unwrap_or_default())).collect();
    let must_write = port::all((0..inputs.len()).map(|index| {
        let (input, target) = (&inputs[index], &targets[index]);
        if let Some(other) = (0..index).find(|&other| targets[other] == *target) {
            let message = format!(
                "{} and {} would both be written here",
                inputs[other].display(),
                input.display()
            );
            return Err(Error::in_file(target, message).help("port them into different folders"));
        }
        is_to_be_written(input, target, &ported[index].text)
    }))?;
    fs::create_dir_all(folder)
        .map_err(|cause| Error::in_file(folder, format!("cannot make the folder: {cause}")))?;
    let mut created = Vec::new();
    for index in (0..inputs.len()).filter(|&index| must_write[index]) {
        let target = &targets[index];
        let written = fs::File::create_new(target).and_then(|mut file| {
            created.push(target);
            file.write_all(ported[index].text.as_bytes())
        });
        if let Err(cause) = written {
            created.iter().for_each(|path| drop(fs::remove_file(path)));
            return Err(Error::in_file(target, format!("cannot write the file: {cause}")));
        }
    }
    targets.iter().for_each(|target| output::print(target.display()));
    Ok(())
}

/// False if `target` has `text` already; an error if anything else has its name.
fn is_to_be_written(input: &Path, target: &Path, text: &str) -> Result<bool> {
    if output::is_unused(target) {
        return Ok(true);
    }
    if fs::canonicalize(target).ok() == fs::canonicalize(input).ok() {
        let same =
            Error::in_file(target, "this is the input itself, and a port never overwrites it");
        return Err(same.help("give another folder with --out"));
    }
    let is_same_size =
        fs::metadata(target).is_ok_and(|found| found.is_file() && found.len() == text.len() as u64);
    if is_same_size && fs::read(target).is_ok_and(|bytes| bytes == text.as_bytes()) {
        return Ok(false);
    }
    let taken = Error::in_file(target, "this file is there already, and differs from the port");
    Err(taken.help("delete it, or give another folder with --out"))
}
