//! The most turns that a shader's loops can take, where the text alone tells.

use std::cell::RefCell;
use std::collections::HashMap;

use crate::glsl::front::symbols::{Access, Binding, Storage, VariableId};
use crate::glsl::front::syntax::{Condition, ExprId, ExprKind, Statement, StatementKind};
use crate::glsl::front::tokens::TokenRange;
use crate::glsl::front::types::{Scalar, Type};
use crate::glsl::front::{Shader, call_graph};

/// A float has 24 bits, so up to this many strides from zero it still adds a stride to 8 bits.
const MOST_FLOAT_STRIDES: f64 = 65_536.0;

/// The most turns, of all loops together, in one run of `main`. `None` if that cannot be proved.
pub(crate) fn most_turns(shader: &Shader) -> Option<u64> {
    if !shader.tokens.texts().any(|word| matches!(word, "for" | "while")) {
        return Some(0);
    }
    let bounds = Bounds::of(shader)?;
    // The initial value of a global variable may call a function too.
    let globals =
        shader.tree.items.iter().filter(|item| matches!(item.kind, StatementKind::Declaration(_)));
    let main = shader.symbols.main_id()?;
    sum(globals.map(|item| bounds.turns(item)).chain([bounds.functions[main.0]]))
}

/// The most turns of each `for` that has a bound, with the loops inside it, by its first token.
pub(super) fn of_each_loop(shader: &Shader) -> HashMap<usize, u64> {
    Bounds::of(shader).map(|bounds| bounds.loops.into_inner()).unwrap_or_default()
}

/// Goes through all of `turns` even after a `None`, so that every loop gets its bound.
fn sum(turns: impl Iterator<Item = Option<u64>>) -> Option<u64> {
    turns.reduce(|a, b| a?.checked_add(b?)).unwrap_or(Some(0))
}

/// The values that a scalar expression can have, wherever and whenever it is evaluated.
#[derive(Clone, Copy)]
struct Interval {
    low: f64,
    high: f64,
}

impl Interval {
    fn of_type(ty: &Type) -> Self {
        let (low, high) = match ty {
            Type::Vector(Scalar::Int, 1) => (i32::MIN.into(), i32::MAX.into()),
            Type::Vector(Scalar::Uint, 1) => (0.0, u32::MAX.into()),
            _ => (f32::MIN.into(), f32::MAX.into()),
        };
        Self { low, high }
    }

    /// For an operation whose least and greatest results come from the operands' ends.
    fn combine(self, other: Self, operation: fn(f64, f64) -> f64) -> Self {
        let ends = [self.low, self.high].map(|a| [other.low, other.high].map(|b| operation(a, b)));
        let ends = ends.as_flattened().iter().copied();
        Self { low: ends.clone().fold(f64::MAX, f64::min), high: ends.fold(f64::MIN, f64::max) }
    }

    fn negated(self) -> Self {
        Self { low: -self.high, high: -self.low }
    }

    fn contains(self, other: Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }
}

struct Bounds<'a> {
    shader: &'a Shader,
    /// For each expression.
    intervals: Vec<Interval>,
    /// For each variable, the tokens at which it is written, in order.
    writes: HashMap<VariableId, Vec<usize>>,
    /// For each function, the most turns in one call.
    functions: Vec<Option<u64>>,
    /// What [`of_each_loop`] gives.
    loops: RefCell<HashMap<usize, u64>>,
}

impl<'a> Bounds<'a> {
    /// `None` for a shader with errors.
    fn of(shader: &'a Shader) -> Option<Self> {
        let (tree, symbols) = (&shader.tree, &shader.symbols);
        let definitions = call_graph::definitions(shader).filter(|_| symbols.errors.is_empty())?;
        let mut writes: HashMap<VariableId, Vec<usize>> = HashMap::new();
        for used in symbols.uses.iter().filter(|used| used.access != Access::Read) {
            writes.entry(used.variable).or_default().push(tree[used.name].tokens.start);
        }
        let functions = vec![None; symbols.functions.len()];
        let mut bounds =
            Self { shader, intervals: Vec::new(), writes, functions, loops: RefCell::default() };
        for id in tree.ids() {
            let any = Interval::of_type(symbols.type_of(id));
            // A result outside its type's range wraps round, and could be anything.
            let interval = bounds.interval(id).filter(|&interval| any.contains(interval));
            bounds.intervals.push(interval.unwrap_or(any));
        }
        for (id, _, body) in definitions {
            bounds.functions[id.0] = bounds.turns(body);
        }
        Some(bounds)
    }

