//! How a light weakens: with the angle from a spot's axis, and with distance.

use std::collections::BTreeMap;

use super::lights::{Lighting, Lights};
use super::{Guess, Guesser};
use crate::meaning::flow::{InputId, NodeId, Op, Swizzle};
use crate::meaning::names;
use crate::meaning::types::VectorKind;
use crate::scene::Binding;
use crate::scene::role::Role;

/// From a lamp of the default scene to the teapot's surface, the usual one first.
const DISTANCES: [f64; 6] = [10.0, 6.0, 4.0, 2.5, 1.6, 1.1];
/// Farther than anything in the default scene.
const RANGE: f64 = 40.0;

pub(super) struct Falloff {
    /// The divisions by a lamp's distance.
    pub divisions: Vec<NodeId>,
    /// The most light that they let through, at each of [`DISTANCES`].
    gains: [f64; DISTANCES.len()],
    /// An L is not normalized, so the light grows with distance.
    is_unnormalized: bool,
}

impl Falloff {
    /// The factor that makes up for the usual distance, if the light is too weak there.
    pub fn missing_power(&self) -> Option<f64> {
        (self.gains[0] > 0.0 && self.gains[0] < 0.5).then(|| (1.0 / self.gains[0]).round())
    }

    /// The greatest distance at which the light is strong enough, if that is not the usual one.
    pub fn lamp_distance(&self) -> Option<f32> {
        if self.is_unnormalized {
            return Some(DISTANCES[DISTANCES.len() - 1] as f32);
        }
        self.missing_power()?;
        let enough = DISTANCES.iter().zip(self.gains).find(|&(_, gain)| gain >= 0.7);
        Some(*enough.map_or(&DISTANCES[DISTANCES.len() - 2], |it| it.0) as f32)
    }
}

pub(super) fn guess(program: &mut Guesser, lighting: &Lighting, lights: &Lights) -> Falloff {
    guess_cutoffs(program, lighting, lights);
    let (graph, operations) = (program.graph, program.operations());
    let vectors = &program.types.vectors;
    // Each distance to a lamp, with its light and 2 if it is squared.
    let mut distances: BTreeMap<NodeId, (usize, i32)> = BTreeMap::new();
    for &(id, op, operands) in &operations {
        let (power, is_between) = match (op, operands) {
            (Op::Call("length"), &[ray]) => (1, vectors[ray].is_long()),
            (Op::Call("dot"), &[a, b]) => (2, a == b && vectors[a].is_long()),
            (Op::Call("distance"), _) => {
                (1, operands.iter().any(|&it| vectors[it].kind == VectorKind::Position))
            }
            _ => continue,
        };
        let sources: Vec<_> =
            operands.iter().flat_map(|&it| super::lights::sources(&vectors[it])).collect();
        if let Some(light) = lights.among(&sources).filter(|_| is_between) {
            distances.insert(id, (light, power));
        }
    }
    // `dot(n, l / d)` has a distance in it, but does not grow with it.
    let mut grows: Vec<Option<(usize, i32)>> = Vec::new();
    for (id, node) in graph.each() {
        let mut parts = node.values().iter().filter_map(|&operand| grows[operand]);
        let inherited = match node.op {
            _ if node.shape.size() != 1 => None,
            Op::Multiply => parts.reduce(|a, b| (a.0, a.1.saturating_add(b.1))),
            Op::Call("pow") => parts.next().map(|(light, _)| (light, 2)),
            Op::Divide => grows[node.operands[0]],
            Op::Add | Op::Choose | Op::Call("max" | "sqrt") => parts.next(),
            _ => None,
        };
        grows.push(distances.get(&id).copied().or(inherited));
    }

    let mut divisions = Vec::new();
    for &(id, op, operands) in &operations {
        match (op, operands) {
            (Op::Divide, &[above, below])
                if vectors[above].kind != VectorKind::Ray
                    && graph[above].op != Op::Call("dot")
                    && grows[below].is_some() =>
            {
                divisions.push(id);
                guess_attenuation(program, below, &grows);
            }
            (Op::Divide | Op::Compare(_) | Op::Subtract | Op::Call("smoothstep"), &[.., a, b]) => {
                for (distance, range) in [(a, b), (b, a)] {
                    if let Some((_, power)) = grows[distance] {
                        program.decide_at(range, RANGE.powi(power.min(2)));
                    }
                }
            }
            _ => {}
        }
    }
    let gains = DISTANCES.map(|distance| {
        let values = estimate(program, &distances, distance);
        // A constant power may be multiplied in after the division.
        let mut is_product = vec![false; values.len()];
        let mut is_whole = is_product.clone();
        for &(id, op, operands) in &operations {
            let is_factor = |it: &NodeId| is_product[*it];
            let extends =
                op == Op::Multiply && graph[id].shape.size() == 1 && operands.iter().any(is_factor);
            if extends {
                operands.iter().for_each(|&operand| is_whole[operand] = false);
            }
            is_product[id] = extends || divisions.contains(&id);
            is_whole[id] = is_product[id];
        }
        values.iter().zip(is_whole).filter(|it| it.1).map(|it| *it.0).fold(0.0, f64::max)
    });
    let is_long = |&dot: &NodeId| graph[dot].operands.iter().any(|&it| vectors[it].is_long());
    let of_lamps =
        lighting.diffuse.iter().filter(|(_, (_, sources))| lights.among(sources).is_some());
    let is_unnormalized = distances.is_empty() && of_lamps.map(|(dot, _)| dot).any(is_long);
    Falloff { divisions, gains, is_unnormalized }
}

