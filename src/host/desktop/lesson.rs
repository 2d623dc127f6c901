//! A lesson's command line, for the seven programs, for `lentera lesson` and for lessons in Rust.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;

use super::{Flags, command_line, wrong_usage};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{BUILT_IN, Files, beside};
use crate::base::message::{self, Message, text};
use crate::base::output;
use crate::course::lessons::{Course, LessonFile, twin_of};
use crate::course::session::Session;
use crate::render::device::ShaderFiles;
use crate::render::passes::{Draw, Frame, Step};
use crate::scene::Scene;

#[derive(Args)]
pub(crate) struct LessonFlags {
    #[arg(long, value_name = "NAME", help = text(message::HelpStep))]
    step: Option<String>,
    #[arg(long, help = text(message::HelpListSteps))]
    list_steps: bool,
    #[arg(long, value_name = "DIR", help = text(message::HelpShaders))]
    pub shaders: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

impl LessonFlags {
    /// Reads the command line of the program that belongs to `lesson`.
    fn of_program(lesson: &str) -> Self {
        command_line::parse(|| {
            Self::augment_args(clap::Command::new(format!("lesson-{lesson}")))
                .version(env!("CARGO_PKG_VERSION"))
                .about(text(message::HelpLessonProgram))
                .after_help(text(message::HelpKeys))
        })
    }

    /// Does with the lesson what the flags ask.
    pub fn run(&self, mut session: Session) -> Result {
        if self.list_steps {
            return list_steps(&session.steps);
        }
        if let Some(name) = &self.step {
            let index = session.step_named(name);
            session.first = index.unwrap_or_else(|error| wrong_usage(error.first_message()));
            session.result = session.first;
        }
        super::run(session, &self.flags)
    }
}

fn list_steps(steps: &[Step]) -> Result {
    let width = steps.iter().map(|step| step.name.chars().count()).max().unwrap_or(0);
    for Step { name, look_for, .. } in steps {
        output::print(format!("{name:width$}  {}", output::one_line(&look_for.to_string())));
    }
    let faults: Vec<Diagnostic> =
        steps.iter().flat_map(|step| step.fault.clone()).flat_map(|fault| fault.0).collect();
    if faults.is_empty() { Ok(()) } else { Err(Error(faults)) }
}

/// Runs the lesson that `shaders/NAME/lesson.toml` describes, as the command line asks.
pub fn run_lesson(name: &str) -> ExitCode {
    let flags = LessonFlags::of_program(name);
    let course = Course::open(flags.shaders.as_deref(), Some(name));
    let session = course.and_then(|course| Session::of_lesson(&course, &Files::default(), name));
    super::finish(session.and_then(|session| flags.run(session)))
}

/// A lesson that is written in Rust, for one that needs draw calls of its own. Any other lesson
/// needs only a lesson file: see [`run_lesson`].
#[derive(Clone, Debug)]
pub struct Lesson {
    name: String,
    steps: Vec<WrittenStep>,
    opens_on: Option<String>,
}

#[derive(Clone, Debug)]
struct WrittenStep {
    name: String,
    look_for: String,
    scene: Scene,
}

impl Lesson {
    /// `name` is the lesson's folder under `shaders/`.
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), steps: Vec::new(), opens_on: None }
    }

    /// Adds a step that draws with the shaders `name.vert` and `name.frag`. If the lesson's
    /// `legacy/` folder has a pair of that name, it is the step's twin.
    pub fn step(mut self, name: &str, look_for: &str, scene: Scene) -> Self {
        self.steps.push(WrittenStep {
            name: name.to_owned(),
            look_for: look_for.to_owned(),
            scene,
        });
        self
    }

    /// The step to show when none is asked for, in place of the first.
    pub fn opens_on(self, step: &str) -> Self {
        Self { opens_on: Some(step.to_owned()), ..self }
    }

    /// Does what the command line asks, calling `draw` for each picture.
    pub fn run(self, draw: fn(&mut Frame) -> Result) -> ExitCode {
        let mut flags = LessonFlags::of_program(&self.name);
        flags.step = flags.step.or(self.opens_on.clone());
        super::finish(self.session(&flags, draw).and_then(|session| flags.run(session)))
    }

    fn session(self, flags: &LessonFlags, draw: fn(&mut Frame) -> Result) -> Result<Session> {
        if self.steps.is_empty() {
            return Err(Error::new(message::LessonHasNoStep));
        }
        let (course, files) =
            (Course::open(flags.shaders.as_deref(), Some(&self.name))?, Files::default());
        let is_built_in = !course.has_on_disk(&self.name);
        let tree = if is_built_in { BUILT_IN.as_ref() } else { course.tree() };
        let step = |WrittenStep { name, look_for, scene }| {
            let stem = tree.join(&self.name).join(&name);
            Step {
                legacy: twin_of(&files, &name, |file| beside(&stem, file)),
                tree: course.tree().to_owned(),
                draw: Draw::Custom(draw),
                ..Step::plain(&name, Message::Authored(look_for), ShaderFiles::pair(&stem), scene)
            }
        };
        let steps = self.steps.into_iter().map(step).collect();
        let file = LessonFile::load(&course, &files, &self.name);
        let title = file.map_or(self.name.clone(), |file| file.title);
        let session =
            Session::new(&format!("lesson-{}", self.name), Message::Authored(title), steps);
        Ok(session.in_course(&course, &self.name))
    }
}
