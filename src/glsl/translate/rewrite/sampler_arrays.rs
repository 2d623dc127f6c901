//! Arrays of samplers, which GLSL 1.20 indexes by any int and 3.30 by constants only.

use std::collections::HashMap;

use super::Rewriter;
use crate::glsl::front::symbols::{Access, Binding, Edit, Storage};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::Type;
use crate::glsl::translate::look_up;

/// More samplers than this in one array are past every driver's limit anyway.
const LENGTH_LIMIT: usize = 32;

/// A call's argument `maps[i]`.
struct Pick<'a> {
    position: usize,
    array: &'a str,
    length: usize,
    index: ExprId,
}

impl<'a> Rewriter<'a> {
    /// Turns `f(maps[i], uv)` into `ff_f_maps(i, uv)`, a new function that tests `i`.
    pub(super) fn pick_samplers(&mut self) {
        let (shader, tree) = (self.shader, &self.shader.tree);
        let mut helpers: HashMap<String, String> = HashMap::new();
        let mut name_counts: HashMap<String, usize> = HashMap::new();
        for expression in &tree.expressions {
            let ExprKind::Call { name, arguments, .. } = &expression.kind else { continue };
            let Some(pick) =
                arguments.iter().enumerate().find_map(|(position, &id)| self.pick(position, id))
            else {
                continue;
            };
            let (callee, returns, parameters) = match shader.symbols.bindings[*name] {
                Some(Binding::BuiltInFunction(known)) => {
                    let returns =
                        if look_up::returned_vec4(known) { &Type::FLOAT } else { &known.returns };
                    (known.core_name.unwrap_or(&known.name), returns, &known.parameters)
                }
                Some(Binding::Function(id)) => {
                    let own = &shader.symbols[id];
                    (self.names.at(self.unit, shader, *name), &own.returns, &own.parameters)
                }
                _ => continue,
            };
            let (returns, rest) = (
                shader.symbols.type_name(returns),
                self.helper_text(&pick, callee, returns, parameters),
            );
            let helper = helpers.entry(rest).or_insert_with_key(|rest| {
                let stem =
                    format!("ff_{}_{}", callee.trim_matches('_'), pick.array.trim_matches('_'));
                let count =
                    name_counts.entry(stem.clone()).and_modify(|count| *count += 1).or_insert(1);
                let helper = if *count == 1 { stem } else { format!("{stem}{count}") };
                let above = tree.item_at(*name).tokens.start;
                self.statements.push((above, format!("{returns} {helper}{rest}")));
                helper
            });
            let (whole, index) = (&tree[arguments[pick.position]].tokens, &tree[pick.index].tokens);
            self.replace(*name, helper.as_str());
            self.edits.push(Edit::Replace(whole.start..index.start, String::new()));
            self.edits.push(Edit::Replace(index.end..whole.end, String::new()));
        }
    }

    fn pick(&self, position: usize, argument: ExprId) -> Option<Pick<'a>> {
        let (shader, symbols) = (self.shader, &self.shader.symbols);
        let ExprKind::Index(base, index) = shader.tree[argument].kind else { return None };
        let ExprKind::Name(token) = shader.tree[base].kind else { return None };
        let variable = &symbols[symbols.variable_at(token)?];
        let Type::Array(element, Some(length @ ..=LENGTH_LIMIT)) = &variable.ty else {
            return None;
        };
        let is_samplers =
            matches!(**element, Type::Sampler(..)) && variable.storage == Storage::Uniform;
        let array = || self.names.at(self.unit, shader, token);
        (is_samplers && !symbols[index].is_constant).then(|| Pick {
            position,
            array: array(),
            length: *length,
            index,
        })
    }

    /// A helper's parameters and body.
    fn helper_text(
        &self,
        pick: &Pick,
        callee: &str,
        returns: &Type,
        parameters: &[(Type, Access)],
    ) -> String {
        let declare = |(position, (ty, access)): (usize, &(Type, Access))| {
            let qualifier = match access {
                _ if position == pick.position => return "int ff_index".into(),
                Access::Read => "",
                Access::Write => "out ",
                Access::ReadWrite => "inout ",
            };
            format!("{qualifier}{} ff_arg{position}", self.shader.symbols.type_name(ty))
        };
        let declared: Vec<String> = parameters.iter().enumerate().map(declare).collect();
        let mut text = format!("({})\n{{\n", declared.join(", "));
        for element in (0..pick.length).rev() {
            let mut arguments: Vec<String> =
                (0..parameters.len()).map(|position| format!("ff_arg{position}")).collect();
            arguments[pick.position] = format!("{}[{element}]", pick.array);
            let call = format!("{callee}({});", arguments.join(", "));
            let action = if *returns == Type::Void {
                format!("{{ {call} return; }}")
            } else {
                format!("return {call}")
            };
            let test =
                if element == 0 { String::new() } else { format!("if (ff_index == {element}) ") };
            text += &format!("    {test}{action}\n");
        }
        text + "}"
    }
}
