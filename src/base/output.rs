//! What leaves the program: lines of text, and files.

use std::fmt::Display;
use std::io::{IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use image::RgbImage;
use image::codecs::png::PngEncoder;

use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::unreadable;
use crate::base::message::{self, Language, Message};
use crate::base::platform;
pub(crate) use crate::base::platform::is_unused;

/// The first failure to write a result.
static PRINT_FAILURE: OnceLock<Error> = OnceLock::new();

/// A line of a result, to standard output. Unlike `println!`, it never panics: see [`printed`].
pub(crate) fn print(line: impl Display) {
    if let Err(error) = print_bytes(format!("{line}\n").as_bytes()) {
        PRINT_FAILURE.get_or_init(|| error);
    }
}

/// Fails if any line given to [`print`] was lost.
#[cfg(not(target_family = "wasm"))]
pub(crate) fn printed() -> Result {
    PRINT_FAILURE.get().cloned().map_or(Ok(()), Err)
}

/// A closed pipe is not a failure: a program such as `head` closes it when it has read enough.
pub(crate) fn print_bytes(bytes: &[u8]) -> Result {
    let mut stdout = std::io::stdout();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::new(message::CannotPrint { cause }))
        }
        _ => Ok(()),
    }
}

/// Says that `file` has been written.
#[cfg(not(target_family = "wasm"))]
pub(crate) fn print_written(file: &Path) {
    print(for_reader(message::Wrote { file }));
}

/// A part of a result: translated for a person at a terminal, and English for a script.
pub(crate) fn for_reader(word: impl Into<Message>) -> String {
    let is_person = std::io::stdout().is_terminal();
    word.into().in_language(if is_person { Language::current() } else { Language::english() })
}

/// A message, to standard error.
pub(crate) fn tell(message: impl Display) {
    let _ = std::io::stderr().write_all(format!("{message}\n").as_bytes());
}

/// A user's text as one line that cannot move a terminal's cursor or change its colours.
#[cfg(not(target_family = "wasm"))]
pub(crate) fn one_line(text: &str) -> String {
    text.trim_end().replace(char::is_control, " ")
}

pub(crate) fn png(picture: &RgbImage) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let encoded = picture.write_with_encoder(PngEncoder::new(&mut bytes));
    encoded
        .map_err(|cause| Error::new(message::CannotEncodePicture { cause: cause.to_string() }))?;
    Ok(bytes)
}

/// Writes a screenshot, over an earlier one if need be, but over no other kind of file.
pub(crate) fn write_png(path: &Path, picture: &RgbImage) -> Result {
    const SIGNATURE: &[u8] = b"\x89PNG";
    let named_png = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png"));
    let mut start = Vec::new();
    if !named_png && platform::is_file(path) {
        let read = platform::open(path)
            .and_then(|file| file.take(SIGNATURE.len() as u64).read_to_end(&mut start));
        read.map_err(|cause| unreadable(path, &cause))?;
    }
    if !start.is_empty() && start != SIGNATURE {
        return Err(Error::in_file(path, message::ScreenshotOverOtherFile));
    }
    replace(path, &png(picture)?)
}

/// Writes a file whole or not at all, so that no reader finds half of it.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> Result {
    let written = platform::replace(path, bytes);
    written.map_err(|cause| Error::in_file(path, message::CannotWriteFile { cause }))
}

/// Writes a new file, and the folders that lead to it. Gives `false` if the name is taken.
pub(crate) fn create(path: &Path, bytes: &[u8]) -> Result<bool> {
    if !is_unused(path) {
        return Ok(false);
    }
    let folder = path.parent().unwrap_or(path);
    platform::make_folders(folder)
        .map_err(|cause| Error::in_file(folder, message::CannotMakeFolder { cause }))?;
    let written = platform::create(path, bytes);
    written.map_err(|cause| Error::in_file(path, message::CannotWriteFile { cause }))?;
    Ok(true)
}

/// The first of `stem.extension`, `stem-2.extension` and so on that `is_free`.
pub(crate) fn free_name(stem: &str, extension: &str, is_free: impl Fn(&Path) -> bool) -> PathBuf {
    let numbered = (2_u64..).map(|number| format!("{stem}-{number}.{extension}"));
    let mut names =
        std::iter::once(format!("{stem}.{extension}")).chain(numbered).map(PathBuf::from);
    names.find(|name| is_free(name)).unwrap_or_default()
}

/// Prints each message once, until it stops being true.
#[derive(Default)]
pub(crate) struct Log {
    printed: Vec<Diagnostic>,
}

impl Log {
    pub fn update(&mut self, messages: &[Diagnostic]) {
        messages.iter().filter(|message| !self.printed.contains(message)).for_each(tell);
        let has_error = |messages: &[Diagnostic]| messages.iter().any(Diagnostic::is_error);
        if has_error(&self.printed) && !has_error(messages) {
            tell(message::text(message::ErrorsFixed));
        }
        self.printed = messages.to_vec();
    }
}
