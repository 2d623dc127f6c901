//! The statements inside a function.

use super::{Parsed, Parser, braces};
use crate::base::message;
use crate::glsl::front::syntax::{Condition, ExprId, Statement, StatementKind};

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Parsed<Statement> {
        let start = self.at;
        let kind = self.nested(Self::statement_kind)?;
        Ok(Statement { kind, tokens: start..self.at })
    }

    fn boxed(&mut self) -> Parsed<Box<Statement>> {
        self.statement().map(Box::new)
    }

    fn statement_kind(&mut self) -> Parsed<StatementKind> {
        let keyword = self.advance();
        match self.tokens.text(keyword) {
            "{" => self.block(keyword),
            "if" => self.branch(),
            "for" => self.for_loop(),
            "while" => self.while_loop(),
            "do" => self.do_loop(),
            "switch" if self.peek(0) == "(" => {
                Ok(StatementKind::Switch { selector: self.in_brackets()?, body: self.boxed()? })
            }
            _ => {
                self.at = keyword;
                self.simple_statement()
            }
        }
    }

    fn simple_statement(&mut self) -> Parsed<StatementKind> {
        let (kind, end) = if self.tokens.version.desktop() >= 130 && self.eat("case") {
            (StatementKind::Label(Some(self.expression()?)), ":")
        } else if self.peek(1) == ":" && self.eat("default") {
            (StatementKind::Label(None), ":")
        } else if self.eat("return") {
            (StatementKind::Return(self.expression_before(";")?), ";")
        } else if self.eat("break") {
            (StatementKind::Break, ";")
        } else if self.eat("continue") {
            (StatementKind::Continue, ";")
        } else if self.eat("discard") {
            (StatementKind::Discard, ";")
        } else if self.starts_declaration() {
            return self.declaration_statement();
        } else {
            (
                self.expression_before(";")?
                    .map_or(StatementKind::Empty, StatementKind::Expression),
                ";",
            )
        };
        self.expect(end)?;
        Ok(kind)
    }

    fn block(&mut self, open: usize) -> Parsed<StatementKind> {
        let mut statements = Vec::new();
        while !self.eat("}") {
            if self.peek(0).is_empty() {
                let unclosed = || self.tokens.fault(open, message::UnclosedBrace);
                return Err(braces::unbalanced(self.tokens, self.at).unwrap_or_else(unclosed));
            }
            statements.push(self.statement()?);
        }
        Ok(StatementKind::Block(statements))
    }

    fn branch(&mut self) -> Parsed<StatementKind> {
        let (condition, then) = (self.in_brackets()?, self.boxed()?);
        let otherwise = if self.eat("else") { Some(self.boxed()?) } else { None };
        Ok(StatementKind::If { condition, then, otherwise })
    }

    fn for_loop(&mut self) -> Parsed<StatementKind> {
        self.expect("(")?;
        let start = self.boxed()?;
        let condition = if self.peek(0) == ";" { None } else { Some(self.condition()?) };
        self.expect(";")?;
        let step = self.expression_before(")")?;
        self.expect(")")?;
        Ok(StatementKind::For { start, condition, step, body: self.boxed()? })
    }

    fn while_loop(&mut self) -> Parsed<StatementKind> {
        self.expect("(")?;
        let condition = self.condition()?;
        self.expect(")")?;
        Ok(StatementKind::While { condition, body: self.boxed()? })
    }

    fn do_loop(&mut self) -> Parsed<StatementKind> {
        let body = self.boxed()?;
        self.expect("while")?;
        let condition = self.in_brackets()?;
        self.expect(";")?;
        Ok(StatementKind::DoWhile { body, condition })
    }

    fn condition(&mut self) -> Parsed<Condition> {
        if self.starts_declaration() {
            return Ok(Condition::Declaration(Box::new(self.single_declaration()?)));
        }
        self.expression().map(Condition::Expression)
    }

    fn in_brackets(&mut self) -> Parsed<ExprId> {
        self.expect("(")?;
        let inner = self.expression()?;
        self.expect(")")?;
        Ok(inner)
    }

    fn expression_before(&mut self, end: &str) -> Parsed<Option<ExprId>> {
        if self.peek(0) == end { Ok(None) } else { self.expression().map(Some) }
    }
}
