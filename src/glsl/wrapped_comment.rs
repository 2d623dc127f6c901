//! Code copied from slides or a PDF has its long comments wrapped, and the rest is read as code.

use super::source::Source;

/// Advice for an error at `line`, if that line or the code just before it is the rest of a comment.
pub(super) fn advice(source: &Source, line: usize) -> Option<String> {
    let lines: Vec<&str> = source.text().lines().take(line).map(str::trim).collect();
    let is_code = |&index: &usize| !lines[index].is_empty() && !lines[index].starts_with("//");
    let is_wrapped = |&index: &usize| {
        let text = lines[index];
        let comment = lines[index - 1].split_once("//").map_or("", |(_, comment)| comment);
        comment.split_whitespace().count() >= 3
            && text.starts_with(char::is_alphabetic)
            && !text.contains([';', '{', '}', '=', '(', '*', '+'])
            && !["else", "do"].contains(&text)
    };
    let suspect = (1..lines.len()).rev().filter(is_code).take(2).find(is_wrapped)?;
    let number = source.origin(suspect + 1)?.line;
    Some(format!("line {number} looks like the rest of the comment above it: begin it with `//`"))
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    #[test]
    fn the_rest_of_a_comment_is_named_and_code_is_not() {
        let text = "float a; // how much of the\nlight gets through,\n// at most 1\nfloat b = a;\n\
                    // and now the sum\nfloat c = a + b\nfloat d;\n";
        let source = Source::from_text(Path::new("a.frag"), text);
        for line in [2, 4] {
            assert!(advice(&source, line).unwrap().starts_with("line 2 "));
        }
        assert_eq!(advice(&source, 7), None);
    }
}
