//! The steps that draw a user's own shaders.

use crate::base::error::Diagnostic;
use crate::base::message::{self, Message};
use crate::base::platform::IS_BROWSER;
use crate::course::session::Session;
use crate::glsl::Stage;
use crate::glsl::programs::{Found, Programs};
use crate::render::device::ShaderFiles;
use crate::render::passes::{Draw, Passes, Shadows, Step};
use crate::scene::{Needs, SceneOverrides, SceneSource, Subject};

/// A step for each of the programs. It opens on the one with the index `chosen`.
pub(crate) fn session(
    programs: &Programs,
    chosen: usize,
    overrides: &SceneOverrides,
    shadows: bool,
) -> Session {
    let steps = programs.list.iter().map(|program| {
        let shaders = ShaderFiles::default().with(programs.stages(program));
        let needs = needs(&shaders, overrides);
        step(&program.name, shaders, needs, shadows)
    });
    let mut session = Session::new("view", message::ViewTitle, steps.collect());
    (session.first, session.result) = (chosen, chosen);
    session
}

fn step(name: &str, shaders: ShaderFiles, needs: Needs, shadows: bool) -> Step {
    let notes = scene_notes(&needs);
    let scene = SceneSource::Suited(Needs { floor: needs.floor || shadows, ..needs });
    let shadows = if shadows { Shadows::Flat } else { Shadows::None };
    let look_for: Message =
        if IS_BROWSER { message::ViewLookForInBrowser.into() } else { message::ViewLookFor.into() };
    Step {
        draw: Draw::Passes(Passes { shadows, ..Passes::default() }),
        notes,
        ..Step::plain(name, look_for, shaders, scene)
    }
}

/// Why the files cannot be drawn together, if they cannot.
pub(crate) fn mistake(programs: &Programs) -> Option<Message> {
    if let Some(Found { path, .. }) = programs.without_stage() {
        return Some(message::UnknownStage { file: path }.into());
    }
    let mains = |stage: Stage| {
        let is_main = |index| {
            programs.list.iter().any(|program| program.stages[stage as usize] == Some(index))
        };
        let mains = programs.shaders.iter().enumerate().filter(|(index, _)| is_main(*index));
        mains.map(|(_, shader)| shader).collect::<Vec<_>>()
    };
    // Several pairs are several programs, but one file too many is more likely a mistake.
    for (stage, other) in [(Stage::Vertex, Stage::Fragment), (Stage::Fragment, Stage::Vertex)] {
        if let [first, second, ..] = mains(stage)[..]
            && first.is_given
            && second.is_given
            && mains(other).len() < 2
        {
            let (first, second, stage) = (&first.path, &second.path, stage.to_string());
            return Some(message::TwoShadersOfStage { first, second, stage }.into());
        }
    }
    None
}

/// What the shaders need of the default scene.
fn needs(shaders: &ShaderFiles, overrides: &SceneOverrides) -> Needs {
    let mut needs =
        overrides.file.is_none().then(|| super::needs::of(shaders)).flatten().unwrap_or_default();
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
    notes
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, note)| Diagnostic::note(note))
        .collect()
}
