//! A lecturer's work, with a text editor alone: lessons, exercises, handouts and grades.

mod exercises;
mod grade;
mod lessons;

use std::path::Path;
use std::process::Command;

use crate::common::*;

pub const LESSON: &str = "shaders/08-toon/lesson.toml";
pub const EXERCISE: &str = "shaders/08-toon/exercises/bands";
pub const ANSWER: &str = "exercises/bands/bands.frag";
pub const GAP: &str = "NdotL;  // TODO";
/// Only the solution has this text.
pub const SECRET: &str = "ceil(4.0 * NdotL) / 4.0;";

/// `lentera` with `words`, run in `folder`.
pub fn run(folder: &Path, words: &str) -> Command {
    let mut command = tool();
    command.current_dir(folder).args(words.split_whitespace());
    command
}

pub fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(path).unwrap()
}

/// An `init` folder with the lesson 8 and the exercise that docs/teaching.md shows.
pub fn course() -> Folder {
    let folder = Folder::new();
    succeeds(&mut run(&folder, "init ."));
    folder.copy_in(&folder.join("shaders/04-directional-per-pixel"), "shaders/08-toon");
    folder.copy_in(&root().join("tests/data/lesson-8"), "shaders/08-toon");
    folder
}

/// A student's folder, with the exercise as it is handed out.
fn handout(course: &Folder) -> Folder {
    let folder = Folder::new();
    succeeds(run(course, "exercise handout bands --out").arg(&*folder));
    folder
}

#[test]
fn a_lesson_8_is_run_handed_out_solved_and_graded() {
    let course = course();
    let picture = screenshot(&mut run(&course, "lesson 8 --size 160x100"));
    // Four bands, the ambient light alone, and the background.
    assert_eq!(picture.pixels().collect::<std::collections::HashSet<_>>().len(), 6);
    assert_eq!(succeeds(&mut run(&course, "exercise verify bands")).stderr, "");

    let student = handout(&course);
    let class = Folder::new();
    class.copy_in(&student, "Budi");
    exits(1, &mut run(&student, "exercise check"));
    student.edit(ANSWER, GAP, "-floor(-4.0 * NdotL) * 0.25;");
    assert!(succeeds(&mut run(&student, "exercise check")).stdout.contains("provisional"));
    class.copy_in(&student, "Ana");

    let csv = succeeds(run(&course, "exercise grade --csv --exercise bands").arg(&*class)).stdout;
    assert_eq!(csv, "\u{feff}student,bands\r\nAna,1\r\nBudi,0\r\n");
}
