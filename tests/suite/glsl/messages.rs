//! What the user is told about a shader that is broken, or that only lenient drivers took.

use crate::common::stages::*;
use crate::common::*;

const PLAIN_VERTEX: &str = "void main() { gl_Position = ftransform(); }";

/// A shader with `globals` on line 1 and `body` on line 3.
fn shader(globals: &str, body: &str, end: &str) -> String {
    format!("{globals}\nvoid main() {{\n    {body}\n    {end}\n}}\n")
}

/// Asserts that `view` and `port` both refuse the files, in the user's own names.
#[track_caller]
fn is_refused(vertex: &str, fragment: &str, parts: &[&str]) {
    let folder = Folder::new();
    let files = write_stages(&folder, vertex, fragment);
    let viewed = exits(1, view(&files, None).arg("--screenshot").arg(folder.join("out.png")));
    let ported = exits(1, tool().arg("port").args(&files).arg("--out").arg(folder.join("out")));
    for outcome in [viewed, ported] {
        assert!(!outcome.says(parts).stderr.contains("ff_"), "{}", outcome.stderr);
    }
    assert_eq!(files_under(&folder).len(), files.len());
}

#[test]
fn a_broken_vertex_shader_is_named_at_its_line_with_the_fix() {
    for (body, message, help) in [
        (
            "gl_FrontColor = gl_FrontMaterial.emissive;",
            "no field `emissive`",
            "did you mean `emission`?",
        ),
        ("glColor = gl_Color;", "`glColor` is not declared", "did you mean `gl_FrontColor`?"),
        ("gl_Color = vec4(1.0);", "cannot be written to", "did you mean `gl_FrontColor`?"),
        (
            "vec4 d = FrontMaterial.diffuse;",
            "`FrontMaterial` is not declared",
            "`gl_FrontMaterial`?",
        ),
        ("vec4 p = gl_ModelviewMatrix * gl_Vertex;", "not declared", "`gl_ModelViewMatrix`?"),
        ("vec3 n = normalize(gl_Normal)", "expected `;`", "a semicolon is missing"),
        ("vec3 n = normalise(gl_Normal);", "no function `normalise`", "did you mean `normalize`?"),
        ("flaot x = 1.0;", "no type `flaot`", "did you mean `float`?"),
        ("vec3 normal; normal = nromal;", "`nromal` is not declared", "did you mean `normal`?"),
        ("vec4 p = gl_ModelViewMatrix * gl_Normal;", "`mat4` with `vec3`", "vec4(gl_Normal, 0.0)"),
        ("gl_FrontColor = gl_Normal;", "expected `vec4`, found `vec3`", "vec4(gl_Normal, 1.0)"),
        ("vec4 d = gl_LightSource.diffuse;", "has no `.diffuse`", "gl_LightSource[0].diffuse"),
        ("vec4 d = gl_LightSource[8].diffuse;", "no element 8", "the last is 7"),
        ("gl_FragColor = gl_Color;", "a vertex shader has no `gl_FragColor`", "`gl_FrontColor`"),
        ("float x = dot(gl_Normal);", "`dot` cannot be called with (vec3)", "(vec3, vec3)"),
        ("vec4 c = vec4(gl_Normal);", "takes 4 component(s)", "is given 3"),
        ("float x = 5.0 % 2.0;", "`%` cannot combine", "mod(x, y)"),
        ("float x = –1.0;", "cannot stand outside a comment", "typographic dash"),
        ("...", "`...` is not GLSL", "left out"),
    ] {
        is_refused(
            &shader("", body, "gl_Position = ftransform();"),
            "",
            &["a.vert:3:", message, help],
        );
    }
}

#[test]
fn a_broken_fragment_shader_is_named_at_its_line_with_the_fix() {
    for (globals, body, parts) in [
        (
            "",
            "vec3 n = gl_Normal;",
            ["a.frag:3:", "a fragment shader has no `gl_Normal`", "varying"],
        ),
        (
            "uniform float smooth;",
            "smooth = 1.0;",
            ["a.frag:3:", "`smooth` is a uniform", "copy it"],
        ),
        ("attribute vec3 n;", "", ["a.frag:1:", "no attributes", "varying"]),
        ("#define TINT gl_Colour", "vec4 c = TINT;", ["a.frag:3:", "`gl_Colour`", "`gl_Color`?"]),
        (
            "float f() { return g(); } float g() { return 1.0; }",
            "",
            ["a.frag:1:", "`g`", "further down"],
        ),
        ("", "gl_FragData[0] = gl_Color;", ["a.frag:4:", "`gl_FragData`", "not both"]),
        ("#ifdef A", "", ["a.frag:1:", "has no `#endif`", "#ifdef A"]),
        ("#version 2.0", "", ["a.frag:1:", "no GLSL version", "#version 110"]),
        ("", "/* never closed", ["a.frag:3:", "comment", "`*/`"]),
    ] {
        is_refused("", &shader(globals, body, "gl_FragColor = vec4(1.0);"), &parts);
    }
}

