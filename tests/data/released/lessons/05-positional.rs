use std::process::ExitCode;

use lentera::{Frame, Lesson, Light, Material, Object, Pattern, Result, Scene, Shape};

fn main() -> ExitCode {
    Lesson::new("05-positional")
        .step("ambient", "One even colour, wherever the lamp is.", coral())
        .step("diffuse", "Bright towards the lamp, black away from it.", coral())
        .step("specular", "Only the lamp's reflection, which moves with the eye.", coral())
        .step("phong", "The three terms added up.", coral())
        .step("attenuation", "Equal teapots, each dimmer than the one before.", row_of_teapots())
        .step("inverse-square", "Twice as far is a quarter as bright.", strong_lamp())
        .step("many-lights", "Three colours of light, which add where they meet.", three_lamps())
        .opens_on("attenuation")
        .run(draw)
}

/// With w = 1, GL_POSITION is a place.
fn lamp(x: f32, y: f32, z: f32) -> Light {
    Light::new().position([x, y, z, 1.0])
}

fn night() -> Scene {
    Scene::new().background([0.07, 0.08, 0.11]).light_model_ambient([0.08; 3]).show_lamps()
}

fn floor(size: f32, material: Material) -> Object {
    Object::new(Shape::Plane).translate([0.0, -0.75, 0.0]).scale([size; 3]).material(material)
}

fn coral() -> Scene {
    let color = |strength: f32| [1.0, 0.5, 0.31].map(|channel| strength * channel);
    let coral = Material::new().ambient(color(0.3)).diffuse(color(1.0)).specular(color(0.5));
    night()
        .look_at([0.1, 1.5, 4.6], [0.1, 0.2, 0.0])
        .light(lamp(-0.9, 1.5, 1.7).ambient([1.0; 3]))
        .object(Object::new(Shape::Teapot).material(coral.shininess(32.0)))
}

fn row_of_teapots() -> Scene {
    let china = Material::new().ambient_and_diffuse([0.9, 0.85, 0.75]).specular([0.6; 3]);
    let light = lamp(-2.1, 1.5, 4.1).diffuse([1.7, 1.4, 1.0]).ambient([0.1; 3]);
    let light =
        light.constant_attenuation(1.0).linear_attenuation(0.05).quadratic_attenuation(0.05);
    let mut scene = night().look_at([0.0, 3.7, 9.9], [0.0, 0.0, 0.5]).light(light);
    for (x, z) in [(-1.0, 2.6), (1.0, -0.4), (3.2, -3.8)] {
        let teapot = Object::new(Shape::Teapot).material(china.shininess(50.0));
        scene = scene.object(teapot.translate([x, 0.0, z]));
    }
    scene.object(floor(30.0, Material::new().ambient_and_diffuse([0.55, 0.5, 0.5])))
}

fn strong_lamp() -> Scene {
    let cloth =
        Material::new().ambient([0.1; 3]).diffuse([1.0; 3]).specular([0.3; 3]).shininess(5.0);
    // A power of 100.
    let light = lamp(-6.5, 8.5, 9.0)
        .ambient([1.0; 3])
        .constant_attenuation(0.0)
        .quadratic_attenuation(0.01);
    let mut scene = night().look_at([0.0, 11.0, 26.0], [0.0, 1.0, 0.0]).light(light);
    for (x, z) in [(-1.5, 8.5), (3.0, 0.0), (8.5, -10.0)] {
        let teapot = Object::new(Shape::Teapot).material(cloth).texture(Pattern::Kawung);
        scene = scene.object(teapot.translate([x, 1.125, z]).scale([2.5; 3]));
    }
    scene.object(floor(24.0, cloth).texture(Pattern::Checker))
}

fn three_lamps() -> Scene {
    let white = Material::new().ambient_and_diffuse([0.9; 3]);
    let tinted = |light: Light, rgb| light.diffuse(rgb).specular(rgb).quadratic_attenuation(0.2);
    night()
        .look_at([0.0, 2.8, 5.8], [0.0, 0.0, 0.0])
        .light(tinted(lamp(-1.9, 0.6, 1.3), [1.5, 0.12, 0.08]))
        .light(tinted(lamp(0.0, 1.9, 0.9), [0.1, 1.1, 0.2]))
        .light(tinted(lamp(1.9, 0.6, 1.3), [0.1, 0.3, 1.7]))
        .object(Object::new(Shape::Teapot).material(white.specular([0.7; 3]).shininess(60.0)))
        .object(floor(30.0, white))
}

fn draw(frame: &mut Frame) -> Result {
    frame.clear();
    frame.draw_objects()?;
    frame.draw_lamps()
}
