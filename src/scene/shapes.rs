//! The built-in meshes.

use std::f32::consts::{PI, TAU};

use glam::{Vec2, Vec3, Vec4};

use super::grid::{Vertex, grid};
use super::mesh::CpuMesh;

/// A built-in mesh. All but the teapot reach from −1 to 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shape {
    /// Martin Newell's teapot, sized and placed like `glutSolidTeapot(1)`: it stands on y = −0.75.
    Teapot,
    /// With its poles on y.
    Sphere,
    /// With a normal for each face.
    Cube,
    /// A ring about z.
    Torus,
    /// A floor at y = 0.
    Plane,
    /// Facing +z. Anticlockwise from bottom left, its corners are red, green, blue and yellow.
    Square,
}

impl Shape {
    pub(crate) const MAX_DETAIL: u32 = 256;
    pub(crate) const ALL: [Self; 6] =
        [Self::Teapot, Self::Sphere, Self::Cube, Self::Torus, Self::Plane, Self::Square];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Teapot => "teapot",
            Self::Sphere => "sphere",
            Self::Cube => "cube",
            Self::Torus => "torus",
            Self::Plane => "plane",
            Self::Square => "square",
        }
    }

    pub(crate) fn mesh(self, detail: Option<u32>) -> CpuMesh {
        let mut mesh = CpuMesh::default();
        match self {
            Self::Teapot => super::teapot::tessellate(&mut mesh, detail.unwrap_or(10)),
            Self::Sphere => sphere(&mut mesh, detail.unwrap_or(32).max(2)),
            Self::Cube => cube(&mut mesh, detail.unwrap_or(1)),
            Self::Torus => torus(&mut mesh, detail.unwrap_or(32).max(3)),
            Self::Plane => face(&mut mesh, detail.unwrap_or(16), Vec3::ZERO, Vec3::X, Vec3::NEG_Z),
            Self::Square => square(&mut mesh),
        }
        mesh
    }
}

fn sphere(mesh: &mut CpuMesh, stacks: u32) {
    grid(mesh, 2 * stacks, stacks, |uv| {
        // The seam is at the back.
        let (longitude, latitude) = ((uv.x - 0.5) * TAU, (uv.y - 0.5) * PI);
        let ring = latitude.cos();
        let normal = Vec3::new(ring * longitude.sin(), latitude.sin(), ring * longitude.cos());
        Vertex { position: normal, normal, uv }
    });
}

fn torus(mesh: &mut CpuMesh, sides: u32) {
    /// The tube's radius.
    const TUBE: f32 = 0.3;
    grid(mesh, 2 * sides, sides, |uv| {
        let outward = Vec2::from_angle(uv.x * TAU).extend(0.0);
        let normal = outward * (uv.y * TAU).cos() + Vec3::Z * (uv.y * TAU).sin();
        Vertex { position: outward * (1.0 - TUBE) + normal * TUBE, normal, uv }
    });
}

fn face(mesh: &mut CpuMesh, divisions: u32, center: Vec3, right: Vec3, up: Vec3) {
    grid(mesh, divisions, divisions, |uv| {
        let offset = 2.0 * uv - 1.0;
        Vertex { position: center + right * offset.x + up * offset.y, normal: right.cross(up), uv }
    });
}

fn cube(mesh: &mut CpuMesh, divisions: u32) {
    for normal in [Vec3::Z, Vec3::X, Vec3::NEG_Z, Vec3::NEG_X, Vec3::Y, Vec3::NEG_Y] {
        let up = if normal.y == 0.0 { Vec3::Y } else { Vec3::NEG_Z * normal.y };
        face(mesh, divisions, normal, up.cross(normal), up);
    }
}

fn square(mesh: &mut CpuMesh) {
    face(mesh, 1, Vec3::ZERO, Vec3::X, Vec3::Y);
    // The grid lists the bottom row first, each row from the left.
    let (red, green, yellow, blue) = (Vec3::X, Vec3::Y, Vec3::X + Vec3::Y, Vec3::Z);
    mesh.colors = [red, green, yellow, blue].map(|rgb| Vec4::from((rgb, 1.0))).to_vec();
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::mesh::Bounds;

    fn corners(mesh: &CpuMesh, triangle: [u32; 3]) -> [Vec3; 3] {
        triangle.map(|index| mesh.positions[index as usize])
    }

    #[test]
    fn normals_are_of_unit_length_and_on_the_anticlockwise_side() {
        for shape in Shape::ALL {
            let mesh = shape.mesh(Some(24));
            assert!(mesh.normals.iter().all(|normal| normal.is_normalized()), "{shape:?}");
            for &triangle in &mesh.triangles {
                let [a, b, c] = corners(&mesh, triangle);
                let normal: Vec3 = triangle.iter().map(|&i| mesh.normals[i as usize]).sum();
                assert!((b - a).cross(c - a).dot(normal) > 0.0, "{shape:?} at {a}");
            }
        }
    }

    #[test]
    fn closed_shapes_have_their_textbook_volume() {
        let torus = 2.0 * PI * PI * 0.7 * 0.3 * 0.3;
        for (shape, volume) in
            [(Shape::Cube, 8.0), (Shape::Sphere, 4.0 * PI / 3.0), (Shape::Torus, torus)]
        {
            let mesh = shape.mesh(Some(64));
            let cones = mesh.triangles.iter().map(|&triangle| corners(&mesh, triangle));
            let measured: f32 = cones.map(|[a, b, c]| a.dot(b.cross(c)) / 6.0).sum();
            assert!((measured / volume - 1.0).abs() < 0.005, "{shape:?}: {measured}");
        }
    }

    #[test]
    fn the_teapot_is_the_size_of_gluts_and_faces_outwards() {
        let mesh = Shape::Teapot.mesh(None);
        let bounds = Bounds::of(mesh.positions.iter().copied());
        assert!(bounds.min.abs_diff_eq(Vec3::new(-1.5, -0.75, -1.0), 1e-3), "{bounds:?}");
        assert!(bounds.max.abs_diff_eq(Vec3::new(1.717, 0.825, 1.0), 2e-3), "{bounds:?}");
        let top = mesh.positions.iter().position(|point| point.y == bounds.max.y).unwrap();
        assert!(mesh.normals[top].y > 0.999);
    }
}
