//! Runs the probe and reads its answer.

use std::path::PathBuf;
use std::process::Command;

use glam::DVec3;
use serde_json::Value as Json;

use crate::common::{Folder, root, succeeds, tool};

pub const WIDTH: u32 = 64;
pub const HEIGHT: u32 = 48;

/// One square that faces the default camera, 5 away, and covers the middle of the picture.
pub const SQUARE: &str = "version = 1\n[[object]]\nmodel = 'square'\n";

pub fn data(name: &str) -> PathBuf {
    root().join("tests/data/probe").join(name)
}

pub fn small(command: &mut Command) -> &mut Command {
    command.args(["--size", &format!("{WIDTH}x{HEIGHT}")])
}

/// `lentera view` on `scene`, with a vertex stage that gives `uv` and this core fragment stage.
/// The first line of `code` is line 4.
pub fn view(folder: &Folder, scene: &str, code: &str) -> Command {
    let text = format!("#version 330 core\nin vec2 uv;\nout vec4 color;\n{code}");
    let mut command = tool();
    small(command.arg("view")).arg(data("plain.vert")).arg(folder.write("test.frag", text));
    command.arg("--scene").arg(folder.write("scene.toml", scene));
    command
}

#[track_caller]
pub fn probe(command: &mut Command, (x, y): (u32, u32)) -> Json {
    serde_json::from_str(&succeeds(command.args(["--probe", &format!("{x},{y}")])).stdout).unwrap()
}

/// The direction of the ray through a pixel's centre, in eye space, for `fov_y = 45`.
pub fn ray((x, y): (u32, u32)) -> DVec3 {
    let step = 22.5_f64.to_radians().tan() / f64::from(HEIGHT / 2);
    let from_middle = |at: u32, side: u32| (f64::from(at) + 0.5 - f64::from(side / 2)) * step;
    DVec3::new(from_middle(x, WIDTH), -from_middle(y, HEIGHT), -1.0)
}

#[track_caller]
pub fn numbers(list: &Json) -> Vec<f64> {
    let list = list.as_array().unwrap_or_else(|| panic!("{list} is no list"));
    list.iter().map(|number| number.as_f64().unwrap()).collect()
}

/// Each value that `name` takes in a list of variables.
pub fn all(variables: &Json, name: &str) -> Vec<Vec<f64>> {
    let named = variables.as_array().unwrap().iter().filter(|entry| entry["name"] == name);
    named.map(|entry| numbers(&entry["value"])).collect()
}

#[track_caller]
pub fn last(variables: &Json, name: &str) -> Vec<f64> {
    all(variables, name).pop().unwrap_or_else(|| panic!("no `{name}` in {variables}"))
}

/// Single precision, through interpolation and a power, is good to about a part in 10,000.
#[track_caller]
pub fn assert_near(found: &[f64], expected: &[f64], what: &str) {
    let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-4 * b.abs().max(1.0);
    let agrees = found.len() == expected.len() && found.iter().zip(expected).all(is_near);
    assert!(agrees, "{what}: found {found:?}, expected {expected:?}");
}
