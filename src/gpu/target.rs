//! Offscreen framebuffers, and copying their pictures to memory or to the window.

use std::cell::Cell;

use glow::{HasContext, PixelPackData, PixelUnpackData};
use image::RgbImage;

use super::context::created;
use super::size::bottom_up;
use super::texture::{COLOR, DEPTH, SCRATCH_UNIT};
use super::{
    COPIES_SAMPLES, Gl, Rect, SamplerKind, Size, TRANSFER_FORMAT, Texture, UNWANTED_FEATURES,
    has_room_to_draw,
};
use crate::base::error::{Error, Result};
use crate::base::message::{self, Message};

impl Gl {
    /// Maps clip space onto `area` of the current target.
    pub fn viewport(&self, area: Rect) {
        // SAFETY: our context.
        unsafe {
            self.api().viewport(
                area.left,
                area.bottom,
                area.size.width as i32,
                area.size.height as i32,
            )
        }
    }

    /// Directs drawing to the window.
    pub fn bind_window(&self, size: Size) {
        bind(self, None, size);
    }

    /// Directs drawing to the window, and gives all of it one colour.
    pub fn clear_window(&self, size: Size, color: glam::Vec4) {
        self.bind_window(size);
        // SAFETY: our context.
        unsafe {
            self.api().clear_color(color.x, color.y, color.z, color.w);
            self.api().clear(glow::COLOR_BUFFER_BIT);
        }
    }
}

thread_local! {
    /// The height of the framebuffer that is being drawn into. OpenGL cannot be asked for it.
    pub(super) static BOUND_HEIGHT: Cell<u32> = const { Cell::new(0) };
}

/// Binds a framebuffer, and resets all that the panel's painter or a driver may have left on.
pub(super) fn bind(gl: &Gl, framebuffer: Option<glow::Framebuffer>, size: Size) {
    let api = gl.api();
    // SAFETY: our context and our framebuffer.
    unsafe {
        api.bind_framebuffer(glow::FRAMEBUFFER, framebuffer);
        UNWANTED_FEATURES.into_iter().for_each(|feature| api.disable(feature));
        api.enable(glow::DEPTH_TEST);
    }
    gl.viewport(size.into());
    BOUND_HEIGHT.set(size.height);
}

pub(super) struct Framebuffer {
    pub gl: Gl,
    pub raw: glow::Framebuffer,
    renderbuffers: Vec<glow::Renderbuffer>,
}

impl Framebuffer {
    /// Leaves it bound.
    pub fn new(gl: &Gl, size: Size) -> Result<Self> {
        // SAFETY: our context.
        let raw = created(unsafe { gl.api().create_framebuffer() })?;
        bind(gl, Some(raw), size);
        Ok(Self { gl: gl.clone(), raw, renderbuffers: Vec::new() })
    }

    pub fn attach_storage(
        &mut self,
        attachment: u32,
        format: u32,
        size: Size,
        samples: u32,
    ) -> Result {
        let gl = self.gl.api();
        // OpenGL reads 1 as "multisampled, with at least one sample".
        let samples = if samples > 1 { samples as i32 } else { 0 };
        // SAFETY: our context, with our framebuffer bound.
        unsafe {
            let storage = created(gl.create_renderbuffer())?;
            self.renderbuffers.push(storage);
            gl.bind_renderbuffer(glow::RENDERBUFFER, Some(storage));
            gl.renderbuffer_storage_multisample(
                glow::RENDERBUFFER,
                samples,
                format,
                size.width as i32,
                size.height as i32,
            );
            gl.framebuffer_renderbuffer(
                glow::FRAMEBUFFER,
                attachment,
                glow::RENDERBUFFER,
                Some(storage),
            );
        }
        Ok(())
    }

    pub fn attach_texture(&self, attachment: u32, image: u32, texture: &Texture) {
        // SAFETY: our context, with our framebuffer bound.
        unsafe {
            self.gl.api().framebuffer_texture_2d(
                glow::FRAMEBUFFER,
                attachment,
                image,
                Some(texture.raw),
                0,
            )
        }
    }

    pub fn check(&self, size: Size) -> Result {
        self.check_or(message::CannotAllocatePicture { size: size.to_string() })
    }

    /// Every driver must offer our formats, so a failure means that it found no room. Some say so
    /// with an error, and others only leave the framebuffer incomplete.
    fn check_or(&self, no_room: impl Into<Message>) -> Result {
        self.gl.check_reset()?;
        let has_error = self.gl.check().is_err();
        // SAFETY: our context.
        match unsafe { self.gl.api().check_framebuffer_status(glow::FRAMEBUFFER) } {
            glow::FRAMEBUFFER_COMPLETE if !has_error && has_room_to_draw() => Ok(()),
            _ => Err(Error::new(no_room)),
        }
    }

