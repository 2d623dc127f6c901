//! Questions about the graph that need no knowledge of lighting.

use super::{Graph, InputId, Node, NodeId, Op};

/// A search from one node stops after this many steps, so that asking about every node takes
/// time in proportion to the graph.
const SEARCH_LIMIT: usize = 32;
/// How deep two expressions are compared.
const COMPARED_DEPTH: usize = 6;

impl Graph {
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

    /// The operation that made a value, under the variables that have held it since.
    pub fn value(&self, id: NodeId) -> NodeId {
        if self[id].is_copy() { self[id].operands[0] } else { id }
    }

    /// The value under any swizzles, conversions and changes of sign.
    pub fn bare(&self, id: NodeId) -> NodeId {
        let mut id = self.value(id);
        for _ in 0..SEARCH_LIMIT {
            match (self[id].op, &self[id].operands[..]) {
                (Op::Select(_) | Op::Construct | Op::Negate, &[inner]) => id = inner,
                _ => break,
            }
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

    /// The number in each of the first three components, if they are one constant. Unlike
    /// [`Self::number_at`], it keeps the sign, and works out `1.0 / gamma` for a local `gamma`.
    pub fn constant(&self, id: NodeId) -> Option<f64> {
        let [x, y, z] = self.constant_vector(id)?;
        (x == y && y == z).then_some(x)
    }

    /// The first three components of a constant. A scalar stands in all three.
    pub fn constant_vector(&self, id: NodeId) -> Option<[f64; 3]> {
        self.constant_within(id, COMPARED_DEPTH)
    }

    fn constant_within(&self, id: NodeId, depth: usize) -> Option<[f64; 3]> {
        let node = &self[self.value(id)];
        let of = |operand| self.constant_within(operand, depth.checked_sub(1)?);
        let each = |a, b, operation: fn(f64, f64) -> f64| {
            let (a, b): ([f64; 3], [f64; 3]) = (of(a)?, of(b)?);
            Some(std::array::from_fn(|index| operation(a[index], b[index])))
        };
        match (node.op, &node.operands[..]) {
            _ if node.shape.size() == 0 => None,
            (Op::Number(number), _) => Some([number; 3]),
            (Op::Negate, &[a]) => Some(of(a)?.map(|component| -component)),
            (Op::Multiply, &[a, b]) => each(a, b, |a, b| a * b),
            (Op::Divide, &[a, b]) => each(a, b, |a, b| a / b),
            (Op::Select(swizzle), &[a]) if swizzle.keeps_order() => of(a),
            (Op::Construct, &[a]) => of(a),
            (Op::Construct, &[xyz, _]) if self[xyz].shape.size() > 2 => of(xyz),
            (Op::Construct, &[x, y, z, ..]) => Some([of(x)?[0], of(y)?[0], of(z)?[0]]),
            _ => None,
        }
    }

    /// The operands of `a * b * c` or `a + b + c`, however it is bracketed.
    pub fn operands_of(&self, op: Op, id: NodeId) -> Vec<NodeId> {
        let (mut pending, mut found) = (vec![self.value(id)], Vec::new());
        while let Some(id) = pending.pop().filter(|_| found.len() < SEARCH_LIMIT) {
            if self[id].op == op && pending.len() < SEARCH_LIMIT {
                pending.extend(self[id].operands.iter().rev());
            } else {
                found.push(id);
            }
        }
        found
    }

    /// Whether two nodes are one calculation that is written twice.
    pub fn is_same(&self, a: NodeId, b: NodeId) -> bool {
        self.is_same_within(self.value(a), self.value(b), COMPARED_DEPTH)
    }

    fn is_same_within(&self, a: NodeId, b: NodeId, depth: usize) -> bool {
        if a == b {
            return true;
        }
        let (a, b) = (&self[a], &self[b]);
        if depth == 0 || a.op != b.op || matches!(a.op, Op::Counter | Op::Unknown) {
            return false;
        }
        let same = |(&a, &b): (&NodeId, &NodeId)| self.is_same_within(a, b, depth - 1);
        a.operands.len() == b.operands.len()
            && (a.operands.iter().zip(&b.operands).all(same)
                || a.op == Op::Call("dot")
                    && a.operands.iter().zip(b.operands.iter().rev()).all(same))
    }

    /// The node under `max(…, 0.0)` and the like, or under a division by the lengths of two
    /// vectors; and whether its sign has changed on the way.
    pub fn under_clamp(&self, id: NodeId) -> (NodeId, bool) {
        let (mut id, mut is_negated) = (self.value(id), false);
        for _ in 0..SEARCH_LIMIT {
            let mut variable = self[id].values().iter().copied();
            let Some(inner) = variable.find(|&operand| self.number_at(operand).is_none()) else {
                break;
            };
            is_negated ^= self[id].op == Op::Negate;
            id = match (self[id].op, self[inner].op) {
                (Op::Call("max" | "min" | "clamp" | "abs") | Op::Choose | Op::Negate, _)
                | (Op::Divide, Op::Call("dot")) => inner,
                (Op::Call("cos"), Op::Call("acos")) => self[inner].operands[0],
                _ => break,
            };
        }
        (id, is_negated)
    }

    /// For each node, a short list that `step` makes from the lists of the nodes before it.
    pub fn spread<T: PartialEq>(
        &self,
        mut step: impl FnMut(NodeId, &Node, &[Vec<T>]) -> Vec<T>,
    ) -> Vec<Vec<T>> {
        /// A sum over many lights can make a list of any length.
        const LIST_LIMIT: usize = 12;
        let mut lists = Vec::with_capacity(self.nodes.len());
        for (id, node) in self.each() {
            let mut list = Vec::new();
            for entry in step(id, node, &lists) {
                if list.len() < LIST_LIMIT && !list.contains(&entry) {
                    list.push(entry);
                }
            }
            lists.push(list);
        }
        lists
    }
}
