//! Writes out the conversions that ES does not make, and avoids the operands that WebGL forbids.

use std::collections::{HashMap, HashSet};

use super::compounds::{global_for, is_compound, pass_through_global};
use super::draft::Draft;
use super::samplers;
use crate::base::error::Result;
use crate::glsl::front::Shader;
use crate::glsl::front::symbols::{Access, Binding, FunctionId, Storage};
use crate::glsl::front::syntax::{ExprId, ExprKind, StatementKind};
use crate::glsl::front::types::Type;

/// Rewrites each expression after its operands.
pub(super) fn rewrite(draft: &mut Draft) -> Result {
    let Shader { tokens, tree, symbols, .. } = draft.shader;
    let conversions: HashMap<ExprId, &Type> =
        symbols.conversions.iter().map(|(id, ty)| (*id, ty)).collect();
    let mut used_as_values = HashSet::new();
    for id in tree.ids() {
        let ty = symbols.type_of(id);
        let mut is_constant = has_constant_parts(draft, id);
        match tree[id].kind {
            // Browsers take a number that rounds down to the largest float for infinity.
            ExprKind::Literal(token)
                if symbols[id].number.is_some_and(|number| number as f32 == f32::MAX) =>
            {
                draft.replace(token, "3.4028234e38")
            }
            ExprKind::Conditional(_, then, otherwise) if is_compound(ty) => {
                pass_through_global(draft, id, &[then, otherwise]);
                is_constant = false;
            }
            ExprKind::Conditional(_, then, otherwise) => {
                used_as_values
                    .extend([then, otherwise].map(|branch| void_callee(draft.shader, branch)));
            }
            ExprKind::Binary(left, comma, right) if tokens.text(comma) == "," => {
                used_as_values.extend([left, right].map(|side| void_callee(draft.shader, side)));
                let has_array = |draft: &Draft, id| {
                    draft.contains(symbols.type_of(id), |ty| matches!(ty, Type::Array(..)))
                };
                if has_array(draft, left) {
                    let (put, _) = global_for(draft, left);
                    draft.wrap(left, &format!("{put}(("), "))");
                }
                if has_array(draft, right) {
                    pass_through_global(draft, id, &[right]);
                }
                is_constant = false;
            }
            ExprKind::Field(base, field) if let Type::Vector(_, 1) = symbols.type_of(base) => {
                draft.remove(field - 1..field + 1);
                draft.wrap(id, &format!("{}(", draft.type_name(ty)), ")");
            }
            ExprKind::List(ref items) => {
                let whole = draft.tokens_of(id);
                let after_items = items.last().map_or(whole.start, |&last| tree[last].tokens.end);
                draft.replace(whole.start, format!("{}(", draft.type_name(ty)));
                draft.replace_all(after_items..whole.end, ")".into());
            }
            ExprKind::Call { name, ref arguments, .. } => {
                let rewrite = |draft: &mut Draft| rewrite_call(draft, id, name, arguments);
                if samplers::for_each_element(draft, id, arguments, rewrite)? {
                    used_as_values.insert(void_callee(draft.shader, id));
                }
            }
            _ => {}
        }
        if let Some(to) = conversions.get(&id) {
            // The brackets of a constructor would take a comma for a second argument.
            let is_sequence = matches!(tree[id].kind, ExprKind::Binary(_, operator, _) if tokens.text(operator) == ",");
            let (open, close) = if is_sequence { ("((", "))") } else { ("(", ")") };
            draft.wrap(id, &(draft.type_name(to) + open), close);
        }
        draft.is_constant.push(is_constant);
    }
    return_true(draft, &used_as_values.into_iter().flatten().collect());
    Ok(())
}

fn has_constant_parts(draft: &Draft, id: ExprId) -> bool {
    let Shader { tree, symbols, .. } = draft.shader;
    let is_constant = |part: ExprId| draft.is_constant[part.0];
    symbols[id].is_constant
        && match tree[id].kind {
            ExprKind::Name(token) => symbols.variable_at(token).is_some_and(|variable| {
                let variable = &symbols[variable];
                variable.storage == Storage::Const && variable.initial_value.is_none_or(is_constant)
            }),
            ExprKind::Length(_) => true,
            ref kind => kind.operands().into_iter().all(is_constant),
        }
}

