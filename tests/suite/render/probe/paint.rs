//! A variable in place of the colour.

use std::collections::BTreeSet;
use std::ops::Range;
use std::process::Command;

use glam::DVec3;
use image::{Rgb, RgbImage};

use super::support::*;
use crate::common::*;

/// The picture and its legend.
fn paint(command: &mut Command, variable: &str) -> (RgbImage, Outcome) {
    let folder = Folder::new();
    command.args(["--paint", variable, "--screenshot"]).arg(folder.join("out.png"));
    let outcome = succeeds(command.env("MESA_SHADER_DUMP_PATH", &*folder));
    super::traces::assert_strictly_valid(&folder);
    (image::open(folder.join("out.png")).unwrap().into_rgb8(), outcome)
}

/// Compares the pixels on the square with `expected` of their place on it.
#[track_caller]
fn assert_shows(picture: &RgbImage, expected: impl Fn(DVec3) -> DVec3) {
    for (x, y, &found) in picture.enumerate_pixels() {
        let at = 5.0 * ray((x, y));
        let color = if at.x.abs().max(at.y.abs()) < 1.0 { expected(at) } else { DVec3::ZERO };
        let color = Rgb(color.to_array().map(|channel| (255.0 * channel).round() as u8));
        assert!(distance(found, color) <= 1, "at {x},{y}: {found:?} against {color:?}");
    }
}

fn colors(picture: &RgbImage, columns: Range<u32>) -> BTreeSet<[u8; 3]> {
    columns.flat_map(|x| (16..32).map(move |y| picture[(x, y)].0)).collect()
}

const VALUES: &str = "void main() {
    vec3 place = vec3(2.0 * uv - 1.0, 0.5);
    float away = 100.0 + 50.0 * uv.x;
    float sum = uv.y;
    for (int i = 0; i < 2; i++) sum *= 0.5;
    color = vec4(0.0);
}";

#[test]
fn the_range_fits_the_values() {
    let folder = Folder::new();
    let (picture, legend) = paint(&mut view(&folder, SQUARE, VALUES), "place");
    legend.says(&["place, line 5", "from -1 to 1"]);
    assert_shows(&picture, |at| (at.with_z(0.5) + 1.0) / 2.0);
    let (picture, legend) = paint(&mut view(&folder, SQUARE, VALUES), "away");
    legend.says(&["black is 100 and white is 150"]);
    assert_shows(&picture, |at| DVec3::splat((at.x + 1.0) / 2.0));
}

#[test]
fn a_few_huge_values_do_not_darken_the_rest() {
    let code =
        "void main() { float x = gl_FragCoord.xy == vec2(30.5) ? 1e9 : uv.x; color = vec4(x); }";
    let (picture, legend) = paint(&mut view(&Folder::new(), SQUARE, code), "x");
    legend.says(&["white is 1; a few pixels reach", "reach 1.0e9"]);
    let huge = 5.0 * ray((30, HEIGHT - 31));
    assert_shows(&picture, |at| DVec3::splat(if at == huge { 1.0 } else { (at.x + 1.0) / 2.0 }));
}

#[test]
fn a_line_picks_one_value_and_a_bare_name_the_last() {
    let folder = Folder::new();
    for (variable, scale) in [("sum:7", 1.0), ("sum:8", 0.25), ("sum", 0.25)] {
        let (picture, _) = paint(&mut view(&folder, SQUARE, VALUES), variable);
        assert_shows(&picture, |at| DVec3::splat(scale * (at.y + 1.0) / 2.0));
    }
}

#[test]
fn a_vertex_variable_is_interpolated() {
    let (picture, _) = paint(&mut view(&Folder::new(), SQUARE, VALUES), "ff_Vertex");
    assert_shows(&picture, |at| (at.with_z(0.0) + 1.0) / 2.0);
}

#[test]
fn faults_and_unreached_pixels_are_patterns() {
    let code = "uniform float zero = 0.0;
    void main() {
        float x = gl_FragCoord.x;
        if (x > 41.0) discard;
        if (x < 37.0) { vec4 v = vec4(0.5, 0.5, 0.5, x < 26.0 ? sqrt(zero - 1.0) : x < 32.0 ? -1.0 / zero : 0.0); }
        color = vec4(1.0);
    }";
    let (picture, legend) = paint(&mut view(&Folder::new(), SQUARE, code), "v");
    legend.says(&["NaN", "infinite", "never get there"]);
    assert_eq!(colors(&picture, 22..26), [[0, 0, 0], [255, 0, 255]].into());
    assert_eq!(colors(&picture, 26..32), [[0, 0, 0], [255, 255, 0]].into());
    assert!(colors(&picture, 32..37).iter().all(|&grey| distance(Rgb(grey), Rgb([128; 3])) <= 1));
    let quiet = colors(&picture, 37..41);
    assert!(quiet.len() == 2 && quiet.iter().flatten().all(|channel| (1..90).contains(channel)));
    assert_eq!(colors(&picture, 41..44), [[0, 0, 0]].into());
}

#[test]
fn a_wrong_name_or_line_is_an_error() {
    let folder = Folder::new();
    let attempt = |code, variable| {
        let mut command = view(&folder, SQUARE, VALUES);
        exits(code, command.args(["--paint", variable, "--screenshot"]).arg(folder.join("out.png")))
    };
    attempt(1, "plaec").says(&["no variable `plaec`", "did you mean `place`?"]);
    attempt(1, "sum:3").says(&["no value on line 3", "7, 8"]);
    attempt(2, "sum:x").says(&["NdotL:21"]);
    assert!(!folder.join("out.png").exists());
}
