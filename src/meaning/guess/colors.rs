//! The factors of the colour: which are the light's, which the material's, and which plain numbers.
//!
//! The aim is that each term has one colour of the surface, and each ambient term one dim factor.

use std::collections::BTreeMap;

use super::falloff::Falloff;
use super::lights::{Lighting, Lights};
use super::terms::{self, Reflection, Term};
use super::{Guess, Guesser};
use crate::meaning::flow::{InputId, Op};
use crate::meaning::names;
use crate::scene::Binding;
use crate::scene::role::Role;

/// For a surface's further colours, such as the other of two stripes.
const PALETTE: [[f64; 4]; 3] =
    [[0.15, 0.35, 0.65, 1.0], [0.95, 0.9, 0.75, 1.0], [0.2, 0.55, 0.3, 1.0]];

/// One factor, and the terms that it is in.
struct Factor<'a> {
    input: InputId,
    terms: Vec<&'a Term>,
    reflection: Reflection,
}

impl Factor<'_> {
    /// Whether one of its terms has another factor that passes `test`.
    fn is_beside(&self, test: impl Fn(InputId) -> bool) -> bool {
        self.own_terms().flat_map(|term| &term.factors).any(|&it| it != self.input && test(it))
    }

    fn own_terms(&self) -> impl Iterator<Item = &&Term> {
        self.terms.iter().filter(|term| term.reflection == self.reflection)
    }
}

pub(super) fn guess(
    program: &mut Guesser,
    lighting: &Lighting,
    lights: &Lights,
    falloff: &Falloff,
) {
    let terms = terms::of(program, lighting, lights, falloff);
    let is_lit = terms.iter().any(|term| term.reflection != Reflection::Ambient);
    let mut factors: Vec<Factor> = (program.open().into_iter())
        .filter_map(|input| {
            let terms: Vec<&Term> = terms.iter().filter(|it| it.factors.contains(&input)).collect();
            let all_are = |kind| terms.iter().all(|term| term.reflection == kind);
            let reflection = match terms.first()?.reflection {
                Reflection::Ambient if !is_lit && !program.hints(input, names::AMBIENT) => {
                    Reflection::Diffuse
                }
                kind if all_are(kind) => kind,
                _ => Reflection::Diffuse,
            };
            Some(Factor { input, terms, reflection })
        })
        .collect();
    let light_of = |program: &Guesser, factor: &Factor| {
        let mut of_terms = factor.terms.iter().filter_map(|term| term.light);
        let first = of_terms.next().filter(|first| of_terms.all(|other| other == *first));
        // Nothing ties an ambient colour to its light, so they are taken in turn.
        let ambients =
            program.graph.input_ids().filter(|&it| program.role(it) == Some(Role::LightAmbient));
        let in_turn = if factor.reflection == Reflection::Ambient { ambients.count() } else { 0 };
        let last = program.needs.lights.saturating_sub(1);
        lights.owning(program, factor.input).or(first).unwrap_or(in_turn.min(last))
    };
    let is_light = |program: &Guesser, input| {
        let is_named = program.hints(input, names::LIGHT)
            || lights.owning(program, input).is_some()
            || program.named_role(input).is_some_and(Role::is_of_light);
        is_named && !program.hints(input, names::MATERIAL)
    };
    // What names settle comes first, so that the rest can fill what each term still lacks.
    factors.sort_by_key(|&Factor { input, reflection, .. }| {
        let is_named = is_light(program, input) || program.hints(input, names::MATERIAL);
        (program.shape(input).size() < 3, !is_named, reflection != Reflection::Diffuse)
    });

    let mut palette = PALETTE.iter().cycle();
    let mut missing_power = falloff.missing_power();
    let is_power = |factor: &Factor| {
        factor.reflection == Reflection::Diffuse
            && factor.terms.iter().all(|term| term.is_attenuated)
    };
    let has_scalar_power =
        factors.iter().any(|it| is_power(it) && program.shape(it.input).size() == 1);
    for factor in &factors {
        let input = factor.input;
        let is_scalar = program.shape(input).size() < 3;
        let can_be_power = is_scalar
            || (!has_scalar_power
                && is_light(program, input)
                && program.named_role(input).is_none());
        if let Some(power) = missing_power.take_if(|_| can_be_power && is_power(factor)) {
            program.decide(input, power);
        } else if let Some(strengths) = packed_strengths(factor) {
            program.decide(input, Guess::Value(strengths));
        } else if is_scalar {
            strength(program, factor).into_iter().for_each(|value| program.decide(input, value));
        } else {
            let role = color(program, factor, is_light(program, input));
            let is_taken = program.graph.input_ids().any(|other| program.role(other) == Some(role));
            let is_further =
                role == Role::MaterialDiffuse && is_taken && program.named_role(input).is_none();
            let guess = match is_further.then(|| palette.next()).flatten() {
                Some(color) => Guess::Value(color.to_vec()),
                None => Binding::of_light(
                    role,
                    if role.is_of_light() { light_of(program, factor) } else { 0 },
                )
                .into(),
            };
            program.decide(input, guess);
        }
    }
    let is_made_up_for = missing_power != falloff.missing_power();
    program.needs.lamp_distance = falloff.lamp_distance().filter(|_| !is_made_up_for);

    let has = |term: &Term, test: &dyn Fn(InputId) -> bool| term.factors.iter().any(|&it| test(it));
    let is_own = |input: InputId| !program.graph.inputs[input].is_built_in();
    let is_painted = |it| is_own(it) && program.role(it) == Some(Role::Color);
    let is_material = |it| is_surface(program, it) && program.role(it) != Some(Role::Color);
    let mut painted = terms.iter().filter(|term| has(term, &is_painted)).peekable();
    let vertex_color = painted.peek().is_some()
        && painted.all(|term| !term.is_textured && !has(term, &is_material));
    let is_diffuse = |term: &&Term| !is_lit || term.reflection == Reflection::Diffuse;
    let mut tinted =
        terms.iter().filter(is_diffuse).filter(|term| has(term, &is_material)).peekable();
    let white = tinted.peek().is_some() && tinted.all(|term| term.is_textured);
    (program.needs.vertex_color, program.needs.white) = (vertex_color, white);
}

