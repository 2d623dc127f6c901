//! Tells lamps, suns, spot axes and the eye apart, and matches the shader's lights to the scene's.

use std::collections::{BTreeMap, BTreeSet};

use super::{Guess, Guesser};
use crate::meaning::flow::{InputId, NodeId, Op};
use crate::meaning::names;
use crate::meaning::types::{Aim, Cosine, Space, VectorKind};
use crate::scene::role::Role;
use crate::scene::{Binding, MAX_LIGHTS};

/// An array of lights gets at most this many of the scene's lights.
const LIGHTS_PER_ARRAY: usize = 2;
/// The direction towards the viewer in eye space.
const TO_VIEWER: [f64; 4] = [0.0, 0.0, 1.0, 0.0];

/// The scene's light that stands for each of the shader's.
#[derive(Default)]
pub(super) struct Lights {
    /// By the uniform that holds its position or direction.
    pub indices: BTreeMap<InputId, usize>,
    pub array_lengths: BTreeMap<usize, usize>,
}

impl Lights {
    /// The light of the first of `inputs` that has one.
    pub fn among(&self, inputs: &[InputId]) -> Option<usize> {
        inputs.iter().find_map(|input| self.indices.get(input).copied())
    }

    /// The light of a lamp's position, or else light 0.
    pub fn of_lamp(&self, lamp: InputId) -> usize {
        self.among(&[lamp]).unwrap_or(0)
    }

    /// The light whose struct has `input` as a field.
    pub fn owning(&self, guesser: &Guesser, input: InputId) -> Option<usize> {
        let owner = names::owner(guesser.name(input))?;
        let is_sibling = |other: InputId| names::owner(guesser.name(other)) == Some(owner);
        let mut siblings = self.indices.iter().filter(|(other, _)| is_sibling(**other));
        // A struct or block with several lights in it says nothing about which is meant.
        let (_, &index) = siblings.next()?;
        siblings.all(|(_, &other)| other == index).then_some(index)
    }
}

/// A uniform that the L of an N·L comes from.
struct Shining {
    input: InputId,
    aim: Aim,
    dot: NodeId,
    cosine: Cosine,
}

/// `lighting` is the space that the lighting is worked out in. `is_live` says for each node whether
/// it has an effect with the switches as they were guessed.
pub(super) fn guess(guesser: &mut Guesser, lighting: Space, is_live: &[bool]) -> Lights {
    let graph = guesser.graph;
    let cones = guesser.collect(Guesser::cone);
    let spots: BTreeSet<InputId> = cones.values().map(|cone| cone.lamp).collect();
    let in_highlight: BTreeSet<InputId> =
        guesser.collect(Guesser::highlight).into_values().flatten().collect();
    let shining = shining(guesser, &spots, is_live);
    let mut lights = number(guesser, &shining);

    // A uniform's space is the one that its matrix starts from, or that of the vector it meets.
    let is_in_eye_space = |guesser: &Guesser, aim: Aim, meets: Option<NodeId>| {
        let before_matrix = aim.matrix.and_then(|matrix| guesser.space_before(matrix));
        let of_other = meets.and_then(|other| guesser.space_of(other));
        before_matrix.or(of_other).unwrap_or(lighting) == Space::Eye
    };
    let is_negated = |guesser: &Guesser, dot: NodeId| {
        guesser.with_op(Op::Negate).any(|negation| negation.operands == [dot])
    };
    let is_reflected = |guesser: &Guesser, input| {
        let vectors = guesser.types.vectors.iter().filter(|vector| vector.kind.is_for_highlight());
        in_highlight.contains(&input)
            || vectors.flat_map(|vector| &vector.aims).any(|aim| aim.uniform() == Some(input))
    };
    for (input, aim) in points(guesser) {
        let in_eye = is_in_eye_space(guesser, aim, aim.surface);
        let is_lamp = lights.indices.contains_key(&input) || spots.contains(&input);
        if is_lamp || guesser.hints(input, names::LIGHT) {
            let light = lights.owning(guesser, input).unwrap_or(0);
            let light = *lights.indices.entry(input).or_insert(light);
            guesser.decide(input, Binding::of_light(position_role(in_eye), light));
        } else if guesser.types.inputs.is_eye[input] || is_reflected(guesser, input) {
            guesser.decide(input, if in_eye { Guess::from(0.0) } else { Role::EyePosition.into() });
        }
    }
    for Shining { input, aim, dot, cosine } in shining {
        let role = direction_role(is_in_eye_space(guesser, aim, Some(cosine.base)));
        let reversed = aim.is_reversed ^ is_negated(guesser, dot);
        let binding = Binding::of_light(role, lights.indices[&input]);
        guesser.decide(input, Binding { reversed, ..binding });
    }
    for (&dot, cone) in &cones {
        let light = lights.of_lamp(cone.lamp);
        let in_eye = is_in_eye_space(guesser, cone.axis_aim, cone.lamp_aim.surface);
        let role = if in_eye { Role::SpotDirectionEye } else { Role::SpotDirection };
        // The axis points away from the lamp and the ray towards it, so just one must be negated.
        let is_axis_negated = cone.axis_aim.is_reversed ^ is_negated(guesser, dot);
        let reversed = is_axis_negated == cone.lamp_aim.is_reversed;
        if is_live[dot] && !graph[cone.axis].is_built_in() {
            guesser.needs.spots.insert(light);
        }
        guesser.decide(cone.axis, Binding { reversed, ..Binding::of_light(role, light) });
    }
    for input in guesser.open() {
        let in_eye = lighting == Space::Eye;
        let guess = match guesser.named_role(input) {
            Some(Role::EyePosition) => Role::EyePosition.into(),
            Some(Role::LightPosition) if guesser.hints(input, names::POSITION) => {
                position_role(in_eye).into()
            }
            Some(Role::LightDirection) => direction_role(in_eye).into(),
            _ if in_highlight.contains(&input) => Guess::Value(TO_VIEWER.to_vec()),
            _ => continue,
        };
        guesser.decide(input, guess);
    }
    guess_exponents(guesser, &lights);
    lights
}

