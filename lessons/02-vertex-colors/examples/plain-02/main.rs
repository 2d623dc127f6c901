//! Lesson 2 in plain OpenGL: a square whose vertices have a second attribute, their colour.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

use plain::glam::{Vec3, vec3};
use plain::glow::{self, HasContext};
use plain::program::COLOR;
use plain::{BACKGROUND, Camera, Mesh, Program, Result, Scene, Target};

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

/// The camera stands in front of the square, and looks at its middle.
const EYE: Vec3 = vec3(0.0, 0.0, 3.2);

struct ColoredSquare {
    program: Program,
    mesh: Mesh,
}

impl Scene for ColoredSquare {
    fn new(gl: &glow::Context) -> Result<Self> {
        let mesh = Mesh::new(gl, &POSITIONS, &TRIANGLES)?;
        let color_bytes = bytemuck::cast_slice(&COLORS);
        let floats = 3; // red, green and blue
        let (stride, offset) = (size_of::<[f32; 3]>() as i32, 0);
        // SAFETY: the context is current, and there is a colour for each vertex.
        unsafe {
            gl.bind_vertex_array(Some(mesh.vertex_array));
            gl.bind_buffer(glow::ARRAY_BUFFER, Some(gl.create_buffer()?));
            gl.buffer_data_u8_slice(glow::ARRAY_BUFFER, color_bytes, glow::STATIC_DRAW);
            gl.vertex_attrib_pointer_f32(COLOR, floats, glow::FLOAT, false, stride, offset);
            gl.enable_vertex_attrib_array(COLOR);
        }
        Ok(Self { program: Program::new(gl, "02-vertex-colors/vertex-colors")?, mesh })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(EYE, Vec3::ZERO, target.aspect());
        target.begin(gl, BACKGROUND);
        self.program.bind(gl);
        self.program.set(gl, "ff_ModelViewProjectionMatrix", camera.projection * camera.view);
        self.mesh.draw(gl);
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    plain::window::run::<ColoredSquare>("Plain program 2")
}
