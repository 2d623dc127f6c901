//! Lesson 4 in plain OpenGL: lesson 3's scene with other shaders. Lighting per pixel needs no new
//! OpenGL call. `plain-04-textured` goes on from here, and adds a texture.

use lentera::{Shape, data};
use plain::glam::{Mat4, Vec3, Vec4, vec3, vec4};
use plain::program::NORMAL;
use plain::{BACKGROUND, Camera, LightColors, Material, Mesh, Object, Program};
use plain::{Result, Scene, Sun, Target, glow};

const SHADERS: &str = "04-directional-per-pixel/blinn";

const SUN: Sun = Sun {
    direction: vec3(-0.8, 0.45, 0.6),
    colors: LightColors { ambient: Vec3::splat(0.1), diffuse: Vec3::ONE, specular: Vec3::ONE },
};
const GLOBAL_AMBIENT: Vec4 = vec4(0.2, 0.2, 0.2, 1.0);
/// The teapot has as few triangles as in lesson 3, and yet its highlight is round.
const DETAIL: u32 = 3;
// Where the camera stands, and the point that it looks at.
const EYE: Vec3 = vec3(0.1, 1.7, 4.0);
const LOOK_AT: Vec3 = vec3(0.1, 0.0, 0.0);

struct SunlitTeapot {
    program: Program,
    teapot: Object,
}

impl Scene for SunlitTeapot {
    fn new(gl: &glow::Context) -> Result<Self> {
        let teapot = data::mesh(Shape::Teapot, Some(DETAIL));
        let mesh = Mesh::new(gl, &teapot.positions, &teapot.triangles)?;
        mesh.add_attribute(gl, NORMAL, &teapot.normals)?;
        let blue = vec3(0.12, 0.3, 0.7);
        let material = Material {
            emission: vec3(0.05, 0.04, 0.08),
            specular: Vec3::splat(0.9),
            shininess: 40.0,
            ..Material::matte(blue)
        };
        let teapot = Object { mesh, model: Mat4::IDENTITY, material };
        Ok(Self { program: Program::new(gl, SHADERS)?, teapot })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(EYE, LOOK_AT, target.aspect());
        target.begin(gl, BACKGROUND);
        self.program.bind(gl);
        self.program.set(gl, "ff_LightModel.ambient", GLOBAL_AMBIENT);
        SUN.send(gl, &self.program, 0, camera.view); // as light 0
        self.teapot.draw(gl, &self.program, &camera);
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    plain::window::run::<SunlitTeapot>("Plain program 4")
}