fn position_role(in_eye_space: bool) -> Role {
    if in_eye_space { Role::LightPositionEye } else { Role::LightPosition }
}

fn direction_role(in_eye_space: bool) -> Role {
    if in_eye_space { Role::LightDirectionEye } else { Role::LightDirection }
}

/// Light 0 is the brightest, so a light that is switched on and is in no array comes first.
fn shining(guesser: &Guesser, spots: &BTreeSet<InputId>, is_live: &[bool]) -> Vec<Shining> {
    let (graph, mut found) = (guesser.graph, Vec::new());
    for (dot, cosine) in guesser.collect(Guesser::diffuse) {
        for (input, aim) in guesser.aims(cosine.ray) {
            if !guesser.types.inputs.is_eye[input] && !graph[input].is_built_in() {
                found.push(Shining { input, aim, dot, cosine });
            }
        }
    }
    found.sort_by_key(|&Shining { input, dot, .. }| {
        let is_unnamed = !guesser.hints(input, names::LIGHT);
        (!is_live[dot], is_unnamed, graph[input].length.is_some(), spots.contains(&input))
    });
    found
}

/// Hands out the scene's lights in turn.
fn number(guesser: &mut Guesser, shining: &[Shining]) -> Lights {
    let (mut lights, mut next) = (Lights::default(), 0);
    for &Shining { input, cosine, .. } in shining {
        if lights.indices.contains_key(&input) {
            continue;
        }
        let length = guesser.graph[input].length;
        // A position and a direction that one cosine chooses between belong to one light.
        let of_cosine = lights.among(&guesser.targets(&[cosine.ray]));
        let of_element = lights.owning(guesser, input).filter(|_| length.is_some());
        let index = of_cosine.or(of_element).unwrap_or(next);
        if index == next {
            next = (next + length.unwrap_or(1).min(LIGHTS_PER_ARRAY)).min(MAX_LIGHTS - 1);
        }
        lights.indices.insert(input, index);
        lights.array_lengths.extend(length.map(|length| (index, length)));
    }
    guesser.needs.lights = next;
    lights
}

/// The uniforms that are points, since a vector or a distance is measured to them from the surface.
fn points(guesser: &Guesser) -> Vec<(InputId, Aim)> {
    let mut points: Vec<(InputId, Aim)> =
        guesser.operations.iter().flat_map(|operation| guesser.aims(operation.id)).collect();
    for distance in guesser.with_op(Op::Call("distance")) {
        let &[a, b] = distance.operands else { continue };
        for (point, other) in [(a, b), (b, a)] {
            if guesser.types.vectors[other].kind == VectorKind::Position {
                let surface = Some(other);
                points.extend(
                    guesser.aims(point).map(|(input, aim)| (input, Aim { surface, ..aim })),
                );
            }
        }
    }
    let mut seen = BTreeSet::new();
    points.retain(|(input, aim)| aim.surface.is_some() && seen.insert(*input));
    points
}

/// The exponent of a spot's cosine, or of a highlight's.
fn guess_exponents(guesser: &mut Guesser, lights: &Lights) {
    for power in guesser.with_op(Op::Call("pow")) {
        let &[base, exponent] = power.operands else { continue };
        let Some(input) = guesser.open_scalar_at(exponent) else { continue };
        if let Some(cone) = guesser.cone_under(base) {
            guesser.decide(input, Binding::of_light(Role::SpotExponent, lights.of_lamp(cone.lamp)));
        } else if guesser.highlight(power.id).is_some() {
            guesser.decide(input, Role::Shininess);
        }
    }
}
