//! Cuts a curved surface into triangles.

use glam::{Vec2, Vec3};

use super::mesh::CpuMesh;

/// A point of a surface.
pub(super) struct Vertex {
    pub position: Vec3,
    pub normal: Vec3,
    pub uv: Vec2,
}

/// Adds a grid over the unit square. Seen from the front, x runs to the right and y upwards.
pub(super) fn grid(mesh: &mut CpuMesh, columns: u32, rows: u32, surface: impl Fn(Vec2) -> Vertex) {
    let first = mesh.positions.len() as u32;
    for row in 0..=rows {
        for column in 0..=columns {
            let vertex =
                surface(Vec2::new(column as f32 / columns as f32, row as f32 / rows as f32));
            mesh.positions.push(vertex.position);
            mesh.normals.push(vertex.normal);
            mesh.uvs.push(vertex.uv);
        }
    }
    for row in 0..rows {
        for column in 0..columns {
            let low = first + row * (columns + 1) + column;
            let high = low + columns + 1;
            for triangle in [[low, low + 1, high + 1], [low, high + 1, high]] {
                // At a pole one side of the cell has shrunk to a point.
                let [a, b, c] = triangle.map(|index| mesh.positions[index as usize]);
                if [(a, b), (b, c), (c, a)].iter().all(|(p, q)| !p.abs_diff_eq(*q, 1e-6)) {
                    mesh.triangles.push(triangle);
                }
            }
        }
    }
}
