//! Keeps the comments of a ported shader readable when its file has an old, non-Western encoding.

use std::collections::HashMap;

use super::encoding::{WideEncoding, decode_narrow};

/// The lines of files in a code page such as Shift-JIS or Windows-1251, which [`super::decode`] garbles.
/// A few words are too little to tell the code page, so their bytes are kept to be written back.
#[derive(Default)]
pub(crate) struct ForeignLines {
    /// The bytes of each line's [`non_ascii_part`], by that part as it was decoded.
    bytes: HashMap<String, Vec<u8>>,
}

impl ForeignLines {
    pub fn of(files: impl Iterator<Item = Vec<u8>>) -> Self {
        let mut foreign = Self::default();
        for file in files.filter(|file| WideEncoding::detect(file).is_none()) {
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
    let foreign_bytes: usize = runs().filter(is_foreign).map(<[u8]>::len).sum();
    let all_bytes: usize = runs().map(<[u8]>::len).sum();
    // Western text has a few such runs too, so up to a third is allowed.
    foreign_bytes <= all_bytes / 3
}
