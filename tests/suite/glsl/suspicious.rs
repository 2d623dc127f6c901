//! Code that compiles, but is probably a mistake, gets a warning. Sound code gets none.

use crate::common::stages::*;
use crate::common::*;

#[track_caller]
fn warns(vertex: &str, fragment: &str, parts: &[&str]) {
    run_stages(0, vertex, fragment).says(parts);
    // `view` may also warn of the picture that results, so `port` counts the messages about the text.
    let folder = Folder::new();
    let mut port = tool();
    port.arg("port")
        .args(write_stages(&folder, vertex, fragment))
        .arg("--out")
        .arg(folder.join("out"));
    let said = String::from_utf8(port.output().unwrap().stderr).unwrap();
    let messages =
        said.lines().filter(|line| line.starts_with("warning") || line.starts_with("error"));
    assert_eq!(messages.count(), 1, "{said}");
}

/// [`core_fragment`] without its own write to `color`.
fn writing(globals: &str, body: &str) -> String {
    core_fragment(globals, body).replace("color = vec4(N, x);", "")
}

#[test]
fn an_output_that_is_never_written_is_named() {
    let fragment = core_fragment("", "");
    let without = |line: &str| CORE_VERTEX.replace(line, "");
    warns(
        &without("gl_Position = ftransform();"),
        &fragment,
        &["a.vert:4:", "never writes `gl_Position`"],
    );
    warns(
        &without("uv = ff_MultiTexCoord0.xy;"),
        &fragment,
        &["a.vert:3:", "never writes its output `uv`"],
    );
    warns(
        &without("normal = ff_NormalMatrix * ff_Normal;"),
        &fragment,
        &["a.frag:2:", "never writes it"],
    );
    warns(CORE_VERTEX, &writing("", ""), &["a.frag:2:", "never writes its output `color`"]);
    warns(CORE_VERTEX, &writing("", "vec4 color = vec4(x);"), &["a.frag:2:", "hides it"]);
    warns(
        CORE_VERTEX,
        &writing("", "color += vec4(x);"),
        &["a.frag:5:", "before it is given a value"],
    );
    warns(CORE_VERTEX, &fragment.replace("out vec4", "vec4"), &["no output"]);
    warns("", "void main() { vec4 c = gl_Color; }", &["never writes `gl_FragColor`"]);
    warns(
        CORE_VERTEX,
        &core_fragment("float k;", "x *= k;"),
        &["a.frag:5:10", "`uniform` or `in`"],
    );
}

#[test]
fn an_output_that_some_path_leaves_out_is_named() {
    for body in [
        "if (x > 0.0) color = vec4(x);",
        "if (x > 0.0) return; color = vec4(x);",
        "if (x > 0.0) color = vec4(x); else if (x < -0.5) color = vec4(1.0);",
        "switch (int(x)) { case 0: color = vec4(x); break; case 1: color = vec4(1.0); }",
        "for (int i = 0; i < 3; i++) { if (x > 0.0) break; color = vec4(x); }",
    ] {
        warns(CORE_VERTEX, &writing("", body), &["a.frag:5:", "`color`", "not on every path"]);
    }
    let vertex = CORE_VERTEX.replace("gl_Position =", "if (normal.z > 0.0) gl_Position =");
    warns(&vertex, &core_fragment("", ""), &["a.vert:7:", "`gl_Position`", "not on every path"]);
    let partial = "float f(float a) { if (a > 0.0) return a; }";
    warns(CORE_VERTEX, &core_fragment(partial, "x = f(x);"), &["a.frag:3:7", "on every path"]);
}

#[test]
fn a_division_of_ints_or_a_sign_that_drops_a_value_is_named() {
    for (body, fix) in [
        ("x = 1 / 2;", "`1.0 / 2.0`"),
        ("x *= (1 / 3);", "`1.0 / 3.0`"),
        ("x = pow(x, 1 / 2);", "`1.0 / 2.0`"),
        ("N = vec3(255 / 256);", "`255.0 / 256.0`"),
        ("int i = int(x); float t = i / 4 + 1;", "`float(i) / 4.0`"),
        ("x = x * 0,5;", "`0.5`"),
        ("x == 1.0;", "write `=`"),
        ("if (x > 0.0); x = 0.0;", "ends the `if`"),
        ("N = mat3(x)[0,1];", "`[0][1]`"),
    ] {
        warns(CORE_VERTEX, &core_fragment("", body), &["a.frag:5:", fix]);
    }
}

#[test]
fn a_legacy_name_under_a_core_version_is_named_with_its_core_name() {
    let fragment = "#version 330 core\nvoid main() {\n    gl_FragColor = vec4(0.5);\n}";
    warns(CORE_VERTEX, fragment, &["a.frag:3:5", "`gl_FragColor`", "`out vec4 ff_FragColor;`"]);
    for (globals, body, parts) in [
        ("uniform sampler2D map;", "x = texture2D(map, N.xy).r;", ["a.frag:5:9", "`texture`"]),
        ("varying vec2 uv;", "", ["a.frag:3:1", "`in`"]),
        ("", "x = gl_LightSource[0].diffuse.r;", ["`ff_LightSource`", "lighting.glsl"]),
    ] {
        warns(CORE_VERTEX, &core_fragment(globals, body), &parts);
    }
}

#[test]
fn sound_code_gets_no_warning() {
    for (globals, body) in [
        ("", "if (x > 0.0) color = vec4(x); else discard;"),
        ("", "if (x > 0.0) { color = vec4(x); return; } color = vec4(1.0);"),
        ("void paint() { color = vec4(0.5); }", "paint();"),
        ("void paint(out vec4 c) { c = vec4(0.5); }", "paint(color);"),
        ("", "for (int i = 0; i < 4; i++) color[i] = x;"),
        ("", "switch (int(x)) { case 0: x = 0.5; default: color = vec4(x); }"),
        ("in vec4 gl_FragCoord;", "color = gl_FragCoord;"),
        ("const int MODE = 1;", "if (MODE == 1) color = vec4(x);"),
        ("", "int i = 7 / 2; color = vec4(float(i / 2), 4 / 2, x / 2, 1);"),
    ] {
        let outcome = run_stages(0, CORE_VERTEX, &writing(globals, body));
        assert!(!outcome.stderr.contains("a.frag"), "{}", outcome.stderr);
    }
}

#[test]
fn the_courses_own_shaders_get_no_warning() {
    let mut checked = 0;
    for file in files_under(&root().join("shaders")) {
        let is_shader = has_extension(&file, "vert") || has_extension(&file, "frag");
        if is_shader && file.file_stem().unwrap() != "start" {
            let folder = Folder::new();
            let pair = ["vert", "frag"].map(|stage| file.with_extension(stage));
            let mut port = tool();
            port.arg("port")
                .args(pair.iter().filter(|file| file.exists()))
                .arg("--out")
                .arg(&*folder);
            let outcome = succeeds(&mut port);
            assert_eq!(count(&outcome, "warning"), 0, "{}", outcome.stderr);
            checked += 1;
        }
    }
    assert!(checked > 100);
}
