//! What a page can ask for. A directive is an HTML comment at the start of a line: a name, then
//! TOML keys with commas between. Its Markdown is generated below it, down to `<!-- end -->`.
//!
//! ```text
//! <!-- listing file = "spot.frag", from = "float spot", to = "^    }" -->
//! <!-- twin file = "mvp.vert" -->
//! <!-- pictures { step = "flat" }, { step = "gouraud", caption = "Smooth" } -->
//! <!-- edit file = "mvp.frag", replace = [["1.0, 0.0, 0.0", "0.0, 1.0, 0.0"]] -->
//! <!-- probe step = "blinn", at = [400, 300], variables = ["N", "L"] -->
//! <!-- exercises -->
//! <!-- finding file = "unnormalized.frag" -->
//! <!-- mistake code = "backwards", file = "spot.frag", right = "dot(-L,", wrong = "dot(L," -->
//! ```
//!
//! A long file is not copied into a page. A link with the title "listing" makes the book show it.

use serde::Deserialize;

use super::edit::Edit;
use super::findings::{Finding, Mistake};
use super::listing::Listing;
use super::page::Page;
use super::shot::{self, Shot};
use super::tables::{self, Probe};

#[derive(Deserialize)]
#[serde(rename_all = "lowercase", deny_unknown_fields)]
pub enum Directive {
    /// A file, or a part of one.
    Listing(Listing),
    /// The same, beside that part of its legacy twin.
    Twin(Listing),
    /// A row of screenshots.
    Pictures(Vec<Shot>),
    /// An edit for the reader to try, shown as a diff.
    Edit(Edit),
    /// A table of what `--probe` prints.
    Probe(Probe),
    /// A table of the lesson's exercises.
    Exercises {},
    /// What `lentera check` prints about a shader.
    Finding(Finding),
    /// A wrong line that gives a finding, and the right line.
    Mistake(Mistake),
}

impl Directive {
    /// From the text between `<!--` and `-->`.
    pub fn parse(comment: &str) -> Result<Self, toml::de::Error> {
        let (name, body) = comment.split_once(char::is_whitespace).unwrap_or((comment, ""));
        match name {
            "pictures" => toml::from_str(&format!("{name} = [{body}]")),
            _ => toml::from_str(&format!("{name} = {{{body}}}")),
        }
    }

    pub fn markdown(&self, page: &Page) -> String {
        match self {
            Self::Listing(listing) => listing.alone(page),
            Self::Twin(listing) => listing.beside_twin(page),
            Self::Pictures(shots) => shot::row(shots, page),
            Self::Edit(edit) => edit.diff(page),
            Self::Probe(probe) => probe.table(page),
            Self::Exercises {} => tables::exercises(page),
            Self::Finding(finding) => finding.output(page),
            Self::Mistake(mistake) => mistake.diff(page),
        }
    }
}
