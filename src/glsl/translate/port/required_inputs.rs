//! Tells the user what their own program must supply, now that OpenGL does not.

use std::collections::BTreeMap;

use crate::base::error::Diagnostic;
use crate::base::message::{self, Message};
use crate::glsl::front::Shader;
use crate::glsl::front::built_in::BuiltIn;
use crate::glsl::front::symbols::Storage;
use crate::glsl::translate::link::Linkage;
use crate::glsl::translate::rename::Names;
use crate::glsl::translate::rewrite::{CORE_VERSION, Rewrite};
use crate::glsl::translate::unit::Unit;
use crate::glsl::translate::used_builtins::UsedBuiltins;
use crate::glsl::translate::varying::Varying;
use crate::glsl::translate::{program_inputs, prologue, spelling};

/// A longer declaration does not push the other rows' remarks further to the right.
const WIDEST_COLUMN: usize = 56;

pub(super) fn notes(
    unit: &Unit,
    shader: &Shader,
    builtins: &UsedBuiltins,
    linkage: &Linkage,
    names: &Names,
    rewrite: &Rewrite,
) -> Vec<Diagnostic> {
    let mut rows =
        if unit.is_legacy { emulated_rows(unit, shader, builtins, linkage) } else { Vec::new() };
    for (variable, name) in
        program_inputs::own_inputs(unit, names).filter(|(variable, _)| variable.is_read)
    {
        let kind = if variable.storage == Storage::Uniform { "uniform" } else { "in" };
        let remark = if name == variable.name {
            message::OriginUnchanged.into()
        } else {
            message::OriginRenamed { name: &variable.name }.into()
        };
        rows.push((format!("{kind} {} {name}", shader.symbols.type_name(&variable.ty)), remark));
    }
    let mut notes = Vec::new();
    if rewrite.version != CORE_VERSION {
        notes
            .push(Diagnostic::warning(message::PortedToLaterVersion { version: &rewrite.version }));
    }
    if unit.is_legacy && builtins.names.contains("gl_ClipVertex") {
        notes.push(Diagnostic::warning(message::ClipVertexHasNoEffect));
    }
    if !rows.is_empty() {
        let width = rows
            .iter()
            .map(|(declaration, _)| declaration.len())
            .max()
            .unwrap_or(0)
            .min(WIDEST_COLUMN);
        let row = |(declaration, origin)| {
            message::RequiredInputRow { declaration: format!("{declaration:width$}"), origin }
                .into()
        };
        let rows: Vec<Message> = rows.into_iter().map(row).collect();
        notes.push(Diagnostic::note(message::RequiredInputs { table: one_below_another(&rows) }));
    }
    notes.into_iter().map(|note| note.in_file(unit.source.path())).collect()
}

/// `rows` is not empty. Halving it keeps the message shallow, however many rows there are.
fn one_below_another(rows: &[Message]) -> Message {
    if let [only] = rows {
        return only.clone();
    }
    let (first, rest) = rows.split_at(rows.len() / 2);
    message::RequiredInputRows { first: one_below_another(first), rest: one_below_another(rest) }
        .into()
}

/// Each emulated attribute and uniform, with the legacy state that it stands for.
fn emulated_rows(
    unit: &Unit,
    shader: &Shader,
    builtins: &UsedBuiltins,
    linkage: &Linkage,
) -> Vec<(String, Message)> {
    let reads = program_inputs::reads(std::slice::from_ref(unit), linkage).unwrap_or_default();
    let mut fields: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    // A struct that is handed on whole may need any of its fields.
    for (owner, field) in reads
        .iter()
        .filter_map(|read| read.split_once('.'))
        .filter(|(owner, _)| !reads.contains(*owner))
    {
        fields.entry(owner).or_default().push(field);
    }
    let mut rows = Vec::new();
    for (storage, keyword) in [(Storage::Input, "in"), (Storage::Uniform, "uniform")] {
        let is_required = |known: &&BuiltIn| {
            known.storage == storage && Varying::named(&known.name, shader.stage).is_none()
        };
        for known in prologue::used(shader.stage, builtins).filter(is_required) {
            let (ty, name) =
                (spelling::core_spelling(known.type_name), spelling::core_spelling(&known.name));
            let origin = match fields.get(name.as_str()) {
                Some(used) => message::OriginWithFields {
                    origin: origin(&known.name),
                    fields: format!(".{}", used.join(" .")),
                }
                .into(),
                None => origin(&known.name),
            };
            let brackets = if known.is_array { "[]" } else { "" };
            rows.push((format!("{keyword} {ty} {name}{brackets}"), origin));
        }
    }
    if !prologue::two_sided_colors(shader.stage, builtins, linkage).is_empty() {
        rows.push((format!("uniform bool {}", prologue::TWO_SIDE), message::OriginTwoSide.into()));
    }
    rows
}

/// Where legacy OpenGL got a built-in's value from.
fn origin(name: &str) -> Message {
    let stem = name.trim_start_matches("gl_");
    match stem.split_once("Matrix") {
        Some(("Normal", _)) => return message::OriginNormalMatrix.into(),
        Some((matrix, "")) => return message::OriginMatrix { matrix }.into(),
        Some((matrix, form)) => {
            let matrix = Message::from(message::OriginMatrix { matrix });
            return message::OriginMatrixForm { form, matrix }.into();
        }
        None => {}
    }
    match stem {
        "NormalScale" => message::OriginNormalScale.into(),
        "LightSource" => message::OriginLight.into(),
        "Point" => message::OriginPoint.into(),
        _ if stem.ends_with("LightModelProduct") => message::OriginSceneColor.into(),
        _ if stem.ends_with("LightProduct") => message::OriginLightProduct.into(),
        // The rest are just the name of a function.
        "TextureEnvColor" => Message::Verbatim("glTexEnv".into()),
        _ if stem.ends_with("Material") => Message::Verbatim("glMaterial".into()),
        _ if stem.starts_with("EyePlane") || stem.starts_with("ObjectPlane") => {
            Message::Verbatim("glTexGen".into())
        }
        _ => {
            Message::Verbatim(format!("gl{}", stem.trim_end_matches(|c: char| c.is_ascii_digit())))
        }
    }
}
