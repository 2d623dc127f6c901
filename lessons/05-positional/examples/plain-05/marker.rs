//! A light cannot be seen, so a small white cube marks its place.

use glam::{Mat4, Vec3};

use crate::camera::Camera;
use crate::data::MeshData;
use crate::mesh::Mesh;
use crate::program::Program;
use crate::window::Result;

pub struct Marker {
    program: Program,
    cube: Mesh,
}

impl Marker {
    pub fn new(gl: &glow::Context, cube: &MeshData) -> Result<Self> {
        let program = Program::new(gl, "01-minimal/lamp")?;
        Ok(Self { program, cube: Mesh::new(gl, &cube.positions, &cube.triangles)? })
    }

    /// Binds its own program, so draw it after the lit objects.
    pub fn draw(&self, gl: &glow::Context, camera: &Camera, position: Vec3, size: f32) {
        let model = Mat4::from_translation(position) * Mat4::from_scale(Vec3::splat(size));
        let mvp = camera.projection * camera.view * model;
        self.program.bind(gl);
        self.program.set(gl, "ff_ModelViewProjectionMatrix", mvp);
        self.cube.draw(gl);
    }
}
