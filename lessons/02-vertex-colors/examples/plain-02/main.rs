//! Lesson 2 in plain OpenGL: vertex data written by hand, with a second attribute.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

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

use glam::{Vec3, vec3};

use camera::Camera;
use mesh::Mesh;
use program::{COLOR, Program};
use target::Target;
use window::{Result, Scene};

const POSITIONS: [[f32; 3]; 4] = [
    [-1.0, -1.0, 0.0], // vertex 0: bottom left
    [1.0, -1.0, 0.0],  // vertex 1: bottom right
    [1.0, 1.0, 0.0],   // vertex 2: top right
    [-1.0, 1.0, 0.0],  // vertex 3: top left
];
const COLORS: [[f32; 3]; 4] = [
    [1.0, 0.0, 0.0], // red
    [0.0, 1.0, 0.0], // green
    [0.0, 0.0, 1.0], // blue
    [1.0, 1.0, 0.0], // yellow
];
const TRIANGLES: [[u32; 3]; 2] = [[0, 1, 2], [0, 2, 3]];

struct ColoredSquare {
    program: Program,
    mesh: Mesh,
}

impl Scene for ColoredSquare {
    fn new(gl: &glow::Context) -> Result<Self> {
        let mesh = Mesh::new(gl, &POSITIONS, &TRIANGLES)?;
        mesh.add_attribute(gl, COLOR, &COLORS)?;
        Ok(Self { program: Program::new(gl, "02-vertex-colors/vertex-colors")?, mesh })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(vec3(0.0, 0.0, 3.2), Vec3::ZERO, target.aspect());
        target.begin(gl, [0.07, 0.08, 0.11]);
        self.program.bind(gl);
        self.program.set(gl, "ff_ModelViewProjectionMatrix", camera.projection * camera.view);
        self.mesh.draw(gl);
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    window::run::<ColoredSquare>("Plain program 2")
}
