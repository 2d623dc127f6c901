//! Mesa forgives much that other drivers refuse, so Khronos's reference compiler checks each shader
//! exactly as it reaches the driver.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;
use std::process::Command;

use crate::common::*;

/// OpenGL 3.3's least `GL_MAX_VERTEX_UNIFORM_COMPONENTS` and `GL_MAX_FRAGMENT_UNIFORM_COMPONENTS`.
const UNIFORM_COMPONENTS: usize = 1024;

struct Program {
    vertex: String,
    fragment: String,
}

/// The programs that `command` hands to Mesa.
fn programs_of(command: &mut Command) -> Vec<Program> {
    command.args(["--size", "8x8", "--bench", "1"]);
    let (outcome, [vertices, fragments]) = dumped_shaders(command, succeeds);
    // A warning would mean that the text is valid only because the translator repaired it.
    // One with a code in brackets is about the lighting, and `host::check` counts those.
    assert!(!outcome.stderr.contains("warning:"), "{command:?}\n{}", outcome.stderr);
    assert_eq!(vertices.len(), fragments.len(), "{command:?}");
    if let ([vertex], [fragment]) = (&vertices[..], &fragments[..]) {
        return vec![Program { vertex: vertex.clone(), fragment: fragment.clone() }];
    }
    // The dump does not say what was linked to what, but a lesson's files do.
    let partner = |vertex: &String| {
        let has_all_of = |text: &str, file: &PathBuf| {
            let source = std::fs::read_to_string(file).unwrap();
            source.lines().all(|line| line.starts_with('#') || text.contains(line))
        };
        let sources = files_under(&root().join("shaders")).into_iter();
        let sources = sources.filter(|file| file.extension().is_some_and(|kind| kind == "vert"));
        let pairs =
            sources.filter(|file| has_all_of(vertex, file)).map(|file| file.with_extension("frag"));
        let found = pairs
            .filter(|file| file.is_file())
            .find_map(|file| fragments.iter().find(|text| has_all_of(text, &file)));
        found.unwrap_or_else(|| panic!("no partner for\n{vertex}")).clone()
    };
    let programs: Vec<_> = vertices
        .iter()
        .map(|vertex| Program { vertex: vertex.clone(), fragment: partner(vertex) })
        .collect();
    assert!(fragments.iter().all(|text| programs.iter().any(|program| program.fragment == *text)));
    programs
}

impl Program {
    /// Compiles and links. Gives the list of active uniforms, or the errors.
    fn validate(&self) -> Result<String, String> {
        let folder = Folder::new();
        let files = [folder.write("a.vert", &self.vertex), folder.write("a.frag", &self.fragment)];
        glslang_link(&files, &["-q"])
    }

    /// Asserts that the program is valid GLSL of `version`, whose uniforms fit any driver.
    fn check(&self, version: &str, what: &str) {
        for text in [&self.vertex, &self.fragment] {
            assert_eq!(text.lines().next(), Some(version), "{what}");
            assert!(version == "#version 120" || legacy_word(text).is_none(), "{what}:\n{text}");
        }
        let reflection = self.validate().unwrap_or_else(|log| panic!("{what}:\n{log}"));
        for text in [&self.vertex, &self.fragment] {
            let components = uniform_components(text, &reflection);
            println!("components {components} {what}");
            assert!(components <= UNIFORM_COMPONENTS, "{what}: {components} components");
        }
    }
}

fn without_comments(text: &str) -> String {
    text.lines().flat_map(|line| [line.split("//").next().unwrap(), "\n"]).collect()
}

/// Finds the deprecated names that even glslang lets through under `#version 330 core`.
fn legacy_word(text: &str) -> Option<String> {
    let starts =
        "gl_FragColor gl_FragData texture1D texture2D texture3D textureCube shadow1D shadow2D";
    let code = without_comments(text);
    let mut words = code.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    words.find(|word| starts.split(' ').any(|start| word.starts_with(start))).map(str::to_owned)
}

/// What one stage's uniforms take on the most wasteful driver: a `vec4` for each scalar, vector and
/// matrix column, and all of a struct or array as soon as the program uses any of it.
fn uniform_components(text: &str, reflection: &str) -> usize {
    let code = without_comments(text);
    let is_active = |name: &str| {
        reflection.lines().any(|line| line.split([':', '.', '[']).next() == Some(name))
    };
    let (mut slots, mut constants) = (HashMap::new(), HashMap::new());
    let (mut open_struct, mut total) = (None, 0);
    for statement in code.split_inclusive([';', '{', '}']) {
        let statement =
            statement.lines().filter(|line| !line.starts_with('#')).collect::<Vec<_>>().join(" ");
        let words: Vec<&str> =
            statement.split([' ', ';', '{', ',']).filter(|word| !word.is_empty()).collect();
        let size = |kind: &str, name: &str| -> usize {
            let columns = kind.strip_prefix("mat").map_or(1, |shape| shape[..1].parse().unwrap());
            let length = name.split(['[', ']']).nth(1);
            let length =
                length.map_or(1, |length| length.parse().unwrap_or_else(|_| constants[length]));
            slots.get(kind).unwrap_or(&columns) * length
        };
        match (&words[..], &mut open_struct) {
            (["struct", name], _) => open_struct = Some((name.to_string(), 0)),
            (["}"], open) => slots.extend(open.take()),
            ([kind, names @ ..], Some((_, sum))) => {
                *sum += names.iter().map(|name| size(kind, name)).sum::<usize>()
            }
            (["const", "int", name, "=", value], _) => {
                constants.extend(value.parse().map(|value: usize| (name.to_string(), value)))
            }
            (["uniform", kind, names @ ..], _) => {
                let names = names.iter().take_while(|name| **name != "=");
                let active = names.filter(|name| is_active(name.split('[').next().unwrap()));
                total += 4 * active.map(|name| size(kind, name)).sum::<usize>();
            }
            _ => {}
        }
    }
    total
}

