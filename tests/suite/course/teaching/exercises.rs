//! A lecturer's own exercise: verifying it, handing it out, and what an answer may read.

use image::{Rgb, RgbImage};

use super::*;

fn in_exercise(file: &str) -> String {
    format!("{EXERCISE}/{file}")
}

#[test]
fn the_courses_own_exercises_are_sound() {
    let outcome = succeeds(&mut run(root(), "exercise verify"));
    assert_eq!(outcome.stdout.matches(": sound").count(), outcome.stdout.lines().count());
    assert!(outcome.stdout.lines().count() >= 20 && outcome.stderr.is_empty(), "{outcome:?}");
}

#[test]
fn each_kind_of_unsound_exercise_is_named_and_not_handed_out() {
    let only_in_ring = "ff_FrontMaterial.diffuse.r > 0.8 ? NdotL : ceil(4.0 * NdotL) / 4.0;";
    for (file, from, to, words) in [
        ("start.frag", GAP, SECRET, &["already pass"][..]),
        ("start.frag", GAP, only_in_ring, &["first scene", "scene 2"]),
        ("start.frag", GAP, "oops;", &["start.frag:14", "do not draw"]),
        (
            "start.frag",
            "in vec3",
            "#include \"solution.frag\"\nin vec3",
            &["includes the solution"],
        ),
        ("solution.frag", SECRET, "oops;", &["solution.frag:14", "oops", "solution does not pass"]),
        ("ring.toml", "rotate", "translate = [99, 0, 0]\nrotate", &["ring.toml", "draws nothing"]),
    ] {
        let course = course();
        course.edit(in_exercise(file), from, to);
        exits(1, &mut run(&course, "exercise verify bands")).says(words);
        exits(1, &mut run(&course, "exercise handout bands --out out")).says(words);
        assert!(!course.join("out").exists());
    }
}

#[test]
fn a_bad_exercise_file_names_its_line_and_stops_no_other_exercise() {
    let course = course();
    let (file, good) =
        (in_exercise("exercise.toml"), read(course.join(in_exercise("exercise.toml"))));
    for (from, to, words) in [
        ("hints", "hint", &["exercise.toml:4", "`hints`"][..]),
        ("ring.toml", "gone.toml", &["exercise.toml:3", "gone.toml"]),
        ("bands.vert", "gone.vert", &["exercise.toml:2", "gone.vert"]),
        ("unchanged", "# unchanged", &["exercise.toml:1", "start.vert"]),
        ("unchanged", "kind = 'hard'\nunchanged", &["exercise.toml:2", "`mistake`"]),
    ] {
        course.write(&file, good.replace(from, to));
        exits(1, &mut run(&course, "exercise start bands")).says(words);
        assert!(succeeds(&mut run(&course, "exercise list")).says(words).stdout.contains("fog"));
    }
    course.write(&file, good);
    course.copy_in(&course.join("shaders/08-toon"), "shaders/09-copy");
    let listed = succeeds(&mut run(&course, "exercise list"));
    assert_eq!(
        listed.says(&["09-copy", "already called `bands`"]).stdout.matches("\nbands ").count(),
        1
    );
}

#[test]
fn a_handout_has_no_solution_and_is_enough_to_open_and_check() {
    let course = course();
    let student = handout(&course);
    for file in files_under(&student) {
        let text = String::from_utf8_lossy(&std::fs::read(&file).unwrap()).into_owned();
        assert!(
            !text.contains("ceil(4.0") && !file.to_str().unwrap().contains("solution"),
            "{file:?}"
        );
    }
    assert!(read(student.join("exercises/bands/task.md")).contains("Round N·L up"));
    exits(1, &mut run(&student, "exercise solution bands")).says(&["without its solution"]);
    assert!(succeeds(&mut run(&student, "exercise hint")).stdout.contains("ceil()"));

    for flags in ["--size 480x300 --check-scene 2", "--size 630x600 --samples 4"] {
        let target =
            |folder| screenshot(&mut run(folder, &format!("exercise open bands --target {flags}")));
        assert_same_picture(&target(&student), &target(&course), flags);
    }
    exits(1, &mut run(&student, "exercise open --target --model cube --screenshot out.png"))
        .says(&["stored picture"]);

    let start = read(student.join(ANSWER));
    std::fs::remove_file(student.join(ANSWER)).unwrap();
    succeeds(&mut run(&student, "exercise start"));
    assert_eq!(read(student.join(ANSWER)), start);

    // A second handout changes nothing that differs.
    student.edit(ANSWER, GAP, SECRET);
    exits(1, run(&course, "exercise handout bands --out").arg(&*student)).says(&["bands.frag"]);
    let checked = succeeds(&mut run(&student.join("exercises/bands"), "exercise check --json"));
    assert!(checked.stdout.contains("\"provisional\": true"), "{checked:?}");
}

