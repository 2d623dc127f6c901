//! The build script. It makes a Rust type of each English message (see `base/message/mod.rs`),
//! copies the shaders that the library builds in, and lists the plain programs for the book.
#![allow(clippy::disallowed_methods, reason = "it runs on the host, also in a build for browsers")]

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Message, Pattern, PatternElement};

/// It has a folder of catalogues for each language.
const MESSAGES: &str = "src/base/message";

fn main() {
    let package = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap());
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap());

    // With an absolute path here, Cargo also runs this script again after the sources have moved.
    println!("cargo::rerun-if-changed={}", package.join(MESSAGES).display());
    fs::write(out.join("messages.rs"), catalogue_table() + &message_types()).unwrap();
    fs::write(out.join("plain_programs.rs"), plain_programs()).unwrap();

    // Cargo.toml explains these two features.
    if cfg!(feature = "current-shaders") || !cfg!(feature = "frozen-shaders") {
        println!("cargo::rerun-if-changed=shaders");
    }
    let _ = fs::remove_dir_all(out.join("shaders"));
    copy_shaders(Path::new("shaders"), &out);
    // `lessons/runner` reads this as `DEP_LENTERA_SHADERS`.
    println!("cargo::metadata=shaders={}", package.join("shaders").display());
}

/// A phone must download all that is built in, so the build for browsers leaves out the exercises,
/// the legacy twins, and the messages of the command line.
fn is_left_out(path: &Path) -> bool {
    let is_for_browser = env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm");
    let desktop_only = ["exercises", "legacy", "check.ftl", "help.ftl", "site.ftl"];
    is_for_browser && desktop_only.iter().any(|name| path.ends_with(name))
}

fn copy_shaders(path: &Path, out: &Path) {
    if path.is_file() {
        fs::copy(path, out.join(path)).unwrap();
    } else if path.is_dir() && !is_left_out(path) {
        fs::create_dir_all(out.join(path)).unwrap();
        for entry in sorted_entries(path) {
            copy_shaders(&entry, out);
        }
    }
}

fn sorted_entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

fn catalogues(language: &Path) -> impl Iterator<Item = PathBuf> {
    let is_catalogue = |file: &PathBuf| file.extension() == Some("ftl".as_ref());
    sorted_entries(language).into_iter().filter(is_catalogue)
}

/// The code of `CATALOGUES`: for each language, the name and the text of each catalogue.
fn catalogue_table() -> String {
    let mut code = String::from("const CATALOGUES: &[(&str, &[(&str, &str)])] = &[\n");
    for language in sorted_entries(MESSAGES.as_ref()).iter().filter(|entry| entry.is_dir()) {
        writeln!(code, "({:?}, &[", language.file_name().unwrap()).unwrap();
        for file in catalogues(language).filter(|file| !is_left_out(file)) {
            let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/", {file:?})"#);
            writeln!(code, "({:?}, include_str!({path})),", file.file_stem().unwrap()).unwrap();
        }
        code += "]),\n";
    }
    code + "];\n"
}

/// The code of a type for each English message.
fn message_types() -> String {
    let mut code = String::new();
    for file in catalogues(&Path::new(MESSAGES).join("en")) {
        let text = fs::read_to_string(&file).unwrap();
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
    code
}

/// For `main.rs`: the path and the bytes of each file in `lessons/` that the book lists. This script
/// does not watch those files, so an edit of a plain program does not recompile the library.
fn plain_programs() -> String {
    let mut entries = BTreeSet::new();
    for page in ["docs/plain-programs.md", "docs/own-project.md"] {
        println!("cargo::rerun-if-changed={page}");
        let text = fs::read_to_string(page).unwrap();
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

/// Whether only the build for browsers shows this message, so that the others must not report it.
fn is_for_browsers_only(file: &str, id: &str) -> bool {
    let ids = ["no-legacy-in-browser", "no-webgl", "webgl-context-lost", "no-float-pictures"];
    file == "glsl-es" || ids.contains(&id)
}

/// A struct with a field for each placeholder, and its conversion to `Message`.
fn declaration(message: &Message<&str>, file: &str) -> String {
    let id = message.id.name;
    let name: String = id.split('-').map(|word| word[..1].to_uppercase() + &word[1..]).collect();
    let mut placeholders = BTreeSet::new();
    let attributes = message.attributes.iter().map(|attribute| &attribute.value);
    for pattern in message.value.iter().chain(attributes) {
        collect_placeholders(pattern, &mut placeholders);
    }
    let list = |item: fn(usize, &str) -> String| -> String {
        placeholders.iter().enumerate().map(|(index, field)| item(index, field) + ", ").collect()
    };
    let types = list(|index, _| format!("T{index}"));
    let bounds = list(|index, _| format!("T{index}: Into<Argument>"));
    let fields = list(|index, field| format!("pub r#{field}: T{index}"));
    let arguments = list(|_, field| format!("({field:?}, self.r#{field}.into())"));
    let body = if fields.is_empty() { ";".to_owned() } else { format!("{{ {fields} }}") };
    let has_help = message.attributes.iter().any(|attribute| attribute.id.name == "help");
    let allowance = if is_for_browsers_only(file, id) {
        r#"#[allow(dead_code, reason = "only a browser shows it")]"#
    } else {
        ""
    };
    format!(
        "{allowance} pub(crate) struct {name}<{types}>{body}
        impl<{bounds}> CatalogueEntry for {name}<{types}> {{
            fn into_message(self) -> Message {{
                Message::entry({file:?}, {id:?}, {has_help}, vec![{arguments}])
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
