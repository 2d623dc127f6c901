//! Makes a mesh of a parsed model: fitted, cut into triangles, and with every attribute filled.

use std::path::Path;

use glam::{DVec2, DVec3, Vec2, Vec3, Vec4};

use super::parsed::{ABSENT, Face, ParsedMaterial, ParsedModel};
use super::{Imported, normals, parts, polygon};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::message;
use crate::scene::mesh::CpuMesh;

pub(super) fn model(mut parsed: ParsedModel, path: &Path, fit: bool) -> Result<Imported> {
    if parsed.faces.is_empty() {
        let error = Diagnostic::error(message::ModelNoTriangles).in_file(path);
        // A warning about what was skipped may tell why.
        return Err(Error(parsed.warnings.into_iter().chain([error]).collect()));
    }
    let no_area = || Error::in_file(path, message::ModelNoArea);
    let extent = Extent::of(&parsed).ok_or_else(no_area)?;
    let mut warnings = Vec::new();
    // An `f32` has about seven digits. This far out, only two are left for the model's shape.
    if !fit && extent.center.abs().max_element() > 1e5 * extent.side {
        warnings.push(Diagnostic::warning(message::ModelFarFromOrigin));
    }
    if parsed.normals.is_empty() && extent.faces_point_inwards(&parsed) {
        warnings.push(Diagnostic::note(message::ModelInsideOut));
    }
    let count = normals::complete(&mut parsed);
    if count > 0 {
        warnings.push(Diagnostic::warning(message::ModelBadNormals { count }));
    }

    let groups = parts::group_faces(&mut parsed, path);
    let mut builder = Builder::new(&parsed, extent, fit);
    let mut triangles = Vec::new();
    for group in &groups {
        let first = builder.mesh.triangles.len();
        group.faces.iter().for_each(|range| builder.add_faces(&parsed.faces[range.clone()]));
        triangles.push(first..builder.mesh.triangles.len());
    }
    let Builder { mesh, has_bad_uvs, .. } = builder;
    if has_bad_uvs {
        warnings.push(Diagnostic::warning(message::ModelBadUvs));
    }
    if mesh.triangles.is_empty() {
        return Err(no_area());
    }
    let parts = parts::build(&parsed, &groups, triangles);
    parsed.warnings.extend(warnings.into_iter().map(|warning| warning.in_file(path)));
    Ok(Imported { mesh, parts, warnings: parsed.warnings })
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
    fn of(parsed: &ParsedModel) -> Option<Self> {
        let mut outline = Vec::new();
        parsed.faces.iter().find(|face| {
            parsed.outline(face, &mut outline);
            polygon::normal(&outline) != DVec3::ZERO
        })?;
        let mut is_used = vec![false; parsed.positions.len()];
        for corner in &parsed.corners {
            is_used[corner.position as usize] = true;
        }
        let used = parsed
            .positions
            .iter()
            .zip(&is_used)
            .filter(|(_, used)| **used)
            .map(|(point, _)| *point);
        let low = used.clone().fold(DVec3::INFINITY, DVec3::min);
        let high = used.clone().fold(DVec3::NEG_INFINITY, DVec3::max);
        let center = low.midpoint(high);
        let radius = used.map(|position| position.distance(center)).fold(0.0, f64::max);
        Some(Self { center, side: (high - low).max_element(), radius })
    }

    /// Whether most of the surface faces the centre, judged by a sample of the faces.
    fn faces_point_inwards(&self, parsed: &ParsedModel) -> bool {
        const SAMPLES: usize = 1000;
        let (mut outline, mut inwards, mut count) = (Vec::new(), 0, 0);
        for face in parsed.faces.iter().step_by(parsed.faces.len().div_ceil(SAMPLES)) {
            parsed.outline(face, &mut outline);
            let height = polygon::normal(&outline).dot(outline[0] - self.center);
            // In a flat model every height is zero but for rounding, so a margin is needed.
            if height < -1e-3 * self.side {
                inwards += 1;
            }
            count += 1;
        }
        // The simplest solid has four faces. "Most" means more than two thirds.
        count >= 4 && 3 * inwards > 2 * count
    }

    /// Box projection: the texture is laid upright on each side of the model's box, and a face
    /// takes it from the side that its normal points to.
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

/// Turns faces into triangles, and makes one vertex of the corners that agree in every attribute.
struct Builder<'a> {
    parsed: &'a ParsedModel,
    extent: Extent,
    fit: bool,
    mesh: CpuMesh,
    colored: bool,
    has_tangents: bool,
    /// Whether a given uv was NaN or infinite.
    has_bad_uvs: bool,
    /// For each of the parsed model's positions, the last vertex made there.
    latest: Vec<u32>,
    /// For each vertex, the one made before it at the same position.
    earlier: Vec<u32>,
}

