//! Where a picture is drawn: the window, or a framebuffer that can be saved as a PNG file.

use std::path::Path;

use glow::HasContext;

use crate::Result;

/// The dark blue behind the scenes of the course: red, green and blue.
pub const BACKGROUND: [f32; 3] = [0.07, 0.08, 0.11];

pub struct Target {
    /// `None` is the window.
    pub framebuffer: Option<glow::Framebuffer>,
    pub width: i32,
    pub height: i32,
}

impl Target {
    /// Sends all drawing here from now on, and starts an empty picture.
    pub fn begin(&self, gl: &glow::Context, [red, green, blue]: [f32; 3]) {
        // SAFETY: the context is current.
        unsafe {
            gl.bind_framebuffer(glow::FRAMEBUFFER, self.framebuffer);
            gl.viewport(0, 0, self.width, self.height);
            gl.enable(glow::DEPTH_TEST);
            gl.clear_color(red, green, blue, 1.0);
            gl.clear(glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT);
        }
    }

    /// The width divided by the height.
    pub fn aspect(&self) -> f32 {
        self.width as f32 / self.height as f32
    }

    /// A picture with colour and depth that is not on the screen.
    pub fn offscreen(gl: &glow::Context, width: i32, height: i32) -> Result<Self> {
        let color = (glow::COLOR_ATTACHMENT0, glow::RGBA8);
        let depth = (glow::DEPTH_ATTACHMENT, glow::DEPTH_COMPONENT24);
        // SAFETY: the context is current.
        unsafe {
            let framebuffer = Some(gl.create_framebuffer()?);
            gl.bind_framebuffer(glow::FRAMEBUFFER, framebuffer);
            for (slot, format) in [color, depth] {
                let storage = Some(gl.create_renderbuffer()?);
                gl.bind_renderbuffer(glow::RENDERBUFFER, storage);
                gl.renderbuffer_storage(glow::RENDERBUFFER, format, width, height);
                gl.framebuffer_renderbuffer(glow::FRAMEBUFFER, slot, glow::RENDERBUFFER, storage);
            }
            Ok(Self { framebuffer, width, height })
        }
    }

    /// Writes the picture to a PNG file.
    pub fn save(&self, gl: &glow::Context, file: &Path) -> Result {
        let pixel_bytes = 4; // red, green, blue and alpha
        let row_bytes = pixel_bytes * self.width as usize;
        let mut pixels = vec![0; row_bytes * self.height as usize];
        // SAFETY: the context is current, and `pixels` has four bytes for each pixel.
        unsafe {
            let into = glow::PixelPackData::Slice(Some(&mut pixels));
            gl.bind_framebuffer(glow::FRAMEBUFFER, self.framebuffer);
            gl.read_pixels(0, 0, self.width, self.height, glow::RGBA, glow::UNSIGNED_BYTE, into);
        }
        check_errors(gl)?;

        // OpenGL gives the bottom row first, and a PNG file starts with the top row.
        let top_down = pixels.rchunks(row_bytes).flat_map(|row| row.chunks(pixel_bytes));
        let rgb: Vec<u8> = top_down.flat_map(|rgba| &rgba[..3]).copied().collect();
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.write_header()?.write_image_data(&rgb)?;
        std::fs::write(file, bytes)
            .map_err(|cause| format!("cannot write {}: {cause}", file.display()).into())
    }
}

/// A wrong OpenGL call does nothing and says nothing. It only leaves a code, which we must ask for.
pub fn check_errors(gl: &glow::Context) -> Result {
    // SAFETY: the context is current.
    let name = match unsafe { gl.get_error() } {
        glow::NO_ERROR => return Ok(()),
        glow::INVALID_ENUM => "GL_INVALID_ENUM",
        glow::INVALID_VALUE => "GL_INVALID_VALUE",
        glow::INVALID_OPERATION => "GL_INVALID_OPERATION",
        glow::INVALID_FRAMEBUFFER_OPERATION => "GL_INVALID_FRAMEBUFFER_OPERATION",
        glow::OUT_OF_MEMORY => "GL_OUT_OF_MEMORY",
        _ => "an unknown error",
    };
    Err(format!("an OpenGL call failed with {name}").into())
}
