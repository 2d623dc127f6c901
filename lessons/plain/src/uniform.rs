//! OpenGL has one `glUniform` function for each type. This trait picks the right one.

use glam::{Mat3, Mat4, Vec3, Vec4};
use glow::{HasContext, UniformLocation};

/// A Rust value that can be given to a uniform of the matching GLSL type.
pub trait Uniform {
    fn send(self, gl: &glow::Context, location: &UniformLocation);
}

/// glam and OpenGL both store a matrix column by column, so `transpose` is `false`.
impl Uniform for Mat4 {
    fn send(self, gl: &glow::Context, location: &UniformLocation) {
        // SAFETY: the context is current.
        unsafe { gl.uniform_matrix_4_f32_slice(Some(location), false, &self.to_cols_array()) }
    }
}

impl Uniform for Mat3 {
    fn send(self, gl: &glow::Context, location: &UniformLocation) {
        // SAFETY: the context is current.
        unsafe { gl.uniform_matrix_3_f32_slice(Some(location), false, &self.to_cols_array()) }
    }
}

impl Uniform for Vec4 {
    fn send(self, gl: &glow::Context, location: &UniformLocation) {
        // SAFETY: the context is current.
        unsafe { gl.uniform_4_f32(Some(location), self.x, self.y, self.z, self.w) }
    }
}

impl Uniform for Vec3 {
    fn send(self, gl: &glow::Context, location: &UniformLocation) {
        // SAFETY: the context is current.
        unsafe { gl.uniform_3_f32(Some(location), self.x, self.y, self.z) }
    }
}

impl Uniform for f32 {
    fn send(self, gl: &glow::Context, location: &UniformLocation) {
        // SAFETY: the context is current.
        unsafe { gl.uniform_1_f32(Some(location), self) }
    }
}

/// For an `int`, a `bool` or a sampler.
impl Uniform for i32 {
    fn send(self, gl: &glow::Context, location: &UniformLocation) {
        // SAFETY: the context is current.
        unsafe { gl.uniform_1_i32(Some(location), self) }
    }
}
