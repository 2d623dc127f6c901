//! Times what a student sees from outside: on the X server's screen.

use std::os::unix::fs::FileExt;
use std::time::Duration;

use super::common::*;
use super::*;

/// Watches one pixel of the screen.
pub struct Pixel {
    screen: std::fs::File,
    offset: u64,
}

impl Pixel {
    /// In the middle of the picture, beside the open panel.
    pub fn middle(desktop: &Desktop) -> Self {
        Self::at(desktop, 645, 320)
    }

    pub fn at(desktop: &Desktop, x: u32, y: u32) -> Self {
        let (file, offset) = desktop.pixel_address(x, y);
        Self { screen: std::fs::File::open(file).unwrap(), offset }
    }

    fn rgb(&self) -> [u8; 3] {
        let mut bytes = [0; 3];
        self.screen.read_exact_at(&mut bytes, self.offset).unwrap();
        bytes.reverse();
        bytes
    }

    /// Milliseconds from `start` until `holds`, or `None` once `timeout` has passed.
    pub fn wait(
        &self,
        start: Instant,
        timeout: Duration,
        holds: impl Fn([u8; 3]) -> bool,
    ) -> Option<f64> {
        while !holds(self.rgb()) {
            if start.elapsed() > timeout {
                return None;
            }
            std::thread::sleep(Duration::from_micros(500));
        }
        Some(milliseconds_since(start))
    }
}

/// A wait that is longer than this has failed.
pub const LONG: Duration = Duration::from_secs(5);
