//! Takes apart a text that holds both stages.

use super::text::{self, Char, Text};
use crate::base::names::title_words;
use crate::glsl::Stage;
use crate::glsl::front::lexer::is_word_character;
use crate::glsl::front::preprocess;
use crate::glsl::outline::Outline;

/// The most macros that are tried as the switch for a stage.
const SWITCH_LIMIT: usize = 8;

/// The most headings that are followed.
const SECTION_LIMIT: usize = 64;

type Sections = Vec<(Stage, Text)>;

/// The shaders in `text`, if there is one for each stage.
pub(super) fn split(text: &[Char]) -> Option<Sections> {
    let whole = text::string(text);
    if !Outline::of(&whole).may_hold_both_stages() {
        return None;
    }
    let has_both = |sections: &Sections| {
        [Stage::Vertex, Stage::Fragment]
            .iter()
            .all(|stage| sections.iter().any(|(found, _)| found == stage))
    };
    let ways: [fn(&[Char]) -> Sections; 3] = [by_macros, by_headings, by_main];
    ways.iter().map(|way| way(text)).find(has_both)
}

fn directive(line: &[Char]) -> Option<String> {
    Some(text::string(line).trim_start().strip_prefix('#')?.trim().to_owned())
}

fn is_version(line: &[Char]) -> bool {
    directive(line).is_some_and(|text| text.starts_with("version"))
}

/// The stages are branches of an `#if`, and the program defines a macro such as `VERTEX`.
fn by_macros(text: &[Char]) -> Sections {
    let directives: Vec<String> = text::lines(text).filter_map(directive).collect();
    let tests = directives.iter().filter(|text| text.starts_with("if") || text.starts_with("elif"));
    let names: Vec<&str> = tests.flat_map(|test| test.split(|c| !is_word_character(c))).collect();
    let without = |is_dropped: fn(&[Char]) -> bool| -> Text {
        text::lines(text).filter(|line| !is_dropped(line)).flatten().copied().collect()
    };
    let code = text::string(&without(|line| {
        directive(line).is_some_and(|text| text.starts_with("include"))
    }));
    let section = |stage: Stage| {
        let switches = names.iter().filter(|name| Stage::of_name(name) == Some(stage));
        let defines = switches.take(SWITCH_LIMIT).map(|name| format!("#define {name} 1\n"));
        defines.chain([String::new()]).find_map(|define| {
            let tokens = preprocess::run(&format!("{define}{code}")).ok()?;
            let outline = Outline::of_words(tokens.texts().collect());
            if outline.mains() != 1 || outline.stage(None) != Some(stage) {
                return None;
            }
            let version = tokens.version_directive();
            let at =
                text::lines(text).find(|line| is_version(line)).and_then(|line| line[0].offset);
            let head = version
                .map_or(Text::new(), |version| text::placed(&format!("{}\n", version.text), at));
            let body = without(is_version);
            let body = without_other_branches(&body, &define).unwrap_or(body);
            let is_read =
                define.split(' ').nth(1).is_some_and(|name| text::find(&body, 0, name).is_some());
            let define = text::placed(if is_read { &define } else { "" }, None);
            Some((stage, [head, define, body].concat()))
        })
    };
    [Stage::Vertex, Stage::Fragment].into_iter().filter_map(section).collect()
}

