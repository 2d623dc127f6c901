//! What the walk over a shader keeps: the sites found so far, and the edits to each token.

use std::collections::{HashMap, HashSet};

use super::layout::{self, Chunk, Leaf};
use super::{PREFIX, Site};
use crate::base::message;
use crate::glsl::front::symbols::{Access, Binding, Use, VariableId};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::tokens::TokenRange;
use crate::glsl::front::types::Type;
use crate::glsl::front::{Fault, Shader};
use crate::glsl::source::{Origin, Source};
use crate::glsl::translate::Provenance;

/// A write to part of a variable reports all of it, if it has at most this many numbers.
const WHOLE_LIMIT: usize = 64;

/// What is printed for one token.
#[derive(Default)]
pub(super) struct Piece {
    pub before: String,
    pub text: String,
    pub after: String,
}

/// A value to report.
pub(super) struct Subject<'a> {
    pub name: String,
    /// The token on whose line it is shown.
    pub at: usize,
    /// An expression for it, without side effects.
    pub text: &'a str,
    pub ty: &'a Type,
    pub is_uniform: bool,
}

pub(super) struct Marker<'a> {
    pub shader: &'a Shader,
    pub source: &'a Source,
    pub provenance: &'a Provenance,
    pub pieces: Vec<Piece>,
    pub sites: Vec<Site>,
    /// The first thing that could not be followed.
    pub fault: Option<Fault>,
    /// The name of the function being walked, and the type of its result.
    pub function: Option<(&'a str, &'a Type)>,
    /// Declarations that must go before the statement being walked.
    pub temporaries: String,
    temporary_count: usize,
    /// By the assignment, increment or call that does the writing.
    pub writes: HashMap<ExprId, Vec<Use>>,
    written_in_part: HashSet<VariableId>,
    pub can_discard: bool,
}

impl<'a> Marker<'a> {
    pub fn new(shader: &'a Shader, source: &'a Source, provenance: &'a Provenance) -> Self {
        let mut writes: HashMap<ExprId, Vec<Use>> = HashMap::new();
        let mut written_in_part = HashSet::new();
        for used in shader.symbols.uses.iter().filter(|used| used.access != Access::Read) {
            writes.entry(used.effect).or_default().push(*used);
            if !shader.tree[used.effect].kind.operands().contains(&used.name) {
                written_in_part.insert(used.variable);
            }
        }
        let piece = |text: &str| Piece { text: text.to_owned(), ..Piece::default() };
        Self {
            shader,
            source,
            provenance,
            pieces: shader.tokens.texts().map(piece).collect(),
            sites: Vec::new(),
            fault: None,
            function: None,
            temporaries: String::new(),
            temporary_count: 0,
            writes,
            written_in_part,
            can_discard: shader.tokens.texts().any(|word| word == "discard"),
        }
    }

