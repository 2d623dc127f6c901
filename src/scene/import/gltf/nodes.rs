//! The tree of glTF nodes: where each node is, and which meshes the scene shows.

use std::collections::HashSet;

use glam::{DAffine3, DMat4, DQuat, DVec3, DVec4};

use super::document::Document;
use super::json;
use crate::base::error::Result;
use crate::base::message;

/// A mesh, placed in the scene.
pub(super) struct Instance {
    pub mesh: usize,
    pub transform: DAffine3,
    pub skin: Option<usize>,
}

/// For each node, the transform from its own space to the model's.
pub(super) fn global_transforms(document: &Document) -> Result<Vec<DAffine3>> {
    let mut transforms = vec![DAffine3::IDENTITY; document.root.nodes.len()];
    walk(document, &parentless(document), "nodes", |index, transform| {
        transforms[index] = transform;
        Ok(())
    })?;
    Ok(transforms)
}

/// The meshes of the default scene. A file with no scene shows all that it has.
pub(super) fn instances(document: &Document) -> Result<Vec<Instance>> {
    let json::Root { scene, scenes, nodes, meshes, skins, .. } = &document.root;
    if nodes.is_empty() {
        let in_place = |mesh| Instance { mesh, transform: DAffine3::IDENTITY, skin: None };
        return Ok((0..meshes.len()).map(in_place).collect());
    }
    let (place, roots) = if scenes.is_empty() {
        ("nodes".to_owned(), parentless(document))
    } else {
        let index = scene.unwrap_or(0);
        (format!("scenes[{index}]"), document.get(scenes, "scenes", index, "scene")?.nodes.clone())
    };
    let mut instances = Vec::new();
    walk(document, &roots, &place, |index, transform| {
        let json::Node { mesh: Some(mesh), skin, .. } = nodes[index] else { return Ok(()) };
        let place = format!("nodes[{index}]");
        document.get(meshes, "meshes", mesh, &place)?;
        skin.map(|skin| document.get(skins, "skins", skin, &place)).transpose()?;
        instances.push(Instance { mesh, transform, skin });
        Ok(())
    })?;
    Ok(instances)
}

fn parentless(document: &Document) -> Vec<usize> {
    let nodes = &document.root.nodes;
    let children: HashSet<_> = nodes.iter().flat_map(|node| &node.children).collect();
    (0..nodes.len()).filter(|node| !children.contains(node)).collect()
}

/// Calls `visit` with each of `roots` and each node below them, and with its global transform.
fn walk(
    document: &Document,
    roots: &[usize],
    place: &str,
    mut visit: impl FnMut(usize, DAffine3) -> Result,
) -> Result {
    let nodes = &document.root.nodes;
    let mut visited = vec![false; nodes.len()];
    let mut pending: Vec<_> =
        roots.iter().rev().map(|&root| (root, place.to_owned(), DAffine3::IDENTITY)).collect();
    while let Some((index, from, parent)) = pending.pop() {
        let node = document.get(nodes, "nodes", index, from)?;
        let place = format!("nodes[{index}]");
        if std::mem::replace(&mut visited[index], true) {
            return Err(document.error(place, message::GltfNodeRepeated));
        }
        let transform = parent * local_transform(node);
        if !transform.is_finite() {
            return Err(document.error(place, message::GltfTransformNotFinite));
        }
        visit(index, transform)?;
        pending.extend(node.children.iter().rev().map(|&child| (child, place.clone(), transform)));
    }
    Ok(())
}

fn local_transform(node: &json::Node) -> DAffine3 {
    if let Some(matrix) = &node.matrix {
        return DAffine3::from_mat4(DMat4::from_cols_array(matrix));
    }
    let rotation = node.rotation.and_then(|rotation| DVec4::from(rotation).try_normalize());
    DAffine3::from_scale_rotation_translation(
        node.scale.map_or(DVec3::ONE, DVec3::from),
        rotation.map_or(DQuat::IDENTITY, DQuat::from_vec4),
        node.translation.map_or(DVec3::ZERO, DVec3::from),
    )
}
