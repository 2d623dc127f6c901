//! Bare `lentera`: the way through the course.

use std::path::Path;

use crate::app::output::print;
use crate::course::{self, Command, LESSONS, tool};

pub(super) fn run() {
    print("Lentera, a course in OpenGL lighting.");
    print("Take the lessons in order: run one, read its chapter, edit its shaders and save.\n");
    let tree = course::find_tree(LESSONS[0].0);
    let mut first_missing = None;
    for (number, (name, title)) in (1..).zip(LESSONS) {
        let command = Command::here(&format!("lesson-{name}"));
        let chapter = course::chapter(tree.as_deref().unwrap_or(Path::new("shaders")), name);
        print(format!("  {number}. {title:31}  {}\n     {command}", chapter.display()));
        first_missing = first_missing.or(command.is_missing.then_some(command));
    }
    if let Some(program) = first_missing {
        print(format!("\nEach lesson is a program of its own, and {program} is not installed:"));
        print(format!("{}.", course::how_to_install(&program.to_string())));
    }
    if tree.is_none() {
        let init = tool("init DIR");
        print(format!("\nThe chapters and shaders are not in this folder. `{init}` writes them;"));
        print("then run the lessons in DIR.");
    }
    for (purpose, arguments) in [
        ("After each lesson, do its exercises", &["exercise list", "exercise start"][..]),
        ("Run shaders of your own, legacy or core", &["view FILE…"]),
        ("Rewrite legacy shaders as core GLSL", &["port FILE… --out DIR"]),
        ("Every command and flag", &["--help"]),
    ] {
        print(format!("\n{purpose}:"));
        arguments.iter().for_each(|arguments| print(format!("  {}", tool(arguments))));
    }
}
