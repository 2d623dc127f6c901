//! One stage's tokens while they are edited, and the code that is added around them.

use std::borrow::Cow;
use std::collections::HashSet;

use super::names::Names;
use crate::base::error::Error;
use crate::base::message::Message;
use crate::glsl::Stage;
use crate::glsl::front::Shader;
use crate::glsl::front::symbols::{Storage, Variable};
use crate::glsl::front::syntax::ExprId;
use crate::glsl::front::tokens::TokenRange;
use crate::glsl::front::types::{StructId, Type};
use crate::glsl::source::Source;

/// A desktop driver works out everything at full precision, whatever the text says.
const HEAD: &str = "#version 300 es
precision highp float; precision highp int;
precision highp sampler2D; precision highp sampler3D; precision highp samplerCube;
precision highp sampler2DArray; precision highp sampler2DShadow;
precision highp samplerCubeShadow; precision highp sampler2DArrayShadow;
precision highp isampler2D; precision highp isampler3D; precision highp isamplerCube;
precision highp usampler2D; precision highp usampler3D; precision highp usamplerCube;
precision highp isampler2DArray; precision highp usampler2DArray;";

pub(super) struct Draft<'a> {
    pub shader: &'a Shader,
    source: &'a Source,
    pub names: &'a Names,
    /// What stands for each token.
    pieces: Vec<Cow<'a, str>>,
    /// Declarations that we add, each with the token that it goes before.
    additions: Vec<(usize, String)>,
    added: HashSet<String>,
    /// For each expression, whether GLSL ES takes it as constant, once it has been rewritten.
    pub is_constant: Vec<bool>,
    /// For each variable, its type with the length of an array filled in.
    pub types: Vec<Type>,
    pub main: Main,
}

/// The parts of the new `main`, in the order in which they are printed.
#[derive(Default)]
pub(super) struct Main {
    pub declarations: Vec<String>,
    pub inputs: Vec<String>,
    /// Gives the globals the first values that are not constant.
    pub initializers: Vec<String>,
    /// Runs after the user's `main`.
    pub outputs: Vec<String>,
}

/// A part of a value that is no struct and no array of structs.
pub(super) struct Leaf {
    /// What follows the value's name to reach it, such as `[1].color`.
    pub path: String,
    pub ty: Type,
}

/// No driver has room for so many uniforms or varyings.
const LEAF_LIMIT: usize = 1 << 14;

impl<'a> Draft<'a> {
    pub fn new(shader: &'a Shader, source: &'a Source, names: &'a Names) -> Self {
        Self {
            shader,
            source,
            names,
            pieces: shader.tokens.texts().map(Cow::from).collect(),
            additions: Vec::new(),
            added: HashSet::new(),
            is_constant: Vec::new(),
            types: shader.symbols.variables.iter().map(|variable| variable.ty.clone()).collect(),
            main: Main::default(),
        }
    }

    pub fn error(&self, token: usize, message: impl Into<Message>) -> Error {
        self.shader.tokens.fault(token, message).to_error(self.source)
    }

    pub fn tokens_of(&self, id: ExprId) -> TokenRange {
        self.shader.tree[id].tokens.clone()
    }

    /// The tokens as they now read.
    pub fn spell(&self, range: TokenRange) -> String {
        let pieces = self.pieces[range].iter().filter(|piece| !piece.is_empty());
        pieces.map(Cow::as_ref).collect::<Vec<_>>().join(" ")
    }

    pub fn replace(&mut self, token: usize, text: impl Into<Cow<'a, str>>) {
        self.pieces[token] = text.into();
    }

    pub fn remove(&mut self, range: TokenRange) {
        self.pieces[range].fill("".into());
    }

    pub fn replace_all(&mut self, range: TokenRange, text: String) {
        self.remove(range.clone());
        self.replace(range.start, text);
    }

    pub fn append(&mut self, token: usize, text: &str) {
        self.pieces[token].to_mut().push_str(text);
    }

    pub fn wrap(&mut self, id: ExprId, before: &str, after: &str) {
        let range = self.tokens_of(id);
        self.pieces[range.start].to_mut().insert_str(0, before);
        self.append(range.end - 1, after);
    }

