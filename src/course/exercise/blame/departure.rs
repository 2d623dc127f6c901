//! Walks back from a wrong result through the answer and the solution together.
//!
//! While both do the same operation, their operands play the same parts, and can be compared. The
//! walk goes on into the operands that differ. It ends where the two do different things, because
//! behind that point a value may differ for a good reason.

use super::forms::{Forms, is_commutative};
use super::run::{Evidence, Run, differs};
use crate::glsl::Stage;
use crate::glsl::source::Origin;
use crate::meaning::flow::{NodeId, Op};
use crate::render::probe::Value;

/// A sum or a product is taken apart into at most this many operands.
const OPERAND_LIMIT: usize = 16;

/// The first place where the answer is known to be wrong.
pub(super) struct Departure<'a> {
    pub line: &'a Origin,
    /// That line, and the lines that feed it with values that the solution does not have.
    pub suspects: Vec<&'a Origin>,
    /// The first variable from there on whose numbers show the mistake.
    pub value: Option<WrongValue<'a>>,
}

#[derive(Clone, Copy)]
pub(super) struct WrongValue<'a> {
    pub yours: &'a Value,
    pub right: &'a Value,
    pub pixel: (u32, u32),
    pub stage: Stage,
    /// It is the colour that the fragment stage ends with.
    pub is_final_color: bool,
}

/// A node of the answer, and the node of the solution that plays the same part.
#[derive(Clone, Copy, PartialEq)]
struct Pair {
    yours: NodeId,
    solution: NodeId,
}

struct Walk<'a, 'b> {
    yours: &'b Run<'a>,
    solution: &'b Run<'a>,
    forms: Forms,
}

/// Starts from `gl_Position` if that is wrong, and otherwise from the colour.
pub(super) fn find<'a>(yours: &Run<'a>, solution: &Run<'a>) -> Option<Departure<'a>> {
    let walk = Walk { yours, solution, forms: Forms::of(yours, solution) };
    let position =
        Pair { yours: yours.graph.position_write?, solution: solution.graph.position_write? };
    let color = |run: &Run| run.graph.color_writes.last().copied();
    let start = match walk.evidence(position) {
        Evidence::Different => position,
        _ => Pair { yours: color(yours)?, solution: color(solution)? },
    };
    (walk.evidence(start) == Evidence::Different).then(|| walk.back_from(start))?
}

