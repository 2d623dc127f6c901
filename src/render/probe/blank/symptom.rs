//! Tells whether a picture is empty, all black or all white, or holds NaN.

use std::rc::Rc;

use glam::Vec4;
use image::{Rgb, RgbImage};

use crate::base::error::Result;
use crate::gpu::{FloatTarget, Primitives, Size};
use crate::render::device::Device;
use crate::render::passes::{Job, Record};

/// The picture is cleared to this, which no shader writes.
const UNCOVERED: f32 = -7.312_5e30;
/// A channel below the first is black on screen, and one above the second is white.
const DARK: f32 = 1.5 / 255.0;
const BRIGHT: f32 = 253.5 / 255.0;
/// A picture is all white if only one pixel in this many is not. Even a light that is far too bright
/// fades at an outline.
const ALL_BUT_ONE_IN: usize = 200;
/// A larger picture is looked at in a smaller size.
const AREA_LIMIT: usize = 1 << 20;
/// A patch of colour is looked for at every so many pixels.
const PATCH_SPACING: usize = 8;

/// Each pixel is one that shows the symptom, counted from the top left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Symptom {
    /// No object covers any pixel.
    Empty,
    /// There may be objects, but they have the background's colour.
    Background,
    Black((u32, u32)),
    White((u32, u32)),
    Nan {
        pixel: (u32, u32),
        percent: usize,
    },
}

pub(super) fn find(
    device: &mut Device,
    job: Job,
    record: &Record,
    picture: &RgbImage,
) -> Option<Symptom> {
    let background = job.world.scene.background_pixel();
    // NaN is drawn as 0. So a picture with no 0 and some colour is fine, and is not drawn again.
    if !picture.as_raw().contains(&0) && shows_color(picture, background) {
        return None;
    }
    let is_only_background = || picture.as_raw() == &background.repeat(picture.len() / 3);
    // Legacy OpenGL leaves no record of its draw calls.
    let symptom =
        if record.batches.is_empty() { None } else { survey(device, job, record, picture).ok()? };
    match symptom {
        // With the lighting off, the fixed pipeline draws the colour that the scene asks for.
        Some(Symptom::White(_)) if job.step.is_white || !job.world.scene.lighting => None,
        None if is_only_background() => Some(Symptom::Background),
        other => other,
    }
}

/// Whether some patch of pixels is neither background, nor nearly black, nor nearly white.
fn shows_color(picture: &RgbImage, background: [u8; 3]) -> bool {
    let is_colored = |x, y| {
        picture.get_pixel_checked(x, y).is_some_and(|&Rgb(channels)| {
            channels != background
                && channels.iter().any(|&channel| f32::from(channel) / 255.0 > DARK)
                && channels.iter().any(|&channel| f32::from(channel) / 255.0 < BRIGHT)
        })
    };
    // A blended edge is one pixel wide, so it cannot fill all five places.
    let is_patch = |x, y| {
        [(0, 0), (4, 0), (2, 2), (0, 4), (4, 4)].iter().all(|(dx, dy)| is_colored(x + dx, y + dy))
    };
    let rows = (0..picture.height()).step_by(PATCH_SPACING);
    rows.flat_map(|y| (0..picture.width()).step_by(PATCH_SPACING).map(move |x| (x, y)))
        .any(|(x, y)| is_patch(x, y))
}

/// Draws the step's objects again into floats, where NaN and uncovered pixels can be told from black.
fn survey(
    device: &mut Device,
    job: Job,
    record: &Record,
    picture: &RgbImage,
) -> Result<Option<Symptom>> {
    let step = (picture.len() / 3).div_ceil(AREA_LIMIT).isqrt() as u32;
    let size =
        Size { width: picture.width().div_ceil(step), height: picture.height().div_ceil(step) };
    let target = FloatTarget::new(&device.gl, size)?;
    target.start();
    device.gl.clear(Vec4::splat(UNCOVERED));
    for batch in &record.batches {
        if record.shader.as_ref().is_some_and(|own| Rc::ptr_eq(own, &batch.shader)) {
            let pass = job.camera_pass(size, &batch.values);
            device.draw(&batch.shader, &pass, &batch.objects, Primitives::ALL)?;
        }
    }
    let pixels = target.read();

    let (mut covered, mut black, mut white, mut nan) = (0, Vec::new(), Vec::new(), Vec::new());
    // An index loop, since an iterator is several times slower in a debug build.
    let mut index = 0;
    while index < pixels.len() {
        let [r, g, b, _] = pixels[index];
        if r != UNCOVERED {
            covered += 1;
            if r.is_nan() || g.is_nan() || b.is_nan() {
                nan.push(index);
            } else if r < DARK && g < DARK && b < DARK {
                black.push(index);
            } else if r > BRIGHT && g > BRIGHT && b > BRIGHT {
                white.push(index);
            }
        }
        index += 1;
    }
    let middle = |indices: &[usize]| {
        let index = indices[indices.len() / 2] as u32;
        (index % size.width * step, (size.height - 1 - index / size.width) * step)
    };
    let is_nearly_all = |indices: &[usize]| (covered - indices.len()) * ALL_BUT_ONE_IN <= covered;
    Ok(if covered == 0 {
        Some(Symptom::Empty)
    } else if !nan.is_empty() {
        Some(Symptom::Nan { pixel: middle(&nan), percent: (100 * nan.len()).div_ceil(covered) })
    } else if black.len() == covered {
        Some(Symptom::Black(middle(&black)))
    } else {
        is_nearly_all(&white).then(|| Symptom::White(middle(&white)))
    })
}
