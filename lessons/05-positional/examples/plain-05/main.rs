//! Lesson 5 in plain OpenGL: a lamp's position in eye space, several objects and two programs.

use lentera::{Shape, data};
use plain::glam::{Mat4, Vec3, Vec4, vec3, vec4};
use plain::program::NORMAL;
use plain::{BACKGROUND, Camera, LightColors, Material, Mesh, Object, Program};
use plain::{Result, Scene, Target, glow};

/// In world space.
const LAMP_POSITION: Vec3 = vec3(-2.1, 1.5, 4.1);
const LAMP_COLORS: LightColors =
    LightColors { ambient: Vec3::splat(0.1), diffuse: vec3(1.7, 1.4, 1.0), specular: Vec3::ONE };

/// Fills `ff_LightSource[0]`. The program must be bound.
fn send_lamp(gl: &glow::Context, program: &Program, view: Mat4) {
    // With w = 1, the view matrix moves the lamp as it moves every vertex.
    program.set(gl, "ff_LightSource[0].position", view * LAMP_POSITION.extend(1.0));
    program.set(gl, "ff_LightSource[0].constantAttenuation", 1.0);
    program.set(gl, "ff_LightSource[0].linearAttenuation", 0.05);
    program.set(gl, "ff_LightSource[0].quadraticAttenuation", 0.05);
    LAMP_COLORS.send(gl, program, 0); // as light 0
}

const GLOBAL_AMBIENT: Vec4 = vec4(0.08, 0.08, 0.08, 1.0);
const TEAPOT_PLACES: [Vec3; 3] = [vec3(-1.0, 0.0, 2.6), vec3(1.0, 0.0, -0.4), vec3(3.2, 0.0, -3.8)];
/// The floor is level with the bottom of the teapots.
const FLOOR_PLACE: Vec3 = vec3(0.0, -0.75, 0.0);
const FLOOR_SCALE: Vec3 = Vec3::splat(30.0);
/// A light cannot be seen, so a white cube marks its place. As in the lesson's window, the cube's
/// scale is 1.2% of the distance from `EYE` to `LOOK_AT`.
const MARKER_SCALE: Vec3 = Vec3::splat(0.121);
// Where the camera stands, and the point that it looks at.
const EYE: Vec3 = vec3(0.0, 3.7, 9.9);
const LOOK_AT: Vec3 = vec3(0.0, 0.0, 0.5);

struct RowOfTeapots {
    lit: Program,
    objects: Vec<Object>,
    unlit: Program,
    marker: Mesh,
}

impl Scene for RowOfTeapots {
    fn new(gl: &glow::Context) -> Result<Self> {
        let (cream, grey) = (vec3(0.9, 0.85, 0.75), vec3(0.55, 0.5, 0.5));
        let china =
            Material { specular: Vec3::splat(0.6), shininess: 50.0, ..Material::matte(cream) };
        let teapot = load(gl, &data::mesh(Shape::Teapot, None))?;
        let mut objects = Vec::new();
        for place in TEAPOT_PLACES {
            let model = Mat4::from_translation(place);
            objects.push(Object { mesh: teapot, model, material: china });
        }
        objects.push(Object {
            mesh: load(gl, &data::mesh(Shape::Plane, None))?,
            model: Mat4::from_translation(FLOOR_PLACE) * Mat4::from_scale(FLOOR_SCALE),
            material: Material::matte(grey),
        });
        Ok(Self {
            lit: Program::new(gl, "05-positional/attenuation")?,
            objects,
            unlit: Program::new(gl, "01-minimal/lamp")?,
            marker: load(gl, &data::mesh(Shape::Cube, None))?,
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(EYE, LOOK_AT, target.aspect());
        target.begin(gl, BACKGROUND);
        self.lit.bind(gl);
        self.lit.set(gl, "ff_LightModel.ambient", GLOBAL_AMBIENT);
        send_lamp(gl, &self.lit, camera.view);
        for object in &self.objects {
            object.draw(gl, &self.lit, &camera);
        }

        let model = Mat4::from_translation(LAMP_POSITION) * Mat4::from_scale(MARKER_SCALE);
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
    plain::window::run::<RowOfTeapots>("Plain program 5")
}
