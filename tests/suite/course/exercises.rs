//! `lentera exercise`: every exercise against right and wrong answers, and the student's files.

use std::path::{Path, PathBuf};
use std::process::Command;

use image::RgbImage;
use serde::Deserialize;
use serde_json::Value;

use crate::common::*;

/// `tests/data/exercises/NAME.toml`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Answers {
    right: Vec<Answer>,
    wrong: Vec<Answer>,
}

/// The solution, with some of its text replaced.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Answer {
    what: String,
    vert: Vec<(String, String)>,
    frag: Vec<(String, String)>,
    /// What the message says, if the answer is refused before it is drawn.
    refused: Option<String>,
}

/// The folder of each exercise, as the repository has them.
pub(super) fn sources() -> Vec<PathBuf> {
    let files = files_under(&root().join("shaders")).into_iter();
    files
        .filter(|file| file.ends_with("exercise.toml"))
        .map(|file| file.with_file_name(""))
        .collect()
}

pub(super) fn name_of(source: &Path) -> &str {
    source.file_name().unwrap().to_str().unwrap()
}

fn answers(name: &str) -> Answers {
    let file = root().join(format!("tests/data/exercises/{name}.toml"));
    let text = std::fs::read_to_string(&file).unwrap_or_else(|_| panic!("{name} has no answers"));
    toml::from_str(&text).unwrap()
}

/// `lentera exercise` and `words`, run in `folder`.
pub(super) fn exercise(folder: &Path, words: &str) -> Command {
    let mut command = tool();
    command.current_dir(folder).arg("exercise").args(words.split(' '));
    command
}

pub(super) fn started(names: &[&str]) -> Folder {
    let folder = Folder::new();
    names.iter().for_each(|name| drop(succeeds(&mut exercise(&folder, &format!("start {name}")))));
    folder
}

pub(super) fn own(name: &str, extension: &str) -> String {
    format!("exercises/{name}/{name}.{extension}")
}

fn hand_in(folder: &Folder, name: &str, answer: &Answer) {
    let source = sources().into_iter().find(|source| name_of(source) == name).unwrap();
    for (extension, edits) in [("vert", &answer.vert), ("frag", &answer.frag)] {
        if let Ok(solution) = std::fs::read(source.join(format!("solution.{extension}"))) {
            folder.write(own(name, extension), solution);
        }
        edits.iter().for_each(|(from, to)| folder.edit(own(name, extension), from, to));
    }
}

pub(super) fn solve(folder: &Folder, name: &str) {
    hand_in(folder, name, &Answer::default());
}

pub(super) fn check(folder: &Path, name: &str, code: i32) -> Value {
    let outcome = exits(code, &mut exercise(folder, &format!("check {name} --json")));
    serde_json::from_str::<Value>(&outcome.stdout).unwrap()["exercises"][0].take()
}

/// Each line of `list`, as its name and its status.
fn listed(command: &mut Command) -> Vec<(String, String)> {
    let word = |line: &str, index| line.split_whitespace().nth(index).unwrap().to_owned();
    succeeds(command).stdout.lines().map(|line| (word(line, 0), word(line, 1))).collect()
}

fn status(folder: &Path, name: &str) -> String {
    listed(&mut exercise(folder, "list")).into_iter().find(|line| line.0 == name).unwrap().1
}

fn prove_lesson(number: usize) {
    let lesson = root().join("shaders").join(LESSONS[number - 1]);
    let sources: Vec<_> = sources().into_iter().filter(|one| one.starts_with(&lesson)).collect();
    assert!(sources.len() >= 2, "lesson {number} needs two exercises");
    sources.iter().for_each(|source| prove(name_of(source)));
}

