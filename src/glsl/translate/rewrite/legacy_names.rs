//! Legacy names under `#version 330 core`, which Mesa takes and other drivers do not.

use std::collections::HashSet;

use super::Rewriter;
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::glsl::course_includes;
use crate::glsl::front::symbols::Binding;
use crate::glsl::front::tokens::Profile;
use crate::glsl::translate::spelling::{core_qualifier, core_spelling};
use crate::glsl::translate::varying::Varying;

impl Rewriter<'_> {
    /// Warns at the first use of each legacy name, and gives its core name.
    pub(super) fn warn_of_legacy_names(&mut self) {
        let tokens = &self.shader.tokens;
        if tokens.version.profile != Profile::Core || tokens.version.number < 150 {
            return;
        }
        let mut seen = HashSet::new();
        for (token, name) in tokens.texts().enumerate() {
            if let Some(warning) = self.legacy_name(token).filter(|_| seen.insert(name)) {
                self.warnings.push(tokens.fault(token, warning));
            }
        }
    }

    fn legacy_name(&self, token: usize) -> Option<Message> {
        let (symbols, stage) = (&self.shader.symbols, self.shader.stage);
        let name = self.shader.tokens.text(token);
        let known = match symbols.bindings[token] {
            Some(Binding::Variable(id)) => symbols[id].built_in.filter(|known| known.is_legacy)?,
            Some(Binding::BuiltInFunction(_)) if name == "ftransform" => {
                return Some(
                    message::LegacyState { name, core: name, file: "transform.glsl" }.into(),
                );
            }
            Some(Binding::BuiltInFunction(known)) => {
                return Some(message::LegacyWord { name, core: known.core_name? }.into());
            }
            _ => {
                return Some(
                    message::LegacyWord { name, core: core_qualifier(name, stage)? }.into(),
                );
            }
        };
        let core = Varying::named(name, stage)
            .map_or_else(|| core_spelling(name), |varying| varying.name().into());
        Some(match course_includes::declaring(&core, stage) {
            Some(file) => message::LegacyState { name, core, file }.into(),
            None if stage == Stage::Fragment && known.name == "gl_FragColor" => {
                message::LegacyOutput { name, declaration: format!("out vec4 {core};"), core }
                    .into()
            }
            None => message::LegacyVariable { name, core }.into(),
        })
    }
}
