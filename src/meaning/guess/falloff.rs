//! How a light weakens: with the angle from a spot's axis, and with distance.

use std::collections::{BTreeMap, BTreeSet};

use super::lights::Lights;
use super::{Guess, Guesser, Operation};
use crate::meaning::flow::{Graph, InputId, NodeId, Op, Swizzle};
use crate::meaning::names;
use crate::meaning::types::VectorKind;
use crate::scene::Binding;
use crate::scene::role::Role;

/// The distances from a lamp to the teapot's surface that are tried, the farthest first.
const DISTANCES: [f64; 6] = [USUAL_DISTANCE, 6.0, 4.0, 2.5, NEAR_DISTANCE, NEAREST_DISTANCE];
/// That of the default scene.
const USUAL_DISTANCE: f64 = 10.0;
const NEAR_DISTANCE: f64 = 1.6;
const NEAREST_DISTANCE: f64 = 1.1;
/// Farther than anything in the default scene.
const RANGE: f64 = 40.0;
/// A lamp is too weak if a smaller share of its light than this reaches the teapot.
const WEAK_GAIN: f64 = 0.5;
/// It is then moved nearer, until this share does.
const GOOD_GAIN: f64 = 0.7;

pub(super) struct Falloff {
    /// The divisions by a lamp's distance.
    pub divisions: Vec<NodeId>,
    /// The most light that they let through, at each of [`DISTANCES`].
    gains: [f64; DISTANCES.len()],
    /// An L is not normalized, so the light grows with distance.
    is_unnormalized: bool,
}

/// A number that grows as a power of the distance to a lamp does.
#[derive(Clone, Copy)]
struct Growth {
    light: usize,
    power: i32,
}

impl Falloff {
    /// The factor that makes the light strong enough at the usual distance, if it is too weak.
    pub fn missing_power(&self) -> Option<f64> {
        let [usual, ..] = self.gains;
        (usual > 0.0 && usual < WEAK_GAIN).then(|| (1.0 / usual).round())
    }

    /// The greatest distance at which the light is strong enough, if that is not the usual one.
    pub fn lamp_distance(&self) -> Option<f32> {
        if self.is_unnormalized {
            return Some(NEAREST_DISTANCE as f32);
        }
        self.missing_power()?;
        let enough = DISTANCES.into_iter().zip(self.gains).find(|&(_, gain)| gain >= GOOD_GAIN);
        Some(enough.map_or(NEAR_DISTANCE, |(distance, _)| distance) as f32)
    }
}

pub(super) fn guess(guesser: &mut Guesser, lights: &Lights) -> Falloff {
    guess_cutoffs(guesser, lights);
    let (graph, vectors) = (guesser.graph, &guesser.types.vectors);
    let distances = distances(guesser, lights);
    let growths = growths(graph, &distances);
    let mut divisions = Vec::new();
    for &Operation { id, op, operands } in guesser.operations {
        match (op, operands) {
            // A ray or a cosine that is divided by the distance is only being normalized.
            (Op::Divide, &[above, below])
                if vectors[above].kind != VectorKind::Ray
                    && graph[above].op != Op::Call("dot")
                    && growths[below].is_some() =>
            {
                divisions.push(id);
                guess_attenuation(guesser, below, &growths);
            }
            (Op::Divide | Op::Compare(_) | Op::Subtract | Op::Call("smoothstep"), &[.., a, b]) => {
                for (distance, range) in [(a, b), (b, a)] {
                    if let Some(growth) = growths[distance] {
                        guesser.decide_at(range, RANGE.powi(growth.power.min(2)));
                    }
                }
            }
            _ => {}
        }
    }
    let attenuations = whole_products(guesser, &divisions);
    let gains = DISTANCES.map(|distance| {
        let values = estimate(guesser, &distances, distance);
        attenuations.iter().map(|&id| values[id]).fold(0.0, f64::max)
    });
    let has_long_ray = guesser.collect(Guesser::diffuse).into_iter().any(|(dot, cosine)| {
        lights.among(&guesser.targets(&[cosine.ray])).is_some()
            && graph[dot].operands.iter().any(|&side| vectors[side].is_long())
    });
    Falloff { divisions, gains, is_unnormalized: has_long_ray && distances.is_empty() }
}

