//! Turns the bytes of a text file into a string, however the editor encoded them.

use std::collections::HashMap;
use std::io::Read;

use crate::base::message::{self, Message};

/// What DOS editors (Ctrl-Z) and C programs (NUL) leave at the end of a file.
const PADDING: [char; 2] = ['\x1a', '\0'];
const BYTE_ORDER_MARK: char = '\u{feff}';

/// How much of a file's start is looked at to tell what it is.
const SAMPLE: usize = 4096;

/// Windows-1252 from 0x80 to 0x9F. Its other bytes are the code points of the same number.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', //
    '�', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

/// Decodes `bytes`, with every line ending in `\n`. The error is the cause, for the user.
pub(crate) fn decode(bytes: Vec<u8>) -> Result<String, Message> {
    let only_zeros = !bytes.is_empty() && bytes.iter().all(|&byte| byte == 0);
    let text = match Wide::detect(&bytes) {
        Some(encoding) => encoding.decode(&bytes)?,
        None => decode_narrow(bytes),
    };
    if only_zeros { Err(Message::from(message::TextIsBinary)) } else { tidy(text) }
}

/// A long text, decoded in runs of whole lines so that it is never all in memory.
pub(crate) struct Blocks<R> {
    reader: R,
    /// Bytes that are read but not yet decoded: the start of the next line.
    rest: Vec<u8>,
    started: bool,
}

impl<R: Read> Blocks<R> {
    const SIZE: u64 = 1 << 20;
    const LONGEST_LINE: usize = 4 << 20;

    pub fn new(reader: R) -> Self {
        Self { reader, rest: Vec::new(), started: false }
    }

    /// The next lines, or `None` at the end. The error is the cause, for the user.
    pub fn next_block(&mut self) -> Result<Option<String>, Message> {
        let mut bytes = std::mem::take(&mut self.rest);
        let first = !std::mem::replace(&mut self.started, true);
        let mut more = self.read(&mut bytes, Self::SIZE)?;
        if first && Wide::detect(&bytes).is_some() {
            // In UTF-16 the byte of a line ending is also half of other characters.
            more = self.read(&mut bytes, u64::MAX)?;
        }
        while more {
            // A `\r` in the last byte may be half of a `\r\n`.
            let end = bytes.iter().rposition(|&byte| byte == b'\n');
            let end = end.or_else(|| bytes[..bytes.len() - 1].iter().rposition(|&b| b == b'\r'));
            if let Some(end) = end {
                self.rest = bytes.split_off(end + 1);
                break;
            }
            if bytes.len() > Self::LONGEST_LINE {
                let too_long =
                    Message::from(message::TextLineTooLong { limit: Self::LONGEST_LINE >> 20 });
                return Err(decode(bytes).err().unwrap_or(too_long));
            }
            more = self.read(&mut bytes, Self::SIZE)?;
        }
        if bytes.is_empty() {
            return Ok(None);
        }
        if first { decode(bytes) } else { tidy(decode_narrow(bytes)) }.map(Some)
    }

    /// Appends up to `count` bytes, and tells whether more may follow.
    fn read(&mut self, bytes: &mut Vec<u8>, count: u64) -> Result<bool, Message> {
        let read = self.reader.by_ref().take(count).read_to_end(bytes);
        Ok(read.map_err(|cause| Message::from(message::CannotReadFile { cause }))? as u64 == count)
    }
}

/// UTF-16 or UTF-32.
#[derive(Clone, Copy)]
struct Wide {
    /// Bytes in a code unit.
    width: usize,
    big_endian: bool,
}

impl Wide {
    fn detect(bytes: &[u8]) -> Option<Self> {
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
        let sample = &bytes[..bytes.len().min(SAMPLE)];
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
        let plain = little.max(big) > (sample.len() / 8).max(4 * little.min(big));
        plain.then_some(Self { width: 2, big_endian: big > little })
    }

    fn decode(self, bytes: &[u8]) -> Result<String, Message> {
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
                .map(|c| c.unwrap_or(unknown))
                .collect()
        } else {
            units.map(|unit| char::from_u32(unit).unwrap_or(unknown)).collect()
        })
    }
}

