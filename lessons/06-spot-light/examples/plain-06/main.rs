//! Lesson 6 in plain OpenGL: the values that legacy OpenGL derived for a spot light.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

mod spot;

// From lesson 1.
#[path = "../../../01-minimal/examples/plain-01/camera.rs"]
mod camera;
#[path = "../../../01-minimal/examples/plain-01/mesh.rs"]
mod mesh;
#[path = "../../../01-minimal/examples/plain-01/program.rs"]
mod program;
#[path = "../../../01-minimal/examples/plain-01/source.rs"]
mod source;
#[path = "../../../01-minimal/examples/plain-01/target.rs"]
mod target;
#[path = "../../../01-minimal/examples/plain-01/uniform.rs"]
mod uniform;
#[path = "../../../01-minimal/examples/plain-01/window.rs"]
mod window;

// From lesson 3.
#[path = "../../../03-directional-per-vertex/examples/plain-03/light.rs"]
mod light;
#[path = "../../../03-directional-per-vertex/examples/plain-03/object.rs"]
mod object;

// From lesson 5.
#[path = "../../../05-positional/examples/plain-05/lamp.rs"]
mod lamp;
#[path = "../../../05-positional/examples/plain-05/marker.rs"]
mod marker;

use glam::{Mat4, Vec3, vec3, vec4};
use lentera::{Shape, data};

use camera::Camera;
use lamp::Lamp;
use light::{LightColors, Material};
use marker::Marker;
use object::Object;
use program::Program;
use spot::Spot;
use target::Target;
use window::{Result, Scene};

const SPOT: Spot = Spot {
    lamp: Lamp {
        position: vec3(-1.45, 1.8, 0.45),
        colors: LightColors {
            ambient: vec3(0.7, 0.28, 0.0),
            diffuse: vec3(0.75, 0.75, 0.4),
            specular: Vec3::ONE,
        },
        attenuation: [1.0, 0.0, 0.0],
    },
    direction: vec3(1.45, -1.8, -0.22),
    cutoff: 16.0,
    exponent: 14.0,
};

struct SpotlitTeapot {
    program: Program,
    teapot: Object,
    stage: Object,
    marker: Marker,
}

impl Scene for SpotlitTeapot {
    fn new(gl: &glow::Context) -> Result<Self> {
        let china = Material::matte(Vec3::splat(0.9));
        let china = Material { specular: Vec3::splat(0.7), shininess: 12.0, ..china };
        let paint = Material { ambient: Vec3::splat(0.45), ..Material::matte(Vec3::ONE) };
        let stage = Mat4::from_translation(vec3(0.25, -0.75, -0.2))
            * Mat4::from_scale(vec3(1.85, 1.0, 1.4));
        Ok(Self {
            program: Program::new(gl, "06-spot-light/ambient-fix")?,
            teapot: Object::new(gl, &data::mesh(Shape::Teapot, Some(16)), Mat4::IDENTITY, china)?,
            stage: Object::new(gl, &data::mesh(Shape::Plane, None), stage, paint)?,
            marker: Marker::new(gl, &data::mesh(Shape::Cube, None))?,
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(vec3(0.25, 1.5, 5.3), vec3(0.25, 0.2, 0.0), target.aspect());
        target.begin(gl, [0.07, 0.08, 0.11]);
        self.program.bind(gl);
        self.program.set(gl, "ff_LightModel.ambient", vec4(0.14, 0.25, 0.46, 1.0));
        SPOT.send(gl, &self.program, 0, camera.view);
        self.teapot.draw(gl, &self.program, &camera);
        self.stage.draw(gl, &self.program, &camera);
        self.marker.draw(gl, &camera, SPOT.lamp.position, 0.0655);
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    window::run::<SpotlitTeapot>("Plain program 6")
}
