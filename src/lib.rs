//! Lentera.

mod error;
mod files;
mod glsl;
mod scene;
mod text;

pub use error::{Error, Result};
