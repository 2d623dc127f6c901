//! The languages that have a catalogue, and the one that is in use.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use super::CATALOGUES;

/// An index into [`CATALOGUES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Language(usize);

/// Past the end of [`CATALOGUES`] until a language is chosen.
static CURRENT: AtomicUsize = AtomicUsize::new(usize::MAX);

impl Language {
    /// By the name of its catalogue's folder, such as `en`.
    pub fn with_code(code: &str) -> Option<Self> {
        CATALOGUES.iter().position(|(known, _)| *known == code).map(Self)
    }

    pub fn english() -> Self {
        Self::with_code("en").unwrap_or(Self(0))
    }

    pub fn current() -> Self {
        let index = CURRENT.load(Ordering::Relaxed);
        if index < CATALOGUES.len() { Self(index) } else { Self::english() }
    }

    /// `None` if this language's catalogue lacks the entry.
    pub(super) fn format(
        self,
        id: &str,
        attribute: Option<&str>,
        arguments: &FluentArgs,
    ) -> Option<String> {
        let bundle = self.bundle();
        let entry = bundle.get_message(id)?;
        let pattern = match attribute {
            Some(name) => entry.get_attribute(name)?.value(),
            None => entry.value()?,
        };
        Some(bundle.format_pattern(pattern, Some(arguments), &mut Vec::new()).into_owned())
    }

    /// A catalogue is parsed when its first message is shown.
    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; CATALOGUES.len()] =
            [const { OnceLock::new() }; CATALOGUES.len()];
        BUNDLES[self.0].get_or_init(|| {
            let (code, files) = CATALOGUES[self.0];
            let mut bundle = FluentBundle::new_concurrent(code.parse().into_iter().collect());
            // The invisible marks for right-to-left text would end up in commands that are copied.
            bundle.set_use_isolating(false);
            for &text in files {
                let parsed = FluentResource::try_new(text.to_owned());
                bundle.add_resource_overriding(parsed.unwrap_or_else(|(good_part, _)| good_part));
            }
            bundle
        })
    }
}
