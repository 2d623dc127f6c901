//! The small programs of an archive. Each is a copy of this one, and its name says what it opens.
//!
//! `start-lentera` opens the first lesson, `bin/lesson-NAME` on Linux opens that lesson, and
//! `lentera` is the tool. All run `bin/lentera`, so an archive has the engine only once. The few
//! words here are in no catalogue, because the catalogues are part of the engine, which may be missing.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};

/// Where messages go when there is no terminal to show them.
const LOG_FILE: &str = "lentera-messages.txt";

fn main() -> ExitCode {
    let this = std::env::current_exe().unwrap_or_default();
    let folder = this.parent().unwrap_or(Path::new(""));
    let name = this.file_stem().unwrap_or_default().to_string_lossy();
    let lesson = name.strip_prefix("lesson-");
    let top = if lesson.is_some() { folder.parent().unwrap_or(folder) } else { folder };

    let tool = top.join("bin").join(format!("lentera{}", std::env::consts::EXE_SUFFIX));
    let mut command = Command::new(tool);
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let is_tool = name.eq_ignore_ascii_case("lentera") && !(arguments.is_empty() && is_clicked());
    if !is_tool {
        command.arg("lesson").args(lesson);
    }
    if is_tool || !arguments.is_empty() {
        command.args(arguments);
        return hand_over(command);
    }

    // With no arguments this may be a double click, and then the current folder can be any folder.
    if lesson.is_none() || !is_in_a_course() {
        command.current_dir(top);
    }
    match io::stderr().is_terminal() {
        true => run_in_terminal(command),
        false => run_without_terminal(command, top),
    }
}

/// After a double click, Windows makes a console that no shell shares with the program.
#[cfg(windows)]
#[allow(unsafe_code)]
fn is_clicked() -> bool {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetConsoleProcessList(ids: *mut u32, room: u32) -> u32;
    }
    let mut ids = [0; 2];
    // SAFETY: `ids` has room for two numbers.
    io::stdout().is_terminal() && unsafe { GetConsoleProcessList(ids.as_mut_ptr(), 2) } == 1
}

/// A file manager gives its programs a display, but no terminal.
#[cfg(not(windows))]
fn is_clicked() -> bool {
    let is_set = |name| std::env::var_os(name).is_some();
    let has_terminal = io::stdin().is_terminal() || io::stderr().is_terminal() || is_set("TERM");
    !has_terminal && (is_set("DISPLAY") || is_set("WAYLAND_DISPLAY"))
}

fn is_in_a_course() -> bool {
    let here = std::env::current_dir().unwrap_or_default();
    here.ancestors().any(|folder| folder.join("shaders").join("include").is_dir())
}

/// Runs the tool as if the user had typed its name.
fn hand_over(mut command: Command) -> ExitCode {
    #[cfg(unix)]
    let cause = std::os::unix::process::CommandExt::exec(&mut command);
    #[cfg(not(unix))]
    let cause = match command.status() {
        Ok(status) => std::process::exit(status.code().unwrap_or(1)),
        Err(cause) => cause,
    };
    tell(&cannot_start(&command, &cause));
    ExitCode::FAILURE
}

/// The terminal of a double click closes when its program ends, so this waits after an error.
fn run_in_terminal(mut command: Command) -> ExitCode {
    let Some(failure) = failure_of(&mut command) else { return ExitCode::SUCCESS };
    tell(&format!("{failure}Press Enter to close.\n"));
    let _ = io::stdin().read_line(&mut String::new());
    ExitCode::FAILURE
}

/// Nobody sees the tool's messages, so they go to a file, which is opened after an error.
fn run_without_terminal(mut command: Command, top: &Path) -> ExitCode {
    let create = |path: PathBuf| Some((File::create(&path).ok()?, path));
    let temporary = || std::env::temp_dir().join(format!("{}-{LOG_FILE}", std::process::id()));
    let Some((mut log, path)) = create(top.join(LOG_FILE)).or_else(|| create(temporary())) else {
        return hand_over(command);
    };
    let Some(failure) =
        failure_of(command.stderr(log.try_clone().map_or(Stdio::null(), Stdio::from)))
    else {
        return ExitCode::SUCCESS;
    };
    let _ = log.write_all(failure.as_bytes());
    tell(&std::fs::read_to_string(&path).unwrap_or(failure));
    let viewer = if cfg!(windows) { "notepad.exe" } else { "xdg-open" };
    let _ = Command::new(viewer).arg(path).stdout(Stdio::null()).stderr(Stdio::null()).spawn();
    ExitCode::FAILURE
}

/// Runs the tool. If it fails, this gives what to say after the tool's own messages.
fn failure_of(command: &mut Command) -> Option<String> {
    match command.status() {
        Ok(status) if status.success() => None,
        Ok(status) => Some(format!("\nLentera stopped ({status}).\n")),
        Err(cause) => Some(cannot_start(command, &cause)),
    }
}

fn cannot_start(command: &Command, cause: &io::Error) -> String {
    format!(
        "error: cannot start {}: {cause}\n  \
         = help: unpack the whole archive first, and keep this program in its folder\n",
        command.get_program().display()
    )
}

fn tell(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
