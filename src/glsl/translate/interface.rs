//! Compares what the vertex shader gives with what the fragment shader takes.

use std::collections::{HashMap, HashSet};

use super::used_builtins::emulated;
use super::varying::Varying;
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::glsl::course_includes;
use crate::glsl::front::symbols::{Storage, Variable};
use crate::glsl::front::{Fault, Shader, similar_name, unwritten};

const MESSAGE_LIMIT: usize = 20;

/// The fragment shader's own inputs and uniforms, each with its counterpart in the vertex shader.
pub(super) fn shared<'a>(
    vertex: &'a Shader,
    fragment: &'a Shader,
) -> impl Iterator<Item = (&'a Variable, Option<&'a Variable>)> {
    let globals = vertex.symbols.variables.iter().filter(|variable| variable.function.is_none());
    let by_name: HashMap<&str, &Variable> =
        globals.map(|variable| (variable.name.as_str(), variable)).collect();
    let is_own = move |variable: &&Variable| {
        !variable.in_block && variable.built_in.is_none() && emulated(fragment, variable).is_none()
    };
    fragment.symbols.variables.iter().filter(is_own).filter_map(move |variable| {
        let has_layout = fragment.tokens.has(&variable.qualifiers, "layout");
        let storage = match variable.storage {
            // A location joins two varyings whatever their names.
            Storage::Input if !has_layout => Storage::Output,
            Storage::Uniform => Storage::Uniform,
            _ => return None,
        };
        let counterpart = by_name.get(variable.name.as_str()).copied();
        Some((variable, counterpart.filter(|other| other.storage == storage)))
    })
}

/// The errors, in the fragment shader, of its variables with this storage that cannot link.
pub(super) fn mismatches(vertex: &Shader, fragment: &Shader, storage: Storage) -> Vec<Fault> {
    let mismatch = |(variable, counterpart): (&Variable, Option<&Variable>)| {
        let Some(counterpart) = counterpart else {
            let is_missing = storage == Storage::Input && variable.is_read;
            return is_missing.then(|| missing_output(vertex, fragment, variable));
        };
        let here = fragment.symbols.type_name(&variable.ty);
        let there = vertex.symbols.type_name(&counterpart.ty);
        let is_open = |name: &str| name.ends_with("[]") || name.starts_with('?');
        (here != there && !is_open(&here) && !is_open(&there)).then(|| {
            fault_at(
                fragment,
                variable,
                message::TypesDifferBetweenStages { name: &variable.name, here, there },
            )
        })
    };
    let pairs = shared(vertex, fragment).filter(|(variable, _)| variable.storage == storage);
    pairs.filter_map(mismatch).take(MESSAGE_LIMIT).collect()
}

fn missing_output(vertex: &Shader, fragment: &Shader, input: &Variable) -> Fault {
    let declaration = declaration(vertex, Storage::Output, fragment, input);
    let taken: HashSet<&str> =
        fragment.symbols.variables.iter().map(|variable| variable.name.as_str()).collect();
    let unmatched = vertex.symbols.variables.iter().filter(|variable| {
        variable.storage == Storage::Output && !taken.contains(variable.name.as_str())
    });
    let fault = fault_at(
        fragment,
        input,
        message::InputWithoutOutput { name: &input.name, declaration: &declaration },
    );
    let is_plain =
        |variable: &Variable| variable.name == input.name && variable.storage == Storage::Plain;
    if vertex.symbols.variables.iter().any(is_plain) {
        return fault.help(message::VariableIsNoOutput { name: &input.name, declaration });
    }
    fault.suggest(&input.name, unmatched.map(|variable| variable.name.as_str()))
}

/// The line that declares, in `shader`, the `variable` of the stage `other`.
fn declaration(shader: &Shader, storage: Storage, other: &Shader, variable: &Variable) -> String {
    let keyword = match storage {
        Storage::Uniform => "uniform",
        _ if shader.tokens.version.desktop() < 130 => "varying",
        Storage::Input => "in",
        _ => "out",
    };
    let is_flat = other.tokens.has(&variable.qualifiers, "flat");
    let ty = other.symbols.type_name(&variable.ty);
    let (element, length) = ty.split_at(ty.find('[').unwrap_or(ty.len()));
    format!("{}{keyword} {element} {}{length};", if is_flat { "flat " } else { "" }, variable.name)
}

/// Warnings, in the fragment shader, of inputs that the vertex shader declares but never writes.
pub(super) fn unwritten_inputs(vertex: &Shader, fragment: &Shader) -> Vec<Fault> {
    let warning = |(input, output): (&Variable, Option<&Variable>)| {
        let output = output.filter(|output| {
            output.storage == Storage::Output && !output.is_written && input.is_read
        })?;
        let warning = fault_at(fragment, input, message::InputNeverWritten { name: &input.name });
        Some(if unwritten::is_hidden(vertex, output) {
            warning.help(message::InputHidden)
        } else {
            warning
        })
    };
    shared(vertex, fragment).filter_map(warning).take(MESSAGE_LIMIT).collect()
}

/// Warnings of built-in varyings that are read but not `is_given`. They point at the vertex
/// shader, because the fix belongs there and the fragment stage may have no file.
pub(super) fn unwritten_built_ins(
    vertex: &Shader,
    fragment: &Shader,
    prefix: &str,
    is_given: impl Fn(Varying) -> bool,
) -> Vec<Fault> {
    let read = fragment
        .symbols
        .variables
        .iter()
        .filter(|variable| variable.is_read && emulated(fragment, variable).is_some());
    let varyings = read.filter_map(|variable| Varying::named(&variable.name, Stage::Fragment));
    let main = vertex.symbols.main().map_or(0, |body| body.start);
    let warning = |varying: Varying| {
        let name = varying.name().replace("ff_", prefix);
        vertex.tokens.fault(main, message::BuiltInVaryingNeverWritten { name })
    };
    varyings
        .filter(|&varying| !is_given(varying) && varying.front().is_none())
        .map(warning)
        .collect()
}

/// What to write, if `error` is about an undeclared name that the other stage has.
pub(super) fn hint(shader: &Shader, other: &Shader, error: &Fault) -> Option<Message> {
    let name = shader.tokens.text(shader.tokens.at_offset(error.offset));
    if !error.is_unknown_name || course_includes::declaring(name, shader.stage).is_some() {
        return None;
    }
    let find = |name: &str| {
        other
            .symbols
            .variables
            .iter()
            .find(|variable| variable.name == name && variable.built_in.is_none())
    };
    let variable = find(name)?;
    // The shader may have the declaration already, with a typing mistake in its name.
    let unused = shader
        .symbols
        .variables
        .iter()
        .filter(|variable| !variable.is_read && !variable.is_written);
    if similar_name(name, unused.map(|variable| variable.name.as_str()))
        .is_some_and(|misspelt| find(misspelt).is_none())
    {
        return None;
    }
    let storage = match (variable.storage, other.stage) {
        (Storage::Uniform, _) if !variable.in_block => Storage::Uniform,
        (Storage::Output, Stage::Vertex) if !variable.in_block => Storage::Input,
        (Storage::Input, Stage::Fragment) if !variable.in_block => Storage::Output,
        (Storage::Input, Stage::Vertex) => return Some(message::PassFromVertex { name }.into()),
        _ => return None,
    };
    let declaration = declaration(shader, storage, other, variable);
    Some(message::OtherStageDeclares { stage: other.stage.to_string(), name, declaration }.into())
}

fn fault_at(shader: &Shader, variable: &Variable, message: impl Into<Message>) -> Fault {
    shader.tokens.fault(variable.declared_at.unwrap_or(0), message)
}