/// `divisor` is like `constant + linear * d + quadratic * d * d`.
fn guess_attenuation(program: &mut Guesser, divisor: NodeId, grows: &[Option<(usize, i32)>]) {
    let graph = program.graph;
    let light = grows[divisor].map_or(0, |(light, _)| light);
    let terms = graph.operands_of(Op::Add, graph.under_clamp(divisor).0);
    let has_constant = terms.iter().any(|&term| grows[term].is_none());
    for term in terms {
        let power = grows[term].map_or(0, |(_, power)| power.min(2));
        for factor in graph.operands_of(Op::Multiply, term) {
            let Some(input) = program.open_at(factor) else { continue };
            let roles =
                [Role::ConstantAttenuation, Role::LinearAttenuation, Role::QuadraticAttenuation];
            let guess = match graph[factor].op {
                Op::Select(Swizzle { first: Some(component), .. }) if power == 0 => {
                    Guess::Value((0..4).map(|index| f64::from(index == component)).collect())
                }
                Op::Select(_) if has_constant => continue,
                _ if has_constant => Binding::of_light(roles[power as usize], light).into(),
                _ => (1.0 / DISTANCES[0].powi(power)).into(),
            };
            program.decide(input, guess);
        }
    }
}

/// A rough value for each node with every lamp at `distance`. What is not known counts as 1.
fn estimate(
    program: &Guesser,
    distances: &BTreeMap<NodeId, (usize, i32)>,
    distance: f64,
) -> Vec<f64> {
    let mut values: Vec<f64> = Vec::new();
    for (id, node) in program.graph.each() {
        let operands: Vec<f64> = node.values().iter().map(|&operand| values[operand]).collect();
        let given = program.graph.input_at(id).and_then(|input| program.guesses[input].as_ref());
        values.push(match (node.op, &operands[..], given) {
            _ if distances.contains_key(&id) => distance.powi(distances[&id].1),
            (Op::Number(number), ..) => number,
            (Op::Select(Swizzle { first: Some(index), .. }), _, Some(Guess::Value(value))) => {
                value[index.min(value.len() - 1)]
            }
            (Op::Input(_), _, Some(Guess::Value(value))) => value[0],
            (Op::Input(input), ..) if is_zero_in_default_scene(program, input) => 0.0,
            (Op::Add, [a, b], _) => a + b,
            (Op::Multiply, [a, b], _) => a * b,
            (Op::Divide, [a, b], _) => a / b,
            (Op::Call("pow"), [a, b], _) => a.powf(*b),
            (Op::Call("sqrt"), [a], _) => a.sqrt(),
            (Op::Call("max") | Op::Choose, [a, b], _) => a.max(*b),
            (Op::Construct, [a, ..], _) => *a,
            _ => 1.0,
        });
    }
    values
}

