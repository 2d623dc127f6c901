//! glTF 2.0, as `.gltf` or `.glb`: the default scene, at rest, as one mesh.

mod accessor;
mod document;
mod json;
mod primitive;
#[cfg(test)]
mod tests;

use std::path::Path;

use glam::{Affine2, DAffine3, DMat4, DQuat, DVec3, Vec2, Vec4};

use self::document::Document;
use super::draft::{Draft, MAX_TRIANGLES, Material, too_many_triangles};
use crate::error::{Error, Result};
use crate::files::Files;

/// A mesh, placed in the scene.
struct Instance {
    mesh: usize,
    transform: DAffine3,
}

pub(super) fn read(files: &Files, path: &Path) -> Result<Draft> {
    let document = Document::open(files, path)?;
    let root = &document.root;
    let instances = instances(&document)?;

    // Counted before anything is read, since a small file can place a large mesh many times.
    let count = |mesh: &json::Mesh| {
        let counts = mesh.primitives.iter().map(|p| primitive::triangle_count(root, p).max(1));
        counts.fold(0, usize::saturating_add)
    };
    let counts: Vec<usize> = root.meshes.iter().map(count).collect();
    if instances.iter().map(|i| counts[i.mesh]).fold(0, usize::saturating_add) > MAX_TRIANGLES {
        return Err(Error::in_file(path, too_many_triangles()));
    }

    let materials = (0..root.materials.len()).map(|index| material(&document, index));
    let mut draft = Draft { materials: materials.collect::<Result<_>>()?, ..Draft::default() };
    for Instance { mesh, transform } in instances {
        for (index, primitive) in root.meshes[mesh].primitives.iter().enumerate() {
            let place = format!("meshes[{mesh}].primitives[{index}]");
            primitive::append(&document, primitive, &place, &transform, &mut draft)?;
        }
    }
    if draft.faces.is_empty() {
        let error = Error::in_file(path, "the model's scene has no triangles");
        return Err(error.help("points and lines are not drawn"));
    }
    draft.choose_texture(path, |image| document.image_name(image), |image| document.image(image));
    Ok(draft)
}

/// Walks the scene's tree of nodes. A file with no scene shows all that it has.
fn instances(document: &Document) -> Result<Vec<Instance>> {
    let json::Root { scene, scenes, nodes, meshes, .. } = &document.root;
    if nodes.is_empty() {
        let in_place = |mesh| Instance { mesh, transform: DAffine3::IDENTITY };
        return Ok((0..meshes.len()).map(in_place).collect());
    }
    let (place, roots) = if scenes.is_empty() {
        let children: std::collections::HashSet<_> =
            nodes.iter().flat_map(|n| &n.children).collect();
        ("nodes".to_owned(), (0..nodes.len()).filter(|node| !children.contains(node)).collect())
    } else {
        let index = scene.unwrap_or(0);
        (format!("scenes[{index}]"), document.get(scenes, "scenes", index, "scene")?.nodes.clone())
    };

    let mut instances = Vec::new();
    let mut visited = vec![false; nodes.len()];
    let mut pending: Vec<_> =
        roots.iter().rev().map(|&n| (n, place.clone(), DAffine3::IDENTITY)).collect();
    while let Some((index, from, parent)) = pending.pop() {
        let node = document.get(nodes, "nodes", index, from)?;
        let place = format!("nodes[{index}]");
        if std::mem::replace(&mut visited[index], true) {
            return Err(document.error(place, "it has two parents, or is its own ancestor"));
        }
        let transform = parent * local_transform(node);
        if !transform.is_finite() {
            return Err(document.error(place, "its transform is infinite or NaN"));
        }
        if let Some(mesh) = node.mesh {
            document.get(meshes, "meshes", mesh, &place)?;
            instances.push(Instance { mesh, transform });
        }
        pending.extend(node.children.iter().rev().map(|&child| (child, place.clone(), transform)));
    }
    Ok(instances)
}

fn local_transform(node: &json::Node) -> DAffine3 {
    if let Some(matrix) = &node.matrix {
        return DAffine3::from_mat4(DMat4::from_cols_array(matrix));
    }
    let rotation = node.rotation.and_then(|rotation| glam::DVec4::from(rotation).try_normalize());
    DAffine3::from_scale_rotation_translation(
        node.scale.map_or(DVec3::ONE, DVec3::from),
        rotation.map_or(DQuat::IDENTITY, DQuat::from_vec4),
        node.translation.map_or(DVec3::ZERO, DVec3::from),
    )
}

fn material(document: &Document, index: usize) -> Result<Material> {
    let base = &document.root.materials[index].base;
    let place = format!("materials[{index}]");
    let color = base.factor.map(Vec4::from);
    if color.is_some_and(|color| !color.is_finite()) {
        return Err(document.error(place, "its `baseColorFactor` is infinite"));
    }
    let Some(texture) = &base.texture else {
        return Ok(Material { color, ..Material::default() });
    };
    // The extension works in glTF's coordinates, where v points down.
    let flip = Affine2::from_cols(Vec2::X, Vec2::NEG_Y, Vec2::Y);
    let uv_transform = texture.extensions.transform.as_ref().map(|transform| {
        let (scale, offset) =
            (transform.scale.map_or(Vec2::ONE, Vec2::from), transform.offset.into());
        flip * Affine2::from_scale_angle_translation(scale, -transform.rotation, offset) * flip
    });
    let picture = document.get(&document.root.textures, "textures", texture.index, place)?.source;
    Ok(Material { color, picture, uv_transform })
}
