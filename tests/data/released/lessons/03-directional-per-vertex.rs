use std::process::ExitCode;

use lentera::{Frame, Lesson, Light, Material, Object, Result, Scene, Shape};

fn main() -> ExitCode {
    Lesson::new("03-directional-per-vertex")
        .step("flat", "One colour a face: every edge shows.", coarse_sphere())
        .step("gouraud", "One colour a vertex: only the outline is still coarse.", coarse_sphere())
        .step("diffuse", "Bright where it faces the light, ambient alone behind.", teapot())
        .step("emission", "Everything is a shade brighter, the dark side most clearly.", teapot())
        .step("specular", "The highlight is broken: it shows the triangles.", teapot())
        .step("wrong-normal-matrix", "A flat pebble, lit as if it were tall.", squashed_sphere())
        .opens_on("specular")
        .run(draw)
}

fn sunlit() -> Scene {
    // With w = 0, GL_POSITION is the direction towards the light.
    let sun = Light::new().position([-0.8, 0.45, 0.6, 0.0]).ambient([0.1; 3]);
    Scene::new().background([0.07, 0.08, 0.11]).look_at([0.1, 1.7, 4.0], [0.1, 0.0, 0.0]).light(sun)
}

fn glaze() -> Material {
    Material::new()
        .ambient_and_diffuse([0.12, 0.3, 0.7])
        .specular([0.9; 3])
        .emission([0.05, 0.04, 0.08])
        .shininess(40.0)
}

fn teapot() -> Scene {
    sunlit().object(Object::new(Shape::Teapot).detail(3).material(glaze()))
}

/// The normal matrix differs from the model-view matrix only under an uneven scale.
fn squashed_sphere() -> Scene {
    sunlit().object(Object::new(Shape::Sphere).scale([1.5, 0.45, 1.5]).material(glaze()))
}

fn coarse_sphere() -> Scene {
    let cyan = Material::new().ambient([0.0, 0.4, 0.4]).diffuse([0.0, 0.6, 0.6]);
    let cyan = cyan.specular([0.7; 3]).shininess(4.0);
    Scene::new()
        .background([0.07, 0.08, 0.11])
        .look_at([0.0, 0.9, 3.2], [0.0, 0.0, 0.0])
        .light(Light::new().position([-0.9, 0.8, 0.2, 0.0]).ambient([1.0; 3]))
        .object(Object::new(Shape::Sphere).detail(10).material(cyan))
}

fn draw(frame: &mut Frame) -> Result {
    frame.clear();
    frame.draw_objects()?;
    frame.draw_lamps()
}
