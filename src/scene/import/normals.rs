//! Normals for the corners that have none: smooth over curves, sharp at creases.

use glam::{DVec3, Vec3};

use super::parsed::{ABSENT, ParsedModel, Smoothing};
use super::polygon;

/// Faces that meet at more than this keep a sharp edge. An eight-sided tube is still round.
const CREASE: f32 = 50f32.to_radians();

/// A normal is the mean of at most this many faces. Otherwise a point where thousands of faces
/// meet, such as a cone's tip, would take quadratic time.
const MAX_NEIGHBOURS: usize = 32;

/// A face's corner, as one of those that meet at a point.
#[derive(Clone, Copy, Default)]
struct IncidentCorner {
    corner: u32,
    face: u32,
    /// Weighting by angle makes the result independent of how polygons were cut into triangles.
    angle: f32,
}

/// Gives every corner a normal of unit length. Returns how many given normals were unusable.
pub(super) fn complete(parsed: &mut ParsedModel) -> usize {
    for normal in &mut parsed.normals {
        *normal = normal.as_dvec3().normalize_or_zero().as_vec3();
    }
    let unusable: Vec<bool> = parsed.normals.iter().map(|&normal| normal == Vec3::ZERO).collect();
    let (mut replaced, mut missing) = (0, false);
    for corner in &mut parsed.corners {
        if corner.normal != ABSENT && unusable[corner.normal as usize] {
            corner.normal = ABSENT;
            replaced += 1;
        }
        missing |= corner.normal == ABSENT;
    }
    if missing {
        compute(parsed);
    }
    replaced
}

fn compute(parsed: &mut ParsedModel) {
    let CornersByPoint { mut incident_corners, ends, face_normals } = CornersByPoint::of(parsed);
    let ParsedModel { faces, corners, normals, .. } = parsed;
    let smoothing = |incident: &IncidentCorner| faces[incident.face as usize].smoothing;
    let face_normal = |incident: &IncidentCorner| face_normals[incident.face as usize];
    let weighted = |incident: &IncidentCorner| face_normal(incident) * incident.angle;
    let (cos_crease, cos_half_crease) = (CREASE.cos(), (CREASE / 2.0).cos());

    let mut start = 0;
    for end in ends {
        let at_point = &mut incident_corners[start as usize..end as usize];
        start = end;
        at_point.sort_by_key(smoothing);
        for group in at_point.chunk_by(|a, b| smoothing(a) == smoothing(b)) {
            let mean = group.iter().map(weighted).sum::<Vec3>().try_normalize();
            // If every face is within half the crease angle of the mean, no two make a crease.
            let has_no_crease = |mean: &Vec3| {
                group.iter().all(|incident| face_normal(incident).dot(*mean) > cos_half_crease)
            };
            let shared = match smoothing(&group[0]) {
                Smoothing::Group(_) => mean,
                Smoothing::ByAngle => mean.filter(has_no_crease),
                Smoothing::Flat => None,
            };
            let mean_up_to_crease = |incident: &IncidentCorner| {
                let neighbours = group.iter().step_by(group.len().div_ceil(MAX_NEIGHBOURS));
                let alike = neighbours
                    .filter(|other| face_normal(other).dot(face_normal(incident)) > cos_crease);
                alike.map(weighted).sum::<Vec3>().try_normalize()
            };
            for incident in group {
                let corner = &mut corners[incident.corner as usize];
                if corner.normal != ABSENT {
                    continue;
                }
                let normal = match (shared, smoothing(incident)) {
                    (Some(normal), _) => normal,
                    // A face with no area covers no pixel, so any direction serves.
                    _ if face_normal(incident) == Vec3::ZERO => mean.unwrap_or(Vec3::Z),
                    (None, Smoothing::Flat) => face_normal(incident),
                    (None, _) => mean_up_to_crease(incident).unwrap_or(face_normal(incident)),
                };
                if normals.last() != Some(&normal) {
                    normals.push(normal);
                }
                corner.normal = normals.len() as u32 - 1;
            }
        }
    }
}

