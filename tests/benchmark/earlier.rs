//! Earlier versions, built from the repository's history, to measure against.

use std::path::{Path, PathBuf};
use std::process::Command;

use super::common::*;

pub const FIRST_RELEASE: &str = "0f3a3e5";
/// It does not look for mistakes in the lighting.
pub const BEFORE_FINDINGS: &str = "1524378";

/// Writes the files of `commit` into `folder`.
pub fn unpack(commit: &str, folder: &Path) {
    std::fs::create_dir_all(folder).unwrap();
    let archive = folder.join("release.tar");
    succeeds(Command::new("git").current_dir(root()).args(["archive", commit, "-o"]).arg(&archive));
    succeeds(Command::new("tar").current_dir(folder).args(["-xf", "release.tar"]));
}

/// The program that `commit` has for a lesson, in this benchmark's profile. It is built once, and kept.
pub fn lesson(commit: &str, number: usize) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("commit-{commit}"));
    let is_release = !cfg!(debug_assertions);
    let package = format!("lesson-{}", LESSONS[number - 1]);
    let program = folder.join(if is_release { "target/release" } else { "target/debug" });
    let program = program.join(&package);
    if !program.exists() {
        unpack(commit, &folder);
        let mut build = cargo();
        build.current_dir(&folder).env_remove("CARGO_TARGET_DIR");
        succeeds(build.args(["build", "-p", &package]).args(is_release.then_some("--release")));
    }
    program
}
