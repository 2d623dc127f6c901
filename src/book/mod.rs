//! The book: the chapters and the manual as HTML pages that need no server and no network.
//!
//! `sources` finds the Markdown, `page` turns it into HTML, `links` decides where each link leads,
//! `layout` puts the navigation around a page, and `folder` writes the files.
//! `site` makes a book in which the lessons run.

mod folder;
mod html;
mod layout;
mod links;
mod listing;
mod markdown;
mod math;
mod page;
#[cfg(feature = "tool")]
pub(crate) mod site;
mod sources;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::base::error::{Diagnostic, Error, Result};
use crate::base::message::{self, Language};
use crate::course::lessons::Course;
use folder::Contents;
use layout::{Cover, Edition, INDEX};
use links::Links;
use sources::{ENGLISH, Sources};

const STYLE: &str = "assets/book.css";
/// A book is a site if it has this folder, with [`PROGRAM`] in it.
const ENGINE: &str = "engine";
const PROGRAM: &str = "lentera_bg.wasm";

const ASSETS: [(&str, &[u8]); 5] = [
    ("assets/lantern.svg", include_bytes!("assets/lantern.svg")),
    (STYLE, include_bytes!("assets/book.css")),
    ("assets/book.js", include_bytes!("assets/book.js")),
    // Browsers need a font of this kind to draw roots and tall brackets, and few systems have one.
    ("assets/stix-two-math.woff2", include_bytes!("assets/stix-two-math.woff2")),
    ("assets/stix-two-math-license.txt", include_bytes!("assets/stix-two-math-license.txt")),
];

/// The page that forwards to a step's section.
const FORWARD: &str = "assets/section.html";

/// A book that has been written.
#[cfg(feature = "tool")]
pub(crate) struct Written {
    /// The page to open.
    pub entry: PathBuf,
    /// About faults in the pages, such as a missing picture.
    pub warnings: Vec<Diagnostic>,
}

/// Writes the book into `folder`. The pages come from `docs/` beside the course's `shaders/`,
/// and those that are not there from its built-in docs.
#[cfg(feature = "tool")]
pub(crate) fn write(folder: &Path, course: &Course) -> Result<Written> {
    let (contents, warnings) = build(&Sources::read(course)?);
    folder::write(folder, &contents)?;
    Ok(Written { entry: folder.join(INDEX), warnings })
}

/// Writes the book, and gives a page that forwards to the chapter of `lesson`, in the current language,
/// at the first heading that has `step` as code. A page is needed because the programs that open a
/// file drop a `#fragment` after its name.
pub(crate) fn write_for_step(
    folder: &Path,
    course: &Course,
    lesson: &str,
    step: &str,
) -> Result<PathBuf> {
    // A plain book in its place would remove the engine.
    if is_site(folder) {
        return Err(Error::in_file(&folder.join(ENGINE), message::BookFileInTheWay));
    }
    let sources = Sources::read(course)?;
    let is_current = |code: &&String| Language::with_code(code) == Some(Language::current());
    let language = sources.languages.iter().find(is_current).map_or(ENGLISH, String::as_str);
    let edition = Edition { sources: &sources, language };
    let chapter = sources.page(lesson, language);
    let chapter = chapter.ok_or_else(|| Error::new(message::BookNoChapter { lesson }))?;
    let heading = chapter
        .headings
        .iter()
        .find(|heading| heading.anchor == step || heading.code.iter().any(|code| code == step));

    // The window has no place for the warnings. `lentera book` shows them.
    let (mut contents, _warnings) = build(&sources);
    contents.insert(FORWARD.to_owned(), edition.forward(FORWARD, chapter, heading).into_bytes());
    folder::write(folder, &contents)?;
    Ok(folder.join(FORWARD))
}

fn is_site(folder: &Path) -> bool {
    folder.join(ENGINE).join(PROGRAM).exists()
}

fn build(sources: &Sources) -> (Contents, Vec<Diagnostic>) {
    let mut contents =
        Contents::from(ASSETS.map(|(name, bytes)| (name.to_owned(), bytes.to_vec())));
    let mut warnings = sources.warnings.clone();
    let mut links = Links::new(sources);
    let editions = || sources.languages.iter().map(|language| Edition { sources, language });

    for edition in editions() {
        let mut covers = Vec::new();
        for document in edition.pages() {
            let page = page::render(document, edition, &mut links);
            // An untranslated page is rendered for each language, with the same faults.
            for warning in page.warnings {
                if !warnings.contains(&warning) {
                    warnings.push(warning);
                }
            }
            let html = edition.document(document, &page.html);
            contents.insert(edition.place(&document.file_name()), html.into_bytes());
            covers.push(Cover { page: document, picture: page.first_picture });
        }
        // A page of the lecturer's that is named `index` takes this one's place.
        contents.entry(edition.place(INDEX)).or_insert_with(|| edition.index(&covers).into_bytes());
    }

    // A listing may link to further files, by an `#include`.
    let mut listed = BTreeSet::new();
    while let Some(path) = links.listings.keys().find(|path| !listed.contains(*path)).cloned() {
        for edition in editions() {
            let name = links::listing_name(&path);
            let body = listing::page(&path, edition, &mut links);
            contents
                .insert(edition.place(&name), edition.listing(&name, &path, &body).into_bytes());
        }
        listed.insert(path);
    }
    contents.append(&mut links.copies);
    (contents, warnings)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_is_found_by_the_heading_that_has_its_name_as_code() {
        let folder = tempfile::tempdir().unwrap();
        let (book, tree) = (folder.path().join("book"), folder.path().join("shaders"));
        crate::base::output::create(&tree.join("08-toon/lesson.toml"), b"").unwrap();
        let course = Course::open(Some(&tree), None).unwrap();
        let text = "# Toon\n## About bands\n## Soft (`bands-soft`)\n## Four shades (`bands`)\n";
        crate::base::output::create(&course.chapter("08-toon"), text.as_bytes()).unwrap();
        let forward = |step| {
            let entry = write_for_step(&book, &course, "08-toon", step).unwrap();
            std::fs::read_to_string(entry).unwrap()
        };
        assert!(forward("bands").contains("url=../08-toon.html#four-shades-bands\""));
        assert!(forward("other").contains("url=../08-toon.html\""));
        let page = std::fs::read_to_string(book.join("08-toon.html")).unwrap();
        assert!(page.contains("id=\"four-shades-bands\""));

        let missing = write_for_step(&book, &course, "09-fog", "fog").err().unwrap();
        assert!(missing.to_string().contains("docs/09-fog.md"), "{missing}");

        crate::base::output::create(&book.join("engine/lentera_bg.wasm"), b"").unwrap();
        assert!(write_for_step(&book, &course, "08-toon", "bands").is_err(), "it is a site now");
    }
}
