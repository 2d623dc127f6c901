//! Scene files: their defaults, their mistakes, and the ways in which editors save them.

use std::path::Path;
use std::process::Command;

use image::RgbImage;

use crate::common::*;

/// Turns text into the bytes that an editor would write.
type Save<'a> = &'a dyn Fn(&str) -> Vec<u8>;

fn view(scene: &Path) -> Command {
    let mut command = tool();
    command.args(["view", "--size", "120x75", "--scene"]).arg(scene);
    command
}

/// Draws a scene with the fixed pipeline, or with a legacy fragment shader.
fn draw(scene: &str, shader: Option<&str>) -> RgbImage {
    let folder = Folder::new();
    let scene = folder.write("scene.toml", format!("version = 1\n{scene}"));
    screenshot(view(&scene).args(shader.map(|text| folder.write("a.frag", text))))
}

/// Asserts that the scene is refused, at `line` of the file and in these words.
#[track_caller]
fn refuses(text: &str, line: usize, words: &[&str]) {
    let folder = Folder::new();
    let (scene, out) = (folder.write("scene.toml", text), folder.join("out.png"));
    let excerpt: String = text.lines().nth(line - 1).unwrap().chars().take(60).collect();
    let outcome = exits(1, view(&scene).arg("--screenshot").arg(&out));
    outcome.says(&[&format!("scene.toml:{line}:"), &excerpt]).says(words);
    assert!(outcome.stdout.is_empty() && !out.exists());
}

#[test]
fn lights_materials_and_fog_default_to_opengls_initial_values() {
    let facts = [
        "gl_LightModel.ambient == vec4(0.2, 0.2, 0.2, 1)",
        "gl_Fog.color == vec4(0) && vec3(gl_Fog.density, gl_Fog.start, gl_Fog.end) == vec3(1, 0, 1)",
        "gl_LightSource[1].position == vec4(0, 0, 1, 0) && gl_LightSource[1].ambient == vec4(0, 0, 0, 1)",
        "gl_LightSource[1].diffuse == vec4(1) && gl_LightSource[1].specular == vec4(1)",
        "gl_LightSource[1].spotDirection == vec3(0, 0, -1)",
        "gl_LightSource[1].spotExponent == 0.0 && gl_LightSource[1].spotCutoff == 180.0",
        "gl_LightSource[1].constantAttenuation == 1.0 && gl_LightSource[1].linearAttenuation == 0.0",
        "gl_LightSource[1].quadraticAttenuation == 0.0",
        // A colour may leave out alpha, and a slot that is not enabled is dark.
        "gl_LightSource[0].diffuse == vec4(2, 0.5, 0, 1)",
        "gl_LightSource[2].diffuse == vec4(0, 0, 0, 1) && gl_LightSource[7].specular == vec4(0, 0, 0, 1)",
        "gl_FrontMaterial.ambient == vec4(0.2, 0.2, 0.2, 1) && gl_FrontMaterial.diffuse == vec4(0.8, 0.8, 0.8, 1)",
        "gl_FrontMaterial.specular == vec4(0, 0, 0, 1) && gl_FrontMaterial.emission == vec4(0, 0, 0, 1)",
        "gl_FrontMaterial.shininess == 0.0",
    ];
    let (scene, cube) =
        ("[fog]\n[[light]]\ndiffuse = [2, 0.5, 0]\n[[light]]\n", "[[object]]\nmodel = 'cube'\n");
    let holds = |scene: &str, facts: &[&str]| {
        let tests = (0..).zip(facts).map(|(index, fact)| format!("!({fact}) ? {index}.0 : "));
        let shader = format!(
            "void main() {{ gl_FragColor = vec4(({}255.0) / 255.0, 1, 0, 1); }}",
            tests.collect::<String>()
        );
        let [first_false, drawn, _] = draw(scene, Some(&shader))[(60, 37)].0;
        assert_eq!((facts.get(usize::from(first_false)), drawn), (None, 255));
    };
    holds(&format!("{scene}{cube}"), &facts);
    holds(&format!("{cube}material.shininess = 7"), &["gl_BackMaterial.shininess == 7.0"]);
    holds(
        &format!("{cube}material.shininess = 7\n[object.back_material]"),
        &["gl_BackMaterial.shininess == 0.0"],
    );
}

