//! Picks the shaders out of all the strings that a host file makes.

use std::collections::HashMap;

use super::strings::NamedText;
use super::{sections, text};
use crate::glsl::Stage;
use crate::glsl::outline::Outline;

/// The most strings with the same `main` that are compared.
const FORM_LIMIT: usize = 32;

/// The strings that are shaders, each in its most complete form.
pub(super) fn shaders_among(
    strings: Vec<NamedText>,
    is_glsl: bool,
    has_other_stages: &mut bool,
) -> Vec<(Stage, NamedText)> {
    let (mut shaders, mut without_main) = (Vec::<(Stage, NamedText)>::new(), Vec::new());
    for string in fullest(strings) {
        let whole = text::string(&string.text);
        let outline = Outline::of(&whole);
        if outline.has_quotes() && !is_glsl {
            continue;
        }
        *has_other_stages |= outline.is_for_other_stage();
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
    // A slip in the word `main` should get the compiler's error, and not hide the shader.
    without_main.retain(|(stage, _)| shaders.iter().all(|(other, _)| other != stage));
    shaders.extend(without_main);
    shaders
}

/// One `main` may be in several strings: in `body`, in `header + body`, and in `"Error: " + body`.
/// This keeps those that are whole shaders and are no part of a longer one.
fn fullest(strings: Vec<NamedText>) -> Vec<NamedText> {
    let mut groups: Vec<Vec<(NamedText, String)>> = Vec::new();
    let mut group_of_main = HashMap::new();
    let mut lists = Vec::new();
    for string in strings.into_iter().filter(|it| text::find(&it.text, 0, "void").is_some()) {
        let whole = text::string(&string.text);
        let places = Outline::of(&whole).main_offsets(&whole).into_iter();
        let mains: Vec<_> =
            places.map(|at| string.text[whole[..at].chars().count()].offset).collect();
        let index = match mains.is_empty() {
            true => groups.len(),
            false => *group_of_main.entry(mains.clone()).or_insert(groups.len()),
        };
        if index == groups.len() {
            groups.push(Vec::new());
            lists.push(mains);
        }
        if groups[index].len() < FORM_LIMIT && groups[index].iter().all(|it| it.1 != whole.trim()) {
            groups[index].push((string, whole.trim().to_owned()));
        }
    }
    // A list of whole shaders is not itself a shader.
    let is_list = |mains: &[Option<u32>]| {
        mains.len() > 1 && mains.iter().all(|main| group_of_main.contains_key(&vec![*main]))
    };
    let mut kept = Vec::new();
    for (group, _) in groups.iter().zip(&lists).filter(|(_, mains)| !is_list(mains)) {
        // The items of a list come after it. They must not stand in for it when a part is unknown.
        let is_sound = |it: &&(NamedText, String)| {
            let is_item = it.1 != group[0].1
                && group[0].1.contains(&it.1)
                && Outline::of(&group[0].1).starts_as_glsl();
            !is_item && Outline::of(&it.1).is_complete()
        };
        let sound: Vec<_> = group.iter().filter(is_sound).collect();
        // The first string is what the others are made from, by adding to it or filling it in.
        let is_part = |it: &&(NamedText, String)| {
            (sound.len() > 1 && it.1 == group[0].1)
                || sound.iter().any(|other| other.1.len() > it.1.len() && other.1.contains(&it.1))
        };
        let start = kept.len();
        kept.extend(sound.iter().copied().filter(|it| !is_part(it)).map(|it| it.0.clone()));
        if kept.len() == start {
            kept.push(group[0].0.clone());
        }
        // The first string has the name that the author gave to the shader.
        if let [only] = &mut kept[start..]
            && !group[0].0.name.is_empty()
        {
            only.name.clone_from(&group[0].0.name);
        }
    }
    kept
}
