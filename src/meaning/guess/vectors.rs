//! What each vector means to the lighting: a position, a normal, or the way to a lamp or the eye.

use super::Guesser;
use super::trails::Trail;
use crate::meaning::flow::{InputId, NodeId, Op, Shape};
use crate::scene::role::Role;

/// Where two kinds meet, the later one usually wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Eq, Ord)]
pub(super) enum VectorKind {
    /// Also a constant.
    #[default]
    Other,
    Uniform,
    Texel,
    Position,
    Normal,
    /// From the surface to a point, or back.
    Ray,
    /// A reflection or a half vector.
    Mixed,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Vector {
    pub kind: VectorKind,
    /// The uniforms that it points along or at. There are several after a choice.
    pub sources: Vec<Source>,
    /// It is a ray that is still as long as the distance.
    pub is_long: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Source {
    pub input: InputId,
    pub negated: bool,
    /// The first matrix that the uniform goes through.
    pub matrix: Option<InputId>,
    /// The position on the surface that it is measured from, if it is a point.
    pub surface: Option<NodeId>,
}

impl Vector {
    fn of(kind: VectorKind) -> Self {
        Self { kind, ..Self::default() }
    }

    fn with(mut self, change: impl Fn(&mut Source)) -> Self {
        self.sources.iter_mut().for_each(change);
        self
    }

    fn negated(self) -> Self {
        self.with(|source| source.negated ^= true)
    }

    /// From `surface` to this point.
    fn seen_from(self, surface: NodeId) -> Self {
        Self {
            kind: VectorKind::Ray,
            is_long: true,
            ..self.with(|source| source.surface = Some(surface))
        }
    }

    fn or(mut self, other: Self) -> Self {
        let is_new = |it: &Source| !self.sources.contains(it);
        let new: Vec<Source> = other.sources.into_iter().filter(is_new).collect();
        self.sources.extend(new);
        self.sources.truncate(8);
        Self { kind: self.kind.max(other.kind), is_long: self.is_long || other.is_long, ..self }
    }
}

pub(super) fn of(program: &Guesser, trails: &[Trail]) -> Vec<Vector> {
    let graph = program.graph;
    let has_normals = (0..graph.inputs.len()).any(|it| program.role(it) == Some(Role::Normal));
    let mut vectors: Vec<Vector> = Vec::new();
    for (id, node) in graph.each() {
        let of = |id: NodeId| vectors[id].clone();
        let kind = |id: NodeId| vectors[id].kind;
        let is_point = |id| kind(id) <= VectorKind::Uniform && graph[id].shape.size() > 2;
        let is_ray =
            |a, b| is_point(a) && kind(b) == VectorKind::Position && !program.moves_vertex[id];
        let is_scalar = |id: NodeId| graph[id].shape.size() == 1;
        let is_matrix = |id: NodeId| graph[id].shape == Shape::Matrix;
        let scaled = |vector, by| match graph.number_at(by) {
            Some(number) if number < 0.0 => of(vector).negated(),
            Some(_) => of(vector),
            None => Vector { is_long: false, ..of(vector) },
        };
        let transformed = |vector, by: NodeId| match of(vector) {
            Vector { kind: VectorKind::Texel, .. } => Vector::of(VectorKind::Normal),
            vector => vector.with(|source| {
                let first = trails[by].matrices.first().filter(|_| source.surface.is_none());
                source.matrix = source.matrix.or(first.map(|factor| factor.input));
            }),
        };
        let vector = match (node.op, node.values()) {
            (Op::Input(input), _) => match program.role(input) {
                Some(Role::Position) => Vector::of(VectorKind::Position),
                Some(Role::Normal | Role::Tangent | Role::Bitangent) => {
                    Vector::of(VectorKind::Normal)
                }
                _ if graph.inputs[input].is_attribute || node.shape.size() < 3 => Vector::default(),
                _ => {
                    let source = Source { input, negated: false, matrix: None, surface: None };
                    Vector { kind: VectorKind::Uniform, sources: vec![source], is_long: false }
                }
            },
            _ if node.shape == Shape::Matrix => Vector::default(),
            (Op::Sample, _) => Vector::of(VectorKind::Texel),
            (Op::Compare(_) | Op::Call("dot" | "length" | "distance"), _) => Vector::default(),
            (Op::Negate, &[a]) => of(a).negated(),
            // A sphere about the origin needs no other normals.
            (Op::Call("normalize"), &[a]) if kind(a) == VectorKind::Position => {
                let is_in_model_space = trails[a].matrices.is_empty();
                Vector::of(if is_in_model_space && !has_normals {
                    VectorKind::Normal
                } else {
                    VectorKind::Ray
                })
            }
            (Op::Call("normalize"), &[a]) => Vector { is_long: false, ..of(a) },
            (Op::Call("cross"), _) => Vector::of(VectorKind::Normal),
            (Op::Call("reflect" | "refract"), &[a, ..]) => {
                Vector { kind: VectorKind::Mixed, ..of(a) }
            }
            (Op::Multiply, &[a, b]) if is_matrix(a) => transformed(b, a),
            (Op::Multiply, &[a, b]) if is_matrix(b) => transformed(a, b),
            (Op::Multiply | Op::Divide, &[a, b]) if is_scalar(b) && !is_scalar(a) => scaled(a, b),
            (Op::Multiply, &[a, b]) if is_scalar(a) && !is_scalar(b) => scaled(b, a),
            (Op::Subtract, &[a, b]) if is_ray(a, b) => of(a).seen_from(b),
            (Op::Subtract, &[a, b]) if is_ray(b, a) => of(b).seen_from(a).negated(),
            (Op::Add, &[a, b]) if is_ray(a, b) && graph[b].op == Op::Negate => of(a).seen_from(b),
            (Op::Add, &[a, b]) if is_ray(b, a) && graph[a].op == Op::Negate => of(b).seen_from(a),
            (Op::Add | Op::Subtract, &[a, b]) if kind(a).max(kind(b)) == VectorKind::Ray => {
                Vector { kind: VectorKind::Mixed, ..of(a).or(of(b)) }
            }
            (Op::Subtract, &[a, b]) if kind(a) == VectorKind::Other => of(b).negated(),
            (Op::Subtract, &[a, b]) if kind(b) <= VectorKind::Uniform => of(a),
            // A vector in a tangent frame is often made of three dot products.
            (Op::Construct, &[x, y, z])
                if [x, y, z].iter().all(|&it| graph[it].op == Op::Call("dot")) =>
            {
                let sides = graph[z].operands.iter().map(|&side| of(side));
                sides
                    .filter(|side| side.kind != VectorKind::Normal)
                    .fold(Vector::default(), Vector::or)
            }
            (_, operands) => {
                let whole = operands.iter().map(|&it| of(it)).fold(Vector::default(), Vector::or);
                let is_surface = matches!(
                    whole.kind,
                    VectorKind::Position | VectorKind::Normal | VectorKind::Texel
                );
                if is_surface { Vector::of(whole.kind) } else { whole }
            }
        };
        vectors.push(vector);
    }
    vectors
}
