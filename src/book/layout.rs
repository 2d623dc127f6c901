//! What stands around a page: the top bar, the contents, and the links to the pages beside it.

use pulldown_cmark::HeadingLevel;

use super::html::{address, encode, escape};
use super::markdown::{Document, Heading};
use super::sources::{ENGLISH, Sources};
use crate::base::message::{self, Language, Message};

pub(super) const INDEX: &str = "index.html";

/// The book's two parts.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Chapters,
    Manual,
}

impl Part {
    const BOTH: [Self; 2] = [Self::Chapters, Self::Manual];

    fn of(page: &Document) -> Self {
        if page.number().is_some() { Self::Chapters } else { Self::Manual }
    }

    fn heading(self) -> Message {
        match self {
            Self::Chapters => message::BookChapters.into(),
            Self::Manual => message::BookManual.into(),
        }
    }
}

/// A page as the index shows it.
pub(super) struct Cover<'a> {
    pub page: &'a Document,
    /// The picture's place in the book.
    pub picture: Option<String>,
}

/// The book in one language.
#[derive(Clone, Copy)]
pub(super) struct Edition<'a> {
    pub sources: &'a Sources,
    pub language: &'a str,
}

impl<'a> Edition<'a> {
    /// Where this edition's page `name` lies in the book's folder.
    pub fn place(self, name: &str) -> String {
        if self.language == ENGLISH { name.to_owned() } else { format!("{}/{name}", self.language) }
    }

