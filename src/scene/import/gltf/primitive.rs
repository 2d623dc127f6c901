//! One list of glTF triangles, placed in the scene.

use std::ops::RangeInclusive;

use glam::{DAffine3, DMat3, DVec3, Vec2, Vec4};

use super::super::draft::{ABSENT, Corner, Draft, Smoothing, number_fault};
use super::accessor::Accessor;
use super::document::Document;
use super::json;
use crate::error::Result;

// OpenGL's numbers. Those below are points and lines.
const TRIANGLES: u32 = 4;
const TRIANGLE_STRIP: u32 = 5;
const TRIANGLE_FAN: u32 = 6;

/// How many triangles the JSON promises.
pub(super) fn triangle_count(root: &json::Root, primitive: &json::Primitive) -> usize {
    let accessor = primitive.indices.or(primitive.attributes.get("POSITION").copied());
    let corners = accessor.and_then(|index| root.accessors.get(index)).map_or(0, |a| a.count);
    match primitive.mode.unwrap_or(TRIANGLES) {
        TRIANGLES => corners / 3,
        TRIANGLE_STRIP | TRIANGLE_FAN => corners.saturating_sub(2),
        _ => 0,
    }
}

/// Adds a primitive's triangles to `draft`, with only the vertices that they use.
pub(super) fn append(
    document: &Document,
    primitive: &json::Primitive,
    place: &str,
    transform: &DAffine3,
    draft: &mut Draft,
) -> Result {
    let mode = primitive.mode.unwrap_or(TRIANGLES);
    if mode > TRIANGLE_FAN {
        return Err(document.error(place, format!("{mode} is not a `mode`")));
    }
    if mode < TRIANGLES {
        return Ok(());
    }
    let Some(vertices) = Vertices::open(document, primitive, place, transform)? else {
        return Ok(());
    };
    let from = format!("{place}.indices");
    let indices =
        primitive.indices.map(|i| Accessor::open(document, i, 1..=1, &from)).transpose()?;
    if indices.as_ref().is_some_and(|indices| !indices.holds_indices()) {
        return Err(document.error(from, "indices must be unsigned integers"));
    }

    // A mirror turns anticlockwise into clockwise.
    let mirrored = transform.matrix3.determinant() < 0.0;
    let material = primitive.material.map_or(ABSENT, |index| index as u32);
    // One more than each vertex's place among those copied, so that zero can mean "not yet".
    let mut copied = vec![0; vertices.positions.count];
    let mut copies: Vec<Corner> = Vec::new();
    for triangle in 0..triangle_count(&document.root, primitive) {
        let [a, b, c] = match mode {
            TRIANGLE_STRIP => [triangle, triangle + 1 + triangle % 2, triangle + 2 - triangle % 2],
            TRIANGLE_FAN => [0, triangle + 1, triangle + 2],
            _ => [3 * triangle, 3 * triangle + 1, 3 * triangle + 2],
        };
        for slot in if mirrored { [a, c, b] } else { [a, b, c] } {
            let vertex = indices.as_ref().map_or(slot, |indices| indices.get(slot).x as usize);
            let Some(copy) = copied.get_mut(vertex) else {
                let count = vertices.positions.count;
                let cause =
                    format!("index {slot} is {vertex}, but there are only {count} vertices");
                return Err(document.error(from, cause));
            };
            if *copy == 0 {
                copies.push(
                    vertices.copy(vertex, draft).map_err(|cause| document.error(place, cause))?,
                );
                *copy = copies.len() as u32;
            }
            draft.corners.push(copies[*copy as usize - 1]);
        }
        draft.close_face(3, material, Smoothing::ByAngle);
    }
    Ok(())
}

/// A primitive's attributes, all of one length.
struct Vertices<'a> {
    positions: Accessor<'a>,
    normals: Option<Accessor<'a>>,
    uvs: Option<Accessor<'a>>,
    colors: Option<Accessor<'a>>,
    base_color: Vec4,
    transform: DAffine3,
    normal_matrix: DMat3,
}

impl<'a> Vertices<'a> {
    /// `None` without positions: the specification has such a primitive skipped.
    fn open(
        document: &'a Document,
        primitive: &json::Primitive,
        place: &str,
        transform: &DAffine3,
    ) -> Result<Option<Self>> {
        let open = |name: &str, widths| {
            let from = format!("{place}.attributes.{name}");
            let index = primitive.attributes.get(name);
            index.map(|&index| Accessor::open(document, index, widths, &from)).transpose()
        };
        let Some(positions) = open("POSITION", 3..=3)? else { return Ok(None) };
        let expected = positions.count;
        let attribute = |name: &str, widths: RangeInclusive<usize>| match open(name, widths)? {
            Some(Accessor { count, .. }) if count != expected => Err(document
                .error(place, format!("{name} has {count} elements, but POSITION has {expected}"))),
            accessor => Ok(accessor),
        };

        let material = |index| document.get(&document.root.materials, "materials", index, place);
        let base = primitive.material.map(material).transpose()?.map(|material| &material.base);
        let uv_set = base.and_then(|base| base.texture.as_ref()).map_or(0, |texture| {
            let transform = texture.extensions.transform.as_ref();
            transform.and_then(|transform| transform.tex_coord).unwrap_or(texture.tex_coord)
        });
        // The inverse transpose, up to its length, in a form that a zero scale cannot break.
        let DMat3 { x_axis: x, y_axis: y, z_axis: z } = transform.matrix3;
        let cofactors = DMat3::from_cols(y.cross(z), z.cross(x), x.cross(y));
        Ok(Some(Self {
            normals: attribute("NORMAL", 3..=3)?,
            uvs: attribute(&format!("TEXCOORD_{uv_set}"), 2..=2)?,
            colors: attribute("COLOR_0", 3..=4)?.map(Accessor::normalized),
            positions,
            base_color: base.and_then(|base| base.factor).map_or(Vec4::ONE, Vec4::from),
            transform: *transform,
            normal_matrix: if transform.matrix3.determinant() < 0.0 {
                -cofactors
            } else {
                cofactors
            },
        }))
    }

    /// Adds a vertex to the draft's lists. The error is the cause, for the user.
    fn copy(&self, vertex: usize, draft: &mut Draft) -> Result<Corner, String> {
        let check =
            |name: &str, numbers: &[f64]| match numbers.iter().find_map(|&n| number_fault(n)) {
                Some(fault) => Err(format!("the {name} of vertex {vertex} is {fault}")),
                None => Ok(()),
            };
        let local: DVec3 = self.positions.get(vertex).truncate();
        check("POSITION", &local.to_array())?;
        let position = self.transform.transform_point3(local);
        check("transformed POSITION", &position.to_array())?;
        let color =
            self.colors.as_ref().map(|colors| colors.get(vertex) * self.base_color.as_dvec4());
        color.map_or(Ok(()), |color| check("COLOR_0", &color.to_array()))?;

        let mut corner =
            Corner { position: draft.positions.len() as u32, uv: ABSENT, normal: ABSENT };
        draft.push_position(position, color.map(|color| color.as_vec4()));
        if let Some(normals) = &self.normals {
            corner.normal = draft.normals.len() as u32;
            let normal = self.normal_matrix * normals.get(vertex).truncate();
            draft.normals.push(normal.normalize_or_zero().as_vec3());
        }
        if let Some(uvs) = &self.uvs {
            corner.uv = draft.uvs.len() as u32;
            // glTF has v = 0 at a picture's top row.
            let uv = uvs.get(vertex);
            draft.uvs.push(Vec2::new(uv.x as f32, (1.0 - uv.y) as f32));
        }
        Ok(corner)
    }
}
