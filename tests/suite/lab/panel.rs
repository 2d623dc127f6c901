//! The panel's main paths, by mouse.

use image::imageops::{crop_imm, flip_horizontal};
use image::{Rgb, RgbImage};

use crate::common::window::*;
use crate::common::*;

const STATE: u32 = 80;
const COMPARE: u32 = 145;
const SAVE: u32 = 275;

impl Window {
    /// Clicks something in the panel, and waits for all that follows from it.
    fn press(&self, x: u32, y: u32) {
        let before = self.settled(WHOLE);
        self.click(x, y);
        self.changes(WHOLE, &before);
        self.settled(WHOLE);
    }

    fn tab(&self, x: u32) {
        self.press(x, 17);
    }

    fn write(&self, text: &str) {
        self.desktop.xdotool(&format!("type {text}"));
        self.settled(PANEL);
    }
}

#[test]
fn a_new_uniform_gets_a_control_keeps_its_value_and_is_saved_with_the_scene() {
    const SHADER: &str = "shaders/01-minimal/mvp.frag";
    let folder = classroom();
    let window = Window::open(&mut lesson_in(&folder, 1));
    window.tab(STATE);
    let plain = window.settled(PANEL);
    folder.edit(SHADER, "void main", "uniform float glow;\nvoid main");
    folder.edit(SHADER, "vec4(1.0, 0.0, 0.0, 1.0)", "vec4(1.0, glow, 0.0, 1.0)");
    window.changes(PANEL, &plain);

    window.press(25, 122);
    window.write("0.4");
    window.key("Return");
    window.waits("orange", PICTURE, |picture| count(picture, [255, 102, 0]) > 10_000);
    folder.edit(SHADER, "vec4(1.0, glow, 0.0, 1.0)", "vec4(0.0, 0.0, glow, 1.0)");
    folder.edit("scene.toml", "sphere", "cube");
    window.waits("a blue cube", PICTURE, |picture| count(picture, [0, 0, 102]) > 100_000);

    window.tab(SAVE);
    window.press(25, 156);
    window.says("wrote lesson-01-minimal-mvp.toml");
    let mut saved = lesson(1);
    saved.current_dir(&folder).args(["--scene", "lesson-01-minimal-mvp.toml"]);
    window.shows(PICTURE, &offscreen(&mut saved, PICTURE));
}

#[test]
fn saving_in_view_writes_the_guesses_and_the_saved_scene_draws_the_same() {
    let folder = Folder::new();
    folder.write(
        "a.vert",
        "attribute vec3 a, b; uniform mat4 m1, m2; varying vec3 n, p;
        void main() { n = b; p = a; gl_Position = vec4(a, 1.0) * m1 * m2; }",
    );
    folder.write(
        "a.frag",
        "struct Lamp { vec3 at, color; }; uniform Lamp lamps[2]; uniform float ka; varying vec3 n, p;
        vec3 lit(Lamp it) { return it.color * max(dot(normalize(n), normalize(it.at - p)), 0.0); }
        void main() { gl_FragColor = vec4(ka + lit(lamps[0]) + lit(lamps[1]), 1.0); }",
    );
    let view = || {
        let mut command = tool();
        command.current_dir(&folder).args(["view", "a.vert", "a.frag"]);
        command
    };
    let window = Window::open(&mut view());
    window.tab(SAVE);
    window.press(25, 156);
    window.says("wrote view-a.toml");
    let saved = std::fs::read_to_string(folder.join("view-a.toml")).unwrap();
    for line in ["ka = 0.2", "\"lamps[1].at\" = \"light_position[1]\"", " transposed\""] {
        assert!(saved.contains(line), "{saved}");
    }
    window.shows(PICTURE, &offscreen(view().args(["--scene", "view-a.toml"]), PICTURE));
}

#[test]
fn a_dragged_light_and_a_moved_camera_load_back_and_saving_asks_before_it_replaces() {
    let folder = classroom();
    let window = Window::open(&mut lesson_in(&folder, 5));
    let before = window.settled(PICTURE);
    let after = window.drag((397, 52), (893, 52), PICTURE);
    let has_changed_sides =
        agreement(&after, &flip_horizontal(&before)) > 0.95 && agreement(&after, &before) < 0.9;
    assert!(has_changed_sides);
    let orbited = window.drag((700, 500), (730, 520), PICTURE);

    window.tab(SAVE);
    window.press(100, 131);
    window.write("scene.toml");
    window.press(25, 156);
    assert_eq!(std::fs::read_to_string(folder.join("scene.toml")).unwrap(), SCENE);
    window.press(110, 176);
    window.says("wrote scene.toml");
    assert!(offscreen(&mut lesson_in(&folder, 5), PICTURE) == orbited);

    window.press(25, 288);
    window.says("wrote lesson-05-positional-attenuation.png");
    assert!(
        image::open(folder.join("lesson-05-positional-attenuation.png")).unwrap().into_rgb8()
            == orbited
    );
}

