//! `backwards`: N, L, V, R or a spot's axis points the wrong way.
//!
//! A cosine is right if an even number of its parts are reversed. A shader's own direction may
//! point either way, so its N·L says which, and the highlight must then agree.

use std::collections::BTreeMap;

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::meaning::flow::{NodeId, Op};
use crate::meaning::types::{Aim, Certainty, Cosine, CosineKind, Space, Target, VectorKind};

/// One aim of each side of a cosine, and the sign that the cosine is used with.
#[derive(Clone, Copy)]
struct Pairing {
    dot: NodeId,
    cosine: Cosine,
    base: Aim,
    ray: Aim,
    is_negated: bool,
}

/// For each target that may point either way, whether it is given reversed. `None` if the
/// shader's N·L uses it both ways.
type Conventions = BTreeMap<Target, Option<bool>>;

pub(super) fn check(review: &mut Review) {
    let pairings = pairings(review);
    let mut conventions = Conventions::new();
    for pairing in pairings.iter().filter(|pairing| pairing.cosine.kind == CosineKind::Diffuse) {
        let is_reversed = pairing.base.is_reversed ^ pairing.ray.is_reversed ^ pairing.is_negated;
        let known = conventions.entry(pairing.ray.target).or_insert(Some(is_reversed));
        *known = known.filter(|&known| known == is_reversed);
    }
    let judged: Vec<(Pairing, bool)> = (pairings.into_iter())
        .filter_map(|pairing| Some((pairing, is_wrong(review, &conventions, pairing)?)))
        .collect();

    // The highlight of a reversed L or N is reversed too, and that is no second mistake.
    let mut blamed: Vec<Target> = Vec::new();
    for kind in [CosineKind::Diffuse, CosineKind::Cone, CosineKind::Specular, CosineKind::Facing] {
        let of_kind = || judged.iter().filter(move |(pairing, _)| pairing.cosine.kind == kind);
        for &(pairing, _) in of_kind().filter(|(_, is_wrong)| *is_wrong) {
            // With the right cosine beside it, it lights the back faces or shines through.
            let has_right_twin = of_kind().any(|(other, is_wrong)| {
                !is_wrong
                    && other.dot != pairing.dot
                    && (other.base.target, other.ray.target)
                        == (pairing.base.target, pairing.ray.target)
                    && other.ray.surface.is_some() == pairing.ray.surface.is_some()
            });
            let is_consequence =
                [pairing.base, pairing.ray].iter().any(|aim| blamed.contains(&aim.target));
            if !has_right_twin && !is_consequence {
                let (draft, target) = draft(review, &conventions, pairing);
                blamed.push(target);
                review.report(draft);
            }
        }
    }
}

fn pairings(review: &Review) -> Vec<Pairing> {
    let mut pairings = Vec::new();
    for (dot, cosine) in review.cosines() {
        let [base, ray] = [cosine.base, cosine.ray].map(|side| &review.types.vectors[side]);
        let are_signs_known = base.certainty.min(ray.certainty) == Certainty::KindAndSign;
        let Some(is_negated) = review.shading[dot].is_negated().filter(|_| are_signs_known) else {
            continue;
        };
        // A vector that is reversed in one branch only, as a normal is on back faces, is meant so.
        let is_either_way = |aims: &[Aim]| {
            aims.iter().any(|a| {
                let is_opposite = |b: &Aim| {
                    (b.target, b.surface, !b.is_reversed) == (a.target, a.surface, a.is_reversed)
                };
                aims.iter().any(is_opposite)
            })
        };
        if is_either_way(&base.aims) || is_either_way(&ray.aims) {
            continue;
        }
        for &base in &base.aims {
            pairings.extend(ray.aims.iter().map(|&ray| Pairing {
                dot,
                cosine,
                base,
                ray,
                is_negated,
            }));
        }
    }
    pairings
}

/// Whether an aim is opposite to the course's N, L, V, R or axis. `None` if that cannot be known.
fn is_reversed(review: &Review, conventions: &Conventions, aim: Aim, side: NodeId) -> Option<bool> {
    let types = review.types;
    let is_given_reversed = match aim.target {
        Target::Outside => false,
        // The origin of any other space is not the eye, and may be a planet's centre.
        Target::Origin => {
            let space = types.spaces.of(side).map(|located| located.space);
            let is_eye = space.is_none_or(|space| types.spaces.are_same(space, Space::Eye));
            (is_eye && !types.trails[side].matrices.is_empty()).then_some(false)?
        }
        _ if aim.surface.is_some() => false,
        Target::Uniform(input)
            if types.inputs.roles[input].is_some() || types.graph[input].is_built_in() =>
        {
            false
        }
        Target::Uniform(_) => (*conventions.get(&aim.target)?)?,
        Target::Made(made) => match conventions.get(&aim.target) {
            Some(convention) => (*convention)?,
            // A far viewer is at (0, 0, 1) in eye space.
            None => match types.graph.constant_vector(made)? {
                [0.0, 0.0, z] => z < 0.0,
                _ => return None,
            },
        },
    };
    Some(aim.is_reversed != is_given_reversed)
}

