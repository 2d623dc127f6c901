//! Where each input of a program flows: one graph of operations, from the attributes and uniforms
//! through both stages to `gl_Position` and the colour.
//!
//! Variables, varyings, structs and calls to the shader's own functions are gone from the graph.
//! It is a sketch, not a program: a loop's body appears once, and an array has a single element.

mod expressions;
mod statements;
mod walk;

use std::ops::Index;

use crate::glsl::Stage;
use crate::glsl::front;
use crate::glsl::front::types::{Scalar, Type};
use crate::glsl::source::Source;

/// An index into [`Graph::nodes`].
pub(crate) type NodeId = usize;
/// An index into [`Graph::inputs`].
pub(crate) type InputId = usize;

#[derive(Debug, Default)]
pub(crate) struct Graph {
    /// Each comes after its operands, so one pass forwards or backwards visits them in order.
    pub nodes: Vec<Node>,
    pub inputs: Vec<Input>,
    pub position: Option<NodeId>,
    pub color: Option<NodeId>,
    /// The condition of each `discard`.
    pub discards: Vec<NodeId>,
    /// The condition of each loop.
    pub loops: Vec<NodeId>,
    /// Each read of an input in an array, with the number of nodes that there were by then.
    pub array_reads: Vec<(NodeId, InputId)>,
}

#[derive(Debug)]
pub(crate) struct Node {
    pub op: Op,
    pub operands: Vec<NodeId>,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Op {
    Input(InputId),
    Number(f64),
    /// The variable of a `for` loop.
    Counter,
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Not,
    And,
    Or,
    /// True if the first operand is, in this order, less than, equal to or greater than the second.
    Compare([bool; 3]),
    /// A condition, the value if it holds, and the value if not.
    Choose,
    Construct,
    /// Part of a vector or matrix, and the first component of that part if it is known.
    Select(Option<usize>),
    /// A texture look-up: the sampler, then the coordinates.
    Sample,
    /// Any other built-in function.
    Call(&'static str),
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shape {
    Vector(Scalar, u8),
    Matrix,
    /// With the name after `sampler`, such as `2DShadow`.
    Sampler(&'static str),
    Unknown,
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

impl Shape {
    const BOOL: Self = Self::Vector(Scalar::Bool, 1);

    fn of(ty: &Type) -> Self {
        match *ty.element() {
            Type::Vector(scalar, size) => Self::Vector(scalar, size),
            Type::Matrix { .. } => Self::Matrix,
            Type::Sampler(_, shape) => Self::Sampler(shape),
            _ => Self::Unknown,
        }
    }

    /// The number of components of a scalar or vector, and 0 for anything else.
    pub fn size(self) -> u8 {
        if let Self::Vector(_, size) = self { size } else { 0 }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Vector(Scalar::Float, _))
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
        self.nodes.iter().enumerate()
    }

    /// For each node, whether it is worked out from a node that `is_source`, or is one.
    pub fn downstream(&self, is_source: impl Fn(NodeId) -> bool) -> Vec<bool> {
        let mut found: Vec<bool> = Vec::with_capacity(self.nodes.len());
        for (id, node) in self.each() {
            found.push(is_source(id) || node.values().iter().any(|&operand| found[operand]));
        }
        found
    }

    /// For each node, whether one of `results` is worked out from it, following `operands`.
    pub fn upstream<'a>(
        &'a self,
        results: impl IntoIterator<Item = NodeId>,
        operands: impl Fn(&'a Node) -> &'a [NodeId],
    ) -> Vec<bool> {
        let mut found = vec![false; self.nodes.len()];
        results.into_iter().for_each(|result| found[result] = true);
        for (id, node) in self.each().rev() {
            if found[id] {
                operands(node).iter().for_each(|&operand| found[operand] = true);
            }
        }
        found
    }

    /// The node under any swizzles, conversions and changes of sign.
    pub fn bare(&self, mut id: NodeId) -> NodeId {
        while let (Op::Select(_) | Op::Construct | Op::Negate, &[inner]) =
            (self[id].op, &self[id].operands[..])
        {
            id = inner;
        }
        id
    }

    /// The input that the [bare](Self::bare) node is.
    pub fn input_at(&self, id: NodeId) -> Option<InputId> {
        if let Op::Input(input) = self[self.bare(id)].op { Some(input) } else { None }
    }

    /// The number that the [bare](Self::bare) node is.
    pub fn number_at(&self, id: NodeId) -> Option<f64> {
        if let Op::Number(number) = self[self.bare(id)].op { Some(number) } else { None }
    }

    /// The operands of `a * b * c` or `a + b + c`, however it is bracketed: at most 32 of them.
    pub fn operands_of(&self, op: Op, id: NodeId) -> Vec<NodeId> {
        let (mut pending, mut found) = (vec![id], Vec::new());
        while let Some(id) = pending.pop().filter(|_| found.len() < 32) {
            match self[id].op == op {
                true => pending.extend(self[id].operands.iter().rev()),
                false => found.push(id),
            }
        }
        found
    }
}

impl Node {
    /// The operands without the condition of a choice.
    pub fn values(&self) -> &[NodeId] {
        &self.operands[usize::from(self.op == Op::Choose)..]
    }
}

impl Index<NodeId> for Graph {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id]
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
