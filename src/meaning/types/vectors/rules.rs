//! The [`Vector`] that each operation makes of its operands.

use super::VectorKind::{Half, Normal, Other, Position, Ray, Reflection, Tangent, Texel, Uniform};
use super::{Certainty, Flaw, Length, Rules, Target, Vector};
use crate::meaning::flow::{InputId, Node, NodeId, Op, Shape};
use crate::meaning::names;
use crate::meaning::types::{HISTORY_LIMIT, Types};
use crate::scene::role::Role;

/// A constant such as `vec3(0.6, 0.6, 0.6)` is meant to have length 1, and is near enough.
const UNIT_TOLERANCE: f64 = 0.1;

pub(crate) fn of(types: &Types) -> Vec<Vector> {
    let graph = &types.graph;
    let is_per_vertex = |id: NodeId| {
        matches!(graph[id].op, Op::Input(input) if graph[input].is_attribute || graph[input].name.starts_with("gl_"))
            && graph[id].shape != Shape::Matrix
    };
    let mut rules = Rules {
        types,
        graph,
        varies: graph.downstream(is_per_vertex),
        has_normals: graph.input_ids().any(|input| types.inputs.role(input) == Some(Role::Normal)),
        vectors: Vec::with_capacity(graph.nodes.len()),
    };
    for (id, node) in graph.each() {
        let vector = rules.vector(id, node);
        rules.vectors.push(match node.shape.size() {
            // Whatever the shader has done to it, it is where the vertex is.
            3 | 4 if vector.kind == Position && !vector.is_sure() && types.moves_vertex[id] => {
                rules.moved(id, vector)
            }
            4 => vector,
            3 => Vector { w: None, ..vector },
            _ => vector.at_most(Certainty::Nothing),
        });
    }
    rules.vectors
}

