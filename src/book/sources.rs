//! The course's files, from the disk before the built-in copy.
//!
//! A path here is relative to the course's folder and has forward slashes, as in `docs/lab.md`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use include_dir::Dir;

use super::markdown::Document;
use crate::base::error::{Diagnostic, Error, Result, Severity};
use crate::base::files::{self, BUILT_IN, Files, MIB, SHADERS};
use crate::base::message;
use crate::course::lessons::{BuiltInDocs, Course, lesson_number};

/// The language of the pages that lie in `docs/` itself.
pub(super) const ENGLISH: &str = "en";

const PAGE_LIMIT: u64 = 4 * MIB;
const FILE_LIMIT: u64 = 64 * MIB;

/// What a student needs first. The manual's other pages follow in the order of their names.
const FIRST_IN_MANUAL: [&str; 14] = [
    "lab",
    "exercises",
    "findings",
    "site",
    "glsl-primer",
    "glossary",
    "own-project",
    "plain-programs",
    "view",
    "scene-file",
    "own-files",
    "porting",
    "porting-reference",
    "legacy-names",
];

pub(super) struct Sources {
    /// The `shaders/` folder on disk. `None` where the course is the built-in one.
    tree: Option<PathBuf>,
    built_in_docs: Option<BuiltInDocs>,
    /// In the book's order, with the translations of a page next to each other.
    pub documents: Vec<Document>,
    /// English first.
    pub languages: Vec<String>,
    /// About the pages that could not be read.
    pub warnings: Vec<Diagnostic>,
    /// Keeps out further files on disk. A site, which is meant for a public host, sets it.
    pub is_private: Box<dyn Fn(&Path) -> bool>,
    /// The names at the top of the book's folder that a site needs for itself.
    pub reserved: &'static [&'static str],
}

impl Sources {
    pub fn read(course: &Course) -> Result<Self> {
        // A translator may have chapters in the current folder, and no shaders beside them.
        let has_chapters = |folder: &Path| {
            let is_chapter = |name: &String| name.ends_with(".md") && lesson_number(name).is_some();
            files::names_in(folder).iter().any(is_chapter)
        };
        let here = || has_chapters(Path::new("docs")).then_some(Path::new("shaders"));
        let mut sources = Self {
            tree: course.tree_on_disk().or_else(here).map(Path::to_owned),
            built_in_docs: course.built_in_docs,
            documents: Vec::new(),
            languages: Vec::new(),
            warnings: Vec::new(),
            is_private: Box::new(|_| false),
            reserved: &[],
        };
        sources.read_pages("docs", ENGLISH);
        for code in sources.names_in("docs").iter().filter(|name| is_language_code(name)) {
            sources.read_pages(&format!("docs/{code}"), code);
        }
        if sources.documents.is_empty() {
            return Err(Error::new(message::BookNoPages));
        }
        sources.sort();
        let translated: BTreeSet<&str> =
            sources.documents.iter().map(|page| &*page.language).collect();
        let others = translated.into_iter().filter(|code| *code != ENGLISH);
        sources.languages = [ENGLISH].into_iter().chain(others).map(str::to_owned).collect();
        Ok(sources)
    }

    /// Puts the pages in the book's order.
    pub fn sort(&mut self) {
        self.documents.sort_by_cached_key(|page| {
            let rank = FIRST_IN_MANUAL.iter().position(|name| *name == page.name);
            (page.number().unwrap_or(u32::MAX), rank.unwrap_or(usize::MAX), page.name.clone())
        });
    }

    fn read_pages(&mut self, folder: &str, language: &str) {
        for file_name in self.names_in(folder) {
            let Some(name) = file_name.strip_suffix(".md") else { continue };
            let path = format!("{folder}/{file_name}");
            // A translated README tells how to reach the book, so it is no part of it.
            if name == "README" || !self.may_publish(&path) {
                continue;
            }
            let file = self.on_disk(&path).unwrap_or_else(|| Path::new(BUILT_IN).join(&path));
            let text = self.bytes_within(&path, PAGE_LIMIT).and_then(|bytes| {
                crate::base::text::decode(bytes).map_err(|cause| Error::in_file(&file, cause))
            });
            match text {
                Ok(text) => self.documents.push(Document::new(name, language, path, file, text)),
                Err(Error(faults)) => {
                    let as_warning = |fault| Diagnostic { severity: Severity::Warning, ..fault };
                    self.warnings.extend(faults.into_iter().map(as_warning));
                }
            }
        }
    }

