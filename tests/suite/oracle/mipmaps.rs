//! Trilinear filtering, as section 3.8.11 of the OpenGL 3.3 specification defines it.

use glam::{DVec2, DVec3, dvec2};
use image::RgbImage;

/// A picture, then copies of half the size, down to one texel.
pub struct Mipmaps(Vec<RgbImage>);

impl Mipmaps {
    pub fn new(picture: RgbImage) -> Self {
        // Where the sides are even, a bilinear sample is the mean of the four texels that it replaces.
        let halve = |level: &RgbImage| {
            let (width, height) = ((level.width() / 2).max(1), (level.height() / 2).max(1));
            let texel = |x, y| {
                let at =
                    (dvec2(f64::from(x), f64::from(y)) + 0.5) / dvec2(width.into(), height.into());
                super::to_pixel(bilinear(level, dvec2(at.x, 1.0 - at.y)))
            };
            (level.dimensions() != (1, 1)).then(|| RgbImage::from_fn(width, height, texel))
        };
        Self(std::iter::successors(Some(picture), halve).collect())
    }

    /// `steps` are how much `uv` changes over one pixel across, and one pixel up.
    pub fn sample(&self, uv: DVec2, steps: [DVec2; 2]) -> DVec3 {
        let size = dvec2(self.0[0].width().into(), self.0[0].height().into());
        let [across, up] = steps.map(|step| (step * size).length());
        let level = across.max(up).log2().clamp(0.0, (self.0.len() - 1) as f64);
        let at = |level: f64| bilinear(&self.0[level as usize], uv);
        if level == 0.0 { at(0.0) } else { at(level.floor()).lerp(at(level.ceil()), level.fract()) }
    }
}

/// Repeating, with v = 1 at the top row.
fn bilinear(picture: &RgbImage, uv: DVec2) -> DVec3 {
    let (width, height) = (f64::from(picture.width()), f64::from(picture.height()));
    let at = dvec2(uv.x * width, (1.0 - uv.y) * height) - 0.5;
    let (corner, weight) = (at.floor(), at - at.floor());
    let texel = |right: f64, down: f64| {
        let (x, y) = ((corner.x + right).rem_euclid(width), (corner.y + down).rem_euclid(height));
        DVec3::from(picture[(x as u32, y as u32)].0.map(f64::from)) / 255.0
    };
    let row = |down| texel(0.0, down).lerp(texel(1.0, down), weight.x);
    row(0.0).lerp(row(1.0), weight.y)
}
