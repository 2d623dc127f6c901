//! `lentera view`: the user's own shaders.

use std::path::PathBuf;

use crate::app::{self, Flags};
use crate::device::{self, ShaderFiles};
use crate::error::{Diagnostic, Result};
use crate::files::Files;
use crate::glsl::Stage;
use crate::glsl::programs::{Found, Programs, Search};
use crate::message::{self, Message, text};
use crate::output;
use crate::render::{Draw, Passes, Shadows, Step};
use crate::scene::{Needs, SceneSource, Subject};
use crate::session::Session;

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
    let steps = programs.list.iter().map(|program| {
        let shaders = ShaderFiles::default().with(programs.stages(program));
        let needs = needs(&shaders, arguments);
        step(&program.name, shaders, needs, arguments)
    });
    let mut session = Session::new("view", message::ViewTitle, steps.collect());
    (session.first, session.result) = (chosen, chosen);
    app::run(session, &arguments.flags)
}

fn step(name: &str, shaders: ShaderFiles, needs: Needs, arguments: &Arguments) -> Step {
    let notes = scene_notes(&needs);
    let scene = SceneSource::Suited(Needs { floor: needs.floor || arguments.shadows, ..needs });
    let shadows = if arguments.shadows { Shadows::Flat } else { Shadows::None };
    Step {
        draw: Draw::Passes(Passes { shadows, ..Passes::default() }),
        notes,
        ..Step::plain(name, message::ViewLookFor, shaders, scene)
    }
}

/// The programs in the files, and the index of the one to draw.
fn find_programs(arguments: &Arguments) -> Result<(Programs, usize)> {
    let lists = [
        (&arguments.vert, Some(Stage::Vertex)),
        (&arguments.frag, Some(Stage::Fragment)),
        (&arguments.files, None),
    ];
    let given = lists.iter().flat_map(|(paths, stage)| paths.iter().map(|it| (&**it, *stage)));
    let Search { shaders, messages } = Search::of(&Files::default(), given)?;
    let programs = Programs::of(shaders);
    check_usage(&programs);
    let chosen = programs.choose(arguments.program.as_deref())?;
    let list = programs.note(chosen).filter(|_| arguments.program.is_none());
    messages.iter().chain(&list).for_each(output::tell);
    Ok((programs, chosen))
}

fn check_usage(programs: &Programs) {
    if let Some(Found { path, .. }) = programs.without_stage() {
        app::wrong_usage(message::UnknownStage { file: path });
    }
    let mains = |stage: Stage| {
        let is_main =
            |index| programs.list.iter().any(|it| it.stages[stage as usize] == Some(index));
        let mains = programs.shaders.iter().enumerate().filter(|(index, _)| is_main(*index));
        mains.map(|(_, shader)| shader).collect::<Vec<_>>()
    };
    // Several pairs are several programs, but one file too many is more likely a slip.
    for (stage, other) in [(Stage::Vertex, Stage::Fragment), (Stage::Fragment, Stage::Vertex)] {
        if let [first, second, ..] = mains(stage)[..]
            && first.is_given
            && second.is_given
            && mains(other).len() < 2
        {
            let (first, second, stage) = (&first.path, &second.path, stage.to_string());
            app::wrong_usage(message::TwoShadersOfStage { first, second, stage });
        }
    }
}

/// What the shaders need of the default scene.
fn needs(shaders: &ShaderFiles, arguments: &Arguments) -> Needs {
    let overrides = arguments.flags.overrides();
    let mut needs =
        overrides.file.is_none().then(|| device::needs(shaders)).flatten().unwrap_or_default();
    if overrides.model.is_some() && needs.subject == Subject::WholePicture {
        needs.subject = Subject::Teapot;
    }
    needs
}

/// Says how the default scene differs from the usual one.
fn scene_notes(needs: &Needs) -> Vec<Diagnostic> {
    let notes: [(bool, Message); 5] = [
        (needs.subject == Subject::WholePicture, message::SceneWholePicture.into()),
        (needs.subject == Subject::TeapotInClipSpace, message::SceneClipSpace.into()),
        (needs.floor, message::SceneFloor.into()),
        (!needs.spots.is_empty(), message::SceneSpot.into()),
        (needs.lamp_distance.is_some(), message::SceneNearLamp.into()),
    ];
    notes.into_iter().filter(|note| note.0).map(|note| Diagnostic::note(note.1)).collect()
}
