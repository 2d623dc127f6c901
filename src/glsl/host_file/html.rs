//! The `<script>` elements of a web page.

use super::strings::NamedText;
use super::text::{self, Char, Text};
use super::value::{self, Value};
use crate::glsl::Stage;
use crate::glsl::outline::Outline;

#[derive(Default)]
pub(super) struct Page {
    /// The elements that hold no JavaScript, and the `src` of each element that has one.
    pub texts: Vec<NamedText>,
    /// All of the page's JavaScript.
    pub code: Text,
}

pub(super) fn read(html: &[Char]) -> Page {
    let lower: Text =
        html.iter().map(|c| Char { value: c.value.to_ascii_lowercase(), ..*c }).collect();
    let find = |from: usize, needle: &str| text::find(&lower, from, needle).unwrap_or(html.len());
    let (mut page, mut at) = (Page::default(), 0);
    while at < html.len() {
        let starts = |tag: &&str| text::starts_with(&lower[at + 1..], tag);
        if html[at].value != '<' {
            at += 1;
        } else if starts(&"!--") {
            at = find(at, "-->");
        } else if let Some(tag) = ["script", "textarea"].into_iter().find(starts) {
            let start = (find(at, ">") + 1).min(html.len());
            let end = find(start, &format!("</{tag}"));
            page.add(&text::string(&html[at..start]), &html[start..end]);
            at = end;
        } else {
            at += 1;
        }
    }
    page
}

impl Page {
    fn add(&mut self, tag: &str, content: &[Char]) {
        let [id, ty, src] = ["id", "type", "src"].map(|name| attribute(tag, name).unwrap_or(""));
        self.texts.push(NamedText { name: String::new(), text: text::placed(src, None) });
        let is_code = ["", "module", "text/babel"].contains(&ty)
            || ty.to_ascii_lowercase().ends_with("javascript");
        if is_code && !Outline::of(&text::string(content)).is_shader() {
            self.code.extend(content);
            text::end_line(&mut self.code);
            return;
        }
        // XHTML needs these, and no GLSL has them.
        let escapes =
            [("<![CDATA[", ""), ("]]>", ""), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];
        let text = escapes.iter().fold(content.to_vec(), |text, (old, new)| {
            value::replace(&text, old, &Value::string(text::placed(new, None)))
        });
        let name = match (Stage::of_name(id), Stage::of_name(ty)) {
            (None, Some(stage)) => format!("{id}-{stage}").trim_start_matches('-').to_owned(),
            _ => id.to_owned(),
        };
        self.texts.push(NamedText { name, text });
    }
}

fn attribute<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    let lower = tag.to_ascii_lowercase();
    let value = lower.match_indices(name).find_map(|(at, _)| {
        let rest = tag[at + name.len()..].trim_start().strip_prefix('=');
        rest.filter(|_| tag[..at].ends_with(char::is_whitespace))
    })?;
    match value.trim_start().strip_prefix(['"', '\'']) {
        Some(quoted) => quoted.split(['"', '\'']).next(),
        None => value.trim_start().split([' ', '\t', '\n', '>']).next(),
    }
}
