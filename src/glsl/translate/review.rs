//! Decides what the user is told about a shader, and whether the driver sees it at all.
//!
//! A legacy shader with errors is refused, since it cannot be translated. A core shader goes to
//! the driver whatever the front end thinks of it. If the driver refuses it too, the front end's
//! errors are shown in place of the driver's log, so that every student sees the same words.

use super::interface;
use super::link::Linkage;
use super::unit::Unit;
use crate::base::error::{Diagnostic, Error, Result, Severity};
use crate::glsl::Stage;
use crate::glsl::front::symbols::Storage;
use crate::glsl::front::{Fault, Shader, follow_on, pasted, unwritten};

/// A driver may notice a syntax error this many lines after its cause.
const LINES_LATE: usize = 3;

/// The front end's errors in shaders that go to the driver nevertheless.
#[derive(Clone, Debug, Default)]
pub(crate) struct Objections {
    /// In shaders that use only what the front end knows.
    certain: Vec<Diagnostic>,
    /// In shaders that may use features from after GLSL 3.30, each with [`LINES_LATE`] or 0.
    possible: Vec<(Diagnostic, usize)>,
    /// Those of `certain` that are worth a warning if the driver accepts the shader.
    pub warnings: Vec<Diagnostic>,
}

impl Objections {
    /// Where there is no driver to ask: fails with the errors that are certain. Else it gives a note
    /// at the first one that is only possible.
    #[cfg(feature = "tool")]
    pub fn without_driver(&self) -> Result<Option<Diagnostic>> {
        if !self.certain.is_empty() {
            return Err(Error(self.certain.clone()));
        }
        Ok(self.possible.first().map(|(error, _)| {
            let doubt = crate::base::message::CheckNeedsDriver { cause: error.message.clone() };
            let (file, place) = (error.file.clone(), error.place.clone());
            Diagnostic { file, place, ..Diagnostic::note(doubt) }
        }))
    }

    /// The error to show for shaders that the driver has refused with `log`.
    pub fn explain(&self, log: Error) -> Error {
        let line = |message: &Diagnostic| message.place.as_ref().map(|place| place.line);
        let is_confirmed = |(ours, late): &&(Diagnostic, usize)| {
            log.0.iter().any(|theirs| {
                let lines = line(ours).zip(line(theirs));
                // That a browser lacks a feature does not make the feature a mistake.
                theirs.file == ours.file
                    && !theirs.message.is_from("glsl-es")
                    && lines.is_some_and(|(ours, theirs)| (ours..=ours + late).contains(&theirs))
            })
        };
        let confirmed = self.possible.iter().filter(is_confirmed).map(|(ours, _)| ours);
        let errors: Vec<Diagnostic> = self.certain.iter().chain(confirmed).cloned().collect();
        if errors.is_empty() { log } else { Error(errors) }
    }
}

/// Who decides whether a core shader is valid.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Judge {
    Driver,
    /// `lentera port` has no driver to ask.
    FrontEnd,
}

/// Reviews one stage, or a vertex and a fragment stage in that order.
pub(super) fn errors(units: &[&Unit], judge: Judge) -> Result<Objections> {
    let mut objections = Objections::default();
    let (mut is_refused, mut vertex_is_sound) = (false, true);
    for (index, unit) in units.iter().enumerate() {
        let other = units.get(1 - index).and_then(|other| other.shader());
        let is_known = unit.is_fully_known();
        let must_be_valid = unit.is_legacy || judge == Judge::FrontEnd;
        // `lentera port` only warns of it, since another file of the stage may write it.
        let needs_position = unit.is_legacy && judge == Judge::Driver;
        let (faults, refuses) = match &unit.analysis {
            Err(fault) => (vec![fault.clone()], must_be_valid),
            Ok(shader) => {
                let vertex = other.filter(|_| index == 1 && vertex_is_sound);
                let (faults, cannot_link) =
                    stage_errors(unit, shader, vertex, must_be_valid, needs_position);
                let is_invalid = !shader.symbols.errors.is_empty()
                    || missing_position(shader, unit, needs_position).is_some();
                let add_hint = |fault: Fault| match other
                    .and_then(|other| interface::hint(shader, other, &fault))
                {
                    Some(hint) => fault.help(hint),
                    None => fault,
                };
                (
                    faults.into_iter().map(add_hint).collect(),
                    cannot_link || (must_be_valid && is_known && is_invalid),
                )
            }
        };
        let refuses = refuses || faults.iter().any(|fault| fault.is_over_limit);
        is_refused |= refuses;
        vertex_is_sound = faults.is_empty();
        let first = faults.first().filter(|first| !first.is_over_limit);
        let cause = first.and_then(|first| pasted::cause(unit.source.text(), first));
        for fault in cause.map_or(faults, |cause| vec![cause]) {
            let error = fault.locate(&unit.source, Severity::Error);
            if !is_known && !refuses {
                let lines_late = if unit.shader().is_none() { LINES_LATE } else { 0 };
                objections.possible.push((error, lines_late));
            } else if !objections.certain.contains(&error) {
                // A text that we cannot parse and the driver can is the front end's fault.
                let warning = Diagnostic { severity: Severity::Warning, ..error.clone() };
                objections.warnings.extend(unit.shader().map(|_| warning));
                objections.certain.push(error);
            }
        }
    }
    if is_refused { Err(Error(objections.certain)) } else { Ok(objections) }
}

