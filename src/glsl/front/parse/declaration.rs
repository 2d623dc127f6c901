//! Declarations of variables, structs, functions and interface blocks.

use super::syntax_error::Expected;
use super::{Parsed, Parser, braces};
use crate::base::message;
use crate::glsl::front::syntax::{
    ArraySize, Declaration, Declarator, FunctionSyntax, InterfaceBlock, Statement, StatementKind,
    TypeSyntax,
};
use crate::glsl::front::types::Type;

/// More than any declaration can rightly have.
const QUALIFIER_LIMIT: usize = 16;

impl Parser<'_> {
    /// Anything that may stand outside a function.
    pub(super) fn item(&mut self) -> Parsed<Statement> {
        let start = self.at;
        let kind = if self.eat(";") { StatementKind::Empty } else { self.declaration_statement()? };
        Ok(Statement { kind, tokens: start..self.at })
    }

    pub(super) fn starts_declaration(&self) -> bool {
        if self.peek(0) == "struct" || (self.is_qualifier() && self.peek(0) != "layout") {
            return true;
        }
        self.is_name(0) && self.is_name(1 + self.brackets_length(1))
    }

    fn is_qualifier(&self) -> bool {
        match self.peek(0) {
            "const" | "attribute" | "varying" | "uniform" | "in" | "out" | "inout" => true,
            "layout" => self.peek(1) == "(",
            "centroid" | "invariant" | "flat" | "smooth" | "noperspective" | "lowp" | "mediump"
            | "highp" | "precise" | "sample" | "static" | "inline" | "unsigned" | "buffer"
            | "coherent" | "volatile" | "restrict" | "readonly" | "writeonly" => {
                self.tokens.is_word(self.at + 1)
            }
            _ => false,
        }
    }

    fn qualifiers(&mut self) -> Parsed<Vec<usize>> {
        let mut qualifiers = Vec::new();
        while self.is_qualifier() && qualifiers.len() < QUALIFIER_LIMIT {
            let is_layout = self.peek(0) == "layout";
            qualifiers.push(self.advance());
            if is_layout {
                while !matches!(self.peek(0), ")" | ";" | "") {
                    self.advance();
                }
                self.expect(")")?;
            }
        }
        Ok(qualifiers)
    }

    pub(super) fn declaration_statement(&mut self) -> Parsed<StatementKind> {
        if self.peek(0) == "precision" && self.tokens.is_word(self.at + 1) {
            self.advance();
            self.qualifiers()?;
            self.name(Expected::Type)?;
            self.expect(";")?;
            return Ok(StatementKind::Precision);
        }
        let qualifiers = self.qualifiers()?;
        if !qualifiers.is_empty() {
            if self.is_name(0) && self.peek(1) == "{" {
                return self.interface_block(qualifiers);
            }
            let is_invariant = matches!(self.tokens.text(qualifiers[0]), "invariant" | "precise");
            let names_follow = is_invariant && matches!(self.peek(1), "," | ";");
            if self.depth == 0 && (self.peek(0) == ";" || names_follow) {
                return self.requalification();
            }
        }
        let ty = self.type_syntax()?;
        // The grammar allows a type that declares nothing, as in `lowp float;`.
        let is_precision =
            |&token: &usize| matches!(self.tokens.text(token), "lowp" | "mediump" | "highp");
        let is_basic = ty.name.is_some_and(|name| Type::named(self.tokens.text(name)).is_some());
        if qualifiers.iter().all(is_precision) && is_basic && ty.fields.is_none() && self.eat(";") {
            let declarators = Vec::new();
            return Ok(StatementKind::Declaration(Box::new(Declaration {
                qualifiers,
                ty,
                declarators,
            })));
        }
        if self.is_name(0) && self.peek(1) == "(" && !Type::is_basic_name(self.peek(0)) {
            if ty.fields.is_some() {
                self.expect(";")?;
            }
            return self.function(ty);
        }
        let declarators = self.declarators(&ty)?;
        Ok(StatementKind::Declaration(Box::new(Declaration { qualifiers, ty, declarators })))
    }

    fn requalification(&mut self) -> Parsed<StatementKind> {
        let mut names = Vec::new();
        while self.peek(0) != ";" && (names.is_empty() || self.eat(",")) {
            names.push(self.name(Expected::Name)?);
        }
        self.expect(";")?;
        Ok(StatementKind::Requalify(names))
    }

    fn type_syntax(&mut self) -> Parsed<TypeSyntax> {
        let start = self.at;
        let (name, fields) = if self.eat("struct") {
            (self.is_name(0).then(|| self.advance()), Some(self.nested(Self::members)?))
        } else {
            (Some(self.name(Expected::Type)?), None)
        };
        let array = self.array_size()?;
        Ok(TypeSyntax { tokens: start..self.at, name, fields, array })
    }

    fn members(&mut self) -> Parsed<Vec<Declaration>> {
        self.expect("{")?;
        let mut members = Vec::new();
        while !self.eat("}") {
            let (qualifiers, ty) = (self.qualifiers()?, self.type_syntax()?);
            let declarators = self.declarators(&ty)?;
            members.push(Declaration { qualifiers, ty, declarators });
        }
        Ok(members)
    }

    pub(super) fn array_size(&mut self) -> Parsed<Option<ArraySize>> {
        let start = self.at;
        if !self.eat("[") {
            return Ok(None);
        }
        let length = if self.peek(0) == "]" { None } else { Some(self.assignment()?) };
        self.expect("]")?;
        if self.peek(0) == "[" {
            return Err(self.tokens.fault(self.at, message::ArrayOfArrays));
        }
        Ok(Some(ArraySize { tokens: start..self.at, length }))
    }

    /// The names after a type, and the semicolon.
    fn declarators(&mut self, ty: &TypeSyntax) -> Parsed<Vec<Declarator>> {
        let mut declarators = Vec::new();
        let is_lone_struct = ty.fields.is_some() && (!self.is_name(0) || self.is_name(1));
        while !is_lone_struct && (declarators.is_empty() || self.eat(",")) {
            declarators.push(self.declarator()?);
        }
        self.expect(";")?;
        Ok(declarators)
    }

    fn declarator(&mut self) -> Parsed<Declarator> {
        if Type::is_basic_name(self.peek(0)) {
            return Err(self.unexpected(Expected::Name));
        }
        let name = self.name(Expected::Name)?;
        let array = self.array_size()?;
        let value = if self.eat("=") { Some(self.initial_value()?) } else { None };
        Ok(Declarator { tokens: name..self.at, name, array, value })
    }

    /// A parameter, or the variable that a loop tests.
    pub(super) fn single_declaration(&mut self) -> Parsed<Declaration> {
        let (qualifiers, ty) = (self.qualifiers()?, self.type_syntax()?);
        let declarators = if self.is_name(0) { vec![self.declarator()?] } else { Vec::new() };
        Ok(Declaration { qualifiers, ty, declarators })
    }

    fn function(&mut self, returns: TypeSyntax) -> Parsed<StatementKind> {
        let name = self.advance();
        self.advance();
        if self.peek(0) == "void" && self.peek(1) == ")" {
            self.advance();
        }
        let mut parameters = Vec::new();
        while self.peek(0) != ")" && (parameters.is_empty() || self.eat(",")) {
            parameters.push(self.single_declaration()?);
        }
        self.expect(")")?;
        let body = match self.peek(0) {
            "{" if self.depth > 0 => {
                let nested = || self.tokens.fault(name, message::NestedFunction);
                return Err(braces::unbalanced(self.tokens, self.at).unwrap_or_else(nested));
            }
            "{" => Some(self.statement()?),
            _ => self.expect(";").map(|()| None)?,
        };
        Ok(StatementKind::Function(Box::new(FunctionSyntax { returns, name, parameters, body })))
    }

    fn interface_block(&mut self, qualifiers: Vec<usize>) -> Parsed<StatementKind> {
        let (name, members) = (self.advance(), self.members()?);
        let instance = if self.is_name(0) { Some(self.declarator()?) } else { None };
        self.expect(";")?;
        Ok(StatementKind::InterfaceBlock(Box::new(InterfaceBlock {
            qualifiers,
            name,
            members,
            instance,
        })))
    }
}