    /// Copies `from` to the same-sized place at `to` of another framebuffer, or of the window.
    fn copy(&self, from: Rect, onto: Option<glow::Framebuffer>, (x, y): (i32, i32)) {
        let gl = self.gl.api();
        let Rect { left, bottom, size } = from;
        let (width, height) = (size.width as i32, size.height as i32);
        let (right, top) = (left + width, bottom + height);
        let (mask, filter) = (glow::COLOR_BUFFER_BIT, glow::NEAREST);
        // SAFETY: our context and our framebuffers.
        unsafe {
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.raw));
            gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, onto);
            gl.blit_framebuffer(
                left,
                bottom,
                right,
                top,
                x,
                y,
                x + width,
                y + height,
                mask,
                filter,
            );
        }
    }
}

impl Drop for Framebuffer {
    fn drop(&mut self) {
        let gl = self.gl.api();
        // SAFETY: our context and our objects.
        unsafe {
            gl.delete_framebuffer(self.raw);
            self.renderbuffers.iter().for_each(|&storage| gl.delete_renderbuffer(storage));
        }
    }
}

/// Where a picture is drawn: the whole of a [`Target`], or a part of the window.
pub(crate) struct DrawArea<'a> {
    gl: &'a Gl,
    framebuffer: Option<glow::Framebuffer>,
    rect: Rect,
}

impl<'a> DrawArea<'a> {
    #[cfg(not(target_family = "wasm"))]
    pub fn in_window(gl: &'a Gl, rect: Rect) -> Self {
        Self { gl, framebuffer: None, rect }
    }

    pub fn size(&self) -> Size {
        self.rect.size
    }

    /// Directs drawing here.
    pub fn bind(&self) {
        let (gl, Rect { left, bottom, size }) = (self.gl, self.rect);
        bind(gl, self.framebuffer, size);
        if self.framebuffer.is_none() {
            gl.viewport(self.rect);
            // SAFETY: our context. Clearing keeps to the scissor's rectangle, not to the viewport.
            unsafe {
                gl.api().scissor(left, bottom, size.width as i32, size.height as i32);
                gl.api().enable(glow::SCISSOR_TEST);
            }
        }
    }
}

/// A picture to draw into: 8 bits a channel, with depth.
pub(crate) struct Target {
    pub size: Size,
    pub samples: u32,
    picture: Framebuffer,
    color: Texture,
    /// Drawn into in place of `picture`, and averaged into it by [`Self::resolve`].
    multisampled: Option<Framebuffer>,
}

impl Target {
    pub fn new(gl: &Gl, size: Size, samples: u32) -> Result<Self> {
        let color = Texture::allocate(gl, SamplerKind::FLAT, COLOR, size, 1, None)?;
        let mut picture = Framebuffer::new(gl, size)?;
        picture.attach_texture(glow::COLOR_ATTACHMENT0, glow::TEXTURE_2D, &color);
        let mut multisampled = None;
        let drawn = if samples > 1 {
            let drawn = multisampled.insert(Framebuffer::new(gl, size)?);
            drawn.attach_storage(glow::COLOR_ATTACHMENT0, glow::RGBA8, size, samples)?;
            drawn
        } else {
            &mut picture
        };
        drawn.attach_storage(glow::DEPTH_ATTACHMENT, glow::DEPTH_COMPONENT24, size, samples)?;
        drawn.check(size)?;
        Ok(Self { size, samples, picture, color, multisampled })
    }

