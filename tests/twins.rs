//! Each port against the driver's real legacy pipeline.

mod common;

use common::*;

const SIZE: [&str; 2] = ["--size", "240x150"];
const SEEDS: u64 = 8;

/// The step that a lesson opens on, against its twin.
fn port_matches_twin(number: usize, lights: Lights) {
    let folder = Folder::new();
    for seed in 0..SEEDS {
        let scene = folder.write("scene.toml", random_scene(seed, lights, 1).to_string());
        let draw = |more: &[&str]| {
            screenshot(lesson(number).args(SIZE).arg("--scene").arg(&scene).args(more))
        };
        assert_same_picture(
            &draw(&[]),
            &draw(&["--reference"]),
            &format!("lesson {number}, seed {seed}"),
        );
    }
}

#[test]
fn every_twin() {
    for (number, lights) in (1..).zip([
        Lights::Directional,
        Lights::Directional,
        Lights::Directional,
        Lights::Directional,
        Lights::Positional,
        Lights::Spot,
    ]) {
        port_matches_twin(number, lights);
    }
}
