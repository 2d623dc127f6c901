//! The command line of the tool `lentera`.

mod book;
mod check;
mod exercise;
mod init;
mod overview;
mod port;
mod view;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use include_dir::Dir;

use crate::base::error::Result;
use crate::base::files::Files;
use crate::base::message::{self, text};
use crate::course::lessons::{BuiltInDocs, Course};
use crate::course::session::Session;
use crate::host::desktop::{self, LessonFlags};

#[derive(Parser)]
#[command(name = "lentera", version, about = text(message::HelpTool))]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    #[command(about = text(message::HelpInitCommand))]
    Init {
        #[arg(value_name = "DIR", help = text(message::HelpInitFolder))]
        folder: PathBuf,
        #[arg(long, help = text(message::HelpInitWithExercises))]
        with_exercises: bool,
    },
    #[command(after_help = text(message::HelpKeys), about = text(message::HelpLessonCommand))]
    Lesson {
        #[arg(value_name = "NAME|NUMBER", help = text(message::HelpLessonName))]
        name: Option<String>,
        #[command(flatten)]
        flags: Box<LessonFlags>,
    },
    #[command(about = text(message::HelpBookCommand))]
    Book {
        #[arg(value_name = "DIR", help = text(message::HelpBookFolder))]
        folder: PathBuf,
        #[arg(long, value_name = "FOLDER", help = text(message::HelpBookEngine))]
        engine: Option<PathBuf>,
    },
    #[command(after_help = text(message::HelpExerciseWay))]
    #[command(about = text(message::HelpExerciseCommand))]
    Exercise(exercise::Arguments),
    #[command(after_help = text(message::HelpKeys), about = text(message::HelpViewCommand))]
    View(Box<view::Arguments>),
    #[command(about = text(message::HelpPortCommand))]
    Port(port::Arguments),
    #[command(about = text(message::HelpCheckShaders))]
    Check(Box<check::Arguments>),
}

/// The tool's `main`. `pages` is the course's `docs/` folder, and `plain_programs` are the files that it lists.
pub fn main(pages: &'static Dir<'static>, plain_programs: &'static [(&str, &[u8])]) -> ExitCode {
    let docs = BuiltInDocs { pages, plain_programs };
    let arguments: Arguments = desktop::command_line::parse(Arguments::command);
    desktop::finish(match arguments.command {
        Some(Command::Init { folder, with_exercises }) => init::run(&folder, docs, with_exercises),
        Some(Command::Lesson { name, flags }) => open_lesson(name.as_deref(), &flags, docs),
        Some(Command::Book { folder, engine }) => book::run(&folder, engine.as_deref(), docs),
        Some(Command::Exercise(arguments)) => exercise::run(&arguments, docs),
        Some(Command::View(arguments)) => view::run(&arguments),
        Some(Command::Port(arguments)) => port::run(&arguments),
        Some(Command::Check(arguments)) => check::run(&arguments),
        None => overview::run(),
    })
}

fn open_lesson(word: Option<&str>, flags: &LessonFlags, docs: BuiltInDocs) -> Result {
    let course = Course::open(flags.shaders.as_deref(), None)?.with_docs(docs);
    let name = match word {
        Some(word) => course.find_lesson(word)?,
        None => course.lessons().swap_remove(0),
    };
    flags.run(Session::of_lesson(&course, &Files::default(), &name)?)
}
