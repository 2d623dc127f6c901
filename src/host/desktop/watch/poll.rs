//! Finds the saves that raise no event, by looking at each file now and then.
//!
//! On a network folder, or a Windows drive under WSL, a watch succeeds and then reports nothing.
//! So does a save through a hard link in another folder.

use std::collections::HashMap;
use std::fs::Metadata;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use crate::base::files::Changes;

/// A save should be on screen within 0.5 s. This leaves 0.25 s to compile and draw it.
pub(super) const INTERVAL: Duration = Duration::from_millis(250);

/// Some file systems keep times in steps of two seconds, so a second save can leave the same
/// [`Stamp`]. For this long after a stamp is taken, the contents are compared too.
const TIME_STEP: Duration = Duration::from_millis(2500);
/// The contents of a larger file are not compared.
const COMPARED_BYTES: u64 = 64 << 10;

/// Each watched file, as it was when it was first read or when its last change was reported.
#[derive(Default)]
pub(super) struct Poller {
    files: HashMap<PathBuf, Seen>,
}

struct Seen {
    /// `None` if there is no such file.
    stamp: Option<Stamp>,
    /// A checksum of the contents, and when it was taken.
    recent: Option<(u32, Instant)>,
}

#[derive(PartialEq)]
struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
    /// The inode and its time of change, which no editor can set back.
    #[cfg(unix)]
    inode: (u64, i64, i64),
}

impl Poller {
    /// A file that is known keeps its stamp: one reader must not hide a change from the others.
    pub fn add(&mut self, file: &Path) {
        self.files.entry(file.to_owned()).or_insert_with(|| Seen::now(file));
    }

    /// Call it just before `changes` are reported.
    pub fn catch_up(&mut self, changes: &Changes) {
        self.files.extend(changes.iter().map(|file| (file.clone(), Seen::now(file))));
    }

    pub fn changes(&mut self) -> Changes {
        let changed =
            |(file, seen): (&PathBuf, &mut Seen)| seen.differs(file).then(|| file.clone());
        self.files.iter_mut().filter_map(changed).collect()
    }
}

impl Seen {
    fn now(file: &Path) -> Self {
        let stamp = Stamp::of(file);
        let is_small = stamp.as_ref().is_some_and(|stamp| stamp.length <= COMPARED_BYTES);
        let recent = is_small.then(|| checksum(file)).flatten().map(|sum| (sum, Instant::now()));
        Self { stamp, recent }
    }

    fn differs(&mut self, file: &Path) -> bool {
        let recent = self.recent;
        self.recent.take_if(|(_, taken)| taken.elapsed() > TIME_STEP);
        Stamp::of(file) != self.stamp || recent.is_some_and(|(sum, _)| checksum(file) != Some(sum))
    }
}

impl Stamp {
    fn of(file: &Path) -> Option<Self> {
        #[cfg(unix)]
        use std::os::unix::fs::MetadataExt;

        let metadata = file.metadata().ok().filter(Metadata::is_file)?;
        Some(Self {
            length: metadata.len(),
            modified: metadata.modified().ok(),
            #[cfg(unix)]
            inode: (metadata.ino(), metadata.ctime(), metadata.ctime_nsec()),
        })
    }
}

fn checksum(file: &Path) -> Option<u32> {
    std::fs::read(file).ok().map(|bytes| crc32fast::hash(&bytes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quick_second_save_is_seen_though_it_leaves_the_same_stamp() {
        let folder = tempfile::tempdir().unwrap();
        let (file, mut poller) = (folder.path().join("a.frag"), Poller::default());
        std::fs::write(&file, "0.1").unwrap();
        poller.add(&file);
        assert!(poller.changes().is_empty());

        std::fs::write(&file, "0.2").unwrap();
        // As on a file system whose clock has not moved on.
        poller.files.get_mut(&file).unwrap().stamp = Stamp::of(&file);
        poller.add(&file);
        let changes = poller.changes();
        assert_eq!(changes, Changes::from([file]));
        poller.catch_up(&changes);
        assert!(poller.changes().is_empty());
    }
}
