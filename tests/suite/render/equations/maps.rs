//! The steps that read more than a colour from a texture: `specular-map`, `normal-map` and `gamma`.

use image::{Rgb, RgbImage};

use super::{SEEDS, draw, scene_for_step, step_command};
use crate::common::*;
use crate::oracle::{self, View, equation};

#[test]
fn a_broken_term_is_noticed() {
    let mistakes = [
        (4, "specular-map.frag", "texture(specularMap", "texture(colorMap"),
        (4, "specular-map.frag", "specular * shine", "specular * shine * texel"),
        (4, "normal-map.frag", "+ mapped.y * bitangent", "- mapped.y * bitangent"),
        (4, "normal-map.vert", " * vertexTangent.w", ""),
        (4, "normal-map.vert", "mat3(ff_ModelViewMatrix)", "ff_NormalMatrix"),
        (5, "gamma.frag", "diffuse * linearTexel", "diffuse * texel"),
        (5, "gamma.frag", "1.055 * pow(light, 1.0 / 2.4) - 0.055", "pow(light, 1.0 / 2.0)"),
    ];
    let folder = oracle::assets();
    for (number, file, right, wrong) in mistakes {
        let (course, step) = (Folder::with_shaders(), file.split('.').next().unwrap());
        course.edit(format!("shaders/{}/{file}", LESSONS[number - 1]), right, wrong);
        let disagrees = |seed| {
            let text = scene_for_step(number, step, seed);
            let view = View::new(&text, 200, 126);
            let found =
                draw(step_command(number, step).current_dir(&course), &folder, &text, &view);
            !agree(&found, &view.picture(equation(number, step).unwrap()))
        };
        assert!((0..SEEDS).any(disagrees), "{file} passes with {wrong}");
    }
}

const LIT: &str = "version = 1\n[[light]]\nposition = [-1, 2, 2, 0]\n[[object]]\n";

/// The ball's uvs are mirrored at z = 0, which this view shows, and so is the ball itself.
#[test]
fn a_normal_map_follows_mirrored_uvs_and_a_mirrored_object() {
    let text = format!(
        "{LIT}model = 'ball.obj'\nrotate = [10, 80, 0]\nscale = [-1.8, 1.8, 1.5]\ntextures = ['normals.png']"
    );
    let view = View::new(&text, 200, 126);
    let found = draw(&mut step_command(4, "normal-map"), &oracle::assets(), &text, &view);
    assert_same_picture(&found, &view.picture(equation(4, "normal-map").unwrap()), "mirrored");
}

#[test]
fn a_level_normal_map_or_a_colour_in_its_place_gives_blinn() {
    let folder = Folder::new();
    RgbImage::from_pixel(1, 1, Rgb([128, 128, 255])).save(folder.join("level.png")).unwrap();
    let draw = |step, textures: &str| {
        let scene =
            folder.write("scene.toml", format!("{LIT}model = 'teapot'\ntextures = [{textures}]"));
        screenshot(lesson(4).args(["--size", "160x100", "--step", step, "--scene"]).arg(scene))
    };
    for textures in ["'level.png'", "'kawung'"] {
        assert_same_picture(&draw("normal-map", textures), &draw("blinn", ""), textures);
    }
    // With no texture, it shows the built-in relief.
    let relief = draw("normal-map", "'kawung-normal'");
    assert_same_picture(&draw("normal-map", ""), &relief, "no normal map");
    assert!(!agree(&relief, &draw("blinn", "")));
}

/// A petal is a bump, and no dent: its upper side catches a light from above.
#[test]
fn the_built_in_normal_map_stands_out_of_the_surface() {
    let folder = Folder::new();
    // The square fills the picture, and one petal has its centre at 32, 32.
    let brightness = |light: [i32; 2], at: (u32, u32)| {
        let [x, y] = light;
        let text = format!(
            "version = 1\ncamera = {{ eye = [0, 0, 1], fov_y = 90 }}\n[[light]]\nposition = [{x}, {y}, 1, 0]
            [[object]]\nmodel = 'square'\ntextures = ['kawung-normal']"
        );
        let scene = folder.write("scene.toml", text);
        screenshot(
            lesson(4).args(["--size", "256x256", "--step", "normal-map", "--scene"]).arg(scene),
        )[at][0]
    };
    assert!(brightness([0, 1], (38, 22)) > brightness([0, -1], (38, 22)) + 30);
    assert!(brightness([1, 0], (42, 26)) > brightness([-1, 0], (42, 26)) + 30);
}
