//! Lentera is a course in OpenGL lighting: the legacy pipeline, ported to 3.3 core.
//!
//! This library runs a lesson. It gives the lesson its command line, its window and panel, hot
//! reload, and the emulated state that its shaders read. A lesson is usually a folder of data,
//! which [`run_lesson`] runs. One that needs draw calls of its own is written like this:
//!
//! ```no_run
//! use lentera::{Lesson, Light, Object, Scene, Shape};
//!
//! fn main() -> std::process::ExitCode {
//!     let sun = Light::new().position([1.0, 1.0, 1.0, 0.0]);
//!     let scene = Scene::new().light(sun).object(Object::new(Shape::Teapot));
//!     // Draws with shaders/08-toon/bands.vert and bands.frag.
//!     Lesson::new("08-toon").step("bands", "Four shades only.", scene).run(|frame| {
//!         frame.clear();
//!         frame.draw_objects()
//!     })
//! }
//! ```

mod base;
#[cfg(not(target_family = "wasm"))]
mod book;
mod course;
mod glsl;
mod gpu;
mod host;
mod lab;
mod meaning;
mod render;
mod scene;

pub use base::allocator::ExitWhenOutOfMemory;
pub use base::error::{Error, Result};
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub use base::platform::set_built_in_shaders;
#[cfg(feature = "tool")]
#[doc(hidden)]
pub use host::cli::main as tool_main;
#[cfg(not(target_family = "wasm"))]
pub use host::desktop::{Lesson, run_lesson};
#[cfg(fuzzing)]
pub use host::fuzz;
pub use render::passes::{Frame, ShadowMap, UniformValue};
pub use scene::arrays as data;
pub use scene::frustum::Frustum;
pub use scene::{Light, Material, Object, Pattern, Scene, Shape};
