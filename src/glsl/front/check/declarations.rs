//! Declarations of variables and structs.

use super::{Checker, replace};
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::built_in;
use crate::glsl::front::symbols::{Binding, Edit, Storage, Variable, VariableId};
use crate::glsl::front::syntax::{
    ArraySize, Declaration, Declarator, ExprId, InterfaceBlock, TypeSyntax,
};
use crate::glsl::front::tokens::TokenRange;
use crate::glsl::front::types::{Scalar, StructId, Type};

impl Checker<'_> {
    /// `tokens` is the whole statement.
    pub(super) fn declaration(&mut self, declaration: &Declaration, tokens: &TokenRange) {
        if self.redeclares_built_in(declaration, tokens) {
            return;
        }
        let mut storage = self.storage(&declaration.qualifiers);
        let base = self.type_from(&declaration.ty, &declaration.qualifiers);
        self.check_qualifiers(&declaration.qualifiers, storage);
        let mut declared = Vec::new();
        for declarator in &declaration.declarators {
            let mut variable = Variable::new(
                self.text(declarator.name),
                self.with_array(&base, declarator.array.as_ref()),
                storage,
            );
            variable.qualifiers.clone_from(&declaration.qualifiers);
            variable.initial_value = declarator.value;
            self.check_variable(declarator.name, &variable);
            match declarator.value {
                Some(value) => self.initialize(&mut variable, value),
                None if storage == Storage::Const => {
                    self.error(
                        declarator.name,
                        message::ConstantWithoutValue { name: &variable.name },
                    );
                }
                None => {}
            }
            declared.push(self.declare(declarator.name, variable));
            let varies = declarator.value.is_some_and(|value| !self.symbols[value].is_constant);
            if storage == Storage::Const && varies && !self.has_unknown_part(declarator) {
                storage = Storage::Plain;
                declared.iter().for_each(|&id| self.symbols[id].storage = storage);
                let edits = self
                    .tokens
                    .find(&declaration.qualifiers, "const")
                    .map(|token| replace(token, ""))
                    .into_iter()
                    .collect();
                let error = message::ValueNotConstant { name: self.text(declarator.name) };
                self.repair(
                    declarator.name,
                    error,
                    message::ReadWithout { word: "const" },
                    edits,
                )
                .valid_since = self.function.map(|_| 420);
            }
        }
        let is_varying =
            storage == if self.stage == Stage::Vertex { Storage::Output } else { Storage::Input };
        let is_integer = self.contains(&base, Type::has_integers);
        if is_varying && is_integer && !self.tokens.has(&declaration.qualifiers, "flat") {
            let edit = Edit::Wrap(tokens.clone(), "flat ".into(), String::new());
            // Only the fragment stage must say so, but 3.30 wants both stages to agree.
            if self.stage == Stage::Vertex && self.version >= 130 {
                self.symbols.updates.push(edit);
            } else {
                self.repair(
                    tokens.start,
                    message::IntegerNotFlat,
                    message::ReadAs { fixed: "flat" },
                    vec![edit],
                );
            }
        }
    }

    fn has_unknown_part(&self, declarator: &Declarator) -> bool {
        declarator.value.is_some_and(|value| self.type_of(value) == Type::Unknown)
    }

    fn initialize(&mut self, variable: &mut Variable, value: ExprId) {
        self.expression(value);
        self.convert(value, &variable.ty);
        let start = self.tree[value].tokens.start;
        match variable.storage {
            Storage::Const => variable.number = self.symbols[value].number,
            Storage::Uniform => self.needs_120(start, "uniform"),
            Storage::Input | Storage::Output => {
                self.error(start, message::VaryingWithValue { name: &variable.name });
            }
            _ => {}
        }
        if let (Type::Array(_, length @ None), Type::Array(_, given)) =
            (&mut variable.ty, self.type_of(value))
        {
            *length = given;
        }
    }

    pub(super) fn declare(&mut self, token: usize, mut variable: Variable) -> VariableId {
        let name = self.text(token);
        if variable.ty == Type::Void {
            self.error(token, message::VoidVariable { name });
        }
        self.check_name(token);
        match self.scopes.get_here(name) {
            Some(Binding::Variable(id))
                if matches!(self.symbols[id].storage, Storage::Parameter(_))
                    && variable.storage == Storage::Plain =>
            {
                variable.must_be_renamed = true;
                self.repair(
                    token,
                    message::HidesParameter { name },
                    message::ReadAsNewVariable,
                    Vec::new(),
                );
            }
            // An array without a length may be declared again with one.
            Some(Binding::Variable(id)) if matches!(self.symbols[id].ty, Type::Array(_, None)) => {
                self.symbols[id].ty = variable.ty;
                self.symbols.bindings[token] = Some(Binding::Variable(id));
                return id;
            }
            Some(_) => {
                self.error(token, message::DeclaredTwice { name });
            }
            None => {
                variable.must_be_renamed =
                    self.function.is_none() && self.overloads.contains_key(name)
            }
        }
        let id = self.add_variable(Variable {
            declared_at: Some(token),
            function: self.function,
            ..variable
        });
        self.scopes.declare(name, Binding::Variable(id));
        self.symbols.bindings[token] = Some(Binding::Variable(id));
        id
    }

    /// Handles a declaration of a built-in: a copy from the specification, or one that adds a
    /// length or a qualifier. The translator writes these declarations itself.
    fn redeclares_built_in(&mut self, declaration: &Declaration, tokens: &TokenRange) -> bool {
        let pasted_struct = declaration.ty.name.filter(|&name| {
            declaration.ty.fields.is_some() && built_in::built_in_struct(self.text(name)).is_some()
        });
        let is_built_in = |declarator: &Declarator| {
            built_in::variables().iter().any(|known| known.name == self.text(declarator.name))
        };
        let named = declaration
            .declarators
            .first()
            .filter(|first| self.text(first.name).starts_with("gl_"));
        let Some(token) = named.map(|first| first.name).or(pasted_struct) else { return false };
        if !declaration.declarators.iter().all(|declarator| {
            is_built_in(declarator) && (declarator.value.is_none() || self.function.is_none())
        }) {
            return false;
        }
        let (mut adds_something, mut is_core) = (false, false);
        for declarator in &declaration.declarators {
            if let Some(Binding::Variable(id)) = self.resolve(self.text(declarator.name)) {
                self.symbols.bindings[declarator.name] = Some(Binding::Variable(id));
                let variable = &mut self.symbols[id];
                variable.qualifiers.clone_from(&declaration.qualifiers);
                let is_interface = matches!(variable.storage, Storage::Input | Storage::Output);
                adds_something |= is_interface
                    && (declarator.array.is_some()
                        || declaration.qualifiers.len() > 1
                        || (variable.name == "gl_FragCoord" && self.version >= 150));
                is_core |= variable.built_in.is_some_and(|known| !known.is_legacy);
            }
        }
        let edits = if adds_something && is_core {
            Vec::new()
        } else {
            vec![Edit::Replace(tokens.clone(), String::new())]
        };
        if adds_something {
            self.symbols.updates.extend(edits);
        } else {
            self.repair(
                token,
                message::BuiltInDeclared { name: self.text(token) },
                message::LeftOut,
                edits,
            );
        }
        true
    }

    fn storage(&mut self, qualifiers: &[usize]) -> Storage {
        let mut storage = Storage::Plain;
        for &token in qualifiers {
            let word = self.text(token);
            storage = match (word, self.stage) {
                ("const", _) => Storage::Const,
                ("uniform" | "buffer", _) => Storage::Uniform,
                ("attribute", Stage::Fragment) => {
                    self.error(token, message::AttributeInFragment);
                    Storage::Input
                }
                ("attribute" | "in", _) | ("varying", Stage::Fragment) => Storage::Input,
                ("varying" | "out", _) => Storage::Output,
                ("static" | "inline", _) => {
                    self.repair(
                        token,
                        message::CWord { word },
                        message::ReadWithout { word },
                        vec![replace(token, "")],
                    );
                    continue;
                }
                ("flat" | "smooth" | "noperspective", _) => {
                    self.needs_version(130, token, word);
                    continue;
                }
                _ => continue,
            };
            if matches!(word, "in" | "out") {
                self.needs_version(130, token, word);
            }
            if self.function.is_some() && storage != Storage::Const {
                self.error(token, message::QualifierInFunction { word });
            }
        }
        storage
    }

    pub(super) fn type_from(&mut self, syntax: &TypeSyntax, qualifiers: &[usize]) -> Type {
        let base = match (&syntax.fields, syntax.name) {
            (Some(fields), name) => {
                self.check_field_qualifiers(fields);
                let id = self.define_struct(name.map_or("", |name| self.text(name)), fields);
                if let Some(name) = name {
                    self.check_name(name);
                    if self.scopes.get_here(self.text(name)).is_some() {
                        self.core_error(name, message::DefinedTwice { name: self.text(name) });
                    }
                    self.scopes.declare(self.text(name), Binding::Struct(id));
                    self.symbols.bindings[name] = Some(Binding::Struct(id));
                }
                Type::Struct(id)
            }
            (None, Some(name)) => {
                match (self.resolve(self.text(name)), self.tokens.find(qualifiers, "unsigned")) {
                    (Some(Binding::Struct(id)), _) => {
                        self.symbols.bindings[name] = Some(Binding::Struct(id));
                        Type::Struct(id)
                    }
                    (_, Some(unsigned)) => {
                        let edits = vec![replace(unsigned, ""), replace(name, "uint")];
                        self.repair(
                            unsigned,
                            message::CUnsigned,
                            message::ReadAs { fixed: "uint" },
                            edits,
                        );
                        Type::Vector(Scalar::Uint, 1)
                    }
                    _ => Type::named(self.glsl_word(name))
                        .unwrap_or_else(|| self.report_unknown(name, Self::unknown_type)),
                }
            }
            (None, None) => Type::Unknown,
        };
        self.with_array(&base, syntax.array.as_ref())
    }

    fn define_struct(&mut self, name: &str, members: &[Declaration]) -> StructId {
        let mut fields = Vec::new();
        for member in members {
            let base = self.type_from(&member.ty, &member.qualifiers);
            self.lift_embedded_struct(&member.ty);
            for declarator in &member.declarators {
                fields.push((
                    self.text(declarator.name),
                    self.with_array(&base, declarator.array.as_ref()),
                ));
            }
        }
        self.check_fields(members);
        let id = self.add_struct(name, fields, false);
        for declarator in members.iter().flat_map(|member| &member.declarators) {
            self.symbols.bindings[declarator.name] = Some(Binding::Field(id));
        }
        id
    }

    /// Only GLSL 1.10 lets one struct be defined inside another.
    fn lift_embedded_struct(&mut self, syntax: &TypeSyntax) {
        if syntax.fields.is_none() {
            return;
        }
        let start = syntax.tokens.start;
        let end = syntax.array.as_ref().map_or(syntax.tokens.end, |array| array.tokens.start);
        let name = syntax
            .name
            .map_or_else(|| format!("Embedded{start}"), |name| self.text(name).to_owned());
        let updates = &mut self.symbols.updates;
        updates.extend(syntax.name.is_none().then(|| replace(start, format!("struct {name}"))));
        updates.extend([Edit::Move(start..end, self.statement_start), replace(start, name)]);
    }

    pub(super) fn with_array(&mut self, element: &Type, size: Option<&ArraySize>) -> Type {
        let Some(size) = size else { return element.clone() };
        if matches!(element, Type::Array(..)) {
            self.error(size.tokens.start, message::ArrayOfArrays);
        }
        let length = size.length.and_then(|length| {
            self.expression(length);
            self.array_length(length)
        });
        Type::Array(Box::new(element.clone()), length)
    }

    pub(super) fn array_length(&mut self, length: ExprId) -> Option<usize> {
        let value = self.symbols[length].clone();
        let is_integer = matches!(value.ty, Type::Vector(Scalar::Int | Scalar::Uint, 1));
        let is_valid =
            value.is_constant && is_integer && value.number.is_none_or(|number| number >= 1.0);
        if !is_valid && value.ty != Type::Unknown {
            self.report(|checker| checker.fault_in(length, message::BadArrayLength));
        }
        value.number.filter(|_| is_valid).map(|number| number as usize)
    }

    pub(super) fn interface_block(&mut self, block: &InterfaceBlock) {
        let name = self.text(block.name);
        if name == "gl_PerVertex" {
            return;
        }
        let storage = self.storage(&block.qualifiers);
        let id = self.define_struct(name, &block.members);
        self.check_block_members(block, id, storage);
        let variables: Vec<(usize, Type)> = match &block.instance {
            Some(instance) => {
                vec![(instance.name, self.with_array(&Type::Struct(id), instance.array.as_ref()))]
            }
            None => {
                let names = block
                    .members
                    .iter()
                    .flat_map(|member| &member.declarators)
                    .map(|declarator| declarator.name);
                names.zip(self.symbols[id].fields.iter().map(|field| field.ty.clone())).collect()
            }
        };
        for (token, ty) in variables {
            self.declare(
                token,
                Variable { in_block: true, ..Variable::new(self.text(token), ty, storage) },
            );
        }
    }
}