/// Mesa's softpipe shares no rasterizer or shader compiler with its llvmpipe.
#[cfg(target_os = "linux")]
#[test]
fn a_handout_is_checked_rightly_on_another_driver() {
    let student = handout(&course());
    let check =
        |code| exits(code, run(&student, "exercise check").env("GALLIUM_DRIVER", "softpipe"));
    check(1);
    student.edit(ANSWER, GAP, SECRET);
    check(0);
}

#[test]
fn the_lecturers_models_textures_and_includes_go_with_the_exercise() {
    let course = course();
    course.write(
        "art/mesh/a.obj",
        "mtllib a.mtl\nusemtl m\nv -1 -1 0\nv 1 -1 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1",
    );
    course.write("art/mesh/a.mtl", "newmtl m\nmap_Kd ../skin.png");
    RgbImage::from_pixel(1, 1, Rgb([0, 200, 0])).save(course.join("art/skin.png")).unwrap();
    course.edit(in_exercise("ring.toml"), "\"torus\"", "\"../../../../art/mesh/a.obj\"");
    course.edit(
        in_exercise("exercise.toml"),
        "\"../../teapot.toml\", \"ring.toml\"",
        "'ring.toml', '../../teapot.toml'",
    );
    course.write("shaders/include/mine.glsl", "uniform sampler2D skin;");
    for file in ["start.frag", "solution.frag"].map(in_exercise) {
        course.edit(&file, "in vec3", "#include \"../../../include/mine.glsl\"\nin vec3");
        course.edit(&file, "ff_FrontMaterial.diffuse.rgb", "texture(skin, vec2(0)).rgb");
    }
    let (handed_out, started) = (handout(&course), Folder::new());
    succeeds(run(&started, "exercise start bands --shaders").arg(course.join("shaders")));
    for student in [&handed_out, &started] {
        student.edit(ANSWER, GAP, SECRET);
    }
    succeeds(run(&started, "exercise check --shaders").arg(course.join("shaders")));
    drop(course);
    succeeds(&mut run(&handed_out, "exercise check"));
    let [red, green, _] = screenshot(&mut run(&handed_out, "exercise open"))[(480, 300)].0;
    assert!(red == 0 && green > 30);
    screenshot(&mut run(&handed_out, "exercise open --target"));
}

#[test]
fn an_answer_cannot_read_a_file_outside_itself() {
    let course = course();
    succeeds(&mut run(&course, "exercise start bands"));
    let solution = read(course.join(in_exercise("solution.frag")));
    let neighbour = course.write("neighbour/exercises/bands/bands.frag", &solution);
    for outside in [
        format!("../../{EXERCISE}/solution.frag"),
        "../../neighbour/exercises/bands/bands.frag".to_owned(),
        "../include/../../shaders/08-toon/bands.frag".to_owned(),
        neighbour.display().to_string(),
    ] {
        course.write(ANSWER, format!("#include \"{outside}\"\n"));
        for words in ["exercise check bands", "exercise open bands --probe 480,300"] {
            let outcome = exits(1, &mut run(&course, words));
            assert!(!outcome.says(&["bands.frag:1", "outside"]).stdout.contains("level"));
        }
    }
    #[cfg(unix)]
    {
        std::fs::remove_file(course.join(ANSWER)).unwrap();
        std::os::unix::fs::symlink(&neighbour, course.join(ANSWER)).unwrap();
        exits(1, &mut run(&course, "exercise check bands")).says(&["outside"]);
        std::fs::remove_file(course.join(ANSWER)).unwrap();
    }
    course.write("exercises/shared/mine.glsl", solution);
    course.write(ANSWER, "#include \"../shared/mine.glsl\"\n");
    succeeds(&mut run(&course, "exercise check bands"));
    succeeds(&mut run(&course.join("exercises/bands"), "exercise check"));
}

#[test]
fn the_probe_shows_only_the_colour_of_a_target() {
    let folder = Folder::new();
    let said = succeeds(&mut run(&folder, "exercise open toon --target --probe 480,300")).stdout;
    let probe: serde_json::Value = serde_json::from_str(&said).unwrap();
    assert!(probe["color"].is_array() && !said.contains("\"name\""), "{said}");
    exits(1, &mut run(&folder, "exercise open toon --target --paint level --screenshot a.png"))
        .says(&["hidden"]);
}
