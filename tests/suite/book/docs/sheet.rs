//! The README's picture: the step that each lesson opens on, six small and the last one large.

use egui::epaint::text::{FontDefinitions, Fonts, TextOptions};
use egui::{Color32, FontId};
use image::{Rgb, RgbImage, imageops};

use crate::common::{lesson, screenshot};

const TITLES: [&str; 7] = [
    "Minimal shaders",
    "Vertex colours",
    "Light per vertex",
    "Light per pixel",
    "Positional lights",
    "Spot light",
    "Shadow mapping",
];
/// The side of a small picture.
const TILE: u32 = 240;
/// The height of the strip below a picture.
const STRIP: u32 = 34;
const GAP: u32 = 6;
const PAPER: Rgb<u8> = Rgb([38, 42, 56]);

pub fn draw() -> RgbImage {
    let (column, row) = (TILE + GAP, TILE + STRIP);
    let large = 2 * row - STRIP;
    let mut sheet = RgbImage::from_pixel(3 * column + large + 2 * GAP, 2 * row + GAP, PAPER);
    let mut fonts = Fonts::new(TextOptions::default(), FontDefinitions::default());
    for (index, title) in (0..).zip(TITLES) {
        let (x, y, side) = match index {
            6 => (GAP + 3 * column, GAP, large),
            _ => (GAP + index % 3 * column, GAP + index / 3 * row, TILE),
        };
        let flags = ["--samples", "4", "--size", &format!("{side}x{side}")];
        let picture = screenshot(lesson(index as usize + 1).args(flags));
        imageops::replace(&mut sheet, &picture, x.into(), y.into());
        write(&mut sheet, &mut fonts, format!("{}   {title}", index + 1), [x + 6, y + side + 6]);
    }
    sheet
}

/// Copies the glyphs out of egui's atlas, in white.
fn write(sheet: &mut RgbImage, fonts: &mut Fonts, text: String, [left, top]: [u32; 2]) {
    let font = FontId::proportional(18.0);
    let galley = fonts.with_pixels_per_point(1.0).layout_no_wrap(text, font, Color32::WHITE);
    let atlas = fonts.image();
    for glyph in &galley.rows[0].glyphs {
        let (uv, corner) = (glyph.uv_rect, (glyph.pos + glyph.uv_rect.offset).round());
        for v in uv.min[1]..uv.max[1] {
            for u in uv.min[0]..uv.max[0] {
                let ink = f32::from(atlas[(u.into(), v.into())].a()) / 255.0;
                let x = left + corner.x as u32 + u32::from(u - uv.min[0]);
                let y = top + corner.y as u32 + u32::from(v - uv.min[1]);
                for channel in &mut sheet[(x, y)].0 {
                    *channel += (f32::from(255 - *channel) * ink) as u8;
                }
            }
        }
    }
}
