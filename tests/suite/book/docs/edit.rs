//! A change to one of a lesson's shaders.

use serde::Deserialize;

use super::listing::{label, unindented};
use super::page::Page;
use super::read;
use crate::common::{Folder, root};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Edit {
    file: String,
    /// Pairs of text that is in the file once, and what to put there.
    replace: Vec<(String, String)>,
}

impl Edit {
    /// A step's shaders are named after it.
    pub fn step(&self) -> &str {
        self.file.split('.').next().unwrap()
    }

    /// A folder with an edited copy of `shaders/`, to run the lesson in.
    pub fn applied(&self, page: &Page) -> Folder {
        let folder = Folder::with_shaders();
        for (from, to) in &self.replace {
            folder.edit(page.source(&self.file), from, to);
        }
        folder
    }

    /// Shows whole lines, as the reader will find them.
    pub fn diff(&self, page: &Page) -> String {
        let path = page.source(&self.file);
        let text = read(&root().join(&path));
        let mut diff = String::new();
        for (from, to) in &self.replace {
            let count = text.matches(from).count();
            assert_eq!(count, 1, "{}: {from:?} must be in {path} once", page.name());
            if !diff.is_empty() {
                diff += "  …\n";
            }
            let (before, after) = text.split_once(from).unwrap();
            let (head, tail) = (before.rsplit('\n').next(), after.split('\n').next());
            let [old, new] =
                [from, to].map(|middle| [head.unwrap(), middle, tail.unwrap()].concat());
            let [old, new] = [&old, &new].map(|text| unindented(&text.lines().collect::<Vec<_>>()));
            for line in old.iter().filter(|line| !new.contains(line)) {
                diff += &format!("- {line}\n");
            }
            for line in &new {
                diff += &format!("{} {line}\n", if old.contains(line) { ' ' } else { '+' });
            }
        }
        format!("{} {}:\n\n```diff\n{diff}```\n", page.word("in"), label(&path, page))
    }
}
