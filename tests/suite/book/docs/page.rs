//! A Markdown page and the directives in it.

use std::ops::Range;
use std::path::PathBuf;

use pulldown_cmark::{Event, Parser, Tag};

use super::directive::Directive;
use super::shot::Shot;
use super::{read, short};
use crate::common::{LESSONS, files_under, root};

pub struct Page {
    pub path: PathBuf,
    pub text: String,
    pub blocks: Vec<Block>,
}

pub struct Block {
    pub directive: Directive,
    pub line: usize,
    /// The bytes between the directive and its `<!-- end -->`.
    generated: Range<usize>,
}

impl Page {
    /// The pages in `docs/` and at the top of the repository.
    pub fn all() -> Vec<Self> {
        let mut paths = files_under(&root().join("docs"));
        paths.extend(root().read_dir().unwrap().map(|entry| entry.unwrap().path()));
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
        paths.into_iter().map(Self::open).collect()
    }

    /// A translation has the same directives as its English page, and shows the same pictures.
    pub fn english() -> Vec<Self> {
        Self::all().into_iter().filter(|page| page.language() == "en").collect()
    }

    pub fn open(path: PathBuf) -> Self {
        let text = read(&path);
        let mut comments = comments(&text).into_iter();
        let mut blocks = Vec::new();
        while let Some((comment, place)) = comments.next() {
            let line = line_at(&text, place.start);
            let at = format!("{}:{line}", short(&path));
            let directive = Directive::parse(comment).unwrap_or_else(|why| panic!("{at}: {why}"));
            let Some(("end", end)) = comments.next() else { panic!("{at}: no <!-- end -->") };
            blocks.push(Block { directive, line, generated: place.end..end.start });
        }
        Self { path, text, blocks }
    }

    pub fn name(&self) -> String {
        short(&self.path)
    }

    pub fn language(&self) -> String {
        let name = self.name();
        let folder = name.strip_prefix("docs/").and_then(|rest| rest.split_once('/'));
        folder.map_or("en", |(code, _)| code).to_owned()
    }

    /// The way from this page to `docs/`.
    pub fn to_docs(&self) -> &'static str {
        if self.language() == "en" { "" } else { "../" }
    }

    /// An entry of `words.toml`, in this page's language.
    pub fn word(&self, key: &str) -> String {
        let words: toml::Table = include_str!("words.toml").parse().unwrap();
        words[&self.language()][key].as_str().unwrap().to_owned()
    }

    /// The number of the lesson whose chapter this is.
    pub fn lesson(&self) -> usize {
        let index = LESSONS.iter().position(|name| self.path.file_stem().unwrap() == *name);
        1 + index.unwrap_or_else(|| panic!("{}: this directive needs a chapter", self.name()))
    }

    /// The path from the top of the repository of a file that a directive names. A chapter may
    /// name its own lesson's shaders and scenes without their folder, and any page may name a plain
    /// program as `plain-03/main.rs`, and a file of their library as `plain/src/sun.rs`.
    pub fn source(&self, file: &str) -> String {
        if file.starts_with("shaders/") {
            return file.to_owned();
        }
        if file.starts_with("plain/") {
            return format!("lessons/{file}");
        }
        let mut examples = LESSONS.iter().map(|name| format!("lessons/{name}/examples/{file}"));
        let example = examples.find(|path| root().join(path).is_file());
        example.unwrap_or_else(|| format!("shaders/{}/{file}", LESSONS[self.lesson() - 1]))
    }

    pub fn shots(&self) -> impl Iterator<Item = &Shot> {
        self.blocks.iter().flat_map(|block| match &block.directive {
            Directive::Pictures(shots) => shots.as_slice(),
            _ => &[],
        })
    }

    /// The text with each directive's Markdown generated afresh.
    pub fn refreshed(&self) -> String {
        let mut text = self.text.clone();
        for block in self.blocks.iter().rev() {
            let markdown = block.directive.markdown(self);
            text.replace_range(block.generated.clone(), &format!("\n{markdown}\n"));
        }
        text
    }
}

pub fn line_at(text: &str, offset: usize) -> usize {
    text[..offset].matches('\n').count() + 1
}

/// The inside and the place of each comment that stands alone, so not of those quoted as code.
fn comments(text: &str) -> Vec<(&str, Range<usize>)> {
    let comment = |(event, place): (Event, Range<usize>)| {
        let html =
            (event == Event::Start(Tag::HtmlBlock)).then(|| text[place.clone()].trim_end())?;
        let inside = html.strip_prefix("<!--")?.strip_suffix("-->")?;
        Some((inside.trim(), place))
    };
    Parser::new(text).into_offset_iter().filter_map(comment).collect()
}
