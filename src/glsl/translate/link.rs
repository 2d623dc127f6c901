//! What the two stages must agree on, and the faults that only show with both in hand.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::unit::Unit;
use super::used_builtins::{self, FULL_LENGTH, UsedBuiltins};
use super::varying::Varying;
use crate::error::{Diagnostic, Error, Result, Severity};
use crate::glsl::front::symbols::{Storage, Variable};
use crate::glsl::front::{Fault, Shader};

const MESSAGE_LIMIT: usize = 20;

#[derive(Clone, Debug, Default)]
pub(super) struct Linkage {
    /// The built-in varyings that the vertex stage gives.
    pub given: BTreeSet<Varying>,
    /// Each varying's qualifiers, such as `flat `, by its name.
    pub interpolation: BTreeMap<String, String>,
    pub tex_coords: usize,
    /// The vertex stage copies its front colours to the back colours that it does not write.
    pub mirrors_colors: bool,
}

impl Linkage {
    /// For a stage that must link with any partner that was ported without it.
    pub fn open(builtins: &UsedBuiltins) -> Self {
        let given = Varying::ALL.into();
        let mut linkage =
            Self { given, tex_coords: FULL_LENGTH, mirrors_colors: true, ..Self::default() };
        linkage.take_interpolation(builtins);
        linkage
    }

    /// For a vertex and a fragment stage, in that order, with warnings about the pair.
    pub fn of_pair(
        units: [&Unit; 2],
        builtins: [&UsedBuiltins; 2],
    ) -> Result<(Self, Vec<Diagnostic>)> {
        let mut linkage = Self {
            given: builtins[0].varyings.built_in.keys().copied().collect(),
            tex_coords: builtins[0].varyings.tex_coords.max(builtins[1].varyings.tex_coords),
            ..Self::default()
        };
        builtins.into_iter().for_each(|builtins| linkage.take_interpolation(builtins));
        let (Some(vertex), Some(fragment)) = (units[0].shader(), units[1].shader()) else {
            // The driver will report the stage that does not parse. Assume that the varyings match.
            linkage.given.extend(builtins[1].varyings.built_in.keys());
            return Ok((linkage, Vec::new()));
        };
        let mut pair = Pair { vertex, fragment, faults: Vec::new() };
        pair.compare(&mut linkage, units.iter().any(|unit| unit.is_legacy));
        let unwritten_varyings = pair.unwritten_varyings(&linkage, units[0]);
        let messages =
            pair.faults.iter().map(|(severity, fault)| fault.locate(&units[1].source, *severity));
        let (errors, warnings): (Vec<_>, Vec<_>) =
            messages.partition(|message| message.severity == Severity::Error);
        if errors.is_empty() {
            Ok((linkage, [unwritten_varyings, warnings].concat()))
        } else {
            Err(Error(errors))
        }
    }

    fn take_interpolation(&mut self, builtins: &UsedBuiltins) {
        for (varying, qualifiers) in
            builtins.varyings.built_in.iter().filter(|(_, qualifiers)| !qualifiers.is_empty())
        {
            for side in [Some(*varying), varying.back(), varying.front()].into_iter().flatten() {
                self.interpolation.insert(side.name().to_owned(), qualifiers.clone());
            }
        }
    }

    pub fn interpolation_of(&self, name: &str) -> &str {
        self.interpolation.get(name).map_or("", String::as_str)
    }

    /// Whether the fragment stage must choose between this colour and its back side.
    pub fn is_two_sided(&self, front: Varying) -> bool {
        front.back().is_some_and(|back| self.given.contains(&back))
    }
}

struct Pair<'a> {
    vertex: &'a Shader,
    fragment: &'a Shader,
    /// All at places in the fragment shader.
    faults: Vec<(Severity, Fault)>,
}

