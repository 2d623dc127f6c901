//! Commands that messages suggest, written so that they work where the user is.

use std::path::Path;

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
        let is_checkout = |top: &Path| top.join("lessons").is_dir() && top.join("shaders").is_dir();
        let is_member = |top: &Path| match program.strip_prefix("lesson-") {
            Some(lesson) => top.join("lessons").join(lesson).is_dir(),
            None => true,
        };
        let depth = packages.position(|top| is_checkout(top) && is_member(top));
        let depth = depth.filter(|_| through_cargo || !is_installed);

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
    match is_plain {
        true => text,
        // Between single quotes, a Unix shell gives no character a meaning.
        false if cfg!(unix) => format!("'{}'", text.replace('\'', r"'\''")),
        false => format!("\"{text}\""),
    }
}
