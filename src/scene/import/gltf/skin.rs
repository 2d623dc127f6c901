//! Skinning: each vertex follows a weighted mean of its joints, which are nodes of the scene.
//! The transform of the mesh's own node is not used (glTF 2.0, section 3.7.3).

use glam::{DAffine3, DMat3, DVec3};

use super::accessor::{Accessor, ElementType};
use super::document::Document;
use crate::base::error::Result;
use crate::base::message::{self, Message};

/// For each joint of `skins[index]`, the transform from the mesh's space to the posed model's.
pub(super) fn joint_transforms(
    document: &Document,
    index: usize,
    node_transforms: &[DAffine3],
) -> Result<Vec<DAffine3>> {
    let (skin, place) = (&document.root.skins[index], format!("skins[{index}]"));
    let open = |accessor| Accessor::open(document, accessor, &[ElementType::Mat4], &place);
    let inverse_binds = skin.inverse_bind_matrices.map(open).transpose()?;
    if let Some(matrices) = inverse_binds.as_ref().filter(|binds| binds.count < skin.joints.len()) {
        let (matrices, joints) = (matrices.count, skin.joints.len());
        return Err(document.error(place, message::GltfTooFewBindMatrices { matrices, joints }));
    }
    let transform = |(joint, &node): (usize, &usize)| {
        let inverse_bind = inverse_binds.as_ref().map(|matrices| matrices.matrix(joint));
        let inverse_bind = inverse_bind.map_or(DAffine3::IDENTITY, DAffine3::from_mat4);
        Ok(*document.get(node_transforms, "nodes", node, &place)? * inverse_bind)
    };
    skin.joints.iter().enumerate().map(transform).collect()
}

/// How the vertices of one primitive follow the joints.
pub(super) struct Skinning<'a> {
    pub joint_transforms: &'a [DAffine3],
    /// The pairs of `JOINTS_n` and `WEIGHTS_n`. Each gives a vertex four joints.
    pub influences: Vec<(Accessor<'a>, Accessor<'a>)>,
}

impl Skinning<'_> {
    /// The transform of a vertex, or `None` if no joint has any weight in it.
    pub fn transform(&self, vertex: usize) -> Result<Option<DAffine3>, Message> {
        let (mut matrix, mut translation, mut total) = (DMat3::ZERO, DVec3::ZERO, 0.0);
        for (joints, weights) in &self.influences {
            let (joints, weights) = (joints.get(vertex).to_array(), weights.get(vertex).to_array());
            for (joint, weight) in
                joints.into_iter().zip(weights).filter(|&(_, weight)| weight != 0.0)
            {
                let (joint, count) = (joint as usize, self.joint_transforms.len());
                let missing = message::GltfNoSuchJoint { vertex, joint, count };
                let transform = self.joint_transforms.get(joint).ok_or(missing)?;
                matrix += transform.matrix3 * weight;
                translation += transform.translation * weight;
                total += weight;
            }
        }
        // The weights should add up to 1, but rounding to bytes spoils that.
        let mean = || DAffine3::from_mat3_translation(matrix / total, translation / total);
        Ok((total != 0.0).then(mean))
    }
}
