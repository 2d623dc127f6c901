//! Shaders where their authors keep them: inside a program, in one file, or in several.

use std::fs::read_to_string;
use std::path::PathBuf;
use std::process::Command;

use crate::common::stages::*;
use crate::common::*;

const VERTEX: &str = "void main() { gl_Position = ftransform(); }";
const FRAGMENT: &str = "void main() { gl_FragColor = vec4(1.0, 0.2, 0.0, 1.0); }";
const ORANGE: [u8; 3] = [255, 51, 0];

/// Writes `layout`, with the two shaders in place of `<V>` and `<F>`.
fn host(folder: &Folder, name: &str, layout: &str) -> PathBuf {
    folder.write(name, layout.replace("<V>", VERTEX).replace("<F>", FRAGMENT))
}

fn middle(command: &mut Command) -> [u8; 3] {
    screenshot(command).get_pixel(64, 48).0
}

fn run(code: i32, command: &mut Command) -> Outcome {
    exits(code, command.arg("--screenshot").arg(Folder::new().join("out.png")))
}

fn port_into(files: &[PathBuf], folder: &Folder) -> Vec<PathBuf> {
    succeeds(tool().arg("port").args(files).arg("--out").arg(folder.join("core")));
    files_under(&folder.join("core"))
}

#[test]
fn each_kind_of_host_file_runs_and_ports() {
    for (name, layout) in [
        (
            "index.html",
            "<script id=vs type='x-shader/x-vertex'><V></script><script type=x><F></script>",
        ),
        ("main.cpp", "#include <GL/glew.h>\r\nconst char *a = \"<V>\\n\",\r\n*b = R\"(<F>)\";\r\n"),
        ("main.js", "const a = `<V>`, b = ['<F>'].join('\\n');"),
        ("main.py", "# janela\na = '''<V>'''\nb = \"<F>\""),
        (
            "aula.ipynb",
            r#"{"cells": [{"cell_type": "code", "source": ["a = '<V>'\n", "b = '<F>'"]}]}"#,
        ),
        ("basic.shader", "#shader vertex\n<V>\n#shader fragment\n<F>"),
        ("both.glsl", "#if defined(VERTEX)\n<V>\n#else\n<F>\n#endif"),
    ] {
        let folder = Folder::new();
        let files = [host(&folder, name, layout)];
        assert_eq!(middle(&mut view(&files, None)), ORANGE, "{name}");
        assert_eq!(middle(view(&files, None).arg("--reference")), ORANGE, "{name}");
        let ported = port_into(&files, &folder);
        validate(&ported);
        assert_eq!(ported[1].file_name(), files[0].with_extension("vert").file_name());
        let printed =
            folder.write("printed.glsl", succeeds(tool().arg("port").args(&files)).stdout);
        assert_eq!(middle(&mut view(&[printed], None)), ORANGE, "{name}");
    }
}

#[test]
fn the_stages_may_be_in_different_files_with_any_names() {
    let folder = Folder::new();
    let plain = [host(&folder, "vlamp.glsl", "<V>"), host(&folder, "flamp.glsl", "<F>")];
    let hosts =
        [host(&folder, "a.js", "export default `<V>`"), host(&folder, "b.h", "char *s = \"<F>\";")];
    let page =
        host(&folder, "a.html", "<script src='a.js'></script><script>load('flamp.glsl')</script>");
    for files in [&plain[..], &hosts, &[hosts[0].clone(), plain[1].clone()], &[page]] {
        assert_eq!(middle(&mut view(files, None)), ORANGE, "{files:?}");
    }
    run(1, view(&[], None).arg("--frag").arg(&hosts[0])).says(&["a.js", "no fragment shader"]);
}

#[test]
fn three_js_supplies_its_own_names() {
    let vertex =
        "void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }";
    let folder = Folder::new();
    let layout =
        format!("new THREE.ShaderMaterial({{ vertexShader: `{vertex}`, fragmentShader: `<F>` }})");
    assert_eq!(middle(&mut view(&[host(&folder, "a.js", &layout)], None)), ORANGE);
}

#[test]
fn errors_the_probe_and_reloading_follow_the_host_file() {
    let folder = Folder::new();
    let layout = "int n;\nchar *fs = \"void main() {\"\n  \"float red = 1.0;\"\n  \
        \"gl_FragColor = vec4(red, 0.2, 0.0, 1.0); }\";\n";
    let files = [host(&folder, "main.c", layout)];
    let probed = succeeds(view(&files, None).args(["--probe", "64,48"])).stdout;
    let probed: serde_json::Value = serde_json::from_str(&probed).unwrap();
    let red = probed["variables"]
        .as_array()
        .unwrap()
        .iter()
        .find(|variable| variable["name"] == "red")
        .unwrap();
    assert!(red["line"] == 3 && red["file"].as_str().unwrap().ends_with("main.c"), "{red}");

    let watching = Watching::start(tool().arg("view").args(&files));
    watching.shows(ORANGE);
    folder.edit("main.c", "(red", "(rde");
    watching.says(&["`rde`", "main.c:4:24"]);
    folder.write("main.c", layout.replace("fs", "renamed").replace("0.2", "0.4"));
    watching.shows([255, 102, 0]);
    folder.write("main.c", "int n;");
    watching.says(&["no longer in this file"]);
}

