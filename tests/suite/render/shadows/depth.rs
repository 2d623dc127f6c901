//! The `depth` step, which shows the shadow map itself.

use glam::dvec3;
use image::RgbImage;

use super::stage::{Stage, object, sun};
use crate::common::*;
use crate::oracle;

fn map_of(stage: &Stage) -> RgbImage {
    let folder = oracle::assets();
    let scene = folder.write("scene.toml", stage.text());
    screenshot(lesson(7).args(["--step", "depth", "--size", "128x128", "--scene"]).arg(scene))
}

/// How many pixels have each grey.
fn histogram(map: &RgbImage) -> [usize; 256] {
    let mut counts = [0; 256];
    for pixel in map.pixels() {
        assert_eq!(pixel.0, [pixel[0]; 3]);
        counts[usize::from(pixel[0])] += 1;
    }
    counts
}

#[test]
fn grey_rises_in_proportion_to_nearness() {
    // A stepped pyramid under the light: from its middle outwards, the map shows each tier in turn.
    let heights = [4.0, 3.0, 1.0, 0.5];
    let mut stage = Stage::still_life();
    stage.objects = (1..)
        .zip(heights)
        .map(|(tier, height)| {
            let half_side = 0.5 * f64::from(tier);
            object(
                "box.obj",
                [0.0, height / 2.0, 0.0],
                [half_side, height / 2.0, half_side],
                [0.0; 3],
            )
        })
        .collect();
    let lamps = [15.0, 10_000.0].map(|height| stage.clone().lamp(dvec3(0.0, height, 0.0)));
    for stage in lamps.into_iter().chain([stage.sun(dvec3(0.0, 1.0, 0.0))]) {
        let map = map_of(&stage);
        let outwards: Vec<f64> = (64..128).map(|x| map[(x, 64)][0].into()).collect();
        let tiers = outwards.chunk_by(|a, b| (a - b).abs() <= 1.0).filter(|run| run.len() > 5);
        let greys: Vec<f64> = tiers.map(|run| run[run.len() / 2]).collect();
        assert_eq!(greys.len(), 4, "{}: {outwards:?}", stage.light);
        let per_unit = (greys[0] - greys[3]) / (heights[0] - heights[3]);
        assert!(per_unit > 50.0, "{}: {greys:?}", stage.light);
        for (grey, height) in greys.iter().zip(heights) {
            let expected = greys[3] + per_unit * (height - heights[3]);
            assert!((grey - expected).abs() <= f64::from(TOLERANCE), "{}: {greys:?}", stage.light);
        }
    }
}

#[test]
fn the_greys_are_spread_out_whatever_the_floor() {
    for floor in [6.0, 5000.0] {
        let stage = Stage::still_life().floor(floor);
        let lamps =
            [dvec3(-5.0, 8.0, 2.0), 10_000.0 * sun(40.0, -60.0)].map(|at| stage.clone().lamp(at));
        for stage in lamps.into_iter().chain([stage.sun(sun(40.0, -60.0))]) {
            let counts = histogram(&map_of(&stage));
            let used = counts.iter().filter(|&&count| count >= 10).count();
            assert!(used > 128, "floor {floor}, light {}: {used} greys", stage.light);
        }
    }
}
