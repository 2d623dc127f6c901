//! The colour multiplied out into a sum of products, such as `ka * Ia + kd * Id * N·L`.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::Guesser;
use super::falloff::Falloff;
use super::lights::Lights;
use crate::meaning::flow::{InputId, NodeId, Op, Swizzle};

/// Multiplying out can give any number of terms. The simplest ones are kept.
const TERM_LIMIT: usize = 64;
/// A product of two sums is cut off here, before its simplest terms are chosen.
const PRODUCT_LIMIT: usize = 4 * TERM_LIMIT;
/// A constant factor of this size or less dims its term.
const DIM: f64 = 0.5;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reflection {
    /// It does not depend on the way that the surface faces.
    #[default]
    Ambient,
    Diffuse,
    Specular,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Term {
    pub factors: BTreeSet<InputId>,
    /// A factor that is one component of a vector, as in `coefficients.y * N·L`.
    pub component: Option<(InputId, usize)>,
    pub reflection: Reflection,
    pub light: Option<usize>,
    pub is_textured: bool,
    /// One factor is a small constant, as an ambient strength is.
    pub is_dimmed: bool,
    /// It is divided by a lamp's distance.
    pub is_attenuated: bool,
}

type Sum = Rc<Vec<Term>>;

fn sum(terms: impl IntoIterator<Item = Term>) -> Sum {
    let mut terms: Vec<Term> = terms.into_iter().collect::<BTreeSet<_>>().into_iter().collect();
    terms.sort_by_key(|term| term.factors.len());
    if terms.len() > TERM_LIMIT {
        // Every input stays in a term of each kind that it was in.
        let mut seen = BTreeSet::new();
        terms.retain(|term| {
            let seen_before = seen.len();
            seen.extend(term.factors.iter().map(|&factor| (factor, term.reflection)));
            seen.len() > seen_before || term.factors.is_empty()
        });
    }
    Rc::new(terms)
}

fn product(a: &[Term], b: &[Term]) -> Sum {
    let times = |a: &Term, b: &Term| Term {
        factors: &a.factors | &b.factors,
        reflection: a.reflection.max(b.reflection),
        component: a.component.or(b.component),
        light: a.light.or(b.light),
        is_textured: a.is_textured || b.is_textured,
        is_dimmed: a.is_dimmed || b.is_dimmed,
        is_attenuated: a.is_attenuated || b.is_attenuated,
    };
    sum(a.iter().flat_map(|a| b.iter().map(|b| times(a, b))).take(PRODUCT_LIMIT))
}

pub(super) fn of(guesser: &Guesser, lights: &Lights, falloff: &Falloff) -> Vec<Term> {
    let graph = guesser.graph;
    let is_shaded = graph.downstream(|id| guesser.diffuse(id).is_some());
    let (highlights, diffuse) =
        (guesser.collect(Guesser::highlight), guesser.collect(Guesser::diffuse));
    let is_color = graph.upstream(graph.color, |node| match node.op {
        Op::Sample { .. } | Op::Call("dot" | "length" | "distance") => &[],
        _ => node.values(),
    });
    let (one, plain) = (sum([Term::default()]), Term::default);
    let shaded = sum([Term { reflection: Reflection::Diffuse, ..plain() }]);
    let mut sums: Vec<Sum> = Vec::new();
    for (id, node) in graph.each() {
        let all = |nodes: &[NodeId]| sum(nodes.iter().flat_map(|&part| sums[part].iter().cloned()));
        // Toon shading picks or blends plain colours by N·L.
        let picked = |by: NodeId, nodes: &[NodeId]| {
            let terms = all(nodes);
            let are_plain = terms.iter().all(|term| term.reflection == Reflection::Ambient);
            if is_shaded[by] && are_plain { product(&terms, &shaded) } else { terms }
        };
        let lit = |reflection, targets: &[InputId]| {
            sum([Term { reflection, light: lights.among(targets), ..plain() }])
        };
        let terms = match (node.op, &node.operands[..]) {
            _ if !is_color[id] => one.clone(),
            _ if highlights.contains_key(&id) => lit(Reflection::Specular, &highlights[&id]),
            _ if diffuse.contains_key(&id) => {
                lit(Reflection::Diffuse, &guesser.targets(&[diffuse[&id].ray]))
            }
            (Op::Input(input), _) if node.shape.size() > 0 => {
                sum([Term { factors: [input].into(), ..plain() }])
            }
            (Op::Number(0.0), _) => sum([]),
            (Op::Number(number), _) => sum([Term { is_dimmed: number.abs() <= DIM, ..plain() }]),
            (Op::Sample { .. }, _) => sum([Term { is_textured: true, ..plain() }]),
            (Op::Multiply, &[a, b]) => product(&sums[a], &sums[b]),
            (Op::Divide, &[a, _]) if falloff.divisions.contains(&id) => {
                product(&sums[a], &[Term { is_attenuated: true, ..plain() }])
            }
            (Op::Select(Swizzle { first: Some(index @ ..3), .. }), &[vector])
                if node.shape.size() == 1 =>
            {
                let component = graph.input_at(vector).map(|input| (input, index));
                product(&sums[vector], &[Term { component, ..plain() }])
            }
            (Op::Select(swizzle), _) if swizzle.is_fourth() => one.clone(),
            (Op::Choose, &[test, a, b]) | (Op::Call("mix"), &[a, b, test]) => picked(test, &[a, b]),
            (Op::Construct, [color @ .., _]) if node.shape.size() == 4 && !color.is_empty() => {
                all(color)
            }
            (Op::Add | Op::Construct | Op::Call("max" | "min"), operands) => all(operands),
            (Op::Divide | Op::Subtract | Op::Select(_) | Op::Negate, &[a, ..])
            | (Op::Call("clamp" | "pow" | "sqrt" | "abs" | "floor" | "ceil" | "round"), &[a, ..])
                if graph.number_at(a).is_none() =>
            {
                sums[a].clone()
            }
            // Tone mapping, as in `1.0 - exp(-color * exposure)`.
            (Op::Subtract | Op::Call("exp"), &[.., a]) if node.shape.size() > 2 => sums[a].clone(),
            _ if is_shaded[id] => shaded.clone(),
            _ => one.clone(),
        };
        sums.push(terms);
    }
    graph.color.map(|color| sums[color].to_vec()).unwrap_or_default()
}
