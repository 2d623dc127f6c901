//! Which objects a shadow map must cover. Leaving floors and walls out of that spends the map's
//! texels where the shadows are. They are still drawn into it, as far as it reaches.

use glam::{DVec3, DVec4};

use super::assets::{LoadedModel, World};

/// Only this many of the largest flat objects are considered, to keep the work linear.
const MOST_BACKDROPS: usize = 16;

/// An object's box in world space. The three bits of a corner's index are its x, y and z.
#[derive(Clone, Copy)]
pub(super) struct Hull {
    pub corners: [DVec3; 8],
    /// Whether the object is flat or the box itself, so that it cannot shade itself.
    is_plain: bool,
}

/// The lit face of a flat object.
struct Sheet {
    index: usize,
    point: DVec3,
    /// Towards the light's side.
    normal: DVec3,
    area: f64,
}

/// The objects' hulls. There is always a caster, so that an empty scene has a frustum too.
pub(super) struct Hulls {
    pub casters: Vec<Hull>,
    pub backdrops: Vec<Hull>,
}

impl Hulls {
    /// `light` is a position as `glLight` takes it, with w either 0 or 1.
    pub fn of(world: &World, light: DVec4) -> Self {
        let hull = |object| {
            let (model, matrix) = (world.model(object), object.matrix());
            let corners = model.bounds.corners().map(|at| matrix.transform_point3(at.into()));
            Hull { corners, is_plain: is_plain(model) }
        };
        let mut hulls: Vec<Hull> = world.scene.objects.iter().map(hull).collect();
        if hulls.is_empty() {
            hulls.push(Hull { corners: [DVec3::ONE; 8], is_plain: false });
        }
        let mut sheets: Vec<Sheet> =
            hulls.iter().enumerate().filter_map(|(index, hull)| hull.sheet(index, light)).collect();
        sheets.sort_by(|a, b| b.area.total_cmp(&a.area));
        sheets.truncate(MOST_BACKDROPS);

        // A shadow is on the map if either the object that casts it or the one that catches it is.
        // So of two sheets that may shade each other, the smaller stays a caster.
        let mut left_out: Vec<Sheet> = Vec::new();
        for sheet in sheets {
            let shades = |a: &Sheet, b: &Sheet| a.may_shade(&hulls[b.index]);
            if !left_out.iter().any(|larger| shades(larger, &sheet) || shades(&sheet, larger)) {
                left_out.push(sheet);
            }
        }
        if left_out.len() == hulls.len() {
            left_out.pop();
        }
        let backdrops = left_out.iter().map(|sheet| hulls[sheet.index]).collect();
        let is_caster = |index: &usize| left_out.iter().all(|sheet| sheet.index != *index);
        Self {
            casters: (0..hulls.len()).filter(is_caster).map(|index| hulls[index]).collect(),
            backdrops,
        }
    }
}

fn is_plain(model: &LoadedModel) -> bool {
    let (size, corners) = (model.bounds.size(), model.bounds.corners());
    size.min_element() <= 1e-6 * size.max_element()
        || model.mesh.positions.iter().all(|point| corners.contains(point))
}

impl Hull {
    fn sheet(&self, index: usize, light: DVec4) -> Option<Sheet> {
        let origin = self.corners[0];
        let mut edges = [1, 2, 4].map(|corner| self.corners[corner] - origin);
        edges.sort_by(|a, b| a.length().total_cmp(&b.length()));
        let [thickness, width, length] = edges;
        if !self.is_plain || thickness.length() > 0.1 * width.length() {
            return None;
        }
        let across = width.cross(length);
        let normal = (across * across.dot(thickness).signum()).try_normalize()?;
        let faces = [(origin + thickness, normal), (origin, -normal)];
        let is_lit =
            |(point, normal): &(DVec3, DVec3)| normal.dot(light.truncate() - light.w * point) > 0.0;
        let (point, normal) = faces.into_iter().find(is_lit)?;
        Some(Sheet { index, point, normal, area: across.length() })
    }

    /// The corners of what is left of the hull's faces on the positive side of every plane.
    pub fn clipped(&self, planes: &[DVec4]) -> Vec<DVec3> {
        let faces =
            [[0, 1, 3, 2], [4, 5, 7, 6], [0, 1, 5, 4], [2, 3, 7, 6], [0, 2, 6, 4], [1, 3, 7, 5]];
        let faces = faces.map(|face| face.map(|corner| self.corners[corner]).to_vec());
        faces.into_iter().flat_map(|face| planes.iter().fold(face, clip)).collect()
    }
}

impl Sheet {
    fn may_shade(&self, other: &Hull) -> bool {
        let slack = 1e-6 * other.corners[0].distance(other.corners[7]);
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
