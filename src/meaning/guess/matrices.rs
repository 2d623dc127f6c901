//! Gives each matrix the spaces that it goes between, so that every product of them makes sense.

use std::cmp::Reverse;

use super::lights::sources;
use super::{Guess, Guesser};
use crate::meaning::flow::{InputId, NodeId, Op, Shape};
use crate::meaning::names;
use crate::meaning::types::ShadowLookUp;
use crate::meaning::types::{Factor, STEPS, Space, Trail, VectorKind, step_of};
use crate::scene::role::Role;
use crate::scene::{Binding, Subject};

use Space::{Clip, Eye, LightClip, LightEye, Model, World};

pub(super) struct Spaces<'a> {
    trails: &'a [Trail],
    /// For each input that is a matrix, the spaces that it goes from and to.
    steps: Vec<Option<(Space, Space)>>,
    /// The space that the lighting is worked out in.
    pub lighting: Space,
}

impl Spaces<'_> {
    /// The space of a position or a normal, if a matrix has put it in the world's or the eye's.
    pub fn of(&self, node: NodeId) -> Option<Space> {
        let mut steps = self.trails[node].matrices.iter().filter_map(|it| self.steps[it.input]);
        steps.next_back().map(|(_, to)| to).filter(|to| matches!(to, World | Eye))
    }

    /// The space that a matrix takes its vectors from.
    pub fn before(&self, matrix: InputId) -> Option<Space> {
        self.steps[matrix].map(|(from, _)| from)
    }
}

/// The role that a matrix is known to have, since it is built in, bound or guessed.
fn known_role(program: &Guesser, input: InputId) -> Option<Role> {
    match program.graph.inputs[input].is_built_in() {
        true => program.named_role(input).or(Some(Role::Identity)),
        false => program.role(input),
    }
}

pub(super) fn guess<'a>(program: &mut Guesser<'a>, look_ups: &[&ShadowLookUp]) -> Spaces<'a> {
    let (trails, vectors) = (&program.types.trails[..], &program.types.vectors);
    let graph = program.graph;
    let spaces = |program: &Guesser, lighting| {
        let steps = graph.input_ids().map(|it| known_role(program, it).and_then(step_of));
        Spaces { trails, steps: steps.collect(), lighting }
    };
    let has_eye = (program.open().into_iter())
        .any(|input| program.shape(input).size() > 2 && program.hints(input, names::EYE));
    let likely = if has_eye { [World, Eye] } else { [Eye, World] };
    if let Some(position) = graph.position {
        keep_whole_set_of_names(program, &trails[position].matrices);
        fit(program, &trails[position].matrices, Model, &[Clip]);
    }
    for look_up in look_ups {
        let matrices = &trails[look_up.coordinates].matrices;
        let last = matrices.last().filter(|last| program.is_open(last.input));
        fit(program, matrices, Model, &[LightClip]);
        if let Some(Guess::Role(binding)) = last.and_then(|it| program.guesses[it.input].as_mut()) {
            binding.biased = !look_up.is_mapped;
        }
    }

    // The longest first, since it says most about each of its matrices.
    let operations = program.operations();
    let longest_first = |is_kind: fn(VectorKind) -> bool| {
        let mut nodes: Vec<NodeId> = operations.iter().map(|it| it.0).collect();
        nodes.retain(|&node| is_kind(vectors[node].kind) && !trails[node].matrices.is_empty());
        nodes.sort_by_key(|&node| Reverse(trails[node].matrices.len()));
        nodes
    };
    for node in longest_first(|kind| kind == VectorKind::Position) {
        fit(program, &trails[node].matrices, Model, &likely);
    }
    let known = spaces(program, World);
    let measured_from = vectors.iter().flat_map(sources).filter_map(|it| it.surface);
    let seen_from_origin = (operations.iter())
        .filter(|it| it.1 == Op::Call("normalize") && vectors[it.0].kind == VectorKind::Ray)
        .map(|it| it.0);
    let has = |role| graph.input_ids().any(|it| known_role(program, it) == Some(role));
    let has_no_camera = program.needs.subject != Subject::Teapot;
    let usual =
        if has_no_camera || has(Role::Model) && !has(Role::ModelView) { World } else { likely[0] };
    let lighting = measured_from.chain(seen_from_origin).find_map(|node| known.of(node));
    for node in longest_first(VectorKind::is_of_tangent_frame) {
        let matrices = &trails[node].matrices;
        let open: Vec<Factor> =
            matrices.iter().copied().filter(|it| program.is_open(it.input)).collect();
        let named = open.last().and_then(|it| program.named_role(it.input));
        let named = named.filter(|&role| role != Role::NormalMatrix).and_then(step_of);
        let end = lighting.or(named.map(|(_, to)| to)).unwrap_or(usual);
        fit(program, matrices, Model, &[end, Eye, World]);
        open.into_iter().for_each(|factor| adapt_to_normals(program, factor));
    }
    let known = spaces(program, World);
    let of_normals =
        longest_first(VectorKind::is_of_tangent_frame).into_iter().find_map(|node| known.of(node));
    let lighting = lighting.or(of_normals).unwrap_or(usual);

    for input in program.open() {
        if program.shape(input) == Shape::Matrix {
            let turns_light = vectors.iter().flat_map(sources).any(|it| it.matrix == Some(input));
            let by_use = if turns_light && lighting == Eye { Role::View } else { Role::Identity };
            program.decide(input, program.named_role(input).unwrap_or(by_use));
        }
    }
    spaces(program, lighting)
}