/// `text` with each `#if` that tests only the stage replaced by the branch that `define` selects.
/// `None` if one goes on to test something else.
fn without_other_branches(text: &[Char], define: &str) -> Option<Text> {
    // For each open `#if` of that kind: its directives so far, and whether this branch is taken.
    let mut open: Vec<Option<(String, bool)>> = Vec::new();
    let mut output = Text::new();
    for line in text::lines(text) {
        let whole = directive(line).unwrap_or_default();
        let outline = Outline::of(&whole);
        let (keyword, condition) = outline.words().split_first().unwrap_or((&"", &[]));
        let mut names = condition
            .iter()
            .filter(|word| word.contains(char::is_alphabetic) && **word != "defined");
        let is_switch = |name: &&str| {
            Stage::of_name(name).is_some()
                && text::find(text, 0, &format!("define {name}")).is_none()
        };
        let tests_stage = names.clone().next().is_some() && names.all(is_switch);
        if keyword.starts_with("if") {
            open.push(tests_stage.then(|| (define.to_owned(), false)));
        }
        match (*keyword, open.last_mut()) {
            ("elif", Some(Some(_))) if !tests_stage => return None,
            ("if" | "ifdef" | "ifndef" | "elif" | "else", Some(Some((directives, is_taken)))) => {
                *directives += &format!("#{whole}\n");
                *is_taken =
                    !preprocess::run(&format!("{directives}x\n#endif")).ok()?.list.is_empty();
            }
            ("endif", Some(Some(_))) => {}
            _ => output.extend(
                line.iter().filter(|_| open.iter().flatten().all(|(_, is_taken)| *is_taken)),
            ),
        }
        if *keyword == "endif" {
            open.pop();
        }
    }
    Some(output)
}

/// A line that names a stage and says nothing else: `#shader vertex`, `[vertex]`, `// Vertex shader`.
/// The inner `None` is a stage that Lentera does not run.
fn heading(line: &[Char]) -> Option<Option<Stage>> {
    let line = text::string(line);
    let mut words = title_words(&line);
    words.retain(|word| {
        !["shader", "type", "stage", "pragma", "begin", "program"].contains(&&**word)
    });
    let is_marked = line.trim_start().starts_with(|c: char| "#[/-@<=:$".contains(c));
    let is_closed = line.contains("/*") == line.contains("*/");
    match &words[..] {
        _ if !is_marked || !is_closed || line.contains([';', '(']) => None,
        [word] if word == "geometry" || word == "compute" => Some(None),
        [word] if word == "pixel" => Some(Some(Stage::Fragment)),
        [word] if word.len() > 1 => Stage::of_name(word).map(Some),
        _ => None,
    }
}

/// Each stage follows its heading. Code above the first heading belongs to all.
fn by_headings(text: &[Char]) -> Sections {
    let (mut common, mut sections) = (Text::new(), Vec::<(Option<Stage>, Text)>::new());
    for line in text::lines(text) {
        match (heading(line), sections.last_mut()) {
            (Some(stage), Some((last, text))) if stage == *last && !has_main(text) => {}
            (Some(stage), _) => sections.push((stage, Text::new())),
            (None, Some((_, text))) if is_version(line) => {
                text.splice(..0, line.to_vec());
            }
            (None, Some((_, text))) => text.extend(line),
            (None, None) => common.extend(line),
        }
    }
    let complete = |(stage, text): (Option<Stage>, Text)| {
        let version =
            text::lines(&text).next().filter(|line| is_version(line)).map_or(0, <[_]>::len);
        let text = [&text[..version], &common, &text[version..]].concat();
        Some((stage.filter(|_| has_main(&text))?, text))
    };
    sections.into_iter().take(SECTION_LIMIT).filter_map(complete).collect()
}

fn has_main(text: &[Char]) -> bool {
    text::find(text, 0, "main").is_some()
}

/// One shader simply follows the other: it starts at its `#version`, or else after `main` ends.
fn by_main(text: &[Char]) -> Sections {
    let has_versions = text::lines(text).filter(|line| is_version(line)).count() > 1;
    let (mut parts, mut depth, mut is_in_main) = (vec![Text::new()], 0, false);
    for line in text::lines(text) {
        if has_versions && is_version(line) {
            parts.push(Text::new());
        }
        parts.last_mut().into_iter().for_each(|part| part.extend(line));
        let line = text::string(line);
        let outline = Outline::of(&line);
        is_in_main |= outline.mains() > 0;
        depth += outline.count("{") as isize - outline.count("}") as isize;
        if !has_versions && is_in_main && depth == 0 && outline.count("}") > 0 {
            parts.push(Text::new());
            is_in_main = false;
        }
    }
    let with_stage = |part: Text| {
        let whole = text::string(&part);
        let outline = Outline::of(&whole);
        Some((outline.stage(None).filter(|_| outline.mains() == 1)?, part))
    };
    parts.into_iter().filter_map(with_stage).collect()
}
