//! `lentera check`, and the findings that the other commands print.

use std::process::Command;

use serde_json::{Value, json};

use crate::common::*;

const VERTEX: &str = "varying vec3 normal;
void main() {
    normal = normalize(gl_NormalMatrix * gl_Normal);
    gl_Position = ftransform();
}";
const FRAGMENT: &str = "varying vec3 normal;
void main() {
    vec3 N = normalize(normal);
    vec3 L = normalize(gl_LightSource[0].position.xyz);
    gl_FragColor = vec4(max(dot(N, L), 0.0));
}";

/// A right pair, `a.vert` and `a.frag`.
fn pair() -> Folder {
    let folder = Folder::new();
    folder.write("a.vert", VERTEX);
    folder.write("a.frag", FRAGMENT);
    folder
}

/// The normal stays in model space on line 3 of `a.vert`, and meets L on line 5 of `a.frag`.
fn mixed_pair() -> Folder {
    let folder = pair();
    folder.edit("a.vert", "gl_NormalMatrix * ", "");
    folder
}

fn check(folder: &Folder, arguments: &str) -> Command {
    let mut command = tool();
    // With no driver to load, any use of OpenGL fails.
    command.env("__EGL_VENDOR_LIBRARY_FILENAMES", "none").env("LIBGL_DRIVERS_PATH", "none");
    command.current_dir(folder).arg("check").args(arguments.split(' '));
    command
}

#[track_caller]
fn findings(status: i32, command: &mut Command) -> Vec<Value> {
    let json: Value = serde_json::from_str(&exits(status, command.arg("--json")).stdout).unwrap();
    assert_eq!(json.as_object().unwrap().len(), 1, "{json}");
    json["findings"].as_array().unwrap().clone()
}

#[test]
fn a_finding_has_the_same_keys_and_places_in_each_language_and_is_no_failure() {
    let (folder, mut messages) = (mixed_pair(), Vec::new());
    for language in ["en", "pt", "id"] {
        let found = findings(0, check(&folder, "a.vert a.frag").env("LENTERA_LANG", language));
        let [finding] = &found[..] else { panic!("{found:?}") };
        let mut keys: Vec<&String> = finding.as_object().unwrap().keys().collect();
        keys.sort();
        assert_eq!(keys, ["code", "level", "message", "places"]);
        assert_eq!([&finding["code"], &finding["level"]], ["mixed-spaces", "warning"]);
        for place in [json!({"file": "a.vert", "line": 3}), json!({"file": "a.frag", "line": 5})] {
            assert!(finding["places"].as_array().unwrap().contains(&place), "{finding}");
        }
        assert!(!messages.contains(&finding["message"]), "{finding}");
        messages.push(finding["message"].clone());
    }
    let printed = succeeds(&mut check(&folder, "a.vert a.frag")).stdout;
    for part in ["warning[mixed-spaces]", "a.vert:3", "a.frag:5", "book/findings.html#mixed-spaces"]
    {
        assert!(printed.contains(part), "{printed}");
    }
    assert_eq!(succeeds(&mut check(&pair(), "a.vert a.frag")).stdout, "No mistake was found.\n");
}

#[test]
fn the_link_leads_to_the_page_in_the_readers_language_from_inside_a_course() {
    let folder = mixed_pair();
    succeeds(tool().arg("init").arg(&*folder));
    let mut command = check(&folder, "../a.frag --lang pt");
    let printed = succeeds(command.current_dir(folder.join("shaders"))).stdout;
    let link = printed.split_whitespace().last().unwrap().replace('\\', "/");
    assert_eq!(link, "../docs/pt/findings.md#mixed-spaces");
    assert!(folder.join("docs/pt/findings.md").is_file());
}

#[test]
fn an_error_is_listed_and_fails_even_in_a_core_shader_or_a_missing_file() {
    let folder = pair();
    folder.edit("a.frag", "dot(N, L)", "dot(N, light)");
    folder.write("b.frag", "#version 330 core\nout vec4 color;\nvoid main() { color = teal; }");
    folder.write("c.frag", "#version 330 core\nin vec4 own;\nvoid main() { own = }");
    folder.write("bad.toml", "version = 1\nligth = 1");
    for (arguments, file, line) in [
        ("a.vert a.frag", "a.frag", 5),
        ("b.frag", "b.frag", 3),
        ("c.frag", "c.frag", 3),
        ("gone.frag", "gone.frag", 1),
        ("a.vert --scene bad.toml", "bad.toml", 2),
    ] {
        let found = findings(1, &mut check(&folder, arguments));
        assert_eq!(found[0]["level"], "error");
        assert_eq!(found[0]["places"], json!([{"file": file, "line": line}]));
        exits(1, &mut check(&folder, arguments)).says(&[file]);
    }
    exits(2, &mut check(&folder, "--json"));
}

#[test]
fn a_feature_from_after_330_is_no_error() {
    let folder = Folder::new();
    let main = "void main() { color = vec4(bitCount(7), fma(1.0, 2.0, 3.0), dvec2(1.0lf)); }";
    folder.write("new.vert", "#version 450 core\nin vec4 at;\nvoid main() { gl_Position = at; }");
    folder.write("new.frag", format!("#version 450 core\nout vec4 color;\n{main}"));
    assert_eq!(findings(0, &mut check(&folder, "new.frag")), [] as [Value; 0]);
}