    fn interval(&self, id: ExprId) -> Option<Interval> {
        let (tokens, symbols) = (&self.shader.tokens, &self.shader.symbols);
        let of = |id: ExprId| self.intervals.get(id.0).copied();
        if let Some(number) = symbols[id].number {
            return Some(Interval { low: number, high: number });
        }
        match self.shader.tree[id].kind {
            _ if !matches!(symbols.type_of(id), Type::Vector(_, 1)) => None,
            ExprKind::Name(token) => {
                let variable = &symbols[symbols.variable_at(token)?];
                match variable.storage {
                    // The emulation sets it, and has eight lights.
                    Storage::Uniform if variable.name == "ff_LightCount" => {
                        Some(Interval { low: 0.0, high: 8.0 })
                    }
                    Storage::Plain | Storage::Const if !variable.is_written => {
                        of(variable.initial_value?)
                    }
                    _ => None,
                }
            }
            ExprKind::Group(inner) => of(inner),
            ExprKind::Prefix(sign, inner) if tokens.text(sign) == "-" => Some(of(inner)?.negated()),
            ExprKind::Binary(left, operator, right) => match tokens.text(operator) {
                "+" => Some(of(left)?.combine(of(right)?, |a, b| a + b)),
                "-" => Some(of(left)?.combine(of(right)?, |a, b| a - b)),
                "*" => Some(of(left)?.combine(of(right)?, |a, b| a * b)),
                _ => None,
            },
            ExprKind::Call { name, .. }
                if matches!(symbols.bindings[name], Some(Binding::Function(_))) =>
            {
                None
            }
            ExprKind::Call { name, ref arguments, .. } => {
                match (tokens.text(name), &arguments[..]) {
                    ("min", &[a, b]) => Some(of(a)?.combine(of(b)?, f64::min)),
                    ("max", &[a, b]) => Some(of(a)?.combine(of(b)?, f64::max)),
                    ("clamp", &[x, a, b]) => {
                        Some(of(x)?.combine(of(a)?, f64::max).combine(of(b)?, f64::min))
                    }
                    ("float", &[a]) => of(a),
                    ("int" | "uint", &[a]) => of(a)
                        .map(|range| Interval { low: range.low.trunc(), high: range.high.trunc() }),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// The turns inside the functions that these tokens call.
    fn in_calls(&self, tokens: TokenRange) -> Option<u64> {
        sum(self.shader.symbols.bindings[tokens].iter().map(|binding| match binding {
            Some(Binding::Function(id)) => self.functions[id.0],
            _ => Some(0),
        }))
    }

    fn turns(&self, statement: &Statement) -> Option<u64> {
        let before = |inner: &Statement| self.in_calls(statement.tokens.start..inner.tokens.start);
        match &statement.kind {
            StatementKind::Block(inner) => sum(inner.iter().map(|each| self.turns(each))),
            StatementKind::If { then, otherwise, .. } => {
                // A GPU runs both branches when neighbouring pixels differ.
                let branches = std::iter::once(then).chain(otherwise);
                sum(branches.map(|branch| self.turns(branch)).chain([before(then)]))
            }
            StatementKind::Switch { body, .. } => before(body)?.checked_add(self.turns(body)?),
            StatementKind::For {
                start,
                condition: Some(Condition::Expression(condition)),
                step: Some(step),
                body,
            } => {
                let each_turn = sum([Some(1), before(body), self.turns(body)].into_iter())?;
                let count = self.count(start, *condition, *step, statement.tokens.end)?;
                let turns = count.checked_mul(each_turn)?.checked_add(before(body)?)?;
                self.loops.borrow_mut().insert(statement.tokens.start, turns);
                Some(turns)
            }
            StatementKind::For { body, .. }
            | StatementKind::While { body, .. }
            | StatementKind::DoWhile { body, .. } => {
                // This one has no bound, but the loops inside it may have.
                self.turns(body);
                None
            }
            _ => self.in_calls(statement.tokens.clone()),
        }
    }

    fn variable(&self, id: ExprId) -> Option<VariableId> {
        let ExprKind::Name(token) = self.shader.tree[id].kind else { return None };
        self.shader.symbols.variable_at(token)
    }

    /// The most turns of `for (start; condition; step)`, whose body ends at the token `end`.
    fn count(&self, start: &Statement, condition: ExprId, step: ExprId, end: usize) -> Option<u64> {
        let (counter, stride) = self.stride(step)?;
        let variable = &self.shader.symbols[counter];
        let writes = self.writes.get(&counter)?;
        let in_loop = writes.partition_point(|&at| at < end)
            - writes.partition_point(|&at| at < start.tokens.end);
        if variable.function.is_none() || in_loop != 1 || stride == 0.0 {
            return None;
        }
        let first = match start.kind {
            StatementKind::Expression(id) => match self.shader.tree[id].kind {
                ExprKind::Assign(target, operator, value)
                    if self.variable(target) == Some(counter)
                        && self.shader.tokens.text(operator) == "=" =>
                {
                    value
                }
                _ => return None,
            },
            _ => variable
                .initial_value
                .filter(|_| variable.declared_at.is_some_and(|at| start.tokens.contains(&at)))?,
        };
        let (first, last) =
            (self.intervals[first.0], self.limit(condition, counter, stride > 0.0)?);
        let (from, to) = if stride > 0.0 { (first.low, last.high) } else { (first.high, last.low) };
        // An integer must not wrap round, and a float must not be too large to notice the stride.
        let past = Interval { low: to + stride, high: to + stride };
        let is_exact = variable.ty != Type::FLOAT
            || from.abs().max(to.abs()) < MOST_FLOAT_STRIDES * stride.abs();
        if !is_exact || !Interval::of_type(&variable.ty).contains(past) {
            return None;
        }
        (((to - from) / stride) as u64).checked_add(1)
    }

    /// The variable that `i++`, `i -= 2` or `i = i + 1` changes, and by how much.
    fn stride(&self, step: ExprId) -> Option<(VariableId, f64)> {
        let (tree, tokens) = (&self.shader.tree, &self.shader.tokens);
        let exact = |id: ExprId| {
            let Interval { low, high } = self.intervals[id.0];
            (low == high).then_some(low)
        };
        let (target, operator, amount) = match tree[step].kind {
            ExprKind::Prefix(operator, target) | ExprKind::Postfix(target, operator)
                if matches!(tokens.text(operator), "++" | "--") =>
            {
                (target, operator, 1.0)
            }
            ExprKind::Assign(target, operator, value) if tokens.text(operator) != "=" => {
                (target, operator, exact(value)?)
            }
            ExprKind::Assign(target, _, value) => match tree[value].kind {
                ExprKind::Binary(left, operator, right)
                    if self.variable(left) == self.variable(target) =>
                {
                    (target, operator, exact(right)?)
                }
                _ => return None,
            },
            _ => return None,
        };
        let counter = self.variable(target)?;
        let fits = self.shader.symbols[counter].ty == Type::FLOAT || amount.fract() == 0.0;
        match tokens.text(operator).as_bytes() {
            [b'+', ..] if fits => Some((counter, amount)),
            [b'-', ..] if fits => Some((counter, -amount)),
            _ => None,
        }
    }

    /// The value that `condition` does not let `counter` go past.
    fn limit(&self, condition: ExprId, counter: VariableId, rises: bool) -> Option<Interval> {
        let (left, operator, right) = match self.shader.tree[condition].kind {
            ExprKind::Group(inner) => return self.limit(inner, counter, rises),
            ExprKind::Binary(left, operator, right) => (left, operator, right),
            _ => return None,
        };
        let (lesser, greater) = match self.shader.tokens.text(operator) {
            "&&" => {
                return self
                    .limit(left, counter, rises)
                    .or_else(|| self.limit(right, counter, rises));
            }
            "<" | "<=" => (left, right),
            ">" | ">=" => (right, left),
            _ => return None,
        };
        let (moving, fixed) = if rises { (lesser, greater) } else { (greater, lesser) };
        (self.variable(moving) == Some(counter)).then(|| self.intervals[fixed.0])
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::glsl::source::Source;
    use crate::glsl::{Stage, front};

    fn turns(body: &str) -> Option<u64> {
        let text = format!(
            "#version 330 core\nuniform int n, ff_LightCount; int g; void reset() {{ g = 0; }}
            void ten() {{ for (int i = 1; i <= 10; i++) {{}} }} void set(out int i) {{ i = 0; }}
            void main() {{ {body} }}"
        );
        let shader =
            front::analyze(&Source::from_text(Path::new("a"), &text), Stage::Fragment).unwrap();
        assert!(shader.symbols.errors.is_empty(), "{body}");
        most_turns(&shader)
    }

    #[test]
    fn a_bound_is_never_below_the_true_count_and_not_far_above() {
        for (body, true_count) in [
            ("ten(); ten();", 20),
            ("for (int i = 9; i >= 0; i -= 3) ten();", 44),
            ("int i; for (i = 0; 8 > i && n > 0; i = i + 1) {}", 8),
            ("for (int i = 0; i < ff_LightCount; ++i) {}", 8),
            ("for (float t = 0.0; t < 1.0; t += 0.125) {}", 8),
            (
                "int r = clamp(n, 0, 8); for (int y = -r; y <= r; y++) for (int x = -r; x <= r; x++) {}",
                306,
            ),
        ] {
            let bound = turns(body).expect(body);
            assert!((true_count..=true_count + 1).contains(&bound), "{body}: {bound}");
        }
    }

    #[test]
    fn a_loop_that_can_be_endless_or_long_has_no_small_bound() {
        for body in [
            "for (int i = 0; i < n; i++) {}",
            "for (int i = 0; i < 4; i--) {}",
            "for (int i = 0; i < 4; i += 0) {}",
            "for (int i = 0; i < 4; i *= 2) {}",
            "for (int i = 0; i != 5; i += 2) {}",
            "for (int i = 0; i < 4 || n == 0; i++) {}",
            "for (int i = 0; i < 4; i++) i = 0;",
            "for (int i = 0; i < 4; i++) set(i);",
            "for (g = 0; g < 4; g++) reset();",
            "for (uint i = 3u; i >= 0u; i--) {}",
            "for (float t = 1e9; t <= 1e9; t += 1.0) {}",
            "for (int y = 0; y < 4; y++) for (int x = 0; x < 4; y++) {}",
            "int last = 4; for (int i = 0; i < last; i++) last++;",
            "int i = 0; while (i < 4) {}",
        ] {
            assert!(turns(body).is_none_or(|turns| turns > 1_000_000), "{body}");
        }
    }
}
