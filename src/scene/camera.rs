//! The camera: `gluLookAt` and `gluPerspective`, and the ways to move it.

use glam::dcamera::rh::{proj::opengl, view};
use glam::{DMat4, EulerRot, Mat3, Quat, Vec2, Vec3};
use serde::{Deserialize, Serialize};

use super::numbers;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Camera {
    #[serde(deserialize_with = "numbers::vector")]
    pub eye: Vec3,
    #[serde(deserialize_with = "numbers::vector")]
    pub target: Vec3,
    #[serde(deserialize_with = "numbers::vector")]
    pub up: Vec3,
    /// Degrees.
    pub fov_y: f32,
    pub near: f32,
    pub far: f32,
}

impl Default for Camera {
    fn default() -> Self {
        let (eye, target, up) = (5.0 * Vec3::Z, Vec3::ZERO, Vec3::Y);
        Self { eye, target, up, fov_y: 45.0, near: 0.1, far: 100.0 }
    }
}

impl Camera {
    /// World space to eye space.
    pub fn view(&self) -> DMat4 {
        view::look_at_mat4(self.eye.into(), self.target.into(), self.up.as_dvec3().normalize())
    }

    /// Eye space to clip space, for a picture `aspect` times as wide as high.
    pub fn projection(&self, aspect: f64) -> DMat4 {
        let fov_y = f64::from(self.fov_y).to_radians();
        opengl::perspective(fov_y, aspect, self.near.into(), self.far.into())
    }

    pub fn distance(&self) -> f32 {
        self.eye.distance(self.target)
    }

    /// The camera's own x, y and z in world space: right, up and backwards.
    fn axes(&self) -> Mat3 {
        Mat3::from_mat4(self.view().as_mat4()).transpose()
    }

    /// A place in front of the target that shows in the upper right of the picture.
    pub fn place_in_view(&self) -> Vec3 {
        // Halfway from the picture's middle to its top, and as far to the right.
        let aside = 0.5 * (0.5 * self.fov_y).to_radians().tan();
        let share_of_distance = 0.6;
        self.eye + self.axes() * Vec3::new(aside, aside, -1.0) * share_of_distance * self.distance()
    }

    /// Moves along the camera's own axes.
    pub fn slide(&mut self, by: Vec3) {
        let offset = self.axes() * by;
        self.eye += offset;
        self.target += offset;
    }

    /// Turns on the spot, by radians about the camera's own axes.
    pub fn turn(&mut self, by: Vec3) {
        let axes = self.axes() * Mat3::from_euler(EulerRot::XYZ, by.x, by.y, by.z);
        self.target = self.eye - axes.z_axis * self.distance();
        // Keeping `up` where possible keeps the horizon level under the arrow keys.
        // It must change when the camera rolls, or looks within about 6 degrees of straight up or down.
        let is_near_pole = axes.y_axis.dot(self.up.normalize()) < 0.1;
        if by.z != 0.0 || is_near_pole {
            self.up = axes.y_axis;
        }
    }

    /// Circles the target, by radians to the right and upwards, stopping short of the poles.
    pub fn orbit(&mut self, by: Vec2) {
        /// In radians. At a pole the camera would look along `up`, and have no left and right.
        const POLE_GAP: f32 = 0.02;
        let (arm, up) = (self.eye - self.target, self.up.normalize());
        let from_pole = arm.angle_between(up);
        let lift = from_pole - (from_pole - by.y).clamp(POLE_GAP, std::f32::consts::PI - POLE_GAP);
        let turn =
            Quat::from_axis_angle(up, by.x) * Quat::from_axis_angle(self.axes().x_axis, -lift);
        self.eye = self.target + turn * arm;
    }

    /// Multiplies the distance to the target, which stays between the clipping planes.
    pub fn zoom(&mut self, factor: f32) {
        let distance = self.distance();
        let wanted = (distance * factor).clamp(self.near.min(distance), self.far.max(distance));
        self.eye = self.target + (self.eye - self.target) * (wanted / distance);
    }
}

#[cfg(test)]
mod tests {
    use std::f32::consts::FRAC_PI_2;

    use super::*;

    #[test]
    fn a_quarter_orbit_to_the_right_looks_from_plus_x() {
        let mut camera = Camera::default();
        camera.orbit(Vec2::new(FRAC_PI_2, 0.0));
        assert!(camera.eye.abs_diff_eq(5.0 * Vec3::X, 1e-5), "{camera:?}");
        camera.slide(Vec3::NEG_Z);
        assert!(camera.eye.abs_diff_eq(4.0 * Vec3::X, 1e-5), "{camera:?}");
    }

    #[test]
    fn no_movement_makes_the_view_degenerate() {
        let mut camera = Camera::default();
        for _ in 0..500 {
            camera.orbit(Vec2::new(0.0, 0.3));
            camera.zoom(0.5);
            assert!(camera.view().is_finite() && camera.eye.y > 0.0, "{camera:?}");
        }
        for _ in 0..500 {
            camera.turn(Vec3::X * FRAC_PI_2 / 10.0);
            assert!(camera.view().is_finite(), "{camera:?}");
        }
    }
}
