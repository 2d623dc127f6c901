//! Calls that are written as in another language, such as `Math.max(a, b)` or `N.normalize()`.

use super::tokens::Tokens;
use super::types::Type;
use super::{Fault, built_in};
use crate::base::message;

/// The libraries whose names stand before a `.` in the languages of host programs.
const LIBRARIES: [&str; 12] = [
    "Math", "MathF", "Mathf", "math", "np", "numpy", "glm", "pyrr", "THREE", "glMatrix", "m4",
    "twgl",
];

/// The error for a library's name at `token`, if one is there.
pub(super) fn library_prefix(tokens: &Tokens, token: usize) -> Option<Fault> {
    let library = tokens.text(token);
    let (separator, member) = match [1, 2].map(|ahead| tokens.text(token + ahead)) {
        [":", ":"] if tokens.is_word(token) => ("::", token + 3),
        [".", _] if LIBRARIES.contains(&library) => (".", token + 2),
        _ => return None,
    };
    let (prefix, name) = (&format!("{library}{separator}"), tokens.text(member));
    if !tokens.is_word(member) {
        return None;
    }
    let fault = tokens.fault(token, message::LibraryPrefix { prefix });
    let is_glsl = Type::named(name).is_some() || !built_in::overloads(name).is_empty();
    Some(if is_glsl {
        fault.help(message::RemovePrefix { prefix, name })
    } else {
        fault.help(message::NotInGlslEither { name })
    })
}

/// The error for such a call, if one made the parser stop at the token `stop`.
pub(super) fn call(tokens: &Tokens, stop: usize) -> Option<Fault> {
    let is_method = stop >= 2 && tokens.text(stop) == "(" && tokens.text(stop - 2) == ".";
    if !is_method && tokens.text(stop) != ":" {
        return None;
    }
    let is_part = |&token: &usize| tokens.is_word(token) || matches!(tokens.text(token), "." | ":");
    let path = (0..stop).rev().take_while(is_part);
    path.filter_map(|token| library_prefix(tokens, token)).last().or_else(|| {
        is_method
            .then(|| tokens.fault(stop - 1, message::MethodCall { name: tokens.text(stop - 1) }))
    })
}
