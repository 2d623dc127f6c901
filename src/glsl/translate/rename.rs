//! Renames the user's names that clash with a word of GLSL 3.30 or of the emulation.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::unit::Unit;
use super::used_builtins;
use crate::glsl::front::reserved::in_any_compiler as is_reserved;
use crate::glsl::front::symbols::{Binding, Storage};
use crate::glsl::front::types::Type;
use crate::glsl::front::{Shader, built_in};

/// The new name for each old one. It depends on the old name alone wherever it can, so that stages
/// that are ported apart still link.
#[derive(Default)]
pub(super) struct Names {
    new: HashMap<String, String>,
    /// Varyings and uniforms that one stage must rename, and so both do.
    shared: HashSet<String>,
}

impl Names {
    pub fn choose<'a>(units: impl Iterator<Item = &'a Unit> + Clone) -> Self {
        let shaders = units.clone().filter(|unit| unit.is_legacy).filter_map(Unit::shader);
        let mut names = Self::default();
        let variables = shaders.clone().flat_map(|shader| &shader.symbols.variables);
        names.shared = variables
            .filter(|variable| variable.must_be_renamed && variable.function.is_none())
            .map(|variable| variable.name.clone())
            .collect();
        let mut old = BTreeSet::new();
        for shader in shaders {
            old.extend(names.clashes(shader).map(|token| shader.tokens.text(token)));
        }
        if old.is_empty() {
            return names;
        }
        let mut taken: HashSet<String> = units
            .filter_map(Unit::shader)
            .flat_map(|shader| shader.tokens.texts())
            .map(str::to_owned)
            .collect();
        for name in old {
            let candidates = std::iter::once(format!("{name}_"))
                .chain((2..).map(|number| format!("{name}_{number}")));
            let new = candidates
                .filter(|candidate| !candidate.ends_with("__"))
                .find(|candidate| taken.insert(candidate.clone()));
            names.new.extend(new.map(|new| (name.to_owned(), new)));
        }
        names
    }

    /// The tokens of a legacy shader that must be renamed.
    pub fn clashes<'a>(&'a self, shader: &'a Shader) -> impl Iterator<Item = usize> + 'a {
        // The test is by declaration, so each is made once however often the name is used.
        let mut variables = vec![None; shader.symbols.variables.len()];
        (0..shader.tokens.list.len()).filter(move |&token| match shader.symbols.bindings[token] {
            Some(binding @ Binding::Variable(id)) => {
                *variables[id.0].get_or_insert_with(|| self.is_taken(shader, token, binding))
            }
            Some(binding) => self.is_taken(shader, token, binding),
            None => false,
        })
    }

    fn is_taken(&self, shader: &Shader, token: usize, binding: Binding) -> bool {
        let name = shader.tokens.text(token);
        let is_function = || !built_in::overloads(name).is_empty();
        match binding {
            Binding::BuiltInFunction(_) => false,
            Binding::Field(owner) => !shader.symbols[owner].is_built_in && is_reserved(name),
            Binding::Function(_) => is_reserved(name) || is_function() || is_emulated_name(name),
            Binding::Struct(id) => {
                let is_own = used_builtins::emulated_struct(&shader.symbols[id]).is_none();
                is_own && (is_reserved(name) || is_function() || is_emulated_name(name))
            }
            Binding::Variable(id) => {
                let variable = &shader.symbols[id];
                let is_shared = variable.function.is_none() && self.shared.contains(name);
                let is_our_switch = name == "ff_TwoSide"
                    && variable.storage == Storage::Uniform
                    && variable.ty == Type::BOOL;
                variable.built_in.is_none()
                    && !is_our_switch
                    && used_builtins::emulated(shader, variable).is_none()
                    && (variable.must_be_renamed
                        || is_shared
                        || is_reserved(name)
                        || is_emulated_name(name)
                        || is_introduced(name))
            }
        }
    }

    pub fn get(&self, old: &str) -> Option<&str> {
        self.new.get(old).map(String::as_str)
    }

    /// The name that the word at `token` has after translation.
    pub fn at<'a>(&'a self, unit: &Unit, shader: &'a Shader, token: usize) -> &'a str {
        let old = shader.tokens.text(token);
        let binding = shader.symbols.bindings[token].filter(|_| unit.is_legacy);
        self.get(old)
            .filter(|_| binding.is_some_and(|binding| self.is_taken(shader, token, binding)))
            .unwrap_or(old)
    }

    /// The name that a struct's field has after translation.
    pub fn of_field<'a>(&'a self, old: &'a str) -> &'a str {
        self.get(old).filter(|_| is_reserved(old)).unwrap_or(old)
    }
}

/// The functions that translation brings in, which a variable of the same name would hide.
fn is_introduced(name: &str) -> bool {
    let look_up = name.strip_prefix("texture").map(|rest| rest.trim_start_matches("Proj"));
    matches!(name, "clamp" | "ftransform") || matches!(look_up, Some("" | "Lod" | "Grad"))
}

fn is_emulated_name(name: &str) -> bool {
    name.strip_prefix("ff_").is_some_and(|stem| {
        let legacy = format!("gl_{stem}");
        stem == "TwoSide"
            || built_in::built_in_struct(&legacy).is_some()
            || built_in::variables().iter().any(|known| known.name == legacy)
    })
}
