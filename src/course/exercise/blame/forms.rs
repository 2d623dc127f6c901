//! Finds the parts of an answer that the solution has too, whatever their names and their order.

use super::run::{Evidence, Run};
use crate::meaning::flow::{Node, NodeId, Op, Shape};

/// Stands for one of the solution's calculations. Nodes with the same form have the same value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Form(usize);

/// What decides the form of a node.
#[derive(PartialEq)]
enum Recipe<'a> {
    Input(&'a str),
    /// How many loops come before its own, and the numbers that it counts through.
    Counter(usize, Vec<i64>),
    Operation(Op, Vec<Form>),
}

pub(super) struct Forms {
    pub solution: Vec<Option<Form>>,
    /// `None` for a node that the solution does not have.
    pub yours: Vec<Option<Form>>,
    /// For each node of the answer, whether a right value is worked out from it. An `L` that has
    /// the other sign is not a mistake if it is used with that sign.
    pub gives_right_value: Vec<bool>,
}

impl Forms {
    pub fn of(yours: &Run, solution: &Run) -> Self {
        let mut recipes = Vec::new();
        let mut forms =
            Self { solution: Vec::new(), yours: Vec::new(), gives_right_value: Vec::new() };
        for (id, node) in solution.graph.each() {
            let form = match recipe(solution, id, &forms.solution) {
                Some(recipe) if !node.is_copy() => find(&recipes, &recipe).or_else(|| {
                    recipes.push(recipe);
                    Some(Form(recipes.len() - 1))
                }),
                _ => forms.solution[node.mentions[0]],
            };
            forms.solution.push(form);
        }

        let variables = solution.graph.each().filter(|(_, node)| node.is_copy());
        let variables: Vec<NodeId> = variables.map(|(id, _)| id).collect();
        let mut right_values = Vec::new();
        for (id, node) in yours.graph.each() {
            let form = if !node.is_copy() {
                recipe(yours, id, &forms.yours).and_then(|recipe| find(&recipes, &recipe))
            } else if let Some(twin) = twin(yours, id, solution, &variables) {
                right_values.push(id);
                forms.solution[twin]
            } else {
                // The graph leaves some things out, such as an array's index. The numbers show them.
                let form = forms.yours[node.mentions[0]];
                let is_said = |evidence| {
                    let mut alike =
                        variables.iter().filter(|&&other| forms.solution[other] == form);
                    alike.any(|&other| yours.compare(id, solution, other) == evidence)
                };
                form.filter(|_| is_said(Evidence::Equal) || !is_said(Evidence::Different))
            };
            forms.yours.push(form);
        }
        // A vector's length is right whichever way it points, so it says little of the vector.
        forms.gives_right_value = yours.graph.upstream(right_values, |node| match node.op {
            Op::Call("length") => &[],
            _ => &node.mentions,
        });
        forms
    }
}

/// The one of the solution's `variables` that has the same numbers as the answer's variable `id`.
/// If the solution has that name too, no other name will do.
fn twin(yours: &Run, id: NodeId, solution: &Run, variables: &[NodeId]) -> Option<NodeId> {
    let is_namesake = |other: NodeId| solution.name(other) == yours.name(id);
    let has_namesake = variables.iter().any(|&other| is_namesake(other));
    let twin = variables.iter().copied().find(|&other| {
        (is_namesake(other) || !has_namesake)
            && solution.graph[other].op == yours.graph[id].op
            && yours.compare(id, solution, other) == Evidence::Equal
    });
    twin.filter(|_| yours.is_distinctive(id))
}

fn find(recipes: &[Recipe], recipe: &Recipe) -> Option<Form> {
    recipes.iter().position(|known| known == recipe).map(Form)
}

/// `forms` has those of the nodes before `id`. Gives `None` if an operand has no form.
fn recipe<'a>(run: &Run<'a>, id: NodeId, forms: &[Option<Form>]) -> Option<Recipe<'a>> {
    let node = &run.graph[id];
    Some(match node.op {
        Op::Input(input) => Recipe::Input(&run.graph[input].name),
        Op::Counter => {
            let earlier = run.graph.each().filter(|(at, node)| *at < id && node.op == Op::Counter);
            let values = run.samples.iter().flat_map(|sample| run.on_line(sample, node.site));
            let mut numbers: Vec<i64> = values.map(|(_, value)| value.numbers[0] as i64).collect();
            numbers.sort_unstable();
            numbers.dedup();
            Recipe::Counter(earlier.count(), numbers)
        }
        op => {
            let operands = node.mentions.iter().map(|&operand| forms[operand]);
            let mut operands: Vec<Form> = operands.collect::<Option<_>>()?;
            if is_commutative(run, node) && operands[0] > operands[1] {
                operands.swap(0, 1);
            }
            Recipe::Operation(op, operands)
        }
    })
}

/// Whether the node has two operands, and their order does not matter.
pub(super) fn is_commutative(run: &Run, node: &Node) -> bool {
    matches!(node.op, Op::Add | Op::Multiply | Op::And | Op::Or | Op::Call("dot" | "min" | "max"))
        && node.operands.len() == 2
        && node.operands.iter().all(|&operand| run.graph[operand].shape != Shape::Matrix)
}
