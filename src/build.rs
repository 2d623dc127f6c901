//! The build script: makes a Rust type of each English message. See `message/mod.rs`.
#![allow(clippy::disallowed_methods, reason = "it runs on the host, also in a build for browsers")]

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Message, Pattern, PatternElement};

fn main() {
    // The shaders are built in. Without this, Cargo would not notice a new file among them.
    println!("cargo::rerun-if-changed=shaders");
    println!("cargo::rerun-if-changed=src/base/message");

    let catalogues = PathBuf::from("src/base/message");
    let mut code = String::from("const CATALOGUES: &[(&str, &[(&str, &str)])] = &[\n");
    for folder in sorted_entries(&catalogues).iter().filter(|entry| entry.is_dir()) {
        // No absolute path, since Cargo may use this output again after the sources have moved.
        let named = |file: PathBuf| {
            let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/", {file:?})"#);
            format!("({:?}, include_str!({path}))", file.file_stem().unwrap())
        };
        let texts: Vec<String> =
            catalogue_files(folder).filter(|it| is_needed(it)).map(named).collect();
        writeln!(code, "({:?}, &[{}]),", folder.file_name().unwrap(), texts.join(", ")).unwrap();
    }
    code += "];\n";

    for file in catalogue_files(&catalogues.join("en")) {
        let text = std::fs::read_to_string(&file).unwrap();
        let resource = fluent_syntax::parser::parse(text.as_str()).unwrap_or_else(|(_, errors)| {
            let line = text[..errors[0].pos.start].lines().count();
            panic!("{}:{line}: {}", file.display(), errors[0])
        });
        for entry in &resource.body {
            if let Entry::Message(message) = entry {
                code += &declaration(message, &file.file_stem().unwrap().to_string_lossy());
            }
        }
    }
    let out = PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    std::fs::write(out.join("messages.rs"), code).unwrap();
    std::fs::write(out.join("plain_programs.rs"), plain_programs()).unwrap();
    if is_for_browser() {
        let _ = std::fs::remove_dir_all(out.join("shaders"));
        copy_shaders(Path::new("shaders"), &out);
    }
}

/// For `main.rs`: the path and the bytes of each file in `lessons/` that the book lists. This script
/// does not watch those files, so an edit of a plain program does not recompile the library.
fn plain_programs() -> String {
    let mut entries = BTreeSet::new();
    for page in ["docs/plain-programs.md", "docs/own-project.md"] {
        println!("cargo::rerun-if-changed={page}");
        let text = std::fs::read_to_string(page).unwrap();
        for link in text.split("](../lessons/").skip(1) {
            let inner = link.split([' ', ')', '#']).next().unwrap();
            let path = format!("lessons/{inner}");
            // A package has no `lessons/`. See archive/lessons/README.md.
            let packaged = format!("archive/lessons/{}", inner.replace('/', "+"));
            if let Some(file) = [&path, &packaged].iter().find(|file| Path::new(file).is_file()) {
                let file = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/", {file:?})"#);
                entries.insert(format!("({path:?}, include_bytes!({file})),\n"));
            }
        }
    }
    format!("&[\n{}]", String::from_iter(entries))
}

/// A phone must download all that is built in, so that build leaves some things out.
fn is_for_browser() -> bool {
    std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm")
}

fn copy_shaders(path: &Path, out: &Path) {
    if path.is_file() {
        std::fs::copy(path, out.join(path)).unwrap();
    } else if !path.ends_with("exercises") && !path.ends_with("legacy") {
        std::fs::create_dir_all(out.join(path)).unwrap();
        sorted_entries(path).iter().for_each(|entry| copy_shaders(entry, out));
    }
}

/// A browser has no command line.
fn is_needed(catalogue: &Path) -> bool {
    !(is_for_browser() && (catalogue.ends_with("help.ftl") || catalogue.ends_with("site.ftl")))
}

fn sorted_entries(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<_> = folder.read_dir().unwrap().map(|it| it.unwrap().path()).collect();
    entries.sort();
    entries
}

fn catalogue_files(folder: &Path) -> impl Iterator<Item = PathBuf> {
    sorted_entries(folder).into_iter().filter(|file| file.extension().is_some_and(|it| it == "ftl"))
}

/// A struct with a field for each placeholder, and its conversion to `Message`.
fn declaration(message: &Message<&str>, file: &str) -> String {
    let id = message.id.name;
    let name: String = id.split('-').map(|word| word[..1].to_uppercase() + &word[1..]).collect();
    let mut placeholders = BTreeSet::new();
    for pattern in message.value.iter().chain(message.attributes.iter().map(|it| &it.value)) {
        collect_placeholders(pattern, &mut placeholders);
    }
    let list = |item: fn(usize, &str) -> String| -> String {
        placeholders.iter().enumerate().map(|(index, field)| item(index, field) + ", ").collect()
    };
    let types = list(|index, _| format!("T{index}"));
    let bounds = list(|index, _| format!("T{index}: Into<Argument>"));
    let fields = list(|index, field| format!("pub r#{field}: T{index}"));
    let arguments = list(|_, field| format!("({field:?}, _message.r#{field}.into())"));
    let body = if fields.is_empty() { ";".to_owned() } else { format!("{{ {fields} }}") };
    let has_help = message.attributes.iter().any(|attribute| attribute.id.name == "help");
    format!(
        "pub(crate) struct {name}<{types}>{body}
        impl<{bounds}> From<{name}<{types}>> for Message {{
            fn from(_message: {name}<{types}>) -> Self {{
                Self::entry({file:?}, {id:?}, {has_help}, vec![{arguments}])
            }}
        }}\n"
    )
}

fn collect_placeholders<'a>(pattern: &Pattern<&'a str>, found: &mut BTreeSet<&'a str>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let (Expression::Inline(inline) | Expression::Select { selector: inline, .. }) = expression;
        if let InlineExpression::VariableReference { id } = inline {
            found.insert(id.name);
        }
        if let Expression::Select { variants, .. } = expression {
            variants.iter().for_each(|variant| collect_placeholders(&variant.value, found));
        }
    }
}
