//! The ways into the library: a desktop's window, a web page, and the commands of `lentera`.

#[cfg(target_family = "wasm")]
mod browser;
#[cfg(feature = "tool")]
pub(crate) mod cli;
#[cfg(not(target_family = "wasm"))]
pub(crate) mod desktop;
#[cfg(fuzzing)]
pub mod fuzz;
