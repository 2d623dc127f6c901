//! What every page of a site gets: the figures' script, and a way to the lab.

use super::engine::CHAPTER_SCRIPT;
use super::markup::Markup;
use crate::base::message;
use crate::book::ENGINE;
use crate::book::html::address;
use crate::book::layout::INDEX;

/// `page` is the whole HTML of a page that the book has written.
pub(super) fn with_lab(page: &str, markup: Markup) -> String {
    let Markup { edition, place } = markup;
    let script = address(place, &format!("{ENGINE}/{CHAPTER_SCRIPT}"));
    let (lab, name) = (markup.lab(&[]), edition.words(message::BookLab));
    let mut page = page
        .replacen("</head>", &format!("<script src=\"{script}\" defer></script>\n</head>"), 1)
        .replacen(
            "Lentera</a>\n",
            &format!("Lentera</a>\n<a class=\"live lab\" href=\"{lab}\">{name}</a>\n"),
            1,
        );
    if place == edition.place(INDEX) {
        let (open, about) =
            (edition.words(message::BookOpenLab), edition.words(message::BookAboutLab));
        let invitation = format!(
            "<p class=\"live\">{about}</p>\n<p class=\"live\"><a class=\"lab\" href=\"{lab}\">{open}</a></p>\n"
        );
        if let Some(end_of_introduction) = page.find("<h2").or(page.rfind("</article>")) {
            page.insert_str(end_of_introduction, &invitation);
        }
    }
    page
}
