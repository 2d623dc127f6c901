//! Three ways to draw one program: translated, ported, and by the driver's legacy pipeline.

use std::path::{Path, PathBuf};
use std::process::Command;

use fastrand::Rng;
use image::RgbImage;
use toml::{Table, Value};

use crate::common::*;

pub const SIZE: &str = "128x96";

pub fn view(files: &[PathBuf], scene: Option<&Path>) -> Command {
    let mut command = tool();
    command.arg("view").args(files).args(["--size", SIZE]);
    command.args(scene.into_iter().flat_map(|scene| [Path::new("--scene"), scene]));
    command
}

/// The driver's own picture, from the untranslated files.
pub fn reference(files: &[PathBuf], scene: &Path) -> RgbImage {
    screenshot(view(files, Some(scene)).arg("--reference"))
}

/// The picture on a strict core context, with all text that reached the driver validated.
pub fn on_core(files: &[PathBuf], scene: &Path) -> RgbImage {
    let mut command = view(files, Some(scene));
    command.env("MESA_GL_VERSION_OVERRIDE", "3.3FC");
    let (picture, [vertices, fragments]) = dumped_shaders(&mut command, screenshot);
    // The fixed pipeline has a second vertex stage where only some objects have shininess 0.
    let most = if files.is_empty() { 2 } else { 1 };
    assert!(
        (1..=most).contains(&vertices.len()) && fragments.len() == 1,
        "{vertices:?} {fragments:?}"
    );
    let folder = Folder::new();
    for vertex in &vertices {
        validate(&[folder.write("a.vert", vertex), folder.write("a.frag", &fragments[0])]);
    }
    picture
}

/// Asserts that Khronos's validator compiles and links the files as GLSL 3.30 core.
#[track_caller]
pub fn validate(files: &[PathBuf]) {
    let texts: Vec<String> =
        files.iter().map(|file| std::fs::read_to_string(file).unwrap()).collect();
    for text in &texts {
        assert!(text.lines().any(|line| line == "#version 330 core"), "{text}");
    }
    if let Err(log) = glslang_link(files, &[]) {
        panic!("{log}\n{}", texts.join("\n"));
    }
}

/// Ports each file in a run of its own, into `folder`.
pub fn port_apart(files: &[PathBuf], folder: &Folder) -> Vec<PathBuf> {
    let port = |file: &PathBuf| {
        let outcome = succeeds(tool().arg("port").arg(file));
        assert!(!outcome.stderr.contains("cannot be kept"), "{}", outcome.stderr);
        folder.write(Path::new("apart").join(file.file_name().unwrap()), outcome.stdout)
    };
    files.iter().map(port).collect()
}

/// Writes a vertex and a fragment shader; an empty text leaves its stage to the fixed pipeline.
pub fn write_stages(folder: &Folder, vertex: &str, fragment: &str) -> Vec<PathBuf> {
    let stages = [("a.vert", vertex), ("a.frag", fragment)].into_iter();
    stages
        .filter(|(_, text)| !text.is_empty())
        .map(|(name, text)| folder.write(name, text))
        .collect()
}

/// What a scene switches on, beyond lights and materials.
#[derive(Clone, Copy, Debug, Default)]
pub struct State {
    pub local_viewer: bool,
    pub two_side: bool,
    pub separate_specular: bool,
    pub textured: bool,
    pub fog: Option<&'static str>,
}

impl State {
    pub const ALL: Self = Self {
        local_viewer: true,
        two_side: true,
        separate_specular: true,
        textured: true,
        fog: Some("exp"),
    };
}

