//! The emulation: from a scene to the `ff_` uniforms, and the fixed pipeline's own stages.

pub(crate) mod pipeline;
mod state;

pub(crate) use crate::scene::ff_name::{Attribute, Name, Variable};
pub(crate) use state::State;

use crate::scene::role::Role;

impl Attribute {
    /// What feeds it. With [`Role::None`] it keeps OpenGL's initial value, (0, 0, 0, 1).
    pub fn role(self) -> Role {
        match self {
            Self::Vertex => Role::Position,
            Self::Normal => Role::Normal,
            Self::Color => Role::Color,
            Self::MultiTexCoord => Role::Uv,
            Self::SecondaryColor | Self::FogCoord => Role::None,
        }
    }
}
