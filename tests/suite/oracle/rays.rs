//! Rays against triangles, through a tree of bounding spheres.

use std::ops::Range;

use glam::{DVec3, dvec3};

pub struct Ray {
    pub origin: DVec3,
    /// Of unit length.
    pub direction: DVec3,
    pub reach: Range<f64>,
}

#[derive(Clone, Copy)]
pub struct Hit {
    pub triangle: usize,
    /// The weight of each corner.
    pub weights: DVec3,
}

pub enum Tree {
    Leaf(usize, [DVec3; 3]),
    Sphere { center: DVec3, radius: f64, halves: Vec<Tree> },
}

impl Tree {
    /// `triangles` are numbered, and not empty.
    pub fn new(triangles: &mut [(usize, [DVec3; 3])]) -> Self {
        if let [(number, corners)] = *triangles {
            return Self::Leaf(number, corners);
        }
        let points = || triangles.iter().flat_map(|(_, corners)| *corners);
        let (low, high) =
            (points().reduce(DVec3::min).unwrap(), points().reduce(DVec3::max).unwrap());
        let center = low.midpoint(high);
        let radius = points().map(|point| point.distance(center)).fold(0.0, f64::max);
        let axis = (high - low).max_position();
        triangles.sort_by(|(_, [one, ..]), (_, [other, ..])| one[axis].total_cmp(&other[axis]));
        let halves = triangles.chunks_mut(triangles.len().div_ceil(2)).map(Self::new).collect();
        Self::Sphere { center, radius, halves }
    }

    /// The nearest hit within the ray's reach, which is shortened to it.
    pub fn cast(&self, ray: &mut Ray) -> Option<Hit> {
        match self {
            Self::Sphere { center, radius, halves } => {
                let offset = *center - ray.origin;
                let along = offset.dot(ray.direction);
                let misses = offset.length_squared() - along * along > radius * radius;
                if misses || along + radius < ray.reach.start || along - radius > ray.reach.end {
                    return None;
                }
                let first = halves[0].cast(ray);
                halves[1].cast(ray).or(first)
            }
            // Möller and Trumbore's test.
            Self::Leaf(triangle, [a, b, c]) => {
                let (ab, ac, from_a) = (*b - *a, *c - *a, ray.origin - *a);
                let (p, q) = (ray.direction.cross(ac), from_a.cross(ab));
                let volume = ab.dot(p);
                let (u, v) = (from_a.dot(p) / volume, ray.direction.dot(q) / volume);
                let distance = ac.dot(q) / volume;
                let inside = u >= -1e-12 && v >= -1e-12 && u + v <= 1.0 + 1e-12;
                (inside && ray.reach.contains(&distance)).then(|| {
                    ray.reach.end = distance;
                    Hit { triangle: *triangle, weights: dvec3(1.0 - u - v, u, v) }
                })
            }
        }
    }
}
