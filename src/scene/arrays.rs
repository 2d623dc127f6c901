//! The course's meshes and textures as plain arrays, for a program that makes its own OpenGL calls.
//!
//! The lessons' plain programs take only this from the library.

use crate::scene::{Pattern, Shape};

/// A mesh of triangles. The first three lists have one entry for each vertex.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MeshData {
    /// In model space.
    pub positions: Vec<[f32; 3]>,
    /// Of length 1.
    pub normals: Vec<[f32; 3]>,
    /// Texture coordinates.
    pub uvs: Vec<[f32; 2]>,
    /// Three vertex numbers each, anticlockwise when seen from the front.
    pub triangles: Vec<[u32; 3]>,
}

/// A picture in the order that `glTexImage2D` reads.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Image {
    /// In pixels.
    pub width: u32,
    /// In pixels.
    pub height: u32,
    /// Red, green, blue and alpha, row by row, with the bottom row first.
    pub pixels: Vec<[u8; 4]>,
}

/// A built-in mesh. `detail` is that of [`Object::detail`](crate::Object::detail), and is kept
/// between 1 and 256. `None` gives the shape's usual detail.
pub fn mesh(shape: Shape, detail: Option<u32>) -> MeshData {
    let mesh = shape.mesh(detail.map(|detail| detail.clamp(1, Shape::MAX_DETAIL)));
    MeshData {
        positions: mesh.positions.into_iter().map(Into::into).collect(),
        normals: mesh.normals.into_iter().map(Into::into).collect(),
        uvs: mesh.uvs.into_iter().map(Into::into).collect(),
        triangles: mesh.triangles,
    }
}

/// A built-in texture.
pub fn image(pattern: Pattern) -> Image {
    let image = pattern.image();
    let pixels = image.rows().rev().flatten().map(|pixel| pixel.0).collect();
    Image { width: image.width(), height: image.height(), pixels }
}
