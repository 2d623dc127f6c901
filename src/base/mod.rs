//! What every layer needs: messages, errors, text, files, output and the platform.

pub(crate) mod allocator;
pub(crate) mod command;
pub(crate) mod error;
pub(crate) mod files;
#[cfg(not(target_family = "wasm"))]
pub(crate) mod launch;
pub(crate) mod message;
pub(crate) mod names;
pub(crate) mod output;
pub(crate) mod platform;
pub(crate) mod syntax_color;
pub(crate) mod text;
pub(crate) mod tolerance;
pub(crate) mod toml_file;