/// The default scene's lamps have OpenGL's default attenuation, which does not fade.
fn is_zero_in_default_scene(program: &Guesser, input: InputId) -> bool {
    if program.graph.inputs[input].is_built_in() {
        let field = program.name(input).rsplit('.').next();
        return matches!(field, Some("linearAttenuation" | "quadraticAttenuation"));
    }
    matches!(program.role(input), Some(Role::LinearAttenuation | Role::QuadraticAttenuation))
}

/// Whatever a spot's cosine, or its angle, is measured against is an edge of the cone.
fn guess_cutoffs(program: &mut Guesser, lighting: &Lighting, lights: &Lights) {
    let graph = program.graph;
    let inside =
        |id: NodeId, function| (graph[id].op == Op::Call(function)).then(|| graph[id].operands[0]);
    // The uniform of an edge, and the role that gives it in the unit that it is used in.
    let edge = |program: &Guesser, id: NodeId, unit: Role| -> Option<(InputId, Role)> {
        let (id, unit) = inside(id, "cos").map_or((id, unit), |it| (it, Role::SpotCutoffRadians));
        let factors = graph.operands_of(
            Op::Multiply,
            if graph[id].op == Op::Divide { graph[id].operands[0] } else { id },
        );
        let is_converted = factors.len() > 1 && unit == Role::SpotCutoffRadians;
        let scaled = factors.into_iter().find(|&it| is_converted && graph.input_at(it).is_some());
        let (id, unit) =
            inside(id, "radians").or(scaled).map_or((id, unit), |it| (it, Role::SpotCutoff));
        program.open_at(id).filter(|&it| program.shape(it).size() == 1).map(|input| (input, unit))
    };
    let mut edges: Vec<(InputId, Binding)> = Vec::new();
    let operations = program.operations();
    for &(_, op, operands) in &operations {
        if !matches!(op, Op::Compare(_) | Op::Subtract | Op::Call("step" | "smoothstep")) {
            continue;
        }
        let measured = operands.iter().find_map(|&id| {
            let (id, degrees) = inside(id, "degrees").map_or((id, false), |it| (it, true));
            let angle = if degrees { Role::SpotCutoff } else { Role::SpotCutoffRadians };
            let (id, unit) = inside(id, "acos").map_or((id, Role::SpotCosCutoff), |it| (it, angle));
            let (_, lamp) = lighting.cones.get(&graph.under_clamp(id).0)?;
            Some((unit, lights.among(&[*lamp]).unwrap_or(0)))
        });
        let Some((unit, light)) = measured else { continue };
        for (place, &operand) in operands.iter().enumerate() {
            let inner =
                op == Op::Call("smoothstep") && (place == 1) == (unit == Role::SpotCosCutoff);
            let found = edge(program, operand, unit);
            edges.extend(
                found.map(|(input, role)| {
                    (input, Binding { inner, ..Binding::of_light(role, light) })
                }),
            );
        }
    }
    // The width of the soft rim is `inner - outer` in cosines, and `outer - inner` in angles.
    for &(_, op, operands) in &operations {
        let (Op::Subtract, &[a, b]) = (op, operands) else { continue };
        let known = [a, b].into_iter().find_map(|side| {
            let (input, _) = edge(program, side, Role::SpotCosCutoff)?;
            edges.iter().find(|known| known.0 == input).map(|known| (side, known.1))
        });
        let Some((side, known)) = known else { continue };
        let unit = if inside(side, "cos").is_some() { Role::SpotCosCutoff } else { known.role };
        let in_cosines = unit == Role::SpotCosCutoff;
        if let (Some(first), Some(second)) = (edge(program, a, unit), edge(program, b, unit)) {
            for ((input, role), inner) in [(first, in_cosines), (second, !in_cosines)] {
                edges.insert(0, (input, Binding { role, inner, ..known }));
            }
        }
    }
    for (input, binding) in edges {
        let is_inner = binding.inner || program.hints(input, names::INNER);
        let inner = is_inner && !program.hints(input, names::OUTER);
        program.decide(input, Binding { inner, ..binding });
    }
}
