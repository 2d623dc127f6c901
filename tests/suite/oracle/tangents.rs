//! MikkTSpace's tangents, from their definition in Morten Mikkelsen's thesis.

use glam::DVec3;

use super::assets::Vertex;

/// The tangent and the bitangent at each corner of each triangle.
///
/// A corner's tangent is the mean direction of growing u, in the plane of its normal, over the
/// triangles that share its vertex and are mirrored alike. Each counts by its angle at the vertex.
/// MikkTSpace also wants those triangles joined by edges, as they are in the oracle's meshes.
pub fn tangents(triangles: &[[Vertex; 3]]) -> Vec<[[DVec3; 2]; 3]> {
    let uv_area = |[a, b, c]: &[Vertex; 3]| (b.uv - a.uv).perp_dot(c.uv - a.uv);
    let at_vertex = |vertex: &Vertex, handedness: f64| {
        let flatten = |direction: DVec3| direction.reject_from(vertex.normal).normalize();
        let mut sum = DVec3::ZERO;
        for triangle in triangles {
            let is_same = |other: &Vertex| {
                other.position.abs_diff_eq(vertex.position, 1e-9)
                    && other.normal.abs_diff_eq(vertex.normal, 1e-9)
            };
            let Some(first) = triangle.iter().position(is_same) else { continue };
            if uv_area(triangle).signum() == handedness {
                let [a, b, c] = [0, 1, 2].map(|turn| triangle[(first + turn) % 3]);
                let (ab, ac) = (b.position - a.position, c.position - a.position);
                let along_u = (ab * (c.uv.y - a.uv.y) - ac * (b.uv.y - a.uv.y)) / uv_area(triangle);
                sum += flatten(along_u) * flatten(ab).angle_between(flatten(ac));
            }
        }
        [sum.normalize(), vertex.normal.cross(sum.normalize()) * handedness]
    };
    let at_corners = |triangle: &[Vertex; 3]| {
        triangle.map(|vertex| at_vertex(&vertex, uv_area(triangle).signum()))
    };
    triangles.iter().map(at_corners).collect()
}
