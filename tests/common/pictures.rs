//! Compares pictures.

use image::{Rgb, RgbImage};

/// Two pictures are the same when this share of their pixels are within [`TOLERANCE`].
pub const SHARE: f64 = 0.998;
/// Out of 255, in each channel.
pub const TOLERANCE: u8 = 2;

/// The largest difference in any channel.
pub fn distance(a: Rgb<u8>, b: Rgb<u8>) -> u8 {
    (0..3).map(|channel| a[channel].abs_diff(b[channel])).max().unwrap()
}

/// The share of pixels that are within [`TOLERANCE`].
pub fn agreement(a: &RgbImage, b: &RgbImage) -> f64 {
    assert_eq!(a.dimensions(), b.dimensions());
    let close = a.pixels().zip(b.pixels()).filter(|(a, b)| distance(**a, **b) <= TOLERANCE);
    close.count() as f64 / a.pixels().len() as f64
}

/// The share of pixels that differ from the commonest colour: two blank pictures prove nothing.
pub fn coverage(picture: &RgbImage) -> f64 {
    let mut counts = std::collections::HashMap::new();
    picture.pixels().for_each(|pixel| *counts.entry(pixel.0).or_insert(0_usize) += 1);
    1.0 - counts.into_values().max().unwrap() as f64 / picture.pixels().len() as f64
}

/// Asserts that the pictures agree and show something. A failure keeps both, under `target/tmp`.
#[track_caller]
pub fn assert_same_picture(found: &RgbImage, expected: &RgbImage, what: &str) {
    let (agreement, coverage) = (agreement(found, expected), coverage(expected));
    // With `--nocapture`, these lines are the figures in docs/proof.md.
    println!("agreement {agreement:.5} {what}");
    if agreement >= SHARE && coverage > 0.01 {
        return;
    }
    let name = what.replace(|letter: char| !letter.is_alphanumeric(), "-");
    let stem = format!("{}/{name:.80}", env!("CARGO_TARGET_TMPDIR"));
    found.save(format!("{stem}-found.png")).unwrap();
    expected.save(format!("{stem}-expected.png")).unwrap();
    panic!(
        "{what}: {agreement:.4} of the pixels agree, {coverage:.4} show something; see {stem}-*.png"
    );
}
