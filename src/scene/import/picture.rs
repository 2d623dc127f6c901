//! Decodes PNG, JPEG, BMP and TGA pictures.

use std::io::{Cursor, ErrorKind};

use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, RgbaImage};

use crate::base::message::{self, Message};

const MAX_SIDE: u32 = 8192;

/// Decodes a picture, upright and top row first. The error is the cause, for the user.
///
/// Most TGA files have no signature, so only their name can tell.
pub(super) fn decode(bytes: &[u8], named_tga: bool) -> Result<RgbaImage, Message> {
    let format = format_of(bytes, named_tga)?;
    let name = format!("{format:?}").to_uppercase();
    let cut_short = || message::PictureCutShort { format: &name }.into();
    let explain = |error| -> Message {
        match error {
            ImageError::IoError(cause) if cause.kind() == ErrorKind::UnexpectedEof => cut_short(),
            ImageError::Unsupported(cause) => {
                message::PictureUnsupportedKind { format: &name, cause: cause.to_string() }.into()
            }
            other => {
                message::PictureDamaged { format: &name, cause: other.to_string().trim() }.into()
            }
        }
    };
    // The decoder would fill the rest with grey and report nothing.
    if format == ImageFormat::Jpeg && jpeg_is_cut_short(bytes) {
        return Err(cut_short());
    }

    let mut decoder =
        ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(explain)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    let orientation = decoder.orientation();
    let mut picture = DynamicImage::from_decoder(decoder).map_err(explain)?;
    if let Ok(orientation) = orientation {
        picture.apply_orientation(orientation);
    }
    Ok(picture.into_rgba8())
}

pub(super) fn check_size(width: u32, height: u32) -> Result<(), Message> {
    if width.max(height) > MAX_SIDE {
        Err(message::PictureTooLarge { width, height, limit: MAX_SIDE }.into())
    } else if width.min(height) == 0 {
        Err(message::PictureHasNoPixels { width, height }.into())
    } else {
        Ok(())
    }
}

fn format_of(bytes: &[u8], named_tga: bool) -> Result<ImageFormat, Message> {
    let unsupported = match image::guess_format(bytes) {
        Ok(format @ (ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::Bmp)) => {
            return Ok(format);
        }
        _ if bytes.ends_with(b"TRUEVISION-XFILE.\0") => return Ok(ImageFormat::Tga),
        Ok(ImageFormat::Pnm) if bytes.starts_with(b"P7") => "PAM".to_owned(),
        Ok(ImageFormat::Pnm) if matches!(bytes[1], b'1' | b'4') => "PBM".to_owned(),
        Ok(ImageFormat::WebP) => "WebP".to_owned(),
        Ok(format) => format!("{format:?}").to_uppercase(),
        Err(_) if bytes.starts_with(b"8BPS") => "Photoshop".to_owned(),
        Err(_) if bytes.starts_with(b"\xabKTX") => "KTX".to_owned(),
        Err(_) if bytes.get(4..11) == Some(b"ftyphei") => "HEIC".to_owned(),
        Err(_) if named_tga => return Ok(ImageFormat::Tga),
        Err(_) => return Err(message::PictureUnknownFormat.into()),
    };
    Err(message::PictureUnsupportedFormat { format: unsupported }.into())
}

