//! Decides where a chapter's live figures go, so that each step and each exercise is in it.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::PathBuf;

use percent_encoding::percent_decode_str;

use super::bundle::Lesson;
use super::markup::{Before, Choice, Markup};
use super::outline::{Heading, Outline, Picture, PictureRow};
use crate::base::message::Language;
use crate::book::html::escape;
use crate::book::links::listing_name;
use crate::book::markdown::Document;
use crate::book::sources::ENGLISH;
use crate::course::lessons::lesson_number;

/// The chapter of a lesson that has none: a section for each step.
pub(super) fn stand_in(lesson: &Lesson) -> Document {
    // Markdown reads a numbered character as text, whatever it is.
    let plain = |text: &str| -> String {
        let write = |letter: char| {
            if letter.is_ascii_punctuation() {
                format!("&#{};", letter as u8)
            } else {
                letter.into()
            }
        };
        crate::base::output::one_line(text).trim().chars().map(write).collect()
    };
    let number = lesson_number(&lesson.name).map(|number| format!("{number}. "));
    let mut text = format!("# {}{}\n", number.unwrap_or_default(), plain(&lesson.title));
    for step in &lesson.steps {
        let look_for = plain(&step.look_for.in_language(Language::english()));
        text += &format!("\n## `{}`\n\n{look_for}\n", step.name);
    }
    let path = format!("docs/{}.md", lesson.name);
    Document::new(&lesson.name, ENGLISH, path.clone(), PathBuf::from(path), text)
}

pub(super) struct Chapter<'a> {
    pub markup: Markup<'a>,
    pub lesson: &'a Lesson,
    /// A chapter may show a picture from another lesson.
    pub all: &'a [Lesson],
}

impl<'a> Chapter<'a> {
    /// `page` is the whole HTML of the chapter, as the book has written it.
    pub fn with_figures(&self, page: &str) -> String {
        let start = page.find("<article").unwrap_or(0);
        let end = page.rfind("</article>").unwrap_or(page.len());
        let mut additions = self.additions(&page[start..end]);
        additions.sort_by_key(|(offset, _)| *offset);
        let mut page = page.to_owned();
        for (offset, html) in additions.iter().rev() {
            page.insert_str(start + offset, html);
        }
        page
    }

    /// The pieces of HTML to add, each with its offset in `article`.
    fn additions(&self, article: &'a str) -> Vec<(usize, String)> {
        let (outline, markup) = (Outline::of(article), self.markup);
        let title = outline.headings.first().filter(|heading| heading.level == 1);
        let top =
            title.map_or(article.find('\n').unwrap_or(0), |title| title.start + title.html.len());
        let mut additions = Vec::new();
        let has_commands = article.contains("lentera");
        if has_commands {
            additions.push((top, markup.note()));
        }

        let mut shown = BTreeSet::new();
        for row in &outline.picture_rows {
            let choices: Vec<_> =
                row.pictures.iter().filter_map(|picture| self.step_in(*picture)).collect();
            if choices.is_empty() {
                continue;
            }
            let is_own = |choice: &Choice| choice.lesson == self.lesson.name;
            let is_discussed = |choice: &Choice| {
                let section = section_of(&outline, &choice.step.name, article.len());
                is_own(choice) && section.is_some_and(|section| section.contains(&row.range.start))
            };
            let first = choices.iter().position(is_discussed).or(choices.iter().position(is_own));
            shown.extend(
                choices.iter().filter(|choice| is_own(choice)).map(|choice| &choice.step.name),
            );
            let figure = markup.figure(&choices, first.unwrap_or(0), before(row, &choices));
            additions.push((row.range.end, figure));
        }
        for step in self.lesson.steps.iter().filter(|step| !shown.contains(&step.name)) {
            let choice = Choice { lesson: &self.lesson.name, step, still: None };
            let figure = markup.figure(&[choice], 0, Before::Stays);
            additions.push(match section_of(&outline, &step.name, article.len()) {
                Some(section) => (section.end, figure),
                None => (article.len(), markup.section(&as_code(&step.name), &figure)),
            });
        }

        for caption in &outline.captions {
            if let Some((step, file)) = self.step_with_listing(caption.href) {
                additions.push((caption.end, markup.edit_link(&self.lesson.name, step, file)));
            }
        }

        let mut unlisted = Vec::new();
        for exercise in &self.lesson.exercises {
            // A chapter ends with its exercises. An earlier table may have a step of the same name.
            match outline.code_rows.iter().rfind(|row| row.code == exercise.name) {
                Some(row) => additions.push((row.end, markup.exercise_link(&exercise.name))),
                None => unlisted.push(exercise),
            }
        }
        if !unlisted.is_empty() {
            additions.push((article.len(), markup.exercise_table(&unlisted)));
        }
        additions
    }

    /// The names of the step and of its file, if `href` leads to the listing of a step's file.
    fn step_with_listing(&self, href: &str) -> Option<(&'a str, &'a str)> {
        let href = percent_decode_str(href.split('#').next()?).decode_utf8_lossy();
        self.lesson.steps.iter().find_map(|step| {
            let files = step.shaders.paths().chain(step.scene.file());
            let mut names = files.filter_map(|file| file.file_name()?.to_str());
            let listing =
                |name: &str| listing_name(&format!("shaders/{}/{name}", self.lesson.name));
            Some((step.name.as_str(), names.find(|name| href.ends_with(&listing(name)))?))
        })
    }

    /// The step that `picture` shows. Its file is named `phong.png`, `05-phong.png` or
    /// `05-positional-phong.png`, or else its description is the step's name. A diagram shows none.
    fn step_in(&self, picture: Picture<'a>) -> Option<Choice<'a>> {
        let file = percent_decode_str(picture.src.rsplit('/').next()?).decode_utf8_lossy();
        let (stem, extension) = file.rsplit_once('.')?;
        if extension.eq_ignore_ascii_case("svg") {
            return None;
        }
        let named = |lesson: &'a Lesson, name: &str| {
            let step = lesson.steps.iter().find(|step| step.name == name)?;
            Some(Choice { lesson: &lesson.name, step, still: Some(picture) })
        };
        let after_lesson = |lesson: &'a Lesson| {
            let (number, rest) = stem.split_once('-')?;
            let has_number =
                number.parse().is_ok_and(|number| lesson_number(&lesson.name) == Some(number));
            let by_name = || named(lesson, stem.strip_prefix(&lesson.name)?.strip_prefix('-')?);
            named(lesson, rest).filter(|_| has_number).or_else(by_name)
        };
        named(self.lesson, stem)
            .or_else(|| [self.lesson].into_iter().chain(self.all).find_map(after_lesson))
            .or_else(|| named(self.lesson, picture.alt))
    }
}

/// What becomes of `row` when the figure with `choices` is shown below it.
fn before(row: &PictureRow, choices: &[Choice]) -> Before {
    match choices {
        _ if choices.len() < row.pictures.len() => Before::Stays,
        [one] if row.words.is_empty() || row.words == one.step.name => Before::Hidden,
        [_] => Before::Stays,
        _ => Before::Shrinks,
    }
}

/// From the first heading that has `step` as code, to the next one of its rank or to `end`.
fn section_of(outline: &Outline, step: &str, end: usize) -> Option<Range<usize>> {
    let names_step = |heading: &&Heading| heading.html.contains(&as_code(step));
    let mut headings = outline.headings.iter();
    let first = headings.find(names_step)?;
    Some(
        first.start..headings.find(|next| next.level <= first.level).map_or(end, |next| next.start),
    )
}

fn as_code(name: &str) -> String {
    format!("<code>{}</code>", escape(name))
}
