//! Lesson 6: a lamp that shines in a cone, and the odd patch that OpenGL's equation gives it.

use std::process::ExitCode;

use lentera::{Frame, Lesson, Light, Material, Object, Result, Scene, Shape};

fn main() -> ExitCode {
    Lesson::new("06-spot-light")
        .step("spot", "A second patch glows on the side away from the lamp.", spotlit_teapot())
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
        .position([-1.65, 1.2, 0.55, 1.0])
        .spot_direction([1.65, -1.17, 0.05])
        .spot_cutoff(8.0)
        .spot_exponent(30.0)
        .ambient([0.45; 3]);
    let jade =
        Material::new().ambient_and_diffuse([0.3, 0.8, 0.6]).specular([0.8; 3]).shininess(30.0);
    Scene::new()
        .background([0.07, 0.08, 0.11])
        .look_at([0.0, 0.3, 4.7], [0.0, 0.15, 0.0])
        .light_model_ambient([0.3; 3])
        .light(spot)
        .show_lamps()
        .object(Object::new(Shape::Teapot).detail(16).material(jade))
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