/// A model, a view and a projection in the wrong order are a mistake, which must stay in sight.
fn keep_whole_set_of_names(program: &mut Guesser, matrices: &[Factor]) {
    let roles = matrices.iter().map(|factor| program.named_role(factor.input));
    let Some(roles) = roles.collect::<Option<Vec<Role>>>() else { return };
    let mut steps: Vec<_> = roles.iter().filter_map(|&role| step_of(role)).collect();
    steps.sort();
    let end = steps.iter().try_fold(Model, |at, &(from, to)| (at == from).then_some(to));
    if end == Some(Clip) && steps.len() == roles.len() && matrices.iter().all(|it| !it.inverted) {
        for (factor, role) in matrices.iter().zip(roles) {
            program.decide(factor.input, Binding { transposed: factor.transposed, ..role.into() });
        }
    }
}

/// Finds the roles that best suit the names, and together lead from `start` to one of `ends`.
fn fit(program: &mut Guesser, matrices: &[Factor], start: Space, ends: &[Space]) {
    if !matrices.iter().any(|factor| program.is_open(factor.input)) {
        return;
    }
    // The best way found to each space: its score, and the role of each matrix so far.
    let mut ways = vec![(start, 0, Vec::new())];
    for factor in matrices {
        let known =
            known_role(program, factor.input).filter(|_| !factor.inverted || factor.transposed);
        let mut longer = Vec::new();
        for (at, score, roles) in &ways {
            let steps: Vec<(Role, Space)> = match known {
                Some(role) => vec![(role, step_of(role).map_or(*at, |(_, to)| to))],
                None => {
                    let onward = STEPS.iter().filter(|step| step.1 == *at);
                    onward.map(|step| (step.0, step.2)).chain([(Role::Identity, *at)]).collect()
                }
            };
            for (role, to) in steps {
                let is_joined = step_of(role).is_none_or(|(from, _)| from == *at);
                let gain = if is_joined { suitability(program, factor.input, role) } else { -50 };
                longer.push((to, score + gain, [&roles[..], &[role]].concat()));
            }
        }
        longer.sort_by_key(|way| (way.0, Reverse(way.1)));
        longer.dedup_by_key(|way| way.0);
        ways = longer;
    }
    let ended = ends.iter().rev().filter_map(|end| ways.iter().find(|way| way.0 == *end));
    let Some((_, _, roles)) = ended.max_by_key(|way| way.1) else { return };
    for (factor, &role) in matrices.iter().zip(roles) {
        let is_camera = factor.inverted && !factor.transposed && role == Role::View;
        let role = if is_camera { Role::ViewInverse } else { role };
        let transposed = factor.transposed && role != Role::Identity;
        program.decide(factor.input, Binding { transposed, ..role.into() });
    }
}

fn suitability(program: &Guesser, input: InputId, role: Role) -> i32 {
    let Some((from, to)) = step_of(role) else { return 0 };
    let named = program.named_role(input).filter(|&named| named != Role::NormalMatrix);
    if named.and_then(step_of) == Some((from, to)) {
        return 10;
    }
    let covers = [
        (names::LIGHT, to >= LightEye),
        (names::MODEL, from == Model),
        (names::VIEW, from <= World && to >= Eye),
        (names::PROJECTION, matches!(to, Clip | LightClip)),
    ];
    let hinted = covers.into_iter().filter(|&(hint, _)| program.hints(input, hint));
    let score = hinted.map(|(_, is_covered)| if is_covered { 3 } else { -1 }).sum::<i32>();
    if role == Role::ViewInverse { score - 5 } else { score + 1 }
}

/// A normal goes through the inverse transpose, unless the shader works that out itself.
fn adapt_to_normals(program: &mut Guesser, factor: Factor) {
    let is_named_for_positions = (program.named_role(factor.input))
        .is_some_and(|role| STEPS.iter().any(|step| step.0 == role));
    let Some(Guess::Role(binding)) = &mut program.guesses[factor.input] else { return };
    match binding.role {
        _ if factor.inverted => binding.transposed = !factor.transposed,
        _ if is_named_for_positions => {}
        Role::Model => binding.role = Role::WorldNormalMatrix,
        Role::ModelView => binding.role = Role::NormalMatrix,
        _ => {}
    }
}
