//! Warns of values that are undefined: outputs and variables that the code does not write.

use super::symbols::{Access, Binding, Storage, Use, Variable, VariableId};
use super::syntax::{Condition, ExprId, ExprKind, Statement, StatementKind};
use super::tokens::TokenRange;
use super::types::Type;
use super::{Fault, Shader, call_graph};
use crate::base::message;
use crate::glsl::Stage;

/// The outputs that are certainly written at some point of the code, one bit for each.
type Written = u128;

/// The bit that says that a function has returned, or never gets there.
const RETURNED: Written = 1 << (Written::BITS - 1);
/// Each of the other bits stands for one output.
const OUTPUT_LIMIT: usize = Written::BITS as usize - 1;
/// Where no path leads, every output counts as written.
const UNREACHABLE: Written = Written::MAX;

/// The warnings about a shader that has no errors.
/// `is_reported` names the outputs that get a warning elsewhere if they are never written.
pub(crate) fn warnings(
    shader: &Shader,
    is_legacy: bool,
    is_reported: impl Fn(&str) -> bool,
) -> Vec<Fault> {
    let (tokens, symbols) = (&shader.tokens, &shader.symbols);
    let (Some(main), Some(definitions)) = (symbols.main(), call_graph::definitions(shader)) else {
        return Vec::new();
    };
    let outputs =
        symbols.each_variable().filter(|(_, variable)| variable.storage == Storage::Output);
    let outputs: Vec<VariableId> = outputs.map(|(id, _)| id).take(OUTPUT_LIMIT).collect();
    let mut first_writes = vec![None; symbols.variables.len()];
    let mut paths = Paths {
        shader,
        writes: vec![0; tokens.list.len()],
        summaries: vec![0; symbols.functions.len()],
        returns: UNREACHABLE,
        breaks: UNREACHABLE,
    };
    for used in symbols.uses.iter().filter(|used| gives_value(shader, used)) {
        let token = shader.tree[used.name].tokens.start;
        first_writes[used.variable.0].get_or_insert(token);
        if let Ok(bit) = outputs.binary_search(&used.variable) {
            paths.writes[token] = 1 << bit;
        }
    }

    let mut warnings = Vec::new();
    let mut after_main = UNREACHABLE;
    for (id, syntax, body) in definitions {
        paths.returns = UNREACHABLE;
        let at_end = paths.after(body, 0);
        paths.summaries[id.0] = at_end & paths.returns & !RETURNED;
        let name = &symbols[id].name;
        if name == "main" {
            after_main = paths.summaries[id.0];
        } else if at_end & RETURNED == 0 && !symbols[id].returns.matches(&Type::Void) {
            warnings.push(tokens.fault(syntax.name, message::NotAlwaysReturned { name }));
        }
    }
    for (bit, &id) in outputs.iter().enumerate() {
        let (output, name) = (&symbols[id], &symbols[id].name);
        match (first_writes[id.0], output.declared_at) {
            (Some(token), _) if after_main & (1 << bit) == 0 => {
                warnings.push(tokens.fault(token, message::OutputNotAlwaysWritten { name }))
            }
            (None, Some(token)) if !output.is_written && !is_reported(name) => {
                let warning = tokens.fault(token, message::OutputNeverWritten { name });
                warnings.push(if is_hidden(shader, output) {
                    warning.help(message::OutputHidden)
                } else {
                    warning
                });
            }
            _ => {}
        }
    }
    warnings.extend(missing_output(shader, &main, is_legacy));
    warnings.extend(reads_without_value(shader, first_writes, is_legacy));
    warnings
}

/// Whether a local variable has the name of `global`.
pub(crate) fn is_hidden(shader: &Shader, global: &Variable) -> bool {
    shader
        .symbols
        .variables
        .iter()
        .any(|variable| variable.name == global.name && variable.function.is_some())
}

/// `+=` gives a variable no value if it had none. A function with an `inout` parameter may.
fn gives_value(shader: &Shader, used: &Use) -> bool {
    used.access == Access::Write
        || (used.access == Access::ReadWrite
            && matches!(shader.tree[used.effect].kind, ExprKind::Call { .. }))
}

/// The warning for a stage that does not give its main result: a position, or a colour.
pub(crate) fn missing_output(shader: &Shader, main: &TokenRange, is_legacy: bool) -> Option<Fault> {
    let mut outputs =
        shader.symbols.variables.iter().filter(|variable| variable.storage == Storage::Output);
    let fault = |message| Some(shader.tokens.fault(main.start, message));
    let message: message::Message = match shader.stage {
        Stage::Vertex
            if outputs.any(|variable| variable.name == "gl_Position" && variable.is_written) =>
        {
            return None;
        }
        Stage::Vertex if is_legacy => message::PositionNeverWritten.into(),
        Stage::Vertex => message::CorePositionNeverWritten.into(),
        Stage::Fragment
            if outputs.any(|variable| variable.is_written || variable.built_in.is_none()) =>
        {
            return None;
        }
        Stage::Fragment if shader.tokens.version.desktop() < 130 => message::NoColorWritten.into(),
        // The shader of a depth pass is empty, or only discards.
        Stage::Fragment if main.len() == 2 || shader.tokens.count("discard") > 0 => return None,
        Stage::Fragment => message::NoColorOutput.into(),
    };
    fault(message)
}

