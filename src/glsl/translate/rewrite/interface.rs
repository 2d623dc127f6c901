//! Qualifiers, and the declarations of what passes between stages.

use super::Rewriter;
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::Shader;
use crate::glsl::front::symbols::{Edit, Storage, Variable};
use crate::glsl::front::syntax::{Declaration, Statement, StatementKind};
use crate::glsl::front::types::Type;
use crate::glsl::translate::spelling::core_qualifier;
use crate::glsl::translate::varying::Varying;
use crate::glsl::translate::{prologue, used_builtins};

/// GLSL 3.30 takes qualifiers in this order only.
const QUALIFIER_ORDER: [&str; 9] =
    ["invariant", "flat", "smooth", "noperspective", "centroid", "const", "uniform", "in", "out"];

/// Whether anything but an attribute or a fragment output has a `layout`, as GLSL 4.10 allows.
pub(super) fn has_later_layout(shader: &Shader) -> bool {
    let placeable = if shader.stage == Stage::Vertex { Storage::Input } else { Storage::Output };
    let has_layout = |variable: &Variable| shader.tokens.has(&variable.qualifiers, "layout");
    shader
        .symbols
        .variables
        .iter()
        .any(|variable| variable.storage != placeable && has_layout(variable))
}

fn declarations(shader: &Shader) -> impl Iterator<Item = (&Statement, &Declaration)> {
    shader.tree.items.iter().filter_map(|item| match &item.kind {
        StatementKind::Declaration(declaration) => Some((item, &**declaration)),
        _ => None,
    })
}

