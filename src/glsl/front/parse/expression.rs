//! Expressions, by precedence climbing.

use super::syntax_error::Expected;
use super::{Parsed, Parser};
use crate::base::message;
use crate::glsl::front::HEIGHT_LIMIT;
use crate::glsl::front::lexer::LexemeKind;
use crate::glsl::front::syntax::{Expr, ExprId, ExprKind, precedence};
use crate::glsl::front::types::Type;

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parsed<ExprId> {
        let start = self.at;
        let mut left = self.assignment()?;
        while self.peek(0) == "," {
            let kind = ExprKind::Binary(left, self.advance(), self.assignment()?);
            left = self.add(start, kind)?;
        }
        Ok(left)
    }

    /// An expression without the comma operator.
    pub(super) fn assignment(&mut self) -> Parsed<ExprId> {
        self.nested(|parser| {
            let start = parser.at;
            let left = parser.binary(1)?;
            let kind = match parser.peek(0) {
                "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "<<=" | ">>=" | "&=" | "|=" | "^=" => {
                    ExprKind::Assign(left, parser.advance(), parser.assignment()?)
                }
                "?" => {
                    parser.advance();
                    let then = parser.expression()?;
                    parser.expect(":")?;
                    ExprKind::Conditional(left, then, parser.assignment()?)
                }
                _ => return Ok(left),
            };
            parser.add(start, kind)
        })
    }

    pub(super) fn initial_value(&mut self) -> Parsed<ExprId> {
        let start = self.at;
        if !self.eat("{") {
            return self.assignment();
        }
        let mut items = vec![self.nested(Self::initial_value)?];
        while self.eat(",") && self.peek(0) != "}" {
            items.push(self.nested(Self::initial_value)?);
        }
        self.expect("}")?;
        self.add(start, ExprKind::List(items))
    }

    fn binary(&mut self, weakest: u8) -> Parsed<ExprId> {
        let start = self.at;
        let mut left = self.unary()?;
        while let Some(level) = precedence(self.peek(0)).filter(|&level| level >= weakest) {
            let operator = self.advance();
            let right = self.nested(|parser| parser.binary(level + 1))?;
            left = self.add(start, ExprKind::Binary(left, operator, right))?;
        }
        Ok(left)
    }

    fn unary(&mut self) -> Parsed<ExprId> {
        let start = self.at;
        let kind = match self.peek(0) {
            "+" | "-" | "!" | "~" | "++" | "--" => {
                ExprKind::Prefix(self.advance(), self.nested(Self::unary)?)
            }
            "(" if self.peek(2) == ")" && Type::is_basic_name(self.peek(1)) => {
                self.at += 3;
                ExprKind::Cast(start + 1, self.nested(Self::unary)?)
            }
            _ => return self.postfix(),
        };
        self.add(start, kind)
    }

    fn postfix(&mut self) -> Parsed<ExprId> {
        let start = self.at;
        let mut base = self.primary()?;
        loop {
            let kind = match self.peek(0) {
                "++" | "--" => ExprKind::Postfix(base, self.advance()),
                "[" => {
                    self.advance();
                    let index = self.expression()?;
                    self.expect("]")?;
                    ExprKind::Index(base, index)
                }
                "." if self.peek(1) == "length" && self.peek(2) == "(" => {
                    self.at += 3;
                    self.expect(")")?;
                    ExprKind::Length(base)
                }
                "." => {
                    self.advance();
                    ExprKind::Field(base, self.name(Expected::Field)?)
                }
                _ => return Ok(base),
            };
            base = self.add(start, kind)?;
        }
    }

    fn primary(&mut self) -> Parsed<ExprId> {
        let start = self.at;
        let is_number =
            self.tokens.list.get(start).is_some_and(|token| token.kind == LexemeKind::Number);
        let kind = if is_number || matches!(self.peek(0), "true" | "false") {
            ExprKind::Literal(self.advance())
        } else if self.eat("(") {
            let inner = self.expression()?;
            self.expect(")")?;
            ExprKind::Group(inner)
        } else {
            let name = self.name(Expected::Value)?;
            if self.peek(self.brackets_length(0)) == "(" {
                self.call(name)?
            } else {
                ExprKind::Name(name)
            }
        };
        self.add(start, kind)
    }

    fn call(&mut self, name: usize) -> Parsed<ExprKind> {
        let array = self.array_size()?;
        self.expect("(")?;
        let mut arguments = Vec::new();
        if self.peek(0) == "void" && self.peek(1) == ")" {
            self.advance();
        }
        while self.peek(0) != ")" && (arguments.is_empty() || self.eat(",")) {
            arguments.push(self.assignment()?);
        }
        self.expect(")")?;
        Ok(ExprKind::Call { name, array, arguments })
    }

    /// How many tokens the `[…]` that starts `ahead` has; 0 if there is none.
    pub(super) fn brackets_length(&self, ahead: usize) -> usize {
        let (mut depth, mut length) = (0, 0);
        loop {
            match self.peek(ahead + length) {
                "[" => depth += 1,
                "" | ";" => return 0,
                _ if depth == 0 => return 0,
                "]" if depth == 1 => return length + 1,
                "]" => depth -= 1,
                _ => {}
            }
            length += 1;
        }
    }

    /// Adds the expression that began at token `start` and has just ended.
    fn add(&mut self, start: usize, kind: ExprKind) -> Parsed<ExprId> {
        let id = ExprId(self.tree.expressions.len());
        let (mut first, mut height) = (id, 1);
        for part in kind.each_operand() {
            first = first.min(self.tree[part].first);
            height = height.max(1 + self.heights[part.0]);
        }
        if height > HEIGHT_LIMIT {
            let message = message::ExpressionTooLong { limit: HEIGHT_LIMIT };
            return Err(self.tokens.over_limit(start, message));
        }

        self.heights.push(height);
        self.tree.expressions.push(Expr { kind, tokens: start..self.at, first });
        Ok(id)
    }
}