fn rewrite_call(draft: &mut Draft, id: ExprId, name: usize, arguments: &[ExprId]) {
    match draft.shader.symbols.bindings[name] {
        // Drivers give 0 for these, and since GLSL 4.40 they must.
        Some(Binding::BuiltInFunction(known)) if known.name.starts_with("noise") => {
            draft.replace(name, draft.type_name(&known.returns));
            draft.wrap(arguments[0], "false && bool(", ")");
        }
        Some(Binding::BuiltInFunction(known)) => {
            samplers::adapt_look_up(draft, id, known, arguments)
        }
        Some(Binding::Function(callee)) => convert_results(draft, name, callee, arguments),
        _ => {}
    }
}

/// Where an `out int` parameter gets a float variable, adds an overload that takes the float.
fn convert_results(draft: &mut Draft, name: usize, callee: FunctionId, arguments: &[ExprId]) {
    let symbols = &draft.shader.symbols;
    let function = &symbols[callee];
    let pairs = || arguments.iter().map(|&id| symbols.type_of(id)).zip(&function.parameters);
    let differs = |(given, (ty, access)): (&Type, &(Type, Access))| {
        *access == Access::Write && !given.matches(ty)
    };
    if !pairs().any(differs) {
        return;
    }
    let (mut parameters, mut passed) = (Vec::new(), Vec::new());
    let (mut before, mut after) = (String::new(), String::new());
    for (index, pair @ (given, (ty, access))) in pairs().enumerate() {
        let (given, ty) = (draft.type_name(given), draft.type_name(ty));
        let (outer, inner) = (format!("ff_es_a{index}"), format!("ff_es_b{index}"));
        parameters.push(match access {
            Access::Read => format!("{ty} {outer}"),
            Access::Write => format!("out {given} {outer}"),
            Access::ReadWrite => format!("inout {ty} {outer}"),
        });
        if differs(pair) {
            before += &format!("{ty} {inner}; ");
            after += &format!("{outer} = {given}({inner}); ");
        }
        passed.push(if differs(pair) { inner } else { outer });
    }
    let call = format!("{}({})", draft.spell(name..name + 1), passed.join(", "));
    let (returns, body) = match draft.type_name(&function.returns) {
        _ if function.returns == Type::Void => {
            ("bool".into(), format!("{call}; {after}return true;"))
        }
        ty => (ty.clone(), format!("{ty} ff_es_result = {call}; {after}return ff_es_result;")),
    };
    let (helper, parameters) = (format!("ff_es_call{}", callee.0), parameters.join(", "));
    draft.declare_above(name, format!("{returns} {helper}({parameters}) {{ {before}{body} }}"));
    draft.replace(name, helper);
}

/// The function that `id` calls, if it returns nothing.
fn void_callee(shader: &Shader, mut id: ExprId) -> Option<FunctionId> {
    while let ExprKind::Group(inner) = shader.tree[id].kind {
        id = inner;
    }
    let ExprKind::Call { name, .. } = shader.tree[id].kind else { return None };
    let Some(Binding::Function(callee)) = shader.symbols.bindings[name] else { return None };
    (shader.symbols[callee].returns == Type::Void).then_some(callee)
}

/// In WebGL every operand needs a value, so these `void` functions now return a `bool`.
fn return_true(draft: &mut Draft, functions: &HashSet<FunctionId>) {
    let Shader { tokens, tree, symbols, .. } = draft.shader;
    for item in &tree.items {
        let StatementKind::Function(syntax) = &item.kind else { continue };
        let binding = symbols.bindings[syntax.name];
        if !matches!(binding, Some(Binding::Function(id)) if functions.contains(&id)) {
            continue;
        }
        draft.replace(syntax.returns.tokens.start, "bool");
        let Some(body) = &syntax.body else { continue };
        for token in body.tokens.clone().filter(|&token| tokens.text(token) == "return") {
            draft.append(token, if tokens.text(token + 1) == ";" { " true" } else { "" });
        }
        draft.replace(body.tokens.end - 1, "return true; }");
    }
}
