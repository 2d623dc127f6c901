//! A mesh with a place in the world and a material.

use glam::{Mat3, Mat4};

use crate::{Camera, Material, Mesh, Program};

pub struct Object {
    pub mesh: Mesh,
    /// Model space to world space.
    pub model: Mat4,
    pub material: Material,
}

impl Object {
    /// `program` must be bound.
    pub fn draw(&self, gl: &glow::Context, program: &Program, camera: &Camera) {
        let model_view = camera.view * self.model;
        let normal_matrix = Mat3::from_mat4(model_view).inverse().transpose();
        program.set(gl, "ff_ModelViewMatrix", model_view);
        program.set(gl, "ff_ProjectionMatrix", camera.projection);
        program.set(gl, "ff_ModelViewProjectionMatrix", camera.projection * model_view);
        program.set(gl, "ff_NormalMatrix", normal_matrix);
        self.material.send(gl, program);
        self.mesh.draw(gl);
    }
}
