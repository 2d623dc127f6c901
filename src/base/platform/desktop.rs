//! The real disk, and real threads.

use std::ffi::OsString;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, OnceLock};

use include_dir::{Dir, include_dir};

use super::Entry;

static LIBRARY_COPY: Dir = include_dir!("$OUT_DIR/shaders");
static PROGRAM_COPY: OnceLock<&Dir> = OnceLock::new();

/// The course's shaders as they were when this program was built.
pub(crate) static SHADERS: LazyLock<Dir> =
    LazyLock::new(|| Dir::clone(PROGRAM_COPY.get_or_init(|| &LIBRARY_COPY)));

/// Has the library use the program's own copy of `shaders/`. It must be the first call to the library.
pub fn set_built_in_shaders(shaders: &'static Dir) {
    PROGRAM_COPY.set(shaders).expect("the built-in shaders are not in use yet");
}

pub(crate) type File = fs::File;

pub(crate) fn entry(path: &Path) -> io::Result<Entry> {
    Ok(match fs::metadata(path)? {
        found if found.is_file() => Entry::File { size: found.len() },
        found if found.is_dir() => Entry::Folder,
        _ => Entry::Other,
    })
}

/// Whether nothing at all has this name, not even a broken link.
pub(crate) fn is_unused(path: &Path) -> bool {
    path.symlink_metadata().is_err()
}

/// The one name of what `path` leads to, with no link and no `..` in it.
pub(crate) fn real_path(path: &Path) -> io::Result<PathBuf> {
    // The empty path stands for the current folder.
    Path::new(".").join(path).canonicalize()
}

/// In no order. A folder that cannot be read has none.
pub(crate) fn names_in(folder: &Path) -> Vec<OsString> {
    let entries = Path::new(".").join(folder).read_dir().into_iter().flatten();
    entries.flatten().map(|entry| entry.file_name()).collect()
}

pub(crate) fn open(path: &Path) -> io::Result<File> {
    File::open(path)
}

pub(crate) fn make_folders(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)
}

/// Fails if the name is taken.
pub(crate) fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Half a file would be taken for the user's own next time.
    File::create_new(path)?.write_all(bytes).inspect_err(|_| drop(fs::remove_file(path)))
}

/// Writes a file whole or not at all, so that no reader finds half of it.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if path.is_symlink() || (path.exists() && !path.is_file()) {
        return fs::write(path, bytes);
    }
    let draft = path.with_added_extension(format!("{}.part", std::process::id()));
    path.parent().map_or(Ok(()), make_folders)?;
    let moved = fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, path));
    moved.inspect_err(|_| drop(fs::remove_file(&draft)))
}

pub(crate) fn spawn(work: impl FnOnce() + Send + 'static) {
    std::thread::spawn(work);
}

/// The folders in which a shell looks for programs.
pub(crate) fn program_folders() -> Vec<PathBuf> {
    std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).collect()
}
