//! The languages that have a catalogue, and the one that is in use.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, OnceLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use super::generated::ALL_CATALOGUES as CATALOGUES;

/// An index into [`CATALOGUES`], which has each language's code and the name and text of its files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Language(usize);

/// Past the end of [`CATALOGUES`] until a language is chosen.
static CURRENT: AtomicUsize = AtomicUsize::new(usize::MAX);

type Bundle = FluentBundle<FluentResource>;

impl Language {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..CATALOGUES.len()).map(Self)
    }

    /// The name of its catalogue's folder, such as `en`.
    pub fn code(self) -> &'static str {
        let (code, _) = CATALOGUES[self.0];
        code
    }

    pub fn with_code(code: &str) -> Option<Self> {
        Self::all().find(|language| language.code() == code)
    }

    /// By a locale's name, such as `pt-BR` or `id_ID.UTF-8`.
    pub fn of_locale(locale: &str) -> Option<Self> {
        Self::with_code(&locale.split(['-', '_', '.', '@']).next()?.trim().to_lowercase())
    }

    /// The first that has a catalogue, of: `flag`, `LENTERA_LANG`, the system's languages, English.
    #[cfg(not(target_family = "wasm"))]
    pub fn preferred(flag: Option<&str>) -> Self {
        let chosen = flag.map(str::to_owned).into_iter().chain(std::env::var("LENTERA_LANG"));
        // The locale `C` asks for messages that are not translated.
        let system = sys_locale::get_locales()
            .take_while(|locale| !["C", "POSIX"].contains(&locale.as_str()));
        chosen
            .chain(system)
            .find_map(|locale| Self::of_locale(&locale))
            .unwrap_or_else(Self::english)
    }

    pub fn english() -> Self {
        Self::with_code("en").unwrap_or(Self(0))
    }

    pub fn current() -> Self {
        let index = CURRENT.load(Ordering::Relaxed);
        if index < CATALOGUES.len() { Self(index) } else { Self::english() }
    }

    pub fn make_current(self) {
        CURRENT.store(self.0, Ordering::Relaxed);
    }

    /// `None` if this language's `file` lacks the entry.
    pub(super) fn format(
        self,
        file: &str,
        id: &str,
        attribute: Option<&str>,
        arguments: &FluentArgs,
    ) -> Option<String> {
        let bundle = self.bundle(file)?;
        let entry = bundle.get_message(id)?;
        let pattern = match attribute {
            Some(name) => entry.get_attribute(name)?.value(),
            None => entry.value()?,
        };
        Some(bundle.format_pattern(pattern, Some(arguments), &mut Vec::new()).into_owned())
    }

    /// A file is parsed when its first message is shown, so that a program starts sooner.
    fn bundle(self, file: &str) -> Option<&'static Bundle> {
        static BUNDLES: LazyLock<Vec<Vec<OnceLock<Bundle>>>> = LazyLock::new(|| {
            let empty = |files: &[_]| files.iter().map(|_| OnceLock::new()).collect();
            CATALOGUES.iter().map(|(_, files)| empty(files)).collect()
        });
        let (code, files) = CATALOGUES[self.0];
        let index = files.iter().position(|(name, _)| *name == file)?;
        Some(BUNDLES[self.0][index].get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(code.parse().into_iter().collect());
            // The invisible marks for right-to-left text would end up in commands that are copied.
            bundle.set_use_isolating(false);
            let (_, text) = files[index];
            let parsed = FluentResource::try_new(text.to_owned());
            bundle.add_resource_overriding(parsed.unwrap_or_else(|(good_part, _)| good_part));
            bundle
        }))
    }
}
