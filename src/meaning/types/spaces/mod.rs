//! The space of each vector, and the places where two spaces clash.
//!
//! A matrix gives its result a space. The space of a shader's own uniform is open until the uniform
//! meets a vector whose space is known, and from then on it is that one.

mod meeting;
mod products;

use super::{Space, Transform, Types, VectorKind, decoded_texel};
use crate::meaning::flow::{Graph, InputId, Node, NodeId, Op, Shape};
use crate::meaning::names;
use crate::scene::role::Role;

#[derive(Default)]
pub(crate) struct Spaces {
    /// For each node.
    states: Vec<State>,
    /// For each input, the space that its use has shown it to have, or to lead to.
    settled: Vec<Option<Located>>,
    pub clashes: Vec<Clash>,
    /// Whether some matrix takes a vertex out of model space and no further than eye space.
    has_model_matrix: bool,
    has_view_matrix: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum State {
    #[default]
    Unknown,
    /// A constant suits every space.
    Any,
    /// Not known yet: the space of this uniform, or of this matrix's result. It began at this node.
    Open(InputId, NodeId),
    Known(Located),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Located {
    pub space: Space,
    /// The operation that put the vector there.
    pub since: NodeId,
    /// The input or variable whose name is the only evidence, if there is no better.
    pub assumed_from: Option<NodeId>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Clash {
    pub at: NodeId,
    /// The vector that does not fit, and its space.
    pub value: NodeId,
    pub located: Located,
    pub kind: ClashKind,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum ClashKind {
    /// With another vector. Its space is `None` if all that is known is that it has left model space.
    Vector(NodeId, Option<Located>),
    /// With a matrix, which takes vectors of this space.
    Matrix(NodeId, Located),
    /// A built-in matrix stands on the right of a position.
    WrongSide(NodeId),
    /// Angles in clip space are not those of the scene.
    ClipSpace,
    /// It is taken for the way to the eye, but it leads to the origin of another space.
    NotEyeSpace,
    /// A normal that no matrix has turned meets a light of the host program's.
    NotTurned(NodeId),
}

impl Spaces {
    pub fn of(&self, id: NodeId) -> Option<Located> {
        match self.states[id] {
            State::Known(located) => Some(located),
            State::Open(input, _) => self.settled[input],
            State::Unknown | State::Any => None,
        }
    }

    /// The operation that gave a vector its space, known or not.
    pub fn since(&self, id: NodeId) -> Option<NodeId> {
        match self.states[id] {
            State::Known(Located { since, .. }) | State::Open(_, since) => Some(since),
            State::Unknown | State::Any => None,
        }
    }

    /// A program with no model matrix has its models in world space, and likewise for the view.
    pub fn are_same(&self, a: Space, b: Space) -> bool {
        match (a.min(b), a.max(b)) {
            (Space::Model, Space::World) => !self.has_model_matrix,
            (Space::World, Space::Eye) => !self.has_view_matrix,
            (Space::Model, Space::Eye) => !self.has_model_matrix && !self.has_view_matrix,
            (a, b) => a == b,
        }
    }
}

pub(super) fn of(types: &Types) -> Spaces {
    let graph = &types.graph;
    let chain = graph.position.map_or(&[][..], |position| &types.trails[position].matrices);
    let steps = || chain.iter().map(|factor| types.inputs.steps[factor.input]);
    let built = graph.each().filter(|(id, _)| types.moves_vertex[graph.value(*id)]);
    let ends_of_built: Vec<Space> = built
        .filter_map(|(id, _)| match types.transforms[id] {
            Transform::Leads { to, .. } => Some(to),
            _ => None,
        })
        .collect();
    let spaces = Spaces {
        settled: vec![None; graph.inputs.len()],
        // A matrix that is not known may be the model's.
        has_model_matrix: !ends_of_built.is_empty()
            || steps().any(|step| step.is_none_or(|step| step.from == Space::Model)),
        has_view_matrix: ends_of_built.contains(&Space::Eye)
            || steps().flatten().any(|step| step.from <= Space::World && step.to >= Space::Eye),
        ..Spaces::default()
    };
    let mut pass = Pass { types, graph, spaces };
    for (id, node) in graph.each() {
        let is_vector = node.shape.size() > 2;
        // A cosine and a distance have no space, but two vectors meet in them.
        let is_meeting = matches!(node.op, Op::Call("dot" | "distance"));
        let state = if is_vector || is_meeting { pass.state(id, node) } else { State::Unknown };
        pass.spaces.states.push(if is_vector { state } else { State::Unknown });
    }
    pass.spaces
}

struct Pass<'a> {
    types: &'a Types,
    graph: &'a Graph,
    spaces: Spaces,
}

impl Pass<'_> {
    fn state(&mut self, id: NodeId, node: &Node) -> State {
        let (vector, cosine) = (&self.types.vectors[id], self.types.cosines.get(&id));
        let is_matrix = |id: NodeId| self.graph[id].shape == Shape::Matrix;
        let is_sure_position = |id: NodeId| {
            self.types.vectors[id].kind == VectorKind::Position && self.types.vectors[id].is_sure()
        };
        match (node.op, node.mentioned_values()) {
            (Op::Input(input), _) => self.input(id, input),
            (Op::Multiply, &[a, b]) if is_matrix(a) => self.apply(id, a, b, false),
            (Op::Multiply, &[a, b]) if is_matrix(b) => self.apply(id, b, a, true),
            (Op::Choose, &[a, b]) => self.either(a, b),
            (Op::Call("dot"), _) if let Some(cosine) = cosine.filter(|cosine| cosine.is_sure) => {
                let met = self.meet(id, cosine.base, cosine.ray);
                self.check_lighting_space(id, met, [cosine.ray, cosine.base]);
                met
            }
            (Op::Call("distance"), &[a, b]) if is_sure_position(a) || is_sure_position(b) => {
                self.meet(id, a, b)
            }
            (Op::Call("reflect"), &[ray, normal]) if vector.is_sure() => self.meet(id, normal, ray),
            (Op::Add | Op::Subtract, &[a, b]) if vector.is_sure() && vector.kind.is_of_rays() => {
                self.meet(id, a, b)
            }
            (Op::Add | Op::Subtract, _) if vector.kind == VectorKind::Texel && vector.is_sure() => {
                let sampler =
                    decoded_texel(self.graph, id).map(|look_up| self.graph[look_up].operands[0]);
                let sampler = sampler.and_then(|sampler| self.graph.input_at(sampler));
                sampler.map_or(State::Unknown, |sampler| {
                    known(Space::Tangent, id, Some(self.graph[sampler].node))
                })
            }
            // A bump, or a sum over a tangent frame's axes, is in the space of its normal.
            _ if let Some(earlier) = vector.earlier => self.spaces.states[earlier],
            _ if vector.kind == VectorKind::Other && vector.is_sure() => State::Any,
            _ => State::Unknown,
        }
    }

    fn input(&self, id: NodeId, input: InputId) -> State {
        let (inputs, name) = (&self.types.inputs, &self.graph[input].name);
        let certain = match inputs.role(input).and_then(Space::of_role) {
            Some(space) => space,
            _ if self.types.vectors[id].kind == VectorKind::Half => Space::Eye,
            _ if self.graph[input].is_attribute || self.graph[input].is_built_in() => {
                return State::Unknown;
            }
            _ => {
                // In eye space the eye is at the origin, and would need no uniform.
                let is_camera = inputs.named_roles[input] == Some(Role::EyePosition);
                let is_in_world = (names::WORLD_SPACE.is_in(name) || is_camera)
                    && !names::MODEL_SPACE.is_in(name);
                return if is_in_world {
                    known(Space::World, id, Some(id))
                } else {
                    State::Open(input, id)
                };
            }
        };
        known(certain, id, None)
    }

    /// The state of a node now, with what has been settled since it was made.
    fn current(&self, id: NodeId) -> State {
        self.spaces.of(id).map_or(self.spaces.states[id], State::Known)
    }

    fn either(&self, a: NodeId, b: NodeId) -> State {
        match (self.current(a), self.current(b)) {
            (State::Any, state) | (state, State::Any) => state,
            (State::Known(a), State::Known(b)) if a.space == b.space => State::Known(a),
            (State::Open(a, since), State::Open(b, _)) if a == b => State::Open(a, since),
            (state @ State::Known(_), State::Open(..))
            | (State::Open(..), state @ State::Known(_)) => state,
            _ => State::Unknown,
        }
    }

    fn clash(&mut self, at: NodeId, value: NodeId, located: Located, kind: ClashKind) -> State {
        if self.types.is_used[at] {
            self.spaces.clashes.push(Clash { at, value, located, kind });
        }
        // One mistake must not lead to more findings further on.
        State::Unknown
    }

    /// Learns the space of an open input from its use at `at`.
    fn settle(&mut self, at: NodeId, input: InputId, located: Located) {
        // The elements of an array need not be alike, and a branch may have a reading of its own.
        let is_alone = self.graph[input].length.is_none();
        let is_always = self.graph.constant(self.graph[at].guard).is_some();
        if self.types.is_used[at] && is_alone && is_always {
            self.spaces.settled[input] = Some(Located { since: at, ..located });
        }
    }
}

fn known(space: Space, since: NodeId, assumed_from: Option<NodeId>) -> State {
    State::Known(Located { space, since, assumed_from })
}
