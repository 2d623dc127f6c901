//! One operation of the graph.

use std::rc::Rc;

use super::{InputId, NodeId};
use crate::glsl::Stage;
use crate::glsl::front::types::{Scalar, Type};

#[derive(Debug)]
pub(crate) struct Node {
    pub op: Op,
    /// The values that it works on. They are never an [`Op::Write`] or an [`Op::Varying`].
    pub operands: Vec<NodeId>,
    /// The same operands as the code has them: the write to a variable, where it names one.
    pub mentions: Vec<NodeId>,
    pub shape: Shape,
    pub site: Site,
    /// The condition of the `if` statements that it is in.
    pub guard: NodeId,
    /// The variable of an [`Op::Write`] or an [`Op::Varying`].
    pub name: Option<Rc<str>>,
}

/// A line of a stage's text, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Site {
    pub stage: Stage,
    pub line: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Op {
    Input(InputId),
    Number(f64),
    /// The variable of a `for` loop.
    Counter,
    /// A value is given to a variable or to a parameter, or is returned under the name `return`.
    Write,
    /// A value arrives in the fragment stage. It is interpolated, unless it is `flat`.
    Varying {
        is_flat: bool,
    },
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Not,
    And,
    Or,
    Compare(Comparison),
    /// A condition, the value if it holds, and the value if not.
    Choose,
    Construct,
    /// Part of a vector or of a matrix.
    Select(Swizzle),
    /// A texture look-up: the sampler, then the coordinates.
    Sample {
        /// The function divides the coordinates by their last component.
        is_projective: bool,
    },
    /// Any other built-in function.
    Call(&'static str),
    Unknown,
}

/// The result of comparing `a` with `b`, in each of the three cases.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Comparison {
    if_less: bool,
    if_equal: bool,
    if_greater: bool,
}

impl Comparison {
    /// From an operator such as `<=`.
    pub(super) fn of(sign: &str) -> Self {
        let differs = sign == "!=";
        Self {
            if_less: differs || sign.contains('<'),
            if_equal: !differs && sign.contains('='),
            if_greater: differs || sign.contains('>'),
        }
    }

    pub fn holds(self, a: f64, b: f64) -> bool {
        if a == b {
            self.if_equal
        } else if a > b {
            self.if_greater
        } else {
            self.if_less
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Swizzle {
    /// The first component that is taken, if that is known: 0 for x, up to 3 for w.
    pub first: Option<usize>,
    /// The components, as digits: `.xzy` is 132. It is 0 for an index in brackets.
    digits: u16,
}

impl Swizzle {
    pub const W: Self = Self { first: Some(3), digits: 4 };
    pub const XYZ: Self = Self { first: Some(0), digits: 123 };
    pub const XYZW: Self = Self { first: Some(0), digits: 1234 };

    /// From letters such as `xyz` or `rgb`.
    pub(super) fn of(letters: &str) -> Self {
        let component = |letter| "xyzwrgbastpq".find(letter).map(|index| index % 4);
        let components = || letters.chars().take(4).filter_map(component);
        let digits = components().fold(0, |digits, next| digits * 10 + next as u16 + 1);
        Self { first: components().next(), digits }
    }

    pub(super) fn index(first: Option<usize>) -> Self {
        Self { first, digits: 0 }
    }

    /// Whether x, y and z stay where they are.
    pub fn keeps_order(self) -> bool {
        self == Self::XYZ || self == Self::XYZW
    }

    /// Whether it starts at the fourth component, which is a w or an alpha.
    pub fn is_fourth(self) -> bool {
        self.first == Self::W.first
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shape {
    Vector(Scalar, u8),
    Matrix,
    /// With the name after `sampler`, such as `2DShadow`.
    Sampler(&'static str),
    Unknown,
}

impl Shape {
    pub(super) const BOOL: Self = Self::Vector(Scalar::Bool, 1);
    pub(super) const FLOAT: Self = Self::Vector(Scalar::Float, 1);

    pub(super) fn of(ty: &Type) -> Self {
        match *ty.element() {
            Type::Vector(scalar, size) => Self::Vector(scalar, size),
            Type::Matrix { .. } => Self::Matrix,
            Type::Sampler(_, shape) => Self::Sampler(shape),
            _ => Self::Unknown,
        }
    }

    /// The number of components of a scalar or vector, and 0 for anything else.
    pub fn size(self) -> u8 {
        if let Self::Vector(_, size) = self { size } else { 0 }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Vector(Scalar::Float, _))
    }
}

impl Node {
    /// Whether it only hands its operand on under a name.
    pub fn is_copy(&self) -> bool {
        matches!(self.op, Op::Write | Op::Varying { .. })
    }

    /// The operands without the condition of a choice.
    pub fn values(&self) -> &[NodeId] {
        if self.op == Op::Choose { &self.operands[1..] } else { &self.operands }
    }

    /// The mentions without the condition of a choice.
    pub fn mentioned_values(&self) -> &[NodeId] {
        if self.op == Op::Choose { &self.mentions[1..] } else { &self.mentions }
    }
}
