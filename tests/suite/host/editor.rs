//! The settings for VS Code, in a checkout and in the folder that `init` writes.
//! No editor runs here: the tests do with each setting what the editor or its extension would do.

use std::fs::File;
use std::path::Path;
use std::process::Command;

use regex_lite::Regex;
use serde_json::Value;

use crate::common::*;

const UNNORMALIZED: &str = "shaders/04-directional-per-pixel/unnormalized.frag";

/// VS Code allows comments in its JSON.
fn read_json(top: &Path, name: &str) -> Value {
    let text = std::fs::read_to_string(top.join(".vscode").join(name)).unwrap();
    let lines = text.lines().filter(|line| !line.trim_start().starts_with("//"));
    serde_json::from_str(&lines.collect::<String>()).unwrap()
}

fn task_of(top: &Path) -> Value {
    read_json(top, "tasks.json")["tasks"][0].take()
}

fn strings(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|item| item.as_str().unwrap()).collect()
}

/// Runs `task` while `file` is open, and gives what it prints.
fn run_task(task: &Value, top: &Path, file: &Path, language: &str) -> String {
    assert_eq!(task["type"], "process", "a shell would read the file's name as a command");
    let mut command = Command::new(task["command"].as_str().unwrap());
    for argument in strings(&task["args"]) {
        command.arg(argument.replace("${file}", file.to_str().unwrap()));
    }
    let output = command.current_dir(top).env("LENTERA_LANG", language).output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

/// The file, line, severity and code of each problem that the editor would list.
fn problems(task: &Value, output: &str) -> Vec<[String; 4]> {
    let pattern = &task["problemMatcher"]["pattern"];
    let regex = Regex::new(pattern["regexp"].as_str().unwrap()).unwrap();
    let problem = |line: &str| {
        let groups = regex.captures(line)?;
        let part = |name: &str| groups[pattern[name].as_u64().unwrap() as usize].to_owned();
        assert!(part("column").parse::<usize>().unwrap() > 0 && part("message").len() > 10);
        Some(["file", "line", "severity", "code"].map(part))
    };
    output.lines().filter_map(problem).collect()
}

fn line_with(file: &Path, part: &str) -> String {
    let text = std::fs::read_to_string(file).unwrap();
    (1 + text.lines().position(|line| line.contains(part)).unwrap()).to_string()
}

#[test]
fn the_task_of_an_init_folder_lists_errors_warnings_and_notes_at_their_lines() {
    let folder = Folder::new();
    let top = folder.join("lição $(1) & 'a'");
    succeeds(tool().arg("init").arg(&top));
    let task = task_of(&top);
    let broken = top.join("shaders/01-minimal/mvp.frag");
    folder.edit(&broken, "1.0, 0.0, 0.0", "redd, 0.0, 0.0");
    let squashed = top.join("shaders/03-directional-per-vertex/wrong-normal-matrix.vert");

    for (file, part, severity, code) in [
        (broken, "redd", "error", "general"),
        (top.join(UNNORMALIZED), "vec3 N =", "warning", "not-unit"),
        (squashed, "vec3 N =", "note", "normal-matrix"),
    ] {
        let (name, line) = (file.to_str().unwrap(), line_with(&file, part));
        for language in ["en", "pt", "id"] {
            let output = run_task(&task, &top, &file, language);
            assert_eq!(problems(&task, &output), [[name, &line, severity, code]]);

            let on_windows = r"c:\Users\Ana Lu\curso (2)\luz.frag";
            let output = output.replace(name, on_windows);
            assert_eq!(problems(&task, &output), [[on_windows, &line, severity, code]]);
        }
    }
    let right = top.join("shaders/04-directional-per-pixel/blinn.frag");
    assert!(problems(&task, &run_task(&task, &top, &right, "en")).is_empty());
}

#[test]
fn a_checkout_has_the_same_task_through_cargo_and_the_same_settings() {
    let folder = Folder::new();
    succeeds(tool().arg("init").arg(&*folder));
    assert_eq!(read_json(&folder, "settings.json"), read_json(root(), "settings.json"));

    let mut expected = task_of(&folder);
    let arguments = [vec!["run", "--quiet", "--"], strings(&expected["args"])].concat();
    expected["args"] = arguments.into();
    expected["command"] = "cargo".into();
    assert_eq!(task_of(root()), expected);
}

#[test]
fn init_keeps_a_students_own_settings() {
    let folder = Folder::new();
    let mine = folder.write(".vscode/settings.json", "{}");
    let said = succeeds(tool().arg("init").arg(&*folder)).stdout;
    assert!(said.lines().any(|line| line.starts_with("kept") && line.contains("settings.json")));
    assert_eq!(std::fs::read(mine).unwrap(), b"{}");
    assert!(folder.join(".vscode/tasks.json").is_file());
}

/// Calls glslang as GLSL Lint does, and says whether that extension would complain.
fn glsl_lint_complains(shader: &Path, arguments: &[&str], fallback_stage: &str) -> bool {
    const WRONG_USAGE: i32 = 1;
    let extension = shader.extension().unwrap().to_str().unwrap();
    let stage = if extension == "glsl" { fallback_stage } else { extension };
    let mut command = Command::new("glslangValidator");
    command.args(arguments).args(["-l", "--stdin", "-S", stage]);
    command.arg(format!("-I{}", shader.parent().unwrap().display()));
    let output = command.stdin(File::open(shader).unwrap()).output().unwrap();
    let log = String::from_utf8_lossy(&output.stdout);
    output.status.code() == Some(WRONG_USAGE) || log.contains("ERROR:") || log.contains("WARNING:")
}

#[test]
fn with_the_settings_glsl_lint_marks_none_of_the_courses_shaders() {
    let settings = read_json(root(), "settings.json");
    let arguments = strings(&settings["glsllint.glslangValidatorArgs"]);
    let stage = settings["glsllint.fallBackStage"].as_str().unwrap();
    assert!(glsl_lint_complains(&root().join(UNNORMALIZED), &[], stage), "no setting is needed");

    let mut shaders = files_under(&root().join("shaders"));
    shaders.retain(|file| !has_extension(file, "toml"));
    assert!(shaders.len() > 100);
    shaders.retain(|shader| glsl_lint_complains(shader, &arguments, stage));
    assert!(shaders.is_empty(), "{shaders:?}");
}
