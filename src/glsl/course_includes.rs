//! Which of the course's includes declares an `ff_` name.

use super::Stage;
use crate::base::files::{INCLUDES, SHADERS};

/// A file comes after those whose names it uses.
const FILES: [&str; 6] = [
    "lighting.glsl",
    "products.glsl",
    "fog.glsl",
    "matrices.glsl",
    "attributes.glsl",
    "transform.glsl",
];

pub(super) fn files() -> impl Iterator<Item = &'static str> {
    FILES.into_iter()
}

/// The file in `shaders/include` that gives a shader of this stage `name`.
pub(crate) fn declaring(name: &str, stage: Stage) -> Option<&'static str> {
    if !name.starts_with("ff_") {
        return None;
    }
    let file = files().find(|file| words_in(file).any(|word| word == name))?;
    match (file, stage) {
        // `transform.glsl` includes both, and the lessons use it.
        ("matrices.glsl" | "attributes.glsl", Stage::Vertex) => Some("transform.glsl"),
        ("attributes.glsl", Stage::Fragment) => None,
        _ => Some(file),
    }
}

/// The words of a built-in include, outside its comments.
fn words_in(file: &str) -> impl Iterator<Item = &'static str> {
    let include = SHADERS.get_file(format!("{INCLUDES}/{file}"));
    let text = include.and_then(|include| include.contents_utf8()).unwrap_or_default();
    let code = text.lines().filter_map(|line| line.split("//").next());
    code.flat_map(|line| line.split(|letter: char| !letter.is_alphanumeric() && letter != '_'))
}
