//! Makes one text of the files that OpenGL would compile apart and then link into one stage.
//!
//! Each such file declares what it shares with the others, so the repeated declarations must go.

use std::collections::HashSet;
use std::ops::Range;

use super::Stage;
use super::front::lexer::is_word_character;
use super::front::syntax::{Statement, StatementKind};
use super::front::tokens::{Directive, DirectiveKind, TokenRange};
use super::front::{self, Shader};
use super::source::Source;
use crate::base::error::Result;

/// The `libraries` come first, so `main` needs no prototypes of their functions.
pub(super) fn combine(libraries: Vec<Source>, main: Source, stage: Stage) -> Result<Source> {
    let mut combined = Source::empty(main.root.clone());
    let mut files = Vec::new();
    for source in libraries.into_iter().chain([main]) {
        let shader = front::analyze(&source, stage).map_err(|fault| fault.to_error(&source))?;
        files.push((source, shader));
    }
    let latest = files.iter().max_by_key(|(_, shader)| shader.tokens.version.desktop());
    let mut copy = |source: &Source, directive: &Directive| {
        combined.push_line(&directive.text, source.origin(directive.line).cloned())
    };
    if let Some((source, shader)) = latest
        && let Some(version) = shader.tokens.version_directive()
    {
        copy(source, version);
    }
    for (source, shader) in &files {
        for directive in &shader.tokens.directives {
            if directive.kind != DirectiveKind::Version {
                copy(source, directive);
            }
        }
    }
    let (mut declared, mut macros) = (HashSet::new(), HashSet::new());
    for (source, shader) in &files {
        // A macro belongs to its own file, so another file may give the name another meaning.
        for name in defined_macros(source.text()).collect::<HashSet<_>>() {
            if !macros.insert(name) {
                combined.push_line(&format!("#undef {name}"), None);
            }
        }
        let tokens = &shader.tokens;
        let repeats =
            shader.tree.items.iter().flat_map(|item| repeats(shader, item, &mut declared));
        let cuts = repeats
            .filter(|cut| tokens.is_whole(cut))
            .flat_map(|cut| tokens.list[cut].iter().map(|token| token.site.range()))
            .chain(tokens.directives.iter().map(|directive| directive.span.range()));
        for (number, line) in (1..).zip(blanked(source.text(), cuts).lines()) {
            combined.push_line(line, source.origin(number).cloned());
        }
    }
    Ok(combined)
}

fn defined_macros(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter_map(|line| {
        let rest = line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("define")?;
        rest.trim_start().split(|c| !is_word_character(c)).next()
    })
}

/// The tokens of `item` that say what `declared` has already. The rest is added to `declared`.
fn repeats(shader: &Shader, item: &Statement, declared: &mut HashSet<String>) -> Vec<TokenRange> {
    let spell = |tokens: TokenRange| {
        tokens.map(|token| shader.tokens.text(token)).collect::<Vec<_>>().join(" ")
    };
    if !declared.insert(spell(item.tokens.clone())) {
        return vec![item.tokens.clone()];
    }
    let StatementKind::Declaration(declaration) = &item.kind else { return Vec::new() };
    let mut repeated = Vec::new();
    for declarator in &declaration.declarators {
        let Some(id) = shader.symbols.variable_at(declarator.name) else { continue };
        let variable = &shader.symbols[id];
        let ty = shader.symbols.type_name(&variable.ty);
        let without_value = format!("{:?} {ty} {}", variable.storage, variable.name);
        let is_new = declared.insert(without_value.clone());
        // A new initial value must not be lost, so it stays, and the compiler reports the clash.
        let has_new_value = declarator.value.is_some()
            && declared.insert(format!("{without_value} {}", spell(declarator.tokens.clone())));
        if !is_new && !has_new_value {
            repeated.push(declarator.name);
        }
    }
    declaration.cuts(&item.tokens, |name| repeated.contains(&name))
}

/// `text` with spaces in place of the `cuts`, so that all else keeps its line and column.
fn blanked(text: &str, cuts: impl Iterator<Item = Range<usize>>) -> String {
    let mut bytes = text.as_bytes().to_vec();
    for cut in cuts {
        bytes[cut].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
