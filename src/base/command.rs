//! Commands that messages suggest, written so that they work where the user is.

use std::path::Path;

use crate::base::platform;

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
        let this = std::env::current_exe().unwrap_or_default();
        // Cargo sets this for what it runs. On Windows it also puts the build's folder on the path.
        let through_cargo = std::env::var_os("CARGO_MANIFEST_DIR").is_some();
        let is_installed =
            platform::program_folders().iter().any(|bin| platform::is_file(&bin.join(&file)));
        let depth = checkout_depth(program, folder).filter(|_| through_cargo || !is_installed);

        let sibling = this.with_file_name(file);
        let text = match depth {
            Some(0) if program == "lentera" => "cargo run --".to_owned(),
            Some(_) if program == "lentera" => "cargo run -p lentera --".to_owned(),
            Some(_) => format!("cargo run -p {program}"),
            None if !is_installed && platform::is_file(&sibling) => {
                Shell::current().program(&sibling)
            }
            None => return Self { text: program.to_owned(), is_missing: !is_installed },
        };
        Self { text, is_missing: false }
    }
}

/// If `folder` is in a checkout that has `program`: how many other packages lie between the two.
/// Cargo runs the nearest package, so only at depth 0 does a bare `cargo run` mean the tool.
fn checkout_depth(program: &str, folder: &Path) -> Option<usize> {
    let is_checkout = |top: &Path| {
        platform::is_folder(&top.join("lessons")) && platform::is_folder(&top.join("shaders"))
    };
    let has_program = |top: &Path| match program.strip_prefix("lesson-") {
        Some(lesson) => platform::is_folder(&top.join("lessons").join(lesson)),
        None => true,
    };
    let mut packages =
        folder.ancestors().filter(|above| platform::is_file(&above.join("Cargo.toml")));
    packages.position(|top| is_checkout(top) && has_program(top))
}

impl std::fmt::Display for Command {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.text)
    }
}

/// `path` as one word of a command.
pub(crate) fn quoted(path: &Path) -> String {
    Shell::current().word(path)
}

/// The program that reads the user's commands. Each shell has its own rules for quoting.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::enum_variant_names, reason = "PowerShell is its name")]
enum Shell {
    Posix,
    PowerShell,
    Cmd,
}

impl Shell {
    fn current() -> Self {
        Self::guess(cfg!(windows), |name| std::env::var_os(name).is_some())
    }

    /// Git Bash sets `MSYSTEM` and the Command Prompt `PROMPT`. PowerShell sets nothing of its own.
    fn guess(is_windows: bool, is_set: impl Fn(&str) -> bool) -> Self {
        match is_windows {
            true if is_set("MSYSTEM") => Self::Posix,
            true if is_set("PROMPT") => Self::Cmd,
            true => Self::PowerShell,
            false => Self::Posix,
        }
    }

    /// `path` as the first word of a command.
    fn program(self, path: &Path) -> String {
        match self.word(path) {
            // Without `&`, PowerShell would only print the text.
            word if self == Self::PowerShell && word.starts_with('\'') => format!("& {word}"),
            word => word,
        }
    }

    fn word(self, path: &Path) -> String {
        let mut text = path.display().to_string();
        // A name that begins with `-` would be read as a flag, and an empty name as no word at all.
        if text.starts_with('-') || text.is_empty() {
            text.insert_str(0, "./");
        }
        let marks = if self == Self::Posix { "/:._-" } else { r"/\:._-" };
        if text.chars().all(|letter| letter.is_alphanumeric() || marks.contains(letter)) {
            return text;
        }
        // A Windows program reads `\"` as a quote that belongs to the word.
        let windows_text = text.trim_end_matches('\\');
        match self {
            // Between single quotes, only the quote itself has a meaning.
            Self::Posix => format!("'{}'", text.replace('\'', r"'\''")),
            // The same holds here, but the curly quotes count too.
            Self::PowerShell => {
                let double = |text: String, quote| text.replace(quote, &format!("{quote}{quote}"));
                format!("'{}'", "'‘’‚‛".chars().fold(windows_text.to_owned(), double))
            }
            // `%NAME%` is replaced even between quotes. No file's name has a `"` on Windows.
            Self::Cmd => format!("\"{}\"", windows_text.replace('%', "\"^%\"")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[cfg(unix)]
    #[test]
    fn a_posix_shell_reads_each_word_back_as_it_was() {
        for name in ["a b", r"a\b", "it's", "$(echo a) `echo b`", "~", "*", "é;&|", "a\nb", "#a"] {
            let script = format!("printf %s {}", Shell::Posix.word(name.as_ref()));
            let output = std::process::Command::new("sh").args(["-c", &script]).output().unwrap();
            assert_eq!(String::from_utf8(output.stdout).unwrap(), name);
        }
    }

    #[test]
    fn the_windows_shells_get_their_own_quotes() {
        for (name, power_shell, cmd) in [
            (r"C:\aula\é", r"C:\aula\é", r"C:\aula\é"),
            (r"my work\", "'my work'", r#""my work""#),
            ("$(a) `b", "'$(a) `b'", r#""$(a) `b""#),
            ("it's it’s", "'it''s it’’s'", r#""it's it’s""#),
            ("%OS% & a", "'%OS% & a'", r#"""^%"OS"^%" & a""#),
            ("-a", "./-a", "./-a"),
        ] {
            assert_eq!(Shell::PowerShell.word(name.as_ref()), power_shell);
            assert_eq!(Shell::Cmd.word(name.as_ref()), cmd);
        }
        let program = |shell: Shell, path: &str| shell.program(path.as_ref());
        assert_eq!(program(Shell::PowerShell, r"C:\a b\lentera.exe"), r"& 'C:\a b\lentera.exe'");
        assert_eq!(program(Shell::PowerShell, r"C:\a\lentera.exe"), r"C:\a\lentera.exe");
        assert_eq!(program(Shell::Cmd, r"C:\a b\lentera.exe"), r#""C:\a b\lentera.exe""#);
    }

    #[test]
    fn the_shell_is_told_by_its_variables() {
        assert_eq!(Shell::guess(true, |_| false), Shell::PowerShell);
        assert_eq!(Shell::guess(true, |name| name == "PROMPT"), Shell::Cmd);
        assert_eq!(Shell::guess(true, |_| true), Shell::Posix);
        assert_eq!(Shell::guess(false, |name| name == "PROMPT"), Shell::Posix);
    }
}
