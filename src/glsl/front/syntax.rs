//! The syntax tree. A lone `usize` is the index of a token: a name, a qualifier or an operator.

use std::ops::Index;

use super::tokens::TokenRange;

#[derive(Debug, Default)]
pub(crate) struct Tree {
    /// What stands outside functions: declarations, functions and interface blocks.
    pub items: Vec<Statement>,
    /// Every expression, each after its operands.
    pub expressions: Vec<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ExprId(pub usize);

impl Index<ExprId> for Tree {
    type Output = Expr;

    fn index(&self, id: ExprId) -> &Expr {
        &self.expressions[id.0]
    }
}

impl Tree {
    pub fn ids(&self) -> impl Iterator<Item = ExprId> + use<> {
        (0..self.expressions.len()).map(ExprId)
    }

    /// The item that has `token` in it.
    pub fn item_at(&self, token: usize) -> &Statement {
        &self.items[self.items.partition_point(|item| item.tokens.end <= token)]
    }

    /// The variable's name in a path: `a` for `a.b[i].c`.
    pub fn root_of(&self, mut id: ExprId) -> ExprId {
        while let ExprKind::Field(base, _) | ExprKind::Index(base, _) | ExprKind::Group(base) =
            self[id].kind
        {
            id = base;
        }
        id
    }
}

#[derive(Debug)]
pub(crate) struct Expr {
    pub kind: ExprKind,
    pub tokens: TokenRange,
    /// Its first part. The ids from there up to its own are this expression and all its parts.
    pub first: ExprId,
}

#[derive(Debug)]
pub(crate) enum ExprKind {
    /// A number, `true` or `false`.
    Literal(usize),
    Name(usize),
    /// `(a)`
    Group(ExprId),
    /// `-a`, `!a`, `++a`
    Prefix(usize, ExprId),
    /// `a++`, `a--`
    Postfix(ExprId, usize),
    /// Arithmetic, comparisons, logic and the comma.
    Binary(ExprId, usize, ExprId),
    /// `a = b`, `a += b`
    Assign(ExprId, usize, ExprId),
    /// `a ? b : c`
    Conditional(ExprId, ExprId, ExprId),
    Index(ExprId, ExprId),
    /// A struct's field or a swizzle.
    Field(ExprId, usize),
    /// `a.length()`
    Length(ExprId),
    /// A function or a constructor; `array` is the `[3]` of `float[3](…)`.
    Call {
        name: usize,
        array: Option<ArraySize>,
        arguments: Vec<ExprId>,
    },
    /// `(float) a`, with the type's token. GLSL has no casts, but lenient drivers did.
    Cast(usize, ExprId),
    /// `{a, b}` as an initial value: GLSL 4.20, and lenient drivers before it.
    List(Vec<ExprId>),
}

impl ExprKind {
    /// The direct parts, in the order of the text.
    pub fn operands(&self) -> Vec<ExprId> {
        self.each_operand().collect()
    }

