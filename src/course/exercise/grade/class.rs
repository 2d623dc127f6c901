//! A class as a learning platform exports it: a folder or a zip file for each student.

use std::collections::VecDeque;
use std::fs::DirEntry;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::archive::{self, Budget, is_junk, is_zip};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{EXERCISE_FILE, MIB, unreadable};
use crate::base::message::{self, Message};
use crate::course::lessons::LESSON_FILE;

/// How many files and folders of one student are looked at.
const ENTRY_LIMIT: usize = 50_000;
const STUDENT_BUDGET: Budget = Budget { bytes: 256 * MIB, files: 10_000 };
const CLASS_BUDGET: Budget = Budget { bytes: 8192 * MIB, files: 500_000 };
/// How many zip files may lie inside each other.
const ZIP_DEPTH_LIMIT: usize = 4;
/// Archives that Lentera cannot open.
const OTHER_ARCHIVES: [&str; 5] = ["rar", "7z", "tar", "gz", "tgz"];

pub(super) struct Class {
    pub students: Vec<Student>,
    /// Zip files are unpacked here, so that nothing is written into a submission.
    scratch: TempDir,
    /// Each folder in `scratch`, with the zip file that was unpacked into it.
    unpacked: Vec<(PathBuf, PathBuf)>,
}

pub(super) struct Student {
    pub name: String,
    /// The shallowest first.
    pub files: Vec<HandedIn>,
    /// Why some of what the student handed in could not be read.
    pub fault: Option<Message>,
}

pub(super) struct HandedIn {
    pub path: PathBuf,
    /// The student's folder, or the one that the file's zip was unpacked into.
    pub top: PathBuf,
    /// The path as the lecturer knows it.
    pub shown: String,
}

impl Class {
    /// `path` is a folder, or the zip file of one. It may hold the work of only one student.
    pub fn open(path: &Path, warnings: &mut Vec<Diagnostic>) -> Result<Self> {
        let scratch = TempDir::new().map_err(|cause| Error::new(message::NoScratch { cause }))?;
        let mut class = Self { students: Vec::new(), scratch, unpacked: Vec::new() };
        let is_zipped = is_zip(path) && path.is_file();
        let folder = if is_zipped { class.unpack_class(path)? } else { path.to_owned() };
        let inside = entries(&folder).map_err(|cause| unreadable(path, &cause))?;
        if is_one_students_work(&inside) {
            let whole = path.canonicalize().unwrap_or_else(|_| path.to_owned());
            let name = if whole.is_dir() { whole.file_name() } else { whole.file_stem() };
            let name = name.unwrap_or_default().to_string_lossy().into_owned();
            warnings.extend(class.add_student(name, &folder).map(|fault| fault.in_file(path)));
        } else {
            for entry in inside {
                let place = entry.path();
                let warning = if place.is_dir() || is_zip(&place) || is_other_archive(&place) {
                    class.add_student(student_name(&place), &place)
                } else {
                    Some(Diagnostic::warning(message::NotAStudent))
                };
                warnings.extend(warning.map(|fault| fault.in_file(&path.join(entry.file_name()))));
            }
        }
        if class.students.is_empty() {
            return Err(Error::in_file(path, message::NoStudents));
        }
        class.students.sort_by_key(|student| student.name.to_lowercase());
        Ok(class)
    }

    /// `text`, with the names of the zip files in place of the folders that they were unpacked into.
    pub fn with_given_paths(&self, text: &str) -> String {
        self.unpacked.iter().rev().fold(text.to_owned(), |text, (folder, zip)| {
            text.replace(&*folder.to_string_lossy(), &zip.to_string_lossy())
        })
    }

    /// Gives the folder that has an entry for each student.
    fn unpack_class(&mut self, zip: &Path) -> Result<PathBuf> {
        let mut budget = CLASS_BUDGET;
        let (folder, outcome) = self.unpack(zip, &mut budget);
        outcome.map_err(|fault| Error::in_file(zip, fault))?;
        // Zipping a class's folder puts that one folder at the top.
        let inner = folder.join(zip.file_stem().unwrap_or_default());
        let is_wrapped = entries(&folder).is_ok_and(|all| all.len() == 1) && inner.is_dir();
        Ok(if is_wrapped { inner } else { folder })
    }

