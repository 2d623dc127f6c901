//! The course: a `shaders/` tree with a folder for each lesson.
//!
//! A tree on disk is read first. What it lacks comes from the copy that is built into the program.

mod lesson;

use std::path::{Path, PathBuf};

use include_dir::Dir;

#[cfg(not(target_family = "wasm"))]
pub(crate) use lesson::twin_of;
pub(crate) use lesson::{LESSON_FILE, LessonFile};

use crate::base::command;
use crate::base::error::{Error, Result};
use crate::base::files::{self, BUILT_IN, Files};
use crate::base::message;
use crate::base::platform;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Course {
    /// The `shaders/` folder on disk, if there is one.
    tree: Option<PathBuf>,
    /// The chapters. Only the tool has them built in.
    pub built_in_docs: Option<BuiltInDocs>,
}

/// What the book is written from, besides the shaders.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct BuiltInDocs {
    /// The folder `docs/`.
    pub pages: &'static Dir<'static>,
    /// The files in `lessons/` that the pages list, each with its path in the course.
    pub plain_programs: &'static [(&'static str, &'static [u8])],
}

impl Course {
    /// The course at `given`, or else the nearest one in the current folder or above it.
    /// A tree that has the folder `lesson` is taken before a nearer one that does not.
    pub fn open(given: Option<&Path>, lesson: Option<&str>) -> Result<Self> {
        let has_lesson =
            |tree: &PathBuf| lesson.is_some_and(|name| platform::is_folder(&tree.join(name)));
        let is_course = |tree: &PathBuf| !lessons_in(tree).is_empty();
        if let Some(tree) = given.map(Path::to_owned) {
            if !has_lesson(&tree) && !is_course(&tree) {
                let init = command::tool("init DIR");
                return Err(Error::in_file(&tree, message::NotShadersTree { init }));
            }
            return Ok(Self { tree: Some(tree), built_in_docs: None });
        }
        // `shaders`, `../shaders` and so on. A relative path keeps the messages short.
        let depth = std::env::current_dir().map_or(0, |folder| folder.ancestors().count());
        let trees =
            || (0..depth).map(|levels| PathBuf::from_iter(vec![".."; levels]).join("shaders"));
        let tree = trees().find(has_lesson).or_else(|| trees().find(is_course));
        Ok(Self { tree, built_in_docs: None })
    }

    #[cfg(feature = "tool")]
    pub fn with_docs(self, docs: BuiltInDocs) -> Self {
        Self { built_in_docs: Some(docs), ..self }
    }

    pub fn tree_on_disk(&self) -> Option<&Path> {
        self.tree.as_deref()
    }

    /// The tree on disk, or else the built-in one.
    pub fn tree(&self) -> &Path {
        self.tree_on_disk().unwrap_or(Path::new(BUILT_IN))
    }

    #[cfg(not(target_family = "wasm"))]
    pub fn has_on_disk(&self, lesson: &str) -> bool {
        self.tree.as_ref().is_some_and(|tree| platform::is_folder(&tree.join(lesson)))
    }

    /// The names of the lessons' folders, in the order of their numbers.
    pub fn lessons(&self) -> Vec<String> {
        let mut names = lessons_in(Path::new(BUILT_IN));
        names.extend(self.tree.iter().flat_map(|tree| lessons_in(tree)));
        names.sort_by_key(|name| lesson_order(name));
        names.dedup();
        names
    }

    /// The lesson that `word` means: `8`, `toon`, `08-toon`, or the path of its folder.
    #[cfg(any(feature = "tool", target_family = "wasm"))]
    pub fn find_lesson(&self, word: &str) -> Result<String> {
        use crate::base::error::Diagnostic;
        let word = Path::new(word).file_name().and_then(|last| last.to_str()).unwrap_or(word);
        let names = self.lessons();
        if let Some(exact) = names.iter().find(|name| *name == word) {
            return Ok(exact.clone());
        }
        let matches = |name: &&String| match word.parse() {
            Ok(number) => lesson_number(name) == Some(number),
            Err(_) => {
                let short = name.split_once('-').map(|(_, rest)| rest);
                short == Some(word) || word.strip_prefix("lesson-") == Some(name)
            }
        };
        match names.iter().filter(matches).collect::<Vec<_>>()[..] {
            [one] => Ok(one.clone()),
            [first, second, ..] => Err(Error::new(message::TwoLessons { word, first, second })),
            [] => Err(Diagnostic::error(message::NoSuchLesson { word, known: names.join(", ") })
                .suggest(word, names.iter().map(String::as_str))
                .into()),
        }
    }

    /// A file of the course, by its path in either tree: the one on disk, else the built-in one.
    pub fn locate(&self, files: &Files, path: &Path) -> PathBuf {
        let trees = [self.tree(), Path::new(BUILT_IN)];
        let Some(inner) = trees.iter().find_map(|tree| path.strip_prefix(tree).ok()) else {
            return path.to_owned();
        };
        let found = trees.iter().map(|tree| tree.join(inner)).find(|file| files.exists(file));
        found.unwrap_or_else(|| path.to_owned())
    }

    /// Where the chapter of `lesson` is, or will be once `lentera init` has been run here.
    #[cfg(feature = "tool")]
    pub fn chapter(&self, lesson: &str) -> PathBuf {
        let tree = self.tree_on_disk().unwrap_or(Path::new("shaders"));
        tree.with_file_name("docs").join(format!("{lesson}.md"))
    }
}

/// The number that a lesson's name begins with.
pub(crate) fn lesson_number(name: &str) -> Option<u32> {
    name.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok()
}

/// Lessons with no number come last.
pub(crate) fn lesson_order(name: &str) -> (u32, String) {
    (lesson_number(name).unwrap_or(u32::MAX), name.to_owned())
}

fn lessons_in(tree: &Path) -> Vec<String> {
    let is_lesson = |name: &String| {
        // Notepad saves `lesson.toml.txt`. That must get a message, so it counts as a lesson here.
        let has_file = |tree: &Path| {
            let mut inside = files::names_in(&tree.join(name)).into_iter();
            inside.any(|file| file.to_lowercase().starts_with(LESSON_FILE))
        };
        // The first release's `init` wrote no lesson files.
        has_file(Path::new(BUILT_IN)) || has_file(tree)
    };
    files::names_in(tree).into_iter().filter(is_lesson).collect()
}
