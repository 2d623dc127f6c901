//! A model as its file gives it: polygons, with any attribute but the position perhaps missing.

use std::ops::Range;
use std::path::Path;

use glam::{Affine2, DVec3, Vec2, Vec3, Vec4};

use crate::error::{Diagnostic, Result};

pub(super) const MAX_TRIANGLES: usize = 5_000_000;
pub(super) const MAX_VERTICES: usize = 3 * MAX_TRIANGLES;

/// The index of what the file does not give. No list is this long.
pub(super) const ABSENT: u32 = u32::MAX;

#[derive(Default)]
pub(super) struct Draft {
    /// In double precision, so that a small model far from the origin can still be centred.
    pub positions: Vec<DVec3>,
    /// By position. It may be shorter than `positions`.
    pub colors: Vec<Option<Vec4>>,
    /// As given: not yet of unit length, and perhaps zero or NaN.
    pub normals: Vec<Vec3>,
    pub uvs: Vec<Vec2>,
    pub corners: Vec<Corner>,
    pub faces: Vec<Face>,
    pub materials: Vec<Material>,
    pub texture: Option<image::RgbaImage>,
    pub warnings: Vec<Diagnostic>,
}

/// Indices into a draft's lists. `uv` and `normal` may be [`ABSENT`].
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

#[derive(Clone, Copy, Default)]
pub(super) struct Material {
    pub color: Option<Vec4>,
    /// The colour texture, by the format's own numbering of its pictures.
    pub picture: Option<usize>,
    pub uv_transform: Option<Affine2>,
}

impl Face {
    pub fn corners(&self) -> Range<usize> {
        self.first_corner as usize..(self.first_corner + self.corner_count) as usize
    }
}

impl Draft {
    /// Makes a face of the last `corner_count` corners.
    pub fn close_face(&mut self, corner_count: usize, material: u32, smoothing: Smoothing) {
        let first_corner = (self.corners.len() - corner_count) as u32;
        self.faces.push(Face {
            first_corner,
            corner_count: corner_count as u32,
            material,
            smoothing,
        });
    }

    pub fn push_position(&mut self, position: DVec3, color: Option<Vec4>) {
        if color.is_some() {
            self.colors.resize(self.positions.len(), None);
            self.colors.push(color);
        }
        self.positions.push(position);
    }

    pub fn triangle_count(&self) -> usize {
        self.corners.len() - 2 * self.faces.len()
    }

    /// Replaces `outline` with the positions of a face's corners.
    pub fn outline(&self, face: &Face, outline: &mut Vec<DVec3>) {
        outline.clear();
        for corner in &self.corners[face.corners()] {
            outline.push(self.positions[corner.position as usize]);
        }
    }

    /// Loads the picture that most faces use, since one mesh is drawn with one texture.
    pub fn choose_texture(
        &mut self,
        path: &Path,
        name: impl Fn(usize) -> String,
        load: impl FnOnce(usize) -> Result<image::RgbaImage>,
    ) {
        let mut uses = std::collections::BTreeMap::new();
        for run in self.faces.chunk_by(|a, b| a.material == b.material) {
            if let Some(picture) =
                self.materials.get(run[0].material as usize).and_then(|m| m.picture)
            {
                *uses.entry(picture).or_insert(0) += run.len();
            }
        }
        let Some((&picture, &faces)) = uses.iter().rev().max_by_key(|(_, faces)| **faces) else {
            return;
        };
        match load(picture) {
            Ok(texture) => self.texture = Some(texture),
            Err(error) => {
                return self.warnings.extend(super::tolerate(error, "the texture is left out"));
            }
        }
        if faces < self.faces.len() {
            let fact = match uses.len() {
                1 => "only a part of the model has a texture".to_owned(),
                count => format!("the model has {count} colour textures, and only one can be used"),
            };
            let warning = Diagnostic::warning(format!("{fact}: `{}` covers it all", name(picture)));
            self.warnings.push(warning.in_file(path).help("bake the materials into one texture"));
        }
    }
}

/// What is wrong with a number that OpenGL is to take as a `float`, if anything.
pub(super) fn number_fault(number: f64) -> Option<&'static str> {
    if number.abs() <= f32::MAX as f64 {
        None
    } else if number.is_nan() {
        Some("NaN (not a number)")
    } else if number.is_infinite() {
        Some("infinite")
    } else {
        Some("too large for a 32-bit float")
    }
}

pub(super) fn too_many_triangles() -> String {
    format!("the model is past the limit of {} million triangles", MAX_TRIANGLES / 1_000_000)
}
