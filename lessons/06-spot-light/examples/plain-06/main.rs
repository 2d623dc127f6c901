//! Lesson 6 in plain OpenGL: a spot light, which is a lamp that shines only inside a cone.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

use lentera::{Shape, data};
use plain::glam::{Mat4, Vec3, Vec4, vec3, vec4};
use plain::glow::{self, HasContext};
use plain::program::NORMAL;
use plain::{BACKGROUND, Camera, Lamp, LightColors, Material, Mesh, Object, Program};
use plain::{Result, Scene, Target};

/// The axis of the cone, in world space. It points away from the lamp.
const DIRECTION: Vec3 = vec3(1.45, -1.8, -0.22);
/// The angle from the axis to the edge of the cone, from 0 to 90 degrees.
const CUTOFF: f32 = 16.0;
/// The larger this is, the faster the light fades away from the axis.
const EXPONENT: f32 = 14.0;

/// Gives light 0 a cone. The program must be bound, and the lamp already sent.
fn send_cone(gl: &glow::Context, program: &Program, view: Mat4) {
    program.set(gl, "ff_LightSource[0].spotExponent", EXPONENT);
    program.set(gl, "ff_LightSource[0].spotCutoff", CUTOFF);

    // Legacy OpenGL computed these two for the shader.
    program.set(gl, "ff_LightSource[0].spotCosCutoff", CUTOFF.to_radians().cos());
    let axis = view * DIRECTION.extend(0.0);
    let location = program.location(gl, "ff_LightSource[0].spotDirection");
    // SAFETY: the context is current.
    unsafe { gl.uniform_3_f32(location.as_ref(), axis.x, axis.y, axis.z) }
}

const LAMP: Lamp = Lamp {
    position: vec3(-1.45, 1.8, 0.45),
    colors: LightColors {
        ambient: vec3(0.7, 0.28, 0.0),
        diffuse: vec3(0.75, 0.75, 0.4),
        specular: Vec3::ONE,
    },
    attenuation: [1.0, 0.0, 0.0], // It does not fade with distance.
};
const GLOBAL_AMBIENT: Vec4 = vec4(0.14, 0.25, 0.46, 1.0);
/// How finely the teapot is cut into triangles.
const DETAIL: u32 = 16;
/// The stage is level with the bottom of the teapot.
const STAGE_PLACE: Vec3 = vec3(0.25, -0.75, -0.2);
const STAGE_SCALE: Vec3 = vec3(1.85, 1.0, 1.4);
/// The scale of the cube that marks the lamp: 1.2% of the distance from `EYE` to `LOOK_AT`.
const MARKER_SCALE: Vec3 = Vec3::splat(0.0655);
// Where the camera stands, and the point that it looks at.
const EYE: Vec3 = vec3(0.25, 1.5, 5.3);
const LOOK_AT: Vec3 = vec3(0.25, 0.2, 0.0);

struct SpotlitTeapot {
    lit: Program,
    teapot: Object,
    stage: Object,
    unlit: Program,
    marker: Mesh,
}

impl Scene for SpotlitTeapot {
    fn new(gl: &glow::Context) -> Result<Self> {
        let white = Vec3::splat(0.9);
        let china =
            Material { specular: Vec3::splat(0.7), shininess: 12.0, ..Material::matte(white) };
        let teapot = load(gl, &data::mesh(Shape::Teapot, Some(DETAIL)))?;
        Ok(Self {
            lit: Program::new(gl, "06-spot-light/ambient-fix")?,
            teapot: Object { mesh: teapot, model: Mat4::IDENTITY, material: china },
            stage: Object {
                mesh: load(gl, &data::mesh(Shape::Plane, None))?,
                model: Mat4::from_translation(STAGE_PLACE) * Mat4::from_scale(STAGE_SCALE),
                material: Material { ambient: Vec3::splat(0.45), ..Material::matte(Vec3::ONE) },
            },
            unlit: Program::new(gl, "01-minimal/lamp")?,
            marker: load(gl, &data::mesh(Shape::Cube, None))?,
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(EYE, LOOK_AT, target.aspect());
        target.begin(gl, BACKGROUND);
        self.lit.bind(gl);
        self.lit.set(gl, "ff_LightModel.ambient", GLOBAL_AMBIENT);
        LAMP.send(gl, &self.lit, 0, camera.view); // as light 0
        send_cone(gl, &self.lit, camera.view);
        self.teapot.draw(gl, &self.lit, &camera);
        self.stage.draw(gl, &self.lit, &camera);

        let model = Mat4::from_translation(LAMP.position) * Mat4::from_scale(MARKER_SCALE);
        self.unlit.bind(gl);
        self.unlit.set(gl, "ff_ModelViewProjectionMatrix", camera.projection * camera.view * model);
        self.marker.draw(gl);
        Ok(())
    }
}

/// Sends a mesh to the GPU, with its normals.
fn load(gl: &glow::Context, lists: &data::MeshData) -> Result<Mesh> {
    let mesh = Mesh::new(gl, &lists.positions, &lists.triangles)?;
    mesh.add_attribute(gl, NORMAL, &lists.normals)?;
    Ok(mesh)
}

fn main() -> std::process::ExitCode {
    plain::window::run::<SpotlitTeapot>("Plain program 6")
}
