//! Statements that give variables the values that legacy OpenGL, or a lenient driver, gave them.

use std::collections::{HashMap, HashSet};

use super::Rewriter;
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::symbols::{Access, Edit, Storage, Use, VariableId};
use crate::glsl::front::syntax::StatementKind;
use crate::glsl::front::types::Type;
use crate::glsl::translate::prologue;

impl Rewriter<'_> {
    /// Clamps a vertex stage's colours wherever `main` ends, as OpenGL did before interpolating.
    pub(super) fn finish_colors(&mut self) {
        let (shader, builtins) = (self.shader, self.builtins);
        let Some(main) = shader.symbols.main().filter(|_| shader.stage == Stage::Vertex) else {
            return;
        };
        let colors = builtins
            .varyings
            .built_in
            .keys()
            .filter(|varying| varying.is_color())
            .map(|color| color.name());
        let mut ending: Vec<String> =
            colors.map(|color| format!("{color} = clamp({color}, 0.0, 1.0);")).collect();
        for back in prologue::mirrored_colors(shader.stage, builtins, self.linkage) {
            ending.extend(back.front().map(|front| format!("{} = {};", back.name(), front.name())));
        }
        if ending.is_empty() {
            return;
        }
        for token in main
            .clone()
            .filter(|&token| token == main.end - 1 || shader.tokens.text(token) == "return")
        {
            if matches!(shader.tokens.text(token - 1), "{" | "}" | ";") {
                self.statements.extend(ending.iter().map(|statement| (token, statement.clone())));
            } else if shader.tokens.text(token + 1) == ";" {
                self.edits.push(Edit::Wrap(
                    token..token + 2,
                    format!("{{ {} ", ending.join(" ")),
                    " }".into(),
                ));
            }
        }
    }

    /// Lenient drivers let a shader write to its inputs, as in `normal = normalize(normal)`.
    pub(super) fn copy_written_inputs(&mut self) {
        let (shader, symbols) = (self.shader, &self.shader.symbols);
        let is_written_input = |id: &VariableId| {
            symbols[*id].storage == Storage::Input
                && symbols[*id].is_written
                && symbols[*id].built_in.is_none()
        };
        let Some(main) = symbols
            .main()
            .filter(|_| symbols.uses.iter().any(|used| is_written_input(&used.variable)))
        else {
            return;
        };
        let taken: HashSet<&str> = shader.tokens.texts().collect();
        let mut copies = HashMap::new();
        for item in &shader.tree.items {
            let StatementKind::Declaration(declaration) = &item.kind else { continue };
            let mut declared = String::new();
            for name in declaration.declarators.iter().map(|declarator| declarator.name) {
                let Some(id) = symbols.variable_at(name).filter(is_written_input) else { continue };
                let input = self.names.at(self.unit, shader, name);
                let mut copy = format!("{}_copy", shader.tokens.text(name));
                while taken.contains(copy.as_str()) {
                    copy.push('2');
                }
                declared += &format!(" {} {copy};", symbols.type_name(&symbols[id].ty));
                if name < main.start {
                    self.statements.push((main.start + 1, format!("{copy} = {input};")));
                }
                copies.insert(id, copy);
            }
            if !declared.is_empty() {
                self.edits.push(Edit::Wrap(item.tokens.clone(), String::new(), declared));
            }
        }
        // An initial value outside a function is worked out before `main` has made the copy.
        let bodies = symbols.functions.iter().filter_map(|function| function.body.clone());
        let mut in_function = vec![false; shader.tokens.list.len()];
        bodies.for_each(|body| in_function[body].fill(true));
        for used in &symbols.uses {
            let token = shader.tree[used.name].tokens.start;
            let Some(copy) = copies.get(&used.variable).filter(|_| in_function[token]) else {
                continue;
            };
            self.replace(token, copy);
            if used.access != Access::Read {
                let warning = shader.tokens.fault(
                    token,
                    message::ReadOnly { name: &symbols[used.variable].name, kind: "input" },
                );
                self.warnings.push(warning.help(message::WorksOnCopy { copy }));
            }
        }
    }

    /// Many drivers happened to start variables at zero, and `vec4 sum; sum += …` relied on it.
    pub(super) fn zero_unset_locals(&mut self) {
        let (shader, symbols) = (self.shader, &self.shader.symbols);
        let mut first_uses: Vec<Option<&Use>> = vec![None; symbols.variables.len()];
        for used in &symbols.uses {
            let first = &mut first_uses[used.variable.0];
            if first.is_none_or(|first| used.effect < first.effect) {
                *first = Some(used);
            }
        }
        for used in first_uses.into_iter().flatten().filter(|used| used.access != Access::Write) {
            let variable = &symbols[used.variable];
            let is_local = variable.storage == Storage::Plain && variable.function.is_some();
            let has_no_value = |&name: &usize| matches!(shader.tokens.text(name + 1), "," | ";");
            let Some(name) = variable.declared_at.filter(|name| is_local && has_no_value(name))
            else {
                continue;
            };
            let zero = match variable.ty {
                Type::FLOAT => "0.0".into(),
                Type::INT => "0".into(),
                Type::BOOL => "false".into(),
                Type::Vector(..) | Type::Matrix { .. } => {
                    format!("{}(0.0)", symbols.type_name(&variable.ty))
                }
                _ => continue,
            };
            let warning = shader.tokens.fault(
                shader.tree[used.name].tokens.start,
                message::ReadWithoutValue { name: &variable.name },
            );
            self.warnings
                .push(warning.help(message::DeclaredAsZero { name: &variable.name, zero: &zero }));
            self.edits.push(Edit::Wrap(name..name + 1, String::new(), format!(" = {zero}")));
        }
    }
}
