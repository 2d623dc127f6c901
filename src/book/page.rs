//! Turns one page of Markdown into HTML. Whatever the page says, no script gets through.

use pulldown_cmark::{CodeBlockKind, Event, LinkType, OffsetIter, Tag, TagEnd};
use pulldown_latex::config::DisplayMode;

use super::html::{self, OpenTag, Token, address, escape};
use super::layout::Edition;
use super::links::{self, Links};
use super::markdown::{self, Document};
use super::{listing, math};
use crate::base::error::{Diagnostic, Place};
use crate::base::message::Message;

/// A paragraph that has a link with this title is followed by the whole file that the link leads to.
const LISTING: &str = "listing";

#[derive(Default)]
pub(super) struct Page {
    pub html: String,
    /// The place in the book of the first picture that is not a diagram.
    pub first_picture: Option<String>,
    pub warnings: Vec<Diagnostic>,
}

pub(super) fn render(document: &Document, edition: Edition, links: &mut Links) -> Page {
    let events = markdown::parser(&document.text).into_offset_iter();
    let mut renderer = Renderer {
        document,
        edition,
        links,
        events,
        offset: 0,
        headings_seen: 0,
        open_tags: Vec::new(),
        listings: String::new(),
        page: Page::default(),
    };
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, std::iter::from_fn(|| renderer.next_event()));
    // A table that is left open would take in the navigation below the page.
    html.extend(renderer.open_tags.iter().rev().map(|name| format!("</{name}>")));
    Page { html, ..renderer.page }
}

struct Renderer<'a, 'b> {
    document: &'a Document,
    edition: Edition<'a>,
    links: &'a mut Links<'b>,
    events: OffsetIter<'a>,
    /// Where the current event begins in the page's text. Warnings point there.
    offset: usize,
    headings_seen: usize,
    /// The author's own tags that are not closed yet.
    open_tags: Vec<&'static str>,
    /// The code blocks that will follow the current paragraph.
    listings: String,
    page: Page,
}

