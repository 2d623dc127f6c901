//! Frame times against the driver's own legacy rendering, and build times.

use std::process::Command;

use super::common::*;
use super::*;

const ROUNDS: usize = 41;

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
    let folder = Folder::new();
    for (kind, count) in
        [(Lights::Directional, 1), (Lights::Directional, 8), (Lights::Spot, 1), (Lights::Spot, 8)]
    {
        let mut scene = random_scene(1, kind, count);
        // At shininess 0 Mesa draws another picture than the specification's.
        scene["object"][0]["material"]["shininess"] = 30.into();
        let scene = folder.write("scene.toml", scene.to_string());
        ratio(&format!("fixed pipeline over the driver's, {count} x {kind:?}"), || {
            let mut view = tool();
            view.arg("view").arg("--scene").arg(&scene);
            view
        });
    }
    report(
        "07-shadow-mapping",
        format!("{:.2} ms", figure(lesson(7).args(["--bench", "100"]), "frame_ms")),
    );
}

/// Builds a copy of the repository from nothing, as the README's first command does.
pub fn build() {
    let copy = Folder::new();
    let tracked = succeeds(Command::new("git").current_dir(root()).arg("ls-files")).stdout;
    for file in tracked.lines() {
        copy.write(file, std::fs::read(root().join(file)).unwrap());
    }
    let time = |what: &str| {
        let start = Instant::now();
        succeeds(cargo().current_dir(&copy).env_remove("CARGO_TARGET_DIR").args([
            "build",
            "-p",
            "lesson-01-minimal",
        ]));
        report(what, format!("{:.1} s", start.elapsed().as_secs_f64()));
    };
    time("first build of lesson 1, crates downloaded");
    copy.edit("lessons/01-minimal/src/main.rs", "fn main()", "pub fn main()");
    time("after editing its main.rs");
    copy.edit("shaders/01-minimal/mvp.frag", "1.0, 0.0, 0.0", "1.0, 0.5, 0.0");
    time("after editing a shader, which is built in too");
}
