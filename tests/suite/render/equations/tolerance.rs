//! The rule by which two pictures agree.

use image::{Rgb, RgbImage};

use crate::common::*;

#[test]
fn one_pixel_in_500_of_the_object_may_be_more_than_2_away() {
    // An object of 1,000 pixels in a picture of 100,000.
    let target = RgbImage::from_fn(1000, 100, |_, y| Rgb([if y == 7 { 100 } else { 0 }; 3]));
    let mut yours = target.clone();
    for (x, green) in [(1, 102), (2, 103), (3, 97)] {
        yours[(x, 7)] = Rgb([100, green, 100]);
    }
    // The background may be rounded either way.
    yours[(5, 50)] = Rgb([1, 0, 1]);
    assert!(agree(&yours, &target));
    assert_eq!(agreement(&yours, &target), 1.0 - 2.0 / 1000.0);

    yours[(4, 9)] = Rgb([0, 0, 50]);
    assert!(!agree(&yours, &target));
    assert_eq!(agreement(&yours, &target), 1.0 - 3.0 / 1001.0);
}

#[test]
fn a_small_object_that_is_a_fifth_wrong_fails() {
    // 100 pixels of 25,200, so the 20 wrong ones are less than 0.1 % of the whole picture.
    let square = |wrong_rows: u32| {
        RgbImage::from_fn(200, 126, |x, y| match (x, y) {
            (50..60, 50..60) if y - 50 < wrong_rows => Rgb([200, 90, 40]),
            (50..60, 50..60) => Rgb([200, 100, 40]),
            _ => Rgb([18, 20, 28]),
        })
    };
    assert_eq!(agreement(&square(2), &square(0)), 0.8);
    assert!(!agree(&square(2), &square(0)));
}
