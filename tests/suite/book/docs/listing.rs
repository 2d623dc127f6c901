//! Code from the real files, found by its text so that it survives edits around it.

use serde::Deserialize;

use super::page::Page;
use super::read;
use crate::common::root;

/// An anchor is a piece of a line; after `^`, it is how the line starts.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Listing {
    file: String,
    /// The one line to start at; without it, the listing is the whole file.
    from: Option<String>,
    /// The first such line from there on is the last; without it, the listing is one line.
    to: Option<String>,
}

impl Listing {
    pub fn alone(&self, page: &Page) -> String {
        let path = page.source(&self.file);
        format!("{}:\n\n{}", label(&path, page), fenced(&path, &self.excerpt(&path, page)))
    }

    /// Comments are left out, to keep the two columns narrow and level.
    pub fn beside_twin(&self, page: &Page) -> String {
        let cell = |(side, file): (String, String)| {
            let path = page.source(&file);
            let mut lines = self.excerpt(&path, page);
            lines.retain(|line| !line.trim_start().starts_with("//"));
            format!("<td>\n\n{side}: {}\n\n{}\n</td>", label(&path, page), fenced(&path, &lines))
        };
        let sides = [
            (page.word("legacy"), format!("legacy/{}", self.file)),
            (page.word("core"), self.file.clone()),
        ];
        format!("<table><tr valign=\"top\">{}</tr></table>\n", sides.map(cell).concat())
    }

    fn excerpt(&self, path: &str, page: &Page) -> Vec<String> {
        let text = read(&root().join(path));
        let mut lines: Vec<&str> = text.lines().collect();
        if let Some(from) = &self.from {
            let count = lines.iter().filter(|line| has(line, from)).count();
            assert_eq!(count, 1, "{}: {from:?} must be on one line of {path}", page.name());
            lines.drain(..lines.iter().position(|line| has(line, from)).unwrap());
            let to = self.to.as_ref().unwrap_or(from);
            let Some(last) = lines.iter().position(|line| has(line, to)) else {
                panic!("{}: no {to:?} follows {from:?} in {path}", page.name())
            };
            lines.truncate(last + 1);
        }
        unindented(&lines)
    }
}

fn has(line: &str, anchor: &str) -> bool {
    anchor.strip_prefix('^').map_or(line.contains(anchor), |start| line.starts_with(start))
}

pub fn unindented(lines: &[&str]) -> Vec<String> {
    let indent = lines.iter().filter_map(|line| line.find(|letter| letter != ' ')).min();
    lines.iter().map(|line| line.get(indent.unwrap_or(0)..).unwrap_or("").to_owned()).collect()
}

/// A link to a file in `shaders/`, or the name of a plain program's file.
pub fn label(path: &str, page: &Page) -> String {
    match path.strip_prefix("shaders/").and_then(|rest| rest.split_once('/')) {
        Some((_, name)) => format!("[`{name}`]({}../{path})", page.to_docs()),
        None => format!("`{}`", path.split_once("/examples/").map_or(path, |(_, name)| name)),
    }
}

fn fenced(path: &str, lines: &[String]) -> String {
    let language = match path.rsplit('.').next() {
        Some("rs") => "rust",
        Some("toml") => "toml",
        _ => "glsl",
    };
    format!("```{language}\n{}\n```\n", lines.join("\n"))
}
