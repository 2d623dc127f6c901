//! Choosing a display server, and losing it.

use std::os::unix::net::UnixListener;
use std::process::Command;
use std::process::Stdio;

use crate::common::window::*;
use crate::common::*;

/// A Wayland compositor with no screen.
struct Weston {
    server: Running,
    folder: Folder,
}

impl Weston {
    fn new() -> Self {
        let (folder, mut command) = (Folder::new(), Command::new("weston"));
        // With Weston's other renderer, a screenshot takes a pixel's unused fourth byte for alpha.
        command.args(["--backend=headless-backend.so", "--socket=lentera", "--use-gl"]);
        on_mesa(&mut command);
        command.args(["--debug", "--no-config", "--width=1280", "--height=800"]);
        let server = Running::start(on_wayland(&mut command, &folder).stderr(Stdio::null()));
        wait_for("Weston", || folder.join("lentera").exists().then_some(()));
        Self { server, folder }
    }

    /// Starts lesson 1 with `variables`, and waits until Weston shows its red teapot.
    fn open_lesson(&self, variables: &[(&str, &str)]) -> Running {
        let mut command = lesson(1);
        on_wayland(&mut command, &self.folder).envs(variables.iter().copied());
        let log = std::fs::File::create(self.folder.join("log")).unwrap();
        let mut program = Running::start(command.stderr(log));
        let red = count(&offscreen(&mut lesson(1), PICTURE), [255, 0, 0]);
        assert!(red > 10_000);
        wait_for("the red teapot", || {
            assert!(program.0.try_wait().unwrap().is_none(), "it ended:\n{}", self.log());
            let (shots, mut shooter) = (Folder::new(), Command::new("weston-screenshooter"));
            shooter.current_dir(&shots).env("XDG_PICTURES_DIR", &*shots).stderr(Stdio::null());
            on_wayland(&mut shooter, &self.folder).status().unwrap();
            let screen = image::open(files_under(&shots).first()?).ok()?.into_rgba8();
            let shown = screen.pixels().filter(|pixel| pixel.0 == [255, 0, 0, 255]).count();
            (shown == red).then_some(())
        });
        program
    }

    fn log(&self) -> String {
        std::fs::read_to_string(self.folder.join("log")).unwrap()
    }
}

/// Names the socket `lentera` in `folder`.
fn on_wayland<'a>(command: &'a mut Command, folder: &Folder) -> &'a mut Command {
    command.env("XDG_RUNTIME_DIR", &**folder).env("WAYLAND_DISPLAY", "lentera")
}

#[track_caller]
fn ends_with_a_remedy(program: &mut Running, log: impl Fn() -> String) {
    let status = wait_for("the exit", || program.0.try_wait().unwrap());
    let log = log();
    assert_eq!(status.code(), Some(1), "{status}: {log}");
    assert!(log.contains("display") && log.contains("Start the program again"), "{log}");
    assert!(!log.contains("panicked"), "{log}");
}

#[test]
fn under_weston_the_window_draws_and_ends_with_a_remedy_when_weston_does() {
    let mut weston = Weston::new();
    let mut program = weston.open_lesson(&[]);
    weston.server.0.kill().unwrap();
    ends_with_a_remedy(&mut program, || weston.log());
}

#[test]
fn a_stale_wayland_display_beside_an_x_server_still_gives_a_window() {
    let expected = offscreen(&mut lesson(1), PICTURE);
    let (missing, unheard) = (Folder::new(), Folder::new());
    drop(UnixListener::bind(unheard.join("lentera")).unwrap());
    for folder in [&missing, &unheard] {
        Window::open(on_wayland(&mut lesson(1), folder)).shows(PICTURE, &expected);
    }
    let mut no_folder = lesson(1);
    on_wayland(&mut no_folder, &missing).env_remove("XDG_RUNTIME_DIR");
    Window::open(&mut no_folder).shows(PICTURE, &expected);

    succeeds(on_wayland(&mut lesson(1), &unheard).current_dir(&missing)).says(&["no display"]);
}

#[test]
fn under_wsl_x11_comes_first_if_it_works() {
    let weston = Weston::new();
    let wsl = ("WSL_DISTRO_NAME", "Ubuntu");
    let window = Window::open(on_wayland(&mut lesson(1), &weston.folder).envs([wsl]));
    window.shows(PICTURE, &offscreen(&mut lesson(1), PICTURE));
    // With no number after the colon, this names no server.
    weston.open_lesson(&[wsl, ("DISPLAY", ":")]);
}

#[test]
fn losing_the_x_server_ends_with_a_remedy_whether_the_window_rests_or_draws() {
    let folder = classroom();
    for is_drawing in [false, true, true, true] {
        let mut window = Window::open(&mut lesson_in(&folder, 5));
        let still = window.settled(PICTURE);
        if is_drawing {
            window.desktop.xdotool("keydown q keydown s");
            window.changes(PICTURE, &still);
        }
        window.desktop.stop();
        ends_with_a_remedy(&mut window.program, || window.desktop.log());
    }
}
