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
    let old_record = read_record(&record)?;
    let old_lines: BTreeSet<&str> = old_record.split_inclusive('\n').collect();

    let mut new_record = String::new();
    let mut changed = Vec::new();
    let mut conflicts = Vec::new();
    for (place, bytes) in contents {
        let file = folder.join(place);
        let present = read_plain_file(&file);
        let is_ours =
            present.as_ref().is_some_and(|old| old_lines.contains(&*record_line(place, old)));
        let is_current = present.as_ref() == Some(bytes);
        if is_ours || output::is_unused(&file) {
            new_record += &record_line(place, bytes);
            if !is_current {
                changed.push((file, bytes));
            }
        } else if !is_current {
            conflicts.push(in_the_way(&file));
        }
    }
    if !conflicts.is_empty() {
        conflicts.truncate(MOST_NAMED);
        return Err(Error(conflicts));
    }

    // With both lists in the record, a run that is stopped halfway can be repeated.
    output::replace(&record, format!("{old_record}{new_record}").as_bytes())?;
    for (file, bytes) in changed {
        output::replace(&file, bytes)?;
    }
    remove_outdated(folder, &old_lines, contents)?;
    output::replace(&record, new_record.as_bytes())
}

fn in_the_way(file: &Path) -> Diagnostic {
    Diagnostic::error(message::BookFileInTheWay).in_file(file)
}

/// Empty for a new book. A link, or a file that is not text, is the user's.
fn read_record(record: &Path) -> Result<String> {
    match String::from_utf8(read_plain_file(record).unwrap_or_default()) {
        Ok(text) if !record.is_symlink() => Ok(text),
        _ => Err(in_the_way(record).into()),
    }
}

/// Removes the files that the book no longer has, unless the user has changed them.
fn remove_outdated(folder: &Path, old_lines: &BTreeSet<&str>, contents: &Contents) -> Result {
    for line in old_lines {
        let Some((_, place)) = line.trim_end_matches('\n').split_once(' ') else { continue };
        let is_inside =
            Path::new(place).components().all(|part| matches!(part, Component::Normal(_)));
        if !is_inside || contents.contains_key(place) {
            continue;
        }
        let file = folder.join(place);
        if read_plain_file(&file).is_some_and(|bytes| record_line(place, &bytes) == *line) {
            std::fs::remove_file(&file)
                .map_err(|cause| Error::in_file(&file, message::BookCannotRemove { cause }))?;
        }
    }
    Ok(())
}

/// Gives `None` for a link, a folder or a pipe, since the book writes only ordinary files.
fn read_plain_file(file: &Path) -> Option<Vec<u8>> {
    if file.symlink_metadata().ok()?.is_file() { std::fs::read(file).ok() } else { None }
}
