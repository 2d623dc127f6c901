//! A mistake in a core shader gets one error, at the word, in the front end's own words.

use crate::common::stages::*;
use crate::common::*;

#[track_caller]
fn is_explained(vertex: &str, fragment: &str, parts: &[&str]) {
    let outcome = run_stages(1, vertex, fragment);
    assert_eq!(count(outcome.says(parts), "error"), 1, "{}", outcome.stderr);
}

/// Each case is a line with `§` before the word to point at, and two parts of the message.
#[track_caller]
fn are_explained(line: usize, cases: &[(&str, &str, &str)]) {
    for &(code, what, fix) in cases {
        let before = code.split('§').next().unwrap().chars().count();
        let place = format!("a.frag:{line}:{}\n", before + if line == 5 { 5 } else { 1 });
        let code = code.replace('§', "");
        let fragment = if line == 5 { core_fragment("", &code) } else { core_fragment(&code, "") };
        is_explained(CORE_VERTEX, &fragment, &[&place, what, fix]);
    }
}

fn course_file(name: &str) -> String {
    std::fs::read_to_string(root().join("shaders").join(name)).unwrap()
}

#[test]
fn a_wrong_type_is_named_with_both_types_and_what_to_write() {
    are_explained(
        5,
        &[
            ("x = dot(N, §position);", "expected `vec3`, found `vec4`", "`position.xyz`"),
            (
                "vec3 L = §normalize(position);",
                "expected `vec3`, found `vec4`",
                "`normalize(position.xyz)`",
            ),
            (
                "vec4 L = §N; x = dot(N, L); N += L;",
                "expected `vec4`, found `vec3`",
                "`vec4(N, 1.0)`",
            ),
            ("N = N * §position;", "expected `vec3`, found `vec4`", "`position.xyz`"),
            ("N = §0.5;", "expected `vec3`, found `float`", "`vec3(0.5)`"),
            ("N = pow(N, §2.2);", "expected `vec3`, found `float`", "`vec3(2.2)`"),
            ("int i = §x;", "expected `int`, found `float`", "`int(x)`"),
            ("if (§x = 1.0) discard;", "expected `bool`", "`==`"),
            ("x = x §^ 32.0;", "`^` cannot combine `float`", "`pow(x, y)`"),
            ("x = x §% 2.0;", "`%` cannot combine", "`mod(x, y)`"),
            ("if (x > 0.0 §& x < 1.0) discard;", "`bool` with `bool`", "`&&`"),
            ("if (0.0 < x §< 1.0) discard;", "is a condition", "`a < x && x < b`"),
            ("x = N.§w;", "has no `.w`", "`xyz`, `rgb`"),
            ("N = §reflect(N);", "called with (vec3)", "(vec3, vec3)"),
            ("x = §x(1.0 - x);", "`x` is a variable", "`x * (…)`"),
        ],
    );
}

#[test]
fn a_product_of_vectors_that_should_be_a_number_is_told_to_use_dot() {
    for (code, product, fixed) in [
        ("float c = N * normal;", "N * normal", "dot(N, normal)"),
        ("x += 0.5 * (N * -normal);", "N * -normal", "dot(N, -normal)"),
        ("x = max(N * normal, 0.0);", "N * normal", "dot(N, normal)"),
        ("x = pow(max(N * normal, 0.0), 8.0);", "N * normal", "dot(N, normal)"),
        ("if (N * normal > 0.0) x = 1.0;", "N * normal", "dot(N, normal)"),
    ] {
        let advice = format!("write `{fixed}` in place of `{product}`");
        is_explained(CORE_VERTEX, &core_fragment("", code), &[&advice]);
        run_stages(0, CORE_VERTEX, &core_fragment("", &code.replace(product, fixed)));
    }
    are_explained(5, &[("x = §N * 2.0;", "expected `float`", "`(N * 2.0).x`")]);
}

