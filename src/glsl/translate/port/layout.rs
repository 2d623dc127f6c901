//! Makes the changes to a stage's tokens in its text, so that comments, macros and layout stay.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::splice::{self, Splice};
use crate::glsl::front::lexer::{Lexed, Span};
use crate::glsl::front::tokens::{DirectiveKind, Profile, Token, TokenRange, Version};
use crate::glsl::front::{Shader, preprocess};
use crate::glsl::translate::changes::{Around, Change};
use crate::glsl::translate::rewrite::Rewrite;
use crate::glsl::translate::spelling;

/// What `__VERSION__`, `GL_ES` and their kin are to say under the new `#version`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Predefined {
    /// Left alone, which is right as long as each `#if` still comes to the same code.
    AsInCore,
    /// Replaced by macros of ours that have the old values.
    AsBefore,
}

pub(super) fn write(
    text: &str,
    shader: &Shader,
    rewrite: &Rewrite,
    inactive: &[Splice],
    predefined: Predefined,
) -> String {
    let is_code = |line: &&str| line.starts_with([' ', '\t']) && line.trim_end().ends_with(';');
    let step = text
        .lines()
        .find(is_code)
        .map_or("    ", |line| &line[..line.len() - line.trim_start().len()]);
    let lexed = &shader.tokens.lexed;
    let mut writer = Writer { text, lexed, shader, rewrite, step, splices: Vec::new() };
    let definitions = if predefined == Predefined::AsBefore {
        writer.keep_predefined_values()
    } else {
        String::new()
    };
    writer.write_head(&definitions);
    writer.write_tokens();
    writer.splices.extend_from_slice(inactive);
    writer.join_continued_lines();
    splice::apply(text, writer.splices)
}

struct Writer<'a> {
    text: &'a str,
    lexed: &'a Lexed,
    shader: &'a Shader,
    rewrite: &'a Rewrite,
    /// One level of the user's indentation.
    step: &'a str,
    splices: Vec<Splice>,
}

