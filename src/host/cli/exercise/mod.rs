//! `lentera exercise`: its subcommands, and what they say.

mod author;
mod check;
mod grade;

use std::path::{Path, PathBuf};

use clap::Subcommand;

use crate::base::command::tool;
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::Files;
use crate::base::message::{self, Language, Message, authored, text};
use crate::base::output::{for_reader, one_line, print, tell};
use crate::course::exercise::grade::worker;
use crate::course::exercise::{Exercise, ExerciseDir, Exercises, Judge, Target, Verdict};
use crate::course::lessons::{BuiltInDocs, Course, lesson_number};
use crate::course::session::{OpenExercise, Session};
use crate::glsl::include;
use crate::host::desktop::{self, Flags};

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

#[derive(clap::Args)]
struct Open {
    #[arg(help = text(message::HelpHintName))]
    name: Option<String>,
    #[arg(long, help = text(message::HelpExerciseTarget))]
    target: bool,
    #[arg(long, value_name = "N", conflicts_with = "scene")]
    #[arg(help = text(message::HelpExerciseCheckScene))]
    check_scene: Option<usize>,
    #[command(flatten)]
    flags: Flags,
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

fn list(exercises: &Exercises, dir: &ExerciseDir) {
    let (mut judge, mut obstacle) = (Judge::default(), None);
    let width = exercises.all.iter().map(|it| it.name.chars().count()).max().unwrap_or(0);
    for exercise in &exercises.all {
        let verdict = || judge.judge(exercise, &dir.shaders(exercise));
        let status: Message = match dir.is_started(exercise).then(verdict) {
            None => message::StatusNew.into(),
            Some(Ok(Verdict::Solved)) => message::StatusSolved.into(),
            Some(unsolved) => {
                obstacle = obstacle.or(unsolved.err());
                message::StatusStarted.into()
            }
        };
        let Exercise { name, kind, title, lesson, .. } = exercise;
        let number = lesson_number(lesson).map_or(one_line(lesson), |number| number.to_string());
        let (status, lesson) = (for_reader(status), text(message::ListLesson { number }));
        print(format!(
            "{name:width$}  {status:9}  {lesson}  {kind:8}  {}",
            one_line(&authored(title))
        ));
    }
    warn_of_broken(exercises);
    if let Some(cause) = obstacle.and_then(|error| error.0.into_iter().next()) {
        let warning = Diagnostic::warning(message::CannotBeChecked { cause: cause.message });
        tell(Diagnostic { help: cause.help, ..warning });
    }
}

/// The first that is not solved. One that cannot be judged is passed over, or it would stay first.
fn next<'a>(all: &'a [Exercise], dir: &ExerciseDir) -> Option<&'a Exercise> {
    let (mut judge, mut unjudged) = (Judge::default(), None);
    // What a lecturer has handed out comes before the course's own exercises.
    let (handouts, others): (Vec<_>, Vec<_>) = all.iter().partition(|it| it.is_handout());
    for exercise in handouts.into_iter().chain(others) {
        match judge.judge(exercise, &dir.shaders(exercise)) {
            Ok(Verdict::Solved) => {}
            Ok(_) => return Some(exercise),
            Err(_) => unjudged = unjudged.or(Some(exercise)),
        }
    }
    unjudged
}

fn start(exercise: &Exercise, dir: &ExerciseDir) -> Result {
    let was_started = dir.is_started(exercise);
    let written = dir.start(exercise)?;
    print(format!("{}: {}\n", exercise.name, one_line(&authored(&exercise.title))));
    authored(&exercise.task()).lines().for_each(|line| print(format!("    {}", one_line(line))));
    print("");
    if was_started {
        written.iter().for_each(|file| print(text(message::FileRestored { file })));
        print(text(message::StartedBefore) + "\n");
    }
    let shaders = dir.shaders(exercise);
    let files: Vec<_> = exercise.to_edit(&shaders).map(Path::to_string_lossy).collect();
    print(text(message::HowToSolve {
        files: files.join(", "),
        open: command("open", exercise),
        check: command("check", exercise),
        hint: command("hint", exercise),
        includes: dir.includes(),
        scene: dir.scene(exercise),
    }));
    Ok(())
}

fn open(course: &Course, exercise: &Exercise, dir: &ExerciseDir, arguments: &Open) -> Result {
    if !arguments.target && !dir.is_started(exercise) {
        return Err(not_started(exercise));
    }
    let (name, count) = (&exercise.name, exercise.scenes.len());
    if arguments.check_scene.is_some_and(|number| !(1..=count).contains(&number)) {
        desktop::wrong_usage(message::NoSuchCheckScene { name, count });
    }
    let open = OpenExercise {
        exercise: exercise.clone(),
        dir: dir.clone(),
        scene: arguments.check_scene.map(|number| number - 1),
        target_only: arguments.target,
    };
    desktop::run(Session::of_exercise(course, open)?, &arguments.flags)
}

fn hint(exercise: &Exercise, level: usize) {
    let (name, count) = (&exercise.name, exercise.hints.len());
    if count == 0 {
        print(text(message::NoHints { name }));
    }
    for (number, hint) in (1..=level).zip(&exercise.hints) {
        print(text(message::Hint { name, number, count, hint: authored(hint) }));
    }
    if level < count {
        let command = format!("{} --level {}", command("hint", exercise), level + 1);
        tell(text(message::StrongerHint { command }));
    } else if !exercise.is_handout() {
        tell(text(message::StillStuck { command: command("solution", exercise) }));
    }
}

fn solution(exercise: &Exercise) -> Result {
    let Target::Solution(solution) = &exercise.target else {
        return Err(Error::new(message::HandoutHasNoSolution));
    };
    let files: Vec<&Path> = exercise.to_edit(solution).collect();
    let mut texts = Vec::new();
    for file in &files {
        let text = include::portable_text(&Files::default(), file)?;
        let own_name =
            Path::new(&exercise.name).with_extension(file.extension().unwrap_or_default());
        let heading = format!("// ---- {} ----\n", own_name.display());
        texts.push(if files.len() > 1 { heading + &text } else { text });
    }
    print(texts.join("\n").trim_end());
    Ok(())
}
