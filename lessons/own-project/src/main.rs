//! A cube and a ball on a floor, in the light of a moving sun. The arrow keys turn the camera.

mod data;

use plain::glam::{Mat4, Quat, Vec3, vec3};
use plain::program::{NORMAL, UV};
use plain::window::KeyCode;
use plain::{Camera, LightColors, Material, Mesh, Object, Program, Result, Scene};
use plain::{ShadowMap, Sun, Target, Texture, frustum, glow};

/// The direction towards the sun at the start.
const SUNRISE: Vec3 = vec3(-1.0, 1.2, 0.4);
const SUN_SPEED: f32 = 0.3; // radians each second
const CAMERA_STEP: f32 = 0.1; // radians for each press of a key
const LOOK_AT: Vec3 = vec3(0.0, 0.5, 0.0);
const SKY: [f32; 3] = [0.5, 0.7, 0.9];
const MAP_SIZE: i32 = 2048; // texels along each side of the shadow map
const COLOR_UNIT: i32 = 0; // the texture unit of the objects' texture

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
        for (shape, model, color, casts_shadow) in [
            (data::cube(), cube, vec3(0.9, 0.3, 0.2), true),
            (data::sphere(), ball, vec3(0.2, 0.5, 0.9), true),
            (data::floor(), floor, Vec3::splat(0.8), false),
        ] {
            let corners = if casts_shadow { &mut casters } else { &mut receivers };
            corners.extend(frustum::box_corners(&shape.positions, model));
            let specular = Vec3::splat(0.4);
            let material = Material { specular, shininess: 30.0, ..Material::matte(color) };
            let mesh = Mesh::new(gl, &shape.positions, &shape.triangles)?;
            mesh.add_attribute(gl, NORMAL, &shape.normals)?;
            mesh.add_attribute(gl, UV, &shape.uvs)?;
            objects.push(Object { mesh, model, material });
        }

        let image = data::checker();
        let (ambient, white) = (Vec3::splat(0.25), Vec3::ONE);
        let colors = LightColors { ambient, diffuse: white, specular: white };
        Ok(Self {
            program: Program::new(gl, "07-shadow-mapping/pcf")?,
            shadow_map: ShadowMap::new(gl, MAP_SIZE)?,
            texture: Texture::new(gl, image.width, image.height, &image.pixels)?,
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
        let camera = Camera::look_at(self.eye, LOOK_AT, target.aspect());
        target.begin(gl, SKY);
        self.program.bind(gl);
        self.sun.send(gl, &self.program, 0, camera.view); // as light 0
        self.shadow_map.send(gl, &self.program, &light, &camera);
        self.texture.bind(gl, COLOR_UNIT);
        self.program.set(gl, "colorMap", COLOR_UNIT);
        for object in &self.objects {
            object.draw(gl, &self.program, &camera);
        }
        Ok(())
    }

    fn animate(&mut self, seconds_since_start: f32) -> bool {
        self.sun.direction = Quat::from_rotation_y(SUN_SPEED * seconds_since_start) * SUNRISE;
        true
    }

    fn key_pressed(&mut self, key: KeyCode) {
        match key {
            KeyCode::ArrowLeft => self.eye = Quat::from_rotation_y(-CAMERA_STEP) * self.eye,
            KeyCode::ArrowRight => self.eye = Quat::from_rotation_y(CAMERA_STEP) * self.eye,
            _ => {}
        }
    }
}

fn main() -> std::process::ExitCode {
    plain::window::run::<MyScene>("My scene")
}
