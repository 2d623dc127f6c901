//! Lesson 7 in plain OpenGL: a framebuffer for the shadow map, the light's matrices and two passes.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

mod frustum;
mod shadow;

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

// From lesson 4.
#[path = "../../../04-directional-per-pixel/examples/plain-04-textured/texture.rs"]
mod texture;

// From lesson 5.
#[path = "../../../05-positional/examples/plain-05/lamp.rs"]
mod lamp;

use glam::{Mat4, Quat, Vec3, vec3};
use lentera::Shape::{Cube, Plane, Sphere, Teapot, Torus};
use lentera::{Pattern, data};

use camera::Camera;
use lamp::Lamp;
use light::{LightColors, Material};
use object::Object;
use program::Program;
use shadow::ShadowMap;
use target::Target;
use texture::Texture;
use window::{Result, Scene};

const LAMP: Lamp = Lamp {
    position: vec3(-9.0, 7.8, 1.5),
    colors: LightColors { ambient: Vec3::ONE, diffuse: Vec3::ONE, specular: Vec3::ONE },
    attenuation: [0.0, 0.0, 0.0075],
};

struct StillLife {
    program: Program,
    objects: Vec<(Object, Texture)>,
    light_camera: Camera,
    shadow_map: ShadowMap,
}

impl Scene for StillLife {
    fn new(gl: &glow::Context) -> Result<Self> {
        let kawung = Texture::new(gl, &data::image(Pattern::Kawung))?;
        let checker = Texture::new(gl, &data::image(Pattern::Checker))?;
        let (mut objects, mut casters, mut receivers) = (Vec::new(), Vec::new(), Vec::new());
        for (shape, model, color, texture) in [
            (Teapot, placed([-1.3, 0.6, 1.7], -20.0, 0.8), Vec3::ONE, kawung),
            (Torus, placed([-1.7, 1.0, -1.5], 50.0, 1.0), vec3(0.3, 0.6, 1.0), checker),
            (Cube, placed([1.4, 0.55, -1.6], 30.0, 0.55), vec3(0.45, 0.85, 0.5), checker),
            (Sphere, placed([1.6, 0.55, 1.2], 0.0, 0.55), vec3(1.0, 0.75, 0.25), checker),
            (Plane, placed([0.0, 0.0, 0.0], 0.0, 4.5), Vec3::splat(0.78), checker),
        ] {
            let mesh = data::mesh(shape, None);
            let corners = if shape == Plane { &mut receivers } else { &mut casters };
            corners.extend(frustum::box_corners(&mesh.positions, model));
            objects.push((Object::new(gl, &mesh, model, paint(color))?, texture));
        }
        Ok(Self {
            program: Program::new(gl, "07-shadow-mapping/pcf")?,
            objects,
            light_camera: frustum::fit(LAMP.position.extend(1.0), &casters, &receivers)?,
            shadow_map: ShadowMap::new(gl, 384)?,
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        // Pass 1: from the light, into the shadow map.
        self.shadow_map.draw(gl, &self.light_camera, self.objects.iter().map(|(object, _)| object));

        // Pass 2: from the camera, into the picture.
        let camera = Camera::look_at(vec3(0.25, 4.8, 7.0), vec3(0.25, 0.3, 0.0), target.aspect());
        target.begin(gl, [0.07, 0.08, 0.11]);
        self.program.bind(gl);
        LAMP.send(gl, &self.program, 0, camera.view);
        self.shadow_map.send(gl, &self.program, &self.light_camera, &camera);
        self.program.set(gl, "colorMap", 0);
        for (object, texture) in &self.objects {
            texture.bind(gl, 0);
            object.draw(gl, &self.program, &camera);
        }
        Ok(())
    }
}

/// A model matrix that scales, then turns about y, then moves.
fn placed(position: [f32; 3], degrees: f32, scale: f32) -> Mat4 {
    let turn = Quat::from_rotation_y(degrees.to_radians());
    Mat4::from_scale_rotation_translation(Vec3::splat(scale), turn, position.into())
}

fn paint(color: Vec3) -> Material {
    let specular = Vec3::splat(0.3);
    Material { ambient: 0.25 * color, specular, shininess: 5.0, ..Material::matte(color) }
}

fn main() -> std::process::ExitCode {
    window::run::<StillLife>("Plain program 7")
}
