//! A matrix takes a vector from one space to another.

use super::{ClashKind, Located, Pass, State, known};
use crate::meaning::flow::{NodeId, Shape};
use crate::meaning::names;
use crate::meaning::types::{Factor, Space, Step, Transform, VectorKind};

impl Pass<'_> {
    /// `matrix * value`, or `value * matrix` if the matrix `is_on_right`.
    pub(super) fn apply(
        &mut self,
        at: NodeId,
        matrix: NodeId,
        value: NodeId,
        is_on_right: bool,
    ) -> State {
        match self.types.transforms[matrix] {
            Transform::Leads { to, assumed_from } if !is_on_right => known(to, at, assumed_from),
            Transform::Unknown | Transform::Leads { .. } => State::Unknown,
            Transform::Frame { normal, is_transposed } if is_transposed != is_on_right => {
                self.meet(at, value, normal);
                known(Space::Tangent, at, None)
            }
            Transform::Frame { normal, .. } => match (self.current(value), self.current(normal)) {
                (State::Known(located), State::Known(_) | State::Open(..))
                    if located.space != Space::Tangent
                        && self.types.vectors[value].kind.is_geometry() =>
                {
                    let takes =
                        Located { space: Space::Tangent, since: matrix, assumed_from: None };
                    self.clash(at, value, located, ClashKind::Matrix(matrix, takes))
                }
                (_, state) => state,
            },
            Transform::Product { .. } => {
                let mut factors = self.types.trails[matrix].matrices.clone();
                if is_on_right {
                    factors.reverse();
                    factors.iter_mut().for_each(|factor| factor.transposed ^= true);
                }
                let mut state = self.current(value);
                for factor in factors {
                    let clashes = self.spaces.clashes.len();
                    state = self.apply_factor(at, value, state, factor);
                    if self.spaces.clashes.len() > clashes {
                        break;
                    }
                }
                state
            }
        }
    }

    fn apply_factor(&mut self, at: NodeId, value: NodeId, state: State, factor: Factor) -> State {
        let (input, matrix) = (factor.input, self.graph[factor.input].node);
        let Some(step) = self.types.inputs.steps[input] else {
            let keeps_space = names::SHIFT.is_in(&self.graph[input].name);
            let is_plain = factor.inverted == factor.transposed && !self.graph[input].is_built_in();
            if keeps_space {
                return state;
            }
            return if is_plain { State::Open(input, at) } else { State::Unknown };
        };
        let is_inverted = step.is_inverted != factor.inverted;
        let is_transposed = step.is_transposed != factor.transposed;
        let is_certain = step.is_given || step.places_vertex;
        // A matrix outside `gl_Position` may have been sent by rows or by columns.
        if is_inverted != is_transposed && factor.transposed && !is_certain {
            return State::Unknown;
        }
        // The inverse of a rotation is its transpose, so either goes the opposite way.
        let goes_back = is_inverted != is_transposed;
        let (from, to) = if goes_back { (step.to, step.from) } else { (step.from, step.to) };
        let takes = Located {
            space: from,
            since: matrix,
            assumed_from: Some(matrix).filter(|_| !step.is_given),
        };
        match state {
            State::Known(located) if !self.fits(located.space, from, to, step) => {
                let is_position = self.types.vectors[value].kind == VectorKind::Position;
                let is_wrong_side =
                    is_position && factor.transposed && self.graph[input].is_built_in();
                let kind = if is_wrong_side {
                    ClashKind::WrongSide(matrix)
                } else {
                    ClashKind::Matrix(matrix, takes)
                };
                return self.clash(at, value, located, kind);
            }
            // A legacy program may load the view alone into the model-view matrix.
            State::Open(open, _)
                if from != Space::Model && self.graph.shape(open) != Shape::Matrix =>
            {
                self.settle(at, open, takes);
            }
            _ => {}
        }
        known(to, at, Some(matrix).filter(|_| !is_certain))
    }

    /// Whether a matrix that goes `from` `to` can take a vector in `space`.
    fn fits(&self, space: Space, from: Space, to: Space, step: Step) -> bool {
        let goes_forward = from < to;
        match space {
            _ if self.spaces.are_same(space, from) => true,
            // A normal map may hold normals in model space.
            Space::Tangent => true,
            _ if step.is_given && step.from != Space::Model => false,
            // A hierarchy has several model matrices, and a matrix may be more than its name says.
            Space::Model | Space::World if goes_forward => true,
            Space::Model => !step.places_vertex && !step.is_given,
            // A camera may be made of several matrices too.
            Space::Eye if goes_forward => {
                !step.is_given && from != Space::Model && self.is_new_view(step)
            }
            Space::World | Space::Eye => true,
            Space::Clip | Space::LightEye | Space::LightClip => {
                !step.is_given && !step.places_vertex
            }
        }
    }

    fn is_new_view(&self, step: Step) -> bool {
        let views =
            self.types.inputs.steps.iter().flatten().filter(|other| other.from == step.from);
        views.count() > 1
    }
}
