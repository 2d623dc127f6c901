//! Every step of every lesson, against its equation on a turned square.

use std::collections::BTreeMap;

use glam::{DMat3, DVec3};
use image::{Rgb, RgbImage};
use serde_json::Value as Json;

use super::support::*;
use crate::common::*;

const PIXEL: (u32, u32) = (35, 21);
const EYE: DVec3 = DVec3::new(0.0, 0.0, 5.0);
const LAMP: DVec3 = DVec3::new(2.0, 1.5, 3.0);
const AXIS: DVec3 = DVec3::new(-2.0, -1.0, -3.5);
const TEXEL: [u8; 3] = [204, 102, 255];
const SECOND_TEXEL: [u8; 3] = [51, 255, 153];
/// The amounts of light that the sRGB values of [`TEXEL`] stand for.
const LINEAR_TEXEL: DVec3 = DVec3::new(0.603_827_3, 0.132_868_3, 1.0);
const SHININESS: f64 = 6.0;

/// Lessons 3 and 4 know directional lights only.
fn scene(number: usize) -> String {
    format!(
        "version = 1
        light_model = {{ ambient = [0.1, 0.2, 0.3] }}
        [[light]]
        position = [{}, {}, {}, {}]
        ambient = [0.3, 0.2, 0.1]
        diffuse = [2.5, 0.9, 0.8]
        specular = [0.7, 0.6, 0.5]
        spot_direction = {AXIS}
        spot_cutoff = {}
        spot_exponent = 12
        constant_attenuation = 0.5
        linear_attenuation = 0.1
        quadratic_attenuation = 0.02
        [[object]]
        model = 'square'
        rotate = [-20, 30, 0]
        scale = [1.5, 1.5, 1.5]
        textures = ['texel.png', 'second.png']
        [object.material]
        ambient = [0.4, 0.5, 0.6]
        diffuse = [0.9, 0.6, 0.3, 0.75]
        specular = [0.5, 0.4, 0.8]
        emission = [0.02, 0.04, 0.06]
        shininess = {SHININESS}",
        LAMP.x,
        LAMP.y,
        LAMP.z,
        u8::from(number > 4),
        if number == 6 { 40 } else { 180 },
    )
}

fn turn() -> DMat3 {
    DMat3::from_rotation_y(30_f64.to_radians()) * DMat3::from_rotation_x((-20_f64).to_radians())
}

/// Where a ray from the eye meets the square, in eye space.
fn hit(ray: DVec3) -> DVec3 {
    ray * (-EYE).dot(turn().z_axis) / ray.dot(turn().z_axis)
}

