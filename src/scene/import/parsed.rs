//! A model as its file gives it: polygons, with any attribute but the position perhaps missing.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use glam::{Affine2, DVec3, Vec2, Vec3, Vec4};

use crate::base::error::Diagnostic;
use crate::base::message::{self, Message};
use crate::scene::part::PartMaterial;
use crate::scene::texture::Sampling;

/// Of one face. Cutting a concave polygon into triangles takes more than linear time.
pub(super) const MAX_CORNERS: usize = 10_000;
pub(super) const MAX_TRIANGLES: usize = 5_000_000;
pub(super) const MAX_VERTICES: usize = 3 * MAX_TRIANGLES;

/// Stands in for an index that the file does not give. No list is this long.
pub(super) const ABSENT: u32 = u32::MAX;

#[derive(Default)]
pub(super) struct ParsedModel {
    /// In double precision, so that a small model far from the origin can still be centred.
    pub positions: Vec<DVec3>,
    /// By position. It may be shorter than `positions`.
    pub colors: Vec<Option<Vec4>>,
    /// By position, as [`CpuMesh::tangents`](crate::scene::mesh::CpuMesh::tangents).
    /// It may be shorter than `positions`.
    pub tangents: Vec<Vec4>,
    /// As given: not yet of unit length, and perhaps zero or NaN.
    pub normals: Vec<Vec3>,
    pub uvs: Vec<Vec2>,
    pub corners: Vec<Corner>,
    pub faces: Vec<Face>,
    /// The index of the first face, and of each face whose material is not that of the one before.
    pub material_changes: Vec<usize>,
    pub materials: Vec<ParsedMaterial>,
    /// The pictures that loaded, by [`ParsedMaterial::picture`].
    pub pictures: HashMap<usize, Arc<image::RgbaImage>>,
    pub warnings: Vec<Diagnostic>,
}

/// Indices into the parsed model's lists. `uv` and `normal` may be [`ABSENT`].
#[derive(Clone, Copy)]
pub(super) struct Corner {
    pub position: u32,
    pub uv: u32,
    pub normal: u32,
}

/// A polygon of three corners or more, anticlockwise seen from the front.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub first_corner: u32,
    pub corner_count: u32,
    /// May be [`ABSENT`].
    pub material: u32,
    pub smoothing: Smoothing,
}

/// Which neighbours a face shares computed normals with.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Smoothing {
    /// Those that it meets at a shallow angle.
    #[default]
    ByAngle,
    /// None.
    Flat,
    /// Those of the same group, at any angle.
    Group(u32),
}

#[derive(Clone, Default)]
pub(super) struct ParsedMaterial {
    /// May be empty.
    pub name: String,
    pub values: PartMaterial,
    /// The vertex colour of the corners that have none of their own.
    pub color: Option<Vec4>,
    /// The colour texture, by the format's own numbering of its pictures.
    pub picture: Option<usize>,
    pub sampling: Sampling,
    pub uv_transform: Option<Affine2>,
}

impl Face {
    pub fn corners(&self) -> Range<usize> {
        self.first_corner as usize..(self.first_corner + self.corner_count) as usize
    }
}

impl ParsedModel {
    /// Makes a face of the last `corner_count` corners. Fails if the model is then too large.
    pub fn close_face(
        &mut self,
        corner_count: usize,
        material: u32,
        smoothing: Smoothing,
    ) -> Result<(), Message> {
        if !matches!(self.faces[..], [.., last] if last.material == material) {
            self.material_changes.push(self.faces.len());
        }
        let first_corner = (self.corners.len() - corner_count) as u32;
        self.faces.push(Face {
            first_corner,
            corner_count: corner_count as u32,
            material,
            smoothing,
        });
        if self.triangle_count() > MAX_TRIANGLES { Err(too_many_triangles()) } else { Ok(()) }
    }

    pub fn push_position(&mut self, position: DVec3, color: Option<Vec4>) {
        if color.is_some() {
            self.colors.resize(self.positions.len(), None);
            self.colors.push(color);
        }
        self.positions.push(position);
    }

    pub fn triangle_count(&self) -> usize {
        // A polygon of n corners has n − 2 triangles.
        self.corners.len() - 2 * self.faces.len()
    }

    /// Replaces `outline` with the positions of a face's corners.
    pub fn outline(&self, face: &Face, outline: &mut Vec<DVec3>) {
        outline.clear();
        for corner in &self.corners[face.corners()] {
            outline.push(self.positions[corner.position as usize]);
        }
    }

    /// Scanners write colours from 0 to 255, even as floats. This brings them to 0 to 1.
    pub fn scale_byte_colors(&mut self) {
        fn scale<'a>(colors: impl Iterator<Item = &'a mut Vec4>) {
            for color in colors {
                let alpha = if color.w > 1.0 { color.w / 255.0 } else { color.w };
                *color = (color.truncate() / 255.0).extend(alpha);
            }
        }
        // A channel a little over 1 is only a bright colour.
        let is_bytes = |color: &Vec4| color.truncate().max_element() >= 2.0;
        if self.colors.iter().flatten().any(is_bytes) {
            scale(self.colors.iter_mut().flatten());
        }
        if self.materials.iter().flat_map(|material| &material.color).any(is_bytes) {
            let colors = self
                .materials
                .iter_mut()
                .map(|material| [&mut material.color, &mut material.values.diffuse]);
            scale(colors.flatten().flatten());
        }
    }
}

/// Fails unless OpenGL can take the number as a `float`.
pub(super) fn check_float(number: f64) -> Result<(), Message> {
    if number.abs() <= f32::MAX as f64 {
        Ok(())
    } else if number.is_nan() {
        Err(message::ModelNumberIsNan.into())
    } else if number.is_infinite() {
        Err(message::ModelNumberIsInfinite.into())
    } else {
        Err(message::ModelNumberTooLarge.into())
    }
}

pub(super) fn too_many_triangles() -> Message {
    message::ModelTooManyTriangles { millions: MAX_TRIANGLES / 1_000_000 }.into()
}

pub(super) fn too_many_vertices() -> Message {
    message::ModelTooManyVertices { millions: MAX_VERTICES / 1_000_000 }.into()
}