/// Whether the end-of-image marker is missing. That of an embedded thumbnail does not count.
fn jpeg_is_cut_short(bytes: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xDA;
    const END_OF_IMAGE: u8 = 0xD9;
    let mut rest = &bytes[2..];
    loop {
        let skip = match *rest {
            [0xFF, START_OF_SCAN, ..] => {
                return !rest.windows(2).rev().any(|marker| marker == [0xFF, END_OF_IMAGE]);
            }
            // Any other segment has a marker of two bytes, and then its length.
            [0xFF, 0xC0..=0xFE, high, low, ..] => 2 + usize::from(u16::from_be_bytes([high, low])),
            [] => return true,
            _ => 1,
        };
        rest = rest.get(skip..).unwrap_or_default();
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::testing::damaged;
    use super::*;

    /// Pictures from another encoder. The folder's README says what they hold.
    static SAMPLES: std::sync::LazyLock<Vec<(String, Vec<u8>)>> = std::sync::LazyLock::new(|| {
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/import/pictures");
        let read = |entry: std::io::Result<std::fs::DirEntry>| {
            let entry = entry.unwrap();
            (entry.file_name().into_string().unwrap(), std::fs::read(entry.path()).unwrap())
        };
        let mut samples: Vec<_> = std::fs::read_dir(folder).unwrap().map(read).collect();
        samples.sort();
        samples
    });

    fn sample(name: &str) -> Vec<u8> {
        SAMPLES.iter().find(|(known, _)| known == name).map(|(_, bytes)| bytes.clone()).unwrap()
    }

    #[test]
    fn every_kind_of_picture_comes_out_upright_in_its_colours() {
        assert_eq!(SAMPLES.len(), 17);
        for (name, bytes) in SAMPLES.iter() {
            let picture = decode(bytes, name.ends_with(".tga")).unwrap();
            assert_eq!(picture.dimensions(), (33, 31), "{name}");
            let mut expected = match name.contains("grey") {
                true => [0, 85, 170, 255].map(|grey| [grey, grey, grey, 255]),
                false => [[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255], [255; 4]],
            };
            if name.contains("alpha") {
                expected[3][3] = 51;
            }
            let tolerance = if bytes.starts_with(b"\xff\xd8") { 3 } else { 0 };
            for ((x, y), expected) in [(0, 0), (32, 0), (0, 30), (32, 30)].into_iter().zip(expected)
            {
                let actual = picture[(x, y)].0;
                let near = actual.iter().zip(expected).all(|(a, b)| a.abs_diff(b) <= tolerance);
                assert!(near, "{name} has {actual:?} at {x}, {y}");
            }
        }
    }

    #[test]
    fn truncated_pictures_are_named() {
        for (name, bytes) in SAMPLES.iter() {
            for length in [12, bytes.len() / 2, bytes.len() * 3 / 4] {
                let cause =
                    decode(&bytes[..length], name.ends_with(".tga")).unwrap_err().to_string();
                assert!(cause.contains("cut short"), "{name} at {length}: {cause}");
            }
        }
    }

    #[test]
    fn the_size_is_refused_from_the_header_alone() {
        let mut header = sample("palette.bmp");
        header[18..22].copy_from_slice(&8193u32.to_le_bytes());
        assert!(
            decode(&header, false)
                .unwrap_err()
                .to_string()
                .contains("8193x31, past the limit of 8192")
        );
        let mut header = sample("alpha.tga");
        header[12..16].fill(255);
        assert!(
            decode(&header, true).unwrap_err().to_string().contains("65535x65535, past the limit")
        );
    }

    #[test]
    fn other_formats_are_named() {
        for (bytes, cause) in [
            (&b"GIF89a\x01\0\x01\0"[..], "GIF"),
            (b"RIFF\0\0\0\0WEBPVP8 ", "WebP"),
            (b"II*\0\x08\0\0\0", "TIFF"),
            (b"\0\0\0\x18ftypheic", "HEIC"),
            (b"hello", "not a PNG, JPEG, BMP, TGA or PPM picture"),
        ] {
            assert!(decode(bytes, false).unwrap_err().to_string().contains(cause), "{cause}");
        }
    }

    proptest! {
        #[test]
        fn no_damage_panics(bytes in (0..SAMPLES.len()).prop_flat_map(|i| damaged(SAMPLES[i].1.clone()))) {
            match decode(&bytes, true) {
                Ok(picture) => prop_assert!((1..=MAX_SIDE).contains(&picture.width())),
                Err(cause) => prop_assert!(!cause.to_string().is_empty()),
            }
        }
    }
}
