//! What users made with the first release still works. `tests/data/released` has frozen copies.

use std::path::PathBuf;
use std::process::Command;

use image::RgbImage;

use crate::common::*;

const SIZE: [&str; 2] = ["--size", "160x100"];

fn frozen(part: &str) -> PathBuf {
    root().join("tests/data/released").join(part)
}

fn init_folder() -> Folder {
    Folder::copy_of(&frozen("init"))
}

fn frozen_picture(name: &str) -> RgbImage {
    image::open(frozen(&format!("pictures/{name}.png"))).unwrap().into_rgb8()
}

/// Draws every step that was released, and holds it to the picture that was drawn then.
fn assert_released_pictures(program: impl Fn(usize) -> Command) {
    let (folder, pictures) = (init_folder(), files_under(&frozen("pictures")));
    assert_eq!(pictures.len(), 32);
    let bench = succeeds(lesson(1).args(SIZE).args(["--bench", "1"])).stdout;
    let is_same_driver = bench.contains("llvmpipe (LLVM 15.0.6,");
    for file in pictures {
        let name = file.file_stem().unwrap().to_str().unwrap();
        let (number, step) = name.split_once('-').unwrap();
        let mut command = program(number.parse().unwrap());
        let found = screenshot(command.current_dir(&folder).args(SIZE).args(["--step", step]));
        let drift = Drift::between(&found, &frozen_picture(name));
        println!("{name}: {drift:?}");
        assert!(drift.is_negligible(), "{name}: {drift:?}");
        // The driver that drew the frozen pictures gets no allowance.
        if is_same_driver {
            assert_same_picture(&found, &frozen_picture(name), name);
        }
    }
}

#[test]
fn the_rule_for_kept_pictures_accepts_what_another_mesa_drew() {
    for name in ["04-textured-diffuse", "07-pcf"] {
        let file = root().join(format!("tests/data/mesa-26.1/{name}.png"));
        let (found, kept) = (image::open(file).unwrap().into_rgb8(), frozen_picture(name));
        assert!(!agree(&found, &kept), "{name} would need no allowance");
        assert!(Drift::between(&found, &kept).is_negligible(), "{name}");
    }
}

#[test]
fn the_rule_for_kept_pictures_refuses_a_slightly_changed_shader() {
    const TEXEL: &str = "texture(colorMap, uv).rgb";
    for (step, from, to) in [
        ("textured-phong", TEXEL, "0.95 * texture(colorMap, uv).rgb"),
        ("textured-phong", TEXEL, "texture(colorMap, uv + 0.01).rgb"),
        ("textured-phong", TEXEL, "texture(colorMap, uv, 0.5).rgb"),
        ("textured-phong", "ff_FrontMaterial.shininess", "0.5 * ff_FrontMaterial.shininess"),
        ("blinn", "ff_FrontMaterial.shininess", "0.8 * ff_FrontMaterial.shininess"),
        ("blinn", "dot(N, L)", "0.97 * dot(N, L)"),
    ] {
        let folder = init_folder();
        folder.edit(format!("shaders/04-directional-per-pixel/{step}.frag"), from, to);
        let found = screenshot(lesson(4).current_dir(&folder).args(SIZE).args(["--step", step]));
        let drift = Drift::between(&found, &frozen_picture(&format!("04-{step}")));
        println!("{step} with {to}: {drift:?}");
        assert!(!drift.is_negligible(), "{step} with {to}: {drift:?}");
    }
}

#[test]
fn lessons_written_against_the_released_api_build_and_draw_the_same() {
    assert_released_pictures(|number| {
        let mut command = example("released-lessons");
        command.env("RELEASED_LESSON", LESSONS[number - 1]);
        command
    });
}

#[test]
fn a_released_init_folder_draws_the_same() {
    assert_released_pictures(lesson);
}

#[test]
fn a_released_init_folder_keeps_the_students_edits_and_gets_the_rest_built_in() {
    let folder = init_folder();
    folder.edit("shaders/01-minimal/mvp.frag", "1.0, 0.0, 0.0", "0.0, 1.0, 0.0");
    std::fs::remove_file(folder.join("shaders/01-minimal/lamp.frag")).unwrap();
    let before = files_under(&folder);
    let mut through_tool = tool();
    through_tool.args(["lesson", "1"]);
    for mut command in [lesson(1), through_tool] {
        assert_eq!(screenshot(command.current_dir(&folder).args(SIZE))[(80, 50)].0, [0, 255, 0]);
    }
    let run =
        |step| succeeds(lesson(1).current_dir(&folder).args(["--bench", "1", "--step", step]));
    assert_eq!(run("mvp").stderr, "");
    run("lamp").says(&["built-in shaders", "init ."]);
    assert_eq!(files_under(&folder), before);

    // A second `init` brings the lesson files, and the edit stays.
    succeeds(tool().current_dir(&folder).args(["init", "."]));
    assert_eq!(run("lamp").stderr, "");
    assert_eq!(screenshot(lesson(1).current_dir(&folder).args(SIZE))[(80, 50)].0, [0, 255, 0]);
}

#[test]
fn work_that_solved_a_released_exercise_still_does() {
    let folder = init_folder();
    folder.copy_in(&frozen("exercises"), "exercises");
    // What a student did to the lessons' shaders has no effect on the exercises.
    for file in ["04-directional-per-pixel/blinn.vert", "07-shadow-mapping/depth-pass.vert"] {
        folder.write(format!("shaders/{file}"), "ruined");
    }
    folder.edit("exercises/fog/fog.frag", "../include/fog", "../../shaders/include/fog");
    let said = succeeds(tool().current_dir(&folder).args(["exercise", "check", "--json"])).stdout;
    let results: serde_json::Value = serde_json::from_str(&said).unwrap();
    assert_eq!([&results["checked"], &results["solved"]], [20, 20]);
}

#[test]
fn a_typed_uniform_is_set_and_one_of_another_type_gets_a_warning() {
    let folder = Folder::new();
    folder.write("shaders/08-typed/typed.vert", "void main() { gl_Position = ftransform(); }");
    let fragment = "shaders/08-typed/typed.frag";
    folder.write(
        fragment,
        "uniform bool on; uniform int count; uniform float gain; uniform vec3 tint; uniform mat3 turn;
        void main() { gl_FragColor = vec4(on ? gain * float(count) : 1.0, tint.y, turn[0][1], 1.0); }",
    );
    let command = || {
        let mut command = example("typed-uniforms");
        command.current_dir(&folder).args(SIZE);
        command
    };
    assert_eq!(screenshot(&mut command())[(80, 50)].0, [51, 102, 153]);
    folder.edit(fragment, "vec3 tint", "vec2 tint");
    succeeds(command().args(["--bench", "1"])).says(&["warning", "`tint` a `vec3`"]);
    assert_eq!(screenshot(&mut command())[(80, 50)].0, [51, 0, 153]);
}
