//! The shaders in `tests/data/legacy`, each of a kind that a port by search and replace gets wrong.
//!
//! A `.vert` and a `.frag` of one name are a pair. Those in `same/` are right as they stand, and
//! the driver draws them. Only lenient drivers took those in `repaired/`, so it draws the
//! `.strict` files beside them, as it does for WebGL's shaders without `#version`.

use std::collections::BTreeSet;
use std::path::PathBuf;

use crate::common::stages::*;
use crate::common::*;

struct Case {
    name: String,
    files: Vec<PathBuf>,
    strict: Vec<PathBuf>,
}

fn cases(kind: &str) -> Vec<Case> {
    let folder = root().join("tests/data/legacy").join(kind);
    let stem = |file: PathBuf| {
        file.file_name().unwrap().to_str().unwrap().split('.').next().unwrap().to_owned()
    };
    let names: BTreeSet<String> = files_under(&folder).into_iter().map(stem).collect();
    assert!(names.len() >= 10);
    let stages = |stem: &str| -> Vec<PathBuf> {
        let files = ["vert", "frag"].map(|stage| folder.join(format!("{stem}.{stage}")));
        files.into_iter().filter(|file| file.exists()).collect()
    };
    let case = |name: String| {
        let twin = stages(&format!("{name}.strict"));
        assert!(kind == "same" || !twin.is_empty(), "{name}");
        let strict = if twin.is_empty() { stages(&name) } else { twin };
        Case { files: stages(&name), strict, name }
    };
    names.into_iter().map(case).collect()
}

fn draws_as_the_driver_does(kind: &str) {
    let folder = Folder::new();
    let scene = write_scene(&folder, &scene(3, 2, State::ALL));
    for Case { name, files, strict } in cases(kind) {
        let expected = reference(&strict, &scene);
        assert_same_picture(&on_core(&files, &scene), &expected, &format!("{name} translated"));

        let apart = port_apart(&files, &folder);
        validate(&apart);
        assert_same_picture(&on_core(&apart, &scene), &expected, &format!("{name} ported apart"));

        if let [_, _] = &files[..] {
            let listed =
                succeeds(tool().arg("port").args(&files).arg("--out").arg(folder.join("together")));
            let together: Vec<PathBuf> = listed.stdout.lines().map(PathBuf::from).collect();
            validate(&together);
            assert_same_picture(
                &on_core(&together, &scene),
                &expected,
                &format!("{name} ported together"),
            );
        }
    }
}

#[test]
fn right_shaders_draw_as_the_driver_does_translated_and_ported() {
    draws_as_the_driver_does("same");
}

#[test]
fn lenient_shaders_draw_as_their_strict_twins_translated_and_ported() {
    draws_as_the_driver_does("repaired");
}

#[test]
fn only_lenient_shaders_get_warnings_and_a_port_needs_none() {
    let folder = Folder::new();
    for (kind, is_lenient) in [("same", false), ("repaired", true)] {
        // That one reads a component of a shadow look-up that is always 1, and is told so.
        for Case { name, files, .. } in
            cases(kind).into_iter().filter(|case| case.name != "shadow-swizzles")
        {
            let out = folder.join(&name);
            let messages = succeeds(tool().arg("port").args(&files).arg("--out").arg(&out)).stderr;
            let has_placed_warning =
                messages.split("warning: ").skip(1).any(|warning| warning.contains('^'));
            assert_eq!(has_placed_warning, is_lenient, "{name}:\n{messages}");
            for ported in files_under(&out) {
                // Bytes, since a comment in Shift-JIS stays in that code page.
                let again = tool().arg("port").arg(&ported).output().unwrap();
                assert_eq!(again.stdout, std::fs::read(&ported).unwrap(), "{name}");
                let messages = String::from_utf8_lossy(&again.stderr);
                assert!(again.status.success() && !messages.contains("warning"), "{messages}");
            }
        }
    }
}

#[test]
fn a_legacy_stage_links_with_a_core_one() {
    let legacy = [
        "void main() { gl_FrontColor = vec4(2.0 * gl_Normal, 1.0); gl_TexCoord[0] = gl_MultiTexCoord0;
            gl_TexCoord[2] = gl_Vertex; gl_Position = ftransform(); }",
        "void main() { gl_FragColor = gl_Color * gl_TexCoord[0]; }",
    ];
    let core = [
        "#version 330 core\n#include \"../include/transform.glsl\"\nout vec4 ff_FrontColor, ff_TexCoord[4];
            void main() { ff_FrontColor = clamp(vec4(2.0 * ff_Normal, 1.0), 0.0, 1.0);
            ff_TexCoord[0] = ff_MultiTexCoord0; gl_Position = ftransform(); }",
        "#version 330 core\nin vec4 ff_TexCoord[1], ff_FrontColor; out vec4 color;
            void main() { color = ff_FrontColor * ff_TexCoord[0]; }",
    ];
    let folder = Folder::new();
    let scene = write_scene(&folder, &scene(5, 1, State::default()));
    let files = write_stages(&folder, legacy[0], legacy[1]);
    let expected = reference(&files, &scene);
    let ported = std::fs::read_to_string(&port_apart(&files, &folder)[1]).unwrap();
    for (vertex, fragment) in [(legacy[0], core[1]), (core[0], legacy[1]), (core[0], &ported)] {
        let found = on_core(&write_stages(&folder, vertex, fragment), &scene);
        assert_same_picture(&found, &expected, "a mixed pair");
    }
}

#[test]
fn a_built_in_varying_that_nothing_writes_still_links() {
    let folder = Folder::new();
    let scene = write_scene(&folder, &scene(5, 1, State::default()));
    let vertex = "varying vec3 n; void main() { n = gl_Normal; gl_Position = ftransform(); }";
    // Their values are undefined, so only their being read is put to the test.
    let fragment = "varying vec3 n; void main() { gl_FragColor = vec4(abs(n), 1.0);
        gl_FragColor.a = gl_Color.r + gl_SecondaryColor.r + gl_TexCoord[3].s + gl_FogFragCoord; }";
    let files = write_stages(&folder, vertex, fragment);
    assert_same_picture(&on_core(&files, &scene), &reference(&files, &scene), "unwritten varyings");
    let outcome = succeeds(view(&files, None).arg("--screenshot").arg(folder.join("out.png")));
    outcome.says(&["never writes `gl_FrontColor`", "never writes `gl_TexCoord`", "a.vert:1"]);
}

#[test]
fn a_legacy_shader_saved_over_a_lessons_file_runs() {
    let folder = Folder::with_shaders();
    let draw = || {
        screenshot(lesson(2).arg("--shaders").arg(folder.join("shaders")).args(["--size", SIZE]))
    };
    let mut expected = draw();
    expected.pixels_mut().for_each(|pixel| pixel.0.swap(0, 2));
    let background = *expected.get_pixel(0, 0);
    expected
        .pixels_mut()
        .filter(|pixel| **pixel == background)
        .for_each(|pixel| pixel.0.swap(0, 2));
    let fragment = folder.join("shaders/02-vertex-colors/vertex-colors.frag");
    assert!(fragment.exists());
    std::fs::write(fragment, "void main() { gl_FragColor = gl_Color.bgra; }").unwrap();
    assert_same_picture(&draw(), &expected, "a legacy file in lesson 2");
}
