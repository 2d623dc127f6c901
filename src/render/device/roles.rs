//! The value that each role stands for.

use glam::{DMat3, DMat4, DVec3, DVec4, Vec4};

use super::Pass;
use crate::gpu::{Attribute, Feed, UniformType};
use crate::scene::mesh::CpuMesh;
use crate::scene::role::Role;
use crate::scene::{Binding, Light, Object, Scene};

/// Where a shader that wants a position finds a directional light.
const SUN_DISTANCE: f64 = 10.0;
/// The share of a spot's angle that its bright core takes.
const INNER_CONE: f64 = 0.75;

/// The keys of [`Pass::values`] under which the shadow pass leaves what roles need. No uniform
/// can have such a name.
pub(crate) const LIGHT_VIEW: &str = "the light's view";
pub(crate) const LIGHT_PROJECTION: &str = "the light's projection";
pub(crate) const SHADOW_UNIT: &str = "the shadow map's unit";

/// `column` counts the locations of an attribute that is a matrix.
pub(super) fn attribute(
    role: Role,
    column: usize,
    object: &Object,
    mesh: &CpuMesh,
) -> Option<Feed> {
    Some(Feed::List(match role {
        Role::Position => Attribute::Position,
        Role::Normal => Attribute::Normal,
        Role::Uv => Attribute::Uv,
        Role::Tangent => Attribute::Tangent,
        Role::Bitangent => Attribute::Bitangent,
        Role::Color if mesh.colors.is_empty() => return Some(Feed::Constant(object.color)),
        Role::Color => Attribute::Color,
        Role::One => return Some(Feed::Constant(Vec4::ONE)),
        Role::Identity => return Some(Feed::Constant(Vec4::AXES[column])),
        _ => return None,
    }))
}

/// The value of `binding`, cut to the shape of the uniform that takes it.
pub(super) fn uniform(
    binding: Binding,
    ty: UniformType,
    pass: &Pass,
    object: &Object,
) -> Option<Vec<f64>> {
    if let UniformType::Matrix { columns, rows } = ty {
        let mut whole = matrix(binding.role, pass, object)?;
        if binding.biased {
            let half = DVec3::splat(0.5);
            whole = DMat4::from_translation(half) * DMat4::from_scale(half) * whole;
        }
        let whole = if binding.transposed { whole.transpose() } else { whole }.to_cols_array_2d();
        return Some(whole[..columns].iter().flat_map(|column| &column[..rows]).copied().collect());
    }
    let whole = vector(binding, pass, object)?;
    let whole = if binding.reversed { (-whole).with_w(whole.w) } else { whole };
    let whole = if binding.bytes { 255.0 * whole } else { whole };
    Some(whole.to_array()[..ty.components()].to_vec())
}

fn matrix(role: Role, pass: &Pass, object: &Object) -> Option<DMat4> {
    let (model, view, projection) = (object.matrix(), pass.view, pass.projection);
    let for_normals = |matrix| DMat4::from_mat3(DMat3::from_mat4(matrix).inverse().transpose());
    let of_light = |key| {
        pass.values.get(key).map_or(DMat4::IDENTITY, |numbers| DMat4::from_cols_slice(numbers))
    };
    let to_light = || of_light(LIGHT_PROJECTION) * of_light(LIGHT_VIEW);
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
        Role::Identity => DMat4::IDENTITY,
        Role::LightView => of_light(LIGHT_VIEW),
        Role::LightProjection => of_light(LIGHT_PROJECTION),
        Role::LightViewProjection => to_light(),
        Role::LightModelViewProjection => to_light() * model,
        Role::EyeToLight => to_light() * view.inverse(),
        _ => return None,
    })
}

/// If the scene lacks light 0, that is OpenGL's default light. Any other that it lacks is black.
/// It is also far behind the objects, in case the shader gives the light a colour of its own.
fn light(scene: &Scene, index: usize) -> Light {
    let absent = || match index {
        0 => Light::new(),
        _ => Light::new().position([0.0, -20.0, -40.0, 1.0]).diffuse([0.0; 3]).specular([0.0; 3]),
    };
    scene.lights.get(index).copied().unwrap_or_else(absent)
}

fn vector(binding: Binding, pass: &Pass, object: &Object) -> Option<DVec4> {
    let (scene, material) = (&pass.world.scene, &object.material);
    let light = light(scene, binding.light);
    let towards =
        DVec3::from(light.place().unwrap_or(light.position.truncate())).normalize_or(DVec3::Z);
    let place = light.place().map_or(towards * SUN_DISTANCE, DVec3::from).extend(1.0);
    let axis = if light.is_spot() { light.spot_direction.as_dvec3() } else { -towards };
    let axis = axis.normalize_or(DVec3::NEG_Z).extend(0.0);
    let cutoff = f64::from(light.spot_cutoff) * if binding.inner { INNER_CONE } else { 1.0 };
    let global_ambient = if binding.light == 0 { scene.light_model.ambient } else { Vec4::ZERO };
    let ambient = (light.ambient + global_ambient).with_w(1.0);
    let number = |number: f32| DVec4::splat(number.into());
    Some(match binding.role {
        Role::EyePosition => scene.camera.eye.as_dvec3().extend(1.0),
        Role::LightPosition => place,
        Role::LightPositionEye => pass.view * place,
        Role::LightDirection => towards.extend(0.0),
        Role::LightDirectionEye => pass.view * towards.extend(0.0),
        Role::LightColor => light.diffuse.into(),
        Role::LightAmbient => ambient.into(),
        Role::LightSpecular => light.specular.into(),
        Role::AmbientProduct => (ambient * material.ambient).into(),
        Role::DiffuseProduct => (light.diffuse * material.diffuse).into(),
        Role::SpecularProduct => (light.specular * material.specular).into(),
        Role::SpotDirection => axis,
        Role::SpotDirectionEye => pass.view * axis,
        Role::SpotCutoff => DVec4::splat(cutoff),
        Role::SpotCutoffRadians => DVec4::splat(cutoff.to_radians()),
        Role::SpotCosCutoff => DVec4::splat(cutoff.to_radians().cos()),
        Role::SpotExponent => number(light.spot_exponent),
        Role::ConstantAttenuation => number(light.constant_attenuation),
        Role::LinearAttenuation => number(light.linear_attenuation),
        Role::QuadraticAttenuation => number(light.quadratic_attenuation),
        Role::LightCount => number(scene.lights.len().saturating_sub(binding.light) as f32),
        Role::Color => object.color.into(),
        Role::MaterialAmbient => material.ambient.into(),
        Role::MaterialDiffuse => material.diffuse.into(),
        Role::MaterialSpecular => material.specular.into(),
        Role::MaterialEmission => material.emission.into(),
        Role::Shininess => number(material.shininess),
        Role::Time => DVec4::splat(pass.time),
        Role::Resolution => DVec4::new(pass.size.width.into(), pass.size.height.into(), 1.0, 1.0),
        _ => return None,
    })
}
