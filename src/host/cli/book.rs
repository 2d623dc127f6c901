//! `lentera book`: the chapters and the manual as web pages. With an engine, they become a site.

use std::path::Path;

use crate::base::error::Result;
use crate::base::message::{self, text};
use crate::base::output;
use crate::book;
use crate::book::site::{self, Engine};
use crate::course::lessons::{BuiltInDocs, Course};

pub(super) fn run(folder: &Path, engine: Option<&Path>, docs: BuiltInDocs) -> Result {
    let (engine, course) =
        (Engine::find(engine, folder)?, Course::open(None, None)?.with_docs(docs));
    let written = match &engine {
        Some(engine) => site::write(folder, &course, engine)?,
        None => book::write(folder, &course)?,
    };
    written.warnings.iter().for_each(output::tell);
    output::print(match engine {
        Some(_) => text(message::SiteWritten { folder }),
        None => text(message::BookWritten { index: written.entry }),
    });
    Ok(())
}