/// Each variable that a lighting step may have, at the eye-space point `at`.
fn equation(number: usize, step: &str, at: DVec3) -> BTreeMap<&'static str, Vec<f64>> {
    let texel = DVec3::from(TEXEL.map(f64::from)) / 255.0;
    let shine = DVec3::from(SECOND_TEXEL.map(f64::from)) / 255.0;
    // The square's u and v run along its own x and y.
    let mapped = if step == "normal-map" { 2.0 * texel - 1.0 } else { DVec3::Z };
    let n = turn() * mapped.normalize();
    let to_light = if number > 4 { LAMP - EYE - at } else { LAMP };
    let (l, d) = (to_light.normalize(), to_light.length());
    let v = if number == 3 { DVec3::Z } else { -at.normalize() };
    let (r, h) = (2.0 * n.dot(l) * n - l, (l + v).normalize());
    let is_phong = matches!(
        (number, step),
        (3, "flat" | "gouraud")
            | (4, "textured-phong")
            | (5, "specular" | "phong" | "inverse-square" | "gamma")
            | (7, _)
    );
    let gloss = if is_phong { r.dot(v) } else { n.dot(h) }.powf(SHININESS);
    let attenuation = 1.0 / (0.5 + 0.1 * d + 0.02 * d * d);
    let spot = (-l).dot(AXIS.normalize()).powf(12.0);
    let base = DVec3::new(0.02, 0.04, 0.06) + DVec3::new(0.1, 0.2, 0.3) * DVec3::new(0.4, 0.5, 0.6);
    let ambient = DVec3::new(0.3, 0.2, 0.1) * DVec3::new(0.4, 0.5, 0.6);
    let diffuse = DVec3::new(2.5, 0.9, 0.8) * DVec3::new(0.9, 0.6, 0.3) * n.dot(l);
    let specular = DVec3::new(0.7, 0.6, 0.5) * DVec3::new(0.5, 0.4, 0.8) * gloss;
    let sum = ambient + diffuse + specular;
    let linear_color = ambient * LINEAR_TEXEL + attenuation * (diffuse * LINEAR_TEXEL + specular);
    let color = match (number, step) {
        (3, "diffuse") => ambient + diffuse,
        (3, "emission") => base + ambient + diffuse,
        (3, "flat" | "gouraud") | (5, "phong") => sum,
        (3, "specular" | "wrong-normal-matrix") | (4, "blinn" | "unnormalized" | "normal-map") => {
            base + sum
        }
        (4, "textured-ambient") => ambient * texel,
        (4, "textured-diffuse") => (ambient + diffuse) * texel,
        (4, "textured-phong") => sum * texel,
        (4, "specular-map") => (ambient + diffuse) * texel + specular * shine,
        (5, "gamma") => 1.055 * linear_color.powf(1.0 / 2.4) - 0.055,
        (5, "ambient") => ambient,
        (5, "diffuse") => diffuse,
        (5, "specular") => specular,
        (5, "attenuation" | "many-lights") => base + attenuation * sum,
        (5, "inverse-square") | (7, _) => {
            ambient * texel + attenuation * (diffuse * texel + specular)
        }
        (6, "spot") => base + attenuation * spot * sum,
        (6, "contributions") => attenuation * spot * diffuse,
        (6, "ambient-fix") => base + ambient + attenuation * spot * (diffuse + specular),
        _ => panic!("lesson {number} has a step `{step}` with no equation here"),
    };
    let vectors = [
        ("eyePosition", at),
        ("tangent", turn().x_axis),
        ("bitangent", turn().y_axis),
        ("normal", turn().z_axis),
        ("mapped", mapped),
        ("N", n),
        ("toLight", to_light),
        ("L", l),
        ("V", v),
        ("R", r),
        ("H", h),
        ("texel", texel),
        ("shine", shine),
        ("linearTexel", LINEAR_TEXEL),
        ("linearColor", linear_color),
        ("base", base),
        ("ambient", ambient),
        ("diffuse", diffuse),
        ("specular", specular),
        ("color", color),
    ];
    let scalars = [
        ("NdotL", n.dot(l)),
        ("d", d),
        ("attenuation", attenuation),
        ("spot", spot),
        ("gloss", gloss),
    ];
    let vectors = vectors.map(|(name, value)| (name, value.to_array().to_vec()));
    vectors.into_iter().chain(scalars.map(|(name, value)| (name, vec![value]))).collect()
}

/// Probes a step, and checks what holds for all: the colour is the screenshot's, and each value
/// stands on a line that names it.
fn run(number: usize, step: &str, scene: &str, pixel: (u32, u32)) -> Json {
    let folder = Folder::new();
    RgbImage::from_pixel(2, 2, Rgb(TEXEL)).save(folder.join("texel.png")).unwrap();
    RgbImage::from_pixel(2, 2, Rgb(SECOND_TEXEL)).save(folder.join("second.png")).unwrap();
    let mut command = lesson(number);
    small(&mut command).args(["--step", step, "--scene"]).arg(folder.write("scene.toml", scene));
    command.arg("--screenshot").arg(folder.join("out.png")).env("MESA_SHADER_DUMP_PATH", &*folder);
    let answer = probe(&mut command, pixel);
    let shown = image::open(folder.join("out.png")).unwrap().into_rgb8()[pixel];
    let color = numbers(&answer["color"]);
    let rounded =
        Rgb([0, 1, 2].map(|channel| (color[channel].clamp(0.0, 1.0) * 255.0).round() as u8));
    assert!(distance(rounded, shown) <= 1, "{step}: {color:?} against {shown:?}");
    for entry in [&answer["variables"], &answer["vertices"][0]]
        .map(|list| list.as_array().unwrap())
        .into_iter()
        .flatten()
    {
        let text = std::fs::read_to_string(root().join(entry["file"].as_str().unwrap())).unwrap();
        let line = text.lines().nth(entry["line"].as_u64().unwrap() as usize - 1).unwrap();
        let name = entry["name"].as_str().unwrap();
        assert!(
            line.contains(name) || (name.starts_with("gl_") && line.contains("main")),
            "{entry}"
        );
    }
    super::traces::assert_strictly_valid(&folder);
    answer
}

