//! What a shader computes, worked out from its text alone. No OpenGL.
//!
//! [`flow`] makes one graph of both stages. [`types`] infers what each value in it means.
//! [`findings`] names the mistakes in the lighting, and [`guess`] chooses values for the inputs.

pub(crate) mod findings;
pub(crate) mod flow;
pub(crate) mod guess;
mod names;
#[cfg(test)]
mod testing;
pub(crate) mod types;
