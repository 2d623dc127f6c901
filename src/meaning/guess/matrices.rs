//! Gives each matrix the spaces that it goes between, so that every product of them makes sense.

use std::cmp::Reverse;

use super::{Guess, Guesser};
use crate::meaning::flow::{InputId, NodeId, Op, Shape};
use crate::meaning::names;
use crate::meaning::types::{Factor, STEPS, ShadowLookUp, Space, VectorKind, step_of};
use crate::scene::role::Role;
use crate::scene::{Binding, Subject};

use Space::{Clip, Eye, LightClip, LightEye, Model, World};

// The points that a role gets for a matrix. The roles with the highest sum are taken.
/// The whole name is a common one for the role.
const FOR_WHOLE_NAME: i32 = 10;
/// For each word of the name, such as `view`, that the role includes, and for each that it does not.
const FOR_WORD: i32 = 3;
const FOR_WRONG_WORD: i32 = -1;
/// Where names say nothing, any role is better than the identity, which gets 0.
const FOR_ANY_ROLE: i32 = 1;
/// But going back from eye space is so rare that one word is not enough for it.
const FOR_GOING_BACK: i32 = -5;
/// A known matrix gets a vector of the wrong space. This outweighs the names of the others.
const FOR_WRONG_SPACE: i32 = -50;

/// A role for each of the first matrices of a product.
struct Way {
    /// The space that they lead to.
    end: Space,
    score: i32,
    roles: Vec<Role>,
}

// The inferred spaces leave out a matrix whose name says nothing. These also use its guessed role.
impl Guesser<'_> {
    /// The space of a position or a normal, if a matrix has put it in the world's or the eye's.
    pub(super) fn space_of(&self, node: NodeId) -> Option<Space> {
        let mut matrices = self.types.trails[node].matrices.iter().rev();
        let (_, to) = matrices.find_map(|factor| step_of(known_role(self, factor.input)?))?;
        matches!(to, World | Eye).then_some(to)
    }

    /// The space that a matrix takes its vectors from.
    pub(super) fn space_before(&self, matrix: InputId) -> Option<Space> {
        step_of(known_role(self, matrix)?).map(|(from, _)| from)
    }
}

/// The role that a matrix is known to have, since it is built in, bound or guessed.
fn known_role(guesser: &Guesser, input: InputId) -> Option<Role> {
    if guesser.graph[input].is_built_in() {
        guesser.named_role(input).or(Some(Role::Identity))
    } else {
        guesser.role(input)
    }
}

/// Gives the space that the lighting is worked out in.
pub(super) fn guess(guesser: &mut Guesser, look_ups: &[&ShadowLookUp]) -> Space {
    let (graph, operations) = (guesser.graph, guesser.operations);
    let (trails, vectors) = (&guesser.types.trails, &guesser.types.vectors);
    // Only lighting in world space needs to be told where the eye is.
    let has_eye = guesser
        .open()
        .into_iter()
        .any(|input| guesser.shape(input).size() > 2 && guesser.hints(input, names::EYE));
    let (likely, unlikely) = if has_eye { (World, Eye) } else { (Eye, World) };
    if let Some(position) = graph.position {
        keep_whole_set_of_names(guesser, &trails[position].matrices);
        fit(guesser, &trails[position].matrices, &[Clip]);
    }
    for look_up in look_ups {
        let matrices = &trails[look_up.coordinates].matrices;
        let last = matrices.last().map(|last| last.input).filter(|&last| guesser.is_open(last));
        fit(guesser, matrices, &[LightClip]);
        if let Some(Guess::Role(binding)) = last.and_then(|last| guesser.guesses[last].as_mut()) {
            binding.biased = !look_up.is_mapped;
        }
    }

    // The longest product first, since it says most about each of its matrices.
    let longest_first = |is_kind: fn(VectorKind) -> bool| {
        let mut nodes: Vec<NodeId> = operations.iter().map(|operation| operation.id).collect();
        nodes.retain(|&node| is_kind(vectors[node].kind) && !trails[node].matrices.is_empty());
        nodes.sort_by_key(|&node| Reverse(trails[node].matrices.len()));
        nodes
    };
    for node in longest_first(|kind| kind == VectorKind::Position) {
        fit(guesser, &trails[node].matrices, &[likely, unlikely]);
    }
    let aims = vectors.iter().flat_map(|vector| &vector.aims).filter(|aim| aim.uniform().is_some());
    let surfaces = aims.clone().filter_map(|aim| aim.surface);
    let normalized = guesser.with_op(Op::Call("normalize")).map(|call| call.id);
    let rays = normalized.filter(|&node| vectors[node].kind == VectorKind::Ray);
    let of_positions = surfaces.chain(rays).find_map(|node| guesser.space_of(node));

    let has = |role| graph.input_ids().any(|input| known_role(guesser, input) == Some(role));
    let has_no_camera = guesser.needs.subject != Subject::Teapot;
    let usual =
        if has_no_camera || has(Role::Model) && !has(Role::ModelView) { World } else { likely };
    let normals = longest_first(VectorKind::is_of_tangent_frame);
    for &node in &normals {
        let matrices = &trails[node].matrices;
        let open: Vec<Factor> =
            matrices.iter().copied().filter(|factor| guesser.is_open(factor.input)).collect();
        let named = open.last().and_then(|last| named_step(guesser, last.input));
        let end = of_positions.or(named.map(|(_, to)| to)).unwrap_or(usual);
        fit(guesser, matrices, &[end, Eye, World]);
        open.into_iter().for_each(|factor| adapt_to_normals(guesser, factor));
    }
    let of_normals = normals.into_iter().find_map(|node| guesser.space_of(node));
    let lighting = of_positions.or(of_normals).unwrap_or(usual);

    for input in guesser.open() {
        if guesser.shape(input) == Shape::Matrix {
            let turns_light = aims.clone().any(|aim| aim.matrix == Some(input));
            let by_use = if turns_light && lighting == Eye { Role::View } else { Role::Identity };
            guesser.decide(input, guesser.named_role(input).unwrap_or(by_use));
        }
    }
    lighting
}

