//! `lentera exercise`: its subcommands, and what they say.

use std::path::Path;

use clap::{Subcommand, value_parser};
use serde_json::{Value, json};

use crate::app::output::{print, tell};
use crate::app::{self, Flags, Show};
use crate::course;
use crate::error::{Diagnostic, Error, Result};
use crate::exercise::{self, Desk, Exercise, Judge, Mismatch, SIZE, Verdict, report};
use crate::files::{Files, MIB};

pub(super) const WAY: &str = "\
The usual way is `start`, `open`, edit and save until the two pictures agree, then `check`.
Your files go to exercises/NAME/ under the current folder. The commands work from in there too.";

#[derive(Subcommand)]
pub(super) enum Command {
    /// Print a line an exercise, and whether it is new, started or solved
    List,
    /// Copy an exercise to exercises/NAME/; files that are there already are kept
    Start {
        /// The exercise [default: the first that is not solved]
        name: Option<String>,
    },
    /// Show your shaders beside the target picture, and reload them when you save
    #[command(after_help = app::KEYS)]
    Open(Box<Open>),
    /// Compare your pictures with the solution's, in several scenes; exit 0 only when solved
    Check {
        /// The exercise [default: all that are started]
        name: Option<String>,
        /// Print the results as JSON
        #[arg(long)]
        json: bool,
    },
    /// Print a hint
    Hint {
        /// The exercise [default: the one whose folder you are in, else the one last saved]
        name: Option<String>,
        /// How many hints to print; each is stronger than the last
        #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u8).range(1..))]
        level: u8,
    },
    /// Print a solution; your files stay as they are
    Solution {
        /// The exercise [default: the one whose folder you are in, else the one last saved]
        name: Option<String>,
    },
}

#[derive(clap::Args)]
pub(super) struct Open {
    /// The exercise [default: the one whose folder you are in, else the one last saved]
    name: Option<String>,
    /// Show the target picture alone
    #[arg(long)]
    target: bool,
    /// Draw the scene that `check` gives this number, in place of your scene.toml
    #[arg(long, value_name = "N", conflicts_with = "scene")]
    check_scene: Option<usize>,
    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(command: Command) -> Result {
    let (all, desk) = (exercise::all()?, Desk::find());
    let named = |name: &Option<String>| name.as_ref().map(|name| exercise::find(&all, name));
    let current = |name| named(name).unwrap_or_else(|| desk.current(&all).ok_or_else(none_started));
    match &command {
        Command::List => list(&all, &desk),
        Command::Start { name } => match named(name).transpose()?.or_else(|| next(&all, &desk)) {
            Some(exercise) => start(exercise, &desk)?,
            None => print(format!("All {} exercises are solved.", all.len())),
        },
        Command::Open(arguments) => open(current(&arguments.name)?, &desk, arguments)?,
        Command::Check { name, json } => {
            let started = || all.iter().filter(|exercise| desk.is_started(exercise)).collect();
            let chosen = named(name).transpose()?.map_or_else(started, |one| vec![one]);
            check(&chosen, all.len(), &desk, *json)?;
        }
        Command::Hint { name, level } => hint(current(name)?, usize::from(*level)),
        Command::Solution { name } => solution(current(name)?)?,
    }
    Ok(())
}

/// The command that does `verb` to `exercise`.
fn command(verb: &str, exercise: &Exercise) -> String {
    course::tool(&format!("exercise {verb} {}", exercise.name))
}

fn none_started() -> Error {
    Error::new("no exercise is started in this folder")
        .help(format!("`{}` begins the first", course::tool("exercise start")))
}

fn not_started(exercise: &Exercise) -> Error {
    Error::new(format!("`{}` is not started in this folder", exercise.name))
        .help(format!("`{}` writes its files", command("start", exercise)))
}

fn list(all: &[Exercise], desk: &Desk) {
    let (mut judge, mut obstacle) = (Judge::default(), None);
    let width = all.iter().map(|exercise| exercise.name.len()).max().unwrap_or(0);
    for exercise in all {
        let verdict = || judge.judge(exercise, &desk.shaders(exercise));
        let status = match desk.is_started(exercise).then(verdict) {
            None => "new",
            Some(Ok(Verdict::Solved)) => "solved",
            Some(unsolved) => {
                obstacle = obstacle.or(unsolved.err());
                "started"
            }
        };
        let Exercise { name, kind, title, lesson, .. } = exercise;
        let number = lesson.split('-').next().unwrap_or(lesson).trim_start_matches('0');
        print(format!("{name:width$}  {status:7}  lesson {number}  {kind:8}  {title}"));
    }
    if let Some(cause) = obstacle.iter().flat_map(|error| &error.0).next() {
        let message =
            format!("what is started may be solved, but cannot be checked: {}", cause.message);
        tell(Diagnostic { help: cause.help.clone(), ..Diagnostic::warning(message) });
    }
}

/// The first that is not solved. One that cannot be judged is passed over, or it would stay first.
fn next<'a>(all: &'a [Exercise], desk: &Desk) -> Option<&'a Exercise> {
    let (mut judge, mut unjudged) = (Judge::default(), None);
    for exercise in all {
        match judge.judge(exercise, &desk.shaders(exercise)) {
            Ok(Verdict::Solved) => {}
            Ok(_) => return Some(exercise),
            Err(_) => unjudged = unjudged.or(Some(exercise)),
        }
    }
    unjudged
}

