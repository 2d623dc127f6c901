//! Lists of what a pair of stages takes from the application.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::link::Linkage;
use super::prologue::TWO_SIDE;
use super::rename::Names;
use super::unit::Unit;
use super::used_builtins;
use super::varying::Varying;
use crate::glsl::Stage;
use crate::glsl::front::symbols::{Binding, Storage, Variable};
use crate::glsl::front::syntax::ExprKind;
use crate::glsl::front::types::Type;
use crate::glsl::front::{self, Shader};

/// Far more than any driver has units for. It bounds the walk through nested structs.
const SAMPLER_STEPS: usize = 4096;
/// The most elements of one array of structs that are searched for samplers.
const ELEMENT_LIMIT: usize = 64;

/// The user's own uniforms and attributes, each with its name after translation.
pub(super) fn own_inputs<'a>(
    unit: &'a Unit,
    names: &'a Names,
) -> impl Iterator<Item = (&'a Variable, &'a str)> {
    unit.shader().into_iter().flat_map(move |shader| {
        shader.symbols.variables.iter().filter_map(move |variable| {
            let is_attribute = variable.storage == Storage::Input && shader.stage == Stage::Vertex;
            let is_redeclared =
                unit.is_legacy && used_builtins::emulated(shader, variable).is_some();
            let token = variable.declared_at.filter(|_| {
                !is_redeclared && (is_attribute || variable.storage == Storage::Uniform)
            })?;
            Some((variable, names.at(unit, shader, token)))
        })
    })
}

pub(super) fn renamed(units: &[Unit], names: &Names) -> BTreeMap<String, String> {
    let inputs = units.iter().flat_map(|unit| own_inputs(unit, names));
    inputs
        .filter(|(variable, new)| variable.name != *new)
        .map(|(variable, new)| (new.to_owned(), variable.name.clone()))
        .collect()
}

pub(super) fn samplers(units: &[Unit], names: &Names) -> Vec<String> {
    let mut found = Vec::new();
    for unit in units {
        let Some(shader) = unit.shader() else {
            found.extend(scan_for_samplers(unit));
            continue;
        };
        let mut steps = SAMPLER_STEPS;
        for (variable, name) in own_inputs(unit, names) {
            let mut pending = vec![(name.to_owned(), &variable.ty)];
            while let Some((path, ty)) = pending.pop() {
                let before = pending.len();
                match ty {
                    _ if matches!(ty.element(), Type::Sampler(..)) => found.push(path),
                    Type::Array(element, Some(length)) if matches!(**element, Type::Struct(_)) => {
                        pending.extend(
                            (0..steps.min(*length).min(ELEMENT_LIMIT))
                                .rev()
                                .map(|index| (format!("{path}[{index}]"), &**element)),
                        );
                    }
                    Type::Struct(id) => {
                        let fields = shader.symbols[id].fields.iter().take(steps).rev();
                        let fields =
                            fields.filter(|field| field.ty.element().components().is_none());
                        pending.extend(fields.map(|field| {
                            (format!("{path}.{}", names.of_field(&field.name)), &field.ty)
                        }));
                    }
                    _ => {}
                }
                steps = steps.saturating_sub(pending.len() - before);
            }
        }
    }
    let mut seen = HashSet::new();
    found.retain(|name| seen.insert(name.clone()));
    found
}

/// For a core shader that we cannot parse: the names in each `uniform sampler… a, b;`.
fn scan_for_samplers(unit: &Unit) -> Vec<String> {
    let Ok(tokens) = front::preprocessed(&unit.source) else { return Vec::new() };
    let words: Vec<&str> = tokens.texts().collect();
    let mut found = Vec::new();
    for statement in words
        .split(|word| matches!(*word, ";" | "}"))
        .filter(|statement| statement.contains(&"uniform"))
    {
        if let Some(ty) = statement
            .iter()
            .position(|word| word.trim_start_matches(['i', 'u']).starts_with("sampler"))
        {
            let declarators = statement[ty + 1..].split(|word| *word == ",");
            found.extend(
                declarators
                    .filter_map(|declarator| declarator.first())
                    .map(|name| (*name).to_owned()),
            );
        }
    }
    found
}

pub(super) fn reads(units: &[Unit], linkage: &Linkage) -> Option<BTreeSet<String>> {
    let mut found = BTreeSet::new();
    for unit in units {
        add_reads(unit.shader()?, linkage, &mut found);
    }
    Some(found)
}

/// Notes the state that `main` reads, itself or through the functions that it calls.
fn add_reads(shader: &Shader, linkage: &Linkage, found: &mut BTreeSet<String>) {
    let (tree, symbols) = (&shader.tree, &shader.symbols);
    let is_reached = reached_tokens(shader);
    let mut fields = HashMap::new();
    for expression in &tree.expressions {
        if let ExprKind::Field(base, field) = expression.kind
            && matches!(symbols.type_of(base), Type::Struct(_))
        {
            fields.insert(tree.root_of(base), shader.tokens.text(field));
        }
    }
    let mut state = BTreeSet::new();
    for used in symbols.uses.iter().filter(|used| is_reached[tree[used.name].tokens.start]) {
        let variable = &symbols[used.variable];
        let is_state = variable.name.starts_with("ff_")
            || variable.built_in.is_some_and(|known| known.is_legacy);
        if is_state && variable.storage == Storage::Uniform {
            state.insert((&variable.name["ff_".len()..], fields.get(&used.name)));
        } else if is_state && shader.stage == Stage::Fragment && variable.built_in.is_some() {
            let is_picked = Varying::named(&variable.name, shader.stage)
                .is_some_and(|front| linkage.is_two_sided(front));
            state.extend(is_picked.then_some((&TWO_SIDE["ff_".len()..], None)));
        }
    }
    if symbols.built_in_calls().any(|known| known.name == "ftransform") {
        state.insert(("ModelViewProjectionMatrix", None));
    }
    found.extend(state.into_iter().map(|(stem, field)| match field {
        Some(field) => format!("ff_{stem}.{field}"),
        None => format!("ff_{stem}"),
    }));
}

/// For each token, whether it can run: false inside a function that `main` never reaches.
fn reached_tokens(shader: &Shader) -> Vec<bool> {
    let symbols = &shader.symbols;
    let mut is_reached = vec![true; shader.tokens.list.len()];
    for body in symbols.functions.iter().filter_map(|function| function.body.clone()) {
        is_reached[body].fill(false);
    }
    let mut pending: Vec<_> = symbols.main().into_iter().collect();
    while let Some(body) = pending.pop() {
        if is_reached[body.start] {
            continue;
        }
        is_reached[body.clone()].fill(true);
        pending.extend(symbols.bindings[body].iter().filter_map(|binding| match binding {
            Some(Binding::Function(id)) => symbols[*id].body.clone(),
            _ => None,
        }));
    }
    is_reached
}
