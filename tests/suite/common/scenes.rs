//! Seeded random scenes, as TOML tables that a test can change before it writes them out.

use fastrand::Rng;
use toml::{Table, Value};

/// Which lights a random scene has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lights {
    Directional,
    /// Positional or directional, with attenuation.
    Positional,
    /// As `Positional`, mostly with a cone.
    Spot,
}

pub fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

pub fn triple(rng: &mut Rng, low: f64, high: f64) -> Vec<f64> {
    (0..3).map(|_| between(rng, low, high)).collect()
}

pub fn table<const N: usize>(entries: [(&str, Value); N]) -> Table {
    entries.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

/// A moved camera, `count` lights that may be brighter than 1, and three unevenly scaled objects,
/// the first of shininess 0.
///
/// Mesa's true fixed pipeline departs from the specification on that object: at shininess 0 it
/// can give an attenuated or spot light a specular factor below 1, where x^0 is 1.
pub fn random_scene(seed: u64, lights: Lights, count: usize) -> Table {
    let rng = &mut Rng::with_seed(seed);
    let (turn, height) = (between(rng, 0.0, std::f64::consts::TAU), between(rng, -2.0, 3.0));
    let eye = vec![4.5 * turn.sin(), height, 4.5 * turn.cos()];
    let camera = table([
        ("eye", eye.clone().into()),
        ("target", triple(rng, -0.4, 0.4).into()),
        ("up", vec![between(rng, -0.3, 0.3), 1.0, between(rng, -0.3, 0.3)].into()),
        ("fov_y", between(rng, 35.0, 60.0).into()),
    ]);
    let lights: Vec<Table> = (0..count).map(|_| random_light(rng, lights, &eye, count)).collect();
    let objects: Vec<Table> = (0..3).map(|index| random_object(rng, index)).collect();
    table([
        ("version", 1.into()),
        ("background", triple(rng, 0.0, 0.3).into()),
        ("camera", camera.into()),
        ("light_model", table([("ambient", triple(rng, 0.05, 0.3).into())]).into()),
        ("light", lights.into()),
        ("object", objects.into()),
    ])
}

fn random_light(rng: &mut Rng, kind: Lights, eye: &[f64], count: usize) -> Table {
    // On the camera's side, more or less, so that most of what is seen is lit.
    let place: Vec<f64> = eye.iter().map(|along| 0.7 * along + between(rng, -2.5, 2.5)).collect();
    let w = if kind == Lights::Directional || rng.u8(..5) == 0 {
        0.0
    } else {
        [1.0, 1.0, 2.0][rng.usize(..3)]
    };
    let position = place.iter().map(|along| along * f64::max(w, 0.5)).chain([w]);
    let strength = 1.0 / (count as f64).sqrt();
    let mut light = table([
        ("position", position.collect::<Vec<_>>().into()),
        ("ambient", triple(rng, 0.0, 0.4 * strength).into()),
        ("diffuse", triple(rng, 0.1, 2.0 * strength).into()),
        ("specular", triple(rng, 0.1, 1.5 * strength).into()),
    ]);
    if kind != Lights::Directional {
        light.extend(table([
            ("constant_attenuation", between(rng, 0.3, 1.0).into()),
            ("linear_attenuation", between(rng, 0.0, 0.15).into()),
            ("quadratic_attenuation", between(rng, 0.0, 0.05).into()),
        ]));
    }
    if kind == Lights::Spot && rng.u8(..6) > 0 {
        let length = between(rng, 0.1, 3.0);
        let aim = place.iter().map(|along| length * (between(rng, -0.6, 0.6) - along));
        light.insert("spot_direction".into(), aim.collect::<Vec<_>>().into());
        light.insert("spot_cutoff".into(), between(rng, 10.0, 40.0).into());
        light.insert("spot_exponent".into(), [0.0, 3.0, 25.0][rng.usize(..3)].into());
    }
    light
}

pub fn random_material(rng: &mut Rng, shininess: f64) -> Table {
    table([
        ("ambient", triple(rng, 0.1, 0.9).into()),
        ("diffuse", triple(rng, 0.1, 1.0).into()),
        ("specular", triple(rng, 0.1, 0.8).into()),
        ("emission", triple(rng, 0.0, 0.15).into()),
        ("shininess", shininess.into()),
    ])
}

fn random_object(rng: &mut Rng, index: usize) -> Table {
    let model = ["teapot", "sphere", "torus", "cube"][rng.usize(..4)];
    let shininess = if index == 0 { 0.0 } else { between(rng, 1.0, 100.0) };
    table([
        ("model", model.into()),
        ("translate", triple(rng, -1.2, 1.2).into()),
        ("rotate", triple(rng, -180.0, 180.0).into()),
        ("scale", triple(rng, 0.4, 1.1).into()),
        ("color", triple(rng, 0.1, 1.2).into()),
        ("material", random_material(rng, shininess).into()),
    ])
}
