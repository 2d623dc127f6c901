//! Picks the direction vectors among a shader's values.

use glam::{DMat3, DVec3};

use crate::render::probe::{Trace, Value};

/// The names that lighting equations use.
const LETTERS: [&str; 7] = ["N", "L", "V", "R", "H", "T", "B"];
/// A vector whose name has one of these is a colour, even if its length happens to be 1.
const COLOR_WORDS: [&str; 9] =
    ["color", "colour", "ambient", "diffuse", "specular", "texel", "rgb", "cor", "warna"];
const ARROW_LIMIT: usize = 14;
/// A vector whose length is this close to 1 counts as a direction.
const UNIT_TOLERANCE: f64 = 1e-3;
/// Two values of one variable that are this close give one arrow.
const SAME_VALUE: f64 = 1e-4;
/// Two variables that are this close give one arrow, since their arrows would cover each other.
const SAME_ARROW: f64 = 1e-2;
/// Above this cosine, a vector counts as the surface's normal.
const SAME_DIRECTION: f64 = 0.9999;

#[derive(Clone, Debug)]
pub(in crate::lab) struct Arrow {
    pub name: String,
    /// In world space. It is shorter than 1 if the shader did not normalize it.
    pub vector: DVec3,
}

/// `normal` is the surface's, in world space. `from_eye` turns eye space into world space.
pub(super) fn of(trace: &Trace, normal: DVec3, from_eye: DMat3) -> Vec<Arrow> {
    let directions = directions(trace);
    // The lessons light in eye space. A shader that lights in world space has the normal in that space.
    let best_cosine = |to_world: DMat3| {
        let in_world = directions.iter().map(|(_, vector)| to_world * vector.normalize());
        in_world.map(|vector| vector.dot(normal.normalize())).fold(-1.0, f64::max)
    };
    let as_world = best_cosine(DMat3::IDENTITY);
    let is_world = as_world > SAME_DIRECTION && as_world > best_cosine(from_eye);
    let to_world = if is_world { DMat3::IDENTITY } else { from_eye };
    let arrow = |(value, vector): &(&Value, DVec3)| Arrow {
        name: value.name.clone(),
        vector: to_world * vector.clamp_length_max(1.0),
    };
    directions.iter().map(arrow).collect()
}

/// The vectors that have one of the [`LETTERS`] for a name. If there are none, those of length 1.
fn directions(trace: &Trace) -> Vec<(&Value, DVec3)> {
    let vectors: Vec<(&Value, DVec3)> = trace.values.iter().filter_map(as_vector).collect();
    let is_letter = |value: &Value| LETTERS.contains(&value.name.as_str());
    let uses_letters = vectors.iter().any(|(value, _)| is_letter(value));
    // The latest first, so that of two names for one vector the shader's own result stays.
    let mut chosen: Vec<(&Value, DVec3)> = Vec::new();
    for &(value, vector) in vectors.iter().rev() {
        let is_direction = if uses_letters {
            is_letter(value)
        } else {
            (vector.length() - 1.0).abs() < UNIT_TOLERANCE && !gets_no_arrow(value)
        };
        let is_replaced_by = |(later, other): &(&Value, DVec3)| {
            if later.name == value.name {
                // A line in a loop over the lights gives one arrow for each light.
                later.origin != value.origin || other.abs_diff_eq(vector, SAME_VALUE)
            } else {
                !uses_letters && other.abs_diff_eq(vector, SAME_ARROW)
            }
        };
        if is_direction && chosen.len() < ARROW_LIMIT && !chosen.iter().any(is_replaced_by) {
            chosen.push((value, vector));
        }
    }
    chosen.reverse();
    chosen
}

fn as_vector(value: &Value) -> Option<(&Value, DVec3)> {
    let numbers = value.numbers[..].try_into().ok().filter(|_| value.type_name == "vec3")?;
    let vector = DVec3::from_array(numbers);
    (!value.is_uniform && vector.try_normalize().is_some()).then_some((value, vector))
}

/// True for a colour; for an input, which may be in the model's own space; and for a function's
/// result, which the caller gives a name.
fn gets_no_arrow(value: &Value) -> bool {
    let (name, line) = (value.name.to_lowercase(), value.origin.text().trim_start());
    COLOR_WORDS.iter().any(|word| name.contains(word))
        || ["return", "gl_normal"].contains(&name.as_str())
        || ["in ", "attribute ", "varying ", "layout"].iter().any(|word| line.starts_with(word))
}
