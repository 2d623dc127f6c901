//! Compares a new picture with one that is kept in the repository, which another driver may have drawn.
//!
//! OpenGL lets a driver choose how it rounds mipmaps and how it estimates which one to read. That
//! changes a texture's fine detail by a part of its contrast, and leaves smooth light as it is.

use image::RgbImage;

use super::pictures::{SHARE, TOLERANCE, background, distance};

/// A pixel may be off by [`TOLERANCE`], plus the contrast around it divided by this.
const CONTRAST_DIVISOR: u8 = 6;

/// How far a new picture is from the kept one, over the pixels that show an object.
#[derive(Debug)]
pub struct Drift {
    /// The share of pixels that are within their allowance.
    pub agreement: f64,
    /// The largest change in the mean of a channel, out of 255. Filtering keeps the mean, so this
    /// finds a change of brightness even where every pixel has a large allowance.
    pub shift: f64,
}

impl Drift {
    pub fn between(found: &RgbImage, kept: &RgbImage) -> Self {
        assert_eq!(found.dimensions(), kept.dimensions());
        let background = background(kept).into();
        let (mut covered, mut wrong, mut sums) = (0_u32, 0_u32, [0_i32; 3]);
        for ((x, y, &old), &new) in kept.enumerate_pixels().zip(found.pixels()) {
            if distance(old, background) <= 1 && distance(new, background) <= 1 {
                continue;
            }
            covered += 1;
            if old != new {
                let allowance = TOLERANCE + contrast(kept, x, y) / CONTRAST_DIVISOR;
                wrong += u32::from(distance(old, new) > allowance);
                for (channel, sum) in sums.iter_mut().enumerate() {
                    *sum += i32::from(new[channel]) - i32::from(old[channel]);
                }
            }
        }
        let per_pixel = |total: u32| f64::from(total) / f64::from(covered.max(1));
        let shift = per_pixel(sums.map(i32::unsigned_abs).into_iter().max().unwrap());
        Self { agreement: 1.0 - per_pixel(wrong), shift }
    }

    /// Whether a change of driver alone could explain it.
    pub fn is_negligible(&self) -> bool {
        self.agreement >= SHARE && self.shift <= TOLERANCE.into()
    }
}

/// The largest range of a channel among the 3 × 3 pixels around one.
fn contrast(picture: &RgbImage, x: u32, y: u32) -> u8 {
    let around = |at: u32, side: u32| at.saturating_sub(1)..(at + 2).min(side);
    let (mut least, mut most) = ([u8::MAX; 3], [0; 3]);
    for y in around(y, picture.height()) {
        for x in around(x, picture.width()) {
            for (channel, value) in picture[(x, y)].0.into_iter().enumerate() {
                least[channel] = least[channel].min(value);
                most[channel] = most[channel].max(value);
            }
        }
    }
    distance(least.into(), most.into())
}
