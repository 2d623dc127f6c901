//! How far two pictures are apart.

use image::RgbImage;

use crate::base::tolerance;

pub(super) struct Difference {
    /// Channel by channel, times the gain.
    pub picture: RgbImage,
    /// Of any channel of any pixel, out of 255.
    pub largest: u8,
    /// Over all channels of all pixels, out of 255.
    pub mean: f64,
    /// The share of the pixels that show an object and are within the tolerance.
    pub close: f64,
}

impl Difference {
    pub fn of(a: &RgbImage, b: &RgbImage, background: [u8; 3], gain: u8) -> Self {
        let mut picture = RgbImage::new(a.width(), a.height());
        let (mut largest, mut sum) = (0, 0_u64);
        let row = 3 * a.width() as usize;
        let rows = a.chunks(row).zip(b.chunks(row)).zip(picture.chunks_mut(row));
        // Most rows are equal, and skipping them keeps a debug build quick.
        for ((a, b), out) in rows.filter(|((a, b), _)| a != b) {
            for channel in 0..row {
                let gap = a[channel].abs_diff(b[channel]);
                if gap > 0 {
                    out[channel] = gap.saturating_mul(gain);
                    largest = largest.max(gap);
                    sum += u64::from(gap);
                }
            }
        }
        let pixels = f64::from(a.width() * a.height());
        Self {
            picture,
            largest,
            mean: sum as f64 / (3.0 * pixels),
            close: tolerance::Difference::between(a, b, background).agreement(),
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
        let difference = Difference::of(&a, &b, [0; 3], 8);
        assert_eq!((difference.largest, difference.mean), (100, 10.0));
        // Three pixels show an object, and one of them is wrong.
        assert_eq!(difference.close, 1.0 - 1.0 / 3.0);
        assert_eq!(difference.picture.into_raw()[6..], [0, 16, 0, 255, 0, 144]);
    }
}
