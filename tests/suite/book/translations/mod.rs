//! Holds each translation to the English: nothing is missing, nothing is stale, and the numbers,
//! equations and code are the same. `tests/stale-translations` runs these tests alone.

mod messages;
mod pages;
mod programs;

use std::collections::BTreeMap;
use std::path::Path;

use crate::common::*;

/// The English of each thing that is translated, by a name that says where it is.
type Originals = BTreeMap<String, String>;

/// The code of each language that has a catalogue, other than English.
fn languages() -> Vec<String> {
    let entries = root().join("src/base/message").read_dir().unwrap().map(|entry| entry.unwrap());
    let folders = entries.filter(|entry| entry.path().is_dir());
    let mut codes: Vec<_> =
        folders.map(|folder| folder.file_name().into_string().unwrap()).collect();
    codes.retain(|code| code != "en");
    codes.sort();
    codes
}

/// A file of the repository, or nothing if it is missing.
fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(root().join(path)).unwrap_or_default()
}

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

/// `tests/suite/book/translations/LANGUAGE.txt` has a checksum of each English text as it was when translated.
#[test]
fn no_english_text_has_changed_since_it_was_translated() {
    let originals = messages::originals().into_iter().chain(pages::originals());
    let line = |(name, text): (String, String)| {
        // Wrapping the lines in another way changes nothing.
        let words: Vec<&str> = text.split_whitespace().collect();
        format!("{:08x} {name}", crc32fast::hash(words.join(" ").as_bytes()))
    };
    let current: Vec<String> = originals.map(line).collect();
    let mut faults = Vec::new();
    for language in languages() {
        let record = format!("tests/suite/book/translations/{language}.txt");
        if std::env::var("ACCEPT_TRANSLATION").is_ok_and(|accepted| accepted == language) {
            std::fs::write(root().join(&record), current.join("\n") + "\n").unwrap();
        }
        let recorded = read(record);
        let stale = current.iter().filter(|line| !recorded.lines().any(|known| known == *line));
        faults.extend(stale.map(|line| format!("{language}: stale: {}", &line[9..])));
    }
    assert_none(&faults);
}
