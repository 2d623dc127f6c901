//! The picture of a failed check: yours, the target and their difference, side by side.

use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};

use egui::epaint::text::{FontDefinitions, Fonts, TextOptions};
use egui::{Color32, FontId};
use image::{Rgb, RgbImage};

use super::{Mismatch, SIZE};
use crate::base::error::{Error, Result};
use crate::base::message::{self, text};
use crate::base::output;

/// The PNG's `Title`, which tells a report from a picture of the student's own.
const TITLE: &str = "Lentera exercise report";
/// The difference is multiplied by this, so that a small one can be seen.
const GAIN: u8 = 8;
/// The grey around the pictures.
const PAPER: u8 = 48;
// In pixels.
const MARGIN: u32 = 8;
const LABEL_HEIGHT: u32 = 32;
const LABEL_TOP: f32 = 5.0;
const FONT_SIZE: f32 = 18.0;

/// Writes `report.png` in `folder`, or `report-2.png` if that name is another file's.
pub(crate) fn write(folder: &Path, mismatch: &Mismatch) -> Result<PathBuf> {
    let path = report_path(folder);
    let png = encode(&compose(mismatch)).map_err(|cause| {
        Error::in_file(&path, message::CannotEncodePicture { cause: cause.to_string() })
    })?;
    output::replace(&path, &png)?;
    Ok(path)
}

/// Deletes a report that is no longer true.
pub(crate) fn remove(folder: &Path) {
    let path = report_path(folder);
    if is_report(&path) {
        let _ = std::fs::remove_file(path);
    }
}

fn report_path(folder: &Path) -> PathBuf {
    let stem = folder.join("report");
    let is_free = |path: &Path| output::is_unused(path) || is_report(path);
    output::free_name(&stem.to_string_lossy(), "png", is_free)
}

fn is_report(path: &Path) -> bool {
    let is_plain_file = path.symlink_metadata().is_ok_and(|metadata| metadata.is_file());
    let read = || png::Decoder::new(BufReader::new(File::open(path).ok()?)).read_info().ok();
    is_plain_file
        && read().is_some_and(|png| {
            png.info().uncompressed_latin1_text.iter().any(|chunk| chunk.text == TITLE)
        })
}

fn encode(picture: &RgbImage) -> Result<Vec<u8>, png::EncodingError> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, picture.width(), picture.height());
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    encoder.add_text_chunk("Title".into(), TITLE.into())?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(picture)?;
    writer.finish()?;
    Ok(bytes)
}

fn compose(mismatch: &Mismatch) -> RgbImage {
    let Mismatch { yours, target, scene, difference, .. } = mismatch;
    let mut amplified = yours.clone();
    for (channel, wanted) in amplified.iter_mut().zip(target.iter()) {
        *channel = channel.abs_diff(*wanted).saturating_mul(GAIN);
    }
    let (x, y) = (difference.worst.x, difference.worst.y);
    encircle(&mut amplified, x, y);
    let panels = [
        (yours, text(message::ReportYours { scene: *scene })),
        (target, text(message::ReportTarget)),
        (&amplified, text(message::ReportDifference { gain: GAIN, x, y })),
    ];

    let pitch = SIZE.width + MARGIN;
    let mut sheet = RgbImage::new(MARGIN + 3 * pitch, LABEL_HEIGHT + SIZE.height + MARGIN);
    sheet.fill(PAPER);
    let mut fonts = Fonts::new(TextOptions::default(), FontDefinitions::default());
    for (column, (picture, text)) in (0..).zip(panels) {
        let left = MARGIN + column * pitch;
        paste(&mut sheet, picture, left);
        label(&mut sheet, &mut fonts, text, left);
    }
    sheet
}

/// Row by row: in a debug build, pixel by pixel would take longer than the whole check.
fn paste(sheet: &mut RgbImage, picture: &RgbImage, left: u32) {
    let [line, row, start] = [sheet.width(), picture.width(), left].map(|width| 3 * width as usize);
    for (to, from) in sheet.chunks_mut(line).skip(LABEL_HEIGHT as usize).zip(picture.chunks(row)) {
        to[start..start + row].copy_from_slice(from);
    }
}

/// A red ring with a black rim, which shows on any colour.
fn encircle(picture: &mut RgbImage, x: u32, y: u32) {
    const RADIUS: u32 = 10;
    for row in y.saturating_sub(RADIUS)..picture.height().min(y + RADIUS + 1) {
        for column in x.saturating_sub(RADIUS)..picture.width().min(x + RADIUS + 1) {
            // By the distance from the centre.
            match (column.abs_diff(x).pow(2) + row.abs_diff(y).pow(2)).isqrt() {
                8 | 9 => picture.put_pixel(column, row, Rgb([255, 40, 40])),
                7 | RADIUS => picture.put_pixel(column, row, Rgb([0; 3])),
                _ => {}
            }
        }
    }
}

/// Copies each letter out of the panel's font atlas.
fn label(sheet: &mut RgbImage, fonts: &mut Fonts, text: String, left: u32) {
    let font = FontId::proportional(FONT_SIZE);
    let galley = fonts.with_pixels_per_point(1.0).layout_no_wrap(text, font, Color32::WHITE);
    let atlas = fonts.texture_atlas().image();
    for glyph in galley.rows.iter().flat_map(|row| &row.glyphs) {
        let (min, max) = (glyph.uv_rect.min, glyph.uv_rect.max);
        let corner =
            (glyph.pos + glyph.uv_rect.offset + egui::vec2(left as f32, LABEL_TOP)).round();
        for (y, v) in (corner.y as u32..).zip(min[1]..max[1]) {
            for (x, u) in (corner.x as u32..).zip(min[0]..max[0]) {
                let ink = atlas[(u.into(), v.into())].a();
                if let Some(pixel) = sheet.get_pixel_mut_checked(x, y) {
                    *pixel = Rgb([pixel[0].max(ink); 3]);
                }
            }
        }
    }
}
