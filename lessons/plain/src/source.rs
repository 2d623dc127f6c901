//! Reads a shader's text. GLSL has no `#include`, so we paste those files in ourselves.

use std::path::{Path, PathBuf};

use crate::Result;

/// Files that include each other more deeply than this are taken to form a circle.
const MAX_INCLUDE_DEPTH: u32 = 16;

/// Looks for `shaders/NAME` in the current folder, then in this library's folder and above it.
pub fn find(name: &str) -> Result<PathBuf> {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folders = [Path::new("")].into_iter().chain(package.ancestors());
    let found = folders.map(|folder| folder.join("shaders").join(name)).find(|file| file.exists());
    found.ok_or_else(|| format!("cannot find shaders/{name}").into())
}

/// The text of `file`, with each `#include "other"` replaced by the text of that other file.
pub fn read(file: &Path) -> Result<String> {
    paste(file, 0)
}

fn paste(file: &Path, depth: u32) -> Result<String> {
    if depth > MAX_INCLUDE_DEPTH {
        return Err(format!("{}: the files include each other in a circle", file.display()).into());
    }
    let text = std::fs::read_to_string(file)
        .map_err(|cause| format!("cannot read {}: {cause}", file.display()))?;
    let mut source = String::new();
    // Some editors put an invisible mark at the start of a file, which GLSL does not allow.
    for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        match line.split('"').collect::<Vec<_>>()[..] {
            [before, name, _, ..] if before.trim() == "#include" => {
                let included = paste(&file.with_file_name(name), depth + 1)?;
                // `#line` keeps the line numbers in the driver's error messages right.
                source += &format!("#line 1\n{included}#line {}\n", number + 1);
            }
            _ => source += &format!("{line}\n"),
        }
    }
    Ok(source)
}
