//! What the window, and a reader who has only the book, expect of the chapters.

use std::collections::BTreeSet;

use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::links::{self, listed_programs};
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
    let listed: BTreeSet<String> = listed_programs().iter().map(|file| short(file)).collect();
    let files = files_under(&root().join("lessons"));
    let missing = files.iter().map(|file| short(file)).filter(|file| {
        let is_plain =
            ["/examples/", "/plain/", "/own-project/"].iter().any(|part| file.contains(part));
        is_plain && !file.ends_with(".md") && !listed.contains(file)
    });
    assert_none(&missing.map(|file| format!("no page lists all of {file}")).collect::<Vec<_>>());
}

#[test]
fn each_folder_of_lessons_has_a_readme_whose_links_lead_somewhere() {
    for entry in root().join("lessons").read_dir().unwrap() {
        let folder = entry.unwrap().path();
        if folder.is_dir() {
            assert_none(&links::faults(&Page::open(folder.join("README.md"))));
        }
    }
}

#[test]
fn a_lessons_readme_has_its_picture_command_shaders_chapter_and_plain_program() {
    for name in LESSONS.iter() {
        let page = Page::open(root().join(format!("lessons/{name}/README.md")));
        assert!(page.text.contains(&format!("cargo run -p lesson-{name} ")), "{}", page.name());
        let linked: Vec<String> = links::files(&page).iter().map(|file| short(file)).collect();
        let number = &name[..2];
        for start in [
            format!("docs/images/{number}-"),
            format!("shaders/{name}"),
            format!("docs/{name}.md"),
            format!("lessons/{name}/examples/plain-{number}/main.rs"),
        ] {
            assert!(linked.iter().any(|file| file.starts_with(&start)), "{}: {start}", page.name());
        }
    }
}

/// archive/lessons/README.md says why these links are there.
#[cfg(unix)]
#[test]
fn the_packages_links_to_the_listed_programs_are_current() {
    use std::collections::BTreeMap;
    use std::path::{Path, PathBuf};

    let folder = root().join("archive/lessons");
    let mut wanted = BTreeMap::<PathBuf, PathBuf>::new();
    for file in listed_programs() {
        let name = short(&file).strip_prefix("lessons/").unwrap().replace('/', "+");
        wanted.insert(folder.join(name), Path::new("../..").join(short(&file)));
    }
    let links = || files_under(&folder).into_iter().filter(|file| file.is_symlink());
    if std::env::var_os("REFRESH_DOCS").is_some() {
        links().for_each(|link| std::fs::remove_file(link).unwrap());
        wanted.iter().for_each(|(link, file)| std::os::unix::fs::symlink(file, link).unwrap());
    }
    let found: BTreeMap<_, _> =
        links().map(|link| (link.clone(), link.read_link().unwrap())).collect();
    assert_eq!(found, wanted, "run tests/refresh-docs");
}
