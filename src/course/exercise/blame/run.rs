//! A program's flow graph, with the numbers that its variables held at some wrong pixels.

use crate::glsl::Stage;
use crate::glsl::source::{Origin, Source};
use crate::glsl::translate::CorePair;
use crate::meaning::flow::{Graph, NodeId, Op, Site};
use crate::render::probe::{Trace, Value};

/// Two right calculations round differently, so numbers are equal within these two limits.
const RELATIVE_TOLERANCE: f64 = 1e-4;
const ABSOLUTE_TOLERANCE: f64 = 1e-5;

/// The traces of a pixel's fragment, and of one corner of its triangle.
pub(super) struct Sample<'a> {
    pub pixel: (u32, u32),
    pub vertex: Option<&'a Trace>,
    pub fragment: Option<&'a Trace>,
}

impl<'a> Sample<'a> {
    fn values(&self, stage: Stage) -> &'a [Value] {
        let trace = if stage == Stage::Vertex { self.vertex } else { self.fragment };
        trace.map_or(&[], |trace| &trace.values)
    }
}

pub(super) struct Run<'a> {
    pair: &'a CorePair,
    pub graph: &'a Graph,
    pub samples: Vec<Sample<'a>>,
    /// For each node, the variable that it stands for, if any.
    variables: Vec<Option<Variable<'a>>>,
}

/// A write to a variable, or the variable after an `if` that may have written to it.
struct Variable<'a> {
    name: &'a str,
    /// For each sample, the indices of its values in the trace. A loop gives it several.
    turns: Vec<Vec<usize>>,
}

/// What the traces say of a variable in one program and a variable in the other.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Evidence {
    Equal,
    Different,
    None,
}

impl<'a> Run<'a> {
    pub fn new(pair: &'a CorePair, graph: &'a Graph, samples: Vec<Sample<'a>>) -> Self {
        let mut run = Self { pair, graph, samples, variables: Vec::new() };
        for (id, node) in graph.each() {
            let variable = match (node.op, &node.name) {
                (_, Some(name)) => Some(run.written(id, name)),
                (Op::Choose, _) => run.chosen(node.mentions[1], node.mentions[2]),
                _ => None,
            };
            run.variables.push(variable);
        }
        run
    }

    fn written(&self, id: NodeId, name: &'a str) -> Variable<'a> {
        let node = &self.graph[id];
        let namesakes = self
            .graph
            .each()
            .filter(|(_, other)| other.site == node.site && other.name == node.name);
        let namesakes: Vec<NodeId> = namesakes.map(|(id, _)| id).collect();
        let rank = namesakes.partition_point(|&other| other < id);
        let turns = self.samples.iter().map(|sample| {
            let turns = self.on_line(sample, node.site).filter(|(_, value)| value.name == name);
            let turns: Vec<usize> = turns.map(|(index, _)| index).collect();
            // One line may write the variable twice, or be in a function that is called twice.
            if turns.len() == namesakes.len() { vec![turns[rank]] } else { turns }
        });
        Variable { name, turns: turns.collect() }
    }

    /// After an `if`, a variable has the value that was written last.
    fn chosen(&self, then: NodeId, otherwise: NodeId) -> Option<Variable<'a>> {
        let (then, otherwise) =
            (self.variables[then].as_ref()?, self.variables[otherwise].as_ref()?);
        let both = then.turns.iter().zip(&otherwise.turns);
        let turns = both.map(|(a, b)| if a.last() > b.last() { a.clone() } else { b.clone() });
        (then.name == otherwise.name).then(|| Variable { name: then.name, turns: turns.collect() })
    }

    /// The values that a line has written, each with its index in the trace.
    pub fn on_line(
        &self,
        sample: &Sample<'a>,
        site: Site,
    ) -> impl Iterator<Item = (usize, &'a Value)> + use<'a> {
        let origin = self.source(site.stage).origin(site.line);
        let values = sample.values(site.stage).iter().enumerate();
        values.filter(move |(_, value)| !value.is_uniform && Some(&value.origin) == origin)
    }

    fn source(&self, stage: Stage) -> &'a Source {
        match stage {
            Stage::Vertex => &self.pair.vertex,
            Stage::Fragment => &self.pair.fragment,
        }
    }

    /// The node's line, unless that is in an included file.
    pub fn own_line(&self, id: NodeId) -> Option<&'a Origin> {
        let Site { stage, line } = self.graph[id].site;
        let source = self.source(stage);
        source.origin(line).filter(|origin| *origin.file.path == *source.path())
    }

    pub fn name(&self, id: NodeId) -> Option<&'a str> {
        Some(self.variables[id].as_ref()?.name)
    }

    /// The values that the node had in the sample with that index.
    pub fn values(&self, id: NodeId, sample: usize) -> Vec<&'a Value> {
        let trace = self.samples[sample].values(self.graph[id].site.stage);
        let turns = self.variables[id].iter().flat_map(|variable| &variable.turns[sample]);
        turns.map(|&index| &trace[index]).collect()
    }

    /// Whether it held a number other than 0 and 1, which unrelated values often share.
    pub fn is_distinctive(&self, id: NodeId) -> bool {
        let values = (0..self.samples.len()).flat_map(|sample| self.values(id, sample));
        values.flat_map(|value| &value.numbers).any(|&number| number != 0.0 && number != 1.0)
    }

    /// Compares node `id` with the node `other_id` of `other`, in the samples where both have run.
    pub fn compare(&self, id: NodeId, other: &Run, other_id: NodeId) -> Evidence {
        let (node, other_node) = (&self.graph[id], &other.graph[other_id]);
        if (node.site.stage, node.shape) != (other_node.site.stage, other_node.shape) {
            return Evidence::None;
        }
        let (mut has_run, mut is_equal) = (false, true);
        for sample in 0..self.samples.len() {
            let (own, others) = (self.values(id, sample), other.values(other_id, sample));
            for (a, b) in own.iter().zip(&others) {
                if differs(a, b) {
                    return Evidence::Different;
                }
                has_run = true;
                is_equal &= own.len() == others.len() && are_equal(&a.numbers, &b.numbers);
            }
        }
        if has_run && is_equal { Evidence::Equal } else { Evidence::None }
    }
}

/// A fourth number that differs alone is left out: it may be an alpha, which is not judged.
pub(super) fn differs(a: &Value, b: &Value) -> bool {
    let has_alpha = a.type_name == "vec4" && a.name != "gl_Position";
    !are_equal(if has_alpha { &a.numbers[..3] } else { &a.numbers }, &b.numbers)
}

fn are_equal(a: &[f64], b: &[f64]) -> bool {
    a.iter().zip(b).all(|(a, b)| {
        let allowed = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * a.abs().min(b.abs());
        a == b || (a - b).abs() <= allowed || (a.is_nan() && b.is_nan())
    })
}
