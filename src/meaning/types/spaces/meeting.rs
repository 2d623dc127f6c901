//! Two vectors meet in a sum, a reflection or a dot product, and must be in one space.

use super::{ClashKind, Located, Pass, State};
use crate::meaning::flow::{InputId, NodeId};
use crate::meaning::names;
use crate::meaning::types::{Aim, CosineKind, Factor, Space, Target};

impl Pass<'_> {
    /// Two vectors that must be in one space.
    pub(super) fn meet(&mut self, at: NodeId, a: NodeId, b: NodeId) -> State {
        match (self.current(a), self.current(b)) {
            (State::Known(first), State::Known(second)) => {
                let surer = if first.assumed_from.is_none() { first } else { second };
                if self.spaces.are_same(first.space, second.space) {
                    return State::Known(surer);
                }
                let after = self.clash(at, a, first, ClashKind::Vector(b, Some(second)));
                // A name may mislead, and must not hide a mistake further on.
                let is_one_assumed = first.assumed_from.is_some() != second.assumed_from.is_some();
                if is_one_assumed { State::Known(surer) } else { after }
            }
            (State::Known(located), State::Open(input, _)) => {
                self.meet_open(at, (a, located), (b, input))
            }
            (State::Open(input, _), State::Known(located)) => {
                self.meet_open(at, (b, located), (a, input))
            }
            (State::Open(..), state @ State::Open(..)) if self.left_model_space(b) => state,
            (State::Any, state) | (state, State::Any | State::Open(..)) => state,
            _ => State::Unknown,
        }
    }

    fn meet_open(
        &mut self,
        at: NodeId,
        (value, located): (NodeId, Located),
        (other, input): (NodeId, InputId),
    ) -> State {
        let is_raw = located.space == Space::Model && self.is_of_mesh(value);
        if is_raw && self.spaces.has_model_matrix && self.left_model_space(other) {
            return self.clash(at, value, located, ClashKind::Vector(other, None));
        }
        self.settle(at, input, located);
        State::Known(located)
    }

    fn is_of_mesh(&self, id: NodeId) -> bool {
        self.types.trails[id].start.is_some_and(|start| self.graph[start].is_attribute)
    }

    /// Whether it is a vector of the mesh that has been through a matrix which may turn it.
    fn left_model_space(&self, id: NodeId) -> bool {
        let may_turn = |factor: &Factor| !names::SHIFT.is_in(&self.graph[factor.input].name);
        self.is_of_mesh(id) && self.types.trails[id].matrices.iter().any(may_turn)
    }

    /// Checks the one space in which the two `sides` of a cosine have met.
    pub(super) fn check_lighting_space(&mut self, at: NodeId, met: State, sides: [NodeId; 2]) {
        let State::Known(located) = met else { return };
        let vectors = &self.types.vectors;
        if located.space == Space::Clip {
            let is_in_clip = |side: &NodeId| self.spaces.since(*side) == Some(located.since);
            self.clash(
                at,
                sides.into_iter().find(is_in_clip).unwrap_or(sides[0]),
                located,
                ClashKind::ClipSpace,
            );
            return;
        }
        let [ray, normal] = sides;
        let is_given_as_it_is = |aim: &Aim| {
            let name = aim.uniform().map_or("", |input| &self.graph[input].name);
            aim.matrix.is_none() && !self.types.is_to_eye(aim) && !names::MODEL_SPACE.is_in(name)
        };
        if located.space == Space::Model
            && self.spaces.has_model_matrix
            && self.types.cosines[&at].kind == CosineKind::Diffuse
            && vectors[ray].aims.iter().all(is_given_as_it_is)
            && let State::Known(of_normal) = self.spaces.states[normal]
        {
            self.clash(at, normal, of_normal, ClashKind::NotTurned(ray));
            return;
        }
        let leads_to_origin =
            |side: &NodeId| vectors[*side].aims.iter().any(|aim| aim.target == Target::Origin);
        let leads_to_lamp = |side: &NodeId| {
            vectors[*side]
                .aims
                .iter()
                .any(|aim| !self.types.is_to_eye(aim) && aim.target != Target::Outside)
        };
        // The origin may also be a lamp, as the sun of a solar system is. Beside a lamp it is the eye.
        let is_highlight = self.types.cosines[&at].kind == CosineKind::Specular;
        if let Some(view) = sides.into_iter().find(leads_to_origin)
            && is_highlight
            && sides.iter().any(leads_to_lamp)
            && located.space <= Space::World
            && !self.spaces.are_same(located.space, Space::Eye)
        {
            self.clash(at, view, located, ClashKind::NotEyeSpace);
        }
    }
}
