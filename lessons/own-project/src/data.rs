//! Meshes and a texture, made by code.

use std::f32::consts::{PI, TAU};

use plain::glam::Vec3;

/// A mesh of triangles. The first three lists have one entry for each vertex.
#[derive(Default)]
pub struct MeshData {
    pub positions: Vec<[f32; 3]>,
    pub normals: Vec<[f32; 3]>,
    pub uvs: Vec<[f32; 2]>,
    /// Three vertex numbers each, anticlockwise when seen from the front.
    pub triangles: Vec<[u32; 3]>,
}

impl MeshData {
    /// Adds a grid of cells, each of two triangles. `surface` gives the position and the normal
    /// at (u, v). Seen from the front, u runs from 0 to 1 to the right, and v upwards.
    fn add_grid(&mut self, columns: u32, rows: u32, surface: impl Fn(f32, f32) -> (Vec3, Vec3)) {
        for row in 0..=rows {
            for column in 0..=columns {
                if row < rows && column < columns {
                    let here = self.positions.len() as u32;
                    let above = here + columns + 1;
                    self.triangles.extend([[here, here + 1, above + 1], [here, above + 1, above]]);
                }
                let (u, v) = (column as f32 / columns as f32, row as f32 / rows as f32);
                let (position, normal) = surface(u, v);
                self.positions.push(position.into());
                self.normals.push(normal.into());
                self.uvs.push([u, v]);
            }
        }
    }

    /// Adds a square with sides of length 2. Its normal is the cross product of its edges.
    fn add_square(&mut self, center: Vec3, right: Vec3, up: Vec3) {
        self.add_grid(1, 1, |u, v| {
            (center + (2.0 * u - 1.0) * right + (2.0 * v - 1.0) * up, right.cross(up))
        });
    }
}

/// A square at y = 0 that faces upwards, from -1 to 1 in x and z.
pub fn floor() -> MeshData {
    let mut mesh = MeshData::default();
    mesh.add_square(Vec3::ZERO, Vec3::X, -Vec3::Z);
    mesh
}

/// A cube from -1 to 1. It has 24 vertices, because each corner needs three different normals.
pub fn cube() -> MeshData {
    let (x, y, z) = (Vec3::X, Vec3::Y, Vec3::Z);
    let mut mesh = MeshData::default();
    mesh.add_square(z, x, y); // front
    mesh.add_square(x, -z, y); // right
    mesh.add_square(-z, -x, y); // back
    mesh.add_square(-x, z, y); // left
    mesh.add_square(y, x, -z); // top
    mesh.add_square(-y, x, z); // bottom
    mesh
}

/// A sphere of radius 1. On it, a point's normal is equal to its position.
pub fn sphere() -> MeshData {
    let mut mesh = MeshData::default();
    let (columns, rows) = (64, 32);
    mesh.add_grid(columns, rows, |u, v| {
        let (longitude, latitude) = ((u - 0.5) * TAU, (v - 0.5) * PI);
        let radius = latitude.cos();
        let point = Vec3::new(radius * longitude.sin(), latitude.sin(), radius * longitude.cos());
        (point, point)
    });
    mesh
}

pub struct Image {
    pub width: u32,
    pub height: u32,
    /// Red, green, blue and alpha, row by row, with the bottom row first.
    pub pixels: Vec<[u8; 4]>,
}

/// Eight by eight pale squares.
pub fn checker() -> Image {
    let (size, square) = (256, 32); // in pixels
    let (dark, light) = ([204, 198, 188, 255], [242, 237, 224, 255]);
    let mut pixels = Vec::new();
    for y in 0..size {
        for x in 0..size {
            pixels.push(if (x / square + y / square) % 2 == 0 { dark } else { light });
        }
    }
    Image { width: size, height: size, pixels }
}
