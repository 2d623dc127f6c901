//! The flow graph: one graph of operations, from the attributes and uniforms through both stages
//! to `gl_Position` and the colour.
//!
//! Structs are taken apart, and each call to one of the shader's own functions is pasted in.
//! It is a sketch, not a program: a loop's body appears once, and an array has a single element.

mod expressions;
mod ids;
mod node;
mod queries;
mod statements;
mod walk;

use std::ops::Index;

use crate::glsl::Stage;
use crate::glsl::front;
use crate::glsl::source::Source;
pub(crate) use ids::{InputId, NodeId};
pub(crate) use node::{Node, Op, Shape, Site, Swizzle};

#[derive(Debug, Default)]
pub(crate) struct Graph {
    /// Each comes after its operands, so one pass forwards or backwards visits them in order.
    pub nodes: Vec<Node>,
    pub inputs: Vec<Input>,
    /// The value of `gl_Position`.
    pub position: Option<NodeId>,
    /// The value of the first output of the fragment stage.
    pub color: Option<NodeId>,
    /// The last write to `gl_Position`.
    pub position_write: Option<NodeId>,
    /// The last write to each variable that can end as a colour in the picture.
    pub color_writes: Vec<NodeId>,
    /// The condition of each `discard`.
    pub discards: Vec<NodeId>,
    pub loops: Vec<Loop>,
    /// The value of each statement that is only a call, such as `normalize(N);`.
    pub thrown_away: Vec<NodeId>,
}

#[derive(Debug, Default)]
pub(crate) struct Loop {
    pub condition: Option<NodeId>,
    /// The comparisons in the condition and in the body, and not in an inner loop.
    pub tests: Vec<NodeId>,
    /// The inputs in arrays that the body reads.
    pub array_reads: Vec<InputId>,
}

/// An attribute, a uniform of a basic type, or a built-in variable such as `gl_FragCoord`.
#[derive(Debug)]
pub(crate) struct Input {
    /// As OpenGL lists it, but with no indices: `lights.color` for `lights[2].color`.
    pub name: String,
    pub node: NodeId,
    pub is_attribute: bool,
    /// The length of the array that it is, or is a field of an element of.
    pub length: Option<usize>,
    pub has_initializer: bool,
}

impl Input {
    pub fn is_built_in(&self) -> bool {
        self.name.starts_with("ff_") || self.name.starts_with("gl_")
    }
}

impl Graph {
    /// The graph of two core stages. `None` if they cannot be parsed, or are too large to follow.
    pub fn of(vertex: &Source, fragment: &Source) -> Option<Self> {
        let (mut graph, mut varyings) = Default::default();
        for (source, stage) in [(vertex, Stage::Vertex), (fragment, Stage::Fragment)] {
            let shader = front::analyze(source, stage).ok()?;
            walk::run(&shader, &mut graph, &mut varyings)?;
        }
        Some(graph)
    }

    pub fn each(&self) -> impl DoubleEndedIterator<Item = (NodeId, &Node)> {
        self.nodes.iter().enumerate().map(|(index, node)| (NodeId(index), node))
    }

    pub fn shape(&self, input: InputId) -> Shape {
        self[self[input].node].shape
    }

    pub fn input_ids(&self) -> impl DoubleEndedIterator<Item = InputId> + Clone + use<> {
        (0..self.inputs.len()).map(InputId)
    }
}

impl Index<NodeId> for Graph {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id]
    }
}

impl Index<InputId> for Graph {
    type Output = Input;

    fn index(&self, id: InputId) -> &Input {
        &self.inputs[id]
    }
}

/// The words of each declaration that has a `layout(binding = …)`, after that qualifier.
pub(crate) fn declared_with_binding(source: &Source) -> Vec<String> {
    let Ok(tokens) = front::preprocessed(source) else { return Vec::new() };
    let words: Vec<&str> = tokens.texts().collect();
    let statements = words.split(|word| matches!(*word, ";" | "{" | "}"));
    statements
        .filter(|words| words.contains(&"layout") && words.contains(&"binding"))
        .flat_map(|words| words.iter().skip_while(|word| **word != ")"))
        .map(|word| (*word).to_owned())
        .collect()
}