#[test]
fn one_stage_is_checked_with_its_partner_or_else_alone() {
    let folder = mixed_pair();
    let both = findings(0, &mut check(&folder, "a.vert a.frag"));
    for (file, text) in [("a.vert", VERTEX), ("a.frag", FRAGMENT)] {
        assert_eq!(findings(0, &mut check(&folder, file)), both);
        let alone = Folder::new();
        alone.write(file, text);
        let printed = succeeds(&mut check(&alone, file)).stdout;
        assert!(printed.starts_with("note: the lighting was not checked"), "{printed}");
    }
}

#[test]
fn a_file_that_is_only_included_is_no_error() {
    for include in files_under(&root().join("shaders/include")) {
        let printed = succeeds(tool().args(["check", "--short"]).arg(&include)).stdout;
        assert!(printed.contains(": note: "), "{printed}");
    }
}

#[test]
fn a_fragment_shader_may_ignore_the_light_of_the_fixed_vertex_stage() {
    let folder = Folder::new();
    folder.write("a.frag", "void main() { gl_FragColor = vec4(1.0); }");
    assert_eq!(findings(0, &mut check(&folder, "a.frag")), Vec::<Value>::new());
}

#[test]
fn the_short_form_has_one_line_for_each_message_and_an_english_level() {
    let folder = pair();
    folder.edit("a.frag", "normalize(normal)", "normal");
    let printed = succeeds(&mut check(&folder, "a.frag --short --lang id")).stdout;
    assert!(
        printed.starts_with("a.frag:3:5: warning: ") && printed.ends_with(" [not-unit]\n"),
        "{printed}"
    );
    assert_eq!(printed.lines().count(), 1);
    folder.edit("a.frag", "N = normal", "N = nurmal");
    let printed = exits(1, &mut check(&folder, "a.frag --short --lang pt")).stdout;
    assert!(
        printed.starts_with("a.frag:3:14: error: ") && printed.ends_with(" [general]\n"),
        "{printed}"
    );
}

#[test]
fn a_role_that_the_scene_binds_decides_a_finding() {
    let folder = pair();
    folder.edit("a.frag", "void main", "uniform vec3 sol; void main");
    folder.edit("a.frag", "gl_LightSource[0].position.xyz", "sol");
    folder.write(
        "scene.toml",
        "version = 1\n[bind]\nsol = 'light_direction'\n[[object]]\nmodel = 'sphere'",
    );
    assert_eq!(
        findings(0, &mut check(&folder, "a.frag --model cube --size 9x9")),
        [] as [Value; 0]
    );
    assert_eq!(
        findings(0, &mut check(&folder, "a.frag --scene scene.toml"))[0]["code"],
        "mixed-spaces"
    );
    let view = "view a.vert a.frag --scene scene.toml --size 32x32 --screenshot out.png";
    succeeds(tool().current_dir(&folder).args(view.split(' '))).says(&["warning[mixed-spaces]"]);
}

#[test]
fn only_the_two_steps_that_are_wrong_on_purpose_have_a_finding() {
    let folder = Folder::with_shaders();
    for number in lesson_numbers() {
        for step in steps(number) {
            let expected: &[&str] = match &*step {
                "wrong-normal-matrix" => &["normal-matrix"],
                "unnormalized" => &["not-unit"],
                _ => &[],
            };
            let file = format!("shaders/{}/{step}.frag", LESSONS[number - 1]);
            let found = findings(0, &mut check(&folder, &file));
            assert_eq!(
                found.iter().map(|found| &found["code"]).collect::<Vec<_>>(),
                expected,
                "{file}"
            );

            let flags = ["--step", &step, "--size", "96x60", "--screenshot", "out.png"];
            let said = succeeds(lesson(number).current_dir(&folder).args(flags)).stderr;
            let titles = said.lines().filter(|line| line.starts_with(char::is_alphabetic));
            let codes: Vec<_> =
                titles.map(|title| title.split(['[', ']']).nth(1).unwrap_or(title)).collect();
            assert_eq!(codes, expected, "{file}: {said}");
        }
    }
}

#[test]
fn the_probe_names_the_space_of_each_vector() {
    let mut command = lesson(4);
    command.args("--step blinn --size 96x60 --probe 48,30 --lang pt".split(' '));
    let probe: Value = serde_json::from_str(&succeeds(&mut command).stdout).unwrap();
    let space = |list: &Value, name: &str| {
        list.as_array().unwrap().iter().find(|value| value["name"] == name).unwrap()["space"]
            .clone()
    };
    for name in ["N", "L", "V", "H"] {
        assert_eq!(space(&probe["variables"], name), "eye", "{name}");
    }
    for name in ["NdotL", "diffuse", "color"] {
        assert_eq!(space(&probe["variables"], name), Value::Null, "{name}");
    }
    assert_eq!(space(&probe["vertices"][0], "gl_Position"), "clip");

    let shadows = succeeds(lesson(7).args("--step pcf --size 96x60 --probe 48,30".split(' ')));
    let probe: Value = serde_json::from_str(&shadows.stdout).unwrap();
    assert_eq!(space(&probe["variables"], "clip"), "light_clip");
    // After the division by w, it is a place in the shadow map.
    assert_eq!(space(&probe["variables"], "at"), Value::Null);
}
