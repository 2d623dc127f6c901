//! A program's active uniforms, set and read as flat lists of numbers.

use glow::HasContext;

use super::uniform_block::Member;
use super::{Gl, SamplerKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scalar {
    Float,
    Int,
    Uint,
    Bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum UniformType {
    /// A scalar is a vector of one.
    Vector(Scalar, usize),
    Matrix {
        columns: usize,
        rows: usize,
    },
    Sampler(SamplerKind),
}

impl UniformType {
    pub(super) fn of(code: u32) -> Option<Self> {
        use glow::*;
        const VECTORS: [(Scalar, [u32; 4]); 4] = [
            (Scalar::Float, [FLOAT, FLOAT_VEC2, FLOAT_VEC3, FLOAT_VEC4]),
            (Scalar::Int, [INT, INT_VEC2, INT_VEC3, INT_VEC4]),
            (Scalar::Uint, [UNSIGNED_INT, UNSIGNED_INT_VEC2, UNSIGNED_INT_VEC3, UNSIGNED_INT_VEC4]),
            (Scalar::Bool, [BOOL, BOOL_VEC2, BOOL_VEC3, BOOL_VEC4]),
        ];
        const MATRICES: [[u32; 3]; 3] = [
            [FLOAT_MAT2, FLOAT_MAT2x3, FLOAT_MAT2x4],
            [FLOAT_MAT3x2, FLOAT_MAT3, FLOAT_MAT3x4],
            [FLOAT_MAT4x2, FLOAT_MAT4x3, FLOAT_MAT4],
        ];
        let index_in = |codes: &[u32]| codes.iter().position(|&each| each == code);
        let vector = VECTORS
            .iter()
            .find_map(|(scalar, codes)| Some(Self::Vector(*scalar, index_in(codes)? + 1)));
        let matrix = || {
            (2..).zip(&MATRICES).find_map(|(columns, codes)| {
                Some(Self::Matrix { columns, rows: index_in(codes)? + 2 })
            })
        };
        vector.or_else(matrix).or_else(|| SamplerKind::of(code).map(Self::Sampler))
    }

    /// How many numbers make one value.
    pub fn components(self) -> usize {
        match self {
            Self::Vector(_, size) => size,
            Self::Matrix { columns, rows } => columns * rows,
            Self::Sampler(_) => 1,
        }
    }

    pub fn scalar(self) -> Scalar {
        match self {
            Self::Vector(scalar, _) => scalar,
            Self::Matrix { .. } => Scalar::Float,
            Self::Sampler(_) => Scalar::Int,
        }
    }
}

/// A uniform of a basic type, or an array of them. A struct is listed field by field.
#[derive(Clone)]
pub(crate) struct Uniform {
    /// Without a final `[0]`.
    pub name: String,
    pub ty: UniformType,
    /// 1 unless it is an array.
    pub elements: usize,
    pub is_array: bool,
    pub(super) location: Location,
}

#[derive(Clone)]
pub(super) enum Location {
    /// With the driver's name for the uniform, which in a browser may not be the user's.
    Plain(glow::UniformLocation, Box<str>),
    InBlock(Member),
}

impl Uniform {
    pub fn components(&self) -> usize {
        self.ty.components() * self.elements
    }

    /// Sets as many whole elements as `numbers` holds, on the program in use.
    pub(super) fn set(&self, gl: &Gl, numbers: &[f64]) {
        let whole =
            numbers.len().min(self.components()) / self.ty.components() * self.ty.components();
        let (gl, numbers) = (gl.api(), &numbers[..whole]);
        let at = match &self.location {
            Location::Plain(location, _) => Some(location),
            Location::InBlock(member) => return member.set(self.ty, numbers),
        };
        let floats = || numbers.iter().map(|&n| n as f32).collect::<Vec<_>>();
        let ints = || numbers.iter().map(|&n| n as i32).collect::<Vec<_>>();
        let uints = || numbers.iter().map(|&n| n as u32).collect::<Vec<_>>();
        // SAFETY: our context; glow takes each count from the slice that it is given.
        unsafe {
            match self.ty {
                UniformType::Vector(Scalar::Float | Scalar::Bool, size) => match size {
                    1 => gl.uniform_1_f32_slice(at, &floats()),
                    2 => gl.uniform_2_f32_slice(at, &floats()),
                    3 => gl.uniform_3_f32_slice(at, &floats()),
                    _ => gl.uniform_4_f32_slice(at, &floats()),
                },
                UniformType::Vector(Scalar::Int, size) => match size {
                    1 => gl.uniform_1_i32_slice(at, &ints()),
                    2 => gl.uniform_2_i32_slice(at, &ints()),
                    3 => gl.uniform_3_i32_slice(at, &ints()),
                    _ => gl.uniform_4_i32_slice(at, &ints()),
                },
                UniformType::Vector(Scalar::Uint, size) => match size {
                    1 => gl.uniform_1_u32_slice(at, &uints()),
                    2 => gl.uniform_2_u32_slice(at, &uints()),
                    3 => gl.uniform_3_u32_slice(at, &uints()),
                    _ => gl.uniform_4_u32_slice(at, &uints()),
                },
                UniformType::Matrix { columns, rows } => match (columns, rows) {
                    (2, 2) => gl.uniform_matrix_2_f32_slice(at, false, &floats()),
                    (2, 3) => gl.uniform_matrix_2x3_f32_slice(at, false, &floats()),
                    (2, _) => gl.uniform_matrix_2x4_f32_slice(at, false, &floats()),
                    (3, 2) => gl.uniform_matrix_3x2_f32_slice(at, false, &floats()),
                    (3, 3) => gl.uniform_matrix_3_f32_slice(at, false, &floats()),
                    (3, _) => gl.uniform_matrix_3x4_f32_slice(at, false, &floats()),
                    (_, 2) => gl.uniform_matrix_4x2_f32_slice(at, false, &floats()),
                    (_, 3) => gl.uniform_matrix_4x3_f32_slice(at, false, &floats()),
                    _ => gl.uniform_matrix_4_f32_slice(at, false, &floats()),
                },
                UniformType::Sampler(_) => gl.uniform_1_i32_slice(at, &ints()),
            }
        }
    }

    pub(super) fn get(&self, gl: &Gl, program: glow::Program) -> Vec<f64> {
        let (first, name) = match &self.location {
            Location::Plain(location, name) => (location, name),
            Location::InBlock(member) => return member.get(self.ty, self.components()),
        };
        let element = |index: usize| {
            let name = format!("{name}[{index}]");
            // SAFETY: our context and our linked program.
            let named = unsafe { gl.api().get_uniform_location(program, &name) };
            let value = gl.uniform_value(program, named.as_ref().unwrap_or(first));
            value.into_iter().take(self.ty.components())
        };
        (0..self.elements).flat_map(element).collect()
    }
}
