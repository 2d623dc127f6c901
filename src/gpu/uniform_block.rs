//! Uniform blocks: a buffer behind each, so that a member is set like any other uniform.

use std::cell::RefCell;
use std::rc::Rc;

use glow::HasContext;

use super::context::created;
use super::{Gl, Scalar, UniformType};
use crate::base::error::Result;

pub(super) struct Block {
    gl: Gl,
    buffer: glow::Buffer,
    /// The block's index in its program, and so its binding point.
    index: u32,
    /// What the buffer holds.
    bytes: RefCell<Vec<u8>>,
}

/// Where a member's numbers are in its block, in bytes.
#[derive(Clone)]
pub(super) struct Member {
    block: Rc<Block>,
    offset: usize,
    array_stride: usize,
    matrix_stride: usize,
    is_row_major: bool,
}

impl Block {
    /// Each block of a linked program, full of zeros.
    pub fn all_of(gl: &Gl, program: glow::Program) -> Result<Vec<Rc<Self>>> {
        let api = gl.api();
        // SAFETY: our context and our linked program; the indices come from the driver.
        let block = |index| unsafe {
            let size = glow::UNIFORM_BLOCK_DATA_SIZE;
            let size = api.get_active_uniform_block_parameter_i32(program, index, size);
            let (buffer, bytes) = (created(api.create_buffer())?, vec![0; size as usize]);
            api.uniform_block_binding(program, index, index);
            api.bind_buffer(glow::UNIFORM_BUFFER, Some(buffer));
            api.buffer_data_u8_slice(glow::UNIFORM_BUFFER, &bytes, glow::DYNAMIC_DRAW);
            Ok(Rc::new(Self { gl: gl.clone(), buffer, index, bytes: bytes.into() }))
        };
        // OpenGL 2.1 has no blocks, and would take the question for an error.
        let version = api.version();
        if !version.is_embedded && (version.major, version.minor) < (3, 1) {
            return Ok(Vec::new());
        }
        // SAFETY: our context and our linked program.
        let count = unsafe { api.get_program_parameter_i32(program, glow::ACTIVE_UNIFORM_BLOCKS) };
        (0..count as u32).map(block).collect()
    }

    pub fn bind(&self) {
        // SAFETY: our context and our buffer.
        unsafe {
            self.gl.api().bind_buffer_base(glow::UNIFORM_BUFFER, self.index, Some(self.buffer))
        }
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: our context and our buffer.
        unsafe { self.gl.api().delete_buffer(self.buffer) }
    }
}

impl Member {
    /// The active uniform with this index, if it is in one of the program's `blocks`.
    pub fn find(blocks: &[Rc<Block>], program: glow::Program, uniform: u32) -> Option<Self> {
        let gl = &blocks.first()?.gl;
        let ask = |name| gl.uniform_parameter(program, uniform, name);
        Some(Self {
            block: blocks.get(usize::try_from(ask(glow::UNIFORM_BLOCK_INDEX)).ok()?)?.clone(),
            offset: ask(glow::UNIFORM_OFFSET) as usize,
            array_stride: ask(glow::UNIFORM_ARRAY_STRIDE) as usize,
            matrix_stride: ask(glow::UNIFORM_MATRIX_STRIDE) as usize,
            is_row_major: ask(glow::UNIFORM_IS_ROW_MAJOR) != 0,
        })
    }

    /// Where the number with this index is. Matrices are counted by column.
    fn place(&self, ty: UniformType, index: usize) -> usize {
        let (element, component) = (index / ty.components(), index % ty.components());
        let (line, along) = match ty {
            UniformType::Matrix { rows, .. } if self.is_row_major => {
                (component % rows, component / rows)
            }
            UniformType::Matrix { rows, .. } => (component / rows, component % rows),
            _ => (0, component),
        };
        self.offset + element * self.array_stride + line * self.matrix_stride + 4 * along
    }

    pub fn set(&self, ty: UniformType, numbers: &[f64]) {
        let Some(last) = numbers.len().checked_sub(1) else { return };
        let mut bytes = self.block.bytes.borrow_mut();
        for (index, &number) in numbers.iter().enumerate() {
            let word = match ty.scalar() {
                Scalar::Float => (number as f32).to_ne_bytes(),
                Scalar::Int => (number as i32).to_ne_bytes(),
                Scalar::Uint => (number as u32).to_ne_bytes(),
                Scalar::Bool => u32::from(number != 0.0).to_ne_bytes(),
            };
            bytes[self.place(ty, index)..][..4].copy_from_slice(&word);
        }
        let (gl, changed) = (self.block.gl.api(), &bytes[self.offset..self.place(ty, last) + 4]);
        // SAFETY: our context and our buffer, which is as long as `bytes`.
        unsafe {
            gl.bind_buffer(glow::UNIFORM_BUFFER, Some(self.block.buffer));
            gl.buffer_sub_data_u8_slice(glow::UNIFORM_BUFFER, self.offset as i32, changed);
        }
    }

    pub fn get(&self, ty: UniformType, count: usize) -> Vec<f64> {
        let bytes = self.block.bytes.borrow();
        let number = |index| {
            let word = std::array::from_fn(|byte| bytes[self.place(ty, index) + byte]);
            match ty.scalar() {
                Scalar::Float => f32::from_ne_bytes(word).into(),
                Scalar::Int => i32::from_ne_bytes(word).into(),
                Scalar::Uint | Scalar::Bool => f64::from(u32::from_ne_bytes(word)),
            }
        };
        (0..count).map(number).collect()
    }
}
