//! A wrong picture, and what can be said about it in words.

use image::RgbImage;

use crate::base::error::Diagnostic;
use crate::base::message::{self, Message};
use crate::base::tolerance::{Difference, TOLERANCE};

/// A remark is made when it is true of this share of the wrong pixels.
const MOST: f64 = 0.9;
/// Objects count as misplaced when more than this share of the wrong pixels is background in one
/// of the two pictures.
const MISPLACED: f64 = 0.25;

/// The first scene in which an attempt is wrong.
pub(crate) struct Mismatch {
    /// Counted from 1.
    pub scene: usize,
    pub difference: Difference,
    pub yours: RgbImage,
    pub target: RgbImage,
    pub background: [u8; 3],
    /// About the attempt's shaders, such as a uniform that nothing sets.
    pub warnings: Vec<Diagnostic>,
}

impl Mismatch {
    pub fn summary(&self) -> Message {
        let Difference { wrong_pixels: wrong, covered_pixels: covered, .. } = self.difference;
        message::PictureDiffers { scene: self.scene, wrong, covered }.into()
    }

    #[cfg(feature = "tool")]
    pub fn worst_pixel(&self) -> Message {
        let worst = self.difference.worst;
        let [yours, target] = [worst.yours, worst.target].map(|color| format!("{color:?}"));
        message::WorstPixel { x: worst.x, y: worst.y, yours, target }.into()
    }

    /// How the picture is wrong, and so where to look for the cause.
    pub fn observations(&self) -> Vec<Message> {
        let later_scene = (self.scene > 1).then(|| message::FirstSceneIsRight.into());
        std::iter::once(self.kind_of_error()).chain(later_scene).collect()
    }

    fn kind_of_error(&self) -> Message {
        // A driver may round the background either way.
        let is_background =
            |pixel: &[u8]| pixel.iter().zip(self.background).all(|(a, b)| a.abs_diff(b) <= 1);
        let [mut missing, mut extra, mut black, mut darker, mut brighter, mut wrong] = [0_u32; 6];
        let pairs = self.yours.chunks_exact(3).zip(self.target.chunks_exact(3));
        for (yours, target) in pairs.filter(|(yours, target)| yours != target) {
            let is_below =
                |a: &[u8], b: &[u8]| a.iter().zip(b).any(|(a, b)| b.saturating_sub(*a) > TOLERANCE);
            let (too_low, too_high) = (is_below(yours, target), is_below(target, yours));
            if too_low || too_high {
                wrong += 1;
                missing += u32::from(is_background(yours));
                extra += u32::from(is_background(target));
                black += u32::from(yours == [0; 3]);
                darker += u32::from(!too_high);
                brighter += u32::from(!too_low);
            }
        }
        let is_most = |count: u32| f64::from(count) >= MOST * f64::from(wrong);
        if is_most(missing) {
            message::ObjectsMissing.into()
        } else if f64::from(missing + extra) > MISPLACED * f64::from(wrong) {
            message::ObjectsMisplaced.into()
        } else if is_most(black) {
            message::PixelsBlack.into()
        } else if is_most(darker) {
            message::PixelsTooDark.into()
        } else if is_most(brighter) {
            message::PixelsTooBright.into()
        } else {
            message::PixelsMixed.into()
        }
    }
}
