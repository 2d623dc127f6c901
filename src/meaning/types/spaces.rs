//! The space of each vector, and the places where two spaces clash.
//!
//! A matrix gives its result a space. The space of a shader's own uniform is open until the uniform
//! meets a vector whose space is known, and from then on it is that one.

use super::matrices::Step;
use super::{Aim, CosineKind, Factor, Space, Target, Types, VectorKind};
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
    /// For each node that is a matrix, what it is made of.
    transforms: Vec<Transform>,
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
    /// That of a uniform, or of the result of a matrix, which this node first had.
    Open(InputId, NodeId),
    Known(Located),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Located {
    pub space: Space,
    /// The operation that put the vector there.
    pub since: NodeId,
    /// The input whose name is the only evidence, if there is no better.
    pub assumed_from: Option<InputId>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Transform {
    #[default]
    Unknown,
    /// A product of the matrix inputs in its trail. A cut one has lost its translation.
    Product { is_cut: bool },
    /// Its columns are a tangent frame, in the space of the vector at this node.
    Frame { normal: NodeId, is_transposed: bool },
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

    /// Whether a matrix is just the product of the inputs in its trail.
    pub fn is_product(&self, matrix: NodeId) -> bool {
        matches!(self.transforms[matrix], Transform::Product { .. })
    }

    /// Whether that product still has its fourth column, which moves a point.
    pub fn is_whole_product(&self, matrix: NodeId) -> bool {
        self.transforms[matrix] == Transform::Product { is_cut: false }
    }

    pub fn is_tangent_frame(&self, matrix: NodeId) -> bool {
        matches!(self.transforms[matrix], Transform::Frame { .. })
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
    let spaces = Spaces {
        settled: vec![None; graph.inputs.len()],
        // A matrix that is not known may be the model's.
        has_model_matrix: steps().any(|step| step.is_none_or(|step| step.from == Space::Model)),
        has_view_matrix: steps()
            .flatten()
            .any(|step| step.from <= Space::World && step.to >= Space::Eye),
        ..Spaces::default()
    };
    let mut pass = Pass { types, graph, spaces };
    for (id, node) in graph.each() {
        let is_matrix = node.shape == Shape::Matrix;
        let transform = if is_matrix { pass.transform(node) } else { Transform::Unknown };
        let state = if node.shape.size() > 2
            || types.cosines.contains_key(&id)
            || node.op == Op::Call("distance")
        {
            pass.state(id, node)
        } else {
            State::Unknown
        };
        pass.spaces.transforms.push(transform);
        pass.spaces.states.push(if node.shape.size() > 2 { state } else { State::Unknown });
    }
    pass.spaces
}

struct Pass<'a> {
    types: &'a Types,
    graph: &'a Graph,
    spaces: Spaces,
}

impl Pass<'_> {
    fn transform(&self, node: &Node) -> Transform {
        let of = |id: NodeId| self.spaces.transforms[id];
        let is_axis = |&id: &NodeId| self.types.vectors[id].kind.is_of_tangent_frame();
        match (node.op, &node.mentions[..]) {
            (Op::Input(_), _) => Transform::Product { is_cut: false },
            (Op::Write | Op::Varying { .. }, &[a]) => of(a),
            (Op::Construct, &[a]) if self.spaces.is_product(a) => {
                Transform::Product { is_cut: true }
            }
            (Op::Construct, axes @ &[_, _, normal]) if axes.iter().all(is_axis) => {
                Transform::Frame { normal, is_transposed: false }
            }
            (Op::Call("transpose" | "inverse"), &[a]) => match of(a) {
                Transform::Frame { normal, is_transposed } => {
                    Transform::Frame { normal, is_transposed: !is_transposed }
                }
                other => other,
            },
            (Op::Multiply, &[a, b]) if self.spaces.is_product(a) && self.spaces.is_product(b) => {
                let is_whole = self.spaces.is_whole_product(a) && self.spaces.is_whole_product(b);
                Transform::Product { is_cut: !is_whole }
            }
            _ => Transform::Unknown,
        }
    }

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
            (Op::Add | Op::Subtract, &[a, b])
                if vector.is_sure() && vector.kind >= VectorKind::Ray =>
            {
                self.meet(id, a, b)
            }
            (Op::Add | Op::Subtract, _) if vector.kind == VectorKind::Texel && vector.is_sure() => {
                let sampler = super::decoded_texel(self.graph, id)
                    .map(|look_up| self.graph[look_up].operands[0]);
                let sampler = sampler.and_then(|sampler| self.graph.input_at(sampler));
                sampler.map_or(State::Unknown, |sampler| known(Space::Tangent, id, Some(sampler)))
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
                    known(Space::World, id, Some(input))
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

    /// Two vectors that must be in one space.
    fn meet(&mut self, at: NodeId, a: NodeId, b: NodeId) -> State {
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
    fn check_lighting_space(&mut self, at: NodeId, met: State, sides: [NodeId; 2]) {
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

    /// `matrix * value`, or `value * matrix` if the matrix `is_on_right`.
    fn apply(&mut self, at: NodeId, matrix: NodeId, value: NodeId, is_on_right: bool) -> State {
        match self.spaces.transforms[matrix] {
            Transform::Unknown => State::Unknown,
            Transform::Frame { normal, is_transposed } if is_transposed != is_on_right => {
                self.meet(at, value, normal);
                known(Space::Tangent, at, None)
            }
            Transform::Frame { normal, .. } => match (self.current(value), self.current(normal)) {
                (State::Known(located), State::Known(_) | State::Open(..))
                    if located.space != Space::Tangent
                        && self.types.vectors[value].kind >= VectorKind::Position =>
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
            return match () {
                _ if keeps_space => state,
                _ if is_plain => State::Open(input, at),
                _ => State::Unknown,
            };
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
            assumed_from: Some(input).filter(|_| !step.is_given),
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
        known(to, at, Some(input).filter(|_| !is_certain))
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

fn known(space: Space, since: NodeId, assumed_from: Option<InputId>) -> State {
    State::Known(Located { space, since, assumed_from })
}
