//! The user's own models and textures.
//!
//! Each model format is read into a [`Draft`](draft::Draft), which holds what the file says and no
//! more. Finishing the draft supplies what is missing and makes the triangles.

mod draft;
mod finish;
mod gltf;
mod locate;
mod normals;
mod obj;
mod picture;
mod polygon;
#[cfg(test)]
mod testing;

use std::io::Read;
use std::path::Path;

use super::mesh::CpuMesh;
use crate::error::{Diagnostic, Error, Result};
use crate::files::{Files, MIB, unreadable};

const MODEL_FILE_LIMIT: u64 = 1024 * MIB;
const TEXTURE_FILE_LIMIT: u64 = 512 * MIB;

/// What a model file holds.
#[derive(Debug)]
pub(crate) struct Imported {
    pub mesh: CpuMesh,
    /// The colour texture that the file names, for an object that has none of its own.
    pub texture: Option<image::RgbaImage>,
    pub warnings: Vec<Diagnostic>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileKind {
    Model,
    Texture,
}

/// What a file is by its extension, in any case, if it is of a format that can be read.
pub(crate) fn kind_of(path: &Path) -> Option<FileKind> {
    match extension(path).as_str() {
        "obj" | "gltf" | "glb" => Some(FileKind::Model),
        "png" | "jpg" | "jpeg" | "jpe" | "jfif" | "bmp" | "tga" => Some(FileKind::Texture),
        _ => None,
    }
}

/// Reads a model. With `fit`, its box is centred on the origin and its farthest vertex is at 1.
pub(crate) fn model(files: &Files, path: &Path, fit: bool) -> Result<Imported> {
    let mut start = Vec::new();
    let read = files.open(path, MODEL_FILE_LIMIT)?.take(64).read_to_end(&mut start);
    read.map_err(|cause| unreadable(path, &cause))?;
    refuse_placeholder(path, &start)?;

    let extension = extension(path);
    let mut draft = if start.starts_with(b"glTF") || extension == "gltf" || extension == "glb" {
        gltf::read(files, path)?
    } else if extension == "obj" {
        obj::read(files, path)?
    } else {
        let error = Error::in_file(path, "not a model format that Lentera reads");
        return Err(error.help("export the model as .obj, .gltf or .glb"));
    };
    let mesh = finish::mesh(&mut draft, path, fit)?;
    Ok(Imported { mesh, texture: draft.texture, warnings: draft.warnings })
}

/// Reads a picture, top row first.
pub(crate) fn texture(files: &Files, path: &Path) -> Result<image::RgbaImage> {
    let bytes = files.read(path, TEXTURE_FILE_LIMIT)?;
    refuse_placeholder(path, &bytes)?;
    picture::decode(&bytes, extension(path) == "tga").map_err(|cause| Error::in_file(path, cause))
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Names what a failed download leaves in place of the file.
fn refuse_placeholder(path: &Path, start: &[u8]) -> Result {
    let starts_with = |text: &str| {
        let start = start.trim_ascii_start().get(..text.len());
        start.is_some_and(|start| start.eq_ignore_ascii_case(text.as_bytes()))
    };
    if start.is_empty() {
        Err(Error::in_file(path, "the file is empty"))
    } else if starts_with("version https://git-lfs") {
        let error = Error::in_file(path, "this is a Git LFS pointer, not the file itself");
        Err(error.help("run `git lfs pull`"))
    } else if starts_with("<!doctype html") || starts_with("<html") {
        let error = Error::in_file(path, "this is a web page, not the file itself");
        Err(error.help("download it again, by the page's link to the raw file"))
    } else {
        Ok(())
    }
}

/// An error in a part that the model can do without, as a warning.
fn tolerate(error: Error, consequence: &str) -> impl Iterator<Item = Diagnostic> {
    error.0.into_iter().map(move |fault| Diagnostic {
        severity: crate::error::Severity::Warning,
        message: format!("{}; {consequence}", fault.message).into(),
        ..fault
    })
}

#[cfg(test)]
mod tests {
    use super::testing::Folder;
    use super::*;

    #[test]
    fn kinds_go_by_extension_in_any_case() {
        assert_eq!(kind_of(Path::new("a b/Pião.OBJ")), Some(FileKind::Model));
        assert_eq!(kind_of(Path::new("x.Glb")), Some(FileKind::Model));
        assert_eq!(kind_of(Path::new("x.obj.JPEG")), Some(FileKind::Texture));
        assert_eq!(kind_of(Path::new("x.frag")), None);
        assert_eq!(kind_of(Path::new("png")), None);
    }

    #[test]
    fn files_that_are_no_models_are_named() {
        for (name, content, cause) in [
            ("a.obj", "", "empty"),
            ("a.fbx", "Kaydara FBX", "export the model as"),
            ("a.glb", "version https://git-lfs.github.com/spec/v1\n", "Git LFS"),
            ("a.obj", "\n\n<!DOCTYPE html>\n", "web page"),
            ("a.obj", "\x7fELF\x02\x01\x01\0\0\0\0\0\x01", "binary"),
        ] {
            let message = Folder::new().model(name, content).unwrap_err().to_string();
            assert!(message.contains(name) && message.contains(cause), "{message}");
        }
    }

    #[test]
    fn a_huge_file_is_refused_unread() {
        let folder = Folder::new();
        let path = folder.write("huge.obj", "");
        std::fs::File::create(&path).unwrap().set_len(MODEL_FILE_LIMIT + 1).unwrap();
        let message = model(&Files::default(), &path, true).unwrap_err().to_string();
        assert!(message.contains("limit of 1024 MiB"), "{message}");
    }
}
