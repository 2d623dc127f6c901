//! When two pictures count as the same. The exercises, the lab and the tests all use this rule.

use image::RgbImage;
use serde::Serialize;

/// A pixel is wrong when a channel differs by more than this, out of 255. Two right answers may
/// round differently.
pub(crate) const TOLERANCE: u8 = 2;
/// One covered pixel in this many may be wrong: rounding also decides the side of a hard edge.
pub(crate) const ONE_IN: usize = 500;

/// How far a picture is from its target.
#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct Difference {
    /// The pixels where either picture shows an object. The background is not counted, because
    /// it would make a mistake in a small object look unimportant.
    pub covered_pixels: usize,
    pub wrong_pixels: usize,
    pub worst: Pixel,
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(crate) struct Pixel {
    pub x: u32,
    /// From the top.
    pub y: u32,
    pub yours: [u8; 3],
    pub target: [u8; 3],
}

/// The largest difference in any channel.
pub(crate) fn distance([r, g, b]: [u8; 3], [other_r, other_g, other_b]: [u8; 3]) -> u8 {
    r.abs_diff(other_r).max(g.abs_diff(other_g)).max(b.abs_diff(other_b))
}

// These loops take slices apart with patterns. In a debug build, which is what students and
// lecturers run, an iterator would cost several function calls for each pixel.
impl Difference {
    /// The two pictures have the same size.
    pub fn between(yours: &RgbImage, target: &RgbImage, background: [u8; 3]) -> Self {
        let (mut found, mut largest) = (Self::default(), 0);
        let empty_row = background.repeat(target.width() as usize);
        // A driver may round the background either way.
        let [min_r, min_g, min_b] = background.map(|channel| channel.saturating_sub(1));
        let [max_r, max_g, max_b] = background.map(|channel| channel.saturating_add(1));
        let is_covered =
            |r, g, b| r < min_r || r > max_r || g < min_g || g > max_g || b < min_b || b > max_b;

        let rows = yours.chunks(empty_row.len()).zip(target.chunks(empty_row.len()));
        for (y, (mut yours, mut target)) in (0..).zip(rows) {
            if yours == target && target == empty_row {
                continue;
            }
            let mut x = 0;
            while let (
                &[r, g, b, ref your_rest @ ..],
                &[target_r, target_g, target_b, ref target_rest @ ..],
            ) = (yours, target)
            {
                if r == target_r && g == target_g && b == target_b {
                    found.covered_pixels += is_covered(r, g, b) as usize;
                } else {
                    found.covered_pixels +=
                        (is_covered(r, g, b) || is_covered(target_r, target_g, target_b)) as usize;
                    let pixel =
                        Pixel { x, y, yours: [r, g, b], target: [target_r, target_g, target_b] };
                    let error = distance(pixel.yours, pixel.target);
                    found.wrong_pixels += (error > TOLERANCE) as usize;
                    if error > largest {
                        (found.worst, largest) = (pixel, error);
                    }
                }
                (yours, target, x) = (your_rest, target_rest, x + 1);
            }
        }
        found
    }

    pub fn is_negligible(&self) -> bool {
        self.wrong_pixels * ONE_IN <= self.covered_pixels
    }

    /// The share of the covered pixels that are right, from 0 to 1.
    pub fn agreement(&self) -> f64 {
        1.0 - self.wrong_pixels as f64 / self.covered_pixels.max(1) as f64
    }
}
