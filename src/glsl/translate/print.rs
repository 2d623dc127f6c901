//! Prints a rewritten stage for the driver: macros expanded, comments gone, lines kept apart.

use super::Provenance;
use super::rewrite::Rewrite;
use crate::glsl::front::symbols::Binding;
use crate::glsl::front::tokens::DirectiveKind;
use crate::glsl::front::{Shader, extensions};
use crate::glsl::source::Source;

pub(super) fn expanded(
    source: &Source,
    shader: &Shader,
    rewrite: &Rewrite,
) -> (Source, Provenance) {
    let tokens = &shader.tokens;
    let mut output = Source::empty(source.root.clone());
    output.push_line(&rewrite.version, None);
    for directive in &tokens.directives {
        let is_kept = match &directive.kind {
            DirectiveKind::Version => false,
            DirectiveKind::Extension(name) => !extensions::is_in_core(name),
            DirectiveKind::Pragma => true,
        };
        if is_kept {
            output.push_line(&directive.text, source.origin(directive.line).cloned());
        }
    }
    output.push_line(&rewrite.prologue, None);
    let mut changes = rewrite.changes.by_token.iter().peekable();
    let mut provenance = Provenance::default();
    for (line, on_line) in tokens.lines() {
        let mut text = String::new();
        for index in on_line {
            match changes.next_if(|(token, _)| **token == index) {
                Some((_, change)) => {
                    let (old, start) = (tokens.text(index), output.text().len() + text.len());
                    let (new, all) = (change.text.as_deref().unwrap_or(old), change.apply(old));
                    let end = start + all.len();
                    let tail = end - change.inner.after.len() - change.outer.after.len();
                    provenance.added.extend([start..tail - new.len(), tail..end]);
                    let binding =
                        shader.symbols.bindings[index].filter(|_| rewrite.is_legacy && new != old);
                    if let Some(Binding::Variable(_) | Binding::Field(_)) = binding {
                        // A two-sided `gl_Color` has become a call.
                        provenance.spellings.insert(new.trim_end_matches("()").into(), old.into());
                    }
                    text.push_str(&all);
                }
                None => text.push_str(tokens.text(index)),
            }
            text.push(' ');
        }
        output.push_line(text.trim_end(), source.origin(line).cloned());
    }
    (output, provenance)
}
