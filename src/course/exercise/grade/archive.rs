//! Unpacks a zip file that cannot be trusted: its size is limited, and no file leaves the folder.

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Component, Path, PathBuf};

use zip::ZipArchive;

use crate::base::files::MIB;
use crate::base::message::{self, Message};
use crate::base::output;

/// A larger file is no shader. It is left out, unless it is another zip file.
const FILE_LIMIT: u64 = MIB;

/// How much may still be unpacked. A small zip file can hold gigabytes.
pub(super) struct Budget {
    pub bytes: u64,
    pub files: usize,
}

pub(super) fn is_zip(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
}

/// Whether a folder holds only what a build or a system leaves behind, and no one's work.
pub(super) fn is_junk(name: &str) -> bool {
    name.starts_with('.') || ["__MACOSX", "node_modules", "incremental", "deps"].contains(&name)
}

/// Unpacks as much as it can into `to`, and gives the first fault, if there was one.
pub(super) fn unpack(zip: &Path, to: &Path, budget: &mut Budget) -> Result<(), Message> {
    let unreadable = |cause: &dyn std::error::Error| {
        Message::from(message::ZipUnreadable { cause: cause.to_string() })
    };
    let file = File::open(zip).map_err(|cause| unreadable(&cause))?;
    let mut archive = ZipArchive::new(BufReader::new(file)).map_err(|cause| unreadable(&cause))?;
    let mut outcome = Ok(());
    for index in 0..archive.len() {
        let entry = match archive.by_index(index) {
            Ok(entry) => entry,
            Err(cause) => {
                outcome = outcome.and(Err(unreadable(&cause)));
                continue;
            }
        };
        // Many programs write UTF-8 names without saying so.
        let name = std::str::from_utf8(entry.name_raw()).unwrap_or(entry.name());
        let Some(path) = safe_path(name) else { continue };
        if entry.is_dir() {
            // An empty folder may be a student who handed in nothing.
            let _ = std::fs::create_dir_all(to.join(&path));
        }
        if !entry.is_file() {
            continue;
        }
        let limit = if is_zip(&path) { budget.bytes } else { FILE_LIMIT };
        if entry.size() > limit && !is_zip(&path) {
            continue;
        }
        let mut bytes = Vec::new();
        let read = entry.take(limit + 1).read_to_end(&mut bytes);
        if bytes.len() as u64 > budget.bytes || budget.files == 0 {
            return Err(message::ZipTooLarge.into());
        }
        (budget.bytes, budget.files) = (budget.bytes - bytes.len() as u64, budget.files - 1);
        let written = match read {
            Ok(_) => output::create(&to.join(path), &bytes).map_err(|error| error.first_message()),
            Err(cause) => Err(unreadable(&cause)),
        };
        outcome = outcome.and(written.map(drop));
    }
    outcome
}

/// `None` for junk, and for a name that leads out of the folder, as `../x` and `C:\x` do.
fn safe_path(name: &str) -> Option<PathBuf> {
    let name = name.replace('\\', "/");
    let parts = Path::new(name.trim_start_matches('/')).components();
    let parts = parts.filter(|part| *part != Component::CurDir).map(|part| match part {
        Component::Normal(part) => part.to_str().filter(|part| !is_junk(part)),
        _ => None,
    });
    parts.collect::<Option<PathBuf>>().filter(|path| path != "")
}
