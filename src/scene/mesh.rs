//! Triangle meshes in main memory.

use glam::{Vec2, Vec3, Vec4};

/// Indexed triangles. Each list but `triangles` has one entry a vertex, or is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct CpuMesh {
    pub positions: Vec<Vec3>,
    pub normals: Vec<Vec3>,
    pub uvs: Vec<Vec2>,
    /// Empty where the mesh has no vertex colours.
    pub colors: Vec<Vec4>,
    /// Those that the model's file gives: empty if it gives none, and zero at a vertex that has none.
    /// `xyz` points along growing u. `w` is −1 where the texture is mirrored, and else 1.
    pub tangents: Vec<Vec4>,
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
