//! What a desktop and a browser each do in their own way: the disk, threads and the clock.
//! The OpenGL context is the other such part, and is in `gpu`.

#[cfg(target_family = "wasm")]
mod browser;
#[cfg(not(target_family = "wasm"))]
mod desktop;

use std::path::Path;

#[cfg(target_family = "wasm")]
pub(crate) use browser::*;
#[cfg(not(target_family = "wasm"))]
pub use desktop::set_built_in_shaders;
#[cfg(not(target_family = "wasm"))]
pub(crate) use desktop::*;
/// On a desktop this is the standard library's, which panics in a browser.
pub(crate) use web_time::Instant;

pub(crate) const IS_BROWSER: bool = cfg!(target_family = "wasm");

/// What a path leads to, after any links.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Entry {
    File {
        size: u64,
    },
    Folder,
    /// A device or a pipe.
    #[cfg(not(target_family = "wasm"))]
    Other,
}

pub(crate) fn exists(path: &Path) -> bool {
    entry(path).is_ok()
}

pub(crate) fn is_file(path: &Path) -> bool {
    file_size(path).is_some()
}

pub(crate) fn is_folder(path: &Path) -> bool {
    matches!(entry(path), Ok(Entry::Folder))
}

pub(crate) fn file_size(path: &Path) -> Option<u64> {
    if let Ok(Entry::File { size }) = entry(path) { Some(size) } else { None }
}
