//! The command line that every lesson and `lentera view` share.

use std::collections::HashSet;
use std::process::Command;

use image::{Rgb, RgbImage};

use crate::common::*;

const SMALL: [&str; 2] = ["--size", "64x40"];

fn view() -> Command {
    let mut command = tool();
    command.arg("view");
    command
}

/// The colour that a legacy fragment shader gives a sphere.
fn color_of(shader: &str, folder: &Folder, flags: &[&str]) -> [u8; 3] {
    let mut command = view();
    command.current_dir(folder).arg(folder.write("a.frag", shader));
    screenshot(command.args(SMALL).args(["--model", "sphere"]).args(flags))[(32, 20)].0
}

#[test]
fn steps_are_listed_in_the_lesson_files_order_and_the_result_is_drawn_with_no_window() {
    for number in lesson_numbers() {
        let file = lesson_file(number);
        let names =
            file["step"].as_array().unwrap().iter().map(|step| step["name"].as_str().unwrap());
        assert_eq!(steps(number), names.collect::<Vec<_>>());
        let first = file["result"].as_str().unwrap();
        let folder = Folder::new();
        succeeds(lesson(number).current_dir(&folder).args(SMALL));
        assert_eq!(
            files_under(&folder),
            [folder.join(format!("lesson-{}-{first}.png", LESSONS[number - 1]))]
        );
    }
}

#[test]
fn help_and_version() {
    let shared = "scene model texture uniform size screenshot watch samples reference probe bench";
    let lessons = lesson_numbers().map(|number| (lesson(number), "step list-steps shaders"));
    for (mut command, own) in lessons.chain([(view(), "vert frag")]) {
        let help = succeeds(command.arg("--help")).stdout;
        for flag in shared.split(' ').chain(own.split(' ')) {
            assert!(help.contains(&format!("  --{flag} ")), "no --{flag} in\n{help}");
        }
    }
    let lessons =
        lesson_numbers().map(|number| (lesson(number), format!("lesson-{}", LESSONS[number - 1])));
    for (mut command, name) in lessons.chain([(tool(), "lentera".to_owned())]) {
        let version = succeeds(command.arg("--version")).stdout;
        assert_eq!(version, format!("{name} {}\n", env!("CARGO_PKG_VERSION")));
    }
}

#[test]
fn wrong_usage_exits_with_2() {
    let folder = Folder::new();
    for (flags, words) in [
        ("--stpe blinn", "--step"),
        ("--step phong", "textured-phong"),
        ("--size 960", "960x600"),
        ("--size 0x10", "1 to 8192"),
        ("--size 9000x10", "1 to 8192"),
        ("--samples many", "--samples"),
        ("--uniform gain", "NAME=VALUE"),
        ("--uniform =1", "NAME=VALUE"),
        ("--uniform gain=nan", "finite"),
        ("--bench 0", "--bench"),
        ("--watch", "--screenshot"),
        ("--probe 960,0", "outside the picture"),
    ] {
        let outcome = exits(2, lesson(4).current_dir(&folder).args(flags.split(' ')));
        assert_eq!(outcome.says(&[words]).stdout, "");
    }
    assert_eq!(files_under(&folder).len(), 0);
}

#[test]
fn bad_input_exits_with_1_and_writes_nothing() {
    let folder = Folder::with_shaders();
    folder.write("empty.obj", "# nothing\n");
    folder.write("text.png", "not a picture");
    folder.edit("shaders/04-directional-per-pixel/unnormalized.frag", "void main()", "void main(");
    let before = files_under(&folder);
    for (flags, words) in [
        ("--scene gone.toml", &["gone.toml", "no such file"][..]),
        ("--scene shaders", &["shaders", "a folder"]),
        ("--model teapod", &["teapod", "`teapot`"]),
        ("--model empty.obj", &["empty.obj"]),
        ("--texture text.png", &["text.png"]),
        ("--texture cheker", &["cheker", "`checker`"]),
        ("--shaders gone", &["gone", "lentera init"]),
        ("--step unnormalized", &["unnormalized.frag:"]),
    ] {
        let mut command = lesson(4);
        command.current_dir(&folder).args(flags.split(' ')).args(["--screenshot", "out.png"]);
        assert_eq!(exits(1, &mut command).says(words).stdout, "");
    }
    assert_eq!(files_under(&folder), before);
}

