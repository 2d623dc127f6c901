//! The site: the book, with an engine that runs the lessons and the exercises in the browser.
//!
//! `engine` reads the engine's files, and `bundle` gathers those of the course, as far as `privacy`
//! allows. `chapter` and `frame` then add the live figures and the ways to the lab to the finished pages.

mod bundle;
mod chapter;
mod engine;
mod frame;
mod markup;
mod needs;
mod outline;
mod privacy;

use std::path::Path;

pub(crate) use engine::Engine;

use super::layout::{Edition, INDEX};
use super::sources::{ENGLISH, Sources};
use super::{ENGINE, STYLE, Written, folder};
use crate::base::error::{Diagnostic, Result};
use crate::base::files::is_built_in;
use crate::course::lessons::Course;
use bundle::Bundle;
use chapter::Chapter;
use markup::Markup;

const COURSE: &str = "course.zip";

/// Writes the site into `folder`.
pub(crate) fn write(folder: &Path, course: &Course, engine: &Engine) -> Result<Written> {
    let bundle = Bundle::gather(course);
    let mut sources = Sources::read(course)?;
    let privacy = bundle.privacy.clone();
    sources.documents.retain(|page| {
        if !is_built_in(&page.file)
            && let Err(cause) = privacy.place(&page.file)
        {
            sources.warnings.push(Diagnostic::warning(cause).in_file(&page.file));
            return false;
        }
        true
    });
    sources.is_private = Box::new(move |file| privacy.withholds(file));
    sources.reserved = &[ENGINE, COURSE];
    for lesson in &bundle.lessons {
        if !sources.documents.iter().any(|page| page.name == lesson.name) {
            sources.documents.push(chapter::stand_in(lesson));
        }
    }
    sources.sort();
    make_room_for_lab(&mut sources);

    let (mut contents, mut warnings) = super::build(&sources);
    for language in &sources.languages {
        let edition = Edition { sources: &sources, language };
        for page in edition.pages() {
            let place = edition.place(&page.file_name());
            if let Some(lesson) = bundle.lessons.iter().find(|lesson| lesson.name == page.name)
                && let Some(html) = contents.get_mut(&place)
            {
                let markup = Markup { edition, place: &place };
                let page = Chapter { markup, lesson, all: &bundle.lessons };
                *html = page.with_figures(&String::from_utf8_lossy(html)).into_bytes();
            }
        }
    }
    for (place, html) in contents.iter_mut().filter(|(place, _)| place.ends_with(".html")) {
        let top = place.split('/').next().unwrap_or_default();
        let is_translation = sources.languages.iter().any(|language| language == top);
        let language = if is_translation { top } else { ENGLISH };
        let markup = Markup { edition: Edition { sources: &sources, language }, place };
        *html = frame::with_lab(&String::from_utf8_lossy(html), markup).into_bytes();
    }
    // In the book's own style sheet, so that a page's text waits for no file of the engine.
    contents.entry(STYLE.to_owned()).or_default().extend(engine.chapter_style());
    contents.extend(engine.files());
    contents.insert(COURSE.to_owned(), bundle.zip()?);

    folder::write(folder, &contents)?;
    warnings.extend(bundle.warnings);
    warnings.extend(engine.version_warning());
    Ok(Written { entry: folder.join(INDEX), warnings })
}

/// The lab takes the name `lab.html`, so the manual's page about it gets another.
/// Some file systems make no difference between capital and small letters.
fn make_room_for_lab(sources: &mut Sources) {
    let names: Vec<String> =
        sources.documents.iter().map(|page| page.name.to_lowercase()).collect();
    for page in sources.documents.iter_mut().filter(|page| page.name.eq_ignore_ascii_case("lab")) {
        page.stem += "-manual";
        while names.contains(&page.stem.to_lowercase()) {
            page.stem += "-page";
        }
    }
}
