use std::process::ExitCode;

use lentera::{Frame, Lesson, Light, Material, Object, Pattern, Result, Scene, Shape};

fn main() -> ExitCode {
    Lesson::new("04-directional-per-pixel")
        .step("blinn", "Lesson 3's coarse teapot, now with a round highlight.", teapot())
        .step("unnormalized", "The highlight fades between the vertices.", teapot())
        .step("textured-ambient", "The texture alone, dim and without shape.", textured())
        .step("textured-diffuse", "A bluish light from +z gives it shape.", textured())
        .step("textured-phong", "A highlight, which the texture tints too.", textured())
        .opens_on("blinn")
        .run(draw)
}

/// The same teapot and light as in lesson 3: only the shaders differ.
fn teapot() -> Scene {
    let glaze = Material::new()
        .ambient_and_diffuse([0.12, 0.3, 0.7])
        .specular([0.9; 3])
        .emission([0.05, 0.04, 0.08])
        .shininess(40.0);
    Scene::new()
        .background([0.07, 0.08, 0.11])
        .look_at([0.1, 1.7, 4.0], [0.1, 0.0, 0.0])
        .light(Light::new().position([-0.8, 0.45, 0.6, 0.0]).ambient([0.1; 3]))
        .object(Object::new(Shape::Teapot).detail(3).material(glaze))
}

fn textured() -> Scene {
    // A light may be brighter than 1. This one gives four times as much blue as red.
    let light =
        Light::new().position([0.0, 0.0, 1.0, 0.0]).ambient([1.0; 3]).diffuse([1.0, 2.0, 4.0]);
    let white =
        Material::new().ambient([0.3; 3]).diffuse([1.0; 3]).specular([1.0; 3]).shininess(10.0);
    Scene::new()
        .background([0.07, 0.08, 0.11])
        .look_at([3.8, 1.6, 1.7], [0.0, 0.0, 0.0])
        .light(light)
        .object(
            Object::new(Shape::Teapot)
                .rotate([0.0, 65.0, 0.0])
                .material(white)
                .texture(Pattern::Kawung),
        )
}

fn draw(frame: &mut Frame) -> Result {
    frame.clear();
    frame.draw_objects()?;
    frame.draw_lamps()
}