impl<'a> Walk<'a, '_> {
    fn back_from(&self, start: Pair) -> Option<Departure<'a>> {
        let mut first = (start.yours, None);
        let (mut waiting, mut seen) = (vec![(start, true, None)], Vec::new());
        while let Some((pair, is_only_cause, later_value)) = waiting.pop() {
            // The numbers that a counter went through are part of its form.
            let are_counters = self.operations(pair) == (Op::Counter, Op::Counter);
            let is_wrong =
                is_only_cause || are_counters || self.evidence(pair) == Evidence::Different;
            if seen.contains(&(pair, is_wrong)) {
                continue;
            }
            seen.push((pair, is_wrong));
            let value = self.wrong_value(pair).or(later_value);
            // Each node comes after its operands, so the lowest id is the earliest.
            if is_wrong && pair.yours <= first.0 {
                first = (pair.yours, value);
            }
            let causes = self.differing_operands(pair);
            let is_only_cause = is_wrong && (causes.len() == 1 || self.has_one_end(pair));
            let causes = causes.into_iter().filter(|&cause| self.may_be_blamed(cause));
            waiting.extend(causes.map(|cause| (cause, is_only_cause, value)));
        }
        let (node, value) = first;
        Some(Departure { line: self.yours.own_line(node)?, suspects: self.suspects(node), value })
    }

    /// Whether every difference behind `start` comes from one node of the answer.
    fn has_one_end(&self, start: Pair) -> bool {
        let (mut waiting, mut seen, mut end) = (vec![start], Vec::new(), None);
        while let Some(pair) = waiting.pop() {
            if seen.contains(&pair) {
                continue;
            }
            seen.push(pair);
            let causes = self.differing_operands(pair);
            if !causes.is_empty() && causes.iter().all(|&cause| self.may_be_blamed(cause)) {
                waiting.extend(causes);
            } else if *end.get_or_insert(pair.yours) != pair.yours {
                return false;
            }
        }
        end != Some(start.yours)
    }

    fn evidence(&self, pair: Pair) -> Evidence {
        self.yours.compare(pair.yours, self.solution, pair.solution)
    }

    fn operations(&self, pair: Pair) -> (Op, Op) {
        (self.yours.graph[pair.yours].op, self.solution.graph[pair.solution].op)
    }

    fn is_same(&self, pair: Pair) -> bool {
        self.forms.yours[pair.yours] == self.forms.solution[pair.solution]
            || self.evidence(pair) == Evidence::Equal
    }

    /// A value that is right in itself is not blamed. The mistake is then on the line that uses it.
    fn may_be_blamed(&self, Pair { yours, solution }: Pair) -> bool {
        let (form, part) = (self.forms.yours[yours], self.solution.name(solution));
        let has_other_job = match (self.yours.graph[yours].op, self.yours.name(yours)) {
            (Op::Input(_), _) => true,
            (Op::Counter, _) => form.is_some(),
            (_, Some(name)) if Some(name) != part => {
                let alike =
                    self.solution.graph.each().filter(|(id, _)| self.forms.solution[*id] == form);
                let jobs: Vec<_> = alike.filter_map(|(id, _)| self.solution.name(id)).collect();
                !jobs.is_empty() && part.is_none_or(|part| !jobs.contains(&part))
            }
            _ => false,
        };
        !has_other_job
            && !self.forms.gives_right_value[yours]
            && self.yours.own_line(yours).is_some()
    }

    /// None if the two nodes do different things.
    fn differing_operands(&self, pair: Pair) -> Vec<Pair> {
        let (yours, solution) =
            (&self.yours.graph[pair.yours], &self.solution.graph[pair.solution]);
        if yours.is_copy() || solution.is_copy() {
            // One of the two may have no variable for this value.
            return vec![Pair {
                yours: if yours.is_copy() { yours.mentions[0] } else { pair.yours },
                solution: if solution.is_copy() { solution.mentions[0] } else { pair.solution },
            }];
        }
        if yours.op != solution.op || yours.mentions.len() != solution.mentions.len() {
            return Vec::new();
        }
        if is_commutative(self.yours, yours) && is_commutative(self.solution, solution) {
            return self.match_up(pair, false).or(self.match_up(pair, true)).unwrap_or_default();
        }
        let operands = yours.mentions.iter().zip(&solution.mentions);
        let pairs = operands.map(|(&yours, &solution)| Pair { yours, solution });
        pairs.filter(|&pair| !self.is_same(pair)).collect()
    }

    /// Pairs the operands that differ, in any order. `None` if their numbers are not the same.
    fn match_up(&self, pair: Pair, opens_variables: bool) -> Option<Vec<Pair>> {
        let mut own = operands(self.yours, pair.yours, opens_variables);
        let mut others = operands(self.solution, pair.solution, opens_variables);
        own.retain(|&yours| {
            let same = others.iter().position(|&solution| self.is_same(Pair { yours, solution }));
            same.map(|index| others.remove(index)).is_none()
        });
        if own.len() != others.len() {
            return None;
        }
        let take_likest = |yours: NodeId| {
            let unlikeness = |&index: &usize| {
                let (own, other) = (self.yours.graph, self.solution.graph);
                let (a, b) = (&own[own.value(yours)], &other[other.value(others[index])]);
                let is_renamed = self.yours.name(yours) != self.solution.name(others[index]);
                (a.shape != b.shape, is_renamed, a.op != b.op)
            };
            let likest = (0..others.len()).min_by_key(unlikeness)?;
            Some(Pair { yours, solution: others.remove(likest) })
        };
        own.into_iter().map(take_likest).collect()
    }

    /// The numbers to show for a pair, from the first sample in which they differ. There are none
    /// for a variable in a loop, whose turns may come in another order, or for a matrix.
    fn wrong_value(&self, pair: Pair) -> Option<WrongValue<'a>> {
        let (graph, name) = (self.yours.graph, self.yours.name(pair.yours)?);
        let is_shown = name != "return" && graph[pair.yours].shape.size() > 0;
        if !is_shown || self.evidence(pair) != Evidence::Different {
            return None;
        }
        self.yours.samples.iter().enumerate().find_map(|(index, sample)| {
            let own = self.yours.values(pair.yours, index);
            let others = self.solution.values(pair.solution, index);
            let (&[yours], &[right]) = (&own[..], &others[..]) else { return None };
            differs(yours, right).then_some(WrongValue {
                yours,
                right,
                pixel: sample.pixel,
                stage: graph[pair.yours].site.stage,
                is_final_color: graph.color_writes.contains(&pair.yours),
            })
        })
    }

    fn suspects(&self, first: NodeId) -> Vec<&'a Origin> {
        let mut found = vec![first];
        let mut next = 0;
        while let Some(&id) = found.get(next) {
            for &operand in &self.yours.graph[id].mentions {
                if !self.forms.gives_right_value[operand]
                    && self.forms.yours[operand].is_none()
                    && !found.contains(&operand)
                {
                    found.push(operand);
                }
            }
            next += 1;
        }
        found.into_iter().filter_map(|id| self.yours.own_line(id)).collect()
    }
}

/// The operands of a commutative node. For `a * b * c` they are all three, however it is bracketed.
fn operands(run: &Run, id: NodeId, opens_variables: bool) -> Vec<NodeId> {
    let op = run.graph[id].op;
    let (mut waiting, mut found) = (vec![id], Vec::new());
    while let Some(part) = waiting.pop() {
        let node = &run.graph[if opens_variables { run.graph.value(part) } else { part }];
        let is_inner = op != Op::Call("dot") && found.len() + waiting.len() < OPERAND_LIMIT;
        if node.op == op && (part == id || is_inner) && is_commutative(run, node) {
            waiting.extend(node.mentions.iter().rev());
        } else {
            found.push(part);
        }
    }
    found
}
