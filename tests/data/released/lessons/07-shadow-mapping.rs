use std::process::ExitCode;

use lentera::{Frame, Lesson, Light, Material, Object, Pattern, Result, Scene, Shape};

const DEPTH_PASS: &str = "07-shadow-mapping/depth-pass";

fn main() -> ExitCode {
    Lesson::new("07-shadow-mapping")
        .step("depth", "What the light sees: the nearer, the whiter.", lit_from_above())
        .step("acne", "Lit surfaces are striped with their own shadow.", lit_from_above())
        .step("bias", "The stripes are gone. The edges show the map's texels.", lit_from_above())
        .step("pcf", "Nine comparisons a pixel soften the edges.", lit_from_above())
        .step("point-light", "Shadows fall every way from a lamp in the middle.", lit_from_within())
        .opens_on("pcf")
        .run(draw)
}

fn draw(frame: &mut Frame) -> Result {
    // Pass 1: from the light, keeping only the depth of what it sees.
    let (sampler, map) = match frame.light_cube() {
        Some(faces) if frame.step() == "point-light" => {
            ("shadowCube", frame.draw_shadow_cube(faces, DEPTH_PASS)?)
        }
        _ => ("shadowMap", frame.draw_shadow_map(frame.light_frustum(), DEPTH_PASS)?),
    };

    // Pass 2: from the camera, asking the map about each pixel.
    frame.set_uniform(sampler, &map.texture_unit);
    frame.set_uniform("hasCube", &[f64::from(sampler == "shadowCube")]);
    frame.set_uniform("shadowMatrix", &map.matrix);
    frame.set_uniform("lightProjection", &map.projection);
    frame.set_uniform("texelSize", &map.texel_size);
    frame.clear();
    if frame.step() == "depth" {
        return frame.draw_square();
    }
    frame.draw_objects()?;
    frame.draw_lamps()
}

fn lit_from_above() -> Scene {
    let lamp = Light::new().position([-9.0, 7.8, 1.5, 1.0]).ambient([1.0; 3]);
    // A coarse map, so that its texels are large enough to see.
    still_life()
        .light(lamp.constant_attenuation(0.0).quadratic_attenuation(0.0075))
        .shadow_map_size(384)
}

fn lit_from_within() -> Scene {
    let lamp =
        Light::new().position([-0.1, 1.7, 0.1, 1.0]).ambient([0.6; 3]).diffuse([1.7, 1.45, 1.1]);
    still_life().light(lamp.quadratic_attenuation(0.06)).shadow_map_size(1024)
}

fn still_life() -> Scene {
    let painted = |shape, rgb: [f32; 3], pattern| {
        let paint = Material::new().ambient(rgb.map(|channel| 0.25 * channel)).diffuse(rgb);
        Object::new(shape).material(paint.specular([0.3; 3]).shininess(5.0)).texture(pattern)
    };
    let teapot = painted(Shape::Teapot, [1.0; 3], Pattern::Kawung).rotate([0.0, -20.0, 0.0]);
    let ring = painted(Shape::Torus, [0.3, 0.6, 1.0], Pattern::Checker).rotate([0.0, 50.0, 0.0]);
    let cube = painted(Shape::Cube, [0.45, 0.85, 0.5], Pattern::Checker).rotate([0.0, 30.0, 0.0]);
    let ball = painted(Shape::Sphere, [1.0, 0.75, 0.25], Pattern::Checker);
    Scene::new()
        .background([0.07, 0.08, 0.11])
        .look_at([0.25, 4.8, 7.0], [0.25, 0.3, 0.0])
        .show_lamps()
        .object(teapot.translate([-1.3, 0.6, 1.7]).scale([0.8; 3]))
        .object(ring.translate([-1.7, 1.0, -1.5]))
        .object(cube.translate([1.4, 0.55, -1.6]).scale([0.55; 3]))
        .object(ball.translate([1.6, 0.55, 1.2]).scale([0.55; 3]))
        .object(painted(Shape::Plane, [0.78; 3], Pattern::Checker).scale([4.5; 3]))
}
