//! Code that the preprocessor passed over: untaken branches, and macros that nothing uses.
//!
//! It cannot be parsed, but the user may switch it on later, so its words are ported one by one.

use std::cell::LazyCell;
use std::collections::{BTreeSet, HashSet};

use super::splice::Splice;
use crate::glsl::Stage;
use crate::glsl::front::lexer::{Lexeme, LexemeKind, Span};
use crate::glsl::front::symbols::Storage;
use crate::glsl::front::{Shader, built_in};
use crate::glsl::translate::link::Linkage;
use crate::glsl::translate::rename::Names;
use crate::glsl::translate::unit::Unit;
use crate::glsl::translate::used_builtins::{FULL_LENGTH, UsedBuiltins};
use crate::glsl::translate::{look_up, prologue, spelling};

#[derive(Default)]
pub(super) struct InactiveCode {
    words: Vec<Word>,
}

struct Word {
    span: Span,
    /// If brackets follow it, the end of the closing one.
    call_end: Option<usize>,
}

impl InactiveCode {
    /// Finds the inactive words of a legacy shader, and adds the built-ins among them to `builtins`.
    pub fn find(unit: &Unit, builtins: &mut UsedBuiltins) -> Self {
        let Some(shader) = unit.shader().filter(|_| unit.is_legacy) else { return Self::default() };
        let text = unit.source.text();
        let lexemes = &shader.tokens.lexed.lexemes;
        let spell = |lexeme: &Lexeme| &text[lexeme.span.range()];
        let mut is_active = vec![false; text.len()];
        for token in shader.tokens.list.iter().filter(|token| token.span.start < text.len()) {
            is_active[token.span.start] = true;
        }
        let mut macros = HashSet::new();
        let mut is_code = Vec::with_capacity(lexemes.len());
        for line in lexemes.chunk_by(|_, next| !next.starts_line) {
            let defined =
                line.get(2).filter(|_| spell(&line[0]) == "#" && spell(&line[1]) == "define");
            // A macro keeps its name, because active code may use it.
            macros.extend(defined.map(spell));
            is_code.extend(std::iter::repeat_n(
                spell(&line[0]) != "#" || defined.is_some(),
                line.len(),
            ));
        }
        let closers = LazyCell::new(|| closing_brackets(lexemes, text));
        let is_inactive = |&(index, lexeme): &(usize, &Lexeme)| {
            lexeme.kind == LexemeKind::Word
                && is_code[index]
                && !is_active[lexeme.span.start]
                && !macros.contains(spell(lexeme))
        };
        let words = lexemes.iter().enumerate().filter(is_inactive);
        let words: Vec<Word> = words
            .map(|(index, lexeme)| Word {
                span: lexeme.span,
                call_end: closers.get(index + 1).copied().flatten(),
            })
            .collect();
        let distinct: BTreeSet<&str> = words.iter().map(|word| &text[word.span.range()]).collect();
        distinct.into_iter().for_each(|word| add_builtin(word, shader, builtins));
        Self { words }
    }

    pub fn edits(
        &self,
        unit: &Unit,
        shader: &Shader,
        linkage: &Linkage,
        names: &Names,
    ) -> Vec<Splice> {
        let own_functions: HashSet<&str> =
            shader.symbols.functions.iter().map(|function| function.name.as_str()).collect();
        let mut splices = Vec::new();
        for word in &self.words {
            let old = &unit.source.text()[word.span.range()];
            let built_in = built_in::overloads(old)
                .first()
                .filter(|_| word.call_end.is_some() && !own_functions.contains(old));
            let new = match (built_in, word.call_end) {
                (Some(overload), Some(end)) if look_up::returned_vec4(overload) => {
                    splices.push(Splice::insert(end, look_up::GREY_END));
                    overload.core_name.map(|name| format!("{}{name}", look_up::GREY_START))
                }
                (Some(overload), _) => overload.core_name.map(str::to_owned),
                _ if old.starts_with("gl_") => {
                    Some(prologue::reference(old, shader.stage, linkage))
                }
                _ => spelling::core_qualifier(old, shader.stage)
                    .or(names.get(old))
                    .map(str::to_owned),
            };
            splices.extend(new.map(|new| Splice::new(word.span, new)));
        }
        splices
    }
}

fn add_builtin(word: &str, shader: &Shader, builtins: &mut UsedBuiltins) {
    match built_in::variable(word, shader.stage).filter(|known| known.is_legacy) {
        // A second output could take location 0 away from the first.
        Some(known) if known.storage == Storage::Output && shader.stage == Stage::Fragment => {
            let has_output = shader.symbols.variables.iter().any(|variable| {
                variable.storage == Storage::Output
                    && variable.name != word
                    && !variable.name.starts_with("gl_FragDepth")
            });
            let other_output = if known.is_array { "gl_FragColor" } else { "gl_FragData" };
            if !has_output && !builtins.names.contains(other_output) {
                builtins.add(known, word, shader.stage, FULL_LENGTH);
            }
        }
        Some(known) => {
            builtins.add(known, word, shader.stage, FULL_LENGTH);
        }
        None if word == "ftransform" && shader.stage == Stage::Vertex => builtins.add_ftransform(),
        None if spelling::core_spelling(word) != word => {
            builtins.names.extend(built_in::built_in_struct(word).map(|known| known.name))
        }
        None => {}
    }
}

/// For each lexeme that is `(`, the end of its `)`.
fn closing_brackets(lexemes: &[Lexeme], text: &str) -> Vec<Option<usize>> {
    let mut closers = vec![None; lexemes.len()];
    let mut open = Vec::new();
    for (index, lexeme) in lexemes.iter().enumerate() {
        match &text[lexeme.span.range()] {
            "(" => open.push(index),
            ")" => {
                if let Some(opener) = open.pop() {
                    closers[opener] = Some(lexeme.span.end);
                }
            }
            _ => {}
        }
    }
    closers
}
