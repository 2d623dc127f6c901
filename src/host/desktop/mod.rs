//! From a command line to a window, a screenshot or a measurement.

pub(crate) mod bench;
pub(crate) mod command_line;
mod flags;
mod headless;
mod lesson;
mod watch;
mod window;

use std::process::ExitCode;

pub(crate) use command_line::wrong_usage;
pub(crate) use flags::Flags;
pub use lesson::{Lesson, run_lesson};
#[cfg(feature = "tool")]
pub(crate) use {
    flags::{LoopLimit, whole_number},
    lesson::LessonFlags,
};

use crate::base::error::Result;
use crate::base::files::Files;
use crate::base::output;
use crate::course::session::Session;
use crate::gpu::{self, NoWindow};

pub(crate) fn run(session: Session, flags: &Flags) -> Result {
    flags.check();
    flags.loop_limit.apply();
    if flags.screenshot.is_some() || flags.bench.is_some() || flags.probe.is_some() {
        return headless::run(session, flags);
    }
    flags.overrides().check_files(&Files::default())?;
    match gpu::event_loop() {
        Ok(event_loop) => window::run(event_loop, session, flags),
        Err(NoWindow::NoDisplay) => headless::in_place_of_window(&session, flags),
        Err(NoWindow::Broken(error)) => Err(error),
    }
}

/// Prints the error, if any, and gives the exit status for it.
pub(crate) fn finish(outcome: Result) -> ExitCode {
    match outcome.and(output::printed()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            output::tell(error);
            ExitCode::FAILURE
        }
    }
}