/// The spaces that a matrix goes between, by its name. A "normal matrix" may lead to either space.
fn named_step(guesser: &Guesser, input: InputId) -> Option<(Space, Space)> {
    guesser.named_role(input).filter(|&role| role != Role::NormalMatrix).and_then(step_of)
}

/// A model, a view and a projection in the wrong order are a mistake, which must stay in sight.
fn keep_whole_set_of_names(guesser: &mut Guesser, matrices: &[Factor]) {
    let roles = matrices.iter().map(|factor| guesser.named_role(factor.input));
    let Some(roles) = roles.collect::<Option<Vec<Role>>>() else { return };
    let mut steps: Vec<_> = roles.iter().filter_map(|&role| step_of(role)).collect();
    steps.sort();
    let end = steps.iter().try_fold(Model, |at, &(from, to)| (at == from).then_some(to));
    let is_whole_set = end == Some(Clip) && steps.len() == roles.len();
    if is_whole_set && matrices.iter().all(|factor| !factor.inverted) {
        for (factor, role) in matrices.iter().zip(roles) {
            guesser.decide(factor.input, Binding { transposed: factor.transposed, ..role.into() });
        }
    }
}

/// Finds the roles that best suit the names, and together lead from model space to one of `ends`.
/// Of ends that are equally good, the first is taken.
fn fit(guesser: &mut Guesser, matrices: &[Factor], ends: &[Space]) {
    if !matrices.iter().any(|factor| guesser.is_open(factor.input)) {
        return;
    }
    // The best way that has been found to each space.
    let mut ways = vec![Way { end: Model, score: 0, roles: Vec::new() }];
    for factor in matrices {
        let known =
            known_role(guesser, factor.input).filter(|_| !factor.inverted || factor.transposed);
        let mut longer = Vec::new();
        for way in &ways {
            let onward = STEPS.iter().filter(|&&(_, from, _)| from == way.end);
            let candidates: Vec<Role> = match known {
                Some(role) => vec![role],
                None => onward.map(|&(role, ..)| role).chain([Role::Identity]).collect(),
            };
            for role in candidates {
                let (from, end) = step_of(role).unwrap_or((way.end, way.end));
                let points = if from == way.end {
                    points(guesser, factor.input, role)
                } else {
                    FOR_WRONG_SPACE
                };
                let roles = [&way.roles[..], &[role]].concat();
                longer.push(Way { end, score: way.score + points, roles });
            }
        }
        longer.sort_by_key(|way| (way.end, Reverse(way.score)));
        longer.dedup_by_key(|way| way.end);
        ways = longer;
    }
    let ended = ends.iter().filter_map(|&end| ways.iter().find(|way| way.end == end));
    let Some(best) = ended.min_by_key(|way| Reverse(way.score)) else { return };
    for (factor, &role) in matrices.iter().zip(&best.roles) {
        let is_camera = factor.inverted && !factor.transposed && role == Role::View;
        let role = if is_camera { Role::ViewInverse } else { role };
        let transposed = factor.transposed && role != Role::Identity;
        guesser.decide(factor.input, Binding { transposed, ..role.into() });
    }
}

/// How well `role` suits the matrix's name.
fn points(guesser: &Guesser, input: InputId, role: Role) -> i32 {
    let Some((from, to)) = step_of(role) else { return 0 };
    if named_step(guesser, input) == Some((from, to)) {
        return FOR_WHOLE_NAME;
    }
    let covers = [
        (names::LIGHT, to >= LightEye),
        (names::MODEL, from == Model),
        (names::VIEW, from <= World && to >= Eye),
        (names::PROJECTION, matches!(to, Clip | LightClip)),
    ];
    let hinted = covers.into_iter().filter(|&(hint, _)| guesser.hints(input, hint));
    let for_words =
        hinted.map(|(_, is_covered)| if is_covered { FOR_WORD } else { FOR_WRONG_WORD });
    for_words.sum::<i32>() + if role == Role::ViewInverse { FOR_GOING_BACK } else { FOR_ANY_ROLE }
}

/// A normal goes through the inverse transpose, unless the shader works that out itself.
fn adapt_to_normals(guesser: &mut Guesser, factor: Factor) {
    let named = guesser.named_role(factor.input);
    let is_named_for_positions = STEPS.iter().any(|&(role, ..)| named == Some(role));
    let Some(Guess::Role(binding)) = &mut guesser.guesses[factor.input] else { return };
    match binding.role {
        _ if factor.inverted => binding.transposed = !factor.transposed,
        _ if is_named_for_positions => {}
        Role::Model => binding.role = Role::WorldNormalMatrix,
        Role::ModelView => binding.role = Role::NormalMatrix,
        _ => {}
    }
}