#[test]
fn a_built_in_name_of_the_wrong_kind_is_not_suggested_for_itself() {
    let folder = Folder::new();
    folder.write("model.toml", "version = 1\nobject = [{ model = 'checker' }]");
    folder.write("texture.toml", "version = 1\nobject = [{ model = 'cube', textures = ['cube'] }]");
    for flags in [
        "--scene teapot",
        "--texture teapot",
        "--model checker",
        "--scene model.toml",
        "--scene texture.toml",
    ] {
        let outcome = exits(1, view().current_dir(&folder).args(flags.split(' ')));
        assert!(!outcome.says(&["no such file"]).stderr.contains("did you mean"), "{outcome:?}");
    }
}

#[test]
fn a_screenshot_is_opaque_and_960_by_600_unless_told() {
    let folder = Folder::new();
    let out = folder.join("new folder/out.png");
    succeeds(lesson(2).arg("--screenshot").arg(&out));
    let picture = image::open(&out).unwrap();
    assert_eq!((picture.width(), picture.height(), picture.color().has_alpha()), (960, 600, false));
    succeeds(lesson(2).args(["--size", "1x333", "--screenshot"]).arg(&out));
    assert_eq!(image::image_dimensions(&out).unwrap(), (1, 333));
}

#[test]
fn a_screenshot_replaces_none_of_the_users_own_files() {
    let folder = Folder::new();
    folder.write("notes.txt", "mine");
    RgbImage::new(2, 2).save(folder.join("skin.png")).unwrap();
    for name in ["notes.txt", "skin.png"] {
        let before = std::fs::read(folder.join(name)).unwrap();
        let flags = ["--texture", "skin.png", "--screenshot", name];
        exits(1, view().current_dir(&folder).args(SMALL).args(flags))
            .says(&[name, "will not replace"]);
        assert_eq!(std::fs::read(folder.join(name)).unwrap(), before);
    }
    let flags = ["--screenshot", "notes.txt/out.png"];
    exits(1, view().current_dir(&folder).args(SMALL).args(flags))
        .says(&["out.png", "cannot write"]);
}

#[test]
fn with_no_display_the_picture_goes_to_a_new_file() {
    let folder = Folder::new();
    let taken = folder.write("lesson-01-minimal-mvp.png", "mine");
    let outcome = succeeds(lesson(1).current_dir(&folder).args(SMALL));
    let named = outcome.says(&["no display"]).stdout.trim().strip_prefix("wrote ").unwrap();
    let picture = image::open(folder.join(named)).unwrap().into_rgb8();
    assert!(picture.pixels().any(|pixel| pixel.0 == [255, 0, 0]));
    assert_eq!(std::fs::read(taken).unwrap(), b"mine");
}

#[test]
fn an_old_driver_gets_the_cause_and_the_remedy() {
    let folder = Folder::new();
    for flags in [&[][..], &["--screenshot", "out.png"]] {
        let mut command = lesson(1);
        command.current_dir(&folder).args(flags).env("MESA_GL_VERSION_OVERRIDE", "2.1");
        exits(1, &mut command).says(&["needs OpenGL 3.3", "only 2.1", "LIBGL_ALWAYS_SOFTWARE=1"]);
    }
}

#[test]
fn shaders_come_from_the_flag_or_the_current_folder_or_the_binary() {
    let (course, elsewhere) = (Folder::with_shaders(), Folder::new());
    course.edit("shaders/01-minimal/mvp.frag", "1.0, 0.0, 0.0", "0.0, 1.0, 0.0");
    let color = |command: &mut Command| {
        screenshot(command.args(SMALL).args(["--model", "sphere"]))[(32, 20)].0
    };
    assert_eq!(color(lesson(1).arg("--shaders").arg(course.join("shaders"))), [0, 255, 0]);
    assert_eq!(color(lesson(1).current_dir(course.join("shaders/include"))), [0, 255, 0]);
    assert_eq!(color(lesson(1).current_dir(&elsewhere)), [255, 0, 0]);

    // Lesson 7 needs includes, the lamp and the depth pass as well.
    let built_in = screenshot(lesson(7).current_dir(&elsewhere).args(SMALL));
    assert_same_picture(&built_in, &screenshot(lesson(7).args(SMALL)), "built-in shaders");
    succeeds(lesson(1).current_dir(&elsewhere).args(SMALL))
        .says(&["built-in shaders", "lentera init"]);
}

