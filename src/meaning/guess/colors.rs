//! The factors of the colour: which are the light's, which the material's, and which plain numbers.
//!
//! The aim is that each term has one colour of the surface, and each ambient term one dim factor.

use std::collections::BTreeMap;

use super::falloff::Falloff;
use super::lights::Lights;
use super::terms::{self, Reflection, Term};
use super::{Guess, Guesser};
use crate::meaning::flow::{InputId, Op};
use crate::meaning::names;
use crate::scene::Binding;
use crate::scene::role::Role;

/// For a surface's further colours, such as the other of two stripes.
const PALETTE: [[f64; 4]; 3] =
    [[0.15, 0.35, 0.65, 1.0], [0.95, 0.9, 0.75, 1.0], [0.2, 0.55, 0.3, 1.0]];

/// The strength of each kind of reflection, where one vector holds them all.
const PACKED_STRENGTHS: [f64; 3] = [0.2, 0.7, 0.5];
/// The rest of that vector. Its fourth component is most likely the shininess.
const PACKED_DEFAULTS: [f64; 4] = [1.0, 1.0, 1.0, 32.0];

/// One factor, and the terms that it is in.
struct Factor<'a> {
    input: InputId,
    terms: Vec<&'a Term>,
    /// The kind that all its terms have. If they differ, it is `Diffuse`.
    reflection: Reflection,
}

impl Factor<'_> {
    /// Whether one of its terms has another factor that passes `test`.
    fn is_beside(&self, test: impl Fn(InputId) -> bool) -> bool {
        let mut factors = self.own_terms().flat_map(|term| &term.factors);
        factors.any(|&other| other != self.input && test(other))
    }

    fn own_terms(&self) -> impl Iterator<Item = &&Term> {
        self.terms.iter().filter(|term| term.reflection == self.reflection)
    }
}

pub(super) fn guess(guesser: &mut Guesser, lights: &Lights, falloff: &Falloff) {
    let terms = terms::of(guesser, lights, falloff);
    let is_lit = terms.iter().any(|term| term.reflection != Reflection::Ambient);
    let mut factors: Vec<Factor> = (guesser.open().into_iter())
        .filter_map(|input| {
            let terms: Vec<&Term> =
                terms.iter().filter(|term| term.factors.contains(&input)).collect();
            let all_are = |kind| terms.iter().all(|term| term.reflection == kind);
            let reflection = match terms.first()?.reflection {
                Reflection::Ambient if !is_lit && !guesser.hints(input, names::AMBIENT) => {
                    Reflection::Diffuse
                }
                kind if all_are(kind) => kind,
                _ => Reflection::Diffuse,
            };
            Some(Factor { input, terms, reflection })
        })
        .collect();
    let light_of = |guesser: &Guesser, factor: &Factor| {
        let mut of_terms = factor.terms.iter().filter_map(|term| term.light);
        let first = of_terms.next().filter(|first| of_terms.all(|other| other == *first));
        // Nothing ties an ambient colour to its light, so they are taken in turn.
        let inputs = guesser.graph.input_ids();
        let ambients = inputs.filter(|&input| guesser.role(input) == Some(Role::LightAmbient));
        let in_turn = if factor.reflection == Reflection::Ambient { ambients.count() } else { 0 };
        let last = guesser.needs.lights.saturating_sub(1);
        lights.owning(guesser, factor.input).or(first).unwrap_or(in_turn.min(last))
    };
    let is_light = |guesser: &Guesser, input| {
        let is_named = guesser.hints(input, names::LIGHT)
            || lights.owning(guesser, input).is_some()
            || guesser.named_role(input).is_some_and(Role::is_of_light);
        is_named && !guesser.hints(input, names::MATERIAL)
    };
    // Colours with clear names are decided first. The others then supply what each term lacks.
    factors.sort_by_key(|&Factor { input, reflection, .. }| {
        let is_named = is_light(guesser, input) || guesser.hints(input, names::MATERIAL);
        (guesser.shape(input).size() < 3, !is_named, reflection != Reflection::Diffuse)
    });

    let mut palette = PALETTE.iter().cycle();
    let mut missing_power = falloff.missing_power();
    let is_power = |factor: &Factor| {
        factor.reflection == Reflection::Diffuse
            && factor.terms.iter().all(|term| term.is_attenuated)
    };
    let has_scalar_power =
        factors.iter().any(|factor| is_power(factor) && guesser.shape(factor.input).size() == 1);
    for factor in &factors {
        let input = factor.input;
        let is_scalar = guesser.shape(input).size() < 3;
        let can_be_power = is_scalar
            || (!has_scalar_power
                && is_light(guesser, input)
                && guesser.named_role(input).is_none());
        if let Some(power) = missing_power.take_if(|_| can_be_power && is_power(factor)) {
            guesser.decide(input, power);
        } else if let Some(strengths) = packed_strengths(factor) {
            guesser.decide(input, Guess::Value(strengths));
        } else if is_scalar {
            strength(guesser, factor).into_iter().for_each(|value| guesser.decide(input, value));
        } else {
            let role = color(guesser, factor, is_light(guesser, input));
            let is_taken = guesser.graph.input_ids().any(|other| guesser.role(other) == Some(role));
            let is_further =
                role == Role::MaterialDiffuse && is_taken && guesser.named_role(input).is_none();
            let light = if role.is_of_light() { light_of(guesser, factor) } else { 0 };
            let guess = match is_further.then(|| palette.next()).flatten() {
                Some(color) => Guess::Value(color.to_vec()),
                None => Binding::of_light(role, light).into(),
            };
            guesser.decide(input, guess);
        }
    }
    // If no uniform has made a weak lamp strong enough, the lamp must come nearer.
    let was_power_given = missing_power != falloff.missing_power();
    guesser.needs.lamp_distance = falloff.lamp_distance().filter(|_| !was_power_given);
    choose_surface(guesser, &terms, is_lit);
}