#[test]
fn advice_does_not_repeat_code_that_has_a_mistake_of_its_own() {
    are_explained(
        5,
        &[
            ("color = §vec4(1.0) * vec3(1.0);", "sizes differ", "`vec3(1.0)` is `vec3`"),
            ("color = 0.5 * (§N + position);", "sizes differ", "`position` is `vec4`"),
            ("color = mix(§position, N, 0.5);", "sizes differ", "`N` is `vec3`"),
            ("color = x > 0.0 ? §position : N;", "sizes differ", "`N` is `vec3`"),
            ("color = §pow(N, 2.2);", "expected `vec4`", "`vec4(…, 1.0)`"),
        ],
    );
}

#[test]
fn a_call_in_the_style_of_another_language_is_named() {
    for prefix in ["Math.", "np.", "math.", "glm::", "std::"] {
        for code in ["x = §max(x, 0.0);", "x = x > 0.5 ? §max(x, 0.7) : 0.0;"] {
            let code = code.replace('§', &format!("§{prefix}"));
            are_explained(5, &[(&code, "another language", &format!("remove `{prefix}`"))]);
        }
    }
    are_explained(
        5,
        &[
            ("§glm::vec3 L = N;", "another language", "remove `glm::`"),
            ("x = §Math.PI;", "another language", "no `PI` either"),
            ("x = §Math.random();", "another language", "no `random` either"),
            ("N = N.§normalize();", "no methods", "`dot(a, b)`"),
        ],
    );
    are_explained(3, &[("uniform §glm::mat4 model;", "another language", "remove `glm::`")]);
}

#[test]
fn a_slip_in_the_grammar_is_named() {
    are_explained(
        5,
        &[
            ("float §direção = 1.0;", "`ç`", "no accents"),
            ("float §ângulo = 1.0;", "`ângulo`", "a to z"),
            ("float k = §0,5;", "decimal comma", "`0.5`"),
            ("x = max(x, §0,25);", "decimal comma", "`0.25`"),
            ("N = vec3(§0,5, 1.0, 0,2);", "decimal comma", "`0.5`"),
            ("x = x §** 2.0;", "no operator `**`", "`pow(x, y)`"),
            ("if (x > 0.0 §and x < 1.0) discard;", "no operator `and`", "`&&`"),
            ("if (x §=> 0.0) discard;", "no operator `=>`", "`>=`"),
            ("x = 1.0§", "expected `;`", "semicolon"),
            ("x = max(x, 0.0§;", "expected `)`", "add `)`"),
            ("x = max §x, 0.0);", "a `)` with no `(`", "add the `(`"),
            ("float k §== x;", "found `==`", "write `=`"),
            ("x = 2.0 §x;", "between `2.0` and `x`", "`*`"),
            ("§retrun x + 1.0;", "`retrun`", "`return`"),
            ("if (x > 0.0); x = 0.0; §else x = 1.0;", "`else` has no `if`", "`;`"),
            ("x = 1.0§；", "U+FF1B", "write `;`"),
            ("x = §−x;", "typographic dash", "`-`"),
            ("if (x §&lt; 0.0) discard;", "web page", "write `<`"),
        ],
    );
    are_explained(
        3,
        &[
            ("§unifrom vec3 tint;", "`unifrom`", "`uniform`"),
            ("uniform §tint;", "has no type", "`vec3 tint`"),
            ("§color = vec4(1.0);", "outside all functions", "`main`"),
            (
                r#"§#include "../include/lightning.glsl""#,
                "no such file",
                "`../include/lighting.glsl`",
            ),
            ("§```", "Markdown", "delete"),
        ],
    );
    is_explained(
        CORE_VERTEX,
        &core_fragment("#define K 2.0;", "x = K * x;"),
        &["a.frag:3:14", "no `;`"],
    );
    let unclosed = core_fragment("", "if (x > 0.0) {\n        x = 0.0;");
    is_explained(CORE_VERTEX, &unclosed, &["a.frag:6:", "expected `}`"]);
    let unopened = core_fragment("", "if (x > 0.0)\n        x = 0.0;\n    }");
    is_explained(CORE_VERTEX, &unopened, &["a.frag:5:", "expected `{`"]);
}