#[test]
fn uniforms_of_each_type_are_set_and_beat_the_scenes() {
    let folder = Folder::new();
    let shader = "#version 120
        uniform float gain; uniform int count; uniform bool on; uniform vec2 pairs[2]; uniform mat2 turn;
        void main() { gl_FragColor = vec4(gain * float(count), on ? pairs[1].x : 0.0, turn[0][1], 1); }";
    folder.write("scene.toml", "version = 1\nuniforms = { gain = 9, count = -2 }");
    let flags = "--scene scene.toml --uniform gain=-0.1 --uniform on=true --uniform pairs=0,0,0.4,0 --uniform turn=0,0.6,1,0";
    assert_eq!(color_of(shader, &folder, &flags.split(' ').collect::<Vec<_>>()), [51, 102, 153]);

    let run = |code, uniform| {
        exits(
            code,
            view().current_dir(&folder).args(SMALL).args([
                "a.frag",
                "--bench",
                "1",
                "--uniform",
                uniform,
            ]),
        )
    };
    run(1, "gain=1,2").says(&["`gain` takes 1"]);
    run(0, "gian=1").says(&["warning", "`gain`"]);
}

#[test]
fn each_texture_goes_to_the_next_unit() {
    let folder = Folder::new();
    RgbImage::from_pixel(1, 1, Rgb([10, 20, 30])).save(folder.join("a.png")).unwrap();
    RgbImage::from_pixel(1, 1, Rgb([110, 120, 130])).save(folder.join("b.bmp")).unwrap();
    let shader = "uniform sampler2D one, two;
        void main() { gl_FragColor = vec4(texture2D(one, vec2(0)).r, texture2D(two, vec2(0)).gba); }";
    assert_eq!(
        color_of(shader, &folder, &["--texture", "a.png", "--texture", "b.bmp"]),
        [10, 120, 130]
    );
}

#[test]
fn a_model_keeps_its_own_texture_unless_given_another() {
    let folder = Folder::new();
    RgbImage::from_pixel(1, 1, Rgb([0, 255, 0])).save(folder.join("own.png")).unwrap();
    RgbImage::from_pixel(1, 1, Rgb([0, 0, 255])).save(folder.join("given.png")).unwrap();
    folder.write("a.mtl", "newmtl skin\nmap_Kd own.png");
    folder.write(
        "a.obj",
        "mtllib a.mtl\nusemtl skin\nv -1 -1 0\nv 1 -1 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1",
    );
    let lit_channels = |more: &[&str]| {
        let flags = ["--step", "textured-ambient", "--model", "a.obj"];
        let picture = screenshot(lesson(4).current_dir(&folder).args(SMALL).args(flags).args(more));
        picture[(32, 20)].0.map(|channel| channel > 0)
    };
    assert_eq!(lit_channels(&[]), [false, true, false]);
    assert_eq!(lit_channels(&["--texture", "given.png"]), [false, false, true]);
}

#[test]
fn samples_smooth_the_edges_and_a_screenshot_has_one() {
    let colors = |flags: &[&str]| {
        let picture = screenshot(lesson(1).args(SMALL).args(flags));
        picture.pixels().map(|pixel| pixel.0).collect::<HashSet<_>>().len()
    };
    assert_eq!([colors(&[]), colors(&["--samples", "1"])], [2, 2]);
    // Of four samples, none to all may be covered.
    assert!(colors(&["--samples", "4"]) >= 5);
    succeeds(lesson(1).args(SMALL).args(["--samples", "999", "--bench", "1"])).says(&["at most"]);
}

#[test]
fn bench_prints_the_median_frame_time_as_json() {
    for mut command in [lesson(7), view()] {
        let report = succeeds(command.args(SMALL).args(["--bench", "3"])).stdout;
        let report: serde_json::Value = serde_json::from_str(&report).unwrap();
        assert!(report["frame_ms"].as_f64().unwrap() > 0.0 && report["frames"] == 3, "{report}");
    }
}
