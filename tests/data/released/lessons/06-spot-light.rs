use std::process::ExitCode;

use lentera::{Frame, Lesson, Light, Material, Object, Result, Scene, Shape};

fn main() -> ExitCode {
    Lesson::new("06-spot-light")
        .step("spot", "A patch glows on the side that faces away from the lamp.", spotlit_teapot())
        .step(
            "contributions",
            "Global ambient, ambient; diffuse, specular. Which has the patch?",
            spotlit_teapot(),
        )
        .step("ambient-fix", "The patch is gone, at the price of a hard edge.", spotlit_teapot())
        .opens_on("ambient-fix")
        .run(draw)
}

fn spotlit_teapot() -> Scene {
    // The cone goes in at the teapot's shoulder and comes out low on its right.
    let spot = Light::new()
        .position([-1.45, 1.8, 0.45, 1.0])
        .spot_direction([1.45, -1.8, -0.22])
        .spot_cutoff(16.0)
        .spot_exponent(14.0)
        .ambient([0.7, 0.28, 0.0])
        .diffuse([0.75, 0.75, 0.4]);
    let china = Material::new().ambient_and_diffuse([0.9; 3]).specular([0.7; 3]).shininess(12.0);
    let stage = Material::new().ambient([0.45; 3]).diffuse([1.0; 3]);
    // A blue night and an orange lamp, so that the two kinds of ambient light are told apart.
    Scene::new()
        .background([0.07, 0.08, 0.11])
        .look_at([0.25, 1.5, 5.3], [0.25, 0.2, 0.0])
        .light_model_ambient([0.14, 0.25, 0.46])
        .light(spot)
        .show_lamps()
        .object(Object::new(Shape::Teapot).detail(16).material(china))
        .object(
            Object::new(Shape::Plane)
                .translate([0.25, -0.75, -0.2])
                .scale([1.85, 1.0, 1.4])
                .material(stage),
        )
}

fn draw(frame: &mut Frame) -> Result {
    frame.clear();
    if frame.step() == "contributions" {
        // Once for each term; the vertex shader gives each its own quarter of the picture.
        for term in [0.0, 1.0, 2.0, 3.0] {
            frame.set_uniform("term", &[term]);
            frame.draw_objects()?;
        }
        return Ok(());
    }
    frame.draw_objects()?;
    frame.draw_lamps()
}
