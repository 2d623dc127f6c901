//! The `engine` folder, which `web/build` makes and every site has a copy of.

use std::collections::BTreeMap;
use std::path::Path;

use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, MIB};
use crate::base::message;
use crate::book::{ENGINE, PROGRAM, is_site};

pub(super) const LAB: &str = "lab.html";
pub(super) const CHAPTER_SCRIPT: &str = "chapter.js";
const CHAPTER_STYLE: &str = "chapter.css";
const NAMES: [&str; 7] =
    [PROGRAM, LAB, "lab.js", "lab.css", CHAPTER_SCRIPT, CHAPTER_STYLE, "NOTICES.txt"];
/// In `lab.html`, the engine's version follows this.
const BEFORE_VERSION: &str = r#"<meta name="generator" content="Lentera "#;
const FILE_LIMIT: u64 = 256 * MIB;

/// Each file of the engine, by its name.
pub(crate) struct Engine(BTreeMap<&'static str, Vec<u8>>);

impl Engine {
    /// The engine in the folder `given`, or else the one that `site` already has.
    pub fn find(given: Option<&Path>, site: &Path) -> Result<Option<Self>> {
        let own = is_site(site).then(|| site.join(ENGINE));
        given.or(own.as_deref()).map(Self::read).transpose()
    }

    fn read(folder: &Path) -> Result<Self> {
        if !folder.is_dir() {
            return Err(Error::in_file(folder, message::SiteNoEngineFolder));
        }
        let missing: Vec<_> = NAMES.into_iter().filter(|it| !folder.join(it).is_file()).collect();
        if !missing.is_empty() {
            let error =
                Error::in_file(folder, message::SiteEngineLacks { files: missing.join(", ") });
            return Err(match is_site(folder) {
                true => error.help(message::SiteEngineIsInside { engine: folder.join(ENGINE) }),
                false => error,
            });
        }
        let read = |name| {
            let file = folder.join(name);
            let bytes = Files::default().read(&file, FILE_LIMIT)?;
            // A download that failed leaves an empty file, or the server's error page.
            match bytes.is_empty() || (name == PROGRAM && !bytes.starts_with(b"\0asm")) {
                true => Err(Error::in_file(&file, message::SiteEngineDamaged)),
                false => Ok((name, bytes)),
            }
        };
        NAMES.into_iter().map(read).collect::<Result<_>>().map(Self)
    }

    /// An engine of another version may not know all that this version's course and pages use.
    pub(super) fn version_warning(&self) -> Option<Diagnostic> {
        let page = String::from_utf8_lossy(&self.0[LAB]);
        let (engine, _) = page.split_once(BEFORE_VERSION)?.1.split_once('"')?;
        let tool = env!("CARGO_PKG_VERSION");
        (engine != tool).then(|| Diagnostic::warning(message::SiteEngineVersion { engine, tool }))
    }

    pub(super) fn chapter_style(&self) -> &[u8] {
        &self.0[CHAPTER_STYLE]
    }

    /// Each with its place in the site.
    pub(super) fn files(&self) -> impl Iterator<Item = (String, Vec<u8>)> {
        let copies = self.0.iter().map(|(name, bytes)| (format!("{ENGINE}/{name}"), bytes.clone()));
        copies.chain([(LAB.to_owned(), self.0[LAB].clone())])
    }
}
