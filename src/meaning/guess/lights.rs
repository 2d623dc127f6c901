//! Tells lamps, suns, spot axes and the eye apart, and matches the shader's lights to the scene's.

use std::collections::{BTreeMap, BTreeSet};

use super::matrices::{Space, Spaces};
use super::vectors::{Source, Vector, VectorKind};
use super::{Guess, Guesser, names};
use crate::meaning::flow::{InputId, NodeId, Op};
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

impl Lighting {
    pub fn of(program: &Guesser, vectors: &[Vector]) -> Self {
        let operations = program.operations();
        let negated: BTreeSet<NodeId> =
            operations.iter().filter(|it| it.1 == Op::Negate).map(|it| it.2[0]).collect();
        let mut lighting = Self::default();
        for &(id, op, operands) in &operations {
            let (Op::Call("dot"), &[a, b]) = (op, operands) else { continue };
            let signed =
                |it: &Source| Source { negated: it.negated ^ negated.contains(&id), ..*it };
            for (one, other) in [(a, b), (b, a)] {
                let sources = &vectors[other].sources;
                match (vectors[one].kind, vectors[other].kind) {
                    (_, VectorKind::Mixed) => {
                        lighting
                            .specular
                            .insert(id, [&sources[..], &vectors[one].sources].concat());
                    }
                    (VectorKind::Texel, VectorKind::Other) => {}
                    (
                        VectorKind::Normal | VectorKind::Texel,
                        VectorKind::Other | VectorKind::Uniform | VectorKind::Ray,
                    ) => {
                        lighting.diffuse.insert(id, (one, sources.iter().map(signed).collect()));
                    }
                    (VectorKind::Ray, VectorKind::Uniform) => {
                        let lamp = vectors[one].sources.iter().find(|it| it.surface.is_some());
                        if let (Some(axis), Some(lamp)) = (sources.first(), lamp) {
                            lighting.cones.insert(id, (signed(axis), *lamp));
                        }
                    }
                    _ => {}
                }
            }
        }
        for &(id, op, operands) in &operations {
            let (Op::Call("pow"), &[base, _]) = (op, operands) else { continue };
            let cosine = cosine_under(program, base);
            // A cosine with a direction that is given whole, such as a half vector.
            let given = lighting.diffuse.get(&cosine).map(|it| it.1.clone());
            if let Some(sources) = lighting.specular.get(&cosine).cloned().or(given) {
                lighting.specular.insert(id, sources);
            }
        }
        lighting
    }
}

/// The node under `max(…, 0.0)` and the like, or under a division by the lengths of two vectors.
pub(super) fn cosine_under(program: &Guesser, mut id: NodeId) -> NodeId {
    let graph = program.graph;
    loop {
        let first = graph[id].values().iter().copied().find(|&it| graph.number_at(it).is_none());
        id = match (graph[id].op, first.map(|first| (first, graph[first].op))) {
            (
                Op::Call("max" | "min" | "clamp" | "abs") | Op::Choose | Op::Negate,
                Some((inner, _)),
            )
            | (Op::Divide, Some((inner, Op::Call("dot")))) => inner,
            (Op::Call("cos"), Some((angle, Op::Call("acos")))) => graph[angle].operands[0],
            _ => return id,
        };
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
    vectors: &[Vector],
    lighting: &Lighting,
    spaces: &Spaces,
    is_live: &[bool],
) -> Lights {
    let graph = program.graph;
    let operations = program.operations();
    let mut points: Vec<Source> =
        operations.iter().flat_map(|it| &vectors[it.0].sources).copied().collect();
    for &(_, op, operands) in &operations {
        let (Op::Call("distance"), &[a, b]) = (op, operands) else { continue };
        for (point, surface) in
            [(a, b), (b, a)].into_iter().filter(|it| vectors[it.1].kind == VectorKind::Position)
        {
            points.extend(
                vectors[point].sources.iter().map(|it| Source { surface: Some(surface), ..*it }),
            );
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
        let mixed = vectors.iter().filter(|vector| vector.kind == VectorKind::Mixed);
        let mut sources = lighting.specular.values().chain(mixed.map(|it| &it.sources)).flatten();
        sources.any(|source| source.input == input)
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
        let cone = lighting.cones.get(&cosine_under(program, base));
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
