//! Collects the findings, and puts them in the user's own names, files and lines.

use std::path::Path;

use super::shading::{self, Shading};
use super::{Code, Finding};
use crate::base::error::Severity;
use crate::base::files::BUILT_IN;
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::glsl::source::Origin;
use crate::glsl::translate::CorePair;
use crate::meaning::flow::{Graph, InputId, NodeId, Op};
use crate::meaning::names;
use crate::meaning::types::{Cosine, CosineKind, Target, Types, VectorKind};

/// More lines than this would hide the one that matters.
const PLACE_LIMIT: usize = 6;
/// Nobody reads more findings than this about one program.
const FINDING_LIMIT: usize = 40;
/// How many operations of an expression a message quotes.
const QUOTED_DEPTH: usize = 3;
/// A comment with these words, and then a code, silences a finding at its line or at the next one.
const ALLOW: &str = "lentera: allow";

pub(super) struct Review<'a> {
    pub types: &'a Types,
    pub graph: &'a Graph,
    /// For each node.
    pub shading: Vec<Shading>,
    pair: &'a CorePair,
    drafts: Vec<Draft>,
}

/// A finding, while its places are still nodes.
pub(super) struct Draft {
    code: Code,
    /// The operation at fault. One cause gives one finding, however many values it spoils.
    cause: NodeId,
    message: Message,
    places: Vec<NodeId>,
    assumption: Option<Message>,
}

impl Draft {
    pub fn new(code: Code, cause: NodeId, message: impl Into<Message>) -> Self {
        Self { code, cause, message: message.into(), places: Vec::new(), assumption: None }
    }

    /// The likeliest cause first.
    pub fn at(mut self, places: impl IntoIterator<Item = NodeId>) -> Self {
        self.places.extend(places);
        self
    }

    /// Makes it a note, if there is an assumption.
    pub fn assuming(self, assumption: Option<impl Into<Message>>) -> Self {
        Self { assumption: self.assumption.or(assumption.map(Into::into)), ..self }
    }

    pub fn is_note(&self) -> bool {
        self.assumption.is_some() || self.code.is_always_note()
    }
}

impl<'a> Review<'a> {
    pub fn new(pair: &'a CorePair, types: &'a Types) -> Self {
        Self { types, graph: &types.graph, shading: shading::of(types), pair, drafts: Vec::new() }
    }

    pub fn report(&mut self, draft: Draft) {
        let cause = &self.graph[draft.cause];
        // A function that is called twice has two nodes for each of its operations.
        let is_known = self.drafts.iter().any(|earlier| {
            let other = &self.graph[earlier.cause];
            (other.site, other.op, &other.name) == (cause.site, cause.op, &cause.name)
                && (earlier.code == draft.code || draft.is_note())
        });
        if !is_known && self.drafts.len() < FINDING_LIMIT {
            self.drafts.push(draft);
        }
    }

    /// The cosines that are certain, and that make the colour brighter or darker.
    pub fn cosines(&self) -> Vec<(NodeId, Cosine)> {
        let all = self.types.cosines.iter().map(|(&dot, &cosine)| (dot, cosine));
        all.filter(|(dot, cosine)| cosine.is_sure && self.shading[*dot].is_any()).collect()
    }

    /// The last sum of light, where a term is added to the others.
    pub fn final_sum(&self) -> Option<NodeId> {
        let mut sums = self.graph.each().filter(|(_, node)| node.op == Op::Add);
        sums.rfind(|(id, _)| self.shading[*id].is_any()).map(|(id, _)| id)
    }

    /// What must be assumed, if nothing says that the L of an N·L leads to a light.
    /// A normal is also multiplied with "up", or with the way to a centre.
    pub fn doubt_about(&self, cosine: Cosine) -> Option<Message> {
        let (graph, ray) = (self.graph, &self.types.vectors[cosine.ray]);
        let is_for_light = |name: &str| {
            names::LIGHT.is_in(name) || names::DIRECTION.is_in(name) || names::L.is_in(name)
        };
        let is_light = |target| match target {
            Target::Uniform(input) if ray.kind == VectorKind::Ray => {
                !names::CENTER.is_in(&graph[input].name)
            }
            Target::Uniform(input) => {
                self.types.inputs.roles[input].is_some() || is_for_light(&graph[input].name)
            }
            Target::Made(_) | Target::Origin | Target::Outside => false,
        };
        let mut variables =
            self.types.history(cosine.ray).filter_map(|id| graph[id].name.as_deref());
        let is_clear = matches!(cosine.kind, CosineKind::Specular | CosineKind::Facing)
            || ray.aims.iter().any(|aim| is_light(aim.target))
            || variables.any(is_for_light);
        (!is_clear).then(|| message::AssumesLight { vector: self.label(cosine.ray) }.into())
    }

    /// The user's own words for a value: its variable, or a short form of its expression.
    pub fn label(&self, id: NodeId) -> String {
        self.quote(id, QUOTED_DEPTH)
    }