impl<'a> Builder<'a> {
    /// Past this many vertices at one position, a duplicate costs less than the search.
    const MAX_SEARCH: usize = 16;

    fn new(parsed: &'a ParsedModel, extent: Extent, fit: bool) -> Self {
        let triangles = Vec::with_capacity(parsed.triangle_count());
        let material_at =
            |&face: &usize| parsed.materials.get(parsed.faces[face].material as usize);
        let mut materials = parsed.material_changes.iter().filter_map(material_at);
        Self {
            parsed,
            extent,
            fit,
            mesh: CpuMesh { triangles, ..CpuMesh::default() },
            colored: !parsed.colors.is_empty()
                || materials.any(|material| material.color.is_some()),
            has_tangents: !parsed.tangents.is_empty(),
            has_bad_uvs: false,
            latest: vec![ABSENT; parsed.positions.len()],
            earlier: Vec::new(),
        }
    }

    fn add_faces(&mut self, faces: &[Face]) {
        let (parsed, no_material) = (self.parsed, ParsedMaterial::default());
        let (mut outline, mut vertices) = (Vec::new(), Vec::new());
        for face in faces {
            let material = parsed.materials.get(face.material as usize).unwrap_or(&no_material);
            parsed.outline(face, &mut outline);
            vertices.clear();
            let mut face_normal = None;
            for (corner, &position) in parsed.corners[face.corners()].iter().zip(&outline) {
                let given_uv =
                    parsed.uvs.get(corner.uv as usize).map(|&uv| match material.uv_transform {
                        Some(transform) => transform.transform_point2(uv),
                        None => uv,
                    });
                let uv = given_uv.filter(|uv| uv.is_finite()).unwrap_or_else(|| {
                    self.has_bad_uvs |= given_uv.is_some();
                    let normal = face_normal.get_or_insert_with(|| polygon::normal(&outline));
                    self.extent.project(position, *normal)
                });
                let mut color = Vec4::ONE;
                if self.colored {
                    let own = parsed.colors.get(corner.position as usize).copied().flatten();
                    color = own.or(material.color).unwrap_or(color);
                }
                let normal = parsed.normals[corner.normal as usize];
                vertices.push(self.vertex(corner.position as usize, normal, uv, color));
            }
            polygon::triangulate(&outline, |[a, b, c]| {
                self.mesh.triangles.push([vertices[a], vertices[b], vertices[c]]);
            });
        }
    }

    /// The index of the vertex with these attributes at the parsed model's position `source`.
    fn vertex(&mut self, source: usize, normal: Vec3, uv: Vec2, color: Vec4) -> u32 {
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
        let mut position = self.parsed.positions[source];
        if self.fit {
            position = (position - self.extent.center) / self.extent.radius;
        }
        mesh.positions.push(position.as_vec3());
        mesh.normals.push(normal);
        mesh.uvs.push(uv);
        if self.colored {
            mesh.colors.push(color);
        }
        if self.has_tangents {
            mesh.tangents.push(self.parsed.tangents.get(source).copied().unwrap_or_default());
        }
        vertex
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{CUBE_CORNERS, CUBE_FACES, Folder, assert_near, obj};
    use super::*;
    use crate::base::files::Files;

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
    fn a_model_with_clockwise_faces_gets_a_note() {
        assert_eq!(obj(&format!("{CUBE_CORNERS}{CUBE_FACES}")).warnings, []);
        let reversed = "f 8 7 6 5\nf 1 2 3 4\nf 6 7 3 2\nf 4 8 5 1\nf 3 7 8 4\nf 5 6 2 1";
        let warnings = obj(&format!("{CUBE_CORNERS}{reversed}")).warnings;
        assert!(warnings[0].to_string().contains("face inwards"));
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
