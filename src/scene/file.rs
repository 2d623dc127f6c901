//! Scene files: TOML in, with errors at their line, and TOML out.

use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Model, Scene, TextureName};
use crate::error::{Diagnostic, Error, Place, Result, nearest};
use crate::files::{Files, MIB, beside};

/// The format that this release writes. Files of every earlier version must keep opening.
pub(crate) const VERSION: i64 = 1;
const SIZE_LIMIT: u64 = 8 * MIB;

/// Reads and checks a scene file. The files that it names come back relative to the current folder.
pub(crate) fn load(files: &Files, path: &Path) -> Result<Scene> {
    let text = files.read_text(path, SIZE_LIMIT)?;
    let locate = |fault: Diagnostic, span: Option<Range<usize>>| match span {
        Some(span) => Error::from(fault.at(path, Place::at_offset(&text, span.start))),
        None => fault.in_file(path).into(),
    };
    let from_toml = |error: toml::de::Error| locate(reworded(error.message()), error.span());

    let table = DeTable::parse(&text).map_err(|error| {
        let pasted = error.span().and_then(|span| pasted_character(&text, span.start));
        pasted.map_or_else(|| from_toml(error.clone()), |fault| locate(fault, error.span()))
    })?;
    let root = Spanned::new(table.span(), DeValue::Table(table.get_ref().clone()));
    if let Some((fault, span)) = version_fault(&root) {
        return Err(locate(fault, span));
    }
    if let Some((key, span)) = first_non_finite("", &root) {
        let message = format!("`{key}` must be a finite number, not {}", &text[span.clone()]);
        return Err(locate(Diagnostic::error(message), Some(span)));
    }
    let mut scene = Scene::deserialize(toml::Deserializer::from(table)).map_err(from_toml)?;
    let at_key = |fault, key: &str| locate(fault, Some(span_of(&root, key)));
    scene.check().map_err(|fault| at_key(Diagnostic::error(fault.message), &fault.key))?;

    for (key, named) in named_files(&mut scene) {
        let name = named.to_string_lossy().into_owned();
        if name.is_empty() {
            return Err(at_key(Diagnostic::error("this name is empty"), &key));
        }
        *named = beside(path, &name);
        if !files.exists(named) {
            let fault = Diagnostic::error(format!("no such file: {}", named.display()));
            let built_in = match key.ends_with("model") {
                true => Model::built_in_names(),
                false => TextureName::built_in_names(),
            };
            return Err(at_key(fault.suggest(&name, built_in), &key));
        }
    }
    Ok(scene)
}

/// The text of a file at `path` that loads back as `scene`.
pub(crate) fn to_text(scene: &Scene, path: &Path) -> Result<String> {
    let refuse = |cause| Error::in_file(path, format!("cannot save the scene: {cause}"));
    scene.check().map_err(|fault| refuse(fault.message))?;
    let absolute = |path: &Path| std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let folder = absolute(path).with_file_name("");
    let mut scene = scene.clone();
    for (_, named) in named_files(&mut scene) {
        let whole = absolute(named);
        // The leading `./` keeps a file called `cube` apart from the built-in cube.
        *named =
            whole.strip_prefix(&folder).map_or(whole.clone(), |rest| Path::new(".").join(rest));
    }
    toml::to_string(&scene).map_err(|cause| refuse(cause.to_string()))
}

/// Each file that the scene names, with its key.
fn named_files(scene: &mut Scene) -> Vec<(String, &mut PathBuf)> {
    let mut named = Vec::new();
    for (index, object) in scene.objects.iter_mut().enumerate() {
        if let Model::File(path) = &mut object.model {
            named.push((format!("object.{index}.model"), path));
        }
        for (unit, texture) in object.textures.iter_mut().enumerate() {
            if let TextureName::File(path) = texture {
                named.push((format!("object.{index}.textures.{unit}"), path));
            }
        }
    }
    named
}

