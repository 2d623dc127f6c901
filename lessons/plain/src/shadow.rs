//! The shadow map: a depth texture that pass 1 draws into, and that pass 2 reads.

use glow::{DEPTH_ATTACHMENT, DEPTH_COMPONENT, FLOAT, FRAMEBUFFER, HasContext, TEXTURE_2D};

use crate::{BACKGROUND, Camera, Object, Program, Result, Target, Texture};

/// The objects' own textures use unit 0.
const SHADOW_UNIT: i32 = 1;

pub struct ShadowMap {
    depths: Texture,
    target: Target,
    program: Program,
}

impl ShadowMap {
    /// A map of `size` by `size` texels.
    pub fn new(gl: &glow::Context, size: i32) -> Result<Self> {
        let program = Program::new(gl, "07-shadow-mapping/depth-pass")?;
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
            gl.bind_framebuffer(FRAMEBUFFER, framebuffer);
            gl.framebuffer_texture_2d(FRAMEBUFFER, DEPTH_ATTACHMENT, TEXTURE_2D, Some(depths), 0);
            gl.draw_buffer(glow::NONE);
            gl.read_buffer(glow::NONE);
            if gl.check_framebuffer_status(FRAMEBUFFER) != glow::FRAMEBUFFER_COMPLETE {
                return Err(format!("cannot make a shadow map of {size} by {size} texels").into());
            }
            let target = Target { framebuffer, width: size, height: size };
            Ok(Self { depths: Texture { id: depths }, target, program })
        }
    }

    /// Pass 1: draws the objects as the light sees them.
    pub fn draw(&self, gl: &glow::Context, light: &Camera, objects: &[Object]) {
        self.target.begin(gl, BACKGROUND);
        self.program.bind(gl);
        for object in objects {
            object.draw(gl, &self.program, light);
        }
    }

    /// For pass 2: gives `program`, which must be bound, all that it needs to read the map.
    pub fn send(&self, gl: &glow::Context, program: &Program, light: &Camera, camera: &Camera) {
        self.depths.bind(gl, SHADOW_UNIT);
        program.set(gl, "shadowMap", SHADOW_UNIT);

        let shadow_matrix = light.projection * light.view * camera.view.inverse();
        program.set(gl, "shadowMatrix", shadow_matrix);

        // The projection scales the map's longer side to a length of 2, from -1 to 1.
        let map_width = 2.0 / light.projection.x_axis.x.min(light.projection.y_axis.y);
        program.set(gl, "texelSize", map_width / self.target.width as f32);
    }
}
