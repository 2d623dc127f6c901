//! A spot light: a lamp that shines only inside a cone.

use glam::{Mat4, Vec3};

use crate::lamp::Lamp;
use crate::light::field;
use crate::program::Program;

pub struct Spot {
    pub lamp: Lamp,
    /// The axis of the cone, in world space. It points away from the lamp.
    pub direction: Vec3,
    /// The angle from the axis to the edge of the cone, from 0 to 90 degrees.
    pub cutoff: f32,
    pub exponent: f32,
}

impl Spot {
    /// Fills `ff_LightSource[index]`, in the eye space of `view`.
    pub fn send(&self, gl: &glow::Context, program: &Program, index: usize, view: Mat4) {
        self.lamp.send(gl, program, index, view);
        program.set(gl, &field(index, "spotExponent"), self.exponent);
        program.set(gl, &field(index, "spotCutoff"), self.cutoff);

        // Legacy OpenGL computed these two for the shader.
        let direction_in_eye_space = (view * self.direction.extend(0.0)).truncate();
        program.set(gl, &field(index, "spotDirection"), direction_in_eye_space);
        program.set(gl, &field(index, "spotCosCutoff"), self.cutoff.to_radians().cos());
    }
}
