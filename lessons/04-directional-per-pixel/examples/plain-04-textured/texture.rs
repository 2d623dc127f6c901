//! Copies a picture into the GPU's memory, for a shader to read.

use glow::{HasContext, PixelUnpackData, RGBA, TEXTURE_2D, UNSIGNED_BYTE};

use crate::data::Image;
use crate::window::Result;

#[derive(Clone, Copy)]
pub struct Texture(pub glow::Texture);

impl Texture {
    pub fn new(gl: &glow::Context, image: &Image) -> Result<Self> {
        if image.pixels.len() != image.width as usize * image.height as usize {
            return Err("an image must have width × height pixels".into());
        }
        let (width, height) = (image.width as i32, image.height as i32);
        let pixels = PixelUnpackData::Slice(Some(image.pixels.as_flattened()));
        let stored_as = glow::RGBA8 as i32;
        // SAFETY: the context is current, and `pixels` has four bytes for each texel.
        unsafe {
            let texture = gl.create_texture()?;
            gl.bind_texture(TEXTURE_2D, Some(texture));
            gl.tex_image_2d(
                TEXTURE_2D,
                0,
                stored_as,
                width,
                height,
                0,
                RGBA,
                UNSIGNED_BYTE,
                pixels,
            );
            gl.generate_mipmap(TEXTURE_2D);
            for (parameter, value) in [
                (glow::TEXTURE_MAG_FILTER, glow::LINEAR),
                (glow::TEXTURE_MIN_FILTER, glow::LINEAR_MIPMAP_LINEAR),
                (glow::TEXTURE_WRAP_S, glow::REPEAT),
                (glow::TEXTURE_WRAP_T, glow::REPEAT),
            ] {
                gl.tex_parameter_i32(TEXTURE_2D, parameter, value as i32);
            }
            Ok(Self(texture))
        }
    }

    /// Puts the texture on a texture unit. A sampler whose value is `unit` then reads it.
    pub fn bind(&self, gl: &glow::Context, unit: i32) {
        // SAFETY: the context is current.
        unsafe {
            gl.active_texture(glow::TEXTURE0 + unit as u32);
            gl.bind_texture(TEXTURE_2D, Some(self.0));
        }
    }
}
