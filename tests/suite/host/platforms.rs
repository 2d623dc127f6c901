//! Other screens and systems, and ones that lack something.

use crate::common::window::*;
use crate::common::*;

#[test]
fn at_scale_factor_two_the_picture_has_every_pixel() {
    let desktop = Desktop::new(1920, 1200);
    let program = desktop.open(lesson(2).env("WINIT_X11_SCALE_FACTOR", "2"));
    let area = [660, 0, 1260, 1200];
    Window { program, desktop }.shows(area, &offscreen(&mut lesson(2), area));
}

#[test]
fn in_a_small_window_the_picture_shrinks_and_keeps_its_sides() {
    let window = Window::open(lesson(3).args(["--step", "specular", "--size", "400x300"]));
    let area = [200, 50, 200, 200];
    window.shows(area, &offscreen(lesson(3).args(["--step", "specular"]), area));
}

#[test]
fn the_reference_draws_in_a_window_too() {
    let file = lesson_file(6);
    let flags = ["--reference", "--step", file["result"].as_str().unwrap()];
    let window = Window::open(lesson(6).args(flags));
    window.shows(PICTURE, &offscreen(lesson(6).args(flags), PICTURE));
}

/// A folder for `LD_LIBRARY_PATH` in which `library` cannot be loaded.
fn without(library: &str) -> Folder {
    let folder = Folder::new();
    folder.write(library, "");
    folder
}

#[test]
fn a_missing_library_is_named_with_its_package() {
    let desktop = Desktop::new(100, 100);
    for (library, package) in
        [("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"), ("libXcursor.so.1", "libxcursor1")]
    {
        let folder = without(library);
        let outcome =
            exits(1, lesson(1).env("DISPLAY", &desktop.display).env("LD_LIBRARY_PATH", &*folder));
        outcome.says(&[library, &format!("apt install {package}")]);
    }
}

#[test]
fn an_old_or_missing_driver_is_named_with_the_remedy() {
    let desktop = Desktop::new(100, 100);
    exits(1, lesson(1).env("DISPLAY", &desktop.display).env("MESA_GL_VERSION_OVERRIDE", "2.1"))
        .says(&["OpenGL 3.3", "only 2.1", "LIBGL_ALWAYS_SOFTWARE"]);
    let folder = without("libEGL.so.1");
    for library in ["libEGL.so", "libGL.so.1", "libGL.so"] {
        folder.write(library, "");
    }
    for display in [desktop.display.as_str(), ""] {
        exits(
            1,
            lesson(1).current_dir(&folder).env("DISPLAY", display).env("LD_LIBRARY_PATH", &*folder),
        )
        .says(&["OpenGL", "apt install"]);
    }
}

#[test]
fn without_egl_a_hidden_window_takes_the_screenshot() {
    let (desktop, folder) = (Desktop::new(100, 100), without("libEGL.so.1"));
    folder.write("libEGL.so", "");
    for flags in [&[][..], &["--reference"]] {
        let hidden = screenshot(
            lesson(4).args(flags).env("DISPLAY", &desktop.display).env("LD_LIBRARY_PATH", &*folder),
        );
        assert_same_picture(&hidden, &screenshot(lesson(4).args(flags)), "hidden window");
    }
}
