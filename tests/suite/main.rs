//! The tests that use Lentera from outside, in one binary. `tests/README.md` says what is where.

mod common;
mod oracle;

mod architecture;
mod base;
mod book;
mod course;
mod glsl;
mod host;
#[cfg(target_os = "linux")]
mod lab;
mod lessons;
mod meaning;
mod render;
mod scene;