    /// Gives a warning if some of the student's work could not be read.
    fn add_student(&mut self, name: String, place: &Path) -> Option<Diagnostic> {
        let student = self.read_student(name, place);
        let warning = student.fault.clone().map(Diagnostic::warning);
        self.students.push(student);
        warning
    }

    fn unpack(&mut self, zip: &Path, budget: &mut Budget) -> (PathBuf, Result<(), Message>) {
        // All the names have one length, so that none is the beginning of another.
        let folder = self.scratch.path().join(format!("{:08}", self.unpacked.len()));
        self.unpacked.push((folder.clone(), zip.to_owned()));
        let made =
            std::fs::create_dir(&folder).map_err(|cause| message::NoScratch { cause }.into());
        let outcome = made.and_then(|()| archive::unpack(zip, &folder, budget));
        (folder, outcome)
    }

    /// Looks through `top`, level by level, and through each zip file in it.
    fn read_student(&mut self, name: String, top: &Path) -> Student {
        let (mut student, mut budget) =
            (Student { name, files: Vec::new(), fault: None }, STUDENT_BUDGET);
        let mut queue = VecDeque::from([(top.to_owned(), top.to_owned(), 0)]);
        let mut seen = 0;
        while let Some((path, top, zip_depth)) = queue.pop_front() {
            seen += 1;
            // A link may lead to a neighbour's work, or round in a circle.
            let is_link = path != top && path.is_symlink();
            let mut fault = None;
            if seen > ENTRY_LIMIT {
                student.fault = Some(message::TooManyFiles { limit: ENTRY_LIMIT }.into());
                break;
            } else if path.is_dir() && !is_link {
                // A copy of the course has shaders that are not the student's answers.
                let is_lesson =
                    [LESSON_FILE, EXERCISE_FILE].iter().any(|file| path.join(file).exists());
                match entries(&path) {
                    Ok(inside) => {
                        let inside = inside.iter().map(DirEntry::path);
                        let wanted = inside.filter(|inner| !is_lesson || inner.is_dir());
                        queue.extend(wanted.map(|inner| (inner, top.clone(), zip_depth)));
                    }
                    Err(cause) => fault = Some(message::CannotReadFile { cause }.into()),
                }
            } else if is_zip(&path) && path.is_file() && !is_link && zip_depth < ZIP_DEPTH_LIMIT {
                let (folder, outcome) = self.unpack(&path, &mut budget);
                queue.push_back((folder.clone(), folder, zip_depth + 1));
                fault = outcome.err();
            } else if is_other_archive(&path) {
                let file = path.file_name().unwrap_or_default().to_string_lossy();
                fault = Some(message::OtherArchive { file }.into());
            } else if is_shader(&path) {
                let shown = self.with_given_paths(&path.to_string_lossy());
                student.files.push(HandedIn { path, top, shown });
            }
            student.fault = student.fault.take().or(fault);
        }
        student
    }
}

/// `Ana.zip` is the student Ana, unless there is a folder `Ana` too.
fn student_name(place: &Path) -> String {
    let stem = place.with_extension("");
    let named = if place.is_dir() || stem.exists() { place } else { &stem };
    named.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Whether these are the folders in the zip file that the site downloads, and so no students.
fn is_one_students_work(entries: &[DirEntry]) -> bool {
    let is_ours = |entry: &DirEntry| {
        ["exercises", "shaders", "own"].iter().any(|name| entry.file_name() == *name)
    };
    !entries.is_empty() && entries.iter().all(is_ours)
}

fn is_shader(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.contains(".vert") || name.contains(".frag")
}

fn is_other_archive(path: &Path) -> bool {
    path.extension().is_some_and(|extension| {
        OTHER_ARCHIVES.iter().any(|known| extension.eq_ignore_ascii_case(known))
    })
}

/// Sorted by name, and without junk.
fn entries(folder: &Path) -> std::io::Result<Vec<DirEntry>> {
    let mut entries: Vec<DirEntry> = folder.read_dir()?.flatten().collect();
    entries.retain(|entry| !is_junk(&entry.file_name().to_string_lossy()));
    entries.sort_by_key(DirEntry::file_name);
    Ok(entries)
}
