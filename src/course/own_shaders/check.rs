//! All that can be said about a user's own shaders without a driver.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, names_in};
use crate::base::message;
use crate::glsl::include::SOURCE_LIMIT;
use crate::glsl::programs::{Found, Programs, Search};
use crate::glsl::source::Source;
use crate::glsl::{Stage, translate};
use crate::render::device::{Meaning, ShaderFiles};
use crate::render::fixed::pipeline::{self, Settings};
use crate::render::passes::Shadows;
use crate::scene::Binding;

/// The messages about the program that `chosen` names, or else about every program in the files.
pub(crate) fn messages(
    given: Vec<(&Path, Option<Stage>)>,
    chosen: Option<&str>,
    bind: &BTreeMap<String, Binding>,
    shadows: Shadows,
) -> Result<Vec<Diagnostic>> {
    let files = Files::default();
    if let [(path, None)] = given[..]
        && is_only_included(&files, path)
    {
        return Ok(vec![Diagnostic::note(message::CheckOnlyIncluded).in_file(path)]);
    }
    let Search { mut shaders, mut messages } = Search::of(&files, given)?;
    let partners = partners(&shaders);
    shaders.extend(Search::of(&files, partners.iter().map(|path| (&**path, None)))?.shaders);
    let programs = Programs::of(shaders);
    if let Some(Found { path, .. }) = programs.without_stage() {
        return Err(Error::in_file(path, message::UnknownStage { file: path }));
    }
    let list = match chosen {
        Some(_) => std::slice::from_ref(&programs.list[programs.choose(chosen)?]),
        None => &programs.list[..],
    };
    for program in list {
        let shaders = ShaderFiles::default().with(programs.stages(program));
        let meaning = Meaning::new(bind, &shadows.fed_roles());
        for message in of_program(&shaders, &meaning).unwrap_or_else(|error| error.0) {
            // Programs may share a stage.
            if !messages.contains(&message) {
                messages.push(message);
            }
        }
    }
    Ok(messages)
}

/// Whether it is a `.glsl` file for other shaders to include, which names no stage and has no `main`.
fn is_only_included(files: &Files, path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "glsl")
        && Stage::of_path(path).is_none()
        && files.read_text(path, SOURCE_LIMIT).is_ok_and(|text| {
            let mut words = text.split(|letter: char| !letter.is_ascii_alphanumeric());
            !words.any(|word| word == "main" || word == "mainImage")
        })
}

/// If the user gave only one stage, as an editor does: for each file, the one beside it that has
/// the same name for the other stage.
fn partners(shaders: &[Found]) -> Vec<PathBuf> {
    let is_absent = |stage: &Stage| shaders.iter().all(|shader| shader.stage != Some(*stage));
    let Some(absent) = [Stage::Vertex, Stage::Fragment].into_iter().find(is_absent) else {
        return Vec::new();
    };
    let partner = |Found { path, .. }: &Found| {
        let folder = path.parent().filter(|folder| *folder != "").unwrap_or(".".as_ref());
        let stem = Stage::stem_of(path);
        let is_partner = |other: &PathBuf| {
            other != path && Stage::of_path(other) == Some(absent) && Stage::stem_of(other) == stem
        };
        let neighbours = names_in(folder).into_iter().map(|name| path.with_file_name(name));
        neighbours.filter(is_partner).min_by_key(|other| other.file_stem() != path.file_stem())
    };
    shaders.iter().filter(|shader| shader.is_given).filter_map(partner).collect()
}

fn of_program(shaders: &ShaderFiles, meaning: &Meaning) -> Result<Vec<Diagnostic>> {
    let vertex = shaders.load(&Files::default(), Stage::Vertex)?;
    let fragment = shaders.load(&Files::default(), Stage::Fragment)?;
    let alone = match (&vertex, &fragment) {
        (Some(vertex), None) => Some((vertex, Stage::Vertex)),
        (None, Some(fragment)) => Some((fragment, Stage::Fragment)),
        _ => None,
    };
    if let Some((source, stage)) = alone
        && translate::needs_other_stage(source, stage)
    {
        return of_stage_alone(source, stage);
    }
    let (vertex, fragment) = pipeline::complete(vertex, fragment, &Settings::default())?;
    let pair = translate::to_core(vertex, fragment)?;
    let doubt = pair.objections.without_driver()?;
    let mut messages = pair.warnings.clone();
    if doubt.is_none() && meaning.types(&pair).is_none() {
        let file = shaders.paths().last().unwrap_or(pair.fragment.path());
        messages.push(Diagnostic::note(message::CheckTooLarge).in_file(file));
    }
    messages.extend(doubt);
    messages.extend_from_slice(meaning.findings(&pair));
    Ok(messages)
}

fn of_stage_alone(source: &Source, stage: Stage) -> Result<Vec<Diagnostic>> {
    let mut messages = translate::review_alone(source, stage)?;
    messages.push(Diagnostic::note(message::CheckOneStage).in_file(source.path()));
    Ok(messages)
}
