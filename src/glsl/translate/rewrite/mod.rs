//! The edits that make one stage core GLSL. Running a shader and porting it both start here.

mod interface;
mod legacy_names;
mod sampler_arrays;
mod values;

use super::changes::Changes;
use super::link::Linkage;
use super::rename::Names;
use super::unit::{self, Unit};
use super::used_builtins::UsedBuiltins;
use super::{look_up, prologue, spelling};
use crate::glsl::front::symbols::{Binding, Edit};
use crate::glsl::front::tokens::Directive;
use crate::message;

use crate::glsl::front::{Fault, Shader};

pub(super) use interface::core_qualifier;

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
        !self.is_legacy && self.changes.0.is_empty()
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
        version: version_line(unit, shader),
        prologue,
        changes,
        warnings: rewriter.warnings,
        is_legacy: unit.is_legacy,
    }
}

/// 3.30, unless the shader asks for a later version and seems to need it.
fn version_line(unit: &Unit, shader: &Shader) -> String {
    let tokens = &shader.tokens;
    let number = tokens.version.desktop();
    let has_later_words =
        || tokens.texts().any(|word| matches!(word, "binding" | "buffer" | "sample" | "precise"));
    let is_understood = shader.symbols.errors.is_empty() && shader.symbols.repairs.is_empty();
    let fits = unit::is_within_330(tokens)
        || (is_understood
            && (unit.is_legacy || is_plain_core(unit, shader))
            && !has_later_words()
            && !interface::has_later_layout(shader));
    if number <= 330 || fits { CORE_VERSION.into() } else { format!("#version {number} core") }
}

/// A core shader is not rewritten, so it must be valid GLSL 3.30 as it is written.
fn is_plain_core(unit: &Unit, shader: &Shader) -> bool {
    let tokens = &shader.tokens;
    shader.symbols.core_errors.is_empty()
        && tokens.lexed.continuations.is_empty()
        && tokens.count("early_fragment_tests") == 0
        && !tokens.directives.iter().any(Directive::is_non_core_extension)
        && !unit.source.text().contains("__VERSION__")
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
                Some(Binding::Struct(id)) if shader.symbols.structs[id.0].is_built_in => {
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
