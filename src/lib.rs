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
#![cfg_attr(
    not(feature = "tool"),
    allow(dead_code, unused_imports, reason = "only the tool uses it")
)]

mod allocator;
#[cfg(not(target_family = "wasm"))]
mod app;
#[cfg(not(target_family = "wasm"))]
mod book;
mod command;
mod course;
pub mod data;
mod device;
mod error;
mod exercise;
mod files;
mod fixed;
#[cfg(fuzzing)]
pub mod fuzz;
mod glsl;
mod gpu;
mod lab;
#[cfg(not(target_family = "wasm"))]
mod launch;
mod message;
mod output;
#[cfg(any(feature = "tool", target_family = "wasm"))]
mod own;
mod platform;
mod probe;
mod reference;
mod render;
mod scene;
mod session;
mod syntax_color;
mod text;
mod tolerance;
mod toml_file;
#[cfg(feature = "tool")]
mod tool;
#[cfg(target_family = "wasm")]
mod web;

pub use allocator::ExitWhenOutOfMemory;
#[cfg(not(target_family = "wasm"))]
pub use app::{Lesson, run_lesson};
pub use error::{Error, Result};
pub use render::{Frame, ShadowMap, UniformValue};
pub use scene::frustum::Frustum;
pub use scene::{Light, Material, Object, Pattern, Scene, Shape};
#[cfg(feature = "tool")]
#[doc(hidden)]
pub use tool::main as tool_main;
