//! The spaces, and the two that each matrix goes between.

use super::{Inputs, Types};
use crate::base::names::words;
use crate::meaning::flow::{InputId, Shape};
use crate::meaning::names;
use crate::scene::ff_name::{self, Matrix, MatrixForm, Variable};
use crate::scene::role::{self, InputKind, Role};

/// The first four are in the order in which a vertex passes through them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Space {
    Model,
    World,
    Eye,
    Clip,
    LightEye,
    LightClip,
    /// Its axes are a surface's tangent, bitangent and normal.
    Tangent,
}

use Space::{Clip, Eye, LightClip, LightEye, Model, World};

/// The roles that take a position from one space to another.
pub(crate) const STEPS: [(Role, Space, Space); 12] = [
    (Role::ModelView, Model, Eye),
    (Role::Model, Model, World),
    (Role::View, World, Eye),
    (Role::Projection, Eye, Clip),
    (Role::ViewProjection, World, Clip),
    (Role::ModelViewProjection, Model, Clip),
    (Role::ViewInverse, Eye, World),
    (Role::LightViewProjection, World, LightClip),
    (Role::LightModelViewProjection, Model, LightClip),
    (Role::EyeToLight, Eye, LightClip),
    (Role::LightView, World, LightEye),
    (Role::LightProjection, LightEye, LightClip),
];

/// The spaces that a matrix with `role` goes from and to.
pub(crate) fn step_of(role: Role) -> Option<(Space, Space)> {
    match role {
        Role::NormalMatrix => Some((Model, Eye)),
        Role::WorldNormalMatrix => Some((Model, World)),
        _ => STEPS.iter().find(|(known, ..)| *known == role).map(|&(_, from, to)| (from, to)),
    }
}

/// What a matrix input does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Step {
    pub from: Space,
    pub to: Space,
    /// It is built in or bound. Else the spaces come from its name.
    pub is_given: bool,
    /// It is one of the matrices that make `gl_Position`.
    pub places_vertex: bool,
    /// It holds the inverse of the matrix that goes `from` `to`.
    pub is_inverted: bool,
    /// It holds that matrix's transpose. A normal matrix is both inverted and transposed.
    pub is_transposed: bool,
    /// It only turns, so it suits a normal as it is, and moves nothing.
    pub is_rotation: bool,
}

impl Step {
    fn between((from, to): (Space, Space)) -> Self {
        let (is_given, places_vertex, is_rotation) = (false, false, false);
        Self {
            from,
            to,
            is_given,
            places_vertex,
            is_inverted: false,
            is_transposed: false,
            is_rotation,
        }
    }

    fn of_role(role: Role) -> Option<Self> {
        let for_normals = matches!(role, Role::NormalMatrix | Role::WorldNormalMatrix);
        let plain = Self::between(step_of(role)?);
        Some(Self { is_inverted: for_normals, is_transposed: for_normals, ..plain })
    }

    /// Whether it leaves the length of a direction as it is.
    pub fn keeps_lengths(self) -> bool {
        self.is_rotation || matches!((self.from, self.to), (World, Eye) | (Eye, World))
    }
}

pub(super) fn steps(types: &Types, inputs: &Inputs) -> Vec<Option<Step>> {
    let graph = &types.graph;
    let chain = graph.position.map_or(&[][..], |position| &types.trails[position].matrices);
    // With `vertex * matrix`, a program's own matrices are the transposes of OpenGL's.
    let uses_rows = !chain.is_empty() && chain.iter().all(|factor| factor.transposed);
    let step = |id: InputId| {
        (graph.shape(id) == Shape::Matrix).then_some(())?;
        let in_chain = chain.iter().find(|factor| factor.input == id);
        let step = match inputs.roles[id] {
            _ if graph[id].is_built_in() => Step { is_given: true, ..built_in(&graph[id].name)? },
            Some(binding) if !graph[id].is_attribute => {
                let step = Step::of_role(binding.role)?;
                Step {
                    is_given: true,
                    is_transposed: step.is_transposed ^ binding.transposed,
                    ..step
                }
            }
            _ => {
                let has_model_view = chain
                    .iter()
                    .any(|factor| inputs.named_roles[factor.input] == Some(Role::ModelView));
                let step = by_name(&graph[id].name, inputs.named_roles[id], has_model_view)?;
                let in_rows = in_chain.map_or(uses_rows, |factor| factor.transposed);
                Step { is_transposed: step.is_transposed ^ in_rows, ..step }
            }
        };
        Some(Step { places_vertex: in_chain.is_some(), ..step })
    };
    graph.input_ids().map(step).collect()
}

