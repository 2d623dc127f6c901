//! Which parts of the emulation a stage uses.

use std::collections::{BTreeSet, HashMap};

use super::unit::Unit;
use super::varying::{Varying, Varyings};
use crate::base::error::Severity;
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::Shader;
use crate::glsl::front::built_in::{self, BuiltIn};
use crate::glsl::front::symbols::{Binding, Storage, Variable, VariableId};
use crate::glsl::front::syntax::{ExprKind, StatementKind};
use crate::glsl::front::tokens::TokenRange;
use crate::glsl::front::types::{Struct, Type};

/// `gl_MaxTextureCoords`, and the least `gl_MaxDrawBuffers` of OpenGL 3.3.
pub(super) const FULL_LENGTH: usize = 8;

/// At most this many of a fragment shader's own inputs get a message.
const OWN_LIMIT: usize = 16;

#[derive(Default)]
pub(super) struct UsedBuiltins {
    /// The legacy variables, constants and structs in use, by their `gl_` names, and `ftransform`.
    pub names: BTreeSet<&'static str>,
    pub varyings: Varyings,
    /// The length of `ff_FragData`.
    pub frag_data: usize,
    /// A half-ported shader's own declarations of `ff_` names. The prologue's replace them.
    pub redeclared: Vec<TokenRange>,
}

impl UsedBuiltins {
    pub fn of(unit: &Unit) -> Self {
        let mut builtins = Self::default();
        let Some(shader) = unit.shader() else { return builtins };
        let (symbols, stage) = (&shader.symbols, shader.stage);
        let lengths = used_lengths(shader);
        for (id, variable) in symbols.each_variable() {
            let is_used = variable.is_read || variable.is_written;
            let Some(known) = emulated(shader, variable) else {
                if stage == Stage::Fragment
                    && variable.storage == Storage::Input
                    && variable.is_read
                {
                    builtins.add_own(unit, shader, variable);
                }
                continue;
            };
            let length = match variable.ty {
                Type::Array(_, Some(length)) if !unit.is_legacy => length,
                _ => lengths.get(&id).copied().unwrap_or(0),
            };
            // A core shader's declarations stay, so they count even if nothing uses them.
            if is_used || !unit.is_legacy {
                let varying = builtins.add(known, &variable.name, stage, length);
                builtins
                    .varyings
                    .built_in
                    .extend(varying.map(|varying| (varying, interpolation(shader, variable))));
            }
        }
        for binding in &symbols.bindings {
            match binding {
                Some(Binding::Struct(id)) => builtins.names.extend(emulated_struct(&symbols[id])),
                Some(Binding::BuiltInFunction(known)) if known.name == "ftransform" => {
                    builtins.add_ftransform()
                }
                _ => {}
            }
        }
        if unit.is_legacy {
            builtins.find_redeclared(shader);
        }
        builtins
    }

    /// Records a built-in that the shader calls `name`, and the built-ins that its declaration uses.
    pub fn add(
        &mut self,
        known: &'static BuiltIn,
        name: &str,
        stage: Stage,
        length: usize,
    ) -> Option<Varying> {
        let varying = Varying::named(name, stage);
        if varying.is_none() || name.starts_with("gl_") {
            self.names.insert(&known.name);
        }
        self.names.extend(built_in::built_in_struct(known.type_name).map(|owner| owner.name));
        match known.name.as_str() {
            "gl_TexCoord" => self.varyings.tex_coords = self.varyings.tex_coords.max(length).max(1),
            "gl_FragData" => self.frag_data = self.frag_data.max(length).max(1),
            _ => self.names.extend(known.size.filter(|_| known.is_array)),
        }
        if let Some(varying) = varying {
            self.varyings.built_in.entry(varying).or_default();
        }
        varying
    }

    pub fn add_ftransform(&mut self) {
        self.names.extend(["ftransform", "gl_ModelViewProjectionMatrix", "gl_Vertex"]);
    }

    fn add_own(&mut self, unit: &Unit, shader: &Shader, variable: &Variable) {
        if let Some(token) = variable.declared_at.filter(|_| self.varyings.own.len() < OWN_LIMIT) {
            let fault = shader
                .tokens
                .fault(token, message::InputWithoutVertexShader { name: &variable.name });
            self.varyings.own.push(fault.locate(&unit.source, Severity::Error));
        }
    }

