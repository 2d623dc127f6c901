//! Turns the bytes of a text file into a string, however the editor encoded them.

mod blocks;
mod encoding;
#[cfg(feature = "tool")]
mod foreign;
#[cfg(test)]
mod tests;

pub(crate) use blocks::Blocks;
use encoding::{WideEncoding, decode_narrow};
#[cfg(feature = "tool")]
pub(crate) use foreign::ForeignLines;

use crate::base::message::{self, Message};

/// What DOS editors (Ctrl-Z) and C programs (NUL) leave at the end of a file.
const PADDING: [char; 2] = ['\x1a', '\0'];
const BYTE_ORDER_MARK: char = '\u{feff}';

/// How many bytes at a file's start are used to tell its encoding, and whether it is text.
const SAMPLE_SIZE: usize = 4096;

/// Decodes `bytes`, with every line ending in `\n`. The error is the cause, for the user.
pub(crate) fn decode(bytes: Vec<u8>) -> Result<String, Message> {
    // `tidy` would take such a file for an empty text with padding.
    if !bytes.is_empty() && bytes.iter().all(|&byte| byte == 0) {
        return Err(message::TextIsBinary.into());
    }
    tidy(match WideEncoding::detect(&bytes) {
        Some(encoding) => encoding.decode(&bytes)?,
        None => decode_narrow(bytes),
    })
}

/// Drops byte-order marks and padding, refuses what is not text, and ends every line in `\n`.
/// It works in place, because a model's text can be very large.
fn tidy(mut text: String) -> Result<String, Message> {
    while text.ends_with(PADDING) {
        text.pop();
    }
    text.drain(..text.len() - text.trim_start_matches(BYTE_ORDER_MARK).len());

    if looks_binary(text.as_bytes()) {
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
        let ends_crlf = after_return && *byte == b'\n';
        after_return = *byte == b'\r';
        if after_return {
            *byte = b'\n';
        }
        !ends_crlf
    });
    Ok(decode_narrow(bytes))
}

/// Text may have a few stray control characters. In binary data, more than one byte in 20 is one.
fn looks_binary(bytes: &[u8]) -> bool {
    const STRAY_CONTROLS: usize = 2;
    let sample = &bytes[..bytes.len().min(SAMPLE_SIZE)];
    let is_control = |byte: &&u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    sample.iter().filter(is_control).count() > STRAY_CONTROLS + sample.len() / 20
}