fn prove(name: &str) {
    let (folder, Answers { right, wrong }) = (started(&[name]), answers(name));
    assert!(!right.is_empty(), "{name} needs a right answer besides its solution");
    assert!(wrong.iter().any(|answer| answer.refused.is_none()), "{name} needs a wrong picture");

    let shipped = check(&folder, name, 1);
    if shipped["kind"] == "port" {
        assert!(shipped["error"].as_str().unwrap().contains("not ported yet"), "{shipped}");
        // The target is what the legacy shaders draw on the driver's own legacy OpenGL.
        let open =
            |flag| screenshot(&mut exercise(&folder, &format!("open --size 240x150 {flag}")));
        assert_same_picture(&open("--target"), &open("--reference"), name);
        // What `lentera port` makes of them is a right answer too.
        let ported = [own(name, "vert"), own(name, "frag")];
        succeeds(tool().current_dir(&folder).arg("port").args(&ported).args(["--out", "ported"]));
        for file in ported.map(|file| folder.join(file)) {
            std::fs::rename(folder.join("ported").join(file.file_name().unwrap()), file).unwrap();
        }
        check(&folder, name, 0);
    } else {
        assert_eq!(shipped["scene"], 1, "{name} must look wrong in the student's scene: {shipped}");
    }

    solve(&folder, name);
    check(&folder, name, 0);
    for answer in &right {
        assert!(!answer.vert.is_empty() || !answer.frag.is_empty(), "{name}: {}", answer.what);
        println!("{name}, right: {}", answer.what);
        hand_in(&folder, name, answer);
        check(&folder, name, 0);
    }
    for answer in &wrong {
        println!("{name}, wrong: {}", answer.what);
        hand_in(&folder, name, answer);
        let result = check(&folder, name, 1);
        match &answer.refused {
            Some(words) => assert!(result["error"].to_string().contains(words), "{result}"),
            None => assert!(result["scene"].is_u64(), "it should draw: {result}"),
        }
    }

    solve(&folder, name);
    let constant = "#version 330 core\nout vec4 color;\nvoid main() { color = vec4(0.5); }\n";
    folder.write(own(name, "frag"), constant);
    assert_eq!(check(&folder, name, 1)["scene"], 1, "{name}: a constant colour");
}

macro_rules! lessons {
    ($($test:ident $number:literal)*) => {$(
        #[test]
        fn $test() {
            prove_lesson($number);
        }
    )*};
}
lessons!(lesson_1 1 lesson_2 2 lesson_3 3 lesson_4 4 lesson_5 5 lesson_6 6 lesson_7 7);

#[test]
fn the_list_has_every_exercise_once_and_in_order() {
    let mut expected = Vec::new();
    let mut kinds = std::collections::BTreeSet::new();
    for source in sources() {
        let text = std::fs::read_to_string(source.join("exercise.toml")).unwrap();
        let table: toml::Table = text.parse().unwrap();
        let count = |key: &str| table[key].as_array().unwrap().len();
        assert!((2..=3).contains(&count("hints")) && count("scenes") >= 2, "{source:?}");
        kinds.insert(table["kind"].to_string());
        let place = (source.parent().unwrap().to_owned(), table["order"].as_integer());
        expected.push((place, (name_of(&source).to_owned(), "new".to_owned())));
    }
    assert_eq!(kinds.len(), 4);
    expected.sort();
    let expected: Vec<_> = expected.into_iter().map(|(_, line)| line).collect();
    let folder = Folder::new();
    assert_eq!(listed(&mut exercise(&folder, "list")), expected);
    assert!(files_under(&folder).is_empty());
    // Each exercise has one file of answers, so no name is used twice and no file is left over.
    assert_eq!(files_under(&root().join("tests/data/exercises")).len(), expected.len());
}

#[test]
fn the_list_follows_the_files_as_they_are_now() {
    let folder = started(&["lambert"]);
    assert_eq!(status(&folder, "lambert"), "started");
    solve(&folder, "lambert");
    assert_eq!(status(&folder, "lambert"), "solved");
    folder.edit(own("lambert", "vert"), "dot(N, L)", "N.z");
    assert_eq!(status(&folder, "lambert"), "started");
    assert!(!folder.join("exercises/lambert/report.png").exists());
}

/// Mesa can be told to offer too old a version.
#[cfg(target_os = "linux")]
#[test]
fn without_opengl_the_exercises_can_still_be_listed_and_started() {
    let folder = started(&["place-vertex"]);
    solve(&folder, "place-vertex");
    let without = |words| {
        let mut command = exercise(&folder, words);
        command.env("MESA_GL_VERSION_OVERRIDE", "2.1");
        command
    };
    assert_eq!(listed(&mut without("list"))[0].1, "started");
    succeeds(&mut without("list")).says(&["cannot be checked"]);
    exits(1, &mut without("check")).says(&["3.3"]);
    assert!(succeeds(&mut without("start")).stdout.starts_with("lost-teapot"));
}

