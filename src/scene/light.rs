//! Lights, as `glLight` and `glLightModel` describe them.

use glam::{Quat, Vec3, Vec4};
use serde::{Deserialize, Serialize};

use super::{numbers, opaque};

pub(crate) const MAX_LIGHTS: usize = 8;

/// One of OpenGL's lights. Each method is a `glLight` parameter of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub struct Light {
    #[serde(deserialize_with = "numbers::position")]
    pub(crate) position: Vec4,
    #[serde(deserialize_with = "numbers::color")]
    pub(crate) ambient: Vec4,
    #[serde(deserialize_with = "numbers::color")]
    pub(crate) diffuse: Vec4,
    #[serde(deserialize_with = "numbers::color")]
    pub(crate) specular: Vec4,
    #[serde(deserialize_with = "numbers::vector")]
    pub(crate) spot_direction: Vec3,
    pub(crate) spot_exponent: f32,
    pub(crate) spot_cutoff: f32,
    pub(crate) constant_attenuation: f32,
    pub(crate) linear_attenuation: f32,
    pub(crate) quadratic_attenuation: f32,
}

impl Default for Light {
    fn default() -> Self {
        Self {
            position: Vec4::Z,
            ambient: Vec4::W,
            diffuse: Vec4::ONE,
            specular: Vec4::ONE,
            spot_direction: Vec3::NEG_Z,
            spot_exponent: 0.0,
            spot_cutoff: Self::NO_SPOT,
            constant_attenuation: 1.0,
            linear_attenuation: 0.0,
            quadratic_attenuation: 0.0,
        }
    }
}

impl Light {
    /// The cutoff of a light that shines every way.
    pub(crate) const NO_SPOT: f32 = 180.0;

    /// `GL_LIGHT0` as OpenGL starts it: white, from +z.
    pub fn new() -> Self {
        Self::default()
    }

    /// `GL_POSITION`, in world space. With w = 0 it is the direction *towards* a distant light.
    pub fn position(self, xyzw: [f32; 4]) -> Self {
        Self { position: xyzw.into(), ..self }
    }

    /// `GL_AMBIENT`.
    pub fn ambient(self, rgb: [f32; 3]) -> Self {
        Self { ambient: opaque(rgb), ..self }
    }

    /// `GL_DIFFUSE`.
    pub fn diffuse(self, rgb: [f32; 3]) -> Self {
        Self { diffuse: opaque(rgb), ..self }
    }

    /// `GL_SPECULAR`.
    pub fn specular(self, rgb: [f32; 3]) -> Self {
        Self { specular: opaque(rgb), ..self }
    }

    /// `GL_SPOT_DIRECTION`, in world space, of any length.
    pub fn spot_direction(self, xyz: [f32; 3]) -> Self {
        Self { spot_direction: xyz.into(), ..self }
    }

    /// `GL_SPOT_EXPONENT`, 0 to 128: how fast the light fades away from the cone's axis.
    pub fn spot_exponent(self, spot_exponent: f32) -> Self {
        Self { spot_exponent, ..self }
    }

    /// `GL_SPOT_CUTOFF`: degrees from the cone's axis to its edge, 0 to 90, or 180 for no cone.
    pub fn spot_cutoff(self, degrees: f32) -> Self {
        Self { spot_cutoff: degrees, ..self }
    }

    /// `GL_CONSTANT_ATTENUATION`.
    pub fn constant_attenuation(self, constant_attenuation: f32) -> Self {
        Self { constant_attenuation, ..self }
    }

    /// `GL_LINEAR_ATTENUATION`.
    pub fn linear_attenuation(self, linear_attenuation: f32) -> Self {
        Self { linear_attenuation, ..self }
    }

    /// `GL_QUADRATIC_ATTENUATION`.
    pub fn quadratic_attenuation(self, quadratic_attenuation: f32) -> Self {
        Self { quadratic_attenuation, ..self }
    }

    /// Where the light is, or `None` for a directional one.
    pub(crate) fn place(&self) -> Option<Vec3> {
        (self.position.w != 0.0).then(|| self.position.truncate() / self.position.w)
    }

    /// Swings the light around `pivot`, cone and all.
    pub(crate) fn turn_about(&mut self, pivot: Vec3, turn: Quat) {
        let (pivot, w) = (pivot * self.position.w, self.position.w);
        self.position = (pivot + turn * (self.position.truncate() - pivot)).extend(w);
        self.spot_direction = turn * self.spot_direction;
    }

    /// Moves a positional light. A spot stays aimed at the point of its axis nearest to `subject`.
    pub(crate) fn slide(&mut self, by: Vec3, subject: Vec3) {
        let Some(from) = self.place() else { return };
        self.position = (from + by).extend(1.0);
        let aim = (subject - from).project_onto(self.spot_direction);
        if self.is_spot() && aim.dot(self.spot_direction) > 0.0 {
            self.spot_direction = aim - by;
        }
    }

    pub(crate) fn is_spot(&self) -> bool {
        self.spot_cutoff != Self::NO_SPOT
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct LightModel {
    #[serde(deserialize_with = "numbers::color")]
    pub ambient: Vec4,
    pub local_viewer: bool,
    pub two_side: bool,
    pub separate_specular: bool,
}

impl Default for LightModel {
    fn default() -> Self {
        let ambient = opaque([0.2; 3]);
        Self { ambient, local_viewer: false, two_side: false, separate_specular: false }
    }
}
