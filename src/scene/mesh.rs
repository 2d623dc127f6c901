//! Triangle meshes in main memory.

use glam::{Vec2, Vec3, Vec4};

/// Indexed triangles. Each list but `colors` and `triangles` has one entry a vertex.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct CpuMesh {
    pub positions: Vec<Vec3>,
    pub normals: Vec<Vec3>,
    pub uvs: Vec<Vec2>,
    /// Empty where the mesh has no vertex colours.
    pub colors: Vec<Vec4>,
    /// Anticlockwise seen from the front.
    pub triangles: Vec<[u32; 3]>,
}

/// An axis-aligned box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bounds {
    pub min: Vec3,
    pub max: Vec3,
}

impl Bounds {
    pub fn of(points: impl IntoIterator<Item = Vec3>) -> Self {
        let empty = Self { min: Vec3::INFINITY, max: Vec3::NEG_INFINITY };
        let grow = |all: Self, point| Self { min: all.min.min(point), max: all.max.max(point) };
        points.into_iter().fold(empty, grow)
    }

    pub fn center(&self) -> Vec3 {
        self.min.midpoint(self.max)
    }

    pub fn size(&self) -> Vec3 {
        self.max - self.min
    }

    pub fn corners(&self) -> [Vec3; 8] {
        std::array::from_fn(|bits| {
            let high = glam::BVec3::new(bits & 1 != 0, bits & 2 != 0, bits & 4 != 0);
            Vec3::select(high, self.max, self.min)
        })
    }
}

impl CpuMesh {
    /// Along growing u; the bitangent is `cross(normal, tangent.xyz) * tangent.w`.
    /// Few shaders want them, so they are not kept.
    pub fn tangents(&self) -> Vec<Vec4> {
        let mut along_u = vec![Vec3::ZERO; self.positions.len()];
        let mut along_v = along_u.clone();
        for triangle in &self.triangles {
            let [a, b, c] = triangle.map(|index| index as usize);
            let edges = [b, c].map(|corner| self.positions[corner] - self.positions[a]);
            let steps = [b, c].map(|corner| self.uvs[corner] - self.uvs[a]);
            // Only the determinant's sign matters, since the sums are normalized.
            let sign = steps[0].perp_dot(steps[1]).signum();
            for corner in [a, b, c] {
                along_u[corner] += (edges[0] * steps[1].y - edges[1] * steps[0].y) * sign;
                along_v[corner] += (edges[1] * steps[0].x - edges[0] * steps[1].x) * sign;
            }
        }
        let tangent = |((normal, u), v): ((&Vec3, Vec3), Vec3)| {
            let normal = normal.normalize_or(Vec3::Z);
            let tangent = u.reject_from_normalized(normal).try_normalize();
            let tangent = tangent.unwrap_or_else(|| normal.any_orthonormal_vector());
            tangent.extend(if normal.cross(tangent).dot(v) < 0.0 { -1.0 } else { 1.0 })
        };
        self.normals.iter().zip(along_u).zip(along_v).map(tangent).collect()
    }
}
