//! Highlighted code: in a page, and as a page of its own for a file that a chapter links to.

use super::html::{address, escape};
use super::layout::Edition;
use super::links::{self, Links, Listing, listing_name};
use crate::base::syntax_color::{self, Span, SpanKind, Syntax};

/// A code block. `language` is the word after its fence.
pub(super) fn block(text: &str, language: &str) -> String {
    let lines = lines(text, Syntax::named(language));
    format!("<pre><code>{}</code></pre>\n", lines.join("\n"))
}

/// The body of the page for `path`, which is one of `links.listings`.
pub(super) fn page(path: &str, edition: Edition, links: &mut Links) -> String {
    let here = edition.place(&listing_name(path));
    let link = |links: &mut Links, path: &str, words: &str| {
        let place = edition.place(&links.listing(path).ok()?);
        Some(format!("<a href=\"{}\">{words}</a>", address(&here, &place)))
    };
    let text = match links.listings[path].clone() {
        Listing::Text(text) => text,
        Listing::Folder(names) => {
            let items = names
                .iter()
                .filter_map(|name| link(links, &format!("{path}/{name}"), &escape(name)));
            let items: String = items.map(|link| format!("<li>{link}</li>\n")).collect();
            return format!("<ul>\n{items}</ul>\n");
        }
    };
    if links::has_extension(path, &["svg"])
        && let Ok(place) = links.copy(path)
    {
        return format!("<p><img src=\"{}\" alt=\"\"></p>\n", address(&here, &place));
    }
    let highlighted = lines(&text, Syntax::named(links::extension(path)));
    let mut html = String::from("<pre class=\"numbered\"><code>");
    for ((number, line), plain) in (1..).zip(highlighted).zip(text.lines()) {
        let included = plain.strip_prefix("#include").and_then(|rest| rest.split('"').nth(1));
        let included = included.and_then(|name| links::locate(path, name).ok());
        let line = included.and_then(|path| link(links, &path, &line)).unwrap_or(line);
        html += &format!("<span id=\"L{number}\">{line}</span>\n");
    }
    html + "</code></pre>\n"
}

/// The HTML of each line.
fn lines(text: &str, syntax: Option<Syntax>) -> Vec<String> {
    let text = text.strip_suffix('\n').unwrap_or(text);
    let spans = match syntax {
        Some(syntax) => syntax_color::spans(text, syntax),
        None => vec![Span { range: 0..text.len(), kind: SpanKind::Plain }],
    };
    let mut lines = Vec::new();
    let mut line = String::new();
    for Span { range, kind } in spans {
        for (index, part) in text[range].split('\n').enumerate() {
            if index > 0 {
                lines.push(std::mem::take(&mut line));
            }
            line += &match class(kind).filter(|_| !part.is_empty()) {
                Some(class) => format!("<span class=\"{class}\">{}</span>", escape(part)),
                None => escape(part),
            };
        }
    }
    lines.push(line);
    lines
}

/// The class that `book.css` has for this kind of code.
fn class(kind: SpanKind) -> Option<&'static str> {
    Some(match kind {
        SpanKind::Plain => return None,
        SpanKind::Comment => "comment",
        SpanKind::Keyword => "keyword",
        SpanKind::Type => "type",
        SpanKind::Number => "number",
        SpanKind::String => "string",
        SpanKind::Function => "function",
        SpanKind::BuiltIn => "built-in",
        SpanKind::Directive => "directive",
        SpanKind::Added => "added",
        SpanKind::Removed => "removed",
    })
}
