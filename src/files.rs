//! The one place that reads the user's files, so that each is watched, limited and decoded alike.

use std::io::{ErrorKind, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use include_dir::{Dir, include_dir};

use crate::error::{Error, Result};

/// The course's shaders as they were when this program was built.
pub(crate) static SHADERS: Dir = include_dir!("$CARGO_MANIFEST_DIR/shaders");

/// Paths under this root are read from [`SHADERS`], not from the disk.
pub(crate) const BUILT_IN: &str = "<built-in>";

pub(crate) const MIB: u64 = 1 << 20;

type OnRead = dyn Fn(&Path) + Send + Sync;

#[derive(Clone, Default)]
pub(crate) struct Files {
    on_read: Option<Arc<OnRead>>,
}

impl Files {
    /// Calls `on_read` *before* each read, so a watcher that it arms cannot miss a save.
    pub fn observed(on_read: impl Fn(&Path) + Send + Sync + 'static) -> Self {
        Self { on_read: Some(Arc::new(on_read)) }
    }

    /// Tells the observer about `path` without reading it.
    pub fn observe(&self, path: &Path) {
        if let Some(on_read) = self.on_read.as_ref().filter(|_| !path.starts_with(BUILT_IN)) {
            on_read(path);
        }
    }

    /// Whether `path` is a file. It is observed either way, since it may appear later.
    pub fn exists(&self, path: &Path) -> bool {
        self.observe(path);
        match path.strip_prefix(BUILT_IN) {
            Ok(inner) => SHADERS.get_file(inner).is_some(),
            Err(_) => path.is_file(),
        }
    }

    /// Opens a file on disk that may be at most `limit` bytes long, to be read piece by piece.
    pub fn open(&self, path: &Path, limit: u64) -> Result<std::fs::File> {
        self.observe(path);
        // Checked before opening: opening a named pipe would wait for ever.
        let metadata = std::fs::metadata(path).map_err(|cause| unreadable(path, &cause))?;
        if !metadata.is_file() {
            let kind = if metadata.is_dir() { "a folder" } else { "a device or pipe" };
            return Err(Error::in_file(path, format!("this is {kind}, not a file")));
        }
        if metadata.len() > limit {
            let (size, limit) = (metadata.len(), limit / MIB);
            let message = format!("the file has {size} bytes, past the limit of {limit} MiB");
            return Err(Error::in_file(path, message));
        }
        std::fs::File::open(path).map_err(|cause| unreadable(path, &cause))
    }

    /// Reads a file that may be at most `limit` bytes long.
    pub fn read(&self, path: &Path, limit: u64) -> Result<Vec<u8>> {
        if let Ok(inner) = path.strip_prefix(BUILT_IN) {
            let file = SHADERS.get_file(inner);
            let missing = || unreadable(path, &ErrorKind::NotFound.into());
            return Ok(file.ok_or_else(missing)?.contents().to_vec());
        }
        let mut bytes = Vec::new();
        let mut file = self.open(path, limit)?;
        file.read_to_end(&mut bytes).map_err(|cause| unreadable(path, &cause))?;
        Ok(bytes)
    }

    /// Reads text as editors save it. Lines end in `\n`.
    pub fn read_text(&self, path: &Path, limit: u64) -> Result<String> {
        crate::text::decode(self.read(path, limit)?).map_err(|cause| Error::in_file(path, cause))
    }
}

pub(crate) fn unreadable(path: &Path, cause: &std::io::Error) -> Error {
    match cause.kind() {
        ErrorKind::NotFound => Error::in_file(path, "no such file"),
        _ => Error::in_file(path, format!("cannot read the file: {cause}")),
    }
}

/// The path of `name` as written inside `file`: relative to its folder, with either kind of slash.
pub(crate) fn beside(file: &Path, name: &str) -> PathBuf {
    let mut path = file.parent().unwrap_or(Path::new("")).to_owned();
    for component in Path::new(&name.replace('\\', "/")).components() {
        // `a/b/..` is `a` unless `b` is a link, and the shorter path reads better in messages.
        let shortens = path.file_name().is_some() && !path.is_symlink();
        match component {
            Component::CurDir => {}
            Component::ParentDir if shortens => drop(path.pop()),
            other => path.push(other),
        }
    }
    path
}
