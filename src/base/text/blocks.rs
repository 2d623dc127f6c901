//! Reads a long text file piece by piece.

use std::io::Read;

use super::encoding::{WideEncoding, decode_narrow};
use super::{decode, tidy};
use crate::base::message::{self, Message};

/// A long text, decoded in runs of whole lines so that it is never all in memory.
pub(crate) struct Blocks<R> {
    reader: R,
    /// Bytes that are read but not yet decoded: the start of the next line.
    rest: Vec<u8>,
    started: bool,
}

impl<R: Read> Blocks<R> {
    const SIZE: u64 = 1 << 20;
    const LONGEST_LINE_MIB: usize = 4;

    pub fn new(reader: R) -> Self {
        Self { reader, rest: Vec::new(), started: false }
    }

    /// The next lines, or `None` at the end. The error is the cause, for the user.
    pub fn next_block(&mut self) -> Result<Option<String>, Message> {
        let mut bytes = std::mem::take(&mut self.rest);
        let is_first = !self.started;
        self.started = true;
        let mut more = self.read(&mut bytes, Self::SIZE)?;
        if is_first && WideEncoding::detect(&bytes).is_some() {
            // In UTF-16 the byte of a line ending is also half of other characters.
            more = self.read(&mut bytes, u64::MAX)?;
        }
        while more {
            if let Some(end) = last_line_end(&bytes) {
                self.rest = bytes.split_off(end + 1);
                break;
            }
            if bytes.len() > Self::LONGEST_LINE_MIB << 20 {
                // A binary file has long lines too, and has a better message of its own.
                decode(bytes)?;
                return Err(message::TextLineTooLong { limit: Self::LONGEST_LINE_MIB }.into());
            }
            more = self.read(&mut bytes, Self::SIZE)?;
        }
        if bytes.is_empty() {
            return Ok(None);
        }
        let text = if is_first { decode(bytes)? } else { tidy(decode_narrow(bytes))? };
        Ok(Some(text))
    }

    /// Appends up to `count` bytes, and tells whether more may follow.
    fn read(&mut self, bytes: &mut Vec<u8>, count: u64) -> Result<bool, Message> {
        let read = self.reader.by_ref().take(count).read_to_end(bytes);
        let length = read.map_err(|cause| message::CannotReadFile { cause })?;
        Ok(length as u64 == count)
    }
}

fn last_line_end(bytes: &[u8]) -> Option<usize> {
    // A `\r` in the last byte may be the first half of a `\r\n`, so it does not count.
    let (_, before_last) = bytes.split_last()?;
    let line_feed = bytes.iter().rposition(|&byte| byte == b'\n');
    line_feed.or_else(|| before_last.iter().rposition(|&byte| byte == b'\r'))
}
