//! How far a picture is from its target.

use image::{Rgb, RgbImage};
use serde::Serialize;

/// Out of 255, in each channel. Two right answers may round differently.
const TOLERANCE: u8 = 2;
/// One covered pixel in this many may be wrong: rounding also decides the side of a hard edge.
const ONE_IN: usize = 500;

#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct Difference {
    /// Those where either picture shows an object, so that empty background dilutes no mistake.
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
fn distance([r, g, b]: [u8; 3], other: [u8; 3]) -> u8 {
    r.abs_diff(other[0]).max(g.abs_diff(other[1])).max(b.abs_diff(other[2]))
}

impl Difference {
    pub fn between(yours: &RgbImage, target: &RgbImage, background: [u8; 3]) -> Self {
        let (mut found, mut largest) = (Self::default(), 0);
        for ((x, y, &Rgb(yours)), &Rgb(target)) in yours.enumerate_pixels().zip(target.pixels()) {
            // A driver may round the background either way.
            let is_covered = distance(target, background) > 1 || distance(yours, background) > 1;
            let error = distance(yours, target);
            found.covered_pixels += usize::from(is_covered);
            found.wrong_pixels += usize::from(error > TOLERANCE);
            if error > largest {
                (found.worst, largest) = (Pixel { x, y, yours, target }, error);
            }
        }
        found
    }

    pub fn is_negligible(&self) -> bool {
        self.wrong_pixels * ONE_IN <= self.covered_pixels
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_small_mistake_counts_against_the_object_and_not_the_whole_picture() {
        // An object of 1,000 pixels in a picture of 100,000.
        let target = RgbImage::from_fn(1000, 100, |_, y| Rgb([if y == 7 { 100 } else { 0 }; 3]));
        let mut yours = target.clone();
        for (x, green) in [(1, 102), (2, 103), (3, 97)] {
            yours.put_pixel(x, 7, Rgb([100, green, 100]));
        }
        assert!(Difference::between(&yours, &target, [0; 3]).is_negligible());

        yours.put_pixel(4, 9, Rgb([0, 0, 50]));
        let found = Difference::between(&yours, &target, [0; 3]);
        assert_eq!((found.wrong_pixels, found.covered_pixels), (3, 1001));
        assert_eq!((found.worst.x, found.worst.y), (4, 9));
        assert!(!found.is_negligible());
    }
}