#[test]
fn several_programs_are_listed_and_chosen() {
    let folder = Folder::new();
    let layout = "lampVS = '<V>'
        boxVS = 'varying float g; void main() { g = 0.4; gl_Position = ftransform(); }'
        tintFS = 'varying float g; void main() { gl_FragColor = vec4(0.0, g, 0.0, 1.0); }'
        lampFS = '<F>'";
    let files = [host(&folder, "a.js", layout)];
    run(0, &mut view(&files, None)).says(&[
        "2 programs",
        "1  lamp",
        "2  tint",
        "boxVS (",
        "a.js:2",
        "--program",
    ]);
    assert_eq!(middle(&mut view(&files, None)), [0, 102, 0]);
    for word in ["lamp", "1", "lampFS"] {
        assert_eq!(middle(view(&files, None).args(["--program", word])), ORANGE);
    }
    run(1, view(&files, None).args(["--program", "3"])).says(&["no program `3`", "lamp"]);
    assert_eq!(port_into(&files, &folder).len(), 4);
    let lamp = succeeds(tool().args(["port", "--program", "lamp"]).args(&files)).stdout;
    assert_eq!(lamp.matches("void main").count(), 2);
}

#[test]
fn a_stage_may_be_several_files() {
    let folder = Folder::new();
    let files = [
        ("a.vert", "#define K 1\nvoid shade();\nvoid main() { shade(); gl_Position = ftransform(); }"),
        ("shade.vert", "#version 120\n#define K 3.0\nvarying vec3 n;\nvoid shade() { n = gl_Normal; gl_FrontColor = vec4(K, 0.4, 0, ftransform().w); }"),
        ("a.frag", "varying vec3 n;\nuniform float a, b;\nvec4 tint();\nvoid main() { gl_FragColor = tint() * gl_Color.a + a + b * n.x; }"),
        ("library.glsl", "uniform float b;\nvarying vec3 n;\nvec4 tint() { return gl_Color * 0.5 + b * n.y + vec4(0.1); }"),
    ]
    .map(|(name, text)| folder.write(name, text));
    let expected = [153, 77, 26];
    let ported = port_into(&files, &folder);
    for command in
        [&mut view(&files, None), view(&files, None).arg("--reference"), &mut view(&ported, None)]
    {
        command.args(["--uniform", "b=0"]);
        assert!(distance(middle(command).into(), expected.into()) <= 1, "{command:?}");
    }
    let library = folder.write("core/library.frag", read_to_string(&ported[2]).unwrap());
    validate(&[ported[0].clone(), ported[1].clone(), library, ported[3].clone()]);

    succeeds(tool().arg("port").arg(&files[1])).says(&["no `main`"]);
    succeeds(tool().arg("port").arg(&files[2])).says(&["`tint` has no body"]);
    succeeds(tool().arg("port").arg(folder.write("b.vert", "void main() {}")))
        .says(&["gl_Position"]);
    exits(1, tool().arg("port").arg(folder.write("c.vert", "void mian() {}")))
        .says(&["void main()"]);
    folder.edit("library.glsl", "n.y", "m.y");
    run(1, &mut view(&files, None)).says(&["library.glsl:3"]);
}

#[test]
fn a_version_above_the_drivers_runs_if_it_needs_no_more() {
    let folder = Folder::new();
    let vertex = "#version 460 core\nin vec3 position;\nuniform mat4 MVP;\nvoid main() { gl_Position = MVP * vec4(position, 1.0); }";
    let fragment = "#version 460 core\nout vec4 c;\nvoid main() { c = vec4(1.0, 0.2, 0.0, 1.0); }";
    let files = write_stages(&folder, vertex, fragment);
    let on_330 = || {
        let mut command = view(&files, None);
        command.env("MESA_GL_VERSION_OVERRIDE", "3.3").env("MESA_GLSL_VERSION_OVERRIDE", "330");
        command
    };
    assert_eq!(middle(&mut on_330()), ORANGE);
    run(0, &mut on_330()).says(&["warning", "up to version 330", "a.frag:1"]);
    folder.edit("a.frag", "0.2", "fma(0.1, 1.0, 0.1)");
    run(1, &mut on_330()).says(&["fma", "a.frag:3"]);
}

#[test]
fn a_program_with_no_shader_is_sent_to_the_guide() {
    let folder = Folder::new();
    let file = folder.write("main.c", "#include <GL/glut.h>\nvoid main() { glutSolidTeapot(1); }");
    let heading = "A program with no shaders";
    for command in ["view", "port"] {
        exits(1, tool().arg(command).arg(&file)).says(&[
            "main.c",
            "no shader",
            "porting.md",
            heading,
        ]);
    }
    assert!(
        read_to_string(root().join("docs/porting.md")).unwrap().contains(&format!("## {heading}"))
    );
}

#[test]
fn a_shorter_vector_in_a_compound_assignment_leaves_the_rest_alone() {
    let folder = Folder::new();
    let text = "void main() { vec4 c = vec4(0.2); c += vec4(0.4) * vec3(1.0); c *= vec2(1.0, 0.0); gl_FragColor = c.xyww; }";
    let files = write_stages(&folder, "", text);
    assert_eq!(middle(&mut view(&files, None)), [153, 0, 51]);
    run(0, &mut view(&files, None)).says(&["warning", "vec4(vec2(1.0, 0.0), 1.0, 1.0)"]);
    validate(&port_into(&files, &folder));
}
