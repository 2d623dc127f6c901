//! Picks the direction vectors among a shader's values.

use glam::{DMat3, DVec3};

use crate::render::probe::{Trace, Value};

/// The names that lighting equations use.
const LETTERS: [&str; 7] = ["N", "L", "V", "R", "H", "T", "B"];
/// A vector whose name has one of these is a colour, even if its length happens to be 1.
const COLOR_WORDS: [&str; 9] =
    ["color", "colour", "ambient", "diffuse", "specular", "texel", "rgb", "cor", "warna"];
const LIMIT: usize = 14;

#[derive(Clone, Debug)]
pub(in crate::lab) struct Arrow {
    pub name: String,
    /// In world space. It is shorter than 1 if the shader did not normalize it.
    pub vector: DVec3,
}

/// `normal` is the surface's, in world space. `from_eye` turns eye space into world space.
pub(super) fn of(trace: &Trace, normal: DVec3, from_eye: DMat3) -> Vec<Arrow> {
    let vectors: Vec<(&Value, DVec3)> = trace.values.iter().filter_map(as_vector).collect();
    let is_letter = |value: &Value| LETTERS.contains(&value.name.as_str());
    let uses_letters = vectors.iter().any(|(value, _)| is_letter(value));
    let is_direction = |(value, vector): &&(&Value, DVec3)| match uses_letters {
        true => is_letter(value),
        false => (vector.length() - 1.0).abs() < 1e-3 && !is_color_or_raw(value),
    };
    // The latest first, so that of two names for one vector the shader's own result stays.
    let mut chosen: Vec<(&Value, DVec3)> = Vec::new();
    for &(value, vector) in vectors.iter().rev().filter(is_direction) {
        let is_replaced = |(later, other): &(&Value, DVec3)| match later.name == value.name {
            // A line in a loop over the lights gives one arrow for each light.
            true => later.origin != value.origin || other.abs_diff_eq(vector, 1e-4),
            false => !uses_letters && other.abs_diff_eq(vector, 1e-2),
        };
        if chosen.len() < LIMIT && !chosen.iter().any(is_replaced) {
            chosen.push((value, vector));
        }
    }

    // The lessons light in eye space. A shader that lights in world space has the normal in that space.
    let fit = |to_world: DMat3| {
        let cosines =
            chosen.iter().map(|(_, it)| (to_world * it.normalize()).dot(normal.normalize()));
        cosines.fold(-1.0, f64::max)
    };
    let is_world = fit(DMat3::IDENTITY) > 0.9999 && fit(DMat3::IDENTITY) > fit(from_eye);
    let to_world = if is_world { DMat3::IDENTITY } else { from_eye };
    let arrow = |(value, vector): &(&Value, DVec3)| Arrow {
        name: value.name.clone(),
        vector: to_world * vector.clamp_length_max(1.0),
    };
    chosen.iter().rev().map(arrow).collect()
}

fn as_vector(value: &Value) -> Option<(&Value, DVec3)> {
    let numbers = value.numbers[..].try_into().ok().filter(|_| value.type_name == "vec3")?;
    let vector = DVec3::from_array(numbers);
    (!value.is_uniform && vector.try_normalize().is_some()).then_some((value, vector))
}

/// Attributes are in the model's own space, and a function's result gets a name on its next line.
fn is_color_or_raw(value: &Value) -> bool {
    let (name, line) = (value.name.to_lowercase(), value.origin.text().trim_start());
    COLOR_WORDS.iter().any(|word| name.contains(word))
        || ["return", "gl_normal"].contains(&name.as_str())
        || ["in ", "attribute ", "varying ", "layout"].iter().any(|word| line.starts_with(word))
}
