//! Files that are only one part of a stage. OpenGL compiles each by itself, and then links them.

use std::sync::Arc;

use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::glsl::front::symbols::Function;
use crate::glsl::front::{Fault, Shader, similar_name};
use crate::glsl::translate::unit::Unit;
use crate::glsl::translate::used_builtins::UsedBuiltins;

/// A file without `main`, or one that calls a function of another file.
pub(super) struct Part {
    /// What the file leaves to the others.
    pub warnings: Vec<Fault>,
}

impl Part {
    /// Removes the errors of `unit` that another file of its stage would fix, if it has any.
    pub fn accept(unit: &mut Unit) -> Option<Self> {
        // The analysis is shared with other passes, so this changes a copy of it.
        let Shader { symbols, tokens, .. } = Arc::make_mut(unit.analysis.as_mut().ok()?);
        let is_misspelt_main = |function: &Function| {
            function.name != "main"
                && function.parameters.is_empty()
                && similar_name(&function.name, ["main"]).is_some()
        };
        let mut excused: Vec<(Message, Message)> = Vec::new();
        if !symbols.functions.iter().any(is_misspelt_main) && !tokens.lexed.lexemes.is_empty() {
            excused.push((message::NoMain.into(), message::PortLibrary.into()));
        }
        for Function { name, .. } in
            symbols.functions.iter().filter(|function| function.body.is_none())
        {
            let warning = message::PortFunctionElsewhere { name };
            excused.push((message::NeverDefined { name }.into(), warning.into()));
        }
        let mut warnings = Vec::new();
        symbols.errors.retain(|error| {
            let found = excused.iter().find(|(message, _)| *message == error.message);
            warnings.extend(found.map(|(_, warning)| Fault::new(error.offset, warning.clone())));
            found.is_none()
        });
        (!warnings.is_empty()).then_some(Self { warnings })
    }
}

/// A function may be defined in only one file of a stage, and colours are clamped where `main`
/// ends. So each file with a `main` does both for the files without one that it calls.
/// Tells for each file whether another now does that for it.
pub(super) fn share_built_ins(units: &[Unit], builtins: &mut [UsedBuiltins]) -> Vec<bool> {
    let mut is_served = vec![false; units.len()];
    let shaders =
        || units.iter().enumerate().filter_map(|(index, unit)| Some((index, unit.shader()?)));
    for (main, shader) in shaders()
        .filter(|(index, shader)| shader.symbols.main().is_some() && units[*index].is_legacy)
    {
        if shader.symbols.functions.iter().all(|function| function.body.is_some()) {
            continue;
        }
        for (library, _) in shaders().filter(|(_, library)| {
            library.stage == shader.stage && library.symbols.main().is_none()
        }) {
            let Ok([main, used]) = builtins.get_disjoint_mut([main, library]) else { continue };
            if used.names.contains("ftransform") {
                main.add_ftransform();
            }
            if shader.stage == Stage::Fragment {
                let colors = ["gl_Color", "gl_SecondaryColor"].into_iter();
                main.names.extend(colors.filter(|name| used.names.contains(name)));
            }
            for (varying, qualifiers) in
                used.varyings.built_in.iter().filter(|(varying, _)| varying.is_color())
            {
                main.varyings.built_in.entry(*varying).or_insert_with(|| qualifiers.clone());
            }
            is_served[library] = true;
        }
    }
    is_served
}
