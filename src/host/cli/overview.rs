//! Bare `lentera`: the way through the course.

use crate::base::command::{Command, quoted, tool};
use crate::base::error::Result;
use crate::base::files::{BUILT_IN, Files, names_in};
use crate::base::message::{self, Message, authored, text};
use crate::base::output::{one_line, print, tell};
use crate::course::lessons::{Course, LessonFile, lesson_number};

pub(super) fn run() -> Result {
    let course = Course::open(None, None)?;
    print(text(message::OverviewHeading) + "\n");
    for name in course.lessons() {
        match LessonFile::load(&course, &Files::default(), &name) {
            Ok(LessonFile { title, steps, .. }) => {
                let number =
                    lesson_number(&name).map_or("-".to_owned(), |number| format!("{number}."));
                let chapter = course.chapter(&name);
                let has_chapter = chapter.is_file() || is_built_in(&name);
                let chapter =
                    if has_chapter { chapter.display().to_string() } else { String::new() };
                let title = one_line(&authored(&title));
                print(format!("  {number} {title:34}  {chapter}").trim_end());
                print(format!("     {}", lesson_command(&name)));
                let faults = steps.into_iter().flat_map(|step| step.fault);
                faults.flat_map(|fault| fault.into_warnings()).for_each(tell);
            }
            Err(error) => error.into_warnings().for_each(tell),
        }
    }
    if course.tree_on_disk().is_none() {
        print(format!("\n{}", text(message::OverviewNoFiles { init: tool("init DIR") })));
    }
    let commands: [(Message, &[&str]); 5] = [
        (message::OverviewExercises.into(), &["exercise list", "exercise start"]),
        (message::OverviewView.into(), &["view FILE…"]),
        (message::OverviewCheck.into(), &["check FILE…"]),
        (message::OverviewPort.into(), &["port FILE… --out DIR"]),
        (message::OverviewHelp.into(), &["--help"]),
    ];
    for (purpose, arguments) in commands {
        print(format!("\n{purpose}"));
        arguments.iter().for_each(|arguments| print(format!("  {}", tool(arguments))));
    }
    Ok(())
}

fn is_built_in(lesson: &str) -> bool {
    !names_in(&std::path::Path::new(BUILT_IN).join(lesson)).is_empty()
}

/// The lesson's own program if it has one here, and else the tool.
fn lesson_command(lesson: &str) -> String {
    match Command::here(&format!("lesson-{lesson}")) {
        program if program.is_missing => tool(&format!("lesson {}", quoted(lesson.as_ref()))),
        program => program.to_string(),
    }
}
