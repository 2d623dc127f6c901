//! `unused-term`: a term of the lighting is worked out, and never reaches the colour.
//!
//! Right shaders keep dead vectors and spare cosines too. So a term counts only if the colour has
//! no other of its kind.

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::meaning::flow::{NodeId, Op};
use crate::meaning::names;
use crate::meaning::types::CosineKind;

#[derive(Clone, Copy, PartialEq)]
enum Term {
    Specular,
    Diffuse,
    Cone,
    Shadow,
    Attenuation,
    Ambient,
}

pub(super) fn check(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    let is_dead = |id: NodeId| graph[id].op == Op::Write && !types.is_used[id];
    if !graph.each().any(|(id, _)| is_dead(id)) || graph.color_writes.is_empty() {
        return;
    }
    let made: Vec<(NodeId, Term)> =
        graph.each().filter_map(|(id, _)| Some((id, term_at(review, id)?))).collect();
    // One edit often cuts off several terms, so there is one finding, with the lines of all.
    let mut dead: Vec<(Term, Vec<NodeId>)> = Vec::new();
    for term in
        [Term::Specular, Term::Diffuse, Term::Cone, Term::Shadow, Term::Attenuation, Term::Ambient]
    {
        let starts: Vec<NodeId> =
            made.iter().filter(|(_, kind)| *kind == term).map(|(id, _)| *id).collect();
        if starts.iter().all(|&start| review.origin(start).is_none())
            || is_in_color(review, term, &starts)
        {
            continue;
        }
        // The last variable that holds the term is the one that should have been used.
        let mut holds_term = vec![false; graph.nodes.len()];
        starts.iter().for_each(|&start| holds_term[start] = true);
        for (id, node) in graph.each() {
            holds_term[id] |= node.mentions.iter().any(|&operand| holds_term[operand]);
        }
        // A fragment shader may well ignore the light of the fixed vertex stage.
        let is_variable =
            |id: NodeId| graph[id].name.as_deref() != Some("return") && review.origin(id).is_some();
        let holders: Vec<NodeId> = graph
            .each()
            .rev()
            .map(|(id, _)| id)
            .filter(|&id| holds_term[id] && is_dead(id) && is_variable(id))
            .collect();
        if !holders.is_empty() {
            dead.push((term, holders));
        }
    }
    let Some((term, holders)) = dead.first() else { return };
    let message = message::UnusedTerm { variable: review.label(holders[0]), term: term.name() };
    let draft = Draft::new(Code::UnusedTerm, holders[0], message)
        .at(dead.iter().map(|(_, holders)| holders[0]))
        .at(review.final_sum())
        .at(graph.color_writes.first().copied())
        .at(holders.iter().copied());
    review.report(draft);
}

/// The term that begins at this node. A bare cosine is not yet a term.
fn term_at(review: &Review, id: NodeId) -> Option<Term> {
    let (types, graph) = (review.types, review.graph);
    let node = &graph[id];
    let cosines = node.operands.iter().filter_map(|&operand| types.cosine_under(operand));
    let kind = || cosines.clone().find(|(_, cosine)| cosine.is_sure).map(|(_, cosine)| cosine.kind);
    match node.op {
        Op::Sample { .. } => {
            types.shadow_look_ups.iter().any(|look_up| look_up.node == id).then_some(Term::Shadow)
        }
        Op::Divide if types.is_attenuation(id) => Some(Term::Attenuation),
        Op::Call("pow") if kind() == Some(CosineKind::Specular) => Some(Term::Specular),
        Op::Call("pow" | "smoothstep") if kind() == Some(CosineKind::Cone) => Some(Term::Cone),
        Op::Multiply | Op::Call("max" | "clamp") if kind() == Some(CosineKind::Diffuse) => {
            let is_light = cosines.clone().all(|(_, cosine)| review.doubt_about(cosine).is_none());
            // A reflection that is worked out by hand has an N·L too.
            let is_geometry = types.vectors[id].kind.is_geometry();
            (is_light && !is_geometry).then_some(Term::Diffuse)
        }
        Op::Write if !types.is_used[id] && graph[node.operands[0]].op == Op::Multiply => node
            .name
            .as_deref()
            .is_some_and(|name| names::AMBIENT.is_in(name))
            .then_some(Term::Ambient),
        _ => None,
    }
}

/// Whether the colour has a term of this kind, in any form.
fn is_in_color(review: &Review, term: Term, starts: &[NodeId]) -> bool {
    let (types, graph) = (review.types, review.graph);
    let used = || graph.each().filter(|(id, _)| types.is_used[*id]);
    let cosines = |kind| {
        let of_kind = types.cosines.iter().filter(move |(_, cosine)| cosine.kind == kind);
        of_kind.map(|(&dot, _)| dot).filter(|&dot| types.is_used[dot])
    };
    match term {
        // An N·L that only decides whether there is a highlight gives no diffuse light. One that
        // picks a place in a texture does.
        Term::Diffuse => {
            let look_ups = used().filter(|(_, node)| matches!(node.op, Op::Sample { .. }));
            let is_looked_up = graph.upstream(look_ups.map(|(id, _)| id), |node| node.values());
            cosines(CosineKind::Diffuse)
                .any(|dot| review.shading[dot].is_any() || is_looked_up[dot])
        }
        Term::Specular => cosines(CosineKind::Specular).next().is_some(),
        Term::Cone => cosines(CosineKind::Cone).next().is_some(),
        Term::Shadow | Term::Attenuation => starts.iter().any(|&start| types.is_used[start]),
        Term::Ambient => used().any(|(_, node)| match node.op {
            Op::Input(input) => names::AMBIENT.is_in(&graph[input].name),
            _ => node.name.as_deref().is_some_and(|name| names::AMBIENT.is_in(name)),
        }),
    }
}

impl Term {
    fn name(self) -> Message {
        match self {
            Self::Specular => message::TermSpecular.into(),
            Self::Diffuse => message::TermDiffuse.into(),
            Self::Cone => message::TermCone.into(),
            Self::Shadow => message::TermShadow.into(),
            Self::Attenuation => message::TermAttenuation.into(),
            Self::Ambient => message::TermAmbient.into(),
        }
    }
}