impl Writer<'_> {
    /// Writes `#version`, the extensions that are still needed, and the prologue. That goes below
    /// the file's opening comment, but above every `#define`, which could otherwise rewrite it.
    fn write_head(&mut self, definitions: &str) {
        let directives = self
            .shader
            .tokens
            .directives
            .iter()
            .filter(|directive| directive.kind != DirectiveKind::Pragma);
        let mut lexemes = self.lexed.lexemes.iter().map(|lexeme| lexeme.span.start).peekable();
        let (mut head_end, mut version_is_placed, mut moved) = (0, false, String::new());
        for directive in directives {
            let is_in_head = lexemes.peek() == Some(&directive.span.start);
            if is_in_head {
                while lexemes.next_if(|&start| start < directive.span.end).is_some() {}
            }
            let is_needed = directive.is_non_core_extension();
            if is_in_head && head_end == 0 && directive.kind == DirectiveKind::Version {
                version_is_placed = true;
                self.splices.push(Splice::new(directive.span, &self.rewrite.version));
            } else if !(is_in_head && is_needed) {
                moved.extend(is_needed.then(|| format!("{}\n", directive.text)));
                self.splices.push(Splice::new(directive.span, ""));
            }
            if is_in_head {
                head_end = directive.span.end;
            }
        }
        let at = self.above_comments(lexemes.next().unwrap_or(self.text.len()), head_end);
        let parts = [&moved, definitions, &self.rewrite.prologue];
        let block: String =
            parts.iter().filter(|part| !part.is_empty()).map(|part| format!("{part}\n")).collect();
        if !version_is_placed {
            let gap = if self.text.starts_with('\n') { "" } else { "\n" };
            self.splices.insert(0, Splice::insert(0, format!("{}\n{gap}", self.rewrite.version)));
        }
        let is_set_apart = matches!(&self.text[..at], "" | "\n")
            || self.text[..at].ends_with("\n\n")
            || block.is_empty();
        self.splices
            .push(Splice::insert(at, format!("{}{block}", if is_set_apart { "" } else { "\n" })));
    }

    /// Where the comments right above the code at `offset` begin, unless they are the file's
    /// heading: they open it, and are long or stand above a directive.
    fn above_comments(&self, offset: usize, floor: usize) -> usize {
        let line_start = |offset: usize| {
            splice::indentation(self.text, offset).map(|spaces| offset - spaces.len())
        };
        let code = line_start(offset).unwrap_or(offset);
        let mut at = code;
        for comment in self
            .lexed
            .comments
            .iter()
            .rev()
            .filter(|comment| comment.end <= code && comment.start >= floor)
        {
            match line_start(comment.start) {
                Some(start) if self.text[comment.end..at].matches('\n').count() <= 1 => at = start,
                _ => break,
            }
        }
        let is_heading =
            self.text[..code].lines().count() > 2 || self.text[offset..].starts_with('#');
        if at == 0 && is_heading { code } else { at }
    }

    /// Renames the predefined macros whose values change, and gives definitions of the new names.
    fn keep_predefined_values(&mut self) -> String {
        let before: HashMap<_, _> =
            preprocess::predefined(self.shader.tokens.version).into_iter().collect();
        let after: HashMap<_, _> =
            preprocess::predefined(Version { number: 330, profile: Profile::Core })
                .into_iter()
                .collect();
        let mut definitions = BTreeSet::new();
        for pair in self.lexed.lexemes.windows(2) {
            let [previous, word] = [0, 1].map(|index| &self.text[pair[index].span.range()]);
            if before.get(word) != after.get(word) && previous != "extension" {
                let new = format!("LEGACY_{}", word.trim_matches('_'));
                definitions
                    .extend(before.get(word).map(|value| format!("#define {new} {value}\n")));
                self.splices.push(Splice::new(pair[1].span, new));
            }
        }
        definitions.into_iter().collect()
    }

    fn write_tokens(&mut self) {
        let tokens = &self.shader.tokens;
        let in_macros = self.changes_in_macros();
        let mut next = 0;
        while let Some((&changed, _)) = self.rewrite.changes.by_token.range(next..).next() {
            let site = tokens[changed].site;
            let is_there = |token: &&Token| token.site == site;
            let start = changed - tokens.list[..changed].iter().rev().take_while(is_there).count();
            next = changed + tokens.list[changed..].iter().take_while(is_there).count();
            let range = start..next;
            let is_exception = |(&token, change): (&usize, &Change)| {
                let old = tokens.text(token);
                let shared =
                    in_macros.get(&tokens[token].span.start).map_or(old, |splice| &splice.text);
                change.apply_inner(old) != shared
                    || (token != range.start && !change.statements.is_empty())
            };
            if tokens[changed].is_from_macro()
                && self.rewrite.changes.by_token.range(range.clone()).any(is_exception)
            {
                // This use needs what the macro's other uses do not, so it is written out.
                let words: Vec<String> =
                    range.map(|token| self.rewrite.changes.spell(tokens, token)).collect();
                self.splices
                    .push(Splice::new(site, spelling::join(words.iter().map(String::as_str))));
            } else {
                self.write_site(range);
            }
        }
        self.splices.extend(in_macros.into_values());
    }

    /// The changes that every use of a macro needs, which can be made in the macro itself.
    /// The key is the byte offset.
    fn changes_in_macros(&self) -> BTreeMap<usize, Splice> {
        let tokens = &self.shader.tokens;
        let mut uses: HashMap<usize, Vec<usize>> = HashMap::new();
        for (index, token) in tokens.list.iter().enumerate() {
            // What `##` made is spelled nowhere.
            if token.is_from_macro() && token.span.start < self.text.len() {
                uses.entry(token.span.start).or_default().push(index);
            }
        }
        let agreed = |uses: &[usize], spell: fn(&Change, &str) -> String| {
            let mut spellings = uses.iter().map(|&token| {
                self.rewrite
                    .changes
                    .by_token
                    .get(&token)
                    .map(|change| spell(change, tokens.text(token)))
            });
            let first = spellings.next()??;
            spellings.all(|other| other.as_ref() == Some(&first)).then_some(first)
        };
        let renamed = |change: &Change, old: &str| change.text.as_deref().unwrap_or(old).to_owned();
        let splice = |(start, uses): (usize, Vec<usize>)| {
            let text = agreed(&uses, Change::apply_inner).or_else(|| agreed(&uses, renamed))?;
            Some((start, Splice::new(tokens[uses[0]].span, text)))
        };
        uses.into_iter().filter_map(splice).collect()
    }

    fn write_site(&mut self, range: TokenRange) {
        let tokens = &self.shader.tokens;
        for (&index, change) in self.rewrite.changes.by_token.range(range) {
            let (token, Around { before, after }) = (tokens[index], &change.outer);
            self.write_statements(index, change);
            if token.is_from_macro() {
                self.splices.push(Splice::insert(token.site.start, before));
                self.splices.push(Splice::insert(token.site.end, after));
            } else {
                let span = Span { start: self.joined_start(index, change), end: token.span.end };
                let new = change.apply_inner(tokens.text(index));
                self.splices.push(Splice::new(span, format!("{before}{new}{after}")));
            }
        }
    }

    /// Where a token's replacement begins: at the end of the token before, if the two go together.
    fn joined_start(&self, index: usize, change: &Change) -> usize {
        let tokens = &self.shader.tokens;
        let start = tokens[index].span.start;
        match change.joins_previous.then(|| tokens[index - 1].site.end) {
            Some(end) if !self.text[end..start].contains('#') => end,
            _ => start,
        }
    }

    fn write_statements(&mut self, index: usize, change: &Change) {
        let tokens = &self.shader.tokens;
        let at = tokens[index].site.start;
        for statement in &change.statements {
            let text = match splice::indentation(self.text, at) {
                // A function gets a gap after it.
                Some(spaces) if statement.ends_with('}') => format!("{statement}\n\n{spaces}"),
                Some(spaces) if tokens.text(index) == "}" => {
                    format!("{}{statement}\n{spaces}", self.step)
                }
                Some(spaces) => format!("{statement}\n{spaces}"),
                None => format!("{statement} "),
            };
            self.splices.push(Splice::insert(at, text));
        }
    }

    /// Joins continued lines, which GLSL 3.30 does not have.
    fn join_continued_lines(&mut self) {
        let blanks = [' ', '\t'];
        for continuation in &self.lexed.continuations {
            let start = self.text[..continuation.start].trim_end_matches(blanks).len();
            let end =
                self.text.len() - self.text[continuation.end..].trim_start_matches(blanks).len();
            // Two splices, because the previous continuation may have removed the spaces before this one.
            self.splices.push(Splice::new(Span { start, end: continuation.start }, " "));
            self.splices.push(Splice::new(Span { start: continuation.start, end }, ""));
        }

        // Some compilers would take the next line into a comment that ends in a backslash.
        for comment in
            self.lexed.comments.iter().filter(|comment| self.text[comment.range()].ends_with('\\'))
        {
            self.splices.push(Splice::insert(comment.end, " //"));
        }
    }
}
