//! Copies a picture into the GPU's memory, for a shader to read.

use glow::{HasContext, PixelUnpackData, RGBA, TEXTURE_2D, UNSIGNED_BYTE};

use crate::Result;

#[derive(Clone, Copy)]
pub struct Texture {
    pub id: glow::Texture,
}

impl Texture {
    /// `pixels` has red, green, blue and alpha, row by row, with the bottom row first.
    pub fn new(gl: &glow::Context, width: u32, height: u32, pixels: &[[u8; 4]]) -> Result<Self> {
        if pixels.len() != width as usize * height as usize {
            return Err("an image must have width × height pixels".into());
        }
        let (width, height) = (width as i32, height as i32);
        let data = PixelUnpackData::Slice(Some(pixels.as_flattened()));
        let format = glow::RGBA8 as i32;
        // SAFETY: the context is current, and `pixels` has four bytes for each texel.
        unsafe {
            let texture = gl.create_texture()?;
            gl.bind_texture(TEXTURE_2D, Some(texture));
            // The first 0 means the picture at full size. The second is always 0.
            gl.tex_image_2d(TEXTURE_2D, 0, format, width, height, 0, RGBA, UNSIGNED_BYTE, data);
            gl.generate_mipmap(TEXTURE_2D);
            for (parameter, value) in [
                (glow::TEXTURE_MAG_FILTER, glow::LINEAR),
                (glow::TEXTURE_MIN_FILTER, glow::LINEAR_MIPMAP_LINEAR),
                (glow::TEXTURE_WRAP_S, glow::REPEAT),
                (glow::TEXTURE_WRAP_T, glow::REPEAT),
            ] {
                gl.tex_parameter_i32(TEXTURE_2D, parameter, value as i32);
            }
            Ok(Self { id: texture })
        }
    }

    /// Puts the texture on a texture unit. A sampler whose value is `unit` then reads it.
    pub fn bind(&self, gl: &glow::Context, unit: i32) {
        // SAFETY: the context is current.
        unsafe {
            gl.active_texture(glow::TEXTURE0 + unit as u32);
            gl.bind_texture(TEXTURE_2D, Some(self.id));
        }
    }
}
