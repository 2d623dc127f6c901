//! Compares pictures, by the rule that also judges the exercises.

#[path = "../../../src/base/tolerance.rs"]
mod tolerance;

use image::{Rgb, RgbImage};

pub(crate) use tolerance::TOLERANCE;
use tolerance::{Difference, ONE_IN};

/// The least [`agreement`] of two pictures that [`agree`].
pub const SHARE: f64 = 1.0 - 1.0 / ONE_IN as f64;

/// A picture with less [`coverage`] counts as blank.
pub const LEAST_COVERAGE: f64 = 0.01;

/// The largest difference in any channel.
pub fn distance(a: Rgb<u8>, b: Rgb<u8>) -> u8 {
    tolerance::distance(a.0, b.0)
}

/// The commonest colour is taken for the background.
pub(super) fn background(picture: &RgbImage) -> [u8; 3] {
    let (color, _) = commonest(picture);
    color
}

/// The commonest colour, and how many pixels have it.
fn commonest(picture: &RgbImage) -> ([u8; 3], usize) {
    let mut counts = std::collections::BTreeMap::new();
    let (pixels, _) = picture.as_chunks::<3>();
    for run in pixels.chunk_by(|a, b| a == b) {
        *counts.entry(run[0]).or_insert(0) += run.len();
    }
    counts.into_iter().max_by_key(|&(_, count)| count).unwrap()
}

/// If [`background`] picks an object's colour, this counts fewer pixels as objects, and is stricter.
fn difference(found: &RgbImage, expected: &RgbImage) -> Difference {
    assert_eq!(found.dimensions(), expected.dimensions());
    Difference::between(found, expected, background(expected))
}

pub fn agree(found: &RgbImage, expected: &RgbImage) -> bool {
    difference(found, expected).is_negligible()
}

/// Of the pixels that show an object, the share that are within [`TOLERANCE`].
pub fn agreement(found: &RgbImage, expected: &RgbImage) -> f64 {
    difference(found, expected).agreement()
}

/// The share of pixels that differ from the commonest colour: two blank pictures prove nothing.
pub fn coverage(picture: &RgbImage) -> f64 {
    let (_, background_pixels) = commonest(picture);
    1.0 - background_pixels as f64 / picture.pixels().len() as f64
}

/// Asserts that the pictures agree and show something. A failure keeps both, under `target/tmp`.
#[track_caller]
pub fn assert_same_picture(found: &RgbImage, expected: &RgbImage, what: &str) {
    let (difference, coverage) = (difference(found, expected), coverage(expected));
    // With `--nocapture`, these lines are the figures in docs/proof.md.
    println!("agreement {:.5} {what}", difference.agreement());
    if difference.is_negligible() && coverage > LEAST_COVERAGE {
        return;
    }
    let name = what.replace(|letter: char| !letter.is_alphanumeric(), "-");
    let stem = format!("{}/{name:.80}", env!("CARGO_TARGET_TMPDIR"));
    found.save(format!("{stem}-found.png")).unwrap();
    expected.save(format!("{stem}-expected.png")).unwrap();
    panic!(
        "{what}: {difference:?}, and {coverage:.4} of the pixels show something; see {stem}-*.png"
    );
}
