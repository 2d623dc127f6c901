//! What PLY and OFF share: a list of vertices, and faces that name them by their index from 0.

use std::collections::HashMap;
use std::path::Path;

use glam::{DVec3, DVec4, Vec2, Vec4};

use super::parsed::{ABSENT, Corner, ParsedMaterial, ParsedModel, Smoothing};
use crate::base::error::Diagnostic;
use crate::base::message::{self, Message};
use crate::scene::part::PartMaterial;

/// All the vertices of a file have the same attributes, but for the colour.
pub(super) struct Vertex {
    pub position: DVec3,
    pub normal: Option<DVec3>,
    pub uv: Option<Vec2>,
    pub color: Option<DVec4>,
}

#[derive(Default)]
pub(super) struct Face {
    pub vertices: Vec<u32>,
    /// One for each corner, or none.
    pub uvs: Vec<Vec2>,
    pub color: Option<DVec4>,
    pub picture: Option<usize>,
}

#[derive(Default)]
pub(super) struct IndexedModel {
    parsed: ParsedModel,
    /// Those that the vertices have. A face's own go straight into `parsed`.
    vertex_uvs: Vec<Vec2>,
    /// The material for each picture and colour of a face.
    materials: HashMap<(Option<usize>, Option<[u32; 4]>), u32>,
    skipped_faces: usize,
}

impl IndexedModel {
    pub fn add_vertex(&mut self, vertex: Vertex) {
        self.parsed.push_position(vertex.position, vertex.color.map(|color| color.as_vec4()));
        if let Some(normal) = vertex.normal {
            self.parsed.normals.push(normal.as_vec3());
        }
        if let Some(uv) = vertex.uv {
            self.vertex_uvs.push(uv);
        }
    }

    /// Its vertices may be added later, but before [`Self::finish`].
    pub fn add_face(&mut self, face: &Face) -> Result<(), Message> {
        let count = face.vertices.len();
        if count < 3 {
            self.skipped_faces += 1;
            return Ok(());
        }
        let first_uv = self.parsed.uvs.len();
        let has_uvs = face.uvs.len() == count;
        if has_uvs {
            self.parsed.uvs.extend(&face.uvs);
        }
        for (corner, &position) in face.vertices.iter().enumerate() {
            let uv = if has_uvs { (first_uv + corner) as u32 } else { ABSENT };
            self.parsed.corners.push(Corner { position, uv, normal: ABSENT });
        }
        let material = self.material(face.picture, face.color.map(|color| color.as_vec4()));
        self.parsed.close_face(count, material, Smoothing::ByAngle)
    }

    fn material(&mut self, picture: Option<usize>, color: Option<Vec4>) -> u32 {
        if picture.is_none() && color.is_none() {
            return ABSENT;
        }
        let materials = &mut self.parsed.materials;
        let key = (picture, color.map(|color| color.to_array().map(f32::to_bits)));
        *self.materials.entry(key).or_insert_with(|| {
            let values = PartMaterial { diffuse: color, ..PartMaterial::default() };
            materials.push(ParsedMaterial { values, color, picture, ..ParsedMaterial::default() });
            materials.len() as u32 - 1
        })
    }

    /// Gives each corner the normal and the uv of its vertex.
    pub fn finish(self, path: &Path) -> ParsedModel {
        let Self { mut parsed, vertex_uvs, skipped_faces, .. } = self;
        let (has_normals, has_uvs) = (!parsed.normals.is_empty(), !vertex_uvs.is_empty());
        let first_uv = parsed.uvs.len() as u32;
        parsed.uvs.extend(vertex_uvs);
        for corner in &mut parsed.corners {
            if has_normals {
                corner.normal = corner.position;
            }
            if has_uvs && corner.uv == ABSENT {
                corner.uv = first_uv + corner.position;
            }
        }
        if skipped_faces > 0 {
            let skipped = message::ModelShortFacesSkipped { count: skipped_faces };
            parsed.warnings.push(Diagnostic::warning(skipped).in_file(path));
        }
        parsed.scale_byte_colors();
        parsed
    }
}
