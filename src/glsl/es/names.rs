//! The words that must change: names that ES or WebGL reserves, and built-ins that they lack.

use std::collections::BTreeMap;

use super::draft::Draft;
use crate::glsl::HEIGHT_UNIFORM;
use crate::glsl::front::symbols::Binding;
use crate::glsl::front::syntax::StatementKind;
use crate::glsl::front::types::Type;
use crate::glsl::front::{Shader, built_in, reserved};

/// Reserved in GLSL ES 3.00 or by a browser's compiler, but not in GLSL 3.30.
const RESERVED: [&str; 15] = [
    "coherent",
    "restrict",
    "readonly",
    "writeonly",
    "resource",
    "atomic_uint",
    "buffer",
    "packHalf2x16",
    "packSnorm2x16",
    "packUnorm2x16",
    "unpackHalf2x16",
    "unpackSnorm2x16",
    "unpackUnorm2x16",
    "yuvCscStandardEXT",
    "samplerVideoWEBGL",
];
const RESERVED_STARTS: [&str; 4] = ["webgl_", "_webgl_", "GL_", "ff_es_"];

/// The new spelling of each reserved name. Both stages share it, as they share uniforms.
#[derive(Debug, Default)]
pub(super) struct Names(BTreeMap<String, String>);

impl Names {
    pub fn choose(shaders: &[Shader]) -> Self {
        let mut names = BTreeMap::new();
        for Shader { symbols, .. } in shaders {
            let variables = symbols.variables.iter().filter(|it| it.built_in.is_none());
            let fields = symbols.structs.iter().flat_map(|it| &it.fields);
            let in_any_scope = (variables.clone().map(|it| &it.name))
                .chain(fields.map(|it| &it.name))
                .filter(|name| is_reserved(name));
            // ES lets nothing outside a function have the name of a built-in function.
            let global = (variables.filter(|it| it.function.is_none()).map(|it| &it.name))
                .chain(symbols.functions.iter().map(|it| &it.name))
                .chain(symbols.structs.iter().map(|it| &it.name))
                .filter(|name| is_reserved(name) || !built_in::overloads(name).is_empty());
            for name in in_any_scope.chain(global) {
                let new = format!("ff_es_name{}", names.len());
                names.entry(name.clone()).or_insert(new);
            }
        }
        Self(names)
    }

    pub fn of<'a>(&'a self, name: &'a str) -> &'a str {
        match name {
            "gl_ClipDistance" => "ff_es_ClipDistance",
            _ => self.0.get(name).map_or(name, String::as_str),
        }
    }

    /// Spells a path such as `lights[1].sample` with the new names.
    pub fn of_path(&self, path: &str) -> String {
        map_words(path, |word| self.of(word).to_owned())
    }

    /// Undoes [`Self::of_path`].
    pub fn restore(&self, path: &str) -> String {
        map_words(path, |word| {
            self.0.iter().find(|(_, new)| *new == word).map_or(word, |(old, _)| old).to_owned()
        })
    }
}

fn map_words(path: &str, map: impl Fn(&str) -> String) -> String {
    let is_separator = ['.', '[', ']'];
    let map_part = |part: &str| {
        let word = part.trim_end_matches(is_separator);
        map(word) + &part[word.len()..]
    };
    path.split_inclusive(is_separator).map(map_part).collect()
}

fn is_reserved(name: &str) -> bool {
    RESERVED.contains(&name)
        || reserved::in_any_compiler(name)
        || name.contains("__")
        || RESERVED_STARTS.iter().any(|start| name.starts_with(start))
}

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
    for token in (0..tokens.list.len()).filter(|&it| tokens.text(it) == "struct") {
        let mut fields = (token..tokens.list.len()).filter(|_| tokens.text(token + 1) == "{");
        let id = fields.find_map(|it| match symbols.bindings[it] {
            Some(Binding::Field(id)) if symbols.structs[id.0].name.is_empty() => Some(id),
            _ => None,
        });
        if let Some(id) = id {
            let name = draft.type_name(&Type::Struct(id));
            draft.append(token, &format!(" {name}"));
        }
    }
}
