//! Reads the compile logs of Mesa, NVIDIA, AMD, Intel and Apple drivers.

use super::Stage;
use super::front::lexer::is_word_character;
use super::source::Source;
use crate::base::error::{Diagnostic, Error, Severity};
use crate::base::message::{self, Message};

/// After the first few, a compiler's errors mostly follow from the earlier ones.
const MESSAGE_LIMIT: usize = 8;

#[derive(Debug, PartialEq)]
struct Entry<'a> {
    severity: Severity,
    line: usize,
    message: &'a str,
}

/// The warnings in the log of a stage that compiled, each at the user's own file and line.
pub(crate) fn warnings(log: &str, source: &Source) -> Vec<Diagnostic> {
    let as_warning = |message| Diagnostic { severity: Severity::Warning, ..message };
    located(log.lines().filter_map(entry).collect(), source).into_iter().map(as_warning).collect()
}

/// Why a stage did not compile. There is always an error: a log that names no line comes whole.
pub(crate) fn compile_failure(log: &str, source: &Source) -> Error {
    let whole = match log.trim() {
        "" => Diagnostic::error(message::DriverGivesNoReason),
        log => Diagnostic::error(Message::Verbatim(log.to_owned())),
    };
    errors_with_lines(log, source).unwrap_or_else(|| whole.in_file(source.path()).into())
}

/// Why the stages did not link.
pub(crate) fn link_failure(log: &str, stages: &[(Stage, &Source)]) -> Error {
    // NVIDIA's linker names lines, under a heading for each stage.
    for &(stage, source) in stages {
        let heading = if stage == Stage::Vertex { "Vertex info" } else { "Fragment info" };
        let section = log.split_once(heading).and_then(|(_, rest)| rest.split(" info\n").next());
        if let Some(error) = section.and_then(|section| errors_with_lines(section, source)) {
            return error;
        }
    }
    // The others name no line, so this points at the name that they quote, if there is one.
    let cause = log.trim().trim_start_matches("error: ");
    let diagnostic = Diagnostic::error(message::ShadersDoNotLink { log: cause });
    let blamed =
        |(stage, _): &&(Stage, &Source)| cause.to_lowercase().starts_with(&stage.to_string());
    let suspects = stages.iter().filter(blamed).chain(stages.iter().rev());
    for (_, source) in suspects.clone().filter(|_| !cause.contains("`main'")) {
        for (line, text) in (1..).zip(source.text().lines()) {
            let code = text.split("//").next().unwrap_or(text);
            if let Some(column) = quoted_name(cause).and_then(|name| find_word(code, name)) {
                return source.locate(diagnostic, line, Some(column)).into();
            }
        }
    }
    match suspects.clone().next() {
        Some((_, source)) => diagnostic.in_file(source.path()).into(),
        None => diagnostic.into(),
    }
}

fn errors_with_lines(log: &str, source: &Source) -> Option<Error> {
    let errors: Vec<Entry> =
        log.lines().filter_map(entry).filter(|entry| entry.severity == Severity::Error).collect();
    (!errors.is_empty()).then(|| Error(located(errors, source)))
}

fn located(mut entries: Vec<Entry>, source: &Source) -> Vec<Diagnostic> {
    entries.dedup_by_key(|entry| entry.line);
    let lines: Vec<&str> = source.text().lines().collect();
    let locate = |entry: &Entry| {
        let line = entry.line.min(lines.len());
        let (text, earlier) = lines[..line].split_last().unwrap_or((&"", &[]));
        let mut diagnostic =
            Diagnostic::new(entry.severity, Message::Verbatim(entry.message.to_owned()));
        // Each vendor words a missing semicolon in its own way, so the code decides, not the log.
        let is_syntax = ["syntax error", "parse error"]
            .iter()
            .any(|words| entry.message.to_lowercase().contains(words));
        if is_syntax && lacks_semicolon(earlier, text) {
            diagnostic = diagnostic.help(message::PreviousLineLacksSemicolon);
        }
        source.locate(
            diagnostic,
            line,
            quoted_name(entry.message).and_then(|name| find_word(text, name)),
        )
    };
    entries.iter().take(MESSAGE_LIMIT).map(locate).collect()
}