impl Rules<'_> {
    /// The vector at `id`, as the earlier form of a new one.
    pub(super) fn after(&self, id: NodeId) -> Vector {
        Vector { earlier: Some(id), ..self.vectors[id].clone() }
    }

    pub(super) fn size(&self, id: NodeId) -> u8 {
        self.graph[id].shape.size()
    }

    fn vector(&self, id: NodeId, node: &Node) -> Vector {
        let is_matrix = |id: NodeId| self.graph[id].shape == Shape::Matrix;
        let is_scalar = |id| self.size(id) == 1;
        match (node.op, node.mentioned_values()) {
            _ if node.shape == Shape::Matrix => Vector::default(),
            (Op::Input(input), _) => self.input(id, input),
            (Op::Write, &[a]) => self.after(a),
            (Op::Varying { is_flat }, &[a]) if is_flat || !self.varies[a] => self.after(a),
            (Op::Varying { .. }, &[a]) => self.interpolated(id, a),
            (Op::Sample { .. }, _) => Vector { kind: Texel, ..Vector::default() },
            (Op::Compare(_) | Op::Call("dot" | "length" | "distance"), _) => Vector::default(),
            (Op::Negate, &[a]) => self.after(a).reversed_at(id),
            (Op::Select(swizzle), &[a]) if swizzle.keeps_order() => self.after(a),
            (Op::Construct, parts) if node.shape.size() > 2 => self.constructed(id, parts),
            (Op::Choose, &[a, b]) => self.chosen(a, b),
            (Op::Call("normalize"), &[a]) => self.normalized(id, a),
            (Op::Call("cross"), &[a, b]) => {
                let is_in_surface =
                    [a, b].iter().any(|&side| self.vectors[side].kind.is_direction());
                let kind = if is_in_surface { Tangent } else { Normal };
                let certainty = if self.varies[id] { Certainty::Kind } else { Certainty::Nothing };
                Vector { kind, certainty, earlier: Some(a), ..Vector::default() }
            }
            (Op::Call("reflect"), &[ray, _]) => self.reflected(id, self.after(ray)),
            (Op::Call("refract"), &[ray, ..]) => {
                self.reflected(id, self.after(ray)).at_most(Certainty::Nothing)
            }
            (Op::Call("faceforward"), &[a, ..]) => self.after(a).at_most(Certainty::Kind),
            (Op::Call("dFdx" | "dFdy"), &[a]) => self.after(a).at_most(Certainty::Nothing),
            (Op::Multiply, &[a, b]) if is_matrix(a) => self.transformed(id, b, a),
            (Op::Multiply, &[a, b]) if is_matrix(b) => self.transformed(id, a, b),
            (Op::Multiply | Op::Divide, &[a, b]) if is_scalar(b) && !is_scalar(a) => {
                self.scaled(id, a, b)
            }
            (Op::Multiply, &[a, b]) if is_scalar(a) && !is_scalar(b) => self.scaled(id, b, a),
            (Op::Add | Op::Subtract, &[a, b]) => self.sum(id, a, b),
            (_, operands) => self.unknown(operands),
        }
    }

    /// The likely meaning of an operation that no rule knows.
    pub(super) fn unknown(&self, operands: &[NodeId]) -> Vector {
        let mut parts = operands.iter().map(|&operand| self.vectors[operand].clone());
        let first = parts.next().unwrap_or_default();
        let Vector { kind, aims, length, .. } = parts.fold(first, Vector::or);
        let is_of_surface = matches!(kind, Texel | Position | Tangent | Normal);
        Vector {
            kind,
            aims: if is_of_surface { Vec::new() } else { aims },
            length,
            ..Vector::default()
        }
    }

    fn input(&self, id: NodeId, input: InputId) -> Vector {
        let (binding, declared) = (self.types.inputs.roles[input], &self.graph[input]);
        let uniform = |kind, length| Vector::aimed(kind, Target::Uniform(input), id, length);
        match self.types.inputs.role(input) {
            Some(Role::Position) => self.position(id),
            Some(Role::Normal) => Vector::aimed(Normal, Target::Outside, id, Length::One),
            Some(Role::Tangent | Role::Bitangent) => {
                Vector { kind: Tangent, certainty: Certainty::Kind, ..Vector::default() }
            }
            _ if declared.is_attribute || self.size(id) < 3 => Vector::default(),
            _ if declared.name == "ff_LightSource.halfVector" => uniform(Half, Length::One),
            Some(_) if declared.is_built_in() => {
                uniform(Uniform, Length::Spoiled(Flaw::BuiltIn, id))
            }
            _ if binding.is_some_and(|binding| binding.reversed) => {
                uniform(Uniform, Length::Given).reversed_at(id)
            }
            None if names::POSITION.is_in(&declared.name)
                && !names::DIRECTION.is_in(&declared.name) =>
            {
                uniform(Uniform, Length::Spoiled(Flaw::NamedPosition, id))
            }
            _ => uniform(Uniform, Length::Given),
        }
    }

    /// A position points away from the origin.
    pub(super) fn position(&self, id: NodeId) -> Vector {
        let length = Length::Spoiled(Flaw::Distance, id);
        Vector {
            w: Some(1.0),
            ..Vector::aimed(Position, Target::Origin, id, length).reversed_at(id)
        }
    }

    fn interpolated(&self, id: NodeId, value: NodeId) -> Vector {
        let vector = self.after(value);
        match vector.length {
            Length::Spoiled(flaw, _) if flaw != Flaw::Scaled => vector,
            _ if vector.kind.is_given() => vector.with_length(Length::Unknown),
            _ => vector.with_length(Length::Spoiled(Flaw::Interpolated, id)),
        }
    }

    fn constructed(&self, id: NodeId, parts: &[NodeId]) -> Vector {
        let graph = self.graph;
        let w = parts.last().filter(|&&last| self.size(last) == 1);
        let w = w.and_then(|&last| graph.constant(last));
        let is_dot = |part: &NodeId| graph[graph.value(*part)].op == Op::Call("dot");
        match *parts {
            [whole] if self.size(whole) > 2 => self.after(whole),
            [xyz, _] if self.size(xyz) > 2 => Vector { w, ..self.after(xyz) },
            // Three dot products give a vector's coordinates in a tangent frame.
            [_, _, z] if parts.iter().all(is_dot) => {
                let sides = graph[graph.value(z)].mentions.iter().map(|&side| &self.vectors[side]);
                let turned = sides.filter(|side| !side.kind.is_of_tangent_frame()).cloned();
                let turned = turned.reduce(Vector::or).unwrap_or_default();
                Vector { length: Length::Unknown, earlier: None, ..turned }
            }
            // `vec4(p.x, p.y, p.z, 1.0)` is `vec4(p, 1.0)`.
            _ if let Some(whole) = self.put_together_again(parts) => {
                Vector { w, ..self.after(whole) }
            }
            _ if parts.iter().all(|&part| self.vectors[part].kind == Other) && !self.varies[id] => {
                let length = match graph.constant_vector(id).map(glam::DVec3::from) {
                    Some(glam::DVec3::ZERO) => return self.origin(w),
                    Some(constant) if (constant.length() - 1.0).abs() < UNIT_TOLERANCE => {
                        Length::One
                    }
                    Some(_) => Length::Spoiled(Flaw::Constant, id),
                    None => Length::Unknown,
                };
                Vector { w, ..Vector::aimed(Other, Target::Made(id), id, length) }
            }
            _ => Vector { w, ..self.unknown(parts) },
        }
    }

    /// `vec3(0.0)` points nowhere, and is often only a variable's first value.
    fn origin(&self, w: Option<f64>) -> Vector {
        Vector { w, length: Length::Given, certainty: Certainty::KindAndSign, ..Vector::default() }
    }

    /// The vector whose x, y and z are the first three of `parts`.
    fn put_together_again(&self, parts: &[NodeId]) -> Option<NodeId> {
        let whole_of = |index: usize| {
            let part = &self.graph[self.graph.value(*parts.get(index)?)];
            let is_next = matches!(part.op, Op::Select(swizzle) if swizzle.first == Some(index));
            (is_next && part.shape.size() == 1).then(|| part.mentions[0])
        };
        let whole = whole_of(0)?;
        (whole_of(1)? == whole && whole_of(2)? == whole).then_some(whole)
    }

    fn chosen(&self, a: NodeId, b: NodeId) -> Vector {
        let (a, b) = (self.after(a), self.after(b));
        // A light is a direction or a lamp, and a normal comes from the mesh or from a map.
        let go_together = a.kind == b.kind
            || matches!(
                (a.kind.min(b.kind), a.kind.max(b.kind)),
                (Other, _) | (Uniform, Ray) | (Texel, Normal) | (Reflection, Half)
            );
        let left_short =
            [(&a, &b), (&b, &a)].into_iter().find(|(one, other)| self.is_left_short(one, other));
        let kept = left_short.map(|(one, _)| (one.length, one.earlier));
        let mut either = a.or(b);
        (either.length, either.earlier) = kept.unwrap_or((either.length, either.earlier));
        if go_together { either } else { either.at_most(Certainty::Nothing) }
    }

    /// Whether one branch leaves a varying as it arrived, and the other has a vector of its own.
    /// If the other normalizes that same varying, the shader may know when it needs to.
    fn is_left_short(&self, one: &Vector, other: &Vector) -> bool {
        let Length::Spoiled(Flaw::Interpolated, varying) = one.length else { return false };
        let history = std::iter::successors(other.earlier, |&later| self.vectors[later].earlier);
        other.length == Length::One && history.take(HISTORY_LIMIT).all(|id| id != varying)
    }

    fn normalized(&self, id: NodeId, value: NodeId) -> Vector {
        let mut vector = self.after(value);
        let has_w = self.size(value) == 4 && vector.w.is_some_and(|w| w != 0.0);
        vector.length = if has_w { Length::Spoiled(Flaw::WithW, id) } else { Length::One };
        if vector.kind == Position {
            // A sphere about the origin needs no other normals.
            let is_normal = !self.has_normals && self.types.trails[value].matrices.is_empty();
            vector.kind = if is_normal { Normal } else { Ray };
            if is_normal {
                vector.aims.clear();
            }
        }
        Vector { w: None, ..vector }
    }

    /// `reflect` takes a ray that arrives, and gives one that leaves.
    pub(super) fn reflected(&self, id: NodeId, ray: Vector) -> Vector {
        let is_ray = matches!(ray.kind, Other | Uniform | Position | Ray);
        let reflection = Vector { kind: Reflection, ..ray.reversed_at(id) };
        if is_ray { reflection } else { reflection.at_most(Certainty::Nothing) }
    }

    fn transformed(&self, id: NodeId, value: NodeId, matrix: NodeId) -> Vector {
        let mut vector = self.after(value);
        let factors = &self.types.trails[matrix].matrices;
        let steps = || factors.iter().map(|factor| self.types.inputs.steps[factor.input]);
        if vector.kind == Texel {
            let certainty = vector.certainty.max(Certainty::Kind);
            return Vector { kind: Normal, certainty, ..vector };
        }
        for aim in vector.aims.iter_mut().filter(|aim| aim.surface.is_none()) {
            aim.matrix = aim.matrix.or(factors.first().map(|factor| factor.input));
        }
        let keeps_lengths = steps().all(|step| step.is_some_and(|step| step.keeps_lengths()));
        let is_moved = self.size(value) == 4 && vector.w != Some(0.0);
        vector.length = match vector.length {
            // A matrix that the shader builds can do anything.
            Length::One if factors.is_empty() => Length::Unknown,
            Length::One if !keeps_lengths => Length::Spoiled(Flaw::Scaled, id),
            Length::One if is_moved => Length::Unknown,
            length => length,
        };
        // An inverse transpose of size 4 can give a direction a w that is not 0.
        let keeps_w = steps().all(|step| step.is_some_and(|step| !step.is_inverted))
            && factors.iter().all(|factor| !factor.inverted);
        Vector { w: vector.w.filter(|&w| keeps_w || w != 0.0), ..vector }
    }

    /// `value * factor` or `value / factor`, for a scalar `factor`.
    fn scaled(&self, id: NodeId, value: NodeId, factor: NodeId) -> Vector {
        let (graph, is_division) = (self.graph, self.graph[id].op == Op::Divide);
        let (vector, made) = (Vector { w: None, ..self.after(value) }, &graph[graph.value(factor)]);
        match (graph.constant(factor), made.op) {
            (Some(number), _) => {
                let length = match vector.length {
                    Length::Spoiled(Flaw::Distance | Flaw::Sum, _) => vector.length,
                    length if number.abs() == 1.0 => length,
                    _ => Length::Unknown,
                };
                if number < 0.0 { vector.reversed_at(id) } else { vector }.with_length(length)
            }
            (_, Op::Call("length")) if is_division && graph.is_same(made.operands[0], value) => {
                self.normalized(id, value)
            }
            // A division by w leaves a point where it is, and so does a product with a lamp's w.
            (_, Op::Select(swizzle)) if swizzle.is_fourth() => vector,
            _ if is_division => vector.with_length(Length::Unknown),
            _ => vector.with_length(Length::Unknown).at_most(Certainty::Kind),
        }
    }
}