/// Checks the last value of each variable that the step has.
fn check_variables(variables: &Json, expected: &BTreeMap<&str, Vec<f64>>, step: &str) {
    let is_lit = !step.ends_with("ambient");
    for (&name, expected) in expected {
        let is_required = name == "color" || (is_lit && ["N", "L", "NdotL"].contains(&name));
        if is_required || !all(variables, name).is_empty() {
            assert_near(&last(variables, name), expected, &format!("{step}: {name}"));
        }
    }
}

fn check_lighting(number: usize, step: &str) {
    // The picture of `contributions` is four at half the size; this is in the diffuse one.
    let (pixel, ray) = match step {
        "contributions" => ((17, 34), ray((34, 20)).midpoint(ray((35, 21)))),
        _ => (PIXEL, ray(PIXEL)),
    };
    let answer = run(number, step, &scene(number), pixel);
    let expected = equation(number, step, hit(ray));
    let mut color = [&expected["color"][..], &[0.75]].concat();
    if number == 3 && step != "flat" {
        (0..3).for_each(|corner| check_variables(&answer["vertices"][corner], &expected, step));
        color.iter_mut().for_each(|channel| *channel = channel.min(1.0));
    } else {
        check_variables(&answer["variables"], &expected, step);
    }
    assert_near(&numbers(&answer["color"]), &color, step);
}

/// The model-space corners of the answer's triangle, and their weights at [`PIXEL`].
fn corners(answer: &Json) -> [(DVec3, f64); 3] {
    let corners =
        [0, 1, 2].map(|corner| DVec3::from_slice(&last(&answer["vertices"][corner], "ff_Vertex")));
    assert!(corners.iter().all(|corner| corner.abs() == DVec3::new(1.0, 1.0, 0.0)), "{corners:?}");
    let point = turn().transpose() * (hit(ray(PIXEL)) + EYE) / 1.5;
    let [a, b, c] = corners.map(|corner| corner.with_z(1.0));
    let weights = DMat3::from_cols(a, b, c).inverse() * point.with_z(1.0);
    assert!(weights.min_element() > 0.0, "the pixel is outside the triangle {corners:?}");
    [0, 1, 2].map(|corner| (corners[corner], weights[corner]))
}

#[test]
fn lesson_1_places_the_corners() {
    for step in steps(1) {
        let answer = run(1, &step, &scene(1), PIXEL);
        for (index, (corner, _)) in corners(&answer).into_iter().enumerate() {
            let at = turn() * corner * 1.5 - EYE;
            let zoom = 1.0 / 22.5_f64.to_radians().tan();
            let depth = (-at.z * 100.1 - 2.0 * 100.0 * 0.1) / 99.9;
            let clip = [at.x * zoom * 0.75, at.y * zoom, depth, -at.z];
            assert_near(&last(&answer["vertices"][index], "gl_Position"), &clip, &step);
        }
        assert_eq!(last(&answer["variables"], "ff_FragColor"), numbers(&answer["color"]));
    }
}