#[test]
fn leaving_a_key_out_is_the_same_as_giving_its_default() {
    // Each default shows here: the floor is clipped by `near` and `far`, the square is seen from
    // behind, and the teapot is shiny and textured.
    let things = "[[light]]\nposition = [1, 1, 2, 1]
        [[object]]\nmodel = 'plane'\ntranslate = [0, -0.02, 0]\nrotate = [10, 0, 0]\nscale = [200, 1, 200]
        [[object]]\nmodel = 'plane'\ntranslate = [0.5, -0.02, 5]\nscale = [0.5, 1, 0.2]\nmaterial.emission = [0, 1, 0]
        [[object]]\nmodel = 'square'\ntranslate = [-2, 1, 0]\nrotate = [0, 180, 0]
        [[object]]\nmodel = 'teapot'\ntextures = ['kawung']\nmaterial = { specular = [1, 1, 1], shininess = 9 }
        [[object]]\nmodel = 'torus'\n";
    let top = "background = [0, 0, 0, 1]\nlighting = true\nshow_lamps = false
        [camera]\neye = [0, 0, 5]\ntarget = [0, 0, 0]\nup = [0, 1, 0]\nfov_y = 45\nnear = 0.1\nfar = 100
        [light_model]\nlocal_viewer = false\ntwo_side = false\nseparate_specular = false\n";
    let last =
        "translate = [0, 0, 0]\nrotate = [0, 0, 0]\nscale = [1, 1, 1]\ntextures = []\nfit = false";
    let pairs = [
        (things.to_owned(), format!("{top}{things}{last}")),
        (
            format!("lighting = false\n{things}"),
            format!("lighting = false\n{things}color = [1, 1, 1, 1]"),
        ),
        (
            format!("fog.density = 0.2\n{things}"),
            format!("fog = {{ density = 0.2, mode = 'exp' }}\n{things}"),
        ),
    ];
    for (index, (short, long)) in pairs.iter().enumerate() {
        let (short, long) = (draw(short, None), draw(long, None));
        assert!(short == long && coverage(&short) > 0.1, "pair {index}");
    }
    assert!(draw("", None).pixels().all(|pixel| pixel.0 == [0; 3]));
}

#[test]
fn the_frozen_file_of_version_1_opens() {
    let scene = root().join("tests/data/scenes/version-1.toml");
    let picture = screenshot(&mut view(&scene));
    assert_eq!(picture[(0, 0)].0, [51, 102, 153]);
    assert_same_picture(&picture, &screenshot(view(&scene).arg("--reference")), "version 1");

    let folder = Folder::new();
    let shader = "uniform float gain; uniform bool enabled; uniform vec3 tint, odd;
        void main() { gl_FragColor = vec4(enabled ? gain * tint * odd : vec3(0.0), 1.0); }";
    let picture = screenshot(view(&scene).arg(folder.write("a.frag", shader)));
    // 0.5 × (0.4, 0.8, 1.2) × the teapot's diffuse (0.9, 0.6, 0.3)
    assert_eq!(picture[(60, 37)].0, [46, 61, 46]);
}

#[test]
fn an_unknown_key_is_named_with_the_nearest_known_one() {
    let object = "[[object]]\nmodel = 'cube'\n";
    for (lines, nearest) in [
        ("backgrund = [0, 0, 0]", "background"),
        ("[[lights]]", "light"),
        ("[camera]\nfov = 30", "fov_y"),
        ("[light_model]\ntwo_sided = true", "two_side"),
        ("[fog]\ncolour = [0, 0, 0]", "color"),
        ("[shadow]\nmapsize = 64", "map_size"),
        ("[[light]]\n[[light]]\nspotCutoff = 30", "spot_cutoff"),
        (&format!("{object}texture = 'a.png'"), "textures"),
        (&format!("{object}[object.material]\nemissive = [1, 1, 1]"), "emission"),
        (&format!("{object}back_material = {{ shinyness = 1 }}"), "shininess"),
    ] {
        let text = format!("version = 1\n{lines}");
        refuses(&text, text.lines().count(), &["unknown key", &format!("`{nearest}`")]);
    }
}

