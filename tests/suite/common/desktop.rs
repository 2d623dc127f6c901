//! A real window on a private X server, driven with xdotool and read from the server's framebuffer.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use image::{Rgb, RgbImage};

use super::{Folder, Running, succeeds, wait_for};

/// An X server with no window manager: a window opens at the top left, with no frame.
pub struct Desktop {
    pub display: String,
    server: Running,
    folder: Folder,
}

impl Desktop {
    pub fn new(width: u32, height: u32) -> Self {
        let folder = Folder::new();
        let mut xvfb = Command::new("Xvfb");
        xvfb.args(["-displayfd", "1", "-nolisten", "tcp", "-nocursor", "-noreset", "-screen", "0"]);
        xvfb.arg(format!("{width}x{height}x24")).arg("-fbdir").arg(&*folder);
        let mut server = Running::start(xvfb.stdout(Stdio::piped()).stderr(Stdio::null()));
        let mut number = String::new();
        BufReader::new(server.0.stdout.take().unwrap()).read_line(&mut number).unwrap();
        assert!(!number.trim().is_empty(), "Xvfb did not start");
        Self { display: format!(":{}", number.trim()), server, folder }
    }

    /// Starts `command` on this desktop, with its output going to [`Self::log`].
    pub fn start(&self, command: &mut Command) -> Running {
        let log = std::fs::File::create(self.folder.join("log")).unwrap();
        Running::start(
            command.env("DISPLAY", &self.display).stdout(log.try_clone().unwrap()).stderr(log),
        )
    }

    /// Starts `command`, waits for its first frame and gives it the keyboard.
    pub fn open(&self, command: &mut Command) -> Running {
        let mut program = self.start(command);
        let window = wait_for("the window", || {
            let status = program.0.try_wait().unwrap();
            assert!(status.is_none(), "it ended with {status:?}:\n{}", self.log());
            self.window_titled(" - Lentera")
        });
        self.xdotool(&format!("windowfocus --sync {window}"));
        program
    }

    pub fn window_titled(&self, part: &str) -> Option<String> {
        let found = Command::new("xdotool")
            .env("DISPLAY", &self.display)
            .args(["search", "--name", part])
            .output();
        String::from_utf8(found.unwrap().stdout).unwrap().lines().next().map(str::to_owned)
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(self.folder.join("log")).unwrap()
    }

    #[track_caller]
    pub fn xdotool(&self, words: &str) {
        succeeds(Command::new("xdotool").env("DISPLAY", &self.display).args(words.split(' ')));
    }

    /// The file that holds the screen, in the XWD format, and the offset of a pixel's four bytes.
    pub fn pixel_address(&self, x: u32, y: u32) -> (PathBuf, u64) {
        let file = self.folder.join("Xvfb_screen0");
        let mut header = [0; 100];
        std::io::Read::read_exact(&mut std::fs::File::open(&file).unwrap(), &mut header).unwrap();
        let field = |index: usize| u32::from_be_bytes(header[4 * index..][..4].try_into().unwrap());
        // The header's fields have four bytes each. Then come the colours, with twelve bytes each.
        let (header_size, bytes_per_line, colors) = (field(0), field(12), field(19));
        (file, u64::from(header_size + 12 * colors + y * bytes_per_line + 4 * x))
    }

    /// Part of the screen.
    pub fn look(&self, [left, top, width, height]: [u32; 4]) -> RgbImage {
        let (file, corner) = self.pixel_address(left, top);
        let (_, below_corner) = self.pixel_address(left, top + 1);
        let line = (below_corner - corner) as usize;
        let bytes = std::fs::read(file).unwrap();
        RgbImage::from_fn(width, height, |x, y| {
            let at = corner as usize + y as usize * line + 4 * x as usize;
            let [blue, green, red] = bytes[at..at + 3].try_into().unwrap();
            Rgb([red, green, blue])
        })
    }

    pub fn stop(&mut self) {
        if self.server.0.try_wait().is_ok_and(|status| status.is_none()) {
            // Asked to end, the server removes its socket and lock file.
            let _ = Command::new("kill").arg(self.server.0.id().to_string()).status();
            let _ = self.server.0.wait();
        }
    }
}

impl Drop for Desktop {
    fn drop(&mut self) {
        self.stop();
    }
}