impl Pair<'_> {
    fn compare(&mut self, linkage: &mut Linkage, has_legacy: bool) {
        let (vertex, fragment) = (self.vertex, self.fragment);
        // A stage with errors has incomplete symbols, so comparing would give false messages.
        if !vertex.symbols.errors.is_empty() || !fragment.symbols.errors.is_empty() {
            return;
        }
        let globals = vertex.symbols.variables.iter().filter(|one| one.function.is_none());
        let by_name: HashMap<&str, &Variable> =
            globals.map(|one| (one.name.as_str(), one)).collect();
        for variable in fragment.symbols.variables.iter().filter(|one| !one.in_block) {
            let partner = by_name.get(variable.name.as_str()).copied();
            let has_layout =
                variable.qualifiers.iter().any(|&token| fragment.tokens.text(token) == "layout");
            match variable.storage {
                _ if self.faults.len() >= MESSAGE_LIMIT => break,
                _ if used_builtins::emulated(fragment, variable).is_some() => {}
                Storage::Input if variable.built_in.is_none() && !has_layout => {
                    let partner = partner.filter(|partner| partner.storage == Storage::Output);
                    self.own_input(variable, partner);
                    if let Some(partner) = partner.filter(|_| has_legacy) {
                        let qualifiers = used_builtins::interpolation(fragment, variable)
                            .max(used_builtins::interpolation(vertex, partner));
                        linkage.interpolation.insert(variable.name.clone(), qualifiers);
                    }
                }
                Storage::Uniform if has_legacy && variable.built_in.is_none() => {
                    if let Some(partner) =
                        partner.filter(|partner| partner.storage == Storage::Uniform)
                    {
                        self.compare_types(variable, partner);
                    }
                }
                _ => {}
            }
        }
    }

    /// A warning for each built-in varying that is read but not written. It points at the vertex
    /// shader, because the fix belongs there and the fragment stage may have no file.
    fn unwritten_varyings(&self, linkage: &Linkage, vertex: &Unit) -> Vec<Diagnostic> {
        let variables = self.fragment.symbols.variables.iter();
        let read = variables
            .filter(|one| one.is_read && used_builtins::emulated(self.fragment, one).is_some());
        let varyings = read.filter_map(|one| Varying::named(&one.name, self.fragment.stage));
        let main = self.vertex.symbols.main().map_or(0, |body| body.start);
        let warning = |varying: Varying| {
            let name = varying.name().replace("ff_", if vertex.is_legacy { "gl_" } else { "ff_" });
            let message =
                format!("the vertex shader never writes `{name}`, which the fragment stage reads");
            let fault = self
                .vertex
                .tokens
                .fault(main, message)
                .help("OpenGL leaves its value undefined; here it is zero");
            fault.locate(&vertex.source, Severity::Warning)
        };
        varyings
            .filter(|varying| !linkage.given.contains(varying) && varying.front().is_none())
            .map(warning)
            .collect()
    }

    fn own_input(&mut self, variable: &Variable, partner: Option<&Variable>) {
        let name = &variable.name;
        match partner {
            None if variable.is_read => {
                let message = format!(
                    "the fragment shader reads `{name}`, which the vertex shader does not hand on"
                );
                let keyword =
                    if self.vertex.tokens.version.desktop() < 130 { "varying" } else { "out" };
                let ty = self.fragment.symbols.type_name(&variable.ty);
                let help = format!(
                    "declare `{keyword} {ty} {name};` in the vertex shader, and write to it"
                );
                let taken: HashSet<&str> =
                    self.fragment.symbols.variables.iter().map(|one| one.name.as_str()).collect();
                let is_unmatched = |one: &&Variable| {
                    one.storage == Storage::Output && !taken.contains(one.name.as_str())
                };
                let outputs = self.vertex.symbols.variables.iter().filter(is_unmatched);
                let fault = self
                    .fault_at(variable, message)
                    .help(help)
                    .suggest(name, outputs.map(|one| one.name.as_str()));
                self.faults.push((Severity::Error, fault));
            }
            None => {}
            Some(partner) => {
                self.compare_types(variable, partner);
                if variable.is_read && !partner.is_written {
                    let message = format!(
                        "the fragment shader reads `{name}`, but the vertex shader never writes it"
                    );
                    let is_hidden = self
                        .vertex
                        .symbols
                        .variables
                        .iter()
                        .any(|one| one.name == *name && one.function.is_some());
                    let help = if is_hidden {
                        "a local variable of that name hides it there"
                    } else {
                        "its value is undefined"
                    };
                    self.faults
                        .push((Severity::Warning, self.fault_at(variable, message).help(help)));
                }
            }
        }
    }

    fn compare_types(&mut self, variable: &Variable, partner: &Variable) {
        let here = self.fragment.symbols.type_name(&variable.ty);
        let there = self.vertex.symbols.type_name(&partner.ty);
        if here != there && !here.ends_with("[]") && !there.ends_with("[]") {
            let message =
                format!("`{}` is `{here}` here, but `{there}` in the vertex shader", variable.name);
            self.faults.push((Severity::Error, self.fault_at(variable, message)));
        }
    }

    fn fault_at(&self, variable: &Variable, message: String) -> Fault {
        self.fragment.tokens.fault(variable.declared_at.unwrap_or(0), message)
    }
}
