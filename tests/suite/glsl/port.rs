//! What `lentera port` writes, says and refuses to touch.

use std::fs::read_to_string;

use crate::common::stages::*;
use crate::common::*;

const VERTEX: &str = "\
// Toon shading, per vertex.

// Towards the viewer.
varying vec3 normal;

void main()
{
\tnormal = gl_NormalMatrix * gl_Normal;   // not gl_Vertex
\tgl_FrontColor = gl_Color;
\tgl_Position   = gl_ModelViewProjectionMatrix * gl_Vertex;
}
";

const FRAGMENT: &str = "\
#version 120
precision mediump float;
#define SHADE(n) (gl_Color * n.z)

uniform sampler2D texture;
varying highp vec3 normal;

void main() {
  gl_FragColor = SHADE(normal) * texture2D(texture, normal.xy);
}
";

#[test]
fn a_pair_keeps_its_comments_layout_and_names_and_gains_only_what_it_uses() {
    let folder = Folder::new();
    let files = write_stages(&folder, VERTEX, FRAGMENT);
    let outcome =
        succeeds(tool().arg("port").args(&files).arg("--out").arg(folder.join("new/core")));
    let vertex = "\
#version 330 core

// Toon shading, per vertex.

uniform mat4 ff_ModelViewProjectionMatrix;
uniform mat3 ff_NormalMatrix;

in vec4 ff_Vertex;
in vec3 ff_Normal;
in vec4 ff_Color;
out vec4 ff_FrontColor;

// Towards the viewer.
out vec3 normal;

void main()
{
\tnormal = ff_NormalMatrix * ff_Normal;   // not gl_Vertex
\tff_FrontColor = ff_Color;
\tgl_Position   = ff_ModelViewProjectionMatrix * ff_Vertex;
\tff_FrontColor = clamp(ff_FrontColor, 0.0, 1.0);
}
";
    let fragment = "\
#version 330 core

in vec4 ff_FrontColor;
out vec4 ff_FragColor;

#define SHADE(n) (ff_FrontColor * n.z)

uniform sampler2D texture_;
in vec3 normal;

void main() {
  ff_FragColor = SHADE(normal) * texture(texture_, normal.xy);
}
";
    assert_eq!(read_to_string(folder.join("new/core/a.vert")).unwrap(), vertex);
    assert_eq!(read_to_string(folder.join("new/core/a.frag")).unwrap(), fragment);
    outcome.says(&[
        "must supply",
        "in vec3 ff_Normal",
        "glNormal",
        "uniform mat3 ff_NormalMatrix",
        "renamed from `texture`",
    ]);
}

#[test]
fn the_guides_listing_is_what_port_writes() {
    let guide = read_to_string(root().join("docs/porting.md")).unwrap();
    let listing =
        |index: usize| guide.split("```glsl\n").nth(index).unwrap().split("```").next().unwrap();
    let folder = Folder::new();
    let files = write_stages(&folder, listing(1), "void main() { gl_FragColor = gl_Color; }");
    succeeds(tool().arg("port").args(files).arg("--out").arg(folder.join("core")));
    assert_eq!(read_to_string(folder.join("core/a.vert")).unwrap(), listing(2));
}

#[test]
fn every_word_that_a_later_version_reserves_can_be_a_name() {
    let words = "layout centroid flat smooth noperspective invariant case patch sample subroutine precise \
        buffer shared coherent restrict readonly writeonly atomic_uint resource common partition active \
        superp filter row_major uint uvec3 mat2x3 dmat2 dmat3x4 image2D iimage2D uimageCube image2DRect \
        image2DMS imageCubeArray isampler2D sampler2DArray samplerBuffer sampler2DMS samplerCubeArray \
        samplerCubeShadow samplerExternalOES sampler textureSize texelFetch texture2DArray inverse \
        determinant round trunc modf isnan fma float16_t int64_t";
    let declarations: String =
        words.split_whitespace().map(|word| format!("uniform float {word};\n")).collect();
    let sum = words.split_whitespace().collect::<Vec<_>>().join(" + ");
    let folder = Folder::new();
    let files = write_stages(
        &folder,
        "",
        &format!("{declarations}void main() {{ gl_FragColor = vec4(0.4 + {sum}); }}"),
    );
    validate(&port_apart(&files, &folder));
    assert_eq!(screenshot(&mut view(&files, None)).get_pixel(64, 48).0, [102; 3]);
}

