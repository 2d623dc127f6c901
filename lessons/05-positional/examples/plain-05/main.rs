//! Lesson 5 in plain OpenGL: a lamp's position in eye space, several objects and two programs.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

mod lamp;
mod marker;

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

use glam::{Mat4, Vec3, vec3, vec4};
use lentera::{Shape, data};

use camera::Camera;
use lamp::Lamp;
use light::{LightColors, Material};
use marker::Marker;
use object::Object;
use program::Program;
use target::Target;
use window::{Result, Scene};

const LAMP: Lamp = Lamp {
    position: vec3(-2.1, 1.5, 4.1),
    colors: LightColors {
        ambient: Vec3::splat(0.1),
        diffuse: vec3(1.7, 1.4, 1.0),
        specular: Vec3::ONE,
    },
    attenuation: [1.0, 0.05, 0.05],
};

struct RowOfTeapots {
    program: Program,
    objects: Vec<Object>,
    marker: Marker,
}

impl Scene for RowOfTeapots {
    fn new(gl: &glow::Context) -> Result<Self> {
        let china = Material::matte(vec3(0.9, 0.85, 0.75));
        let china = Material { specular: Vec3::splat(0.6), shininess: 50.0, ..china };
        let teapot = data::mesh(Shape::Teapot, None);
        let mut objects = Vec::new();
        for place in [vec3(-1.0, 0.0, 2.6), vec3(1.0, 0.0, -0.4), vec3(3.2, 0.0, -3.8)] {
            objects.push(Object::new(gl, &teapot, Mat4::from_translation(place), china)?);
        }

        let stone = Material::matte(vec3(0.55, 0.5, 0.5));
        let floor = Mat4::from_translation(-0.75 * Vec3::Y) * Mat4::from_scale(Vec3::splat(30.0));
        objects.push(Object::new(gl, &data::mesh(Shape::Plane, None), floor, stone)?);

        let marker = Marker::new(gl, &data::mesh(Shape::Cube, None))?;
        Ok(Self { program: Program::new(gl, "05-positional/attenuation")?, objects, marker })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(vec3(0.0, 3.7, 9.9), vec3(0.0, 0.0, 0.5), target.aspect());
        target.begin(gl, [0.07, 0.08, 0.11]);
        self.program.bind(gl);
        self.program.set(gl, "ff_LightModel.ambient", vec4(0.08, 0.08, 0.08, 1.0));
        LAMP.send(gl, &self.program, 0, camera.view);
        for object in &self.objects {
            object.draw(gl, &self.program, &camera);
        }
        self.marker.draw(gl, &camera, LAMP.position, 0.121);
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    window::run::<RowOfTeapots>("Plain program 5")
}
