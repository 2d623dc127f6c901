//! `lentera view`: the user's own shaders.

use std::path::{Path, PathBuf};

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
    #[command(flatten)]
    shaders: ShaderArguments,
    #[command(flatten)]
    flags: Flags,
}

/// `lentera check` has these too.
#[derive(clap::Args)]
pub(super) struct ShaderArguments {
    #[arg(value_name = "FILE", help = text(message::HelpViewFiles))]
    files: Vec<PathBuf>,
    #[arg(long, value_name = "FILE", help = text(message::HelpViewVert))]
    vert: Vec<PathBuf>,
    #[arg(long, value_name = "FILE", help = text(message::HelpViewFrag))]
    frag: Vec<PathBuf>,
    #[arg(long, value_name = "NAME|NUMBER", help = text(message::HelpViewProgram))]
    pub program: Option<String>,
    #[arg(long, help = text(message::HelpViewShadows))]
    pub shadows: bool,
}

impl ShaderArguments {
    /// Each file, with the stage that its flag names.
    pub fn given(&self) -> impl Iterator<Item = (&Path, Option<Stage>)> {
        let lists = [
            (&self.vert, Some(Stage::Vertex)),
            (&self.frag, Some(Stage::Fragment)),
            (&self.files, None),
        ];
        lists.into_iter().flat_map(|(paths, stage)| paths.iter().map(move |path| (&**path, stage)))
    }
}

pub(super) fn run(Arguments { shaders, flags }: &Arguments) -> Result {
    let (programs, chosen) = find_programs(shaders)?;
    desktop::run(view::session(&programs, chosen, &flags.overrides(), shaders.shadows), flags)
}

/// The programs in the files, and the index of the one to draw.
fn find_programs(arguments: &ShaderArguments) -> Result<(Programs, usize)> {
    let Search { shaders, messages } = Search::of(&Files::default(), arguments.given())?;
    let programs = Programs::of(shaders);
    if let Some(mistake) = view::mistake(&programs) {
        desktop::wrong_usage(mistake);
    }
    let chosen = programs.choose(arguments.program.as_deref())?;
    let list = programs.note(chosen).filter(|_| arguments.program.is_none());
    messages.iter().chain(&list).for_each(output::tell);
    Ok((programs, chosen))
}
