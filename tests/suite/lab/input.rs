//! Keys, mouse and size.

use image::RgbImage;

use crate::common::window::*;
use crate::common::*;

#[test]
fn every_step_of_every_lesson_shows_its_screenshot_beside_the_panel() {
    for number in lesson_numbers() {
        let window = Window::open(&mut lesson(number));
        for (key, step) in (1..).zip(steps(number)) {
            window.key(&key.to_string());
            wait_for(&step, || window.desktop.window_titled(&format!("^{step} - ")));
            let expected = offscreen(lesson(number).args(["--step", &step]), PICTURE);
            if step == "unnormalized" {
                // Its warning stands along the foot of the picture, and covers at most a quarter.
                let above = image::imageops::crop_imm(&expected, 0, 0, 630, 440).to_image();
                window.shows([330, 0, 630, 440], &above);
                wait_for("its finding", || window.desktop.log().contains("not-unit").then_some(()));
                continue;
            }
            if step != "contributions" {
                window.shows(PICTURE, &expected);
                continue;
            }
            // Only the window writes a label at the foot of each quarter.
            for top in [0, 300] {
                let part = image::imageops::crop_imm(&expected, 0, top, 630, 268).to_image();
                window.shows([330, top, 630, 268], &part);
            }
        }
        let expected = match number {
            3 => vec!["note[normal-matrix]"],
            4 => vec!["warning[not-unit]"],
            _ => vec![],
        };
        // A message starts at the margin, and the lines of its excerpt have a bar or an indent.
        let headings = || -> Vec<String> {
            let log = window.desktop.log();
            let firsts = log.lines().filter(|line| line.starts_with(char::is_alphabetic));
            firsts.map(|line| line.split(':').next().unwrap().to_owned()).collect()
        };
        wait_for("the findings, and no other message", || (headings() == expected).then_some(()));
    }
}

#[test]
fn h_hides_the_panel_a_resize_redraws_and_escape_quits() {
    let mut window = Window::open(&mut lesson(4));
    window.key("h");
    window.shows(WHOLE, &offscreen(&mut lesson(4), WHOLE));
    let id = window.desktop.window_titled("Lentera").unwrap();
    window.key("h");
    window.desktop.xdotool(&format!("windowsize {id} 1 1"));
    window.settled(WHOLE);
    window.key("h");
    window.desktop.xdotool(&format!("windowsize {id} 701 433"));
    window.shows([0, 0, 701, 433], &offscreen(&mut lesson(4), [0, 0, 701, 433]));
    window.key("h");
    window.shows([330, 31, 371, 371], &offscreen(&mut lesson(4), [0, 0, 371, 371]));
    window.key("Escape");
    assert!(wait_for("the exit", || window.program.0.try_wait().unwrap()).success());
}

/// The middle and the area of what is not black.
fn blob(picture: &RgbImage) -> [f64; 3] {
    let lit: Vec<_> = picture.enumerate_pixels().filter(|(.., pixel)| pixel.0 != [0; 3]).collect();
    let area = lit.len() as f64;
    let (x, y) = lit.iter().fold((0.0, 0.0), |(sum_x, sum_y), &(x, y, _)| {
        (sum_x + f64::from(x), sum_y + f64::from(y))
    });
    [x / area, y / area, area]
}

#[test]
fn each_key_and_the_mouse_move_the_camera_their_own_way_and_r_resets() {
    const X: usize = 0;
    const Y: usize = 1;
    const AREA: usize = 2;
    let folder = classroom();
    // Right of the axis and in front of the target, so that rolling and orbiting move it too.
    folder.edit("scene.toml", "detail = 12", "translate = [0.5, 0, 1]\nscale = [0.5, 0.5, 0.5]");
    let window = Window::open(&mut lesson_in(&folder, 1));
    let home = offscreen(&mut lesson_in(&folder, 1), PICTURE);
    let opposites = [
        ("key w", "key s", AREA),
        ("key a", "key d", X),
        ("key e", "key c", Y),
        ("key Up", "key Down", Y),
        ("key Left", "key Right", X),
        ("key q", "key z", Y),
        ("mousemove 800 500 click 4", "mousemove 800 500 click 5", AREA),
    ];
    for (more, less, measure) in opposites {
        for (input, sign) in [(more, 1.0), (less, -1.0)] {
            window.shows(PICTURE, &home);
            window.desktop.xdotool(input);
            window.changes(PICTURE, &home);
            let moved = blob(&window.settled(PICTURE))[measure] - blob(&home)[measure];
            assert!(moved * sign > 1.0, "{input} moved it by {moved}");
            window.key("r");
        }
    }
    window.shows(PICTURE, &home);
    let orbited = window.drag((700, 500), (740, 500), PICTURE);
    assert!(blob(&orbited)[X] > blob(&home)[X] + 10.0, "what is near follows the mouse");
}

#[test]
fn an_idle_window_draws_nothing_and_looks_for_saves_on_a_500th_of_a_core() {
    let folder = Folder::with_shaders();
    let window = Window::open(lesson(7).current_dir(&folder));
    window.click(80, 17);
    window.desktop.xdotool("mousemove 1050 650");
    // A window that never rests fails here; one that wakes now and then, below.
    window.settled(WHOLE);
    std::thread::sleep(std::time::Duration::from_secs(3));
    let (working, all) = (window.program.working_time(), window.program.processor_time());
    let start = std::time::Instant::now();
    std::thread::sleep(std::time::Duration::from_secs(5));
    assert_eq!(window.program.working_time(), working);
    let share = (window.program.processor_time() - all) as f64 / start.elapsed().as_nanos() as f64;
    println!("idle: {:.3} % of a core", 100.0 * share);
    assert!(share <= 0.002, "{share}");
}
