//! Finds, among a shader's values, where it read the shadow map and which depths it compared.

use glam::{DMat4, DVec2, DVec3};

use crate::render::probe::{Trace, Value};
use crate::scene::Scene;
use crate::scene::frustum::Frustum;

/// A filter may read many texels, and more than this would hide each other.
const TEXEL_LIMIT: usize = 25;

#[derive(Clone, Debug)]
pub(in crate::lab) struct ShadowLookUp {
    /// The corners of each texel that was read, at the depth that the map stores for it.
    pub texels: Vec<[DVec3; 4]>,
    /// The index of the middle one, which the rest of these fields are about.
    pub middle: usize,
    /// Its column and row in the map.
    pub texel: [u32; 2],
    /// From 0 at the light's near plane to 1 at its far plane.
    pub stored_depth: f64,
    pub own_depth: f64,
    /// Where the light's ray through the texel begins.
    pub ray_start: DVec3,
}

/// One read of the map.
struct Sample {
    /// From the map's uv and depth, each from −1 to 1, to world space.
    to_world: DMat4,
    /// The uv, and the depth of the point that asks.
    at: DVec3,
    stored_depth: f64,
}

pub(super) fn of(trace: &Trace, frustums: &[Frustum], scene: &Scene) -> Option<ShadowLookUp> {
    let indices = 0..trace.values.len();
    let samples: Vec<Sample> =
        indices.filter_map(|last| sample(&trace.values[..=last], frustums)).collect();
    // Of too many samples, keep those in the middle.
    let samples = &samples[samples.len().saturating_sub(TEXEL_LIMIT) / 2..];
    let samples = &samples[..samples.len().min(TEXEL_LIMIT)];
    let side = f64::from(if frustums.len() > 1 {
        scene.shadow.map_size / 2
    } else {
        scene.shadow.map_size
    });

    let texel = |sample: &Sample| (sample.at.truncate() * side).floor();
    let in_world = |sample: &Sample, offset: DVec2, depth: f64| {
        sample.to_world.project_point3(2.0 * ((texel(sample) + offset) / side).extend(depth) - 1.0)
    };
    let corners = [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y];
    let middle = samples.get(samples.len() / 2)?;
    Some(ShadowLookUp {
        texels: samples
            .iter()
            .map(|sample| corners.map(|at| in_world(sample, at, sample.stored_depth)))
            .collect(),
        middle: samples.len() / 2,
        texel: texel(middle).to_array().map(|index| index as u32),
        stored_depth: middle.stored_depth,
        own_depth: middle.at.z,
        ray_start: in_world(middle, DVec2::splat(0.5), 0.0),
    })
}

/// The sample that the last of `values` is, if its line reads the shadow map.
fn sample(values: &[Value], frustums: &[Frustum]) -> Option<Sample> {
    let (value, earlier) = values.split_last()?;
    let &[stored_depth] = &value.numbers[..] else { return None };
    if value.is_uniform {
        return None;
    }
    let sampler = if frustums.len() > 1 { "shadowCube" } else { "shadowMap" };
    let name = coordinate_name(value.origin.text(), sampler)?;
    let place =
        DVec3::from_slice(earlier.iter().rfind(|value| value.name == name)?.numbers.get(..3)?);

    let to_clip = |frustum: &Frustum| frustum.projection * frustum.view;
    if let [flat] = frustums {
        return Some(Sample { to_world: to_clip(flat).inverse(), at: place, stored_depth });
    }
    // A cube is read with the vector from the lamp, on the face that has that vector in view.
    frustums.iter().find_map(|face| {
        let clip = to_clip(face) * (face.view.inverse().w_axis + place.extend(0.0));
        let at = 0.5 * clip.project() + 0.5;
        (clip.x.abs().max(clip.y.abs()) <= clip.w).then(|| Sample {
            to_world: to_clip(face).inverse(),
            at,
            stored_depth,
        })
    })
}

/// `at`, if `line` is like `float x = texture(sampler, at.xy).r` and so stores the map's depth.
fn coordinate_name<'a>(line: &'a str, sampler: &str) -> Option<&'a str> {
    let code = line.split("//").next()?;
    let (before, after) = code.split_once(sampler)?;
    let (_, assigned) = before.split_once('=')?;
    if !assigned.trim_start().starts_with("texture") || after.contains('?') {
        return None;
    }
    let argument = after.trim_start().strip_prefix(',')?.trim_start();
    let name_end = argument.find(|letter: char| !letter.is_alphanumeric() && letter != '_')?;
    let (name, rest) = argument.split_at(name_end);
    // With an offset added, the variable alone does not say which texel was read.
    let has_offset = rest.split([',', ')']).next()?.contains(['+', '-', '*', '/']);
    (!has_offset).then_some(name)
}