#[test]
fn a_name_that_cannot_be_used_is_named() {
    are_explained(
        5,
        &[
            ("N = §nromal + nromal;", "`nromal` is not declared", "`normal`"),
            ("§L = N; x = dot(N, L);", "`L` is not declared", "`vec3 L = …`"),
            ("if (x > 0.0) { float k = x; } x = §k;", "`k` is not declared", "inside the braces"),
            ("vec3 §half = N;", "reserved word", "another name"),
            ("§normal = N;", "`normal` is an input", "copy it"),
            ("float §x = 1.0;", "declared twice", "no type before it"),
            ("float max = 1.0; x = §max(x, max);", "hides the function", "another name"),
            ("x = §lerp(x, x, x);", "HLSL", "`mix`"),
        ],
    );
    are_explained(3, &[("float f(float a) { return §f(a); }", "calls itself", "loop")]);
}

#[test]
fn a_lost_include_is_one_error_that_gives_the_include() {
    let files = ["vert", "frag"]
        .map(|stage| course_file(&format!("04-directional-per-pixel/blinn.{stage}")));
    for (stage, file) in ["transform", "lighting"].into_iter().enumerate() {
        let (mut texts, line) = (files.clone(), format!("#include \"../include/{file}.glsl\""));
        texts[stage] = texts[stage].replace(&line, "");
        is_explained(&texts[0], &texts[1], &[&line]);
    }
}

#[test]
fn a_name_that_the_other_stage_declares_gets_the_line_to_add() {
    let vertex = "varying vec3 n, p; uniform float k;
        void main() { n = gl_Normal; p = n * k; gl_Position = ftransform(); }";
    is_explained(
        vertex,
        "void main() { gl_FragColor = vec4(n, 1.0); }",
        &["the vertex shader has `n`", "`varying vec3 n;`"],
    );
    is_explained(vertex, "void main() { gl_FragColor = vec4(k); }", &["`uniform float k;`"]);
    is_explained(CORE_VERTEX, &core_fragment("", "x = uv.x;"), &["a.frag:5:9", "`in vec2 uv;`"]);
    let (fragment, without) = (core_fragment("", ""), CORE_VERTEX.replace("out vec3 normal;", ""));
    is_explained(
        &CORE_VERTEX.replace("out vec3", "vec3"),
        &fragment,
        &["a.frag:2:9", "as a plain variable"],
    );
    is_explained(
        &without,
        &fragment,
        &["a.vert:5:5", "the fragment shader has `normal`", "`out vec3 normal;`"],
    );
    is_explained(
        CORE_VERTEX,
        &fragment.replace("in vec3", "in vec2"),
        &["a.frag:2:9", "`vec2` here, but `vec3`"],
    );
}

#[test]
fn what_was_pasted_is_named() {
    let fragment = core_fragment("", "");
    let legacy = "void main() {\n    gl_Position = ftransform();\n}";
    for (text, separator) in
        [(legacy, " "), (CORE_VERTEX, ".\t"), (CORE_VERTEX, ": "), (legacy, "\n")]
    {
        let numbered: String = (9..)
            .zip(text.lines())
            .map(|(number, line)| format!("{number}{separator}{line}\n"))
            .collect();
        is_explained(&numbered, &fragment, &["a.vert:1:1", "line numbers were pasted"]);
    }
    for wrapped in [
        "// N = normalize(vec3(x, x,\n    2.0));",
        "// the angle between the\n    normal and the light (in radians)",
        "x = 1.0; // how much of the\n    light",
    ] {
        is_explained(
            CORE_VERTEX,
            &core_fragment("", wrapped),
            &["a.frag:6:5", "rest of the comment"],
        );
    }
}

