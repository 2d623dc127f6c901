//! The window of a lesson, as a student uses it: by keys and mouse, and by looking at it.

use std::process::Command;

use image::RgbImage;

use super::*;

/// Parts of a 960x600 window: left, top, width, height.
pub const WHOLE: [u32; 4] = [0, 0, 960, 600];
pub const PANEL: [u32; 4] = [0, 0, 330, 600];
pub const PICTURE: [u32; 4] = [330, 0, 630, 600];

/// A sphere under a lamp that is seen at (397, 52).
pub const SCENE: &str = "version = 1
[[light]]
position = [-1.2, 1.2, 1.5, 1]
[[object]]
model = 'sphere'
detail = 12
material = { diffuse = [0.9, 0.4, 0.2], specular = [1, 1, 1], shininess = 20 }
";

/// A window of one test.
pub struct Window {
    pub program: Running,
    pub desktop: Desktop,
}

impl Window {
    pub fn open(command: &mut Command) -> Self {
        let desktop = Desktop::new(1100, 700);
        desktop.xdotool("mousemove 1050 650");
        Self { program: desktop.open(command), desktop }
    }

    pub fn key(&self, key: &str) {
        self.desktop.xdotool(&format!("key {key}"));
    }

    pub fn click(&self, x: u32, y: u32) {
        self.desktop.xdotool(&format!("mousemove {x} {y} click 1"));
    }

    /// Waits between the press and the move, since egui takes one position a frame.
    pub fn drag(&self, (x, y): (u32, u32), (to_x, to_y): (u32, u32), area: [u32; 4]) -> RgbImage {
        self.desktop.xdotool(&format!("mousemove {x} {y} mousedown 1"));
        let before = self.settled(area);
        self.desktop.xdotool(&format!("mousemove {to_x} {to_y}"));
        self.changes(area, &before);
        self.desktop.xdotool("mouseup 1");
        self.settled(area);
        self.desktop.xdotool("mousemove 1050 650");
        self.settled(area)
    }

    #[track_caller]
    pub fn waits(&self, what: &str, area: [u32; 4], holds: impl Fn(&RgbImage) -> bool) -> RgbImage {
        wait_for(what, || Some(self.desktop.look(area)).filter(&holds))
    }

    /// Waits until `area` is exactly `expected`.
    #[track_caller]
    pub fn shows(&self, area: [u32; 4], expected: &RgbImage) {
        assert!(coverage(expected) > LEAST_COVERAGE);
        self.waits("the expected picture", area, |found| found == expected);
    }

    #[track_caller]
    pub fn changes(&self, area: [u32; 4], from: &RgbImage) -> RgbImage {
        self.waits("a change", area, |found| found != from)
    }

    /// `area`, once the program has nothing left to do.
    pub fn settled(&self, area: [u32; 4]) -> RgbImage {
        wait_for("the window to rest", || {
            let before = self.program.working_time();
            std::thread::sleep(std::time::Duration::from_millis(200));
            (self.program.working_time() == before && self.program.is_asleep())
                .then(|| self.desktop.look(area))
        })
    }

    #[track_caller]
    pub fn says(&self, text: &str) {
        wait_for(text, || self.desktop.log().contains(text).then_some(()));
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        if std::thread::panicking() {
            let test = std::thread::current().name().unwrap_or("window").replace("::", "-");
            let path = format!("{}/{test}.png", env!("CARGO_TARGET_TMPDIR"));
            let _ = self.desktop.look(WHOLE).save(&path);
            eprintln!("the window is in {path}, and said:\n{}", self.desktop.log());
        }
    }
}

/// What `command` draws with no window, at the size of `area` and with a window's multisampling.
pub fn offscreen(command: &mut Command, [_, _, width, height]: [u32; 4]) -> RgbImage {
    screenshot(command.args(["--samples", "4", "--size", &format!("{width}x{height}")]))
}

/// A folder with the course's shaders and [`SCENE`].
pub fn classroom() -> Folder {
    let folder = Folder::with_shaders();
    folder.write("scene.toml", SCENE);
    folder
}

/// A [`classroom`] with a directional light, for lessons 3 and 4.
pub fn sunny_classroom() -> Folder {
    let folder = classroom();
    folder.edit("scene.toml", "1.5, 1]", "1.5, 0]");
    folder
}

/// A lesson's result in a [`classroom`].
pub fn lesson_in(folder: &Folder, number: usize) -> Command {
    step_in(folder, number, lesson_file(number)["result"].as_str().unwrap())
}

pub fn step_in(folder: &Folder, number: usize, step: &str) -> Command {
    let mut command = lesson(number);
    command.current_dir(folder).args(["--scene", "scene.toml", "--step", step]);
    command
}

pub fn count(picture: &RgbImage, color: [u8; 3]) -> usize {
    picture.chunks_exact(3).filter(|&pixel| pixel == color).count()
}
