//! Opens a file in the user's editor or browser.
//!
//! The file's name is always one argument of a program. It never goes through a shell.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::base::error::{Error, Result};
use crate::base::message;

/// These need a terminal, and the one that Lentera runs in is taken by its messages.
const TERMINAL_EDITORS: [&str; 9] =
    ["vi", "vim", "nvim", "nano", "pico", "ed", "micro", "hx", "joe"];

pub(crate) fn editor(file: &Path) -> Result {
    let has_window = |words: &Vec<String>| {
        let program = Path::new(&words[0]).file_stem().unwrap_or_default();
        !TERMINAL_EDITORS.iter().any(|name| program == *name)
    };
    let chosen = command_in("LENTERA_EDITOR")
        .or_else(|| ["VISUAL", "EDITOR"].into_iter().filter_map(command_in).find(has_window));
    // Windows and macOS know no program for `.frag`, so they are asked for their text editor.
    let system: &[&[&str]] = match std::env::consts::OS {
        "windows" => &[&["notepad.exe"]],
        "macos" => &[&["open", "-t"]],
        _ => &[&["xdg-open"], &["gio", "open"], &["notepad.exe"]],
    };
    start(chosen, system, file).map_err(|cause| Error::in_file(file, message::NoEditor { cause }))
}

pub(crate) fn browser(page: &Path) -> Result {
    // The last two for Linux are those of WSL, where the browser is a Windows program.
    let system: &[&[&str]] = match std::env::consts::OS {
        "windows" => &[&["explorer.exe"]],
        "macos" => &[&["open"]],
        _ => &[&["xdg-open"], &["gio", "open"], &["wslview"], &["explorer.exe"]],
    };
    start(command_in("BROWSER"), system, page)
        .map_err(|cause| Error::in_file(page, message::NoBrowser { cause }))
}

/// The program and its flags from an environment variable, such as `code --reuse-window`.
fn command_in(variable: &str) -> Option<Vec<String>> {
    let value = std::env::var(variable).ok().filter(|value| !value.trim().is_empty())?;
    // A program's path may have spaces in it.
    Some(match Path::new(value.trim_matches('"')).is_file() {
        true => vec![value.trim_matches('"').to_owned()],
        false => value.split_whitespace().map(str::to_owned).collect(),
    })
}

/// Starts the user's `chosen` program if there is one, and else the first of `system` that exists.
fn start(chosen: Option<Vec<String>>, system: &[&[&str]], file: &Path) -> std::io::Result<()> {
    let owned = |words: &&[&str]| words.iter().map(|&word| word.to_owned()).collect();
    let commands = chosen.map_or_else(|| system.iter().map(owned).collect(), |words| vec![words]);
    let mut outcome = Ok(());
    for words in commands {
        outcome = spawn(&words[0], &words[1..], file);
        if outcome.is_ok() {
            break;
        }
    }
    outcome
}

fn spawn(program: &str, flags: &[String], file: &Path) -> std::io::Result<()> {
    // An absolute path cannot be taken for a flag.
    let mut file = OsString::from(std::path::absolute(file)?);
    if cfg!(target_os = "linux") && program.ends_with(".exe") {
        let converted = Command::new("wslpath").arg("-w").arg(&file).output()?.stdout;
        file = String::from_utf8_lossy(&converted).trim_end().into();
    }
    let run = |program: &str| {
        let mut command = Command::new(program);
        command.args(flags).arg(&file).stdin(Stdio::null()).stdout(Stdio::null()).spawn()
    };
    let mut child = match run(program) {
        // On Windows, `code` and others are scripts, which are found only by their whole name.
        Err(_) if cfg!(windows) => run(&format!("{program}.cmd"))?,
        started => started?,
    };
    // A child that nobody waits for stays in the system's table of processes after it ends.
    std::thread::spawn(move || child.wait());
    Ok(())
}
