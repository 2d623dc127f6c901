//! The value that each role stands for.

use glam::{DMat3, DMat4, DVec3, DVec4};

use super::Pass;
use crate::gpu::{Attribute, Feed, UniformType};
use crate::scene::Object;
use crate::scene::mesh::CpuMesh;
use crate::scene::role::Role;

/// Where a shader that wants a position finds a directional light.
const SUN_DISTANCE: f64 = 10.0;

pub(super) fn attribute(role: Option<Role>, object: &Object, mesh: &CpuMesh) -> Option<Feed> {
    Some(Feed::List(match role? {
        Role::Position => Attribute::Position,
        Role::Normal => Attribute::Normal,
        Role::Uv => Attribute::Uv,
        Role::Tangent => Attribute::Tangent,
        Role::Bitangent => Attribute::Bitangent,
        Role::Color if mesh.colors.is_empty() => return Some(Feed::Constant(object.color)),
        Role::Color => Attribute::Color,
        _ => return None,
    }))
}

/// The value of `role`, cut to the shape of the uniform that takes it.
pub(super) fn uniform(
    role: Role,
    ty: UniformType,
    pass: &Pass,
    object: &Object,
) -> Option<Vec<f64>> {
    match ty {
        UniformType::Matrix { columns, rows } => {
            let whole = matrix(role, pass, object)?.to_cols_array_2d();
            Some(whole[..columns].iter().flat_map(|column| &column[..rows]).copied().collect())
        }
        _ => Some(vector(role, pass, object)?.to_array()[..ty.components()].to_vec()),
    }
}

fn matrix(role: Role, pass: &Pass, object: &Object) -> Option<DMat4> {
    let (model, view, projection) = (object.matrix(), pass.view, pass.projection);
    let for_normals = |matrix| DMat4::from_mat3(DMat3::from_mat4(matrix).inverse().transpose());
    Some(match role {
        Role::Model => model,
        Role::View => view,
        Role::Projection => projection,
        Role::ModelView => view * model,
        Role::ViewProjection => projection * view,
        Role::ModelViewProjection => projection * (view * model),
        Role::ViewInverse => view.inverse(),
        Role::ModelInverse => model.inverse(),
        Role::NormalMatrix => for_normals(view * model),
        Role::WorldNormalMatrix => for_normals(model),
        _ => return None,
    })
}

fn vector(role: Role, pass: &Pass, object: &Object) -> Option<DVec4> {
    let scene = &pass.world.scene;
    let light = scene.lights.first().copied().unwrap_or_default();
    let towards =
        DVec3::from(light.place().unwrap_or(light.position.truncate())).normalize_or(DVec3::Z);
    let place = light.place().map_or(towards * SUN_DISTANCE, DVec3::from).extend(1.0);
    Some(match role {
        Role::EyePosition => scene.camera.eye.as_dvec3().extend(1.0),
        Role::LightPosition => place,
        Role::LightPositionEye => pass.view * place,
        Role::LightDirection => towards.extend(0.0),
        Role::LightDirectionEye => pass.view * towards.extend(0.0),
        Role::LightColor => light.diffuse.into(),
        Role::LightAmbient => (light.ambient + scene.light_model.ambient).with_w(1.0).into(),
        Role::LightSpecular => light.specular.into(),
        Role::Color => object.color.into(),
        Role::MaterialAmbient => object.material.ambient.into(),
        Role::MaterialDiffuse => object.material.diffuse.into(),
        Role::MaterialSpecular => object.material.specular.into(),
        Role::Shininess => DVec4::splat(object.material.shininess.into()),
        Role::Time => DVec4::splat(pass.time),
        Role::Resolution => DVec4::new(pass.size.width.into(), pass.size.height.into(), 1.0, 1.0),
        _ => return None,
    })
}
