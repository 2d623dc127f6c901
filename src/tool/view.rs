//! `lentera view`: the user's own shaders.

use std::path::PathBuf;

use crate::app::{self, Flags, Show};
use crate::error::{Error, Result};
use crate::glsl::Stage;
use crate::render::{ShaderFiles, Step};
use crate::scene::{Light, Material, Object, Scene, Shape};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A vertex shader, a fragment shader or both, each known by its extension or name.
    /// The fixed pipeline stands in for one that is missing
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The vertex shader, whatever its name
    #[arg(long, value_name = "FILE")]
    vert: Option<PathBuf>,
    /// The fragment shader, whatever its name
    #[arg(long, value_name = "FILE")]
    frag: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Result {
    let mut shaders =
        ShaderFiles { vertex: arguments.vert.clone(), fragment: arguments.frag.clone() };
    let named = arguments.files.iter().chain(&arguments.vert).chain(&arguments.frag);
    if let Some(missing) = named.into_iter().find(|file| !file.exists()) {
        return Err(Error::in_file(missing, "no such file"));
    }
    for file in &arguments.files {
        let Some(stage) = Stage::of_path(file) else {
            app::wrong_usage(&format!(
                "cannot tell the stage of {} from its name: give it with --vert or --frag",
                file.display()
            ))
        };
        if let Some(other) = shaders.stage_mut(stage).replace(file.clone()) {
            app::wrong_usage(&format!(
                "{} and {} are both {stage} shaders",
                other.display(),
                file.display()
            ));
        }
    }
    let stem = shaders.paths().last().and_then(|file| file.file_stem());
    let name = stem.map_or("fixed-pipeline".into(), |stem| stem.to_string_lossy().into_owned());
    let step = Step::plain(&name, "Save a file to see it change.", shaders, default_scene());
    let show = Show {
        name: "view".into(),
        title: "Your shaders".into(),
        steps: vec![step],
        first: 0,
        beside: None,
        chapter: None,
    };
    app::run(show, &arguments.flags)
}

/// The lamp is far enough for a shader that takes its position for a direction, and about 10 away
/// for one that divides a power of 100 by the distance squared.
fn default_scene() -> Scene {
    let glaze =
        Material::new().ambient_and_diffuse([0.75, 0.3, 0.12]).specular([0.8; 3]).shininess(40.0);
    Scene::new()
        .background([0.07, 0.08, 0.11])
        .look_at([0.1, 1.4, 4.2], [0.1, 0.0, 0.0])
        .light(Light::new().position([-4.5, 5.0, 8.5, 1.0]).ambient([0.1; 3]))
        .object(Object::new(Shape::Teapot).material(glaze))
}
