//! Picks the shaders out of all the strings that a host file makes.

use std::collections::HashMap;

use super::strings::NamedText;
use super::{sections, text};
use crate::glsl::Stage;
use crate::glsl::outline::Outline;

/// The most strings with the same `main` that are compared.
const FORM_LIMIT: usize = 32;

pub(super) struct Selection {
    /// The strings that are shaders, each in its most complete form.
    pub shaders: Vec<(Stage, NamedText)>,
    /// There is a geometry, tessellation or compute shader too.
    pub has_other_stages: bool,
}

pub(super) fn shaders_among(strings: Vec<NamedText>, is_glsl: bool) -> Selection {
    let mut has_other_stages = false;
    let (mut shaders, mut without_main) = (Vec::<(Stage, NamedText)>::new(), Vec::new());
    for string in fullest(strings) {
        let whole = text::string(&string.text);
        let outline = Outline::of(&whole);
        if outline.has_quotes() && !is_glsl {
            continue;
        }
        has_other_stages |= outline.is_for_other_stage();
        if let Some(sections) = sections::split(&string.text) {
            let named = |(stage, text)| (stage, NamedText { name: string.name.clone(), text });
            shaders.extend(sections.into_iter().map(named));
        } else if let Some(stage) = outline.stage(Stage::of_name(&string.name)) {
            match outline.mains() {
                0 if outline.is_complete() && outline.count("void") > 0 => {
                    without_main.extend(outline.certain_stage().map(|stage| (stage, string)))
                }
                0 => {}
                _ => shaders.push((stage, string)),
            }
        }
    }
    // A typing mistake in the word `main` should get the compiler's error, and not hide the shader.
    without_main.retain(|(stage, _)| shaders.iter().all(|(other, _)| other != stage));
    shaders.extend(without_main);
    Selection { shaders, has_other_stages }
}

/// A string, and its text without the space around it.
type Form = (NamedText, String);

/// One `main` may be in several strings: in `body`, in `header + body`, and in `"Error: " + body`.
/// This keeps the best of each such group.
fn fullest(strings: Vec<NamedText>) -> Vec<NamedText> {
    // Each group has the places in the host file of the `main` functions that its strings share.
    let mut groups: Vec<(Vec<Option<u32>>, Vec<Form>)> = Vec::new();
    let mut group_of = HashMap::new();
    for string in strings.into_iter().filter(|string| text::find(&string.text, 0, "void").is_some())
    {
        let whole = text::string(&string.text);
        let offsets = Outline::of(&whole).main_offsets(&whole).into_iter().take(FORM_LIMIT);
        let mains: Vec<_> =
            offsets.map(|at| string.text[whole[..at].chars().count()].offset).collect();
        let index = if mains.is_empty() {
            groups.len()
        } else {
            *group_of.entry(mains.clone()).or_insert(groups.len())
        };
        if index == groups.len() {
            groups.push((mains, Vec::new()));
        }
        let (_, forms) = &mut groups[index];
        if forms.len() < FORM_LIMIT && forms.iter().all(|(_, other)| other != whole.trim()) {
            forms.push((string, whole.trim().to_owned()));
        }
    }
    // A list of whole shaders is not itself a shader.
    let is_list = |mains: &[Option<u32>]| {
        mains.len() > 1 && mains.iter().all(|main| group_of.contains_key(&vec![*main]))
    };
    groups.iter().filter(|(mains, _)| !is_list(mains)).flat_map(|(_, forms)| best(forms)).collect()
}

/// The forms of one shader that are complete, and that no other form was made from.
fn best(forms: &[Form]) -> Vec<NamedText> {
    let (first, first_text) = &forms[0];
    // The items of a list come after it. They must not stand in for it when a part is unknown.
    let is_item = |text: &str| {
        text != first_text && first_text.contains(text) && Outline::of(first_text).starts_as_glsl()
    };
    let is_complete = |(_, text): &&Form| !is_item(text) && Outline::of(text).is_complete();
    let complete: Vec<&Form> = forms.iter().filter(is_complete).collect();
    // The others are made from the first form, by adding to it or by filling it in.
    let is_part = |text: &str| {
        (complete.len() > 1 && text == first_text)
            || complete.iter().any(|(_, other)| other != text && other.contains(text))
    };
    let whole = complete.iter().filter(|(_, text)| !is_part(text));
    let mut kept: Vec<NamedText> = whole.map(|(string, _)| string.clone()).collect();
    match &mut kept[..] {
        [] => kept.push(first.clone()),
        // The first form has the name that the author gave to the shader.
        [only] if !first.name.is_empty() => only.name.clone_from(&first.name),
        _ => {}
    }
    kept
}
