//! Legacy texture look-ups, which core GLSL replaces with `texture`, `textureLod` and so on.

use std::collections::HashMap;

use crate::base::message;
use crate::glsl::front::built_in::Overload;
use crate::glsl::front::symbols::{Binding, Edit};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::Type;
use crate::glsl::front::{Fault, Shader};

/// A legacy shadow look-up gave the comparison as a grey colour; a core one gives just the float.
/// These two go before and after the core one, to give the colour again.
pub(super) const GREY_START: &str = "vec4(vec3(";
pub(super) const GREY_END: &str = "), 1.0)";

pub(super) fn returned_vec4(overload: &Overload) -> bool {
    overload.name.starts_with("shadow") && overload.returns != Type::FLOAT
}

pub(super) fn rewrite(shader: &Shader, edits: &mut Vec<Edit>, warnings: &mut Vec<Fault>) {
    let swizzles: HashMap<ExprId, usize> = shader
        .tree
        .expressions
        .iter()
        .filter_map(|expression| match expression.kind {
            ExprKind::Field(base, field)
                if matches!(shader.tree[base].kind, ExprKind::Call { .. }) =>
            {
                Some((base, field))
            }
            _ => None,
        })
        .collect();
    for id in shader.tree.ids() {
        let ExprKind::Call { name, .. } = shader.tree[id].kind else { continue };
        let Some(Binding::BuiltInFunction(overload)) = shader.symbols.bindings[name] else {
            continue;
        };
        let Some(core_name) = overload.core_name else { continue };
        edits.push(Edit::Replace(name..name + 1, core_name.into()));
        if !returned_vec4(overload) {
            continue;
        }
        match swizzles.get(&id).map(|&field| (field, shader.tokens.text(field))) {
            Some((field, "r" | "g" | "b" | "x" | "y" | "z" | "s" | "t" | "p")) => {
                edits.push(Edit::Replace(field - 1..field + 1, String::new()));
                continue;
            }
            Some((field, "a" | "w" | "q")) => {
                warnings.push(shader.tokens.fault(field, message::ShadowAlpha));
            }
            _ => {}
        }
        edits.push(Edit::Wrap(shader.tree[id].tokens.clone(), GREY_START.into(), GREY_END.into()));
    }
}