/// Each distance to a lamp, or square of one.
fn distances(guesser: &Guesser, lights: &Lights) -> BTreeMap<NodeId, Growth> {
    let vectors = &guesser.types.vectors;
    let is_surface = |&end: &NodeId| vectors[end].kind == VectorKind::Position;
    let distances = guesser.operations.iter().filter_map(|&Operation { id, op, operands }| {
        let power = match (op, operands) {
            (Op::Call("length"), &[ray]) if vectors[ray].is_long() => 1,
            (Op::Call("distance"), ends) if ends.iter().any(is_surface) => 1,
            (Op::Call("dot"), &[a, b]) if a == b && vectors[a].is_long() => 2,
            _ => return None,
        };
        Some((id, Growth { light: lights.among(&guesser.targets(operands))?, power }))
    });
    distances.collect()
}

/// How each node grows. `dot(n, l / d)` has a distance in it, but does not grow with it.
fn growths(graph: &Graph, distances: &BTreeMap<NodeId, Growth>) -> Vec<Option<Growth>> {
    let mut growths: Vec<Option<Growth>> = Vec::new();
    for (id, node) in graph.each() {
        let mut parts = node.values().iter().filter_map(|&operand| growths[operand]);
        let inherited = match node.op {
            _ if node.shape.size() != 1 => None,
            Op::Multiply => {
                parts.reduce(|a, b| Growth { power: a.power.saturating_add(b.power), ..a })
            }
            Op::Call("pow") => parts.next().map(|base| Growth { power: 2, ..base }),
            Op::Divide => growths[node.operands[0]],
            Op::Add | Op::Choose | Op::Call("max" | "sqrt") => parts.next(),
            _ => None,
        };
        growths.push(distances.get(&id).copied().or(inherited));
    }
    growths
}

/// Each division with all the scalars that multiply it later, since one may be the lamp's power.
fn whole_products(guesser: &Guesser, divisions: &[NodeId]) -> BTreeSet<NodeId> {
    let mut products: BTreeSet<NodeId> = divisions.iter().copied().collect();
    let mut parts = BTreeSet::new();
    for Operation { id, operands, .. } in guesser.with_op(Op::Multiply) {
        let is_scalar = guesser.graph[id].shape.size() == 1;
        if is_scalar && operands.iter().any(|operand| products.contains(operand)) {
            products.insert(id);
            parts.extend(operands);
        }
    }
    &products - &parts
}

/// `divisor` is like `constant + linear * d + quadratic * d * d`.
fn guess_attenuation(guesser: &mut Guesser, divisor: NodeId, growths: &[Option<Growth>]) {
    let graph = guesser.graph;
    let light = growths[divisor].map_or(0, |growth| growth.light);
    let (sum, _) = graph.under_clamp(divisor);
    let terms = graph.operands_of(Op::Add, sum);
    let has_constant = terms.iter().any(|&term| growths[term].is_none());
    for term in terms {
        let (power, role) = match growths[term].map(|growth| growth.power) {
            None => (0, Role::ConstantAttenuation),
            Some(1) => (1, Role::LinearAttenuation),
            Some(_) => (2, Role::QuadraticAttenuation),
        };
        for factor in graph.operands_of(Op::Multiply, term) {
            let guess = match graph[factor].op {
                // One vector holds all three coefficients. The constant one is 1, and the rest 0.
                Op::Select(Swizzle { first: Some(component), .. }) if power == 0 => {
                    Guess::Value((0..4).map(|index| f64::from(index == component)).collect())
                }
                Op::Select(_) if has_constant => continue,
                _ if has_constant => Binding::of_light(role, light).into(),
                _ => (1.0 / USUAL_DISTANCE.powi(power)).into(),
            };
            guesser.decide_at(factor, guess);
        }
    }
}

