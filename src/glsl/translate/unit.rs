//! One stage on its way through translation, and the test of whether it is legacy.

use std::sync::Arc;

use super::spelling::core_spelling;
use crate::base::error::{Diagnostic, Severity};
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::tokens::{Directive, Profile, Tokens};
use crate::glsl::front::{self, Fault, Shader};
use crate::glsl::source::Source;

/// Without a limit, one repeated mistake would hide every other message.
const WARNING_LIMIT: usize = 40;

pub(super) struct Unit {
    pub source: Source,
    /// Only a core shader may fail to parse: the driver decides whether those compile.
    pub analysis: Result<Arc<Shader>, Fault>,
    /// Whether it is to be rewritten.
    pub is_legacy: bool,
    /// The warning about invisible characters, which `source` no longer has.
    pub invisible: Option<Diagnostic>,
}

impl Unit {
    pub fn new(source: Source, stage: Stage) -> Self {
        let (source, invisible) = front::remove_invisible(source);
        let looks_legacy = match front::preprocessed(&source) {
            Ok(tokens) => has_legacy_words(&tokens),
            Err(_) => !names_core_version(&source),
        };
        let analysis = front::analyze(&source, stage);
        let is_legacy = looks_legacy || analysis.as_deref().is_ok_and(calls_legacy_function);
        Self { source, analysis, is_legacy, invisible }
    }

    pub fn shader(&self) -> Option<&Shader> {
        self.analysis.as_deref().ok()
    }

    /// Whether the front end knows every feature that the shader may use.
    pub fn is_fully_known(&self) -> bool {
        front::preprocessed(&self.source).ok().is_none_or(|tokens| is_within_330(&tokens))
    }

    /// The warnings in the order of the text, each once.
    pub fn locate_warnings(&self, warnings: &[Fault]) -> Vec<Diagnostic> {
        let mut warnings: Vec<&Fault> = warnings.iter().collect();
        warnings.sort_by_key(|fault| fault.offset);
        warnings.dedup_by(|a, b| (a.offset, &a.message) == (b.offset, &b.message));
        let shown = warnings
            .iter()
            .take(WARNING_LIMIT)
            .map(|fault| fault.locate(&self.source, Severity::Warning));
        let more = warnings.len().checked_sub(WARNING_LIMIT).filter(|&more| more > 0);
        let note = more.map(|more| {
            Diagnostic::note(message::MoreWarnings { count: more }).in_file(self.source.path())
        });
        self.invisible.clone().into_iter().chain(shown).chain(note).collect()
    }
}

/// Whether the shader asks for nothing beyond GLSL 3.30.
pub(super) fn is_within_330(tokens: &Tokens) -> bool {
    tokens.version.desktop() <= 330
        && !tokens.directives.iter().any(Directive::is_non_core_extension)
}

fn has_legacy_words(tokens: &Tokens) -> bool {
    let is_legacy = |word: &str| {
        matches!(word, "attribute" | "varying")
            || (word.starts_with("gl_") && core_spelling(word) != word)
    };
    tokens.version.profile != Profile::Core
        || tokens.version.number < 150
        || tokens.texts().any(is_legacy)
}

fn calls_legacy_function(shader: &Shader) -> bool {
    shader
        .symbols
        .built_in_calls()
        .any(|known| known.core_name.is_some() || known.name == "ftransform")
}

/// For a text that the preprocessor fails on: whether it has a line like `#version 330 core`.
fn names_core_version(source: &Source) -> bool {
    source.text().lines().any(|line| {
        let mut words = line.split_whitespace();
        words.next() == Some("#version")
            && words
                .next()
                .and_then(|number| number.parse::<u32>().ok())
                .is_some_and(|number| number >= 150)
            && !matches!(words.next(), Some("es" | "compatibility"))
    })
}
