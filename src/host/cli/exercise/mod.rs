//! `lentera exercise`: its subcommands, and which exercise each is for.

mod author;
mod check;
mod grade;
mod student;

use std::path::PathBuf;

use clap::Subcommand;

use crate::base::command::tool;
use crate::base::error::{Error, Result};
use crate::base::message::{self, Language, text};
use crate::base::output::{print, tell};
use crate::course::exercise::grade::worker;
use crate::course::exercise::{Exercise, ExerciseDir, Exercises};
use crate::course::lessons::{BuiltInDocs, Course};
use crate::host::desktop;
use student::{Open, hint, list, next, open, solution, start};

#[derive(clap::Args)]
#[command(arg_required_else_help = true)]
pub(super) struct Arguments {
    #[arg(long, value_name = "DIR", global = true, help = text(message::HelpExerciseShaders))]
    shaders: Option<PathBuf>,
    #[command(flatten)]
    loop_limit: desktop::LoopLimit,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    #[command(about = text(message::HelpListCommand))]
    List,
    #[command(about = text(message::HelpStartCommand))]
    Start {
        #[arg(help = text(message::HelpStartName))]
        name: Option<String>,
    },
    #[command(after_help = text(message::HelpKeys), about = text(message::HelpOpenCommand))]
    Open(Box<Open>),
    #[command(about = text(message::HelpCheckCommand))]
    Check {
        #[arg(help = text(message::HelpCheckName))]
        name: Option<String>,
        #[arg(long, help = text(message::HelpCheckJson))]
        json: bool,
    },
    #[command(about = text(message::HelpHintCommand))]
    Hint {
        #[arg(help = text(message::HelpHintName))]
        name: Option<String>,
        #[arg(long, value_name = "N", default_value_t = 1, value_parser = desktop::whole_number(1..=u32::MAX))]
        #[arg(help = text(message::HelpHintLevel))]
        level: u32,
    },
    #[command(about = text(message::HelpSolutionCommand))]
    Solution {
        #[arg(help = text(message::HelpHintName))]
        name: Option<String>,
    },
    #[command(about = text(message::HelpVerifyCommand))]
    Verify {
        #[arg(help = text(message::HelpVerifyName))]
        name: Option<String>,
    },
    #[command(about = text(message::HelpHandoutCommand))]
    Handout {
        #[arg(help = text(message::HelpHandoutName))]
        name: String,
        #[arg(long, value_name = "DIR", help = text(message::HelpHandoutOut))]
        out: PathBuf,
    },
    #[command(about = text(message::HelpGradeCommand))]
    Grade(grade::Arguments),
    #[command(name = worker::SUBCOMMAND, hide = true)]
    GradeWorker,
}

pub(super) fn run(arguments: &Arguments, docs: BuiltInDocs) -> Result {
    arguments.loop_limit.apply();
    let (course, dir) =
        (Course::open(arguments.shaders.as_deref(), None)?.with_docs(docs), ExerciseDir::find());
    // A handout takes the place of its exercise for a student, but never for a lecturer.
    let is_for_lecturer = matches!(
        arguments.command,
        Command::Verify { .. } | Command::Handout { .. } | Command::Grade(_) | Command::GradeWorker
    );
    let exercises = Exercises::load(&course, (!is_for_lecturer).then_some(&dir));
    let all = &exercises.all;
    let named = |name: &Option<String>| {
        if name.is_none() {
            warn_of_broken(&exercises);
        }
        name.as_ref().map(|name| exercises.find(name))
    };
    let current = |name| named(name).unwrap_or_else(|| dir.current(all).ok_or_else(none_started));
    match &arguments.command {
        Command::List => list(&exercises, &dir),
        Command::Start { name } => match named(name).transpose()?.or_else(|| next(all, &dir)) {
            Some(exercise) => start(exercise, &dir)?,
            None => print(text(message::AllSolved { count: all.len() })),
        },
        Command::Open(arguments) => open(&course, current(&arguments.name)?, &dir, arguments)?,
        Command::Check { name, json } => {
            if *json {
                // What a script reads is the same in every language.
                Language::english().make_current();
            }
            let started = || all.iter().filter(|exercise| dir.is_started(exercise)).collect();
            let chosen = named(name).transpose()?.map_or_else(started, |one| vec![one]);
            check::run(&chosen, all.len(), &dir, *json)?;
        }
        Command::Hint { name, level } => hint(current(name)?, *level as usize),
        Command::Solution { name } => solution(current(name)?)?,
        Command::Verify { name } => author::verify(&exercises, name.as_deref())?,
        Command::Handout { name, out } => author::handout(exercises.find(name)?, out)?,
        Command::Grade(arguments) => grade::run(&course, &exercises, arguments)?,
        Command::GradeWorker => worker::serve(&exercises),
    }
    Ok(())
}

fn warn_of_broken(exercises: &Exercises) {
    exercises.broken.iter().flat_map(|(_, error)| error.clone().into_warnings()).for_each(tell);
}

/// The command that does `verb` to `exercise`.
fn command(verb: &str, exercise: &Exercise) -> String {
    tool(&format!("exercise {verb} {}", exercise.name))
}

fn none_started() -> Error {
    Error::new(message::NoneStarted { start: tool("exercise start") })
}

fn not_started(exercise: &Exercise) -> Error {
    Error::new(message::NotStarted { name: &exercise.name, start: command("start", exercise) })
}
