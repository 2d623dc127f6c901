//! What `--probe` prints.

use serde_json::{Value as Json, json};

use super::{Probe, Trace, VALUE_LIMIT, Value};
use crate::meaning::types::Space;

impl Probe {
    pub fn to_json(&self) -> Json {
        let fragment =
            |is_uniform| self.fragment.as_ref().map_or(json!([]), |trace| list(trace, is_uniform));
        let vertices = |is_uniform| -> Json {
            self.vertices.iter().map(|trace| list(trace, is_uniform)).collect()
        };
        let mut json = json!({
            "color": null,
            "variables": fragment(false),
            "uniforms": fragment(true),
            "vertices": vertices(false),
            "vertex_uniforms": vertices(true),
            "discarded": self.fragment.as_ref().is_some_and(|trace| trace.discarded),
            "cut_short": self.fragment.as_ref().is_some_and(|trace| trace.cut_short),
            "vertices_cut_short": self.vertices.iter().any(|trace| trace.cut_short),
            "limit": VALUE_LIMIT,
        });
        if let Some(color) = self.color {
            put_numbers(&mut json, "color", "color_not_finite", &color.map(f64::from));
        }
        json
    }
}

fn list(trace: &Trace, is_uniform: bool) -> Json {
    trace.values.iter().filter(|value| value.is_uniform == is_uniform).map(entry).collect()
}

fn entry(value: &Value) -> Json {
    let mut json = json!({
        "name": value.name,
        "file": value.origin.file.path.display().to_string(),
        "line": value.origin.line,
        "type": value.type_name,
    });
    put_numbers(&mut json, "value", "not_finite", &value.numbers);
    if let Some(space) = value.space {
        json["space"] = space_word(space).into();
    }
    json
}

fn space_word(space: Space) -> &'static str {
    match space {
        Space::Model => "model",
        Space::World => "world",
        Space::Eye => "eye",
        Space::Clip => "clip",
        Space::LightEye => "light_eye",
        Space::LightClip => "light_clip",
        Space::Tangent => "tangent",
    }
}

/// JSON has no NaN or infinity. Each is `null`, and `extra_key` says which it is, by its index.
fn put_numbers(json: &mut Json, key: &str, extra_key: &str, numbers: &[f64]) {
    json[key] = numbers.iter().copied().map(number).collect();
    for (index, number) in numbers.iter().enumerate().filter(|(_, number)| !number.is_finite()) {
        json[extra_key][index.to_string()] = number.to_string().into();
    }
}

/// An integer in full, and a float in the fewest digits that name it.
fn number(number: f64) -> Json {
    if number.fract() == 0.0 && number.abs() <= u32::MAX.into() {
        return json!(number as i64);
    }
    json!((number as f32).to_string().parse().unwrap_or(number))
}
