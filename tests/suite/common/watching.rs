//! A binary that runs with `--screenshot OUT --watch` while a test saves files.

use std::cell::Cell;
use std::fs::File;
use std::process::Command;
use std::time::Duration;

use super::{Folder, Running, poll};

pub struct Watching {
    _process: Running,
    output: Folder,
    /// How much of standard error [`Self::says`] has used up.
    heard: Cell<usize>,
}

impl Watching {
    pub fn start(command: &mut Command) -> Self {
        let output = Folder::new();
        command.args(["--size", "9x9", "--watch", "--screenshot"]).arg(output.join("out.png"));
        command.stdout(File::create(output.join("stdout")).unwrap());
        command.stderr(File::create(output.join("stderr")).unwrap());
        Self { _process: Running::start(command), output, heard: Cell::new(0) }
    }

    /// The middle of the latest picture, if there has been one.
    pub fn color(&self) -> Option<[u8; 3]> {
        let file = self.output.join("out.png");
        file.exists().then(|| image::open(file).unwrap().into_rgb8()[(4, 4)].0)
    }

    /// Waits until the middle of the picture is `rgb`.
    #[track_caller]
    pub fn shows(&self, rgb: [u8; 3]) {
        let is_shown = || self.color() == Some(rgb) && self.text("stdout").starts_with("wrote ");
        self.wait_until(is_shown, &format!("the colour {rgb:?}"));
    }

    /// Waits until the messages since the last such wait have each of `parts`.
    #[track_caller]
    pub fn says(&self, parts: &[&str]) {
        let is_said = || {
            let news = self.text("stderr").split_off(self.heard.get());
            let mut end = 0;
            for part in parts {
                let Some(start) = news.find(part) else { return false };
                end = end.max(start + part.len());
            }
            self.heard.set(self.heard.get() + end);
            true
        };
        self.wait_until(is_said, &format!("{parts:?}"));
    }

    fn text(&self, stream: &str) -> String {
        String::from_utf8_lossy(&std::fs::read(self.output.join(stream)).unwrap()).into_owned()
    }

    #[track_caller]
    fn wait_until(&self, holds: impl Fn() -> bool, what: &str) {
        let held = poll(Duration::from_millis(10), || holds().then_some(())).is_some();
        assert!(held, "waited for {what}, with {:?} shown:\n{}", self.color(), self.text("stderr"));
    }
}
