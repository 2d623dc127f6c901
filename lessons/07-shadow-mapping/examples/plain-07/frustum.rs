//! Gives a light a camera of its own, which sees everything that casts a shadow.

use glam::camera::rh::proj::opengl::{frustum, orthographic};
use glam::camera::rh::view::look_to_mat4;
use glam::{BVec3, Mat4, Vec3, Vec4};

use crate::camera::Camera;
use crate::window::Result;

/// The eight corners of the box around a mesh, in world space.
pub fn box_corners(positions: &[[f32; 3]], model: Mat4) -> [Vec3; 8] {
    let (low, high) = bounds(positions.iter().map(|&position| position.into()));
    std::array::from_fn(|corner| {
        // The three bits of the corner's number choose its x, y and z.
        let is_high = BVec3::new(corner & 1 != 0, corner & 2 != 0, corner & 4 != 0);
        model.transform_point3(Vec3::select(is_high, high, low))
    })
}

/// `light` is in world space, with w = 1 for a lamp and w = 0 for the sun. `casters` are the
/// corners of what casts shadows, and `receivers` those of what only catches them.
pub fn fit(light: Vec4, casters: &[Vec3], receivers: &[Vec3]) -> Result<Camera> {
    if casters.is_empty() {
        return Err("a shadow map needs at least one object that casts a shadow".into());
    }

    // 1. The view matrix. The sun has no place, so any place will do for its camera.
    let is_sun = light.w == 0.0;
    let place = if is_sun { Vec3::ZERO } else { light.truncate() };
    let ahead = if is_sun { -light.truncate().normalize() } else { aim(place, casters) };
    let up = if ahead.y.abs() > 0.99 { Vec3::NEG_Z } else { Vec3::Y };
    let view = look_to_mat4(place, ahead, up);

    // 2. The near and far planes. Shadows start at the casters and reach to the receivers.
    let distance = |point: &Vec3| -view.transform_point3(*point).z;
    let near = casters.iter().map(distance).fold(f32::INFINITY, f32::min);
    let far = casters.iter().chain(receivers).map(distance).fold(near, f32::max);
    if !is_sun && near <= 0.0 {
        return Err("one shadow map cannot see all the objects: move the lamp farther away".into());
    }
    let near = if is_sun { near - 0.01 * (far - near) } else { 0.99 * near };
    let far = far + 0.01 * (far - near);

    // 3. The four sides: a rectangle on the near plane, around the casters as the light sees them.
    let (low, high) = bounds(casters.iter().map(|point| {
        let seen = view.transform_point3(*point);
        if is_sun { seen } else { seen * near / distance(point) }
    }));
    let margin = 0.02 * (high - low).truncate().max_element();
    let (low, high) = (low - margin, high + margin);

    // 4. The projection matrix: a box for parallel rays, and a pyramid for rays from a point.
    let project = if is_sun { orthographic } else { frustum };
    Ok(Camera { view, projection: project(low.x, high.x, low.y, high.y, near, far) })
}

/// The direction from `lamp` to the middle of `points`. Each round turns towards the point that is
/// farthest from the direction so far, and turns less than the round before.
fn aim(lamp: Vec3, points: &[Vec3]) -> Vec3 {
    let mut middle = Vec3::ZERO;
    for round in 1..=64 {
        let rays = points.iter().map(|point| (point - lamp).normalize_or_zero());
        let farthest = rays.min_by(|a, b| a.dot(middle).total_cmp(&b.dot(middle)));
        middle = middle.lerp(farthest.unwrap_or(middle), 1.0 / round as f32);
    }
    middle.normalize_or(Vec3::NEG_Y)
}

/// The smallest and the largest x, y and z.
fn bounds(points: impl Iterator<Item = Vec3>) -> (Vec3, Vec3) {
    let nothing = (Vec3::INFINITY, Vec3::NEG_INFINITY);
    points.fold(nothing, |(low, high), point| (low.min(point), high.max(point)))
}