#[test]
fn the_divider_parts_this_step_from_another_or_from_the_legacy_pipeline() {
    let folder = sunny_classroom();
    let window = Window::open(&mut lesson_in(&folder, 4));
    let part = |picture: &RgbImage, left: u32| crop_imm(picture, left, 200, 80, 200).to_image();
    let blinn = offscreen(&mut lesson_in(&folder, 4), PICTURE);
    let fixed = offscreen(
        tool().current_dir(&folder).args(["view", "--reference", "--scene", "scene.toml"]),
        PICTURE,
    );
    let other = offscreen(&mut step_in(&folder, 4, "unnormalized"), PICTURE);
    assert!(part(&blinn, 220) != part(&fixed, 220));

    window.tab(COMPARE);
    window.press(15, 128);
    window.shows([550, 200, 80, 200], &part(&blinn, 220));
    window.shows([660, 200, 80, 200], &part(&fixed, 330));
    window.drag((645, 500), (450, 500), PICTURE);
    window.shows([550, 200, 80, 200], &part(&fixed, 220));
    window.press(15, 180);
    window.shows([550, 200, 80, 200], &part(&other, 220));

    window.press(15, 392);
    let mut amplified = blinn.clone();
    amplified
        .iter_mut()
        .zip(other.iter())
        .for_each(|(a, b)| *a = a.abs_diff(*b).saturating_mul(16));
    window.shows([550, 200, 80, 200], &part(&amplified, 220));
}

#[test]
fn with_no_compatibility_context_the_panel_says_so_and_the_rest_works() {
    let folder = sunny_classroom();
    let window = Window::open(lesson_in(&folder, 4).env("MESA_GL_VERSION_OVERRIDE", "3.3FC"));
    window.tab(COMPARE);
    let is_red = |pixel: &Rgb<u8>| distance(*pixel, Rgb([255, 125, 115])) < 30;
    assert!(window.settled(PANEL).pixels().any(is_red), "a message in the colour of errors");
    window.key("5");
    window.shows(PICTURE, &offscreen(&mut step_in(&folder, 4, "textured-phong"), PICTURE));
}

#[test]
fn a_click_probes_a_pixel_and_a_click_on_a_value_paints_it() {
    let folder = sunny_classroom();
    let window = Window::open(&mut lesson_in(&folder, 4));
    window.press(600, 260);
    let panel = window.settled(PANEL);
    let is_value = |&(_, y, pixel): &(u32, u32, &Rgb<u8>)| {
        y > 120 && distance(*pixel, Rgb([255, 196, 100])) < 30
    };
    let (x, y, _) = panel.enumerate_pixels().find(is_value).unwrap();
    window.press(x + 3, y + 3);
    // The first value is the input `normal`. Beside the listing the picture is a smaller square,
    // and this part of it is clear of the arrows and the legend.
    let painted =
        offscreen(lesson_in(&folder, 4).args(["--paint", "normal"]), [570, 105, 390, 390]);
    window.shows([790, 320, 120, 90], &crop_imm(&painted, 220, 215, 120, 90).to_image());
}

#[test]
fn each_overlay_draws_and_leaves_no_trace_and_lights_orbit() {
    let folder = classroom();
    folder.edit(
        "scene.toml",
        "[[light]]",
        "[[light]]\nspot_cutoff = 15\nspot_direction = [1, -1, -1]",
    );
    let window = Window::open(&mut lesson_in(&folder, 7));
    window.tab(STATE);
    let plain = window.settled(PICTURE);
    for (x, y) in [(15, 52), (100, 52), (195, 52), (15, 76), (100, 76)] {
        window.click(x, y);
        window.changes(PICTURE, &plain);
        window.press(x, y);
        window.shows(PICTURE, &plain);
    }
    window.click(130, 408);
    let moved = window.changes(PICTURE, &plain);
    window.changes(PICTURE, &moved);
    window.key("r");
    window.shows(PICTURE, &plain);
}
