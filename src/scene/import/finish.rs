//! From a draft to a mesh: fitted, cut into triangles, and with every attribute filled.

use std::path::Path;

use glam::{DVec2, DVec3, Vec2, Vec3, Vec4};

use super::draft::{ABSENT, Draft, Material};
use super::{normals, polygon};
use crate::error::{Diagnostic, Error, Result};
use crate::scene::mesh::CpuMesh;

/// Takes the geometry out of `draft`, and adds to its warnings.
pub(super) fn mesh(draft: &mut Draft, path: &Path, fit: bool) -> Result<CpuMesh> {
    let no_area = || Error::in_file(path, "none of the model's faces has any area");
    let extent = Extent::of(draft).ok_or_else(no_area)?;
    let mut warnings = Vec::new();
    if !fit && extent.center.abs().max_element() > 1e5 * extent.side {
        let warning = "the model is so far from its origin, for its size, that it loses detail";
        warnings.push(Diagnostic::warning(warning).help("centre it, or load it with `--model`"));
    }
    let mended = normals::complete(draft);
    if mended > 0 {
        let warning = format!("normals that are zero, NaN or infinite were recomputed ({mended})");
        warnings.push(Diagnostic::warning(warning));
    }

    let (mesh, bad_uvs) = assemble(draft, &extent, fit);
    if bad_uvs {
        let warning = "texture coordinates that are NaN or infinite were replaced";
        warnings.push(Diagnostic::warning(warning));
    }
    if mesh.triangles.is_empty() {
        return Err(no_area());
    }
    draft.warnings.extend(warnings.into_iter().map(|warning| warning.in_file(path)));
    Ok(mesh)
}

/// Where the faces are. Positions that no face uses do not count.
struct Extent {
    center: DVec3,
    /// The box's longest side.
    side: f64,
    /// From the centre to the farthest vertex.
    radius: f64,
}

impl Extent {
    /// `None` if there is nothing to see.
    fn of(draft: &Draft) -> Option<Self> {
        let mut outline = Vec::new();
        draft.faces.iter().find(|face| {
            draft.outline(face, &mut outline);
            polygon::normal(&outline) != DVec3::ZERO
        })?;
        let mut is_used = vec![false; draft.positions.len()];
        for corner in &draft.corners {
            is_used[corner.position as usize] = true;
        }
        let used = draft.positions.iter().zip(&is_used).filter(|(_, used)| **used).map(|(p, _)| *p);
        let low = used.clone().fold(DVec3::INFINITY, DVec3::min);
        let high = used.clone().fold(DVec3::NEG_INFINITY, DVec3::max);
        let center = low.midpoint(high);
        let radius = used.map(|position| position.distance(center)).fold(0.0, f64::max);
        Some(Self { center, side: (high - low).max_element(), radius })
    }

    /// Box projection: the texture as seen, upright, from the side that the face looks towards.
    fn project(&self, position: DVec3, normal: DVec3) -> Vec2 {
        let DVec3 { x, y, z } = (position - self.center) / self.side;
        let size = normal.abs();
        let uv = if size.z >= size.x.max(size.y) {
            DVec2::new(x * normal.z.signum(), y)
        } else if size.x >= size.y {
            DVec2::new(-z * normal.x.signum(), y)
        } else {
            DVec2::new(x, -z * normal.y.signum())
        };
        (uv + 0.5).as_vec2()
    }
}

/// The mesh, and whether any given uv was unusable.
fn assemble(draft: &Draft, extent: &Extent, fit: bool) -> (CpuMesh, bool) {
    let material_of = |index: u32| draft.materials.get(index as usize);
    let colored = !draft.colors.is_empty()
        || draft.faces.iter().any(|f| material_of(f.material).is_some_and(|m| m.color.is_some()));
    let mut builder = Builder::new(draft, colored);
    let (mut outline, mut vertices, mut bad_uvs) = (Vec::new(), Vec::new(), false);
    let plain = Material::default();

    for face in &draft.faces {
        let material = material_of(face.material).unwrap_or(&plain);
        draft.outline(face, &mut outline);
        vertices.clear();
        let mut face_normal = None;
        for (corner, &position) in draft.corners[face.corners()].iter().zip(&outline) {
            let given_uv =
                draft.uvs.get(corner.uv as usize).map(|&uv| match material.uv_transform {
                    Some(transform) => transform.transform_point2(uv),
                    None => uv,
                });
            let uv = given_uv.filter(|uv| uv.is_finite()).unwrap_or_else(|| {
                bad_uvs |= given_uv.is_some();
                extent.project(
                    position,
                    *face_normal.get_or_insert_with(|| polygon::normal(&outline)),
                )
            });
            let own_color = draft.colors.get(corner.position as usize).copied().flatten();
            let color = own_color.or(material.color).unwrap_or(Vec4::ONE);
            let normal = draft.normals[corner.normal as usize];
            let place = || if fit { (position - extent.center) / extent.radius } else { position };
            vertices.push(builder.vertex(corner.position as usize, place, normal, uv, color));
        }
        polygon::triangulate(&outline, |[a, b, c]| {
            builder.mesh.triangles.push([vertices[a], vertices[b], vertices[c]]);
        });
    }
    (builder.mesh, bad_uvs)
}