fn start(exercise: &Exercise, desk: &Desk) -> Result {
    let was_started = desk.is_started(exercise);
    let written = desk.start(exercise)?;
    print(format!("{}: {}\n", exercise.name, exercise.title));
    if was_started {
        print("This exercise was started before, so your files are kept as they are.");
        written.iter().for_each(|file| print(format!("restored {}", file.display())));
        print("To begin a file afresh, delete it and start again.\n");
    }
    let shaders = desk.shaders(exercise);
    let files: Vec<_> = exercise.to_edit(&shaders).map(Path::to_string_lossy).collect();
    print(format!("  edit   {} (the task is at the top)", files.join(" and ")));
    print(format!("  see    {} (live, beside the target)", command("open", exercise)));
    print(format!("  check  {}", command("check", exercise)));
    print(format!("  stuck  {}", command("hint", exercise)));
    print(format!(
        "\nThe ff_ names are declared in {}, and {} is yours to play with.",
        desk.includes().display(),
        desk.scene(exercise).display()
    ));
    Ok(())
}

fn open(exercise: &Exercise, desk: &Desk, arguments: &Open) -> Result {
    if !arguments.target && !desk.is_started(exercise) {
        return Err(not_started(exercise));
    }
    let (scenes, number) = (exercise.scenes()?, arguments.check_scene.unwrap_or(1));
    let Some(scene) = number.checked_sub(1).and_then(|index| scenes.get(index)) else {
        app::wrong_usage(&format!("`{}` has scenes 1 to {}", exercise.name, scenes.len()))
    };
    let mut flags = arguments.flags.clone();
    if flags.scene.is_none() && arguments.check_scene.is_none() {
        flags.scene = Some(desk.scene(exercise)).filter(|file| file.exists());
    }
    let [yours, target] = exercise.steps(desk.shaders(exercise), scene);
    let chapter = |tree: std::path::PathBuf| course::chapter(&tree, &exercise.lesson);
    let show = Show {
        name: exercise.name.clone(),
        title: format!("Exercise: {}", exercise.name),
        steps: if arguments.target { vec![target] } else { vec![yours, target] },
        first: 0,
        beside: (!arguments.target).then_some(1),
        chapter: course::find_tree(&exercise.lesson).map(chapter).filter(|file| file.is_file()),
    };
    app::run(show, &flags)
}

