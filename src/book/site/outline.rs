//! Finds the headings, the rows of pictures, the table rows and the listings in a page that the
//! book has written.
//!
//! In such a page every `<` begins a tag, and the next `>` ends it: all others are escaped.

use std::ops::Range;

/// A figure cannot stand inside these, so it comes after the one that holds its picture.
const HOLDERS: [&str; 11] =
    ["table", "p", "a", "figure", "summary", "h1", "h2", "h3", "h4", "h5", "h6"];

#[derive(Default)]
pub(super) struct Outline<'a> {
    pub headings: Vec<Heading<'a>>,
    pub picture_rows: Vec<PictureRow<'a>>,
    pub code_rows: Vec<CodeRow<'a>>,
    pub captions: Vec<Caption<'a>>,
}

pub(super) struct Heading<'a> {
    /// 1 for `h1`.
    pub level: u8,
    pub start: usize,
    pub html: &'a str,
}

/// The pictures of one table or paragraph.
pub(super) struct PictureRow<'a> {
    /// Where the table or the paragraph stands in the page.
    pub range: Range<usize>,
    pub pictures: Vec<Picture<'a>>,
    /// All of its text.
    pub words: String,
}

/// The values are as they stand in the page.
#[derive(Clone, Copy)]
pub(super) struct Picture<'a> {
    pub src: &'a str,
    pub alt: &'a str,
}

/// A row of a table whose first cell is one piece of code.
pub(super) struct CodeRow<'a> {
    pub code: &'a str,
    /// Where the text of its last cell ends.
    pub end: usize,
}

/// A paragraph that ends with a link and a colon, as the one before a listing or an edit does.
pub(super) struct Caption<'a> {
    pub href: &'a str,
    /// Where its text ends.
    pub end: usize,
}

struct Tag<'a> {
    name: &'a str,
    is_closing: bool,
    range: Range<usize>,
}

fn tags(html: &str) -> impl Iterator<Item = Tag<'_>> {
    html.match_indices('<').filter_map(|(start, _)| {
        let end = start + html[start..].find('>')?;
        let inside = &html[start + 1..end];
        let name = inside.trim_start_matches('/').split(' ').next()?;
        Some(Tag { name, is_closing: inside.starts_with('/'), range: start..end + 1 })
    })
}

impl<'a> Outline<'a> {
    pub fn of(html: &'a str) -> Self {
        let mut outline = Self::default();
        // A holder inside another one is not looked at again.
        let mut end_of_holder = 0;
        for tag in tags(html).filter(|tag| !tag.is_closing) {
            let (start, rest) = (tag.range.start, &html[tag.range.start..]);
            let element = || &rest[..element_length(rest)];
            if let [b'h', level @ b'1'..=b'6'] = tag.name.as_bytes() {
                outline.headings.push(Heading { level: level - b'0', start, html: element() });
            } else if tag.name == "tr" {
                outline.code_rows.extend(code_row(element(), start));
            } else if tag.name == "p" {
                outline.captions.extend(caption(element(), start));
            }
            if start >= end_of_holder && (HOLDERS.contains(&tag.name) || tag.name == "img") {
                let holder = element();
                end_of_holder = start + holder.len();
                outline.picture_rows.extend(picture_row(holder, start));
            }
        }
        outline
    }
}

/// The length of the element that `html` begins with.
fn element_length(html: &str) -> usize {
    let mut tags = tags(html);
    let Some(first) = tags.next() else { return 0 };
    if first.name == "img" {
        return first.range.end;
    }
    let mut depth = 1;
    for tag in tags.filter(|tag| tag.name == first.name) {
        match (tag.is_closing, tag.name) {
            (true, _) if depth == 1 => return tag.range.end,
            (true, _) => depth -= 1,
            // An author may leave these open, and then the next one ends them.
            (false, "p" | "tr") => return tag.range.start,
            (false, _) => depth += 1,
        }
    }
    html.len()
}

fn picture_row(holder: &str, start: usize) -> Option<PictureRow<'_>> {
    let picture = |tag: Tag| {
        let attribute = |key: &str| {
            let rest = holder[tag.range.clone()].split_once(&format!(" {key}=\""));
            rest.and_then(|(_, rest)| rest.split('"').next()).unwrap_or_default()
        };
        Picture { src: attribute("src"), alt: attribute("alt") }
    };
    let pictures: Vec<_> = tags(holder).filter(|tag| tag.name == "img").map(picture).collect();
    let words = || holder.split('>').filter_map(|part| part.split('<').next()).map(str::trim);
    let range = start..start + holder.len();
    (!pictures.is_empty()).then(|| PictureRow { range, pictures, words: words().collect() })
}

fn caption(paragraph: &str, start: usize) -> Option<Caption<'_>> {
    let (_, link) = paragraph.strip_suffix("</a>:</p>")?.rsplit_once("<a href=\"")?;
    Some(Caption { href: link.split('"').next()?, end: start + paragraph.len() - "</p>".len() })
}

fn code_row(row: &str, start: usize) -> Option<CodeRow<'_>> {
    let first_cell = tags(row).nth(1).filter(|tag| tag.name == "td")?;
    let (code, rest) = row[first_cell.range.end..].strip_prefix("<code>")?.split_once("</code>")?;
    rest.starts_with("</td>").then_some(CodeRow { code, end: start + row.rfind("</td>")? })
}
