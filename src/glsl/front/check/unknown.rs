//! Names that stand for nothing: Cg's words are translated, and the rest get suggestions.

use super::{Checker, replace};
use crate::glsl::Stage;
use crate::glsl::front::Fault;
use crate::glsl::front::built_in;
use crate::glsl::front::syntax::StatementKind;
use crate::glsl::front::types::{StructId, Type};

const COMMON_TYPES: &str = "void bool int float vec2 vec3 vec4 ivec2 ivec3 ivec4 bvec2 bvec3 bvec4 \
    mat2 mat3 mat4 sampler1D sampler2D sampler3D samplerCube sampler1DShadow sampler2DShadow \
    attribute varying uniform const return";

/// NVIDIA's compiler was Cg's, and let Cg's names through in shaders without `#version`.
fn from_cg(name: &str) -> Option<&'static str> {
    Some(match name {
        "half" | "fixed" => "float",
        "float2" | "half2" | "hvec2" => "vec2",
        "float3" | "half3" | "hvec3" => "vec3",
        "float4" | "half4" | "hvec4" => "vec4",
        "float2x2" => "mat2",
        "float3x3" => "mat3",
        "float4x4" => "mat4",
        "lerp" => "mix",
        "frac" => "fract",
        "rsqrt" => "inversesqrt",
        "atan2" => "atan",
        "ddx" => "dFdx",
        "ddy" => "dFdy",
        "tex2D" => "texture2D",
        _ => return None,
    })
}

impl<'a> Checker<'a> {
    /// GLSL's word for the undeclared one at `token`, if that is Cg's; otherwise the same word.
    pub(super) fn glsl_word(&mut self, token: usize) -> &'a str {
        let name = self.text(token);
        let Some(word) = from_cg(name).filter(|_| !self.overloads.contains_key(name)) else {
            return name;
        };
        let message = format!("`{name}` is Cg, not GLSL");
        self.repair(token, message, format!("read as `{word}`"), vec![replace(token, word)]);
        word
    }

    pub(super) fn unknown_variable(&self, token: usize) -> Fault {
        let name = self.text(token);
        if let Some(other) = built_in::variables().iter().find(|known| known.name == name) {
            let fault =
                self.tokens.fault(token, format!("a {} shader has no `{name}`", self.stage));
            return fault.help(match (self.stage, other.name.as_str()) {
                (Stage::Vertex, "gl_FragColor") => "a vertex shader's colour is `gl_FrontColor`",
                (Stage::Vertex, _) => "only a fragment shader has it",
                (_, "gl_FrontColor" | "gl_BackColor") => {
                    "read `gl_Color`, and write `gl_FragColor`"
                }
                (_, name) if name.starts_with("gl_MultiTexCoord") => {
                    "write it to `gl_TexCoord[0]` in the vertex shader, and read that here"
                }
                _ => "only a vertex shader has it: hand it on in a `varying`",
            });
        }
        let fault = self.tokens.fault(token, format!("`{name}` is not declared"));
        let prefixed = format!("gl_{}", name.trim_start_matches("gl").trim_start_matches('_'));
        let is_assigned = self.text(token + 1) == "=";
        match (built_in::variable(&prefixed, self.stage), self.stage) {
            (Some(_), Stage::Vertex) if prefixed == "gl_Color" && is_assigned => {
                fault.help("did you mean `gl_FrontColor`?")
            }
            (Some(_), Stage::Fragment) if prefixed == "gl_Color" && is_assigned => {
                fault.help("did you mean `gl_FragColor`?")
            }
            (Some(known), _)
                if !self.scopes.visible().iter().any(|own| own.eq_ignore_ascii_case(name)) =>
            {
                fault.help(format!("did you mean `{}`?", known.name))
            }
            _ => {
                let built_ins = built_in::variables().iter().map(|known| known.name.as_str());
                let here = built_ins.filter(|name| built_in::variable(name, self.stage).is_some());
                fault.suggest(name, self.scopes.visible().into_iter().chain(here))
            }
        }
    }

    pub(super) fn unknown_type(&self, token: usize) -> Fault {
        let name = self.text(token);
        let structs = self.symbols.structs.iter().map(|known| known.name.as_str());
        let built_in = built_in::STRUCTS.iter().map(|known| known.name);
        let fault = self.tokens.fault(token, format!("there is no type `{name}`"));
        fault.suggest(name, COMMON_TYPES.split_whitespace().chain(structs).chain(built_in))
    }

    pub(super) fn unknown_function(&self, token: usize) -> Fault {
        let name = self.text(token);
        let fault = self.tokens.fault(token, format!("there is no function `{name}`"));
        let is_defined_later = self.tree.items.iter().any(|item| {
            matches!(&item.kind, StatementKind::Function(later) if self.text(later.name) == name)
        });
        if is_defined_later {
            return fault.help("it is defined further down: move it above its first call");
        }
        let own = self.symbols.functions.iter().map(|known| known.name.as_str());
        let built_in = built_in::function_names().map(|name| -> &str { name });
        fault.suggest(name, own.chain(built_in).chain(COMMON_TYPES.split_whitespace()))
    }

    pub(super) fn unknown_field(&self, owner: &str, id: StructId, token: usize) -> Fault {
        let name = self.text(token);
        let fields: Vec<&str> =
            self.symbols.structs[id.0].fields.iter().map(|field| field.name.as_str()).collect();
        let owner = if owner == "…" { self.name_of(&Type::Struct(id)) } else { owner.to_owned() };
        let fault = self.tokens.fault(token, format!("`{owner}` has no field `{name}`"));
        fault.help(format!("its fields are {}", fields.join(", "))).suggest(name, fields)
    }
}
