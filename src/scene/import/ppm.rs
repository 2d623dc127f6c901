//! PPM pictures and their grey form PGM, in text and binary.
//!
//! A file has a signature, the width, the height, the value that stands for white, and then the
//! samples, top row first. The `image` crate reads them too, but its errors name no line.

use std::path::Path;

use image::RgbaImage;

use super::picture;
use super::statement::{self, Statement};
use crate::base::error::{Error, Result};
use crate::base::message;

#[derive(Clone, Copy)]
pub(super) struct PpmVariant {
    is_binary: bool,
    /// Samples in a pixel.
    channels: usize,
}

impl PpmVariant {
    /// Tells from the first bytes of a file.
    pub fn of(start: &[u8]) -> Option<Self> {
        let (is_binary, channels) = match start.trim_ascii_start() {
            [b'P', b'2', ..] => (false, 1),
            [b'P', b'3', ..] => (false, 3),
            [b'P', b'5', ..] => (true, 1),
            [b'P', b'6', ..] => (true, 3),
            _ => return None,
        };
        Some(Self { is_binary, channels })
    }
}

/// Takes a file's words in order.
#[derive(Default)]
struct Parser {
    has_signature: bool,
    /// The width, the height and the value of white, as far as they are read.
    header: Vec<u32>,
    /// From 0 to 255. The list grows as the file is read, whatever size the header claims.
    samples: Vec<u8>,
}

pub(super) fn decode(path: &Path, mut bytes: Vec<u8>, variant: PpmVariant) -> Result<RgbaImage> {
    let in_file = |cause: message::Message| Error::in_file(path, cause);
    let cut_short = || in_file(message::PictureCutShort { format: "PPM" }.into());
    let text = match variant.is_binary {
        true => bytes.drain(..header_size(&bytes).ok_or_else(cut_short)?).collect(),
        false => std::mem::take(&mut bytes),
    };
    let ends_in_return = text.ends_with(b"\r");
    let text = crate::base::text::decode(text).map_err(|cause| Error::in_file(path, cause))?;
    let mut parser = Parser::default();
    statement::for_each_line_of(&text, path, |line| parser.read_line(line))?;
    let Parser { header, mut samples, .. } = parser;
    let [width, height, white] = header[..] else { return Err(cut_short()) };
    let count = width as usize * height as usize * variant.channels;

    if variant.is_binary {
        let size = if white > 255 { 2 } else { 1 };
        // A program on Windows may end the header with both bytes of its line ending.
        if ends_in_return && bytes.starts_with(b"\n") && bytes.len() > count * size {
            bytes.remove(0);
        }
        let data = bytes.get(..count * size).ok_or_else(cut_short)?;
        let value = |sample: &[u8]| sample.iter().fold(0, |high, &low| high << 8 | u32::from(low));
        samples = match white {
            255 => data.to_vec(),
            _ => data.chunks(size).map(|sample| to_byte(value(sample), white)).collect(),
        };
    }
    if samples.len() < count {
        return Err(cut_short());
    }
    let mut picture = RgbaImage::new(width, height);
    let pixels = picture.as_chunks_mut::<4>().0.iter_mut();
    for (pixel, given) in pixels.zip(samples.chunks_exact(variant.channels)) {
        let [red, green, blue] = if let [r, g, b] = *given { [r, g, b] } else { [given[0]; 3] };
        *pixel = [red, green, blue, u8::MAX];
    }
    Ok(picture)
}

/// The bytes of a binary file's four words, with their comments and the one space after them.
fn header_size(bytes: &[u8]) -> Option<usize> {
    let (mut words, mut is_in_word, mut is_in_comment) = (0, false, false);
    for (at, &byte) in bytes.iter().enumerate() {
        match byte {
            b'#' => is_in_comment = true,
            b'\r' | b'\n' => is_in_comment = false,
            _ => {}
        }
        let is_word_byte = !is_in_comment && byte > b' ';
        if is_in_word && !is_word_byte {
            words += 1;
        }
        is_in_word = is_word_byte;
        if words == 4 && !is_in_comment {
            return Some(at + 1);
        }
    }
    None
}

/// Students' ray tracers write values above white, which other viewers clamp too.
fn to_byte(sample: u32, white: u32) -> u8 {
    ((sample.min(white) * 255 + white / 2) / white) as u8
}

impl Parser {
    fn read_line(&mut self, line: &mut Statement) -> Result {
        while let Some(word) = line.word() {
            if !self.has_signature {
                self.has_signature = true;
                continue;
            }
            let not_whole =
                |_| line.error(message::ModelExpectedCount { found: line.latest_word() });
            let number: u32 = word.parse().map_err(not_whole)?;
            match self.header[..] {
                [_, _, white] => {
                    self.samples.push(to_byte(number, white));
                    continue;
                }
                [_, _] if !(1..=u16::MAX.into()).contains(&number) => {
                    return Err(line.error(message::PpmBadMaximum { found: number }));
                }
                [width] => picture::check_size(width, number).map_err(|cause| line.error(cause))?,
                _ => {}
            }
            self.header.push(number);
        }
        Ok(())
    }
}
