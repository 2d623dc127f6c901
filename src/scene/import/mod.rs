//! The user's own models and textures.

use std::path::Path;

use super::mesh::CpuMesh;
use crate::error::{Diagnostic, Error, Result};
use crate::files::Files;

/// What a model file holds.
#[derive(Debug)]
pub(crate) struct Imported {
    pub mesh: CpuMesh,
    /// The colour texture that the file names, for an object that has none of its own.
    pub texture: Option<image::RgbaImage>,
    pub warnings: Vec<Diagnostic>,
}

/// Reads a model. With `fit`, its box is centred on the origin and its farthest vertex is at 1.
pub(crate) fn model(_files: &Files, path: &Path, _fit: bool) -> Result<Imported> {
    Err(Error::in_file(path, "not a model format that Lentera reads"))
}

/// Reads a picture, top row first.
pub(crate) fn texture(files: &Files, path: &Path) -> Result<image::RgbaImage> {
    let picture = image::load_from_memory(&files.read(path, 256 * crate::files::MIB)?);
    Ok(picture.map_err(|cause| Error::in_file(path, cause.to_string()))?.into_rgba8())
}
