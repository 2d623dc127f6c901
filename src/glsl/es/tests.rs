//! Mesa compiles GLSL ES too, so these tests draw with both texts and compare the pictures.

use std::path::{Path, PathBuf};
use std::process::Command;

use super::{EsProgram, print};
use crate::base::error::Result;
use crate::base::files::Files;
use crate::glsl::loops::guard;
use crate::glsl::probe::{Marked, paint, trace};
use crate::glsl::source::Source;
use crate::glsl::translate::{self, CorePair};
use crate::glsl::{Stage, driver_log, include};
use crate::gpu::{
    Attribute, Feed, FloatTarget, Gl, GpuMesh, LinkedProgram, Primitives, Profile, Size, Texture,
    UniformType,
};
use crate::render::fixed::pipeline::{self, Settings};
use crate::scene::assets::Assets;
use crate::scene::{Scene, SceneOverrides, Shape};

fn files_in(folder: &str, extension: &str) -> Vec<PathBuf> {
    let (mut found, mut pending) =
        (Vec::new(), vec![Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)]);
    while let Some(path) = pending.pop() {
        match path.read_dir() {
            Ok(entries) => pending.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) => {
                found.extend(path.extension().is_some_and(|own| own == extension).then_some(path))
            }
        }
    }
    found.sort();
    found
}

fn load(path: &Path) -> Option<Source> {
    path.exists().then(|| include::load(&Files::default(), path).unwrap())
}

fn stages<'a>(vertex: &'a Source, fragment: &'a Source) -> [(Stage, &'a Source); 2] {
    [(Stage::Vertex, vertex), (Stage::Fragment, fragment)]
}

fn link(gl: &Gl, printed: &EsProgram) -> Result<LinkedProgram> {
    let stages: Vec<_> = printed.stages.iter().map(|(stage, source)| (*stage, source)).collect();
    LinkedProgram::link(gl, &stages)
}

/// The teapot as `program` draws it. `printed` is where the program came from, if it is ES.
fn draw(gl: &Gl, program: &LinkedProgram, printed: &EsProgram) -> Vec<[f32; 4]> {
    program.bind();
    let mut uniforms: Vec<_> = program
        .uniforms
        .iter()
        .map(|uniform| (printed.given_name(&uniform.name), uniform))
        .collect();
    uniforms.sort_by_key(|(name, _)| name.clone());
    let mut textures = Vec::new();
    for (name, uniform) in uniforms {
        if let Some((_, numbers)) = printed.initializers.iter().find(|(given, _)| *given == name) {
            program.set(uniform, numbers);
        }
        let UniformType::Sampler(kind) = uniform.ty else { continue };
        let is_row = kind.dimensions() == 1 || printed.former_shapes.get(&name) == Some(&"1D");
        let size = Size { width: 8, height: if is_row { 1 } else { 4 } };
        let units = textures.len()..textures.len() + uniform.elements;
        for unit in units.clone() {
            let texels: Vec<u8> =
                (0..4 * size.area()).map(|byte| (byte * 37 * (unit + 1)) as u8).collect();
            textures.push(Texture::new(gl, kind, size, 1, &texels).unwrap());
            textures[unit].bind(unit as u32);
        }
        program.set(uniform, &units.map(|unit| unit as f64).collect::<Vec<_>>());
    }
    let (mesh, target) =
        (Shape::Teapot.mesh(Some(3)), FloatTarget::new(gl, Size::square(64)).unwrap());
    let feeds: Vec<_> = program
        .attributes
        .iter()
        .map(|&(_, location)| (location, Feed::List(Attribute::Position)))
        .collect();
    target.start();
    program.bind();
    GpuMesh::new(gl, &mesh).unwrap().draw(&mesh, &feeds, Primitives::ALL).unwrap();
    gl.check().unwrap();
    target.read()
}

