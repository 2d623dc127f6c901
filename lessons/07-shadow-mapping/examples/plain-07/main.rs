//! Lesson 7 in plain OpenGL: a framebuffer for the shadow map, the light's matrices and two passes.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

use lentera::{Pattern, Shape, data};
use plain::glam::camera::rh::{proj::opengl::frustum, view::look_at_mat4};
use plain::glam::{Mat4, Quat, Vec3, vec3};
use plain::glow::{self, DEPTH_COMPONENT, FLOAT, FRAMEBUFFER, HasContext, TEXTURE_2D};
use plain::program::{NORMAL, UV};
use plain::{BACKGROUND, Camera, Lamp, LightColors, Material, Mesh, Object, Program};
use plain::{Result, Scene, Target, Texture};

/// The texels along each side of the shadow map. It is small, so that you can see them.
const MAP_SIZE: i32 = 384;
// The texture units of the objects' textures and of the shadow map.
const COLOR_UNIT: i32 = 0;
const SHADOW_UNIT: i32 = 1;

/// Makes a texture of depths, and a framebuffer that draws into it.
fn make_shadow_map(gl: &glow::Context, size: i32) -> Result<(Texture, Target)> {
    let format = glow::DEPTH_COMPONENT24 as i32;
    let empty = glow::PixelUnpackData::Slice(None);
    // SAFETY: the context is current, and no pixels are read.
    unsafe {
        let depths = gl.create_texture()?;
        gl.bind_texture(TEXTURE_2D, Some(depths));
        gl.tex_image_2d(TEXTURE_2D, 0, format, size, size, 0, DEPTH_COMPONENT, FLOAT, empty);
        for (parameter, value) in [
            (glow::TEXTURE_MAG_FILTER, glow::NEAREST),
            (glow::TEXTURE_MIN_FILTER, glow::NEAREST),
            (glow::TEXTURE_WRAP_S, glow::CLAMP_TO_EDGE),
            (glow::TEXTURE_WRAP_T, glow::CLAMP_TO_EDGE),
        ] {
            gl.tex_parameter_i32(TEXTURE_2D, parameter, value as i32);
        }

        let framebuffer = Some(gl.create_framebuffer()?);
        let (slot, mipmap) = (glow::DEPTH_ATTACHMENT, 0);
        gl.bind_framebuffer(FRAMEBUFFER, framebuffer);
        gl.framebuffer_texture_2d(FRAMEBUFFER, slot, TEXTURE_2D, Some(depths), mipmap);
        gl.draw_buffer(glow::NONE);
        gl.read_buffer(glow::NONE);
        if gl.check_framebuffer_status(FRAMEBUFFER) != glow::FRAMEBUFFER_COMPLETE {
            return Err(format!("cannot make a shadow map of {size} by {size} texels").into());
        }
        Ok((Texture { id: depths }, Target { framebuffer, width: size, height: size }))
    }
}

/// The camera of the lamp. Nothing moves in this scene, so its numbers are fixed. They are those
/// that the lesson's window finds, to four decimals, so that both maps have the same texels.
fn light_camera() -> Camera {
    // The point of the floor that the lamp sees behind the middle of the four objects.
    let look_at = vec3(0.2695, 0.0, -0.1202);
    // The nearest object is 9 units ahead of the lamp, and the floor ends at 16.
    let (near, far) = (8.0, 17.0);
    // A rectangle on the near plane, through which the lamp just sees all four objects.
    let (left, right, bottom, top) = (-2.1266, 2.275, -1.8238, 1.4083);
    Camera {
        view: look_at_mat4(LAMP.position, look_at, Vec3::Y),
        projection: frustum(left, right, bottom, top, near, far),
    }
}

const LAMP: Lamp = Lamp {
    position: vec3(-9.0, 7.8, 1.5),
    colors: LightColors { ambient: Vec3::ONE, diffuse: Vec3::ONE, specular: Vec3::ONE },
    attenuation: [0.0, 0.0, 0.0075], // This gives about 1 at the objects, 12 units away.
};
// Where the viewer's camera stands, and the point that it looks at.
const EYE: Vec3 = vec3(0.25, 4.8, 7.0);
const LOOK_AT: Vec3 = vec3(0.25, 0.3, 0.0);

