//! The declarations that the library three.js puts before the shaders of a `ShaderMaterial`.

use super::text::{self, Text};
use crate::glsl::Stage;
use crate::glsl::outline::Outline;

const UNIFORMS: [(&str, &str); 6] = [
    ("mat4", "modelMatrix"),
    ("mat4", "viewMatrix"),
    ("mat4", "modelViewMatrix"),
    ("mat4", "projectionMatrix"),
    ("mat3", "normalMatrix"),
    ("vec3", "cameraPosition"),
];
const ATTRIBUTES: [(&str, &str); 3] = [("vec3", "position"), ("vec3", "normal"), ("vec2", "uv")];

/// Whether `vertex` leaves its position and its matrices to three.js.
pub(super) fn is_expected_by(vertex: &Outline) -> bool {
    vertex.count("projectionMatrix") > 0
        && !vertex.declares("projectionMatrix")
        && !vertex.declares("position")
        && vertex.count("version") == 0
}

/// `shader`, after a declaration of each of the library's names that it uses.
pub(super) fn complete(shader: &Text, stage: Stage) -> Text {
    let whole = text::string(shader);
    let outline = Outline::of(&whole);
    let attributes = ATTRIBUTES.iter().filter(|_| stage == Stage::Vertex);
    let names = UNIFORMS
        .iter()
        .map(|uniform| ("uniform", uniform))
        .chain(attributes.map(|attribute| ("attribute", attribute)));
    let declarations: String = names
        .filter(|(_, (_, name))| outline.count(name) > 0 && !outline.declares(name))
        .map(|(storage, (ty, name))| format!("{storage} {ty} {name};\n"))
        .collect();
    [&text::placed(&declarations, None)[..], shader].concat()
}
