//! `lentera view`: the user's own shaders.

use std::path::PathBuf;

use crate::app::{self, Flags};
use crate::device::ShaderFiles;
use crate::error::{Error, Result};
use crate::glsl::Stage;
use crate::message;
use crate::render::{Draw, Passes, Shadows, Step};
use crate::scene::SceneSource;
use crate::session::Session;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A vertex shader, a fragment shader or both, each known by its extension or name.
    /// The fixed pipeline stands in for one that is missing
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The vertex shader, whatever its name
    #[arg(long, value_name = "FILE")]
    vert: Option<PathBuf>,
    /// The fragment shader, whatever its name
    #[arg(long, value_name = "FILE")]
    frag: Option<PathBuf>,
    /// Draw light 0's shadow map first, and set the uniforms that lesson 7's shaders read it with
    #[arg(long)]
    shadows: bool,
    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Result {
    let mut shaders = ShaderFiles {
        vertex: arguments.vert.clone(),
        fragment: arguments.frag.clone(),
        submission: None,
    };
    let named = arguments.files.iter().chain(&arguments.vert).chain(&arguments.frag);
    if let Some(missing) = named.into_iter().find(|file| !file.exists()) {
        return Err(Error::in_file(missing, "no such file"));
    }
    for file in &arguments.files {
        let Some(stage) = Stage::of_path(file) else {
            app::wrong_usage(format!(
                "cannot tell the stage of {} from its name: give it with --vert or --frag",
                file.display()
            ))
        };
        if let Some(other) = shaders.stage_mut(stage).replace(file.clone()) {
            app::wrong_usage(format!(
                "{} and {} are both {stage} shaders",
                other.display(),
                file.display()
            ));
        }
    }
    let stem = shaders.paths().last().and_then(|file| file.file_stem());
    let name = stem.map_or("fixed-pipeline".into(), |stem| stem.to_string_lossy().into_owned());
    let scene = SceneSource::teapot(arguments.shadows);
    let shadows = if arguments.shadows { Shadows::Flat } else { Shadows::None };
    let step = Step {
        draw: Draw::Passes(Passes { shadows, ..Passes::default() }),
        ..Step::plain(&name, &message::text(message::ViewLookFor), shaders, scene)
    };
    app::run(Session::new("view", &message::text(message::ViewTitle), vec![step]), &arguments.flags)
}
