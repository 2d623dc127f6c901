//! The colours of lights and materials: what `glLightfv` and `glMaterialfv` used to store.

use glam::Vec3;

use crate::program::Program;

/// What every kind of light has.
pub struct LightColors {
    pub ambient: Vec3,
    pub diffuse: Vec3,
    pub specular: Vec3,
}

impl LightColors {
    /// Fills these fields of `ff_LightSource[index]`.
    pub fn send(&self, gl: &glow::Context, program: &Program, index: usize) {
        program.set(gl, &field(index, "ambient"), self.ambient.extend(1.0));
        program.set(gl, &field(index, "diffuse"), self.diffuse.extend(1.0));
        program.set(gl, &field(index, "specular"), self.specular.extend(1.0));
    }
}

/// Each field of a struct is a uniform of its own, with a name like `ff_LightSource[0].diffuse`.
pub fn field(index: usize, name: &str) -> String {
    format!("ff_LightSource[{index}].{name}")
}

#[derive(Clone, Copy)]
pub struct Material {
    pub emission: Vec3,
    pub ambient: Vec3,
    pub diffuse: Vec3,
    pub specular: Vec3,
    pub shininess: f32,
}

impl Material {
    /// A material with no highlight and no glow.
    pub fn matte(color: Vec3) -> Self {
        let black = Vec3::ZERO;
        Self { emission: black, ambient: color, diffuse: color, specular: black, shininess: 0.0 }
    }

    /// Fills `ff_FrontMaterial`.
    pub fn send(&self, gl: &glow::Context, program: &Program) {
        program.set(gl, "ff_FrontMaterial.emission", self.emission.extend(1.0));
        program.set(gl, "ff_FrontMaterial.ambient", self.ambient.extend(1.0));
        program.set(gl, "ff_FrontMaterial.diffuse", self.diffuse.extend(1.0));
        program.set(gl, "ff_FrontMaterial.specular", self.specular.extend(1.0));
        program.set(gl, "ff_FrontMaterial.shininess", self.shininess);
    }
}
