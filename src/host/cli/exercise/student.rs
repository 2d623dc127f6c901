//! A student's commands, apart from `check`: `list`, `start`, `open`, `hint` and `solution`.

use std::path::Path;

use super::{command, not_started, warn_of_broken};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::Files;
use crate::base::message::{self, Message, authored, text};
use crate::base::output::{for_reader, one_line, print, tell};
use crate::course::exercise::{Exercise, ExerciseDir, Exercises, Judge, Target, Verdict};
use crate::course::lessons::{Course, lesson_number};
use crate::course::session::{OpenExercise, Session};
use crate::glsl::include;
use crate::host::desktop::{self, Flags};

#[derive(clap::Args)]
pub(super) struct Open {
    #[arg(help = text(message::HelpHintName))]
    pub name: Option<String>,
    #[arg(long, help = text(message::HelpExerciseTarget))]
    target: bool,
    #[arg(long, value_name = "N", conflicts_with = "scene")]
    #[arg(help = text(message::HelpExerciseCheckScene))]
    check_scene: Option<usize>,
    #[command(flatten)]
    flags: Flags,
}

pub(super) fn list(exercises: &Exercises, dir: &ExerciseDir) {
    let (mut judge, mut obstacle) = (Judge::default(), None);
    let width =
        exercises.all.iter().map(|exercise| exercise.name.chars().count()).max().unwrap_or(0);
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
pub(super) fn next<'a>(all: &'a [Exercise], dir: &ExerciseDir) -> Option<&'a Exercise> {
    let (mut judge, mut unjudged) = (Judge::default(), None);
    // What a lecturer has handed out comes before the course's own exercises.
    let (handouts, others): (Vec<_>, Vec<_>) =
        all.iter().partition(|exercise| exercise.is_handout());
    for exercise in handouts.into_iter().chain(others) {
        match judge.judge(exercise, &dir.shaders(exercise)) {
            Ok(Verdict::Solved) => {}
            Ok(_) => return Some(exercise),
            Err(_) => unjudged = unjudged.or(Some(exercise)),
        }
    }
    unjudged
}

pub(super) fn start(exercise: &Exercise, dir: &ExerciseDir) -> Result {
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

pub(super) fn open(
    course: &Course,
    exercise: &Exercise,
    dir: &ExerciseDir,
    arguments: &Open,
) -> Result {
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

pub(super) fn hint(exercise: &Exercise, level: usize) {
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

pub(super) fn solution(exercise: &Exercise) -> Result {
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