/// All corners, sorted by the point where they lie.
struct CornersByPoint {
    incident_corners: Vec<IncidentCorner>,
    /// Where each point's run of `incident_corners` ends.
    ends: Vec<u32>,
    face_normals: Vec<Vec3>,
}

impl CornersByPoint {
    fn of(parsed: &mut ParsedModel) -> Self {
        let (point_of, point_count) = weld(&parsed.positions);
        share_positions(parsed, &point_of, point_count);
        // A counting sort: `next` holds each run's size, then its start, and at last its end.
        let mut next = vec![0; point_count];
        for corner in &parsed.corners {
            next[point_of[corner.position as usize] as usize] += 1;
        }
        let mut total = 0;
        for slot in &mut next {
            let size = *slot;
            *slot = total;
            total += size;
        }

        let mut incident_corners = vec![IncidentCorner::default(); parsed.corners.len()];
        let mut face_normals = Vec::with_capacity(parsed.faces.len());
        let mut outline = Vec::new();
        for (face_index, face) in parsed.faces.iter().enumerate() {
            parsed.outline(face, &mut outline);
            face_normals.push(polygon::normal(&outline).as_vec3());
            let (corners, count) = (&parsed.corners[face.corners()], outline.len());
            let point = |i: usize| point_of[corners[i].position as usize];
            for (i, corner) in face.corners().enumerate() {
                // At a sphere's pole, two corners of a face are at one point. Only the second of
                // them gets the face's angle there, so that it counts once.
                let ahead = (i + 1) % count;
                let mut behind = ahead;
                if point(ahead) != point(i) {
                    behind = i;
                    while point(behind) == point(i) {
                        behind = (behind + count - 1) % count;
                    }
                }
                let (ahead, behind) = (outline[ahead] - outline[i], outline[behind] - outline[i]);
                let angle = ahead.cross(behind).length().atan2(ahead.dot(behind)) as f32;
                let slot = &mut next[point(i) as usize];
                incident_corners[*slot as usize] =
                    IncidentCorner { corner: corner as u32, face: face_index as u32, angle };
                *slot += 1;
            }
        }
        Self { incident_corners, ends: next, face_normals }
    }
}

/// Numbers the distinct points, since exporters repeat positions along seams or for every face.
fn weld(positions: &[DVec3]) -> (Vec<u32>, usize) {
    // Snapping to a fine grid joins copies that differ by rounding, such as sin 0 and sin 2π.
    let low = positions.iter().copied().fold(DVec3::INFINITY, DVec3::min);
    let high = positions.iter().copied().fold(DVec3::NEG_INFINITY, DVec3::max);
    const CELLS_PER_SIDE: u32 = 1 << 30;
    let cells_per_unit = f64::from(CELLS_PER_SIDE) / (high - low).max_element();
    let mut points = foldhash::HashMap::default();
    let number = |&position: &DVec3| {
        let cell = (position - low) * cells_per_unit + 0.5;
        let next = points.len() as u32;
        *points.entry([cell.x as u32, cell.y as u32, cell.z as u32]).or_insert(next)
    };
    (positions.iter().map(number).collect(), points.len())
}

