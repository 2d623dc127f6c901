//! A positional light.

use glam::{Mat4, Vec3};

use crate::light::{LightColors, field};
use crate::program::Program;

/// The cutoff, in degrees, of a light that shines in all directions.
const NO_CONE: f32 = 180.0;

pub struct Lamp {
    /// In world space.
    pub position: Vec3,
    pub colors: LightColors,
    /// The constant, linear and quadratic factors. At least one must be above 0.
    pub attenuation: [f32; 3],
}

impl Lamp {
    /// Fills `ff_LightSource[index]`, in the eye space of `view`.
    pub fn send(&self, gl: &glow::Context, program: &Program, index: usize, view: Mat4) {
        // With w = 1, the view matrix moves the lamp as it moves every vertex.
        program.set(gl, &field(index, "position"), view * self.position.extend(1.0));

        let [constant, linear, quadratic] = self.attenuation;
        program.set(gl, &field(index, "constantAttenuation"), constant);
        program.set(gl, &field(index, "linearAttenuation"), linear);
        program.set(gl, &field(index, "quadraticAttenuation"), quadratic);

        // A uniform starts at 0, and lesson 6's shaders would take that for a closed cone.
        program.set(gl, &field(index, "spotCutoff"), NO_CONE);
        self.colors.send(gl, program, index);
    }
}
