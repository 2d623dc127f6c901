//! What a light sees: frustums fitted to the scene, for drawing shadow maps.

use glam::dcamera::rh::{proj::opengl, view};
use glam::{DMat4, DVec2, DVec3};

use super::assets::World;

/// One flat map cannot cover a half-space: this is the tangent of 80 degrees.
const WIDEST_SLOPE: f64 = 5.67;
/// Perspective depth loses its precision when the near plane is much closer than this.
const NEAR_OVER_FAR: f64 = 1e-3;

/// The part of space that a shadow map covers, seen from light 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frustum {
    /// World space to the light's space.
    pub(crate) view: DMat4,
    /// The light's space to clip space.
    pub(crate) projection: DMat4,
}

/// The corners of an object's box, in world space.
type Corners = [DVec3; 8];

impl Frustum {
    /// Orthographic for a directional light and perspective otherwise, as tight as the shadows allow.
    pub(crate) fn fit(world: &World) -> Self {
        let (light, boxes) = (light_position(world), boxes(world));
        let casters = casters(&boxes, light);
        let everything = boxes.as_flattened();
        match light {
            Position::Towards(direction) => Self::orthographic(direction, &casters, everything),
            Position::At(place) => Self::perspective(place, &casters, everything),
        }
    }

    /// The six faces of a cube map around the light, or `None` for a directional light.
    pub(crate) fn cube(world: &World) -> Option<[Self; 6]> {
        let Position::At(place) = light_position(world) else { return None };
        let reach =
            boxes(world).as_flattened().iter().map(|p| p.distance(place)).fold(0.0, f64::max);
        let far = reach * 1.01;
        let projection = opengl::perspective(90_f64.to_radians(), 1.0, far * NEAR_OVER_FAR, far);
        // OpenGL fixes the faces' order and which way is up on each.
        let (x, y, z) = (DVec3::X, DVec3::Y, DVec3::Z);
        let faces = [(x, -y), (-x, -y), (y, z), (-y, -z), (z, -y), (-z, -y)];
        Some(
            faces
                .map(|(ahead, up)| Self { view: view::look_to_mat4(place, ahead, up), projection }),
        )
    }

    fn orthographic(towards: DVec3, casters: &[DVec3], everything: &[DVec3]) -> Self {
        let view = look_along(casters[0], -towards);
        let (low, high) = extent(casters.iter().map(|&p| view.transform_point3(p).truncate()));
        let (near, far) = depths(view, everything);
        let margin = 0.01 * (far - near).max((high - low).max_element());
        let projection =
            opengl::orthographic(low.x, high.x, low.y, high.y, near - margin, far + margin);
        Self { view, projection }
    }

    fn perspective(place: DVec3, casters: &[DVec3], everything: &[DVec3]) -> Self {
        let view = look_along(place, narrowest_cone_axis(place, casters));
        let slope = |&point: &DVec3| {
            let seen = view.transform_point3(point);
            let limit = DVec2::splat(WIDEST_SLOPE);
            (seen.truncate() / (-seen.z).max(1e-9)).clamp(-limit, limit)
        };
        let (low, high) = extent(casters.iter().map(slope));
        let (near, far) = depths(view, everything);
        let margin = 0.01 * (far - near) + 1e-6 * far.abs() + 1e-9;
        let far = far.abs() + margin;
        let near = (near - margin).max(far * NEAR_OVER_FAR);
        let (low, high) = (low * near, high * near);
        Self { view, projection: opengl::frustum(low.x, high.x, low.y, high.y, near, far) }
    }

    /// The longer side of the map: in world units if orthographic, else at distance 1.
    pub(crate) fn width(&self) -> f64 {
        2.0 / self.projection.x_axis.x.min(self.projection.y_axis.y)
    }
}

#[derive(Clone, Copy)]
enum Position {
    Towards(DVec3),
    At(DVec3),
}

