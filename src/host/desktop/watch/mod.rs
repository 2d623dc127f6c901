//! Notices when a file that was read has been saved.
//!
//! Editors save in place, by renaming a new file over the old, or by deleting and creating. A watch
//! on the file itself would survive only the first, so the watches are on folders. Where the system
//! reports nothing, [`poll`] finds the save a little later.

mod poll;

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

use notify::event::{AccessKind, AccessMode, Flag, ModifyKind};
use notify::{Event, EventKind, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher as _};

use crate::base::error::{Error, Result};
use crate::base::files::{Changes, Files};
use crate::base::message;
use poll::Poller;

/// A save is over when its events have stopped for this long. Linux also says when a file is closed.
const SETTLE_TIME: Duration = Duration::from_millis(if cfg!(target_os = "linux") { 1 } else { 10 });
/// How long a file may be missing, empty or open for writing before it is read as it is.
const SAVE_TIMEOUT: Duration = Duration::from_millis(200);

type Events = Receiver<notify::Result<Event>>;

struct Watches {
    /// `None` if the system has no watch to spare.
    watcher: Option<RecommendedWatcher>,
    poller: Poller,
    folders: HashSet<PathBuf>,
    /// For each file as it was named, the paths that the system reports its changes under.
    files: HashMap<PathBuf, Vec<PathBuf>>,
}

/// Watches all that its [`Self::files`] read, for as long as it or one of them lives.
pub(crate) struct Watcher {
    watches: Arc<Mutex<Watches>>,
}

impl Watcher {
    /// `on_change` is called on another thread.
    pub fn start(on_change: impl Fn(Changes) + Send + 'static) -> Result<Self> {
        let (sender, events) = channel();
        // A program that only reads a file need not wake this one.
        let writes = EventKindMask::CORE | EventKindMask::ACCESS_CLOSE;
        let config = notify::Config::default().with_event_kinds(writes);
        let watches = Arc::new(Mutex::new(Watches {
            watcher: RecommendedWatcher::new(sender.clone(), config).ok(),
            poller: Poller::default(),
            folders: HashSet::new(),
            files: HashMap::new(),
        }));
        let weak = Arc::downgrade(&watches);
        let thread = std::thread::Builder::new().name("watch".into()).spawn(move || {
            // With no watcher, this keeps the channel open, so that waiting on it still sleeps.
            let _sender = sender;
            while let Some(changes) = next_save(&events, &weak) {
                on_change(changes);
            }
        });
        thread.map_err(|cause| Error::new(message::CannotWatch { cause }))?;
        Ok(Self { watches })
    }

    pub fn files(&self) -> Files {
        let watches = self.watches.clone();
        Files::observed(move |path| lock(&watches).add(path))
    }

    /// Every file that has been read, for a reload by hand.
    pub fn everything(&self) -> Changes {
        lock(&self.watches).files.keys().cloned().collect()
    }
}

fn lock(watches: &Mutex<Watches>) -> MutexGuard<'_, Watches> {
    watches.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The files that one save has touched so far.
#[derive(Default)]
struct Save {
    changes: Changes,
    /// Those that have been written and not closed yet. Only Linux says so.
    still_open: Changes,
}

impl Save {
    fn add(&mut self, event: notify::Result<Event>, watches: &mut Watches) {
        // After an error, any file may have changed.
        let event = event.unwrap_or_else(|_| Event::default().set_flag(Flag::Rescan));
        for file in watches.touched_by(&event) {
            match event.kind {
                EventKind::Modify(ModifyKind::Data(_)) if cfg!(target_os = "linux") => {
                    self.still_open.insert(file.clone());
                }
                // The only access that counts as a touch is closing after a write.
                EventKind::Access(_) => {
                    self.still_open.remove(&file);
                }
                _ => {}
            }
            self.changes.insert(file);
        }
    }