/// A random scene inside a large ball. The ball shows its back faces, and fills the picture.
pub fn scene(seed: u64, lights: usize, state: State) -> Table {
    let rng = &mut Rng::with_seed(!seed);
    let mut scene = random_scene(seed, Lights::Spot, lights);
    for light in scene["light"].as_array_mut().unwrap() {
        add_alphas(rng, light.as_table_mut().unwrap());
    }
    let model = scene["light_model"].as_table_mut().unwrap();
    add_alphas(rng, model);
    model.insert("local_viewer".into(), state.local_viewer.into());
    model.insert("two_side".into(), state.two_side.into());
    model.insert("separate_specular".into(), state.separate_specular.into());
    if let Some(mode) = state.fog {
        let fog = table([
            ("mode", mode.into()),
            ("color", triple(rng, 0.0, 1.0).into()),
            ("density", between(rng, 0.05, 0.15).into()),
            ("start", between(rng, 1.0, 4.0).into()),
            ("end", between(rng, 9.0, 20.0).into()),
        ]);
        scene.insert("fog".into(), fog.into());
    }
    let objects = scene["object"].as_array_mut().unwrap();
    objects.push(Value::Table(table([
        ("model", "sphere".into()),
        ("scale", triple(rng, 7.0, 9.0).into()),
        ("rotate", triple(rng, -180.0, 180.0).into()),
        ("material", random_material(rng, 5.0).into()),
    ])));
    for (index, object) in objects.iter_mut().enumerate() {
        let object = object.as_table_mut().unwrap();
        object.insert("back_material".into(), random_material(rng, 12.0).into());
        for side in ["material", "back_material"] {
            let material = object[side].as_table_mut().unwrap();
            add_alphas(rng, material);
            // Mesa departs from the specification at exactly 0: see `disagreements`.
            material["shininess"] = material["shininess"].as_float().unwrap().max(0.25).into();
        }
        if state.textured && index != 1 {
            object.insert("textures".into(), vec!["waves.png"].into());
        }
    }
    scene
}

fn add_alphas(rng: &mut Rng, colors: &mut Table) {
    for name in ["ambient", "diffuse", "specular", "emission"] {
        if let Some(Value::Array(color)) = colors.get_mut(name) {
            color.push(between(rng, 0.2, 1.0).into());
        }
    }
}

/// Writes a scene, with the texture that it may name.
pub fn write_scene(folder: &Folder, scene: &Table) -> PathBuf {
    let wave =
        |at: u32| (140.0 + 100.0 * (f64::from(at) * std::f64::consts::TAU / 32.0).sin()) as u8;
    let waves = RgbImage::from_fn(32, 32, |x, y| [wave(x), wave(y), wave(x + 2 * y)].into());
    waves.save(folder.join("waves.png")).unwrap();
    folder.write("scene.toml", scene.to_string())
}

/// A core vertex shader that gives `normal` and `position`.
pub const CORE_VERTEX: &str = "#version 330 core
#include \"../include/transform.glsl\"
out vec3 normal; out vec4 position; out vec2 uv;
void main() {
    normal = ff_NormalMatrix * ff_Normal; uv = ff_MultiTexCoord0.xy;
    position = ff_ModelViewMatrix * ff_Vertex;
    gl_Position = ftransform();
}";

/// A core fragment shader for [`CORE_VERTEX`], with `globals` on line 3 and `body` from line 5.
pub fn core_fragment(globals: &str, body: &str) -> String {
    format!(
        "#version 330 core\nin vec3 normal; in vec4 position; out vec4 color;\n{globals}\n\
         void main() {{ vec3 N = normalize(normal); float x = N.x;\n    {body}\n    color = vec4(N, x);\n}}\n"
    )
}

/// Takes a screenshot of two stages, and asserts the exit status.
#[track_caller]
pub fn run_stages(code: i32, vertex: &str, fragment: &str) -> Outcome {
    let folder = Folder::new();
    let files = write_stages(&folder, vertex, fragment);
    exits(code, view(&files, None).arg("--screenshot").arg(folder.join("out.png")))
}

/// How many messages of this level, such as `error`, a run gave.
pub fn count(outcome: &Outcome, level: &str) -> usize {
    outcome.stderr.lines().filter(|line| line.starts_with(level)).count()
}
