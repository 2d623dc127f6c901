//! One stage, when the other one is not at hand.

use super::link::Linkage;
use super::review::{self, Judge};
use super::unit::Unit;
use crate::base::error::{Diagnostic, Result};
use crate::glsl::Stage;
use crate::glsl::front::symbols::{Storage, Variable};
use crate::glsl::source::Source;

/// Whether it has varyings of its own, so that the fixed pipeline cannot be its other stage.
/// One that cannot be parsed may have them.
pub(crate) fn needs_other_stage(source: &Source, stage: Stage) -> bool {
    let storage = if stage == Stage::Vertex { Storage::Output } else { Storage::Input };
    let is_own_varying = |variable: &Variable| {
        variable.storage == storage
            && !variable.name.starts_with("gl_")
            && !variable.name.starts_with("ff_")
    };
    let unit = Unit::new(source.clone(), stage);
    unit.shader().is_none_or(|shader| shader.symbols.variables.iter().any(is_own_varying))
}

/// The stage's warnings, or its errors.
pub(crate) fn review_alone(source: &Source, stage: Stage) -> Result<Vec<Diagnostic>> {
    let unit = Unit::new(source.clone(), stage);
    let doubt = review::errors(&[&unit], Judge::Driver)?.without_driver()?;
    let mut messages = unit.locate_warnings(&review::warnings(&unit, None, &Linkage::default()));
    messages.extend(doubt);
    Ok(messages)
}
