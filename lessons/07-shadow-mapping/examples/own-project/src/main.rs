//! A cube and a ball on a floor, in the light of a moving sun. The arrow keys turn the camera.

mod camera;
mod data;
mod frustum;
mod light;
mod mesh;
mod object;
mod program;
mod shadow;
mod source;
mod sun;
mod target;
mod texture;
mod uniform;
mod window;

use glam::{Mat4, Quat, Vec3, vec3};
use winit::keyboard::KeyCode;

use camera::Camera;
use light::{LightColors, Material};
use object::Object;
use program::Program;
use shadow::ShadowMap;
use sun::Sun;
use target::Target;
use texture::Texture;
use window::{Result, Scene};

const SUNRISE: Vec3 = vec3(-1.0, 1.2, 0.4);

struct MyScene {
    program: Program,
    shadow_map: ShadowMap,
    texture: Texture,
    objects: Vec<Object>,
    /// The corners of the objects that cast shadows, and of the floor, in world space.
    casters: Vec<Vec3>,
    receivers: Vec<Vec3>,
    sun: Sun,
    eye: Vec3,
}

impl Scene for MyScene {
    fn new(gl: &glow::Context) -> Result<Self> {
        // A model matrix acts from right to left: it scales, then turns, then moves.
        let cube = Mat4::from_translation(vec3(-1.2, 0.7, 0.0))
            * Mat4::from_rotation_y(30_f32.to_radians())
            * Mat4::from_scale(Vec3::splat(0.7));
        let ball = Mat4::from_translation(vec3(1.1, 1.0, 0.5));
        let floor = Mat4::from_scale(Vec3::splat(5.0));

        let (mut objects, mut casters, mut receivers) = (Vec::new(), Vec::new(), Vec::new());
        for (mesh, model, color, casts_shadow) in [
            (data::cube(), cube, vec3(0.9, 0.3, 0.2), true),
            (data::sphere(), ball, vec3(0.2, 0.5, 0.9), true),
            (data::floor(), floor, Vec3::splat(0.8), false),
        ] {
            let corners = if casts_shadow { &mut casters } else { &mut receivers };
            corners.extend(frustum::box_corners(&mesh.positions, model));
            let specular = Vec3::splat(0.4);
            let material = Material { specular, shininess: 30.0, ..Material::matte(color) };
            objects.push(Object::new(gl, &mesh, model, material)?);
        }

        let (ambient, white) = (Vec3::splat(0.25), Vec3::ONE);
        let colors = LightColors { ambient, diffuse: white, specular: white };
        Ok(Self {
            program: Program::new(gl, "07-shadow-mapping/pcf")?,
            shadow_map: ShadowMap::new(gl, 2048)?,
            texture: Texture::new(gl, &data::checker())?,
            objects,
            casters,
            receivers,
            sun: Sun { direction: SUNRISE, colors },
            eye: vec3(0.0, 4.0, 7.0),
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        // Pass 1. The sun moves, so its camera is fitted again for every picture.
        let light = frustum::fit(self.sun.direction.extend(0.0), &self.casters, &self.receivers)?;
        self.shadow_map.draw(gl, &light, &self.objects);

        // Pass 2.
        let camera = Camera::look_at(self.eye, vec3(0.0, 0.5, 0.0), target.aspect());
        target.begin(gl, [0.5, 0.7, 0.9]);
        self.program.bind(gl);
        self.sun.send(gl, &self.program, 0, camera.view);
        self.shadow_map.send(gl, &self.program, &light, &camera);
        self.texture.bind(gl, 0);
        self.program.set(gl, "colorMap", 0);
        for object in &self.objects {
            object.draw(gl, &self.program, &camera);
        }
        Ok(())
    }

    fn animate(&mut self, seconds_since_start: f32) -> bool {
        self.sun.direction = Quat::from_rotation_y(0.3 * seconds_since_start) * SUNRISE;
        true
    }

    fn key_pressed(&mut self, key: KeyCode) {
        match key {
            KeyCode::ArrowLeft => self.eye = Quat::from_rotation_y(-0.1) * self.eye,
            KeyCode::ArrowRight => self.eye = Quat::from_rotation_y(0.1) * self.eye,
            _ => {}
        }
    }
}

fn main() -> std::process::ExitCode {
    window::run::<MyScene>("My scene")
}