/// Asks Khronos's reference compiler, which forgives less than Mesa, about many programs at once.
fn validate(programs: &[EsProgram]) {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new("glslangValidator");
    for (index, (stage, source)) in programs.iter().flat_map(|program| &program.stages).enumerate()
    {
        let stem = source.path().file_stem().unwrap().display();
        let extension = if *stage == Stage::Vertex { "vert" } else { "frag" };
        let file = folder.path().join(format!("{index}-{stem}.{extension}"));
        std::fs::write(&file, driver_log::text_for_driver(source)).unwrap();
        command.arg(file);
    }
    let output = command.output().expect("tests/install-packages installs glslangValidator");
    let log = String::from_utf8_lossy(&output.stdout);
    let lines: Vec<&str> = log.lines().collect();
    let errors: Vec<_> = lines.windows(2).filter(|pair| pair[1].starts_with("ERROR")).collect();
    assert!(output.status.success(), "{errors:#?}");
}

/// The pair itself, and what the loop guard, the probe and the paint make of it.
fn print_all_forms(pair: &CorePair) -> Vec<EsProgram> {
    let plain =
        print(&stages(&pair.vertex, &pair.fragment)).unwrap_or_else(|error| panic!("{error}"));
    let is_shown = |name: &str| plain.shown_output.as_deref() == Some(name);
    let mut forms = vec![
        stages(&pair.vertex, &pair.fragment)
            .map(|(stage, source)| guard::insert(source, stage).unwrap().source),
    ];
    if let [Ok(vertex), Ok(fragment)] =
        [Stage::Vertex, Stage::Fragment].map(|stage| Marked::new(pair, stage, is_shown))
    {
        let all = |marked: &Marked| marked.each_site().map(|(id, _)| id).collect::<Vec<_>>();
        forms.extend([
            trace::vertex(&vertex),
            [pair.vertex.clone(), trace::fragment(&fragment)],
            [paint::vertex(&vertex, &all(&vertex)), paint::fragment(&fragment, None)],
            [pair.vertex.clone(), paint::fragment(&fragment, Some(&all(&fragment)))],
        ]);
    }
    let print = |[vertex, fragment]: &[Source; 2]| {
        print(&stages(vertex, fragment)).unwrap_or_else(|error| panic!("{error}"))
    };
    let printed: Vec<_> = forms.iter().map(print).collect();
    printed.into_iter().chain([plain]).collect()
}

fn cases() -> impl Iterator<Item = CorePair> {
    files_in("tests/data/es", "frag").into_iter().map(|file| {
        let vertex =
            load(&file.with_extension("vert")).or(load(&file.with_file_name("plain.vert")));
        translate::to_core(vertex.unwrap(), load(&file).unwrap()).unwrap()
    })
}

#[test]
fn each_case_draws_the_same_picture_in_both_languages() {
    let gl = Gl::offscreen(Profile::Core).unwrap();
    for pair in cases() {
        let (name, stages) = (pair.fragment.path().display(), stages(&pair.vertex, &pair.fragment));
        let desktop = LinkedProgram::link(&gl, &stages).unwrap_or_else(|error| panic!("{error}"));
        let printed = print(&stages).unwrap_or_else(|error| panic!("{error}"));
        let es = link(&gl, &printed).unwrap_or_else(|error| panic!("{error}"));
        assert!(desktop.shows_output(printed.shown_output.as_ref().unwrap()), "{name}");

        let (expected, found) =
            (draw(&gl, &desktop, &EsProgram::default()), draw(&gl, &es, &printed));
        let mut greens: Vec<u32> = expected.iter().map(|pixel| pixel[1].to_bits()).collect();
        greens.dedup();
        assert!(greens.len() > 300, "{name} draws too little to show a difference");
        // Both run on one driver, so only the order of roundings differs: far less than one level.
        let differs = |(a, b): (&[f32; 4], &[f32; 4])| {
            (0..3).any(|channel| (a[channel] - b[channel]).abs() > 1e-3)
        };
        let different: Vec<_> = expected.iter().zip(&found).filter(|&pair| differs(pair)).collect();
        assert!(different.is_empty(), "{name}: {} such as {:?}", different.len(), different[0]);
    }
}

