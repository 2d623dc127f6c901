//! Chooses the values that are painted black and full brightness.

use crate::glsl::probe::paint::ORDINARY;

/// About this many pixels are enough to tell the bulk of the values from the outliers.
const SAMPLES: usize = 4096;
/// An outlier is more than this many times as large as the bulk of the values.
const OUTLIER_FACTOR: f32 = 20.0;

/// What the pixels of a painted variable hold.
pub(super) struct Survey {
    /// The least and the greatest ordinary number.
    pub extremes: Option<(f32, f32)>,
    /// By the marks' own numbers.
    pub has_mark: [bool; 5],
    /// At least 1, and at least the size of 98 numbers in 100.
    bulk: f32,
}

impl Survey {
    /// Only the first `channels` numbers of a pixel count.
    pub fn of(pixels: &[[f32; 4]], channels: usize) -> Self {
        let (mut least, mut most, mut has_mark) = (f32::INFINITY, f32::NEG_INFINITY, [false; 5]);
        // With iterators, a debug build would take several frames' time over this.
        let mut rest = pixels;
        while let [pixel, others @ ..] = rest {
            rest = others;
            has_mark[pixel[3] as usize % 5] = true;
            let mut channel = 0;
            while channel < channels && pixel[3] == ORDINARY {
                let number = pixel[channel];
                least = if number < least { number } else { least };
                most = if number > most { number } else { most };
                channel += 1;
            }
        }
        // An odd step does not keep to a few columns of a picture of even width.
        let sample = pixels.iter().step_by((pixels.len() / SAMPLES) | 1);
        let ordinary = sample.filter(|pixel| pixel[3] == ORDINARY);
        let mut sizes: Vec<f32> =
            ordinary.flat_map(|pixel| &pixel[..channels]).map(|number| number.abs()).collect();
        let bulk = match sizes.len() {
            0 => f32::MAX,
            count => {
                let (_, size, _) = sizes.select_nth_unstable_by(count * 98 / 100, f32::total_cmp);
                size.max(1.0)
            }
        };
        Self { extremes: (least <= most).then_some((least, most)), has_mark, bulk }
    }

    /// A value so far out, as `1.0 / x` has near zero, that to fit it would leave the rest black.
    pub fn outlier(&self) -> Option<f32> {
        let (least, most) = self.extremes?;
        Some(if -least > most { least } else { most })
            .filter(|far| far.abs() / OUTLIER_FACTOR > self.bulk)
    }

    pub fn range(&self) -> Range {
        let (least, most) = self.extremes.unwrap_or_default();
        let limit = self.outlier().map_or(f32::MAX, |_| self.bulk);
        Range::around(least.max(-limit).into(), most.min(limit).into())
    }
}

/// `low` is below `high`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Range {
    pub low: f64,
    pub high: f64,
}

impl Range {
    /// A range with round ends that holds `least` and `most`. Round ends also keep the picture
    /// from flickering while the scene moves.
    fn around(least: f64, most: f64) -> Self {
        let reach = least.abs().max(most.abs());
        // Rounding errors must not widen the range of a unit vector.
        let (slack, spread) = (1e-5 * reach, most - least);
        let is_flat = spread <= slack;
        if !is_flat && (spread < 0.1 * reach || least > 1.0) {
            // Far from zero, as distances and depths are: only the differences are of interest.
            let step = round_up(spread / 5.0);
            return Self { low: (least / step).floor() * step, high: (most / step).ceil() * step };
        }
        let is_unit = reach == 0.0 || (0.1..=1.0).contains(&reach);
        let high = if is_unit { 1.0 } else { round_up(reach - slack) };
        Self { low: if least < -slack { -high } else { 0.0 }, high }
    }
}

/// The least of 1, 2 and 5 times a power of ten that is not below `number`.
fn round_up(number: f64) -> f64 {
    let power = 10_f64.powf(number.log10().floor());
    [1.0, 2.0, 5.0]
        .map(|digit| digit * power)
        .into_iter()
        .find(|&round| round >= number)
        .unwrap_or(10.0 * power)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_are_round_and_hold_the_values() {
        for (values, expected) in [
            ((0.0, 0.0), (0.0, 1.0)),
            ((0.2, 0.7), (0.0, 1.0)),
            ((0.5, 0.5), (0.0, 1.0)),
            ((-0.3, 1.000_001), (-1.0, 1.0)),
            ((0.0, 0.03), (0.0, 0.05)),
            ((-7.0, 3.0), (-10.0, 10.0)),
            ((32.0, 32.0), (0.0, 50.0)),
            ((3.2, 7.9), (3.0, 8.0)),
            ((0.9712, 0.9795), (0.97, 0.98)),
            ((-104.0, -97.0), (-104.0, -96.0)),
        ] {
            let Range { low, high } = Range::around(values.0, values.1);
            assert_eq!((low as f32, high as f32), expected, "{values:?}");
        }
    }
}
