//! Tells lamps, suns, spot axes and the eye apart, and matches the shader's lights to the scene's.

use std::collections::{BTreeMap, BTreeSet};

use super::matrices::Spaces;
use super::{Guess, Guesser};
use crate::meaning::flow::{InputId, NodeId, Op};
use crate::meaning::names;
use crate::meaning::types::{CosineKind, Space, Vector, VectorKind};
use crate::scene::Binding;
use crate::scene::MAX_LIGHTS;
use crate::scene::role::Role;

/// The dot products and powers that lighting is made of.
#[derive(Default)]
pub(super) struct Lighting {
    /// Each N·L, with its N and the sources of its L.
    pub diffuse: BTreeMap<NodeId, (NodeId, Vec<Source>)>,
    /// Each cosine of the angle from a spot's axis, with that axis and the lamp.
    pub cones: BTreeMap<NodeId, (Source, Source)>,
    /// Each R·V or N·H, and each power of one, with the sources of its vectors.
    pub specular: BTreeMap<NodeId, Vec<Source>>,
}

/// An [`Aim`](crate::meaning::types::Aim) at a uniform.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Source {
    pub input: InputId,
    pub negated: bool,
    pub matrix: Option<InputId>,
    pub surface: Option<NodeId>,
}

/// The uniforms that a vector points along or at.
pub(super) fn sources(vector: &Vector) -> impl Iterator<Item = Source> {
    vector.aims.iter().filter_map(|aim| {
        let (negated, matrix, surface) = (aim.is_reversed, aim.matrix, aim.surface);
        Some(Source { input: aim.uniform()?, negated, matrix, surface })
    })
}

impl Lighting {
    pub fn of(program: &Guesser) -> Self {
        let (types, graph, operations) = (program.types, program.graph, program.operations());
        let negations = operations.iter().filter(|(_, op, _)| *op == Op::Negate);
        let negated: BTreeSet<NodeId> = negations.map(|(_, _, operands)| operands[0]).collect();
        let mut lighting = Self::default();
        for (&dot, cosine) in types.cosines.iter().filter(|(dot, _)| types.is_used[**dot]) {
            let [mut of_base, mut of_ray] =
                [cosine.base, cosine.ray].map(|side| sources(&types.vectors[side]));
            let signed = |source: Source| Source {
                negated: source.negated ^ negated.contains(&dot),
                ..source
            };
            match cosine.kind {
                CosineKind::Specular => {
                    lighting.specular.insert(dot, of_ray.chain(of_base).collect());
                }
                CosineKind::Diffuse | CosineKind::Facing => {
                    lighting.diffuse.insert(dot, (cosine.base, of_ray.map(signed).collect()));
                }
                CosineKind::Cone => {
                    let lamp = of_ray.find(|source| source.surface.is_some());
                    lighting
                        .cones
                        .extend(of_base.next().map(signed).zip(lamp).map(|cone| (dot, cone)));
                }
            }
        }
        for &(id, op, operands) in &operations {
            let (Op::Call("pow"), &[base, _]) = (op, operands) else { continue };
            let cosine = graph.under_clamp(base).0;
            // A cosine with a direction that is given whole, such as a half vector.
            let given = lighting.diffuse.get(&cosine).map(|it| it.1.clone());
            if let Some(sources) = lighting.specular.get(&cosine).cloned().or(given) {
                lighting.specular.insert(id, sources);
            }
        }
        lighting
    }
}

/// The scene's light that stands for each of the shader's.
#[derive(Default)]
pub(super) struct Lights {
    /// By the uniform that holds its position or direction.
    pub indices: BTreeMap<InputId, usize>,
    pub array_lengths: BTreeMap<usize, usize>,
}

impl Lights {
    pub fn among(&self, sources: &[Source]) -> Option<usize> {
        sources.iter().find_map(|source| self.indices.get(&source.input).copied())
    }

    /// The light whose struct has `input` as a field.
    pub fn owning(&self, program: &Guesser, input: InputId) -> Option<usize> {
        let owner = names::owner(program.name(input))?;
        let mut fellows =
            self.indices.iter().filter(|it| names::owner(program.name(*it.0)) == Some(owner));
        // A struct or block with several lights in it says nothing about which is meant.
        let (_, &index) = fellows.next()?;
        fellows.all(|(_, &other)| other == index).then_some(index)
    }
}

