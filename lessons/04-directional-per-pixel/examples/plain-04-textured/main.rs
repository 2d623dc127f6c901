//! Lesson 4's step `textured-phong` in plain OpenGL: a texture, a texture unit and a sampler.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

mod texture;

// From lesson 1.
#[path = "../../../01-minimal/examples/plain-01/camera.rs"]
mod camera;
#[path = "../../../01-minimal/examples/plain-01/mesh.rs"]
mod mesh;
#[path = "../../../01-minimal/examples/plain-01/program.rs"]
mod program;
#[path = "../../../01-minimal/examples/plain-01/source.rs"]
mod source;
#[path = "../../../01-minimal/examples/plain-01/target.rs"]
mod target;
#[path = "../../../01-minimal/examples/plain-01/uniform.rs"]
mod uniform;
#[path = "../../../01-minimal/examples/plain-01/window.rs"]
mod window;

// From lesson 3.
#[path = "../../../03-directional-per-vertex/examples/plain-03/light.rs"]
mod light;
#[path = "../../../03-directional-per-vertex/examples/plain-03/object.rs"]
mod object;
#[path = "../../../03-directional-per-vertex/examples/plain-03/sun.rs"]
mod sun;

use glam::{Mat4, Vec3, vec3};
use lentera::{Pattern, Shape, data};

use camera::Camera;
use light::{LightColors, Material};
use object::Object;
use program::Program;
use sun::Sun;
use target::Target;
use texture::Texture;
use window::{Result, Scene};

const SUN: Sun = Sun {
    direction: Vec3::Z,
    colors: LightColors { ambient: Vec3::ONE, diffuse: vec3(1.0, 2.0, 4.0), specular: Vec3::ONE },
};

struct TexturedTeapot {
    program: Program,
    teapot: Object,
    texture: Texture,
}

impl Scene for TexturedTeapot {
    fn new(gl: &glow::Context) -> Result<Self> {
        let white = Material {
            ambient: Vec3::splat(0.3),
            specular: Vec3::ONE,
            shininess: 10.0,
            ..Material::matte(Vec3::ONE)
        };
        let turned = Mat4::from_rotation_y(65_f32.to_radians());
        Ok(Self {
            program: Program::new(gl, "04-directional-per-pixel/textured-phong")?,
            teapot: Object::new(gl, &data::mesh(Shape::Teapot, None), turned, white)?,
            texture: Texture::new(gl, &data::image(Pattern::Kawung))?,
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(vec3(3.8, 1.6, 1.7), Vec3::ZERO, target.aspect());
        target.begin(gl, [0.07, 0.08, 0.11]);
        self.program.bind(gl);
        SUN.send(gl, &self.program, 0, camera.view);

        let unit = 0;
        self.texture.bind(gl, unit);
        self.program.set(gl, "colorMap", unit);
        self.teapot.draw(gl, &self.program, &camera);
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    window::run::<TexturedTeapot>("Plain program 4, textured")
}
