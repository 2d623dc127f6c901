//! What GLSL forbids although the types fit: certain names, qualifiers and uses of samplers.

use std::collections::HashSet;

use super::Checker;
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::reserved;
use crate::glsl::front::symbols::{Access, Storage, Variable};
use crate::glsl::front::syntax::{
    Declaration, ExprId, ExprKind, FunctionSyntax, InterfaceBlock, Statement, StatementKind,
};
use crate::glsl::front::types::{Scalar, StructId, Type};

const STORAGES: &[&str] = &["const", "uniform", "attribute", "in", "out"];
const INTERPOLATIONS: &[&str] = &["flat", "smooth", "noperspective"];
const PRECISIONS: &[&str] = &["lowp", "mediump", "highp"];

/// How many fields of a type are looked at. Past them, a mistake is left to the driver.
const FIELD_LIMIT: usize = 64;

fn is_sampler(ty: &Type) -> bool {
    matches!(ty, Type::Sampler(..))
}

impl Checker<'_> {
    /// Whether `ty`, or an element or field of it at any depth, passes `test`.
    pub(super) fn contains(&self, ty: &Type, test: fn(&Type) -> bool) -> bool {
        let mut pending = vec![ty];
        for _ in 0..FIELD_LIMIT {
            match pending.pop().map(Type::element) {
                Some(Type::Struct(id)) => pending.extend(
                    self.symbols[id].fields.iter().take(FIELD_LIMIT).map(|field| &field.ty),
                ),
                Some(element) if test(element) => return true,
                Some(_) => {}
                None => break,
            }
        }
        false
    }

    /// Checks the name that a declaration introduces at `token`.
    pub(super) fn check_name(&mut self, token: usize) {
        let name = self.text(token);
        if name.starts_with("gl_") {
            self.error(token, message::ReservedPrefix { name });
        } else if reserved::in_330(name) {
            self.core_error(token, message::KeywordAsName { name });
        }
    }

    pub(super) fn check_qualifiers(&mut self, qualifiers: &[usize], storage: Storage) {
        // A declaration can have only one word of each group.
        for group in [STORAGES, INTERPOLATIONS, PRECISIONS] {
            let mut words = qualifiers.iter().filter(|&&token| group.contains(&self.text(token)));
            if let (Some(&first), Some(&second)) = (words.next(), words.next()) {
                self.error(
                    second,
                    message::ConflictingQualifiers {
                        first: self.text(first),
                        second: self.text(second),
                    },
                );
            }
        }
        let varying = if self.stage == Stage::Vertex { Storage::Output } else { Storage::Input };
        for &token in qualifiers {
            let word = self.text(token);
            let is_for_varyings = word == "centroid" || INTERPOLATIONS.contains(&word);
            if word == "inout" || (is_for_varyings && storage != varying) {
                self.error(token, message::MisplacedQualifier { word });
            }
        }
    }

    /// Checks that a variable's type suits its storage.
    pub(super) fn check_variable(&mut self, token: usize, variable: &Variable) {
        let (name, ty) = (&variable.name, &variable.ty);
        let has_bool = || self.contains(ty, |ty| matches!(ty, Type::Vector(Scalar::Bool, _)));
        let is_allowed = match (variable.storage, self.stage, ty.element()) {
            (Storage::Input, Stage::Vertex, Type::Struct(_)) => false,
            (Storage::Output, Stage::Fragment, Type::Struct(_) | Type::Matrix { .. }) => false,
            (Storage::Input | Storage::Output, ..) => !has_bool(),
            _ => true,
        };
        if variable.storage != Storage::Uniform && self.contains(ty, is_sampler) {
            self.error(token, message::SamplerNotUniform);
        } else if !is_allowed {
            self.error(token, message::BadInterfaceType { name, ty: self.name_of(ty) });
        }
    }

    pub(super) fn check_signature(
        &mut self,
        syntax: &FunctionSyntax,
        returns: &Type,
        parameters: &[(Type, Access)],
    ) {
        self.check_name(syntax.name);
        if self.contains(returns, is_sampler) {
            self.error(syntax.returns.tokens.start, message::SamplerNotUniform);
        }
        for (parameter, (ty, access)) in syntax.parameters.iter().zip(parameters) {
            let start = parameter.ty.tokens.start;
            let unsized_name = parameter.declarators.first().filter(|declarator| {
                declarator.array.as_ref().is_some_and(|size| size.length.is_none())
            });
            if let Some(declarator) = unsized_name {
                self.error(
                    declarator.name,
                    message::ArrayWithoutLength { name: self.text(declarator.name) },
                );
            } else if *access != Access::Read && self.contains(ty, is_sampler) {
                self.error(start, message::SamplerNotUniform);
            }
            for &token in &parameter.qualifiers {
                let word = self.text(token);
                if matches!(word, "uniform" | "varying" | "attribute")
                    || (word == "const" && *access != Access::Read)
                {
                    self.error(token, message::MisplacedQualifier { word });
                }
            }
        }
    }

    /// A struct's field can have a precision, but no other qualifier.
    pub(super) fn check_field_qualifiers(&mut self, members: &[Declaration]) {
        for &token in members.iter().flat_map(|member| &member.qualifiers) {
            let word = self.text(token);
            if !PRECISIONS.contains(&word) && !matches!(word, "unsigned" | "precise") {
                self.error(token, message::MisplacedQualifier { word });
            }
        }
    }

    /// A `switch` begins with a label, and has each label once.
    pub(super) fn check_labels(&mut self, body: &Statement) {
        let StatementKind::Block(statements) = &body.kind else { return };
        let mut seen = HashSet::new();
        for (index, statement) in statements.iter().enumerate() {
            let value = match statement.kind {
                StatementKind::Label(None) => None,
                StatementKind::Label(Some(id)) if let Some(number) = self.symbols[id].number => {
                    Some(number as i64)
                }
                StatementKind::Label(_) => continue,
                _ if index == 0 => {
                    self.error(statement.tokens.start, message::NoFirstCase);
                    return;
                }
                _ => continue,
            };
            if !seen.insert(value) {
                self.error(statement.tokens.start, message::RepeatedCase);
            }
        }
    }

    pub(super) fn check_fields(&mut self, members: &[Declaration]) {
        let mut seen = HashSet::new();
        for declarator in members.iter().flat_map(|member| &member.declarators) {
            let name = self.text(declarator.name);
            if reserved::in_330(name) {
                self.core_error(declarator.name, message::KeywordAsName { name });
            }
            if !seen.insert(name) {
                self.error(declarator.name, message::FieldDeclaredTwice { name });
            } else if let Some(value) = declarator.value {
                self.error(
                    self.tree[value].tokens.start - 1,
                    message::ExpectedToken { expected: ";", found: "=" },
                );
            }
        }
    }

    /// Attributes and colours cannot be in a block, and an integer input must be `flat` there too.
    pub(super) fn check_block_members(
        &mut self,
        block: &InterfaceBlock,
        id: StructId,
        storage: Storage,
    ) {
        match (storage, self.stage) {
            (Storage::Input, Stage::Fragment) => {}
            (Storage::Input, Stage::Vertex) | (Storage::Output, Stage::Fragment) => {
                self.error(block.name, message::BlockNotAllowed);
                return;
            }
            _ => return,
        }
        let names = block.members.iter().flat_map(|member| {
            member.declarators.iter().map(move |declarator| (member, declarator.name))
        });
        for (index, (member, name)) in names.enumerate() {
            let is_flat = [&member.qualifiers, &block.qualifiers]
                .iter()
                .any(|list| self.tokens.has(list, "flat"));
            if !is_flat && self.contains(&self.symbols[id].fields[index].ty, Type::has_integers) {
                self.error(name, message::IntegerNotFlat);
            }
        }
    }

    pub(super) fn check_written_swizzle(&mut self, target: ExprId) {
        if let ExprKind::Field(base, field) = self.tree[target].kind
            && matches!(self.type_of(base), Type::Vector(..))
            && self.type_of(target) != Type::Unknown
        {
            let swizzle = self.text(field);
            if swizzle.chars().collect::<HashSet<_>>().len() < swizzle.len() {
                self.error(field, message::RepeatedComponent { swizzle });
            }
        }
    }

    /// Some arrays can have only constant indices.
    pub(super) fn check_variable_index(&mut self, base: ExprId, index: ExprId) {
        let value = &self.symbols[index];
        if value.is_constant || value.ty == Type::Unknown {
            return;
        }
        let start = self.tree[base].tokens.start;
        let declared_at =
            self.symbols.variable_at(start).and_then(|id| self.symbols[id].declared_at);
        let has_empty_brackets =
            |name: usize| self.text(name + 2) == "]" && self.text(name + 3) == ";";
        match self.type_of(base) {
            Type::Array(element, _) if is_sampler(&element) => {
                self.core_error(self.tree[index].tokens.start, message::SamplerIndex)
            }
            Type::Array(_, None) if declared_at.is_some_and(has_empty_brackets) => {
                self.error(start, message::ArrayWithoutLength { name: self.text(start) });
            }
            _ => {}
        }
    }
}
