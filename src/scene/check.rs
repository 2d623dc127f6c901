//! Names the values that make no sense, which OpenGL would ignore or draw as nothing.

use glam::{Vec3, Vec4};

use super::{Camera, FogMode, Light, MAX_LIGHTS, MAX_TEXTURES, Material, Object, Scene};

const OBJECT_LIMIT: usize = 10_000;

/// A senseless value.
#[derive(Debug)]
pub(crate) struct Fault {
    /// The way to it through the scene file, such as `light.2.spot_cutoff`. Where keys clash,
    /// as in `camera.eye|target`, the fault is at the first one that the file sets.
    pub key: String,
    pub message: String,
}

type Checked = Result<(), Fault>;

fn require(holds: bool, key: &str, message: impl Into<String>) -> Checked {
    if holds { Ok(()) } else { Err(Fault { key: key.to_owned(), message: message.into() }) }
}

fn within(table: &str, checked: Checked) -> Checked {
    checked.map_err(|fault| Fault { key: format!("{table}.{}", fault.key), ..fault })
}

fn exponent(key: &str, value: f32) -> Checked {
    require(
        (0.0..=128.0).contains(&value),
        key,
        format!("`{key}` is {value}; OpenGL takes 0 to 128"),
    )
}

/// A scene file is checked for these as it is read, but the panel's sliders take any typed number.
fn finite(key: &str, value: f32) -> Checked {
    require(value.is_finite(), key, format!("`{key}` must be a finite number, not {value}"))
}

impl Scene {
    pub(crate) fn check(&self) -> Checked {
        within("camera", camera(&self.camera))?;
        let ninth = format!("light.{MAX_LIGHTS}");
        require(self.lights.len() <= MAX_LIGHTS, &ninth, "a ninth light: OpenGL has 8 lights")?;
        for (index, each) in self.lights.iter().enumerate() {
            within(&format!("light.{index}"), light(each))?;
        }
        let too_many = format!("more than {OBJECT_LIMIT} objects");
        require(self.objects.len() <= OBJECT_LIMIT, &format!("object.{OBJECT_LIMIT}"), too_many)?;
        for (index, each) in self.objects.iter().enumerate() {
            within(&format!("object.{index}"), object(each))?;
        }
        if let Some(fog) = self.fog {
            within("fog", finite("density", fog.density))?;
            require(fog.density >= 0.0, "fog.density", "the fog's `density` is negative")?;
            let has_depth = fog.mode != FogMode::Linear || fog.start != fog.end;
            require(has_depth, "fog.end|start", "a linear fog's `start` and `end` are equal")?;
        }
        let size = self.shadow.map_size;
        let message = format!("`map_size` is {size}; it may be 16 to 8192");
        require((16..=8192).contains(&size), "shadow.map_size", message)
    }
}

fn camera(camera: &Camera) -> Checked {
    let Camera { eye, target, up, fov_y, near, far } = *camera;
    require(eye != target, "eye|target", "`eye` equals `target`, so the camera looks nowhere")?;
    let sight = (target.as_dvec3() - eye.as_dvec3()).normalize();
    let upright = sight.cross(up.as_dvec3().normalize_or_zero()).length() > 1e-6;
    require(
        upright,
        "up|eye|target",
        "`up` is zero or lies along the line from `eye` to `target`",
    )?;
    let message = format!("`fov_y` is {fov_y}; it must lie between 0 and 180 degrees");
    require(fov_y > 0.0 && fov_y < 180.0, "fov_y", message)?;
    require(near > 0.0, "near", format!("`near` is {near}; it must be above 0"))?;
    require(
        far > near,
        "far|near",
        format!("`far` is {far}; it must be beyond `near`, which is {near}"),
    )
}

fn light(light: &Light) -> Checked {
    let message = "`position` is all zeros, which is neither a place nor a direction";
    require(light.position != Vec4::ZERO, "position", message)?;
    let message = "`position` has a w so small that the light is too far; a direction has w = 0";
    require(light.place().is_none_or(Vec3::is_finite), "position", message)?;
    let cutoff = light.spot_cutoff;
    let message = format!("`spot_cutoff` is {cutoff}; OpenGL takes 0 to 90, or 180 for no cone");
    require(!light.is_spot() || (0.0..=90.0).contains(&cutoff), "spot_cutoff", message)?;
    let aimed = !light.is_spot() || light.spot_direction != Vec3::ZERO;
    require(aimed, "spot_direction", "`spot_direction` is zero, so the cone points nowhere")?;
    exponent("spot_exponent", light.spot_exponent)?;
    let factors = [
        ("constant_attenuation", light.constant_attenuation),
        ("linear_attenuation", light.linear_attenuation),
        ("quadratic_attenuation", light.quadratic_attenuation),
    ];
    for (key, factor) in factors {
        finite(key, factor)?;
        require(factor >= 0.0, key, format!("`{key}` is {factor}; it may not be negative"))?;
    }
    let has_divisor = light.place().is_none() || factors.iter().any(|(_, factor)| *factor > 0.0);
    require(
        has_divisor,
        "constant_attenuation",
        "all three attenuations are 0, which divides by zero",
    )
}

fn object(object: &Object) -> Checked {
    let message = "`scale` has a zero, which flattens the object and leaves it no normals";
    require(object.scale.cmpne(Vec3::ZERO).all(), "scale", message)?;
    if let Some(detail) = object.detail {
        let message = format!("`detail` is {detail}; it may be 1 to 256");
        require((1..=256).contains(&detail), "detail", message)?;
    }
    let message = format!("more than {MAX_TEXTURES} `textures`");
    require(object.textures.len() <= MAX_TEXTURES, "textures", message)?;
    within("material", material(&object.material))?;
    within("back_material", material(object.back_material()))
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
