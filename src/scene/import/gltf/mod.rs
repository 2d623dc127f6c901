//! glTF 2.0, as `.gltf` or `.glb`: the default scene as one mesh, with no animation played.

mod accessor;
mod codes;
mod document;
mod json;
mod material;
mod nodes;
mod primitive;
mod skin;
#[cfg(test)]
mod tests;

use std::collections::hash_map::{Entry, HashMap};
use std::path::Path;

use self::document::Document;
use self::nodes::Instance;
use self::primitive::Placement;
use super::parsed::{MAX_TRIANGLES, ParsedModel, too_many_triangles};
use super::parts;
use crate::base::error::{Error, Result};
use crate::base::files::Files;

pub(super) fn read(files: &Files, path: &Path) -> Result<ParsedModel> {
    let document = Document::open(files, path)?;
    let root = &document.root;
    let instances = nodes::instances(&document)?;

    // Counted before anything is read, since a small file can place a large mesh many times.
    let count = |mesh: &json::Mesh| {
        let counts = mesh
            .primitives
            .iter()
            .map(|primitive| primitive::triangle_count(root, primitive).max(1));
        counts.fold(0, usize::saturating_add)
    };
    let counts: Vec<usize> = root.meshes.iter().map(count).collect();
    if instances.iter().map(|instance| counts[instance.mesh]).fold(0, usize::saturating_add)
        > MAX_TRIANGLES
    {
        return Err(Error::in_file(path, too_many_triangles()));
    }

    let mut skins = HashMap::new();
    if instances.iter().any(|instance| instance.skin.is_some()) {
        let node_transforms = nodes::global_transforms(&document)?;
        for index in instances.iter().filter_map(|instance| instance.skin) {
            if let Entry::Vacant(slot) = skins.entry(index) {
                slot.insert(skin::joint_transforms(&document, index, &node_transforms)?);
            }
        }
    }

    let materials = (0..root.materials.len()).map(|index| material::read(&document, index));
    let mut parsed =
        ParsedModel { materials: materials.collect::<Result<_>>()?, ..Default::default() };
    for Instance { mesh, transform, skin } in instances {
        let placement = Placement { transform, joints: skin.map(|skin| &skins[&skin][..]) };
        for (index, primitive) in root.meshes[mesh].primitives.iter().enumerate() {
            let place = format!("meshes[{mesh}].primitives[{index}]");
            primitive::append(&document, primitive, &place, placement, &mut parsed)?;
        }
    }
    parts::load_pictures(&mut parsed, path, |image| document.image(image));
    Ok(parsed)
}
