//! Runs a lesson, with the course's shaders built into its program.
//!
//! The library can build them in too, but then each edit of a shader compiles the whole library
//! again. This crate is small, so `cargo run` after an edit has little more to do than to link.

use std::process::ExitCode;

use include_dir::{Dir, include_dir};

static SHADERS: Dir = include_dir!("$SHADERS");

#[global_allocator]
static ALLOCATOR: lentera::ExitWhenOutOfMemory = lentera::ExitWhenOutOfMemory;

/// Runs the lesson that `shaders/NAME/lesson.toml` describes, as the command line asks.
pub fn run_lesson(name: &str) -> ExitCode {
    lentera::set_built_in_shaders(&SHADERS);
    lentera::run_lesson(name)
}
