//! A lesson: its steps, and its command line.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser};

use super::{Flags, Show, output, wrong_usage};
use crate::course;
use crate::error::{Diagnostic, Error, Result};
use crate::files::{BUILT_IN, Files};
use crate::render::{Draw, Frame, ShaderFiles, Step};
use crate::scene::Scene;

pub(crate) const KEYS: &str = "\
In the window:
  1 to 9 pick a step, and H hides the panel. A click probes a pixel.
  Drag to orbit, scroll to zoom; W/S, A/D and E/C move, the arrows and Q/Z turn.
  R resets the scene, and Esc quits. Every file reloads when it is saved.";

#[derive(Parser)]
#[command(version, after_help = KEYS)]
struct Arguments {
    /// Open this step
    #[arg(long, value_name = "NAME")]
    step: Option<String>,
    /// Print the steps, one a line
    #[arg(long)]
    list_steps: bool,
    /// The shaders/ tree to load and watch [default: the course's, found from the current folder,
    /// else the built-in copy]
    #[arg(long, value_name = "DIR")]
    shaders: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

/// A lesson binary: a list of steps, each a pair of shaders with a scene that shows its point.
#[derive(Clone, Debug)]
pub struct Lesson {
    name: String,
    /// Each step's name, what to look for, and its scene.
    steps: Vec<(String, String, Scene)>,
    opens_on: Option<String>,
}

impl Lesson {
    /// `name` is the lesson's folder under `shaders/`.
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), steps: Vec::new(), opens_on: None }
    }

    /// Adds a step that draws with the shaders `name.vert` and `name.frag`. If the lesson's
    /// `legacy/` folder has a pair of that name, it is the step's twin.
    pub fn step(mut self, name: &str, look_for: &str, scene: Scene) -> Self {
        self.steps.push((name.to_owned(), look_for.to_owned(), scene));
        self
    }

    /// The step to show when none is asked for, in place of the first.
    pub fn opens_on(self, step: &str) -> Self {
        Self { opens_on: Some(step.to_owned()), ..self }
    }

    /// Does what the command line asks, calling `draw` for each picture.
    pub fn run(self, draw: fn(&mut Frame) -> Result) -> ExitCode {
        let about = format!(
            "{}: a lesson of Lentera, a course in OpenGL lighting",
            course::title(&self.name)
        );
        let command = Arguments::command().name(format!("lesson-{}", self.name)).about(about);
        let arguments = Arguments::from_arg_matches(&command.get_matches())
            .unwrap_or_else(|error| error.exit());
        if arguments.list_steps {
            let width = self.steps.iter().map(|(name, ..)| name.len()).max().unwrap_or(0);
            self.steps.iter().for_each(|(name, look_for, _)| {
                output::print(format!("{name:width$}  {look_for}"))
            });
            return ExitCode::SUCCESS;
        }
        super::finish(
            self.show(&arguments, draw).and_then(|show| super::run(show, &arguments.flags)),
        )
    }

    fn show(self, arguments: &Arguments, draw: Draw) -> Result<Show> {
        let names: Vec<&str> = self.steps.iter().map(|(name, ..)| name.as_str()).collect();
        let wanted = arguments
            .step
            .as_deref()
            .or(self.opens_on.as_deref())
            .or(names.first().copied())
            .unwrap_or("");
        let Some(first) = names.iter().position(|name| *name == wanted) else {
            wrong_usage(&format!("this lesson has no step `{wanted}`; it has {}", names.join(", ")))
        };
        let tree = self.tree(arguments.shaders.as_deref())?;
        let folder = tree.join(&self.name);
        let step = |(name, look_for, scene): (String, String, Scene)| {
            let twin = ShaderFiles::pair(&folder.join("legacy").join(&name));
            let has_twin = twin.paths().any(|file| Files::default().exists(file));
            let legacy = if has_twin { twin } else { ShaderFiles::default() };
            Step {
                shaders: ShaderFiles::pair(&folder.join(&name)),
                legacy,
                tree: tree.clone(),
                name,
                look_for,
                scene,
                draw,
            }
        };
        let steps: Vec<Step> = self.steps.into_iter().map(step).collect();
        if arguments.flags.reference && steps[first].legacy == ShaderFiles::default() {
            output::tell(Diagnostic::note(
                "this step has no legacy twin, so the true fixed pipeline draws its scene",
            ));
        }
        Ok(Show {
            title: course::title(&self.name).to_owned(),
            chapter: Some(course::chapter(&tree, &self.name)).filter(|chapter| chapter.is_file()),
            name: format!("lesson-{}", self.name),
            steps,
            first,
            beside: None,
        })
    }

    fn tree(&self, given: Option<&Path>) -> Result<PathBuf> {
        match given {
            Some(tree) if tree.join(&self.name).is_dir() => Ok(tree.to_owned()),
            Some(tree) => Err(Error::in_file(
                tree,
                format!("not a shaders tree: it has no folder {}", self.name),
            )
            .help(format!("`{}` writes one to DIR/shaders", course::tool("init DIR")))),
            None => Ok(course::find_tree(&self.name).unwrap_or_else(|| {
                let note = Diagnostic::note("using the built-in shaders, which cannot be edited");
                let tool = course::Command::here("lentera");
                let mut help =
                    format!("run `{tool} init DIR` for your own copy, then run the lesson in DIR");
                if tool.is_missing {
                    help += &format!("\n{}", course::how_to_install("lentera"));
                }
                output::tell(note.help(help));
                BUILT_IN.into()
            })),
        }
    }
}