    /// The chapters, then the manual.
    pub fn pages(self) -> Vec<&'a Document> {
        let versions = self.sources.documents.chunk_by(|a, b| a.name == b.name);
        versions.filter_map(|all| self.sources.page(&all[0].name, self.language)).collect()
    }

    /// The catalogue of `pt` also serves `pt-BR`.
    pub fn catalogue(self) -> Option<Language> {
        let without_region = self.language.split('-').next()?;
        Language::with_code(self.language).or(Language::with_code(without_region))
    }

    /// `message` in this edition's language, as HTML.
    pub fn words(self, message: impl Into<Message>) -> String {
        escape(&message.into().in_language(self.catalogue().unwrap_or(Language::english())))
    }

    /// The language's own name for itself, or its code until a catalogue gives that.
    fn language_name(self) -> String {
        let own = self.words(message::BookLanguageName);
        let english = Self { language: ENGLISH, ..self }.words(message::BookLanguageName);
        if own == english && self.language != ENGLISH { self.language.to_uppercase() } else { own }
    }

    /// The whole page for `document`, whose own HTML is `body`.
    pub fn document(self, document: &Document, body: &str) -> String {
        let pages = self.pages();
        let index = pages.iter().position(|page| page.name == document.name).unwrap_or_default();
        let neighbor = |index: Option<usize>, relation: &str, label: String| {
            let Some(page) = index.and_then(|index| pages.get(index)) else { return String::new() };
            let (address, title) = (encode(&page.file_name()), escape(page.title()));
            format!("<a rel=\"{relation}\" href=\"{address}\"><small>{label}</small>{title}</a>\n")
        };
        let previous = neighbor(index.checked_sub(1), "prev", self.words(message::BookPrevious));
        let next = neighbor(Some(index + 1), "next", self.words(message::BookNext));
        let notice = if document.language == self.language {
            String::new()
        } else {
            format!("<p class=\"notice\">{}</p>\n", self.words(message::BookNotTranslated))
        };
        let language = &document.language;
        let main = format!(
            "{notice}<article lang=\"{language}\">\n{body}</article>\n\
             <nav class=\"neighbors\">\n{previous}{next}</nav>\n"
        );
        self.frame(&document.file_name(), &escape(document.title()), &main)
    }

    /// The page `name`, which shows the course's file `path`.
    pub fn listing(self, name: &str, path: &str, body: &str) -> String {
        let (folder, file) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
        let (folder, file) = (escape(folder), escape(file));
        self.frame(
            name,
            &file,
            &format!("<article>\n<h1><small>{folder}</small>{file}</h1>\n{body}</article>\n"),
        )
    }

    /// The first page.
    pub fn index(self, covers: &[Cover]) -> String {
        let subtitle = self.words(message::BookSubtitle);
        let mut main = format!(
            "<article class=\"front\">\n<h1>Lentera</h1>\n<p class=\"subtitle\">{subtitle}</p>\n<p>{}</p>\n",
            self.words(message::BookIntroduction)
        );
        for part in Part::BOTH {
            let heading = self.words(part.heading());
            let card = |Cover { page, picture }: &Cover| {
                let picture = picture.as_ref().filter(|_| part == Part::Chapters).map(|place| {
                    format!("<img src=\"{}\" alt=\"\">", address(&self.place(INDEX), place))
                });
                let (address, title) = (encode(&page.file_name()), escape(page.title()));
                let picture = picture.unwrap_or_default();
                format!("<li><a href=\"{address}\">{picture}<span>{title}</span></a></li>\n")
            };
            let pages = covers.iter().filter(|cover| Part::of(cover.page) == part);
            let cards: String = pages.map(card).collect();
            if !cards.is_empty() {
                main += &format!("<h2>{heading}</h2>\n<ul class=\"cards\">\n{cards}</ul>\n");
            }
        }
        self.frame(INDEX, &subtitle, &(main + "</article>\n"))
    }

    /// A page at `place` that sends the browser on to `chapter`.
    pub fn forward(self, place: &str, chapter: &Document, heading: Option<&Heading>) -> String {
        let fragment =
            heading.map_or(String::new(), |heading| format!("#{}", encode(&heading.anchor)));
        let target = address(place, &self.place(&chapter.file_name())) + &fragment;
        let title = escape(chapter.title());
        format!(
            "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n\
             <meta http-equiv=\"refresh\" content=\"0; url={target}\">\n\
             <title>{title}</title>\n<a href=\"{target}\">{title}</a>\n"
        )
    }

    /// The whole page `name`. `title` and `main` are HTML.
    /// The ids in `page.html` have capitals, so that no heading has the same anchor.
    fn frame(self, name: &str, title: &str, main: &str) -> String {
        let here = self.place(name);
        format!(
            include_str!("assets/page.html"),
            language = self.language,
            title = title,
            assets = address(&here, "assets"),
            index = address(&here, &self.place(INDEX)),
            skip = self.words(message::BookSkipToText),
            contents_label = self.words(message::BookContents),
            theme_label = self.words(message::BookSwitchTheme),
            languages = self.language_switch(name),
            contents = self.contents(name),
            main = main,
        )
    }

    fn language_switch(self, name: &str) -> String {
        if self.sources.languages.len() == 1 {
            return String::new();
        }
        let link = |language: &String| {
            let other = Edition { sources: self.sources, language };
            let address = address(&self.place(name), &other.place(name));
            let current = if language == self.language { " aria-current=\"true\"" } else { "" };
            let label = other.language_name();
            format!(
                "<a href=\"{address}\" hreflang=\"{language}\" lang=\"{language}\"{current}>{label}</a>"
            )
        };
        let links: String = self.sources.languages.iter().map(link).collect();
        format!(
            "<nav class=\"languages\" aria-label=\"{}\">{links}</nav>",
            self.words(message::BookLanguages)
        )
    }

    /// Every page, and under the page `name` its sections.
    fn contents(self, name: &str) -> String {
        let item = |page: &Document| {
            let (address, title) = (address(name, &page.file_name()), escape(page.title()));
            if page.file_name() != name {
                return format!("<li><a href=\"{address}\">{title}</a></li>\n");
            }
            let section = |heading: &Heading| {
                format!(
                    "<li><a href=\"#{}\">{}</a></li>\n",
                    encode(&heading.anchor),
                    escape(&heading.words)
                )
            };
            let sections = page.headings.iter().filter(|heading| heading.level == HeadingLevel::H2);
            let sections: String = sections.map(section).collect();
            format!(
                "<li><a href=\"{address}\" aria-current=\"page\">{title}</a>\n<ul>\n{sections}</ul></li>\n"
            )
        };
        let list = |part: Part| {
            let heading = self.words(part.heading());
            let pages = self.pages().into_iter().filter(|page| Part::of(page) == part);
            let items: String = pages.map(item).collect();
            if items.is_empty() { items } else { format!("<p>{heading}</p>\n<ul>\n{items}</ul>\n") }
        };
        Part::BOTH.map(list).concat()
    }
}
