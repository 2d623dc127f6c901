//! The one test of an answer's text: a port must be real `#version 330 core`.
//!
//! The picture cannot tell. Lentera translates legacy shaders, and Mesa takes legacy words under 330.

use std::collections::HashSet;

use crate::base::error::{Diagnostic, Error, Result, Severity};
use crate::base::files::Files;
use crate::base::message;
use crate::glsl::front::symbols::Binding;
use crate::glsl::front::tokens::{DirectiveKind, Profile, Tokens, Version};
use crate::glsl::front::{self, Fault, Shader};
use crate::glsl::source::Source;
use crate::glsl::{Stage, translate};
use crate::render::device::ShaderFiles;

pub(super) fn check(shaders: &ShaderFiles) -> Result {
    let sources = [Stage::Vertex, Stage::Fragment].into_iter();
    let sources = sources.filter_map(|stage| shaders.load(&Files::default(), stage).transpose());
    let sources = sources.collect::<Result<Vec<Source>>>()?;
    let mut errors = Vec::new();
    for (source, stage) in sources.iter().zip([Stage::Vertex, Stage::Fragment]) {
        let (source, _) = &front::remove_invisible(source.clone());
        let faults = faults(source, stage).unwrap_or_else(|fault| vec![fault]);
        errors.extend(faults.iter().map(|fault| fault.locate(source, Severity::Error)));
    }
    if !errors.is_empty() {
        return Err(Error(errors));
    }
    // What is left for the translator to do, a driver would have refused to link.
    let [vertex, fragment] = &sources[..] else { return Ok(()) };
    let pair = translate::to_core(vertex.clone(), fragment.clone())?;
    if !pair.is_rewritten {
        return Ok(());
    }
    let fault = Diagnostic::error(message::PortDoesNotLink);
    Err(fault.in_file(fragment.path()).into())
}

fn faults(source: &Source, stage: Stage) -> Result<Vec<Fault>, Fault> {
    let tokens = front::preprocessed(source)?;
    check_version(&tokens)?;
    let shader = front::analyze(source, stage)?;
    let mut seen = HashSet::new();
    let legacy = shader.tokens.texts().enumerate().filter(|&(token, _)| is_legacy(&shader, token));
    let first_uses = legacy.filter(|&(_, word)| seen.insert(word));
    let fault = |(token, word)| shader.tokens.fault(token, message::PortLegacyWord { word });
    Ok(first_uses.map(fault).collect())
}

fn check_version(tokens: &Tokens) -> Result<(), Fault> {
    if tokens.version == (Version { number: 330, profile: Profile::Core }) {
        return Ok(());
    }
    let line = tokens.directives.iter().find(|line| line.kind == DirectiveKind::Version);
    let fault = Fault::new(line.map_or(0, |line| line.span.start), message::PortNotPorted);
    Err(fault)
}

fn is_legacy(shader: &Shader, token: usize) -> bool {
    let word = shader.tokens.text(token);
    match shader.symbols.bindings[token] {
        Some(Binding::Variable(id)) => {
            shader.symbols[id].built_in.is_some_and(|known| known.is_legacy)
        }
        Some(Binding::BuiltInFunction(known)) => known.core_name.is_some() || word == "ftransform",
        Some(Binding::Struct(id)) => {
            shader.symbols.structs[id.0].is_built_in && word != "gl_DepthRangeParameters"
        }
        _ => matches!(word, "attribute" | "varying"),
    }
}
