//! What a program's values mean, and the mistakes in its lighting. No OpenGL.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use super::inputs::without_indices;
use crate::base::error::{Diagnostic, FindingDetails, Place};
use crate::glsl::source::Origin;
use crate::glsl::translate::CorePair;
use crate::meaning::findings::{self, Finding};
use crate::meaning::types::{SpaceLabels, Types};
use crate::scene::Binding;

/// Each part is worked out once, when it is first asked for. So a draw does not pay for it.
/// Every call must be given the same pair.
#[derive(Default)]
pub(crate) struct Meaning {
    /// The roles that are certain, by the names that the user wrote.
    roles: BTreeMap<String, Binding>,
    types: OnceCell<Option<Types>>,
    findings: OnceCell<Vec<Diagnostic>>,
    labels: OnceCell<SpaceLabels>,
}

impl Meaning {
    /// `bind` has the scene's roles, and `fed` those of the uniforms that the lesson sets.
    pub fn new(bind: &BTreeMap<String, Binding>, fed: &BTreeMap<String, Binding>) -> Self {
        Self { roles: bind.clone().into_iter().chain(fed.clone()).collect(), ..Self::default() }
    }

    /// `None` if the pair cannot be parsed, or is too large to follow.
    pub fn types(&self, pair: &CorePair) -> Option<&Types> {
        let infer = || {
            // The graph has one element for each array, so the first stands for all.
            let is_first = |name: &str| name.split(['[', ']']).nth(1).is_none_or(|at| at == "0");
            let firsts = self.roles.iter().filter(|(name, _)| is_first(name));
            let bound = firsts.map(|(name, binding)| (name_in_graph(pair, name), *binding));
            Types::of(pair, &bound.collect())
        };
        self.types.get_or_init(infer).as_ref()
    }

    /// The warnings come before the notes.
    pub fn findings(&self, pair: &CorePair) -> &[Diagnostic] {
        self.findings.get_or_init(|| {
            let found = self.types(pair).map(|types| findings::of(pair, types));
            found.into_iter().flatten().map(diagnostic).collect()
        })
    }

    pub(super) fn labels(&self, pair: &CorePair) -> &SpaceLabels {
        let label = || self.types(pair).map(|types| SpaceLabels::of(pair, types));
        self.labels.get_or_init(|| label().unwrap_or_default())
    }

    /// None until [`Self::findings`] has been called.
    pub fn known_findings(&self) -> &[Diagnostic] {
        self.findings.get().map_or(&[], Vec::as_slice)
    }
}

fn name_in_graph(pair: &CorePair, as_written: &str) -> String {
    let name = without_indices(as_written);
    let (variable, fields) = name.split_at(name.find('.').unwrap_or(name.len()));
    let renamed = pair.renamed.iter().find(|(_, original)| *original == variable);
    renamed.map_or(variable, |(on_core, _)| on_core).to_owned() + fields
}

fn diagnostic(finding: Finding) -> Diagnostic {
    let Finding { code, severity, message, help, places } = finding;
    let mut places = places.iter().map(|origin: &Origin| {
        let place = Place { line: origin.line, text: origin.text().to_owned(), column: None };
        (origin.file.path.to_path_buf(), place)
    });
    let (file, place) = places.next().unzip();
    let details = FindingDetails { code: code.name(), further_places: places.collect() };
    Diagnostic { severity, message, file, place, help, finding: Some(Box::new(details)) }
}
