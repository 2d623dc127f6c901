//! The built-in copy of `shaders/` follows the files, and a lesson's build after an edit is short.

use std::path::Path;
use std::process::Command;

use crate::common::*;

/// A lesson's program as the course has it now, and one as a user of an earlier release wrote it.
/// Each is named after the crate that it calls.
const CURRENT: &str = "calls-lentera-runner";
const RELEASED: &str = "calls-lentera";

/// A copy of the library and the runner, with the two programs.
fn workspace() -> Folder {
    let copy = Folder::with_shaders();
    for folder in [".cargo", "docs", "src", "lessons/runner"] {
        copy.copy_in(&root().join(folder), folder);
    }
    for file in ["Cargo.toml", "Cargo.lock"] {
        copy.write(file, std::fs::read(root().join(file)).unwrap());
    }
    copy.edit("Cargo.toml", r#", "archive/launcher""#, "");
    // The copy is built in our own target folder, so that the dependencies need no second build.
    // With another version, it replaces none of our files there.
    let version = format!("\nversion = \"{}", env!("CARGO_PKG_VERSION"));
    copy.edit("Cargo.toml", &version, &format!("{version}+copy"));

    for program in [CURRENT, RELEASED] {
        let library = program.strip_prefix("calls-").unwrap();
        let manifest = format!(
            "[package]\nname = '{program}'\nedition = '2024'\n[dependencies]\n{library}.workspace = true"
        );
        let call = format!("{}::run_lesson(\"01-minimal\")", library.replace('-', "_"));
        let main = format!("fn main() -> std::process::ExitCode {{ {call} }}");
        copy.write(format!("lessons/{program}/Cargo.toml"), manifest);
        copy.write(format!("lessons/{program}/src/main.rs"), main);
    }
    copy
}

/// Builds the programs together, and tells whether Cargo compiled the library.
fn compiles_the_library(workspace: &Folder, programs: &[&str]) -> bool {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    let mut build = cargo();
    build
        .current_dir(workspace)
        .args(["build", "--offline", "--color=never", "--target-dir"])
        .arg(target);
    for program in programs {
        build.args(["--package", program]);
    }
    succeeds(&mut build).stderr.contains("Compiling lentera v")
}

/// The colour of lesson 1's teapot, in a folder that has no shaders.
fn color_drawn_by(program: &str) -> [u8; 3] {
    let elsewhere = Folder::new();
    let mut command =
        Command::new(Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("debug").join(program));
    on_mesa(&mut command).current_dir(&elsewhere).args(["--step", "mvp", "--size", "9x9"]);
    screenshot(&mut command)[(4, 4)].0
}

fn paint_with(workspace: &Folder, include: &str) {
    let shader = format!(
        "#version 330 core\n#include \"../include/{include}\"\n\
         out vec4 color;\nvoid main() {{ color = vec4(PAINT, 1.0); }}\n"
    );
    workspace.write("shaders/01-minimal/mvp.frag", shader);
}

#[test]
fn the_built_in_copy_is_current_and_a_lesson_does_not_compile_the_library_for_it() {
    // The other tests wait for this build, so it must not wait behind the long ones below.
    tool();
    let workspace = workspace();
    assert!(compiles_the_library(&workspace, &[CURRENT]));
    assert_eq!(color_drawn_by(CURRENT), [255, 0, 0]);

    // An edited shader, and an edited include.
    paint_with(&workspace, "fog.glsl");
    let fog = std::fs::read_to_string(workspace.join("shaders/include/fog.glsl")).unwrap();
    workspace.write("shaders/include/fog.glsl", fog + "#define PAINT 0.0, 1.0, 0.0\n");
    assert!(!compiles_the_library(&workspace, &[CURRENT]));
    assert_eq!(color_drawn_by(CURRENT), [0, 255, 0]);

    // A new file, when nothing else has changed since the last build.
    paint_with(&workspace, "new.glsl");
    assert!(!compiles_the_library(&workspace, &[CURRENT]));
    workspace.write("shaders/include/new.glsl", "#define PAINT 0.0, 0.0, 1.0\n");
    assert!(!compiles_the_library(&workspace, &[CURRENT]));
    assert_eq!(color_drawn_by(CURRENT), [0, 0, 255]);

    // In one build, both programs get one library, with the features of both.
    compiles_the_library(&workspace, &[CURRENT, RELEASED]);
    workspace.edit("shaders/include/new.glsl", "0.0, 0.0", "1.0, 0.0");
    compiles_the_library(&workspace, &[CURRENT, RELEASED]);
    assert_eq!([CURRENT, RELEASED].map(color_drawn_by), [[255, 0, 255]; 2]);
}
