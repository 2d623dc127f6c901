//! Nested scopes, and the built-ins that lie outside them all.

use std::collections::HashMap;

use super::Checker;
use crate::glsl::front::built_in::{self, BuiltIn};
use crate::glsl::front::symbols::{Binding, Storage, Variable, VariableId};
use crate::glsl::front::types::{Field, Struct, StructId, Type};

/// The value of every legacy limit, and so the length of every legacy array.
const LEGACY_LIMIT: usize = 8;

#[derive(Default)]
pub(super) struct Scopes<'a> {
    /// For each name, what it stands for at each depth that declares it, innermost last.
    names: HashMap<&'a str, Vec<(usize, Binding)>>,
    /// The names that each open scope declares. The global scope, at depth 0, is not listed.
    open: Vec<Vec<&'a str>>,
}

impl<'a> Scopes<'a> {
    pub fn enter(&mut self) {
        self.open.push(Vec::new());
    }

    pub fn leave(&mut self) {
        for name in self.open.pop().unwrap_or_default() {
            self.names.get_mut(name).and_then(Vec::pop);
        }
    }

    pub fn get(&self, name: &str) -> Option<Binding> {
        self.names.get(name)?.last().map(|&(_, binding)| binding)
    }

    /// What `name` stands for in the innermost scope itself.
    pub fn get_here(&self, name: &str) -> Option<Binding> {
        let &(depth, binding) = self.names.get(name)?.last()?;
        (depth == self.open.len()).then_some(binding)
    }

    pub fn declare(&mut self, name: &'a str, binding: Binding) {
        self.names.entry(name).or_default().push((self.open.len(), binding));
        if let Some(scope) = self.open.last_mut() {
            scope.push(name);
        }
    }

    fn declare_built_in(&mut self, name: &'a str, binding: Binding) {
        self.names.insert(name, vec![(0, binding)]);
    }

    /// In alphabetical order, so that suggestions never vary.
    pub fn visible(&self) -> Vec<&'a str> {
        let declared = self.names.iter().filter(|(_, bindings)| !bindings.is_empty());
        let mut names: Vec<&str> = declared.map(|(&name, _)| name).collect();
        names.sort_unstable();
        names
    }
}

impl Variable {
    pub(super) fn new(name: &str, ty: Type, storage: Storage) -> Self {
        Self {
            name: name.to_owned(),
            ty,
            storage,
            declared_at: None,
            function: None,
            built_in: None,
            qualifiers: Vec::new(),
            in_block: false,
            must_be_renamed: false,
            is_read: false,
            initial_value: None,
            is_written: false,
            number: None,
        }
    }
}

impl<'a> Checker<'a> {
    /// The variable or struct that `name` stands for. A built-in is declared on first mention.
    pub(super) fn resolve(&mut self, name: &'a str) -> Option<Binding> {
        if let Some(binding) = self.scopes.get(name) {
            return Some(binding);
        }
        let binding = match built_in::variable(name, self.stage) {
            Some(known) => Binding::Variable(self.add_built_in(known)),
            None => {
                let fields = built_in::built_in_struct(name)?.fields();
                let fields =
                    fields.map(|(ty, name)| (name, Type::named(ty).unwrap_or(Type::Unknown)));
                Binding::Struct(self.add_struct(name, fields.collect(), true))
            }
        };
        self.scopes.declare_built_in(name, binding);
        Some(binding)
    }

    fn add_built_in(&mut self, known: &'static BuiltIn) -> VariableId {
        let mut ty = match self.resolve(known.type_name) {
            Some(Binding::Struct(id)) => Type::Struct(id),
            _ => Type::named(known.type_name).unwrap_or(Type::Unknown),
        };
        if known.is_array {
            ty = Type::Array(Box::new(ty), known.is_legacy.then_some(LEGACY_LIMIT));
        }
        let number = known.size.and_then(|value| value.parse().ok());
        self.add_variable(Variable {
            built_in: Some(known),
            number,
            ..Variable::new(&known.name, ty, known.storage)
        })
    }

    pub(super) fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.symbols.variables.push(variable);
        VariableId(self.symbols.variables.len() - 1)
    }

    pub(super) fn add_struct(
        &mut self,
        name: &str,
        fields: Vec<(&'a str, Type)>,
        is_built_in: bool,
    ) -> StructId {
        let id = StructId(self.symbols.structs.len());
        self.fields.extend(fields.iter().map(|(name, ty)| ((id, *name), ty.clone())));
        let fields =
            fields.into_iter().map(|(name, ty)| Field { name: name.to_owned(), ty }).collect();
        self.symbols.structs.push(Struct { name: name.to_owned(), fields, is_built_in });
        id
    }
}