impl<'a> Renderer<'a, '_> {
    /// The parser's next event, or the HTML that takes its place.
    fn next_event(&mut self) -> Option<Event<'a>> {
        let (event, range) = self.events.next()?;
        self.offset = range.start;
        let html = match event {
            Event::Start(Tag::Heading { level, .. }) => {
                let anchor = &self.document.headings[self.headings_seen].anchor;
                self.headings_seen += 1;
                format!("<{level} id=\"{}\">", escape(anchor))
            }
            Event::Start(Tag::CodeBlock(kind)) => {
                let text = self.text_until(TagEnd::CodeBlock);
                let fence = if let CodeBlockKind::Fenced(words) = &kind { &**words } else { "" };
                match fence.split([' ', ',']).next().unwrap_or_default() {
                    "math" => self.equation(&text, DisplayMode::Block),
                    language => listing::block(&text, language),
                }
            }
            // GitHub also takes an equation between backticks inside the dollar signs.
            Event::InlineMath(latex) => self.equation(latex.trim_matches('`'), DisplayMode::Inline),
            Event::DisplayMath(latex) => self.equation(&latex, DisplayMode::Block),
            Event::Start(Tag::Link { dest_url, title, .. }) if *title == *LISTING => {
                let href = self.href(&dest_url);
                if let Some((path, text)) = self.links.linked_text(&dest_url, self.document) {
                    self.listings += &listing::block(text, links::extension(path));
                }
                format!("<a{href}>")
            }
            Event::End(TagEnd::Paragraph) if !self.listings.is_empty() => {
                format!(":</p>\n{}", std::mem::take(&mut self.listings))
            }
            // The items of a list, the cells of a table and headings may have no paragraph.
            Event::End(end @ (TagEnd::Item | TagEnd::TableCell | TagEnd::Heading(_))) => {
                self.listings.clear();
                return Some(Event::End(end));
            }
            Event::Start(Tag::Link { link_type, dest_url, title, .. }) => {
                let scheme = if link_type == LinkType::Email { "mailto:" } else { "" };
                format!(
                    "<a{}{}>",
                    self.href(&format!("{scheme}{dest_url}")),
                    title_attribute(&title)
                )
            }
            Event::Start(Tag::Image { dest_url, title, .. }) => {
                let words = self.text_until(TagEnd::Image);
                let attributes = format!(" alt=\"{}\"{}", escape(&words), title_attribute(&title));
                self.picture(&dest_url, &words, &attributes)
            }
            Event::Start(Tag::HtmlBlock) => {
                let text = self.text_until(TagEnd::HtmlBlock);
                self.authors_html(&text)
            }
            Event::Html(text) | Event::InlineHtml(text) => self.authors_html(&text),
            other => return Some(other),
        };
        Some(Event::Html(html.into()))
    }

    /// Takes the events up to `end`, and gives their text.
    fn text_until(&mut self, end: TagEnd) -> String {
        let (mut text, mut depth) = (String::new(), 0);
        for (event, _) in self.events.by_ref() {
            match event {
                Event::Start(tag) if tag.to_end() == end => depth += 1,
                Event::End(tag) if tag == end && depth == 0 => break,
                Event::End(tag) if tag == end => depth -= 1,
                Event::Text(part)
                | Event::Code(part)
                | Event::Html(part)
                | Event::InlineMath(part) => text += &part,
                Event::SoftBreak | Event::HardBreak => text.push(' '),
                _ => {}
            }
        }
        text
    }

    fn warn(&mut self, message: Message) {
        let place = Place::at_offset(&self.document.text, self.offset);
        self.page.warnings.push(Diagnostic::warning(message).at(&self.document.file, place));
    }

    fn equation(&mut self, latex: &str, mode: DisplayMode) -> String {
        let class = if mode == DisplayMode::Block { "equation" } else { "inline-equation" };
        match math::mathml(latex, mode) {
            Ok(mathml) => format!("<span class=\"{class}\">{mathml}</span>"),
            Err(message) => {
                self.warn(message);
                format!("<code class=\"fault\">{}</code>", escape(latex))
            }
        }
    }

    /// The attribute, or nothing for a link that leads nowhere.
    fn href(&mut self, target: &str) -> String {
        let found = self.links.link(target, self.document, self.edition);
        let found = found.map_err(|message| self.warn(message));
        found.map_or(String::new(), |address| format!(" href=\"{}\"", escape(&address)))
    }

    /// If the picture cannot be shown, its `words` stand in its place.
    fn picture(&mut self, target: &str, words: &str, attributes: &str) -> String {
        match self.links.picture(target, self.document) {
            Ok(place) => {
                let address = address(&self.edition.place(&self.document.file_name()), &place);
                if !links::has_extension(&place, &["svg"]) {
                    self.page.first_picture.get_or_insert(place);
                }
                format!("<img src=\"{address}\"{attributes}>")
            }
            Err(message) => {
                self.warn(message);
                let words = if words.is_empty() { target } else { words };
                format!("<span class=\"fault\">{}</span>", escape(words))
            }
        }
    }

    fn authors_html(&mut self, text: &str) -> String {
        let (start, mut rest, mut safe) = (self.offset, text, String::new());
        while !rest.is_empty() {
            self.offset = start + text.len() - rest.len();
            let token;
            (token, rest) = html::token(rest);
            match token {
                Token::Text(text) => safe += text,
                Token::Comment => {}
                Token::LessThan => safe += "&lt;",
                Token::Open(tag) => safe += &self.authors_tag(&tag),
                Token::Close(name) => {
                    if let Some(depth) = self.open_tags.iter().rposition(|open| *open == name) {
                        safe.extend(
                            self.open_tags.drain(depth..).rev().map(|inner| format!("</{inner}>")),
                        );
                    }
                }
            }
        }
        safe
    }

    fn authors_tag(&mut self, tag: &OpenTag) -> String {
        let (name, attributes) = (tag.name, tag.allowed_attributes());
        if name == "img" {
            let [target, words] = ["src", "alt"].map(|key| tag.attribute(key).unwrap_or_default());
            return self.picture(target, words, &attributes);
        }
        if name != "br" && name != "hr" {
            self.open_tags.push(name);
        }
        let href = tag.attribute("href").filter(|_| name == "a").map(|target| self.href(target));
        format!("<{name}{}{attributes}>", href.unwrap_or_default())
    }
}

fn title_attribute(title: &str) -> String {
    if title.is_empty() { String::new() } else { format!(" title=\"{}\"", escape(title)) }
}
