//! The first release, built from the repository's history, to measure against.

use std::path::{Path, PathBuf};
use std::process::Command;

use super::common::*;

const COMMIT: &str = "0f3a3e5";

/// Writes the files of the first release into `folder`.
pub fn unpack(folder: &Path) {
    std::fs::create_dir_all(folder).unwrap();
    let archive = folder.join("release.tar");
    succeeds(Command::new("git").current_dir(root()).args(["archive", COMMIT, "-o"]).arg(&archive));
    succeeds(Command::new("tar").current_dir(folder).args(["-xf", "release.tar"]));
}

/// Its program for lesson 1, in this benchmark's profile. It is built once, and kept.
pub fn lesson_1() -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("first-release");
    let is_release = !cfg!(debug_assertions);
    let program = folder.join(if is_release { "target/release" } else { "target/debug" });
    let program = program.join("lesson-01-minimal");
    if !program.exists() {
        unpack(&folder);
        let mut build = cargo();
        build.current_dir(&folder).env_remove("CARGO_TARGET_DIR");
        succeeds(
            build
                .args(["build", "-p", "lesson-01-minimal"])
                .args(is_release.then_some("--release")),
        );
    }
    program
}