/// Whether the last code in `earlier` ends like a statement without its `;`, and `line` begins a new one.
fn lacks_semicolon(earlier: &[&str], line: &str) -> bool {
    let mut code = earlier.iter().rev().filter_map(|line| line.split("//").next()).map(str::trim);
    code.find(|code| !code.is_empty() && !code.starts_with('#')).is_some_and(|code| {
        let first_word =
            code.trim_start_matches(['}', ' ']).split(|c| !is_word_character(c)).next();
        !matches!(first_word, Some("if" | "else" | "for" | "while" | "do"))
            && code.ends_with(|c| is_word_character(c) || c == ')' || c == ']')
            && line.trim_start().starts_with(|c| is_word_character(c) || c == '}')
    })
}

/// `source` as a driver gets it.
pub(crate) fn text_for_driver(source: &Source) -> String {
    // With `#line`, the log's numbers would not be those of the text.
    let is_line_directive = |line: &str| {
        let directive = line.trim_start().strip_prefix('#').map(str::trim_start);
        directive.is_some_and(|rest| rest.starts_with("line ") && !rest.contains('*'))
    };
    let lines = source
        .text()
        .split_inclusive('\n')
        .map(|line| if is_line_directive(line) { "\n" } else { line });
    // Some drivers refuse anything but ASCII, even in comments.
    lines.collect::<String>().replace(|c: char| !c.is_ascii() || c == '\0', "?")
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
        let (_file, rest) = rest.split_once(':')?;
        let (line, message) = rest.split_once(':')?;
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

/// The name that a message is about. Columns are no help: they count preprocessed text.
fn quoted_name(message: &str) -> Option<&str> {
    let name = message.split(['`', '\'', '"']).nth(1)?;
    (!name.is_empty() && name.chars().all(is_word_character)).then_some(name)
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
            let found = compile_failure(log, &source()).0;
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
        let found = compile_failure("0:5(1): preprocessor error: Unterminated #if", &source()).0;
        assert_eq!(found[0].place.as_ref().unwrap().line, 4);
    }

    #[test]
    fn a_failure_in_an_unknown_form_is_shown_whole() {
        let found = compile_failure("it broke\nbadly\n", &source()).0;
        assert_eq!(
            found,
            [Diagnostic::error(Message::Verbatim("it broke\nbadly".into()))
                .in_file(Path::new("a.frag"))]
        );
        assert_eq!(warnings("No errors.", &source()), []);
    }

    #[test]
    fn a_failure_is_an_error_even_if_only_a_warning_has_a_line() {
        let intel = "WARNING: 0:1: extension not supported\nERROR: 0:? : '' : too many outputs\n";
        for (log, words) in [(intel, "too many outputs"), ("", "gives no reason")] {
            let found = compile_failure(log, &source()).0;
            assert!(
                matches!(&found[..], [only] if only.is_error() && only.to_string().contains(words)),
                "{found:?}"
            );
        }
    }

    #[test]
    fn a_missing_semicolon_is_told_from_the_code_whatever_the_log_quotes() {
        let has_advice = |first_line: &str, log: &str| {
            let source =
                Source::from_text(Path::new("a.frag"), &format!("{first_line}\n// b\nfloat b;\n"));
            compile_failure(log, &source).to_string().contains("semicolon")
        };
        for log in [
            "0:3(1): error: syntax error, unexpected BASIC_TYPE_TOK, expecting ',' or ';'",
            "ERROR: 0:3: 'float' : syntax error syntax error",
            "ERROR: 0:3: error(#132) Syntax error: \"float\" parse error",
            "ERROR: 0:3: ';' : syntax error: syntax error",
        ] {
            assert!(has_advice("float a = f(1.0)", log), "{log}");
            assert!(!has_advice("float a = f(1.0);", log), "{log}");
        }
    }

    #[test]
    fn nvidias_linker_names_a_line_of_one_stage() {
        let vertex = Source::from_text(Path::new("a.vert"), "one\ntwo\nthree\n");
        let stages = [(Stage::Vertex, &vertex), (Stage::Fragment, &source())];
        let warning = "Vertex info\n-----------\n0(1) : warning C7050: unset\n\n";
        for (log, file, line) in [
            (
                "Vertex info\n-----------\n0(2) : error C5025: lvalue too complex\n".to_owned(),
                "a.vert",
                2,
            ),
            (
                format!("{warning}Fragment info\n-------------\n0(3) : error C5025: lvalue\n"),
                "a.frag",
                3,
            ),
        ] {
            let found = &link_failure(&log, &stages).0[0];
            assert_eq!(
                (found.file.as_deref(), found.place.as_ref().unwrap().line),
                (Some(Path::new(file)), line)
            );
        }
    }
}