    pub(super) fn each_operand(&self) -> impl Iterator<Item = ExprId> {
        let (fixed, listed): ([Option<ExprId>; 3], &[ExprId]) = match *self {
            Self::Literal(_) | Self::Name(_) => ([None; 3], &[]),
            Self::Group(a)
            | Self::Prefix(_, a)
            | Self::Postfix(a, _)
            | Self::Field(a, _)
            | Self::Length(a)
            | Self::Cast(_, a) => ([Some(a), None, None], &[]),
            Self::Binary(a, _, b) | Self::Assign(a, _, b) | Self::Index(a, b) => {
                ([Some(a), Some(b), None], &[])
            }
            Self::Conditional(a, b, c) => ([a, b, c].map(Some), &[]),
            Self::Call { ref array, ref arguments, .. } => {
                ([array.as_ref().and_then(|array| array.length), None, None], arguments)
            }
            Self::List(ref items) => ([None; 3], items),
        };
        fixed.into_iter().flatten().chain(listed.iter().copied())
    }
}

#[derive(Debug)]
pub(crate) struct Statement {
    pub kind: StatementKind,
    /// With the closing `;` or `}`.
    pub tokens: TokenRange,
}

#[derive(Debug)]
pub(crate) enum StatementKind {
    /// `;`
    Empty,
    Expression(ExprId),
    Declaration(Box<Declaration>),
    Function(Box<FunctionSyntax>),
    InterfaceBlock(Box<InterfaceBlock>),
    /// `precision mediump float;`
    Precision,
    /// Qualifiers with no type, and the names they are for: `invariant gl_Position;`
    Requalify(Vec<usize>),
    Block(Vec<Statement>),
    If {
        condition: ExprId,
        then: Box<Statement>,
        otherwise: Option<Box<Statement>>,
    },
    /// `start` is a declaration, an expression or empty, and has the first `;`.
    For {
        start: Box<Statement>,
        condition: Option<Condition>,
        step: Option<ExprId>,
        body: Box<Statement>,
    },
    While {
        condition: Condition,
        body: Box<Statement>,
    },
    DoWhile {
        body: Box<Statement>,
        condition: ExprId,
    },
    Switch {
        selector: ExprId,
        body: Box<Statement>,
    },
    /// `case a:`, or `default:`
    Label(Option<ExprId>),
    Return(Option<ExprId>),
    Break,
    Continue,
    Discard,
}

/// What a loop tests: an expression, or as in `while (bool more = …)` a new variable.
#[derive(Debug)]
pub(crate) enum Condition {
    Expression(ExprId),
    Declaration(Box<Declaration>),
}

/// Variables, fields, or one parameter.
#[derive(Debug)]
pub(crate) struct Declaration {
    /// `const`, `varying`, `flat`, `highp`; for `layout(…)`, its first token.
    pub qualifiers: Vec<usize>,
    pub ty: TypeSyntax,
    /// None for a struct by itself, or a parameter without a name.
    pub declarators: Vec<Declarator>,
}

impl Declaration {
    /// The tokens to cut from the statement `whole` so that it no longer declares the names that
    /// `is_unwanted`.
    pub fn cuts(&self, whole: &TokenRange, is_unwanted: impl Fn(usize) -> bool) -> Vec<TokenRange> {
        let Some(first_kept) =
            self.declarators.iter().position(|declarator| !is_unwanted(declarator.name))
        else {
            return self.declarators.first().map(|_| whole.clone()).into_iter().collect();
        };
        // Each goes with the comma on one side of it.
        let with_comma = |(index, declarator): (usize, &Declarator)| {
            let TokenRange { start, end } = declarator.tokens;
            if index < first_kept { start..end + 1 } else { start - 1..end }
        };
        self.declarators
            .iter()
            .enumerate()
            .filter(|(_, declarator)| is_unwanted(declarator.name))
            .map(with_comma)
            .collect()
    }
}

#[derive(Debug)]
pub(crate) struct TypeSyntax {
    pub tokens: TokenRange,
    /// `None` for a struct without a name.
    pub name: Option<usize>,
    /// Where a struct is defined on the spot.
    pub fields: Option<Vec<Declaration>>,
    pub array: Option<ArraySize>,
}

#[derive(Debug)]
pub(crate) struct ArraySize {
    /// With the brackets.
    pub tokens: TokenRange,
    pub length: Option<ExprId>,
}

#[derive(Debug)]
pub(crate) struct Declarator {
    pub tokens: TokenRange,
    pub name: usize,
    pub array: Option<ArraySize>,
    pub value: Option<ExprId>,
}

#[derive(Debug)]
pub(crate) struct FunctionSyntax {
    pub returns: TypeSyntax,
    pub name: usize,
    pub parameters: Vec<Declaration>,
    /// A [`StatementKind::Block`]; `None` for a prototype.
    pub body: Option<Statement>,
}

/// `uniform Name { … } instance;`
#[derive(Debug)]
pub(crate) struct InterfaceBlock {
    pub qualifiers: Vec<usize>,
    pub name: usize,
    pub members: Vec<Declaration>,
    pub instance: Option<Declarator>,
}

/// How tightly a binary operator binds, from 1 for `||` up.
pub(super) fn precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "||" => 1,
        "^^" => 2,
        "&&" => 3,
        "|" => 4,
        "^" => 5,
        "&" => 6,
        "==" | "!=" => 7,
        "<" | ">" | "<=" | ">=" => 8,
        "<<" | ">>" => 9,
        "+" | "-" => 10,
        "*" | "/" | "%" => 11,
        _ => return None,
    })
}
