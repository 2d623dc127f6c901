//! The emulation: from a scene to the `ff_` uniforms, and the fixed pipeline's own stages.

pub(crate) mod pipeline;
mod state;

pub(crate) use state::{Name, State};

use crate::glsl::role::Role;

/// What feeds an emulated attribute. The rest keep OpenGL's initial value, (0, 0, 0, 1).
pub(crate) fn attribute_role(name: &str) -> Option<Role> {
    match name.strip_prefix("ff_")? {
        "Vertex" => Some(Role::Position),
        "Normal" => Some(Role::Normal),
        "Color" => Some(Role::Color),
        "SecondaryColor" | "FogCoord" => Some(Role::None),
        other => other.starts_with("MultiTexCoord").then_some(Role::Uv),
    }
}