#[test]
fn faults_of_a_whole_stage_or_pair_are_named() {
    let reader = "\nvarying vec3 lightDir;\nvoid main() { gl_FragColor = vec4(lightDir, 1.0); }";
    let writer = |declaration: &str| format!("varying {declaration};\n{PLAIN_VERTEX}");
    is_refused(
        PLAIN_VERTEX,
        reader,
        &["a.frag:2:", "`lightDir`", "declare `varying vec3 lightDir;`"],
    );
    is_refused(&writer("vec3 lightdir"), reader, &["a.frag:2:", "did you mean `lightdir`?"]);
    is_refused(&writer("vec4 lightDir"), reader, &["a.frag:2:", "`vec3` here, but `vec4`"]);
    is_refused("", "void Main() {}", &["a.frag:1:", "no `void main()`"]);
    is_refused("", "// nothing\n", &["a.frag", "no `void main()`"]);

    let folder = Folder::new();
    let run = |code, vertex: &str| {
        exits(
            code,
            view(&write_stages(&folder, vertex, reader), None)
                .arg("--screenshot")
                .arg(folder.join("out.png")),
        )
    };
    run(1, "void main() { gl_FrontColor = gl_Color; }")
        .says(&["a.vert:1:", "never writes `gl_Position`"]);
    run(1, "").says(&["a.frag:2:", "no vertex shader writes it"]);
    run(0, &writer("vec3 lightDir")).says(&["warning", "a.frag:2:", "never writes it"]);
}

#[test]
fn a_core_pair_that_cannot_link_names_each_missing_input() {
    let vertex = "#version 330 core\nin vec4 position;\nvoid main() { gl_Position = position; }";
    let fragment = "#version 330 core\nin vec3 LightDirection_cameraspace;\nin vec4 Position_lightspace;
        out vec4 color; void main() { color = Position_lightspace + LightDirection_cameraspace.x; }";
    is_refused(
        vertex,
        fragment,
        &[
            "a.frag:2:",
            "`out vec3 LightDirection_cameraspace;`",
            "a.frag:3:",
            "`Position_lightspace`",
        ],
    );
}

#[test]
fn a_fault_in_an_included_file_is_named_there() {
    let folder = Folder::new();
    folder.write("common.glsl", "\n\nvec4 glow() { return gl_FrontMaterial.emissive; }\n");
    let files = write_stages(
        &folder,
        "",
        "#include \"common.glsl\"\nvoid main() { gl_FragColor = glow(); }",
    );
    exits(1, tool().arg("port").args(&files)).says(&["common.glsl:3:", "`emission`"]);
}

#[test]
fn a_repair_gives_its_line_and_the_fix() {
    for (body, fix) in [
        ("float x = 1;", "read as `1.0`"),
        ("float x = 0.5f;", "read as `0.5`"),
        ("bool lit = gl_Color.r > 0;", "read as `0.0`"),
        ("vec3 tint = gl_Color;", "read as `gl_Color.xyz`"),
        ("int n = 0; if (!n) discard;", "read as `bool(n)`"),
        ("float x = round(0.4);", "`#version 130`"),
        ("vec4 sum; sum += gl_Color;", "declared as `sum = vec4(0.0)`"),
    ] {
        let folder = Folder::new();
        let files = write_stages(&folder, "", &shader("", body, "gl_FragColor = gl_Color;"));
        let outcome = succeeds(view(&files, None).arg("--screenshot").arg(folder.join("out.png")));
        outcome.says(&["warning", "a.frag:3:", body, fix]);
    }
}

#[test]
fn a_core_shader_that_we_cannot_parse_goes_to_the_driver() {
    let fragment = "#version 400 core\nsubroutine vec4 Paint();\nsubroutine uniform Paint paint;
        subroutine(Paint) vec4 red() { return vec4(1, 0, 0, 1); }\nout vec4 color; void main() { color = paint(); }";
    let folder = Folder::new();
    let picture = screenshot(&mut view(&write_stages(&folder, "", fragment), None));
    assert_eq!(picture.get_pixel(64, 48).0, [255, 0, 0]);
}
