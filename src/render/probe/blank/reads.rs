//! Asks the flow graph which earlier values of a trace each statement has read.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use crate::glsl::Stage;
use crate::glsl::front::{self, symbols::Storage};
use crate::glsl::source::{Origin, Source};
use crate::glsl::translate::Provenance;
use crate::meaning::flow::{Graph, NodeId, Op};
use crate::render::device::Shader;
use crate::render::device::inputs::without_indices;
use crate::render::probe::{Trace, Value};

/// One stage's trace, with the graph of its code. A value is named by its index in the trace.
pub(super) struct Reads<'a> {
    pub values: &'a [Value],
    /// The name of each value, without indices.
    names: Vec<String>,
    graph: &'a Graph,
    source: &'a Source,
    provenance: &'a Provenance,
    code: Arc<front::Shader>,
    /// The stage's writes, by the user's name for the variable.
    writes: HashMap<String, Vec<NodeId>>,
}

impl<'a> Reads<'a> {
    /// `None` if `shader` has no graph, or if `trace` is of another shader.
    pub fn of(shader: &'a Shader, stage: Stage, trace: &'a Trace) -> Option<Self> {
        let (pair, graph) = (shader.pair.as_ref()?, &shader.types()?.graph);
        let source = if stage == Stage::Vertex { &pair.vertex } else { &pair.fragment };
        if source.root.path != trace.file.path {
            return None;
        }
        let mut reads = Self {
            values: &trace.values,
            names: trace.values.iter().map(|value| without_indices(&value.name)).collect(),
            graph,
            source,
            provenance: &pair.provenance[stage as usize],
            code: front::analyze(source, stage).ok()?,
            writes: HashMap::new(),
        };
        for (id, node) in graph.each() {
            if node.op == Op::Write && node.site.stage == stage {
                let name = reads.name_of(id)?;
                reads.writes.entry(variable(&name).to_owned()).or_default().push(id);
            }
        }
        Some(reads)
    }

    /// Whether the value came from the stage before, or from the mesh.
    pub fn is_input(&self, index: usize) -> bool {
        let name = &self.names[index];
        // Inputs are reported first. A two-sided `gl_Color` has become a function.
        (self.is_declared(name, Storage::Input) || name == "gl_Color")
            && !self.names[..index].contains(name)
    }

    pub fn is_output(&self, index: usize) -> bool {
        self.is_declared(variable(&self.names[index]), Storage::Output)
    }

    /// Whether its statement reads no variable at all.
    pub fn is_constant(&self, index: usize) -> bool {
        let writes = self.writes_of(index);
        !writes.is_empty() && self.mentioned(&writes).is_empty()
    }

    /// The earlier values that the one at `index` was worked out from.
    pub fn sources(&self, index: usize) -> Vec<usize> {
        if self.values[index].is_uniform || self.is_input(index) {
            return Vec::new();
        }
        // A parameter is reported beside its function, but the graph writes it at each call.
        let writes = self.writes_of(index);
        let is_parameter = writes.is_empty();
        let writes = if is_parameter { self.writes_to_variable(index) } else { &writes };
        let mentioned = self.mentioned(writes).into_iter();
        let mut sources: Vec<usize> = mentioned.flat_map(|id| self.latest(id, index)).collect();
        if is_parameter {
            sources.retain(|&argument| has_same_bits(&self.values[argument], &self.values[index]));
        }
        sources
    }

    fn writes_to_variable(&self, index: usize) -> &[NodeId] {
        self.writes.get(variable(&self.names[index])).map_or(&[], Vec::as_slice)
    }

    /// The writes that can have given this value. A function has them once for each call.
    fn writes_of(&self, index: usize) -> Vec<NodeId> {
        let is_on_line = |id: &NodeId| self.origin(*id) == Some(&self.values[index].origin);
        self.writes_to_variable(index).iter().copied().filter(is_on_line).collect()
    }

