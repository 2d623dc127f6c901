//! Whole traces, one shader for each part of the language.
//!
//! A shader in `tests/data/probe/traces` ends with the trace that the specification gives it, on
//! lines that start with `//=`. It may have a vertex shader and a scene of its own name.

use std::path::Path;
use std::process::Command;

use serde_json::Value as Json;

use super::support::*;
use crate::common::*;

const PIXEL: (u32, u32) = (35, 21);

fn command(fragment: &Path, folder: &Folder) -> Command {
    let own = |extension| Some(fragment.with_extension(extension)).filter(|file| file.exists());
    let mut command = tool();
    small(command.arg("view")).arg(own("vert").unwrap_or(data("plain.vert"))).arg(fragment);
    command.arg("--scene").arg(own("toml").unwrap_or(folder.write("scene.toml", SQUARE)));
    command
}

fn spelled(list: &Json) -> String {
    let Some(list) = list.as_array() else { return list.to_string() };
    let rounded = list.iter().map(|number| (number.as_f64().unwrap() * 1e6).round() / 1e6);
    rounded.map(|number| number.to_string()).collect::<Vec<_>>().join(",")
}

/// A line for each run of values on one line of the shader.
fn transcript(label: &str, variables: &Json, shader: &Path) -> Vec<String> {
    let runs = variables
        .as_array()
        .unwrap()
        .chunk_by(|a, b| (&a["file"], &a["line"]) == (&b["file"], &b["line"]));
    runs.map(|run| {
        let file = Path::new(run[0]["file"].as_str().unwrap());
        let is_included = file.file_stem() != shader.file_stem();
        let file = is_included.then(|| format!("{} ", file.file_name().unwrap().display()));
        let values = run
            .iter()
            .map(|one| format!(" {}={}", one["name"].as_str().unwrap(), spelled(&one["value"])));
        format!(
            "{label}{}{}:{}",
            file.unwrap_or_default(),
            run[0]["line"],
            values.collect::<String>()
        )
    })
    .collect()
}

#[track_caller]
fn check(name: &str) {
    let (shader, folder) = (data(&format!("traces/{name}.frag")), Folder::new());
    let text = std::fs::read_to_string(&shader).unwrap();
    let expected: Vec<&str> = text.lines().filter_map(|line| line.strip_prefix("//= ")).collect();
    let answer = probe(command(&shader, &folder).env("MESA_SHADER_DUMP_PATH", &*folder), PIXEL);
    let mut found = transcript("", &answer["variables"], &shader);
    found.push(format!("color {}", spelled(&answer["color"])));
    found.extend(transcript("uniforms ", &answer["uniforms"], &shader));
    if text.contains("//= corner") {
        found.extend(transcript("corner ", &answer["vertices"][0], &shader));
    }
    assert!(found == expected, "found\n{}\nexpected\n{}", found.join("\n"), expected.join("\n"));
    assert_eq!(answer["discarded"], answer["color"].is_null());
    assert_eq!(answer["cut_short"], false);
    assert_strictly_valid(&folder);
}

/// Mesa is lenient, so what it was given must pass the reference compiler too.
#[track_caller]
pub fn assert_strictly_valid(dumps: &Path) {
    let mut checked = 0;
    for file in files_under(dumps) {
        let text = String::from_utf8_lossy(&std::fs::read(&file).unwrap()).into_owned();
        if text.contains("ff_probe_") {
            assert!(text.starts_with("#version 330 core\n"), "{text}");
            let is_vertex = file.file_name().unwrap().to_string_lossy().starts_with("VS");
            let stage = if is_vertex { "vert" } else { "frag" };
            succeeds(Command::new("glslangValidator").args(["-S", stage]).arg(&file));
            checked += 1;
        }
    }
    assert!(checked > 0, "Mesa wrote no rewritten shader to MESA_SHADER_DUMP_PATH");
}

macro_rules! cases {
    ($($test:ident: $file:literal,)*) => {$(
        #[test]
        fn $test() {
            check($file);
        }
    )*};
}

cases! {
    writes_inside_expressions: "expressions",
    every_turn_of_every_loop: "loops",
    only_the_branches_taken: "branches",
    parameters_results_and_overloads: "functions",
    integers_matrices_structs_and_arrays: "types",
    shadowed_names_macros_and_includes: "names",
    several_outputs_and_built_in_inputs: "outputs",
    a_discard_ends_the_trace: "discard",
    uniforms_where_they_are_read: "uniforms",
    legacy_names_as_written: "legacy",
    legacy_two_sided_color_and_frag_data: "two-sided",
}

#[test]
fn a_long_trace_is_cut_and_keeps_its_color() {
    let code = "void main() { int i = 0; while (i < 20000) i++; color = vec4(i); }";
    let answer = probe(&mut view(&Folder::new(), SQUARE, code), PIXEL);
    let turns = all(&answer["variables"], "i").concat();
    assert_eq!(answer["cut_short"], true);
    assert_eq!(answer["limit"], answer["variables"].as_array().unwrap().len());
    assert!(turns.len() > 1000 && (0..).zip(&turns).all(|(turn, &i)| f64::from(turn) == i));
    assert_eq!(numbers(&answer["color"]), [20000.0; 4]);
}

#[test]
fn nan_and_infinity_are_named() {
    let code = "uniform float zero = 0.0;
        void main() { color = vec4(1.0 / zero, sqrt(zero - 1.0), -1.0 / zero, 0.5); }";
    let answer = probe(&mut view(&Folder::new(), SQUARE, code), PIXEL);
    let value = serde_json::json!([null, null, null, 0.5]);
    let which = serde_json::json!({"0": "inf", "1": "NaN", "2": "-inf"});
    assert_eq!((&answer["color"], &answer["color_not_finite"]), (&value, &which));
    let entry = &answer["variables"][1];
    assert_eq!((&entry["value"], &entry["not_finite"]), (&value, &which));
}

#[test]
fn a_shader_beyond_the_front_end_gets_an_error() {
    let folder = Folder::new();
    let mut command = view(&folder, SQUARE, "");
    let code = "#version 400 core\nout vec4 color;\nvoid main() {\n    double wide = 0.5;\n    color = vec4(wide);\n}";
    folder.write("test.frag", code);
    exits(1, command.args(["--probe", "32,24"])).says(&["cannot follow", "test.frag:4", "`wide`"]);
}
