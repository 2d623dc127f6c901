//! Names that stand for nothing: Cg's words are translated, and the rest get suggestions.

use super::{Checker, replace};
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::glsl::course_includes;
use crate::glsl::front::symbols::Storage;
use crate::glsl::front::syntax::{ExprId, ExprKind, StatementKind};
use crate::glsl::front::tokens::Profile;
use crate::glsl::front::types::{StructId, Type};
use crate::glsl::front::{Fault, built_in, foreign, similar_name};

const COMMON_TYPES: &str = "void bool int float vec2 vec3 vec4 ivec2 ivec3 ivec4 bvec2 bvec3 bvec4 \
    mat2 mat3 mat4 sampler1D sampler2D sampler3D samplerCube sampler1DShadow sampler2DShadow \
    attribute varying uniform const return";

/// The types and functions of GLSL 4.00 and later that tutorials use most.
const LATER_NAMES: &str = "double dvec2 dvec3 dvec4 dmat2 dmat3 dmat4 samplerCubeArray image2D \
    textureGather textureQueryLod textureQueryLevels fma frexp ldexp bitfieldExtract \
    bitfieldReverse bitCount findLSB findMSB packUnorm4x8 unpackUnorm4x8 imageLoad imageStore";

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
        self.repair(
            token,
            message::CgWord { name, fixed: word },
            message::ReadAs { fixed: word },
            vec![replace(token, word)],
        );
        word
    }

    /// Reports a name that nothing declares, once. The names of one missing include count as one.
    pub(super) fn report_unknown(
        &mut self,
        token: usize,
        explain: fn(&Self, usize) -> Fault,
    ) -> Type {
        let name = self.text(token);
        if !self.unknown_names.insert(name) {
            return Type::Unknown;
        }
        let include = course_includes::declaring(name, self.stage);
        let include = include.filter(|_| self.misspelt_declaration(name).is_none());
        if include.is_some_and(|file| !self.unknown_names.insert(file)) {
            return Type::Unknown;
        }
        self.report(|checker| match include {
            Some(file) => Fault {
                is_unknown_name: true,
                ..checker.tokens.fault(token, message::NeedsInclude { name, file })
            },
            None if LATER_NAMES.split(' ').any(|later| later == name) => {
                checker.tokens.fault(token, message::LaterGlsl { name })
            }
            None => explain(checker, token),
        })
    }

    /// A declared name that is much like `name` and is used nowhere.
    fn misspelt_declaration(&self, name: &str) -> Option<&'a str> {
        let is_own = |other: &&str| course_includes::declaring(other, self.stage).is_none();
        similar_name(name, self.scopes.visible())
            .filter(is_own)
            .filter(|other| self.tokens.count(other) == 1)
    }

    /// Whether the shader asks for a version that has no legacy built-ins.
    fn is_core(&self) -> bool {
        self.tokens.version.profile == Profile::Core && self.version >= 150
    }

    fn unknown_name(&self, token: usize, message: impl Into<Message>) -> Fault {
        Fault { is_unknown_name: true, ..self.tokens.fault(token, message) }
    }

    pub(super) fn unknown_variable(&self, token: usize) -> Fault {
        let name = self.text(token);
        if built_in::variables().iter().any(|known| known.name == name) {
            return self.of_other_stage(token);
        } else if Type::named(name).is_some() || self.scopes.get(name).is_some() {
            return self.tokens.fault(token, message::TypeAsValue { name });
        } else if let Some(fault) = foreign::library_prefix(self.tokens, token) {
            return fault;
        }
        let fault = self.unknown_name(token, message::NotDeclared { name });
        let is_declaration =
            |later: usize| self.text(later) == name && Type::named(self.text(later - 1)).is_some();
        let is_function =
            self.overloads.contains_key(name) || !built_in::overloads(name).is_empty();
        if let Some(name) = self.misspelt_declaration(name).or_else(|| self.built_in_meant(token)) {
            fault.help(message::DidYouMean { name })
        } else if self.symbols.variables.iter().any(|other| other.name == name) {
            fault.help(message::DeclaredInOtherBlock)
        } else if (token + 1..self.tokens.list.len()).any(is_declaration) {
            fault.help(message::DeclaredLater)
        } else if is_function && self.text(token + 1) != "=" {
            self.tokens.fault(token, message::FunctionAsValue { name })
        } else {
            let built_ins = built_in::variables().iter().filter(|known| {
                known.stage.is_none_or(|only| only == self.stage)
                    && name.to_lowercase().starts_with("gl")
            });
            let built_ins = built_ins.map(|known| known.name.as_str());
            fault.suggest(name, self.scopes.visible().into_iter().chain(built_ins))
        }
    }

    /// The built-in that a name is without its `gl_`.
    fn built_in_meant(&self, token: usize) -> Option<&'static str> {
        let name = self.text(token);
        let prefixed = format!("gl_{}", name.trim_start_matches("gl").trim_start_matches('_'));
        let known = built_in::variable(&prefixed, self.stage)
            .filter(|known| !known.is_legacy || !self.is_core())?;
        match (known.name.as_str(), self.text(token + 1), self.stage) {
            ("gl_Color", "=", Stage::Vertex) => Some("gl_FrontColor"),
            ("gl_Color", "=", Stage::Fragment) => Some("gl_FragColor"),
            _ if self.scopes.visible().iter().any(|own| own.eq_ignore_ascii_case(name)) => None,
            (name, ..) => Some(name),
        }
    }

    fn of_other_stage(&self, token: usize) -> Fault {
        let name = self.text(token);
        let fault = self
            .tokens
            .fault(token, message::OtherStageOnly { name, stage: self.stage.to_string() });
        match (self.stage, name) {
            (Stage::Vertex, "gl_FragColor") => fault.help(message::VertexColorName),
            (Stage::Vertex, _) => fault.help(message::OnlyInFragment),
            (_, "gl_FrontColor" | "gl_BackColor") => fault.help(message::FragmentColorNames),
            _ if name.starts_with("gl_MultiTexCoord") => fault.help(message::PassTexCoord),
            _ => fault.help(message::OnlyInVertex),
        }
    }

    /// In `name = value` with an undeclared name, the value tells which type the name lacks.
    pub(super) fn suggest_declaration(&mut self, target: ExprId, value: ExprId) {
        let (ExprKind::Name(token), ty) = (&self.tree[target].kind, self.type_of(value)) else {
            return;
        };
        let (name, offset) = (self.text(*token), self.tokens[*token].site.start);
        let is_here = |fault: &Fault| fault.offset == offset && fault.is_unknown_name;
        let Some(index) = self.symbols.errors.iter().position(is_here) else { return };
        let has_no_hint = self.symbols.errors[index].help
            == Message::from(message::NotDeclared { name }).help().map(Box::new);
        // A name that is used more than once is seldom a typing mistake.
        let is_meant = || {
            self.tokens.count(name) > 1
                && self.misspelt_declaration(name).is_none()
                && self.built_in_meant(*token).is_none()
        };
        if ty == Type::Unknown || !(has_no_hint || is_meant()) {
            return;
        }
        let has_output =
            self.symbols.variables.iter().any(|variable| variable.storage == Storage::Output);
        let is_color = self.stage == Stage::Fragment
            && self.version >= 130
            && !has_output
            && ty.component_count() == Some(4);
        let ty = self.name_of(&ty);
        self.symbols.errors[index].help = Some(Box::new(if is_color {
            message::DeclareOutput { ty, name }.into()
        } else {
            message::DeclareHere { ty, name }.into()
        }));
    }

    pub(super) fn unknown_type(&self, token: usize) -> Fault {
        let name = self.text(token);
        if self.scopes.get(name).is_some() {
            let error = message::ExpectedOperator { previous: name, found: self.text(token + 1) };
            return self.tokens.fault(token + 1, error);
        }
        let structs = self.symbols.structs.iter().map(|known| known.name.as_str());
        let built_in = built_in::STRUCTS.iter().map(|known| known.name).filter(|_| !self.is_core());
        let fault = self.unknown_name(token, message::UnknownType { name });
        fault.suggest(name, COMMON_TYPES.split_whitespace().chain(structs).chain(built_in))
    }

    pub(super) fn unknown_function(&self, token: usize) -> Fault {
        let name = self.text(token);
        let fault = self.unknown_name(token, message::UnknownFunction { name });
        let is_defined_later = self.tree.items.iter().any(|item| {
            matches!(&item.kind, StatementKind::Function(later) if self.text(later.name) == name)
        });
        if is_defined_later {
            return fault.help(message::DefinedLater);
        }
        let own = self.symbols.functions.iter().map(|known| known.name.as_str());
        let is_offered =
            |name: &&str| !self.is_core() || built_in::overloads(name)[0].core_name.is_none();
        let built_in = built_in::function_names().filter(is_offered).map(|name| -> &str { name });
        fault.suggest(name, own.chain(built_in).chain(COMMON_TYPES.split_whitespace()))
    }

    pub(super) fn unknown_field(&self, owner: &str, id: StructId, token: usize) -> Fault {
        let name = self.text(token);
        let fields: Vec<&str> =
            self.symbols[id].fields.iter().map(|field| field.name.as_str()).collect();
        let owner = if owner == "…" { self.name_of(&Type::Struct(id)) } else { owner.to_owned() };
        let error = message::UnknownField { owner, name, fields: fields.join(", ") };
        self.tokens.fault(token, error).suggest(name, fields)
    }
}
