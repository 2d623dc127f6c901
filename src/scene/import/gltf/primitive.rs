//! One list of glTF triangles, placed in the scene.

use glam::{DAffine3, DMat3, DVec3, DVec4, Vec2, Vec4};

use super::super::parsed::{ABSENT, Corner, ParsedModel, Smoothing, check_float};
use super::accessor::{Accessor, ElementType};
use super::codes::{TRIANGLE_FAN, TRIANGLE_STRIP, TRIANGLES};
use super::document::Document;
use super::json;
use super::skin::Skinning;
use crate::base::error::Result;
use crate::base::message::{self, Message};

/// Of `JOINTS_n` and `WEIGHTS_n`, so a vertex follows at most 32 joints.
const MAX_JOINT_SETS: usize = 8;

/// Where a mesh is in the scene.
#[derive(Clone, Copy)]
pub(super) struct Placement<'a> {
    /// That of its node.
    pub transform: DAffine3,
    /// Those of its skin's joints, if it has a skin.
    pub joints: Option<&'a [DAffine3]>,
}

/// How many triangles the JSON says that the primitive has.
pub(super) fn triangle_count(root: &json::Root, primitive: &json::Primitive) -> usize {
    let accessor = primitive.indices.or(primitive.attributes.get("POSITION").copied());
    let corners =
        accessor.and_then(|index| root.accessors.get(index)).map_or(0, |accessor| accessor.count);
    match primitive.mode.unwrap_or(TRIANGLES) {
        TRIANGLES => corners / 3,
        TRIANGLE_STRIP | TRIANGLE_FAN => corners.saturating_sub(2),
        _ => 0,
    }
}

/// Adds a primitive's triangles to `parsed`, with only the vertices that they use.
pub(super) fn append(
    document: &Document,
    primitive: &json::Primitive,
    place: &str,
    placement: Placement,
    parsed: &mut ParsedModel,
) -> Result {
    let mode = primitive.mode.unwrap_or(TRIANGLES);
    if mode > TRIANGLE_FAN {
        return Err(document.error(place, message::GltfUnknownValue { key: "mode", value: mode }));
    }
    // The lower modes are points and lines.
    if mode < TRIANGLES {
        return Ok(());
    }
    let Some(vertices) = Vertices::open(document, primitive, place, placement)? else {
        return Ok(());
    };
    let from = format!("{place}.indices");
    let indices = primitive
        .indices
        .map(|index| Accessor::open(document, index, &[ElementType::Scalar], &from))
        .transpose()?;
    if indices.as_ref().is_some_and(|indices| !indices.holds_indices()) {
        return Err(document.error(from, message::GltfIndicesNotUnsigned));
    }

    let material = primitive.material.map_or(ABSENT, |index| index as u32);
    // For each vertex, its place in `copies` counted from 1, or 0 if it is not copied yet.
    let mut copied = vec![0; vertices.positions.count];
    let mut copies: Vec<VertexCopy> = Vec::new();
    for triangle in 0..triangle_count(&document.root, primitive) {
        let [a, b, c] = match mode {
            TRIANGLE_STRIP if triangle % 2 == 0 => [triangle, triangle + 1, triangle + 2],
            // Every second triangle of a strip is listed clockwise.
            TRIANGLE_STRIP => [triangle, triangle + 2, triangle + 1],
            TRIANGLE_FAN => [0, triangle + 1, triangle + 2],
            _ => [3 * triangle, 3 * triangle + 1, 3 * triangle + 2],
        };
        let mut is_mirrored = false;
        for slot in [a, b, c] {
            let vertex = indices.as_ref().map_or(slot, |indices| indices.get(slot).x as usize);
            let Some(copy) = copied.get_mut(vertex) else {
                let count = vertices.positions.count;
                return Err(document.error(from, message::GltfNoSuchVertex { slot, vertex, count }));
            };
            if *copy == 0 {
                copies.push(
                    vertices.copy(vertex, parsed).map_err(|cause| document.error(place, cause))?,
                );
                *copy = copies.len() as u32;
            }
            let copy = &copies[*copy as usize - 1];
            is_mirrored = copy.is_mirrored;
            parsed.corners.push(copy.corner);
        }
        // A mirror turns anticlockwise into clockwise.
        if is_mirrored && let [.., b, c] = &mut parsed.corners[..] {
            std::mem::swap(b, c);
        }
        let closed = parsed.close_face(3, material, Smoothing::ByAngle);
        closed.map_err(|cause| document.error(place, cause))?;
    }
    Ok(())
}

/// A vertex that has been added to the parsed model.
struct VertexCopy {
    corner: Corner,
    is_mirrored: bool,
}

/// A transform, with what follows from it.
#[derive(Clone, Copy)]
struct VertexTransform {
    affine: DAffine3,
    normal_matrix: DMat3,
    is_mirrored: bool,
}

impl VertexTransform {
    fn new(affine: DAffine3) -> Self {
        // The cofactors are the inverse transpose times the determinant. Unlike the inverse, they
        // exist for a scale of zero too.
        let DMat3 { x_axis: x, y_axis: y, z_axis: z } = affine.matrix3;
        let cofactors = DMat3::from_cols(y.cross(z), z.cross(x), x.cross(y));
        let is_mirrored = x.dot(cofactors.x_axis) < 0.0;
        Self {
            affine,
            normal_matrix: if is_mirrored { -cofactors } else { cofactors },
            is_mirrored,
        }
    }

