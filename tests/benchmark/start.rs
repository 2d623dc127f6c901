//! From starting a lesson to its first picture, against the plain program of that lesson.

use std::process::Command;
use std::time::Duration;

use super::common::*;
use super::pixel::{LONG, Pixel};
use super::*;

const ROUNDS: usize = 11;

/// The times of one turn, in milliseconds.
struct Round {
    scene: f64,
    panel: f64,
    plain: f64,
}

/// Milliseconds until the scene is on screen, and until the window has its whole first frame.
fn time(desktop: &Desktop, mut command: Command, has_cache: bool, has_panel: bool) -> [f64; 2] {
    command.env("MESA_SHADER_CACHE_DISABLE", (!has_cache).to_string());
    let scene = if has_panel { Pixel::middle(desktop) } else { Pixel::at(desktop, 480, 320) };
    let first_tab = Pixel::at(desktop, 12, 17);
    scene.wait(Instant::now(), LONG, |rgb| rgb == [0; 3]).expect("the last window is still there");
    let start = Instant::now();
    let _program = desktop.start(&mut command);
    let shown = |pixel: &Pixel| pixel.wait(start, LONG, |rgb| rgb[0] > 50).expect("no picture");
    let times = [shown(&scene), shown(if has_panel { &first_tab } else { &scene })];
    // The driver writes its cache a little later.
    std::thread::sleep(Duration::from_millis(300));
    times
}

pub fn first_picture() {
    let desktop = Desktop::new(960, 600);
    for (number, has_cache) in [(1, true), (7, true), (1, false), (7, false)] {
        let round = |_| {
            let mut ours = lesson(number);
            ours.args(["--step", lesson_file(number)["result"].as_str().unwrap()]);
            let [plain, _] = time(&desktop, example(&format!("plain-0{number}")), has_cache, false);
            let [scene, panel] = time(&desktop, ours, has_cache, true);
            Round { scene, panel, plain }
        };
        let rounds: Vec<Round> = (0..ROUNDS).map(round).collect();
        let middle = |of: fn(&Round) -> f64| median(rounds.iter().map(of).collect());
        let cache = if has_cache { "warm" } else { "off" };
        report(
            &format!("lesson {number} over plain-0{number}, driver's cache {cache}"),
            format!(
                "{:.2}  ({:.0} ms over {:.0} ms; with the panel {:.0} ms)",
                middle(|round| round.scene / round.plain),
                middle(|round| round.scene),
                middle(|round| round.plain),
                middle(|round| round.panel),
            ),
        );
    }
}
