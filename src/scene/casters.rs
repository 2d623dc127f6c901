//! Which objects a shadow map must cover. Floors and walls mostly receive shadows, so the map
//! need not cover all of them, and its texels can be smaller. They are still drawn into it.

use glam::{DVec3, DVec4};

use super::assets::{LoadedModel, World};

/// Only this many of the largest flat objects are considered, to keep the work linear.
const MAX_FLAT_FACES: usize = 16;
/// A box counts as a floor or a wall if its thickness is at most this share of its width.
const MAX_THICKNESS: f64 = 0.1;
/// A length below this share of an object's size is taken for a rounding error.
const ROUNDING: f32 = 1e-6;

/// An object's box in world space. The three bits of a corner's index are its x, y and z.
#[derive(Clone, Copy)]
pub(super) struct WorldBox {
    pub corners: [DVec3; 8],
    /// Whether the object is flat or has the shape of this box. Then it cannot shade itself.
    is_flat_or_box: bool,
}

/// The lit face of a flat object.
struct FlatFace {
    /// Of its object, among the scene's.
    index: usize,
    point: DVec3,
    /// Towards the light's side.
    normal: DVec3,
    area: f64,
}

/// The objects' boxes. A shadow map covers the casters, and receivers are the floors and walls.
/// There is always a caster, so that an empty scene has a frustum too.
pub(super) struct SceneBoxes {
    pub casters: Vec<WorldBox>,
    pub receivers: Vec<WorldBox>,
}

impl SceneBoxes {
    /// `light` is a position as `glLight` takes it, with w either 0 or 1.
    pub fn of(world: &World, light: DVec4) -> Self {
        let world_box = |object| {
            let (model, matrix) = (world.model(object), object.matrix());
            let corners = model.bounds.corners().map(|at| matrix.transform_point3(at.into()));
            WorldBox { corners, is_flat_or_box: is_flat_or_box(model) }
        };
        let mut boxes: Vec<WorldBox> = world.scene.objects.iter().map(world_box).collect();
        if boxes.is_empty() {
            boxes.push(WorldBox { corners: [DVec3::ONE; 8], is_flat_or_box: false });
        }
        let mut flat_faces: Vec<FlatFace> = boxes
            .iter()
            .enumerate()
            .filter_map(|(index, world_box)| world_box.lit_flat_face(index, light))
            .collect();
        flat_faces.sort_by(|a, b| b.area.total_cmp(&a.area));
        flat_faces.truncate(MAX_FLAT_FACES);

        // A shadow is on the map if either the object that casts it or the one that catches it is.
        // So of two flat objects that may shade each other, the smaller stays a caster.
        let mut receiver_faces: Vec<FlatFace> = Vec::new();
        for face in flat_faces {
            let shades = |a: &FlatFace, b: &FlatFace| a.may_shade(&boxes[b.index]);
            if !receiver_faces.iter().any(|larger| shades(larger, &face) || shades(&face, larger)) {
                receiver_faces.push(face);
            }
        }
        if receiver_faces.len() == boxes.len() {
            receiver_faces.pop();
        }
        let receivers = receiver_faces.iter().map(|face| boxes[face.index]).collect();
        let is_caster = |index: &usize| receiver_faces.iter().all(|face| face.index != *index);
        Self {
            casters: (0..boxes.len()).filter(is_caster).map(|index| boxes[index]).collect(),
            receivers,
        }
    }
}

fn is_flat_or_box(model: &LoadedModel) -> bool {
    let (size, corners) = (model.bounds.size(), model.bounds.corners());
    size.min_element() <= ROUNDING * size.max_element()
        || model.mesh.positions.iter().all(|point| corners.contains(point))
}

impl WorldBox {
    fn lit_flat_face(&self, index: usize, light: DVec4) -> Option<FlatFace> {
        let origin = self.corners[0];
        // These three corners differ from corner 0 along one axis each.
        let mut edges = [1, 2, 4].map(|corner| self.corners[corner] - origin);
        edges.sort_by(|a, b| a.length().total_cmp(&b.length()));
        let [thickness, width, length] = edges;
        if !self.is_flat_or_box || thickness.length() > MAX_THICKNESS * width.length() {
            return None;
        }
        let across = width.cross(length);
        let normal = (across * across.dot(thickness).signum()).try_normalize()?;
        let faces = [(origin + thickness, normal), (origin, -normal)];
        let is_lit =
            |(point, normal): &(DVec3, DVec3)| normal.dot(light.truncate() - light.w * point) > 0.0;
        let (point, normal) = faces.into_iter().find(is_lit)?;
        Some(FlatFace { index, point, normal, area: across.length() })
    }

    /// The corners of what is left of the box's faces on the positive side of every plane.
    pub fn clipped(&self, planes: &[DVec4]) -> Vec<DVec3> {
        let faces =
            [[0, 1, 3, 2], [4, 5, 7, 6], [0, 1, 5, 4], [2, 3, 7, 6], [0, 2, 6, 4], [1, 3, 7, 5]];
        let faces = faces.map(|face| face.map(|corner| self.corners[corner]).to_vec());
        faces.into_iter().flat_map(|face| planes.iter().fold(face, clip)).collect()
    }
}

impl FlatFace {
    /// Whether a part of `other` lies behind this face, seen from the light.
    fn may_shade(&self, other: &WorldBox) -> bool {
        let [first, .., opposite] = other.corners;
        let slack = f64::from(ROUNDING) * first.distance(opposite);
        other.corners.iter().any(|corner| self.normal.dot(corner - self.point) < -slack)
    }
}

/// One round of Sutherland and Hodgman's polygon clipping.
fn clip(polygon: Vec<DVec3>, plane: &DVec4) -> Vec<DVec3> {
    let mut kept = Vec::new();
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let [before, after] = [from, to].map(|point| plane.dot(point.extend(1.0)));
        if before >= 0.0 {
            kept.push(from);
        }
        if (before >= 0.0) != (after >= 0.0) {
            kept.push(from.lerp(to, before / (before - after)));
        }
    }
    kept
}