fn light_position(world: &World) -> Position {
    // A scene with no lights leaves light 0 where OpenGL starts it: behind the camera.
    let camera = &world.scene.camera;
    let Some(light) = world.scene.lights.first() else {
        return Position::Towards((camera.eye - camera.target).as_dvec3().normalize());
    };
    match light.place() {
        Some(place) => Position::At(place.into()),
        None => Position::Towards(light.position.truncate().as_dvec3().normalize_or(DVec3::Z)),
    }
}

/// Never empty, so that an empty scene has a frustum too.
fn boxes(world: &World) -> Vec<Corners> {
    let mut boxes: Vec<Corners> = Vec::new();
    for object in &world.scene.objects {
        let matrix = object.matrix();
        boxes.push(world.model(object).bounds.corners().map(|p| matrix.transform_point3(p.into())));
    }
    if boxes.is_empty() {
        boxes.push([DVec3::ONE; 8]);
    }
    boxes
}

/// The corners of the objects that can shade something. A floor or wall with nothing behind it
/// cannot, and leaving it out spends the map's texels where the shadows are.
fn casters(boxes: &[Corners], light: Position) -> Vec<DVec3> {
    let is_backdrop = |corners: &Corners| {
        let [x, y, z] = [1, 2, 4].map(|corner| corners[corner] - corners[0]);
        // A flat box has one edge of no length; the other two span its plane.
        let Some(normal) = (x.cross(y) + y.cross(z) + z.cross(x)).try_normalize() else {
            return true;
        };
        let slack = 1e-4 * (x + y + z).length();
        if x.length().min(y.length()).min(z.length()) > 1e-2 * slack {
            return false;
        }
        let lit_side = match light {
            Position::Towards(direction) => normal.dot(direction),
            Position::At(place) => normal.dot(place - corners[0]),
        };
        let height = |point: &DVec3| normal.dot(*point - corners[0]) * lit_side.signum();
        // An object sunk into a floor is still in front of it; one wholly behind is in its shadow.
        boxes.iter().all(|other| {
            let (behind, before) = (|p| height(p) < -slack, |p| height(p) > slack);
            !other.iter().any(behind) || other.iter().any(before)
        })
    };
    let casters: Vec<DVec3> = boxes.iter().filter(|b| !is_backdrop(b)).flatten().copied().collect();
    if casters.is_empty() { boxes.as_flattened().to_vec() } else { casters }
}

/// Leans ever less towards the point farthest off the axis, which converges on the best axis.
fn narrowest_cone_axis(apex: DVec3, points: &[DVec3]) -> DVec3 {
    let rays: Vec<DVec3> = points.iter().filter_map(|&p| (p - apex).try_normalize()).collect();
    let mut center = DVec3::ZERO;
    for round in 1..=64 {
        let worst = rays.iter().min_by(|a, b| a.dot(center).total_cmp(&b.dot(center)));
        center = center.lerp(worst.copied().unwrap_or_default(), 1.0 / f64::from(round));
    }
    center.normalize_or(DVec3::NEG_Y)
}

fn look_along(from: DVec3, ahead: DVec3) -> DMat4 {
    view::look_to_mat4(from, ahead, if ahead.y.abs() > 0.99 { DVec3::NEG_Z } else { DVec3::Y })
}

/// The rectangle around `points`, with a margin for the filter to reach into.
fn extent(points: impl Iterator<Item = DVec2>) -> (DVec2, DVec2) {
    let empty = (DVec2::INFINITY, DVec2::NEG_INFINITY);
    let (low, high) = points.fold(empty, |(low, high), point| (low.min(point), high.max(point)));
    let margin = 0.02 * (high - low).max_element() + 1e-9;
    (low - margin, high + margin)
}

fn depths(view: DMat4, points: &[DVec3]) -> (f64, f64) {
    let depths = points.iter().map(|&point| -view.transform_point3(point).z);
    depths.fold((f64::INFINITY, f64::NEG_INFINITY), |(near, far), z| (near.min(z), far.max(z)))
}
