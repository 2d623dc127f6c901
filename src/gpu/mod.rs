//! Owned, self-deleting wrappers over glow and glutin.
//!
//! Every wrapper holds the [`Gl`] that made it, and reaches OpenGL through [`Gl::api`], which makes
//! that context current. "Our context" in a safety comment refers to this.
#![allow(unsafe_code)]

mod capture;
mod context;
mod display;
mod mesh;
mod program;
mod query;
#[cfg(target_os = "linux")]
mod server;
mod size;
mod target;
mod texture;
mod uniform;
mod uniform_block;

pub(crate) use capture::{FloatTarget, WordTarget};
pub(crate) use context::{Gl, Profile};
pub(crate) use display::{Display, NoWindow, event_loop};
pub(crate) use mesh::{Attribute, Feed, GpuMesh, Primitives};
pub(crate) use program::Program;
pub(crate) use size::{Rect, Size};
pub(crate) use target::{DepthTarget, Target};
pub(crate) use texture::{SamplerKind, Texture};
pub(crate) use uniform::{Scalar, Uniform, UniformType};
