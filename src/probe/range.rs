//! Chooses the values that are painted black and full brightness.

/// `low` is below `high`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Range {
    pub low: f64,
    pub high: f64,
}

impl Range {
    /// A range with round ends that holds `least` and `most`. Round ends also keep the picture
    /// from flickering while the scene moves.
    pub fn around(least: f64, most: f64) -> Self {
        let reach = least.abs().max(most.abs());
        // Rounding errors must not widen the range of a unit vector.
        let (slack, spread) = (1e-5 * reach, most - least);
        let is_flat = spread <= slack;
        if !is_flat && spread < 0.1 * reach || !is_flat && least > 1.0 {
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
