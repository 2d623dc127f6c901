//! Copies vertices and triangles into the GPU's memory, and draws them.

use glow::HasContext;

use crate::Result;
use crate::program::POSITION;

/// A copy of a `Mesh` draws from the same buffers.
#[derive(Clone, Copy)]
pub struct Mesh {
    pub vertex_array: glow::VertexArray,
    vertex_count: usize,
    index_count: i32,
}

impl Mesh {
    /// Each triangle is three indices into `positions`.
    pub fn new(gl: &glow::Context, positions: &[[f32; 3]], triangles: &[[u32; 3]]) -> Result<Self> {
        let indices = triangles.as_flattened();
        if let Some(index) = indices.iter().find(|&&index| index as usize >= positions.len()) {
            return Err(format!("a triangle uses vertex {index}, which does not exist").into());
        }
        let bytes = bytemuck::cast_slice(indices);
        // SAFETY: the context is current.
        let vertex_array = unsafe {
            let vertex_array = gl.create_vertex_array()?;
            gl.bind_vertex_array(Some(vertex_array));
            gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(gl.create_buffer()?));
            gl.buffer_data_u8_slice(glow::ELEMENT_ARRAY_BUFFER, bytes, glow::STATIC_DRAW);
            vertex_array
        };
        let (vertex_count, index_count) = (positions.len(), indices.len() as i32);
        let mesh = Self { vertex_array, vertex_count, index_count };
        mesh.add_attribute(gl, POSITION, positions)?;
        Ok(mesh)
    }

    /// Gives each vertex `N` numbers, which the vertex shader reads at `location`.
    pub fn add_attribute<const N: usize>(
        &self,
        gl: &glow::Context,
        location: u32,
        values: &[[f32; N]],
    ) -> Result {
        if values.len() != self.vertex_count {
            return Err(format!("attribute {location} needs one value for each vertex").into());
        }
        let bytes = bytemuck::cast_slice(values.as_flattened());
        let (stride, offset) = (size_of::<[f32; N]>() as i32, 0);
        // SAFETY: the context is current.
        unsafe {
            gl.bind_vertex_array(Some(self.vertex_array));
            gl.bind_buffer(glow::ARRAY_BUFFER, Some(gl.create_buffer()?));
            gl.buffer_data_u8_slice(glow::ARRAY_BUFFER, bytes, glow::STATIC_DRAW);
            gl.vertex_attrib_pointer_f32(location, N as i32, glow::FLOAT, false, stride, offset);
            gl.enable_vertex_attrib_array(location);
        }
        Ok(())
    }

    /// Draws with the program that is bound.
    pub fn draw(&self, gl: &glow::Context) {
        // SAFETY: the context is current, and every index has a value in every attribute.
        unsafe {
            gl.bind_vertex_array(Some(self.vertex_array));
            gl.draw_elements(glow::TRIANGLES, self.index_count, glow::UNSIGNED_INT, 0);
        }
    }
}
