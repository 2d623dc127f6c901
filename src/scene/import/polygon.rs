//! The geometry of one polygon: its normal and its triangles.

use glam::DVec3;

/// The unit normal of a polygon, convex or not, flat or nearly so. Zero if it has no area.
pub(super) fn normal(outline: &[DVec3]) -> DVec3 {
    let mut area = DVec3::ZERO;
    for corner in 2..outline.len() {
        area += (outline[corner - 1] - outline[0]).cross(outline[corner] - outline[0]);
    }
    area.normalize_or_zero()
}

/// Calls `emit` with the corners of each triangle, which turns the same way as the polygon.
pub(super) fn triangulate(outline: &[DVec3], mut emit: impl FnMut([usize; 3])) {
    if outline.len() == 3 {
        return emit([0, 1, 2]);
    }
    let normal = normal(outline);
    let faces_front = |[a, b, c]: [usize; 3]| {
        (outline[b] - outline[a]).cross(outline[c] - outline[a]).dot(normal) >= 0.0
    };
    let count = outline.len();
    if (0..count).all(|i| faces_front([i, (i + 1) % count, (i + 2) % count])) {
        // Convex, so any corner sees all the others.
        return (2..count).for_each(|corner| emit([0, corner - 1, corner]));
    }

    let (x, y) = normal.any_orthonormal_pair();
    let flat = outline.iter().map(|&point| [x, y].map(|axis| axis.dot(point - outline[0])));
    let mut corners: Vec<u32> = Vec::new();
    earcut::Earcut::new().earcut(flat, &[], &mut corners);
    for triangle in corners.as_chunks::<3>().0 {
        let [a, b, c] = triangle.map(|corner| corner as usize);
        emit(if faces_front([a, b, c]) { [a, b, c] } else { [a, c, b] });
    }
}

#[cfg(test)]
mod tests {
    use glam::DQuat;

    use super::*;

    #[test]
    fn concave_polygons_are_covered_exactly_from_any_corner_in_any_plane() {
        let dart = [(0, 0), (2, 1), (4, 0), (2, 3)];
        let u_shape = [(0, 0), (1, 0), (3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3)];
        // A frame, with its hole joined to the outside by a doubled edge.
        let frame =
            [(0, 0), (3, 0), (3, 3), (0, 3), (0, 0), (1, 1), (1, 2), (2, 2), (2, 1), (1, 1)];
        for (shape, area) in [(&dart[..], 4.0), (&u_shape, 7.0), (&frame, 8.0)] {
            for start in 0..shape.len() {
                let turn = DQuat::from_scaled_axis(DVec3::new(0.7, 0.4, 0.1) * start as f64);
                let place = |&(x, y): &(i32, i32)| turn * DVec3::new(x.into(), y.into(), 0.0);
                let mut outline: Vec<DVec3> = shape.iter().map(place).collect();
                outline.rotate_left(start);
                let mut covered = 0.0;
                triangulate(&outline, |corners| {
                    let [a, b, c] = corners.map(|corner| outline[corner]);
                    let part = (b - a).cross(c - a).dot(turn * DVec3::Z) / 2.0;
                    assert!(part > -1e-12);
                    covered += part;
                });
                assert!((covered - area).abs() < 1e-9, "{covered} of {area} from {start}");
            }
        }
    }
}
