//! Relative links, and the anchors that GitHub gives to headings.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::page::{Page, line_at};
use super::read;
use crate::common::root;

struct Link {
    written: String,
    line: usize,
    file: PathBuf,
    anchor: Option<String>,
    /// Whether the book shows the whole file below the link.
    is_listing: bool,
}

/// The files that a page links to or shows.
pub fn files(page: &Page) -> Vec<PathBuf> {
    links(page).into_iter().map(|link| link.file).collect()
}

/// The files in `lessons/` that the book shows in full. They are built into the tool.
pub fn listed_programs() -> BTreeSet<PathBuf> {
    let pages = ["docs/plain-programs.md", "docs/own-project.md"];
    let links = pages.iter().flat_map(|page| links(&Page::open(root().join(page))));
    let files = links.filter(|link| link.is_listing).map(|link| link.file);
    files.filter(|file| file.starts_with(root().join("lessons"))).collect()
}

pub fn faults(page: &Page) -> Vec<String> {
    let programs = listed_programs();
    let is_copied = |path: &Path| {
        programs.contains(path)
            || ["docs", "shaders"].iter().any(|top| path.starts_with(root().join(top)))
    };
    let fault = |link: Link| {
        let why = if !link.file.exists() {
            "there is no such file"
        } else if is_copied(&page.path) && !is_copied(&link.file) {
            "`lentera init` copies only docs/, shaders/ and the listed programs"
        } else if link.anchor.is_some_and(|anchor| !anchors(&read(&link.file)).contains(&anchor)) {
            "there is no such heading"
        } else {
            return None;
        };
        Some(format!("{}:{}: {}: {why}", page.name(), link.line, link.written))
    };
    links(page).into_iter().filter_map(fault).collect()
}

fn links(page: &Page) -> Vec<Link> {
    let mut links = Vec::new();
    for (event, place) in Parser::new_ext(&page.text, Options::ENABLE_TABLES).into_offset_iter() {
        let is_listing =
            matches!(&event, Event::Start(Tag::Link { title, .. }) if &**title == "listing");
        let targets = match &event {
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                vec![&**dest_url]
            }
            Event::Html(html) | Event::InlineHtml(html) => ["src=\"", "href=\""]
                .iter()
                .flat_map(|key| html.split(key).skip(1).filter_map(|rest| rest.split('"').next()))
                .collect(),
            _ => continue,
        };
        for target in targets.into_iter().filter(|target| !target.contains(':')) {
            let (file, anchor) =
                target.split_once('#').map_or((target, None), |(a, b)| (a, Some(b)));
            links.push(Link {
                written: target.to_owned(),
                line: line_at(&page.text, place.start),
                file: resolve(&page.path, file),
                anchor: anchor.map(str::to_owned),
                is_listing,
            });
        }
    }
    links
}

fn resolve(page: &Path, relative: &str) -> PathBuf {
    let mut path = page.to_owned();
    if !relative.is_empty() {
        path.pop();
    }
    for part in Path::new(relative).components() {
        if part == Component::ParentDir {
            path.pop();
        } else {
            path.push(part);
        }
    }
    path
}

fn anchors(markdown: &str) -> Vec<String> {
    let (mut slugs, mut words) = (Vec::<String>::new(), String::new());
    for event in Parser::new(markdown) {
        match event {
            Event::Start(Tag::Heading { .. }) => words.clear(),
            Event::Text(text) | Event::Code(text) => words += &text,
            Event::End(TagEnd::Heading(_)) => {
                words.retain(|letter| letter.is_alphanumeric() || " -_".contains(letter));
                slugs.push(words.to_lowercase().replace(' ', "-"));
            }
            _ => {}
        }
    }
    let numbered = |(index, slug): (usize, &String)| match slugs[..index]
        .iter()
        .filter(|earlier| *earlier == slug)
        .count()
    {
        0 => slug.clone(),
        repeats => format!("{slug}-{repeats}"),
    };
    slugs.iter().enumerate().map(numbered).collect()
}

#[test]
fn anchors_follow_the_rules_of_github() {
    let markdown = "# 3. The `gl_Color` trap\n```\n# code\n```\n## Try it!\n## Try it\n";
    assert_eq!(anchors(markdown), ["3-the-gl_color-trap", "try-it", "try-it-1"]);
}
