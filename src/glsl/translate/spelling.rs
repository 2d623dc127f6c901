//! How translated code is spelled: the core names of built-ins, and the spaces between tokens.

use crate::glsl::Stage;
use crate::glsl::front::built_in;

/// The name in core GLSL: `ff_Name` for a legacy `gl_Name`, and any other name as it is.
pub(super) fn core_spelling(name: &str) -> String {
    let is_variable =
        || built_in::variables().iter().any(|known| known.is_legacy && known.name == name);
    let is_struct =
        || built_in::built_in_struct(name).is_some() && name != "gl_DepthRangeParameters";
    match name {
        "gl_FragDepthEXT" => "gl_FragDepth".into(),
        "gl_InstanceIDARB" => "gl_InstanceID".into(),
        _ if is_variable() || is_struct() => name.replacen("gl_", "ff_", 1),
        _ => name.into(),
    }
}

/// The core word for `attribute` or `varying`.
pub(super) fn core_qualifier(word: &str, stage: Stage) -> Option<&'static str> {
    match (word, stage) {
        ("attribute", _) | ("varying", Stage::Fragment) => Some("in"),
        ("varying", Stage::Vertex) => Some("out"),
        _ => None,
    }
}

/// Joins tokens with spaces where a person would put them.
pub(super) fn join<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let mut text = String::new();
    for word in words.filter(|word| !word.is_empty()) {
        let follows_name = text.ends_with(|c: char| c.is_alphanumeric() || c == '_');
        let is_tight = text.is_empty()
            || text.ends_with(['(', '['])
            || text.ends_with(" .")
            || matches!(word, ")" | "]" | "[" | "," | ";")
            || (word == "(" && follows_name);
        if !is_tight {
            text.push(' ');
        }
        // Remove the space before the point in `a .b`.
        if text.ends_with(" .") {
            text.remove(text.len() - 2);
        }
        text.push_str(word);
    }
    text
}
