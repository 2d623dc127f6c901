//! The HTML that a site adds to the book's pages. `web/src/chapter` has its styles and its script.
//!
//! A page's author cannot write classes or `data-` attributes, so these come from nowhere else.

use super::engine::LAB;
use super::outline::Picture;
use crate::base::message::{self, Language, Message};
use crate::book::html::{address, encode, escape};
use crate::book::layout::Edition;
use crate::course::exercise::Exercise;
use crate::render::passes::Step;

/// A step that a figure can run.
#[derive(Clone, Copy)]
pub(super) struct Choice<'a> {
    pub lesson: &'a str,
    pub step: &'a Step,
    pub still: Option<Picture<'a>>,
}

/// What becomes of the table or the paragraph before a figure, when the figure is shown.
#[derive(Clone, Copy)]
pub(super) enum Before {
    /// It has words or pictures that the figure lacks.
    Stays,
    /// It has only the figure's one picture.
    Hidden,
    /// It has only the steps' pictures, which stay in sight for comparing and choosing.
    Shrinks,
}

/// Writes for the page at `place`.
#[derive(Clone, Copy)]
pub(super) struct Markup<'a> {
    pub edition: Edition<'a>,
    pub place: &'a str,
}

impl Markup<'_> {
    /// The address of the lab, as an attribute's value.
    pub fn lab(self, query: &[(&str, &str)]) -> String {
        let language = self.edition.catalogue().unwrap_or(Language::english());
        let query = query.iter().copied().chain([("lang", language.code())]);
        let query: Vec<_> = query.map(|(key, value)| format!("{key}={}", encode(value))).collect();
        format!("{}?{}", address(self.place, LAB), query.join("&amp;"))
    }

    /// A live figure. It runs `choices[first]` until the reader picks another.
    pub fn figure(self, choices: &[Choice], first: usize, before: Before) -> String {
        let edition = self.edition;
        let lab =
            |choice: &Choice| self.lab(&[("lesson", choice.lesson), ("step", &choice.step.name)]);
        let button = |(index, choice): (usize, &Choice)| {
            let title = edition.words(message::BookFigureTitle { step: &choice.step.name });
            let still = choice.still.map(|still| format!(" data-still=\"{}\"", still.src));
            format!(
                "<button data-address=\"{}\"{} title=\"{title}\" aria-pressed=\"{}\">{}</button>",
                lab(choice),
                still.unwrap_or_default(),
                index == first,
                escape(&choice.step.name),
            )
        };
        let chosen = &choices[first];
        let still = match chosen.still {
            Some(Picture { src, alt }) => format!("<img src=\"{src}\" alt=\"{alt}\">"),
            None => format!("<p>{}</p>", edition.words(chosen.step.look_for.clone())),
        };
        format!(
            include_str!("figure.html"),
            before = match before {
                Before::Stays => "stays",
                Before::Hidden => "hidden",
                Before::Shrinks => "shrinks",
            },
            choices = choices.iter().enumerate().map(button).collect::<String>(),
            lab = lab(chosen),
            whole_page = edition.words(message::BookFigureWholePage),
            still = still,
            run = edition.words(message::BookFigureRun),
            starting = edition.words(message::BookFigureStarting),
            failed = edition.words(message::BookFigureFailed),
        )
    }

    /// All such links share a second tab, so that the reader keeps the place in the chapter.
    pub fn edit_link(self, lesson: &str, step: &str, file: &str) -> String {
        let lab = self.lab(&[("lesson", lesson), ("step", step), ("file", file)]);
        let words = self.edition.words(message::BookEditHere);
        format!(" <a class=\"live edit\" href=\"{lab}\" target=\"lentera-lab\">{words}</a>")
    }

    pub fn exercise_link(self, name: &str) -> String {
        let (lab, words) =
            (self.lab(&[("exercise", name)]), self.edition.words(message::BookSolveHere));
        format!(" <a class=\"live solve\" href=\"{lab}\">{words}</a>")
    }

    /// For the exercises that a chapter does not list itself.
    pub fn exercise_table(self, exercises: &[&Exercise]) -> String {
        let row = |exercise: &&Exercise| {
            let title = self.edition.words(Message::Authored(exercise.title.clone()));
            let (name, link) = (escape(&exercise.name), self.exercise_link(&exercise.name));
            format!("<tr><td><code>{name}</code></td><td>{title}{link}</td></tr>\n")
        };
        let rows: String = exercises.iter().map(row).collect();
        self.section(
            &self.edition.words(message::BookExercises),
            &format!("<table>\n{rows}</table>\n"),
        )
    }

    /// A heading and its `body`, which a reader sees only where the lab can run. Both are HTML.
    pub fn section(self, heading: &str, body: &str) -> String {
        format!("<section class=\"live\">\n<h2>{heading}</h2>\n{body}</section>\n")
    }

    /// How to read a chapter that was written for the lesson's window.
    pub fn note(self) -> String {
        let (words, more) = (
            self.edition.words(message::BookInBrowser),
            self.edition.words(message::BookMoreOnBrowser),
        );
        let has_page = self.edition.pages().iter().any(|page| page.name == "site");
        let link = has_page.then(|| format!(" <a href=\"site.html\">{more}</a>"));
        format!("<p class=\"live notice\">{words}{}</p>\n", link.unwrap_or_default())
    }
}
