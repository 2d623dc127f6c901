//! Saving files under an open window.

use std::process::Command;

use image::RgbImage;

use crate::common::window::*;
use crate::common::*;

const SHADER: &str = "shaders/01-minimal/mvp.frag";
/// Above the place of the errors, and that place.
const TOP: [u32; 4] = [330, 0, 630, 360];
const BOTTOM: [u32; 4] = [330, 560, 630, 40];

fn is_black(picture: &RgbImage) -> bool {
    count(picture, [0; 3]) == picture.pixels().len()
}

#[test]
fn a_broken_shader_keeps_the_picture_and_shows_its_error_until_fixed() {
    let folder = classroom();
    let window = Window::open(&mut lesson_in(&folder, 1));
    folder.edit(SHADER, "vec4(1.0, 0.0, 0.0, 1.0)", "vec4(0.0, 1.0, 0.0, 1.0)");
    window.waits("green", TOP, |top| count(top, [0, 255, 0]) > 10_000);
    let green = window.settled(TOP);

    folder.edit(SHADER, "vec4(0.0, 1.0, 0.0, 1.0)", "teal");
    let line = std::fs::read_to_string(folder.join(SHADER))
        .unwrap()
        .lines()
        .position(|line| line.contains("teal"))
        .unwrap()
        + 1;
    window.says(&format!("{SHADER}:{line}:"));
    window.says("ff_FragColor = teal;");
    window.waits("the error", BOTTOM, |bottom| !is_black(bottom));
    assert!(window.settled(TOP) == green);

    folder.edit(SHADER, "teal", "vec4(0.0, 0.0, 1.0, 1.0)");
    window.waits("blue", TOP, |top| count(top, [0, 0, 255]) > 10_000);
    window.waits("the error to go", BOTTOM, is_black);
}

#[test]
fn a_save_brings_a_finding_and_the_next_takes_it_away() {
    let (folder, file) = (sunny_classroom(), "shaders/04-directional-per-pixel/blinn.frag");
    let window = Window::open(&mut step_in(&folder, 4, "blinn"));
    assert!(is_black(&window.settled(BOTTOM)));
    folder.edit(file, "N = normalize(normal);", "N = normal;");
    window.says("warning[not-unit]");
    window.waits("the finding", BOTTOM, |bottom| !is_black(bottom));
    folder.edit(file, "N = normal;", "N = normalize(normal);");
    window.shows(PICTURE, &offscreen(&mut step_in(&folder, 4, "blinn"), PICTURE));
    assert!(is_black(&window.settled(BOTTOM)));
    assert_eq!(window.desktop.log().matches("warning[").count(), 1);
}

#[test]
fn a_shader_or_scene_that_is_broken_at_the_start_recovers() {
    for (file, good, bad) in [(SHADER, "void main", "void mian"), ("scene.toml", "model", "modle")]
    {
        let folder = classroom();
        let expected = offscreen(&mut lesson_in(&folder, 1), PICTURE);
        folder.edit(file, good, bad);
        let window = Window::open(&mut lesson_in(&folder, 1));
        window.says(file);
        window.waits("the error", BOTTOM, |bottom| !is_black(bottom));
        folder.edit(file, bad, good);
        window.shows(PICTURE, &expected);
    }
}

#[test]
fn the_scene_file_reloads_and_a_bad_one_leaves_the_last_good_scene() {
    let folder = classroom();
    let window = Window::open(&mut lesson_in(&folder, 5));
    folder.edit("scene.toml", "sphere", "torus");
    window.shows(PICTURE, &offscreen(&mut lesson_in(&folder, 5), PICTURE));
    let torus = window.desktop.look(TOP);
    folder.edit("scene.toml", "[[light]]", "[[light]]\nspot_cutoff = 120");
    window.says("scene.toml:3");
    assert!(window.settled(TOP) == torus);
}

#[test]
fn an_endless_loop_keeps_the_picture_whether_a_save_or_a_uniform_causes_it() {
    let folder = classroom();
    let window = Window::open(&mut lesson_in(&folder, 1));
    let red = window.settled(TOP);
    let looping = |condition: &str| {
        format!(
            "#version 330 core\nuniform float stride = 0.25; out vec4 color;\nvoid main() {{\n\
             float t = 0.0; while ({condition}) t += stride;\ncolor = vec4(0.0, t, 0.0, 1.0); }}"
        )
    };
    folder.write(SHADER, looping("t >= 0.0"));
    window.says(&format!("{SHADER}:4:"));
    window.waits("the error", BOTTOM, |bottom| !is_black(bottom));
    assert!(window.settled(TOP) == red);

    folder.write(SHADER, looping("t < 1.0"));
    window.waits("green", TOP, |top| count(top, [0, 255, 0]) > 10_000);
    window.waits("the error to go", BOTTOM, is_black);
    let green = window.settled(TOP);

    let scene = std::fs::read_to_string(folder.join("scene.toml")).unwrap();
    folder.write("scene.toml", format!("{scene}\n[uniforms]\nstride = 0.0\n"));
    window.waits("the error", BOTTOM, |bottom| !is_black(bottom));
    assert!(window.settled(TOP) == green);
    folder.write("scene.toml", scene);
    window.waits("the error to go", BOTTOM, is_black);
}

#[test]
fn f5_reloads_a_file_whose_change_nothing_shows() {
    // A process's name is a file that changes with no event, and keeps its size and its times.
    let mut shell = Command::new("sh");
    shell.args(["-c", "read line; exec cat"]).stdin(std::process::Stdio::piped());
    let mut shell = Running::start(&mut shell);
    let (folder, name) = (classroom(), format!("/proc/{}/comm", shell.0.id()));
    // While it is open, the system does not make the file anew.
    let _open = std::fs::File::open(&name).unwrap();
    std::os::unix::fs::symlink(&name, folder.join("shaders/01-minimal/name.glsl")).unwrap();
    folder.write(
        SHADER,
        "const vec4 sh = vec4(0, 1, 0, 1), cat = vec4(0, 0, 1, 1);
void main() { gl_FragColor =\n#include \"name.glsl\"\n; }",
    );
    folder.write(SHADER.replace("frag", "vert"), "void main() { gl_Position = ftransform(); }");
    let window = Window::open(&mut lesson_in(&folder, 1));
    window.waits("green", TOP, |top| count(top, [0, 255, 0]) > 10_000);
    // For its first seconds, a file's contents are compared too.
    std::thread::sleep(std::time::Duration::from_secs(4));
    let green = window.settled(TOP);

    std::io::Write::write_all(shell.0.stdin.as_mut().unwrap(), b"\n").unwrap();
    wait_for("the new name", || (std::fs::read(&name).unwrap() == b"cat\n").then_some(()));
    std::thread::sleep(std::time::Duration::from_secs(1));
    assert!(window.settled(TOP) == green);
    window.key("F5");
    window.waits("blue", TOP, |top| count(top, [0, 0, 255]) > 10_000);
}

#[test]
fn the_quick_frame_after_a_save_gives_way_to_the_multisampled_picture() {
    let folder = classroom();
    let window = Window::open(&mut lesson_in(&folder, 1));
    for (old, new) in [("1.0, 0.0, 0.0", "0.0, 1.0, 0.0"), ("0.0, 1.0, 0.0", "0.0, 0.0, 1.0")] {
        folder.edit(SHADER, old, new);
        let expected = offscreen(&mut lesson_in(&folder, 1), PICTURE);
        window.shows(PICTURE, &expected);
        assert!(window.settled(PICTURE) == expected);
    }
}
