//! A directional light.

use glam::{Mat4, Vec3};

use crate::light::{LightColors, field};
use crate::program::Program;

pub struct Sun {
    /// Towards the light, in world space.
    pub direction: Vec3,
    pub colors: LightColors,
}

impl Sun {
    /// Fills `ff_LightSource[index]`, in the eye space of `view`.
    pub fn send(&self, gl: &glow::Context, program: &Program, index: usize, view: Mat4) {
        // With w = 0, the view matrix turns the direction but does not move it.
        let position = view * self.direction.extend(0.0);
        let half_vector = (position.truncate().normalize() + Vec3::Z).normalize_or_zero();
        program.set(gl, &field(index, "position"), position);
        program.set(gl, &field(index, "halfVector"), half_vector.extend(1.0));
        self.colors.send(gl, program, index);
    }
}
