//! Divides a parsed model into parts by material, and loads the parts' textures.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use glam::Vec4;
use image::RgbaImage;

use super::parsed::{ParsedMaterial, ParsedModel};
use crate::base::error::{Diagnostic, Result};
use crate::base::files::MIB;
use crate::base::message;
use crate::scene::part::{Part, PartMaterial};
use crate::scene::texture::CpuTexture;

/// Each part costs a draw call.
const MAX_PARTS: usize = 4096;
const MAX_PICTURES: usize = 1000;
/// For all of a model's pictures together, decoded. A small file can hold a large picture.
const PICTURE_MEMORY_LIMIT: u64 = 1024 * MIB;
/// A model that came without its folder of pictures would otherwise fill the screen.
const MAX_PICTURE_WARNINGS: usize = 3;

/// The faces of one part.
pub(super) struct FaceGroup {
    /// `None` for faces with no material, and for a model with too many materials.
    material: Option<usize>,
    pub faces: Vec<Range<usize>>,
}

/// One group for each material, in the order of their first use.
/// Gives `None` if there are more than [`MAX_PARTS`].
fn groups_by_material(parsed: &ParsedModel) -> Option<Vec<FaceGroup>> {
    let (mut groups, mut group_of) = (Vec::new(), foldhash::HashMap::default());
    let starts = &parsed.material_changes;
    for (index, &start) in starts.iter().enumerate() {
        let end = starts.get(index + 1).copied().unwrap_or(parsed.faces.len());
        let material = parsed.faces[start].material as usize;
        let group = *group_of.entry(material).or_insert(groups.len());
        if group == MAX_PARTS {
            return None;
        } else if group == groups.len() {
            let material = (material < parsed.materials.len()).then_some(material);
            groups.push(FaceGroup { material, faces: Vec::new() });
        }
        groups[group].faces.push(start..end);
    }
    Some(groups)
}

/// The faces of each part. A model with too many materials is one part, with a warning.
pub(super) fn group_faces(parsed: &mut ParsedModel, path: &Path) -> Vec<FaceGroup> {
    groups_by_material(parsed).unwrap_or_else(|| {
        let warning = Diagnostic::warning(message::ModelTooManyMaterials { limit: MAX_PARTS });
        parsed.warnings.push(warning.in_file(path));
        let all_faces = 0..parsed.faces.len();
        vec![FaceGroup { material: None, faces: vec![all_faces] }]
    })
}

/// Loads each picture that a face uses. `load` takes the number that a material knows it by.
/// A picture that fails is a warning, since the shape is still good.
pub(super) fn load_pictures(
    parsed: &mut ParsedModel,
    path: &Path,
    load: impl Fn(usize) -> Result<RgbaImage>,
) {
    let groups = groups_by_material(parsed).unwrap_or_default();
    let used = groups.iter().filter_map(|group| parsed.materials[group.material?].picture);
    let (mut tried, mut memory, mut failed) = (HashSet::new(), 0, 0);
    for number in used {
        if !tried.insert(number) {
            continue;
        }
        if tried.len() > MAX_PICTURES || memory >= PICTURE_MEMORY_LIMIT {
            let (count, memory) = (MAX_PICTURES, PICTURE_MEMORY_LIMIT / MIB);
            let warning = Diagnostic::warning(message::ModelTooManyPictures { count, memory });
            parsed.warnings.push(warning.in_file(path));
            break;
        }
        match load(number) {
            Ok(picture) => {
                memory += picture.len() as u64;
                parsed.pictures.insert(number, Arc::new(picture));
            }
            Err(error) => {
                failed += 1;
                if failed <= MAX_PICTURE_WARNINGS {
                    let left_out = |cause| message::ModelTextureLeftOut { cause }.into();
                    parsed.warnings.extend(super::as_warnings(error, left_out));
                }
            }
        }
    }
    if failed > MAX_PICTURE_WARNINGS {
        let more = message::ModelMoreTexturesLeftOut { count: failed - MAX_PICTURE_WARNINGS };
        parsed.warnings.push(Diagnostic::warning(more).in_file(path));
    }
}

/// Makes a part of each group, given the triangles that its faces became.
/// There are no parts if the file gives no material and no texture.
pub(super) fn build(
    parsed: &ParsedModel,
    groups: &[FaceGroup],
    triangles: Vec<Range<usize>>,
) -> Vec<Part> {
    let no_material = ParsedMaterial::default();
    let (mut parts, mut names, mut textures) = (Vec::new(), HashSet::new(), HashMap::new());
    for (group, triangles) in groups.iter().zip(triangles).filter(|(_, range)| !range.is_empty()) {
        let given = group.material.map_or(&no_material, |index| &parsed.materials[index]);
        let texture = given.picture.and_then(|number| {
            let (picture, sampling) = (parsed.pictures.get(&number)?.clone(), given.sampling);
            let shared = textures.entry((number, sampling));
            Some(shared.or_insert_with(|| Arc::new(CpuTexture { picture, sampling })).clone())
        });
        let mut material = given.values;
        if texture.is_some() {
            // Any other colour would tint the texture.
            material.diffuse.get_or_insert(Vec4::ONE);
        }
        let mut name = if given.name.is_empty() { "unnamed".into() } else { given.name.clone() };
        while !names.insert(name.clone()) {
            name = format!("{name}-{}", parts.len() + 1);
        }
        parts.push(Part { name, triangles, material, texture });
    }

    if !textures.is_empty() {
        let white = Arc::new(CpuTexture::from(RgbaImage::from_pixel(1, 1, [u8::MAX; 4].into())));
        for part in &mut parts {
            part.texture.get_or_insert_with(|| white.clone());
        }
    } else if parts.iter().all(|part| part.material == PartMaterial::default()) {
        parts.clear();
    }
    parts
}
