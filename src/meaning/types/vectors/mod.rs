//! What a vector means to the lighting: its kind, what it points at, and its length.

mod rules;
mod sums;

use crate::meaning::flow::{Graph, InputId, NodeId};
use crate::meaning::types::Types;
pub(super) use rules::of;
pub(crate) use sums::decoded_texel;

/// The vectors of the nodes so far. `rules` and `sums` say how the next one follows from them.
struct Rules<'a> {
    types: &'a Types,
    graph: &'a Graph,
    /// For each node, whether it can differ from one vertex to the next.
    varies: Vec<bool>,
    has_normals: bool,
    vectors: Vec<Vector>,
}

/// A choice between many lights can give a vector any number of aims.
const AIM_LIMIT: usize = 8;

#[derive(Clone, Debug, Default)]
pub(crate) struct Vector {
    pub kind: VectorKind,
    /// A half vector has two, and a choice between vectors has those of each.
    pub aims: Vec<Aim>,
    pub length: Length,
    /// The fourth component, if it has one and that is known.
    pub w: Option<f64>,
    pub certainty: Certainty,
    /// The same vector one operation earlier.
    pub earlier: Option<NodeId>,
}

/// Where two kinds meet in a way that no rule knows, the later one is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum VectorKind {
    /// Also a constant.
    #[default]
    Other,
    /// A point, a direction or a colour: only its use can tell.
    Uniform,
    Texel,
    /// The point of the surface that is being lit.
    Position,
    Tangent,
    Normal,
    /// From the surface to a point, or back.
    Ray,
    Reflection,
    /// The sum of the ways to the lamp and to the eye.
    Half,
}

impl VectorKind {
    pub fn is_of_tangent_frame(self) -> bool {
        matches!(self, Self::Tangent | Self::Normal)
    }

    /// Whether it is worked out from the mesh's shape, and so is no colour and no plain uniform.
    pub fn is_geometry(self) -> bool {
        self >= Self::Position
    }

    pub fn is_direction(self) -> bool {
        self >= Self::Tangent
    }

    /// Whether it is a ray, or is made from one.
    pub fn is_of_rays(self) -> bool {
        self >= Self::Ray
    }

    /// Whether it is the same for the whole object: a uniform or a constant.
    fn is_given(self) -> bool {
        self <= Self::Uniform
    }

    pub fn is_for_highlight(self) -> bool {
        matches!(self, Self::Reflection | Self::Half)
    }
}

/// How much of a [`Vector`] follows from the code. A guess may use the rest, but a finding may not.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum Certainty {
    #[default]
    Nothing,
    Kind,
    /// Its kind, and also whether each aim is reversed.
    KindAndSign,
}

/// What a vector points at or along.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Aim {
    pub target: Target,
    /// It points the opposite way. A reflection is reversed if it goes into the surface.
    pub is_reversed: bool,
    /// The latest operation that decided which way it points.
    pub turned_at: NodeId,
    /// The first matrix that the target goes through.
    pub matrix: Option<InputId>,
    /// The position on the surface that it is measured from, if the target is a point.
    pub surface: Option<NodeId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    Uniform(InputId),
    /// A vector that the shader makes at this node.
    Made(NodeId),
    /// The origin of the space, which in eye space is the eye.
    Origin,
    /// Out of the surface.
    Outside,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Length {
    #[default]
    Unknown,
    /// Whatever the host program gives.
    Given,
    One,
    /// It need not be 1, since what happened at this node.
    Spoiled(Flaw, NodeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    /// It is as long as the distance between two points.
    Distance,
    Interpolated,
    /// It went through a matrix that may scale.
    Scaled,
    /// It is from a normal map, which blends its texels.
    Mapped,
    /// It is the sum of two directions.
    Sum,
    Constant,
    /// OpenGL keeps it at the length that the program gave.
    BuiltIn,
    /// It was normalized together with a w of 1.
    WithW,
    /// Its name says that it is a position.
    NamedPosition,
}

impl Aim {
    fn at(target: Target, turned_at: NodeId) -> Self {
        Self { target, is_reversed: false, turned_at, matrix: None, surface: None }
    }

    pub fn uniform(&self) -> Option<InputId> {
        if let Target::Uniform(input) = self.target { Some(input) } else { None }
    }
}

impl Length {
    /// The length of a vector that is one of two.
    fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::Given, length) | (length, Self::Given) => length,
            (Self::Spoiled(..), distance @ Self::Spoiled(Flaw::Distance, _)) => distance,
            (Self::Spoiled(..), Self::Spoiled(..)) | (Self::One, Self::One) => self,
            _ => Self::Unknown,
        }
    }
}

impl Vector {
    /// A new vector, made at `id`, which points at `target`.
    fn aimed(kind: VectorKind, target: Target, id: NodeId, length: Length) -> Self {
        let aims = vec![Aim::at(target, id)];
        Self { kind, aims, length, certainty: Certainty::KindAndSign, ..Self::default() }
    }

    pub fn is_sure(&self) -> bool {
        self.certainty >= Certainty::Kind
    }

    /// Whether it is a ray that is still as long as the distance.
    pub fn is_long(&self) -> bool {
        self.kind == VectorKind::Ray && matches!(self.length, Length::Spoiled(Flaw::Distance, _))
    }

    /// Whether it is the surface's position with the sign changed, which is the way to the origin.
    fn is_minus_position(&self) -> bool {
        self.kind == VectorKind::Position && self.aims.iter().any(|aim| !aim.is_reversed)
    }

    fn reversed_at(mut self, id: NodeId) -> Self {
        for aim in &mut self.aims {
            (aim.is_reversed, aim.turned_at) = (!aim.is_reversed, id);
        }
        Self { w: self.w.map(|w| -w), ..self }
    }

    fn at_most(self, certainty: Certainty) -> Self {
        Self { certainty: self.certainty.min(certainty), ..self }
    }

    fn with_length(self, length: Length) -> Self {
        Self { length, ..self }
    }

    /// A vector with the aims of both.
    fn or(mut self, other: Self) -> Self {
        for aim in other.aims {
            if self.aims.len() < AIM_LIMIT && !self.aims.contains(&aim) {
                self.aims.push(aim);
            }
        }
        Self {
            kind: self.kind.max(other.kind),
            aims: self.aims,
            length: self.length.or(other.length),
            w: self.w.filter(|_| self.w == other.w),
            certainty: self.certainty.min(other.certainty),
            earlier: if other.kind > self.kind { other.earlier } else { self.earlier },
        }
    }
}