fn check(chosen: &[&Exercise], total: usize, desk: &Desk, as_json: bool) -> Result {
    let (mut judge, mut results, mut solved) = (Judge::default(), Vec::new(), 0);
    for &exercise in chosen {
        if !as_json && !desk.is_started(exercise) {
            return Err(not_started(exercise));
        }
        let verdict = judge.judge(exercise, &desk.shaders(exercise))?;
        solved += usize::from(matches!(verdict, Verdict::Solved));
        let folder = desk.folder(exercise);
        let report = match &verdict {
            Verdict::Differs(mismatch) => {
                report::write(&folder, mismatch).inspect_err(|error| tell(error)).ok()
            }
            _ => {
                report::withdraw(&folder);
                None
            }
        };
        match as_json {
            true => results.push(to_json(exercise, &verdict, report.as_deref())),
            false => describe(exercise, &verdict, report.as_deref()),
        }
    }
    let checked = chosen.len();
    if as_json {
        let all =
            json!({"total": total, "checked": checked, "solved": solved, "exercises": results});
        print(format!("{all:#}"));
    }
    match checked - solved {
        _ if chosen.is_empty() => Err(none_started()),
        0 => {
            if !as_json && solved < total {
                tell(format!(
                    "for the next one, if any is left: {}",
                    course::tool("exercise start")
                ));
            }
            Ok(())
        }
        _ if checked == 1 => Err(Error::new(format!("`{}` is not solved yet", chosen[0].name))
            .help(format!("for a hint, run `{}`", command("hint", chosen[0])))),
        left => {
            Err(Error::new(format!("not solved yet: {left} of the {checked} that are started")))
        }
    }
}

/// The command that draws the very picture that was judged, and probes its worst pixel.
fn probe_command(exercise: &Exercise, mismatch: &Mismatch) -> String {
    let (open, worst) = (command("open", exercise), mismatch.difference.worst);
    format!("{open} --check-scene {} --size {SIZE} --probe {},{}", mismatch.scene, worst.x, worst.y)
}

fn describe(exercise: &Exercise, verdict: &Verdict, report: Option<&Path>) {
    let name = &exercise.name;
    match verdict {
        Verdict::Solved => print(format!("{name}: solved")),
        Verdict::Refused(error) => {
            print(format!("{name}: failed"));
            tell(error);
        }
        Verdict::Differs(mismatch) => {
            let Mismatch { scene, difference, warnings, .. } = &**mismatch;
            let (wrong, covered) = (difference.wrong_pixels, difference.covered_pixels);
            let worst = difference.worst;
            print(format!(
                "{name}: failed in scene {scene}, where {wrong} of the objects' {covered} pixels differ"
            ));
            if *scene > 1 {
                print(
                    "  scene 1 is right: does your shader hold for any camera, light and material?",
                );
            }
            print(format!(
                "  worst    pixel {},{} is {:?} and should be {:?}",
                worst.x, worst.y, worst.yours, worst.target
            ));
            report.iter().for_each(|file| print(format!("  picture  {}", file.display())));
            print(format!("  probe    {}", probe_command(exercise, mismatch)));
            warnings.iter().for_each(tell);
        }
    }
}

fn to_json(exercise: &Exercise, verdict: &Verdict, report: Option<&Path>) -> Value {
    let Exercise { name, lesson, kind, .. } = exercise;
    let solved = matches!(verdict, Verdict::Solved);
    let mut result = json!({"name": name, "lesson": lesson, "kind": kind, "solved": solved});
    match verdict {
        Verdict::Solved => {}
        Verdict::Refused(error) => result["error"] = json!(error.to_string()),
        Verdict::Differs(mismatch) => {
            result["scene"] = json!(mismatch.scene);
            result["difference"] = json!(mismatch.difference);
            result["report"] = json!(report.map(Path::to_string_lossy));
            result["probe"] = json!(probe_command(exercise, mismatch));
        }
    }
    result
}

fn hint(exercise: &Exercise, level: usize) {
    let count = exercise.hints.len();
    for (number, hint) in (1..=level).zip(&exercise.hints) {
        print(format!("{}, hint {number} of {count}: {hint}", exercise.name));
    }
    tell(match level < count {
        true => format!("a stronger one: {} --level {}", command("hint", exercise), level + 1),
        false => format!("still stuck: {}", command("solution", exercise)),
    });
}

fn solution(exercise: &Exercise) -> Result {
    let solution = exercise.solution();
    let files: Vec<&Path> = exercise.to_edit(&solution).collect();
    let mut texts = Vec::new();
    for file in &files {
        let text = Files::default().read_text(file, MIB)?;
        let own_name =
            Path::new(&exercise.name).with_extension(file.extension().unwrap_or_default());
        let heading = format!("// ---- {} ----\n", own_name.display());
        texts.push(if files.len() > 1 { heading + &text } else { text });
    }
    print(texts.join("\n").trim_end());
    Ok(())
}