#[test]
fn the_cases_are_valid_es_also_when_guarded_probed_and_painted() {
    validate(&cases().flat_map(|pair| print_all_forms(&pair)).collect::<Vec<_>>());
}

fn settings_of(scene_file: Option<PathBuf>) -> Settings {
    let overrides = SceneOverrides { file: scene_file, ..SceneOverrides::default() };
    let scene = Scene::new().into();
    let world = overrides.load(&scene, &Files::default(), &mut Assets::default(), &mut Vec::new());
    Settings::of(&world.unwrap())
}

#[test]
fn the_course_and_the_legacy_cases_are_valid_es() {
    let (settings, mut programs) = (settings_of(None), Vec::new());
    let mut stems: Vec<_> = ["shaders", "tests/data/legacy"]
        .into_iter()
        .flat_map(|folder| [files_in(folder, "vert"), files_in(folder, "frag")].concat())
        .filter(|file| {
            !file.to_string_lossy().contains("fixed")
                && !file.to_string_lossy().contains("exercises")
        })
        .map(|file| file.with_extension("vert"))
        .collect();
    stems.sort();
    stems.dedup();
    for file in stems {
        let (vertex, fragment) = (load(&file), load(&file.with_extension("frag")));
        let (vertex, fragment) = pipeline::complete(vertex, fragment, &settings).unwrap();
        programs.extend(print_all_forms(&translate::to_core(vertex, fragment).unwrap()));
    }
    assert!(programs.len() > 400, "{}", programs.len());
    validate(&programs);
}

#[test]
fn the_fixed_pipeline_is_valid_es_in_every_scene_of_the_course() {
    let mut all: Vec<Settings> = Vec::new();
    for file in [files_in("shaders", "toml"), files_in("tests/data/scenes", "toml")].concat() {
        let is_scene = !file.ends_with("lesson.toml") && !file.ends_with("exercise.toml");
        let settings = is_scene.then(|| settings_of(Some(file)));
        all.extend(settings.filter(|settings| !all.contains(settings)));
    }
    assert!(all.len() > 10, "{}", all.len());
    let print = |settings| {
        let (vertex, fragment) = pipeline::complete(None, None, settings).unwrap();
        print_all_forms(&translate::to_core(vertex, fragment).unwrap())
    };
    validate(&all.iter().flat_map(print).collect::<Vec<_>>());
}

/// A pair whose fragment stage has `code` from its line 3 on.
fn pair_with(version: u32, vertex_code: &str, code: &str) -> CorePair {
    let vertex =
        format!("#version {version}\n{vertex_code}\nvoid main() {{ gl_Position = vec4(0); }}");
    let fragment = format!("#version {version}\nout vec4 color;\n{code}");
    let [vertex, fragment] = [("a.vert", vertex), ("a.frag", fragment)]
        .map(|(name, text)| Source::from_text(Path::new(name), &text));
    translate::to_core(vertex, fragment).unwrap()
}

#[test]
fn a_mistake_gets_the_message_that_it_gets_on_the_desktop() {
    let gl = Gl::offscreen(Profile::Core).unwrap();
    // Most of these are in what the printer rewrites, and would be gone from its text.
    for (version, code) in [
        (330, "void main() { color = vec4(glow); }"),
        (330, "void main() { color = vec4(1) }"),
        (330, "void main() { int i = 1.5; }"),
        (330, "void main() { uint u = 1; }"),
        (330, "float one() { return 1; } void main() {}"),
        (330, "uniform float u; void main() { const float c = u; }"),
        (330, "in float given; void main() { given = 1; }"),
        (330, "in int whole; void main() { color.r = whole; }"),
        (330, "in float given = 1; void main() {}"),
        (
            330,
            "uniform sampler2D m[2]; uniform int i; void main() { color = texture(m[i], vec2(0)); }",
        ),
        (330, "void main() { float a[2] = { 1.0, 2.0 }; }"),
        (330, "void mian() {}"),
        (450, "void main() {\ncolor = vec3(1);\n}"),
        (450, "void main() {\ncolor = vec4(1)\ncolor.r = 0;\n}"),
    ] {
        let pair = pair_with(version, "out float given; flat out int whole;", code);
        let stages = stages(&pair.vertex, &pair.fragment);
        let [desktop, es] = [LinkedProgram::link(&gl, &stages).err(), print(&stages).err()]
            .map(|log| pair.objections.explain(log.expect(code)));
        assert_eq!(desktop.0[0], es.0[0], "{code}");
    }
}