    /// `w` stays as glTF has it: both have the bitangent point to the top of the picture.
    fn tangent(&self, given: DVec4) -> Vec4 {
        let direction = self.affine.transform_vector3(given.truncate()).try_normalize();
        let handedness = if (given.w < 0.0) == self.is_mirrored { 1.0 } else { -1.0 };
        direction.map_or(Vec4::ZERO, |direction| direction.as_vec3().extend(handedness))
    }
}

/// A primitive's attributes, all of one length.
struct Vertices<'a> {
    positions: Accessor<'a>,
    normals: Option<Accessor<'a>>,
    tangents: Option<Accessor<'a>>,
    uvs: Option<Accessor<'a>>,
    colors: Option<Accessor<'a>>,
    base_color: Vec4,
    /// For the vertices that follow no joint.
    transform: VertexTransform,
    skinning: Option<Skinning<'a>>,
}

impl<'a> Vertices<'a> {
    /// Gives `None` if there are no positions. The specification says to skip such a primitive.
    fn open(
        document: &'a Document,
        primitive: &json::Primitive,
        place: &str,
        placement: Placement<'a>,
    ) -> Result<Option<Self>> {
        use ElementType::{Vec2, Vec3, Vec4};
        let open = |name: &str, types: &[ElementType]| {
            let from = format!("{place}.attributes.{name}");
            let index = primitive.attributes.get(name);
            index.map(|&index| Accessor::open(document, index, types, &from)).transpose()
        };
        let Some(positions) = open("POSITION", &[Vec3])? else { return Ok(None) };
        let expected = positions.count;
        let attribute = |name: &str, types: &[ElementType]| match open(name, types)? {
            Some(Accessor { count, .. }) if count != expected => {
                Err(document.error(place, message::GltfAttributeLength { name, count, expected }))
            }
            accessor => Ok(accessor),
        };

        let material = |index| document.get(&document.root.materials, "materials", index, place);
        let base = primitive.material.map(material).transpose()?.map(json::Material::base);
        let uv_set = base.and_then(|base| base.texture.as_ref()).map_or(0, |texture| {
            let transform = texture.extensions.transform.as_ref();
            transform.and_then(|transform| transform.tex_coord).unwrap_or(texture.tex_coord)
        });
        let mut skinning = placement
            .joints
            .map(|joint_transforms| Skinning { joint_transforms, influences: Vec::new() });
        if let Some(skinning) = &mut skinning {
            for set in 0..MAX_JOINT_SETS {
                let joints = attribute(&format!("JOINTS_{set}"), &[Vec4])?;
                let weights = attribute(&format!("WEIGHTS_{set}"), &[Vec4])?;
                skinning.influences.extend(joints.zip(weights));
            }
        }
        let normals = attribute("NORMAL", &[Vec3])?;
        Ok(Some(Self {
            // The specification says to ignore tangents that come without normals.
            tangents: if normals.is_some() { attribute("TANGENT", &[Vec4, Vec3])? } else { None },
            normals,
            uvs: attribute(&format!("TEXCOORD_{uv_set}"), &[Vec2])?,
            colors: attribute("COLOR_0", &[Vec4, Vec3])?.map(Accessor::normalized),
            positions,
            base_color: base.and_then(|base| base.factor).unwrap_or([1.0; 4]).into(),
            transform: VertexTransform::new(placement.transform),
            skinning,
        }))
    }

    /// Adds a vertex to the parsed model's lists.
    fn copy(&self, vertex: usize, parsed: &mut ParsedModel) -> Result<VertexCopy, Message> {
        let check = |name: &str, numbers: &[f64]| {
            for &number in numbers {
                if let Err(cause) = check_float(number) {
                    return Err(message::GltfBadAttribute { name, vertex, cause }.into());
                }
            }
            Ok::<_, Message>(())
        };
        let skinned = match &self.skinning {
            Some(skinning) => skinning.transform(vertex)?.map(VertexTransform::new),
            None => None,
        };
        let transform = skinned.as_ref().unwrap_or(&self.transform);
        let local: DVec3 = self.positions.get(vertex).truncate();
        check("POSITION", &local.to_array())?;
        let position = transform.affine.transform_point3(local);
        check("POSITION", &position.to_array())?;
        let color =
            self.colors.as_ref().map(|colors| colors.get(vertex) * self.base_color.as_dvec4());
        color.map_or(Ok(()), |color| check("COLOR_0", &color.to_array()))?;

        let mut corner =
            Corner { position: parsed.positions.len() as u32, uv: ABSENT, normal: ABSENT };
        if let Some(tangents) = &self.tangents {
            parsed.tangents.resize(parsed.positions.len(), Vec4::ZERO);
            parsed.tangents.push(transform.tangent(tangents.get(vertex)));
        }
        parsed.push_position(position, color.map(|color| color.as_vec4()));
        if let Some(normals) = &self.normals {
            corner.normal = parsed.normals.len() as u32;
            let normal = transform.normal_matrix * normals.get(vertex).truncate();
            parsed.normals.push(normal.normalize_or_zero().as_vec3());
        }
        if let Some(uvs) = &self.uvs {
            corner.uv = parsed.uvs.len() as u32;
            // glTF has v = 0 at a picture's top row.
            let uv = uvs.get(vertex);
            parsed.uvs.push(Vec2::new(uv.x as f32, (1.0 - uv.y) as f32));
        }
        Ok(VertexCopy { corner, is_mirrored: transform.is_mirrored })
    }
}
