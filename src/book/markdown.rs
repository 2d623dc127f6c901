//! A page of Markdown, with its title and headings.

use std::collections::HashSet;
use std::path::PathBuf;

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

pub(super) struct Document {
    /// The file's name without `.md`. A translation has the name of its original.
    pub name: String,
    /// The name of its page in the book, without `.html`.
    pub stem: String,
    pub language: String,
    /// Its path in the course, such as `docs/lab.md`.
    pub path: String,
    /// The file that messages name.
    pub file: PathBuf,
    pub text: String,
    pub headings: Vec<Heading>,
}

pub(super) struct Heading {
    pub level: HeadingLevel,
    /// Without markup.
    pub words: String,
    /// The parts that stand between backticks.
    pub code: Vec<String>,
    pub anchor: String,
}

impl Document {
    pub fn new(name: &str, language: &str, path: String, file: PathBuf, text: String) -> Self {
        let headings = headings(&text);
        let (name, language) = (name.to_owned(), language.to_owned());
        Self { stem: name.clone(), name, language, path, file, text, headings }
    }

    /// A chapter's name begins with its lesson's number. The manual's pages have none.
    pub fn number(&self) -> Option<u32> {
        crate::course::lessons::lesson_number(&self.name)
    }

    pub fn title(&self) -> &str {
        let first = self.headings.iter().find(|heading| heading.level == HeadingLevel::H1);
        first.map(|heading| &heading.words).filter(|words| !words.is_empty()).unwrap_or(&self.name)
    }

    pub fn file_name(&self) -> String {
        format!("{}.html", self.stem)
    }

    /// Whether a heading, or an HTML tag's `id` or `name`, gives the page this anchor.
    pub fn has_anchor(&self, anchor: &str) -> bool {
        self.headings.iter().any(|heading| heading.anchor == anchor)
            || ["id", "name"].iter().any(|key| self.text.contains(&format!(" {key}=\"{anchor}\"")))
    }
}

/// Reads the dialect that GitHub reads, so that a page looks alike in both places.
pub(super) fn parser(text: &str) -> Parser<'_> {
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_MATH
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_GFM;
    Parser::new_ext(text, options)
}

fn headings(text: &str) -> Vec<Heading> {
    let (mut headings, mut taken) = (Vec::new(), HashSet::new());
    let mut events = parser(text);
    while let Some(event) = events.next() {
        let Event::Start(Tag::Heading { level, .. }) = event else { continue };
        let (mut words, mut code) = (String::new(), Vec::new());
        for event in
            events.by_ref().take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_))))
        {
            match event {
                Event::Text(text) | Event::InlineMath(text) => words += &text,
                Event::Code(text) => {
                    words += &text;
                    code.push(text.into_string());
                }
                Event::SoftBreak => words.push(' '),
                _ => {}
            }
        }
        let anchor = anchor(&words, &mut taken);
        headings.push(Heading { level, words, code, anchor });
    }
    headings
}

/// GitHub's rule: lower case, no punctuation, hyphens for spaces, and a number after a repeat.
fn anchor(words: &str, taken: &mut HashSet<String>) -> String {
    let is_kept = |letter: &char| letter.is_alphanumeric() || " -_".contains(*letter);
    let plain = words.to_lowercase().chars().filter(is_kept).collect::<String>().replace(' ', "-");
    let (mut anchor, mut repeats) = (plain.clone(), 0);
    while !taken.insert(anchor.clone()) {
        repeats += 1;
        anchor = format!("{plain}-{repeats}");
    }
    anchor
}
