//! The user's own models, drawn with the materials and textures that their files give.

use std::process::Command;

use image::RgbImage;

use crate::common::*;

const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];
const SIZE: [&str; 2] = ["--size", "160x100"];

/// Seen from here, a pixel of the left square of `kd.obj` and one of the right.
const CAMERA: &str = "[camera]\neye = [0, 1, 5]\ntarget = [0, 1, 0]";
const LEFT: (u32, u32) = (66, 50);
const RIGHT: (u32, u32) = (90, 50);

/// The sample models, and shaders that each show one input.
fn folder() -> Folder {
    let folder = Folder::copy_of(&root().join("tests/data/import/models"));
    let uv = "gl_TexCoord[0].st";
    folder.write("diffuse.frag", "void main() { gl_FragColor = gl_FrontMaterial.diffuse; }");
    folder.write(
        "texture.frag",
        format!("uniform sampler2D map;\nvoid main() {{ gl_FragColor = texture2D(map, {uv}); }}"),
    );
    folder
}

fn view(folder: &Folder, arguments: &str) -> Command {
    let mut command = tool();
    command.current_dir(folder).arg("view").args(SIZE).args(arguments.split_whitespace());
    command
}

/// Writes `scene.toml`, with one object.
fn write_scene(folder: &Folder, object: &str) {
    folder.write("scene.toml", format!("version = 1\n{CAMERA}\n[[light]]\n[[object]]\n{object}"));
}

fn sides(command: &mut Command) -> [[u8; 3]; 2] {
    let picture = screenshot(command);
    [LEFT, RIGHT].map(|pixel| picture[pixel].0)
}

#[track_caller]
fn assert_red_and_blue(command: &mut Command) {
    let [left, right] = sides(command).map(|color| color.map(i32::from));
    let is_right = left[0] > left[1].max(left[2]) + 60 && right[2] > right[0].max(right[1]) + 60;
    assert!(is_right, "{command:?} gave {left:?} and {right:?}");
}

fn messages(folder: &Folder, arguments: &str) -> Outcome {
    succeeds(view(folder, arguments).arg("--screenshot").arg(Folder::new().join("out.png")))
}

#[test]
fn each_part_has_its_colour_and_texture_on_core_and_on_the_driver() {
    let folder = folder();
    for model in ["kd.obj", "two.obj"] {
        write_scene(&folder, &format!("model = '{model}'"));
        for source in [format!("--model {model}"), "--scene scene.toml".into()] {
            assert_red_and_blue(&mut view(&folder, &source));
            let driver = screenshot(view(&folder, &source).arg("--reference"));
            assert_same_picture(&screenshot(&mut view(&folder, &source)), &driver, &source);
        }
    }
    for reference in ["", "--reference"] {
        for shown in ["diffuse.frag --model kd.obj", "texture.frag --model two.obj"] {
            assert_eq!(sides(&mut view(&folder, &format!("{shown} {reference}"))), [RED, BLUE]);
        }
    }
}

#[test]
fn the_lessons_draw_each_part_in_its_own_colour() {
    let folder = folder();
    for (number, step, model) in
        [(4, "blinn", "kd.obj"), (4, "textured-ambient", "two.obj"), (7, "pcf", "kd.obj")]
    {
        let mut command = lesson(number);
        let picture = screenshot(
            command.args(SIZE).args(["--step", step, "--model"]).arg(folder.join(model)),
        );
        for (own, other) in [(0, 2), (2, 0)] {
            let is_own = |pixel: &&image::Rgb<u8>| {
                pixel[own] / 3 > pixel[other].max(pixel[1]).saturating_add(5)
            };
            assert!(picture.pixels().filter(is_own).count() > 20, "{step}, channel {own}");
        }
    }
}

