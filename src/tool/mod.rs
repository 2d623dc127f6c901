//! The command line of the tool `lentera`.

mod book;
mod exercise;
mod init;
mod overview;
mod port;
mod view;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use include_dir::Dir;

use crate::app::{self, LessonFlags};
use crate::course::Course;
use crate::error::Result;
use crate::files::Files;
use crate::session::Session;

/// Lentera, a course in OpenGL lighting. With no command, it shows the way through the course.
#[derive(Parser)]
#[command(name = "lentera", version)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Write the lessons' shaders and chapters into a folder, to edit and read; overwrites nothing
    Init {
        /// The folder, which is made if need be. Lessons that are run in it use its shaders
        #[arg(value_name = "DIR")]
        folder: PathBuf,
        /// For lecturers: also write the exercises' folders, which have the solutions in them
        #[arg(long)]
        with_exercises: bool,
    },
    /// Open a lesson of the course, or one of your own
    #[command(after_help = app::KEYS)]
    Lesson {
        /// The lesson's number, or the name of its folder [default: the first]
        #[arg(value_name = "NAME|NUMBER")]
        name: Option<String>,
        #[command(flatten)]
        flags: Box<LessonFlags>,
    },
    /// Write the chapters and the manual as web pages, which need no network
    Book {
        /// The folder, which is made if need be. Open index.html in it
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
    /// Practise: each lesson has exercises, which are checked by the picture that they draw
    #[command(after_help = exercise::WAY)]
    Exercise(exercise::Arguments),
    /// Run your own shaders, legacy or core, with hot reload
    #[command(after_help = app::KEYS)]
    View(Box<view::Arguments>),
    /// Rewrite legacy shaders as `#version 330 core`, keeping their comments, layout and names
    Port(port::Arguments),
}

/// The tool's `main`. `docs` is the course's `docs/` folder.
pub fn main(docs: &'static Dir<'static>) -> ExitCode {
    let arguments =
        Arguments::try_parse().unwrap_or_else(|outcome| app::exit_after_parsing(outcome));
    app::finish(match arguments.command {
        Some(Command::Init { folder, with_exercises }) => init::run(&folder, docs, with_exercises),
        Some(Command::Lesson { name, flags }) => open_lesson(name.as_deref(), &flags, docs),
        Some(Command::Book { folder }) => book::run(&folder, docs),
        Some(Command::Exercise(arguments)) => exercise::run(&arguments, docs),
        Some(Command::View(arguments)) => view::run(&arguments),
        Some(Command::Port(arguments)) => port::run(&arguments),
        None => overview::run(),
    })
}

fn open_lesson(word: Option<&str>, flags: &LessonFlags, docs: &'static Dir<'static>) -> Result {
    let course = Course::open(flags.shaders.as_deref(), None)?.with_docs(docs);
    let name = match word {
        Some(word) => course.find_lesson(word)?,
        None => course.lessons().swap_remove(0),
    };
    flags.run(Session::of_lesson(&course, &Files::default(), &name)?)
}
