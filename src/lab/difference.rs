//! How far two pictures are apart.

use image::RgbImage;

/// The bar that the ports are held to, out of 255.
pub(super) const TOLERANCE: u8 = 2;

pub(super) struct Difference {
    /// Channel by channel, times the gain.
    pub picture: RgbImage,
    /// Of any channel of any pixel, out of 255.
    pub largest: u8,
    /// Over all channels of all pixels, out of 255.
    pub mean: f64,
    /// The share of pixels with every channel within [`TOLERANCE`].
    pub close: f64,
}

impl Difference {
    pub fn of(a: &RgbImage, b: &RgbImage, gain: u8) -> Self {
        let mut picture = RgbImage::new(a.width(), a.height());
        let (mut largest, mut sum, mut far) = (0, 0_u64, 0_u32);
        let row = 3 * a.width() as usize;
        let rows = a.chunks(row).zip(b.chunks(row)).zip(picture.chunks_mut(row));
        // Most rows are equal, and skipping them keeps a debug build quick.
        for ((a, b), out) in rows.filter(|((a, b), _)| a != b) {
            for red in (0..row).step_by(3) {
                let mut is_far = false;
                for channel in [red, red + 1, red + 2] {
                    let gap = a[channel].abs_diff(b[channel]);
                    if gap > 0 {
                        out[channel] = gap.saturating_mul(gain);
                        largest = largest.max(gap);
                        sum += u64::from(gap);
                        is_far |= gap > TOLERANCE;
                    }
                }
                far += u32::from(is_far);
            }
        }
        let pixels = f64::from(a.width() * a.height());
        Self {
            picture,
            largest,
            mean: sum as f64 / (3.0 * pixels),
            close: 1.0 - f64::from(far) / pixels,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_figures_are_those_of_plain_arithmetic() {
        let a = RgbImage::from_raw(2, 2, vec![10, 10, 10, 0, 0, 0, 5, 5, 5, 200, 0, 0]).unwrap();
        let b = RgbImage::from_raw(2, 2, vec![10, 10, 10, 0, 0, 0, 5, 7, 5, 100, 0, 18]).unwrap();
        let difference = Difference::of(&a, &b, 8);
        assert_eq!((difference.largest, difference.mean, difference.close), (100, 10.0, 0.75));
        assert_eq!(difference.picture.into_raw()[6..], [0, 16, 0, 255, 0, 144]);
    }
}
