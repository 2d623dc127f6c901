//! Rewrites shaders for people to read and keep: the translator's edits, made in the user's text.

mod inactive_code;
mod layout;
mod parts;
mod required_inputs;
mod splice;

use std::path::Path;

use super::link::Linkage;
use super::rename::Names;
use super::review::{self, Judge};
use super::rewrite::{self, Rewrite};
use super::unit::Unit;
use super::used_builtins::{FULL_LENGTH, UsedBuiltins};
use super::{Varying, print};
use crate::base::error::{Diagnostic, Result};
use crate::base::message;
use crate::glsl::Stage;

use crate::glsl::front::{Shader, preprocess};
pub(crate) use crate::glsl::results::all;
use crate::glsl::source::Source;
use inactive_code::InactiveCode;
use layout::Predefined;
use parts::Part;

/// One file as self-contained core GLSL.
#[derive(Clone, Debug)]
pub(crate) struct Ported {
    pub text: String,
    /// The repairs that were made, and what the user's own program must now supply.
    pub messages: Vec<Diagnostic>,
}

/// Ports each shader, or reports the faults of all. A vertex and a fragment shader that belong
/// together are fitted to each other; any other is written to link with whatever partner.
/// They belong together if their names say so, or if `pairs` has their indices.
pub(crate) fn port(shaders: Vec<(Source, Stage)>, pairs: &[[usize; 2]]) -> Result<Vec<Ported>> {
    let mut partners = partners(&shaders, pairs);
    let stages: Vec<Stage> = shaders.iter().map(|(_, stage)| *stage).collect();
    let mut units: Vec<Unit> =
        shaders.into_iter().map(|(source, stage)| Unit::new(source, stage)).collect();
    let parts: Vec<Option<Part>> = units.iter_mut().map(Part::accept).collect();
    // One file of several does not show all that its stage hands on or takes in.
    for (index, partner) in partners.iter_mut().enumerate() {
        *partner = partner.filter(|&other| parts[index].is_none() && parts[other].is_none());
    }
    // A shader and its partner, with the vertex stage first.
    let pair = |index: usize| {
        partners[index].map(|partner| {
            if stages[index] == Stage::Vertex { [index, partner] } else { [partner, index] }
        })
    };
    let objections = all((0..units.len()).map(|index| match pair(index) {
        Some(pair) => review::errors(&pair.map(|index| &units[index]), Judge::FrontEnd),
        None => review::errors(&[&units[index]], Judge::FrontEnd),
    }))?;
    let (mut builtins, inactive): (Vec<UsedBuiltins>, Vec<InactiveCode>) = units
        .iter()
        .map(|unit| {
            let mut builtins = UsedBuiltins::of(unit);
            let inactive = InactiveCode::find(unit, &mut builtins);
            (builtins, inactive)
        })
        .unzip();
    let has_main_elsewhere = parts::share_built_ins(&units, &mut builtins);

    // A fragment shader without a partner reads front and back colours, so every vertex shader
    // must write both.
    let mirrors_colors = (0..units.len()).any(|index| {
        let reads_color = builtins[index].varyings.built_in.keys().copied().any(Varying::is_color);
        stages[index] == Stage::Fragment && partners[index].is_none() && reads_color
    });
    // All files of one command agree on the length of `ff_TexCoord`.
    let tex_coords = (0..units.len()).map(|index| match builtins[index].varyings.tex_coords {
        1.. if partners[index].is_none() => FULL_LENGTH,
        length => length,
    });
    let tex_coords = tex_coords.max().unwrap_or(0);
    let planned = all((0..units.len()).map(|index| {
        let unit = &units[index];
        let linkage = pair(index).map_or_else(
            || Linkage {
                has_functions_elsewhere: has_main_elsewhere[index],
                ..open_linkage(&builtins[index])
            },
            |pair| {
                let linkage = Linkage::of_pair(
                    pair.map(|index| &units[index]),
                    pair.map(|index| &builtins[index]),
                );
                Linkage { tex_coords, mirrors_colors, ..linkage }
            },
        );
        let names = Names::choose(
            [Some(index), partners[index]].into_iter().flatten().map(|index| &units[index]),
        );
        let shader = unit.analysis.as_deref().map_err(|fault| fault.to_error(&unit.source))?;
        let rewrite = rewrite::plan(unit, shader, &builtins[index], &linkage, &names);
        Ok((shader, linkage, names, rewrite))
    }))?;
    let versions: Vec<String> =
        planned.iter().map(|(.., rewrite)| rewrite.version.clone()).collect();
    all(planned.into_iter().enumerate().map(|(index, (shader, linkage, names, mut rewrite))| {
        let unit = &units[index];
        // A pair's objections are given once, with its fragment shader.
        let is_last = partners[index].is_none() || stages[index] == Stage::Fragment;
        let mut messages = if is_last { objections[index].warnings.clone() } else { Vec::new() };
        let mut suspicious = match &parts[index] {
            Some(part) => part.warnings.clone(),
            None => review::warnings(unit, partners[index].map(|index| &units[index]), &linkage),
        };
        suspicious.extend(review::missing_position(shader, unit, parts[index].is_none()));
        messages.extend(unit.locate_warnings(&[&rewrite.warnings[..], &suspicious].concat()));
        messages.extend(required_inputs::notes(
            unit,
            shader,
            &builtins[index],
            &linkage,
            &names,
            &rewrite,
        ));
        // Some drivers link only stages of one version.
        if let Some(version) = partners[index]
            .map(|partner| &versions[partner])
            .filter(|version| **version > rewrite.version)
        {
            rewrite.version.clone_from(version);
            let warning = Diagnostic::warning(message::PortVersionOfPartner { version });
            messages.push(warning.in_file(unit.source.path()));
        }
        let text = if unit.is_legacy {
            write(
                &unit.source,
                shader,
                &rewrite,
                &inactive[index].edits(unit, shader, &linkage, &names),
                &mut messages,
            )
        } else {
            with_version(unit.source.text(), shader, &rewrite)
        };
        Ok(Ported { text, messages })
    }))
}

