//! The seven lessons, where the course's files are, and how to run its programs.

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

pub(crate) fn how_to_install(program: &str) -> String {
    format!("`cargo install --git URL {program}` installs it, where URL is the course's repository")
}

/// What to type here to run the tool with `arguments`.
pub(crate) fn tool(arguments: &str) -> String {
    format!("{} {arguments}", Command::here("lentera"))
}

/// What to type to run one of the course's programs, so that a message suggests what will work.
pub(crate) struct Command {
    text: String,
    /// The program was not found: the command will work once it is installed.
    pub is_missing: bool,
}

impl Command {
    /// For a user who is in the current folder.
    pub fn here(program: &str) -> Self {
        Self::new(program, &std::env::current_dir().unwrap_or_default())
    }

    /// For a user who is in `folder`, an absolute path.
    pub fn new(program: &str, folder: &Path) -> Self {
        let file = format!("{program}{}", std::env::consts::EXE_SUFFIX);
        let search_path = std::env::var_os("PATH").unwrap_or_default();
        let this = std::env::current_exe().unwrap_or_default();
        // Cargo sets this for what it runs. On Windows it also puts the build's folder on the path.
        let through_cargo = std::env::var_os("CARGO_MANIFEST_DIR").is_some();
        let is_installed = std::env::split_paths(&search_path).any(|bin| bin.join(&file).is_file());
        // Cargo runs the nearest package: the tool at the top of a checkout, a lesson in its folder.
        let mut packages = folder.ancestors().filter(|above| above.join("Cargo.toml").is_file());
        let is_checkout = |top: &Path| top.join("lessons").join(LESSONS[0].0).is_dir();
        let depth = packages.position(is_checkout).filter(|_| through_cargo || !is_installed);

        let sibling = this.with_file_name(file);
        let text = match depth {
            Some(0) if program == "lentera" => "cargo run --".to_owned(),
            Some(_) if program == "lentera" => "cargo run -p lentera --".to_owned(),
            Some(_) => format!("cargo run -p {program}"),
            None if !is_installed && sibling.is_file() => quoted(&sibling),
            None => return Self { text: program.to_owned(), is_missing: !is_installed },
        };
        Self { text, is_missing: false }
    }
}

impl std::fmt::Display for Command {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.text)
    }
}

/// `path` as one word of a command.
pub(crate) fn quoted(path: &Path) -> String {
    let text = path.display().to_string();
    let is_plain =
        text.chars().all(|letter| letter.is_alphanumeric() || "/\\:._-".contains(letter));
    if is_plain { text } else { format!("\"{text}\"") }
}
