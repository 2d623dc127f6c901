use std::process::ExitCode;

use lentera::{Frame, Lesson, Object, Result, Scene, Shape};

fn main() -> ExitCode {
    Lesson::new("01-minimal")
        .step("mvp", "One matrix places the teapot. Unlit, it is only a silhouette.", teapot())
        .step("two-matrices", "The same picture, with a stop in eye space on the way.", teapot())
        .step("ftransform", "The same again, in the one call that old notes use.", teapot())
        .step("lamp", "A white cube. From lesson 5 on, it marks each lamp.", lamp())
        .opens_on("mvp")
        .run(draw)
}

fn teapot() -> Scene {
    Scene::new()
        .background([0.07, 0.08, 0.11])
        .look_at([0.1, 0.9, 4.3], [0.1, 0.0, 0.0])
        .object(Object::new(Shape::Teapot))
}

fn lamp() -> Scene {
    let cube = Object::new(Shape::Cube).rotate([25.0, 35.0, 0.0]).scale([0.35; 3]);
    Scene::new().background([0.07, 0.08, 0.11]).object(cube)
}

fn draw(frame: &mut Frame) -> Result {
    frame.clear();
    frame.draw_objects()?;
    frame.draw_lamps()
}
