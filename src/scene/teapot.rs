//! The Utah teapot, tessellated from its bicubic Bézier patches.

use glam::{Vec2, Vec3};

use super::grid::{Vertex, grid};
use super::mesh::CpuMesh;

/// Four rows of four control points.
type Patch = [[Vec3; 4]; 4];

/// Adds the teapot, with each patch cut into `divisions` by `divisions` cells.
pub(super) fn tessellate(mesh: &mut CpuMesh, divisions: u32) {
    for patch in patches() {
        grid(mesh, divisions, divisions, |uv| {
            // The published rows run downwards and clockwise: against our v and u.
            let at = 1.0 - uv;
            // A pole has no tangent plane of its own, so the normal is taken just beside it.
            let (_, across, down) = evaluate(&patch, at.with_y(at.y.max(1e-3)));
            let normal = across.cross(down).normalize();
            let (position, ..) = evaluate(&patch, at);
            // GLUT moves the teapot down by 1.5, and then halves its size.
            Vertex { position: y_up(position - 1.5 * Vec3::Z) * 0.5, normal: y_up(normal), uv }
        });
    }
}

/// Newell drew with z up.
fn y_up(v: Vec3) -> Vec3 {
    Vec3::new(v.x, v.z, -v.y)
}

/// The point at `at`, and the derivatives along a row and from row to row.
fn evaluate(patch: &Patch, at: Vec2) -> (Vec3, Vec3, Vec3) {
    let rows = patch.map(|row| bezier(row, at.x));
    let (point, down) = bezier(rows.map(|(point, _)| point), at.y);
    let (across, _) = bezier(rows.map(|(_, slope)| slope), at.y);
    (point, across, down)
}

/// A cubic curve's point and derivative, by de Casteljau's construction.
fn bezier([a, b, c, d]: [Vec3; 4], t: f32) -> (Vec3, Vec3) {
    let between = |from: Vec3, to: Vec3| from + (to - from) * t;
    let (ab, bc, cd) = (between(a, b), between(b, c), between(c, d));
    let (abc, bcd) = (between(ab, bc), between(bc, cd));
    (between(abc, bcd), 3.0 * (bcd - abc))
}

/// All 32 patches: the ten in the data file, and their mirror images.
fn patches() -> Vec<Patch> {
    let mut patches = Vec::new();
    for block in include_str!("teapot.txt").split("\n\n").skip(1) {
        let numbers: Vec<f32> = block.split_whitespace().filter_map(|n| n.parse().ok()).collect();
        let point =
            |row: usize, column: usize| Vec3::from_slice(&numbers[3 * (4 * row + column)..]);
        let patch: Patch = std::array::from_fn(|row| std::array::from_fn(|col| point(row, col)));
        let half = [patch, mirrored(patch, Vec3::new(1.0, -1.0, 1.0))];
        patches.extend(half);
        if block.starts_with("quarter") {
            patches.extend(half.map(|patch| mirrored(patch, Vec3::new(-1.0, 1.0, 1.0))));
        }
    }
    patches
}

/// Reverses each row too, so that the mirror image still faces outwards.
fn mirrored(patch: Patch, signs: Vec3) -> Patch {
    patch.map(|[a, b, c, d]| [d, c, b, a].map(|point| point * signs))
}
