//! The scene file, read a second time, with the documented defaults.

use glam::{DMat4, DVec3, DVec4};
use serde::Deserialize;

/// A colour of three or four numbers. Screenshots are opaque, so alpha plays no part.
#[derive(Clone, Copy, Deserialize)]
#[serde(from = "Vec<f64>")]
pub struct Color(pub DVec3);

impl From<Vec<f64>> for Color {
    fn from(numbers: Vec<f64>) -> Self {
        Self(DVec3::from_slice(&numbers))
    }
}

const fn grey(level: f64) -> Color {
    Color(DVec3::splat(level))
}

/// A table of the scene file: each key with its type and default.
macro_rules! table {
    ($name:ident { $($key:ident: $type:ty = $default:expr),* $(,)? }) => {
        #[derive(Deserialize)]
        #[serde(default)]
        pub struct $name { $(pub $key: $type,)* }

        impl Default for $name {
            fn default() -> Self {
                Self { $($key: $default,)* }
            }
        }
    };
}

table!(Scene {
    background: Color = grey(0.0),
    camera: Camera = Camera::default(),
    light_model: LightModel = LightModel::default(),
    light: Vec<Light> = Vec::new(),
    object: Vec<Object> = Vec::new(),
});

table!(Camera {
    eye: DVec3 = 5.0 * DVec3::Z,
    target: DVec3 = DVec3::ZERO,
    up: DVec3 = DVec3::Y,
    fov_y: f64 = 45.0,
    near: f64 = 0.1,
    far: f64 = 100.0,
});

table!(LightModel { ambient: Color = grey(0.2) });

table!(Light {
    position: DVec4 = DVec4::Z,
    ambient: Color = grey(0.0),
    diffuse: Color = grey(1.0),
    specular: Color = grey(1.0),
    spot_direction: DVec3 = DVec3::NEG_Z,
    spot_exponent: f64 = 0.0,
    spot_cutoff: f64 = 180.0,
    constant_attenuation: f64 = 1.0,
    linear_attenuation: f64 = 0.0,
    quadratic_attenuation: f64 = 0.0,
});

table!(Object {
    model: String = String::new(),
    translate: DVec3 = DVec3::ZERO,
    rotate: DVec3 = DVec3::ZERO,
    scale: DVec3 = DVec3::ONE,
    color: Color = grey(1.0),
    textures: Vec<String> = Vec::new(),
    material: Material = Material::default(),
});

table!(Material {
    ambient: Color = grey(0.2),
    diffuse: Color = grey(0.8),
    specular: Color = grey(0.0),
    emission: Color = grey(0.0),
    shininess: f64 = 0.0,
});

impl Camera {
    /// World space to eye space.
    pub fn view(&self) -> DMat4 {
        let back = (self.eye - self.target).normalize();
        let right = self.up.cross(back).normalize();
        let [x, y, z] = [right, back.cross(right), back].map(|axis| axis.extend(0.0));
        DMat4::from_cols(x, y, z, self.eye.extend(1.0)).inverse()
    }
}

impl Object {
    pub fn matrix(&self) -> DMat4 {
        DMat4::from_translation(self.translate)
            * DMat4::from_rotation_z(self.rotate.z.to_radians())
            * DMat4::from_rotation_y(self.rotate.y.to_radians())
            * DMat4::from_rotation_x(self.rotate.x.to_radians())
            * DMat4::from_scale(self.scale)
    }
}