/// UTF-8, with Windows-1252 for each line that is not: files do get edited in both.
fn decode_narrow(bytes: Vec<u8>) -> String {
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

/// The lines of files in a code page such as Shift-JIS or Windows-1251, which [`decode`] garbles.
/// A few words are too little to tell the code page, so their bytes are kept to be written back.
#[derive(Default)]
pub(crate) struct ForeignLines {
    /// The bytes of each line's [`non_ascii_part`], by that part as it was decoded.
    bytes: HashMap<String, Vec<u8>>,
}

impl ForeignLines {
    pub fn of(files: impl Iterator<Item = Vec<u8>>) -> Self {
        let mut foreign = Self::default();
        for file in files.filter(|file| Wide::detect(file).is_none()) {
            let lines = file.split(|&byte| byte == b'\n' || byte == b'\r');
            let lines: Vec<&[u8]> = lines.filter(|line| str::from_utf8(line).is_err()).collect();
            if !is_western(&lines) {
                lines.into_iter().for_each(|line| foreign.add(line));
            }
        }
        foreign
    }

    fn add(&mut self, line: &[u8]) {
        let start = line.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
        let end = line.iter().rposition(|byte| !byte.is_ascii()).map_or(0, |last| last + 1);
        let mut bytes = line[start..end].to_vec();
        // This `\` is half of a character, but a compiler would join the next line to the comment.
        if line[end..].trim_ascii_end() == b"\\" {
            bytes.extend(b"\\ //");
        }
        let decoded = decode_narrow(line.to_vec());
        self.bytes.insert(decoded[non_ascii_part(&decoded)].to_owned(), bytes);
    }

    /// `text` in UTF-8, but with the foreign lines as their files had them.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        let encode_line = |line: &str| {
            let (part, mut bytes) = (non_ascii_part(line), line.as_bytes().to_vec());
            if let Some(original) = self.bytes.get(&line[part.clone()]) {
                bytes.splice(part, original.iter().copied());
            }
            bytes
        };
        text.split_inclusive('\n').flat_map(encode_line).collect()
    }
}

/// From the first character that is not ASCII to the last one.
fn non_ascii_part(line: &str) -> std::ops::Range<usize> {
    let end = line.trim_end_matches(|c: char| c.is_ascii()).len();
    line.find(|c: char| !c.is_ascii()).unwrap_or(0)..end
}

/// Accented letters come one or two at a time, as in `ção`. Other scripts make longer runs, or
/// start their characters with bytes that Windows-1252 hardly uses.
fn is_western(lines: &[&[u8]]) -> bool {
    let runs = || lines.iter().flat_map(|line| line.split(u8::is_ascii));
    let is_foreign = |run: &&[u8]| run.len() > 2 || matches!(run, [0x81..=0x84 | 0x86..=0x90, ..]);
    let foreign: usize = runs().filter(is_foreign).map(<[u8]>::len).sum();
    3 * foreign <= runs().map(<[u8]>::len).sum()
}