/// Says whether the model needs vertex colours, and whether a texture needs a white material.
fn choose_surface(guesser: &mut Guesser, terms: &[Term], is_lit: bool) {
    let is_vertex_color = |input| guesser.role(input) == Some(Role::Color);
    let has_own_vertex_color = |term: &&Term| {
        let mut factors = term.factors.iter();
        factors.any(|&input| is_vertex_color(input) && !guesser.graph[input].is_built_in())
    };
    let has_material = |term: &&Term| {
        term.factors.iter().any(|&input| is_surface(guesser, input) && !is_vertex_color(input))
    };
    let mut painted = terms.iter().filter(has_own_vertex_color).peekable();
    let vertex_color =
        painted.peek().is_some() && painted.all(|term| !term.is_textured && !has_material(&term));
    let is_diffuse = |term: &&Term| !is_lit || term.reflection == Reflection::Diffuse;
    let mut tinted = terms.iter().filter(is_diffuse).filter(has_material).peekable();
    let white = tinted.peek().is_some() && tinted.all(|term| term.is_textured);
    (guesser.needs.vertex_color, guesser.needs.white) = (vertex_color, white);
}

/// The value of a vector whose components are the strengths of different reflections.
fn packed_strengths(factor: &Factor) -> Option<Vec<f64>> {
    let mut strengths = PACKED_DEFAULTS.to_vec();
    let mut seen = BTreeMap::new();
    for term in &factor.terms {
        let (_, index) = term.component.filter(|(input, _)| *input == factor.input)?;
        if *seen.entry(index).or_insert(term.reflection) != term.reflection {
            return None;
        }
        strengths[index] = PACKED_STRENGTHS[term.reflection as usize];
    }
    seen.values().any(|&reflection| reflection != factor.terms[0].reflection).then_some(strengths)
}

