//! Decides where a link or a picture leads in the book, and collects the files that they need.

use std::collections::{BTreeMap, BTreeSet};

use percent_encoding::percent_decode_str;

use super::folder::Contents;
use super::html::{address, encode};
use super::layout::{Edition, INDEX};
use super::markdown::Document;
use super::sources::{ENGLISH, Sources};
use crate::base::error::Error;
use crate::base::message::{self, Message};

const PICTURES: [&str; 8] = ["png", "jpg", "jpeg", "gif", "webp", "avif", "bmp", "svg"];
/// Copied when a link names them. SVG is not among them, since it can run a script when it is opened.
const DOWNLOADS: [&str; 9] = ["png", "jpg", "jpeg", "gif", "webp", "bmp", "pdf", "zip", "glb"];

/// What the page of a linked file or folder shows.
#[derive(Clone)]
pub(super) enum Listing {
    Text(String),
    /// The names in it.
    Folder(BTreeSet<String>),
}

/// The name of the page for the course's file or folder `path`.
pub(super) fn listing_name(path: &str) -> String {
    format!("files/{path}.html")
}

pub(super) struct Links<'a> {
    sources: &'a Sources,
    /// Pictures and downloads.
    pub copies: Contents,
    /// The files and folders that need a page, by their path in the course.
    pub listings: BTreeMap<String, Listing>,
}

impl<'a> Links<'a> {
    pub fn new(sources: &'a Sources) -> Self {
        Self { sources, copies: Contents::new(), listings: BTreeMap::new() }
    }

    /// The address for a link to `target` that is written in `document`.
    pub fn link(
        &mut self,
        target: &str,
        document: &Document,
        edition: Edition,
    ) -> Result<String, Message> {
        if is_external(target) {
            return Ok(target.to_owned());
        }
        let here = edition.place(&document.file_name());
        let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
        let path =
            if file.is_empty() { document.path.clone() } else { locate(&document.path, file)? };
        if let Some((name, language)) = self.page_at(&path) {
            // A reader stays in one language, unless the link names another translation.
            let names_another = language != ENGLISH && language != document.language;
            let wanted = if names_another { language } else { edition.language };
            return self.page_link(&here, name, &decode(anchor), [wanted, language, ENGLISH]);
        }
        let place = if path == "README.md" {
            edition.place(INDEX)
        } else if has_extension(&path, &DOWNLOADS) {
            self.copy(&path)?
        } else {
            edition.place(&self.listing(&path)?)
        };
        let is_line = anchor.strip_prefix('L').is_some_and(|line| line.parse::<u32>().is_ok());
        let address = address(&here, &place);
        Ok(if is_line { format!("{address}#{anchor}") } else { address })
    }