    pub fn input_label(&self, input: InputId) -> String {
        let input = &self.graph[input];
        let (variable, fields) =
            input.name.split_at(input.name.find('.').unwrap_or(input.name.len()));
        let mut spellings =
            self.pair.provenance.iter().filter_map(|stage| stage.spelling(variable));
        let index = if input.length.is_some() { "[…]" } else { "" };
        format!("{}{index}{fields}", spellings.next().unwrap_or(variable))
    }

    fn quote(&self, id: NodeId, depth: usize) -> String {
        let node = &self.graph[id];
        if let Some(name) = node.name.as_deref().filter(|&name| name != "return") {
            let provenance = &self.pair.provenance[node.site.stage as usize];
            return provenance.spelling(name).unwrap_or(name).to_owned();
        }
        let part = |id: NodeId| self.quote(id, depth - 1);
        let factor = |id: NodeId| match self.graph[id].op {
            Op::Add | Op::Subtract => format!("({})", part(id)),
            _ => part(id),
        };
        match (node.op, &node.mentions[..]) {
            (Op::Input(input), _) => self.input_label(input),
            (Op::Number(number), _) => format!("{:?}", number as f32),
            _ if depth == 0 => "…".to_owned(),
            (Op::Choose, &[_, a, b]) => {
                // After an `if`, a variable is a choice between two writes to it.
                let is_named = |id: &NodeId| self.graph[*id].name.is_some();
                part([a, b].into_iter().find(is_named).unwrap_or(a))
            }
            (Op::Write | Op::Select(_) | Op::Construct, &[a]) => part(a),
            (Op::Construct, &[a, _]) if self.graph[a].shape.size() > 2 => part(a),
            (Op::Construct, _) if let Some(whole) = self.types.vectors[id].earlier => part(whole),
            (Op::Negate, &[a]) => format!("-{}", factor(a)),
            (Op::Add, &[a, b]) => format!("{} + {}", part(a), part(b)),
            (Op::Subtract, &[a, b]) => format!("{} - {}", part(a), factor(b)),
            (Op::Multiply, &[a, b]) => format!("{} * {}", factor(a), factor(b)),
            (Op::Divide, &[a, b]) => format!("{} / {}", factor(a), factor(b)),
            (Op::Sample { .. }, &[sampler, ..]) => format!("texture({}, …)", part(sampler)),
            (Op::Call(_) | Op::Construct, arguments)
                if node.shape.size() > 0 || node.op != Op::Construct =>
            {
                let vector = format!("vec{}", node.shape.size());
                let name = if let Op::Call(name) = node.op { name } else { &vector };
                let arguments: Vec<String> =
                    arguments.iter().map(|&argument| part(argument)).collect();
                format!("{name}({})", arguments.join(", "))
            }
            _ => "…".to_owned(),
        }
    }

    /// The user's line that a node is from. The fixed pipeline's lines are not the user's.
    pub fn origin(&self, id: NodeId) -> Option<&Origin> {
        let site = self.graph[id].site;
        let source =
            if site.stage == Stage::Vertex { &self.pair.vertex } else { &self.pair.fragment };
        let is_fixed = source.path().starts_with(Path::new(BUILT_IN).join("fixed"));
        source.origin(site.line).filter(|_| !is_fixed && !matches!(self.graph[id].op, Op::Input(_)))
    }

    pub fn finish(self) -> Vec<Finding> {
        let mut findings: Vec<Finding> = Vec::new();
        for finding in self.drafts.iter().filter_map(|draft| self.finding(draft)) {
            let is_silenced = finding.places.iter().any(|place| allows(place, finding.code));
            if !is_silenced && !findings.contains(&finding) {
                findings.push(finding);
            }
        }
        findings.sort_by_key(|finding| finding.severity == Severity::Note);
        findings
    }

    fn finding(&self, draft: &Draft) -> Option<Finding> {
        let mut places: Vec<Origin> = Vec::new();
        for origin in draft.places.iter().filter_map(|&id| self.origin(id)) {
            if places.len() < PLACE_LIMIT && !places.contains(origin) {
                places.push(origin.clone());
            }
        }
        let finding = draft.message.clone();
        (!places.is_empty()).then(|| Finding {
            code: draft.code,
            severity: if draft.is_note() { Severity::Note } else { Severity::Warning },
            help: finding.help(),
            message: match draft.assumption.clone() {
                Some(assumption) => message::FindingAssumes { finding, assumption }.into(),
                None => finding,
            },
            places,
        })
    }
}

/// Whether a comment on this line, or alone on the line above, allows `code`.
fn allows(place: &Origin, code: Code) -> bool {
    let above = place.line.checked_sub(2).and_then(|index| place.file.lines.get(index));
    let above = above.map(|line| line.trim_start()).filter(|line| line.starts_with('/'));
    above.into_iter().chain([place.text()]).any(|line| {
        let Some((_, codes)) = line.split_once(ALLOW) else { return false };
        let mut words = codes.split(|letter: char| !letter.is_ascii_alphabetic() && letter != '-');
        words.any(|word| word == code.name())
    })
}