/// Whether an input is a colour of the surface.
fn is_surface(guesser: &Guesser, input: InputId) -> bool {
    let name = guesser.name(input);
    let is_built_in =
        name.starts_with("ff_Front") && (name.ends_with("diffuse") || name.ends_with("ambient"));
    let roles = [Role::Color, Role::MaterialDiffuse, Role::MaterialAmbient, Role::DiffuseProduct];
    is_built_in || guesser.role(input).is_some_and(|role| roles.contains(&role))
}

fn color(guesser: &Guesser, factor: &Factor, is_light: bool) -> Role {
    let input = factor.input;
    let is_product = guesser.hints(input, names::PRODUCT);
    let is_material = guesser.hints(input, names::MATERIAL);
    let has_surface = factor.is_beside(|other| is_surface(guesser, other));
    let is_beside_role = |role| factor.is_beside(|other| guesser.role(other) == Some(role));
    let is_textured = factor.own_terms().all(|term| term.is_textured);
    match factor.reflection {
        Reflection::Ambient => {
            let is_dimmed = factor.own_terms().all(|term| term.is_dimmed)
                || is_beside_role(Role::LightAmbient)
                || factor.is_beside(|other| {
                    guesser.is_open(other)
                        && (guesser.shape(other).size() == 1
                            || !guesser.hints(other, names::MATERIAL))
                });
            let tints_surface = !is_material && (has_surface || is_textured);
            if is_light && !is_product || tints_surface {
                Role::LightAmbient
            } else if is_material && is_dimmed || is_beside_role(Role::LightAmbient) {
                Role::MaterialAmbient
            } else if is_beside_role(Role::AmbientProduct) {
                Role::LightColor
            } else {
                Role::AmbientProduct
            }
        }
        Reflection::Diffuse if is_product => Role::DiffuseProduct,
        Reflection::Diffuse if is_light => Role::LightColor,
        Reflection::Diffuse
            if is_material || guesser.named_role(input) == Some(Role::MaterialDiffuse) =>
        {
            Role::MaterialDiffuse
        }
        Reflection::Diffuse if has_surface => Role::LightColor,
        Reflection::Diffuse => Role::MaterialDiffuse,
        Reflection::Specular if is_product => Role::SpecularProduct,
        Reflection::Specular if is_light => Role::LightSpecular,
        Reflection::Specular => Role::MaterialSpecular,
    }
}

/// The value of a scalar factor: the usual strength of its kind of reflection, or 1 if its term is
/// weak enough already. `None` for a number that is only added, and so can stay zero.
fn strength(guesser: &Guesser, factor: &Factor) -> Option<f64> {
    let is_weakened = factor.is_beside(|other| match &guesser.guesses[other] {
        Some(Guess::Value(value)) => value.len() == 1 && value[0] < 1.0,
        Some(Guess::Role(binding)) => {
            matches!(binding.role, Role::LightAmbient | Role::AmbientProduct)
        }
        None => false,
    });
    let is_alone = factor.terms.iter().all(|term| {
        term.factors.len() == 1 && !term.is_textured && term.reflection == Reflection::Ambient
    });
    let mut summands = guesser.with_op(Op::Add).flat_map(|sum| sum.operands);
    let is_added = summands.any(|&summand| guesser.graph.input_at(summand) == Some(factor.input));
    let is_only_diffuse = factor.terms.iter().all(|term| term.reflection == Reflection::Diffuse);
    let is_offset = is_alone && (is_added || factor.reflection == Reflection::Ambient);
    if is_offset && !guesser.hints(factor.input, names::AMBIENT) {
        return None;
    }
    Some(match factor.reflection {
        _ if is_weakened || !guesser.shape(factor.input).is_float() => 1.0,
        Reflection::Ambient if factor.terms.iter().all(|term| term.is_dimmed) => 1.0,
        Reflection::Ambient => 0.2,
        Reflection::Diffuse if is_only_diffuse => 0.8,
        Reflection::Diffuse => 1.0,
        Reflection::Specular => 0.5,
    })
}