#[test]
fn every_step_with_its_lamps_and_depth_pass() {
    let mut seen = BTreeSet::new();
    for number in lesson_numbers() {
        for step in steps(number) {
            let programs = programs_of(lesson(number).args(["--step", &step]));
            assert!(number < 7 || programs.len() > 1, "{step} has no depth pass");
            for program in programs {
                if seen.insert([&program.vertex[..], &program.fragment].concat()) {
                    program.check("#version 330 core", &format!("{number} {step}"));
                }
            }
        }
    }
}

#[test]
fn every_twin() {
    for number in 1..=6 {
        for program in programs_of(lesson(number).arg("--reference")) {
            program.check("#version 120", &format!("twin {number}"));
        }
    }
}

#[test]
fn the_fixed_pipeline_in_its_variants() {
    let folder = Folder::new();
    let object = "[[object]]\nmodel = 'cube'\n";
    let spot = "[[light]]\nposition = [0, 0, 3, 1]\nspot_cutoff = 30\nlinear_attenuation = 1\n";
    let model = "light_model = { local_viewer = true, two_side = true, separate_specular = true }";
    let scenes = [
        object.to_owned(),
        format!("lighting = false\nfog.mode = 'exp'\n{object}"),
        format!("fog = {{ mode = 'linear', end = 50 }}\n[[light]]\n{spot}{object}"),
        format!(
            "fog = {{ mode = 'exp2', density = 0.1 }}\n{model}\n{}{object}textures = ['checker']",
            spot.repeat(8)
        ),
    ];
    // The colours are grey, because a white picture gets a warning.
    let vertex = folder.write(
        "own.vert",
        "void main() {
            gl_Position = gl_TexCoord[0] = ftransform();
            gl_FrontColor = gl_BackColor = 0.25 * gl_Color;
            gl_FrontSecondaryColor = gl_BackSecondaryColor = 0.25 * gl_Color;
            gl_FogFragCoord = 1.0;
        }",
    );
    let fragment = folder.write(
        "own.frag",
        "void main() { gl_FragColor = 0.25 * (gl_Color + gl_SecondaryColor + gl_TexCoord[2]); }",
    );
    for (index, text) in scenes.iter().enumerate() {
        let scene = folder.write("scene.toml", format!("version = 1\n{text}"));
        for partner in [None, Some(&vertex), Some(&fragment)] {
            for program in programs_of(tool().arg("view").args(partner).arg("--scene").arg(&scene))
            {
                program.check(
                    "#version 330 core",
                    &format!("fixed pipeline {index}, with {partner:?}"),
                );
            }
        }
    }
}

#[test]
fn what_only_mesa_accepts_is_refused() {
    assert_eq!(legacy_word("c = texture2DLod(s, uv, 0.0);").as_deref(), Some("texture2DLod"));
    assert_eq!(legacy_word("c = texture(s, uv); // was texture2D"), None);
    let program = |vertex: &str, fragment: &str| Program {
        vertex: format!("#version 330 core\n{vertex}"),
        fragment: format!("#version 330 core\nout vec4 color;\n{fragment}"),
    };
    let vertex = "out vec4 tint; void main() { gl_Position = tint = vec4(1.0); }";
    assert!(program(vertex, "in vec4 tint; void main() { color = tint; }").validate().is_ok());
    assert!(
        program(vertex, "void main() { color = gl_LightSource[0].diffuse; }").validate().is_err()
    );
    assert!(
        program(vertex, "in vec3 tint; void main() { color = tint.xyzz; }").validate().is_err()
    );
}

#[test]
fn uniforms_are_counted_whole() {
    let text = "const int N = 3;\nstruct Lamp {\nfloat a, b; // ;\nmat3 c;\n};
        uniform Lamp lamps[N];\nuniform mat4 unused;\nuniform float gain = 2.0;";
    assert_eq!(uniform_components(text, "lamps[0].a: offset -1\ngain: offset -1"), 4 * (3 * 5 + 1));
}
