//! Turns LaTeX into MathML, which browsers typeset with no script.

use pulldown_latex::config::{DisplayMode, RenderConfig};
use pulldown_latex::event::{Content, Event};
use pulldown_latex::{Parser, ParserError, Storage, push_mathml};

use crate::base::message::{self, Message};

/// The length of the longest equation, in bytes.
const LIMIT: usize = 4000;
/// The parser calls itself for each nested command, and in a debug build each call is large.
const STACK_SIZE: usize = 128 * 1024 * 1024;

pub(super) fn mathml(latex: &str, display_mode: DisplayMode) -> Result<String, Message> {
    if latex.len() > LIMIT {
        return Err(message::BookEquationTooLong { limit: LIMIT }.into());
    }
    // On a thread of its own, the parser has enough stack, and a panic in it spoils only this equation.
    let converted = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_SIZE);
        thread.spawn_scoped(scope, || convert(latex, display_mode)).ok()?.join().ok()
    });
    converted.unwrap_or_else(|| Err(message::BookEquationFailed.into()))
}

fn convert(latex: &str, display_mode: DisplayMode) -> Result<String, Message> {
    // GitHub takes a line break outside any environment, and the parser does not.
    let is_bare_lines = latex.contains(r"\\") && !latex.contains(r"\begin");
    let gathered = format!(r"\begin{{gathered}}{latex}\end{{gathered}}");
    let latex = if is_bare_lines { &gathered } else { latex };

    let storage = Storage::new();
    let events: Result<Vec<Event>, ParserError> = Parser::new(latex, &storage).collect();
    let events = events.map_err(|error| {
        // The lines after the first are an excerpt, and the warning has its own.
        let error = error.to_string();
        let cause = error.lines().next().unwrap_or_default().trim_start_matches("parsing error: ");
        message::BookBadEquation { cause: cause.to_owned() }
    })?;
    // The renderer does not escape the text of `\operatorname`.
    for event in &events {
        if let Event::Content(Content::Function(name) | Content::Number(name)) = event
            && name.contains(['<', '>', '&'])
        {
            return Err(message::BookBadOperatorName { name: *name }.into());
        }
    }
    let mut mathml = String::new();
    let config = RenderConfig { display_mode, ..RenderConfig::default() };
    push_mathml(&mut mathml, events.into_iter().map(Ok::<_, ParserError>), config)
        .map_err(|cause| message::BookBadEquation { cause })?;
    // The renderer does not escape a single `<`, `>` or `&` between two tags.
    Ok(mathml.replace("><</", ">&lt;</").replace(">></", ">&gt;</").replace(">&</", ">&amp;</"))
}