/// A warning at the first use of each variable that is read, but gets a value nowhere.
fn reads_without_value(
    shader: &Shader,
    mut first_writes: Vec<Option<usize>>,
    is_legacy: bool,
) -> Vec<Fault> {
    let (tokens, symbols) = (&shader.tokens, &shader.symbols);
    let mut warnings = Vec::new();
    for used in &symbols.uses {
        let (variable, token) = (&symbols[used.variable], shader.tree[used.name].tokens.start);
        let is_checked = match variable.storage {
            // The translator gives a legacy shader's locals the value zero, with its own warning.
            Storage::Plain => {
                variable.initial_value.is_none() && (variable.function.is_none() || !is_legacy)
            }
            Storage::Output => variable.is_written,
            _ => false,
        };
        let is_array_length = tokens.text(token + 2) == "length";
        if is_checked && !is_array_length && first_writes[used.variable.0].replace(token).is_none()
        {
            let warning = tokens.fault(token, message::ReadWithoutValue { name: &variable.name });
            let is_global = variable.function.is_none() && !variable.is_written;
            warnings.push(if is_global {
                warning.help(message::GlobalWithoutValue)
            } else {
                warning
            });
        }
    }
    warnings
}

/// Follows every path through a function.
struct Paths<'a> {
    shader: &'a Shader,
    /// For each token, the output that is written there.
    writes: Vec<Written>,
    /// For each function, the outputs that every call of it writes.
    summaries: Vec<Written>,
    /// What is written at every `return` of this function, and at every `break` of this loop.
    returns: Written,
    breaks: Written,
}

impl Paths<'_> {
    fn written_by(&self, tokens: &TokenRange) -> Written {
        tokens.clone().fold(0, |written, token| match self.shader.symbols.bindings[token] {
            Some(Binding::Function(id)) => written | self.summaries[id.0],
            _ => written | self.writes[token],
        })
    }

    fn constant(&self, condition: ExprId) -> Option<bool> {
        self.shader.symbols[condition].number.map(|number| number != 0.0)
    }

    /// What is written after `statement`, given what is written before it.
    fn after(&mut self, statement: &Statement, before: Written) -> Written {
        let tree = &self.shader.tree;
        match &statement.kind {
            StatementKind::Block(inner) => {
                inner.iter().fold(before, |written, statement| self.after(statement, written))
            }
            StatementKind::If { condition, then, otherwise } => {
                let before = before | self.written_by(&tree[*condition].tokens);
                let start = |taken: bool| {
                    if self.constant(*condition) == Some(!taken) { UNREACHABLE } else { before }
                };
                let (if_true, if_false) = (start(true), start(false));
                self.after(then, if_true)
                    & otherwise
                        .as_ref()
                        .map_or(if_false, |otherwise| self.after(otherwise, if_false))
            }
            StatementKind::For { condition, body, .. } => {
                let before = before | self.written_by(&(statement.tokens.start..body.tokens.start));
                self.after_loop(body, before, condition.is_none())
            }
            StatementKind::While { condition: Condition::Expression(id), body }
                if self.constant(*id) == Some(true) =>
            {
                self.after_loop(body, before, true)
            }
            StatementKind::While { body, .. } => {
                let before = before | self.written_by(&(statement.tokens.start..body.tokens.start));
                self.after_loop(body, before, false) & before
            }
            StatementKind::DoWhile { body, .. } => self.after_loop(body, before, false),
            StatementKind::Switch { body, .. } => self.after_switch(body, before),
            StatementKind::Return(_) => {
                self.returns &= before | self.written_by(&statement.tokens);
                UNREACHABLE
            }
            StatementKind::Break | StatementKind::Continue => {
                self.breaks &= before;
                UNREACHABLE
            }
            StatementKind::Discard => UNREACHABLE,
            _ => before | self.written_by(&statement.tokens),
        }
    }

    /// Takes it that the body runs at least once, as a `for` that fills an array does.
    fn after_loop(
        &mut self,
        body: &Statement,
        before: Written,
        ends_only_by_break: bool,
    ) -> Written {
        let outer = std::mem::replace(&mut self.breaks, UNREACHABLE);
        let at_end = self.after(body, before);
        let at_breaks = std::mem::replace(&mut self.breaks, outer);
        if ends_only_by_break { at_breaks } else { at_breaks & at_end }
    }

    fn after_switch(&mut self, body: &Statement, before: Written) -> Written {
        let StatementKind::Block(inner) = &body.kind else { return before };
        let outer = std::mem::replace(&mut self.breaks, UNREACHABLE);
        let at_end = inner.iter().fold(UNREACHABLE, |written, statement| match statement.kind {
            StatementKind::Label(_) => before,
            _ => self.after(statement, written),
        });
        let has_default =
            inner.iter().any(|statement| matches!(statement.kind, StatementKind::Label(None)));
        let at_breaks = std::mem::replace(&mut self.breaks, outer);
        at_breaks & if has_default { at_end } else { before }
    }
}