/// Makes one vertex of the corners that agree in every attribute.
struct Builder {
    mesh: CpuMesh,
    colored: bool,
    /// For each of the draft's positions, the last vertex made there.
    latest: Vec<u32>,
    /// For each vertex, the one made before it at the same position.
    earlier: Vec<u32>,
}

impl Builder {
    /// Past this many vertices at one position, a duplicate costs less than the search.
    const MAX_SEARCH: usize = 16;

    fn new(draft: &Draft, colored: bool) -> Self {
        let triangles = Vec::with_capacity(draft.triangle_count());
        let mesh = CpuMesh { triangles, ..CpuMesh::default() };
        Self { mesh, colored, latest: vec![ABSENT; draft.positions.len()], earlier: Vec::new() }
    }

    fn vertex(
        &mut self,
        source: usize,
        position: impl FnOnce() -> DVec3,
        normal: Vec3,
        uv: Vec2,
        color: Vec4,
    ) -> u32 {
        let mesh = &mut self.mesh;
        let (mut candidate, mut searched) = (self.latest[source], 0);
        while candidate != ABSENT && searched < Self::MAX_SEARCH {
            let at = candidate as usize;
            let same_color = !self.colored || mesh.colors[at] == color;
            if mesh.normals[at] == normal && mesh.uvs[at] == uv && same_color {
                return candidate;
            }
            (candidate, searched) = (self.earlier[at], searched + 1);
        }
        let vertex = mesh.positions.len() as u32;
        self.earlier.push(std::mem::replace(&mut self.latest[source], vertex));
        mesh.positions.push(position().as_vec3());
        mesh.normals.push(normal);
        mesh.uvs.push(uv);
        if self.colored {
            mesh.colors.push(color);
        }
        vertex
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{CUBE_CORNERS, CUBE_FACES, Folder, assert_near, obj};
    use super::*;
    use crate::files::Files;

    #[test]
    fn any_size_and_offset_is_fitted() {
        for (size, offset) in [(1.0, 1e7), (1e-6, 0.0), (1e-6, 5.0), (1e12, -1e12), (1e-30, 0.0)] {
            let vertex = |(x, y): (f64, f64)| {
                format!("v {} {} {offset}\n", offset + x * size, offset + y * size)
            };
            let text = [(0.0, 0.0), (0.8, 0.0), (0.2, 0.6)].map(vertex).concat();
            let folder = Folder::new();
            let path = folder.write("a.obj", text + "v 9e20 0 0\np 4\nf 1 2 3");
            let mesh = super::super::model(&Files::default(), &path, true).unwrap().mesh;
            assert_near(mesh.positions[0], Vec3::new(-0.8, -0.6, 0.0));
            assert_near(mesh.positions[1], Vec3::new(0.8, -0.6, 0.0));
            assert_near(mesh.positions[2], Vec3::new(-0.4, 0.6, 0.0));
            assert_near(mesh.normals[0], Vec3::Z);
        }
    }

    #[test]
    fn a_far_model_that_is_not_fitted_gets_a_warning() {
        let model = obj("v 1e7 0 0\nv 10000001 0 0\nv 1e7 1 0\nf 1 2 3");
        assert_eq!(model.mesh.positions[0].x, 1e7);
        assert!(model.warnings[0].message.to_string().contains("far from its origin"));
    }

    #[test]
    fn each_side_of_a_cube_shows_the_whole_texture_unmirrored() {
        let mesh = obj(&format!("{CUBE_CORNERS}{CUBE_FACES}")).mesh;
        let tangents = crate::scene::tangents::TangentMesh::new(&mesh).tangents;
        for (i, normal) in mesh.normals.iter().enumerate() {
            let (tangent, uv) = (tangents[i], mesh.uvs[i] * 2.0 - 1.0);
            assert_eq!((tangent.w, uv.abs()), (1.0, Vec2::ONE));
            let (right, up) = (tangent.truncate(), normal.cross(tangent.truncate()));
            assert_near(mesh.positions[i], *normal + right * uv.x + up * uv.y);
            assert!(normal.y != 0.0 || up == Vec3::Y);
        }
    }
}
