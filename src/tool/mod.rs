//! The command line of the tool `lentera`.

mod view;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use include_dir::Dir;

use crate::app;

/// Lentera, a course in OpenGL lighting. With no command, it shows the way through the course.
#[derive(Parser)]
#[command(name = "lentera", version)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Run your own shaders, legacy or core, with hot reload
    #[command(after_help = app::KEYS)]
    View(Box<view::Arguments>),
}

/// The tool's `main`. `docs` is the course's `docs/` folder.
pub fn main(_docs: &Dir) -> ExitCode {
    app::finish(match Arguments::parse().command {
        Some(Command::View(arguments)) => view::run(&arguments),
        None => Ok(()),
    })
}
