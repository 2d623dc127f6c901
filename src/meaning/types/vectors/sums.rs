//! Sums and differences, which make rays, half vectors and reflections.

use super::VectorKind::{Half, Normal, Other, Position, Ray, Tangent, Texel, Uniform};
use super::{Aim, Certainty, Flaw, Length, Rules, Target, Vector};
use crate::meaning::flow::{Graph, NodeId, Op};

/// The look-up in `2.0 * texel - 1.0` or `texel - 0.5`, which reads a direction from a colour.
pub(crate) fn decoded_texel(graph: &Graph, id: NodeId) -> Option<NodeId> {
    let is_near =
        |id, wanted: f64| graph.number_at(id).is_some_and(|number| (number - wanted).abs() < 0.01);
    let look_up =
        |id| Some(graph.bare(id)).filter(|&bare| matches!(graph[bare].op, Op::Sample { .. }));
    match (graph[id].op, &graph[id].operands[..]) {
        _ if graph[id].shape.size() < 2 => None,
        (Op::Subtract, &[texel, half]) if is_near(half, 0.5) => look_up(texel),
        (Op::Subtract | Op::Add, &[a, b]) if is_near(b, 1.0) || is_near(a, -1.0) => {
            let factors = graph.operands_of(Op::Multiply, if is_near(b, 1.0) { a } else { b });
            let is_doubled = factors.iter().any(|&factor| is_near(factor, 2.0));
            factors.into_iter().find_map(look_up).filter(|_| is_doubled)
        }
        _ => None,
    }
}

impl Rules<'_> {
    /// `a + b` or `a - b`.
    pub(super) fn sum(&self, id: NodeId, a: NodeId, b: NodeId) -> Vector {
        let is_difference = self.graph[id].op == Op::Subtract;
        let left = self.after(a);
        let right = if is_difference { self.after(b).reversed_at(id) } else { self.after(b) };
        let w = left.w.zip(right.w).map(|(left, right)| left + right);
        if decoded_texel(self.graph, id).is_some() {
            return Vector::aimed(Texel, Target::Outside, id, Length::Spoiled(Flaw::Mapped, id));
        }
        if self.graph.constant(a) == Some(0.0) {
            return Vector { w, ..right };
        }
        if self.graph.constant(b) == Some(0.0) {
            return Vector { w, ..left };
        }
        // The rules below look at the lesser kind first.
        let ((low_id, low), (high_id, high)) =
            if left.kind <= right.kind { ((a, left), (b, right)) } else { ((b, right), (a, left)) };
        let is_point = low.kind.is_given() && self.size(low_id) > 2 && !self.types.moves_vertex[id];
        let sum = match (low.kind, high.kind) {
            (_, Position) if is_point && (is_difference || high.is_minus_position()) => {
                self.ray(id, low, high_id, &high)
            }
            (Other | Uniform | Texel, Position) => self.moved(id, high),
            (Position, Tangent | Normal) => self.moved(id, low),
            // `2.0 * dot(N, L) * N - L` is `reflect(-L, N)`.
            (Other | Uniform, Normal) if self.is_twice_projection(high_id) => {
                self.reflected(id, low).with_length(Length::Unknown)
            }
            (Normal, Ray) if self.is_twice_projection(low_id) => {
                self.reflected(id, high).with_length(Length::Unknown)
            }
            (Other | Uniform | Position | Ray, Ray) => self.half(id, low, high),
            // A normal with a bump added, or one that is made of a tangent frame's three axes.
            (_, Normal) if low.kind != Position => Vector { aims: Vec::new(), ..high }
                .with_length(Length::Unknown)
                .at_most(Certainty::Kind),
            (Other | Uniform, Uniform) if is_difference && self.vectors[a].kind == Uniform => {
                self.after(a).with_length(Length::Unknown).at_most(Certainty::Kind)
            }
            (Other | Uniform, Other | Uniform) => {
                let are_unit = low.length == Length::One && high.length == Length::One;
                let length =
                    if are_unit { Length::Spoiled(Flaw::Sum, id) } else { Length::Unknown };
                low.or(high).with_length(length).at_most(Certainty::Kind)
            }
            _ => self.unknown(&[a, b]),
        };
        Vector { w, ..sum }
    }

    /// A position that is moved is still a position.
    pub(super) fn moved(&self, id: NodeId, position: Vector) -> Vector {
        let is_sure = position.is_sure() || self.types.moves_vertex[id];
        let certainty = if is_sure { Certainty::KindAndSign } else { Certainty::Nothing };
        let aims = if position.aims.is_empty() { self.position(id).aims } else { position.aims };
        Vector { aims, certainty, earlier: position.earlier, ..self.position(id) }
    }

    /// From the surface to `point`, or back. `position` has the sign that it is added with.
    fn ray(&self, id: NodeId, point: Vector, surface: NodeId, position: &Vector) -> Vector {
        let mut aims = point.aims;
        if aims.is_empty() {
            aims.push(Aim::at(Target::Made(id), id));
        }
        let is_reversed = !position.is_minus_position();
        // `-lamp - position` adds two points, so it is no ray.
        let is_sum = aims.iter().all(|aim| aim.is_reversed != is_reversed);
        for aim in &mut aims {
            *aim = Aim { is_reversed, turned_at: id, surface: Some(surface), ..*aim };
        }
        let certainty = if is_sum { Certainty::Nothing } else { position.certainty };
        let length = Length::Spoiled(Flaw::Distance, id);
        Vector { kind: Ray, aims, length, certainty, ..Vector::default() }
    }

    fn half(&self, id: NodeId, a: Vector, b: Vector) -> Vector {
        // Else it may be a ray with an offset, which is no half vector.
        let is_half = a.aims.iter().chain(&b.aims).any(|aim| self.types.is_to_eye(aim))
            || a.length == Length::One && b.length == Length::One;
        let length = Length::Spoiled(Flaw::Sum, id);
        let half = Vector { kind: Half, length, earlier: None, ..a.or(b) };
        if is_half { half } else { half.at_most(Certainty::Nothing) }
    }

    /// Whether this is `2.0 * dot(N, L) * N`, in any order.
    fn is_twice_projection(&self, id: NodeId) -> bool {
        let (graph, factors) = (self.graph, self.graph.operands_of(Op::Multiply, id));
        factors.iter().any(|&factor| graph[graph.under_clamp(factor).0].op == Op::Call("dot"))
            && factors.iter().any(|&factor| graph.number_at(factor).map(f64::abs) == Some(2.0))
    }
}