impl Rewriter<'_> {
    pub(super) fn rewrite_qualifiers(&mut self) {
        let (shader, tokens) = (self.shader, &self.shader.tokens);
        // Precision means nothing on the desktop, but some linkers still compare it across stages.
        for token in (0..tokens.list.len())
            .filter(|&token| tokens.is_word(token) && shader.symbols.bindings[token].is_none())
        {
            match tokens.text(token) {
                "precision" if tokens.text(token + 3) == ";" => {
                    self.edits.push(Edit::Replace(token..token + 4, String::new()))
                }
                "lowp" | "mediump" | "highp"
                    if tokens.text(token.wrapping_sub(1)) != "precision" =>
                {
                    self.replace(token, "")
                }
                _ => {}
            }
        }
        for (item, declaration) in declarations(shader) {
            self.reorder_qualifiers(&declaration.qualifiers);
            self.match_interpolation(item, declaration);
        }
    }

    fn reorder_qualifiers(&mut self, qualifiers: &[usize]) {
        let (tokens, stage) = (&self.shader.tokens, self.shader.stage);
        let has_direction =
            qualifiers.iter().any(|&token| matches!(tokens.text(token), "in" | "out"));
        let mut places = Vec::new();
        let mut ranks = Vec::new();
        for &token in qualifiers {
            let word = tokens.text(token);
            let core = core_qualifier(word, stage).unwrap_or(word);
            // GL_EXT_gpu_shader4 wrote a fragment output as `varying out`.
            if word == "varying" && has_direction {
                self.replace(token, "");
            } else if let Some(rank) = QUALIFIER_ORDER.iter().position(|&known| known == core) {
                places.push(token);
                ranks.push(rank);
            }
        }
        ranks.sort_unstable();
        for (token, rank) in places
            .into_iter()
            .zip(ranks)
            .filter(|&(token, rank)| tokens.text(token) != QUALIFIER_ORDER[rank])
        {
            self.replace(token, QUALIFIER_ORDER[rank]);
        }
    }

    /// Gives a varying the `flat` that only the other stage has for it.
    fn match_interpolation(&mut self, item: &Statement, declaration: &Declaration) {
        let shader = self.shader;
        let [declarator] = &declaration.declarators[..] else { return };
        let Some(variable) =
            shader.symbols.variable_at(declarator.name).map(|id| &shader.symbols[id])
        else {
            return;
        };
        let wanted = self.linkage.interpolation_of(&variable.name);
        let is_float = variable.ty.element().scalar().is_some_and(|scalar| !scalar.is_integer());
        let is_own = used_builtins::emulated(shader, variable).is_none();
        if is_own
            && is_float
            && !wanted.is_empty()
            && used_builtins::interpolation(shader, variable).is_empty()
        {
            let warning =
                message::OtherInterpolation { name: &variable.name, qualifiers: wanted.trim_end() };
            self.warnings.push(shader.tokens.fault(declarator.name, warning));
            self.edits.push(Edit::Wrap(item.tokens.clone(), wanted.into(), String::new()));
        }
    }

    /// Removes the user's declarations of names that the prologue declares.
    pub(super) fn remove_declarations(&mut self) {
        let shader = self.shader;
        self.edits.extend(shader.symbols.updates.iter().cloned());
        self.edits.extend(
            self.builtins
                .redeclared
                .iter()
                .map(|range| Edit::Replace(range.clone(), String::new())),
        );
        let has_switch =
            !prologue::two_sided_colors(shader.stage, self.builtins, self.linkage).is_empty();
        for item in &shader.tree.items {
            let text = match &item.kind {
                StatementKind::Declaration(declaration) if has_switch => match &declaration
                    .declarators[..]
                {
                    [only] if self.names.at(self.unit, shader, only.name) == prologue::TWO_SIDE => {
                        String::new()
                    }
                    _ => continue,
                },
                // The prologue's varyings are not invariant in either stage, since both must agree.
                StatementKind::Requalify(names) => {
                    let is_kept = |&&name: &&usize| {
                        shader.symbols.variable_at(name).is_none_or(|id| {
                            used_builtins::emulated(shader, &shader.symbols[id]).is_none()
                        })
                    };
                    let kept: Vec<&str> = names
                        .iter()
                        .filter(is_kept)
                        .map(|&name| self.names.at(self.unit, shader, name))
                        .collect();
                    match kept.len() {
                        count if count == names.len() => continue,
                        0 => String::new(),
                        _ => format!("invariant {};", kept.join(", ")),
                    }
                }
                _ => continue,
            };
            self.edits.push(Edit::Replace(item.tokens.clone(), text));
        }
    }

    /// Removes a core stage's `ff_` varyings that would not link with the other stage's.
    /// Returns the declarations that replace them.
    pub(super) fn fit_core_varyings(&mut self) -> String {
        let (shader, linkage) = (self.shader, self.linkage);
        let mut prologue = String::new();
        for (item, declaration) in declarations(shader) {
            let cuts =
                declaration.cuts(&item.tokens, |name| self.mismatched_varying(name).is_some());
            self.edits.extend(cuts.into_iter().map(|cut| Edit::Replace(cut, String::new())));
            for name in declaration.declarators.iter().map(|declarator| declarator.name) {
                let Some(varying) = self.mismatched_varying(name) else { continue };
                let is_given = linkage.given.contains(&varying);
                // Back faces for which there is no colour take the front one.
                match varying
                    .front()
                    .filter(|&front| !is_given && self.builtins.varyings.has(front))
                {
                    Some(front) => {
                        let is_use = |&token: &usize| {
                            shader.symbols.variable_at(token) == shader.symbols.variable_at(name)
                        };
                        for token in (item.tokens.end..shader.tokens.list.len()).filter(is_use) {
                            self.replace(token, front.name());
                        }
                    }
                    None => {
                        prologue +=
                            &(prologue::varying_declaration(varying, shader.stage, linkage) + "\n")
                    }
                }
            }
        }
        prologue
    }

    /// The built-in varying that is declared at the token `name`, if it cannot link as it is.
    fn mismatched_varying(&self, name: usize) -> Option<Varying> {
        let (shader, linkage) = (self.shader, self.linkage);
        let variable = &shader.symbols[shader.symbols.variable_at(name)?];
        let varying = Varying::named(&variable.name, shader.stage)?;
        used_builtins::emulated(shader, variable)?;
        let is_alike = used_builtins::interpolation(shader, variable)
            == linkage.interpolation_of(varying.name())
            && !matches!(variable.ty, Type::Array(_, Some(length)) if length != linkage.tex_coords);
        let fits = if linkage.given.contains(&varying) { is_alike } else { !variable.is_read };
        (!fits).then_some(varying)
    }
}
