//! Replaces single words: reserved names, and the built-ins and qualifiers that ES lacks.

use super::draft::Draft;
use crate::glsl::HEIGHT_UNIFORM;
use crate::glsl::front::Shader;
use crate::glsl::front::symbols::Binding;
use crate::glsl::front::syntax::StatementKind;
use crate::glsl::front::types::Type;

/// What ES has in place of a built-in variable.
fn substitute(name: &str) -> Option<&'static str> {
    Some(match name {
        "gl_MaxClipDistances" => "8",
        "gl_MaxVertexUniformComponents" => "(4 * gl_MaxVertexUniformVectors)",
        "gl_MaxFragmentUniformComponents" => "(4 * gl_MaxFragmentUniformVectors)",
        "gl_MaxVertexOutputComponents" => "(4 * gl_MaxVertexOutputVectors)",
        "gl_MaxVaryingComponents" | "gl_MaxFragmentInputComponents" => {
            "(4 * gl_MaxFragmentInputVectors)"
        }
        _ => return None,
    })
}

/// `gl_FragCoord` in the layout that the shader asks for. ES has only the usual one.
fn frag_coord(draft: &mut Draft) -> String {
    let (tokens, mut text) = (&draft.shader.tokens, String::from("gl_FragCoord"));
    if tokens.count("origin_upper_left") > 0 {
        draft.declare_above(0, format!("uniform float {HEIGHT_UNIFORM};"));
        text = format!("vec4({text}.x, {HEIGHT_UNIFORM} - {text}.y, {text}.zw)");
    }
    if tokens.count("pixel_center_integer") > 0 {
        text = format!("({text} - vec4(0.5, 0.5, 0.0, 0.0))");
    }
    text
}

pub(super) fn rewrite(draft: &mut Draft) {
    let (Shader { tokens, tree, symbols, .. }, names) = (draft.shader, draft.names);
    let frag_coord = frag_coord(draft);
    for (token, word) in tokens.texts().enumerate() {
        match (symbols.bindings[token], word) {
            (Some(Binding::BuiltInFunction(_)), _) => {}
            (Some(Binding::Function(_)), "main") => draft.replace(token, "ff_es_main"),
            (Some(_), "gl_FragCoord") => draft.replace(token, frag_coord.clone()),
            (Some(_), _) => draft.replace(token, substitute(word).unwrap_or(names.of(word))),
            (None, "lowp" | "mediump" | "highp" | "precise") => draft.replace(token, ""),
            (None, "precision") => {
                let end = tokens.statement_around(token).end;
                draft.remove(token..end + 1);
            }
            (None, _) => {}
        }
    }
    for item in &tree.items {
        if let StatementKind::InterfaceBlock(block) = &item.kind {
            draft.replace(block.name, names.of(tokens.text(block.name)));
        }
    }
    // A helper function may need to name the type of a struct that has no name.
    for token in (0..tokens.list.len()).filter(|&token| tokens.text(token) == "struct") {
        let mut fields = (token..tokens.list.len()).filter(|_| tokens.text(token + 1) == "{");
        let id = fields.find_map(|field| match symbols.bindings[field] {
            Some(Binding::Field(id)) if symbols[id].name.is_empty() => Some(id),
            _ => None,
        });
        if let Some(id) = id {
            let name = draft.type_name(&Type::Struct(id));
            draft.append(token, &format!(" {name}"));
        }
    }
}
