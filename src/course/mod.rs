//! What there is to draw: the lessons, the exercises and a user's own shaders.

pub(crate) mod exercise;
pub(crate) mod lessons;
#[cfg(any(feature = "tool", target_family = "wasm"))]
pub(crate) mod own_shaders;
pub(crate) mod session;
