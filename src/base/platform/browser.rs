//! A disk in memory, which the page fills and saves. There is one thread.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ffi::OsString;
use std::io::{self, Cursor, ErrorKind};
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use include_dir::{Dir, include_dir};

use super::Entry;

/// The course's shaders without the exercises and the legacy twins, which only the page's disk has.
pub(crate) static SHADERS: Dir = include_dir!("$OUT_DIR/shaders");

pub(crate) type File = Cursor<Rc<[u8]>>;

thread_local! {
    /// A folder exists for as long as it has a file in it.
    static FILES: RefCell<BTreeMap<PathBuf, Rc<[u8]>>> = RefCell::default();
    static CHANGED: RefCell<HashSet<PathBuf>> = RefCell::default();
}

/// With no `.` or `..` in it.
fn key(path: &Path) -> PathBuf {
    let mut key = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if key.file_name().is_some() => {
                key.pop();
            }
            other => key.push(other),
        }
    }
    key
}

pub(crate) fn entry(path: &Path) -> io::Result<Entry> {
    match open(path) {
        Ok(file) => Ok(Entry::File { size: file.get_ref().len() as u64 }),
        Err(missing) if names_in(path).is_empty() => Err(missing),
        Err(_) => Ok(Entry::Folder),
    }
}

pub(crate) fn is_unused(path: &Path) -> bool {
    entry(path).is_err()
}

pub(crate) fn real_path(path: &Path) -> io::Result<PathBuf> {
    entry(path).map(|_| key(path))
}

pub(crate) fn names_in(folder: &Path) -> Vec<OsString> {
    let folder = key(folder);
    FILES.with_borrow(|files| {
        let from_folder = files.range(folder.clone()..);
        let inside = from_folder.map_while(|(path, _)| path.strip_prefix(&folder).ok());
        let names: BTreeSet<_> = inside.filter_map(|rest| rest.iter().next()).collect();
        names.into_iter().map(OsString::from).collect()
    })
}

pub(crate) fn open(path: &Path) -> io::Result<File> {
    let bytes = FILES.with_borrow(|files| files.get(&key(path)).cloned());
    bytes.map(Cursor::new).ok_or(ErrorKind::NotFound.into())
}

pub(crate) fn make_folders(_: &Path) -> io::Result<()> {
    Ok(())
}

pub(crate) fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if is_unused(path) { replace(path, bytes) } else { Err(ErrorKind::AlreadyExists.into()) }
}

pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = FILES.with_borrow_mut(|files| files.insert(key(path), bytes.into()));
    if old.as_deref() != Some(bytes) {
        CHANGED.with_borrow_mut(|changed| changed.insert(key(path)));
    }
    Ok(())
}

pub(crate) fn remove(path: &Path) {
    if FILES.with_borrow_mut(|files| files.remove(&key(path))).is_some() {
        CHANGED.with_borrow_mut(|changed| changed.insert(key(path)));
    }
}

pub(crate) fn has_changes() -> bool {
    CHANGED.with_borrow(|changed| !changed.is_empty())
}

/// The files that were written or removed since the last call. This takes the place of a watcher.
pub(crate) fn take_changes() -> HashSet<PathBuf> {
    CHANGED.take()
}

/// Does the work at once.
pub(crate) fn spawn(work: impl FnOnce() + Send + 'static) {
    work();
}

pub(crate) fn program_folders() -> Vec<PathBuf> {
    Vec::new()
}
