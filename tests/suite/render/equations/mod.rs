//! Every step against its equation, worked out on the CPU.

mod drawing;
mod maps;
mod tolerance;

use std::process::Command;

use image::RgbImage;
use toml::Value;

use crate::common::*;
use crate::oracle::{self, Equation, Formula, View, equation};

const SEEDS: u64 = 4;

/// A random scene of the oracle's own meshes and textures.
fn scene(number: usize, seed: u64) -> String {
    // Lessons 3 and 4 take the light's position for a direction. Lessons 5 and 7 ignore the cone.
    let lights = if number <= 4 { Lights::Directional } else { Lights::Spot };
    let mut scene =
        random_scene(100 * number as u64 + seed, lights, [1, 3, 8, 2][seed as usize % 4]);
    let models = ["ball.obj", "ring.obj", "painted.obj", "ring.obj", "ball.obj"];
    let objects = scene["object"].as_array_mut().unwrap().iter_mut();
    for (object, model) in objects.zip(models.into_iter().cycle().skip(seed as usize)) {
        let object = object.as_table_mut().unwrap();
        object.insert("model".into(), model.into());
        object.insert("textures".into(), Value::from(vec!["patches.png", "other.png"]));
    }
    scene.to_string()
}

fn scene_for_step(number: usize, step: &str, seed: u64) -> String {
    let first_texture = if step == "normal-map" { "normals.png" } else { "patches.png" };
    scene(number, seed).replace("patches.png", first_texture)
}

fn step_command(number: usize, step: &str) -> Command {
    let mut command = lesson(number);
    command.args(["--step", step]);
    command
}

/// Draws `text` as a scene file in `folder`, at the size of `view`.
fn draw(command: &mut Command, folder: &Folder, text: &str, view: &View) -> RgbImage {
    let file = folder.write("scene.toml", text);
    screenshot(command.args(["--size", &view.size(), "--scene"]).arg(file))
}

fn steps_match_their_equations(number: usize) {
    let (folder, steps) = (oracle::assets(), steps(number));
    for seed in 0..SEEDS {
        let mut views = std::collections::HashMap::new();
        for step in &steps {
            let Some(equation) = equation(number, step) else { continue };
            let text = scene_for_step(number, step, seed);
            let view = views.entry(text.clone()).or_insert_with(|| View::new(&text, 200, 126));
            let found = draw(&mut step_command(number, step), &folder, &text, view);
            let mut expected = view.picture(equation);
            if let Equation::Shadowed { lit, dark } = equation {
                allow_for_the_shadow_map(&mut expected, &found, view, step, [lit, dark]);
            }
            assert_same_picture(
                &found,
                &expected,
                &format!("equation {number} {step}, seed {seed}"),
            );
        }
    }
}

/// At a shadow's edge, and anywhere that `acne` should be lit, the map decides how much light
/// arrives. The colour must still be the equation's for one of the shares that the step can give.
fn allow_for_the_shadow_map(
    expected: &mut RgbImage,
    found: &RgbImage,
    view: &View,
    step: &str,
    [lit, dark]: [Formula; 2],
) {
    let certain: std::collections::HashSet<_> = view.away_from_edges(2).into_iter().collect();
    let comparisons = if step == "acne" || step == "bias" { 1 } else { 9 };
    for (x, y) in view.pixels() {
        let is_certain = certain.contains(&(x, y)) && !(step == "acne" && view.is_lit(x, y));
        let Some(point) = view.point(x, y).filter(|_| !is_certain) else { continue };
        let (lit, dark) = (lit(&point), dark(&point));
        let shares = (0..=comparisons).map(|count| f64::from(count) / f64::from(comparisons));
        let colors = shares.map(|share| oracle::to_pixel(dark.lerp(lit, share)));
        expected[(x, y)] = colors.min_by_key(|&color| distance(color, found[(x, y)])).unwrap();
    }
}

#[test]
fn every_step_has_an_equation() {
    let all = lesson_numbers()
        .flat_map(|number| steps(number).into_iter().map(move |step| (number, step)));
    let without: Vec<_> = all.filter(|(number, step)| equation(*number, step).is_none()).collect();
    // tests/suite/render/shadows measures that one's greys against distances.
    assert_eq!(without, [(7, "depth".to_owned())]);
}

#[test]
fn minimal() {
    steps_match_their_equations(1);
}

#[test]
fn vertex_colors() {
    steps_match_their_equations(2);
}

#[test]
fn directional_per_vertex() {
    steps_match_their_equations(3);
}

#[test]
fn directional_per_pixel() {
    steps_match_their_equations(4);
}

#[test]
fn positional() {
    steps_match_their_equations(5);
}

#[test]
fn spot_light() {
    steps_match_their_equations(6);
}

#[test]
fn shadow_mapping() {
    steps_match_their_equations(7);
}

#[test]
fn a_broken_term_is_noticed() {
    let (folder, course) = (oracle::assets(), Folder::with_shaders());
    course.edit("shaders/05-positional/attenuation.frag", "* d * d", "* d");
    let disagrees = |seed| {
        let text = scene(5, seed);
        let view = View::new(&text, 200, 126);
        let found = draw(lesson(5).current_dir(&course), &folder, &text, &view);
        !agree(&found, &view.picture(equation(5, "attenuation").unwrap()))
    };
    assert!((0..SEEDS).any(disagrees));
}
