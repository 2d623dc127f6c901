//! What is known about each input before any lighting is looked at.

use std::collections::BTreeMap;

use super::Types;
use super::matrices::{self, Step};
use crate::meaning::flow::{InputId, Op, Shape};
use crate::meaning::names;
use crate::scene::Binding;
use crate::scene::ff_name::{self, LightField, Variable};
use crate::scene::role::{self, InputKind, Role};

/// Each list has an entry for each input.
#[derive(Default)]
pub(crate) struct Inputs {
    /// A role that is bound or built in. An attribute's may also come from its name or its use.
    pub roles: Vec<Option<Binding>>,
    /// The role that the whole name is commonly used for.
    pub named_roles: Vec<Option<Role>>,
    /// Whether it is the eye's position, or a direction towards the eye.
    pub is_eye: Vec<bool>,
    /// The spaces that a matrix goes between.
    pub steps: Vec<Option<Step>>,
}

impl Inputs {
    pub fn role(&self, input: InputId) -> Option<Role> {
        self.roles[input].map(|binding| binding.role)
    }
}

pub(super) fn of(types: &Types, bound: &BTreeMap<String, Binding>) -> Inputs {
    let graph = &types.graph;
    let mut inputs = Inputs::default();
    for id in graph.input_ids() {
        let (name, named) = (&graph[id].name, named_role(types, id));
        let role = bound.get(name).copied().or_else(|| {
            let is_attribute = graph[id].is_attribute;
            let role = if is_attribute { by_name(types, id, named) } else { built_in_role(name) };
            role.map(Binding::from)
        });
        let is_own_vector = !graph[id].is_built_in() && graph.shape(id).size() > 2;
        inputs.is_eye.push(match role {
            Some(binding) => binding.role == Role::EyePosition,
            None => is_own_vector && names::EYE.is_in(name) && !names::LIGHT.is_in(name),
        });
        inputs.roles.push(role);
        inputs.named_roles.push(named);
    }
    for id in graph.input_ids().filter(|&id| graph[id].is_attribute) {
        if inputs.roles[id].is_none() {
            inputs.roles[id] = by_use(types, &inputs, id).map(Binding::from);
        }
    }
    inputs.steps = matrices::steps(types, &inputs);
    inputs
}

fn named_role(types: &Types, id: InputId) -> Option<Role> {
    let input = &types.graph[id];
    let kind = match types.graph.shape(id) {
        // The fields of the emulated structs are many, and their names are not needed.
        _ if input.is_built_in() && !types.is_used[input.node] => return None,
        _ if input.is_attribute => InputKind::Attribute,
        Shape::Matrix => InputKind::Matrix,
        Shape::Vector(_, 1) => InputKind::Scalar,
        _ => InputKind::Vector,
    };
    role::by_name(input.name.trim_start_matches("ff_"), kind).or_else(|| {
        // A matrix is often a member of a block, as in `scene.view`.
        (kind == InputKind::Matrix).then(|| role::by_name(names::field(&input.name), kind))?
    })
}

/// The emulated values that take part in the geometry of lighting. Matrices have steps instead.
fn built_in_role(name: &str) -> Option<Role> {
    match ff_name::Name::parse(name)?.variable {
        Variable::LightSource(LightField::Position) => Some(Role::LightPositionEye),
        Variable::LightSource(LightField::SpotDirection) => Some(Role::SpotDirectionEye),
        Variable::LightSource(LightField::SpotCutoff) => Some(Role::SpotCutoff),
        Variable::LightSource(LightField::SpotCosCutoff) => Some(Role::SpotCosCutoff),
        _ => None,
    }
}

/// An attribute's role, by its name and by whether `gl_Position` began as it.
fn by_name(types: &Types, id: InputId, named: Option<Role>) -> Option<Role> {
    let (input, shape) = (&types.graph[id], types.graph.shape(id));
    if input.is_built_in() {
        return Some(
            ff_name::Attribute::parse(&input.name).map_or(Role::None, ff_name::Attribute::role),
        );
    }
    let is_placed = types.graph.position.and_then(|node| types.trails[node].start) == Some(id);
    let hints = [
        (names::BITANGENT, Role::Bitangent),
        (names::TANGENT, Role::Tangent),
        (names::NORMAL, Role::Normal),
        (names::UV, Role::Uv),
        (names::COLOR, Role::Color),
    ];
    match named {
        _ if shape == Shape::Matrix => Some(Role::Identity),
        Some(role) if role != Role::Position => Some(role),
        _ if is_placed => Some(Role::Position),
        Some(_) if shape.size() == 2 => Some(Role::Uv),
        None if shape.size() > 1 => {
            hints.into_iter().find(|(hint, _)| hint.is_in(&input.name)).map(|(_, role)| role)
        }
        named => named,
    }
}

/// The role of an attribute whose name says nothing.
fn by_use(types: &Types, inputs: &Inputs, id: InputId) -> Option<Role> {
    let (graph, node, shape) = (&types.graph, types.graph[id].node, types.graph.shape(id));
    let used = || graph.each().filter(|(id, _)| types.is_used[*id]).map(|(_, user)| user);
    let is_direction = used().any(|user| {
        matches!(user.op, Op::Call("normalize" | "dot" | "reflect" | "cross"))
            && user.operands.iter().any(|&operand| types.trails[operand].start == Some(id))
    });
    let scales = used()
        .any(|user| matches!(user.op, Op::Multiply | Op::Divide) && user.operands.contains(&node));
    let is_free = |role: &Role| graph.input_ids().all(|other| inputs.role(other) != Some(*role));
    match shape.size() {
        _ if !shape.is_float() || !types.is_used[node] => None,
        1 => (scales || !types.moves_vertex[node]).then_some(Role::One),
        3 | 4 if is_direction => {
            [Role::Normal, Role::Tangent, Role::Bitangent].into_iter().find(is_free)
        }
        2 | 3 if types.moves_vertex[node] => scales.then_some(Role::One),
        _ if types.moves_vertex[node] => None,
        2 => Some(Role::Uv),
        _ => Some(Role::Color),
    }
}