fn version_fault(root: &Spanned<DeValue>) -> Option<(Diagnostic, Option<Range<usize>>)> {
    let Some(version) = root.get_ref().get("version") else {
        let fault = Diagnostic::error("the scene has no `version`");
        return Some((fault.help(format!("begin the file with `version = {VERSION}`")), None));
    };
    if version.get_ref().as_integer().and_then(|number| number.as_str().parse().ok())
        == Some(VERSION)
    {
        return None;
    }
    let fault = Diagnostic::error(format!("this Lentera reads scenes of `version = {VERSION}`"));
    let help = match version.get_ref() {
        DeValue::Integer(_) => "a scene of a later version needs a later Lentera",
        _ => "write it as a whole number, with no quotes",
    };
    Some((fault.help(help), Some(version.span())))
}

/// Names what a web page or a PDF puts in place of a space, a quote or a minus, since it looks right.
fn pasted_character(text: &str, offset: usize) -> Option<Diagnostic> {
    let found = text.get(offset..)?.chars().next()?;
    let (name, plain) = match found {
        '‘' | '’' | '“' | '”' => ("a curly quote", "\""),
        '−' | '–' => ("a dash", "-"),
        _ if found.is_whitespace() && !found.is_ascii() => ("a special space", " "),
        _ => return None,
    };
    let fault = Diagnostic::error(format!("this is {name}, U+{:04X}", u32::from(found)));
    Some(fault.help(format!("type a plain `{plain}` in its place")))
}

/// TOML allows `nan`, `inf` and numbers that overflow an `f32`.
fn first_non_finite<'a>(
    key: &'a str,
    value: &'a Spanned<DeValue>,
) -> Option<(&'a str, Range<usize>)> {
    match value.get_ref() {
        DeValue::Float(number) => {
            let finite = number.as_str().parse().is_ok_and(f32::is_finite);
            (!finite).then(|| (key, value.span()))
        }
        DeValue::Array(items) => items.iter().find_map(|item| first_non_finite(key, item)),
        DeValue::Table(table) => {
            table.iter().find_map(|(key, item)| first_non_finite(key.get_ref(), item))
        }
        _ => None,
    }
}

/// Where a dotted key stands in the file, or its nearest table if it was left to its default.
fn span_of(root: &Spanned<DeValue>, key: &str) -> Range<usize> {
    let mut value = root;
    for part in key.split('.') {
        let inner = match part.parse::<usize>() {
            Ok(index) => value.get_ref().get(index),
            Err(_) => part.split('|').find_map(|key| value.get_ref().get(key)),
        };
        match inner {
            Some(inner) => value = inner,
            None => break,
        }
    }
    value.span()
}

/// Puts serde's messages into a scene file's words.
fn reworded(message: &str) -> Diagnostic {
    let mut quoted = message.split('`').skip(1).step_by(2);
    if message.starts_with("unknown field")
        && let Some(unknown) = quoted.next()
        && let Some(known) = nearest(unknown, quoted)
    {
        let fault = Diagnostic::error(format!("unknown key `{unknown}`"));
        return fault.help(format!("the nearest known key is `{known}`"));
    }
    let plain = [
        ("missing field", "missing key"),
        ("unknown variant", "unknown value"),
        ("expected f32", "expected a number"),
        ("expected u32", "expected a whole number"),
        ("type: map, expected a sequence", "type: one table, expected a list such as `[[light]]`"),
        ("sequence", "list"),
    ];
    Diagnostic::error(plain.iter().fold(message.to_owned(), |text, (a, b)| text.replace(a, b)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::{Object, Shape};

    #[test]
    fn a_saved_scene_names_the_files_under_its_folder_relatively() {
        let statue = Model::File("art/statue.obj".into());
        let scene = Scene::new().object(Object { model: statue, ..Object::new(Shape::Cube) });
        for (saved_as, name) in [
            ("scene.toml", "./art/statue.obj"),
            ("./scene.toml", "./art/statue.obj"),
            ("art/scene.toml", "./statue.obj"),
        ] {
            let saved: Scene =
                toml::from_str(&to_text(&scene, saved_as.as_ref()).unwrap()).unwrap();
            assert_eq!(saved.objects[0].model, Model::File(name.into()), "{saved_as}");
        }
    }
}