    /// The name and language of the page that `path` stands for, whether it is translated yet or not.
    fn page_at<'p>(&self, path: &'p str) -> Option<(&'p str, &'p str)> {
        let inner = path.strip_prefix("docs/")?.strip_suffix(".md")?;
        let (language, name) = inner.split_once('/').unwrap_or((ENGLISH, inner));
        let is_language = self.sources.languages.iter().any(|known| known == language);
        (is_language && self.sources.page(name, language).is_some()).then_some((name, language))
    }

    /// The address of the page `name` in the first of `languages` in which it has `anchor`.
    fn page_link(
        &self,
        here: &str,
        name: &str,
        anchor: &str,
        languages: [&str; 3],
    ) -> Result<String, Message> {
        let in_language = |language| {
            let page = self.sources.page(name, language)?;
            let place = Edition { sources: self.sources, language }.place(&page.file_name());
            let fragment = if anchor.is_empty() { "" } else { "#" };
            (anchor.is_empty() || page.has_anchor(anchor))
                .then(|| address(here, &place) + fragment + &encode(anchor))
        };
        let found = languages.into_iter().find_map(in_language);
        found.ok_or_else(|| message::BookNoHeading { page: name, anchor }.into())
    }

    /// The place in the book of the picture `target` that `document` shows.
    pub fn picture(&mut self, target: &str, document: &Document) -> Result<String, Message> {
        if is_external(target) {
            return Err(message::BookExternalPicture { target }.into());
        }
        let path = locate(&document.path, target)?;
        if !has_extension(&path, &PICTURES) {
            return Err(message::BookNoPicture { path, formats: PICTURES.join(", ") }.into());
        }
        self.copy(&path)
    }

    /// Copies the course's file `path` into the book, and gives its place there.
    pub fn copy(&mut self, path: &str) -> Result<String, Message> {
        let is_free = |inner: &&str| {
            let top = inner.split('/').next().unwrap_or_default();
            !self.sources.reserved.iter().any(|name| name.eq_ignore_ascii_case(top))
        };
        let inner = path.strip_prefix("docs/").filter(is_free);
        let place = inner.map_or_else(|| format!("files/{path}"), str::to_owned);
        if !self.copies.contains_key(&place) {
            self.copies.insert(place.clone(), self.read(path)?);
        }
        Ok(place)
    }

    /// Gives the name of the page that shows a text file, or lists a folder of shaders.
    pub fn listing(&mut self, path: &str) -> Result<String, Message> {
        if !self.listings.contains_key(path) {
            let names = self.sources.names_in(path);
            let listing = if path.split('/').next() == Some("shaders") && !names.is_empty() {
                // A folder is withheld if a file of an ordinary name in it would be.
                if !self.sources.may_publish(&format!("{path}/file")) {
                    return Err(message::BookWithheld { path }.into());
                }
                Listing::Folder(names)
            } else {
                let text = crate::base::text::decode(self.read(path)?);
                Listing::Text(text.map_err(|cause| unusable(path, cause))?)
            };
            self.listings.insert(path.to_owned(), listing);
        }
        Ok(listing_name(path))
    }

    /// The path and the text of the file that the link `target` in `document` leads to.
    pub fn linked_text(&self, target: &str, document: &Document) -> Option<(&str, &str)> {
        match self.listings.get_key_value(&locate(&document.path, target).ok()?)? {
            (path, Listing::Text(text)) => Some((path, text)),
            (_, Listing::Folder(_)) => None,
        }
    }

    fn read(&self, path: &str) -> Result<Vec<u8>, Message> {
        if !self.sources.may_publish(path) {
            return Err(message::BookWithheld { path }.into());
        }
        self.sources.bytes(path).map_err(|Error(faults)| unusable(path, faults[0].message.clone()))
    }
}

fn unusable(path: &str, cause: Message) -> Message {
    message::BookUnusableFile { path, cause }.into()
}

fn is_external(target: &str) -> bool {
    let target = target.to_ascii_lowercase();
    ["http://", "https://", "mailto:"].iter().any(|scheme| target.starts_with(scheme))
}

pub(super) fn has_extension(path: &str, extensions: &[&str]) -> bool {
    extensions.iter().any(|known| known.eq_ignore_ascii_case(extension(path)))
}

/// What follows the last dot, or nothing.
pub(super) fn extension(path: &str) -> &str {
    path.rsplit_once('.').map_or("", |(_, extension)| extension)
}

fn decode(part_of_address: &str) -> String {
    percent_decode_str(part_of_address).decode_utf8_lossy().into_owned()
}

/// The path in the course of the address `target`, which is written in the file `from`.
pub(super) fn locate(from: &str, target: &str) -> Result<String, Message> {
    let outside = || Message::from(message::BookOutside { target });
    let file = decode(target.split(['?', '#']).next().unwrap_or_default()).replace('\\', "/");
    if file.starts_with('/') || file.contains(|letter: char| letter == ':' || letter.is_control()) {
        return Err(outside());
    }
    let mut parts: Vec<&str> = from.split('/').collect();
    parts.pop();
    for part in file.split('/') {
        match part {
            "" | "." => {}
            ".." => {
                parts.pop().ok_or_else(outside)?;
            }
            _ => parts.push(part),
        }
    }
    if parts.is_empty() { Err(outside()) } else { Ok(parts.join("/")) }
}