#[test]
fn a_senseless_value_is_named_at_its_line() {
    let light = |line: &str| format!("[[light]]\n[[light]]\n{line}");
    let object = |line: &str| format!("[[object]]\nmodel = 'cube'\n{line}");
    for (lines, words) in [
        (["[[light]]"; 9].join("\n"), "ninth light"),
        (light("spot_cutoff = 120"), "0 to 90"),
        (light("spot_cutoff = -1"), "0 to 90"),
        (light("spot_exponent = 129"), "0 to 128"),
        (light("spot_cutoff = 9\nspot_direction = [0, 0, 0]"), "points nowhere"),
        (light("position = [0, 0, 0, 0]"), "all zeros"),
        (light("position = [1, 2, 3]"), "w = 1"),
        (light("position = [1, 2, 3, 1e-40]"), "too far"),
        (light("linear_attenuation = -1"), "negative"),
        (light("position = [0, 0, 0, 1]\nconstant_attenuation = 0"), "divides by zero"),
        (light("diffuse = [1, nan, 1]"), "finite"),
        (light("diffuse = [1, 1]"), "a colour is"),
        (light("diffuse = 'red'"), "a colour is"),
        (object("scale = [1, 0, 1]"), "has a zero"),
        (object("scale = 2"), "[x, y, z]"),
        (object("translate = [inf, 0, 0]"), "finite"),
        (object("translate = [1e39, 0, 0]"), "finite"),
        (object("detail = 0"), "1 to 256"),
        (object("material.shininess = 200"), "0 to 128"),
        (object("back_material.shininess = -1"), "0 to 128"),
        (object("textures = ['gone.png']"), "gone.png"),
        (object("textures = ['cheker']"), "`checker`"),
        (object(&format!("textures = {:?}", ["checker"; 15])), "more than 14"),
        ("[[object]]\nmodel = 'teapod'".into(), "`teapot`"),
        ("[[object]]\nmodel = ''".into(), "empty"),
        ("[[object]]\nmodel = “cube”".into(), "curly quote"),
        (object("rotate = [0, −30, 0]"), "a dash"),
        ("lighting =\u{a0}true".into(), "special space"),
        ("[[object]]".into(), "`model`"),
        ("[light]".into(), "[[light]]"),
        ("[camera]\neye = [0, 0, 0]".into(), "equals `target`"),
        ("[camera]\ntarget = [0, 0, 5]".into(), "equals `target`"),
        ("[camera]\nup = [0, 0, 2]".into(), "`up`"),
        ("[camera]\neye = [0, 5, 0]".into(), "`up`"),
        ("[camera]\nfov_y = 180".into(), "between 0 and 180"),
        ("[camera]\nnear = 0".into(), "above 0"),
        ("[camera]\nfar = 0.05".into(), "beyond `near`"),
        ("[camera]\nnear = 200".into(), "beyond `near`"),
        ("[fog]\nmode = 'thick'".into(), "`exp2`"),
        ("[fog]\ndensity = -1".into(), "negative"),
        ("[fog]\nmode = 'linear'\nstart = 1".into(), "equal"),
        ("[shadow]\nmap_size = 9000".into(), "16 to 8192"),
        ("[uniforms]\ngain = 'high'".into(), "a number"),
        ("[bind]\nlamp = 'light_positon'".into(), "light_position"),
        ("lighting = true\nlighting = false".into(), "duplicate"),
        ("background = [0, 0, 0]]".into(), "error"),
    ] {
        let text = format!("version = 1\n{lines}");
        refuses(&text, text.lines().count(), &[words]);
    }
    refuses("version = '1'", 1, &["no quotes"]);
    refuses("version = 2", 1, &["later Lentera"]);
    let folder = Folder::new();
    let unversioned = folder.write("scene.toml", "lighting = true");
    exits(1, view(&unversioned).args(["--bench", "1"])).says(&["scene.toml", "version = 1"]);
}

#[test]
fn files_give_the_same_picture_however_they_were_saved() {
    let draw = |names: [&str; 4], save: Save| {
        let [scene, shader, include, model] = names;
        let wedge = std::fs::read_to_string(root().join("tests/data/scenes/wedge.obj")).unwrap();
        let texts = [
            format!(
                "version = 1\n# posição\n[[light]]\n[[object]]\nfit = true\nscale = [2, 2, 2]\nmodel = '{model}'\n"
            ),
            format!(
                "#version 120\n// iluminação\n#include \"{include}\"\nvoid main() {{ gl_FragColor = TINT * gl_Color; }}\n"
            ),
            "/* atenuação */\n#define TINT vec4(1.0, 0.6, 0.3, 1.0)\n".to_owned(),
            format!("# vértices\n{wedge}"),
        ];
        let folder = Folder::new();
        let home = folder.join("Área de Trabalho");
        names
            .iter()
            .zip(texts)
            .for_each(|(name, text)| drop(folder.write(home.join(name), save(&text))));
        screenshot(view(&home.join(scene)).arg(home.join(shader)))
    };
    let plain = ["scene.toml", "a.frag", "tint.glsl", "wedge.obj"];
    let utf_16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(order).collect()
    };
    let ways: [(&str, Save); 7] = [
        ("byte-order mark", &|text| format!("\u{feff}{text}").into()),
        ("UTF-16 LE", &|text| utf_16(text, u16::to_le_bytes)),
        ("UTF-16 BE", &|text| utf_16(text, u16::to_be_bytes)),
        ("CRLF", &|text| text.replace('\n', "\r\n").into()),
        ("CR", &|text| text.replace('\n', "\r").into()),
        ("Windows-1252", &|text| {
            text.chars().map(|letter| u8::try_from(letter).unwrap()).collect()
        }),
        ("no final newline", &|text| text.trim_end().into()),
    ];
    let clean = draw(plain, &|text| text.into());
    assert!(coverage(&clean) > 0.02);
    for (way, save) in ways {
        assert!(draw(plain, save) == clean, "{way}");
    }
    let names = [
        "CENA Nº 1.TOML",
        "ILUMINAÇÃO.FRAG",
        "cores básicas/Tom.GLSL",
        "meus modelos/Pirâmide.OBJ",
    ];
    assert!(draw(names, &|text| text.into()) == clean);
    assert!(draw(names, ways[5].1) == clean, "names in Windows-1252");
}

#[test]
fn the_example_in_the_manual_opens() {
    let manual = std::fs::read_to_string(root().join("docs/scene-file.md")).unwrap();
    let example =
        manual.split("```toml\nversion = 1\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(coverage(&draw(example, None)) > 0.1);
}
