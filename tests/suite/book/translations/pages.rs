//! The pages that students read, and their diagrams.

use std::collections::BTreeSet;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::*;

/// Besides the chapters.
const PAGES: [&str; 7] =
    ["glsl-primer", "lab", "exercises", "findings", "site", "own-project", "plain-programs"];

/// From one heading to the next, without what the directives generate.
#[derive(Default)]
struct Section {
    heading: String,
    text: String,
    /// The equations, listings and directives, which a translation must have unchanged.
    fixed: Vec<String>,
    numbers: BTreeSet<String>,
}

fn page_names() -> impl Iterator<Item = String> {
    LESSONS.iter().chain(&PAGES).map(|name| format!("{name}.md"))
}

fn diagram_names() -> Vec<String> {
    let files = files_under(&root().join("docs/images")).into_iter();
    let names = files.map(|file| format!("images/{}", file.file_name().unwrap().display()));
    names.filter(|name| name.ends_with(".svg")).collect()
}

fn sections(markdown: &str) -> Vec<Section> {
    let mut all = vec![Section::default()];
    let (mut is_generated, mut in_heading, mut in_code) = (false, false, false);
    for event in Parser::new_ext(markdown, Options::ENABLE_TABLES | Options::ENABLE_MATH) {
        if let Event::Start(Tag::Heading { .. }) = event {
            all.push(Section::default());
        }
        let section = all.last_mut().unwrap();
        match &event {
            Event::Html(html) if html.starts_with("<!-- end") => is_generated = false,
            Event::Html(html)
                if html.starts_with("<!--") || is_generated && html.trim_end().ends_with("-->") =>
            {
                is_generated = true;
                section.text += html;
                section.fixed.push(without_spaces(&without_parts(html, "caption = \"", '"')));
            }
            _ if is_generated => {}
            Event::Start(Tag::Link { dest_url, title, .. }) if &**title == "listing" => {
                section.fixed.push(dest_url.trim_start_matches("../").to_owned());
            }
            Event::Start(Tag::Heading { .. }) | Event::End(TagEnd::Heading(_)) => {
                in_heading ^= true
            }
            Event::Start(Tag::CodeBlock(_)) | Event::End(TagEnd::CodeBlock) => in_code ^= true,
            Event::InlineMath(math) | Event::DisplayMath(math) => {
                section.text += math;
                section.fixed.push(without_spaces(math));
            }
            Event::Text(code) if in_code => {
                section.text += code;
                // Comments may be translated.
                let lines = code.lines().map(|line| line.split("//").next().unwrap());
                let lines = lines.map(|line| line.split("# ").next().unwrap());
                section.fixed.extend(lines.map(without_spaces).filter(|line| !line.is_empty()));
            }
            Event::Text(text) | Event::Code(text) => {
                section.text += text;
                section.heading += if in_heading { text } else { "" };
                section.numbers.extend(numbers_in(text));
            }
            _ => section.text += " ",
        }
    }
    all.iter_mut().for_each(|section| section.fixed.sort());
    all
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

/// `text` without each part that runs from `start` to `end`.
fn without_parts(text: &str, start: &str, end: char) -> String {
    let mut pieces = text.split(start);
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |kept, piece| kept + piece.split_once(end).map_or("", |(_, rest)| rest))
}

fn numbers_in(text: &str) -> impl Iterator<Item = String> {
    let runs = text.split(|letter: char| !letter.is_ascii_digit() && letter != '.');
    runs.map(|run| run.trim_matches('.').to_owned()).filter(|run| !run.is_empty())
}

pub fn originals() -> Originals {
    let mut originals = Originals::new();
    for name in page_names() {
        for (number, section) in
            sections(&read(format!("docs/{name}"))).into_iter().enumerate().skip(1)
        {
            originals.insert(
                format!("docs/{name}, section {number:02}: {}", section.heading),
                section.text,
            );
        }
    }
    originals.extend(
        diagram_names().iter().map(|name| (format!("docs/{name}"), read(format!("docs/{name}")))),
    );
    originals
}

#[test]
fn every_page_is_translated_with_the_same_equations_numbers_and_code() {
    let mut faults = Vec::new();
    for language in languages() {
        for name in diagram_names().into_iter().chain(["README.md".to_owned()]) {
            if read(format!("docs/{language}/{name}")).is_empty() {
                faults.push(format!("{language}: missing: docs/{language}/{name}"));
            }
        }
        for name in page_names() {
            let path = format!("docs/{language}/{name}");
            let (english, translated) =
                (sections(&read(format!("docs/{name}"))), sections(&read(&path)));
            if english.len() != translated.len() {
                faults.push(format!(
                    "{path} has {} headings, not {}",
                    translated.len() - 1,
                    english.len() - 1
                ));
                continue;
            }
            for (original, found) in english.iter().zip(&translated) {
                let at = format!("{path}, {}", found.heading);
                let lost = original.fixed.iter().filter(|part| !found.fixed.contains(part));
                let lost = lost.chain(original.numbers.difference(&found.numbers));
                faults.extend(lost.map(|part| format!("{at}: lacks {part}")));
                let added = found.fixed.iter().filter(|part| !original.fixed.contains(part));
                let added = added.chain(
                    found
                        .numbers
                        .difference(&original.numbers)
                        .filter(|number| number.contains('.')),
                );
                faults.extend(added.map(|part| format!("{at}: the English lacks {part}")));
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn a_changed_number_or_equation_is_noticed_and_generated_text_is_not() {
    let page = "# A\nIt is 0.25, or $x^2$.\n\n<!-- pictures { caption = \"one\" } -->\n\n7\n\n<!-- end -->\n";
    let facts = |page: &str| {
        let section = sections(page).pop().unwrap();
        (section.fixed, section.numbers)
    };
    for (from, to, is_same) in
        [("0.25", "0,25", false), ("x^2", "x^3", false), ("one", "um", true), ("7", "8", true)]
    {
        assert_eq!(facts(&page.replace(from, to)) == facts(page), is_same, "{to}");
    }
}
