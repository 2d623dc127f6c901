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
/// The first bytes of every WebAssembly program.
const WASM_SIGNATURE: &[u8] = b"\0asm";
const FILE_LIMIT: u64 = 256 * MIB;

/// Each file of the engine, by its name.
pub(crate) struct Engine {
    files: BTreeMap<&'static str, Vec<u8>>,
}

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
        let missing: Vec<_> =
            NAMES.into_iter().filter(|name| !folder.join(name).is_file()).collect();
        if !missing.is_empty() {
            let error =
                Error::in_file(folder, message::SiteEngineLacks { files: missing.join(", ") });
            if is_site(folder) {
                return Err(error.help(message::SiteEngineIsInside { engine: folder.join(ENGINE) }));
            }
            return Err(error);
        }
        let read = |name| {
            let file = folder.join(name);
            let bytes = Files::default().read(&file, FILE_LIMIT)?;
            // A download that failed leaves an empty file, or the server's error page.
            if bytes.is_empty() || (name == PROGRAM && !bytes.starts_with(WASM_SIGNATURE)) {
                return Err(Error::in_file(&file, message::SiteEngineDamaged));
            }
            Ok((name, bytes))
        };
        Ok(Self { files: NAMES.into_iter().map(read).collect::<Result<_>>()? })
    }

    /// An engine of another version may not know all that this version's course and pages use.
    pub(super) fn version_warning(&self) -> Option<Diagnostic> {
        let page = String::from_utf8_lossy(&self.files[LAB]);
        let (_, rest) = page.split_once(BEFORE_VERSION)?;
        let (engine, _) = rest.split_once('"')?;
        let tool = env!("CARGO_PKG_VERSION");
        (engine != tool).then(|| Diagnostic::warning(message::SiteEngineVersion { engine, tool }))
    }

    pub(super) fn chapter_style(&self) -> &[u8] {
        &self.files[CHAPTER_STYLE]
    }

    /// The engine's files, each with its place in the site.
    pub(super) fn files(&self) -> impl Iterator<Item = (String, Vec<u8>)> {
        let copies =
            self.files.iter().map(|(name, bytes)| (format!("{ENGINE}/{name}"), bytes.clone()));
        copies.chain([(LAB.to_owned(), self.files[LAB].clone())])
    }
}
