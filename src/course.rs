//! The seven lessons, and where the course's files are.

use std::path::{Path, PathBuf};

/// Each lesson's name, which is also that of its folders and its chapter, and its title.
pub(crate) const LESSONS: [(&str, &str); 7] = [
    ("01-minimal", "The smallest shaders"),
    ("02-vertex-colors", "Colours at the vertices"),
    ("03-directional-per-vertex", "A directional light, per vertex"),
    ("04-directional-per-pixel", "A directional light, per pixel"),
    ("05-positional", "Positional lights"),
    ("06-spot-light", "The spot light"),
    ("07-shadow-mapping", "Shadow mapping"),
];

pub(crate) fn title(lesson: &str) -> &str {
    LESSONS.iter().find(|(name, _)| *name == lesson).map_or(lesson, |(_, title)| title)
}

/// The `shaders/` tree that has `lesson`, in the current folder or one above it.
pub(crate) fn find_tree(lesson: &str) -> Option<PathBuf> {
    let depth = std::env::current_dir().ok()?.ancestors().count();
    let trees =
        (0..depth).map(|up| std::iter::repeat_n("..", up).collect::<PathBuf>().join("shaders"));
    trees.into_iter().find(|tree| tree.join(lesson).is_dir())
}

/// The chapter of `lesson`, which lies beside the `shaders/` tree.
pub(crate) fn chapter(tree: &Path, lesson: &str) -> PathBuf {
    tree.with_file_name("docs").join(format!("{lesson}.md"))
}