fn is_wrong(review: &Review, conventions: &Conventions, pairing: Pairing) -> Option<bool> {
    let Pairing { cosine, base, ray, is_negated, dot } = pairing;
    let is_far_viewer = |aim: Aim| {
        matches!(aim.target, Target::Made(_))
            && aim.surface.is_none()
            && !conventions.contains_key(&aim.target)
    };
    if is_far_viewer(base) || is_far_viewer(ray) {
        let mut spaces =
            review.graph[dot].mentions.iter().filter_map(|&side| review.types.spaces.of(side));
        (cosine.kind == CosineKind::Specular && spaces.any(|located| located.space == Space::Eye))
            .then_some(())?;
    }
    // One uniform may be a sun's direction in one branch, and a spot's axis in another.
    let none = Conventions::new();
    let conventions = if cosine.kind == CosineKind::Cone { &none } else { conventions };
    if cosine.kind == CosineKind::Cone && matches!(base.target, Target::Made(_)) {
        return None;
    }
    let is_odd = is_reversed(review, conventions, base, cosine.base)?
        ^ is_reversed(review, conventions, ray, cosine.ray)?
        ^ is_negated;
    // A spot's axis leaves the lamp, and L goes towards it, so that cosine needs one minus sign.
    Some(is_odd != (cosine.kind == CosineKind::Cone))
}

/// The finding, and the target that it blames.
fn draft(review: &Review, conventions: &Conventions, pairing: Pairing) -> (Draft, Target) {
    let (types, Pairing { dot, cosine, base, ray, .. }) = (review.types, pairing);
    let is_base_reversed = is_reversed(review, conventions, base, cosine.base) == Some(true);
    let is_ray_reversed = is_reversed(review, conventions, ray, cosine.ray) == Some(true);
    let (aim, side) =
        if is_base_reversed && !is_ray_reversed { (base, cosine.base) } else { (ray, cosine.ray) };
    let vector = review.label(side);
    let message: Message = match types.vectors[side].kind {
        _ if cosine.kind == CosineKind::Cone => message::BackwardsCone {
            vector: review.label(cosine.ray),
            axis: review.label(cosine.base),
        }
        .into(),
        _ if !is_base_reversed && !is_ray_reversed => {
            message::BackwardsCosine { cosine: review.label(dot) }.into()
        }
        VectorKind::Normal => message::BackwardsNormal { vector }.into(),
        VectorKind::Reflection => message::BackwardsReflection { vector }.into(),
        VectorKind::Half => message::BackwardsHalf { vector }.into(),
        _ if side == cosine.base || types.is_to_eye(&aim) => {
            message::BackwardsView { vector }.into()
        }
        _ => message::BackwardsLight { vector }.into(),
    };
    let is_turned = (is_base_reversed || is_ray_reversed)
        && !matches!(review.graph[aim.turned_at].op, Op::Input(_));
    let mut history: Vec<NodeId> = types.history(side).collect();
    // A half vector is a sum, and the aim is from one of its two parts.
    if let Some(&sum) = history.last().filter(|&&last| types.vectors[last].kind == VectorKind::Half)
    {
        let has_aim =
            |part: &NodeId| types.vectors[*part].aims.iter().any(|own| own.target == aim.target);
        let part = review.graph[sum].mentions.iter().copied().find(has_aim);
        history.extend(part.into_iter().flat_map(|part| types.history(part)));
    }
    // A position is the reverse of V as it is, so the minus sign is missing where it is normalized.
    let turns = history.iter().copied().filter(|&id| {
        matches!(
            review.graph[id].op,
            Op::Negate | Op::Add | Op::Subtract | Op::Call("reflect" | "normalize")
        )
    });
    let turns: Vec<NodeId> = is_turned.then_some(aim.turned_at).into_iter().chain(turns).collect();
    let cause =
        turns.first().copied().filter(|_| is_base_reversed || is_ray_reversed).unwrap_or(dot);
    let draft = Draft::new(Code::Backwards, cause, message).at([cause, dot]).at(turns);
    let draft = draft.at(history.into_iter().filter(|&id| review.graph[id].op == Op::Write));
    (draft.assuming(review.doubt_about(cosine)), aim.target)
}
