//! From a command line to a window, a screenshot or a measurement.

pub(crate) mod bench;
mod flags;
mod headless;
mod lesson;
pub(crate) mod output;
mod recipe;
mod watch;
mod window;

use std::path::PathBuf;
use std::process::ExitCode;

pub(crate) use flags::{Flags, wrong_usage};
pub(crate) use headless::Studio;
pub(crate) use lesson::KEYS;
pub use lesson::Lesson;
pub(crate) use recipe::Recipe;
pub(crate) use watch::Changes;

use crate::error::Result;
use crate::files::Files;
use crate::gpu::{self, NoWindow};
use crate::render::Step;

/// What a window or a screenshot has to offer: a lesson, an exercise, or the user's own shaders.
#[derive(Clone, Debug)]
pub(crate) struct Show {
    /// Fit for a file name.
    pub name: String,
    pub title: String,
    pub steps: Vec<Step>,
    /// The index of the step to open on.
    pub first: usize,
    /// The index of a step to open beside it, behind the divider.
    pub beside: Option<usize>,
    pub chapter: Option<PathBuf>,
}

pub(crate) fn run(show: Show, flags: &Flags) -> Result {
    flags.check();
    let step = &show.steps[show.first];
    if flags.screenshot.is_some() || flags.bench.is_some() || flags.probe.is_some() {
        return headless::run(step, flags);
    }
    Recipe::from(flags).check_files(&Files::default())?;
    match gpu::event_loop() {
        Ok(event_loop) => window::run(event_loop, show, flags),
        Err(NoWindow::NoDisplay) => headless::in_place_of_window(&show, flags),
        Err(NoWindow::Broken(error)) => Err(error),
    }
}

/// Prints the error, if any, and gives the exit status for it.
pub(crate) fn finish(outcome: Result) -> ExitCode {
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            output::tell(error);
            ExitCode::FAILURE
        }
    }
}