#[test]
fn a_scene_file_or_a_flag_wins_over_the_model() {
    let folder = folder();
    let cube = "model = 'cube'\ntranslate = [0, 1, 0]";
    let green = "material.diffuse = [0, 1, 0]";
    for (object, arguments, expected) in [
        (format!("model = 'kd.obj'\n{green}"), "diffuse.frag", [GREEN; 2]),
        (format!("{cube}\n{green}"), "diffuse.frag --model kd.obj", [GREEN; 2]),
        (cube.into(), "diffuse.frag --model kd.obj", [RED, BLUE]),
        ("model = 'kd.obj'\nmaterial.shininess = 5".into(), "diffuse.frag", [[204; 3]; 2]),
        (format!("model = 'kd.obj'\nmodel_materials = true\n{green}"), "diffuse.frag", [RED, BLUE]),
        ("model = 'kd.obj'\nparts.b.diffuse = [0, 1, 0]".into(), "diffuse.frag", [RED, GREEN]),
        (format!("model = 'two.obj'\n{green}"), "texture.frag", [RED, BLUE]),
        ("model = 'two.obj'\ntextures = ['blue.png']".into(), "texture.frag", [BLUE; 2]),
        ("model = 'two.obj'".into(), "texture.frag --texture red.png", [RED; 2]),
        (
            "model = 'two.obj'\ntextures = ['checker', 'from-model']".into(),
            "texture.frag --uniform map=1",
            [RED, BLUE],
        ),
    ] {
        write_scene(&folder, &object);
        let found = sides(view(&folder, arguments).args(["--scene", "scene.toml"]));
        assert_eq!(found, expected, "{object} with {arguments}");
    }
    write_scene(&folder, "model = 'kd.obj'\nparts.c = {}");
    messages(&folder, "--scene scene.toml").says(&["has no part of that name"]);
}

#[test]
fn the_probe_reads_the_material_of_the_part_at_the_pixel() {
    let folder = folder();
    folder.write("a.frag", "void main() {\nvec4 kd = gl_FrontMaterial.diffuse;\nvec2 uv = gl_TexCoord[0].st;\ngl_FragColor = kd + uv.x * 0.001;\n}");
    for ((x, y), color) in [(LEFT, [1.0, 0.0, 0.0, 1.0]), (RIGHT, [0.0, 0.0, 1.0, 1.0])] {
        let json = succeeds(&mut view(&folder, &format!("a.frag --model kd.obj --probe {x},{y}")));
        let json: serde_json::Value = serde_json::from_str(&json.stdout).unwrap();
        let value = |name: &str| -> Vec<f64> {
            let found = json["variables"]
                .as_array()
                .unwrap()
                .iter()
                .find(|variable| variable["name"] == name);
            serde_json::from_value(found.unwrap()["value"].clone()).unwrap()
        };
        assert_eq!(value("kd"), color);
        assert!(value("uv").iter().all(|part| (0.0..=1.0).contains(part)));
    }
}

#[test]
fn a_legacy_shader_gets_tangents_beside_the_built_in_attributes() {
    let folder = folder();
    let code = "gl_FrontColor = vec4(tangent, 1.0); gl_Position = ftransform();";
    folder.write("a.vert", format!("attribute vec3 tangent;\nvoid main() {{ {code} }}"));
    for reference in ["", "--reference"] {
        // On both squares, u grows along x.
        assert_eq!(
            sides(&mut view(&folder, &format!("a.vert --model kd.obj {reference}"))),
            [RED; 2]
        );
    }
}

#[test]
fn every_part_casts_a_shadow() {
    let folder = folder();
    let text = std::fs::read_to_string(folder.join("kd.obj")).unwrap();
    folder.write("whole.obj", text.replace("usemtl b", ""));
    folder.write("kd.mtl", "newmtl a\nKd 1 0 0\nnewmtl b\nKd 1 0 0");
    let [parts, whole] = ["kd.obj", "whole.obj"]
        .map(|model| screenshot(lesson(7).args(SIZE).arg("--model").arg(folder.join(model))));
    assert_same_picture(&parts, &whole, "a shadow of two parts");
}

