//! Refuses a stage that is not valid desktop GLSL, or that needs what WebGL 2 lacks.

use std::sync::Arc;

use crate::base::error::{Error, Result, Severity};
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::symbols::Repair;
use crate::glsl::front::tokens::{DirectiveKind, Tokens};
use crate::glsl::front::types::Type;
use crate::glsl::front::{self, Fault, Shader, follow_on};
use crate::glsl::source::Source;

/// The beginnings of the built-in names that came after GLSL 3.30.
const LATER_NAMES: &str = "double dvec dmat image iimage uimage atomic bitfield bitCount findLSB \
    findMSB fma frexp ldexp pack unpack uaddCarry usubBorrow umulExtended imulExtended \
    textureGather textureQuery textureSamples interpolateAt dFdxFine dFdyFine dFdxCoarse \
    dFdyCoarse fwidthFine fwidthCoarse memoryBarrier samplerCubeArray isamplerCubeArray \
    usamplerCubeArray gl_Sample gl_NumSamples gl_Layer gl_ViewportIndex gl_CullDistance \
    gl_HelperInvocation gl_DrawID gl_BaseVertex gl_BaseInstance";

pub(super) fn analyze(source: &Source, stage: Stage) -> Result<Arc<Shader>> {
    let refuse = |fault: Fault| fault.to_error(source);
    let tokens = front::preprocessed(source).map_err(refuse)?;
    if let Some(fault) = later_statement(&tokens) {
        return Err(refuse(fault));
    }
    let shader = front::analyze(source, stage).map_err(refuse)?;
    let mistakes = mistakes(&shader);
    let faults = match later_name(&shader).or_else(|| missing_feature(&shader)) {
        Some(fault) => vec![fault],
        None if mistakes.is_empty() => return Ok(shader),
        None => follow_on::remove(&shader, mistakes),
    };
    Err(Error(faults.iter().map(|fault| fault.locate(source, Severity::Error)).collect()))
}

/// The latest version whose features the text may use. An extension may bring any of them.
fn newest_version(tokens: &Tokens) -> u32 {
    let mut directives = tokens.directives.iter();
    let has_extension =
        directives.any(|directive| matches!(directive.kind, DirectiveKind::Extension(_)));
    if has_extension { u32::MAX } else { tokens.version.desktop() }
}

fn mistakes(shader: &Shader) -> Vec<Fault> {
    let Shader { tokens, symbols, .. } = shader;
    let version = newest_version(tokens);
    let is_mistake = |repair: &&Repair| {
        // Nearly every driver takes a `;` that stands alone.
        repair.valid_since.is_none_or(|since| version < since)
            && repair.error.message != message::StraySemicolon.into()
    };
    let in_core = symbols.core_errors.iter();
    (symbols.errors.iter().chain(&tokens.late_version))
        .chain(
            in_core.filter(|error| version < 400 || error.message != message::SamplerIndex.into()),
        )
        .chain(symbols.repairs.iter().filter(is_mistake).map(|repair| &repair.error))
        .cloned()
        .collect()
}

/// A storage block or a subroutine, which the front end would take for a mistake or a uniform.
fn later_statement(tokens: &Tokens) -> Option<Fault> {
    let is_later = |&token: &usize| match tokens.text(token) {
        "buffer" => tokens.is_word(token + 1),
        "subroutine" => tokens.is_word(token + 1) || tokens.text(token + 1) == "(",
        _ => false,
    };
    let token = (0..tokens.list.len()).filter(|_| newest_version(tokens) > 330).find(is_later)?;
    Some(tokens.fault(token, message::LaterGlslInBrowser { name: tokens.text(token) }))
}

/// A name that the front end does not know, and that the shader's own version may have.
fn later_name(shader: &Shader) -> Option<Fault> {
    let Shader { tokens, symbols, .. } = shader;
    let first = symbols.errors.first().filter(|_| newest_version(tokens) > 330)?;
    let token = tokens.at_offset(first.offset);
    let name = tokens.text(token);
    let is_later = symbols.bindings.get(token)?.is_none()
        && LATER_NAMES.split_whitespace().any(|start| name.starts_with(start));
    is_later.then(|| tokens.fault(token, message::LaterGlslInBrowser { name }))
}

fn missing_feature(shader: &Shader) -> Option<Fault> {
    let is_missing = |&(_, word): &(usize, &str)| match word {
        "gl_PrimitiveID" => true,
        _ if word.contains("sampler") => matches!(
            Type::named(word),
            Some(Type::Sampler(_, "1DArray" | "1DArrayShadow" | "Buffer" | "2DMS" | "2DMSArray"))
        ),
        _ => false,
    };
    let (token, name) = shader.tokens.texts().enumerate().find(is_missing)?;
    Some(shader.tokens.fault(token, message::MissingInWebgl { name }))
}
