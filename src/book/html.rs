//! Writes text and addresses into HTML, and reads the HTML tags that a page's author wrote.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// The tags that an author may use. Any other is shown as text.
const ALLOWED_TAGS: &str = "a abbr b blockquote br caption code dd del details div dl dt em \
    figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre s samp small span strong \
    sub summary sup table tbody td tfoot th thead tr u ul var";
/// The attributes that are copied. None of them can run a script or load anything.
const ALLOWED_ATTRIBUTES: &str =
    "align alt colspan height id lang name open rowspan start title valign width";

/// `text` as it must be written between tags, or between an attribute's double quotes.
pub(super) fn escape(text: &str) -> String {
    let mut html = String::with_capacity(text.len());
    // Writing to a `String` cannot fail.
    let _ = pulldown_cmark_escape::escape_html(&mut html, text);
    html
}

pub(super) fn encode(part_of_address: &str) -> String {
    const SPECIAL: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');
    utf8_percent_encode(part_of_address, SPECIAL).to_string()
}

/// The relative address from one of the book's files to another.
pub(super) fn address(from: &str, to: &str) -> String {
    match (from.split_once('/'), to.split_once('/')) {
        (Some((folder, from)), Some((same, to))) if folder == same => address(from, to),
        _ => "../".repeat(from.matches('/').count()) + &encode(to),
    }
}

pub(super) enum Token<'a> {
    /// It has no `<`, and may have entities such as `&amp;`.
    Text(&'a str),
    Comment,
    Open(OpenTag),
    Close(&'static str),
    /// A `<` that begins no allowed tag.
    LessThan,
}

/// An allowed tag.
pub(super) struct OpenTag {
    pub name: &'static str,
    /// With names in lower case.
    attributes: Vec<(String, String)>,
}

impl OpenTag {
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// The allowed attributes as HTML, each after a space.
    pub fn allowed_attributes(&self) -> String {
        let allowed =
            self.attributes.iter().filter(|(key, _)| find(ALLOWED_ATTRIBUTES, key).is_some());
        allowed.map(|(key, value)| format!(" {key}=\"{}\"", escape(value))).collect()
    }
}

fn find(names: &'static str, name: &str) -> Option<&'static str> {
    names.split(' ').find(|known| known.eq_ignore_ascii_case(name))
}

/// The token at the start of `html`, and what follows it. The page is written anew from the tokens,
/// so markup that a browser would read in another way cannot get through.
pub(super) fn token(html: &str) -> (Token<'_>, &str) {
    if let Some(comment) = html.strip_prefix("<!--") {
        (Token::Comment, comment.split_once("-->").map_or("", |(_, rest)| rest))
    } else if let Some(rest) = html.strip_prefix('<') {
        tag(rest).unwrap_or((Token::LessThan, rest))
    } else {
        let (text, rest) = split_before(html, |letter| letter == '<');
        (Token::Text(text), rest)
    }
}

/// `html` begins after a `<`.
fn tag(html: &str) -> Option<(Token<'_>, &str)> {
    let ends_name = |letter: char| letter.is_whitespace() || "/<>=".contains(letter);
    let (name, mut rest) = split_before(html.strip_prefix('/').unwrap_or(html), ends_name);
    let name = find(ALLOWED_TAGS, name)?;
    let mut attributes = Vec::new();
    loop {
        rest = rest.trim_start_matches(|letter: char| letter.is_whitespace() || letter == '/');
        if let Some(rest) = rest.strip_prefix('>') {
            let open = Token::Open(OpenTag { name, attributes });
            return Some((if html.starts_with('/') { Token::Close(name) } else { open }, rest));
        }
        let (key, after_key) = split_before(rest, ends_name);
        if key.is_empty() {
            return None;
        }
        let value;
        (value, rest) = match after_key.trim_start().strip_prefix('=').map(str::trim_start) {
            None => ("", after_key),
            Some(quoted) if quoted.starts_with(['"', '\'']) => {
                let (quote, inside) = quoted.split_at(1);
                inside.split_once(quote)?
            }
            Some(bare) => split_before(bare, |letter| letter.is_whitespace() || letter == '>'),
        };
        attributes.push((key.to_lowercase(), unescape(value)));
    }
}

/// Undoes [`escape`].
fn unescape(html: &str) -> String {
    html.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

fn split_before(text: &str, is_end: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(is_end).unwrap_or(text.len()))
}
