//! Framebuffers that keep a shader's numbers as they are, unclamped and unrounded.

use glow::{HasContext, PixelPackData};

use super::target::{Framebuffer, bind};
use super::texture::Format;
use super::{Gl, SamplerKind, Size, Texture};
use crate::base::error::Result;

const FLOATS: Format = (glow::RGBA32F, glow::RGBA, glow::FLOAT);

/// Takes `OUTPUTS` fragment outputs of type `uvec4`, and has depth.
pub(crate) struct WordTarget<const OUTPUTS: usize> {
    size: Size,
    framebuffer: Framebuffer,
}

impl<const OUTPUTS: usize> WordTarget<OUTPUTS> {
    pub fn new(gl: &Gl, size: Size) -> Result<Self> {
        let mut framebuffer = Framebuffer::new(gl, size)?;
        let attachments: Vec<u32> = (glow::COLOR_ATTACHMENT0..).take(OUTPUTS).collect();
        for &attachment in &attachments {
            framebuffer.attach_storage(attachment, glow::RGBA32UI, size, 1)?;
        }
        framebuffer.attach_storage(glow::DEPTH_ATTACHMENT, glow::DEPTH_COMPONENT24, size, 1)?;
        // SAFETY: our context, with our framebuffer bound.
        unsafe { gl.api().draw_buffers(&attachments) }
        framebuffer.check(size)?;
        Ok(Self { size, framebuffer })
    }

    /// Directs drawing here, and clears to zeros.
    pub fn start(&self) {
        bind(&self.framebuffer.gl, Some(self.framebuffer.raw), self.size);
        let gl = self.framebuffer.gl.api();
        // SAFETY: our context; a colour takes four values and a depth one.
        unsafe {
            for output in 0..OUTPUTS {
                gl.clear_buffer_u32_slice(glow::COLOR, output as u32, &[0; 4]);
            }
            gl.clear_buffer_f32_slice(glow::DEPTH, 0, &[1.0]);
        }
    }

    /// All the outputs of each pixel, bottom row first.
    pub fn read(&self) -> Vec<[[u32; 4]; OUTPUTS]> {
        let outputs: [Vec<[u32; 4]>; OUTPUTS] = std::array::from_fn(|output| {
            read(&self.framebuffer, output, self.size, (glow::RGBA_INTEGER, glow::UNSIGNED_INT))
        });
        (0..self.size.area()).map(|pixel| outputs.each_ref().map(|all| all[pixel])).collect()
    }
}

/// Takes one fragment output of type `vec4`, and has depth.
pub(crate) struct FloatTarget {
    pub size: Size,
    pub texture: Texture,
    framebuffer: Framebuffer,
}

impl FloatTarget {
    pub fn new(gl: &Gl, size: Size) -> Result<Self> {
        gl.check_float_targets()?;
        let texture = Texture::allocate(gl, SamplerKind::FLAT, FLOATS, size, 1, None)?;
        texture.sampling(glow::NEAREST, glow::NEAREST, glow::CLAMP_TO_EDGE);
        let mut framebuffer = Framebuffer::new(gl, size)?;
        framebuffer.attach_texture(glow::COLOR_ATTACHMENT0, glow::TEXTURE_2D, &texture);
        framebuffer.attach_storage(glow::DEPTH_ATTACHMENT, glow::DEPTH_COMPONENT24, size, 1)?;
        framebuffer.check(size)?;
        Ok(Self { size, texture, framebuffer })
    }

    /// Directs drawing here, and clears to zeros.
    pub fn start(&self) {
        bind(&self.framebuffer.gl, Some(self.framebuffer.raw), self.size);
        self.framebuffer.gl.clear(glam::Vec4::ZERO);
    }

    /// Each pixel, bottom row first.
    pub fn read(&self) -> Vec<[f32; 4]> {
        read(&self.framebuffer, 0, self.size, (glow::RGBA, glow::FLOAT))
    }
}

/// `format` and `ty` must mean four `T`s a pixel.
fn read<T: bytemuck::Pod + Default>(
    framebuffer: &Framebuffer,
    output: usize,
    size: Size,
    (format, ty): (u32, u32),
) -> Vec<[T; 4]> {
    let gl = framebuffer.gl.api();
    let mut pixels = vec![[T::default(); 4]; size.area()];
    let (width, height) = (size.width as i32, size.height as i32);
    // SAFETY: our context. A pixel has 16 bytes, so no alignment pads a row.
    unsafe {
        gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(framebuffer.raw));
        gl.read_buffer(glow::COLOR_ATTACHMENT0 + output as u32);
        let bytes = PixelPackData::Slice(Some(bytemuck::cast_slice_mut(&mut pixels)));
        gl.read_pixels(0, 0, width, height, format, ty, bytes);
    }
    pixels
}