fn built_in(name: &str) -> Option<Step> {
    let (matrix, form) = match ff_name::Name::parse(name)?.variable {
        Variable::NormalMatrix => return Step::of_role(Role::NormalMatrix),
        Variable::Matrix(matrix, form) => (matrix, form),
        _ => return None,
    };
    let spaces = match matrix {
        Matrix::ModelView => (Model, Eye),
        Matrix::Projection => (Eye, Clip),
        Matrix::ModelViewProjection => (Model, Clip),
        Matrix::Texture => return None,
    };
    Some(Step {
        is_inverted: matches!(form, MatrixForm::Inverse | MatrixForm::InverseTranspose),
        is_transposed: matches!(form, MatrixForm::Transpose | MatrixForm::InverseTranspose),
        ..Step::between(spaces)
    })
}

/// The step that the name of a shader's own variable stands for.
pub(super) fn of_variable(name: &str) -> Option<Step> {
    let step = by_name(name, role::by_name(name, InputKind::Matrix), false)?;
    // A variable such as `m` or `transform` may hold anything.
    let is_clear = name.len() > 2 && !names::VAGUE.is_in(name);
    is_clear.then_some(step)
}

/// The spaces in a name such as `worldToClip` or `eye_from_model`.
fn spelled_out(name: &str) -> Option<(Space, Space)> {
    let words = words(name);
    let space = |word: &String| match word.as_str() {
        "model" | "mesh" | "object" | "local" => Some(Model),
        "world" => Some(World),
        "view" | "eye" | "camera" => Some(Eye),
        "clip" | "projection" | "screen" => Some(Clip),
        _ => None,
    };
    let link = words.iter().position(|word| word == "to" || word == "from")?;
    let before = words[..link].iter().rev().find_map(space)?;
    let after = words[link..].iter().find_map(space)?;
    let (from, to) = if words[link] == "to" { (before, after) } else { (after, before) };
    let is_plain =
        !words.iter().any(|word| ["light", "shadow", "normal", "inverse"].contains(&word.as_str()));
    (is_plain && from < to).then_some((from, to))
}

fn by_name(name: &str, named: Option<Role>, has_model_view: bool) -> Option<Step> {
    let name = names::field(name);
    match named {
        // Some programs' "normal matrix" leads to world space, and others' to eye space.
        Some(Role::NormalMatrix) if !has_model_view => return None,
        Some(role) => return Step::of_role(role),
        None => {}
    }
    if let Some(spaces) = spelled_out(name) {
        return Some(Step { is_rotation: names::ROTATION.is_in(name), ..Step::between(spaces) });
    }
    let is_other = [names::DERIVED, names::LIGHT, names::SHADOW, names::SHIFT];
    if is_other.iter().any(|hint| hint.is_in(name)) {
        return None;
    }
    let is_rotation = names::ROTATION.is_in(name);
    let parts = [
        (names::MODEL.is_in(name), Model, World),
        (names::VIEW.is_in(name), World, Eye),
        (names::PROJECTION.is_in(name), Eye, Clip),
    ];
    let named_parts = parts.into_iter().filter(|&(is_named, ..)| is_named);
    let spaces = named_parts.map(|(_, from, to)| (from, to));
    let whole = spaces.reduce(|(from, _), (_, to)| (from, to));
    Some(Step { is_rotation, ..Step::between(whole?) })
}
