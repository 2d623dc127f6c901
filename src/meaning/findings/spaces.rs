//! `mixed-spaces`: puts each clash of two spaces into words.

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::meaning::flow::{NodeId, Op};
use crate::meaning::types::{Clash, ClashKind, Located, Space, VectorKind};

pub(super) fn check(review: &mut Review) {
    // A normal in model space is right for blending textures, or for anything else that is no light.
    let is_about_light = |clash: &&Clash| {
        !matches!(clash.kind, ClashKind::NotTurned(_))
            || review.shading[clash.at].is_any()
                && review.doubt_about(review.types.cosines[&clash.at]).is_none()
    };
    let clashes = review.types.spaces.clashes.iter().filter(is_about_light);
    let mut drafts: Vec<(&Clash, Draft)> =
        clashes.map(|clash| (clash, draft(review, clash))).collect();
    drafts.sort_by_key(|(_, draft)| draft.is_note());
    let mut blamed: Vec<NodeId> = Vec::new();
    for (clash, draft) in drafts {
        let other = match clash.kind {
            ClashKind::Vector(other, _) => review.types.spaces.since(other),
            _ => None,
        };
        // A vector in the wrong space clashes with each one that it meets.
        let causes = [clash.located.since].into_iter().chain(other);
        if !causes.clone().any(|cause| blamed.contains(&cause)) {
            review.report(draft);
        }
        blamed.extend(causes);
    }
}

fn draft(review: &Review, &Clash { at, value, located, kind }: &Clash) -> Draft {
    let (name, space) = (review.label(value), located.space.name());
    let new = |message: Message| Draft::new(Code::MixedSpaces, located.since, message);
    let its_lines = lines(review, value, located.since);
    match kind {
        ClashKind::Vector(other, theirs) => {
            between_vectors(review, at, (value, located), (other, theirs))
        }
        ClashKind::Matrix(matrix, takes) => {
            let (matrix, wanted) = (review.label(matrix), takes.space.name());
            let is_in_one_product = located.since == at;
            let message = match is_in_one_product {
                true => message::MatrixOrder { matrix, wanted, space }.into(),
                false => message::MatrixTakes { matrix, wanted, vector: name, space }.into(),
            };
            let assumption = assumed(review, takes).or(assumed(review, located));
            new(message).at([at, takes.since]).at(its_lines).assuming(assumption)
        }
        ClashKind::WrongSide(matrix) => {
            new(message::MatrixSide { matrix: review.label(matrix), vector: name }.into()).at([at])
        }
        ClashKind::ClipSpace => new(message::LitInClipSpace { vector: name }.into())
            .at(its_lines)
            .at([at])
            .assuming(assumed(review, located)),
        ClashKind::NotTurned(ray) => {
            let assumption = message::AssumesLightInWorld { light: review.label(ray) };
            new(message::NormalNotTurned { vector: name }.into())
                .at(its_lines)
                .at([at])
                .assuming(Some(assumption))
        }
        ClashKind::NotEyeSpace => {
            let turned = review.types.vectors[value].aims.iter().map(|aim| aim.turned_at);
            new(message::EyeNotAtOrigin { vector: name, space }.into())
                .at(turned)
                .at(its_lines)
                .at([at])
                .assuming(assumed(review, located))
        }
    }
}

fn between_vectors(
    review: &Review,
    at: NodeId,
    (a, of_a): (NodeId, Located),
    (b, of_b): (NodeId, Option<Located>),
) -> Draft {
    let types = review.types;
    let Some(of_b) = of_b else {
        let message =
            message::StillInModelSpace { vector: review.label(a), other: review.label(b) };
        let theirs = types.spaces.since(b).map(|since| lines(review, b, since));
        return Draft::new(Code::MixedSpaces, of_a.since, message)
            .at(lines(review, a, of_a.since))
            .at([at])
            .at(theirs.into_iter().flatten());
    };
    // Few shaders light in model space, and none in clip space, so such a vector is the odd one.
    let is_odd =
        |located: Located| matches!(located.space, Space::Model | Space::Clip | Space::Tangent);
    let is_b_odd = is_odd(of_b) && !is_odd(of_a)
        || is_odd(of_a) == is_odd(of_b) && types.vectors[a].kind == VectorKind::Uniform;
    let ((a, of_a), (b, of_b)) =
        if is_b_odd { ((b, of_b), (a, of_a)) } else { ((a, of_a), (b, of_b)) };
    let message = message::MixedSpaces {
        vector: review.label(a),
        space: of_a.space.name(),
        other: review.label(b),
        wanted: of_b.space.name(),
    };
    // If one went through all the other's matrices and then more, their names do not matter.
    let is_of_mesh =
        |id: NodeId| types.trails[id].start.is_some_and(|start| types.graph[start].is_attribute);
    let inputs = |id: NodeId| types.trails[id].matrices.iter().map(|factor| factor.input);
    let is_evident = is_of_mesh(a)
        && is_of_mesh(b)
        && inputs(a).len() != inputs(b).len()
        && inputs(a).zip(inputs(b)).all(|(a, b)| a == b);
    let assumption = assumed(review, of_a).or(assumed(review, of_b)).filter(|_| !is_evident);
    let (of_odd, of_other) = (lines(review, a, of_a.since), lines(review, b, of_b.since));
    Draft::new(Code::MixedSpaces, of_a.since, message)
        .at(of_odd.first().copied())
        .at([at])
        .at(of_other.first().copied())
        .at(of_odd.into_iter().chain(of_other))
        .assuming(assumption)
}

/// The line where `value` got its space, and the lines that it has passed since.
fn lines(review: &Review, value: NodeId, since: NodeId) -> Vec<NodeId> {
    let (types, mut found) = (review.types, Vec::new());
    let mut next = Some(value);
    while let Some(start) = next.take() {
        for id in types.history(start) {
            found.push(id);
            if id == since {
                break;
            }
        }
        // A ray is in the space of the position that it starts from.
        let made = found.last().copied().filter(|&last| last != since);
        let surface =
            made.and_then(|made| types.vectors[made].aims.iter().find_map(|aim| aim.surface));
        next = surface.filter(|surface| !found.contains(surface));
    }
    found.push(since);
    // A declaration changes no space, so its line would not help.
    found.retain(|&id| match review.graph[id].op {
        Op::Write => true,
        Op::Varying { .. } => false,
        _ => review.graph.input_at(id).is_none(),
    });
    found.reverse();
    found
}

fn assumed(review: &Review, located: Located) -> Option<Message> {
    let name = review.label(located.assumed_from?);
    Some(message::AssumesName { name }.into())
}

impl Space {
    pub fn name(self) -> Message {
        match self {
            Self::Model => message::SpaceModel.into(),
            Self::World => message::SpaceWorld.into(),
            Self::Eye => message::SpaceEye.into(),
            Self::Clip => message::SpaceClip.into(),
            Self::LightEye => message::SpaceLightEye.into(),
            Self::LightClip => message::SpaceLightClip.into(),
            Self::Tangent => message::SpaceTangent.into(),
        }
    }
}
