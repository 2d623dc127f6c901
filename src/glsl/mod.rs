//! GLSL as text: includes, translation, probing and driver logs. No OpenGL.

pub(crate) mod driver_log;
pub(crate) mod front;
pub(crate) mod include;
pub(crate) mod loops;
pub(crate) mod probe;
pub(crate) mod source;
mod stage;
mod stage_guess;
pub(crate) mod translate;

pub(crate) use stage::Stage;
