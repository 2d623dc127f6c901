//! GLSL as text: includes, translation, probing and driver logs. No OpenGL.

mod combine;
mod course_includes;
pub(crate) mod driver_log;
pub(crate) mod driver_version;
#[cfg(any(target_family = "wasm", test))]
pub(crate) mod es;
pub(crate) mod front;
pub(crate) mod host_file;
pub(crate) mod include;
pub(crate) mod loops;
mod outline;
pub(crate) mod probe;
pub(crate) mod programs;
pub(crate) mod results;
pub(crate) mod shadertoy;
pub(crate) mod source;
mod stage;
mod stage_guess;
pub(crate) mod translate;

pub(crate) use stage::Stage;

/// The uniform for the framebuffer's height, which GLSL ES needs to count rows from the top.
pub(crate) const HEIGHT_UNIFORM: &str = "ff_es_height";
