//! Owned, self-deleting wrappers over glow.
//!
//! Every wrapper holds the [`Gl`] that made it, and reaches OpenGL through [`Gl::api`], which makes
//! that context current. "Our context" in a safety comment refers to this.
//!
//! `desktop` and `webgl` each give a context, and the few calls that the two do not share.
#![allow(unsafe_code)]

mod capture;
mod context;
#[cfg(not(target_family = "wasm"))]
mod desktop;
mod mesh;
mod program;
mod size;
mod target;
mod texture;
mod uniform;
mod uniform_block;
#[cfg(target_family = "wasm")]
mod webgl;

pub(crate) use capture::{FloatTarget, WordTarget};
pub(crate) use context::Profile;
#[cfg(not(target_family = "wasm"))]
pub(crate) use desktop::*;
pub(crate) use mesh::{Attribute, Feed, GpuMesh, Primitives};
pub(crate) use program::LinkedProgram;
pub(crate) use size::{Rect, Size};
pub(crate) use target::{DepthTarget, DrawArea, Target};
pub(crate) use texture::{SamplerKind, Texture};
pub(crate) use uniform::{Scalar, Uniform, UniformType};
#[cfg(target_family = "wasm")]
pub(crate) use webgl::*;
