//! A window that stays open: from a save to the screen, and what it costs while idle and in memory.

use std::process::Command;
use std::time::Duration;

use super::common::*;
use super::pixel::{LONG, Pixel};
use super::*;

const SAVES: u8 = 31;

/// A lesson whose fragment shader can be made to give every pixel a chosen blue.
struct Editor {
    folder: Folder,
    file: String,
    original: String,
    pixel: Pixel,
    program: Running,
    _desktop: Desktop,
}

impl Editor {
    fn open(number: usize, step: &str, cache: bool) -> Self {
        Self::open_with(lesson(number), number, step, cache)
    }

    fn open_with(mut command: Command, number: usize, step: &str, cache: bool) -> Self {
        let (folder, desktop) = (Folder::with_shaders(), Desktop::new(960, 600));
        let file = format!("shaders/{}/{step}.frag", LESSONS[number - 1]);
        // The driver's cache starts empty, or a second run of this would not compile at all.
        command.current_dir(&folder).env("MESA_SHADER_CACHE_DIR", folder.join("cache"));
        command.env("MESA_SHADER_CACHE_DISABLE", (!cache).to_string());
        let program = desktop.open(command.args(["--step", step]));
        std::thread::sleep(Duration::from_secs(1));
        let original = std::fs::read_to_string(folder.join(&file)).unwrap();
        Self { folder, file, original, pixel: Pixel::middle(&desktop), program, _desktop: desktop }
    }

    /// Saves by renaming, as most editors do, and gives the time until the screen shows it.
    fn save(&self, blue: u8, timeout: Duration) -> Option<f64> {
        let (body, _) = self.original.rsplit_once('}').unwrap();
        let text = format!("{body}    ff_FragColor.b = {blue}.0 / 255.0;\n}}\n");
        let start = Instant::now();
        std::fs::rename(self.folder.write("draft", text), self.folder.join(&self.file)).unwrap();
        self.pixel.wait(start, timeout, |rgb| rgb[2] == blue)
    }

    /// The pause lets the checks that follow a save come to their end.
    fn save_after_pause(&self, blue: u8) -> f64 {
        std::thread::sleep(Duration::from_millis(400));
        self.save(blue, LONG).expect("a save was missed")
    }
}

/// The time from a save to the screen, over the same time in `commit`.
fn over_commit(commit: &str, number: usize, step: &str) -> String {
    let program = earlier::lesson(commit, number);
    let editor = Editor::open(number, step, true);
    let earlier = Editor::open_with(Command::new(program), number, step, true);
    // In turns, so that a slow moment of the machine falls on both.
    let round = |blue| (editor.save_after_pause(blue), earlier.save_after_pause(blue));
    let (now, then): (Vec<f64>, Vec<f64>) = (200..200 + SAVES).map(round).unzip();
    let [now, then] = [now, then].map(median);
    format!("{:.2}  ({now:.0} ms over {then:.0} ms)", now / then)
}

pub fn cost_of_findings() {
    for (number, step) in [(1, "mvp"), (4, "blinn"), (6, "ambient-fix")] {
        let commit = earlier::BEFORE_FINDINGS;
        report(
            &format!("save to screen, {step}, over {commit}"),
            over_commit(commit, number, step),
        );
    }
}

pub fn save_to_screen() {
    let ratio = over_commit(earlier::FIRST_RELEASE, 1, "mvp");
    report("save to screen, constant colour, over the first release", ratio);
    let editor = Editor::open(1, "mvp", true);
    let interval = Duration::from_millis(100);
    let is_missed = |&blue: &u8| {
        let start = Instant::now();
        let shown = editor.save(blue, interval);
        std::thread::sleep(interval.saturating_sub(start.elapsed()));
        shown.is_none()
    };
    report(
        "saves 100 ms apart not on screen before the next",
        format!("{} of 50", (1..=50).filter(is_missed).count()),
    );
    drop(editor);

    for (number, step) in [(4, "blinn"), (6, "ambient-fix")] {
        let editor = Editor::open(number, step, false);
        let round = |blue| {
            // The full frame of the last save must be over first.
            std::thread::sleep(Duration::from_millis(400));
            let mut bench = lesson(number);
            bench.env("MESA_SHADER_CACHE_DISABLE", "true").args([
                "--size",
                "630x600",
                "--samples",
                "1",
            ]);
            let driver =
                figure(bench.args(["--step", step, "--bench", "3"]), "compile_and_draw_ms");
            let ours = editor.save(blue, LONG).expect("a save was missed");
            (ours, ours - driver)
        };
        let (ours, over): (Vec<f64>, Vec<f64>) = (200..200 + SAVES).map(round).unzip();
        let figure =
            format!("{:.0} ms, {:.0} ms over the driver's own", median(ours), median(over));
        report(&format!("save to screen, {step}"), figure);
    }
}

pub fn idle() {
    let editor = Editor::open(7, "pcf", true);
    std::thread::sleep(Duration::from_secs(2));
    let before = editor.program.processor_time();
    let period = Duration::from_secs(10);
    std::thread::sleep(period);
    let used = Duration::from_nanos(editor.program.processor_time() - before);
    let percent = 100.0 * used.div_duration_f64(period);
    report("processor time of an idle window", format!("{percent:.3} % of a core"));
}

pub fn memory() {
    let peak = |command: &mut Command| {
        let desktop = Desktop::new(960, 600);
        let program = desktop.start(command.env("MESA_SHADER_CACHE_DISABLE", "true"));
        std::thread::sleep(Duration::from_secs(2));
        megabytes(&program, "VmHWM")
    };
    // From the package mesa-utils.
    let bare = peak(Command::new("glxgears").args(["-geometry", "960x600"]));
    report("peak of a bare window (glxgears)", format!("{bare:.0} MB"));
    for number in [1, 4, 7] {
        let ours = peak(&mut lesson(number));
        report(
            &format!("peak of lesson {number}"),
            format!("{ours:.0} MB, {:+.0} MB", ours - bare),
        );
    }
    let editor = Editor::open(1, "mvp", false);
    let mut sizes = Vec::new();
    for reload in 1..=1000_u32 {
        editor.save((reload % 250 + 1) as u8, LONG).expect("a save was missed");
        if [10, 100, 500, 1000].contains(&reload) {
            sizes.push(format!("{:.1}", megabytes(&editor.program, "VmRSS")));
        }
    }
    report("resident after 10, 100, 500 and 1000 reloads", format!("{} MB", sizes.join(", ")));
}