#[test]
fn a_branch_that_is_switched_off_is_ported_too() {
    let text =
        "uniform sampler2DShadow depths;\nvoid main() {\n  gl_FragColor = gl_Color;\n#ifdef SHADOWS
  gl_FragColor *= shadow2DProj(depths, gl_TexCoord[1]) * gl_LightSource[0].diffuse;\n#endif\n}\n";
    let folder = Folder::new();
    let scene = write_scene(&folder, &scene(2, 1, State::default()));
    let switch_on = |text: &str| write_stages(&folder, "", &text.replace("#ifdef", "#ifndef"));
    let ported = succeeds(tool().arg("port").args(write_stages(&folder, "", text))).stdout;
    let expected = reference(&switch_on(text), &scene);
    assert_same_picture(&on_core(&switch_on(&ported), &scene), &expected, "a dormant branch");
}

#[test]
fn a_shader_that_needs_a_later_version_keeps_it() {
    let text = "#version 400 compatibility\nvoid main() { gl_FragColor = fma(gl_Color, vec4(0.5), vec4(0.25)); }";
    let folder = Folder::new();
    let (scene, files) =
        (write_scene(&folder, &scene(2, 1, State::default())), write_stages(&folder, "", text));
    let outcome = succeeds(tool().arg("port").args(&files));
    assert!(outcome.says(&["more than GLSL 3.30"]).stdout.starts_with("#version 400 core\n"));
    assert_same_picture(
        &screenshot(&mut view(&files, Some(&scene))),
        &reference(&files, &scene),
        "GLSL 4.00",
    );
}

#[test]
fn includes_are_pasted_in_and_a_nameless_stage_is_told_by_its_text() {
    let folder = Folder::new();
    folder.write("lib/glow.glsl", "// Glows.\nvec4 glow() { return gl_FrontMaterial.emission; }\n");
    let file = folder.write(
        "toon shadér.txt",
        "#include \"lib/glow.glsl\"\nvoid main() { gl_FragColor = glow(); }",
    );
    let ported = succeeds(tool().arg("port").arg(file)).stdout;
    assert!(ported.contains("// Glows."));
    validate(&[folder.write("elsewhere/a.frag", ported)]);
    exits(1, tool().arg("port").arg(folder.join("lib/glow.glsl")))
        .says(&["glow.glsl", ".vert or .frag"]);
}

#[test]
fn a_shadertoy_shader_gets_its_declarations_and_its_main() {
    let folder = Folder::new();
    let toy = "// A ramp.\nvoid mainImage(out vec4 c, in vec2 p) { c = vec4(p / iResolution.xy, 0.2, 1.0); }";
    let ported = succeeds(tool().arg("port").arg(folder.write("toy.frag", toy))).stdout;
    assert!(ported.contains("// A ramp."));
    let files = [folder.write("core/toy.frag", ported)];
    validate(&files);
    let ramp = |x: u32, y: u32| {
        let color = [(x as f32 + 0.5) / 128.0, (95.5 - y as f32) / 96.0, 0.2];
        color.map(|channel| (channel * 255.0).round() as u8).into()
    };
    let picture = screenshot(&mut view(&files, None));
    assert_same_picture(&picture, &image::RgbImage::from_fn(128, 96, ramp), "the port");
}

#[test]
fn nothing_is_overwritten_and_nothing_is_written_unless_all_is() {
    let folder = Folder::new();
    let files = write_stages(&folder, VERTEX, FRAGMENT);
    let port = |code, out: &str| {
        exits(code, tool().arg("port").args(&files).arg("--out").arg(folder.join(out)))
    };
    port(1, ".").says(&["never overwrites"]);
    port(1, "a.vert").says(&["a.vert", "cannot make the folder"]);
    assert_eq!(read_to_string(&files[0]).unwrap(), VERTEX);

    let edited = folder.write("taken/a.frag", "the user's own");
    port(1, "taken").says(&["a.frag", "differs"]);
    assert_eq!(files_under(&folder.join("taken")), std::slice::from_ref(&edited));
    assert_eq!(read_to_string(edited).unwrap(), "the user's own");

    port(0, "twice");
    port(0, "twice");

    for (other, message) in [
        (folder.join("missing.frag"), "no such file"),
        (folder.write("b/a.vert", VERTEX), "would both be"),
    ] {
        exits(1, tool().arg("port").args(&files).arg(other).arg("--out").arg(folder.join("none")))
            .says(&[message]);
        assert!(!folder.join("none").exists());
    }
    exits(2, tool().arg("port").args(&files)).says(&["--out"]);
}

