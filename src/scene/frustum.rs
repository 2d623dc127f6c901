//! What a light sees: frustums fitted to the scene, for drawing shadow maps.

use glam::dcamera::rh::{proj::opengl, view};
use glam::{DMat4, DVec2, DVec3, DVec4};

use super::assets::World;
use super::casters::{SceneBoxes, WorldBox};

/// One flat map cannot cover a half-space: this is the tangent of 80 degrees.
const WIDEST_SLOPE: f64 = 5.67;
/// Below this width, about 127 degrees, a flat map has finer texels than a cube of half its side.
const NARROWEST_FOR_CUBE: f64 = 4.0;
/// The near and far planes stand this share of the depth outside the objects, to clip none.
const DEPTH_MARGIN: f64 = 0.01;
/// The map is wider than the objects by this share on each side, since a filter reads beside a texel.
const SIDE_MARGIN: f64 = 0.02;
/// Keeps a length above zero where it will be a divisor.
const TINY: f64 = 1e-9;

/// The part of space that a shadow map covers, seen from light 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frustum {
    /// World space to the light's space.
    pub(crate) view: DMat4,
    /// The light's space to clip space.
    pub(crate) projection: DMat4,
}

impl Frustum {
    /// Orthographic for a directional light and perspective otherwise, as tight as the shadows allow.
    pub(crate) fn fit(world: &World) -> Self {
        let light = light_position(world);
        Self::around(light, &SceneBoxes::of(world, light))
    }

    /// Covers the floor too, for a shader that may take all that is outside the map for shadow.
    pub(crate) fn fit_everything(world: &World) -> Self {
        let light = light_position(world);
        let mut boxes = SceneBoxes::of(world, light);
        boxes.casters.append(&mut boxes.receivers);
        Self::around(light, &boxes)
    }

    fn around(light: DVec4, boxes: &SceneBoxes) -> Self {
        if light.w == 0.0 {
            Self::orthographic(light.truncate(), boxes)
        } else {
            Self::perspective(light.truncate(), boxes)
        }
    }

    /// The six faces of a cube map around the light, or `None` if all the objects lie to one side of
    /// it. They would then cover only a few texels of one face.
    pub(crate) fn cube(world: &World) -> Option<[Self; 6]> {
        let light = light_position(world);
        let (place, boxes) = (light.truncate(), SceneBoxes::of(world, light));
        if light.w == 0.0 || Self::perspective(place, &boxes).width() < NARROWEST_FOR_CUBE {
            return None;
        }
        let casters = farthest_distance(place, &boxes.casters);
        let far = (1.0 + DEPTH_MARGIN) * casters.max(farthest_distance(place, &boxes.receivers));
        let near = closest_near_plane(place, &boxes);
        let projection = opengl::perspective(90_f64.to_radians(), 1.0, near, far);
        // OpenGL fixes the faces' order and which way is up on each.
        let (x, y, z) = (DVec3::X, DVec3::Y, DVec3::Z);
        let faces = [(x, -y), (-x, -y), (y, z), (-y, -z), (z, -y), (-z, -y)];
        Some(
            faces
                .map(|(ahead, up)| Self { view: view::look_to_mat4(place, ahead, up), projection }),
        )
    }

    fn orthographic(towards: DVec3, boxes: &SceneBoxes) -> Self {
        let view = look_along(boxes.casters[0].corners[0], -towards);
        let seen = corners(&boxes.casters).map(|point| view.transform_point3(point).truncate());
        let (low, high) = extent(seen);
        let between = |near, far| Self {
            view,
            projection: opengl::orthographic(low.x, high.x, low.y, high.y, near, far),
        };
        // The sides do not depend on the near and far planes, so any two serve to find the depths.
        let (near, far) = between(0.0, 1.0).depths_of(boxes);
        let margin = DEPTH_MARGIN * (far - near).max((high - low).max_element());
        between(near - margin, far + margin)
    }

    fn perspective(place: DVec3, boxes: &SceneBoxes) -> Self {
        let view = look_along(place, narrowest_cone_axis(place, corners(&boxes.casters)));
        let pyramid = |(low, high): (DVec2, DVec2), near: f64, far| {
            let (low, high) = (low * near, high * near);
            Self { view, projection: opengl::frustum(low.x, high.x, low.y, high.y, near, far) }
        };
        let widest = (DVec2::splat(-WIDEST_SLOPE), DVec2::splat(WIDEST_SLOPE));
        // Only the sides are used here and for the depths below, so any near and far planes serve.
        let limits = pyramid(widest, 1.0, 2.0).sides();
        let within: Vec<DVec3> =
            boxes.casters.iter().flat_map(|world_box| world_box.clipped(&limits)).collect();
        let slope = |&point: &DVec3| {
            let seen = view.transform_point3(point);
            seen.truncate() / (-seen.z).max(TINY)
        };
        let slopes = if within.is_empty() { widest } else { extent(within.iter().map(slope)) };

        let (near, far) = pyramid(slopes, 1.0, 2.0).depths_of(boxes);
        // Only the near plane costs precision, so the far plane may be as far as a floor reaches.
        let (_, casters_end) = depths(view, corners(&boxes.casters));
        let casters_end = casters_end.abs() + TINY;
        // The second term keeps the planes apart when all the casters are at one depth.
        let margin = DEPTH_MARGIN * (casters_end - near) + 1e-6 * casters_end;
        let near = (near - margin).max(closest_near_plane(place, boxes));
        pyramid(slopes, near, far.max(near) + margin.abs())
    }

