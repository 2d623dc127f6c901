//! The encodings of text: the wide ones, with several bytes to a code unit, and the narrow ones.

use super::{PADDING, SAMPLE_SIZE};
use crate::base::message::{self, Message};

/// Windows-1252 from 0x80 to 0x9F. Its other bytes are the code points of the same number.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', //
    '�', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

/// UTF-16 or UTF-32.
#[derive(Clone, Copy)]
pub(super) struct WideEncoding {
    /// Bytes in a code unit.
    width: usize,
    big_endian: bool,
}

impl WideEncoding {
    /// By the byte-order mark, if there is one. `None` means a narrow encoding.
    pub fn detect(bytes: &[u8]) -> Option<Self> {
        let (width, big_endian) = match bytes {
            [0xFF, 0xFE, 0, 0, ..] => (4, false),
            [0, 0, 0xFE, 0xFF, ..] => (4, true),
            [0xFF, 0xFE, ..] => (2, false),
            [0xFE, 0xFF, ..] => (2, true),
            _ => return Self::detect_unmarked(bytes),
        };
        Some(Self { width, big_endian })
    }

    /// Source text is largely ASCII, which in UTF-16 has a zero in every other byte.
    fn detect_unmarked(bytes: &[u8]) -> Option<Self> {
        let sample = &bytes[..bytes.len().min(SAMPLE_SIZE)];
        let sample = &sample[..sample.iter().rposition(|&byte| byte != 0)? + 1];
        if !sample.contains(&0) {
            return None;
        }
        let is_ascii_text = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
        let ascii_units = |big_endian: bool| {
            let (high, low) = if big_endian { (0, 1) } else { (1, 0) };
            sample
                .chunks_exact(2)
                .filter(|unit| unit[high] == 0 && is_ascii_text(unit[low]))
                .count()
        };
        let (little, big) = (ascii_units(false), ascii_units(true));
        let (best, other) = (little.max(big), little.min(big));
        // Over a quarter of the units must be ASCII in one byte order, and far fewer in the other.
        let quarter_of_units = sample.len() / 2 / 4;
        let is_utf16 = best > quarter_of_units && best > 4 * other;
        is_utf16.then_some(Self { width: 2, big_endian: big > little })
    }

    pub fn decode(self, bytes: &[u8]) -> Result<String, Message> {
        let units = bytes.chunks_exact(self.width);
        if units.remainder().iter().any(|&byte| !PADDING.contains(&char::from(byte))) {
            let bits = self.width * 8;
            return Err(Message::from(message::TextEndsInCharacter { bits }));
        }
        let push_byte = |unit: u32, byte: &u8| unit << 8 | u32::from(*byte);
        let units = units.map(|unit| match self.big_endian {
            true => unit.iter().fold(0, push_byte),
            false => unit.iter().rfold(0, push_byte),
        });
        let unknown = char::REPLACEMENT_CHARACTER;
        Ok(if self.width == 2 {
            char::decode_utf16(units.map(|unit| unit as u16))
                .map(|letter| letter.unwrap_or(unknown))
                .collect()
        } else {
            units.map(|unit| char::from_u32(unit).unwrap_or(unknown)).collect()
        })
    }
}

/// Reads each line as UTF-8 if it is valid, and else as Windows-1252. A file that was changed in
/// two editors may have lines of both.
pub(super) fn decode_narrow(bytes: Vec<u8>) -> String {
    let bytes = match String::from_utf8(bytes) {
        Ok(text) => return text,
        Err(invalid) => invalid.into_bytes(),
    };
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
    let mut text = String::with_capacity(bytes.len());
    for line in bytes.split_inclusive(|&byte| byte == b'\n' || byte == b'\r') {
        match str::from_utf8(line) {
            Ok(line) => text.push_str(line),
            Err(_) => text.extend(line.iter().map(|&byte| match byte {
                0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
                _ => char::from(byte),
            })),
        }
        // The second byte of a Shift-JIS or Big5 character may be that of `\`. At the end of a
        // comment it would swallow the next line.
        let content = line.trim_ascii_end();
        if let [.., 0x81..=0xFE, b'\\'] = content {
            let backslash = text.len() - (line.len() - content.len()) - 1;
            text.replace_range(backslash..=backslash, "�");
        }
    }
    text
}
