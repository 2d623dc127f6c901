//! Finds whether a draw gives any sample, without changing the picture.
//!
//! WebGL answers an occlusion query only in a later frame, which is too late to stop an endless
//! loop. So the draw goes to a white picture of its own, where every sample turns a pixel black.

use glow::HasContext;
use wasm_bindgen::JsCast;

use super::Gl;
use crate::base::error::Result;
use crate::gpu::target::Framebuffer;
use crate::gpu::{Rect, Size};

impl Gl {
    /// Runs `draw` with no depth test, and waits for it.
    pub fn gives_samples(&self, draw: impl FnOnce() -> Result) -> Result<bool> {
        let gl = self.api();
        let mut viewport = [0; 4];
        // SAFETY: our context; a viewport is four integers.
        unsafe { gl.get_parameter_i32_slice(glow::VIEWPORT, &mut viewport) };
        let target = self.webgl().get_parameter(glow::DRAW_FRAMEBUFFER_BINDING).unwrap_or_default();
        let [left, bottom, width, height] = viewport;
        let area = Rect { left, bottom, size: Size { width: width as u32, height: height as u32 } };
        let whole = Size { width: (left + width) as u32, height: (bottom + height) as u32 };
        let mut pixels = vec![0; 4 * area.size.area()];

        let mut white = Framebuffer::new(self, whole)?;
        white.attach_storage(glow::COLOR_ATTACHMENT0, glow::RGBA8, whole, 1)?;
        self.viewport(area);
        self.clear(glam::Vec4::ONE);
        // SAFETY: our context and our framebuffers; `pixels` has four bytes for each pixel.
        let drawn = unsafe {
            gl.enable(glow::BLEND);
            gl.blend_equation(glow::FUNC_ADD);
            gl.blend_func(glow::ZERO, glow::ZERO);
            let drawn = draw();
            gl.disable(glow::BLEND);
            let data = glow::PixelPackData::Slice(Some(&mut pixels));
            gl.read_pixels(left, bottom, width, height, glow::RGBA, glow::UNSIGNED_BYTE, data);
            drawn
        };
        self.webgl().bind_framebuffer(glow::FRAMEBUFFER, target.dyn_ref());
        // A call that failed would leave zeros, which must not count as samples.
        drawn.and(self.check()).map(|()| pixels.contains(&0))
    }
}
