//! Lesson 3 in plain OpenGL: the program fills in the light, the material and the normal matrix.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

use lentera::{Shape, data};
use plain::glam::{Mat3, Mat4, Vec3, Vec4, vec3, vec4};
use plain::glow::{self, HasContext};
use plain::program::NORMAL;
use plain::{BACKGROUND, Camera, Mesh, Program, Result, Scene, Target};

/// In world space. With w = 0, the view matrix turns this direction but does not move it.
const TOWARDS_SUN: Vec4 = vec4(-0.8, 0.45, 0.6, 0.0);

/// Fills `ff_LightSource[0]`. The program must be bound.
fn send_light(gl: &glow::Context, program: &Program, view: Mat4) {
    let location = |name| program.location(gl, name);
    let position = view * TOWARDS_SUN;
    let towards_eye = Vec3::Z;
    let half = (position.truncate().normalize() + towards_eye).normalize_or_zero().extend(1.0);
    // SAFETY: the context is current.
    unsafe {
        gl.uniform_4_f32(location("ff_LightModel.ambient").as_ref(), 0.2, 0.2, 0.2, 1.0);
        gl.uniform_4_f32(location("ff_LightSource[0].ambient").as_ref(), 0.1, 0.1, 0.1, 1.0);
        gl.uniform_4_f32(location("ff_LightSource[0].diffuse").as_ref(), 1.0, 1.0, 1.0, 1.0);
        gl.uniform_4_f32(location("ff_LightSource[0].specular").as_ref(), 1.0, 1.0, 1.0, 1.0);

        gl.uniform_4_f32_slice(location("ff_LightSource[0].position").as_ref(), position.as_ref());
        gl.uniform_4_f32_slice(location("ff_LightSource[0].halfVector").as_ref(), half.as_ref());
    }
}

/// Fills `ff_FrontMaterial` with a shiny blue. A colour is red, green, blue and alpha.
fn send_material(gl: &glow::Context, program: &Program) {
    let location = |name| program.location(gl, name);
    // SAFETY: the context is current.
    unsafe {
        gl.uniform_4_f32(location("ff_FrontMaterial.emission").as_ref(), 0.05, 0.04, 0.08, 1.0);
        gl.uniform_4_f32(location("ff_FrontMaterial.ambient").as_ref(), 0.12, 0.3, 0.7, 1.0);
        gl.uniform_4_f32(location("ff_FrontMaterial.diffuse").as_ref(), 0.12, 0.3, 0.7, 1.0);
        gl.uniform_4_f32(location("ff_FrontMaterial.specular").as_ref(), 0.9, 0.9, 0.9, 1.0);
        gl.uniform_1_f32(location("ff_FrontMaterial.shininess").as_ref(), 40.0);
    }
}

/// Sets the matrices of one object.
fn send_matrices(gl: &glow::Context, program: &Program, camera: &Camera, model: Mat4) {
    let model_view = camera.view * model;
    program.set(gl, "ff_ModelViewMatrix", model_view);
    program.set(gl, "ff_ModelViewProjectionMatrix", camera.projection * model_view);

    let normal_matrix = Mat3::from_mat4(model_view).inverse().transpose().to_cols_array();
    let location = program.location(gl, "ff_NormalMatrix");
    // SAFETY: the context is current.
    unsafe { gl.uniform_matrix_3_f32_slice(location.as_ref(), false, &normal_matrix) }
}

/// The teapot has few triangles, so that you can see that the light is computed at the vertices.
const DETAIL: u32 = 3;
// Where the camera stands, and the point that it looks at.
const EYE: Vec3 = vec3(0.1, 1.7, 4.0);
const LOOK_AT: Vec3 = vec3(0.1, 0.0, 0.0);

struct SunlitTeapot {
    program: Program,
    mesh: Mesh,
}

impl Scene for SunlitTeapot {
    fn new(gl: &glow::Context) -> Result<Self> {
        let teapot = data::mesh(Shape::Teapot, Some(DETAIL));
        let mesh = Mesh::new(gl, &teapot.positions, &teapot.triangles)?;
        mesh.add_attribute(gl, NORMAL, &teapot.normals)?;
        Ok(Self { program: Program::new(gl, "03-directional-per-vertex/specular")?, mesh })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(EYE, LOOK_AT, target.aspect());
        target.begin(gl, BACKGROUND);
        self.program.bind(gl);
        send_light(gl, &self.program, camera.view);
        send_material(gl, &self.program);
        send_matrices(gl, &self.program, &camera, Mat4::IDENTITY);
        self.mesh.draw(gl);
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    plain::window::run::<SunlitTeapot>("Plain program 3")
}