#[test]
fn the_benchmark_prints_a_time() {
    let folder = Folder::new();
    let printed =
        succeeds(tool().args(["port", "--bench", "3"]).args(write_stages(&folder, VERTEX, "")))
            .stdout;
    let json: serde_json::Value = serde_json::from_str(&printed).unwrap();
    assert!(json["translate_ms"].as_f64().unwrap() > 0.0);
}

/// The bytes that `port` writes for a pair.
fn ported_pair(vertex: &str, fragment: &[u8]) -> [Vec<u8>; 2] {
    let folder = Folder::new();
    let files = [folder.write("a.vert", vertex), folder.write("a.frag", fragment)];
    succeeds(tool().arg("port").args(files).arg("--out").arg(folder.join("core")));
    ["a.vert", "a.frag"].map(|name| std::fs::read(folder.join("core").join(name)).unwrap())
}

#[test]
fn a_comment_stays_with_its_line_and_a_pair_has_only_the_coordinates_in_use() {
    let [vertex, fragment] = ported_pair(
        "void main() { gl_TexCoord[0] = gl_MultiTexCoord0; gl_Position = ftransform(); }",
        b"// the tint\nuniform vec4 tint;\nvoid main() { gl_FragColor = tint * gl_TexCoord[0]; }",
    );
    let expected = "#version 330 core\n\nin vec4 ff_TexCoord[1];\nout vec4 ff_FragColor;\n\n\
        // the tint\nuniform vec4 tint;\nvoid main() { ff_FragColor = tint * ff_TexCoord[0]; }\n";
    assert_eq!(String::from_utf8(fragment).unwrap(), expected);
    assert!(String::from_utf8(vertex).unwrap().contains("out vec4 ff_TexCoord[1];"));
}

#[test]
fn a_pair_gets_one_version() {
    let vertex = "#version 430\nin vec4 p;\nvoid main() { gl_Position = p; }";
    let fragment = b"#version 430\nvoid main() { gl_FragColor = vec4(1.0); }";
    for (vertex, version) in [(vertex, "330"), (&vertex.replace("= p", "= fma(p, p, p)"), "430")] {
        for text in ported_pair(vertex, fragment) {
            assert!(text.starts_with(format!("#version {version} core\n").as_bytes()), "{vertex}");
        }
    }
}

#[test]
fn a_core_shader_keeps_a_version_that_its_qualifiers_need() {
    for (code, version) in [
        ("flat in int i; layout(std140) uniform B { vec4 q; };", "330"),
        ("in flat int i;", "450"),
        ("void f(in const float x) {}", "450"),
        ("layout(location = 1) in V { vec3 n; } v;", "450"),
        ("layout(depth_greater) out float gl_FragDepth;", "450"),
    ] {
        let folder = Folder::new();
        let main = "layout(location = 0) out vec4 c;\nvoid main() { c = vec4(1.0); }";
        let file = folder.write("a.frag", format!("#version 450\n{code}\n{main}"));
        let ported = succeeds(tool().arg("port").arg(file)).stdout;
        assert!(ported.starts_with(&format!("#version {version} core")), "{code}");
        glslang_link(&[folder.write("b.frag", ported)], &[]).unwrap();
    }
}

#[test]
fn a_comment_in_another_code_page_keeps_its_bytes_or_its_meaning() {
    let cases: [(&[u8], &[u8]); 4] = [
        // Shift-JIS, the same with a `\` as its last byte, Windows-1251 and Windows-1252.
        (b"\x8c\xf5\x82\xcc\x90\x46", b"\x8c\xf5\x82\xcc\x90\x46"),
        (b"\x8c\xf5\x95\x5c", b"\x8c\xf5\x95\x5c //"),
        (b"\xf1\xe2\xe5\xf2 1", b"\xf1\xe2\xe5\xf2 1"),
        (b"ilumina\xe7\xe3o", "iluminação".as_bytes()),
    ];
    for (comment, kept) in cases {
        let text = [b"void main() { gl_FragColor = vec4(1.0); } // ", comment, b"\r\n"].concat();
        let [_, fragment] = ported_pair("void main() { gl_Position = gl_Vertex; }", &text);
        assert!(fragment.ends_with(&[b"} // ", kept, b"\n"].concat()), "{fragment:?}");
    }
}
