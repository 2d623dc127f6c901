//! Cuts and insertions in a text that leave its layout tidy.

use crate::glsl::front::lexer::Span;

/// Puts `text` in place of the bytes of `span`.
#[derive(Clone, Debug)]
pub(super) struct Splice {
    pub span: Span,
    pub text: String,
}

impl Splice {
    pub fn new(span: Span, text: impl Into<String>) -> Self {
        Self { span, text: text.into() }
    }

    pub fn insert(at: usize, text: impl Into<String>) -> Self {
        Self::new(Span { start: at, end: at }, text)
    }
}

/// Applies the splices. At one place, insertions come first, and then the given order holds.
/// A splice that starts inside another is dropped. A cut also removes the spaces after it, and
/// its line if nothing else is left there.
pub(super) fn apply(text: &str, mut splices: Vec<Splice>) -> String {
    splices.sort_by_key(|splice| (splice.span.start, splice.span.end > splice.span.start));
    let mut output = String::with_capacity(text.len() + text.len() / 4);
    let mut at = 0;
    for (index, splice) in splices.iter().enumerate() {
        if splice.span.start < at {
            continue;
        }
        output.push_str(&text[at..splice.span.start]);
        output.push_str(&splice.text);
        at = splice.span.end;
        let next =
            splices[index + 1..].iter().map(|next| next.span.start).find(|&start| start >= at);
        if splice.text.is_empty() && at > splice.span.start && next != Some(at) {
            at += tidy(&mut output, &text[at..next.unwrap_or(text.len())]);
        }
    }
    output.push_str(&text[at..]);
    output
}

/// After a cut: trims `output`, and gives how many bytes of `rest` to pass over.
fn tidy(output: &mut String, rest: &str) -> usize {
    let after = rest.trim_start_matches([' ', '\t']);
    let before = output.trim_end_matches([' ', '\t']);
    let (spaces, starts_line) =
        (rest.len() - after.len(), before.is_empty() || before.ends_with('\n'));
    if !after.starts_with('\n') {
        return if starts_line || before.len() < output.len() || before.ends_with('(') {
            spaces
        } else {
            0
        };
    }
    let doubles_gap = before.ends_with("\n\n") && after.starts_with("\n\n");
    output.truncate(before.len());
    spaces + usize::from(starts_line) + usize::from(doubles_gap)
}

/// The spaces before `offset`, if nothing else is before it on its line.
pub(super) fn indentation(text: &str, offset: usize) -> Option<&str> {
    let before = text[..offset].trim_end_matches([' ', '\t']);
    (before.is_empty() || before.ends_with('\n')).then(|| &text[before.len()..offset])
}
