//! What the importers' tests share.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use glam::Vec3;
use proptest::prelude::*;
use proptest::sample::Index;

use super::Imported;
use crate::base::error::Result;
use crate::base::files::Files;
use crate::scene::part::Part;

pub const CUBE_CORNERS: &str =
    "v -1 -1 -1\nv 1 -1 -1\nv 1 1 -1\nv -1 1 -1\nv -1 -1 1\nv 1 -1 1\nv 1 1 1\nv -1 1 1\n";
pub const CUBE_FACES: &str = "f 5 6 7 8\nf 4 3 2 1\nf 2 3 7 6\nf 1 5 8 4\nf 4 8 7 3\nf 1 2 6 5\n";

/// A temporary folder that remembers which files the importers asked for.
pub struct Folder {
    folder: tempfile::TempDir,
    observed: Arc<Mutex<Vec<PathBuf>>>,
}

impl Folder {
    pub fn new() -> Self {
        Self { folder: tempfile::tempdir().unwrap(), observed: Arc::default() }
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, content).unwrap();
        path
    }

    /// Writes a model and reads it, not fitted.
    pub fn model(&self, name: &str, content: impl AsRef<[u8]>) -> Result<Imported> {
        let observed = self.observed.clone();
        let files = Files::observed(move |path| observed.lock().unwrap().push(path.to_owned()));
        super::model(&files, &self.write(name, content), false)
    }

    pub fn watches(&self, name: &str) -> bool {
        self.observed.lock().unwrap().contains(&self.folder.path().join(name))
    }
}

pub fn obj(text: &str) -> Imported {
    Folder::new().model("model.obj", text).unwrap()
}

/// A PNG of one pixel.
pub fn png(color: [u8; 4]) -> Vec<u8> {
    let mut bytes = std::io::Cursor::new(Vec::new());
    let picture = image::RgbaImage::from_pixel(1, 1, color.into());
    picture.write_to(&mut bytes, image::ImageFormat::Png).unwrap();
    bytes.into_inner()
}

/// The texels of a part's texture.
pub fn texels(part: &Part) -> &[u8] {
    &part.texture.as_ref().unwrap().picture
}

#[track_caller]
pub fn assert_near(actual: Vec3, expected: Vec3) {
    assert!(actual.abs_diff_eq(expected, 1e-5), "{actual} is not {expected}");
}

/// Asserts that the result is a mesh fit to draw, or an error that names the file.
pub fn assert_mesh_or_error(result: Result<Imported>, name: &str) {
    let Imported { mesh, parts, warnings } = match result {
        Ok(imported) => imported,
        Err(error) => return assert!(error.to_string().contains(name), "{error}"),
    };
    let count = mesh.positions.len();
    assert_eq!([mesh.normals.len(), mesh.uvs.len()], [count; 2]);
    assert!(mesh.colors.is_empty() || mesh.colors.len() == count);
    assert!(mesh.tangents.is_empty() || mesh.tangents.len() == count);
    assert!(!mesh.triangles.is_empty());
    let in_parts = parts.iter().flat_map(|part| part.triangles.clone());
    assert!(parts.is_empty() || in_parts.eq(0..mesh.triangles.len()));
    assert!(mesh.triangles.iter().flatten().all(|&index| (index as usize) < count));
    assert!(
        mesh.positions.iter().all(|p| p.is_finite()) && mesh.uvs.iter().all(|uv| uv.is_finite())
    );
    assert!(mesh.normals.iter().all(|normal| normal.is_normalized()));
    let tangents = crate::scene::tangents::TangentMesh::new(&mesh).tangents;
    assert!(tangents.iter().chain(&mesh.colors).all(|vector| vector.is_finite()));
    assert!(warnings.iter().all(|warning| !warning.is_error() && !warning.to_string().is_empty()));
}

/// `original` with a few bytes changed, and perhaps cut short.
pub fn damaged(original: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    let changes = prop::collection::vec((any::<Index>(), any::<u8>()), 1..5);
    (changes, prop::option::weighted(0.2, any::<Index>())).prop_map(move |(changes, cut)| {
        let mut bytes = original.clone();
        for (at, byte) in changes {
            *at.get_mut(&mut bytes) = byte;
        }
        bytes.truncate(cut.map_or(usize::MAX, |cut| cut.index(bytes.len())));
        bytes
    })
}
