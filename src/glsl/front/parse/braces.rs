//! Finds a missing brace by the indentation. The parser itself notices it only much later.

use crate::base::message;
use crate::glsl::front::Fault;
use crate::glsl::front::tokens::Tokens;

/// How far back the line that should open a block is looked for.
const SEARCHED_LINES: usize = 1000;

/// How far the line of a token is indented. A tab counts as four spaces.
pub(super) fn indentation(tokens: &Tokens, token: usize) -> usize {
    let before = &tokens.spellings[..tokens[token].site.start];
    let line = &before[before.rfind('\n').map_or(0, |newline| newline + 1)..];
    let spaces = line.chars().take_while(|c| c.is_whitespace());
    spaces.map(|space| if space == '\t' { 4 } else { 1 }).sum()
}

/// The brace that is missing, if the braces do not balance and the parser has come past its place.
pub(super) fn unbalanced(tokens: &Tokens, failed_at: usize) -> Option<Fault> {
    let surplus = tokens.count("{").cmp(&tokens.count("}"));
    if surplus.is_eq() {
        return None;
    }
    let starts_line = |token: usize| token == 0 || tokens[token - 1].line < tokens[token].line;
    // For each open block, the indentation of the statement that opens it and that of its contents.
    let mut open: Vec<(usize, usize)> = Vec::new();
    let (mut line_indentation, mut statement_indentation) = (0, 0);
    let mut parentheses = 0_usize;
    for (token, text) in tokens.texts().enumerate() {
        if starts_line(token) {
            line_indentation = indentation(tokens, token);
            if parentheses == 0 {
                statement_indentation = line_indentation;
            }
            if let Some((outer, inner)) = open.last_mut() {
                if tokens.text(token - 1) == "{" {
                    *inner = line_indentation;
                }
                let has_left = match text {
                    "}" => line_indentation < *outer,
                    "case" | "default" => false,
                    _ => line_indentation <= *outer && *inner > *outer,
                };
                if surplus.is_gt() && has_left {
                    let fault =
                        Fault::new(tokens[token - 1].site.end, message::MissingClosingBrace);
                    return (token <= failed_at).then_some(fault);
                }
            }
            let is_too_deep = open.last().is_none_or(|&(outer, _)| line_indentation > outer);
            if surplus.is_lt() && text == "}" && is_too_deep {
                return unopened(tokens, token, failed_at);
            }
        }
        match text {
            "(" => parentheses += 1,
            ")" => parentheses = parentheses.saturating_sub(1),
            "{" => open.push((statement_indentation.min(line_indentation), 0)),
            "}" if open.pop().is_none() => return unopened(tokens, token, failed_at),
            _ => {}
        }
    }
    None
}

/// The error for the `}` at `close`: at the line that should have opened its block, if there is one.
fn unopened(tokens: &Tokens, close: usize, failed_at: usize) -> Option<Fault> {
    let depth = indentation(tokens, close);
    let line_ends = (0..close).rev().filter(|&token| tokens[token].line < tokens[token + 1].line);
    let header = line_ends.take(SEARCHED_LINES).find(|&token| indentation(tokens, token) <= depth);
    match header.filter(|&token| !matches!(tokens.text(token), ";" | "{" | "}")) {
        Some(end) => {
            let message = message::ExpectedTokenAfter { expected: "{", previous: tokens.text(end) };
            (end < failed_at).then(|| Fault::new(tokens[end].site.end, message))
        }
        None => {
            (header.unwrap_or(0) <= failed_at).then(|| tokens.fault(close, message::UnopenedBrace))
        }
    }
}
