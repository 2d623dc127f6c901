//! The `#version` that a rewritten shader gets.

use super::{CORE_VERSION, interface};
use crate::glsl::front::Shader;
use crate::glsl::front::tokens::Directive;
use crate::glsl::translate::unit::{self, Unit};

/// Before GLSL 4.20, qualifiers must come in the order of these groups.
const QUALIFIER_ORDER: [&[&str]; 6] = [
    &["invariant"],
    &["flat", "smooth", "noperspective"],
    &["centroid"],
    &["const"],
    &["in", "out", "inout", "uniform"],
    &["lowp", "mediump", "highp"],
];
const LAYOUTS_OF_330: [&str; 6] =
    ["location", "std140", "shared", "packed", "row_major", "column_major"];

/// 3.30, unless the shader asks for a later version and seems to need it.
pub(super) fn line(unit: &Unit, shader: &Shader) -> String {
    let tokens = &shader.tokens;
    let number = tokens.version.desktop();
    let has_later_words =
        || tokens.texts().any(|word| matches!(word, "binding" | "buffer" | "sample" | "precise"));
    let is_understood = shader.symbols.errors.is_empty() && shader.symbols.repairs.is_empty();
    let fits = unit::is_within_330(tokens)
        || (is_understood
            && (unit.is_legacy || is_plain_core(unit, shader))
            && !has_later_words()
            && !interface::has_later_layout(shader));
    if number <= 330 || fits { CORE_VERSION.into() } else { format!("#version {number} core") }
}

/// A core shader is not rewritten, so it must be valid GLSL 3.30 as it is written.
fn is_plain_core(unit: &Unit, shader: &Shader) -> bool {
    let tokens = &shader.tokens;
    shader.symbols.core_errors.is_empty()
        && tokens.lexed.continuations.is_empty()
        && !has_later_qualifiers(shader)
        && !tokens.directives.iter().any(Directive::is_non_core_extension)
        && !unit.source.text().contains("__VERSION__")
}

/// Whether qualifiers are in an order, or `layout` has a use, that GLSL 3.30 lacks.
fn has_later_qualifiers(shader: &Shader) -> bool {
    let words: Vec<&str> = shader.tokens.texts().collect();
    let rank = |word: &str| QUALIFIER_ORDER.iter().position(|group| group.contains(&word));
    let is_out_of_order = |pair: &[&str]| match (rank(pair[0]), rank(pair[1])) {
        (Some(first), Some(second)) => first > second,
        (first, _) => first.is_some() && pair[1] == "layout",
    };
    let is_later_layout = |at: usize| {
        let inside: Vec<&str> =
            words[at..].iter().skip(2).copied().take_while(|word| *word != ")").collect();
        let statement = shader.tokens.statement_around(at);
        let is_of_block = shader.tokens.text(statement.end) == "{"
            || statement.clone().all(|token| !matches!(words[token], "in" | "out"));
        let mut names = inside.iter().filter(|word| word.starts_with(char::is_alphabetic));
        names.any(|name| !LAYOUTS_OF_330.contains(name) || (*name == "location" && is_of_block))
    };
    words.windows(2).any(is_out_of_order)
        || (0..words.len()).any(|at| words[at] == "layout" && is_later_layout(at))
}
