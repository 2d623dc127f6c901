//! What the window, and a reader who has only the book, expect of the chapters.

use std::collections::BTreeSet;

use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::directive::Directive;
use super::page::Page;
use super::{assert_none, short};
use crate::common::{LESSONS, files_under, root, steps};

/// The pieces of code in a page's headings, in order.
fn code_in_headings(markdown: &str) -> Vec<String> {
    let (mut found, mut in_heading) = (Vec::new(), false);
    for event in Parser::new(markdown) {
        match event {
            Event::Start(Tag::Heading { .. }) => in_heading = true,
            Event::End(TagEnd::Heading(_)) => in_heading = false,
            Event::Code(code) if in_heading => found.push(code.to_string()),
            _ => {}
        }
    }
    found
}

/// The window finds a step's section by the step's name, as code, in its heading.
#[test]
fn each_step_has_one_section_and_they_are_in_order() {
    let is_chapter =
        |page: &Page| LESSONS.iter().any(|name| page.path.ends_with(format!("{name}.md")));
    for page in Page::all().into_iter().filter(is_chapter) {
        let (steps, mut sections) = (steps(page.lesson()), code_in_headings(&page.text));
        sections.retain(|code| steps.contains(code));
        assert_eq!(sections, steps, "the headings of {}", page.name());
    }
}

#[test]
fn the_book_lists_every_file_of_the_plain_programs_in_full() {
    let mut listed = BTreeSet::new();
    for page in Page::all() {
        for block in &page.blocks {
            if let Directive::Listing(listing) = &block.directive {
                listed.extend(listing.whole_file(&page));
            }
        }
    }
    let files = files_under(&root().join("lessons"));
    let missing = files.iter().map(|file| short(file)).filter(|file| {
        file.contains("/examples/") && !file.ends_with(".md") && !listed.contains(file)
    });
    assert_none(&missing.map(|file| format!("no page lists all of {file}")).collect::<Vec<_>>());
}