/// Points the corners at one copy of each repeated position, so that they can share a vertex.
fn share_positions(parsed: &mut ParsedModel, point_of: &[u32], point_count: usize) {
    let ParsedModel { positions, colors, tangents, corners, .. } = parsed;
    let mut first_copy = vec![ABSENT; point_count];
    for corner in corners {
        let first = &mut first_copy[point_of[corner.position as usize] as usize];
        if *first == ABSENT {
            *first = corner.position;
        }
        let (a, b) = (*first as usize, corner.position as usize);
        if a != b
            && positions[a] == positions[b]
            && colors.get(a) == colors.get(b)
            && tangents.get(a) == tangents.get(b)
        {
            corner.position = *first;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};
    use std::fmt::Write;

    use super::super::testing::{CUBE_CORNERS, CUBE_FACES, assert_near, obj};
    use super::*;

    #[test]
    fn a_cube_keeps_its_edges() {
        let mesh = obj(&format!("{CUBE_CORNERS}{CUBE_FACES}")).mesh;
        assert_eq!((mesh.positions.len(), mesh.triangles.len()), (24, 12));
        for (position, normal) in mesh.positions.iter().zip(&mesh.normals) {
            assert_eq!((normal.abs().element_sum(), normal.dot(*position)), (1.0, 1.0));
        }
    }

    #[test]
    fn a_sphere_of_separate_faces_is_smooth_at_seam_and_poles_too() {
        let mut text = String::new();
        for (row, column) in (0..12).flat_map(|row| (0..24).map(move |column| (row, column))) {
            for (down, right) in [(0, 0), (1, 0), (1, 1), (0, 1)] {
                let (ring, z) = (f64::from(row + down) * PI / 12.0).sin_cos();
                let (y, x) = (f64::from(column + right) * TAU / 24.0).sin_cos();
                writeln!(text, "v {} {} {z}", x * ring, y * ring).unwrap();
            }
            text += "f -4 -3 -2 -1\n";
        }
        let mesh = obj(&text).mesh;
        // A flat face's normal is over 7° from the radius at each of its corners.
        for (position, normal) in mesh.positions.iter().zip(&mesh.normals) {
            assert!(normal.dot(*position) > 2f32.to_radians().cos(), "{normal} at {position}");
        }
    }

    #[test]
    fn repeated_positions_share_a_vertex_unless_their_colours_differ() {
        let faces = "v 0 0 0\nv 1 0 0\nv 1 1 0\nf 1 2 3\nv 0 0 0\nv 0 1 0\nf 4 6 5\nv 1 1 0";
        assert_eq!(obj(faces).mesh.triangles, [[0, 1, 2], [0, 2, 3]]);
        assert_eq!(obj(&format!("{faces} 1 0 0")).mesh.triangles, [[0, 1, 2], [0, 3, 4]]);
    }

    #[test]
    fn smoothing_groups_overrule_the_angle() {
        let mesh = obj(&format!("{CUBE_CORNERS}s 1\n{CUBE_FACES}")).mesh;
        for (position, normal) in mesh.positions.iter().zip(&mesh.normals) {
            assert_near(*normal, *position / 3f32.sqrt());
        }
        let roof = "v 0 0 0\nv 0 1 0\nv -10 0 -1\nv 10 0 -1\n";
        for (faces, ridge_x) in [
            ("f 1 2 3\nf 2 1 4", 0.0),
            ("s off\nf 1 2 3\nf 2 1 4", 1.0 / 101f32.sqrt()),
            ("s 1\nf 1 2 3\ns 2\nf 2 1 4", 1.0 / 101f32.sqrt()),
        ] {
            let normal = obj(&format!("{roof}{faces}")).mesh.normals[0];
            assert!((normal.x + ridge_x).abs() < 1e-6, "{normal} for {faces}");
        }
    }

    #[test]
    fn given_normals_are_normalized_and_bad_ones_replaced() {
        let model =
            obj("v 0 0 0\nv 1 0 0\nv 0 1 0\nvn 0 3e30 4e30\nvn 0 0 0\nvn -1.#IND00 nan 0\n\
                         f 1//1 2//2 3//3");
        assert_near(model.mesh.normals[0], Vec3::new(0.0, 0.6, 0.8));
        assert_eq!(model.mesh.normals[1..], [Vec3::Z; 2]);
        assert!(model.warnings[0].message.to_string().contains("NaN"));
    }

    #[test]
    fn the_tip_of_a_fine_cone_takes_linear_time() {
        let mut text = "v 0 0 1\nv 1 0 0\n".to_owned();
        for step in 1..=30_000 {
            let (y, x) = (f64::from(step) * TAU / 30_000.0).sin_cos();
            writeln!(text, "v {x} {y} 0\nf 1 -2 -1").unwrap();
        }
        let mesh = obj(&text).mesh;
        assert_near(mesh.normals[1], Vec3::new(1.0, 0.0, 1.0).normalize());
    }
}
