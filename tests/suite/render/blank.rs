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

/// What `view` says of a fragment shader that has `code` after its declarations.
fn warnings_of(code: &str) -> String {
    let folder = Folder::new();
    folder.write(
        "a.vert",
        "#version 330 core\nin vec3 position; uniform mat4 mvp; out vec3 P, unwritten;\n\
         void main() { P = position; gl_Position = mvp * vec4(position, 1.0); }",
    );
    folder.write(
        "a.frag",
        format!("#version 330 core\nin vec3 P, unwritten; out vec4 color;\n{code}"),
    );
    succeeds(tool().current_dir(&folder).args(["view", "a.vert", "a.frag"]).args(SMALL)).stderr
}

#[test]
fn a_value_is_followed_through_calls_branches_and_long_statements() {
    let long = format!("color = vec4(abs(P){} * k, 1.0);", "\n* 1.0".repeat(20));
    for rest in [
        "color = vec4(scaled(abs(P), k), 1.0);",
        "vec3 c = abs(P);\nif (P.x < 99.0) c *= k;\ncolor = vec4(c, 1.0);",
        "vec3 c = vec3(0.0);\nfor (int i = 0; i < 3; i++) c += k * P;\ncolor = vec4(c, 1.0);",
        "color = vec4(abs(P) /* not other; */ * k, 1.0);",
        &long,
    ] {
        let warnings = warnings_of(&format!(
            "vec3 scaled(vec3 v, float by)\n{{\nreturn v * by;\n}}\n\
             void main() {{\nfloat other = P.y * 0.0;\nfloat k = min(P.x, 0.0) * 0.0;\n{rest}\n}}"
        ));
        assert!(warnings.contains("where `k` = ") && warnings.contains("a.frag:9:7"), "{warnings}");
    }
}

#[test]
fn a_colour_is_called_unwritten_only_where_it_is() {
    let unwritten = "does not write its colour";
    let warnings = warnings_of(
        "void main() {\nvec3 N = normalize(unwritten), L = normalize(vec3(4.0) - P);\n\
         float d = max(dot(N, L), 0.0);\n\
         float s = d > 0.0 ? pow(max(dot(normalize(-P), reflect(-L, N)), 0.0), 8.0) : 0.0;\n\
         color = vec4(vec3(0.15 + d + 0.5 * s), 1.0);\n}",
    );
    assert!(warnings.contains("never writes it") && !warnings.contains(unwritten), "{warnings}");
    let warnings = warnings_of("void main() { if (P.x > 99.0) color = vec4(0.0); }");
    assert!(warnings.contains(unwritten), "{warnings}");
}

#[test]
fn no_step_of_the_course_gets_a_warning() {
    let folder = Folder::with_shaders();
    for number in lesson_numbers() {
        for step in steps(number) {
            let flags = ["--step", &step, "--screenshot", "out.png"];
            let stderr = succeeds(lesson(number).current_dir(&folder).args(flags)).stderr;
            // Two steps are wrong on purpose, and each gets its one finding.
            let expected: &[&str] = match step.as_str() {
                "wrong-normal-matrix" => &["note[normal-matrix]"],
                "unnormalized" => &["warning[not-unit]"],
                _ => &[],
            };
            let heads = stderr.lines().filter(|line| line.starts_with(char::is_alphabetic));
            let found: Vec<&str> = heads.filter_map(|line| line.split(':').next()).collect();
            assert_eq!(found, expected, "{step}: {stderr}");
        }
    }
}
