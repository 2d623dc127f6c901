//! Frame times against the driver's own legacy rendering, and build times.

use std::process::Command;

use super::common::*;
use super::*;

const ROUNDS: usize = 21;

/// Core and legacy take turns, so that a slow moment of the machine falls on both.
fn ratio(what: &str, command: impl Fn() -> Command) {
    let time = |more: &[&str]| figure(command().args(["--bench", "30"]).args(more), "frame_ms");
    let (core, legacy): (Vec<f64>, Vec<f64>) =
        (0..ROUNDS).map(|_| (time(&[]), time(&["--reference"]))).unzip();
    let ratio = median(core.iter().zip(&legacy).map(|(core, legacy)| core / legacy).collect());
    report(what, format!("{ratio:.2}  ({:.2} ms over {:.2} ms)", median(core), median(legacy)));
}

pub fn frames() {
    for (number, name) in (1..=6).zip(LESSONS.iter()) {
        ratio(&format!("{name} over its twin"), || lesson(number));
    }
    let frame_ms = figure(lesson(7).args(["--bench", "100"]), "frame_ms");
    report("07-shadow-mapping", format!("{frame_ms:.2} ms"));
}

/// The first of a random scene's three objects has shininess 0, and `Spot` mixes the kinds of light.
pub fn fixed_pipeline() {
    let folder = Folder::new();
    for (kind, count) in [(Lights::Directional, 1), (Lights::Directional, 8), (Lights::Spot, 8)] {
        let scene = folder.write("scene.toml", random_scene(1, kind, count).to_string());
        ratio(&format!("fixed pipeline over the driver's, {count} x {kind:?}"), || {
            let mut view = tool();
            view.arg("view").arg("--scene").arg(&scene);
            view
        });
    }
}

/// Builds a copy of the repository from nothing, as the README's first command does.
pub fn build() {
    let copy = Folder::new();
    let tracked = succeeds(Command::new("git").current_dir(root()).arg("ls-files")).stdout;
    for file in tracked.lines() {
        copy.write(file, std::fs::read(root().join(file)).unwrap());
    }
    let time = |folder: &Folder| {
        let (start, mut build) = (Instant::now(), cargo());
        build.current_dir(folder).env_remove("CARGO_TARGET_DIR");
        succeeds(build.args(["build", "-p", "lesson-01-minimal"]));
        start.elapsed().as_secs_f64()
    };
    let earlier = Folder::new();
    earlier::unpack(earlier::FIRST_RELEASE, &earlier);
    let [now, then] = [&copy, &earlier].map(time);
    let figure = format!("{:.2}  ({now:.0} s over {then:.0} s)", now / then);
    report("first build of lesson 1, over the first release", figure);

    let after_editing = |file: &str| {
        copy.write(file, std::fs::read_to_string(copy.join(file)).unwrap() + "// An edit.\n");
        time(&copy)
    };
    for shader in ["shaders/01-minimal/mvp.frag", "shaders/include/lighting.glsl"] {
        let turn = |_| (after_editing(shader), after_editing("lessons/01-minimal/src/main.rs"));
        let (edits, links): (Vec<f64>, Vec<f64>) = (0..5).map(turn).unzip();
        let (edit, link) = (median(edits), median(links));
        let figure = format!("{:.2}  ({edit:.1} s over {link:.1} s)", edit / link);
        report(&format!("after editing {shader}, over linking"), figure);
    }
}