    /// The target in `slot`, made anew if it is missing or of another shape.
    pub fn reuse<'a>(
        slot: &'a mut Option<Self>,
        gl: &Gl,
        size: Size,
        samples: u32,
    ) -> Result<&'a Self> {
        let kept = slot.take().filter(|target| (target.size, target.samples) == (size, samples));
        Ok(slot.insert(kept.map_or_else(|| Self::new(gl, size, samples), Ok)?))
    }

    pub fn area(&self) -> DrawArea<'_> {
        let drawn = self.multisampled.as_ref().unwrap_or(&self.picture);
        DrawArea { gl: &drawn.gl, framebuffer: Some(drawn.raw), rect: self.size.into() }
    }

    /// Directs drawing here.
    pub fn bind(&self) {
        self.area().bind();
    }

    /// Finishes the picture. Call it between drawing and reading or showing.
    pub fn resolve(&self) {
        if let Some(multisampled) = &self.multisampled {
            multisampled.copy(self.size.into(), Some(self.picture.raw), (0, 0));
        }
    }

    /// Whether [`Self::copy_from`] works.
    pub fn can_be_copied(&self) -> bool {
        self.multisampled.is_none() || COPIES_SAMPLES
    }

    /// Replaces what has been drawn here with what has been drawn to `other`, which has the same shape.
    pub fn copy_from(&self, other: &Self) {
        let [from, onto] =
            [other, self].map(|target| target.multisampled.as_ref().unwrap_or(&target.picture));
        from.copy(self.size.into(), Some(onto.raw), (0, 0));
    }

    /// Copies part of the picture to the window, with the whole picture's corner at `x`, `y`.
    pub fn show(&self, part: Rect, (x, y): (i32, i32)) {
        self.picture.copy(part, None, (x + part.left, y + part.bottom));
    }

    /// The picture, top row first.
    pub fn read(&self) -> RgbImage {
        let gl = self.picture.gl.api();
        let Size { width, height } = self.size;
        let (format, channels) = TRANSFER_FORMAT;
        let mut bytes = vec![0; channels * self.size.area()];
        // SAFETY: our context; with alignment 1 the driver writes exactly that many bytes.
        unsafe {
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.picture.raw));
            gl.pixel_store_i32(glow::PACK_ALIGNMENT, 1);
            let data = PixelPackData::Slice(Some(&mut bytes));
            gl.read_pixels(0, 0, width as i32, height as i32, format, glow::UNSIGNED_BYTE, data);
        }
        let mut image = RgbImage::new(width, height);
        image.copy_from_slice(&with_channels(bottom_up(&bytes, height), channels, 3));
        image
    }

    /// Replaces the picture with one of the same size.
    pub fn write(&self, image: &RgbImage) {
        assert_eq!(image.dimensions(), (self.size.width, self.size.height));
        let gl = self.picture.gl.api();
        let (width, height) = (image.width() as i32, image.height() as i32);
        let (format, channels) = TRANSFER_FORMAT;
        let bytes = with_channels(bottom_up(image, image.height()), 3, channels);
        self.color.bind(SCRATCH_UNIT);
        // SAFETY: our context; with alignment 1 the driver reads exactly that many bytes.
        unsafe {
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            let (ty, data) = (glow::UNSIGNED_BYTE, PixelUnpackData::Slice(Some(&bytes)));
            gl.tex_sub_image_2d(glow::TEXTURE_2D, 0, 0, 0, width, height, format, ty, data);
        }
    }
}

/// Pixels of `from` bytes each as pixels of `to` bytes: alpha is dropped, or added as opaque.
fn with_channels(bytes: Vec<u8>, from: usize, to: usize) -> Vec<u8> {
    if from == to {
        return bytes;
    }
    let mut changed = vec![u8::MAX; bytes.len() / from * to];
    for (old, new) in bytes.chunks_exact(from).zip(changed.chunks_exact_mut(to)) {
        new[..3].copy_from_slice(&old[..3]);
    }
    changed
}

/// A shadow map: depth alone, flat or on the six faces of a cube.
pub(crate) struct DepthTarget {
    pub texture: Texture,
    pub side: u32,
    pub kind: SamplerKind,
    framebuffer: Framebuffer,
}

impl DepthTarget {
    pub fn new(gl: &Gl, kind: SamplerKind, side: u32) -> Result<Self> {
        let size = Size::square(side);
        let texture = Texture::allocate(gl, kind, DEPTH, size, 1, None)?;
        // The mean of two depths is the depth of nothing, so they are never filtered.
        texture.sampling(glow::NEAREST, glow::NEAREST, glow::CLAMP_TO_EDGE);
        let target = Self { texture, side, kind, framebuffer: Framebuffer::new(gl, size)? };
        // SAFETY: our context, with our framebuffer bound.
        unsafe {
            gl.api().draw_buffers(&[glow::NONE]);
            gl.api().read_buffer(glow::NONE);
        }
        target.bind(0);
        target.framebuffer.check_or(message::CannotAllocateShadowMap { size: size.to_string() })?;
        Ok(target)
    }

    /// Directs drawing to the map, or to one face of the cube.
    pub fn bind(&self, face: u32) {
        bind(&self.framebuffer.gl, Some(self.framebuffer.raw), Size::square(self.side));
        let image = if self.kind.is_cube() {
            glow::TEXTURE_CUBE_MAP_POSITIVE_X + face
        } else {
            glow::TEXTURE_2D
        };
        self.framebuffer.attach_texture(glow::DEPTH_ATTACHMENT, image, &self.texture);
    }
}
