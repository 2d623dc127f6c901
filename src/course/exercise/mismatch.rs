//! A wrong picture, and what can be said about it in words.

use image::RgbImage;

use crate::base::error::Diagnostic;
use crate::base::message::{self, Message};
use crate::base::tolerance::{Difference, TOLERANCE, distance};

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
    #[cfg_attr(not(feature = "tool"), expect(dead_code, reason = "only the tool prints them"))]
    pub warnings: Vec<Diagnostic>,
    /// The lines that make the picture wrong, the most useful first, if the judge explains.
    pub findings: Vec<Diagnostic>,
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

    /// What is known when no value of the shader can be blamed.
    pub(super) fn wrong_color(&self) -> Message {
        let (worst, scene) = (self.difference.worst, self.scene);
        let [yours, right] = [worst.yours, worst.target].map(|color| format!("{color:?}"));
        message::WrongColor { x: worst.x, y: worst.y, scene, yours, right }.into()
    }

    /// The worst pixel, and then other wrong pixels from the top of the picture to its bottom.
    pub(super) fn wrong_pixels(&self, count: usize) -> Vec<(u32, u32)> {
        let pairs = self.yours.as_chunks().0.iter().zip(self.target.as_chunks().0);
        let wrong = (0..).zip(pairs).filter(|(_, (a, b))| a != b && distance(**a, **b) > TOLERANCE);
        let step = self.difference.wrong_pixels.div_ceil(count).max(1);
        let (worst, width) = (self.difference.worst, self.yours.width());
        let others = wrong.step_by(step).skip(1).map(|(at, _)| (at % width, at / width));
        std::iter::once((worst.x, worst.y)).chain(others).collect()
    }

    /// What the picture shows. It says nothing of the cause, which a picture cannot tell.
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
