//! Code copied from slides or a PDF has its long comments wrapped, and the rest is read as code.

/// The line that looks like the rest of a comment: `line` itself, or the code just before it.
/// Lines count from 1.
pub(super) fn find(text: &str, line: usize) -> Option<usize> {
    let lines: Vec<&str> = text.lines().take(line).map(str::trim).collect();
    let is_code = |&index: &usize| !lines[index].is_empty() && !lines[index].starts_with("//");
    let is_wrapped = |&index: &usize| {
        let text = lines[index];
        let comment = lines[index - 1].split_once("//").map_or("", |(_, comment)| comment);
        comment.split_whitespace().count() >= 3
            && text.starts_with(char::is_alphabetic)
            && !text.contains([';', '{', '}', '=', '(', '*', '+'])
            && !["else", "do"].contains(&text)
    };
    (1..lines.len()).rev().filter(is_code).take(2).find(is_wrapped).map(|index| index + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rest_of_a_comment_is_named_and_code_is_not() {
        let text = "float a; // how much of the\nlight gets through,\n// at most 1\nfloat b = a;\n\
                    // and now the sum\nfloat c = a + b\nfloat d;\n";
        for line in [2, 4] {
            assert_eq!(find(text, line), Some(2));
        }
        assert_eq!(find(text, 7), None);
    }
}