/// A rough value for each node with every lamp at `distance`. What is not known counts as 1.
fn estimate(guesser: &Guesser, distances: &BTreeMap<NodeId, Growth>, distance: f64) -> Vec<f64> {
    let mut values: Vec<f64> = Vec::new();
    for (id, node) in guesser.graph.each() {
        let operands: Vec<f64> = node.values().iter().map(|&operand| values[operand]).collect();
        let given = guesser.graph.input_at(id).and_then(|input| guesser.guesses[input].as_ref());
        values.push(match (node.op, &operands[..], given) {
            _ if distances.contains_key(&id) => distance.powi(distances[&id].power),
            (Op::Number(number), ..) => number,
            (Op::Select(Swizzle { first: Some(index), .. }), _, Some(Guess::Value(value))) => {
                value[index.min(value.len() - 1)]
            }
            (Op::Input(_), _, Some(Guess::Value(value))) => value[0],
            (Op::Input(input), ..) if is_zero_in_default_scene(guesser, input) => 0.0,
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
fn is_zero_in_default_scene(guesser: &Guesser, input: InputId) -> bool {
    if guesser.graph[input].is_built_in() {
        let field = names::field(guesser.name(input));
        return matches!(field, "linearAttenuation" | "quadraticAttenuation");
    }
    matches!(guesser.role(input), Some(Role::LinearAttenuation | Role::QuadraticAttenuation))
}

/// Whatever a spot's cosine, or its angle, is measured against is an edge of the cone.
fn guess_cutoffs(guesser: &mut Guesser, lights: &Lights) {
    let graph = guesser.graph;
    let mut edges: Vec<(InputId, Binding)> = Vec::new();
    for &Operation { op, operands, .. } in guesser.operations {
        if !matches!(op, Op::Compare(_) | Op::Subtract | Op::Call("step" | "smoothstep")) {
            continue;
        }
        let measured = operands.iter().find_map(|&operand| measure_of_cone(guesser, operand));
        let Some((lamp, unit)) = measured else { continue };
        // `smoothstep` takes the lower edge first. The inner edge has the higher cosine.
        let inner_place = if unit == Role::SpotCosCutoff { 1 } else { 0 };
        for (place, &operand) in operands.iter().enumerate() {
            let Some((input, role)) = edge(guesser, operand, unit) else { continue };
            let inner = op == Op::Call("smoothstep") && place == inner_place;
            edges.push((input, Binding { inner, ..Binding::of_light(role, lights.of_lamp(lamp)) }));
        }
    }
    // The width of the soft rim is `inner - outer` in cosines, and `outer - inner` in angles.
    for difference in guesser.with_op(Op::Subtract) {
        let &[a, b] = difference.operands else { continue };
        let known = [a, b].into_iter().find_map(|side| {
            let (input, _) = edge(guesser, side, Role::SpotCosCutoff)?;
            let &(_, binding) = edges.iter().find(|(known, _)| *known == input)?;
            Some((side, binding))
        });
        let Some((side, known)) = known else { continue };
        let unit = if graph[side].op == Op::Call("cos") { Role::SpotCosCutoff } else { known.role };
        let in_cosines = unit == Role::SpotCosCutoff;
        if let (Some(first), Some(second)) = (edge(guesser, a, unit), edge(guesser, b, unit)) {
            for ((input, role), inner) in [(first, in_cosines), (second, !in_cosines)] {
                edges.insert(0, (input, Binding { role, inner, ..known }));
            }
        }
    }
    for (input, binding) in edges {
        let is_inner = binding.inner || guesser.hints(input, names::INNER);
        let inner = is_inner && !guesser.hints(input, names::OUTER);
        guesser.decide(input, Binding { inner, ..binding });
    }
}

/// The `x` of `function(x)`, if `id` is that call.
fn argument_of(graph: &Graph, id: NodeId, function: &'static str) -> Option<NodeId> {
    (graph[id].op == Op::Call(function)).then(|| graph[id].operands[0])
}

/// If `id` is a spot's cosine or angle, its lamp, and the role of a cutoff in the same unit.
fn measure_of_cone(guesser: &Guesser, id: NodeId) -> Option<(InputId, Role)> {
    let radians = argument_of(guesser.graph, id, "degrees");
    let id = radians.unwrap_or(id);
    let (cosine, unit) = match argument_of(guesser.graph, id, "acos") {
        Some(cosine) if radians.is_some() => (cosine, Role::SpotCutoff),
        Some(cosine) => (cosine, Role::SpotCutoffRadians),
        None => (id, Role::SpotCosCutoff),
    };
    Some((guesser.cone_under(cosine)?.lamp, unit))
}

/// The uniform that the edge at `id` comes from, and its role. `unit` is the role that suits `id`.
fn edge(guesser: &Guesser, mut id: NodeId, mut unit: Role) -> Option<(InputId, Role)> {
    let graph = guesser.graph;
    if let Some(angle) = argument_of(graph, id, "cos") {
        (id, unit) = (angle, Role::SpotCutoffRadians);
    }
    // Degrees may also become radians by hand, as in `cutoff * PI / 180.0`.
    let product = if graph[id].op == Op::Divide { graph[id].operands[0] } else { id };
    let factors = graph.operands_of(Op::Multiply, product);
    let is_converted = factors.len() > 1 && unit == Role::SpotCutoffRadians;
    let by_hand =
        factors.into_iter().find(|&factor| is_converted && graph.input_at(factor).is_some());
    if let Some(degrees) = argument_of(graph, id, "radians").or(by_hand) {
        (id, unit) = (degrees, Role::SpotCutoff);
    }
    Some((guesser.open_scalar_at(id)?, unit))
}
