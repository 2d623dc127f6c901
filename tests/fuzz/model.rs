//! No file may make a model reader panic, hang or give a mesh that cannot be drawn.
#![no_main]

use std::sync::LazyLock;

static FOLDER: LazyLock<tempfile::TempDir> = LazyLock::new(|| tempfile::tempdir().unwrap());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lentera::fuzz::model(bytes, FOLDER.path()));