    /// The left, right, bottom and top planes in world space, facing inwards.
    fn sides(&self) -> [DVec4; 4] {
        let [x, y, w] = [0, 1, 3].map(|row| (self.projection * self.view).row(row));
        [w + x, w - x, w + y, w - y]
    }

    /// How near and how far the casters are, with as much of the receivers as lies between the sides.
    fn depths_of(&self, boxes: &SceneBoxes) -> (f64, f64) {
        let sides = self.sides();
        let receivers = boxes.receivers.iter().flat_map(|world_box| world_box.clipped(&sides));
        depths(self.view, corners(&boxes.casters).chain(receivers))
    }

    /// The longer side of the map: in world units if orthographic, else at distance 1.
    pub(crate) fn width(&self) -> f64 {
        2.0 / self.projection.x_axis.x.min(self.projection.y_axis.y)
    }
}

/// Light 0's place with w = 1, or the unit vector towards it with w = 0.
fn light_position(world: &World) -> DVec4 {
    // A scene with no lights leaves light 0 where OpenGL starts it: behind the camera.
    let camera = &world.scene.camera;
    let Some(light) = world.scene.lights.first() else {
        return (camera.eye - camera.target).as_dvec3().normalize().extend(0.0);
    };
    match light.place() {
        Some(place) => place.as_dvec3().extend(1.0),
        None => light.position.truncate().as_dvec3().normalize_or(DVec3::Z).extend(0.0),
    }
}

fn corners(boxes: &[WorldBox]) -> impl Iterator<Item = DVec3> {
    boxes.iter().flat_map(|world_box| world_box.corners)
}

fn farthest_distance(place: DVec3, boxes: &[WorldBox]) -> f64 {
    corners(boxes).map(|corner| corner.distance(place)).fold(TINY, f64::max)
}

/// The closer the near plane is to the light, the less precise the depths are. A huge floor makes
/// that worse, because its far corners are rounded to `f32` before it is clipped.
fn closest_near_plane(place: DVec3, boxes: &SceneBoxes) -> f64 {
    let casters = farthest_distance(place, &boxes.casters);
    // Shares of the distance to the farthest receiver, and to the farthest caster.
    const OF_RECEIVERS: f64 = 3e-5;
    const LEAST_OF_CASTERS: f64 = 1e-3;
    const MOST_OF_CASTERS: f64 = 5e-2;
    let near = OF_RECEIVERS * farthest_distance(place, &boxes.receivers);
    near.clamp(LEAST_OF_CASTERS * casters, MOST_OF_CASTERS * casters)
}

/// Finds the best axis by turning towards the point that is farthest off it, in ever smaller steps.
fn narrowest_cone_axis(apex: DVec3, points: impl Iterator<Item = DVec3>) -> DVec3 {
    // The axis need not be exact: the frustum's sides are fitted afterwards.
    const ROUNDS: i32 = 64;
    let rays: Vec<DVec3> = points.filter_map(|point| (point - apex).try_normalize()).collect();
    let mut center = DVec3::ZERO;
    for round in 1..=ROUNDS {
        let worst = rays.iter().min_by(|a, b| a.dot(center).total_cmp(&b.dot(center)));
        center = center.lerp(worst.copied().unwrap_or_default(), 1.0 / f64::from(round));
    }
    center.normalize_or(DVec3::NEG_Y)
}

fn look_along(from: DVec3, ahead: DVec3) -> DMat4 {
    // Up must not be parallel to `ahead`. The cosine 0.99 is about 8 degrees from the vertical.
    let up = if ahead.y.abs() > 0.99 { DVec3::NEG_Z } else { DVec3::Y };
    view::look_to_mat4(from, ahead, up)
}

/// The rectangle around `points`, with a margin for the filter to reach into.
fn extent(points: impl Iterator<Item = DVec2>) -> (DVec2, DVec2) {
    let empty = (DVec2::INFINITY, DVec2::NEG_INFINITY);
    let (low, high) = points.fold(empty, |(low, high), point| (low.min(point), high.max(point)));
    let margin = SIDE_MARGIN * (high - low).max_element() + TINY;
    (low - margin, high + margin)
}

/// The least and the greatest distance of `points` along the direction of view.
fn depths(view: DMat4, points: impl Iterator<Item = DVec3>) -> (f64, f64) {
    let depths = points.map(|point| -view.transform_point3(point).z);
    depths.fold((f64::INFINITY, f64::NEG_INFINITY), |(near, far), z| (near.min(z), far.max(z)))
}
