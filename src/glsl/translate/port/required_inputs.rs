//! Tells the user what their own program must supply, now that OpenGL does not.

use std::collections::BTreeMap;

use crate::error::Diagnostic;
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
            "as before".into()
        } else {
            format!("renamed from `{}`", variable.name)
        };
        rows.push((format!("{kind} {} {name}", shader.symbols.type_name(&variable.ty)), remark));
    }
    let mut notes = Vec::new();
    if rewrite.version != CORE_VERSION {
        notes.push(Diagnostic::warning(format!(
            "written as `{}`, since it may need more than GLSL 3.30",
            rewrite.version
        )));
    }
    if unit.is_legacy && builtins.names.contains("gl_ClipVertex") {
        let warning = Diagnostic::warning(
            "core OpenGL does not clip by `gl_ClipVertex`, so `ff_ClipVertex` has no effect",
        );
        notes.push(warning.help(
            "for each plane i in use, write `gl_ClipDistance[i] = dot(plane, ff_ClipVertex);`",
        ));
    }
    if !rows.is_empty() {
        let width =
            rows.iter().map(|(declaration, _)| declaration.len()).max().unwrap_or(0).min(56);
        let table: String = rows
            .iter()
            .map(|(declaration, remark)| format!("\n  {declaration:width$}  {remark}"))
            .collect();
        notes.push(
            Diagnostic::note("your program must supply these")
                .help(format!("by name, as they are declared:{table}")),
        );
    }
    notes.into_iter().map(|note| note.in_file(unit.source.path())).collect()
}

/// Each emulated attribute and uniform, with the legacy state that it stands for.
fn emulated_rows(
    unit: &Unit,
    shader: &Shader,
    builtins: &UsedBuiltins,
    linkage: &Linkage,
) -> Vec<(String, String)> {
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
            let used = fields
                .get(name.as_str())
                .map(|used| format!(": .{}", used.join(" .")))
                .unwrap_or_default();
            let brackets = if known.is_array { "[]" } else { "" };
            rows.push((
                format!("{keyword} {ty} {name}{brackets}"),
                format!("{}{used}", origin(&known.name)),
            ));
        }
    }
    if !prologue::two_sided_colors(shader.stage, builtins, linkage).is_empty() {
        rows.push((
            format!("uniform bool {}", prologue::TWO_SIDE),
            "GL_VERTEX_PROGRAM_TWO_SIDE; false if left unset".into(),
        ));
    }
    rows
}

/// Where legacy OpenGL got a built-in's value from.
fn origin(name: &str) -> String {
    let stem = name.trim_start_matches("gl_");
    if let Some((stack, form)) = stem.split_once("Matrix") {
        let matrix = match stack {
            "Normal" => return "inverse transpose of the model-view matrix's upper 3x3".into(),
            "ModelView" => "the GL_MODELVIEW matrix",
            "Projection" => "the GL_PROJECTION matrix",
            "Texture" => "each unit's GL_TEXTURE matrix",
            _ => "projection * model-view",
        };
        return match form {
            "" => matrix.into(),
            "InverseTranspose" => format!("inverse transpose of {matrix}"),
            _ => format!("{} of {matrix}", form.to_lowercase()),
        };
    }
    match stem {
        "NormalScale" => "the factor of GL_RESCALE_NORMAL".into(),
        "LightSource" => "glLight, in eye space".into(),
        "TextureEnvColor" => "glTexEnv".into(),
        "Point" => "glPointSize and glPointParameter".into(),
        _ if stem.ends_with("Material") => "glMaterial".into(),
        _ if stem.ends_with("LightModelProduct") => {
            "emission + the material's ambient * glLightModel's".into()
        }
        _ if stem.ends_with("LightProduct") => "glLight's colours * glMaterial's".into(),
        _ if stem.starts_with("EyePlane") || stem.starts_with("ObjectPlane") => "glTexGen".into(),
        _ => format!("gl{}", stem.trim_end_matches(|c: char| c.is_ascii_digit())),
    }
}