pub(super) fn guess(
    program: &mut Guesser,
    lighting: &Lighting,
    spaces: &Spaces,
    is_live: &[bool],
) -> Lights {
    let (graph, vectors) = (program.graph, &program.types.vectors);
    let operations = program.operations();
    let mut points: Vec<Source> =
        operations.iter().flat_map(|it| sources(&vectors[it.0])).collect();
    for &(_, op, operands) in &operations {
        let (Op::Call("distance"), &[a, b]) = (op, operands) else { continue };
        for (point, surface) in
            [(a, b), (b, a)].into_iter().filter(|it| vectors[it.1].kind == VectorKind::Position)
        {
            points
                .extend(sources(&vectors[point]).map(|it| Source { surface: Some(surface), ..it }));
        }
    }
    let mut seen = BTreeSet::new();
    points.retain(|source| source.surface.is_some() && seen.insert(source.input));
    let is_eye = |program: &Guesser, input| {
        program.hints(input, names::EYE) && !program.hints(input, names::LIGHT)
    };

    // Light 0 is the brightest, so it goes to a light that is switched on, and not to an array.
    let mut lit: Vec<(NodeId, NodeId, Source)> = (lighting.diffuse.iter())
        .flat_map(|(&dot, (normal, sources))| sources.iter().map(move |&it| (dot, *normal, it)))
        .filter(|it| !is_eye(program, it.2.input) && !graph.inputs[it.2.input].is_built_in())
        .collect();
    let is_spot = |input| lighting.cones.values().any(|(_, lamp)| lamp.input == input);
    lit.sort_by_key(|&(dot, _, Source { input, .. })| {
        let is_unnamed = !program.hints(input, names::LIGHT);
        (!is_live[dot], is_unnamed, graph.inputs[input].length.is_some(), is_spot(input))
    });
    let (mut lights, mut next) = (Lights::default(), 0);
    for &(dot, _, Source { input, .. }) in &lit {
        if lights.indices.contains_key(&input) {
            continue;
        }
        // A position and a direction that one cosine chooses between belong to one light.
        let is_element = graph.inputs[input].length.is_some();
        let fellow = lights.among(&lighting.diffuse[&dot].1);
        let index = fellow.or(lights.owning(program, input).filter(|_| is_element)).unwrap_or(next);
        if index == next {
            next =
                (next + graph.inputs[input].length.map_or(1, |it| it.min(2))).min(MAX_LIGHTS - 1);
        }
        lights.indices.insert(input, index);
        lights.array_lengths.extend(graph.inputs[input].length.map(|length| (index, length)));
    }
    program.needs.lights = next;

    let in_eye_space = |source: &Source, partner: Option<NodeId>| {
        let space = source.matrix.and_then(|matrix| spaces.before(matrix));
        space.or(partner.and_then(|it| spaces.of(it))).unwrap_or(spaces.lighting) == Space::Eye
    };
    let is_reflected = |input| {
        let mixed = vectors.iter().filter(|vector| vector.kind.is_for_highlight());
        let mut reflected =
            lighting.specular.values().flatten().copied().chain(mixed.flat_map(sources));
        reflected.any(|source| source.input == input)
    };
    for point in &points {
        let (input, in_eye) = (point.input, in_eye_space(point, point.surface));
        let is_named_light = program.hints(input, names::LIGHT);
        if is_named_light || lights.indices.contains_key(&input) || is_spot(input) {
            let light = lights.owning(program, input).unwrap_or(0);
            let light = *lights.indices.entry(input).or_insert(light);
            let role = if in_eye { Role::LightPositionEye } else { Role::LightPosition };
            program.decide(input, Binding::of_light(role, light));
        } else if is_eye(program, input) || is_reflected(input) {
            program.decide(input, if in_eye { Guess::from(0.0) } else { Role::EyePosition.into() });
        }
    }
    for (_, normal, source) in &lit {
        let in_eye = in_eye_space(source, Some(*normal));
        let role = if in_eye { Role::LightDirectionEye } else { Role::LightDirection };
        let binding = Binding::of_light(role, lights.indices[&source.input]);
        program.decide(source.input, Binding { reversed: source.negated, ..binding });
    }
    for (&dot, (axis, lamp)) in &lighting.cones {
        let light = lights.among(&[*lamp]).unwrap_or(0);
        let in_eye = in_eye_space(axis, lamp.surface);
        let role = if in_eye { Role::SpotDirectionEye } else { Role::SpotDirection };
        // The axis points away from the lamp, and the ray towards it unless it is negated.
        let reversed = axis.negated == lamp.negated;
        if is_live[dot] && !graph.inputs[axis.input].is_built_in() {
            program.needs.spots.insert(light);
        }
        program.decide(axis.input, Binding { reversed, ..Binding::of_light(role, light) });
    }
    for input in program.open() {
        let is_in_highlight = lighting.specular.values().flatten().any(|it| it.input == input);
        let in_eye = spaces.lighting == Space::Eye;
        match program.named_role(input) {
            Some(Role::EyePosition) => program.decide(input, Role::EyePosition),
            Some(Role::LightPosition) if program.hints(input, names::POSITION) => program
                .decide(input, if in_eye { Role::LightPositionEye } else { Role::LightPosition }),
            Some(Role::LightDirection) => program
                .decide(input, if in_eye { Role::LightDirectionEye } else { Role::LightDirection }),
            // The way to the viewer.
            _ if is_in_highlight => program.decide(input, Guess::Value(vec![0.0, 0.0, 1.0, 0.0])),
            _ => {}
        }
    }
    for &(id, op, operands) in &operations {
        let (Op::Call("pow"), &[base, exponent]) = (op, operands) else { continue };
        let cone = lighting.cones.get(&graph.under_clamp(base).0);
        if let Some(input) = program.open_at(exponent).filter(|&it| program.shape(it).size() == 1) {
            if let Some((_, lamp)) = cone {
                program.decide(
                    input,
                    Binding::of_light(Role::SpotExponent, lights.among(&[*lamp]).unwrap_or(0)),
                );
            } else if lighting.specular.contains_key(&id) {
                program.decide(input, Role::Shininess);
            }
        }
    }
    lights
}