fn height_of_object(picture: &RgbImage) -> usize {
    let background = picture[(0, 0)];
    picture.rows().filter(|row| row.clone().any(|&pixel| pixel != background)).count()
}

#[test]
fn the_sample_models_are_drawn_upright() {
    let folder = folder();
    for (model, warning) in [
        ("skin.gltf", None),
        ("tet.ply", None),
        ("zero-index.obj", Some("no texture coordinate 0")),
        ("absent-normals.obj", Some("no normal 3")),
    ] {
        let arguments = format!("--model {model}");
        let height = height_of_object(&screenshot(&mut view(&folder, &arguments)));
        assert!(height > 45, "{model} is {height} pixels high");
        let said = messages(&folder, &arguments).stderr;
        assert!(warning.map_or(!said.contains("warning"), |words| said.contains(words)), "{said}");
    }
}

#[test]
fn a_gltf_sampler_sets_the_wrapping_and_the_filter() {
    let folder = folder();
    // `tiny.ppm` is red from u = 0 to 0.5, and green from there to 1.
    folder.write("a.frag", "uniform sampler2D map; uniform float u;\nvoid main() { gl_FragColor = texture2D(map, vec2(u, 0.5)); }");
    let text = std::fs::read_to_string(folder.join("skin.gltf")).unwrap();
    let mut gltf: serde_json::Value = serde_json::from_str(&text).unwrap();
    gltf["meshes"][0]["primitives"][0]["material"] = 0.into();
    gltf["materials"] =
        serde_json::json!([{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}]);
    gltf["textures"] = serde_json::json!([{"source": 0, "sampler": 0}]);
    gltf["images"] = serde_json::json!([{"uri": "tiny.ppm"}]);
    let (repeat, clamp, mirror, nearest, linear) = (10497, 33071, 33648, 9728, 9729);
    for (wrap, filter, u, expected) in [
        (repeat, nearest, 1.45, RED),
        (clamp, nearest, 1.45, GREEN),
        (clamp, nearest, 1.75, GREEN),
        (mirror, nearest, 1.75, RED),
        (repeat, linear, 0.35, [204, 51, 0]),
    ] {
        gltf["samplers"] = serde_json::json!([{"wrapS": wrap, "magFilter": filter}]);
        folder.write("a.gltf", gltf.to_string());
        let picture =
            screenshot(&mut view(&folder, &format!("a.frag --model a.gltf --uniform u={u}")));
        assert!(
            distance(picture[(78, 55)], expected.into()) <= TOLERANCE,
            "{wrap}, {filter} at {u}"
        );
    }
}

#[test]
fn a_file_that_no_shader_reads_gets_a_note() {
    let folder = folder();
    write_scene(&folder, "model = 'cube'\ntextures = ['red.png']");
    folder.write("painted.off", "COFF 3 1 0\n0 0 0 1 0 0\n1 0 0 1 0 0\n0 1 0 1 0 0\n3 0 1 2");
    folder.write(
        "color.vert",
        "void main() { gl_FrontColor = gl_Color; gl_Position = ftransform(); }",
    );
    messages(&folder, "--model painted.off").says(&["reads this model's vertex colours"]);
    assert!(
        !messages(&folder, "color.vert --model painted.off").stderr.contains("no shader reads")
    );
    for reference in ["", "--reference"] {
        let said = |arguments: &str| messages(&folder, &format!("{arguments} {reference}"));
        said("diffuse.frag --texture red.png").says(&["note: no shader reads this", "red.png"]);
        said("diffuse.frag --scene scene.toml").says(&["no shader reads this picture", "red.png"]);
        said("diffuse.frag --model two.obj").says(&["reads this model's textures", "two.obj"]);
        for shader in ["", "texture.frag"] {
            let second = said(&format!("{shader} --texture red.png --texture blue.png"));
            assert!(!second.says(&["unit 1", "blue.png"]).stderr.contains("red.png"));
            assert!(!said(&format!("{shader} --model two.obj")).stderr.contains("no shader reads"));
        }
    }
}