/// A stage's errors, and whether it certainly cannot link with `vertex`.
fn stage_errors(
    unit: &Unit,
    shader: &Shader,
    vertex: Option<&Shader>,
    must_be_valid: bool,
    needs_position: bool,
) -> (Vec<Fault>, bool) {
    let symbols = &shader.symbols;
    let mut errors = symbols.errors.clone();
    if !unit.is_legacy {
        errors.extend(shader.tokens.late_version.clone());
        errors.extend(symbols.core_errors.iter().cloned());
        // Nearly every driver takes a `;` that stands alone, so it is not why one refuses the shader.
        let repairs = symbols.repairs.iter().map(|repair| &repair.error);
        let is_at_semicolon =
            |error: &Fault| shader.tokens.text(shader.tokens.at_offset(error.offset)) == ";";
        errors.extend(repairs.filter(|error| !is_at_semicolon(error)).cloned());
    }
    if errors.is_empty() {
        errors.extend(missing_position(shader, unit, needs_position));
    }
    let mismatches = |storage| {
        vertex.map_or(Vec::new(), |vertex| interface::mismatches(vertex, shader, storage))
    };
    let (inputs, uniforms) = (mismatches(Storage::Input), mismatches(Storage::Uniform));
    // A driver may drop a uniform that one stage does not use, so it decides about those in core.
    let cannot_link = symbols.errors.is_empty()
        && (!inputs.is_empty() || (must_be_valid && !uniforms.is_empty()));
    (follow_on::remove(shader, [inputs, uniforms, errors].concat()), cannot_link)
}

pub(super) fn missing_position(shader: &Shader, unit: &Unit, is_needed: bool) -> Option<Fault> {
    let main = shader.symbols.main().filter(|_| is_needed && shader.stage == Stage::Vertex)?;
    unwritten::missing_output(shader, &main, unit.is_legacy)
}

/// Warnings of code in `unit` that is valid, but probably a mistake. `other` is the other stage.
pub(super) fn warnings(unit: &Unit, other: Option<&Unit>, linkage: &Linkage) -> Vec<Fault> {
    // With errors, the symbols are incomplete, and would give false warnings.
    let sound = |unit| Unit::shader(unit).filter(|shader| shader.symbols.errors.is_empty());
    let (Some(shader), other) = (sound(unit), other.and_then(sound)) else { return Vec::new() };
    let is_read_by_fragment = |name: &str| {
        other.filter(|other| other.stage == Stage::Fragment).is_some_and(|fragment| {
            interface::shared(shader, fragment)
                .any(|(input, _)| input.name == name && input.is_read)
        })
    };
    let mut warnings = unwritten::warnings(shader, unit.is_legacy, is_read_by_fragment);
    warnings.extend(shader.symbols.warnings.iter().cloned());
    warnings.extend(other.into_iter().flat_map(|other| match shader.stage {
        Stage::Vertex => {
            let prefix = if unit.is_legacy { "gl_" } else { "ff_" };
            interface::unwritten_built_ins(shader, other, prefix, |varying| {
                linkage.given.contains(&varying)
            })
        }
        Stage::Fragment => interface::unwritten_inputs(other, shader),
    }));
    warnings
}