/// For a stage that must link with any partner that was ported without it.
fn open_linkage(builtins: &UsedBuiltins) -> Linkage {
    let given = Varying::ALL.into();
    let mut linkage =
        Linkage { given, tex_coords: FULL_LENGTH, mirrors_colors: true, ..Linkage::default() };
    linkage.take_interpolation(builtins);
    linkage
}

/// For each shader, the one of the other stage whose name differs only in the word for the stage,
/// or else the only one that `pairs` puts it with.
fn partners(shaders: &[(Source, Stage)], pairs: &[[usize; 2]]) -> Vec<Option<usize>> {
    let stems: Vec<_> = shaders
        .iter()
        .map(|(source, _)| {
            (source.path().parent().map(Path::to_owned), Stage::stem_of(source.path()))
        })
        .collect();
    let stage_of = |index: usize| shaders.get(index).map(|&(_, stage)| stage);
    let partner = |index: usize| {
        let of = |shader: usize| pairs.iter().filter(move |pair| pair.contains(&shader));
        if let Some(pair) = of(index).next() {
            let is_alone = pair.iter().all(|&shader| of(shader).count() == 1);
            return pair.iter().copied().find(|&other| other != index && is_alone);
        }
        let same_stem: Vec<usize> = (0..shaders.len())
            .filter(|&other| other != index && stems[other] == stems[index])
            .collect();
        match same_stem[..] {
            [other] if stage_of(other) != stage_of(index) => Some(other),
            _ => None,
        }
    };
    (0..shaders.len()).map(partner).collect()
}

/// A core shader as it stands, under `#version 330 core` unless it asks for more.
fn with_version(text: &str, shader: &Shader, rewrite: &Rewrite) -> String {
    let mut text = text.to_owned();
    if let Some(version) = shader.tokens.version_directive() {
        text.replace_range(version.span.range(), &rewrite.version);
    }
    text
}

/// The user's text with the edits made, checked to mean the same as what `view` would run.
fn write(
    source: &Source,
    shader: &Shader,
    rewrite: &Rewrite,
    inactive: &[splice::Splice],
    messages: &mut Vec<Diagnostic>,
) -> String {
    let attempts = [Predefined::AsInCore, Predefined::AsBefore].into_iter();
    let mut texts = attempts
        .map(|predefined| layout::write(source.text(), shader, rewrite, inactive, predefined));
    texts.find(|text| means_the_same(text, shader, rewrite)).unwrap_or_else(|| {
        messages.push(Diagnostic::warning(message::MacrosNotKept).in_file(source.path()));
        let (expanded, _) = print::expanded(source, shader, rewrite);
        expanded.text().to_owned()
    })
}

/// Whether `ported` preprocesses to the prologue and the rewritten tokens.
fn means_the_same(ported: &str, shader: &Shader, rewrite: &Rewrite) -> bool {
    let Ok(tokens) = preprocess::run(ported) else { return false };
    let mut found = tokens.texts();
    let mut comes_next = |mut expected: &str| {
        loop {
            expected = expected.trim_ascii_start();
            if expected.is_empty() {
                return true;
            }
            match found.next().and_then(|word| expected.strip_prefix(word)) {
                Some(rest) => expected = rest,
                None => return false,
            }
        }
    };
    comes_next(&rewrite.prologue)
        && (0..shader.tokens.list.len())
            .all(|token| comes_next(&rewrite.changes.spell(&shader.tokens, token)))
        && found.next().is_none()
}
