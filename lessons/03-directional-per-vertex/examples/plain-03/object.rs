//! A mesh with a place in the world and a material.

use glam::{Mat3, Mat4};

use crate::camera::Camera;
use crate::data::MeshData;
use crate::light::Material;
use crate::mesh::Mesh;
use crate::program::{NORMAL, Program, UV};
use crate::window::Result;

pub struct Object {
    mesh: Mesh,
    /// Model space to world space.
    pub model: Mat4,
    pub material: Material,
}

impl Object {
    pub fn new(
        gl: &glow::Context,
        data: &MeshData,
        model: Mat4,
        material: Material,
    ) -> Result<Self> {
        let mesh = Mesh::new(gl, &data.positions, &data.triangles)?;
        mesh.add_attribute(gl, NORMAL, &data.normals)?;
        mesh.add_attribute(gl, UV, &data.uvs)?;
        Ok(Self { mesh, model, material })
    }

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
