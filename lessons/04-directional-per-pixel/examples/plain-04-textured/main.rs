//! Lesson 4's step `textured-phong` in plain OpenGL: a texture, a texture unit and a sampler.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

use lentera::{Pattern, Shape, data};
use plain::glam::{Mat4, Vec3, vec3};
use plain::glow::{self, HasContext, PixelUnpackData, RGBA, TEXTURE_2D, UNSIGNED_BYTE};
use plain::program::{NORMAL, UV};
use plain::{BACKGROUND, Camera, LightColors, Material, Mesh, Object, Program};
use plain::{Result, Scene, Sun, Target};

/// Copies a picture into the GPU's memory.
fn make_texture(gl: &glow::Context, image: &data::Image) -> Result<glow::Texture> {
    let (width, height) = (image.width as i32, image.height as i32);
    let pixels = PixelUnpackData::Slice(Some(image.pixels.as_flattened()));
    let format = glow::RGBA8 as i32;
    // SAFETY: the context is current, and `pixels` has four bytes for each texel.
    unsafe {
        let texture = gl.create_texture()?;
        gl.bind_texture(TEXTURE_2D, Some(texture));
        // The first 0 means the picture at full size. The second is always 0.
        gl.tex_image_2d(TEXTURE_2D, 0, format, width, height, 0, RGBA, UNSIGNED_BYTE, pixels);
        gl.generate_mipmap(TEXTURE_2D);
        for (parameter, value) in [
            (glow::TEXTURE_MAG_FILTER, glow::LINEAR),
            (glow::TEXTURE_MIN_FILTER, glow::LINEAR_MIPMAP_LINEAR),
            (glow::TEXTURE_WRAP_S, glow::REPEAT),
            (glow::TEXTURE_WRAP_T, glow::REPEAT),
        ] {
            gl.tex_parameter_i32(TEXTURE_2D, parameter, value as i32);
        }
        Ok(texture)
    }
}

/// Lets the sampler `colorMap` read `texture`. The program must be bound.
fn use_texture(gl: &glow::Context, program: &Program, texture: glow::Texture) {
    let unit = 0;
    // SAFETY: the context is current.
    unsafe {
        gl.active_texture(glow::TEXTURE0 + unit);
        gl.bind_texture(TEXTURE_2D, Some(texture));
        gl.uniform_1_i32(program.location(gl, "colorMap").as_ref(), unit as i32);
    }
}

const SUN: Sun = Sun {
    direction: Vec3::Z,
    colors: LightColors { ambient: Vec3::ONE, diffuse: vec3(1.0, 2.0, 4.0), specular: Vec3::ONE },
};
/// How far the teapot is turned about y, in degrees.
const TURN: f32 = 65.0;
/// Where the camera stands. It looks at the origin.
const EYE: Vec3 = vec3(3.8, 1.6, 1.7);

struct TexturedTeapot {
    program: Program,
    teapot: Object,
    texture: glow::Texture,
}

impl Scene for TexturedTeapot {
    fn new(gl: &glow::Context) -> Result<Self> {
        let teapot = data::mesh(Shape::Teapot, None);
        let mesh = Mesh::new(gl, &teapot.positions, &teapot.triangles)?;
        mesh.add_attribute(gl, NORMAL, &teapot.normals)?;
        mesh.add_attribute(gl, UV, &teapot.uvs)?;
        let material = Material {
            ambient: Vec3::splat(0.3),
            specular: Vec3::ONE,
            shininess: 10.0,
            ..Material::matte(Vec3::ONE)
        };
        Ok(Self {
            program: Program::new(gl, "04-directional-per-pixel/textured-phong")?,
            teapot: Object { mesh, model: Mat4::from_rotation_y(TURN.to_radians()), material },
            texture: make_texture(gl, &data::image(Pattern::Kawung))?,
        })
    }

    fn draw(&self, gl: &glow::Context, target: &Target) -> Result {
        let camera = Camera::look_at(EYE, Vec3::ZERO, target.aspect());
        target.begin(gl, BACKGROUND);
        self.program.bind(gl);
        SUN.send(gl, &self.program, 0, camera.view); // as light 0
        use_texture(gl, &self.program, self.texture);
        self.teapot.draw(gl, &self.program, &camera);
        Ok(())
    }
}

fn main() -> std::process::ExitCode {
    plain::window::run::<TexturedTeapot>("Plain program 4, textured")
}
