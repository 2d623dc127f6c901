//! The terms of the lighting equation, at one point and for one light.

use glam::DVec3;

use super::scene::{Light, Material, Scene};

/// A point of a surface. All vectors are in eye space.
#[derive(Clone, Copy)]
pub struct Point<'a> {
    pub scene: &'a Scene,
    pub light: &'a Light,
    pub material: &'a Material,
    pub position: DVec3,
    pub n: DVec3,
    pub v: DVec3,
    /// The vertex colour, or the object's.
    pub color: DVec3,
    pub tex: DVec3,
    pub second_tex: DVec3,
}

fn power(x: f64, exponent: f64) -> f64 {
    if exponent == 0.0 { 1.0 } else { x.max(0.0).powf(exponent) }
}

impl Point<'_> {
    /// Towards the light, and how far it is.
    pub fn towards_light(&self) -> (DVec3, f64) {
        let light = self.light.position;
        if light.w == 0.0 {
            return (light.truncate().normalize(), f64::INFINITY);
        }
        (light.truncate() / light.w - self.position).normalize_and_length()
    }

    pub fn l(&self) -> DVec3 {
        let (direction, _) = self.towards_light();
        direction
    }

    pub fn faces_light(&self) -> bool {
        self.n.dot(self.l()) > 0.0
    }

    /// The same point under each enabled light.
    pub fn lights(&self) -> impl Iterator<Item = Self> {
        self.scene.light.iter().map(|light| Self { light, ..*self })
    }

    /// The emission and the global ambient term, which need no light.
    pub fn base(&self) -> DVec3 {
        self.material.emission.0 + self.scene.light_model.ambient.0 * self.material.ambient.0
    }

    /// The ambient term.
    pub fn a(&self) -> DVec3 {
        self.light.ambient.0 * self.material.ambient.0
    }

    /// The diffuse term.
    pub fn d(&self) -> DVec3 {
        self.light.diffuse.0 * self.material.diffuse.0 * self.n.dot(self.l()).max(0.0)
    }

    fn specular(&self, cosine: f64) -> DVec3 {
        let gloss = if self.faces_light() { power(cosine, self.material.shininess) } else { 0.0 };
        self.light.specular.0 * self.material.specular.0 * gloss
    }

    pub fn blinn(&self) -> DVec3 {
        self.specular(self.n.dot((self.l() + self.v).normalize()))
    }

    pub fn phong(&self) -> DVec3 {
        let r = 2.0 * self.n.dot(self.l()) * self.n - self.l();
        self.specular(r.dot(self.v))
    }

    /// The attenuation with distance.
    pub fn att(&self) -> f64 {
        let light = self.light;
        let (_, d) = self.towards_light();
        if d.is_infinite() {
            return 1.0;
        }
        let fading = light.linear_attenuation * d + light.quadratic_attenuation * d * d;
        1.0 / (light.constant_attenuation + fading)
    }

    pub fn spot(&self) -> f64 {
        let c = -self.l().dot(self.light.spot_direction.normalize());
        match self.light.spot_cutoff {
            // OpenGL's value for a light with no cone.
            180.0 => 1.0,
            cutoff if c >= cutoff.to_radians().cos() => power(c, self.light.spot_exponent),
            _ => 0.0,
        }
    }
}
