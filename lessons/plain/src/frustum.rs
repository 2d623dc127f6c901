//! Gives a light a camera of its own, which sees everything that casts a shadow.
//!
//! Lesson 7's program has a fixed camera for its lamp. Use this module when things move.

use glam::camera::rh::proj::opengl::{frustum, orthographic};
use glam::camera::rh::view::look_to_mat4;
use glam::{Mat4, Vec3, Vec4, vec3};

use crate::{Camera, Result};

/// Room before the near plane and behind the far plane, so that rounding cuts nothing off: 1%.
const DEPTH_MARGIN: f32 = 0.01;
/// Room at each side of the map, for the filter to read: 2% of the longer side.
const SIDE_MARGIN: f32 = 0.02;
/// A direction of length 1 whose y is larger than this is within 8 degrees of the y axis.
const NEARLY_VERTICAL: f32 = 0.99;

/// The eight corners of the box around a mesh, in world space.
pub fn box_corners(positions: &[[f32; 3]], model: Mat4) -> Vec<Vec3> {
    let (low, high) = bounds(positions.iter().map(|&position| position.into()));
    let mut corners = Vec::new();
    for x in [low.x, high.x] {
        for y in [low.y, high.y] {
            for z in [low.z, high.z] {
                corners.push(model.transform_point3(vec3(x, y, z)));
            }
        }
    }
    corners
}

/// `light` is in world space, with w = 1 for a lamp and w = 0 for the sun. `casters` are the
/// corners of what casts shadows, and `receivers` those of what only catches them.
pub fn fit(light: Vec4, casters: &[Vec3], receivers: &[Vec3]) -> Result<Camera> {
    if casters.is_empty() {
        return Err("a shadow map needs at least one object that casts a shadow".into());
    }

    // 1. The view matrix. A lamp looks at the middle of the casters. The sun looks along its
    // rays, and any place will do for its camera. "Up" must not be parallel to `ahead`.
    let is_sun = light.w == 0.0;
    let middle = casters.iter().sum::<Vec3>() / casters.len() as f32;
    let place = if is_sun { Vec3::ZERO } else { light.truncate() };
    let ahead = if is_sun { -light.truncate() } else { middle - place };
    let ahead = ahead.normalize_or(Vec3::NEG_Y);
    let up = if ahead.y.abs() > NEARLY_VERTICAL { Vec3::NEG_Z } else { Vec3::Y };
    let view = look_to_mat4(place, ahead, up);

    // 2. The near and far planes. Shadows start at the casters and reach to the receivers.
    let distance = |point: &Vec3| -view.transform_point3(*point).z;
    let near = casters.iter().map(distance).fold(f32::INFINITY, f32::min);
    let far = casters.iter().chain(receivers).map(distance).fold(near, f32::max);
    if !is_sun && near <= 0.0 {
        return Err("one shadow map cannot see all the objects: move the lamp farther away".into());
    }
    let near = if is_sun { near - DEPTH_MARGIN * (far - near) } else { near - DEPTH_MARGIN * near };
    let far = far + DEPTH_MARGIN * (far - near);

    // 3. The four sides: a rectangle on the near plane, around the casters as the light sees them.
    let (low, high) = bounds(casters.iter().map(|point| {
        let seen = view.transform_point3(*point);
        if is_sun { seen } else { seen * near / distance(point) }
    }));
    let margin = SIDE_MARGIN * (high - low).truncate().max_element();
    let (low, high) = (low - margin, high + margin);

    // 4. The projection matrix: a box for parallel rays, and a pyramid for rays from a point.
    let project = if is_sun { orthographic } else { frustum };
    Ok(Camera { view, projection: project(low.x, high.x, low.y, high.y, near, far) })
}

/// The smallest and the largest x, y and z.
fn bounds(points: impl Iterator<Item = Vec3>) -> (Vec3, Vec3) {
    let nothing = (Vec3::INFINITY, Vec3::NEG_INFINITY);
    points.fold(nothing, |(low, high), point| (low.min(point), high.max(point)))
}
