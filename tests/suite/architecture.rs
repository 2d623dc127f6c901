//! The library's modules depend on each other in one direction only.

use std::collections::{BTreeMap, BTreeSet};

use crate::common::*;

/// A module's path from the top of the crate.
type Module = Vec<String>;

/// Each path that `text` writes out or imports, with `use a::{b, c}` taken apart.
fn paths_in(text: &str) -> Vec<Module> {
    let code: Vec<&str> = text.lines().map(|line| line.split("//").next().unwrap()).collect();
    let code = code.join(" ").replace("::", "\u{1}");
    let (mut paths, mut open): (Vec<Module>, Vec<Option<String>>) = (Vec::new(), Vec::new());
    for piece in code.split_inclusive(|it: char| !it.is_alphanumeric() && !"_\u{1}".contains(it)) {
        let word =
            piece.trim_end_matches(|it: char| !it.is_alphanumeric() && !"_\u{1}".contains(it));
        let path = open.last().cloned().flatten().unwrap_or_default() + word;
        if piece.ends_with('{') {
            open.push(word.ends_with('\u{1}').then(|| path.clone()));
        } else if piece.ends_with('}') {
            open.pop();
        }
        paths.push(path.split('\u{1}').map(str::to_owned).collect());
    }
    paths
}

/// For each module, the siblings that it or one of its children uses.
fn uses() -> BTreeMap<Module, BTreeSet<Module>> {
    let source = root().join("src");
    let mut texts = BTreeMap::new();
    for file in files_under(&source).iter().filter(|it| it.extension().is_some_and(|it| it == "rs"))
    {
        let path = file.strip_prefix(&source).unwrap().with_extension("");
        let parts = path.iter().map(|part| part.to_str().unwrap().to_owned());
        let module: Module = parts.filter(|part| part != "mod").collect();
        let text = std::fs::read_to_string(file).unwrap();
        // Tests may use anything.
        let text = text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned();
        if !module.iter().any(|part| ["tests", "testing", "leaks"].contains(&part.as_str())) {
            texts.insert(module, text);
        }
    }
    let mut uses = BTreeMap::<Module, BTreeSet<Module>>::new();
    for (module, text) in &texts {
        for path in paths_in(text) {
            let supers = path.iter().take_while(|part| *part == "super").count();
            let used = match path[0].as_str() {
                "crate" => path[1..].to_vec(),
                "super" => [&module[..module.len() - supers], &path[supers..]].concat(),
                _ => continue,
            };
            let shared = module.iter().zip(&used).take_while(|(a, b)| a == b).count();
            if let (Some(from), Some(to)) = (module.get(..=shared), used.get(..=shared))
                && texts.contains_key(to)
            {
                uses.entry(from.to_vec()).or_default().insert(to.to_vec());
            }
        }
    }
    uses
}

#[test]
fn no_modules_use_each_other_in_a_circle() {
    let mut uses = uses();
    let module = |name: &str| vec![name.to_owned()];
    assert!(uses[&module("host")].contains(&module("lab")), "the test finds no imports");
    assert!(!uses[&module("scene")].contains(&module("glsl")));
    // Take away the modules that use nothing that is left. Only circles stay.
    while let Some(free) =
        uses.keys().find(|it| uses[*it].iter().all(|used| !uses.contains_key(used))).cloned()
    {
        uses.remove(&free);
    }
    let left: Vec<_> = uses.keys().map(|module| module.join("::")).collect();
    assert!(left.is_empty(), "there is a circle among these, or below them: {left:?}");
}
