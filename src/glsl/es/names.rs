//! New names for those that ES or WebGL reserves.

use std::collections::BTreeMap;
use std::sync::Arc;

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
    pub fn choose(shaders: &[Arc<Shader>]) -> Self {
        let mut names = BTreeMap::new();
        for shader in shaders {
            let symbols = &shader.symbols;
            let variables = symbols.variables.iter().filter(|variable| variable.built_in.is_none());
            let fields = symbols.structs.iter().flat_map(|structure| &structure.fields);
            let in_any_scope = (variables.clone().map(|variable| &variable.name))
                .chain(fields.map(|field| &field.name))
                .filter(|name| is_reserved(name));
            // ES lets nothing outside a function have the name of a built-in function.
            let global = (variables
                .filter(|variable| variable.function.is_none())
                .map(|variable| &variable.name))
            .chain(symbols.functions.iter().map(|function| &function.name))
            .chain(symbols.structs.iter().map(|structure| &structure.name))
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
