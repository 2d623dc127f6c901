//! Lesson 1 in plain OpenGL: a context, a shader program, a mesh and a draw call.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

mod camera;
mod mesh;
mod program;
mod source;
mod target;
mod uniform;
mod window;

use glam::{Mat4, vec3};
use lentera::{Shape, data};

use camera::Camera;
use mesh::Mesh;
use program::Program;
use target::Target;
use window::{Result, Scene};

struct RedTeapot {
    program: Program,
    mesh: Mesh,
}

impl Scene for RedTeapot {
    fn new(gl: &glow::Context) -> Result<Self> {
        let teapot = data::mesh(Shape::Teapot, None);
        Ok(Self {
            program: Program::new(gl, "01-minimal/mvp")?,
            mesh: Mesh::new(gl, &teapot.positions, &teapot.triangles)?,
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(vec3(0.1, 0.9, 4.3), vec3(0.1, 0.0, 0.0), target.aspect());
        let model = Mat4::IDENTITY;
        let mvp = camera.projection * camera.view * model;

        target.begin(gl, [0.07, 0.08, 0.11]);
        self.program.bind(gl);
        self.program.set(gl, "ff_ModelViewProjectionMatrix", mvp);
        self.mesh.draw(gl);
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    window::run::<RedTeapot>("Plain program 1")
}
