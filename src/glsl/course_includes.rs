//! Which of the course's includes declares an `ff_` name.

use super::Stage;

macro_rules! with_text {
    ($file:literal) => {
        ($file, include_str!(concat!("../../shaders/include/", $file)))
    };
}

/// A file comes after those whose names it uses.
const FILES: [(&str, &str); 6] = [
    with_text!("lighting.glsl"),
    with_text!("products.glsl"),
    with_text!("fog.glsl"),
    with_text!("matrices.glsl"),
    with_text!("attributes.glsl"),
    with_text!("transform.glsl"),
];

pub(super) fn files() -> impl Iterator<Item = &'static str> {
    FILES.into_iter().map(|(file, _)| file)
}

/// The file in `shaders/include` that gives a shader of this stage `name`.
pub(crate) fn declaring(name: &str, stage: Stage) -> Option<&'static str> {
    let has_name = |text: &str| {
        let code = text.lines().filter_map(|line| line.split("//").next());
        code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_'))
            .any(|word| word == name)
    };
    let (file, _) =
        FILES.into_iter().find(|(_, text)| name.starts_with("ff_") && has_name(text))?;
    match (file, stage) {
        // That one includes both, and is the one that the lessons use.
        ("matrices.glsl" | "attributes.glsl", Stage::Vertex) => Some("transform.glsl"),
        ("attributes.glsl", Stage::Fragment) => None,
        _ => Some(file),
    }
}
