//! The message catalogues, and the texts of the lessons and exercises.

use std::collections::BTreeSet;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

use super::*;

/// The file that translates the lessons' own texts. English has none.
const LESSONS_FILE: &str = "lessons.ftl";

#[derive(Default)]
struct Wording {
    text: String,
    placeholders: BTreeSet<String>,
}

impl Wording {
    fn add(&mut self, pattern: &Pattern<&str>) {
        for element in &pattern.elements {
            let expression = match element {
                PatternElement::TextElement { value } => {
                    self.text += value;
                    continue;
                }
                PatternElement::Placeable { expression } => expression,
            };
            let (Expression::Inline(inline) | Expression::Select { selector: inline, .. }) =
                expression;
            match inline {
                InlineExpression::VariableReference { id } => {
                    self.text += &format!("${}", id.name);
                    self.placeholders.insert(id.name.to_owned());
                }
                InlineExpression::StringLiteral { value } => self.text += value,
                other => panic!("a catalogue may not use {other:?}"),
            }
            if let Expression::Select { variants, .. } = expression {
                variants.iter().for_each(|variant| self.add(&variant.value));
            }
        }
    }
}

/// Each message and each of its attributes, as `files.ftl: no-version.help`.
fn catalogue(language: &str) -> BTreeMap<String, Wording> {
    let mut found = BTreeMap::new();
    for path in files_under(&root().join("src/base/message").join(language)) {
        let (text, file) = (read(&path), path.file_name().unwrap().display());
        let resource = fluent_syntax::parser::parse(text.as_str()).unwrap_or_else(|(_, errors)| {
            let line = text[..errors[0].pos.start].lines().count();
            panic!("{language}/{file}:{line}: {}", errors[0])
        });
        for entry in &resource.body {
            let Entry::Message(message) = entry else { continue };
            let attributes = message
                .attributes
                .iter()
                .map(|attribute| (format!(".{}", attribute.id.name), &attribute.value));
            for (suffix, pattern) in
                message.value.iter().map(|value| (String::new(), value)).chain(attributes)
            {
                let (name, mut wording) =
                    (format!("{file}: {}{suffix}", message.id.name), Wording::default());
                wording.add(pattern);
                assert!(
                    found.insert(name.clone(), wording).is_none(),
                    "{language} has {name} twice"
                );
            }
        }
    }
    found
}

pub fn originals() -> Originals {
    catalogue("en").into_iter().map(|(name, wording)| (name, wording.text)).collect()
}

/// Every title, sentence, label, task and hint of the course.
fn lesson_texts() -> BTreeSet<String> {
    fn collect(value: &toml::Value, is_text: bool, texts: &mut BTreeSet<String>) {
        match value {
            toml::Value::String(text) if is_text => drop(texts.insert(text.clone())),
            toml::Value::Array(items) => {
                items.iter().for_each(|item| collect(item, is_text, texts))
            }
            toml::Value::Table(table) => table.iter().for_each(|(key, inner)| {
                collect(
                    inner,
                    ["title", "look_for", "labels", "hints"].contains(&key.as_str()),
                    texts,
                )
            }),
            _ => {}
        }
    }
    let top_comment = |file: std::path::PathBuf| {
        let text = read(file);
        let lines = text.lines().skip_while(|line| line.is_empty() || line.starts_with("#version"));
        let comment = lines.map_while(|line| line.strip_prefix("//"));
        comment.map(|line| line.strip_prefix(' ').unwrap_or(line)).collect::<Vec<_>>().join("\n")
    };
    let mut texts = BTreeSet::new();
    for file in files_under(&root().join("shaders")) {
        if file.ends_with("lesson.toml") || file.ends_with("exercise.toml") {
            collect(&toml::from_str(&read(&file)).unwrap(), false, &mut texts);
            let comments =
                ["start.vert", "start.frag"].map(|start| top_comment(file.with_file_name(start)));
            texts.extend(
                comments.into_iter().max_by_key(String::len).filter(|task| !task.is_empty()),
            );
        }
    }
    texts
}

/// A lesson's text is found by its checksum. So when the English changes, its translation is missing.
#[test]
fn every_message_is_translated_with_the_same_placeholders() {
    let mut english = catalogue("en");
    for text in lesson_texts() {
        let name = format!("{LESSONS_FILE}: text-{:08x}", crc32fast::hash(text.as_bytes()));
        english.insert(name, Wording { text, ..Wording::default() });
    }
    let mut faults = Vec::new();
    for language in languages() {
        let mut translated = catalogue(&language);
        for (name, original) in &english {
            match translated.remove(name) {
                None => faults.push(format!("{language}: missing: {name} = {:?}", original.text)),
                Some(found) if found.placeholders != original.placeholders => {
                    faults.push(format!("{language}: {name} needs {:?}", original.placeholders));
                }
                Some(_) => {}
            }
        }
        faults.extend(translated.keys().map(|name| format!("{language}: no longer used: {name}")));
    }
    assert_none(&faults);
}
