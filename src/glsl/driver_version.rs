//! Many shaders ask for the newest GLSL version and use nothing of it.

use super::front;
use super::front::tokens::Profile;
use super::source::Source;
use crate::base::error::Diagnostic;
use crate::base::message;

/// Lowers the `#version` of `source` to `highest` if it is above that, and gives a warning.
/// The driver then reports any feature that it really lacks.
pub(crate) fn lower(source: &mut Source, highest: u32) -> Option<Diagnostic> {
    // Every version above 3.30 has a 4. This test saves preprocessing a translated text.
    let may_be_higher = |line: &str| line.contains("version") && line.contains('4');
    if !source.text().lines().any(may_be_higher) {
        return None;
    }
    let tokens = front::preprocessed(source).ok()?;
    let asked = tokens.version.number;
    let directive = tokens.version_directive()?;
    if asked <= highest || tokens.version.profile == Profile::Es {
        return None;
    }
    let warning = Diagnostic::warning(message::VersionAboveDriver { asked, highest });
    let warning = source.locate(warning, directive.line, None);
    let mut text = source.text().to_owned();
    let lowered = text[directive.span.range()].replace(&asked.to_string(), &highest.to_string());
    text.replace_range(directive.span.range(), &lowered);
    *source = source.with_text(text);
    Some(warning)
}