    fn looks_complete(&self) -> bool {
        let has_text = |file: &PathBuf| file.metadata().is_ok_and(|file| file.len() > 0);
        self.still_open.is_empty() && self.changes.iter().all(has_text)
    }
}

/// Sleeps until a watched file changes, then gathers events until the save looks complete.
/// Gives `None` when the watches are gone.
fn next_save(events: &Events, watches: &Weak<Mutex<Watches>>) -> Option<Changes> {
    let mut save = Save::default();
    let mut last_poll = Instant::now();
    while save.changes.is_empty() {
        // Events about other files must not put the next poll off.
        let left = poll::INTERVAL.checked_sub(last_poll.elapsed());
        match left.and_then(|left| events.recv_timeout(left).ok()) {
            Some(event) => save.add(event, &mut lock(&*watches.upgrade()?)),
            None => {
                last_poll = Instant::now();
                save.changes = lock(&*watches.upgrade()?).poller.changes();
            }
        }
    }
    let deadline = Instant::now() + SAVE_TIMEOUT;
    while let Some(left) = deadline.checked_duration_since(Instant::now()) {
        let timeout = if save.looks_complete() { SETTLE_TIME } else { left };
        let Ok(event) = events.recv_timeout(timeout) else { break };
        save.add(event, &mut lock(&*watches.upgrade()?));
    }
    lock(&*watches.upgrade()?).poller.catch_up(&save.changes);
    Some(save.changes)
}

impl Watches {
    fn add(&mut self, file: &Path) {
        // A link on the way may be replaced, or the file that it leads to may be.
        let links = file.ancestors().skip(1).filter(|folder| folder.is_symlink());
        let aliases: Vec<PathBuf> =
            links.chain([file]).map(resolve_folders).chain(file.canonicalize()).collect();
        for alias in &aliases {
            // If the file's own folder is gone, the one above will see it come back.
            if let Some(folder) = alias.ancestors().skip(1).find(|folder| folder.is_dir()) {
                self.add_folder(folder);
            }
        }
        self.poller.add(file);
        self.files.insert(file.to_owned(), aliases);
    }

    fn add_folder(&mut self, folder: &Path) {
        let is_new = self.folders.insert(folder.to_owned());
        let Some(watcher) = self.watcher.as_mut().filter(|_| is_new) else { return };
        // If this fails, polling still finds the saves.
        let _ = watcher.watch(folder, RecursiveMode::NonRecursive);
    }

    fn touched_by(&mut self, event: &Event) -> Vec<PathBuf> {
        let moves_folders = match event.kind {
            EventKind::Create(_)
            | EventKind::Remove(_)
            | EventKind::Modify(ModifyKind::Name(_)) => true,
            EventKind::Access(AccessKind::Close(AccessMode::Write)) => false,
            EventKind::Access(_) => return Vec::new(),
            _ => false,
        };
        let is_hit = |alias: &PathBuf| {
            let hits = |path: &PathBuf| alias == path || (moves_folders && alias.starts_with(path));
            event.paths.iter().any(hits)
        };
        let mut touched = Vec::new();
        for (file, aliases) in &self.files {
            if event.need_rescan() || aliases.iter().any(is_hit) {
                touched.push(file.clone());
            }
        }
        if moves_folders {
            // A watch follows its folder, not the name, so a folder that was replaced needs a new one.
            let replaced =
                |folder: &PathBuf| event.paths.iter().any(|path| folder.starts_with(path));
            for folder in self.folders.extract_if(replaced) {
                self.watcher.iter_mut().for_each(|watcher| drop(watcher.unwatch(&folder)));
            }
            touched.iter().for_each(|file| self.add(file));
        }
        touched
    }
}

/// The absolute path, with links followed in as many of its folders as exist.
fn resolve_folders(file: &Path) -> PathBuf {
    let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    let resolved =
        |folder: &Path| Some(folder.canonicalize().ok()?.join(file.strip_prefix(folder).ok()?));
    file.ancestors().skip(1).find_map(resolved).unwrap_or_else(|| file.clone())
}
