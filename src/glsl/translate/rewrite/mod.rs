//! The edits that make one stage core GLSL. Running a shader and porting it both start here.

mod interface;
mod legacy_names;
mod sampler_arrays;
mod values;
mod version;

use super::changes::Changes;
use super::link::Linkage;
use super::rename::Names;
use super::unit::Unit;
use super::used_builtins::UsedBuiltins;
use super::{look_up, prologue, spelling};
use crate::base::message;
use crate::glsl::front::symbols::{Binding, Edit};
use crate::glsl::front::{Fault, Shader};

pub(super) const CORE_VERSION: &str = "#version 330 core";

pub(super) struct Rewrite {
    pub version: String,
    /// Declarations that go before all of the user's code.
    pub prologue: String,
    pub changes: Changes,
    pub warnings: Vec<Fault>,
    pub is_legacy: bool,
}

impl Rewrite {
    /// Whether the shader is right as it stands.
    pub fn is_empty(&self) -> bool {
        !self.is_legacy && self.changes.by_token.is_empty()
    }
}

struct Rewriter<'a> {
    unit: &'a Unit,
    shader: &'a Shader,
    builtins: &'a UsedBuiltins,
    linkage: &'a Linkage,
    names: &'a Names,
    edits: Vec<Edit>,
    /// Statements to add, each with the token that it goes before.
    statements: Vec<(usize, String)>,
    warnings: Vec<Fault>,
}

pub(super) fn plan(
    unit: &Unit,
    shader: &Shader,
    builtins: &UsedBuiltins,
    linkage: &Linkage,
    names: &Names,
) -> Rewrite {
    let mut rewriter = Rewriter {
        unit,
        shader,
        builtins,
        linkage,
        names,
        edits: Vec::new(),
        statements: Vec::new(),
        warnings: Vec::new(),
    };
    let prologue = if unit.is_legacy {
        rewriter.rewrite_legacy();
        prologue::write(shader.stage, builtins, linkage)
    } else {
        rewriter.fit_core_varyings()
    };
    let mut changes = Changes::new(&shader.tokens, rewriter.edits);
    for (token, statement) in rewriter.statements {
        changes.insert(token, statement);
    }
    Rewrite {
        version: version::line(unit, shader),
        prologue,
        changes,
        warnings: rewriter.warnings,
        is_legacy: unit.is_legacy,
    }
}

impl Rewriter<'_> {
    fn rewrite_legacy(&mut self) {
        let (tokens, symbols) = (&self.shader.tokens, &self.shader.symbols);
        self.warn_of_legacy_names();
        self.warnings
            .extend(tokens.late_version.clone().map(|late| late.help(message::MovedToTop)));
        self.rename();
        self.rewrite_qualifiers();
        look_up::rewrite(self.shader, &mut self.edits, &mut self.warnings);
        self.copy_written_inputs();
        self.zero_unset_locals();
        for repair in &symbols.repairs {
            self.warnings.push(repair.warning());
            self.edits.extend(repair.edits.iter().cloned());
        }
        self.pick_samplers();
        self.finish_colors();
        self.remove_declarations();
    }

    fn replace(&mut self, token: usize, text: impl Into<String>) {
        self.edits.push(Edit::Replace(token..token + 1, text.into()));
    }

    fn rename(&mut self) {
        let (shader, names) = (self.shader, self.names);
        let references: Vec<Option<String>> = shader
            .symbols
            .variables
            .iter()
            .map(|variable| {
                variable
                    .built_in
                    .map(|known| prologue::reference(&known.name, shader.stage, self.linkage))
                    .filter(|new| *new != variable.name)
            })
            .collect();
        for (token, binding) in shader.symbols.bindings.iter().enumerate() {
            match *binding {
                Some(Binding::Variable(id)) => {
                    references[id.0].iter().for_each(|new| self.replace(token, new))
                }
                Some(Binding::Struct(id)) if shader.symbols[id].is_built_in => {
                    self.replace(token, spelling::core_spelling(shader.tokens.text(token)));
                }
                _ => {}
            }
        }
        for token in names.clashes(shader) {
            self.replace(token, names.at(self.unit, shader, token));
        }
    }
}
