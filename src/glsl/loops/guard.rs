//! Rewrites a stage so that its loops stop at a limit, and so that a test draw can ask if one did.
//!
//! ```glsl
//! { int ff_loop_start3 = ff_loop_turns;
//!   while (t < 1.0) { if (++ff_loop_turns > ff_loop_limit) break; … }
//!   ff_loop_leave(3, ff_loop_start3); }
//! ```
//!
//! In a test, only a vertex or a fragment that failed gives a sample. This works on tokens, not on
//! the syntax tree, so that it also guards a shader with features that the parser does not know.

use std::collections::HashSet;

use super::bound;
use crate::glsl::Stage;
use crate::glsl::front::tokens::Tokens;
use crate::glsl::front::{self, NESTING_LIMIT};
use crate::glsl::source::Source;

/// Starts every name that the guard adds.
pub(crate) const PREFIX: &str = "ff_loop_";

/// A loop that provably takes no more turns than this is counted but not stopped, so that the
/// compiler can still unroll it.
const UNROLLED: u64 = 64;

const VERTEX_MAIN: &str = "void main()
{
    ff_loop_main();
    if (ff_loop_test == 1)
        gl_Position = ff_loop_has_failed() ? vec4(0.0, 0.0, 0.0, 1.0) : vec4(9.0, 9.0, 9.0, 1.0);
}";

const FRAGMENT_MAIN: &str = "void main()
{
    if (ff_loop_test == 2 && !ff_loop_is_tested(gl_FragCoord.xy))
        discard;
    else if (ff_loop_test != 1)
        ff_loop_main();
    if (ff_loop_test == 2 && !ff_loop_has_failed())
        discard;
}";

pub(crate) struct Guarded {
    pub source: Source,
    /// Where each loop is in the text that was guarded, in bytes. Its index is its number.
    pub loops: Vec<usize>,
}

/// `None` if the text cannot be preprocessed.
pub(crate) fn insert(source: &Source, stage: Stage) -> Option<Guarded> {
    let tokens = front::preprocessed(source).ok()?;
    // Bounds matter only among several loops: a stage with one short loop gets no guard at all.
    let has_several = tokens.count("for") + tokens.count("while") > 1;
    let shader = has_several.then(|| front::analyze(source, stage).ok()).flatten();
    let bounds = shader.as_deref().map(bound::of_each_loop).unwrap_or_default();
    let mut words: Vec<String> = tokens.texts().map(str::to_owned).collect();
    let (mut loops, mut ends_of_do) = (Vec::new(), HashSet::new());
    // Text that goes after a token. An inner loop's must come before an outer loop's.
    let mut after = vec![String::new(); words.len()];
    for (token, word) in tokens.texts().enumerate() {
        let body = match (word, tokens.text(token + 1)) {
            ("for" | "while", "(") if !ends_of_do.contains(&token) => {
                past_brackets(&tokens, token + 1)?
            }
            ("do", _) => token + 1,
            ("main", "(") => {
                words[token] = format!("{PREFIX}main");
                continue;
            }
            // A fragment that has failed must still give its sample.
            ("discard", ";") => {
                words[token] = "{ if (ff_loop_turns <= ff_loop_limit) discard".into();
                words[token + 1] = "; }".into();
                continue;
            }
            // With this, a discarded fragment would give a sample too.
            ("layout", "(") if tokens.text(token + 2) == "early_fragment_tests" => {
                let statement = ["layout", "(", "early_fragment_tests", ")", "in", ";"];
                words.iter_mut().skip(token).take(statement.len()).for_each(String::clear);
                continue;
            }
            _ => continue,
        };
        let (body_end, end) =
            (past_statement(&tokens, body, 0)?, past_statement(&tokens, token, 0)?);
        ends_of_do.extend((word == "do").then_some(body_end));
        let number = loops.len();
        loops.push(tokens[token].site.start);
        words[token] = format!("{{ int {PREFIX}start{number} = ff_loop_turns; {word}");
        after[end - 1]
            .insert_str(0, &format!(" ff_loop_leave({number}, {PREFIX}start{number}); }}"));
        let count_turn = match bounds.get(&token) {
            Some(..=UNROLLED) => " ff_loop_turns++; ",
            _ => " if (++ff_loop_turns > ff_loop_limit) break; ",
        };
        if tokens.text(body) == "{" {
            after[body].push_str(count_turn);
        } else {
            after[body - 1].push_str(&format!(" {{{count_turn}"));
            after[body_end - 1].insert_str(0, " }");
        }
    }

    let mut guarded = Source::empty(source.root.clone());
    for directive in &tokens.directives {
        guarded.push_line(&directive.text, source.origin(directive.line).cloned());
    }
    guarded.push_line(include_str!("guard.glsl"), None);
    for (line, on_line) in tokens.lines() {
        let text: String = on_line.flat_map(|token| [&words[token], &after[token], " "]).collect();
        guarded.push_line(&text, source.origin(line).cloned());
    }
    guarded.push_line(if stage == Stage::Vertex { VERTEX_MAIN } else { FRAGMENT_MAIN }, None);
    Some(Guarded { source: guarded, loops })
}

/// The token after the bracket that closes the one at `open`.
fn past_brackets(tokens: &Tokens, open: usize) -> Option<usize> {
    let mut depth = 0;
    (open..tokens.list.len()).find_map(|token| {
        depth += match tokens.text(token) {
            "(" | "{" => 1,
            ")" | "}" => -1,
            _ => 0,
        };
        (depth == 0).then_some(token + 1)
    })
}

/// The token after the statement that begins at `start`.
fn past_statement(tokens: &Tokens, start: usize, depth: usize) -> Option<usize> {
    let inner = |start| past_statement(tokens, start, depth + 1);
    match tokens.text(start) {
        _ if depth > NESTING_LIMIT => None,
        "{" => past_brackets(tokens, start),
        "for" | "while" | "switch" => inner(past_brackets(tokens, start + 1)?),
        // The `while (…);` after the body reads as a statement.
        "do" => inner(inner(start + 1)?),
        "if" => {
            let end = inner(past_brackets(tokens, start + 1)?)?;
            if tokens.text(end) == "else" { inner(end + 1) } else { Some(end) }
        }
        _ => (start..tokens.list.len()).find(|&token| tokens.text(token) == ";").map(|end| end + 1),
    }
}
