//! The library's modules depend on each other in one direction only.

use std::collections::{BTreeMap, BTreeSet};

use crate::common::*;

/// The folders of `src`. Each may use only those before it.
const LAYERS: [&str; 10] =
    ["base", "glsl", "scene", "gpu", "meaning", "render", "course", "book", "lab", "host"];

/// A path such as `render::fixed::State`, word by word.
type ItemPath = Vec<String>;

/// Each path that `text` writes out or imports, with `use a::{b, c}` taken apart.
fn paths_in(text: &str) -> Vec<ItemPath> {
    let code: Vec<&str> = text.lines().map(|line| line.split("//").next().unwrap()).collect();
    // With one letter in place of `::`, a path is one word.
    let code = code.join(" ").replace("::", "·");
    let ends_path = |letter: char| !letter.is_alphanumeric() && !"_·".contains(letter);
    let mut paths = Vec::new();
    // For each open brace: `a::` if it is the brace of `a::{`, and otherwise nothing.
    let mut prefixes: Vec<String> = Vec::new();
    for piece in code.split_inclusive(ends_path) {
        let word = piece.trim_end_matches(ends_path);
        let path = prefixes.last().cloned().unwrap_or_default() + word;
        if path.contains('·') {
            paths.push(path.split('·').map(str::to_owned).collect());
        }
        if piece.ends_with('{') {
            prefixes.push(if word.ends_with('·') { path } else { String::new() });
        } else if piece.ends_with('}') {
            prefixes.pop();
        }
    }
    paths
}

/// `path`, as it stands in `module`, with `crate` and `super` worked out.
fn from_the_top(path: &[String], module: &[String]) -> ItemPath {
    let supers = path.iter().take_while(|part| *part == "super").count();
    match path[0].as_str() {
        "crate" => path[1..].to_vec(),
        "super" => [&module[..module.len() - supers], &path[supers..]].concat(),
        // Another crate, or a local name. The empty word keeps it apart from our modules.
        _ => [&[String::new()], path].concat(),
    }
}

/// Each module in the layers, and the paths in its code. Unit tests may use anything, and are left out.
fn modules() -> BTreeMap<ItemPath, Vec<ItemPath>> {
    let source = root().join("src");
    let mut modules = BTreeMap::new();
    for file in files_under(&source).into_iter().filter(|file| has_extension(file, "rs")) {
        let name = file.strip_prefix(&source).unwrap().with_extension("");
        let parts = name.iter().map(|part| part.to_str().unwrap().to_owned());
        let module: ItemPath = parts.filter(|part| part != "mod").collect();
        let is_test = module.iter().any(|part| ["tests", "testing", "leaks"].contains(&&**part));
        if is_test || ["lib", "main", "build"].contains(&&*module[0]) {
            continue;
        }
        let text = std::fs::read_to_string(file).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let paths = paths_in(code).iter().map(|path| from_the_top(path, &module)).collect();
        modules.insert(module, paths);
    }
    modules
}

/// A line for each place where `user`, or a module inside it, names something inside one of `used`.
/// The name of another crate begins with `::`.
fn uses(modules: &BTreeMap<ItemPath, Vec<ItemPath>>, user: &str, used: &[&str]) -> Vec<String> {
    let is_inside = |path: &ItemPath, outer: &str| {
        let mut parts = path.iter();
        outer.split("::").all(|wanted| parts.next().is_some_and(|part| part == wanted))
    };
    assert!(modules.keys().any(|module| is_inside(module, user)), "there is no module {user}");
    let mut lines = Vec::new();
    for (module, paths) in modules.iter().filter(|(module, _)| is_inside(module, user)) {
        for path in paths.iter().filter(|path| used.iter().any(|outer| is_inside(path, outer))) {
            lines.push(format!("{} uses {}", module.join("::"), path.join("::")));
        }
    }
    lines
}

const NONE: [&str; 0] = [];

#[test]
fn each_layer_uses_only_those_before_it() {
    let modules = modules();
    let folders: BTreeSet<&str> = modules.keys().map(|module| module[0].as_str()).collect();
    assert_eq!(folders, BTreeSet::from(LAYERS));
    assert_ne!(uses(&modules, "host", &["lab"]), NONE, "the test finds no imports");
    for (index, layer) in LAYERS.iter().enumerate() {
        assert_eq!(uses(&modules, layer, &LAYERS[index + 1..]), NONE);
    }
    assert_eq!(uses(&modules, "scene", &["glsl"]), NONE);
}

#[test]
fn text_scenes_and_meaning_need_no_opengl() {
    let modules = modules();
    // glow's constants are allowed, since a glTF file holds OpenGL's numbers.
    let opengl = ["gpu", "::glow::Context", "::glow::HasContext", "::glutin", "::egui_glow"];
    assert_ne!(
        uses(&modules, "gpu", &["::glow::HasContext"]),
        NONE,
        "the test finds no other crates"
    );
    for layer in ["base", "glsl", "scene", "meaning"] {
        assert_eq!(uses(&modules, layer, &opengl), NONE);
    }
}

/// If they shared code, a mistake in it would be in both pictures, and comparing them would hide it.
#[test]
fn the_reference_and_the_emulation_do_not_use_each_other() {
    let modules = modules();
    assert_eq!(uses(&modules, "render::reference", &["render::fixed"]), NONE);
    assert_eq!(uses(&modules, "render::fixed", &["render::reference"]), NONE);
}

#[test]
fn no_modules_use_each_other_in_a_circle() {
    let modules = modules();
    // For each module, the siblings that it or one of its children uses.
    let mut siblings = BTreeMap::<&[String], BTreeSet<&[String]>>::new();
    for (module, paths) in &modules {
        for path in paths {
            let shared =
                module.iter().zip(path).take_while(|(ours, theirs)| ours == theirs).count();
            if let (Some(user), Some(used)) = (module.get(..=shared), path.get(..=shared))
                && modules.contains_key(used)
            {
                siblings.entry(user).or_default().insert(used);
            }
        }
    }
    assert!(!siblings.is_empty(), "the test finds no imports");
    // Take away the modules that use nothing that is left. Only circles stay.
    while let Some((&free, _)) =
        siblings.iter().find(|(_, used)| used.iter().all(|used| !siblings.contains_key(used)))
    {
        siblings.remove(free);
    }
    let left: Vec<_> = siblings.keys().map(|module| module.join("::")).collect();
    assert!(left.is_empty(), "there is a circle among these, or below them: {left:?}");
}
