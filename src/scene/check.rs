//! Finds the values in a scene that make no sense, which OpenGL would ignore or draw as nothing.

use glam::{Vec3, Vec4};

use super::{Camera, FogMode, Light, MAX_LIGHTS, MAX_TEXTURES, Material, Object, Scene, Shape};
use crate::base::message::{self, Message};

const OBJECT_LIMIT: usize = 10_000;

/// A value that makes no sense.
#[derive(Debug)]
pub(crate) struct Fault {
    /// Its dotted key in the scene file, such as `light.2.spot_cutoff`. If two values contradict
    /// each other, both are named, as in `camera.eye|target`.
    pub key: String,
    pub message: Message,
}

type Checked = Result<(), Fault>;

fn require(holds: bool, key: &str, message: impl Into<Message>) -> Checked {
    if holds { Ok(()) } else { Err(Fault { key: key.to_owned(), message: message.into() }) }
}

/// Puts the name of a table before the key of a fault that was found in it.
fn within(table: &str, checked: Checked) -> Checked {
    checked.map_err(|fault| Fault { key: format!("{table}.{}", fault.key), ..fault })
}

/// OpenGL takes a shininess or a spot's exponent only in this range.
fn exponent(key: &str, value: f32) -> Checked {
    require((0.0..=128.0).contains(&value), key, message::SceneBadExponent { key, value })
}

/// A scene file cannot hold an infinite number, but one can be typed into the panel.
fn not_negative(key: &str, value: f32) -> Checked {
    require(value.is_finite(), key, message::NumberNotFinite { key, number: value })?;
    require(value >= 0.0, key, message::SceneNegative { key, value })
}

fn in_range(key: &str, value: u32, least: u32, most: u32) -> Checked {
    let message = message::SceneOutOfRange { key, value, least, most };
    require((least..=most).contains(&value), key, message)
}

impl Scene {
    pub(crate) fn check(&self) -> Checked {
        within("camera", camera(&self.camera))?;
        let ninth = format!("light.{MAX_LIGHTS}");
        require(self.lights.len() <= MAX_LIGHTS, &ninth, message::SceneTooManyLights)?;
        for (index, each) in self.lights.iter().enumerate() {
            within(&format!("light.{index}"), light(each))?;
        }
        let too_many = message::SceneTooManyObjects { limit: OBJECT_LIMIT };
        require(self.objects.len() <= OBJECT_LIMIT, &format!("object.{OBJECT_LIMIT}"), too_many)?;
        for (index, each) in self.objects.iter().enumerate() {
            within(&format!("object.{index}"), object(each))?;
        }
        if let Some(fog) = self.fog {
            within("fog", not_negative("density", fog.density))?;
            let has_depth = fog.mode != FogMode::Linear || fog.start != fog.end;
            require(has_depth, "fog.end|start", message::SceneFogHasNoDepth)?;
        }
        within("shadow", in_range("map_size", self.shadow.map_size, 16, 8192))
    }
}

fn camera(camera: &Camera) -> Checked {
    let Camera { eye, target, up, fov_y, near, far } = *camera;
    require(eye != target, "eye|target", message::SceneEyeAtTarget)?;
    let forward = (target.as_dvec3() - eye.as_dvec3()).normalize();
    // The cross product is zero, but for rounding, if `up` is parallel to the direction of view.
    let has_up = forward.cross(up.as_dvec3().normalize_or_zero()).length() > 1e-6;
    require(has_up, "up|eye|target", message::SceneBadUp)?;
    require(fov_y > 0.0 && fov_y < 180.0, "fov_y", message::SceneBadFov { value: fov_y })?;
    require(near > 0.0, "near", message::SceneBadNear { near })?;
    require(far > near, "far|near", message::SceneBadFar { far, near })
}

fn light(light: &Light) -> Checked {
    require(light.position != Vec4::ZERO, "position", message::SceneZeroPosition)?;
    require(light.place().is_none_or(Vec3::is_finite), "position", message::SceneLightTooFar)?;
    if light.is_spot() {
        let value = light.spot_cutoff;
        require((0.0..=90.0).contains(&value), "spot_cutoff", message::SceneBadCutoff { value })?;
        let has_direction = light.spot_direction != Vec3::ZERO;
        require(has_direction, "spot_direction", message::SceneZeroSpotDirection)?;
    }
    exponent("spot_exponent", light.spot_exponent)?;
    let factors = [
        ("constant_attenuation", light.constant_attenuation),
        ("linear_attenuation", light.linear_attenuation),
        ("quadratic_attenuation", light.quadratic_attenuation),
    ];
    factors.into_iter().try_for_each(|(key, factor)| not_negative(key, factor))?;
    let has_divisor = light.place().is_none() || factors.iter().any(|(_, factor)| *factor > 0.0);
    require(has_divisor, "constant_attenuation", message::SceneZeroAttenuation)
}

fn object(object: &Object) -> Checked {
    require(object.scale.cmpne(Vec3::ZERO).all(), "scale", message::SceneZeroScale)?;
    object.detail.map_or(Ok(()), |detail| in_range("detail", detail, 1, Shape::MAX_DETAIL))?;
    let too_many = message::SceneTooManyTextures { limit: MAX_TEXTURES };
    require(object.textures.len() <= MAX_TEXTURES, "textures", too_many)?;
    within("material", material(&object.material))?;
    within("back_material", material(object.back_material()))?;
    object
        .parts
        .iter()
        .try_for_each(|(name, part)| within(&format!("parts.{name}"), material(part)))
}

fn material(material: &Material) -> Checked {
    exponent("shininess", material.shininess)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::Fog;

    #[test]
    fn infinity_is_refused_since_a_saved_scene_could_not_load_it() {
        let lit = Scene::new().light(Light::new().linear_attenuation(f32::INFINITY));
        assert_eq!(lit.check().unwrap_err().key, "light.0.linear_attenuation");
        let fog = Some(Fog { density: f32::INFINITY, ..Fog::default() });
        assert_eq!(Scene { fog, ..Scene::new() }.check().unwrap_err().key, "fog.density");
    }
}
