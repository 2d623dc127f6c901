//! The emulation: from a scene to the `ff_` uniforms, and the fixed pipeline's own stages.

pub(crate) mod pipeline;
mod state;

pub(crate) use crate::scene::ff_name::{Attribute, Name, Variable};
pub(crate) use state::State;
