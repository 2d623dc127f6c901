//! Writes the book into a folder, and changes only files that an earlier run wrote there.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path};

use crate::base::error::{Diagnostic, Error, Result};
use crate::base::message;
use crate::base::output;

/// The book's files, by their place in its folder.
pub(super) type Contents = BTreeMap<String, Vec<u8>>;

/// The list of what was written: a checksum and a place on each line.
const RECORD: &str = ".lentera-book";
/// How many of the files that are in the way are named.
const MOST_NAMED: usize = 5;

fn record_line(place: &str, bytes: &[u8]) -> String {
    format!("{:08x} {place}\n", crc32fast::hash(bytes))
}

/// Writes nothing if a file of the user's is in the way.
pub(super) fn write(folder: &Path, contents: &Contents) -> Result {
    if folder.exists() && !folder.is_dir() {
        return Err(Error::in_file(folder, message::BookNotAFolder));
    }
    let record = folder.join(RECORD);
    let in_the_way = |file: &Path| Diagnostic::error(message::BookFileInTheWay).in_file(file);
    let old_text = read_plain_file(&record).map(String::from_utf8).unwrap_or(Ok(String::new()));
    let old_text =
        old_text.ok().filter(|_| !record.is_symlink()).ok_or_else(|| in_the_way(&record))?;
    let old: BTreeSet<&str> = old_text.split_inclusive('\n').collect();

    let (mut new_text, mut changed, mut conflicts) = (String::new(), Vec::new(), Vec::new());
    for (place, bytes) in contents {
        let file = folder.join(place);
        let present = read_plain_file(&file);
        let is_ours = present.as_ref().is_some_and(|it| old.contains(&*record_line(place, it)));
        let is_current = present.as_ref() == Some(bytes);
        if is_ours || output::is_unused(&file) {
            new_text += &record_line(place, bytes);
            changed.extend((!is_current).then_some((file, bytes)));
        } else if !is_current {
            conflicts.push(in_the_way(&file));
        }
    }
    if !conflicts.is_empty() {
        conflicts.truncate(MOST_NAMED);
        return Err(Error(conflicts));
    }

    // With both lists in the record, a run that is stopped halfway can be repeated.
    output::replace(&record, (old_text.clone() + &new_text).as_bytes())?;
    for (file, bytes) in changed {
        output::replace(&file, bytes)?;
    }
    for line in old {
        let place = line.trim_end_matches('\n').split_once(' ').map_or("", |(_, place)| place);
        let is_inside = Path::new(place).components().all(|it| matches!(it, Component::Normal(_)));
        let file = folder.join(place);
        let is_outdated = is_inside && !contents.contains_key(place);
        if is_outdated && read_plain_file(&file).is_some_and(|it| record_line(place, &it) == line) {
            std::fs::remove_file(&file)
                .map_err(|cause| Error::in_file(&file, message::BookCannotRemove { cause }))?;
        }
    }
    output::replace(&record, new_text.as_bytes())
}

/// `None` for a link, a folder or a pipe too: the book writes none of those under a file's name.
fn read_plain_file(file: &Path) -> Option<Vec<u8>> {
    file.symlink_metadata().ok().filter(|it| it.is_file()).and_then(|_| std::fs::read(file).ok())
}
