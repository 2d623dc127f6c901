//! Each port against the driver's real legacy pipeline.

use std::path::Path;
use std::process::Command;

use image::RgbImage;

use crate::common::*;

const SEEDS: u64 = 8;

fn draw(command: &mut Command, scene: Option<&Path>) -> RgbImage {
    if let Some(scene) = scene {
        command.arg("--scene").arg(scene);
    }
    screenshot(command.args(["--size", "240x150"]))
}

fn lights_of(number: usize) -> Lights {
    match number {
        5 => Lights::Positional,
        6 => Lights::Spot,
        _ => Lights::Directional,
    }
}

/// The step that a lesson opens on, against its twin.
fn port_matches_twin(number: usize) {
    let folder = Folder::new();
    let compare = |port: &mut Command, scene: Option<&Path>, what: &str| {
        let twin = draw(lesson(number).arg("--reference"), scene);
        assert_same_picture(&draw(port, scene), &twin, &format!("twin {number}, {what}"));
    };
    compare(&mut lesson(number), None, "default scene");
    for seed in 0..SEEDS {
        let scene = random_scene(seed, lights_of(number), 1);
        let scene = folder.write("scene.toml", scene.to_string());
        let mut port = lesson(number);
        if seed == 0 {
            // A forward-compatible context has nothing that is deprecated, and nothing after 3.3.
            port.env("MESA_GL_VERSION_OVERRIDE", "3.3FC");
        }
        compare(&mut port, Some(&scene), &format!("seed {seed}"));
    }
}

#[test]
fn mvp() {
    port_matches_twin(1);
}

#[test]
fn vertex_colors() {
    port_matches_twin(2);
}

#[test]
fn specular() {
    port_matches_twin(3);
}

#[test]
fn blinn() {
    port_matches_twin(4);
}

#[test]
fn attenuation() {
    port_matches_twin(5);
}

#[test]
fn ambient_fix() {
    port_matches_twin(6);
}

#[test]
fn specular_is_the_true_fixed_pipeline() {
    let folder = Folder::new();
    for seed in 0..2 * SEEDS {
        let scene = random_scene(seed, Lights::Directional, 1);
        let scene = folder.write("scene.toml", scene.to_string());
        let fixed = draw(tool().args(["view", "--reference"]), Some(&scene));
        let port = draw(&mut lesson(3), Some(&scene));
        assert_same_picture(&port, &fixed, &format!("fixed pipeline, seed {seed}"));
    }
}

/// Otherwise a port might be compared with itself, or with the fixed pipeline.
#[test]
fn the_reference_draws_with_the_twin_and_not_the_port() {
    let course = Folder::with_shaders();
    for file in files_under(&course.join("shaders")) {
        if file.extension().is_some_and(|extension| extension == "frag") {
            let twin = "#version 120\nvoid main() { gl_FragColor = vec4(1.0, 0.0, 1.0, 1.0); }";
            let is_twin = file.parent().unwrap().ends_with("legacy");
            course.write(&file, if is_twin { twin } else { "broken" });
        }
    }
    let scene = course.write("scene.toml", "version = 1\n[[object]]\nmodel = 'cube'");
    for number in 1..=6 {
        let picture = draw(lesson(number).current_dir(&course).arg("--reference"), Some(&scene));
        assert_eq!(picture[(120, 75)].0, [255, 0, 255], "lesson {number}");
    }
}

/// Each of these mistakes shows only on one of the things that the random scenes are there for.
#[test]
fn a_broken_term_is_noticed() {
    let mistakes = [
        (3, "specular.vert", "0.0, 1.0);\n    gl_Position", "0.0, 9.0);\n    gl_Position"),
        (3, "specular.vert", "shininess == 0.0 ? 1.0", "shininess == 0.0 ? 0.0"),
        (4, "blinn.vert", "ff_NormalMatrix", "mat3(ff_ModelViewMatrix)"),
        (5, "attenuation.frag", "position.xyz / position.w", "position.xyz"),
        (
            6,
            "ambient-fix.frag",
            "normalize(ff_LightSource[0].spotDirection)",
            "ff_LightSource[0].spotDirection",
        ),
    ];
    for (number, file, right, wrong) in mistakes {
        let course = Folder::with_shaders();
        course.edit(format!("shaders/{}/{file}", LESSONS[number - 1]), right, wrong);
        let disagrees = |seed| {
            let scene = random_scene(seed, lights_of(number), 1);
            let scene = course.write("scene.toml", scene.to_string());
            let port = draw(lesson(number).current_dir(&course), Some(&scene));
            !agree(&port, &draw(lesson(number).arg("--reference"), Some(&scene)))
        };
        assert!((0..SEEDS).any(disagrees), "{file} passes with {wrong}");
    }
}
