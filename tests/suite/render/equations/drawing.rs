//! The rules of drawing that hold for every step.

use image::{Rgb, RgbImage};

use super::draw;
use crate::common::*;
use crate::oracle::{self, Equation, View, equation};

/// A box whose one visible face has uvs from −0.4 to 0.8, in white ambient light.
const FACE: &str = "version = 1
[[light]]
ambient = [1, 1, 1]
[[object]]
model = 'box.obj'
material.ambient = [1, 1, 1]
";

fn matches_step(number: usize, step: &str, text: &str, what: &str) {
    let view = View::new(text, 121, 75);
    let found = draw(lesson(number).args(["--step", step]), &oracle::assets(), text, &view);
    assert_same_picture(&found, &view.picture(equation(number, step).unwrap()), what);
}

#[test]
fn a_texture_of_odd_width_repeats_with_v_1_at_its_top_row() {
    matches_step(4, "textured-ambient", &format!("{FACE}textures = ['other.png']"), "texture");
}

#[test]
fn the_model_matrix_scales_then_turns_about_x_y_and_z_then_moves() {
    let text = "version = 1\n[[light]]\n[[object]]\nmodel = 'painted.obj'
        translate = [0.7, -0.2, 0.4]\nrotate = [25, 50, 75]\nscale = [1.2, -0.7, 0.4]";
    matches_step(2, "vertex-colors", text, "model matrix");
}

#[test]
fn near_and_far_clip_and_back_faces_are_drawn() {
    let text =
        "version = 1\ncamera = { near = 4.2, far = 5.8 }\n[[light]]\nposition = [1, 1, -1, 0]
        [[object]]\nmodel = 'painted.obj'\nrotate = [30, 40, 0]";
    matches_step(2, "vertex-colors", text, "clipping");
    matches_step(3, "flat", text, "back faces, flat");
    matches_step(4, "blinn", text, "back faces, per pixel");
}

#[test]
fn samplers_take_units_in_order_of_declaration_unless_told() {
    let folder = oracle::assets();
    let shader = folder.write(
        "units.frag",
        "uniform sampler2D zebra, unused, apple;
        void main() {
            vec2 uv = gl_TexCoord[3].st;
            gl_FragColor = vec4(texture2D(zebra, uv).r, texture2D(apple, uv).gb, 0.5);
        }",
    );
    let alone = |name: &str| {
        View::new(&format!("{FACE}textures = ['{name}']"), 120, 76)
            .picture(Equation::PerPixel(|p| p.tex))
    };
    let (first, third) = (alone("patches.png"), alone("other.png"));
    let mixed = |red: &RgbImage, rest: &RgbImage| {
        RgbImage::from_fn(120, 76, |x, y| Rgb([red[(x, y)][0], rest[(x, y)][1], rest[(x, y)][2]]))
    };
    let text = format!("{FACE}textures = ['patches.png', 'white.png', 'other.png']\n");
    let view = View::new(&text, 120, 76);
    let found = draw(tool().arg("view").arg(&shader), &folder, &text, &view);
    assert_same_picture(&found, &mixed(&first, &third), "declared order");
    let text = text + "[uniforms]\nzebra = 2\napple = 0";
    let found = draw(tool().arg("view").arg(&shader), &folder, &text, &view);
    assert_same_picture(&found, &mixed(&third, &first), "chosen units");
}

#[test]
fn minified_textures_blend_two_mipmaps() {
    // Level 1 of these stripes is still black and white, and level 2 is grey.
    let folder = oracle::assets();
    let stripes = RgbImage::from_fn(4, 4, |x, _| Rgb([if x < 2 { 0 } else { 255 }; 3]));
    stripes.save(folder.join("stripes.png")).unwrap();
    let shader = folder.write(
        "levels.frag",
        "uniform sampler2D stripes;
        void main() {
            // On the white stripe, moving 2^1.5 texels a pixel along it.
            gl_FragColor = texture2D(stripes, vec2(0.75, gl_FragCoord.y * sqrt(8.0) / 4.0));
        }",
    );
    let text = format!("{FACE}textures = ['stripes.png']");
    let found = draw(tool().arg("view").arg(&shader), &folder, &text, &View::new(FACE, 40, 40));
    // Drivers may approximate the level, so this allows a tenth of one around halfway.
    assert!(found[(20, 20)][0].abs_diff(191) <= 13, "{:?}", found[(20, 20)]);
}

#[test]
fn a_unit_with_no_texture_has_a_pattern_that_the_fixed_stage_ignores() {
    let (folder, view) = (oracle::assets(), View::new(FACE, 120, 76));
    let textured =
        |text: &str| draw(lesson(4).args(["--step", "textured-ambient"]), &folder, text, &view);
    assert_same_picture(
        &textured(FACE),
        &textured(&format!("{FACE}textures = ['kawung']")),
        "pattern",
    );

    let text = "version = 1\nlighting = false\n[[light]]
        [[object]]\nmodel = 'box.obj'\ntranslate = [-0.9, 0, 0]\ncolor = [1, 0.5, 0.8]\ntextures = ['patches.png']
        [[object]]\nmodel = 'ball.obj'\ntranslate = [1.3, 0, 0]\ncolor = [0.3, 0.5, 0.8]";
    let view = View::new(text, 120, 76);
    let expected = view.picture(Equation::PerPixel(|p| p.color * p.tex));
    assert_same_picture(&draw(tool().arg("view"), &folder, text, &view), &expected, "modulation");
}

#[test]
fn the_model_flag_fits_any_size_and_offset() {
    let folder = Folder::new();
    let octahedron = |size: f64, offset: f64| {
        let corners = [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]];
        let moved = corners.map(|corner| corner.map(|along| f64::from(along) * size + offset));
        moved.map(|[x, y, z]| format!("v {x} {y} {z}\n")).concat()
            + "f 1 3 5\nf 3 2 5\nf 2 4 5\nf 4 1 5\nf 3 1 6\nf 2 3 6\nf 4 2 6\nf 1 4 6\n"
    };
    let draw = |size, offset| {
        let model = folder.write("model.obj", octahedron(size, offset));
        screenshot(lesson(4).args(["--size", "160x100", "--model"]).arg(model))
    };
    let plain = draw(1.0, 0.0);
    for (size, offset) in [(1e-5, 0.0), (4000.0, -9000.0), (0.5, 5e6)] {
        assert_same_picture(&draw(size, offset), &plain, &format!("size {size} at {offset}"));
    }
    let shown = plain.enumerate_pixels().filter(|(.., pixel)| **pixel != plain[(0, 0)]);
    let (columns, rows): (Vec<u32>, Vec<u32>) = shown.map(|(x, y, _)| (x, y)).unzip();
    for (along, side) in [(columns, 160), (rows, 100)] {
        let (low, high) = (*along.iter().min().unwrap(), *along.iter().max().unwrap());
        assert!(low > 0 && high < side - 1 && high - low > 50, "it spans {low} to {high}");
        assert!((low + high).abs_diff(side) < side / 6, "it spans {low} to {high}");
    }
}
