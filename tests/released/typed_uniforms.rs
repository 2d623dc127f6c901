//! A lesson in Rust that gives its shader a uniform of each type.

use lentera::{Lesson, Object, Scene, Shape, UniformValue};

fn main() -> std::process::ExitCode {
    let scene = Scene::new().object(Object::new(Shape::Sphere));
    Lesson::new("08-typed").step("typed", "", scene).run(|frame| {
        frame.set_typed_uniform("on", true);
        frame.set_typed_uniform("count", 2);
        frame.set_typed_uniform("gain", 0.1);
        frame.set_typed_uniform("tint", [0.0, 0.4, 0.0]);
        frame.set_typed_uniform("turn", [[0.0, 0.6, 0.0], [0.0; 3], [0.0; 3]]);
        frame.set_typed_uniform("skin", UniformValue::Sampler(1));
        frame.clear();
        frame.draw_objects()
    })
}
