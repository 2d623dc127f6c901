//! The declarations that replace the legacy built-ins in use.

use super::link::Linkage;
use super::spelling::core_spelling;
use super::used_builtins::{FULL_LENGTH, UsedBuiltins};
use super::varying::Varying;
use crate::glsl::Stage;
use crate::glsl::front::built_in::{self, BuiltIn};
use crate::glsl::front::symbols::Storage;

pub(super) const TWO_SIDE: &str = "ff_TwoSide";

/// What stands for a built-in in an expression of this stage.
pub(super) fn reference(name: &str, stage: Stage, linkage: &Linkage) -> String {
    match Varying::named(name, stage) {
        Some(front) if stage == Stage::Fragment && linkage.is_two_sided(front) => {
            format!("{}()", core_spelling(name))
        }
        Some(varying) => varying.name().into(),
        None => core_spelling(name),
    }
}

/// The colours that this fragment stage picks by the side that faces the viewer: each `gl_` name
/// with its front varying.
pub(super) fn two_sided_colors(
    stage: Stage,
    builtins: &UsedBuiltins,
    linkage: &Linkage,
) -> Vec<(&'static str, Varying)> {
    let colors =
        [("gl_Color", Varying::FrontColor), ("gl_SecondaryColor", Varying::FrontSecondaryColor)];
    let is_picked = |&(name, front): &(&str, Varying)| {
        stage == Stage::Fragment && builtins.names.contains(name) && linkage.is_two_sided(front)
    };
    colors.into_iter().filter(is_picked).collect()
}

/// The back colours that this vertex stage has only as copies of its front colours.
pub(super) fn mirrored_colors(
    stage: Stage,
    builtins: &UsedBuiltins,
    linkage: &Linkage,
) -> Vec<Varying> {
    let backs = builtins.varyings.built_in.keys().filter_map(|front| front.back());
    backs
        .filter(|&back| {
            stage == Stage::Vertex && linkage.mirrors_colors && !builtins.varyings.has(back)
        })
        .collect()
}

pub(super) fn write(stage: Stage, builtins: &UsedBuiltins, linkage: &Linkage) -> String {
    let declare = |storage: Storage| -> String {
        let is_wanted = |known: &&BuiltIn| {
            known.storage == storage && Varying::named(&known.name, stage).is_none()
        };
        used(stage, builtins)
            .filter(is_wanted)
            .map(|known| declaration(known, builtins) + "\n")
            .collect()
    };
    let two_sided = two_sided_colors(stage, builtins, linkage);
    let mut varyings: Vec<Varying> = builtins.varyings.built_in.keys().copied().collect();
    varyings.extend(two_sided.iter().filter_map(|(_, front)| front.back()));
    varyings.extend(mirrored_colors(stage, builtins, linkage));
    varyings.sort();
    varyings.dedup();

    let mut sections = vec![declare(Storage::Const)];
    sections.extend(
        built_in::STRUCTS.iter().filter(|known| builtins.names.contains(known.name)).map(|known| {
            let fields: String =
                known.fields().map(|(ty, name)| format!("    {ty} {name};\n")).collect();
            format!("struct {} {{\n{fields}}};\n", core_spelling(known.name))
        }),
    );
    let switch =
        if two_sided.is_empty() { String::new() } else { format!("uniform bool {TWO_SIDE};\n") };
    sections.push(declare(Storage::Uniform) + &switch);
    let varyings: String = varyings
        .into_iter()
        .map(|varying| varying_declaration(varying, stage, linkage) + "\n")
        .collect();
    sections.push(
        [declare(Storage::Input), varyings, declare(Storage::Output), declare(Storage::Plain)]
            .concat(),
    );
    let function = |name: &str, value: &str| {
        if linkage.has_functions_elsewhere {
            format!("vec4 {name}();\n")
        } else {
            format!("vec4 {name}() {{ return {value}; }}\n")
        }
    };
    if builtins.names.contains("ftransform") {
        sections.push(function("ftransform", "ff_ModelViewProjectionMatrix * ff_Vertex"));
    }
    for (name, front) in two_sided {
        let back = front.back().unwrap_or(front).name();
        let value = format!("{TWO_SIDE} && !gl_FrontFacing ? {back} : {}", front.name());
        sections.push(function(&core_spelling(name), &value));
    }
    sections.retain(|section| !section.is_empty());
    sections.join("\n")
}

/// The legacy variables and constants in use, in the order of their declarations.
pub(super) fn used(
    stage: Stage,
    builtins: &UsedBuiltins,
) -> impl Iterator<Item = &'static BuiltIn> {
    let is_here =
        move |known: &&BuiltIn| known.is_legacy && known.stage.is_none_or(|only| only == stage);
    built_in::variables()
        .iter()
        .filter(is_here)
        .filter(|known| builtins.names.contains(known.name.as_str()))
}

fn declaration(known: &BuiltIn, builtins: &UsedBuiltins) -> String {
    let (ty, name) = (core_spelling(known.type_name), core_spelling(&known.name));
    let size = core_spelling(known.size.unwrap_or_default());
    match known.storage {
        Storage::Const => format!("const {ty} {name} = {size};"),
        Storage::Uniform if known.is_array => format!("uniform {ty} {name}[{size}];"),
        Storage::Uniform => format!("uniform {ty} {name};"),
        Storage::Input => format!("in {ty} {name};"),
        Storage::Output if builtins.frag_data == FULL_LENGTH && known.is_array => {
            format!("out {ty} {name}[{size}];")
        }
        Storage::Output if known.is_array => format!("out {ty} {name}[{}];", builtins.frag_data),
        Storage::Output => format!("out {ty} {name};"),
        _ => format!("{ty} {name};"),
    }
}

/// A varying's `out` or `in`. One that the vertex stage does not give becomes a plain variable,
/// since an input that nothing feeds does not link.
pub(super) fn varying_declaration(varying: Varying, stage: Stage, linkage: &Linkage) -> String {
    const UNSET: &str = "vec4(0.0, 0.0, 0.0, 1.0)";
    let (name, length) = (varying.name(), linkage.tex_coords);
    let (declarator, unset) = match varying {
        Varying::TexCoord => (
            format!("vec4 {name}[{length}]"),
            format!("vec4[]({})", vec![UNSET; length].join(", ")),
        ),
        Varying::FogFragCoord => (format!("float {name}"), "0.0".into()),
        _ => (format!("vec4 {name}"), UNSET.into()),
    };
    match stage {
        Stage::Vertex => format!("{}out {declarator};", linkage.interpolation_of(name)),
        Stage::Fragment if linkage.given.contains(&varying) => {
            format!("{}in {declarator};", linkage.interpolation_of(name))
        }
        Stage::Fragment => format!("{declarator} = {unset};"),
    }
}