#[test]
fn invisible_characters_are_named_and_change_no_pixel() {
    let (folder, clean) = (Folder::new(), core_fragment("", "x = sqrt(x * x);"));
    let expected = screenshot(&mut view(&write_stages(&folder, CORE_VERTEX, &clean), None));
    for (from, to, name) in [
        ("x = sqrt", "x\u{a0}=\u{a0}sqrt", "no-break space, U+00A0"),
        ("x = sqrt", "x\u{200b} = sq\u{200b}rt", "zero-width space, U+200B"),
        ("x = sqrt", "x\u{3000}= sqrt", "U+3000"),
    ] {
        let pasted = clean.replace(from, to);
        run_stages(0, CORE_VERTEX, &pasted).says(&["warning", "a.frag:5:6", name]);
        let files = write_stages(&folder, CORE_VERTEX, &pasted);
        assert!(screenshot(&mut view(&files, None)) == expected, "{name}");
        assert_eq!(succeeds(tool().arg("port").arg(&files[1])).stdout, clean);
    }
    is_explained(CORE_VERTEX, &core_fragment("", "x\u{a0}= y;"), &["a.frag:5:9", "`y`"]);
}

#[test]
fn the_driver_is_the_judge_of_what_the_front_end_does_not_know() {
    let later = |globals, body| core_fragment(globals, body).replace("330", "450");
    let valid = later("float a[2][2];", "a[0][1] = fma(x, x, x); x = a[0][1];");
    assert_eq!(count(&run_stages(0, CORE_VERTEX, &valid), "warning"), 0);
    // Our own words are used only for a line that the driver refuses too.
    let slip = later("float f(float a) { return fma(a, a, a); }", "x = dot(N, position);");
    is_explained(CORE_VERTEX, &slip, &["a.frag:5:", "`position.xyz`"]);
    let unknown = core_fragment("#line 700\nlayout(banana = 1) uniform float k;", "");
    is_explained(CORE_VERTEX, &unknown, &["a.frag:4:", "banana"]);
}

#[test]
fn what_piglit_forbids_is_refused_without_a_driver() {
    for (globals, body, words) in [
        ("in bool lit;", "", "cannot be `bool`"),
        ("out mat3 m;", "", "cannot be `mat3`"),
        ("sampler2D map;", "", "only be a uniform"),
        ("void f(out sampler2D map) {}", "", "only be a uniform"),
        ("flat uniform float k;", "", "`flat` cannot be used"),
        ("in out float k;", "", "both `in` and `out`"),
        ("struct S { float a; int a; };", "", "two fields"),
        ("in Block { int i; };", "", "cannot be interpolated"),
        ("float a[2][2];", "", "array of arrays"),
        ("float a[];", "x = a[int(x)];", "needs a length"),
        ("void f(const float a) { a = 1.0; }", "", "is a constant"),
        ("struct S { uniform float a; };", "", "`uniform` cannot be used"),
        ("out Block { vec4 c; };", "", "cannot be in a block"),
        ("", "switch (int(x)) { case 1: break; case 1: break; }", "same label twice"),
        ("", "switch (int(x)) { x = 1.0; case 1: break; }", "the first thing"),
        ("", "N.xx = vec2(1.0);", "twice"),
        ("", "switch (x) { default: break; }", "needs an integer"),
    ] {
        let folder = Folder::new();
        let file = folder.write("a.frag", core_fragment(globals, body));
        exits(1, tool().arg("port").arg(file)).says(&[words]);
    }
    let folder = Folder::new();
    let valid = "#version 130\n#if GL_FRAGMENT_PRECISION_HIGH != 1\n#error no\n#endif\nlowp float;
        void main() { gl_Position = vec4(0.0); }";
    let ported = succeeds(tool().arg("port").arg(folder.write("a.vert", valid))).stdout;
    succeeds(tool().arg("port").arg(folder.write("b.vert", ported)));
}

#[test]
fn a_name_that_one_compiler_reserves_is_renamed() {
    let folder = Folder::new();
    let file = folder.write("a.frag", "uniform vec4 patch; void main() { gl_FragColor = patch; }");
    assert!(succeeds(tool().arg("port").arg(file)).stdout.contains("uniform vec4 patch_;"));
}
