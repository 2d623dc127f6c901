//! What a shader computes, worked out from its text alone. No OpenGL.

pub(crate) mod flow;
pub(crate) mod guess;
