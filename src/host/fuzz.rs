//! The entry points of `tests/fuzz`. Only cargo-fuzz builds this module.

use std::collections::BTreeMap;
use std::path::Path;

use crate::base::files::Files;
use crate::glsl::Stage;
use crate::glsl::loops::guard;
use crate::glsl::source::Source;
use crate::glsl::translate::{self, port};
use crate::meaning::findings;
use crate::meaning::types::Types;
use crate::scene::import;

/// Translates, reviews and ports a vertex and a fragment shader, which have a form feed between them.
pub fn glsl(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let (vertex, fragment) = text.split_once('\x0c').unwrap_or((&text, &text));
    let vertex = Source::from_text(Path::new("a.vert"), vertex);
    let fragment = Source::from_text(Path::new("a.frag"), fragment);
    let messages = match translate::to_core(vertex.clone(), fragment.clone()) {
        Ok(pair) => {
            drop(guard::insert(&pair.fragment, Stage::Fragment));
            let types = Types::of(&pair, &BTreeMap::new());
            types.iter().for_each(|types| drop(findings::of(&pair, types)));
            pair.warnings
        }
        Err(error) => error.0,
    };
    // Printing cuts the excerpts out of the text, which could panic too.
    messages.iter().for_each(|message| drop(message.to_string()));
    if let Err(error) = port::port(vec![(vertex, Stage::Vertex), (fragment, Stage::Fragment)], &[])
    {
        drop(error.to_string());
    }
}

/// Reads a model in `folder`, in the format that its first bytes suggest.
/// What follows a form feed in an OBJ is its `a.mtl`.
pub fn model(bytes: &[u8], folder: &Path) {
    let formats =
        [("glTF", "gltf"), ("{", "gltf"), ("ply", "ply"), ("OFF", "off"), ("solid", "stl")];
    let format = formats.into_iter().find(|(start, _)| bytes.starts_with(start.as_bytes()));
    let mut parts = bytes.splitn(2, |&byte| byte == 0x0c && format.is_none());
    let path = folder.join("a").with_extension(format.map_or("obj", |(_, extension)| extension));
    for file in [&path, &folder.join("a.mtl")] {
        std::fs::write(file, parts.next().unwrap_or_default()).expect("the folder is writable");
    }
    match import::model(&Files::default(), &path, true) {
        Ok(model) => {
            let mesh = &model.mesh;
            let mut corners = mesh.triangles.iter().flatten();
            assert!(corners.all(|&corner| (corner as usize) < mesh.positions.len()));
            assert_eq!(mesh.normals.len(), mesh.positions.len());
            assert!(mesh.positions.iter().chain(&mesh.normals).all(|vector| vector.is_finite()));
        }
        Err(error) => drop(error.to_string()),
    }
}
