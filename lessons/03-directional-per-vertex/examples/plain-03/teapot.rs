//! A coarse teapot in sunlight. Lessons 3 and 4 draw it with different shaders.

use glam::{Mat4, Vec3, vec3, vec4};
use lentera::{Shape, data};

use crate::camera::Camera;
use crate::light::{LightColors, Material};
use crate::object::Object;
use crate::program::Program;
use crate::sun::Sun;
use crate::target::Target;
use crate::window::{Result, Scene};

const SUN: Sun = Sun {
    direction: vec3(-0.8, 0.45, 0.6),
    colors: LightColors { ambient: Vec3::splat(0.1), diffuse: Vec3::ONE, specular: Vec3::ONE },
};

pub struct SunlitTeapot {
    program: Program,
    teapot: Object,
}

impl Scene for SunlitTeapot {
    fn new(gl: &glow::Context) -> Result<Self> {
        let glaze = Material {
            emission: vec3(0.05, 0.04, 0.08),
            specular: Vec3::splat(0.9),
            shininess: 40.0,
            ..Material::matte(vec3(0.12, 0.3, 0.7))
        };
        let teapot = Object::new(gl, &data::mesh(Shape::Teapot, Some(3)), Mat4::IDENTITY, glaze)?;
        Ok(Self { program: Program::new(gl, crate::SHADERS)?, teapot })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(vec3(0.1, 1.7, 4.0), vec3(0.1, 0.0, 0.0), target.aspect());
        target.begin(gl, [0.07, 0.08, 0.11]);
        self.program.bind(gl);
        self.program.set(gl, "ff_LightModel.ambient", vec4(0.2, 0.2, 0.2, 1.0));
        SUN.send(gl, &self.program, 0, camera.view);
        self.teapot.draw(gl, &self.program, &camera);
        Ok(())
    }
}
