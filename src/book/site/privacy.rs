//! Decides which of a lecturer's files may be published.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};

use crate::base::files::{BUILT_IN, Files, MIB, is_built_in};
use crate::base::message::{self, Message};

#[derive(Clone)]
pub(super) struct Privacy {
    /// The `shaders/` folder.
    tree: PathBuf,
    /// Where `shaders/`, `docs/` and the folder around them really are. Each may be a link.
    real_folders: Vec<PathBuf>,
    /// The real paths of the solutions of the lecturer's exercises, and of what they include.
    solution_files: BTreeSet<PathBuf>,
    /// The [`code`] of those solutions, by which a copy is recognized.
    solution_code: BTreeSet<String>,
    /// The real paths of the files that the lab gets.
    published: BTreeSet<PathBuf>,
}

impl Privacy {
    pub fn new(tree: &Path) -> Self {
        let folders = [tree.to_owned(), tree.with_file_name("docs"), tree.with_file_name(".")];
        Self {
            tree: tree.to_owned(),
            real_folders: real_paths(&folders).collect(),
            solution_files: BTreeSet::new(),
            solution_code: BTreeSet::new(),
            published: BTreeSet::new(),
        }
    }

    /// `parts` are the shader itself and the files that it includes.
    pub fn add_solution(&mut self, shader: &Path, parts: &[PathBuf]) {
        self.solution_code.extend(text_of(shader).as_deref().map(code));
        self.solution_files.extend(real_paths(parts));
    }

    pub fn add_published(&mut self, files: &[PathBuf]) {
        self.published.extend(real_paths(files));
    }

    /// Whether no page may show `file`, even where a chapter links to it or to its folder.
    pub fn withholds(&self, file: &Path) -> bool {
        let Ok(real) = file.canonicalize() else { return true };
        let is_solution = || {
            self.solution_files.contains(&real)
                || text_of(file).is_some_and(|text| self.solution_code.contains(&code(&text)))
        };
        self.place(file).is_err() || (!self.published.contains(&real) && is_solution())
    }

    /// The path of `file` in the course, such as `shaders/08-toon/bands.frag`, or why it stays private.
    pub fn place(&self, file: &Path) -> Result<String, Message> {
        let course = self.tree.parent().unwrap_or(Path::new(""));
        let is_plain =
            |path: &&Path| path.components().all(|part| matches!(part, Component::Normal(_)));
        let written = file.strip_prefix(course).ok().filter(is_plain);
        // A link is judged by where it leads, too.
        let real = file.canonicalize().unwrap_or_default();
        let real = self.real_folders.iter().find_map(|folder| real.strip_prefix(folder).ok());
        let (Some(written), Some(real)) = (written, real) else {
            return Err(message::SiteFileOutside.into());
        };
        for path in [written, real] {
            let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
            if path.iter().any(|part| part.to_string_lossy().starts_with('.')) {
                return Err(message::SiteFileHidden.into());
            } else if is_restore_copy(path) {
                return Err(message::SiteFileIsCopy.into());
            } else if name.starts_with("solution.")
                && !name.ends_with(".md")
                && !self.is_as_built_in(file)
            {
                return Err(message::SiteFileIsSolution.into());
            }
        }
        Ok(written.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/"))
    }

    /// Whether the built-in course has this text in the same place. Then everybody has it already.
    pub fn is_as_built_in(&self, file: &Path) -> bool {
        let Ok(inner) = file.strip_prefix(&self.tree) else { return is_built_in(file) };
        let built_in = text_of(&Path::new(BUILT_IN).join(inner));
        built_in.is_some() && built_in == text_of(file)
    }
}

/// Such as `mvp.mine.frag` and `mvp.mine-2.frag`, which the window's Restore button keeps.
pub(super) fn is_restore_copy(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.contains(".mine.") || name.contains(".mine-")
}

/// A shader's `text` without its `//` comments and its spaces.
pub(super) fn code(text: &str) -> String {
    let lines = text.lines().filter_map(|line| line.split("//").next());
    lines.flat_map(str::split_whitespace).collect()
}

fn text_of(file: &Path) -> Option<String> {
    Files::default().read_text(file, MIB).ok()
}

fn real_paths(files: &[PathBuf]) -> impl Iterator<Item = PathBuf> {
    files.iter().filter_map(|file| file.canonicalize().ok())
}
