//! Reads the compile logs of Mesa, NVIDIA, AMD, Intel and Apple drivers.

use super::Stage;
use super::source::Source;
use crate::error::{Diagnostic, Severity};

/// After the first few, a compiler's errors are mostly echoes.
const MESSAGE_LIMIT: usize = 8;

#[derive(Debug, PartialEq)]
struct Entry<'a> {
    severity: Severity,
    line: usize,
    message: &'a str,
}

/// The driver's messages about `source`, each at the user's own file and line.
/// A log in no known form comes back whole, as one message of the given severity.
pub(crate) fn diagnostics(log: &str, source: &Source, unknown: Severity) -> Vec<Diagnostic> {
    let mut entries: Vec<Entry> = log.lines().filter_map(entry).collect();
    if entries.iter().any(|entry| entry.severity == Severity::Error) {
        entries.retain(|entry| entry.severity == Severity::Error);
    }
    entries.dedup_by_key(|entry| entry.line);
    let last_line = source.text().lines().count();
    let locate = |entry: &Entry| {
        let line = entry.line.min(last_line);
        let text = source.text().lines().nth(line.saturating_sub(1)).unwrap_or("");
        let diagnostic = with_advice(Diagnostic::new(entry.severity, entry.message));
        source.locate(
            diagnostic,
            line,
            quoted_name(entry.message).and_then(|name| find_word(text, name)),
        )
    };
    match entries.is_empty() {
        true if unknown == Severity::Error => {
            vec![Diagnostic::error(log.trim()).in_file(source.path())]
        }
        _ => entries.iter().take(MESSAGE_LIMIT).map(locate).collect(),
    }
}

/// A linker names no line, so this points at the name that it complains of, where there is one.
pub(crate) fn link_failure(log: &str, stages: &[(Stage, &Source)]) -> Diagnostic {
    let cause = log.trim().trim_start_matches("error: ");
    let diagnostic = Diagnostic::error(format!("the shaders do not link: {cause}"));
    let blamed = |(stage, _): &&(Stage, &Source)| cause.starts_with(&stage.to_string());
    let suspects = stages.iter().filter(blamed).chain(stages.iter().rev());
    for (_, source) in suspects.clone().filter(|_| !cause.contains("`main'")) {
        for (line, text) in (1..).zip(source.text().lines()) {
            let code = text.split("//").next().unwrap_or(text);
            if let Some(column) = quoted_name(cause).and_then(|name| find_word(code, name)) {
                return source.locate(diagnostic, line, Some(column));
            }
        }
    }
    suspects.take(1).fold(diagnostic, |diagnostic, (_, source)| diagnostic.in_file(source.path()))
}

/// One line of a log:
///
/// | driver | form |
/// |---|---|
/// | Mesa | `0:12(5): error: text` |
/// | NVIDIA | `0(12) : error C1008: text` |
/// | AMD, Intel, Apple | `ERROR: 0:12: text` |
fn entry(text: &str) -> Option<Entry<'_>> {
    let text = text.trim();
    let (level, line, message) = if text.starts_with(['E', 'W']) {
        let (level, rest) = text.split_once(": ")?;
        let (line, message) = rest.split_once(':')?.1.split_once(':')?;
        (level, line, message)
    } else {
        let (place, rest) = text.split_once(')')?;
        let (before, inside) = place.split_once('(')?;
        let (level, message) = rest.trim_start_matches([' ', ':']).split_once(':')?;
        (level, before.split_once(':').map_or(inside, |(_, line)| line), message)
    };
    let severity = match level.to_lowercase() {
        level if level.contains("error") => Severity::Error,
        level if level.contains("warning") => Severity::Warning,
        _ => return None,
    };
    Some(Entry { severity, line: line.trim().parse().ok()?, message: message.trim() })
}

fn with_advice(diagnostic: Diagnostic) -> Diagnostic {
    let message = &diagnostic.message.to_string();
    let name = quoted_name(message).unwrap_or("");
    if message.contains("syntax error") && message.contains("';'") {
        diagnostic.help("if this line looks right, the one before may lack its semicolon")
    } else if let Some(rest) = name.strip_prefix("gl_").filter(|_| message.contains("unde")) {
        let help = format!("core GLSL has no `{name}`; the course's includes declare `ff_{rest}`");
        diagnostic.help(help)
    } else {
        diagnostic
    }
}

/// The name that a message is about. Columns are no help: they count preprocessed text.
fn quoted_name(message: &str) -> Option<&str> {
    let name = message.split(['`', '\'', '"']).nth(1)?;
    (!name.is_empty() && name.chars().all(is_word_character)).then_some(name)
}

fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn find_word(text: &str, word: &str) -> Option<usize> {
    text.match_indices(word).map(|(at, _)| at).find(|&at| {
        !text[..at].ends_with(is_word_character)
            && !text[at + word.len()..].starts_with(is_word_character)
    })
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    fn source() -> Source {
        Source::from_text(Path::new("a.frag"), "#version 330 core\nvoid main() {\n  x = glow;\n}\n")
    }

    #[test]
    fn each_vendors_form_gives_the_line_and_the_name() {
        let logs = [
            "0:3(7): error: `glow' undeclared\n0:3(3): error: type mismatch\n",
            "0(3) : error C1503: undefined variable \"glow\"\n",
            "Fragment shader failed to compile with the following errors:\n\
             ERROR: 0:3: error(#143) Undeclared identifier: 'glow'\n\
             ERROR: error(#273) 1 compilation errors.  No code generated\n",
            "ERROR: 0:3: 'glow' : undeclared identifier \r\n",
            "WARNING: 0:1: extension not supported\nERROR: 0:3: Use of undeclared identifier 'glow'\n",
        ];
        for log in logs {
            let found = diagnostics(log, &source(), Severity::Error);
            assert_eq!(found.len(), 1, "{log}");
            let place = found[0].place.as_ref().unwrap();
            assert_eq!(
                (place.line, place.text.as_str(), place.column),
                (3, "  x = glow;", Some(6)),
                "{log}"
            );
        }
    }

    #[test]
    fn an_error_at_the_end_of_the_file_points_at_its_last_line() {
        let found =
            diagnostics("0:5(1): preprocessor error: Unterminated #if", &source(), Severity::Error);
        assert_eq!(found[0].place.as_ref().unwrap().line, 4);
    }

    #[test]
    fn a_failure_in_an_unknown_form_is_shown_whole() {
        let found = diagnostics("it broke\nbadly\n", &source(), Severity::Error);
        assert_eq!(found, [Diagnostic::error("it broke\nbadly").in_file(Path::new("a.frag"))]);
        assert_eq!(diagnostics("No errors.", &source(), Severity::Warning), []);
    }
}