struct StillLife {
    depth_program: Program,
    lit: Program,
    shadow_map: Texture,
    shadow_target: Target,
    objects: Vec<(Object, Texture)>,
}

impl Scene for StillLife {
    fn new(gl: &glow::Context) -> Result<Self> {
        let (shadow_map, shadow_target) = make_shadow_map(gl, MAP_SIZE)?;
        Ok(Self {
            depth_program: Program::new(gl, "07-shadow-mapping/depth-pass")?,
            lit: Program::new(gl, "07-shadow-mapping/pcf")?,
            shadow_map,
            shadow_target,
            objects: make_objects(gl)?,
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        // Pass 1: from the light, into the shadow map.
        let light = light_camera();
        self.shadow_target.begin(gl, BACKGROUND);
        self.depth_program.bind(gl);
        for (object, _) in &self.objects {
            object.draw(gl, &self.depth_program, &light);
        }

        // Pass 2: from the viewer, into the picture.
        let camera = Camera::look_at(EYE, LOOK_AT, target.aspect());
        target.begin(gl, BACKGROUND);
        self.lit.bind(gl);
        LAMP.send(gl, &self.lit, 0, camera.view); // as light 0

        self.shadow_map.bind(gl, SHADOW_UNIT);
        self.lit.set(gl, "shadowMap", SHADOW_UNIT);
        self.lit.set(gl, "shadowMatrix", light.projection * light.view * camera.view.inverse());
        // The projection scales the map's longer side, its width, to a length of 2, from -1 to 1.
        let map_width = 2.0 / light.projection.x_axis.x;
        self.lit.set(gl, "texelSize", map_width / MAP_SIZE as f32);

        self.lit.set(gl, "colorMap", COLOR_UNIT);
        for (object, texture) in &self.objects {
            texture.bind(gl, COLOR_UNIT);
            object.draw(gl, &self.lit, &camera);
        }
        Ok(())
    }
}

/// Four objects and the floor, each with its texture.
fn make_objects(gl: &glow::Context) -> Result<Vec<(Object, Texture)>> {
    let load_texture = |pattern| {
        let image = data::image(pattern);
        Texture::new(gl, image.width, image.height, &image.pixels)
    };
    let (kawung, checker) = (load_texture(Pattern::Kawung)?, load_texture(Pattern::Checker)?);
    let mut objects = Vec::new();
    for (shape, place, degrees_about_y, scale, color, texture) in [
        (Shape::Teapot, vec3(-1.3, 0.6, 1.7), -20.0, 0.8, Vec3::ONE, kawung),
        (Shape::Torus, vec3(-1.7, 1.0, -1.5), 50.0, 1.0, vec3(0.3, 0.6, 1.0), checker),
        (Shape::Cube, vec3(1.4, 0.55, -1.6), 30.0, 0.55, vec3(0.45, 0.85, 0.5), checker),
        (Shape::Sphere, vec3(1.6, 0.55, 1.2), 0.0, 0.55, vec3(1.0, 0.75, 0.25), checker),
        (Shape::Plane, Vec3::ZERO, 0.0, 4.5, Vec3::splat(0.78), checker),
    ] {
        let lists = data::mesh(shape, None);
        let mesh = Mesh::new(gl, &lists.positions, &lists.triangles)?;
        mesh.add_attribute(gl, NORMAL, &lists.normals)?;
        mesh.add_attribute(gl, UV, &lists.uvs)?;
        let turn = Quat::from_rotation_y(f32::to_radians(degrees_about_y));
        let model = Mat4::from_scale_rotation_translation(Vec3::splat(scale), turn, place);
        let (ambient, specular) = (0.25 * color, Vec3::splat(0.3));
        let material = Material { ambient, specular, shininess: 5.0, ..Material::matte(color) };
        objects.push((Object { mesh, model, material }, texture));
    }
    Ok(objects)
}

fn main() -> std::process::ExitCode {
    plain::window::run::<StillLife>("Plain program 7")
}
