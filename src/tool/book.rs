//! `lentera book`: the chapters and the manual as web pages.

use std::path::Path;

use include_dir::Dir;

use crate::course::Course;
use crate::error::Result;
use crate::{book, message, output};

pub(super) fn run(folder: &Path, docs: &'static Dir<'static>) -> Result {
    let written = book::write(folder, &Course::open(None, None)?.with_docs(docs))?;
    written.warnings.iter().for_each(output::tell);
    output::print(message::text(message::BookWritten { index: written.entry }));
    Ok(())
}
