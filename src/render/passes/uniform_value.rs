//! A uniform's value together with its GLSL type.

use crate::gpu::{Scalar, UniformType};

/// A value for [`Frame::set_typed_uniform`](crate::Frame::set_typed_uniform). Each variant but
/// `Sampler` converts from the Rust type that it holds. A matrix is a list of columns.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant has the name of its GLSL type")]
pub enum UniformValue {
    Bool(bool),
    Int(i32),
    Float(f32),
    Vec2([f32; 2]),
    Vec3([f32; 3]),
    Vec4([f32; 4]),
    Mat3([[f32; 3]; 3]),
    Mat4([[f32; 4]; 4]),
    /// The texture unit of a sampler of any kind.
    Sampler(u32),
}

macro_rules! conversions {
    ($($variant:ident($type:ty)),*) => {$(
        impl From<$type> for UniformValue {
            fn from(value: $type) -> Self {
                Self::$variant(value)
            }
        }
    )*};
}
conversions!(Bool(bool), Int(i32), Float(f32), Vec2([f32; 2]), Vec3([f32; 3]), Vec4([f32; 4]));
conversions!(Mat3([[f32; 3]; 3]), Mat4([[f32; 4]; 4]));

impl UniformValue {
    pub(super) fn numbers(&self) -> Vec<f64> {
        let floats: &[f32] = match self {
            Self::Bool(value) => return vec![f64::from(*value)],
            Self::Int(value) => return vec![f64::from(*value)],
            Self::Sampler(unit) => return vec![f64::from(*unit)],
            Self::Float(value) => std::slice::from_ref(value),
            Self::Vec2(vector) => vector,
            Self::Vec3(vector) => vector,
            Self::Vec4(vector) => vector,
            Self::Mat3(columns) => columns.as_flattened(),
            Self::Mat4(columns) => columns.as_flattened(),
        };
        floats.iter().copied().map(f64::from).collect()
    }

    pub(super) fn type_name(&self) -> &'static str {
        match self {
            Self::Bool(_) => "bool",
            Self::Int(_) => "int",
            Self::Float(_) => "float",
            Self::Vec2(_) => "vec2",
            Self::Vec3(_) => "vec3",
            Self::Vec4(_) => "vec4",
            Self::Mat3(_) => "mat3",
            Self::Mat4(_) => "mat4",
            Self::Sampler(_) => "sampler",
        }
    }

    /// A `bool` also fits a number, as 0 or 1, since old shaders often keep a switch in an `int`.
    pub(super) fn fits(&self, declared: UniformType) -> bool {
        matches!(
            (self, declared),
            (Self::Sampler(_), UniformType::Sampler(_))
                | (Self::Bool(_), UniformType::Vector(_, 1))
                | (Self::Int(_), UniformType::Vector(Scalar::Int, 1))
                | (Self::Float(_), UniformType::Vector(Scalar::Float, 1))
                | (Self::Vec2(_), UniformType::Vector(Scalar::Float, 2))
                | (Self::Vec3(_), UniformType::Vector(Scalar::Float, 3))
                | (Self::Vec4(_), UniformType::Vector(Scalar::Float, 4))
                | (Self::Mat3(_), UniformType::Matrix { columns: 3, rows: 3 })
                | (Self::Mat4(_), UniformType::Matrix { columns: 4, rows: 4 })
        )
    }
}
