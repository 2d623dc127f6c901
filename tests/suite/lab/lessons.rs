//! Going from lesson to lesson, and saving a lesson file, under an open window.

use crate::common::window::*;
use crate::common::*;

impl Window {
    #[track_caller]
    fn is_titled(&self, part: &str) {
        wait_for(part, || self.desktop.window_titled(part));
    }
}

#[test]
fn a_window_opens_on_the_first_step_and_goes_to_other_lessons_past_a_broken_one() {
    let folder = Folder::with_shaders();
    folder.edit("shaders/05-positional/lesson.toml", "title", "titel");
    let window = Window::open(lesson(6).current_dir(&folder));
    window.is_titled("spot - lesson-06");
    window.key("n");
    window.is_titled("depth - lesson-07");
    window.shows(PICTURE, &offscreen(lesson(7).args(["--step", "depth"]), PICTURE));
    window.key("n");
    window.key("Prior");
    window.is_titled("spot - lesson-06");
    window.key("p");
    window.is_titled("blinn - lesson-04");
    window.says("05-positional/lesson.toml:2");
}

#[test]
fn a_step_that_is_added_to_the_lesson_file_is_there_at_once() {
    let folder = Folder::with_shaders();
    let file = "shaders/02-vertex-colors/lesson.toml";
    let window = Window::open(lesson(2).current_dir(&folder));
    let before = window.settled(PICTURE);
    let text = std::fs::read_to_string(folder.join(file)).unwrap();
    folder.write(file, format!("{text}\n[[step]]\nnome = 'green'\n"));
    window.says("unknown key `nome`");
    assert!(
        window.settled([330, 0, 630, 360])
            == image::imageops::crop_imm(&before, 0, 0, 630, 360).to_image()
    );

    folder.write(
        "shaders/02-vertex-colors/green.vert",
        "void main() { gl_Position = ftransform(); }",
    );
    folder.write(
        "shaders/02-vertex-colors/green.frag",
        "void main() { gl_FragColor = vec4(0, 1, 0, 1); }",
    );
    folder.edit(file, "nome", "name");
    window.says("fixed");
    window.key("3");
    window.waits("green", PICTURE, |picture| count(picture, [0, 255, 0]) > 10_000);
}
