//! `lentera view`: the user's own shaders.

use std::path::PathBuf;

use crate::base::error::Result;
use crate::base::files::Files;
use crate::base::message::{self, text};
use crate::base::output;
use crate::course::own_shaders::view;
use crate::glsl::Stage;
use crate::glsl::programs::{Programs, Search};
use crate::host::desktop::{self, Flags};

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[arg(value_name = "FILE", help = text(message::HelpViewFiles))]
    files: Vec<PathBuf>,
    #[arg(long, value_name = "FILE", help = text(message::HelpViewVert))]
    vert: Vec<PathBuf>,
    #[arg(long, value_name = "FILE", help = text(message::HelpViewFrag))]
    frag: Vec<PathBuf>,
    #[arg(long, value_name = "NAME|NUMBER", help = text(message::HelpViewProgram))]
    program: Option<String>,
    #[arg(long, help = text(message::HelpViewShadows))]
    shadows: bool,
    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Result {
    let (programs, chosen) = find_programs(arguments)?;
    let session = view::session(&programs, chosen, &arguments.flags.overrides(), arguments.shadows);
    desktop::run(session, &arguments.flags)
}

/// The programs in the files, and the index of the one to draw.
fn find_programs(arguments: &Arguments) -> Result<(Programs, usize)> {
    let lists = [
        (&arguments.vert, Some(Stage::Vertex)),
        (&arguments.frag, Some(Stage::Fragment)),
        (&arguments.files, None),
    ];
    let given =
        lists.iter().flat_map(|(paths, stage)| paths.iter().map(|path| (path.as_path(), *stage)));
    let Search { shaders, messages } = Search::of(&Files::default(), given)?;
    let programs = Programs::of(shaders);
    if let Some(mistake) = view::mistake(&programs) {
        desktop::wrong_usage(mistake);
    }
    let chosen = programs.choose(arguments.program.as_deref())?;
    let list = programs.note(chosen).filter(|_| arguments.program.is_none());
    messages.iter().chain(&list).for_each(output::tell);
    Ok((programs, chosen))
}