/// The value of a vector whose components are the strengths of different reflections.
fn packed_strengths(factor: &Factor) -> Option<Vec<f64>> {
    // What is left over is most likely the shininess.
    let mut strengths = vec![1.0, 1.0, 1.0, 32.0];
    let mut seen = BTreeMap::new();
    for term in &factor.terms {
        let (_, index) = term.component.filter(|(input, _)| *input == factor.input)?;
        (*seen.entry(index).or_insert(term.reflection) == term.reflection).then_some(())?;
        strengths[index] = [0.2, 0.7, 0.5][term.reflection as usize];
    }
    seen.values().any(|&reflection| reflection != factor.terms[0].reflection).then_some(strengths)
}

/// Whether an input is a colour of the surface.
fn is_surface(program: &Guesser, input: InputId) -> bool {
    let name = program.name(input);
    let is_built_in =
        name.starts_with("ff_Front") && (name.ends_with("diffuse") || name.ends_with("ambient"));
    let roles = [Role::Color, Role::MaterialDiffuse, Role::MaterialAmbient, Role::DiffuseProduct];
    is_built_in || program.role(input).is_some_and(|role| roles.contains(&role))
}

fn color(program: &Guesser, factor: &Factor, is_light: bool) -> Role {
    let input = factor.input;
    let is_product = program.hints(input, names::PRODUCT);
    let is_material = program.hints(input, names::MATERIAL);
    let has_surface = factor.is_beside(|other| is_surface(program, other));
    let is_textured = factor.own_terms().all(|term| term.is_textured);
    match factor.reflection {
        Reflection::Ambient => {
            let is_dimmed = factor.own_terms().all(|term| term.is_dimmed)
                || factor.is_beside(|other| program.role(other) == Some(Role::LightAmbient))
                || factor.is_beside(|other| {
                    program.is_open(other)
                        && (program.shape(other).size() == 1
                            || !program.hints(other, names::MATERIAL))
                });
            match is_material {
                _ if is_light && !is_product => Role::LightAmbient,
                true if is_dimmed => Role::MaterialAmbient,
                false if has_surface || is_textured => Role::LightAmbient,
                _ if factor.is_beside(|it| program.role(it) == Some(Role::LightAmbient)) => {
                    Role::MaterialAmbient
                }
                _ if factor.is_beside(|it| program.role(it) == Some(Role::AmbientProduct)) => {
                    Role::LightColor
                }
                _ => Role::AmbientProduct,
            }
        }
        Reflection::Diffuse if is_product => Role::DiffuseProduct,
        Reflection::Diffuse if is_light => Role::LightColor,
        Reflection::Diffuse
            if is_material || program.named_role(input) == Some(Role::MaterialDiffuse) =>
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

/// `None` for a number that is only added, and so does no harm as zero.
fn strength(program: &Guesser, factor: &Factor) -> Option<f64> {
    let is_weakened = factor.is_beside(|other| match &program.guesses[other] {
        Some(Guess::Value(value)) => value.len() == 1 && value[0] < 1.0,
        Some(Guess::Role(binding)) => {
            matches!(binding.role, Role::LightAmbient | Role::AmbientProduct)
        }
        None => false,
    });
    let is_alone = factor.terms.iter().all(|term| {
        term.factors.len() == 1 && !term.is_textured && term.reflection == Reflection::Ambient
    });
    let is_added = program.operations().into_iter().any(|(_, op, operands)| {
        op == Op::Add && operands.iter().any(|&it| program.graph.input_at(it) == Some(factor.input))
    });
    let is_only_diffuse = factor.terms.iter().all(|term| term.reflection == Reflection::Diffuse);
    Some(match factor.reflection {
        _ if is_alone
            && !program.hints(factor.input, names::AMBIENT)
            && (is_added || factor.reflection == Reflection::Ambient) =>
        {
            return None;
        }
        _ if is_weakened || !program.shape(factor.input).is_float() => 1.0,
        Reflection::Ambient if factor.terms.iter().all(|term| term.is_dimmed) => 1.0,
        Reflection::Ambient => 0.2,
        Reflection::Diffuse if is_only_diffuse => 0.8,
        Reflection::Diffuse => 1.0,
        Reflection::Specular => 0.5,
    })
}