#[test]
fn lesson_2_blends_the_corners() {
    for step in steps(2) {
        let answer = run(2, &step, &scene(2), PIXEL);
        let mut blend = DVec3::ZERO;
        for (index, (corner, weight)) in corners(&answer).into_iter().enumerate() {
            let color = match (step.as_str(), corner.x > 0.0, corner.y > 0.0) {
                ("material-ambient", ..) => DVec3::new(0.4, 0.5, 0.6),
                (_, false, false) => DVec3::X,
                (_, true, false) => DVec3::Y,
                (_, true, true) => DVec3::Z,
                (_, false, true) => DVec3::X + DVec3::Y,
            };
            assert_near(
                &last(&answer["vertices"][index], "ff_FrontColor")[..3],
                &color.to_array(),
                &step,
            );
            blend += weight * color;
        }
        assert_near(&numbers(&answer["color"])[..3], &blend.to_array(), &step);
    }
}

#[test]
fn lessons_3_and_4_have_their_terms() {
    for number in [3, 4] {
        steps(number).iter().for_each(|step| check_lighting(number, step));
    }
}

#[test]
fn lessons_5_and_6_have_their_terms() {
    for number in [5, 6] {
        steps(number).iter().for_each(|step| check_lighting(number, step));
    }
}

#[test]
fn lesson_7_reads_the_shadow_map() {
    // A small square halfway between the lamp and the probed point, out of the camera's way.
    let between = (hit(ray(PIXEL)) + EYE).midpoint(LAMP);
    let blocker =
        format!("\n[[object]]\nmodel = 'square'\nscale = [0.3, 0.3, 0.3]\ntranslate = {between}");
    for step in steps(7).iter().filter(|step| *step != "depth") {
        // Whether a lit point shadows itself in `acne` is a matter of rounding.
        if step != "acne" {
            check_lighting(7, step);
        }
        let answer = run(7, step, &(scene(7) + &blocker), PIXEL);
        let mut expected = equation(7, step, hit(ray(PIXEL)));
        let ambient =
            DVec3::from_slice(&expected["ambient"]) * DVec3::from_slice(&expected["texel"]);
        expected.extend([("shadow", vec![1.0]), ("color", ambient.to_array().to_vec())]);
        check_variables(&answer["variables"], &expected, step);
        let taps = if ["pcf", "point-light"].contains(&step.as_str()) { 9 } else { 1 };
        // This lamp is to one side, so `point-light` reads a flat map, at the coordinates `at`.
        let once_a_tap = if step == "point-light" { "at" } else { "nearest" };
        assert_eq!(all(&answer["variables"], once_a_tap).len(), taps, "{step}");
    }
}

#[test]
fn lesson_7_shows_the_distance_from_the_light() {
    let scene = format!("{SQUARE}[[light]]\nposition = [0, 0, 4, 1]");
    let variables = &run(7, "depth", &scene, PIXEL)["variables"];
    let [near, far, nearness] = ["near", "far", "nearness"].map(|name| last(variables, name)[0]);
    assert_near(&[far - nearness * (far - near)], &[4.0], "the square's distance");
}

#[test]
fn a_lamp_is_explained_by_its_own_shader() {
    let scene = "version = 1\nshow_lamps = true\n[[light]]\nposition = [0, 0, 4.5, 1]\n[[object]]\nmodel = 'square'";
    let answer = run(5, "attenuation", scene, (32, 24));
    assert!(answer["variables"][0]["file"].as_str().unwrap().ends_with("lamp.frag"), "{answer}");
}

#[test]
fn a_vertex_on_a_mirror_line_has_the_tangent_of_the_probed_triangle() {
    // Two triangles that share the edge x = 0, with u = |x|.
    let folder = Folder::new();
    let model = "v 0 -2 0\nv 0 2 0\nv 2 0 0\nv -2 0 0\nvt 0 0\nvt 0 1\nvt 1 0.5\nf 1/1 3/3 2/2\nf 1/1 2/2 4/3";
    let scene = format!(
        "version = 1\n[[light]]\n[[object]]\nmodel = '{}'",
        folder.write("wings.obj", model).display()
    );
    for (pixel, side) in [((38, 24), 1.0), ((26, 24), -1.0)] {
        let answer = run(4, "normal-map", &scene, pixel);
        for corner in 0..3 {
            let tangent = last(&answer["vertices"][corner], "vertexTangent");
            assert_near(&tangent, &[side, 0.0, 0.0, side], "the tangent");
        }
    }
}
