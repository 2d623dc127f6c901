//! The user's own models and textures.
//!
//! The reader of each model format gives a [`ParsedModel`](parsed::ParsedModel), which holds what
//! the file says and no more. [`assemble`] then supplies what is missing and makes the triangles.

mod assemble;
mod gltf;
mod indexed;
mod locate;
mod normals;
mod obj;
mod off;
mod parsed;
mod parts;
mod picture;
mod ply;
mod polygon;
mod ppm;
mod record;
mod statement;
mod stl;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;

use std::io::Read;
use std::path::Path;

use super::mesh::CpuMesh;
use super::part::Part;
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, MIB, unreadable};
use crate::base::message::{self, Message};
use crate::base::text;

const MODEL_FILE_LIMIT: u64 = 1024 * MIB;
const TEXTURE_FILE_LIMIT: u64 = 512 * MIB;

/// What a model file holds.
#[derive(Debug)]
pub(crate) struct Imported {
    pub mesh: CpuMesh,
    /// Empty if the file gives no material and no texture.
    pub parts: Vec<Part>,
    pub warnings: Vec<Diagnostic>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileKind {
    Model,
    Texture,
}

#[derive(Clone, Copy)]
enum ModelFormat {
    Gltf,
    Obj,
    Off,
    Ply,
    Stl,
    /// One that the user must convert, with its name.
    Unsupported(&'static str),
    Blender,
}

impl ModelFormat {
    fn of_extension(path: &Path) -> Option<Self> {
        Some(match extension(path).as_str() {
            "gltf" | "glb" => Self::Gltf,
            "obj" => Self::Obj,
            "off" | "coff" | "noff" => Self::Off,
            "ply" => Self::Ply,
            "stl" => Self::Stl,
            "fbx" => Self::Unsupported("FBX"),
            "dae" => Self::Unsupported("Collada"),
            "3ds" => Self::Unsupported("3DS"),
            "blend" => Self::Blender,
            _ => return None,
        })
    }

    /// Only for the signatures that no file of another format can begin with.
    fn of_content(start: &[u8]) -> Option<Self> {
        match start {
            [b'g', b'l', b'T', b'F', ..] => Some(Self::Gltf),
            [b'p', b'l', b'y', b'\r' | b'\n', ..] => Some(Self::Ply),
            _ if start.starts_with(b"Kaydara FBX") => Some(Self::Unsupported("FBX")),
            _ => None,
        }
    }
}

/// The first bytes of a file, which tell its format.
struct FileStart {
    bytes: Vec<u8>,
    /// The same as text, unless they are binary data.
    text: Option<String>,
}

impl FileStart {
    const SIZE: u64 = 4096;

    /// Fails if the file is one that a failed download leaves behind.
    fn read(path: &Path, file: impl Read) -> Result<Self> {
        let mut bytes = Vec::new();
        file.take(Self::SIZE).read_to_end(&mut bytes).map_err(|cause| unreadable(path, &cause))?;
        let starts_with = |text: &str| {
            let start = bytes.trim_ascii_start().get(..text.len());
            start.is_some_and(|start| start.eq_ignore_ascii_case(text.as_bytes()))
        };
        if bytes.is_empty() {
            Err(Error::in_file(path, message::ImportEmptyFile))
        } else if starts_with("version https://git-lfs") {
            Err(Error::in_file(path, message::ImportLfsPointer))
        } else if starts_with("<!doctype html") || starts_with("<html") {
            Err(Error::in_file(path, message::ImportWebPage))
        } else {
            Ok(Self { text: text::decode(bytes.clone()).ok(), bytes })
        }
    }
}

/// What a file is by its extension, in any case. A model that must be converted counts too,
/// so that loading it can say how.
pub(crate) fn kind_of(path: &Path) -> Option<FileKind> {
    match extension(path).as_str() {
        "png" | "jpg" | "jpeg" | "jpe" | "jfif" | "bmp" | "tga" | "ppm" | "pgm" | "pnm" => {
            Some(FileKind::Texture)
        }
        _ => ModelFormat::of_extension(path).map(|_| FileKind::Model),
    }
}

/// Reads a model. With `fit`, its box is centred on the origin and its farthest vertex is at 1.
pub(crate) fn model(files: &Files, path: &Path, fit: bool) -> Result<Imported> {
    let start = FileStart::read(path, files.open(path, MODEL_FILE_LIMIT)?)?;
    let format = ModelFormat::of_content(&start.bytes).or(ModelFormat::of_extension(path));
    let parsed = match format {
        Some(ModelFormat::Gltf) => gltf::read(files, path),
        Some(ModelFormat::Obj) => obj::read(files, path),
        Some(ModelFormat::Off) => off::read(files, path, &start),
        Some(ModelFormat::Ply) => ply::read(files, path, &start),
        Some(ModelFormat::Stl) => stl::read(files, path, &start),
        Some(ModelFormat::Unsupported(format)) => {
            Err(Error::in_file(path, message::ModelNeedsConverting { format }))
        }
        Some(ModelFormat::Blender) => Err(Error::in_file(path, message::ModelIsBlenderFile)),
        None => Err(Error::in_file(path, message::ModelUnknownFormat)),
    };
    assemble::model(parsed?, path, fit)
}

/// Reads a picture, top row first.
pub(crate) fn texture(files: &Files, path: &Path) -> Result<image::RgbaImage> {
    let bytes = files.read(path, TEXTURE_FILE_LIMIT)?;
    let start = FileStart::read(path, &bytes[..])?;
    // A text PPM may have a byte-order mark, or be UTF-16.
    let of_text = || ppm::PpmVariant::of(start.text?.as_bytes());
    match ppm::PpmVariant::of(&start.bytes).or_else(of_text) {
        Some(variant) => ppm::decode(path, bytes, variant),
        None => picture::decode(&bytes, extension(path) == "tga")
            .map_err(|cause| Error::in_file(path, cause)),
    }
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Turns an error in something that the model can do without into warnings.
/// `with_consequence` adds to each cause what is left out because of it.
fn as_warnings(
    error: Error,
    with_consequence: fn(Message) -> Message,
) -> impl Iterator<Item = Diagnostic> {
    error
        .into_warnings()
        .map(move |warning| Diagnostic { message: with_consequence(warning.message), ..warning })
}
