//! Guesses what to feed a stranger's shaders with, from the way that they use each input.
//!
//! Each module reads the [`Graph`] for one kind of input, and the first guess for an input stands.
//! Names are evidence where use cannot tell.

mod attributes;
mod colors;
mod falloff;
mod lights;
mod matrices;
mod names;
mod numbers;
mod samplers;
mod switches;
mod terms;
mod trails;
mod vectors;

use std::collections::BTreeMap;

use names::Hint;

use crate::glsl::translate::CorePair;
use crate::meaning::flow::{Graph, InputId, NodeId, Op, Shape};
use crate::scene::Binding;
use crate::scene::Needs;
use crate::scene::role::{self, InputKind, Role};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Guess {
    Role(Binding),
    /// The components of one element. The last is repeated as often as needed.
    Value(Vec<f64>),
}

impl From<Role> for Guess {
    fn from(role: Role) -> Self {
        Self::Role(role.into())
    }
}

impl From<Binding> for Guess {
    fn from(binding: Binding) -> Self {
        Self::Role(binding)
    }
}

impl From<f64> for Guess {
    fn from(number: f64) -> Self {
        Self::Value(vec![number])
    }
}

pub(crate) struct Guesses {
    /// By the names that OpenGL lists, without indices. An input that no code reads is absent.
    pub inputs: BTreeMap<String, Option<Guess>>,
    /// The length of the array of lights that starts at each of the scene's lights.
    pub array_lengths: BTreeMap<usize, usize>,
    pub needs: Needs,
}

/// `bound` has the user's roles, by the names of [`Guesses::inputs`]. The guesses build on them.
/// `is_textured` says whether the scene has a texture to show.
pub(crate) fn all(
    pair: &CorePair,
    bound: &BTreeMap<String, Binding>,
    is_textured: bool,
) -> Option<Guesses> {
    let graph = &Graph::of(&pair.vertex, &pair.fragment)?;
    let results = graph.position.iter().chain(&graph.color);
    let results = results.chain(&graph.discards).chain(&graph.loops).copied();
    let mut program = Guesser {
        graph,
        is_used: graph.upstream(results, |node| &node.operands),
        moves_vertex: graph.upstream(graph.position, |node| node.values()),
        guesses: graph.inputs.iter().map(|it| bound.get(&it.name).map(|&it| it.into())).collect(),
        needs: Needs::default(),
    };
    let trails = trails::of(graph);
    attributes::guess(&mut program, &trails);
    numbers::guess_from_outside(&mut program);
    let vectors = vectors::of(&program, &trails);
    let look_ups = samplers::guess(&mut program, &trails, &vectors);
    let spaces = matrices::guess(&mut program, &trails, &vectors, &look_ups);
    let lighting = lights::Lighting::of(&program, &vectors);
    let is_live = switches::guess(&mut program, &lighting, &look_ups, is_textured);
    let lights = lights::guess(&mut program, &vectors, &lighting, &spaces, &is_live);
    let falloff = falloff::guess(&mut program, &vectors, &lighting, &lights);
    numbers::guess_named(&mut program);
    numbers::guess_bands(&mut program, &lighting);
    colors::guess(&mut program, &lighting, &lights, &falloff);
    numbers::guess_rest(&mut program, &vectors, &lights);
    numbers::mark_bytes(&mut program);

    // An initializer of zero gives way only to a name that is clear.
    for (input, _) in graph.inputs.iter().enumerate().filter(|(_, input)| input.has_initializer) {
        if program.named_role(input).is_none() {
            program.guesses[input] = None;
        }
    }
    let Guesser { guesses, needs, is_used, .. } = program;
    let read = graph.inputs.iter().zip(guesses).filter(|(input, _)| is_used[input.node]);
    let inputs = read.map(|(input, guess)| (input.name.clone(), guess)).collect();
    Some(Guesses { inputs, array_lengths: lights.array_lengths, needs })
}

/// A program, and what has been guessed about it so far.
struct Guesser<'a> {
    graph: &'a Graph,
    /// For each node, whether it has any effect.
    is_used: Vec<bool>,
    /// For each node, whether `gl_Position` is worked out from it.
    moves_vertex: Vec<bool>,
    /// For each input.
    guesses: Vec<Option<Guess>>,
    needs: Needs,
}

impl<'a> Guesser<'a> {
    /// The nodes that have an effect, each with its operation and operands.
    fn operations(&self) -> Vec<(NodeId, Op, &'a [NodeId])> {
        let used = self.graph.each().filter(|(id, _)| self.is_used[*id]);
        used.map(|(id, node)| (id, node.op, &node.operands[..])).collect()
    }

    fn name(&self, input: InputId) -> &'a str {
        &self.graph.inputs[input].name
    }

    fn hints(&self, input: InputId, hint: Hint) -> bool {
        hint.is_in(self.name(input))
    }

    fn shape(&self, input: InputId) -> Shape {
        self.graph[self.graph.inputs[input].node].shape
    }

    /// The role that the whole name is commonly used for.
    fn named_role(&self, input: InputId) -> Option<Role> {
        let kind = match self.shape(input) {
            _ if self.graph.inputs[input].is_attribute => InputKind::Attribute,
            Shape::Matrix => InputKind::Matrix,
            Shape::Vector(_, 1) => InputKind::Scalar,
            _ => InputKind::Vector,
        };
        let name = self.name(input);
        let in_block =
            || role::by_name(names::field(name), kind).filter(|_| kind == InputKind::Matrix);
        role::by_name(name.trim_start_matches("ff_"), kind).or_else(in_block)
    }

    fn role(&self, input: InputId) -> Option<Role> {
        if let Some(Guess::Role(binding)) = &self.guesses[input] {
            Some(binding.role)
        } else {
            None
        }
    }

    /// Whether this is a uniform of the shader's own that still lacks a guess.
    fn is_open(&self, input: InputId) -> bool {
        let it = &self.graph.inputs[input];
        self.guesses[input].is_none()
            && self.is_used[it.node]
            && !it.is_built_in()
            && !it.is_attribute
    }

    fn open(&self) -> Vec<InputId> {
        (0..self.guesses.len()).filter(|&input| self.is_open(input)).collect()
    }

    /// The open uniform that `node` is, under any swizzle or conversion.
    fn open_at(&self, node: NodeId) -> Option<InputId> {
        self.graph.input_at(node).filter(|&input| self.is_open(input))
    }

    fn decide(&mut self, input: InputId, guess: impl Into<Guess>) {
        if self.is_open(input) {
            self.guesses[input] = Some(guess.into());
        }
    }

    fn decide_at(&mut self, node: NodeId, guess: impl Into<Guess>) {
        if let Some(input) = self.open_at(node) {
            self.decide(input, guess);
        }
    }

    /// For each node, whether it is worked out from an input that has `role`.
    fn downstream_of(&self, role: Role) -> Vec<bool> {
        let has_role =
            |id| matches!(self.graph[id].op, Op::Input(it) if self.role(it) == Some(role));
        self.graph.downstream(has_role)
    }
}