    /// The page `name` in `language`, else in English, else in the language that it has.
    pub fn page(&self, name: &str, language: &str) -> Option<&Document> {
        let versions = self.documents.iter().filter(|page| page.name == name);
        versions.min_by_key(|page| (page.language != language, page.language != ENGLISH))
    }

    /// Keeps out hidden files, and all of an exercise but its starting files.
    pub fn may_publish(&self, path: &str) -> bool {
        if is_withheld(Path::new(path)) {
            return false;
        }
        let Some(file) = self.on_disk(path) else { return true };
        // A symbolic link is judged by where it leads, too.
        let leads_to_withheld = self.real_path(&file).is_some_and(|real| is_withheld(&real));
        !leads_to_withheld && !(self.is_private)(&file)
    }

    /// Where `file` really is in the course. Of a file outside the course, this gives only the name.
    fn real_path(&self, file: &Path) -> Option<PathBuf> {
        let real = file.canonicalize().ok()?;
        if let Ok(course) = self.tree.as_ref()?.join("..").canonicalize()
            && let Ok(inner) = real.strip_prefix(course)
        {
            return Some(inner.to_owned());
        }
        real.file_name().map(PathBuf::from)
    }

    pub fn bytes(&self, path: &str) -> Result<Vec<u8>> {
        self.bytes_within(path, FILE_LIMIT)
    }

    fn bytes_within(&self, path: &str, limit: u64) -> Result<Vec<u8>> {
        match (self.on_disk(path), self.built_in_file(path)) {
            (Some(file), _) => Files::default().read(&file, limit),
            (None, Some(bytes)) => Ok(bytes.to_vec()),
            _ => Err(Error::in_file(Path::new(path), message::NoSuchFile)),
        }
    }

    /// The names of the files and folders in `folder`. A file has none.
    pub fn names_in(&self, folder: &str) -> BTreeSet<String> {
        let on_disk = self.on_disk(folder).into_iter().flat_map(|folder| files::names_in(&folder));
        let built_in = self.built_in_folder(folder).into_iter().flat_map(Dir::entries);
        let built_in = built_in.filter_map(|entry| entry.path().file_name()?.to_str());
        on_disk.chain(built_in.map(str::to_owned)).collect()
    }

    /// Where `path` is on disk, if it is there.
    fn on_disk(&self, path: &str) -> Option<PathBuf> {
        let tree = self.tree.as_ref()?;
        let file = match path.split_once('/').unwrap_or((path, "")) {
            ("shaders", inner) => tree.join(inner),
            _ => tree.with_file_name(path),
        };
        file.exists().then_some(file)
    }

    fn built_in_file(&self, path: &str) -> Option<&'static [u8]> {
        if let Some((top, inner)) = self.built_in_top(path) {
            return Some(top.get_file(inner)?.contents());
        }
        let (_, bytes) =
            self.built_in_docs?.plain_programs.iter().find(|(name, _)| *name == path)?;
        Some(bytes)
    }

    fn built_in_folder(&self, path: &str) -> Option<&'static Dir<'static>> {
        let (top, inner) = self.built_in_top(path)?;
        if inner.is_empty() { Some(top) } else { top.get_dir(inner) }
    }

    /// The built-in folder that `path` begins with, and the rest of `path`.
    fn built_in_top<'p>(&self, path: &'p str) -> Option<(&'static Dir<'static>, &'p str)> {
        match path.split_once('/').unwrap_or((path, "")) {
            ("shaders", inner) => Some((&SHADERS, inner)),
            ("docs", inner) => Some((self.built_in_docs?.pages, inner)),
            _ => None,
        }
    }
}

fn is_withheld(path: &Path) -> bool {
    let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy().to_lowercase()).collect();
    let Some((name, folders)) = parts.split_last() else { return true };
    let is_hidden = parts.iter().any(|part| part.starts_with('.'));
    let is_solution = name.starts_with("solution.") && !name.ends_with(".md");
    let is_in_exercise = folders.iter().any(|folder| folder == "exercises");
    is_hidden || is_solution || (is_in_exercise && !name.starts_with("start."))
}

/// Such as `pt` or `pt-BR`.
fn is_language_code(name: &str) -> bool {
    let (language, region) = name.split_once('-').unwrap_or((name, ""));
    (2..=3).contains(&language.len())
        && language.bytes().all(|letter| letter.is_ascii_lowercase())
        && region.bytes().all(|letter| letter.is_ascii_alphanumeric())
}
