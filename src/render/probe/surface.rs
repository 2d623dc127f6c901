//! A point of a triangle, which can be found again after the camera has moved.

use glam::{DMat3, DVec2, DVec3, DVec4};

use crate::gpu::Size;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SurfacePoint {
    /// The index of the draw call, and of the object in it.
    pub batch: usize,
    pub object: usize,
    pub triangle: usize,
    /// How many triangles the object's mesh has. With another mesh, the point means nothing.
    pub(super) mesh_size: usize,
    /// The share of each corner in the point. They add up to 1.
    pub weights: DVec3,
}

/// A triangle's corners, as its vertex shader wrote them to `gl_Position`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ClipTriangle(pub [DVec4; 3]);

impl ClipTriangle {
    pub fn point(&self, weights: DVec3) -> DVec4 {
        let [a, b, c] = self.0;
        a * weights.x + b * weights.y + c * weights.z
    }

    /// The weights of the point that is seen in the middle of a pixel.
    pub(super) fn weights_at(&self, (x, y): (u32, u32), size: Size) -> Option<DVec3> {
        let middle = DVec2::new(f64::from(x) + 0.5, f64::from(y) + 0.5);
        let seen = (2.0 * middle / extent(size) - 1.0) * DVec2::new(1.0, -1.0);
        // The point's x, y and w are (seen.x, seen.y, 1) times some factor, and the sum removes that.
        let [a, b, c] = self.0.map(|corner| DVec3::new(corner.x, corner.y, corner.w));
        let weights = DMat3::from_cols(a, b, c).try_inverse()? * seen.extend(1.0);
        Some(weights / weights.element_sum()).filter(|weights| weights.is_finite())
    }
}

/// The pixel, from the top left, that shows a point of clip space. `None` if it is out of view.
pub(super) fn pixel_of(clip: DVec4, size: Size) -> Option<(u32, u32)> {
    let at = (DVec2::new(clip.x, -clip.y) / clip.w + 1.0) * 0.5 * extent(size);
    let is_in_view =
        clip.z.abs() <= clip.w && at.cmpge(DVec2::ZERO).all() && at.cmplt(extent(size)).all();
    is_in_view.then_some((at.x as u32, at.y as u32))
}

fn extent(size: Size) -> DVec2 {
    DVec2::new(size.width.into(), size.height.into())
}
