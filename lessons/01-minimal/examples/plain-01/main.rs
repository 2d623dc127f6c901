//! Lesson 1 in plain OpenGL: compile two shaders, send a mesh to the GPU, and draw it.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

use lentera::{Shape, data};
use plain::glam::{Mat4, Vec3, vec3};
use plain::glow::{self, HasContext};
use plain::{BACKGROUND, Camera, Result, Scene, Target, source};

/// The location of the attribute `ff_Vertex`: a number on which the mesh and the program agree.
const POSITION: u32 = 0;
// Where the camera stands, and the point that it looks at.
const EYE: Vec3 = vec3(0.1, 0.9, 4.3);
const LOOK_AT: Vec3 = vec3(0.1, 0.0, 0.0);

struct RedTeapot {
    program: glow::Program,
    vertex_array: glow::VertexArray,
    index_count: i32,
}

impl Scene for RedTeapot {
    fn new(gl: &glow::Context) -> Result<Self> {
        let teapot = data::mesh(Shape::Teapot, None);
        let indices = teapot.triangles.as_flattened();
        Ok(Self {
            program: link(gl, "01-minimal/mvp.vert", "01-minimal/mvp.frag")?,
            vertex_array: send_mesh(gl, &teapot.positions, indices)?,
            index_count: indices.len() as i32,
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(EYE, LOOK_AT, target.aspect());
        let model = Mat4::IDENTITY;
        let mvp = camera.projection * camera.view * model;
        let [red, green, blue] = BACKGROUND;
        // SAFETY: the context is current, and every index is the number of a vertex.
        unsafe {
            gl.bind_framebuffer(glow::FRAMEBUFFER, target.framebuffer);
            gl.viewport(0, 0, target.width, target.height);
            gl.enable(glow::DEPTH_TEST);
            gl.clear_color(red, green, blue, 1.0);
            gl.clear(glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT);

            gl.use_program(Some(self.program));
            let location = gl.get_uniform_location(self.program, "ff_ModelViewProjectionMatrix");
            let transpose = false; // glam and OpenGL both store a matrix column by column.
            gl.uniform_matrix_4_f32_slice(location.as_ref(), transpose, &mvp.to_cols_array());

            let offset = 0; // Start at the first index.
            gl.bind_vertex_array(Some(self.vertex_array));
            gl.draw_elements(glow::TRIANGLES, self.index_count, glow::UNSIGNED_INT, offset);
        }
        Ok(())
    }
}

/// Compiles the file `shaders/NAME`.
fn compile(gl: &glow::Context, stage: u32, name: &str) -> Result<glow::Shader> {
    let text = source::read(&source::find(name)?)?;
    // SAFETY: the context is current.
    unsafe {
        let shader = gl.create_shader(stage)?;
        gl.shader_source(shader, &text);
        gl.compile_shader(shader);
        if !gl.get_shader_compile_status(shader) {
            let log = gl.get_shader_info_log(shader);
            return Err(format!("cannot compile shaders/{name}:\n{log}").into());
        }
        Ok(shader)
    }
}

/// Makes a shader program from two files.
fn link(gl: &glow::Context, vertex_file: &str, fragment_file: &str) -> Result<glow::Program> {
    let vertex = compile(gl, glow::VERTEX_SHADER, vertex_file)?;
    let fragment = compile(gl, glow::FRAGMENT_SHADER, fragment_file)?;
    // SAFETY: the context is current.
    unsafe {
        let program = gl.create_program()?;
        gl.attach_shader(program, vertex);
        gl.attach_shader(program, fragment);
        gl.bind_attrib_location(program, POSITION, "ff_Vertex");
        gl.link_program(program);
        gl.delete_shader(vertex);
        gl.delete_shader(fragment);
        if !gl.get_program_link_status(program) {
            let log = gl.get_program_info_log(program);
            return Err(format!("cannot link {vertex_file} with {fragment_file}:\n{log}").into());
        }
        Ok(program)
    }
}

/// Copies a mesh into the GPU's memory. Each triangle is three indices into `positions`.
fn send_mesh(
    gl: &glow::Context,
    positions: &[[f32; 3]],
    indices: &[u32],
) -> Result<glow::VertexArray> {
    let index_bytes = bytemuck::cast_slice(indices);
    let position_bytes = bytemuck::cast_slice(positions);
    // SAFETY: the context is current.
    unsafe {
        let vertex_array = gl.create_vertex_array()?;
        gl.bind_vertex_array(Some(vertex_array));
        gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(gl.create_buffer()?));
        gl.buffer_data_u8_slice(glow::ELEMENT_ARRAY_BUFFER, index_bytes, glow::STATIC_DRAW);

        gl.bind_buffer(glow::ARRAY_BUFFER, Some(gl.create_buffer()?));
        gl.buffer_data_u8_slice(glow::ARRAY_BUFFER, position_bytes, glow::STATIC_DRAW);
        let floats = 3; // x, y and z
        let (stride, offset) = (size_of::<[f32; 3]>() as i32, 0);
        gl.vertex_attrib_pointer_f32(POSITION, floats, glow::FLOAT, false, stride, offset);
        gl.enable_vertex_attrib_array(POSITION);
        Ok(vertex_array)
    }
}

fn main() -> std::process::ExitCode {
    plain::window::run::<RedTeapot>("Plain program 1")
}