    /// Adds a declaration, once, above the function or declaration that has `token` in it.
    pub fn declare_above(&mut self, token: usize, declaration: String) {
        if self.added.insert(declaration.clone()) {
            self.additions.push((self.shader.tree.item_at(token).tokens.start, declaration));
        }
    }

    /// The variables with this storage, each with its full type.
    pub fn variables(&self, storage: Storage) -> Vec<(&'a Variable, Type)> {
        let all = self.shader.symbols.variables.iter().zip(&self.types);
        all.filter(|(variable, _)| variable.storage == storage)
            .map(|(variable, ty)| (variable, ty.clone()))
            .collect()
    }

    /// The type as the printed text spells it.
    pub fn type_name(&self, ty: &Type) -> String {
        match ty {
            Type::Struct(id) => self.struct_name(*id),
            Type::Array(element, length) => {
                let length = length.map_or(String::new(), |length| length.to_string());
                format!("{}[{length}]", self.type_name(element))
            }
            _ => self.shader.symbols.type_name(ty),
        }
    }

    fn struct_name(&self, id: StructId) -> String {
        match self.shader.symbols[id].name.as_str() {
            "" => format!("ff_es_Struct{}", id.0),
            name => self.names.of(name).to_owned(),
        }
    }

    /// The leaves of a value of type `ty`, in the order of its numbers.
    pub fn leaves(&self, ty: &Type) -> Vec<Leaf> {
        let (mut leaves, mut pending) = (Vec::new(), vec![(String::new(), ty)]);
        while let Some((path, ty)) = pending.pop().filter(|_| leaves.len() < LEAF_LIMIT) {
            match ty {
                Type::Struct(id) => {
                    let fields = self.shader.symbols[id].fields.iter().rev();
                    pending
                        .extend(fields.map(|field| (format!("{path}.{}", field.name), &field.ty)));
                }
                Type::Array(element, length) if matches!(**element, Type::Struct(_)) => {
                    let indices = (0..length.unwrap_or(1).min(LEAF_LIMIT)).rev();
                    pending.extend(indices.map(|index| (format!("{path}[{index}]"), &**element)));
                }
                _ => leaves.push(Leaf { path, ty: ty.clone() }),
            }
        }
        leaves
    }

    /// Whether `ty`, or an element or field of it at any depth, passes `test`.
    pub fn contains(&self, ty: &Type, test: impl Fn(&Type) -> bool) -> bool {
        let (mut pending, mut seen) = (vec![ty], HashSet::new());
        while let Some(ty) = pending.pop() {
            match ty {
                _ if test(ty) => return true,
                Type::Array(element, _) => pending.push(element),
                Type::Struct(id) if seen.insert(id) => {
                    pending.extend(self.shader.symbols[id].fields.iter().map(|field| &field.ty))
                }
                _ => {}
            }
        }
        false
    }

    pub fn print(&self) -> Source {
        let mut output = Source::empty(self.source.root.clone());
        output.push_line(HEAD, None);
        let mut additions: Vec<_> = self.additions.iter().collect();
        additions.sort_by_key(|(token, _)| token);
        let mut additions = additions.into_iter().peekable();
        for (line, tokens) in self.shader.tokens.lines() {
            let mut text = String::new();
            for token in tokens {
                while let Some((_, declaration)) = additions.next_if(|(at, _)| *at == token) {
                    text.extend([declaration, " "]);
                }
                if !self.pieces[token].is_empty() {
                    text.extend([&self.pieces[token], " "]);
                }
            }
            output.push_line(&text, self.source.origin(line).cloned());
        }

        let Main { declarations, inputs, initializers, outputs } = &self.main;
        let mut push = |line: &str| output.push_line(line, None);
        declarations.iter().for_each(|line| push(line));
        push("void main() {");
        inputs.iter().chain(initializers).for_each(|line| push(line));
        push("ff_es_main();");
        outputs.iter().for_each(|line| push(line));
        if self.shader.stage == Stage::Vertex {
            // On the desktop a point has one pixel, whatever the shader says. WebGL has no default.
            push("gl_PointSize = 1.0;");
        }
        push("}");
        output
    }
}