    fn find_redeclared(&mut self, shader: &Shader) {
        let is_redeclared = |name: usize| {
            let variable = shader.symbols.variable_at(name).map(|id| &shader.symbols[id]);
            variable.is_some_and(|variable| {
                variable.built_in.is_none() && emulated(shader, variable).is_some()
            })
        };
        for item in &shader.tree.items {
            let StatementKind::Declaration(declaration) = &item.kind else { continue };
            let defined = declaration.ty.name.filter(|_| declaration.ty.fields.is_some());
            if let Some(Binding::Struct(id)) =
                defined.and_then(|name| shader.symbols.bindings[name])
            {
                if emulated_struct(&shader.symbols[id]).is_some()
                    && declaration.declarators.is_empty()
                {
                    self.redeclared.push(item.tokens.clone());
                }
            } else {
                self.redeclared.extend(declaration.cuts(&item.tokens, is_redeclared));
            }
        }
    }
}

/// The legacy built-in behind a variable: `gl_Name` itself, or a matching `ff_Name` of the user's.
pub(super) fn emulated(shader: &Shader, variable: &Variable) -> Option<&'static BuiltIn> {
    if let Some(known) = variable.built_in {
        return known.is_legacy.then_some(known);
    }
    let stem = variable
        .name
        .strip_prefix("ff_")
        .filter(|_| variable.function.is_none() && !variable.in_block)?;
    let (stage, storage) = match Varying::named(&variable.name, shader.stage) {
        Some(_) if shader.stage == Stage::Fragment && variable.storage == Storage::Input => {
            (Stage::Vertex, Storage::Output)
        }
        Some(_) => (shader.stage, variable.storage),
        // A fragment shader's `ff_Color` is the user's own: the emulated input is `ff_FrontColor`.
        None if shader.stage == Stage::Fragment && variable.storage == Storage::Input => {
            return None;
        }
        None => (shader.stage, variable.storage),
    };
    let known = built_in::variable(&format!("gl_{stem}"), stage)?;
    let has_its_type = match variable.ty.element() {
        Type::Struct(id) => emulated_struct(&shader.symbols[id]) == Some(known.type_name),
        element => Type::named(known.type_name).as_ref() == Some(element),
    };
    let has_its_shape = known.is_array == matches!(variable.ty, Type::Array(..))
        && (storage != Storage::Const || variable.number == Some(FULL_LENGTH as f64));
    (known.is_legacy && known.storage == storage && has_its_type && has_its_shape).then_some(known)
}

/// The `gl_` name of a legacy struct, if `own` is that struct or a copy with an `ff_` name.
pub(super) fn emulated_struct(own: &Struct) -> Option<&'static str> {
    let stem = own.name.strip_prefix(if own.is_built_in { "gl_" } else { "ff_" })?;
    let known = built_in::built_in_struct(&format!("gl_{stem}"))
        .filter(|_| stem != "DepthRangeParameters")?;
    let fields = own.fields.iter().map(|field| (Some(field.ty.clone()), field.name.as_str()));
    fields.eq(known.fields().map(|(ty, name)| (Type::named(ty), name))).then_some(known.name)
}

/// The qualifiers that both stages must give a varying alike, each with a space after it.
pub(super) fn interpolation(shader: &Shader, variable: &Variable) -> String {
    let has = |word: &&str| shader.tokens.has(&variable.qualifiers, word);
    ["flat", "noperspective", "centroid"]
        .into_iter()
        .filter(has)
        .map(|word| format!("{word} "))
        .collect()
}

/// How many elements each variable needs as an array: all 8, unless every index is a constant.
fn used_lengths(shader: &Shader) -> HashMap<VariableId, usize> {
    let mut indices = HashMap::new();
    for expression in &shader.tree.expressions {
        if let ExprKind::Index(base, index) = expression.kind {
            indices.insert(base, shader.symbols[index].number);
        }
    }
    let mut lengths = HashMap::new();
    let symbols = &shader.symbols;
    for used in
        symbols.uses.iter().filter(|used| matches!(symbols[used.variable].ty, Type::Array(..)))
    {
        let index = indices.get(&used.name).copied().flatten();
        let needed = index.map_or(FULL_LENGTH, |index| (index as usize).min(FULL_LENGTH - 1) + 1);
        let length = lengths.entry(used.variable).or_insert(0);
        *length = needed.max(*length);
    }
    lengths
}