#[test]
fn a_second_start_restores_what_is_missing_and_nothing_else() {
    let folder = started(&["lambert"]);
    let mine = [own("lambert", "vert"), "exercises/lambert/scene.toml".into()];
    mine.iter().for_each(|file| drop(folder.write(file, "mine")));
    let fragment = folder.join(own("lambert", "frag"));
    std::fs::remove_file(&fragment).unwrap();
    exits(1, &mut exercise(&folder, "check")).says(&["lambert.frag", "start lambert"]);

    let said = succeeds(&mut exercise(&folder, "start lambert")).stdout;
    let restored: Vec<_> = said.lines().filter(|line| line.starts_with("restored")).collect();
    assert!(said.contains("kept") && said.contains("exercise open lambert"), "{said}");
    assert!(matches!(restored[..], [line] if line.ends_with("lambert.frag")), "{said}");
    succeeds(&mut exercise(&folder, "solution lambert"));
    assert!(fragment.is_file());
    mine.iter().for_each(|file| assert_eq!(std::fs::read(folder.join(file)).unwrap(), b"mine"));
}

#[test]
fn the_check_needs_the_two_shaders_and_nothing_else() {
    let folder = started(&["lambert"]);
    let solution = succeeds(&mut exercise(&folder, "solution")).stdout;
    folder.write(own("lambert", "vert"), solution);
    assert!(folder.join("exercises/include/lighting.glsl").is_file());
    std::fs::remove_dir_all(folder.join("exercises/include")).unwrap();
    folder.write("exercises/lambert/scene.toml", "version = 1\nbackground = [1, 0, 1]\n");
    check(&folder, "lambert", 0);
    let opened = screenshot(&mut exercise(&folder, "open --size 8x8"));
    assert_eq!(opened[(4, 4)].0, [255, 0, 255]);
}

#[test]
fn with_no_name_each_command_takes_the_obvious_exercise() {
    let folder = Folder::new();
    for words in ["check", "hint", "solution", "open"] {
        exits(1, &mut exercise(&folder, words)).says(&["no exercise is started", "exercise start"]);
    }
    let start = || succeeds(&mut exercise(&folder, "start")).stdout;
    assert!(start().starts_with("place-vertex"));
    assert!(start().starts_with("place-vertex"));
    solve(&folder, "place-vertex");
    succeeds(&mut exercise(&folder, "check"));
    assert!(start().starts_with("lost-teapot"));
    assert!(succeeds(&mut exercise(&folder, "hint")).stdout.starts_with("lost-teapot"));

    for inside in ["", "exercises", "exercises/place-vertex", "exercises/lost-teapot"] {
        let inside = folder.join(inside);
        let said = exits(1, &mut exercise(&inside, "check --json")).stdout;
        let results: Value = serde_json::from_str(&said).unwrap();
        assert_eq!([&results["checked"], &results["solved"]], [2, 1]);
        assert_eq!(results["total"], sources().len());
        assert!(inside.join(results["exercises"][1]["report"].as_str().unwrap()).is_file());
    }
    let inside = folder.join("exercises/place-vertex");
    assert!(succeeds(&mut exercise(&inside, "hint")).stdout.starts_with("place-vertex"));
    succeeds(&mut exercise(&inside, "start fog"));
    assert!(folder.join(own("fog", "frag")).is_file());
}

#[test]
fn mistakes_in_the_command_are_explained() {
    let folder = Folder::new();
    exits(1, &mut exercise(&folder, "start lambret")).says(&["did you mean `lambert`"]);
    exits(1, &mut exercise(&folder, "hint pebbles")).says(&["did you mean `flat-pebbles`"]);
    exits(1, &mut exercise(&folder, "check toon")).says(&["exercise start toon"]);
    exits(1, &mut exercise(&folder, "open toon")).says(&["exercise start toon"]);
    exits(2, &mut exercise(&folder, "open toon --target --check-scene 9")).says(&["1 to 3"]);
    assert!(files_under(&folder).is_empty());
    folder.write("exercises", "a file");
    exits(1, &mut exercise(&folder, "start toon")).says(&["exercises", "cannot make the folder"]);
}

#[test]
fn hints_come_one_at_a_time() {
    let folder = Folder::new();
    let first = succeeds(&mut exercise(&folder, "hint fog"));
    let all = succeeds(&mut exercise(&folder, "hint fog --level 3"));
    assert_eq!((first.stdout.lines().count(), all.stdout.lines().count()), (1, 3));
    first.says(&["hint fog --level 2"]);
    all.says(&["solution fog"]);
}

