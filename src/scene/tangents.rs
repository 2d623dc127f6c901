//! A mesh's tangents. Those that its file does not give are computed by MikkTSpace, the method that
//! glTF prescribes and that normal maps are made for.

use bevy_mikktspace::{Geometry, TangentSpace};
use foldhash::HashMap;
use glam::{Vec3, Vec4};

use super::mesh::CpuMesh;

/// A mesh with a tangent at each vertex. Few shaders want one, so it is made only for those.
pub(crate) struct TangentMesh {
    /// The original's triangles in the same order. A vertex whose triangles need different
    /// tangents, as where the texture is mirrored, has a copy for each further tangent.
    pub mesh: CpuMesh,
    /// `xyz` points along growing u. `w` is −1 where the texture is mirrored, and else 1.
    pub tangents: Vec<Vec4>,
}

impl TangentMesh {
    pub fn new(original: &CpuMesh) -> Self {
        let mut mesh = original.clone();
        let given = std::mem::take(&mut mesh.tangents);
        if !given.is_empty() && !given.contains(&Vec4::ZERO) {
            return Self { mesh, tangents: given };
        }
        let mut corners =
            Corners { mesh: original, tangents: vec![None; 3 * original.triangles.len()] };
        // It cannot fail: its error type has no values.
        let _ = bevy_mikktspace::generate_tangents(&mut corners);

        let mut tangents = vec![None; mesh.positions.len()];
        let mut copies = HashMap::default();
        for (corner, found) in corners.tangents.into_iter().enumerate() {
            let vertex = original.triangles[corner / 3][corner % 3] as usize;
            let own = given.get(vertex).copied().filter(|&tangent| tangent != Vec4::ZERO);
            let tangent = own.or(found).unwrap_or_else(|| any_tangent(original.normals[vertex]));
            if *tangents[vertex].get_or_insert(tangent) != tangent {
                let key = (vertex, tangent.to_array().map(f32::to_bits));
                mesh.triangles[corner / 3][corner % 3] = *copies.entry(key).or_insert_with(|| {
                    tangents.push(Some(tangent));
                    copy_vertex(&mut mesh, vertex)
                });
            }
        }
        let or_any = |(tangent, &normal): (Option<Vec4>, _)| tangent.unwrap_or(any_tangent(normal));
        Self { tangents: tangents.into_iter().zip(&mesh.normals).map(or_any).collect(), mesh }
    }

    /// Along growing v, more or less: they are at right angles to the normal and the tangent.
    pub fn bitangents(&self) -> Vec<Vec3> {
        let bitangent =
            |(normal, tangent): (&Vec3, &Vec4)| normal.cross(tangent.truncate()) * tangent.w;
        self.mesh.normals.iter().zip(&self.tangents).map(bitangent).collect()
    }
}

/// For a vertex around which the uvs do not change, so that u has no direction.
fn any_tangent(normal: Vec3) -> Vec4 {
    normal.normalize_or(Vec3::Z).any_orthonormal_vector().extend(1.0)
}

/// Gives the copy's index.
fn copy_vertex(mesh: &mut CpuMesh, vertex: usize) -> u32 {
    mesh.positions.push(mesh.positions[vertex]);
    mesh.normals.push(mesh.normals[vertex]);
    mesh.uvs.push(mesh.uvs[vertex]);
    mesh.colors.extend(mesh.colors.get(vertex).copied());
    mesh.positions.len() as u32 - 1
}

/// MikkTSpace works on the corners of triangles, and finds for itself which of them belong together.
struct Corners<'a> {
    mesh: &'a CpuMesh,
    tangents: Vec<Option<Vec4>>,
}

impl Corners<'_> {
    fn vertex(&self, triangle: usize, corner: usize) -> usize {
        self.mesh.triangles[triangle][corner] as usize
    }
}

impl Geometry for Corners<'_> {
    fn num_faces(&self) -> usize {
        self.mesh.triangles.len()
    }

    fn num_vertices_of_face(&self, _: usize) -> usize {
        3
    }

    fn position(&self, triangle: usize, corner: usize) -> [f32; 3] {
        self.mesh.positions[self.vertex(triangle, corner)].into()
    }

    fn normal(&self, triangle: usize, corner: usize) -> [f32; 3] {
        self.mesh.normals[self.vertex(triangle, corner)].normalize_or(Vec3::Z).into()
    }

    fn tex_coord(&self, triangle: usize, corner: usize) -> [f32; 2] {
        self.mesh.uvs[self.vertex(triangle, corner)].into()
    }

    fn set_tangent(&mut self, space: Option<TangentSpace>, triangle: usize, corner: usize) {
        let tangent = space.map(|space| Vec4::from(space.tangent_encoded()));
        self.tangents[3 * triangle + corner] =
            tangent.filter(|tangent| tangent.truncate().is_normalized());
    }
}

#[cfg(test)]
mod tests {
    use glam::{Vec2, vec2, vec3, vec4};

    use super::*;
    use crate::scene::Shape;

    #[test]
    fn the_vertices_on_a_mirror_line_are_split() {
        // Two triangles that share the edge x = 0, with u = |x|.
        let positions = [vec3(0.0, 0.0, 0.0), Vec3::Y, Vec3::X, Vec3::NEG_X];
        let original = CpuMesh {
            positions: positions.to_vec(),
            normals: vec![Vec3::Z; 4],
            uvs: positions.map(|at| vec2(at.x.abs(), at.y)).to_vec(),
            colors: positions.map(|at| at.extend(1.0)).to_vec(),
            triangles: vec![[0, 2, 1], [0, 1, 3]],
            ..CpuMesh::default()
        };
        let split = TangentMesh::new(&original);
        assert_eq!((split.tangents.len(), split.bitangents()), (6, vec![Vec3::Y; 6]));
        for (triangle, expected) in
            [vec4(1.0, 0.0, 0.0, 1.0), vec4(-1.0, 0.0, 0.0, -1.0)].into_iter().enumerate()
        {
            for corner in 0..3 {
                let [old, new] =
                    [&original, &split.mesh].map(|mesh| mesh.triangles[triangle][corner] as usize);
                assert_eq!(split.tangents[new], expected);
                assert_eq!(split.mesh.positions[new], original.positions[old]);
                assert_eq!(split.mesh.colors[new], original.colors[old]);
            }
        }
    }

    #[test]
    fn every_tangent_is_of_unit_length_and_in_the_surface_even_with_no_uvs() {
        for shape in Shape::ALL {
            let mapped = shape.mesh(Some(6));
            let unmapped = CpuMesh { uvs: vec![Vec2::ZERO; mapped.uvs.len()], ..mapped.clone() };
            for TangentMesh { mesh, tangents } in [&mapped, &unmapped].map(TangentMesh::new) {
                for (normal, tangent) in mesh.normals.iter().zip(tangents) {
                    let along = tangent.truncate();
                    assert!(along.is_normalized() && along.dot(*normal).abs() < 1e-3, "{shape:?}");
                }
            }
        }
    }
}