    /// The variables, inputs and results of calls that the statements of `writes` name.
    fn mentioned(&self, writes: &[NodeId]) -> Vec<NodeId> {
        let (mut seen, mut found) = (BTreeSet::new(), Vec::new());
        for &write in writes {
            let mut waiting = self.graph[write].mentions.clone();
            while let Some(id) = waiting.pop() {
                let node = &self.graph[id];
                match node.op {
                    _ if !seen.insert(id) => {}
                    // The translator's own variables are not in the trace.
                    Op::Write if self.origin(id).is_none() => waiting.extend(&node.mentions),
                    Op::Write | Op::Varying { .. } | Op::Input(_) | Op::Counter => found.push(id),
                    Op::Unknown if node.mentions.is_empty() => found.push(id),
                    // The condition of an earlier `if` is no part of this statement.
                    _ if node.site.line < self.graph[write].site.line => {
                        waiting.extend(node.mentioned_values())
                    }
                    _ => waiting.extend(&node.mentions),
                }
            }
        }
        found
    }

    /// The values that the node `id` stood for, just before the value at `index`.
    fn latest(&self, id: NodeId, index: usize) -> Vec<usize> {
        let name = self.name_of(id);
        let is_meant = |&earlier: &usize| match name.as_deref() {
            Some("return") => {
                self.names[earlier] == "return"
                    && self.origin(id) == Some(&self.values[earlier].origin)
            }
            Some(name) if self.graph[id].op == Op::Write => overlap(name, &self.names[earlier]),
            Some(name) => overlap(name, &self.names[earlier]) || feeds(name, &self.names[earlier]),
            None => self.graph[id].op == Op::Unknown && self.is_unwritten_input(earlier, id),
        };
        let mut found = (0..index).rev().filter(is_meant);
        let Some(last) = found.next() else { return Vec::new() };
        // The graph has one node for `weights[0]` and `weights[1]`, and a line may read both.
        let (line, mut names) =
            (&self.values[last].origin, BTreeSet::from([&self.values[last].name]));
        let on_line = found.take_while(|&other| self.values[other].origin == *line);
        on_line.filter(|&other| names.insert(&self.values[other].name)).chain([last]).collect()
    }

    /// A varying that the vertex stage never writes is an unknown value in the graph.
    fn is_unwritten_input(&self, index: usize, unknown: NodeId) -> bool {
        let is_received =
            |id| self.name_of(id).is_some_and(|name| overlap(&name, &self.names[index]));
        self.code.stage == Stage::Fragment
            && self.values[index].numbers.len() == usize::from(self.graph[unknown].shape.size())
            && self.is_input(index)
            && !self.graph.each().any(|(id, node)| {
                matches!(node.op, Op::Varying { .. } | Op::Input(_)) && is_received(id)
            })
    }

    fn origin(&self, id: NodeId) -> Option<&'a Origin> {
        self.source.origin(self.graph[id].site.line)
    }

    /// As the user wrote it, without indices.
    fn name_of(&self, id: NodeId) -> Option<String> {
        let name = match self.graph[id].op {
            Op::Input(input) => self.graph[input].name.clone(),
            _ => without_indices(self.graph[id].name.as_deref()?),
        };
        let parts: Vec<&str> = name.split('.').map(|part| self.as_written(part)).collect();
        Some(parts.join("."))
    }

    fn as_written<'n>(&'n self, name: &'n str) -> &'n str {
        self.provenance.spelling(name).unwrap_or(name)
    }

    fn is_declared(&self, name: &str, storage: Storage) -> bool {
        let mut variables = self.code.symbols.variables.iter();
        variables.any(|known| known.storage == storage && self.as_written(&known.name) == name)
    }
}

/// Whether the vertex stage's `output` becomes the fragment stage's `input`.
pub(super) fn feeds(output: &str, input: &str) -> bool {
    output == input || output.ends_with("_FrontColor") && input.ends_with("_Color")
}

/// `light` for `light.color`.
fn variable(name: &str) -> &str {
    name.split('.').next().unwrap_or(name)
}

/// Whether two names are the same, or one is a field of the other.
fn overlap(a: &str, b: &str) -> bool {
    a.split('.').zip(b.split('.')).all(|(a, b)| a == b)
}

fn has_same_bits(a: &Value, b: &Value) -> bool {
    let bits = |number: &f64| number.to_bits();
    a.numbers.iter().map(bits).eq(b.numbers.iter().map(bits))
}