#[test]
fn a_shader_that_does_not_compile_fails_with_its_line() {
    let folder = started(&["fog"]);
    folder.write(own("fog", "frag"), "#version 330 core\nout vec4 c;\nvoid main() { c = mist; }\n");
    exits(1, &mut exercise(&folder, "check fog")).says(&["fog.frag:3", "mist"]);
}

#[test]
fn a_failure_shows_the_pictures_and_a_command_that_draws_them_again() {
    let folder = started(&["soft-edge"]);
    // Right in the student's own scene, and only there.
    hand_in(&folder, "soft-edge", &answers("soft-edge").wrong[1]);
    let result = check(&folder, "soft-edge", 1);
    assert_eq!(result["scene"], 2);
    let probe = result["probe"].as_str().unwrap().split_once(" exercise ").unwrap().1;
    let (open, pixel) = probe.split_once(" --probe ").unwrap();
    let yours = screenshot(&mut exercise(&folder, open));
    let target = screenshot(exercise(&folder, open).arg("--target"));

    let (x, y) = pixel.split_once(',').unwrap();
    let at = (x.parse().unwrap(), y.parse().unwrap());
    let distances = yours.pixels().zip(target.pixels()).map(|(a, b)| distance(*a, *b));
    assert_eq!(distances.clone().max(), Some(distance(yours[at], target[at])));
    let difference = &result["difference"];
    assert_eq!(difference["wrong_pixels"], distances.filter(|&one| one > TOLERANCE).count());
    assert_eq!(difference["worst"]["yours"], serde_json::json!(yours[at].0));

    let probed: Value =
        serde_json::from_str(&succeeds(&mut exercise(&folder, probe)).stdout).unwrap();
    for (channel, shown) in yours[at].0.into_iter().enumerate() {
        let value = probed["color"][channel].as_f64().unwrap().clamp(0.0, 1.0);
        assert!((255.0 * value - f64::from(shown)).abs() <= 1.0, "{probed}");
    }

    let report = image::open(folder.join(result["report"].as_str().unwrap())).unwrap().into_rgb8();
    // The report has three pictures in a row, 8 pixels apart, under titles that are 32 pixels high.
    let panel =
        |index: u32| RgbImage::from_fn(480, 300, |x, y| report[(8 + 488 * index + x, 32 + y)]);
    assert!(panel(0) == yours && panel(1) == target);
    let amplified =
        [0, 1, 2].map(|channel| yours[at][channel].abs_diff(target[at][channel]).saturating_mul(8));
    assert_eq!(panel(2)[at].0, amplified);
    let said = exits(1, &mut exercise(&folder, "check")).stdout;
    assert!(
        said.contains("open soft-edge --check-scene 2\n") && !said.contains("--probe"),
        "{said}"
    );
}

#[test]
fn a_failure_says_in_words_how_the_picture_is_wrong() {
    let folder = started(&["lambert"]);
    for (wrong, words) in [
        ("ff_FrontColor.rgb *= 0.6;", "too dark"),
        ("ff_FrontColor.rgb += 0.2;", "too bright"),
        ("ff_FrontColor.rgb = 1.0 - ff_FrontColor.rgb;", "others are too bright"),
        ("ff_FrontColor.rgb *= 0.0;", "is black"),
        ("gl_Position.x += 99.0;", "missing"),
        ("gl_Position.y += 0.5 * gl_Position.w;", "not where"),
    ] {
        solve(&folder, "lambert");
        folder.edit(own("lambert", "vert"), "ftransform();", &format!("ftransform(); {wrong}"));
        let said = exits(1, &mut exercise(&folder, "check")).stdout;
        assert!(said.contains(words), "{wrong}: {said}");
    }
}

#[test]
fn a_report_replaces_only_a_report_and_goes_when_solved() {
    let folder = started(&["pass-the-color"]);
    let [mine, report, third] = ["report", "report-2", "report-3"]
        .map(|stem| folder.join(format!("exercises/pass-the-color/{stem}.png")));
    RgbImage::new(4, 4).save(&mine).unwrap();
    let before = std::fs::read(&mine).unwrap();
    check(&folder, "pass-the-color", 1);
    check(&folder, "pass-the-color", 1);
    assert!(report.is_file() && !third.exists());
    solve(&folder, "pass-the-color");
    check(&folder, "pass-the-color", 0);
    assert!(!report.exists());
    assert_eq!(std::fs::read(&mine).unwrap(), before);
}
