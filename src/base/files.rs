//! The one place that reads the user's files, so that each is watched, limited and decoded alike.

use std::collections::HashSet;
use std::io::{ErrorKind, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex};

use include_dir::Dir;
#[cfg(feature = "tool")]
use include_dir::{DirEntry, File};

use crate::base::error::{Error, Result};
use crate::base::message;
pub(crate) use crate::base::platform::SHADERS;
use crate::base::platform::{self, Entry};

/// Paths under this root are read from [`SHADERS`], not from the disk.
pub(crate) const BUILT_IN: &str = "<built-in>";

/// The folder of the tree that declares the `ff_` names.
pub(crate) const INCLUDES: &str = "include";

/// The file that describes an exercise. It lies beside the solution.
pub(crate) const EXERCISE_FILE: &str = "exercise.toml";

pub(crate) const MIB: u64 = 1 << 20;

/// The paths of files that changed, spelled as they were when read.
pub(crate) type Changes = HashSet<PathBuf>;

type OnRead = dyn Fn(&Path) + Send + Sync;

#[derive(Clone, Default)]
pub(crate) struct Files {
    on_read: Option<Arc<OnRead>>,
    /// If set, nothing is read but what is in this folder, and the built-in includes.
    confined_to: Option<PathBuf>,
}

impl Files {
    /// Calls `on_read` *before* each read, so a watcher that it arms cannot miss a save.
    pub fn observed(on_read: impl Fn(&Path) + Send + Sync + 'static) -> Self {
        Self { on_read: Some(Arc::new(on_read)), confined_to: None }
    }

    /// Runs `read`, and also gives each path on disk that it read or looked for.
    pub fn record<T>(&self, read: impl FnOnce(&Self) -> T) -> (T, Vec<PathBuf>) {
        let paths = Arc::new(Mutex::new(Vec::new()));
        let (outer, recorded) = (self.clone(), paths.clone());
        let recording = Self::observed(move |path| {
            outer.observe(path);
            if let Ok(mut paths) = recorded.lock() {
                paths.push(path.to_owned());
            }
        });
        let result = read(&Self { confined_to: self.confined_to.clone(), ..recording });
        (result, paths.lock().map(|paths| paths.clone()).unwrap_or_default())
    }

    /// For a student's answer, which must not use another student's, nor a solution.
    pub fn confined_to(&self, folder: &Path) -> Self {
        Self { confined_to: Some(folder.to_owned()), ..self.clone() }
    }

    /// Whether `path` is something that these confined files may not read. Links are followed.
    pub fn is_forbidden(&self, path: &Path) -> bool {
        let Some(folder) = &self.confined_to else { return false };
        if let Ok(inner) = path.strip_prefix(BUILT_IN) {
            return inner.parent() != Some(Path::new(INCLUDES));
        }
        let Ok(real) = platform::real_path(path) else { return false };
        let is_inside = platform::real_path(folder).is_ok_and(|top| real.starts_with(top));
        // A student may keep a whole checkout, with the course's own exercises, in their folder.
        !is_inside || platform::exists(&real.with_file_name(EXERCISE_FILE))
    }

    /// Tells the observer about `path` without reading it.
    pub fn observe(&self, path: &Path) {
        if let Some(on_read) = &self.on_read
            && !is_built_in(path)
        {
            on_read(path);
        }
    }

    /// Whether `path` is a file. It is observed either way, since it may appear later.
    pub fn exists(&self, path: &Path) -> bool {
        self.observe(path);
        match path.strip_prefix(BUILT_IN) {
            Ok(inner) => SHADERS.get_file(inner).is_some(),
            Err(_) => platform::is_file(path),
        }
    }

    /// Opens a file on disk that may be at most `limit` bytes long, to be read piece by piece.
    pub fn open(&self, path: &Path, limit: u64) -> Result<platform::File> {
        self.observe(path);
        // Checked before opening: opening a named pipe would wait for ever.
        match platform::entry(path).map_err(|cause| unreadable(path, &cause))? {
            Entry::Folder => Err(Error::in_file(path, message::FileIsFolder)),
            #[cfg(not(target_family = "wasm"))]
            Entry::Other => Err(Error::in_file(path, message::FileIsDevice)),
            Entry::File { size } if size > limit => {
                Err(Error::in_file(path, message::FileTooLarge { size, limit: limit / MIB }))
            }
            Entry::File { .. } => platform::open(path).map_err(|cause| unreadable(path, &cause)),
        }
    }

    /// Reads a file that may be at most `limit` bytes long.
    pub fn read(&self, path: &Path, limit: u64) -> Result<Vec<u8>> {
        if self.is_forbidden(path) {
            self.observe(path);
            return Err(Error::in_file(path, message::FileOutsideSubmission { file: path }));
        }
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
        crate::base::text::decode(self.read(path, limit)?)
            .map_err(|cause| Error::in_file(path, cause))
    }
}

pub(crate) fn is_built_in(path: &Path) -> bool {
    path.starts_with(BUILT_IN)
}

/// The sorted names of what is in a folder, on disk or built in. Hidden files are left out.
pub(crate) fn names_in(folder: &Path) -> Vec<String> {
    let names: Vec<_> = match folder.strip_prefix(BUILT_IN) {
        Ok(inner) => {
            let top: &Dir = &SHADERS;
            let folder = if inner == "" { Some(top) } else { top.get_dir(inner) };
            let entries = folder.into_iter().flat_map(Dir::entries);
            entries.filter_map(|entry| Some(entry.path().file_name()?.to_owned())).collect()
        }
        Err(_) => platform::names_in(folder),
    };
    let names = names.into_iter().filter_map(|name| name.into_string().ok());
    let mut names: Vec<String> = names.filter(|name| !name.starts_with('.')).collect();
    names.sort();
    names
}

/// Every file of a built-in folder, at any depth.
#[cfg(feature = "tool")]
pub(crate) fn files_in<'a>(folder: &'a Dir) -> Vec<&'a File<'a>> {
    let files = |entry: &'a DirEntry| match entry {
        DirEntry::Dir(folder) => files_in(folder),
        DirEntry::File(file) => vec![file],
    };
    folder.entries().iter().flat_map(files).collect()
}

pub(crate) fn unreadable(path: &Path, cause: &std::io::Error) -> Error {
    match cause.kind() {
        ErrorKind::NotFound => Error::in_file(path, message::NoSuchFile),
        _ => Error::in_file(path, message::CannotReadFile { cause }),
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
            Component::ParentDir if shortens => {
                path.pop();
            }
            other => path.push(other),
        }
    }
    path
}
