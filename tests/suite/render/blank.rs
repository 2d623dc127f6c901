//! "Why is my screen black?": a blank picture gets a warning that names its cause.

use crate::common::*;

const SMALL: [&str; 4] = ["--size", "96x60", "--screenshot", "out.png"];

/// The step, its stage, an edit, a part of the line that is blamed, and what the warning says.
type Case<'a> = (&'a str, &'a str, &'a str, &'a str, &'a str, &'a [&'a str]);

/// The line of `text` that has `part`, counted from 1.
fn line_of(text: &str, part: &str) -> usize {
    1 + text.lines().position(|line| line.contains(part)).unwrap()
}

#[test]
fn a_blank_picture_gets_a_warning_at_the_line_of_its_cause() {
    let (blinn, lamp) = ("04-directional-per-pixel/blinn", "05-positional/diffuse");
    let (mvp, gouraud) = ("01-minimal/mvp", "03-directional-per-vertex/gouraud");
    let place = "ff_ModelViewProjectionMatrix * ff_Vertex";
    #[rustfmt::skip]
    let cases: &[Case] = &[
        (blinn, "frag", "ff_FragColor = vec4(color", "vec3 side = normalize(vec3(0));\n    color *= abs(side);\n    ff_FragColor = vec4(color", "vec3 side", &["colour is NaN", "100 %", "`side`"]),
        (blinn, "frag", "ff_FragColor = vec4(color", "color.g *= sqrt(N.x);\n    ff_FragColor = vec4(color", "sqrt", &["colour is NaN"]),
        // `normalize` of zero is undefined: Mesa 22.3 gives NaN here, and Mesa 26.1 gives zero.
        (lamp, "vert", "ff_NormalMatrix * ff_Normal", "0.0 * ff_Normal", "0.0 *", &["all black", "`normal`"]),
        (lamp, "vert", "ff_NormalMatrix * ff_Normal", "sqrt(ff_Normal - 2.0)", "sqrt", &["all black", "NaN", "`normal`"]),
        (lamp, "frag", "normalize(normal)", "normal * 0.0", "* 0.0", &["all black", "zero", "`N`"]),
        (lamp, "frag", "void main()\n{", "uniform vec3 tint;\nvoid main()\n{ ff_FragColor = vec4(tint * normal.z, 1); return;", "tint *", &["all black", "`tint` is still zero"]),
        // The next line reads `ff_FrontMaterial.diffuse.a`, which is not the variable `diffuse`.
        ("06-spot-light/spot", "frag", "    ff_FragColor = vec4(color", "    diffuse *= 0.0 * NdotL;\n    color = vec3(0.0);\n    ff_FragColor = vec4(color", "color = vec3(0.0)", &["all black", "`color`"]),
        (gouraud, "vert", "    gl_Position", "    float gain = 1 / 2;\n    ff_FrontColor *= gain;\n    gl_Position", "float gain", &["all black", "`gain` = 0"]),
        (mvp, "frag", "vec4(1.0, 0.0, 0.0, 1.0)", "vec4(200.0, 100.0, 50.0, 1.0)", "200.0", &["all white", "not to 255"]),
        (mvp, "frag", "    ff_FragColor", "    if (gl_FragCoord.x > 0.0) discard;\n    ff_FragColor", "discard", &["empty", "discards"]),
        (mvp, "vert", place, "ff_ModelViewProjectionMatrix * (ff_Vertex + vec4(50, 0, 0, 0))", "50, 0", &["empty", "outside the view"]),
        (mvp, "vert", place, "ff_ModelViewProjectionMatrix * (ff_Vertex + vec4(0, 0, 50, 0))", "0, 50", &["empty", "behind the eye"]),
        (mvp, "vert", place, "vec4(0.5, 0.5, 0.0, 1.0)", "0.5, 0.5", &["empty", "same place"]),
        (mvp, "vert", "void main()\n{", "uniform mat4 wobble;\nvoid main()\n{ gl_Position = wobble * ftransform(); return;", "wobble *", &["empty", "`wobble` is still zero"]),
    ];
    for (step, stage, from, to, blamed, words) in cases {
        let (course, file) = (Folder::with_shaders(), format!("shaders/{step}.{stage}"));
        course.edit(&file, from, to);
        let line = line_of(&std::fs::read_to_string(course.join(&file)).unwrap(), blamed);
        let (lesson, step) = step.split_once('/').unwrap();
        let outcome = succeeds(
            tool().current_dir(&course).args(["lesson", lesson, "--step", step]).args(SMALL),
        );
        let (_, warning) =
            outcome.stderr.rsplit_once("warning: ").unwrap_or_else(|| panic!("{to}"));
        for word in words.iter().copied().chain([format!("{file}:{line}").as_str()]) {
            assert!(warning.contains(word), "{to}: no {word:?} in\n{warning}");
        }
    }
}

#[test]
fn a_position_that_is_never_written_and_an_empty_scene_are_named() {
    let folder = Folder::new();
    folder.write("a.vert", "#version 330 core\nvoid main() {}");
    folder
        .write("a.frag", "#version 330 core\nout vec4 color;\nvoid main() { color = vec4(0.5); }");
    folder.write("empty.toml", "version = 1");
    folder.write(
        "dark.toml",
        "version = 1\nlight_model.ambient = [0, 0, 0]\nobject = [{ model = 'cube' }]",
    );
    for (flags, words) in [
        ("a.vert a.frag", "empty: the vertex shader never writes `gl_Position`"),
        ("--scene empty.toml", "the scene has no object"),
        ("--scene empty.toml --reference", "the scene has no object"),
        ("--scene dark.toml", "all black: the scene has no light"),
    ] {
        succeeds(tool().current_dir(&folder).arg("view").args(flags.split(' ')).args(SMALL))
            .says(&[words]);
    }
}

#[test]
fn no_step_of_the_course_gets_a_warning() {
    let folder = Folder::with_shaders();
    for number in lesson_numbers() {
        for step in steps(number) {
            let flags = ["--step", &step, "--screenshot", "out.png"];
            assert_eq!(
                succeeds(lesson(number).current_dir(&folder).args(flags)).stderr,
                "",
                "{step}"
            );
        }
    }
}
