//! Guesses what to feed a stranger's shaders with, from the way that they use each input.
//!
//! Each module reads the inferred [`Types`] for one kind of input, and the first guess for an input stands.
//! Names are evidence where use cannot tell.

mod colors;
mod cosines;
mod falloff;
mod lights;
mod matrices;
mod numbers;
mod samplers;
mod subject;
mod switches;
mod terms;

use std::collections::BTreeMap;

use crate::meaning::flow::{Graph, InputId, NodeId, Op, Shape};
use crate::meaning::names::Hint;
use crate::meaning::types::Types;
use crate::scene::role::Role;
use crate::scene::{Binding, Needs};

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
    #[cfg_attr(
        not(any(feature = "tool", target_family = "wasm")),
        expect(dead_code, reason = "only `view` has a scene that follows the shaders")
    )]
    pub needs: Needs,
}

/// The guesses build on the roles in `types`. `is_textured` says whether the scene has a texture.
pub(crate) fn all(types: &Types, is_textured: bool) -> Guesses {
    let graph = &types.graph;
    let known = |input: InputId| {
        let is_fed = graph[input].is_attribute || !graph[input].is_built_in();
        types.inputs.roles[input].filter(|_| is_fed).map(Guess::from)
    };
    let guesses = graph.input_ids().map(known).collect();
    let used = graph.each().filter(|(id, node)| types.is_used[*id] && !node.is_copy());
    let operations: Vec<Operation> =
        used.map(|(id, node)| Operation { id, op: node.op, operands: &node.operands }).collect();
    let mut guesser =
        Guesser { types, graph, operations: &operations, guesses, needs: Needs::default() };
    subject::guess(&mut guesser);
    numbers::guess_time_and_size(&mut guesser);
    let look_ups = samplers::guess(&mut guesser);
    let lighting_space = matrices::guess(&mut guesser, &look_ups);
    let is_live = switches::guess(&mut guesser, &look_ups, is_textured);
    let lights = lights::guess(&mut guesser, lighting_space, &is_live);
    let falloff = falloff::guess(&mut guesser, &lights);
    numbers::guess_named(&mut guesser);
    numbers::guess_bands(&mut guesser);
    colors::guess(&mut guesser, &lights, &falloff);
    numbers::guess_rest(&mut guesser, &lights);
    numbers::mark_bytes(&mut guesser);

    // A uniform with an initializer keeps it, unless its name says which role it has.
    for input in graph.input_ids().filter(|&input| graph[input].has_initializer) {
        if guesser.named_role(input).is_none() {
            guesser.guesses[input] = None;
        }
    }
    let Guesser { guesses, needs, .. } = guesser;
    let read = graph.inputs.iter().zip(guesses).filter(|(input, _)| types.is_used[input.node]);
    let inputs = read.map(|(input, guess)| (input.name.clone(), guess)).collect();
    Guesses { inputs, array_lengths: lights.array_lengths, needs }
}

/// A node that has an effect on the picture, and does more than name a value.
#[derive(Clone, Copy)]
struct Operation<'a> {
    id: NodeId,
    op: Op,
    operands: &'a [NodeId],
}

/// A program, and what has been guessed about it so far.
struct Guesser<'a> {
    graph: &'a Graph,
    types: &'a Types,
    operations: &'a [Operation<'a>],
    /// For each input.
    guesses: Vec<Option<Guess>>,
    needs: Needs,
}

impl<'a> Guesser<'a> {
    fn with_op(&self, op: Op) -> impl Iterator<Item = Operation<'a>> + use<'a> {
        self.operations.iter().copied().filter(move |operation| operation.op == op)
    }

    /// The operations that `question` has an answer for, each with its answer.
    fn collect<T>(&self, question: fn(&Self, NodeId) -> Option<T>) -> BTreeMap<NodeId, T> {
        let ids = self.operations.iter().map(|operation| operation.id);
        ids.filter_map(|id| Some((id, question(self, id)?))).collect()
    }

    fn name(&self, input: InputId) -> &'a str {
        &self.graph[input].name
    }

    fn hints(&self, input: InputId, hint: Hint) -> bool {
        hint.is_in(self.name(input))
    }

    fn shape(&self, input: InputId) -> Shape {
        self.graph.shape(input)
    }

    /// The role that the whole name is commonly used for.
    fn named_role(&self, input: InputId) -> Option<Role> {
        self.types.inputs.named_roles[input]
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
        let declared = &self.graph[input];
        self.guesses[input].is_none()
            && self.types.is_used[declared.node]
            && !declared.is_built_in()
            && !declared.is_attribute
    }

    fn open(&self) -> Vec<InputId> {
        self.graph.input_ids().filter(|&input| self.is_open(input)).collect()
    }

    /// The open uniform that `node` is, under any swizzle or conversion.
    fn open_at(&self, node: NodeId) -> Option<InputId> {
        self.graph.input_at(node).filter(|&input| self.is_open(input))
    }

    fn open_scalar_at(&self, node: NodeId) -> Option<InputId> {
        self.open_at(node).filter(|&input| self.shape(input).size() == 1)
    }

    /// Gives `input` its guess, unless it has one.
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
        let has_role = |id: NodeId| matches!(self.graph[id].op, Op::Input(input) if self.role(input) == Some(role));
        self.graph.downstream(has_role)
    }
}