/// Drops marks and padding, refuses what is not text, and ends lines in `\n`, all in place.
fn tidy(mut text: String) -> Result<String, Message> {
    while text.ends_with(PADDING) {
        text.pop();
    }
    text.drain(..text.len() - text.trim_start_matches(BYTE_ORDER_MARK).len());

    let sample = &text.as_bytes()[..text.len().min(SAMPLE)];
    let controls = sample.iter().filter(|b| b.is_ascii_control() && !b.is_ascii_whitespace());
    if controls.count() > 2 + sample.len() / 20 {
        return Err(Message::from(message::TextIsBinary));
    }
    if text.as_bytes().contains(&0) {
        return Err(Message::from(message::TextHasNul));
    }
    if !text.as_bytes().contains(&b'\r') {
        return Ok(text);
    }

    let mut bytes = text.into_bytes();
    let mut after_return = false;
    bytes.retain_mut(|byte| {
        let second_half = after_return && *byte == b'\n';
        after_return = *byte == b'\r';
        if after_return {
            *byte = b'\n';
        }
        !second_half
    });
    Ok(decode_narrow(bytes))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const TEXT: &str = "// iluminação, 光, 🔦\nvoid main() {}\n";

    fn decoded(bytes: &[u8]) -> String {
        decode(bytes.to_vec()).unwrap()
    }

    fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(to_bytes).collect()
    }

    fn in_blocks(bytes: &[u8]) -> Result<Vec<String>, Message> {
        let mut blocks = Blocks::new(bytes);
        std::iter::from_fn(|| blocks.next_block().transpose()).collect()
    }

    #[test]
    fn every_unicode_form_and_line_ending_gives_the_same_text() {
        for ending in ["\n", "\r\n", "\r"] {
            for padding in ["", "\x1a", "\0", "\x1a\0\0\0"] {
                let plain = TEXT.replace('\n', ending) + padding;
                let marked = format!("\u{feff}{plain}");
                for text in [&plain, &marked] {
                    assert_eq!(decoded(text.as_bytes()), TEXT);
                    assert_eq!(decoded(&utf16(text, u16::to_le_bytes)), TEXT);
                    assert_eq!(decoded(&utf16(text, u16::to_be_bytes)), TEXT);
                }
                for to_bytes in [u32::to_le_bytes, u32::to_be_bytes] {
                    let bytes: Vec<u8> = marked.chars().flat_map(|c| to_bytes(c.into())).collect();
                    assert_eq!(decoded(&bytes), TEXT);
                }
            }
        }
        assert_eq!(decoded(b""), "");
        assert_eq!(decoded(b"abc\0"), "abc");
    }

    #[test]
    fn other_bytes_are_windows_1252_line_by_line() {
        assert_eq!(decoded(b"// ilumina\xe7\xe3o \x93\x80\x94\r\n"), "// iluminação “€”\n");
        assert_eq!(decoded(b"\xef\xbb\xbf// \xe9\n// \xc3\xa9\n"), "// é\n// é\n");
    }

    #[test]
    fn a_trail_byte_does_not_continue_a_comment() {
        // 表 in Shift-JIS, 功 in Big5, and two Shift-JIS characters that happen to be UTF-8.
        let text = decoded(b"// \x95\x5c\r\na;\n// \xa5\x5c \nb;\n// \xe3\x81\x95\x5c\nc;\n");
        assert!(!text.contains('\\'), "{text}");
        assert_eq!(text.lines().skip(1).step_by(2).collect::<Vec<_>>(), ["a;", "b;", "c;"]);
        assert_eq!(decoded(b"#define A /* \xe9 */ \\\n1"), "#define A /* é */ \\\n1");
    }

    #[test]
    fn binary_and_truncated_files_are_refused() {
        let png = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01";
        for bytes in [&png[..], b"void main()\0 {}", &[0; 64], &[1, 2, 3, 4, 5, 6]] {
            assert!(
                decode(bytes.to_vec()).unwrap_err().to_string().contains("binary"),
                "{bytes:?}"
            );
        }
        assert!(
            decode(b"\xff\xfea\0b".to_vec())
                .unwrap_err()
                .to_string()
                .contains("middle of a character")
        );
    }

    #[test]
    fn utf8_is_not_copied() {
        let bytes = "\u{feff}a\r\nb".as_bytes().to_vec();
        let address = bytes.as_ptr();
        let text = decode(bytes).unwrap();
        assert_eq!((text.as_str(), text.as_ptr()), ("a\nb", address));
    }

    #[test]
    fn blocks_end_at_line_ends() {
        // 2²⁰ + 1 is a multiple of 17, so the first read ends between a `\r` and its `\n`.
        let expected = "fifteen letters\n".repeat(70_000);
        for ending in ["\r\n", "\r"] {
            let blocks = in_blocks(expected.replace('\n', ending).as_bytes()).unwrap();
            assert!(blocks.len() == 2 && blocks[0].ends_with('\n'));
            assert!(blocks.concat() == expected);
        }
        assert!(in_blocks(&utf16(&expected, u16::to_le_bytes)).unwrap().concat() == expected);
        assert!(
            in_blocks(&vec![b'x'; 6 << 20]).unwrap_err().to_string().contains("longer than 4 MiB")
        );
    }

    proptest! {
        #[test]
        fn any_bytes_give_clean_text_or_a_cause(
            mark in prop::sample::select(vec![&b""[..], b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe\xff"]),
            bytes in prop::collection::vec(prop_oneof![any::<u8>(), Just(b'\\'), Just(b'\r')], 0..60),
        ) {
            match decode([mark, &bytes].concat()) {
                Ok(text) => prop_assert!(!text.contains(['\r', '\0'])),
                Err(cause) => prop_assert!(!cause.to_string().is_empty()),
            }
        }
    }
}