    /// Where the user wrote a token; `None` if it is the translator's.
    pub fn origin(&self, token: usize) -> Option<&'a Origin> {
        let token = &self.shader.tokens[token];
        self.source.origin(token.line).filter(|_| !self.provenance.is_added(token.site.start))
    }

    /// Adds a site, and gives the `void` expression that reports it.
    /// `None` where there is nothing to show, or the code is not the user's.
    pub fn site(&mut self, subject: Subject) -> Option<String> {
        let origin = self.origin(subject.at)?.clone();
        let Some(leaves) = self.leaves(subject.text, subject.ty) else {
            let message = message::ProbeUnknownType { name: subject.name };
            self.fault.get_or_insert(self.shader.tokens.fault(subject.at, message));
            return None;
        };
        if leaves.is_empty() {
            return None;
        }
        let type_name = self.shader.symbols.type_name(subject.ty);
        let (element, length) = type_name.split_at(type_name.find('[').unwrap_or(type_name.len()));
        self.sites.push(Site {
            name: subject.name,
            origin,
            function: self.function.map_or("", |(name, _)| name).to_owned(),
            type_name: self.as_written(element).to_owned() + length,
            is_uniform: subject.is_uniform,
            chunks: Chunk::pack(leaves),
        });
        Some(format!("FF_PROBE_{}", self.sites.len() - 1))
    }

    /// A site for a whole variable, shown on the line of the token `at`.
    pub fn variable_site(&mut self, id: VariableId, at: usize) -> Option<String> {
        let variable = &self.shader.symbols[id];
        let name = self.as_written(&variable.name).to_owned();
        self.site(Subject { name, at, text: &variable.name, ty: &variable.ty, is_uniform: false })
    }

    fn leaves(&self, text: &str, ty: &Type) -> Option<Vec<Leaf>> {
        layout::leaves(text, ty, &self.shader.symbols.structs)
    }

    /// The variable's leaves, if it is small enough to report whole after a write to one part.
    pub fn whole(&self, id: VariableId) -> Option<Vec<Leaf>> {
        let variable = &self.shader.symbols[id];
        self.leaves(&variable.name, &variable.ty)
            .filter(|leaves| (1..=WHOLE_LIMIT).contains(&layout::count(leaves)))
    }

    /// Statements that set a variable to zero if it is filled part by part. Its reports would
    /// otherwise show undefined numbers.
    pub fn zeroed(&self, id: VariableId) -> String {
        let leaves = self.written_in_part.contains(&id).then(|| self.whole(id));
        leaves.flatten().iter().flatten().map(Leaf::zeroed).collect()
    }

    /// A new variable. `None` if its type has no name to declare it by.
    pub fn temporary(&mut self, ty: &Type) -> Option<String> {
        let type_name = self.shader.symbols.type_name(ty);
        if type_name.is_empty() || type_name.starts_with(['[', '?']) || type_name.ends_with("[]") {
            return None;
        }
        self.temporary_count += 1;
        let name = format!("{PREFIX}t{}", self.temporary_count);
        self.temporaries += &format!("{type_name} {name}; ");
        Some(name)
    }

    /// Puts text around the tokens, outside all that is around them so far.
    pub fn wrap(&mut self, tokens: &TokenRange, before: &str, after: &str) {
        self.pieces[tokens.start].before.insert_str(0, before);
        self.pieces[tokens.end - 1].after.push_str(after);
    }

    pub fn as_written<'n>(&'n self, name: &'n str) -> &'n str {
        self.provenance.spelling(name).unwrap_or(name)
    }

    /// An expression as the user would write it, without spaces.
    pub fn name_of(&self, id: ExprId) -> String {
        let tokens = self.shader.tree[id].tokens.clone();
        tokens.map(|token| self.as_written(self.shader.tokens.text(token))).collect()
    }

    /// A second copy of an expression, without sites. `None` if it may have side effects.
    pub fn copy_of(&self, id: ExprId) -> Option<String> {
        let (tree, symbols) = (&self.shader.tree, &self.shader.symbols);
        let has_effect = |part: ExprId| {
            self.writes.contains_key(&part)
                || matches!(tree[part].kind, ExprKind::Call { name, .. }
                    if matches!(symbols.bindings[name], Some(Binding::Function(_))))
        };
        let words = tree[id].tokens.clone().map(|token| self.pieces[token].text.as_str());
        let is_pure = !(tree[id].first.0..=id.0).map(ExprId).any(has_effect);
        is_pure.then(|| words.collect::<Vec<_>>().join(" "))
    }

    /// The edited code, each line with its origin.
    pub fn lines(&self) -> Vec<(String, Option<Origin>)> {
        let print = |(line, tokens): (usize, TokenRange)| {
            let pieces = self.pieces[tokens].iter();
            let text = pieces.flat_map(|piece| [&piece.before, &piece.text, &piece.after, " "]);
            (text.collect(), self.source.origin(line).cloned())
        };
        self.shader.tokens.lines().map(print).collect()
    }
}
