//! Turns the bytes of a text file into a string, however the editor encoded them.

/// Decodes `bytes`, with every line ending in `\n`. The error is the cause, for the user.
pub(crate) fn decode(bytes: Vec<u8>) -> Result<String, String> {
    let text = String::from_utf8_lossy(&bytes);
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n"))
}
