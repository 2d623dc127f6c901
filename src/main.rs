//! The tool `lentera`.

use include_dir::{Dir, include_dir};

/// The chapters are built into this binary alone, so that the lessons need not carry them.
static DOCS: Dir = include_dir!("$CARGO_MANIFEST_DIR/docs");
static PLAIN_PROGRAMS: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/plain_programs.rs"));

#[global_allocator]
static ALLOCATOR: lentera::ExitWhenOutOfMemory = lentera::ExitWhenOutOfMemory;

fn main() -> std::process::ExitCode {
    lentera::tool_main(&DOCS, PLAIN_PROGRAMS)
}
