use std::process::ExitCode;

use lentera::{Frame, Lesson, Material, Object, Result, Scene, Shape};

fn main() -> ExitCode {
    Lesson::new("02-vertex-colors")
        .step("vertex-colors", "Only the four corners have colours; the rest is blended.", square())
        .step("material-ambient", "The same square, in the one colour of its material.", square())
        .opens_on("vertex-colors")
        .run(draw)
}

/// The square's mesh brings its own glColor for each corner.
fn square() -> Scene {
    let blue = Material::new().ambient([0.1, 0.25, 0.9]);
    Scene::new()
        .background([0.07, 0.08, 0.11])
        .look_at([0.0, 0.0, 3.2], [0.0, 0.0, 0.0])
        .object(Object::new(Shape::Square).material(blue))
}

fn draw(frame: &mut Frame) -> Result {
    frame.clear();
    frame.draw_objects()?;
    frame.draw_lamps()
}
