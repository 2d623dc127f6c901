//! `lentera check`: the errors and the lighting findings of shaders, with no OpenGL.

use std::path::{Path, PathBuf};

use super::view::ShaderArguments;
use crate::base::error::{Diagnostic, Error, GENERAL_CODE, Result};
use crate::base::files::Files;
use crate::base::message::{self, text};
use crate::base::output;
use crate::course::own_shaders::check;
use crate::render::passes::Shadows;
use crate::scene::SceneSource;

#[derive(clap::Args)]
#[command(mut_arg("files", |files| {
    files.required_unless_present_any(["vert", "frag"]).help(text(message::HelpCheckFiles))
}))]
#[command(mut_arg("program", |program| program.help(text(message::HelpCheckProgram))))]
#[command(mut_arg("shadows", |shadows| shadows.help(text(message::HelpCheckShadows))))]
pub(super) struct Arguments {
    #[command(flatten)]
    shaders: ShaderArguments,
    #[arg(long, value_name = "FILE", help = text(message::HelpCheckScene))]
    scene: Option<PathBuf>,
    #[arg(long, help = text(message::HelpCheckFindingsJson))]
    json: bool,
    #[arg(long, conflicts_with = "json", help = text(message::HelpCheckShort))]
    short: bool,
    /// These flags of `view` change only the picture. They are taken so that one command line serves both.
    #[arg(long = "model", aliases = ["texture", "uniform", "size", "samples", "loop-limit"], hide = true)]
    ignored: Vec<String>,
}

pub(super) fn run(arguments: &Arguments) -> Result {
    let messages = messages(arguments).unwrap_or_else(|error| error.0);
    if arguments.json {
        let (listed, others): (Vec<_>, Vec<_>) =
            messages.iter().partition(|message| message.is_error() || message.finding.is_some());
        others.iter().for_each(output::tell);
        let findings: Vec<_> = listed.into_iter().map(Diagnostic::to_json).collect();
        output::print(serde_json::json!({ "findings": findings }));
    } else if messages.is_empty() {
        output::print(text(message::CheckFoundNothing));
    } else if arguments.short {
        let first_file = arguments.shaders.given().next().map_or(Path::new(""), |(file, _)| file);
        messages.iter().for_each(|message| output::print(short_form(message, first_file)));
    } else {
        for message in &messages {
            // The other messages are this command's result.
            if message.is_error() { output::tell(message) } else { output::print(message) }
        }
    }
    match messages.iter().filter(|message| message.is_error()).count() {
        0 => Ok(()),
        count => Err(Error::new(message::CheckFoundErrors { count })),
    }
}

fn messages(Arguments { shaders, scene, .. }: &Arguments) -> Result<Vec<Diagnostic>> {
    let scene = scene.clone().map(|file| SceneSource::File(file).load(&Files::default()));
    let bind = scene.transpose()?.map(|scene| scene.bind).unwrap_or_default();
    let shadows = if shaders.shadows { Shadows::Flat } else { Shadows::None };
    check::messages(shaders.given().collect(), shaders.program.as_deref(), &bind, shadows)
}

/// `file:line:column: warning: message [code]`. An editor needs a place for each message, so one
/// that has none is put at the start of its file, or of `first_file`.
fn short_form(message: &Diagnostic, first_file: &Path) -> String {
    let file = message.file.as_deref().unwrap_or(first_file).display();
    let (line, column) = message.place.as_ref().map_or((1, 1), |at| (at.line, at.first_letter()));
    let (level, code) = (message.severity.name(), message.code().unwrap_or(GENERAL_CODE));
    output::one_line(&format!("{file}:{line}:{column}: {level}: {} [{code}]", message.message))
}