#[test]
fn varyings_that_do_not_link_on_the_desktop_are_refused() {
    let gl = Gl::offscreen(Profile::Core).unwrap();
    for (output, input, words) in [
        ("out float x;", "flat in float x;", "`x` is `flat` here, but `smooth`"),
        ("noperspective out float x;", "in float x;", "but `noperspective`"),
        ("out A { float x; };", "in B { float x; };", "reads `B.x`"),
        ("out A { vec2 x; };", "in A { float x; };", "`A.x` is `float` here, but `vec2`"),
    ] {
        let pair = pair_with(330, output, &format!("{input}\nvoid main() {{ color.r = x; }}"));
        let stages = stages(&pair.vertex, &pair.fragment);
        assert!(LinkedProgram::link(&gl, &stages).is_err(), "{input}");
        let error = print(&stages).unwrap_err().to_string();
        assert!(error.contains(words) && error.contains("a.frag:3"), "{error}");
    }
}

#[test]
fn what_webgl_lacks_is_named_at_its_line() {
    for (version, name, code) in [
        (330, "gl_PrimitiveID", "void main() { color.r = gl_PrimitiveID; }"),
        (
            330,
            "samplerBuffer",
            "uniform samplerBuffer b; void main() { color = texelFetch(b, 0); }",
        ),
        (400, "double", "void main() { double d = 1; }"),
        (
            400,
            "textureGather",
            "uniform sampler2D m; void main() { color = textureGather(m, vec2(0)); }",
        ),
        (430, "buffer", "buffer Data { float all[]; }; void main() {}"),
    ] {
        let pair = pair_with(version, "", code);
        let log = print(&stages(&pair.vertex, &pair.fragment)).unwrap_err();
        let error = pair.objections.explain(log).to_string();
        let is_clear = error.contains(&format!("`{name}`")) && error.contains("browser");
        assert!(is_clear && error.contains("a.frag:3"), "{error}");
    }
}

#[test]
fn a_varying_whose_length_only_the_driver_knows_is_refused() {
    let code = "in float x[gl_MaxDrawBuffers]; void main() { color.r = x[1]; }";
    let pair = pair_with(330, "out float x[gl_MaxDrawBuffers];", code);
    let error = print(&stages(&pair.vertex, &pair.fragment)).unwrap_err().to_string();
    assert!(error.contains("length of each array in `x`"), "{error}");
}

#[test]
fn a_browsers_log_is_shown_at_the_users_own_line() {
    let pair = pair_with(330, "", "\n// A comment\nvoid main() {\n  float glow = 1;\n}");
    let printed = print(&stages(&pair.vertex, &pair.fragment)).unwrap();
    let fragment = &printed.stages[1].1;
    let line = 1 + fragment.text().lines().position(|line| line.contains("glow")).unwrap();
    // Chromium's log ends in a zero byte.
    let log = format!("ERROR: 0:{line}: 'glow' : redefinition\n\0");
    let place = driver_log::compile_failure(&log, fragment).0[0].place.clone().unwrap();
    assert_eq!((place.line, place.column), (6, Some(8)));
}

#[test]
fn a_stage_that_gives_no_color_still_has_an_output() {
    let [vertex, fragment] = ["gl_Position = vec4(0);", "gl_FragDepth = 1;"].map(|code| {
        Source::from_text(Path::new("a"), &format!("#version 330\nvoid main() {{ {code} }}"))
    });
    let printed = print(&stages(&vertex, &fragment)).unwrap();
    let program = link(&Gl::offscreen(Profile::Core).unwrap(), &printed).unwrap();
    assert!(printed.shown_output.is_none() && program.shows_output("ff_es_output0"));
}
